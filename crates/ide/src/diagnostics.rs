//! Errors and warnings.

use nova_java_db::FileId;
use nova_java_diagnostic::{Diagnostic, DiagnosticBuilder, DiagnosticCode};
use nova_java_syntax::TextRange;

use crate::{Analysis, QueryResult};

impl Analysis {
    /// The syntax errors and warnings of a file, by position. After an edit this costs no more than
    /// the reparse, so it can be asked on every keystroke.
    pub fn diagnostics(&self, file: FileId) -> QueryResult<Vec<Diagnostic>> {
        Ok(self.parse(file)?.diagnostics().to_vec())
    }

    /// The warnings that take the meaning of names to find, by position: division by a constant
    /// zero. This reads the whole file and may need the index, so ask when typing pauses.
    pub fn semantic_diagnostics(&self, file: FileId) -> QueryResult<Vec<Diagnostic>> {
        self.query(|_| {
            let divisors = self.resolver(file)?.divisions_by_zero();
            Ok(divisors.into_iter().map(division_by_zero).collect())
        })
    }
}

fn division_by_zero(divisor: TextRange) -> Diagnostic {
    DiagnosticBuilder::new(DiagnosticCode::DivisionByZero, divisor, "division by zero".to_owned())
        .help("this throws an `ArithmeticException` when it runs".to_owned())
        .build()
}
