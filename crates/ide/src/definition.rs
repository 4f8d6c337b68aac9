//! Go to definition.

use nova_java_db::FileId;
use nova_java_syntax::TextRange;

use nova_java_typeck::{Meaning, Semantics};

use crate::{Analysis, FilePosition, QueryResult, name};

/// Where a name is declared.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Definition {
    /// The name that was asked about.
    pub origin: TextRange,
    /// Its declaration. There are several only for an import of overloads, or a call that fits none or many.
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

impl Target {
    /// Where something is declared, unless it is implicit or in a library.
    pub(crate) fn of<'a>(semantics: &Semantics<'a>, meaning: Meaning<'a>) -> Option<Target> {
        let found = semantics.declaration(meaning)?;
        Some(Target {
            file: found.file.id(semantics.env.db),
            range: found.range,
            name_range: found.name_range,
        })
    }
}

impl Analysis {
    /// The declaration of the name at a position. There is no answer rather than a doubtful one.
    pub fn definition(&self, position: FilePosition) -> QueryResult<Option<Definition>> {
        self.semantics_at(position, |semantics, root| {
            let Some(name) = name::at(semantics, &root, position.offset) else { return Ok(None) };
            let targets: Vec<_> =
                name.meanings.iter().filter_map(|&it| Target::of(semantics, it)).collect();
            Ok((!targets.is_empty()).then_some(Definition { origin: name.range, targets }))
        })
    }
}
