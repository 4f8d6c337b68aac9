//! What the imports of a file give it, and what a new one would take away.

use nova_java_hir::{ImportKind, Name};

use super::Semantics;
use crate::names::{Lookup, Scope};

/// What a simple type name means outside the classes of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypeNameStatus {
    /// Nothing, or several things at once.
    Free,
    /// A class that an import would shadow: of the package, imported on demand, or not known.
    Shadowable,
    /// A class that the file declares, or imports by this name.
    Taken,
}

impl<'a> Semantics<'a> {
    /// The scope outside all classes.
    pub fn file_scope(&self) -> Scope<'a> {
        self.env.file_scope(self.file).scope(self.env)
    }

    /// Whether a class of this name could be imported.
    pub fn type_name_status(&self, name: Name) -> TypeNameStatus {
        let header = &self.items.header;
        let mut singles = header.imports.iter().filter(|it| it.kind == ImportKind::Single);
        if singles.any(|it| it.path.last().is_some_and(|last| last.name == name))
            || header.class(name).is_some()
        {
            return TypeNameStatus::Taken;
        }
        match self.env.lookup_type(self.file_scope(), name) {
            Lookup::Found(_) | Lookup::Unknown(_) => TypeNameStatus::Shadowable,
            _ => TypeNameStatus::Free,
        }
    }
}
