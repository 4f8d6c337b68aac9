//! Splits text into tokens (JLS 3).
//!
//! The lexer carries no state from token to token, so it can start at any token boundary. It
//! emits each `>` alone and contextual keywords as identifiers, for the parser to glue and rename.

mod comment;
mod identifier;
mod keyword;
mod number;
pub(crate) mod plain;
mod quoted;
mod reader;
mod stray;

use text_size::TextRange;

pub use self::identifier::{identifier_name, is_identifier};
pub(crate) use self::number::range_error;
use self::reader::Reader;
pub use self::reader::code_units;
use crate::SyntaxKind::{self, *};
use crate::diagnostic::{Problem, SyntaxError};
use crate::offsets::range;
use crate::{LanguageLevel, T};

pub(crate) struct Lexer<'t> {
    reader: Reader<'t>,
    level: LanguageLevel,
    /// Errors in the tokens lexed since this was last drained.
    pub(crate) errors: Vec<SyntaxError>,
}

impl<'t> Lexer<'t> {
    pub(crate) fn new(text: &'t str, level: LanguageLevel, position: usize) -> Lexer<'t> {
        Lexer { reader: Reader::new(text, position), level, errors: Vec::new() }
    }

    #[inline]
    pub(crate) fn position(&self) -> usize {
        self.reader.position
    }

    pub(crate) fn text(&self) -> &'t str {
        self.reader.text
    }

    #[inline]
    pub(crate) fn seek(&mut self, position: usize) {
        self.reader = Reader::new(self.reader.text, position);
    }

    /// Lexes one token. A contextual keyword comes back as its own kind, wherever it stands.
    #[inline(always)]
    pub(crate) fn token(&mut self) -> SyntaxKind {
        let start = self.reader.position;
        let Some((kind, len)) = plain::token(self.reader.rest()) else {
            return self.any_token(start);
        };
        self.reader.position += len;
        kind
    }

    /// Lexes a token of any kind and spelling, through the reader that reads Unicode escapes.
    fn any_token(&mut self, start: usize) -> SyntaxKind {
        let Some(first) = self.reader.next() else { return Eof };
        match first {
            ' ' | '\t' | '\n' | '\r' | '\x0C' => self.whitespace(),
            '(' => T!['('],
            ')' => T![')'],
            '{' => T!['{'],
            '}' => T!['}'],
            '[' => T!['['],
            ']' => T![']'],
            ';' => T![;],
            ',' => T![,],
            '@' => T![@],
            '~' => T![~],
            '?' => T![?],
            '>' => T![>],
            '.' => self.dot(start),
            '0'..='9' => self.number(start),
            '"' => self.string(start),
            '\'' => self.character(start),
            '/' if self.reader.eat('/') => self.line_comment(),
            '/' if self.reader.eat('*') => self.block_comment(start),
            '<' | '=' | '|' if self.is_conflict_marker(start) => self.conflict_marker(start),
            ':' => self.longest(T![:], &[(':', T![::])]),
            '=' => self.longest(T![=], &[('=', T![==])]),
            '!' => self.longest(T![!], &[('=', T![!=])]),
            '*' => self.longest(T![*], &[('=', T![*=])]),
            '/' => self.longest(T![/], &[('=', T![/=])]),
            '%' => self.longest(T![%], &[('=', T![%=])]),
            '^' => self.longest(T![^], &[('=', T![^=])]),
            '+' => self.longest(T![+], &[('+', T![++]), ('=', T![+=])]),
            '-' => self.longest(T![-], &[('-', T![--]), ('=', T![-=]), ('>', T![->])]),
            '&' => self.longest(T![&], &[('&', T![&&]), ('=', T![&=])]),
            '|' => self.longest(T![|], &[('|', T![||]), ('=', T![|=])]),
            '<' if self.reader.eat('<') => self.longest(T![<<], &[('=', T![<<=])]),
            '<' => self.longest(T![<], &[('=', T![<=])]),
            _ if identifier::is_start(first) => self.word(start),
            _ => self.stray(start, first),
        }
    }

    #[inline(always)]
    fn longest(&mut self, alone: SyntaxKind, longer: &[(char, SyntaxKind)]) -> SyntaxKind {
        let next = self.reader.peek();
        let Some(&(_, kind)) = longer.iter().find(|(it, _)| Some(*it) == next) else {
            return alone;
        };
        self.reader.next();
        kind
    }

    fn dot(&mut self, start: usize) -> SyntaxKind {
        let after_first = self.reader.position;
        match self.reader.next() {
            Some('0'..='9') => return self.number(start),
            Some('.') if self.reader.eat('.') => return T![...],
            _ => self.reader.position = after_first,
        }
        T![.]
    }

    #[inline(always)]
    fn whitespace(&mut self) -> SyntaxKind {
        self.reader.position += plain::whitespace_len(self.reader.rest());
        Whitespace
    }

    /// The range from `start` to the reader.
    fn since(&self, start: usize) -> TextRange {
        range(start, self.reader.position)
    }

    #[cold]
    fn error(&mut self, start: usize, problem: impl Into<Problem>) {
        self.errors.push(SyntaxError::new(self.since(start), problem));
    }

    /// The tokens that are not trivia, from here to the end.
    pub(crate) fn significant(mut self) -> impl Iterator<Item = (SyntaxKind, TextRange)> + use<'t> {
        std::iter::from_fn(move || {
            loop {
                self.whitespace();
                let start = self.position();
                let kind = self.token();
                self.errors.clear();
                if !kind.is_trivia() {
                    return (kind != Eof).then(|| (kind, self.since(start)));
                }
            }
        })
    }
}

/// The kind that a lexed token has in a tree until the parser renames it.
#[inline]
pub(crate) fn plain_kind(kind: SyntaxKind) -> SyntaxKind {
    // A table, since the test of a kind would be a branch that cannot be predicted.
    const PLAIN: [SyntaxKind; 256] = {
        let (mut plain, mut index) = ([Identifier; _], 0);
        while index < SyntaxKind::TOKEN_COUNT {
            if !SyntaxKind::ALL[index].is_contextual_keyword() {
                plain[index] = SyntaxKind::ALL[index];
            }
            index += 1;
        }
        plain
    };
    PLAIN[usize::from(kind as u8)]
}
