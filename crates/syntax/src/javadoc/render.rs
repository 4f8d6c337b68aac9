//! What each element and block tag of a doc comment looks like.

use std::mem;

use super::html::{self, Element, HtmlTag};
use super::table::Table;
use super::text::Item;
use super::writer::{Gap, Span, Style, Writer};

pub(super) fn render(items: &[Item], style: Style) -> String {
    let writer = Writer::new(style);
    let mut renderer =
        Renderer { style, writer, code: None, table: None, tables_open: 0, section: None };
    for item in items {
        match item {
            Item::Text(text) => renderer.text(text),
            Item::Code(code) => renderer.code(code),
            Item::Html(tag) => renderer.html(tag),
            Item::BlockTag { name, subject, has_text } => {
                renderer.block_tag(name, subject, *has_text)
            }
        }
    }
    renderer.end_code();
    renderer.end_table();
    renderer.writer.finish()
}

struct Renderer<'a> {
    style: Style,
    /// Of the comment, or of the cell that is open.
    writer: Writer,
    /// The `<pre>`, `<code>` or label of a `{@link}` that is open, and its text so far. Markdown
    /// has no markup in code.
    code: Option<(&'a HtmlTag, String)>,
    /// From its first cell on: the table that is open, and the writer of the comment.
    table: Option<(Table, Writer)>,
    /// Markdown has no table in a table, so inner ones leave only their text.
    tables_open: usize,
    /// The title of the last block tag.
    section: Option<&'a str>,
}

impl<'a> Renderer<'a> {
    fn text(&mut self, text: &str) {
        match &mut self.code {
            Some((_, code)) => code.push_str(text),
            None => self.writer.text(text),
        }
    }

    fn code(&mut self, text: &str) {
        match &mut self.code {
            Some((_, code)) => code.push_str(text),
            None => self.writer.code(text),
        }
    }

    fn end_code(&mut self) {
        match self.code.take() {
            Some((tag, code)) if tag.element == Element::Preformatted => {
                let language = tag.attribute.split(|it: char| !it.is_ascii_alphanumeric()).next();
                self.writer
                    .code_block(&code, language.filter(|it| !it.is_empty()).unwrap_or("java"));
            }
            Some((_, code)) => self.writer.code(&code),
            None => {}
        }
    }

    fn html(&mut self, tag: &'a HtmlTag) {
        use Element::*;
        let HtmlTag { element, is_end, .. } = *tag;
        if let Some(open) = self.code.as_ref().map(|(tag, _)| tag.element) {
            let ends_span =
                matches!(element, Paragraph | Preformatted | Table | Row | Cell | HeaderCell);
            if (is_end && element == open) || (open != Preformatted && ends_span) {
                self.end_code();
            } else {
                return self.text(if element == Line { "\n" } else { "" });
            }
        }
        let writer = &mut self.writer;
        match (element, is_end) {
            (Preformatted | Code | LinkLabel, false) => self.code = Some((tag, String::new())),
            (Paragraph, _) | (Heading, true) => writer.gap(Gap::Paragraph),
            (Heading, false) => {
                writer.gap(Gap::Paragraph);
                writer.begin_span(Span::Bold);
            }
            (Line, false) => writer.gap(Gap::Line),
            (Table | Row | Cell | HeaderCell, _) => self.table_part(tag),
            (BulletList, false) => writer.begin_list("- "),
            (NumberedList, false) => writer.begin_list("1. "),
            (BulletList | NumberedList, true) => {
                writer.end_lists(writer.list_depth().saturating_sub(1))
            }
            (ListItem, false) => writer.begin_item(),
            (Bold, false) => writer.begin_span(Span::Bold),
            (Bold, true) => writer.end_span(&Span::Bold),
            (Italic, false) => writer.begin_span(Span::Italic),
            (Italic, true) => writer.end_span(&Span::Italic),
            (Anchor, false) => {
                if let Some(address) = html::web_address(&tag.attribute) {
                    writer.begin_span(Span::Link(address));
                }
            }
            (Anchor, true) => writer.end_span(&Span::Link(String::new())),
            (Superscript, false) => writer.text("^"),
            _ => {}
        }
    }

    fn table_part(&mut self, tag: &HtmlTag) {
        match (tag.element, tag.is_end, self.tables_open) {
            (Element::Table, true, 0 | 1) => self.end_table(),
            (Element::Table, is_end, open) => {
                self.tables_open = if is_end { open - 1 } else { open + 1 };
                self.writer.gap(Gap::Paragraph);
            }
            (Element::Row, _, 1) => self.table.iter_mut().for_each(|(table, _)| table.end_row()),
            (Element::Row, ..) => self.writer.gap(Gap::Line),
            (_, false, 1) => {
                let previous = mem::replace(&mut self.writer, Writer::for_cell(self.style));
                let (table, _) = match self.table.take() {
                    Some((mut table, comment)) => {
                        table.fill_cell(previous.finish());
                        self.table.insert((table, comment))
                    }
                    None => self.table.insert((Table::default(), previous)),
                };
                table.begin_cell(tag);
            }
            _ => self.writer.gap(Gap::Space),
        }
    }

    fn end_table(&mut self) {
        self.tables_open = 0;
        if let Some((mut table, comment)) = self.table.take() {
            table.fill_cell(mem::replace(&mut self.writer, comment).finish());
            self.writer.block(&table.lines(self.style));
        }
    }

    fn block_tag(&mut self, name: &'a str, subject: &str, has_text: bool) {
        self.end_code();
        self.end_table();
        let title = match name {
            "param" if subject.starts_with('<') => "Type parameters",
            _ => title(name),
        };
        let is_listed = matches!(name, "param" | "throws" | "exception" | "see");
        if is_listed && self.section == Some(title) {
            self.writer.end_lists(1);
        } else {
            self.begin_section(title);
        }
        if is_listed {
            self.writer.begin_item();
        }
        self.writer.code(subject);
        if !subject.is_empty() && has_text {
            self.writer.text(" – ");
        }
    }

    fn begin_section(&mut self, title: &'a str) {
        self.section = Some(title);
        self.writer.end_lists(0);
        self.writer.gap(Gap::Paragraph);
        self.writer.begin_span(Span::Bold);
        self.writer.text(title);
        self.writer.text(": ");
        self.writer.end_span(&Span::Bold);
    }
}

fn title(block_tag: &str) -> &str {
    match block_tag {
        "param" => "Parameters",
        "return" => "Returns",
        "throws" | "exception" => "Throws",
        "see" => "See also",
        "since" => "Since",
        "deprecated" => "Deprecated",
        "author" => "Author",
        "version" => "Version",
        "apiNote" => "API note",
        "implSpec" => "Implementation requirements",
        "implNote" => "Implementation note",
        other => other,
    }
}
