//! How grammar rules say that something is wrong.

use text_size::{TextRange, TextSize};

use super::{Halt, Mode, Parser};
use crate::diagnostic::{Excerpt, Expected, Problem, SyntaxError};
use crate::input::{Origin, Token, last_end};
use crate::level::Feature;
use crate::report::Class;
use crate::{SyntaxKind, T};

/// How far back the opening bracket is sought that a missing one would close.
const OPENER_SEARCH_BYTES: u32 = 4096;

/// The first token that did not fit the grammar.
#[derive(Clone, Copy)]
pub(crate) struct Failure {
    pub(crate) token: usize,
    pub(crate) expected: Option<Expected>,
    /// The start of the innermost list element that it is in.
    pub(crate) element_start: Option<TextSize>,
}

impl Parser<'_> {
    #[inline]
    pub(crate) fn expect(&mut self, kind: SyntaxKind) -> bool {
        let is_there = self.eat(kind);
        if !is_there {
            self.missing(Expected::Token(kind));
        }
        is_there
    }

    /// A slip: something should come before the current token.
    #[cold]
    pub(crate) fn missing(&mut self, expected: Expected) {
        if !self.tolerates_slip(Some(expected)) {
            return;
        }
        if self.token().origin == Origin::Unpaired {
            return self.unexpected();
        }
        let at = TextRange::empty(self.last_end());
        // Before a `;`, `)` or `{`, what is missing may belong anywhere earlier in the line.
        let is_lenient = self.is_lenient() && matches!(self.current(), T!['}'] | SyntaxKind::Eof);
        let is_sound = !self.report.has_own_fault();
        let is_reported = if self.report.state.is_quiet {
            self.report_slip(SyntaxError::new(at, Problem::Missing(expected)))
        } else {
            self.report_slip(missing(&self.input.tokens[..self.position], at, expected))
        };
        if is_lenient {
            self.extend_fix(at, expected, is_reported && is_sound);
        } else if !is_reported {
            self.report.doubt_last_fix();
        }
    }

    /// Where an element is cut short, the fix is all the closing punctuation that it lacks.
    fn extend_fix(&mut self, at: TextRange, expected: Expected, is_first: bool) {
        let last = self.report.entries.last_mut();
        let Some((Class::Slip, diagnostic)) = last.filter(|(_, it)| it.range == at) else { return };
        let so_far = diagnostic.fix.pop().map(|(_, text)| text);
        if diagnostic.problem == Problem::Unclosed(T!['{']) {
            // A `}` that is lost together with more is no clear case.
            return;
        }
        let Some(mut text) = so_far.or(is_first.then(String::new)) else { return };
        if let Expected::Token(kind @ (T![')'] | T![']'] | T![>] | T![;] | T![:] | T![,])) =
            expected
        {
            text.push_str(kind.text().unwrap_or_default());
            diagnostic.fix.push((at, text));
        }
    }

    /// A slip: the current token cannot stand here.
    #[cold]
    pub(crate) fn unexpected(&mut self) {
        let problem = match self.token() {
            Token { origin: Origin::Unpaired, lexed: T!['{'], .. } => Problem::Unclosed(T!['{']),
            Token { lexed: kind @ (T!['}'] | T![')'] | T![']']), .. } => Problem::Unopened(*kind),
            _ => Problem::Unexpected(Excerpt::new(self.token_text())),
        };
        self.slip(self.range(), problem);
    }

    /// Any other slip, found at the current token.
    #[cold]
    pub(crate) fn slip(&mut self, range: TextRange, problem: impl Into<Problem>) {
        if self.tolerates_slip(None) && !self.report_slip(SyntaxError::new(range, problem)) {
            self.report.doubt_last_fix();
        }
    }

    fn tolerates_slip(&mut self, expected: Option<Expected>) -> bool {
        if self.mode != Mode::Tolerant && !(expected.is_some() && self.is_lenient()) {
            self.stop(Halt::Failed(Failure {
                token: self.position,
                expected,
                element_start: None,
            }));
        }
        self.halt.is_none()
    }

    /// Whether recovery has cut the element short here, so that the rest of it may be missing.
    fn is_lenient(&self) -> bool {
        self.at_cut() || self.lenient_at.contains(&self.range().start())
    }

    #[inline]
    pub(crate) fn at_cut(&self) -> bool {
        self.at(SyntaxKind::Eof) && self.token().origin == Origin::Assumed && self.halt.is_none()
    }

    /// Passes the mark that cut the last element short.
    #[inline]
    pub(crate) fn cross_cuts(&mut self) {
        while self.at_cut() {
            self.cross_cut();
        }
    }

    /// A cut never passes in silence, even if the element before it is whole.
    #[cold]
    fn cross_cut(&mut self) {
        if !self.report.state.is_quiet {
            self.missing(Expected::Token(T![;]));
        }
        self.advance();
    }

    pub(crate) fn report_slip(&mut self, diagnostic: SyntaxError) -> bool {
        // A stray character just before this token explains the slip better.
        self.report_notes(self.range().start());
        self.report.slip(diagnostic, self.last_end())
    }

    /// Reports all that is noted on the current token.
    #[cold]
    pub(crate) fn report_all_notes(&mut self) {
        self.report_notes(TextSize::new(u32::MAX));
    }

    /// Reports what is noted on the current token, as far as it starts before `offset`.
    #[cold]
    fn report_notes(&mut self, offset: TextSize) {
        if self.token().is_irregular {
            self.report.mark_fragile(self.range().start());
        }
        let position = self.position;
        while let Some(note) = self
            .input
            .notes
            .pop_front_if(|note| note.token <= position && note.diagnostic.range.start() < offset)
        {
            if note.is_lexical {
                self.report.lexical(note.diagnostic);
            } else {
                let last_end = last_end(&self.input.tokens[..position]);
                if !self.report.slip(note.diagnostic, last_end.unwrap_or_default()) {
                    self.report.doubt_last_fix();
                }
            }
        }
    }

    /// A well-formed tree that breaks a rule. The range must start inside the list element.
    #[cold]
    pub(crate) fn fault(&mut self, range: TextRange, problem: impl Into<Problem>) {
        self.report_fault(SyntaxError::new(range, problem));
    }

    #[cold]
    pub(crate) fn report_fault(&mut self, diagnostic: SyntaxError) {
        if self.halt.is_none() {
            self.report.fault(diagnostic);
        }
    }

    /// A fault that is often the sign of a slip, so that what follows it may be an echo.
    #[cold]
    pub(crate) fn suspect(&mut self, diagnostic: SyntaxError) {
        if self.mode == Mode::Optimistic {
            self.tolerates_slip(None);
        }
        if self.halt.is_none() {
            if !self.report.state.is_quiet {
                self.suspected = Some(self.position);
            }
            // If a slip lies just before the current token, that is the one.
            self.report_notes(self.range().start());
            self.report.suspect(diagnostic);
        }
    }

    /// Notes that the code from `start` on has a violation that is the usual sign of a lost brace.
    #[cold]
    pub(crate) fn brace_symptom(&mut self, start: super::Marker) {
        if self.mode == Mode::BraceTrial {
            self.stop(Halt::Failed(Failure {
                token: start.0,
                expected: None,
                element_start: None,
            }));
        }
        self.report.mark_fragile(self.range_from(start).start());
    }

    /// A fault, if the level lacks this feature.
    #[inline]
    pub(crate) fn require(&mut self, feature: Feature, range: TextRange) {
        if !self.level.has(feature) {
            self.fault(range, Problem::Unavailable(feature, self.level));
        }
    }
}

/// The diagnostic for something missing after the tokens `before`.
pub(crate) fn missing(before: &[Token], at: TextRange, expected: Expected) -> SyntaxError {
    let (open, close) = match expected {
        Expected::Token(close @ T![')']) => (T!['('], close),
        Expected::Token(close @ T![']']) => (T!['['], close),
        Expected::Token(close @ T!['}']) => (T!['{'], close),
        Expected::Token(close @ T![>]) => (T![<], close),
        _ => return SyntaxError::new(at, Problem::Missing(expected)),
    };
    let mut depth = 0_usize;
    let is_near =
        |token: &&Token| u32::from(token.range.start()) + OPENER_SEARCH_BYTES > at.start().into();
    let opener = before.iter().rev().take_while(is_near).find(|token| {
        depth += usize::from(token.kind == close);
        token.kind == open && depth.checked_sub(1).map(|outer| depth = outer).is_none()
    });
    match opener {
        Some(opener) => SyntaxError::new(at, Problem::Unclosed(open)).with_related(opener.range),
        None => SyntaxError::new(at, Problem::Missing(expected)),
    }
}
