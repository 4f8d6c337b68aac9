//! Collects diagnostics, and keeps one slip from being reported twice.

use text_size::TextSize;

use crate::DiagnosticCode as Code;
use crate::diagnostic::SyntaxError;
use crate::limits::MAX_KEPT_DIAGNOSTICS;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Class {
    /// From the lexer, or about the release. These are true whatever else is broken.
    Certain,
    /// The tokens do not fit the grammar.
    Slip,
    /// A well-formed tree breaks a rule. Beside a slip, this is more likely an echo of it.
    Fault,
}

#[derive(Default)]
pub(crate) struct Report {
    pub(crate) entries: Vec<(Class, SyntaxError)>,
    /// Offsets such that no node around one may be reused.
    pub(crate) fragile: Vec<TextSize>,
    pub(crate) state: State,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct State {
    /// Whether the present list element has had its slip.
    pub(crate) is_quiet: bool,
    /// Counts everything that makes the enclosing elements unfit for reuse.
    pub(crate) irregularities: u32,
    pub(crate) has_overflowed: bool,
    /// The entries from here on belong to the present element.
    own_from: usize,
    last_slip_end: Option<TextSize>,
}

#[derive(Clone, Copy)]
pub(crate) struct Checkpoint {
    entries: usize,
    fragile: usize,
    state: State,
}

impl Report {
    #[inline]
    pub(crate) fn checkpoint(&self) -> Checkpoint {
        Checkpoint { entries: self.entries.len(), fragile: self.fragile.len(), state: self.state }
    }

    pub(crate) fn rewind(&mut self, checkpoint: Checkpoint) {
        self.entries.truncate(checkpoint.entries);
        self.fragile.truncate(checkpoint.fragile);
        self.state = checkpoint.state;
    }

    /// Starts a stretch of code that may have one slip of its own, unless it `is_quiet`.
    #[inline]
    pub(crate) fn begin(&mut self, is_quiet: bool) {
        self.state.is_quiet = is_quiet;
        self.state.own_from = self.entries.len();
    }

    pub(crate) fn mark_fragile(&mut self, offset: TextSize) {
        self.state.irregularities += 1;
        if self.fragile.last() != Some(&offset) {
            self.fragile.push(offset);
        }
    }

    pub(crate) fn lexical(&mut self, diagnostic: SyntaxError) {
        self.mark_fragile(diagnostic.range.start());
        let hides_tokens = !matches!(
            diagnostic.code(),
            Code::InvalidEscape
                | Code::InvalidNumber
                | Code::FeatureUnavailable
                | Code::IgnoredText
        );
        if hides_tokens {
            self.hush(diagnostic.range.end());
        }
        self.push(Class::Certain, diagnostic);
    }

    /// Reports a slip, unless it echoes the last one. Returns whether it was reported.
    pub(crate) fn slip(&mut self, diagnostic: SyntaxError, last_token_end: TextSize) -> bool {
        self.mark_fragile(diagnostic.range.start());
        let is_adjacent = self.state.last_slip_end.is_some_and(|end| end >= last_token_end);
        let is_echo = self.state.is_quiet || is_adjacent;
        self.hush(diagnostic.range.end());
        !is_echo && self.push(Class::Slip, diagnostic)
    }

    /// Drops the fix of the last parse error. An error that follows from it shows that the code
    /// would still be broken after the fix, which is therefore a guess.
    pub(crate) fn doubt_last_fix(&mut self) {
        if let Some((Class::Slip, error)) = self.entries.last_mut() {
            error.fix.clear();
        }
    }

    /// Whether the present element has a violation.
    pub(crate) fn has_own_fault(&self) -> bool {
        self.entries.iter().skip(self.state.own_from).any(|(class, _)| *class == Class::Fault)
    }

    pub(crate) fn fault(&mut self, diagnostic: SyntaxError) {
        if matches!(diagnostic.code(), Code::FeatureUnavailable | Code::PreviewDisabled) {
            self.push(Class::Certain, diagnostic);
        } else if self.state.is_quiet {
            self.mark_fragile(diagnostic.range.start());
        } else {
            self.push(Class::Fault, diagnostic);
        }
    }

    pub(crate) fn suspect(&mut self, diagnostic: SyntaxError) {
        self.mark_fragile(diagnostic.range.start());
        self.fault(diagnostic);
        self.begin(true);
    }

    /// Withdraws the present element's faults, and silences it from here on.
    fn hush(&mut self, slip_end: TextSize) {
        self.state.is_quiet = true;
        self.state.last_slip_end = self.state.last_slip_end.max(Some(slip_end));
        let own = self.state.own_from.min(self.entries.len())..;
        let withdrawn = self.entries.extract_if(own, |(class, _)| *class == Class::Fault);
        self.fragile.extend(withdrawn.map(|(_, diagnostic)| diagnostic.range.start()));
        self.state.own_from = self.entries.len();
    }

    pub(crate) fn push(&mut self, class: Class, diagnostic: SyntaxError) -> bool {
        let has_room = self.entries.len() < MAX_KEPT_DIAGNOSTICS;
        if has_room {
            self.entries.push((class, diagnostic));
        }
        self.state.has_overflowed |= !has_room;
        has_room
    }
}
