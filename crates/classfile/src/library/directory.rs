//! The packages of a library, and the classes of each.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::{ClassEntry, Storage};

pub(super) struct Directory {
    /// Sorted by name.
    pub(super) packages: Vec<PackageRecord>,
    pub(super) module_descriptors: Vec<ClassEntry>,
}

pub(super) struct PackageRecord {
    pub(super) name: Box<str>,
    pub(super) module: Option<Box<str>>,
    found: Vec<ClassEntry>,
    /// A program uses few packages of a JDK, and sorting all would take longer than opening it.
    sorted: OnceLock<Vec<ClassEntry>>,
}

impl Directory {
    pub(super) fn package(&self, name: &str) -> Option<&PackageRecord> {
        let index = self.packages.binary_search_by(|package| (*package.name).cmp(name));
        Some(&self.packages[index.ok()?])
    }
}

impl PackageRecord {
    /// Sorted by name. Of two with one name, the one that was added later counts.
    pub(super) fn classes(&self, storage: &dyn Storage) -> &[ClassEntry] {
        self.sorted.get_or_init(|| {
            let named = self.found.iter().rev().map(|&class| (storage.class_name(class), class));
            let mut named: Vec<_> = named.collect();
            named.sort_by_key(|&(name, _)| name);
            named.dedup_by_key(|&mut (name, _)| name);
            named.into_iter().map(|(_, class)| class).collect()
        })
    }
}

/// Collects class files in any order.
#[derive(Default)]
pub(super) struct DirectoryBuilder {
    folders: Vec<Folder>,
    folders_by_path: FxHashMap<Box<str>, FolderId>,
    module_descriptors: FxHashMap<Option<Box<str>>, ClassEntry>,
}

struct Folder {
    path: Box<str>,
    module: Option<Box<str>>,
    classes: Vec<ClassEntry>,
}

#[derive(Clone, Copy)]
pub(super) struct FolderId(usize);

impl DirectoryBuilder {
    /// Adds the class file with a path such as `java/util/Map$Entry`, without its extension.
    pub(super) fn add_path(&mut self, module: Option<&str>, path: &str, class: ClassEntry) {
        if !path.starts_with('/') {
            let (folder, name) = path.rsplit_once('/').unwrap_or(("", path));
            let folder = self.folder(folder);
            self.add(module, folder, name, class);
        }
    }

    /// The folder with a path such as `java/util`.
    pub(super) fn folder(&mut self, path: &str) -> FolderId {
        self.folders_by_path.get(path).copied().unwrap_or_else(|| {
            let id = FolderId(self.folders.len());
            self.folders_by_path.insert(path.into(), id);
            self.folders.push(Folder { path: path.into(), module: None, classes: Vec::new() });
            id
        })
    }

    pub(super) fn add(
        &mut self,
        module: Option<&str>,
        folder: FolderId,
        name: &str,
        class: ClassEntry,
    ) {
        let folder = &mut self.folders[folder.0];
        match name {
            "module-info" if folder.path.is_empty() => {
                self.module_descriptors.insert(module.map(Box::from), class);
            }
            "" | "module-info" | "package-info" => {}
            _ => {
                if folder.classes.is_empty() {
                    folder.module = module.map(Box::from);
                }
                folder.classes.push(class);
            }
        }
    }

    pub(super) fn finish(self) -> Directory {
        let package = |Folder { path, module, classes }| {
            let name = path.replace('/', ".").into();
            PackageRecord { name, module, found: classes, sorted: OnceLock::new() }
        };
        let mut packages: Vec<_> =
            self.folders.into_iter().filter(Folder::is_package).map(package).collect();
        packages.sort_unstable_by(|a, b| a.name.cmp(&b.name));
        let mut module_descriptors: Vec<_> = self.module_descriptors.into_values().collect();
        module_descriptors.sort_unstable_by_key(|class| class.index());
        Directory { packages, module_descriptors }
    }
}

impl Folder {
    /// No package name leads to a folder such as `META-INF/versions/9`, `v1.2` or `a//b`.
    fn is_package(&self) -> bool {
        let is_name = |part: &str| !part.is_empty() && !part.contains(['.', '-']);
        !self.classes.is_empty() && (self.path.is_empty() || self.path.split('/').all(is_name))
    }
}
