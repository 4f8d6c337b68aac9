//! What each tag and element of a doc comment looks like.

use super::Javadoc;
use super::content::Form;
use super::html::{self, Element, HtmlTag};
use super::parser::{Piece, Tag};
use super::writer::{Gap, Span, Style, Writer};

pub(super) fn render(javadoc: &Javadoc, style: Style) -> String {
    let mut renderer = Renderer { javadoc, writer: Writer::new(style), code: None, section: None };
    for piece in &javadoc.pieces {
        match *piece {
            Piece::Text(ref range) => renderer.prose(javadoc.text(range)),
            Piece::Html(tag, start) => renderer.html(tag, javadoc.text(&(start..start + tag.len))),
            Piece::Start(tag) if javadoc.tags[tag].is_inline => {
                renderer.begin_inline_tag(&javadoc.tags[tag]);
            }
            Piece::Start(tag) => renderer.block_tag(&javadoc.tags[tag]),
            Piece::End(tag) => renderer.end_inline_tag(&javadoc.tags[tag]),
        }
    }
    renderer.end_code();
    renderer.writer.finish()
}

struct Renderer<'a> {
    javadoc: &'a Javadoc,
    writer: Writer,
    /// The `<pre>`, `<code>` or label of a `{@link}` that is open, and its text so far. Markdown
    /// has no markup in code.
    code: Option<(Element, String)>,
    /// The title of the last block tag.
    section: Option<&'a str>,
}

impl<'a> Renderer<'a> {
    fn prose(&mut self, text: &str) {
        match self.javadoc.content.form {
            Form::Html => self.text(&html::decode_references(text)),
            Form::Markdown if self.code.is_some() => self.text(&text.replace('`', "")),
            Form::Markdown => self.writer.markdown(text),
        }
    }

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
            Some((Element::Preformatted, code)) => self.writer.code_block(&code, "java"),
            Some((_, code)) => self.writer.code(&code),
            None => {}
        }
    }

    fn html(&mut self, HtmlTag { element, is_end, .. }: HtmlTag, source: &str) {
        if let Some((open, _)) = self.code {
            let ends_span = matches!(element, Element::Paragraph | Element::Preformatted);
            if (is_end && element == open) || (open == Element::Code && ends_span) {
                self.end_code();
            } else {
                return self.text(if element == Element::Line { "\n" } else { "" });
            }
        }
        let writer = &mut self.writer;
        match (element, is_end) {
            (Element::Preformatted | Element::Code, false) => {
                self.code = Some((element, String::new()));
            }
            (Element::Paragraph, _) | (Element::Heading, true) => writer.gap(Gap::Paragraph),
            (Element::Heading, false) => {
                writer.gap(Gap::Paragraph);
                writer.begin_span(Span::Bold);
            }
            (Element::Line, false) => writer.gap(Gap::Line),
            (Element::Cell, _) => writer.gap(Gap::Space),
            (Element::BulletList, false) => writer.begin_list("- "),
            (Element::NumberedList, false) => writer.begin_list("1. "),
            (Element::BulletList | Element::NumberedList, true) => {
                writer.end_lists(writer.list_depth().saturating_sub(1));
            }
            (Element::ListItem, false) => writer.begin_item(),
            (Element::Bold, false) => writer.begin_span(Span::Bold),
            (Element::Bold, true) => writer.end_span(&Span::Bold),
            (Element::Italic, false) => writer.begin_span(Span::Italic),
            (Element::Italic, true) => writer.end_span(&Span::Italic),
            (Element::Anchor, false) => {
                if let Some(address) = html::web_address(source) {
                    writer.begin_span(Span::Link(address.to_owned()));
                }
            }
            (Element::Anchor, true) => writer.end_span(&Span::Link(String::new())),
            (Element::Superscript, false) => writer.text("^"),
            _ => {}
        }
    }

    fn begin_inline_tag(&mut self, tag: &Tag) {
        let body = self.javadoc.text(&tag.body);
        let verbatim = body.strip_prefix(' ').unwrap_or(body);
        match self.javadoc.text(&tag.name) {
            "code" | "systemProperty" => self.code(verbatim),
            "literal" => self.text(verbatim),
            "snippet" => self.snippet(body),
            "link" | "value" if body.trim().is_empty() => self.code(&self.reference(tag)),
            "linkplain" if body.trim().is_empty() => self.text(&self.reference(tag)),
            "link" if self.code.is_none() => self.code = Some((Element::Anchor, String::new())),
            "link" | "linkplain" | "value" | "summary" | "index" | "docRoot" => {}
            "return" => self.text("Returns "),
            name => self.text(&format!("{{@{name}{}", if body.is_empty() { "" } else { " " })),
        }
    }

    fn end_inline_tag(&mut self, tag: &Tag) {
        match self.javadoc.text(&tag.name) {
            "link" if matches!(self.code, Some((Element::Anchor, _))) => self.end_code(),
            "code" | "systemProperty" | "literal" | "snippet" | "link" | "linkplain" | "value"
            | "summary" | "index" | "docRoot" => {}
            "return" => self.text("."),
            _ => self.text("}"),
        }
    }

    /// `{@snippet lang=sql : ...}`. One that only names a file shows its attributes.
    fn snippet(&mut self, body: &str) {
        let is_separator = |&(at, _): &(usize, &str)| {
            body[at + 1..].trim_start_matches([' ', '\t']).starts_with('\n')
        };
        let Some((separator, _)) = body.match_indices(':').find(is_separator) else {
            return self.code(body.trim());
        };
        let language = body[..separator].split_once("lang=").and_then(|(_, value)| {
            value.trim_start_matches(['"', '\'']).split(|c: char| !c.is_alphanumeric()).next()
        });
        self.end_code();
        self.writer.code_block(&body[separator + 1..], language.unwrap_or("java"));
    }

    /// `List#add(E)` as `List.add(E)`.
    fn reference(&self, tag: &Tag) -> String {
        self.javadoc.text(&tag.subject).trim_start_matches('#').replace('#', ".")
    }

    fn block_tag(&mut self, tag: &Tag) {
        self.end_code();
        let name = self.javadoc.text(&tag.name);
        let subject = self.reference(tag);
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
        self.writer.code(&subject);
        let description = self.javadoc.text(&(tag.body.start.min(tag.range.end)..tag.range.end));
        if !subject.is_empty() && !description.is_empty() {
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
