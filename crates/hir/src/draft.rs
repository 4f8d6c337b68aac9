//! Another text for a file, lowered outside salsa, so that an edit can be tried on a snapshot.

use nova_java_db::{Db, File, FlatTree};
use nova_java_syntax::Diagnostic;

use crate::{ItemTree, LoweredBody, bodies, lower};

/// What a file would declare and do if it had another text.
///
/// Its classes keep their ids. The index does not learn of it, so the text must declare the same
/// top-level classes as the file.
#[derive(Debug)]
pub struct Draft {
    /// The file that it stands in for.
    pub file: File,
    /// The text.
    pub text: String,
    /// The declarations.
    pub items: ItemTree,
    /// The bodies, and the syntax errors and warnings.
    pub parsed: (Vec<LoweredBody>, Vec<Diagnostic>),
}

impl Draft {
    /// Parses and lowers `text` at the level of `file`.
    pub fn new(db: &Db, file: File, text: String) -> Draft {
        let tree = FlatTree::parse(&text, file.level(db));
        let items = lower::file(db, file, &text, &tree);
        let bodies =
            bodies::bodies_of(&lower::Source::new(db, file, &text, &tree), &items, &tree, |_| true);
        Draft { file, text, items, parsed: (bodies, tree.diagnostics().to_vec()) }
    }
}
