//! Parses a whole file with some braces patched, to see how far that gets.

use text_size::TextSize;

use crate::cursor::Patch;
use crate::grammar::{self, Input};
use crate::parser::{Drive, ErrorKind, Halt, Mode};

pub(super) const NO_FAILURE: TextSize = TextSize::new(u32::MAX);

/// How far a parse of the file got.
#[derive(Clone, Copy)]
pub(super) struct Outcome {
    /// The start of the token at which it failed.
    pub(super) failure: TextSize,
    /// The start of the innermost list element around that token.
    pub(super) element: TextSize,
    /// The first method or field after the end of a class, which may have been closed too early.
    pub(super) stranded_member: Option<TextSize>,
    pub(super) has_violations: bool,
}

impl Outcome {
    /// Where the first sign of a wrong brace is.
    pub(super) fn progress(self) -> TextSize {
        self.stranded_member.map_or(self.failure, |member| member.min(self.failure))
    }

    pub(super) fn of(input: Input<'_>, patches: &[Patch], bytes_lexed: &mut usize) -> Outcome {
        let mut p = input.parser(Mode::BraceTrial);
        *p.state_mut().cursor.patches_mut() = patches.to_vec().into();
        let stranded_member = grammar::whole_text(&mut p, input.entry).stranded_member();
        let state = p.state();
        *bytes_lexed += state.cursor.bytes_lexed();
        // A reused node does not tell the kind of its errors, but has no parse errors.
        let has_violations =
            state.report.errors().iter().any(|(kind, _)| *kind != ErrorKind::Parse);
        let (failure, element) = match state.halt {
            Some(Halt::Failed(failure)) => (state.start_of(failure.token), failure.element_start),
            Some(_) => (0.into(), None),
            None => (NO_FAILURE, None),
        };
        Outcome { failure, element: element.unwrap_or(failure), stranded_member, has_violations }
    }
}
