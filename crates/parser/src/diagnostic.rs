//! Diagnostics: small data while parsing, put into words only when asked.

mod code;
mod problem;
mod rule;
mod wording;

use text_size::{TextRange, TextSize};

pub use self::code::DiagnosticCode;
pub(crate) use self::problem::{Excerpt, Expected, Problem};
pub(crate) use self::rule::Rule;
use crate::TextEdit;

/// Something wrong in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub(crate) range: TextRange,
    pub(crate) problem: Problem,
    /// A second place, which the problem gives a meaning.
    related: Option<TextRange>,
    /// A range and what should replace it.
    pub(crate) fix: Option<(TextRange, String)>,
}

/// How serious a diagnostic is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// The file is not valid Java.
    Error,
    /// The file is valid, but probably not what was meant.
    Warning,
}

/// Another place that helps to understand a diagnostic.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Related {
    /// The place, in the same file.
    pub range: TextRange,
    /// What is there.
    pub message: String,
}

/// A change that mends a diagnostic.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fix {
    /// What the change does, for a menu.
    pub title: String,
    /// The change.
    pub edit: TextEdit,
}

impl Diagnostic {
    pub(crate) fn new(range: TextRange, problem: impl Into<Problem>) -> Diagnostic {
        Diagnostic { range, problem: problem.into(), related: None, fix: None }
    }

    /// The warning of the constant evaluator. Not part of the stable API.
    #[doc(hidden)]
    pub fn division_by_zero(range: TextRange) -> Diagnostic {
        Diagnostic::new(range, Rule::DivisionByZero)
    }

    pub(crate) fn with_related(self, related: impl Into<Option<TextRange>>) -> Diagnostic {
        Diagnostic { related: related.into(), ..self }
    }

    pub(crate) fn with_fix(self, range: TextRange, text: impl Into<String>) -> Diagnostic {
        Diagnostic { fix: Some((range, text.into())), ..self }
    }

    /// Adds the fix that replaces the diagnostic's own range.
    pub(crate) fn replaced_by(self, text: impl Into<String>) -> Diagnostic {
        let range = self.range;
        self.with_fix(range, text)
    }

    pub(crate) fn is_unclosed_quote(&self) -> bool {
        [Rule::UnclosedString, Rule::UnclosedCharacter].map(Problem::from).contains(&self.problem)
    }

    /// The diagnostic after the text at offset `from` has moved to offset `to`.
    pub(crate) fn moved(&self, from: TextSize, to: TextSize) -> Diagnostic {
        let shift = |range: TextRange| range + to - from;
        Diagnostic {
            range: shift(self.range),
            problem: self.problem.clone(),
            related: self.related.map(shift),
            fix: self.fix.as_ref().map(|(range, text)| (shift(*range), text.clone())),
        }
    }

    /// Where the fault is. For something missing, the empty range where it belongs.
    pub fn range(&self) -> TextRange {
        self.range
    }

    /// The kind of fault. Codes are stable between releases; the words are not.
    pub fn code(&self) -> DiagnosticCode {
        self.problem.code()
    }

    /// Whether this is an error or a warning.
    pub fn severity(&self) -> Severity {
        match self.code() {
            DiagnosticCode::IgnoredText | DiagnosticCode::DivisionByZero => Severity::Warning,
            _ => Severity::Error,
        }
    }

    /// One line that says what is wrong.
    pub fn message(&self) -> String {
        self.problem.message()
    }

    /// Advice on what to do, where the message does not make that plain.
    pub fn help(&self) -> Option<String> {
        self.problem.help()
    }

    /// Other places that bear on the fault, such as the brace that is not closed.
    pub fn related(&self) -> Vec<Related> {
        let related = |range| Related { range, message: self.problem.related_message() };
        self.related.map(related).into_iter().collect()
    }

    /// The change that mends the fault, where one is clear.
    pub fn fix(&self) -> Option<Fix> {
        let (range, text) = self.fix.as_ref()?;
        let title = self.problem.fix_title(*range, text);
        Some(Fix { title, edit: TextEdit::replace(*range, text) })
    }
}
