//! Splits text into tokens (JLS 3).
//!
//! The lexer carries no state from token to token, so it can start at any token boundary. It
//! emits each `>` alone and contextual keywords as identifiers, for the parser to glue and rename.

mod comment;
mod cursor;
mod identifier;
mod keyword;
mod number;
pub(crate) mod plain;
mod quoted;
mod stray;

use text_size::TextRange;

use self::cursor::Cursor;
pub use self::cursor::code_units;
pub use self::identifier::{identifier_name, is_identifier};
pub(crate) use self::number::range_fault;
use crate::SyntaxKind::{self, *};
use crate::diagnostic::{Problem, SyntaxError};
use crate::offsets::range;
use crate::{LanguageLevel, T};

pub(crate) struct Lexer<'t> {
    cursor: Cursor<'t>,
    level: LanguageLevel,
    /// Faults in the tokens lexed since this was last drained.
    pub(crate) faults: Vec<SyntaxError>,
}

impl<'t> Lexer<'t> {
    pub(crate) fn new(text: &'t str, level: LanguageLevel, position: usize) -> Lexer<'t> {
        Lexer { cursor: Cursor::new(text, position), level, faults: Vec::new() }
    }

    #[inline]
    pub(crate) fn position(&self) -> usize {
        self.cursor.position
    }

    pub(crate) fn text(&self) -> &'t str {
        self.cursor.text
    }

    #[inline]
    pub(crate) fn seek(&mut self, position: usize) {
        self.cursor = Cursor::new(self.cursor.text, position);
    }

    /// Lexes one token. A contextual keyword comes back as its own kind, wherever it stands.
    #[inline(always)]
    pub(crate) fn token(&mut self) -> SyntaxKind {
        let start = self.cursor.position;
        let Some((kind, len)) = plain::token(self.cursor.rest()) else {
            return self.any_token(start);
        };
        self.cursor.position += len;
        kind
    }

    /// Lexes a token of any kind and spelling, through the cursor that reads Unicode escapes.
    fn any_token(&mut self, start: usize) -> SyntaxKind {
        let Some(first) = self.cursor.next() else { return Eof };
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
            '/' if self.cursor.eat('/') => self.line_comment(),
            '/' if self.cursor.eat('*') => self.block_comment(start),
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
            '<' if self.cursor.eat('<') => self.longest(T![<<], &[('=', T![<<=])]),
            '<' => self.longest(T![<], &[('=', T![<=])]),
            _ if identifier::is_start(first) => self.word(start),
            _ => self.stray(start, first),
        }
    }

    #[inline(always)]
    fn longest(&mut self, alone: SyntaxKind, longer: &[(char, SyntaxKind)]) -> SyntaxKind {
        let next = self.cursor.peek();
        let Some(&(_, kind)) = longer.iter().find(|(it, _)| Some(*it) == next) else {
            return alone;
        };
        self.cursor.next();
        kind
    }

    fn dot(&mut self, start: usize) -> SyntaxKind {
        let after_first = self.cursor.position;
        match self.cursor.next() {
            Some('0'..='9') => return self.number(start),
            Some('.') if self.cursor.eat('.') => return T![...],
            _ => self.cursor.position = after_first,
        }
        T![.]
    }

    #[inline(always)]
    fn whitespace(&mut self) -> SyntaxKind {
        self.cursor.position += plain::whitespace_len(self.cursor.rest());
        Whitespace
    }

    /// The range from `start` to the cursor.
    fn since(&self, start: usize) -> TextRange {
        range(start, self.cursor.position)
    }

    #[cold]
    fn fault(&mut self, start: usize, problem: impl Into<Problem>) {
        self.faults.push(SyntaxError::new(self.since(start), problem));
    }

    /// The tokens that are not trivia, from here to the end.
    pub(crate) fn significant(mut self) -> impl Iterator<Item = (SyntaxKind, TextRange)> + use<'t> {
        std::iter::from_fn(move || {
            loop {
                self.whitespace();
                let start = self.position();
                let kind = self.token();
                self.faults.clear();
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
