//! The cursor that grammar rules drive.
//!
//! Consuming a token emits nothing. A finished node emits one event that names its span of tokens,
//! so a marker is only a token index: free to drop, and good for wrapping a node in another.

mod errors;

use text_size::{TextRange, TextSize};

pub(crate) use self::errors::{Failure, missing};
use crate::input::{Input, Origin, Token, last_end};
use crate::limits::MAX_NESTING;
use crate::output::Event;
use crate::recovery::Budget;
use crate::report::{self, Report};
use crate::reuse::Body;
use crate::syntax_kind::TokenSet;
use crate::{LanguageLevel, SyntaxKind};

pub(crate) struct Parser<'t> {
    pub(crate) text: &'t str,
    pub(crate) level: LanguageLevel,
    pub(crate) input: Input<'t>,
    /// The index of the current token.
    pub(crate) position: usize,
    current: SyntaxKind,
    /// The furthest token that lookahead has read in the present list element.
    pub(crate) seen: usize,
    pub(crate) events: Vec<Event>,
    pub(crate) report: Report,
    pub(crate) mode: Mode,
    /// While set, the grammar sees `Eof`, and so returns at once.
    pub(crate) halt: Option<Halt>,
    pub(crate) nesting: u32,
    /// Whether `->` ends the expression instead of making a lambda, as in a switch label.
    pub(crate) arrow_ends_expression: bool,
    /// The tokens before which anything may be missing, by their starts.
    pub(crate) lenient_at: Vec<TextSize>,
    /// For a token that opens a bracket, what lookahead has found out about it.
    pub(crate) scans: Vec<crate::lookahead::Scan>,
    pub(crate) bodies: Vec<Body>,
    pub(crate) budget: Budget,
    /// The braces of the text, for recovery.
    pub(crate) braces: &'t [crate::recovery::Brace],
    /// The token at which the present list element has a violation that may be a known mistake.
    pub(crate) suspected: Option<usize>,
    /// In a trial, the start of the last list element that was begun.
    pub(crate) last_boundary: TextSize,
}

/// What the parser does at a slip.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    /// Gives up on the whole input.
    Optimistic,
    /// Halts, so that the innermost list element can search for a repair.
    Strict,
    /// Reports it, and goes on as best it can.
    Tolerant,
    /// Halts. It also halts, content, at the first list element that starts past `horizon`.
    Trial { horizon: TextSize },
    /// Halts. It also halts at a violation that is the usual sign of a lost brace.
    BraceTrial,
}

#[derive(Clone, Copy)]
pub(crate) enum Halt {
    Failed(Failure),
    PassedHorizon,
    /// Recovery has patched an earlier element of the innermost list, which must start again.
    ListPatched,
    TooDeep(TextRange),
}

/// The start of a node.
#[derive(Clone, Copy)]
pub(crate) struct Marker(pub(crate) usize);

impl Marker {
    /// Ends the node before the current token. A node with no text is left out of the tree.
    #[inline]
    pub(crate) fn complete(self, p: &mut Parser<'_>, kind: SyntaxKind) -> Node {
        p.events.push(Event::node(kind, self.0..p.position));
        Node { start: self, kind }
    }
}

/// A finished node.
#[derive(Clone, Copy)]
pub(crate) struct Node {
    pub(crate) start: Marker,
    pub(crate) kind: SyntaxKind,
}

#[derive(Clone, Copy)]
pub(crate) struct Checkpoint {
    pub(crate) position: usize,
    events: usize,
    bodies: usize,
    report: report::Checkpoint,
}

impl<'t> Parser<'t> {
    /// A parser that has no current token until it is [started](Self::start_at).
    pub(crate) fn new(text: &'t str, level: LanguageLevel, mode: Mode) -> Parser<'t> {
        Parser {
            text,
            level,
            input: Input::new(text, level),
            position: 0,
            current: SyntaxKind::Eof,
            seen: 0,
            events: Vec::new(),
            report: Report::default(),
            mode,
            halt: None,
            nesting: 0,
            arrow_ends_expression: false,
            lenient_at: Vec::new(),
            scans: Vec::new(),
            bodies: Vec::new(),
            budget: Budget::new(text.len()),
            last_boundary: 0.into(),
            braces: &[],
            suspected: None,
        }
    }

    /// Forgets all that was parsed, and starts at `offset`.
    pub(crate) fn start_at(&mut self, offset: TextSize) {
        self.input.restart(offset);
        self.last_boundary = offset;
        let report = Report::default().checkpoint();
        self.rewind(Checkpoint { position: 0, events: 0, bodies: 0, report });
    }

    #[inline]
    pub(crate) fn checkpoint(&self) -> Checkpoint {
        let (events, bodies) = (self.events.len(), self.bodies.len());
        Checkpoint { position: self.position, events, bodies, report: self.report.checkpoint() }
    }

    /// Goes back, to read the tokens again under the present patches.
    pub(crate) fn rewind(&mut self, checkpoint: Checkpoint) {
        self.events.truncate(checkpoint.events);
        self.bodies.truncate(checkpoint.bodies);
        self.report.rewind(checkpoint.report);
        self.input.truncate(checkpoint.position);
        self.scans.truncate(checkpoint.position);
        self.halt = None;
        self.seen = checkpoint.position;
        self.move_to(checkpoint.position);
    }

    #[inline]
    pub(crate) fn move_to(&mut self, position: usize) {
        self.position = position;
        self.current = self.token_at(position).kind;
    }

    #[cold]
    pub(crate) fn stop(&mut self, halt: Halt) {
        self.halt.get_or_insert(halt);
        self.current = SyntaxKind::Eof;
    }

    #[inline]
    fn token_at(&mut self, index: usize) -> &Token {
        if index >= self.input.tokens.len() {
            std::hint::cold_path();
            self.input.lex_through(index);
        }
        &self.input.tokens[index]
    }

    #[inline]
    pub(crate) fn current(&self) -> SyntaxKind {
        self.current
    }

    #[inline]
    pub(crate) fn token(&self) -> &Token {
        &self.input.tokens[self.position]
    }

    #[inline]
    pub(crate) fn at(&self, kind: SyntaxKind) -> bool {
        self.current == kind
    }

    #[inline]
    pub(crate) fn at_any(&self, kinds: TokenSet) -> bool {
        kinds.contains(self.current)
    }

    /// Whether the current token is an identifier that spells this contextual keyword.
    #[inline]
    pub(crate) fn at_word(&self, word: SyntaxKind) -> bool {
        self.word() == word
    }

    /// The contextual keyword that the current token spells, or else its kind.
    #[inline]
    pub(crate) fn word(&self) -> SyntaxKind {
        if self.at(SyntaxKind::Identifier) { self.token().word() } else { self.current }
    }

    /// The token `n` after the current one.
    #[inline]
    pub(crate) fn nth_token(&mut self, n: usize) -> Token {
        let index = self.position + n;
        self.seen = self.seen.max(index);
        let token = *self.token_at(index);
        if self.current == SyntaxKind::Eof { Token { kind: self.current, ..token } } else { token }
    }

    #[inline]
    pub(crate) fn nth(&mut self, n: usize) -> SyntaxKind {
        self.nth_token(n).kind
    }

    /// Whether the token `n` ahead is `kind`, and touches the one before it.
    pub(crate) fn nth_is_joined(&mut self, n: usize, kind: SyntaxKind) -> bool {
        let (before, token) = (self.nth_token(n - 1), self.nth_token(n));
        token.kind == kind
            && before.range.end() == token.range.start()
            && [before.origin, token.origin] == [Origin::Text; 2]
    }

    #[inline]
    pub(crate) fn range(&self) -> TextRange {
        self.token().range
    }

    pub(crate) fn token_text(&self) -> &'t str {
        &self.text[self.range()]
    }

    /// The end of the last consumed token that is in the text.
    pub(crate) fn last_end(&self) -> TextSize {
        last_end(&self.input.tokens[..self.position]).unwrap_or(self.range().start())
    }

    /// The range of the tokens consumed since `start`.
    pub(crate) fn range_from(&self, start: Marker) -> TextRange {
        let start = self.input.tokens[start.0].range.start();
        TextRange::new(start, self.last_end().max(start))
    }

    #[inline]
    pub(crate) fn start(&self) -> Marker {
        Marker(self.position)
    }

    /// Consumes the current token, unless it is `Eof`.
    #[inline]
    pub(crate) fn bump(&mut self) {
        if self.current != SyntaxKind::Eof {
            self.advance();
        }
    }

    #[inline]
    pub(crate) fn advance(&mut self) {
        if self.token().is_irregular {
            self.report_all_notes();
        }
        self.move_to(self.position + 1);
    }

    /// Consumes an identifier as the contextual keyword that it spells.
    pub(crate) fn bump_as_keyword(&mut self) {
        if self.current != SyntaxKind::Eof {
            self.input.tokens[self.position].kind = self.word();
            self.advance();
        }
    }

    /// Consumes `count` touching tokens as one.
    #[inline]
    pub(crate) fn bump_glued(&mut self, kind: SyntaxKind, count: usize) {
        if count > 1 && self.current != SyntaxKind::Eof {
            let first = self.range();
            for _ in 1..count {
                self.input.tokens[self.position].origin = Origin::Absorbed;
                self.advance();
            }
            let last = &mut self.input.tokens[self.position];
            (last.kind, last.range) = (kind, first.cover(last.range));
        }
        self.bump();
    }

    #[inline]
    pub(crate) fn eat(&mut self, kind: SyntaxKind) -> bool {
        let is_there = self.at(kind);
        if is_there {
            self.advance();
        }
        is_there
    }

    pub(crate) fn eat_word(&mut self, word: SyntaxKind) -> bool {
        let is_there = self.at_word(word);
        if is_there {
            self.bump_as_keyword();
        }
        is_there
    }

    /// Runs a rule one level deeper. Every cycle of rules passes through here, inside a node.
    #[inline(always)]
    pub(crate) fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> T) -> T {
        self.nesting += 1;
        if self.nesting > MAX_NESTING {
            self.stop(Halt::TooDeep(self.range()));
        }
        let result = rule(self);
        self.nesting -= 1;
        result
    }
}

impl Token {
    pub(crate) fn is_written_identifier(&self) -> bool {
        self.kind == SyntaxKind::Identifier && self.origin == Origin::Text
    }

    /// The contextual keyword that this identifier spells, or else its kind.
    #[inline]
    pub(crate) fn word(&self) -> SyntaxKind {
        if self.is_written_identifier() { self.lexed } else { self.kind }
    }
}
