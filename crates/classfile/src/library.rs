//! A set of classes by package, whatever it is stored in.

mod built_in;
mod ct_sym;
mod directory;
mod folder;
mod image;
mod jar;
mod manifest;

use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::{Arc, OnceLock};

use self::directory::{Directory, PackageRecord};
use self::manifest::Manifest;
use crate::class::parse_module;
use crate::error::Result;
use crate::{Archive, Error, FormatError, Module};

const MAX_CLASS_SIZE: u64 = 16 << 20;

/// A jar, a folder of classes, or the classes of a JDK. A clone shares everything.
///
/// The `name` that a constructor takes is what errors call the library, such as its path.
#[derive(Clone)]
pub struct Library(Arc<Contents>);

struct Contents {
    name: Box<str>,
    directory: Directory,
    storage: Box<dyn Storage>,
    manifest: Manifest,
    modules: OnceLock<(Vec<Module>, Vec<Error>)>,
}

/// Holds the class files that a [`Directory`] lists.
trait Storage: Send + Sync {
    fn read(&self, class: ClassEntry) -> Result<Vec<u8>>;

    /// `Map$Entry`
    fn class_name(&self, class: ClassEntry) -> &str;

    /// What an error calls the file.
    fn path(&self, class: ClassEntry) -> String;
}

impl Storage for Archive {
    fn read(&self, class: ClassEntry) -> Result<Vec<u8>> {
        self.read_entry(class.index(), MAX_CLASS_SIZE)
    }

    fn class_name(&self, class: ClassEntry) -> &str {
        file_stem(self.entry_name(class.index()))
    }

    fn path(&self, class: ClassEntry) -> String {
        self.entry_name(class.index()).to_owned()
    }
}

fn file_stem(path: &str) -> &str {
    let name = path.rsplit_once('/').map_or(path, |(_, name)| name);
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}

/// A class in a [`Library`]. Give it only to the library that it came from: another one may panic.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ClassEntry(u32);

// Only the library's storage knows what the number is an index of.
impl ClassEntry {
    fn new(index: usize) -> ClassEntry {
        ClassEntry(index as u32)
    }

    fn index(self) -> usize {
        self.0 as usize
    }
}

/// A package of a [`Library`], which has at least one class.
#[derive(Clone, Copy)]
pub struct Package<'a> {
    storage: &'a dyn Storage,
    record: &'a PackageRecord,
}

impl Library {
    fn new(
        name: &str,
        directory: Directory,
        storage: impl Storage + 'static,
        manifest: Manifest,
    ) -> Library {
        let (name, storage) = (name.into(), Box::new(storage));
        Library(Arc::new(Contents { name, directory, storage, manifest, modules: OnceLock::new() }))
    }

    /// The name that it was opened with.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// The package with a name such as `java.util`, if it has classes. `""` is the unnamed one.
    pub fn package(&self, dotted_name: &str) -> Option<Package<'_>> {
        self.0
            .directory
            .package(dotted_name)
            .map(|record| Package { storage: &*self.0.storage, record })
    }

    /// The packages that have classes, sorted by name.
    pub fn packages(&self) -> impl Iterator<Item = Package<'_>> {
        self.0.directory.packages.iter().map(|record| Package { storage: &*self.0.storage, record })
    }

    /// The class with a binary name such as `java/util/Map$Entry`.
    pub fn class(&self, binary_name: &str) -> Option<ClassEntry> {
        let (package, name) = binary_name.rsplit_once('/').unwrap_or(("", binary_name));
        self.package(&package.replace('/', "."))?.class(name)
    }

    /// The bytes of a class, for [`ClassFile::parse`](crate::ClassFile::parse).
    pub fn read(&self, class: ClassEntry) -> Result<Vec<u8>, Error> {
        let bytes = self.0.storage.read(class);
        bytes.map_err(|problem| self.error_in(class, FormatError(problem)))
    }

    /// An error that names this library and the class that did not parse.
    pub fn error_in(&self, class: ClassEntry, cause: FormatError) -> Error {
        cause.0.in_entry(self.name(), &self.0.storage.path(class))
    }

    /// The modules of a JDK, sorted by name, or the one that a jar or a folder declares. The first
    /// call reads them.
    pub fn modules(&self) -> &[Module] {
        &self.read_modules().0
    }

    /// An error for each `module-info.class` that [`Library::modules`] had to leave out.
    pub fn module_errors(&self) -> &[Error] {
        &self.read_modules().1
    }

    fn read_modules(&self) -> &(Vec<Module>, Vec<Error>) {
        let Contents { name, directory, storage, modules, .. } = &*self.0;
        modules.get_or_init(|| {
            let (mut modules, mut errors) = (Vec::new(), Vec::new());
            for &class in &directory.module_descriptors {
                match storage.read(class).and_then(|bytes| parse_module(&bytes)) {
                    Ok(module) => modules.push(module),
                    Err(problem) => errors.push(problem.in_entry(name, &storage.path(class))),
                }
            }
            modules.sort_by(|a, b| a.name.cmp(&b.name));
            (modules, errors)
        })
    }

    /// The `Class-Path` of a jar's manifest, as it is written: URLs, relative to the jar.
    pub fn manifest_class_path(&self) -> &[String] {
        &self.0.manifest.class_path
    }

    /// The `Automatic-Module-Name` of a jar's manifest.
    pub fn automatic_module_name(&self) -> Option<&str> {
        self.0.manifest.automatic_module_name.as_deref()
    }
}

impl<'a> Package<'a> {
    /// `java.util`
    pub fn name(&self) -> &'a str {
        &self.record.name
    }

    /// The module that it belongs to, if the library is a JDK with modules.
    pub fn module(&self) -> Option<&'a str> {
        self.record.module.as_deref()
    }

    /// Its classes, sorted by name. A name is as in `Map$Entry`. `module-info` and `package-info`
    /// are not among them.
    pub fn classes(&self) -> impl Iterator<Item = (&'a str, ClassEntry)> + use<'a> {
        let storage = self.storage;
        self.record.classes(storage).iter().map(move |&class| (storage.class_name(class), class))
    }

    /// The class with a name such as `Map$Entry`.
    pub fn class(&self, name: &str) -> Option<ClassEntry> {
        let classes = self.record.classes(self.storage);
        let index = classes.binary_search_by_key(&name, |&class| self.storage.class_name(class));
        Some(classes[index.ok()?])
    }
}

// A library only ever fills caches, each in one step, so a panic leaves nothing half changed.
impl UnwindSafe for Library {}
impl RefUnwindSafe for Library {}

impl fmt::Debug for Library {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Library").field(&self.name()).finish()
    }
}

impl fmt::Debug for Package<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Package").field(&self.name()).finish()
    }
}
