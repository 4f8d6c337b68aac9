//! Comments (JLS 3.7). A backslash is the only byte that could hide their end.

use memchr::{memchr2, memchr3};

use super::Lexer;
use crate::SyntaxKind::{self, BlockComment, DocComment, LineComment};
use crate::diagnostic::{Rule, SyntaxError};
use crate::offsets::range;

impl Lexer<'_> {
    /// After `//`. Consecutive lines of `///` are one Markdown doc comment.
    pub(super) fn line_comment(&mut self) -> SyntaxKind {
        let is_doc = self.reader.eat('/');
        self.rest_of_line();
        while is_doc && self.eat_next_doc_line_start() {
            self.rest_of_line();
        }
        if is_doc { DocComment } else { LineComment }
    }

    pub(super) fn rest_of_line(&mut self) {
        loop {
            self.reader.skip_to(|rest| memchr3(b'\n', b'\r', b'\\', rest));
            if let None | Some('\n' | '\r') = self.reader.peek() {
                return;
            }
            self.checked_next();
        }
    }

    fn eat_next_doc_line_start(&mut self) -> bool {
        let mut ahead = self.reader.clone();
        ahead.eat('\r');
        ahead.eat('\n');
        while ahead.eat_if(|it| matches!(it, ' ' | '\t' | '\x0C')) {}
        let goes_on = (0..3).all(|_| ahead.eat('/'));
        if goes_on {
            self.reader = ahead;
        }
        goes_on
    }

    /// After `/*`.
    pub(super) fn block_comment(&mut self, start: usize) -> SyntaxKind {
        let opener = self.since(start);
        let kind = if self.reader.eat('*') { DocComment } else { BlockComment };
        if kind == DocComment && self.reader.eat('/') {
            return BlockComment;
        }
        let mut after_star = false;
        loop {
            // Doc comments are full of stars, so the search is for the rarer slash.
            let from = self.reader.position;
            self.reader.skip_to(|rest| memchr2(b'/', b'\\', rest));
            if self.reader.position > from {
                after_star = self.reader.text.as_bytes()[self.reader.position - 1] == b'*';
            }
            match self.checked_next() {
                Some('/') if after_star => return kind,
                Some(character) => after_star = character == '*',
                None => {
                    self.errors.push(SyntaxError::new(opener, Rule::UnclosedComment));
                    return kind;
                }
            }
        }
    }

    /// The next character. A malformed Unicode escape is reported, and reads as one U+FFFD.
    #[inline]
    pub(super) fn checked_next(&mut self) -> Option<char> {
        let Some(len) = self.reader.malformed_escape() else { return self.reader.next() };
        let start = self.reader.position;
        self.reader.position += len;
        let error = SyntaxError::new(self.since(start), Rule::UnicodeEscape);
        self.push_bounded(error.with_fix(range(start, start), "\\"));
        Some(char::REPLACEMENT_CHARACTER)
    }

    /// Records an error of which one token could have millions.
    pub(super) fn push_bounded(&mut self, error: SyntaxError) {
        if self.errors.len() <= crate::limits::MAX_SHOWN_DIAGNOSTICS {
            self.errors.push(error);
        }
    }
}
