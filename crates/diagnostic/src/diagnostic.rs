//! What is wrong in a file, in words.

use text_size::TextRange;

use crate::{DiagnosticCode, TextEdit};

/// Something wrong in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub(crate) code: DiagnosticCode,
    pub(crate) range: TextRange,
    pub(crate) message: String,
    pub(crate) label: Option<String>,
    pub(crate) help: Option<String>,
    pub(crate) related: Vec<Related>,
    pub(crate) fix: Option<Fix>,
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
    /// Where the fault is. For something missing, the empty range where it belongs.
    pub fn range(&self) -> TextRange {
        self.range
    }

    /// The kind of fault. Codes are stable between releases; the words are not.
    pub fn code(&self) -> DiagnosticCode {
        self.code
    }

    /// Whether this is an error or a warning.
    pub fn severity(&self) -> Severity {
        self.code.severity()
    }

    /// One line that says what is wrong.
    pub fn message(&self) -> String {
        self.message.clone()
    }

    /// A few words to show under the range, such as what was expected there.
    pub fn label(&self) -> Option<String> {
        self.label.clone()
    }

    /// Advice on what to do, where the message does not make that plain.
    pub fn help(&self) -> Option<String> {
        self.help.clone()
    }

    /// Other places that bear on the fault, such as the brace that is not closed.
    pub fn related(&self) -> Vec<Related> {
        self.related.clone()
    }

    /// The change that mends the fault, where one is clear.
    pub fn fix(&self) -> Option<Fix> {
        self.fix.clone()
    }
}
