//! Puts the loader's modules into the host, and each document into its module.

use std::sync::Arc;

use nova_java_ide::{Change, FileId, LanguageLevel, ModuleConfig, ModuleId};
use nova_java_project::layout::Layout;

use super::Server;
use crate::lsp::modules::Modules;
use crate::lsp::uri::Address;

const OWN_IDS: &str = "the modules are this host's";

impl Server {
    pub(super) fn set_modules(&mut self, modules: Arc<Modules>) {
        // A host removes no module, so those of the last time serve again.
        while self.module_ids.len() < modules.configs().len() {
            self.module_ids.push(self.host.add_module(&ModuleConfig::default()).expect(OWN_IDS));
        }
        for (module, &id) in self.module_ids.iter().enumerate() {
            let config = modules.configs().get(module).cloned().map(|mut config| {
                let dependencies = modules.dependencies_of(module).into_iter();
                config.dependencies = dependencies.map(|it| self.module_ids[it]).collect();
                config
            });
            self.host.configure_module(id, &config.unwrap_or_default()).expect(OWN_IDS);
        }
        self.modules = Some(modules);
        let documents = self.documents.iter().map(|(file, it)| (file, self.place_of(&it.address)));
        for (file, (module, level)) in documents.collect::<Vec<_>>() {
            self.apply(Change::SetModule(file, module));
            self.apply(Change::SetLevel(file, level));
        }
        self.lombok_configs = Default::default();
        let addresses = self.documents.iter().map(|(file, it)| (file, it.address.clone()));
        for (file, address) in addresses.collect::<Vec<_>>() {
            self.configure_lombok(file, &address);
        }
        for file in self.documents.open_files().collect::<Vec<_>>() {
            self.recognize_library_file(file);
        }
    }

    /// Adds a file to the host, but not to the documents.
    pub(super) fn add_file(&mut self, address: &Address, text: String) -> Option<FileId> {
        let (module, level) = self.place_of(address);
        let file = self.apply(Change::Add(text, level))?;
        self.apply(Change::SetModule(file, module));
        self.configure_lombok(file, address);
        self.apply(Change::SetName(file, address.file_name().unwrap_or_default().into_owned()))
    }

    fn configure_lombok(&mut self, file: FileId, address: &Address) {
        if let Address::Path(path) = address {
            let config = self.lombok_configs.for_file(path);
            self.apply(Change::SetLombokConfig(file, config));
        }
    }

    /// Notes what an open document sees if it is one of the cache of library sources.
    pub(super) fn recognize_library_file(&mut self, file: FileId) {
        let origin = match self.documents.get(file).map(|it| &it.address) {
            Some(Address::Path(path)) => self.source_cache.origin_of(path),
            _ => None,
        };
        if let Some(origin) = origin {
            let config =
                Modules::around_library(self.modules.as_deref(), origin.library.as_deref());
            self.documents_mut().set_library(file, Arc::new(config));
        }
    }

    fn place_of(&self, address: &Address) -> (ModuleId, LanguageLevel) {
        let module = self.modules.as_ref().map(|it| (it, it.module_of(address)));
        match module {
            Some((modules, module)) => (self.module_ids[module], modules.level_of(module)),
            None => (self.module_ids[Layout::LOOSE], LanguageLevel::default()),
        }
    }
}
