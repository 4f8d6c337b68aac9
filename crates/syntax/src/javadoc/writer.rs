//! Lays out text, code and lists as Markdown or as plain text.
//!
//! Spaces, breaks and opening marks are held back until something visible follows. That keeps
//! sloppy HTML from leaving empty lines, empty emphasis, or a `*` on the wrong side of a space.

use std::borrow::Borrow;
use std::mem;

use super::content::shared_indentation;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Style {
    Markdown,
    PlainText,
}

/// What separates two pieces of text. The widest that is asked for wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    None,
    Space,
    Line,
    Paragraph,
}

/// A stretch of text with marks around it.
#[derive(Clone, PartialEq, Eq)]
pub(super) enum Span {
    Bold,
    Italic,
    Link(String),
}

/// Deeper lists are indented no further, or the output could be quadratic.
const MAX_LIST_DEPTH: usize = 8;

struct List {
    marker: &'static str,
    /// Until an item has been written, Markdown does not know of the list, so it indents nothing.
    has_item: bool,
}

pub(super) struct Writer {
    style: Style,
    /// A cell of a table is one line, and a `|` would end it.
    is_cell: bool,
    out: String,
    gap: Gap,
    lists: Vec<List>,
    item_is_pending: bool,
    spans: Vec<Span>,
    /// How many of `spans` have had their opening mark written.
    spans_begun: usize,
}

impl Writer {
    pub(super) fn new(style: Style) -> Self {
        Self {
            style,
            is_cell: false,
            out: String::new(),
            gap: Gap::None,
            lists: Vec::new(),
            item_is_pending: false,
            spans: Vec::new(),
            spans_begun: 0,
        }
    }

    pub(super) fn for_cell(style: Style) -> Self {
        Self { is_cell: true, ..Self::new(style) }
    }

    pub(super) fn finish(mut self) -> String {
        self.end_spans(0);
        self.out.replace(steers_the_display, "\u{fffd}")
    }

    pub(super) fn gap(&mut self, gap: Gap) {
        if gap == Gap::Paragraph {
            self.end_spans(0);
        }
        self.gap = self.gap.max(if self.is_cell { gap.min(Gap::Space) } else { gap });
    }

    /// Text that must show as it is, but for its white space.
    pub(super) fn text(&mut self, text: &str) {
        for (index, word) in text.split([' ', '\t', '\n', '\u{c}']).enumerate() {
            if index > 0 {
                self.gap(Gap::Space);
            }
            if !word.is_empty() {
                let starts_line = self.flush();
                // With an `&` that ended the text before, this could spell a character reference.
                if word.starts_with(|it: char| it.is_alphanumeric() || it == '#') {
                    self.escape_last('&');
                }
                match self.style {
                    Style::Markdown => escape(word, starts_line, &mut self.out),
                    Style::PlainText => self.out.push_str(word),
                }
            }
        }
    }

    pub(super) fn code(&mut self, code: &str) {
        if code.starts_with(char::is_whitespace) {
            self.gap(Gap::Space);
        }
        let words = code.split_whitespace().collect::<Vec<_>>().join(" ");
        if self.is_cell && words.contains('|') {
            // Renderers differ on an escaped `|` in code, and not in text.
            self.text(&words);
        } else if !words.is_empty() {
            self.flush();
            if self.style == Style::PlainText {
                self.out.push_str(&words);
            } else {
                // Backticks that met those of the code before would count as one run with them.
                let apart = if self.out.ends_with('`') { " " } else { "" };
                let fence = fence(&words, 1);
                let padding = if words.contains('`') { " " } else { "" };
                self.out.extend([apart, &fence, padding, &words, padding, &fence]);
            }
        }
        if code.ends_with(char::is_whitespace) {
            self.gap(Gap::Space);
        }
    }

    pub(super) fn code_block(&mut self, code: &str, language: &str) {
        let lines = || code.trim_end().lines().skip_while(|line| line.trim().is_empty());
        if self.is_cell {
            return self.code(&format!(" {code} "));
        } else if lines().next().is_none() {
            return;
        }
        let margin = shared_indentation(lines());
        let mut block: Vec<_> = lines().map(|line| line.get(margin..).unwrap_or("")).collect();
        let closing = fence(code, 3);
        let opening = format!("{closing}{language}");
        if self.style == Style::Markdown {
            block.insert(0, &opening);
            block.push(&closing);
        }
        self.block(&block);
    }

    /// Lines that stand apart from the text, and are ready to be shown.
    pub(super) fn block(&mut self, lines: &[impl Borrow<str>]) {
        self.gap(Gap::Paragraph);
        self.flush();
        let line_end = format!("\n{}", self.indentation(self.lists.len()));
        self.out.push_str(&lines.join(&line_end));
        self.gap(Gap::Paragraph);
    }

    pub(super) fn begin_span(&mut self, span: Span) {
        let is_like = |open: &Span| mem::discriminant(open) == mem::discriminant(&span);
        if self.style == Style::Markdown && !self.spans.iter().any(is_like) {
            self.spans.push(span);
        }
    }

    /// Ends the span of this kind, and those within it.
    pub(super) fn end_span(&mut self, span: &Span) {
        let is_like = |open: &Span| mem::discriminant(open) == mem::discriminant(span);
        if let Some(index) = self.spans.iter().position(is_like) {
            self.end_spans(index);
        }
    }

    fn end_spans(&mut self, kept: usize) {
        for span in self.spans.iter().take(self.spans_begun).skip(kept).rev() {
            match span {
                Span::Bold => self.out.push_str("**"),
                Span::Italic => self.out.push('*'),
                Span::Link(address) => self.out.extend(["](<", address, ">)"]),
            }
        }
        self.spans.truncate(kept);
        self.spans_begun = self.spans_begun.min(kept);
    }

    pub(super) fn begin_list(&mut self, marker: &'static str) {
        self.gap(if self.lists.is_empty() { Gap::Paragraph } else { Gap::Line });
        self.lists.push(List { marker, has_item: false });
    }

    pub(super) fn begin_item(&mut self) {
        if self.lists.is_empty() {
            self.begin_list("- ");
        }
        self.end_spans(0);
        // Items stand close, even after one that ends with a paragraph.
        if self.lists.last().is_some_and(|list| list.has_item) {
            self.gap = self.gap.min(Gap::Line);
        }
        self.gap(Gap::Line);
        self.item_is_pending = !self.is_cell;
    }

    /// Ends the innermost lists, so that `depth` are left.
    pub(super) fn end_lists(&mut self, depth: usize) {
        if depth < self.lists.len() {
            self.lists.truncate(depth);
            self.item_is_pending = false;
            self.gap(Gap::Paragraph);
        }
    }

    pub(super) fn list_depth(&self) -> usize {
        self.lists.len()
    }

    /// Writes what was held back, and tells whether a line begins here.
    fn flush(&mut self) -> bool {
        let gap = mem::replace(&mut self.gap, Gap::None);
        let starts_item = mem::take(&mut self.item_is_pending);
        let starts_line = self.out.is_empty() || gap >= Gap::Line;
        if !self.out.is_empty() {
            self.out.push_str(match gap {
                Gap::None => "",
                Gap::Space => " ",
                Gap::Line if self.style == Style::Markdown && !starts_item => "\\\n",
                Gap::Line => "\n",
                Gap::Paragraph => "\n\n",
            });
        }
        if starts_line {
            let depth = self.lists.len().min(MAX_LIST_DEPTH);
            let item = depth.checked_sub(1).filter(|_| starts_item);
            self.out.push_str(&self.indentation(item.unwrap_or(depth)));
            if let Some(list) = item.map(|index| &mut self.lists[index]) {
                list.has_item = true;
                self.out.push_str(list.marker);
            }
        }
        // `![` would begin an image.
        if matches!(self.spans.get(self.spans_begun), Some(Span::Link(_))) {
            self.escape_last('!');
        }
        self.out.extend(self.spans[self.spans_begun..].iter().map(|span| match span {
            Span::Bold => "**",
            Span::Italic => "*",
            Span::Link(_) => "[",
        }));
        self.spans_begun = self.spans.len();
        starts_line
    }

    /// Escapes the character that was written last, if it is this one and not yet escaped.
    fn escape_last(&mut self, character: char) {
        if let Some(before) = self.out.strip_suffix(character)
            && self.style == Style::Markdown
            && before.bytes().rev().take_while(|&it| it == b'\\').count() % 2 == 0
        {
            self.out.insert(before.len(), '\\');
        }
    }

    fn indentation(&self, depth: usize) -> String {
        let lists = self.lists[..depth.min(MAX_LIST_DEPTH)].iter().filter(|list| list.has_item);
        " ".repeat(lists.map(|list| list.marker.len()).sum())
    }
}

/// Control characters act on a terminal, and the overrides of direction disguise the text around them.
fn steers_the_display(character: char) -> bool {
    (character.is_control() && !matches!(character, '\n' | '\t'))
        || matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// More backticks than `code` has in a row.
fn fence(code: &str, at_least: usize) -> String {
    let longest_run = code.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    "`".repeat(at_least.max(longest_run + 1))
}

fn escape(word: &str, starts_line: bool, out: &mut String) {
    let after_digits = word.trim_start_matches(|c: char| c.is_ascii_digit());
    let ends_list_number = starts_line && word != after_digits && matches!(after_digits, "." | ")");
    for (at, character) in word.char_indices() {
        let is_within_word = || {
            word[..at].ends_with(char::is_alphanumeric)
                && word[at + 1..].starts_with(char::is_alphanumeric)
        };
        let is_markup = match character {
            '\\' | '`' | '*' | '[' | ']' | '<' | '>' | '~' | '|' => true,
            '_' => !is_within_word(),
            '&' => word[at + 1..].starts_with(|c: char| c.is_alphabetic() || c == '#'),
            '#' | '-' | '+' | '=' => starts_line && at == 0,
            '.' | ')' => ends_list_number,
            _ => false,
        };
        if is_markup {
            out.push('\\');
        }
        out.push(character);
    }
}
