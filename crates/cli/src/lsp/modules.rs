//! The modules of the workspace with their libraries, as the loader last found them.

use std::path::{Path, PathBuf};

use nova_java_ide::{LanguageLevel, ModuleConfig};
use nova_java_project::layout::Layout;
use nova_java_project::{Charset, Jdk, Libraries, Module};

use super::uri::Address;

/// An index into the [`Layout`] names a module.
#[derive(Debug)]
pub(super) struct Modules {
    layout: Layout,
    /// Without their dependencies, which only a host can name.
    configs: Vec<ModuleConfig>,
    /// The folders that are one whole program, if the user has given a class path.
    program: Option<Vec<PathBuf>>,
}

impl PartialEq for Modules {
    fn eq(&self, other: &Modules) -> bool {
        (self.layout.modules(), &self.configs, &self.program)
            == (other.layout.modules(), &other.configs, &other.program)
    }
}

impl Modules {
    /// Opens the libraries of the modules that are needed. The others get none.
    pub(super) fn open(
        layout: Layout,
        is_needed: &[bool],
        program: Option<Vec<PathBuf>>,
        libraries: &mut Libraries,
    ) -> Modules {
        let open = |(module, &is_needed): (&Module, &bool)| match is_needed {
            true => libraries.config_for(module),
            false => ModuleConfig::default(),
        };
        let models = layout.modules().iter().map(|it| &it.model);
        let mut configs: Vec<_> = models.zip(is_needed).map(open).collect();
        // Without a build, jars may be missing. And a file outside the program may use its jars.
        configs[Layout::LOOSE].is_complete &= program.is_some();
        configs[Layout::STRAY].libraries = configs[Layout::LOOSE].libraries.clone();
        Modules { layout, configs, program }
    }

    pub(super) fn layout(&self) -> &Layout {
        &self.layout
    }

    pub(super) fn configs(&self) -> &[ModuleConfig] {
        &self.configs
    }

    /// A file that no build compiles, such as an untitled one, sees the sources of all that do.
    pub(super) fn dependencies_of(&self, module: usize) -> Vec<usize> {
        match module {
            Layout::LOOSE => (Layout::STRAY + 1..self.configs.len()).collect(),
            Layout::STRAY => (0..self.configs.len()).filter(|&it| it != Layout::STRAY).collect(),
            _ => self.layout.modules()[module].dependencies.clone(),
        }
    }

    /// The module of a document, by its address without links.
    pub(super) fn module_of(&self, address: &Address) -> usize {
        let path = match address {
            Address::Path(path) => Some(path),
            Address::Other(_) => None,
        };
        match (&self.program, path) {
            (None, Some(path)) => self.layout.module_of(path),
            (None, None) => Layout::LOOSE,
            (Some(folders), Some(path)) if folders.iter().any(|it| path.starts_with(it)) => {
                Layout::LOOSE
            }
            (Some(_), _) => Layout::STRAY,
        }
    }

    pub(super) fn level_of(&self, module: usize) -> LanguageLevel {
        self.layout.modules()[module].level()
    }

    pub(super) fn encoding_of(&self, real: &Path) -> Option<Charset> {
        self.layout.modules()[self.layout.module_of(real)].model.encoding
    }

    /// What the sources of a jar or a JDK see: the libraries of a module that uses the jar, or else
    /// their own classes. `None` is the built-in API.
    pub(super) fn around_library(this: Option<&Modules>, library: Option<&Path>) -> ModuleConfig {
        let Some(path) = library else { return ModuleConfig::default() };
        let has_it =
            |it: &&ModuleConfig| it.libraries.iter().any(|it| Path::new(it.name()) == path);
        if let Some(config) = this.and_then(|it| it.configs.iter().find(has_it)) {
            return config.clone();
        }
        let mut module = Module::default();
        let jdk = Jdk::find(Some(path)).unwrap_or_else(|_| {
            module.classpath.push(path.to_owned());
            Jdk::find(None).unwrap_or_default()
        });
        Libraries::new(jdk).config_for(&module)
    }
}
