//! The inputs that group files: modules, and the libraries on their class paths.
#![allow(missing_docs, reason = "salsa generates constructors and setters without any")]

use std::fmt;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use nova_java_classfile as classfile;
use salsa::{Durability, Setter};

use crate::library_source::Sources;
use crate::{ChangeError, Database, Name, ParsedSource, SourceProvider};

/// Names a module: files that are compiled together against one class path.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ModuleId(pub(crate) u32);

impl ModuleId {
    /// The module of each file that has not been given another. Until it is configured, it has the
    /// built-in API of the JDK and an incomplete class path.
    pub const DEFAULT: ModuleId = ModuleId(0);
}

impl fmt::Display for ModuleId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "module {}", self.0)
    }
}

/// Compiled classes: a jar, a folder, or a JDK. A clone shares the open file.
///
/// `nova-java-project` opens them.
#[derive(Clone)]
pub struct Library(Arc<OpenLibrary>);

struct OpenLibrary {
    classes: classfile::Library,
    sources: Sources,
    failures: Mutex<Vec<classfile::Error>>,
}

impl Library {
    #[doc(hidden)]
    pub fn new(classes: classfile::Library) -> Library {
        Library::open(classes, None)
    }

    #[doc(hidden)]
    pub fn with_sources(
        classes: classfile::Library,
        provider: impl SourceProvider + 'static,
    ) -> Library {
        Library::open(classes, Some(Box::new(provider)))
    }

    fn open(classes: classfile::Library, provider: Option<Box<dyn SourceProvider>>) -> Library {
        let (sources, failures) = (Sources::new(provider), Mutex::default());
        Library(Arc::new(OpenLibrary { classes, sources, failures }))
    }

    /// The file that declares the class with a binary name such as `java/util/Map$Entry`. If its
    /// source is missing, unreadable or not in Java, this is a stub.
    #[doc(hidden)]
    pub fn source_of(&self, class: &str) -> Option<ParsedSource> {
        self.0.sources.of(&self.0.classes, class).map_err(|error| self.report(error)).ok()?
    }

    fn report(&self, error: classfile::Error) {
        self.0.failures.lock().unwrap_or_else(PoisonError::into_inner).push(error);
    }

    #[doc(hidden)]
    pub fn classes(&self) -> &classfile::Library {
        &self.0.classes
    }

    pub(crate) fn built_in() -> Library {
        static BUILT_IN: OnceLock<Library> = OnceLock::new();
        BUILT_IN.get_or_init(|| Library::new(classfile::Library::built_in())).clone()
    }

    /// The name that it was opened under, usually its path.
    pub fn name(&self) -> &str {
        self.0.classes.name()
    }

    /// One message for each class that was needed and could not be read, since the last call.
    /// Such a class counts as unknown, so it causes no error in the code that uses it.
    pub fn take_problems(&self) -> Vec<String> {
        let mut failures = self.0.failures.lock().unwrap_or_else(PoisonError::into_inner);
        let mut messages: Vec<_> = failures.drain(..).map(|it| it.to_string()).collect();
        messages.sort();
        messages
    }
}

/// Two are equal if one is a clone of the other.
impl PartialEq for Library {
    fn eq(&self, other: &Library) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl fmt::Debug for Library {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Library").field(&self.name()).finish()
    }
}

/// What the files of a module can see.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ModuleConfig {
    /// The classes of the JDK. With none, the API of Java 25 that is built into Nova is used.
    pub platform: Vec<Library>,
    /// The class path, in order.
    pub libraries: Vec<Library>,
    /// The modules whose sources it sees. Their own dependencies must be listed too.
    pub dependencies: Vec<ModuleId>,
    /// Packages that it may use although their modules do not export them, as by `--add-exports`.
    pub exported_packages: Vec<String>,
    /// Named modules that it reads besides the usual ones, as by `--add-modules` or `--add-reads`.
    pub added_modules: Vec<String>,
    /// Whether this is all that the compiler would see. If not, a class that is not found is
    /// unknown, and no error.
    pub is_complete: bool,
}

/// A library as a salsa input.
#[salsa::input(debug)]
pub struct LibraryInput {
    library: Library,
}

impl LibraryInput {
    /// The directory and the bytes of its classes.
    pub fn classes(self, db: &crate::Db) -> &classfile::Library {
        &self.library(db).0.classes
    }

    pub(crate) fn opened(self, db: &crate::Db) -> Library {
        self.library(db).clone()
    }

    /// Keeps an error for [`Library::take_problems`].
    pub fn report(self, db: &crate::Db, error: classfile::Error) {
        self.library(db).report(error);
    }

    /// The file that declares the class with this binary name.
    pub fn source_of(self, db: &crate::Db, class: &str) -> Option<ParsedSource> {
        self.library(db).source_of(class)
    }
}

/// A module as a salsa input.
#[salsa::input(debug)]
pub struct Module {
    /// Its class path.
    pub settings: ModuleSettings,
}

/// A [`ModuleConfig`] in terms of salsa's inputs. The fields mean the same.
#[derive(Debug)]
#[expect(missing_docs)]
pub struct ModuleSettings {
    pub platform: Vec<LibraryInput>,
    pub libraries: Vec<LibraryInput>,
    pub dependencies: Vec<Module>,
    pub exported_packages: Vec<Name>,
    pub added_modules: Vec<Name>,
    pub is_complete: bool,
}

impl Database {
    /// Adds a module with no files.
    pub fn add_module(&mut self, config: &ModuleConfig) -> Result<ModuleId, ChangeError> {
        let module = Module::builder(self.settings(config)?).durability(Durability::HIGH).new(self);
        let modules = &mut self.table_mut().modules;
        modules.push(module);
        Ok(ModuleId(modules.len() as u32 - 1))
    }

    /// Gives a module another class path.
    pub fn configure_module(
        &mut self,
        module: ModuleId,
        config: &ModuleConfig,
    ) -> Result<(), ChangeError> {
        let (module, settings) = (self.module(module)?, self.settings(config)?);
        module.set_settings(self).to(settings);
        Ok(())
    }

    /// The input behind an id.
    pub fn module(&self, id: ModuleId) -> Result<Module, ChangeError> {
        self.table.modules.get(id.0 as usize).copied().ok_or(ChangeError::UnknownModule(id))
    }

    fn settings(&mut self, config: &ModuleConfig) -> Result<ModuleSettings, ChangeError> {
        let dependencies = config.dependencies.iter().map(|&id| self.module(id));
        let dependencies = dependencies.collect::<Result<_, _>>()?;
        let platform = match &config.platform[..] {
            [] => vec![self.library_input(&Library::built_in())],
            given => given.iter().map(|it| self.library_input(it)).collect(),
        };
        Ok(ModuleSettings {
            platform,
            libraries: config.libraries.iter().map(|it| self.library_input(it)).collect(),
            dependencies,
            exported_packages: config.exported_packages.iter().map(|it| Name::new(it)).collect(),
            added_modules: config.added_modules.iter().map(|it| Name::new(it)).collect(),
            is_complete: config.is_complete,
        })
    }

    /// Modules that share a library share its input, and so its decoded classes.
    fn library_input(&mut self, library: &Library) -> LibraryInput {
        let address = Arc::as_ptr(&library.0).addr();
        if let Some(&input) = self.table.libraries.get(&address) {
            return input;
        }
        let input = LibraryInput::builder(library.clone()).durability(Durability::HIGH).new(self);
        self.table_mut().libraries.insert(address, input);
        input
    }
}
