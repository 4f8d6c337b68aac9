//! Go to definition.

use nova_java_db::FileId;
use nova_java_syntax::TextRange;

use crate::{Analysis, FilePosition, QueryResult, name};

/// Where a name is declared.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Definition {
    /// The name that was asked about.
    pub origin: TextRange,
    /// Its declaration. There are several only if it could mean any of some overloads.
    pub targets: Vec<Target>,
}

/// A declaration to go to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Target {
    /// The file that holds the declaration.
    pub file: FileId,
    /// The whole declaration.
    pub range: TextRange,
    /// The declared name, where the cursor belongs.
    pub name_range: TextRange,
}

impl Analysis {
    /// The declaration of the name at a position. There is no answer rather than a doubtful one,
    /// so none for a member of an arbitrary expression, as in `list.size()`.
    pub fn definition(&self, position: FilePosition) -> QueryResult<Option<Definition>> {
        self.resolve_at(position, |resolver| {
            let Some(name) = name::at(resolver, position.offset) else { return Ok(None) };
            let targets: Vec<_> = (name.resolution.definitions().iter())
                .map(|it| Target { file: it.file, range: it.range, name_range: it.name_range })
                .collect();
            Ok((!targets.is_empty()).then_some(Definition { origin: name.range, targets }))
        })
    }
}
