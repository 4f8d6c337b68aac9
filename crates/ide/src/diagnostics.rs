//! Errors and warnings.

use nova_java_db::FileId;
use nova_java_diagnostic::Diagnostic;
use nova_java_typeck::{Bug, Semantics};

use crate::{Analysis, QueryResult};

impl Analysis {
    /// The syntax errors and warnings of a file, by position. After an edit this costs no more than
    /// the reparse, so it can be asked on every keystroke.
    pub fn diagnostics(&self, file: FileId) -> QueryResult<Vec<Diagnostic>> {
        Ok(self.parse(file)?.diagnostics().to_vec())
    }

    /// The compile errors and warnings that take the meaning of names to find, by position. After an
    /// edit in a body, only that body is checked again. This may need the index.
    ///
    /// ```
    /// use nova_java_ide::{AnalysisHost, Change, DiagnosticCode};
    ///
    /// let mut host = AnalysisHost::new();
    /// let file = host.apply(Change::Add("class A { int size = \"3\"; }".into(), Default::default()))?;
    /// let found = host.analysis().semantic_diagnostics(file)?;
    /// assert_eq!(found[0].code(), DiagnosticCode::MismatchedTypes);
    /// assert_eq!(found[0].message(), "expected `int`, found `String`");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn semantic_diagnostics(&self, file: FileId) -> QueryResult<Vec<Diagnostic>> {
        self.parse(file)?;
        self.semantics(file, |semantics| Ok(semantics.diagnostics()))
    }

    /// All diagnostics of many files, those of syntax too, found on all cores. No tree is kept.
    ///
    /// `deliver` is called on this thread for each file, in order. A bug in Nova costs only the
    /// answer for one file.
    pub fn check_files(
        &self,
        files: &[FileId],
        deliver: impl FnMut(FileId, Result<Vec<Diagnostic>, Bug>),
    ) -> QueryResult<()> {
        let check = |semantics: &Semantics<'_>| {
            let mut all = [semantics.syntax_diagnostics(), semantics.diagnostics()].concat();
            all.sort_by_key(|it| it.range().start());
            all
        };
        self.in_batch(files, check, deliver)
    }
}
