//! What a parse leaves beside its tree.

use text_size::TextSize;

use crate::LanguageLevel;
use crate::diagnostic::{Diagnostic, Rule};
use crate::limits::MAX_SHOWN_DIAGNOSTICS;
use crate::recovery::Brace;
use crate::reuse::Body;

/// How much work a parse took, for tests and tuning.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseWork {
    /// The bytes that the lexer read. Text that recovery read again counts again.
    pub bytes_lexed: usize,
    /// The bytes covered by nodes that were taken from the old tree.
    pub bytes_reused: usize,
}

/// The diagnostics of a parse, and what the next one needs in order to reuse its nodes.
#[derive(Clone)]
pub struct Record {
    /// The level that the text was read at.
    pub level: LanguageLevel,
    /// What the parse cost.
    pub work: ParseWork,
    pub(crate) text_len: usize,
    /// Sorted by position, as the other lists here are.
    pub(crate) diagnostics: Vec<Diagnostic>,
    /// The first diagnostics and a notice, if there are too many to show.
    pub(crate) abridged: Option<Vec<Diagnostic>>,
    /// No node around one of these offsets may be reused.
    pub(crate) fragile: Vec<TextSize>,
    pub(crate) bodies: Vec<Body>,
    pub(crate) braces: Vec<Brace>,
    /// At least the depth of the tree.
    pub(crate) height: u32,
    /// Whether the lists here are complete, and the tree is clear of the limits.
    pub(crate) is_reusable: bool,
}

impl Record {
    pub(crate) fn new(
        text: &str,
        level: LanguageLevel,
        mut diagnostics: Vec<Diagnostic>,
    ) -> Record {
        diagnostics.sort_by_key(|it| (it.range.start(), it.range.end()));
        diagnostics.dedup();
        let abridged = diagnostics.get(MAX_SHOWN_DIAGNOSTICS).map(|first_hidden| {
            let notice = Diagnostic::new(first_hidden.range, Rule::TooManyErrors);
            diagnostics[..MAX_SHOWN_DIAGNOSTICS].iter().cloned().chain([notice]).collect()
        });
        Record {
            level,
            work: ParseWork::default(),
            text_len: text.len(),
            diagnostics,
            abridged,
            fragile: Vec::new(),
            bodies: Vec::new(),
            braces: Vec::new(),
            height: 0,
            is_reusable: false,
        }
    }

    /// The diagnostics to show, sorted by position.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        self.abridged.as_deref().unwrap_or(&self.diagnostics)
    }
}
