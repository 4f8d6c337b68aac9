//! Lets the first type errors of the open documents wait only for the modules that they see.
//!
//! The files of the other modules are kept out of the host until those documents are diagnosed.

use std::collections::BTreeMap;
use std::path::PathBuf;

use super::Server;
use crate::lsp::loader::WorkspaceFile;
use crate::lsp::uri::Address;

pub(super) struct Postponed {
    /// For each module, whether an open document sees it.
    is_urgent: Vec<bool>,
    /// By real path.
    files: BTreeMap<PathBuf, Option<WorkspaceFile>>,
}

impl Server {
    /// Begins to postpone the files that no open document sees.
    pub(super) fn begin_postponing(&mut self) {
        let Some(modules) = &self.modules else { return };
        let mut is_urgent = vec![false; modules.configs().len()];
        for document in self.documents.open_files().filter_map(|it| self.documents.get(it)) {
            let module = modules.module_of(&document.address);
            is_urgent[module] = true;
            modules.dependencies_of(module).into_iter().for_each(|it| is_urgent[it] = true);
        }
        let files = BTreeMap::new();
        self.postponed = is_urgent.contains(&true).then_some(Postponed { is_urgent, files });
    }

    pub(super) fn load_or_postpone(&mut self, real: PathBuf, found: Option<WorkspaceFile>) {
        let address = Address::Path(real.clone());
        let can_wait = !self.is_urgent(&address);
        match &mut self.postponed {
            Some(postponed) if can_wait => _ = postponed.files.insert(real, found),
            _ => self.load(address, found),
        }
    }

    /// Whether nothing that a document sees is postponed.
    fn is_urgent(&self, address: &Address) -> bool {
        let both = self.postponed.as_ref().zip(self.modules.as_ref());
        both.is_none_or(|(postponed, modules)| postponed.is_urgent[modules.module_of(address)])
    }

    pub(super) fn has_postponed_files(&self) -> bool {
        self.postponed.as_ref().is_some_and(|it| !it.files.is_empty())
    }

    /// A document that is about to be opened may need the files that were postponed.
    pub(super) fn stop_postponing_for(&mut self, address: &Address) {
        if !self.is_urgent(address) {
            self.stop_postponing();
        }
    }

    pub(super) fn stop_postponing(&mut self) {
        let files = self.postponed.take().map(|it| it.files).unwrap_or_default();
        if !files.is_empty() {
            self.indexing.discard();
            files.into_iter().for_each(|(real, found)| self.load(Address::Path(real), found));
            self.sort_out_copies();
        }
    }
}
