//! Checks a text that a file does not have yet.

use nova_java_db::File;
use nova_java_hir::{self as hir, ClassId, Draft, Header, ItemTree};

use super::Semantics;
use crate::Env;

impl Semantics<'_> {
    /// Runs `work` on the meaning that this file would have with another text, which must declare
    /// the same top-level classes. The database is not changed, and keeps nothing of it.
    pub fn with_text<T>(&self, text: String, work: impl FnOnce(&Semantics<'_>) -> T) -> T {
        let draft = Draft::new(self.env.db, self.file, text);
        let mut env = Env::new(self.env.db, self.env.module, self.env.reach);
        env.draft = Some(&draft);
        work(&Semantics::new(&env, self.file))
    }
}

impl<'a> Env<'a> {
    pub(super) fn draft_of(&self, file: File) -> Option<&'a Draft> {
        self.draft.filter(|it| it.file == file)
    }

    pub(super) fn item_tree(&self, file: File) -> &'a ItemTree {
        self.draft_of(file).map_or_else(|| hir::item_tree(self.db, file), |it| &it.items)
    }

    pub(crate) fn header(&self, file: File) -> &'a Header {
        self.draft_of(file).map_or_else(|| hir::header(self.db, file), |it| &it.items.header)
    }

    pub(crate) fn class_declaration(&self, id: ClassId) -> Option<&'a hir::Class> {
        match id.file().and_then(|file| self.draft_of(file)) {
            Some(draft) => Some(&draft.items.class(id)?.class),
            None => id.lookup(self.db),
        }
    }
}
