//! The header of a body: the lines before its `{`, such as a method's signature.
//!
//! This reads raw text and not tokens, so a string or comment can mislead it. That costs no more
//! than a worse guess.

use memchr::{memchr, memchr2};
use text_size::{TextRange, TextSize};

use super::style::Style;
use crate::layout::{self, Indent};
use crate::{SyntaxKind, T};

/// The modifiers that only the member of a type can have.
pub(super) const MEMBER_MODIFIERS: &[SyntaxKind] =
    &[T![public], T![protected], T![private], T![static]];

/// How many lines a header may span.
const MAX_LINES: usize = 16;

#[derive(Clone, Copy)]
pub(super) struct Header {
    /// From the start of its least indented line to the `{`.
    pub(super) range: TextRange,
    /// The indentation of that line.
    pub(super) indent: Indent,
    /// A bit for the indentation of each of its lines.
    indents: u128,
}

impl Header {
    /// Goes up from the `{` at `open` for as long as each line continues the one above.
    pub(super) fn of(style: Style<'_>, open: TextSize) -> Header {
        let text = style.text;
        let mut line = TextRange::new(layout::line_start(text, open), open);
        let mut header = Header { range: line, indent: Indent::MAX, indents: 0 };
        let mut unopened_parentheses = 0_u32;
        for _ in 0..MAX_LINES {
            let indent = style.measure(line.start()).0;
            header.indents |= bit(indent);
            // A `{` that is alone in its line says less than the line above.
            if indent < header.indent || indent == header.indent && header.is_blank(text) {
                (header.range, header.indent) = (line.cover_offset(open), indent);
            }
            for byte in code(&text[line]).bytes().rev() {
                match byte {
                    b')' => unopened_parentheses += 1,
                    b'(' => unopened_parentheses = unopened_parentheses.saturating_sub(1),
                    _ => {}
                }
            }
            let Some(above) = line_above(text, line.start()) else { break };
            let is_first_line = unopened_parentheses == 0 && is_finished(code(&text[above]));
            if is_first_line || code(&text[line]).starts_with('}') {
                break;
            }
            line = above;
        }
        header
    }

    pub(super) fn has_line_at(self, indent: Indent) -> bool {
        self.indents & bit(indent) != 0
    }

    pub(super) fn declares_type(self, text: &str) -> bool {
        let is_keyword = |word| matches!(word, "class" | "interface" | "@interface" | "enum");
        let mut words =
            text[self.range].split_ascii_whitespace().take_while(|it| !it.contains('('));
        words.any(|word| is_keyword(word) || word == "record")
    }

    /// Whether it has the form of a method's header. So have `if (a)` and the like.
    pub(super) fn declares_method(self, text: &str) -> bool {
        let words = text[self.range].trim_ascii_end();
        (words.ends_with(')') || words.contains("throws ")) && !self.declares_type(text)
    }

    /// Whether it has a modifier that nothing inside a method can have.
    pub(super) fn has_member_modifier(self, text: &str) -> bool {
        let is_modifier = |word| MEMBER_MODIFIERS.iter().any(|it| it.text() == Some(word));
        text[self.range].split_ascii_whitespace().any(is_modifier)
    }

    pub(super) fn is_do(self, text: &str) -> bool {
        text[self.range].trim_ascii() == "do"
    }

    pub(super) fn is_switch(self, text: &str) -> bool {
        text[self.range].contains("switch")
    }

    pub(super) fn is_array(self, text: &str) -> bool {
        text[self.range].trim_end().ends_with(['=', ']', ','])
    }

    fn is_blank(self, text: &str) -> bool {
        text[self.range].trim_ascii().is_empty()
    }
}

fn line_above(text: &str, line_start: TextSize) -> Option<TextRange> {
    let before = &text[..line_start.into()];
    let end = TextSize::of(before.strip_suffix("\r\n").or(before.strip_suffix(['\n', '\r']))?);
    Some(TextRange::new(layout::line_start(text, end), end))
}

/// Whether the line below this code starts something new. `\u007B` and `\u007D` are braces too.
fn is_finished(code: &str) -> bool {
    code.is_empty()
        || code.ends_with([';', ':', '/'])
        || memchr2(b'{', b'}', code.as_bytes()).is_some()
        || code.contains("\\u007")
}

/// A line without its `//` comment and the blanks around it.
fn code(line: &str) -> &str {
    let slash = memchr(b'/', line.as_bytes()).unwrap_or(line.len());
    let comment = line.as_bytes()[slash..].windows(2).position(|pair| pair == b"//");
    line[..comment.map_or(line.len(), |at| slash + at)].trim_ascii()
}

fn bit(indent: Indent) -> u128 {
    1_u128.checked_shl(indent).unwrap_or(0)
}
