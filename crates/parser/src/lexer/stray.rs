//! What is in files but not in the Java grammar: markers, pasted typography and garbage.

use super::{Lexer, identifier};
use crate::SyntaxKind::{self, *};
use crate::diagnostic::{Problem, Rule, SyntaxError};
use crate::offsets::range;

const BYTE_ORDER_MARK: &str = "\u{FEFF}";

/// The usual directives of C and C#.
const DIRECTIVES: &[&str] = &["include", "define", "pragma", "region", "endregion", "import"];

impl Lexer<'_> {
    /// After a character that starts no Java token.
    #[cold]
    pub(super) fn stray(&mut self, start: usize, first: char) -> SyntaxKind {
        let before = &self.reader.text[..start];
        match first {
            '\u{FEFF}' if start == 0 && self.reader.text.starts_with(BYTE_ORDER_MARK) => {
                ByteOrderMark
            }
            '#' if matches!(before, "" | BYTE_ORDER_MARK) && self.reader.eat('!') => {
                self.reader.skip_to(|rest| memchr::memchr2(b'\n', b'\r', rest));
                Shebang
            }
            '#' if self.is_hash_comment() => self.hash_comment(start),
            '`' if self.reader.peek().is_some_and(|next| next.is_alphanumeric() || next == '$') => {
                self.backticks(start)
            }
            '\x1A' => self.end_marker(start),
            '“' | '”' | '„' => self.curly_quoted(start, &['“', '”', '"'], '"', StringLiteral),
            '‘' | '’' => self.curly_quoted(start, &['‘', '’', '\''], '\'', CharLiteral),
            '\\' => {
                self.seek(start);
                if self.checked_next() == Some('\\') {
                    while self.reader.eat('\\') {}
                    self.error(start, Problem::InvalidCharacter('\\'));
                }
                Unknown
            }
            _ => {
                while self.reader.eat(first) {}
                let mut error =
                    SyntaxError::new(self.since(start), Problem::InvalidCharacter(first));
                if let Some(plain) = plain_form(first) {
                    error = error.replaced_by(plain);
                }
                self.errors.push(error);
                Unknown
            }
        }
    }

    /// The JLS allows Ctrl-Z only as the last character, but javac stops reading at any.
    fn end_marker(&mut self, start: usize) -> SyntaxKind {
        if self.reader.rest().iter().any(|byte| !byte.is_ascii_whitespace() && *byte != 0x1A) {
            self.errors
                .push(SyntaxError::new(self.since(start), Rule::IgnoredText).replaced_by(""));
        }
        self.reader.position = self.reader.text.len();
        EndMarker
    }

    /// After `#`. Whether a comment of Python or a directive of C seems to follow.
    fn is_hash_comment(&self) -> bool {
        let rest = self.reader.rest();
        matches!(rest, [b' ', letter, ..] if letter.is_ascii_alphabetic())
            || DIRECTIVES.iter().any(|directive| rest.starts_with(directive.as_bytes()))
    }

    fn hash_comment(&mut self, start: usize) -> SyntaxKind {
        self.reader.skip_to(|rest| memchr::memchr2(b'\n', b'\r', rest));
        let (text, hash) = (self.reader.text, range(start, start + 1));
        let line = text[self.since(start)].trim_end();
        let error = SyntaxError::new(self.since(start), Rule::HashComment);
        // In `a # b;` the rest of the line is code.
        let is_prose = line.starts_with("# ") && !line.ends_with([';', '{', '}', ',', ')']);
        self.errors.push(if is_prose { error.with_fix(hash, "//") } else { error });
        Unknown
    }

    /// After a backtick, as around a string of JavaScript.
    fn backticks(&mut self, start: usize) -> SyntaxKind {
        let content_start = self.reader.position;
        // The token must not depend on text beyond it, so an unclosed one ends with the code.
        self.reader.skip_to(|rest| rest.iter().position(|byte| b"`\n\r;".contains(byte)));
        let content = &self.reader.text[content_start..self.reader.position];
        if !self.reader.eat('`') {
            self.error(start, Rule::UnclosedString);
            return StringLiteral;
        }
        let is_plain = !content.contains(['"', '$', '\\']);
        let error = SyntaxError::new(self.since(start), Rule::Backticks);
        self.errors.push(if is_plain {
            error.replaced_by(format!("\"{content}\""))
        } else {
            error
        });
        StringLiteral
    }

    fn curly_quoted(
        &mut self,
        start: usize,
        ends: &[char],
        quote: char,
        kind: SyntaxKind,
    ) -> SyntaxKind {
        let content_start = self.reader.position;
        let mut fixed = None;
        while fixed.is_none() && !self.at_line_end() {
            let content = &self.reader.text[content_start..self.reader.position];
            if self.reader.next().is_some_and(|it| ends.contains(&it)) {
                fixed = Some(format!("{quote}{content}{quote}"));
            }
        }
        let error = SyntaxError::new(self.since(start), Rule::CurlyQuotes);
        self.errors.push(match fixed {
            Some(fixed) => error.replaced_by(fixed),
            None => error.with_fix(range(start, content_start), quote),
        });
        kind
    }

    /// Whether a line starts here with `<<<<<<<`, `=======` or `|||||||`, as no Java does.
    /// Valid code can start a line with `>>>>>>>`, so that marker is left to recovery.
    #[inline]
    pub(super) fn is_conflict_marker(&self, start: usize) -> bool {
        let (before, rest) = self.reader.text.as_bytes().split_at(start);
        matches!(before.last(), None | Some(b'\n' | b'\r'))
            && rest.first_chunk::<7>().is_some_and(|marker| *marker == [rest[0]; 7])
    }

    #[cold]
    pub(super) fn conflict_marker(&mut self, start: usize) -> SyntaxKind {
        self.reader.skip_to(|rest| memchr::memchr2(b'\n', b'\r', rest));
        self.error(start, Rule::MergeConflict);
        Unknown
    }
}

/// What a character from a word processor or an input method stands for.
fn plain_form(character: char) -> Option<String> {
    let plain = match character {
        '‐'..='―' | '−' => "-",
        '×' => "*",
        '÷' => "/",
        '≤' => "<=",
        '≥' => ">=",
        '≠' => "!=",
        '…' => "...",
        '→' => "->",
        '\u{37E}' => ";",
        '\u{FF01}'..='\u{FF5E}' => {
            let ascii = char::from_u32(u32::from(character) - 0xFEE0)?;
            return (!"#`\\\"'".contains(ascii)).then(|| ascii.to_string());
        }
        _ if character.is_whitespace() => " ",
        _ if identifier::is_ignorable(character) => "",
        _ => return None,
    };
    Some(plain.to_owned())
}
