//! Cuts the content of a doc comment into text, HTML and tags, in one pass and without recursion.

use std::collections::HashMap;
use std::ops::Range;

use super::content::Form;
use super::html::{self, HtmlTag};

#[derive(Clone, Debug)]
pub(super) enum Piece {
    /// Text that may hold character references.
    Text(Range<usize>),
    /// Text that shows as it is.
    Literal(String),
    /// An HTML tag, or the Markdown that means the same.
    Html(HtmlTag),
    /// A Markdown link to a program element. Its text follows, if it has one.
    Link { reference: Range<usize>, has_text: bool },
    /// The tag of this index. The pieces of its body follow, unless it is verbatim.
    Start(usize),
    /// The `}` of the inline tag of this index.
    End(usize),
}

#[derive(Clone, Debug)]
pub(super) struct Tag {
    pub(super) is_inline: bool,
    pub(super) range: Range<usize>,
    pub(super) name: Range<usize>,
    /// Empty if there is none.
    pub(super) subject: Range<usize>,
    /// What follows the name and subject in an inline tag.
    pub(super) body: Range<usize>,
}

pub(super) fn parse(text: &str, form: Form) -> (Vec<Piece>, Vec<Tag>) {
    let mut parser = Parser {
        text,
        form,
        closing_braces: closing_braces(text),
        last_comment_end: text.rfind("-->").unwrap_or(0),
        at: 0,
        text_start: 0,
        open_inline: Vec::new(),
        open_block: None,
        pieces: Vec::new(),
        tags: Vec::new(),
    };
    while parser.at < text.len() {
        parser.step();
    }
    parser.end_block_tag(text.len());
    parser.cut(text.len()..text.len());
    (parser.pieces, parser.tags)
}

/// For each `{@` that is closed, where its `}` is.
fn closing_braces(text: &str) -> HashMap<usize, usize> {
    let mut open = Vec::new();
    let mut pairs = HashMap::new();
    for (at, brace) in text.match_indices(['{', '}']) {
        if brace == "{" {
            open.push(at);
        } else if let Some(start) = open.pop().filter(|&start| text[start..].starts_with("{@")) {
            pairs.insert(start, at);
        }
    }
    pairs
}

struct Parser<'a> {
    text: &'a str,
    form: Form,
    closing_braces: HashMap<usize, usize>,
    /// Of an HTML comment. Nothing is gained by a search for one that starts later.
    last_comment_end: usize,
    at: usize,
    /// Where the text begins that is not yet in a piece.
    text_start: usize,
    open_inline: Vec<usize>,
    open_block: Option<usize>,
    pieces: Vec<Piece>,
    tags: Vec<Tag>,
}

impl<'a> Parser<'a> {
    fn step(&mut self) {
        let is_line_start = self.at == 0 || self.text[..self.at].ends_with('\n');
        let rest = self.rest();
        let recognized = if rest.is_empty() {
            self.end_inline_tag()
        } else if is_line_start && self.open_inline.is_empty() && self.line_start().is_some() {
            Some(())
        } else {
            match (rest.as_bytes()[0], self.form) {
                (b'{', _) => self.inline_tag(),
                (b'<', Form::Html) => self.html(),
                (b'`', Form::Markdown) => self.code_span(),
                _ => None,
            }
        };
        if recognized.is_none() {
            let is_special = |byte: &u8| matches!(byte, b'{' | b'<' | b'`');
            let bytes = rest.as_bytes();
            let stop =
                (1..bytes.len()).find(|&at| bytes[at - 1] == b'\n' || is_special(&bytes[at]));
            self.at += stop.unwrap_or(bytes.len());
        }
    }

    /// What is left of the innermost inline tag, or else of the comment.
    fn rest(&self) -> &'a str {
        let end = self.open_inline.last().map_or(self.text.len(), |&tag| self.tags[tag].body.end);
        &self.text[self.at..end]
    }

    /// Ends the run of text at `markup`, and goes on after it.
    fn cut(&mut self, markup: Range<usize>) {
        if self.text_start < markup.start {
            self.pieces.push(Piece::Text(self.text_start..markup.start));
        }
        (self.at, self.text_start) = (markup.end, markup.end);
    }

    fn line_start(&mut self) -> Option<()> {
        let rest = self.rest();
        let line = rest.trim_start_matches([' ', '\t']);
        let indentation = rest.len() - line.len();
        if self.form == Form::Markdown
            && let Some(len) = code_block(&self.text[..self.at], rest, indentation)
        {
            self.at += len;
            return Some(());
        }
        self.block_tag(self.at + indentation)
    }

    fn block_tag(&mut self, start: usize) -> Option<()> {
        let mut lines = self.text[start..].split_inclusive('\n');
        let line = lines.next()?;
        // The name of a parameter may stand on the next line.
        let has_name =
            |next: &&str| line.trim_end() == "@param" && !next.trim_start().starts_with('@');
        let len = line.len() + lines.next().filter(has_name).map_or(0, str::len);
        let mut tag =
            self.tag(start, start + self.text[start..][..len].trim_end_matches('\n').len())?;
        self.end_block_tag(start);
        self.cut(start..tag.body.start);
        tag.body.end = tag.body.start;
        self.open_block = Some(self.push_tag(tag));
        Some(())
    }

    fn end_block_tag(&mut self, next: usize) {
        if let Some(tag) = self.open_block.take() {
            self.tags[tag].range.end = self.text[..next].trim_end().len();
        }
    }

    fn inline_tag(&mut self) -> Option<()> {
        let (start, &end) = (self.at, self.closing_braces.get(&self.at)?);
        if end >= start + self.rest().len() {
            return None;
        }
        let tag = Tag { is_inline: true, range: start..end + 1, ..self.tag(start + 1, end)? };
        let is_verbatim = matches!(
            &self.text[tag.name.clone()],
            "code" | "literal" | "snippet" | "systemProperty" | "value"
        );
        let body = self.text[tag.body.clone()].trim_start();
        self.cut(start..if is_verbatim { end } else { end - body.len() });
        let index = self.push_tag(tag);
        self.open_inline.push(index);
        Some(())
    }

    fn end_inline_tag(&mut self) -> Option<()> {
        let tag = self.open_inline.pop()?;
        self.cut(self.at..self.at + 1);
        self.pieces.push(Piece::End(tag));
        Some(())
    }

    fn push_tag(&mut self, tag: Tag) -> usize {
        self.pieces.push(Piece::Start(self.tags.len()));
        self.tags.push(tag);
        self.tags.len() - 1
    }

    /// The tag whose `@` is at `start`, and whose subject must stop at `end`.
    fn tag(&self, start: usize, end: usize) -> Option<Tag> {
        let offset = |rest: &str| end - rest.len();
        let text = self.text[start..end].strip_prefix('@')?;
        if !text.starts_with(char::is_alphabetic) {
            return None;
        }
        let after_name =
            text.trim_start_matches(|c: char| c.is_alphanumeric() || ".-_".contains(c));
        let name = start + 1..offset(after_name);
        let subject = match &self.text[name.clone()] {
            "param" | "throws" | "exception" | "see" | "link" | "linkplain" | "value" | "uses"
            | "provides" | "serialField" | "inheritDoc" => {
                let subject = without_format(after_name.trim_start(), &self.text[name.clone()]);
                offset(subject)..offset(subject) + subject_len(subject)
            }
            _ => name.end..name.end,
        };
        let body = subject.end..end;
        Some(Tag { is_inline: false, range: start..end, name, subject, body })
    }

    fn html(&mut self) -> Option<()> {
        let (start, rest) = (self.at, self.rest());
        if rest.starts_with("<!--") && self.open_inline.is_empty() && start < self.last_comment_end
        {
            self.cut(start..start + rest.find("-->")? + "-->".len());
        } else {
            let (tag, len) = html::tag(rest)?;
            self.cut(start..start + len);
            self.pieces.push(Piece::Html(tag));
        }
        Some(())
    }

    /// Passes over a Markdown code span of one line, in which there are no tags.
    fn code_span(&mut self) -> Option<()> {
        let rest = self.rest();
        let inner = rest.trim_start_matches('`');
        let backticks = &rest[..rest.len() - inner.len()];
        let line = &inner[..inner.floor_char_boundary(MAX_CODE_SPAN)];
        let end = line.find(backticks).filter(|&end| !line[..end].contains('\n'));
        self.at += backticks.len() + end.map_or(0, |end| end + backticks.len());
        Some(())
    }
}

/// Bounds the search for closing backticks, which would be quadratic on a line full of open ones.
const MAX_CODE_SPAN: usize = 500;

/// Passes over the format in `{@value %x MASK}` or `{@value "%d ms" DELAY}`.
fn without_format<'a>(text: &'a str, tag: &str) -> &'a str {
    let rest = match text.as_bytes().first() {
        Some(b'%') if tag == "value" => text.trim_start_matches(|it: char| !it.is_whitespace()),
        Some(b'"') if tag == "value" => text[1..].split_once('"').map_or(text, |(_, rest)| rest),
        _ => text,
    };
    rest.trim_start()
}

/// The length of the `<T>`, name or member reference with which `text` starts.
fn subject_len(text: &str) -> usize {
    if let Some(inner) = text.strip_prefix('<') {
        let after_name =
            inner.trim_start_matches(|c: char| c.is_alphanumeric() || "_$".contains(c));
        return after_name.strip_prefix('>').map_or(0, |rest| text.len() - rest.len());
    }
    if text.starts_with('[') {
        return 0;
    }
    let (mut depth, mut previous) = (0, ' ');
    let is_end = |c: char| {
        let opens = c == '(' || (c == '<' && previous.is_alphanumeric());
        depth += i32::from(opens) - i32::from(c == ')' || (c == '>' && depth > 0));
        previous = c;
        "{\"".contains(c) || (depth <= 0 && (c.is_whitespace() || c == ','))
    };
    text[..text.find(is_end).unwrap_or(text.len())].trim_end().len()
}

/// The length of the Markdown code block with which `rest` starts, if it does.
fn code_block(before: &str, rest: &str, indentation: usize) -> Option<usize> {
    let is_indented = |line: &str| line.starts_with("    ") || line.starts_with('\t');
    let lines = rest.split_inclusive('\n');
    if is_indented(rest) && (before.is_empty() || before.ends_with("\n\n")) {
        return Some(lines.take_while(|line| is_indented(line)).map(str::len).sum());
    }
    let opening = &rest[indentation..];
    let marker = opening.chars().next().filter(|marker| matches!(marker, '`' | '~'))?;
    let (fence, info) = opening.split_at(opening.len() - opening.trim_start_matches(marker).len());
    if fence.len() < 3 || info.lines().next()?.contains('`') {
        return None;
    }
    let mut len = 0;
    for line in lines {
        let is_closing = len > 0 && line.trim_start().starts_with(fence);
        len += line.len();
        if is_closing {
            break;
        }
    }
    Some(len)
}
