//! A second database with some of the files of the first, in which a change can be tried.

use salsa::Durability;

use crate::input::Source;
use crate::{Database, File, Library, ModuleConfig, ModuleId, Name};

impl Database {
    /// A database of its own with the same modules, and with these files alone. Each comes with
    /// the text and the stem that it is to have, and keeps its id.
    pub fn excerpt(
        &self,
        files: impl IntoIterator<Item = (File, String, Option<Name>)>,
    ) -> Database {
        let mut excerpt = Database::default();
        let module_id = |module| {
            let index = self.table.modules.iter().position(|&it| it == module);
            index.map_or(ModuleId::DEFAULT, |it| ModuleId(it as u32))
        };
        // A module may depend on a later one, so all exist before any is configured.
        for _ in 1..self.table.modules.len() {
            _ = excerpt.add_module(&ModuleConfig::default());
        }
        for &module in &self.table.modules {
            let settings = module.settings(self);
            let opened = |inputs: &[crate::LibraryInput]| -> Vec<Library> {
                inputs.iter().map(|it| it.opened(self)).collect()
            };
            let config = ModuleConfig {
                platform: opened(&settings.platform),
                libraries: opened(&settings.libraries),
                dependencies: settings.dependencies.iter().map(|&it| module_id(it)).collect(),
                added_modules: settings.added_modules.iter().map(Name::to_string).collect(),
                exported_packages: settings.exported_packages.iter().map(Name::to_string).collect(),
                is_complete: settings.is_complete,
            };
            _ = excerpt.configure_module(module_id(module), &config);
        }

        let mut slots = vec![None; self.table.files.len()];
        for (file, text, stem) in files {
            let (id, source) = (file.id(self), Source::new(text, file.level(self)));
            let module = excerpt.table.modules[module_id(file.module(self)).0 as usize];
            let copy = File::builder(id, module, stem, source).durability(Durability::HIGH);
            slots[id.0 as usize] =
                Some(copy.lombok_config(file.lombok_config(self).cloned()).new(&excerpt));
        }
        excerpt.set_files(slots);
        excerpt
    }
}
