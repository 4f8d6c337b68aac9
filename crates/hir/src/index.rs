//! The index: which classes a module sees in each package.
//!
//! Each shard of files has one query, so a new class costs one shard, and any other edit none.

mod prime;
mod search;

use std::collections::hash_map::Entry;

use nova_java_db::{Db, File, LibraryInput, Module, Shard, Workspace};
use rustc_hash::FxHashMap;

pub use self::prime::{IndexProgress, prime_index};
pub use self::search::{SearchHit, search_symbols};
use crate::modules::Owner;
use crate::{ClassId, Hidden, Name, header, module_graph};

#[derive(Default, PartialEq)]
pub(crate) struct ShardIndex {
    /// The top-level classes of each package of each module.
    packages: FxHashMap<(Module, Name), Vec<(Name, ClassId)>>,
    /// The files that hold a module declaration.
    pub(crate) module_files: Vec<(Module, File)>,
}

#[salsa::tracked]
pub(crate) fn shard_index(db: &dyn salsa::Database, shard: Shard) -> ShardIndex {
    let mut index = ShardIndex::default();
    for &file in shard.files(db) {
        let (header, module) = (header(db, file), file.module(db));
        if header.module.is_some() {
            index.module_files.push((module, file));
        } else {
            index.packages.entry((module, header.package)).or_default().extend(&header.classes);
        }
    }
    index
}

pub(crate) fn shards(db: &Db) -> impl Iterator<Item = &ShardIndex> {
    Workspace::get(db).shards(db).iter().map(|&shard| shard_index(db, shard))
}

/// A package, as one module sees it.
#[derive(Debug, Default, PartialEq)]
pub struct Package {
    /// Top-level classes by name, and the other classes of libraries by their binary names.
    classes: FxHashMap<Name, PackageMember>,
    /// Whether any file or library has this package.
    pub exists: bool,
    /// Why the module system keeps it from this module.
    pub hidden: Option<Hidden>,
}

/// What a name stands for in a package.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PackageMember {
    /// This class.
    Class(ClassId),
    /// Several files of one module declare it. This one is in the first of them.
    Duplicate(ClassId),
}

impl Package {
    /// The class of a name.
    pub fn class(&self, name: Name) -> Option<PackageMember> {
        self.classes.get(&name).copied()
    }

    /// The top-level classes, in no order. One of a library is taken as nested if its name has a `$`.
    pub fn top_level_classes(&self) -> impl Iterator<Item = (Name, ClassId)> {
        let all = self.classes.iter().map(|(&name, &member)| {
            let (PackageMember::Class(id) | PackageMember::Duplicate(id)) = member;
            (name, id)
        });
        all.filter(|(name, id)| id.file().is_some() || !name.as_str().contains('$'))
    }

    fn add_sources(&mut self, db: &Db, module: Module, name: Name) -> bool {
        let mut own = FxHashMap::default();
        let mut exists = false;
        for classes in shards(db).filter_map(|shard| shard.packages.get(&(module, name))) {
            exists = true;
            for &(name, id) in classes {
                match own.entry(name) {
                    Entry::Vacant(slot) => _ = slot.insert(PackageMember::Class(id)),
                    Entry::Occupied(mut slot) => {
                        if let PackageMember::Class(first) = *slot.get()
                            && first.file() != id.file()
                        {
                            slot.insert(PackageMember::Duplicate(first));
                        }
                    }
                }
            }
        }
        own.into_iter().for_each(|(name, member)| _ = self.classes.entry(name).or_insert(member));
        exists
    }

    fn add_library(&mut self, db: &Db, library: LibraryInput, package: Name) -> bool {
        let Some(found) = library.classes(db).package(package.as_str()) else { return false };
        for (name, _) in found.classes() {
            let name = Name::new(name);
            let id = ClassId::Library { library, package, name };
            self.classes.entry(name).or_insert(PackageMember::Class(id));
        }
        true
    }
}

/// The classes that a module sees in a package: its own, then those of the modules that it depends
/// on, the JDK's, and those of its libraries.
#[salsa::tracked]
pub fn package(db: &dyn salsa::Database, module: Module, name: Name) -> Package {
    let settings = module.settings(db);
    let mut package = Package::default();
    let mut owners = Vec::new();
    for &part in [module].iter().chain(&settings.dependencies) {
        if package.add_sources(db, part, name) {
            owners.push(Owner::Sources(part));
        }
    }
    for &library in &settings.platform {
        if package.add_library(db, library, name) {
            owners.push(Owner::Platform(library));
        }
    }
    for &library in &settings.libraries {
        if package.add_library(db, library, name) {
            owners.push(Owner::Library(library));
        }
    }
    package.exists = !owners.is_empty();
    let graph = module_graph(db, module);
    let reasons: Option<Vec<_>> = owners.iter().map(|&it| graph.hides(db, it, name)).collect();
    package.hidden = reasons.and_then(|reasons| reasons.first().copied());
    package
}

/// The names of all packages that a module's files and libraries have, in order.
#[salsa::tracked(returns(deref))]
pub fn all_packages(db: &dyn salsa::Database, module: Module) -> Vec<Name> {
    let settings = module.settings(db);
    let is_seen = |it: &Module| *it == module || settings.dependencies.contains(it);
    let own = shards(db).flat_map(|shard| shard.packages.keys()).filter(|(it, _)| is_seen(it));
    let mut names: Vec<_> = own.map(|&(_, name)| name).collect();
    for library in settings.platform.iter().chain(&settings.libraries) {
        names.extend(library.classes(db).packages().map(|it| Name::new(it.name())));
    }
    names.sort_unstable();
    names.dedup();
    names
}

/// What the JDK alone has of a package. This needs no index.
#[salsa::tracked]
pub fn platform_package(db: &dyn salsa::Database, module: Module, name: Name) -> Package {
    let mut package = Package::default();
    for &library in &module.settings(db).platform {
        package.exists |= package.add_library(db, library, name);
    }
    package
}

/// The packages, in order, in which a module's files or libraries have a class of this simple name.
#[salsa::tracked(returns(deref))]
pub fn packages_with_class(db: &dyn salsa::Database, module: Module, name: Name) -> Vec<Name> {
    let mut packages = Vec::new();
    for_each_top_level_class(db, module, |package, class| {
        if name == class {
            packages.push(Name::new(package));
        }
    });
    packages.sort_unstable();
    packages.dedup();
    packages
}

/// Calls `visit` with the package and the simple name of each top-level class in a module's files
/// and libraries, whatever its access.
pub fn for_each_top_level_class(db: &Db, module: Module, mut visit: impl FnMut(&str, &str)) {
    let settings = module.settings(db);
    for ((owner, package), classes) in shards(db).flat_map(|shard| &shard.packages) {
        if *owner == module || settings.dependencies.contains(owner) {
            classes.iter().for_each(|(name, _)| visit(package.as_str(), name.as_str()));
        }
    }
    for &library in settings.platform.iter().chain(&settings.libraries) {
        for (package, classes) in top_level_names(db, library) {
            classes.split_terminator(' ').for_each(|name| visit(package, name));
        }
    }
}

/// Each package of a library, with the names of its top-level classes between spaces. Completion
/// reads them all on each keystroke.
#[salsa::tracked(returns(deref))]
fn top_level_names(db: &dyn salsa::Database, library: LibraryInput) -> Vec<(String, String)> {
    let packages = library.classes(db).packages().map(|package| {
        let names = package.classes().map(|it| it.0).filter(|name| !name.contains(['$', ' ']));
        (package.name().to_owned(), names.collect::<Vec<_>>().join(" "))
    });
    packages.collect()
}
