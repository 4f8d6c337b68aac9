//! The workspace index: which file declares which package, type and module.
//!
//! It is one query for each shard of files and none above them, so a change to a file's
//! declarations costs one shard, and a change to a body costs none.

mod prime;
mod search;

use std::cell::OnceCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::input::Shard;
use crate::item_tree::{ItemId, Module, item_tree};
use crate::{Database, FileId, MAX_NAME_SEGMENTS, Reach};

pub use self::prime::IndexProgress;

#[derive(Default)]
struct ShardIndex {
    /// A package that only leads to others is here too, with no types.
    packages: FxHashMap<Box<str>, PackageTypes>,
    modules: Vec<Module>,
}

/// Top-level types by name. A workspace of several projects may declare a name more than once.
type PackageTypes = FxHashMap<Box<str>, Vec<(FileId, ItemId)>>;

#[salsa::tracked(no_eq)]
fn shard_index(db: &dyn salsa::Database, shard: Shard) -> ShardIndex {
    let mut index = ShardIndex::default();
    for &file in shard.files(db) {
        let tree = item_tree(db, file);
        let package = tree.package();
        for (dot, _) in package.match_indices('.').take(MAX_NAME_SEGMENTS) {
            index.packages.entry(package[..dot].into()).or_default();
        }
        let types = index.packages.entry(package.into()).or_default();
        for item in tree.package_members() {
            types.entry(tree[item].name.clone()).or_default().push((file.id(db), item));
        }
        index.modules.extend(tree.header.module.clone());
    }
    index
}

/// All shards as one index, for the length of a request. It reads none until it is asked.
pub(crate) struct WorkspaceIndex<'db> {
    db: &'db Database,
    reach: Reach,
    shards: OnceCell<Vec<&'db ShardIndex>>,
    packages: FxHashMap<Box<str>, Rc<[&'db PackageTypes]>>,
}

impl<'db> WorkspaceIndex<'db> {
    pub(crate) fn new(db: &'db Database, reach: Reach) -> Self {
        Self { db, reach, shards: OnceCell::new(), packages: FxHashMap::default() }
    }

    /// Every declaration of the top-level type `package.name`.
    pub(crate) fn types(&mut self, package: &str, name: &str) -> Vec<(FileId, ItemId)> {
        self.package(package).iter().filter_map(|part| part.get(name)).flatten().copied().collect()
    }

    /// The names of a package's top-level types, in order.
    pub(crate) fn type_names(&mut self, package: &str) -> Vec<&'db str> {
        let parts = self.package(package);
        let mut names: Vec<_> = parts.iter().flat_map(|part| part.keys().map(|it| &**it)).collect();
        names.sort_unstable();
        names
    }

    pub(crate) fn has_package(&mut self, package: &str) -> bool {
        !self.package(package).is_empty()
    }

    pub(crate) fn module(&self, name: &str) -> Option<&'db Module> {
        self.shards().iter().flat_map(|shard| &shard.modules).find(|module| *module.name == *name)
    }

    /// What each shard has of a package.
    fn package(&mut self, name: &str) -> Rc<[&'db PackageTypes]> {
        if let Some(parts) = self.packages.get(name) {
            return parts.clone();
        }
        let parts = self.shards().iter().filter_map(|shard| shard.packages.get(name)).collect();
        self.packages.entry(name.into()).or_insert(parts).clone()
    }

    fn shards(&self) -> &[&'db ShardIndex] {
        let db = self.db;
        self.shards.get_or_init(|| match self.reach {
            Reach::File => Vec::new(),
            Reach::Workspace => db.table.shards.iter().map(|&it| shard_index(db, it)).collect(),
        })
    }
}
