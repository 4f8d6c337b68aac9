//! What a grammar rule can do: look at tokens, consume them, make nodes, and report [errors].
//!
//! Consuming a token emits nothing. A finished node emits one event that names its span of tokens,
//! so a [`Marker`] is only a token index. It is free to drop, and can start any number of nodes.

mod errors;
mod report;
mod state;

use text_size::{TextRange, TextSize};

pub(crate) use self::errors::missing_after;
pub(crate) use self::report::ErrorKind;
pub(crate) use self::state::{
    Checkpoint, Failure, Halt, Mode, OpenList, RepairElement, ReuseElements, State,
};
use crate::cursor::{Origin, Token, last_end};
use crate::limits::MAX_NESTING;
use crate::list::{Body, Owner};
use crate::output::Event;
use crate::syntax_kind::TokenSet;
use crate::{LanguageLevel, SyntaxKind};

pub(crate) struct Parser<'t> {
    text: &'t str,
    level: LanguageLevel,
    arrow: Arrow,
    state: State<'t>,
}

/// What a `->` after a name means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Arrow {
    /// `a -> b`
    MakesLambda,
    /// `case a -> b`
    EndsLabel,
}

/// The start of a node.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Marker(usize);

impl Marker {
    /// Ends the node before the current token. A node with no text is left out of the tree.
    #[inline]
    pub(crate) fn complete(self, p: &mut Parser<'_>, kind: SyntaxKind) -> Node {
        p.state.events.push(Event::node(kind, self.0..p.state.cursor.position()));
        Node { start: self, kind }
    }
}

/// A finished node.
#[derive(Clone, Copy)]
pub(crate) struct Node {
    pub(crate) start: Marker,
    pub(crate) kind: SyntaxKind,
}

/// The way to the [`State`], which is not in reach of a rule unless it imports this.
pub(crate) trait Drive<'t> {
    fn new(text: &'t str, level: LanguageLevel, state: State<'t>) -> Self;
    fn state(&self) -> &State<'t>;
    fn state_mut(&mut self) -> &mut State<'t>;
    fn into_state(self) -> State<'t>;
}

impl<'t> Drive<'t> for Parser<'t> {
    fn new(text: &'t str, level: LanguageLevel, state: State<'t>) -> Parser<'t> {
        Parser { text, level, arrow: Arrow::MakesLambda, state }
    }

    #[inline]
    fn state(&self) -> &State<'t> {
        &self.state
    }

    #[inline]
    fn state_mut(&mut self) -> &mut State<'t> {
        &mut self.state
    }

    fn into_state(self) -> State<'t> {
        self.state
    }
}

/// Looking at tokens.
impl<'t> Parser<'t> {
    #[inline]
    pub(crate) fn current(&self) -> SyntaxKind {
        self.state.cursor.current()
    }

    #[inline]
    pub(crate) fn at(&self, kind: SyntaxKind) -> bool {
        self.current() == kind
    }

    #[inline]
    pub(crate) fn at_any(&self, kinds: TokenSet) -> bool {
        kinds.contains(self.current())
    }

    /// Whether the current token is an identifier that spells this contextual keyword.
    #[inline]
    pub(crate) fn at_word(&self, word: SyntaxKind) -> bool {
        self.word() == word
    }

    /// The contextual keyword that the current token spells, or else its kind.
    #[inline]
    pub(crate) fn word(&self) -> SyntaxKind {
        if self.at(SyntaxKind::Identifier) { self.token().word() } else { self.current() }
    }

    #[inline]
    pub(crate) fn token(&self) -> &Token {
        self.state.cursor.token()
    }

    #[inline]
    pub(crate) fn range(&self) -> TextRange {
        self.token().range
    }

    pub(crate) fn token_text(&self) -> &'t str {
        &self.text[self.range()]
    }

    /// The kind of the token `n` after the current one.
    #[inline]
    pub(crate) fn nth(&mut self, n: usize) -> SyntaxKind {
        self.nth_token(n).kind
    }

    #[inline]
    pub(crate) fn nth_token(&mut self, n: usize) -> Token {
        self.state.cursor.nth(n)
    }

    /// Whether the token `n` ahead is `kind`, and touches the one before it.
    pub(crate) fn nth_is_joined(&mut self, n: usize, kind: SyntaxKind) -> bool {
        let (before, token) = (self.nth_token(n - 1), self.nth_token(n));
        token.kind == kind
            && before.range.end() == token.range.start()
            && [before.origin, token.origin] == [Origin::Text; 2]
    }

    /// How far ahead the token is that follows the partner of the bracket `start` tokens ahead.
    /// `step` passes one item between the brackets, or gives up.
    ///
    /// Inner brackets are remembered, so that deep nesting is not scanned again at each level.
    pub(crate) fn past_brackets(
        &mut self,
        start: usize,
        [open, close]: [SyntaxKind; 2],
        step: impl Fn(&mut Self, usize) -> Option<usize>,
    ) -> Option<usize> {
        if let Some(known) = self.state.cursor.recall_scan(start) {
            return known;
        }
        let (mut inner_brackets, mut n) = (Vec::new(), start + 1);
        loop {
            let kind = self.nth(n);
            if kind == open {
                inner_brackets.push(n);
                n += 1;
            } else if kind == close {
                let Some(inner) = inner_brackets.pop() else { return Some(n + 1) };
                self.state.cursor.remember_scan(inner, Some(n));
                n += 1;
            } else if let Some(next) = step(self, n) {
                n = next;
            } else {
                for inner in inner_brackets {
                    self.state.cursor.remember_scan(inner, None);
                }
                return None;
            }
        }
    }
}

/// Consuming tokens.
impl Parser<'_> {
    /// Consumes the current token, which the caller knows to be `kind`.
    #[inline]
    pub(crate) fn bump(&mut self, kind: SyntaxKind) {
        debug_assert!(self.at(kind) || self.state.halt.is_some(), "not at {kind:?}");
        self.eat(kind);
    }

    /// Consumes the current token, whatever it is, unless the text ends here.
    #[inline]
    pub(crate) fn bump_any(&mut self) {
        if !self.at(SyntaxKind::Eof) {
            self.advance();
        }
    }

    /// Consumes a keyword that the caller knows to be here. If it is a contextual one, the
    /// identifier that spells it becomes that keyword in the tree.
    #[inline]
    pub(crate) fn bump_word(&mut self, word: SyntaxKind) {
        debug_assert!(self.at_word(word) || self.state.halt.is_some(), "not at {word:?}");
        self.eat_word(word);
    }

    /// Consumes `count` touching tokens as one, such as the three of `>>=`.
    #[inline]
    pub(crate) fn bump_glued(&mut self, kind: SyntaxKind, count: usize) {
        if count > 1 && !self.at(SyntaxKind::Eof) {
            let first = self.range();
            for _ in 1..count {
                self.state.cursor.token_mut().origin = Origin::Glued;
                self.advance();
            }
            let last = self.state.cursor.token_mut();
            (last.kind, last.range) = (kind, first.cover(last.range));
        }
        self.bump_any();
    }

    /// Consumes the current token if it is `kind`.
    #[inline]
    pub(crate) fn eat(&mut self, kind: SyntaxKind) -> bool {
        let is_there = self.at(kind);
        if is_there {
            self.advance();
        }
        is_there
    }

    /// Consumes the current token, as a keyword, if it spells `word`.
    #[inline]
    pub(crate) fn eat_word(&mut self, word: SyntaxKind) -> bool {
        let is_there = self.at_word(word);
        if is_there {
            self.state.cursor.token_mut().kind = word;
            self.advance();
        }
        is_there
    }

    #[inline]
    fn advance(&mut self) {
        if self.token().is_irregular {
            self.report_pending_errors();
        }
        self.state.cursor.advance();
    }
}

/// Making nodes, and looking back at what they hold.
impl<'t> Parser<'t> {
    #[inline]
    pub(crate) fn start(&self) -> Marker {
        Marker(self.state.cursor.position())
    }

    /// Whether any token has been consumed since `start`.
    #[inline]
    pub(crate) fn is_past(&self, start: Marker) -> bool {
        self.start() != start
    }

    /// The tokens consumed since `start`.
    #[inline]
    pub(crate) fn tokens_from(&self, start: Marker) -> &[Token] {
        self.tokens_between(start, self.start())
    }

    #[inline]
    pub(crate) fn tokens_between(&self, start: Marker, end: Marker) -> &[Token] {
        &self.state.cursor.tokens()[start.0..end.0]
    }

    /// The kinds of the nodes that lie after `start`, the last to be finished first.
    pub(crate) fn nodes_from(&self, start: Marker) -> impl Iterator<Item = SyntaxKind> {
        self.state.events.iter().rev().map_while(move |event| match *event {
            Event::Node { kind, first, .. } => (first as usize >= start.0).then_some(kind),
            Event::Run { index, .. } => (index as usize >= start.0).then_some(SyntaxKind::Unknown),
        })
    }

    /// The range of the tokens consumed since `start`.
    pub(crate) fn range_from(&self, start: Marker) -> TextRange {
        let start = self.state.start_of(start.0);
        TextRange::new(start, self.last_end().max(start))
    }

    /// The end of the last consumed token that is in the text.
    pub(crate) fn last_end(&self) -> TextSize {
        last_end(self.state.cursor.consumed()).unwrap_or(self.range().start())
    }
}

/// The context of a rule.
impl<'t> Parser<'t> {
    #[inline]
    pub(crate) fn text(&self) -> &'t str {
        self.text
    }

    #[inline]
    pub(crate) fn level(&self) -> LanguageLevel {
        self.level
    }

    #[inline]
    pub(crate) fn arrow(&self) -> Arrow {
        self.arrow
    }

    /// Runs a rule with this meaning of `->`.
    #[inline(always)]
    pub(crate) fn with_arrow<T>(&mut self, arrow: Arrow, rule: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.arrow, arrow);
        let result = rule(self);
        self.arrow = outer;
        result
    }

    /// Runs a rule one level deeper, or halts if that is too deep for the stack. Every cycle of
    /// rules must pass through here, inside a node.
    #[inline(always)]
    pub(crate) fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> T) -> T {
        self.state.nesting += 1;
        if self.state.nesting > MAX_NESTING {
            self.stop_too_deep();
        }
        let result = rule(self);
        self.state.nesting -= 1;
        result
    }

    #[cold]
    fn stop_too_deep(&mut self) {
        self.state.stop(Halt::TooDeep(self.range()));
    }

    /// Records whose body the `{` here opens, since its members can be reused only in one like it.
    pub(crate) fn note_body(&mut self, owner: Owner) {
        // An inserted `{` is not in the tree, where the body may start with a doc comment.
        let start = if self.range().is_empty() { self.last_end() } else { self.range().start() };
        self.state.bodies.push(Body { start, owner });
    }
}
