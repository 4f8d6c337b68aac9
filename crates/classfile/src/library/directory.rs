//! The packages and classes of a library, sorted for look-up by name.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::ClassEntry;

/// Where a library's storage has a file. Only the storage knows what the number means.
#[derive(Clone, Copy)]
pub(super) struct Location(u32);

impl Location {
    pub(super) fn new(index: usize) -> Location {
        Location(index as u32)
    }

    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Default)]
pub(super) struct Directory {
    pub(super) packages: Vec<PackageRecord>,
    pub(super) module_descriptors: Vec<Location>,
    /// Those of one package are side by side.
    classes: Vec<ClassRecord>,
    /// The names of all classes, end to end.
    names: String,
}

pub(super) struct PackageRecord {
    pub(super) name: Box<str>,
    pub(super) module: Option<Box<str>>,
    classes: Range<usize>,
}

struct ClassRecord {
    name: Range<u32>,
    location: Location,
}

impl ClassRecord {
    fn name<'a>(&self, names: &'a str) -> &'a str {
        &names[self.name.start as usize..self.name.end as usize]
    }
}

impl Directory {
    pub(super) fn package(&self, name: &str) -> Option<&PackageRecord> {
        let index = self.packages.binary_search_by(|package| (*package.name).cmp(name));
        Some(&self.packages[index.ok()?])
    }

    pub(super) fn classes(
        &self,
        package: &PackageRecord,
    ) -> impl Iterator<Item = (&str, ClassEntry)> + use<'_> {
        let class =
            |index: usize| (self.classes[index].name(&self.names), ClassEntry(index as u32));
        package.classes.clone().map(class)
    }

    pub(super) fn class(&self, package: &PackageRecord, name: &str) -> Option<ClassEntry> {
        let classes = &self.classes[package.classes.clone()];
        let index = classes.binary_search_by(|class| class.name(&self.names).cmp(name)).ok()?;
        Some(ClassEntry((package.classes.start + index) as u32))
    }

    pub(super) fn location(&self, class: ClassEntry) -> Location {
        self.classes[class.0 as usize].location
    }
}

/// Collects class files in any order. Of two with one name, the later counts.
#[derive(Default)]
pub(super) struct DirectoryBuilder {
    folders: Vec<Folder>,
    folders_by_path: FxHashMap<Box<str>, usize>,
    /// The folder of the last class, which is likely that of the next.
    current: usize,
    module_descriptors: FxHashMap<Option<Box<str>>, Location>,
    names: String,
}

struct Folder {
    path: Box<str>,
    module: Option<Box<str>>,
    classes: Vec<ClassRecord>,
}

impl DirectoryBuilder {
    /// Adds the class file with a path such as `java/util/Map$Entry`, without its extension.
    pub(super) fn add_path(&mut self, module: Option<&str>, path: &str, location: Location) {
        match path.rsplit_once('/') {
            Some(("", _)) => {}
            Some((folder, name)) => self.add(module, folder, name, location),
            None => self.add(module, "", path, location),
        }
    }

    pub(super) fn add(&mut self, module: Option<&str>, folder: &str, name: &str, at: Location) {
        match name {
            "module-info" if folder.is_empty() => {
                self.module_descriptors.insert(module.map(Box::from), at);
            }
            "" | "module-info" | "package-info" => {}
            _ => {
                self.go_to(module, folder);
                let start = self.names.len() as u32;
                self.names.push_str(name);
                let class = ClassRecord { name: start..self.names.len() as u32, location: at };
                self.folders[self.current].classes.push(class);
            }
        }
    }

    fn go_to(&mut self, module: Option<&str>, path: &str) {
        if self.folders.get(self.current).is_some_and(|folder| *folder.path == *path) {
            return;
        }
        self.current = self.folders_by_path.get(path).copied().unwrap_or(self.folders.len());
        if self.current == self.folders.len() {
            self.folders_by_path.insert(path.into(), self.current);
            let module = module.map(Box::from);
            self.folders.push(Folder { path: path.into(), module, classes: Vec::new() });
        }
    }

    pub(super) fn finish(self) -> Directory {
        let DirectoryBuilder { folders, module_descriptors, names, .. } = self;
        let mut classes = Vec::with_capacity(folders.iter().map(|it| it.classes.len()).sum());
        let mut packages = Vec::with_capacity(folders.len());
        for mut folder in folders.into_iter().filter(|folder| is_package(&folder.path)) {
            folder.classes.sort_by(|a, b| a.name(&names).cmp(b.name(&names)));
            folder.classes.dedup_by(|later, earlier| {
                let is_same = later.name(&names) == earlier.name(&names);
                if is_same {
                    earlier.location = later.location;
                }
                is_same
            });
            let start = classes.len();
            classes.append(&mut folder.classes);
            let name = folder.path.replace('/', ".").into();
            packages.push(PackageRecord {
                name,
                module: folder.module,
                classes: start..classes.len(),
            });
        }
        packages.sort_unstable_by(|a, b| a.name.cmp(&b.name));
        let mut module_descriptors: Vec<Location> = module_descriptors.into_values().collect();
        module_descriptors.sort_unstable_by_key(|location| location.0);
        Directory { packages, module_descriptors, classes, names }
    }
}

/// No package name leads to a folder such as `META-INF/versions/9`, `v1.2` or `a//b`.
fn is_package(folder: &str) -> bool {
    folder.is_empty()
        || folder.split('/').all(|part| !part.is_empty() && !part.contains(['.', '-']))
}
