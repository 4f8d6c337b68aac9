//! The text of a doc comment without its delimiters and margins.

use std::ops::Range;

use crate::{TextRange, TextSize, code_units};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Form {
    /// `/** ... */`
    Html,
    /// `/// ...`
    Markdown,
}

/// Text in which Unicode escapes are decoded and every line ends with LF.
#[derive(Clone, Debug)]
pub(super) struct Content {
    pub(super) form: Form,
    pub(super) text: String,
    origins: Origins,
}

impl Content {
    pub(super) fn new(comment: &str, start: TextSize) -> Self {
        let (comment, in_file) = decode(comment, start);
        let form = if comment.starts_with("///") { Form::Markdown } else { Form::Html };
        let lines = match form {
            Form::Html => html_lines(&comment),
            Form::Markdown => markdown_lines(&comment),
        };
        let mut text = String::with_capacity(comment.len());
        let mut origins = Origins::default();
        for line in lines {
            origins.copy(&in_file, line.clone(), text.len());
            text.push_str(&comment[line]);
            text.push('\n');
        }
        Self { form, text, origins }
    }

    /// Where a range of the text, which does not end with a line end, is in the file.
    pub(super) fn file_range(&self, range: &Range<usize>) -> TextRange {
        TextRange::new(self.origins.of(range.start), self.origins.of(range.end))
    }
}

/// Pairs of an offset in some text and its origin in the file. Between them, both advance alike.
#[derive(Clone, Debug, Default)]
struct Origins(Vec<(usize, TextSize)>);

impl Origins {
    fn count_up_to(&self, offset: usize) -> usize {
        self.0.partition_point(|&(start, _)| start <= offset)
    }

    fn of(&self, offset: usize) -> TextSize {
        let (start, origin) = self.0[self.count_up_to(offset) - 1];
        origin + TextSize::new((offset - start) as u32)
    }

    /// Records that `range` of another text, with the origins `from`, has been copied to `offset`.
    fn copy(&mut self, from: &Self, range: Range<usize>, offset: usize) {
        self.0.push((offset, from.of(range.start)));
        let inner = &from.0[from.count_up_to(range.start)..from.count_up_to(range.end)];
        self.0.extend(inner.iter().map(|&(start, origin)| (start - range.start + offset, origin)));
    }
}

fn decode(comment: &str, start: TextSize) -> (String, Origins) {
    let mut origins = Origins(vec![(0, start)]);
    if !comment.contains("\\u") {
        return (comment.to_owned(), origins);
    }
    let (ranges, units): (Vec<_>, Vec<_>) = code_units(comment).unzip();
    let mut text = String::with_capacity(comment.len());
    let mut units_read = 0;
    for character in char::decode_utf16(units) {
        let character = character.unwrap_or(char::REPLACEMENT_CHARACTER);
        units_read += character.len_utf16();
        text.push(character);
        let end = start + ranges[units_read - 1].end();
        if origins.of(text.len()) != end {
            origins.0.push((text.len(), end));
        }
    }
    (text, origins)
}

/// Each line loses its leading stars, and the white space before them.
fn html_lines(comment: &str) -> Vec<Range<usize>> {
    let inner = comment.strip_suffix("*/").map_or(comment, |inner| inner.trim_end_matches('*'));
    let without_margin = |line: Range<usize>| {
        let text = &inner[line.clone()];
        let margin = if line.start == 0 { text.strip_prefix('/') } else { Some(text.trim_start()) };
        match margin.filter(|rest| rest.is_empty() || rest.starts_with('*')) {
            Some(rest) => line.end - rest.trim_start_matches('*').len()..line.end,
            None => line,
        }
    };
    lines(inner).map(without_margin).collect()
}

/// Each line loses its `///`, and the indentation that all of them share.
fn markdown_lines(comment: &str) -> Vec<Range<usize>> {
    let after_slashes = |line: Range<usize>| {
        let rest = comment[line.clone()].trim_start().strip_prefix("///")?;
        Some((rest, line.end))
    };
    let lines: Vec<_> = lines(comment).filter_map(after_slashes).collect();
    let shared = shared_indentation(lines.iter().map(|&(line, _)| line));
    let without_margin = |(line, end): (&str, usize)| {
        if line.trim().is_empty() { end..end } else { end - line.len() + shared..end }
    };
    lines.into_iter().map(without_margin).collect()
}

/// The number of spaces and tabs with which every line that is not blank begins.
pub(super) fn shared_indentation<'a>(lines: impl Iterator<Item = &'a str>) -> usize {
    let indentation = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
    lines.filter(|line| !line.trim().is_empty()).map(indentation).min().unwrap_or(0)
}

fn lines(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut start = 0;
    text.split(['\n', '\r']).filter_map(move |line| {
        let range = start..start + line.len();
        start = range.end + 1;
        let is_within_crlf =
            text[..range.start].ends_with('\r') && text[range.start..].starts_with('\n');
        (!is_within_crlf).then_some(range)
    })
}
