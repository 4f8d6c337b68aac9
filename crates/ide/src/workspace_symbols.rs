//! Fuzzy search among the types and members of all files.

use nova_java_db::FileId;
use nova_java_syntax::TextRange;
use nova_java_typeck::{Modifiers, search_symbols};

use crate::{Analysis, QueryResult, SymbolKind};

/// A type or member that a search found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WorkspaceSymbol {
    /// Its simple name.
    pub name: String,
    /// What it is.
    pub kind: SymbolKind,
    /// The qualified name of the type or package that holds it; empty in the unnamed package.
    pub container: String,
    /// The file that declares it.
    pub file: FileId,
    /// The declared name.
    pub name_range: TextRange,
    /// Whether it is deprecated.
    pub is_deprecated: bool,
}

impl Analysis {
    /// The best `limit` types, methods and fields whose names hold the characters of `query` in
    /// order, whatever their case. Whole names come first, then prefixes, then initials (`AIOOBE`).
    pub fn workspace_symbols(
        &self,
        query: &str,
        limit: usize,
    ) -> QueryResult<Vec<WorkspaceSymbol>> {
        self.query(|db| {
            let found = search_symbols(db, query, limit).into_iter().map(|it| WorkspaceSymbol {
                name: it.name.to_string(),
                kind: it.kind,
                container: it.container.to_string(),
                file: it.declaration.file.id(db),
                name_range: it.declaration.name_range,
                is_deprecated: it.modifiers.contains(Modifiers::DEPRECATED),
            });
            Ok(found.collect())
        })
    }
}
