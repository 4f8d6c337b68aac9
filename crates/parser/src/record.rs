//! What a parse leaves beside its tree.

use text_size::{TextRange, TextSize};

use crate::DiagnosticCode::{InvalidEscape, InvalidLiteral, InvalidNumber};
use crate::brace::Braces;
use crate::diagnostic::{Rule, SyntaxError};
use crate::limits::MAX_SHOWN_DIAGNOSTICS;
use crate::list::Body;
use crate::{Diagnostic, LanguageLevel, layout};

/// How much work a parse took, for tests and tuning.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseWork {
    /// The bytes that the lexer read. Text that recovery read again counts again.
    pub bytes_lexed: usize,
    /// The bytes covered by nodes and comments that were taken from the old tree.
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
    pub(crate) diagnostics: Vec<SyntaxError>,
    /// Those of them to show. The rest are kept, since an edit may bring them out.
    pub(crate) shown: Vec<Diagnostic>,
    /// No node around one of these offsets may be reused.
    pub(crate) unreusable: Vec<TextSize>,
    pub(crate) bodies: Vec<Body>,
    pub(crate) braces: Braces,
    /// At least the depth of the tree.
    pub(crate) height: u32,
    /// Whether the lists here are complete, and the tree is clear of the limits.
    pub(crate) is_reusable: bool,
}

impl Record {
    pub(crate) fn new(
        text: &str,
        level: LanguageLevel,
        mut diagnostics: Vec<SyntaxError>,
    ) -> Record {
        diagnostics.sort_by_key(|it| (it.range.start(), it.range.end()));
        diagnostics.dedup();
        Record {
            level,
            work: ParseWork::default(),
            text_len: text.len(),
            shown: shown(text, &diagnostics),
            diagnostics,
            unreusable: Vec::new(),
            bodies: Vec::new(),
            braces: Braces::default(),
            height: 0,
            is_reusable: false,
        }
    }

    /// The diagnostics to show, sorted by position.
    pub fn shown(&self) -> &[Diagnostic] {
        &self.shown
    }
}

/// Leaves out the errors that an unclosed quote has caused, and puts a notice in the place of too many.
fn shown(text: &str, diagnostics: &[SyntaxError]) -> Vec<Diagnostic> {
    let mut shown: Vec<SyntaxError> = Vec::new();
    for diagnostic in diagnostics {
        if diagnostic.is_unclosed_quote() {
            // It has hidden the end of its statement, so the errors in the start of that are not real.
            let quote = diagnostic.range.start();
            let line = &text[TextRange::new(layout::line_start(text, quote), quote)];
            let start = quote - TextSize::of(line.rsplit([';', '{', '}']).next().unwrap_or(line));
            let is_in_literal =
                |code| matches!(code, InvalidEscape | InvalidLiteral | InvalidNumber);
            shown.retain(|it| it.range.start() < start || is_in_literal(it.code()));
        }
        if shown.len() == MAX_SHOWN_DIAGNOSTICS {
            shown.push(SyntaxError::new(diagnostic.range, Rule::TooManyErrors));
            break;
        }
        shown.push(diagnostic.clone());
    }
    shown.iter().map(SyntaxError::to_diagnostic).collect()
}
