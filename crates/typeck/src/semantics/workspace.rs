//! What the rest of the workspace holds that code in this file might use.

use nova_java_hir::{self as hir, Name, Usage};

use super::Semantics;
use crate::Reach;

impl<'a> Semantics<'a> {
    /// How much the other files use each word. This needs the index.
    pub fn usage_elsewhere(&self) -> Option<&'a Usage> {
        (self.env.reach == Reach::Workspace).then(|| hir::usage_around(self.env.db, self.file))
    }

    /// Calls `visit` with the package and the name of each top-level class that has the initial of
    /// `word`, whatever its access. No class is read for this.
    pub fn for_each_class_name(&self, word: &str, visit: impl FnMut(Name, &'a str)) {
        if self.env.reach == Reach::Workspace {
            hir::for_each_top_level_class(self.env.db, self.env.module, word, visit);
        }
    }
}
