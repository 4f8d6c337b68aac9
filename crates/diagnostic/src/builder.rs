//! How a layer of Nova makes a diagnostic.

use text_size::TextRange;

use crate::{Diagnostic, DiagnosticCode, Fix, Related, TextEdit};

/// Puts a [`Diagnostic`] together. Its severity follows from its code.
///
/// ```
/// # use nova_java_diagnostic::{DiagnosticBuilder, DiagnosticCode, Severity, TextEdit};
/// # use text_size::TextRange;
/// let text = "final final int a;";
/// let (first, second) = (TextRange::new(0.into(), 5.into()), TextRange::new(6.into(), 11.into()));
/// let diagnostic =
///     DiagnosticBuilder::new(DiagnosticCode::InvalidModifier, second, "`final` is repeated".into())
///         .label("the second".into())
///         .related(first, "the first".into())
///         .fix("Remove it".into(), TextEdit::delete(TextRange::new(5.into(), 11.into())))
///         .build();
/// assert_eq!(diagnostic.severity(), Severity::Error);
/// assert_eq!(diagnostic.label().as_deref(), Some("the second"));
/// assert_eq!(diagnostic.related()[0].range, first);
/// assert_eq!(diagnostic.fix().unwrap().edit.apply(text)?, "final int a;");
/// # Ok::<(), nova_java_diagnostic::EditError>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct DiagnosticBuilder(Diagnostic);

impl DiagnosticBuilder {
    /// Starts a diagnostic. The message is one line that says what is wrong.
    pub fn new(code: DiagnosticCode, range: TextRange, message: String) -> DiagnosticBuilder {
        let (label, help, related, fix) = (None, None, Vec::new(), None);
        DiagnosticBuilder(Diagnostic { code, range, message, label, help, related, fix })
    }

    /// Sets the words that stand under the primary range.
    pub fn label(mut self, label: String) -> DiagnosticBuilder {
        self.0.label = Some(label);
        self
    }

    /// Sets the advice on what to do.
    pub fn help(mut self, help: String) -> DiagnosticBuilder {
        self.0.help = Some(help);
        self
    }

    /// Adds another place in the same file, and says what is there.
    pub fn related(mut self, range: TextRange, message: String) -> DiagnosticBuilder {
        self.0.related.push(Related { range, message });
        self
    }

    /// Sets the fix. Offer one only where it is the one reasonable reading of the code.
    pub fn fix(mut self, title: String, edit: TextEdit) -> DiagnosticBuilder {
        self.0.fix = Some(Fix { title, edit });
        self
    }

    /// The finished diagnostic.
    pub fn build(self) -> Diagnostic {
        self.0
    }
}
