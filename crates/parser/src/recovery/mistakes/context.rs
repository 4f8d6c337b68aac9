//! What the table's conditions and replacements can ask about the code around a match.

use std::ops::Range;

use super::matching::Match;
use crate::SyntaxKind::{self, *};
use crate::T;
use crate::recovery::mentions::Mentions;

impl<'a> Match<'a> {
    pub(super) fn kinds(&self, tokens: Range<usize>) -> impl Iterator<Item = SyntaxKind> {
        tokens.map(|at| self.snippet.kind(at))
    }

    pub(super) fn before(&self) -> SyntaxKind {
        self.snippet.kind_before(self.tokens().start)
    }

    pub(super) fn after(&self) -> SyntaxKind {
        self.snippet.kind(self.tokens().end)
    }

    pub(super) fn capture(&self, variable: &str) -> &'a str {
        self.text(self.captured(variable))
    }

    pub(super) fn mentions(&self, variable: &str) -> Mentions<'a> {
        Mentions::of(self.snippet.text, self.snippet.range(self.captured(variable)))
    }

    pub(super) fn file_has(&self, word: &str) -> bool {
        Mentions::of_word(self.snippet.text, word, self.snippet.range(self.tokens()).start())
            .exist()
    }

    /// The tokens from the last `;` or brace before the match to the first after it.
    pub(super) fn statement(&self) -> Range<usize> {
        let is_end = |at: &usize| matches!(self.snippet.kind(*at), T![;] | T!['{'] | T!['}'] | Eof);
        let start = (0..self.tokens().start).rfind(is_end).map_or(0, |end| end + 1);
        start..(self.tokens().end - 1..).find(is_end).unwrap_or(start)
    }

    /// The innermost bracket that is open at the first edit.
    pub(super) fn open_bracket(&self) -> Option<usize> {
        let mut depth = 0;
        (0..self.wrong().start).rfind(|at| {
            depth += match self.snippet.kind(*at) {
                T![')'] | T![']'] | T!['}'] => 1,
                T!['('] | T!['['] | T!['{'] => -1,
                _ => 0,
            };
            depth < 0
        })
    }

    /// The name of the method or class in whose arguments the first edit is.
    pub(super) fn callee(&self) -> Option<&'a str> {
        let open = self.open_bracket().filter(|at| self.snippet.kind(*at) == T!['('])?;
        let is_call =
            matches!(self.snippet.kind_before(open), Identifier | T![>] | T![this] | T![super]);
        is_call.then(|| self.snippet.spelling(open - 1))
    }

    /// What `$element` stands for: the type that all the literals in `$list` have.
    pub(super) fn element_type(&self) -> Option<&'static str> {
        let type_of = |kind| match kind {
            IntLiteral => Some("int"),
            DoubleLiteral => Some("double"),
            CharLiteral => Some("char"),
            StringLiteral => Some("String"),
            T![true] | T![false] => Some("boolean"),
            _ => None,
        };
        let values = self.kinds(self.captured("$list")).filter(|it| !matches!(it, T![,] | T![-]));
        values.map(type_of).reduce(|a, b| a.filter(|_| a == b))?
    }

    /// What `$quoted` stands for: the strings and words of the first edit as one string.
    pub(super) fn quoted(&self) -> String {
        let text = self.text(self.wrong());
        let content = text.strip_prefix('"').and_then(|it| it.strip_suffix('"')).unwrap_or(text);
        format!("\"{}\"", content.replace("\\\"", "\"").replace('"', "\\\""))
    }

    /// What `$joined` stands for: `$name` and `$name2` as one name in camel case.
    pub(super) fn joined(&self) -> String {
        let mut rest = self.capture("$name2").chars();
        let capital = rest.next().into_iter().flat_map(char::to_uppercase);
        self.capture("$name").chars().chain(capital).chain(rest).collect()
    }
}
