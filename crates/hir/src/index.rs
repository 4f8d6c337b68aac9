//! The index: which classes a module sees in each package.
//!
//! Each shard of files has one query, so a new class costs one shard, and any other edit none.

mod class_names;
mod prime;
mod search;

use std::collections::hash_map::Entry;
use std::hash::BuildHasher;

use nova_java_db::{Db, File, LibraryInput, Module, Shard, Workspace};
use rustc_hash::{FxBuildHasher, FxHashMap};

pub use self::class_names::{for_each_top_level_class, packages_with_class};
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

    /// All names for which [`Package::class`] has an answer, in no order.
    pub fn names(&self) -> impl Iterator<Item = Name> {
        self.classes.keys().copied()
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
    for library in libraries_with(db, module, name) {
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

/// The libraries of a module that may have a package, in the order of the class path.
fn libraries_with(db: &Db, module: Module, package: Name) -> impl Iterator<Item = LibraryInput> {
    let (all, hash) = (libraries_by_package(db, module), FxBuildHasher.hash_one(package.as_str()));
    let rest = &all[all.partition_point(|it| it.0 < hash)..];
    rest.iter().take_while(move |it| it.0 == hash).map(|it| it.1)
}

/// Each library of a module once for each of its packages, sorted by the hash of the package's name.
#[salsa::tracked(returns(deref))]
fn libraries_by_package(db: &dyn salsa::Database, module: Module) -> Vec<(u64, LibraryInput)> {
    let entries = module.settings(db).libraries.iter().flat_map(|&library| {
        library.classes(db).packages().map(move |it| (FxBuildHasher.hash_one(it.name()), library))
    });
    let mut entries: Vec<_> = entries.collect();
    entries.sort_by_key(|it| it.0);
    entries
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
