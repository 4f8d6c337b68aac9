//! Collects errors, so that one mistake is reported once.
//!
//! A list element, such as a statement, reports only its first parse error. After that it is
//! *quiet*: its other errors are most likely caused by the first, and are dropped.

use text_size::TextSize;

use crate::DiagnosticCode as Code;
use crate::diagnostic::SyntaxError;
use crate::limits::MAX_KEPT_DIAGNOSTICS;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum ErrorKind {
    /// From the lexer, or about the release. It is true whatever else is broken.
    Certain,
    /// The tokens do not fit the grammar, as in `int a = ;`.
    Parse,
    /// They fit, but break a rule of the language, as in `void a;`.
    Violation,
}

#[derive(Default)]
pub(crate) struct Report {
    errors: Vec<(ErrorKind, SyntaxError)>,
    /// Offsets such that no node around one may be reused after an edit.
    unreusable: Vec<TextSize>,
    status: Status,
}

#[derive(Clone, Copy, Default)]
struct Status {
    is_quiet: bool,
    /// How often [`Report::note_recovery`] has been called.
    recoveries: u32,
    /// Whether errors were dropped because there are too many.
    has_overflowed: bool,
    /// The index of the first error of the present element.
    first_own_error: usize,
    last_parse_error_end: Option<TextSize>,
}

#[derive(Clone, Copy)]
pub(super) struct Checkpoint {
    errors: usize,
    unreusable: usize,
    status: Status,
}

impl Report {
    #[inline]
    pub(super) fn checkpoint(&self) -> Checkpoint {
        let (errors, unreusable) = (self.errors.len(), self.unreusable.len());
        Checkpoint { errors, unreusable, status: self.status }
    }

    pub(super) fn rewind(&mut self, checkpoint: Checkpoint) {
        self.errors.truncate(checkpoint.errors);
        self.unreusable.truncate(checkpoint.unreusable);
        self.status = checkpoint.status;
    }

    /// Starts a stretch of code that may report one parse error, unless it `is_quiet` at once.
    #[inline]
    pub(crate) fn begin(&mut self, is_quiet: bool) {
        self.status.is_quiet = is_quiet;
        self.status.first_own_error = self.errors.len();
    }

    #[inline]
    pub(crate) fn is_quiet(&self) -> bool {
        self.status.is_quiet
    }

    /// Lets the present element report errors again, since a repair has dealt with its first.
    pub(crate) fn end_quiet(&mut self) {
        self.status.is_quiet = false;
    }

    /// Forbids the reuse of the nodes around `offset`.
    pub(crate) fn forbid_reuse(&mut self, offset: TextSize) {
        self.unreusable.push(offset);
    }

    /// Notes that the parse at `offset` depends on more than the tokens there, as after an error.
    /// The list elements that are being parsed cannot be reused, even if they end before `offset`.
    pub(crate) fn note_recovery(&mut self, offset: TextSize) {
        self.status.recoveries += 1;
        if self.unreusable.last() != Some(&offset) {
            self.unreusable.push(offset);
        }
    }

    /// A count that has grown if [`note_recovery`](Self::note_recovery) was called meanwhile.
    #[inline]
    pub(crate) fn recoveries(&self) -> u32 {
        self.status.recoveries
    }

    pub(super) fn lexical_error(&mut self, error: SyntaxError) {
        self.note_recovery(error.range.start());
        let hides_tokens = !matches!(
            error.code(),
            Code::InvalidEscape
                | Code::InvalidNumber
                | Code::FeatureUnavailable
                | Code::IgnoredText
        );
        if hides_tokens {
            self.become_quiet(error.range.end());
        }
        self.push(ErrorKind::Certain, error);
    }

    /// Reports a parse error, and returns whether it did. It does not if the element is quiet, or
    /// if no token has been consumed since the last one.
    pub(super) fn parse_error(&mut self, error: SyntaxError, last_token_end: TextSize) -> bool {
        self.note_recovery(error.range.start());
        let is_adjacent = self.status.last_parse_error_end.is_some_and(|end| end >= last_token_end);
        let is_follow_on = self.status.is_quiet || is_adjacent;
        self.become_quiet(error.range.end());
        !is_follow_on && self.push(ErrorKind::Parse, error)
    }

    pub(super) fn violation(&mut self, error: SyntaxError) {
        if matches!(error.code(), Code::FeatureUnavailable | Code::PreviewDisabled) {
            self.push(ErrorKind::Certain, error);
        } else if self.status.is_quiet {
            self.note_recovery(error.range.start());
        } else {
            self.push(ErrorKind::Violation, error);
        }
    }

    /// Drops the violations of the present element, which its parse error has likely caused.
    fn become_quiet(&mut self, error_end: TextSize) {
        self.status.is_quiet = true;
        self.status.last_parse_error_end = self.status.last_parse_error_end.max(Some(error_end));
        let own = self.status.first_own_error.min(self.errors.len())..;
        let dropped = self.errors.extract_if(own, |(kind, _)| *kind == ErrorKind::Violation);
        self.unreusable.extend(dropped.map(|(_, error)| error.range.start()));
        self.status.first_own_error = self.errors.len();
    }

    /// Adds an error as it is. Returns whether there was room for it.
    pub(crate) fn push(&mut self, kind: ErrorKind, error: SyntaxError) -> bool {
        let has_room = self.errors.len() < MAX_KEPT_DIAGNOSTICS;
        if has_room {
            self.errors.push((kind, error));
        }
        self.status.has_overflowed |= !has_room;
        has_room
    }

    /// The last error, if it is a parse error.
    pub(super) fn last_parse_error(&mut self) -> Option<&mut SyntaxError> {
        self.errors.last_mut().filter(|(kind, _)| *kind == ErrorKind::Parse).map(|(_, error)| error)
    }

    /// Drops the fix of the last parse error. An error that follows from it shows that the code
    /// would still be broken after the fix, which is therefore a guess.
    pub(super) fn drop_last_fix(&mut self) {
        if let Some(error) = self.last_parse_error() {
            error.fix.clear();
        }
    }

    pub(super) fn has_own_violation(&self) -> bool {
        let mut own = self.errors.iter().skip(self.status.first_own_error);
        own.any(|(kind, _)| *kind == ErrorKind::Violation)
    }

    pub(crate) fn errors(&self) -> &[(ErrorKind, SyntaxError)] {
        &self.errors
    }

    pub(crate) fn error_mut(&mut self, index: usize) -> &mut SyntaxError {
        &mut self.errors[index].1
    }

    pub(crate) fn violations(&self) -> impl Iterator<Item = &SyntaxError> {
        self.errors.iter().filter(|(kind, _)| *kind == ErrorKind::Violation).map(|(_, error)| error)
    }

    pub(crate) fn has_overflowed(&self) -> bool {
        self.status.has_overflowed
    }

    /// The errors, and in order the offsets around which no node may be reused.
    pub(crate) fn finish(mut self) -> (Vec<SyntaxError>, Vec<TextSize>) {
        self.unreusable.sort_unstable();
        (self.errors.into_iter().map(|(_, error)| error).collect(), self.unreusable)
    }
}
