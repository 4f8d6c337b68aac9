//! One small change to the tokens of a broken element, and the error that tells of it.

use text_size::{TextRange, TextSize};

use super::braces;
use crate::SyntaxKind::{self, Eof, Identifier};
use crate::cursor::{Action, Origin, Patch, Patches, Token, inserted_at, last_end};
use crate::diagnostic::{Excerpt, Expected, Problem, Rule, SyntaxError};
use crate::parser::{self, Failure};
use crate::{T, layout};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Repair {
    /// The index of the token that it applies to, or comes before.
    pub(super) token: usize,
    pub(super) change: Change,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Change {
    Insert(SyntaxKind),
    Delete,
    Replace(SyntaxKind),
    Respell(SyntaxKind),
    /// Ends the element here, whatever it still lacks.
    Cut,
    /// Accepts an unpaired `{`, and closes it before the token at this offset.
    Close(TextSize),
    /// Inserts the `{` for the unpaired `}` at this offset.
    Open(TextSize),
    /// Skips the `>>>>>>>` line that ends a merge conflict.
    EndConflict,
}

/// A broken element, as the parser read it up to its error and a little further.
pub(super) struct Site<'t> {
    pub(super) text: &'t str,
    pub(super) tokens: Vec<Token>,
    pub(super) failure: Failure,
    /// The index of the furthest token that lookahead had read by then.
    pub(super) lookahead: usize,
    /// Whether the token that failed is a literal without its closing quote.
    pub(super) is_unclosed_quote: bool,
}

impl Site<'_> {
    pub(super) fn failed_token(&self) -> Token {
        self.tokens[self.failure.token]
    }

    /// The start of the token `n` after the one that failed.
    pub(super) fn start_after_failure(&self, n: usize) -> TextSize {
        self.tokens[self.failure.token + n].range.start()
    }
}

impl Repair {
    /// Adds the repair to `patches`. `before` are the tokens before the element, which may end
    /// with insertions at its start.
    pub(super) fn apply(
        self,
        site: &Site<'_>,
        patches: &mut Patches,
        before: &[Token],
        error: Option<SyntaxError>,
    ) {
        let token = site.tokens[self.token];
        let at = token.range.start();
        let insertions_before =
            inserted_at(before, at) + inserted_at(&site.tokens[..self.token], at);
        let mut unmark = |brace| patches.sorted.retain(|it| it.at != brace || it.is_insertion());
        let (patch, insertions_before) = match self.change {
            Change::Insert(kind) => (Patch::new(at, Action::Insert(kind)), insertions_before),
            Change::Replace(kind) | Change::Respell(kind) => {
                (Patch::new(at, Action::Replace(kind)), 0)
            }
            Change::Delete | Change::EndConflict => {
                (Patch::new(at, Action::Delete { end: self.deleted(site).end() }), 0)
            }
            // These tokens are still part of the element, so it must not end before them.
            Change::Cut if matches!(token.kind, T!['{'] | T!['}'] | T![;] | T![')'] | Eof) => {
                return patches.lenient_at.push(at);
            }
            Change::Cut => (Patch::new(at, Action::Insert(Eof)), insertions_before),
            Change::Close(close) => {
                unmark(at);
                (Patch::new(close, Action::Insert(T!['}'])), 0)
            }
            Change::Open(close) => {
                unmark(close);
                (Patch::new(at, Action::Insert(T!['{'])), insertions_before)
            }
        };
        Patch { error: error.map(Box::new), ..patch }
            .add_after(insertions_before, &mut patches.sorted);
    }

    fn deleted(self, site: &Site<'_>) -> TextRange {
        let range = site.tokens[self.token].range;
        match self.change {
            Change::EndConflict => {
                layout::first_line(site.text, range.cover_offset(TextSize::of(site.text)))
            }
            _ => range,
        }
    }

    /// `None` for a cut, where the grammar itself reports what is missing.
    pub(super) fn error(self, site: &Site<'_>) -> Option<SyntaxError> {
        let token = site.tokens[self.token];
        let found = || Excerpt::new(&site.text[token.range]);
        let at_token = |problem: Problem| SyntaxError::new(token.range, problem);
        Some(match self.change {
            Change::Cut => return None,
            Change::Insert(kind) => self.insertion(site, kind),
            Change::Open(close) => braces::missing_open(site.text, self.gap(site).start(), close),
            Change::Close(close) => {
                let before = crate::lexer::Lexer::new(
                    site.text,
                    Default::default(),
                    token.range.start().into(),
                );
                let last =
                    before.significant().take_while(|(_, range)| range.start() < close).last();
                braces::missing_close(
                    braces::Style::learn(site.text, &[]),
                    token.range,
                    last.map_or(close, |(_, it)| it.end()),
                    close,
                )
            }
            Change::EndConflict => SyntaxError::new(self.deleted(site), Rule::MergeConflict),
            Change::Delete => {
                let is_unopened = token.lexed == T!['}']
                    || matches!(token.kind, T![')'] | T![']']) && self.token == site.failure.token;
                let problem = match crate::grammar::orphan_rule(token.kind) {
                    _ if is_unopened => Problem::Unopened(token.lexed),
                    Some(rule) if self.token == 0 => rule.into(),
                    _ => Problem::Unexpected(found()),
                };
                at_token(problem).replaced_by(if self.separates_its_neighbours(site) {
                    " "
                } else {
                    ""
                })
            }
            Change::Respell(kind) => {
                let keyword = kind.text().unwrap_or_default();
                at_token(Problem::Misspelled { found: found(), keyword }).replaced_by(keyword)
            }
            Change::Replace(Identifier)
                if token.kind.is_reserved_keyword()
                    && self.expected(site, Identifier) == Expected::Name =>
            {
                at_token(Problem::KeywordAsName(token.kind))
            }
            Change::Replace(kind) => {
                let error = at_token(Problem::Wrong {
                    found: found(),
                    expected: self.expected(site, kind),
                });
                match (self.expected(site, kind), kind.text()) {
                    (Expected::Token(_), Some(text)) if !kind.is_reserved_keyword() => {
                        error.replaced_by(text)
                    }
                    _ => error,
                }
            }
        })
    }

    /// What a token that recovery makes up stands for.
    fn expected(self, site: &Site<'_>, kind: SyntaxKind) -> Expected {
        match (kind, site.failure.expected.filter(|_| self.token == site.failure.token)) {
            (Identifier, Some(expected @ (Expected::Type | Expected::Expression))) => expected,
            (Identifier, _) => Expected::Name,
            (T![>], _) if site.tokens[..self.token].iter().all(|it| it.kind != T![<]) => {
                Expected::Operator
            }
            (T![+], _) => Expected::Operator,
            _ => Expected::Token(kind),
        }
    }

    /// Where something is missing before the token: after the one before, if the element has one.
    fn gap(self, site: &Site<'_>) -> TextRange {
        TextRange::empty(
            last_end(&site.tokens[..self.token]).unwrap_or(site.tokens[self.token].range.start()),
        )
    }

    fn insertion(self, site: &Site<'_>, kind: SyntaxKind) -> SyntaxError {
        let expected = self.expected(site, kind);
        let next = site.tokens[self.token].range.start();
        let is_word = kind.is_reserved_keyword();
        let at = if is_word { TextRange::empty(next) } else { self.gap(site) };
        let error = parser::missing_after(&site.tokens[..self.token], at, expected);
        // A dot joins any two names, so it is no evidence of what was meant.
        let (Expected::Token(_), Some(text)) = (expected, kind.text().filter(|_| kind != T![.]))
        else {
            return error;
        };
        let after_word = site.text[..next.into()].ends_with(char::is_alphanumeric);
        error.replaced_by(match kind {
            _ if is_word => format!("{}{text} ", if after_word { " " } else { "" }),
            T![=] | T![->] | T![?] => format!(" {text}"),
            _ => text.to_owned(),
        })
    }

    fn separates_its_neighbours(self, site: &Site<'_>) -> bool {
        let range = site.tokens[self.token].range;
        let could_join = |character: Option<char>| {
            character.is_some_and(|it| !it.is_whitespace() && !"(){}[];,".contains(it))
        };
        site.tokens[self.token].origin != Origin::Inserted
            && could_join(site.text[..range.start().into()].chars().next_back())
            && could_join(site.text[range.end().into()..].chars().next())
    }
}
