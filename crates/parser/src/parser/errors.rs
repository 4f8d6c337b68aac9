//! How a grammar rule says that something is wrong.
//!
//! A *parse error* is a token that does not fit the grammar. The rule only reports it and goes on:
//! the [`Mode`] decides whether that halts the parse, so that recovery can try repairs.
//!
//! A *violation* is code that fits the grammar but breaks a rule of the language. Its tree is whole.

use text_size::{TextRange, TextSize};

use super::{Marker, Mode, Parser};
use crate::cursor::{Origin, Token, last_end};
use crate::diagnostic::{Excerpt, Expected, Problem, SyntaxError};
use crate::level::Feature;
use crate::{SyntaxKind, T};

/// How far back the opening bracket is sought that a missing one would close.
const OPENER_SEARCH_BYTES: u32 = 4096;

/// Parse errors.
impl Parser<'_> {
    /// Consumes a token of this kind, or reports that it is missing. Returns whether it was there.
    #[inline]
    pub(crate) fn expect(&mut self, kind: SyntaxKind) -> bool {
        let is_there = self.eat(kind);
        if !is_there {
            self.missing(Expected::Token(kind));
        }
        is_there
    }

    /// Something should come before the current token.
    #[cold]
    pub(crate) fn missing(&mut self, expected: Expected) {
        if !self.goes_on_after_error(Some(expected)) {
            return;
        }
        if self.token().origin == Origin::Unpaired {
            return self.unexpected();
        }
        let at = TextRange::empty(self.last_end());
        // Before a `;`, `)` or `{`, what is missing may belong anywhere earlier in the line.
        let is_cut_short = self.is_lenient() && matches!(self.current(), T!['}'] | SyntaxKind::Eof);
        let has_violation = self.state.report.has_own_violation();
        let is_reported = self.report_parse_error(match self.is_quiet() {
            true => SyntaxError::new(at, Problem::Missing(expected)),
            false => missing_after(self.state.cursor.consumed(), at, expected),
        });
        if is_cut_short {
            self.extend_fix(at, expected, is_reported && !has_violation);
        } else if !is_reported {
            self.state.report.drop_last_fix();
        }
    }

    /// The current token cannot stand here.
    #[cold]
    pub(crate) fn unexpected(&mut self) {
        let problem = match self.token() {
            Token { origin: Origin::Unpaired, lexed: T!['{'], .. } => Problem::Unclosed(T!['{']),
            Token { lexed: kind @ (T!['}'] | T![')'] | T![']']), .. } => Problem::Unopened(*kind),
            _ => Problem::Unexpected(Excerpt::new(self.token_text())),
        };
        self.error(self.range(), problem);
    }

    /// Any other parse error, found at the current token.
    #[cold]
    pub(crate) fn error(&mut self, range: TextRange, problem: impl Into<Problem>) {
        if self.goes_on_after_error(None)
            && !self.report_parse_error(SyntaxError::new(range, problem))
        {
            self.state.report.drop_last_fix();
        }
    }

    /// Whether the present list element has had an error, so that later ones are dropped.
    #[inline]
    pub(crate) fn is_quiet(&self) -> bool {
        self.state.report.is_quiet()
    }

    /// Drops the errors in the rest of the list element.
    pub(crate) fn become_quiet(&mut self, offset: TextSize) {
        self.state.report.note_recovery(offset);
        self.state.report.begin(true);
    }

    /// Starts a part of the list element that reports a parse error of its own, as `else` does.
    #[inline]
    pub(crate) fn begin_clause(&mut self) {
        self.state.report.begin(false);
    }

    /// Halts the parse if the mode says so. Returns whether it goes on.
    fn goes_on_after_error(&mut self, expected: Option<Expected>) -> bool {
        let is_tolerant = matches!(self.state.mode, Mode::Tolerant(_));
        let is_allowed = is_tolerant || expected.is_some() && self.is_lenient();
        if !is_allowed {
            self.state.fail(self.state.cursor.position(), expected);
        }
        self.state.halt.is_none()
    }

    /// Whether recovery has allowed anything to be missing before the current token.
    fn is_lenient(&self) -> bool {
        self.at_cut() || self.state.cursor.patches().lenient_at.contains(&self.range().start())
    }

    /// Adds to the fix of an element that is cut short. For `f(a[0` it grows to `]);`.
    fn extend_fix(&mut self, at: TextRange, expected: Expected, may_start_fix: bool) {
        let last = self.state.report.last_parse_error();
        let Some(error) = last.filter(|it| it.range == at) else { return };
        let so_far = error.fix.pop().map(|(_, text)| text);
        if error.problem == Problem::Unclosed(T!['{']) {
            // If more is lost than the `}`, its place is a guess.
            return;
        }
        let Some(mut text) = so_far.or(may_start_fix.then(String::new)) else { return };
        if let Expected::Token(kind @ (T![')'] | T![']'] | T![>] | T![;] | T![:] | T![,])) =
            expected
        {
            text.push_str(kind.text().unwrap_or_default());
            error.fix.push((at, text));
        }
    }
}

/// Violations.
impl Parser<'_> {
    /// The code in `range`, which must start inside the present list element, breaks a rule.
    #[cold]
    pub(crate) fn violation(&mut self, range: TextRange, problem: impl Into<Problem>) {
        self.report_violation(SyntaxError::new(range, problem));
    }

    /// The same, for an error that has a fix or a second place.
    #[cold]
    pub(crate) fn report_violation(&mut self, error: SyntaxError) {
        if self.state.halt.is_none() {
            self.state.report.violation(error);
        }
    }

    /// A violation if the level lacks this feature.
    #[inline]
    pub(crate) fn require(&mut self, feature: Feature, range: TextRange) {
        if !self.level.has(feature) {
            self.violation(range, Problem::Unavailable(feature, self.level));
        }
    }

    /// A violation that is often caused by another mistake, as `a + b;` is by a lost `=`. Recovery
    /// looks for a better explanation, and the rest of the list element is quiet.
    #[cold]
    pub(crate) fn suspicious_violation(&mut self, error: SyntaxError) {
        if let Mode::Optimistic = self.state.mode {
            self.goes_on_after_error(None);
        }
        if self.state.halt.is_none() {
            if !self.is_quiet() {
                self.state.suspicious_token = Some(self.state.cursor.position());
            }
            self.report_pending_errors_before(self.range().start());
            let start = error.range.start();
            self.state.report.violation(error);
            self.become_quiet(start);
        }
    }

    /// The code from `start` on has a violation that is the usual sign of a lost brace, such as
    /// `private` in a block.
    #[cold]
    pub(crate) fn hint_lost_brace(&mut self, start: Marker) {
        if let Mode::BraceTrial = self.state.mode {
            self.state.fail(start.0, None);
        }
        self.state.report.note_recovery(self.range_from(start).start());
    }
}

/// For lists and recovery.
impl Parser<'_> {
    /// Whether the `Eof` is here with which recovery has cut the list element short.
    #[inline]
    pub(crate) fn at_cut(&self) -> bool {
        self.at(SyntaxKind::Eof)
            && self.token().origin == Origin::Inserted
            && self.state.halt.is_none()
    }

    /// Passes the `Eof` that cut the last element short, if there is one.
    #[inline]
    pub(crate) fn pass_cuts(&mut self) {
        while self.at_cut() {
            // The text is broken here even if the element is whole, so there must be an error.
            if !self.is_quiet() {
                self.missing(Expected::Token(T![;]));
            }
            self.advance();
        }
    }

    /// Reports a parse error in any mode, unless it follows from the last. Returns whether it did.
    pub(crate) fn report_parse_error(&mut self, error: SyntaxError) -> bool {
        // A stray character just before this token is the better explanation.
        self.report_pending_errors_before(self.range().start());
        self.state.report.parse_error(error, self.last_end())
    }

    /// Reports the errors that the lexer and the patches have up to the end of the current token.
    #[cold]
    pub(crate) fn report_pending_errors(&mut self) {
        self.report_pending_errors_before(TextSize::new(u32::MAX));
    }

    #[cold]
    fn report_pending_errors_before(&mut self, offset: TextSize) {
        if self.token().is_irregular {
            self.state.report.note_recovery(self.range().start());
        }
        while let Some(pending) = self.state.cursor.take_pending_error(offset) {
            let last_end = last_end(self.state.cursor.consumed()).unwrap_or_default();
            if pending.is_lexical {
                self.state.report.lexical_error(pending.error);
            } else if !self.state.report.parse_error(pending.error, last_end) {
                self.state.report.drop_last_fix();
            }
        }
    }
}

/// The error for something that is missing after `tokens`. For a bracket, it shows the partner.
pub(crate) fn missing_after(tokens: &[Token], at: TextRange, expected: Expected) -> SyntaxError {
    let (open, close) = match expected {
        Expected::Token(close @ T![')']) => (T!['('], close),
        Expected::Token(close @ T![']']) => (T!['['], close),
        Expected::Token(close @ T!['}']) => (T!['{'], close),
        Expected::Token(close @ T![>]) => (T![<], close),
        _ => return SyntaxError::new(at, Problem::Missing(expected)),
    };
    let is_near =
        |token: &&Token| u32::from(token.range.start()) + OPENER_SEARCH_BYTES > at.start().into();
    let mut depth = 0;
    let opener = tokens.iter().rev().take_while(is_near).find(|token| {
        depth += i32::from(token.kind == close) - i32::from(token.kind == open);
        depth < 0
    });
    match opener {
        Some(opener) => SyntaxError::new(at, Problem::Unclosed(open)).with_related(opener.range),
        None => SyntaxError::new(at, Problem::Missing(expected)),
    }
}
