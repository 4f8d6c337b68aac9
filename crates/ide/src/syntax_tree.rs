//! The tree of a file, as data and as text.

use nova_java_db::FileId;
use nova_java_syntax::{Parse, debug_tree};
use triomphe::Arc;

use crate::{Analysis, QueryResult};

impl Analysis {
    /// The file's tree and syntax diagnostics. They stay valid after the host changes.
    pub fn parse(&self, file: FileId) -> QueryResult<Arc<Parse>> {
        self.query(|db| Ok(db.parse(file)?))
    }

    /// The file's tree as indented text, one node or token a line.
    pub fn syntax_tree(&self, file: FileId) -> QueryResult<String> {
        Ok(debug_tree(&self.parse(file)?.syntax()))
    }
}
