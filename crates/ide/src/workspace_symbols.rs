//! Fuzzy search among the types and members of all files.

use nova_java_db::{FileId, Symbol};
use nova_java_syntax::TextRange;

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
    /// Whether it has `@Deprecated`.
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
        let convert = |Symbol { name, container, definition, .. }| WorkspaceSymbol {
            name,
            kind: SymbolKind::of(definition.kind),
            container: container.unwrap_or_default(),
            file: definition.file,
            name_range: definition.name_range,
            is_deprecated: definition.is_deprecated,
        };
        self.query(|db| Ok(db.search_symbols(query, limit).into_iter().map(convert).collect()))
    }
}
