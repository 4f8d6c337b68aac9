//! Character literals, strings and text blocks (JLS 3.10.4 to 3.10.7).

use memchr::{memchr2, memchr3};

use super::Lexer;
use crate::SyntaxKind::{self, CharLiteral, StringLiteral, TextBlock};
use crate::diagnostic::{Problem, Rule, SyntaxError};
use crate::level::Feature;
use crate::offsets::range;

impl Lexer<'_> {
    /// After `"`.
    pub(super) fn string(&mut self, start: usize) -> SyntaxKind {
        if self.reader.eat('"') {
            return if self.reader.eat('"') { self.text_block(start) } else { StringLiteral };
        }
        let earlier_errors = self.errors.len();
        self.string_content(start);
        if self.errors.len() > earlier_errors {
            self.merge_stray_backslashes(start, earlier_errors);
        }
        StringLiteral
    }

    fn string_content(&mut self, start: usize) {
        let is_template = self.reader.text.as_bytes()[..start].ends_with(b".");
        loop {
            self.reader.skip_to(string_stop);
            if self.reader.eat_inert_escapes() {
                continue;
            }
            if self.at_line_end() {
                let error = SyntaxError::new(self.since(start), Rule::UnclosedString);
                let end = self.likely_end_of_unclosed_string(start);
                // Right after an operand, the quote is stray or lacks an earlier partner. After a
                // backslash, another would be escaped.
                let ends_operand = |it: char| it.is_alphanumeric() || "\")]".contains(it);
                let is_clear = !self.reader.text[..start].ends_with(ends_operand)
                    && !self.reader.text[..end].ends_with('\\')
                    // A last `'` may be a mistyped `"`, and so may an escaped one.
                    && !self.reader.text[start + 1..end].ends_with(['\'', '"'])
                    // In `"Hello + name`, the string may as well end before the `+`.
                    && !self.reader.text[start..end].contains(['+', '%'])
                    && end > start + 1;
                self.errors.push(if is_clear {
                    error.with_fix(range(end, end), "\"")
                } else {
                    error
                });
                return;
            }
            let at = self.reader.position;
            match self.checked_next() {
                Some('"') => return,
                Some('\\') if self.at_line_end() || is_template && self.reader.eat('{') => {}
                Some('\\') => self.escape(at),
                _ => {}
            }
        }
    }

    /// A path or a regular expression with single backslashes is one mistake. Its fix doubles them
    /// all, and is withheld if one of them may be meant as an escape, as in `"\bword\."`.
    #[cold]
    fn merge_stray_backslashes(&mut self, start: usize, earlier_errors: usize) {
        let is_stray = |it: &mut SyntaxError| {
            matches!(it.problem, Problem::Rule(Rule::UnknownEscape | Rule::UnicodeEscape))
        };
        let strays: Vec<_> = self.errors.extract_if(earlier_errors.., is_stray).collect();
        let Some(mut first) = strays.first().cloned() else { return };
        let content = &self.reader.text.as_bytes()[start..self.reader.position];
        let (mut singles, mut at) = (Vec::new(), 0);
        while let Some(found) = content.get(at..).and_then(|rest| memchr::memchr(b'\\', rest)) {
            let is_meant = matches!(content.get(at + found + 1), Some(b'\\' | b'"'));
            singles.extend((!is_meant).then_some(start + at + found));
            at += found + 2;
        }
        let is_path = matches!(content, [_, drive, b':', b'\\', ..] if drive.is_ascii_alphabetic())
            && !content.windows(2).any(|pair| pair == b"\\\\");
        let is_closed = self.errors.len() == earlier_errors;
        singles.retain(|_| is_closed);
        if !is_path && singles.len() != strays.len() {
            singles.clear();
        }
        first.fix = singles.into_iter().map(|at| (range(at, at), "\\".to_owned())).collect();
        self.errors.insert(earlier_errors, first);
    }

    /// The punctuation at the end of the line is more likely code than text.
    fn likely_end_of_unclosed_string(&self, start: usize) -> usize {
        let line = &self.reader.text[self.since(start)];
        start + line.trim_end_matches([' ', '\t', ';', ',', ')', '{', '}', '+']).len()
    }

    /// After `"""`.
    fn text_block(&mut self, start: usize) -> SyntaxKind {
        let opener = self.since(start);
        let is_template = self.reader.text.as_bytes()[..start].ends_with(b".");
        while self.reader.eat_if(|it| matches!(it, ' ' | '\t' | '\x0C')) {}
        let opens_well = matches!(self.reader.peek(), Some('\n' | '\r'));
        let mut quotes = 0;
        while quotes < 3 {
            let from = self.reader.position;
            if opens_well {
                self.reader.skip_to(|rest| memchr2(b'"', b'\\', rest));
            } else if self.at_line_end() {
                // Probably a quote typed beside `""`, which should not swallow the file.
                break;
            }
            let at = self.reader.position;
            match self.checked_next() {
                Some('"') => quotes = if at > from { 1 } else { quotes + 1 },
                Some(character) => {
                    quotes = 0;
                    let is_hole = character == '\\' && is_template && self.reader.eat('{');
                    if character == '\\' && !is_hole && !self.at_line_end() {
                        self.escape(at);
                    }
                }
                None => {
                    self.errors.push(SyntaxError::new(opener, Rule::UnclosedTextBlock));
                    break;
                }
            }
        }
        if !opens_well {
            let mut error = SyntaxError::new(opener, Rule::TextBlockOpening);
            if quotes == 3 {
                error = error.with_fix(text_size::TextRange::empty(opener.end()), "\n");
            }
            self.errors.push(error);
        }
        TextBlock
    }

    /// After `'`.
    pub(super) fn character(&mut self, start: usize) -> SyntaxKind {
        let content_start = self.reader.position;
        let (mut count, mut is_astral, mut first_end) = (0, false, content_start);
        loop {
            let at = self.reader.position;
            let ends_code = count > 0 && matches!(self.reader.peek(), Some(';' | ')' | '{' | '}'));
            if ends_code || self.at_line_end() {
                let mut error = SyntaxError::new(self.since(start), Rule::UnclosedCharacter);
                if count == 1 {
                    error = error.with_fix(range(first_end, first_end), "'");
                }
                self.errors.push(error);
                return CharLiteral;
            }
            match self.checked_next() {
                Some('\'') if count == 0 => {
                    // `'''` is one mistake, not an empty literal and an unclosed one.
                    if self.reader.eat('\'') {
                        let error = SyntaxError::new(self.since(start), Rule::UnescapedQuote);
                        self.errors.push(error.replaced_by("'\\''"));
                    } else {
                        self.error(start, Rule::EmptyCharacter);
                    }
                    return CharLiteral;
                }
                Some('\'') if count > 1 || is_astral => {
                    let rule = if count > 1 { Rule::LongCharacter } else { Rule::AstralCharacter };
                    let content = &self.reader.text[content_start..at];
                    let mut error = SyntaxError::new(self.since(start), rule);
                    if !content.contains('"') {
                        error = error.replaced_by(format!("\"{content}\""));
                    }
                    self.errors.push(error);
                    return CharLiteral;
                }
                Some('\'') => return CharLiteral,
                Some('\\') if !self.at_line_end() => self.escape(at),
                character => is_astral = character.is_some_and(|it| it.len_utf16() > 1),
            }
            count += 1;
            if count == 1 {
                first_end = self.reader.position;
            }
        }
    }

    /// After a backslash at `start` (JLS 3.10.7).
    fn escape(&mut self, start: usize) {
        let is_octal = |digit| matches!(digit, '0'..='7');
        match self.checked_next() {
            Some('b' | 't' | 'n' | 'f' | 'r' | '"' | '\'' | '\\') => {}
            Some('s') if self.level.has(Feature::SpaceEscapes) => {}
            Some('s') => {
                let problem = Problem::Unavailable(Feature::SpaceEscapes, self.level);
                self.push_bounded(SyntaxError::new(self.since(start), problem));
            }
            Some(first @ '0'..='7') => {
                if self.reader.eat_if(is_octal) && first <= '3' {
                    self.reader.eat_if(is_octal);
                }
            }
            _ => {
                let error = SyntaxError::new(self.since(start), Rule::UnknownEscape);
                self.push_bounded(error.with_fix(range(start, start), "\\"));
            }
        }
    }

    pub(super) fn at_line_end(&self) -> bool {
        matches!(self.reader.peek(), None | Some('\n' | '\r'))
    }
}

/// The first byte that may end a string or start an escape.
#[inline]
fn string_stop(rest: &[u8]) -> Option<usize> {
    // In blocks, so that a file with only CR line ends is not searched to its end for each string.
    const BLOCK_LEN: usize = 256;
    rest.chunks(BLOCK_LEN).enumerate().find_map(|(index, block)| {
        let stop = memchr3(b'"', b'\\', b'\n', block);
        let before = &block[..stop.unwrap_or(block.len())];
        Some(index * BLOCK_LEN + memchr::memchr(b'\r', before).or(stop)?)
    })
}
