//! Which files the workspace has. After a change, only the places that changed are searched again.

use std::collections::{BTreeMap, BTreeSet};
use std::mem;
use std::ops::Bound;
use std::path::{Path, PathBuf};

use nova_java_project::files::{Stamp, all_java_files_among, is_ignore_file, java_files_among};
use rustc_hash::FxHashMap;

use crate::lsp::uri::real_path;

/// A file has a *path*, below a folder as the client spells it, and a *real path* without links.
/// Of several paths to one file, the first that is found counts.
#[derive(Default)]
pub(super) struct Listing {
    roots: Vec<Root>,
    real_paths: BTreeMap<PathBuf, PathBuf>,
    by_real_path: FxHashMap<PathBuf, Listed>,
}

/// A folder that is searched.
struct Root {
    path: PathBuf,
    real: PathBuf,
    /// A build compiles all that is in its source folders, even if git ignores it.
    is_source_of_build: bool,
}

#[derive(PartialEq)]
struct Listed {
    path: PathBuf,
    stamp: Stamp,
}

impl Listing {
    pub(super) fn path_of(&self, real: &Path) -> Option<&Path> {
        Some(&self.by_real_path.get(real)?.path)
    }

    pub(super) fn real_paths(&self) -> impl Iterator<Item = &PathBuf> {
        self.real_paths.values()
    }

    /// The source folders of builds that lie outside the folders of the workspace.
    pub(super) fn outlying_sources(&self) -> Vec<PathBuf> {
        let sources = self.roots.iter().filter(|it| it.is_source_of_build);
        sources.filter(|it| self.spelled(&it.real).is_none()).map(|it| it.real.clone()).collect()
    }

    /// Lists these folders, and then the source folders that `find_sources` names in view of that.
    /// Returns the real paths of the files that came, went or changed.
    pub(super) fn cover(
        &mut self,
        folders: &[PathBuf],
        find_sources: impl FnOnce(&Listing) -> Vec<PathBuf>,
    ) -> Vec<PathBuf> {
        let folder = |path: &PathBuf| Root {
            path: path.clone(),
            real: real_path(path),
            is_source_of_build: false,
        };
        self.roots = folders.iter().map(folder).collect();
        self.real_paths.clear();
        let mut old = mem::take(&mut self.by_real_path);
        let mut outdated = self.search(0, &folders.iter().cloned().collect(), &mut old);

        let source = |real: PathBuf| Root {
            path: self.spelled(&real).unwrap_or_else(|| real.clone()),
            real,
            is_source_of_build: true,
        };
        let sources: Vec<_> = find_sources(self).into_iter().map(source).collect();
        let places = sources.iter().map(|it| it.path.clone()).collect();
        self.roots.extend(sources);
        outdated.extend(self.search(folders.len(), &places, &mut old));
        outdated.into_iter().chain(old.into_keys()).collect()
    }

    /// A real path as the client would spell it, if it is in a folder of the workspace.
    fn spelled(&self, real: &Path) -> Option<PathBuf> {
        let mut folders = self.roots.iter().take_while(|it| !it.is_source_of_build);
        folders.find_map(|it| Some(it.path.join(real.strip_prefix(&it.real).ok()?)))
    }

    /// Like [`Listing::cover`], for what is at and below these paths.
    pub(super) fn revisit(&mut self, changed: &BTreeSet<PathBuf>) -> Vec<PathBuf> {
        let places: BTreeSet<_> = changed.iter().flat_map(|path| self.places_of(path)).collect();
        let mut old = FxHashMap::default();
        for place in &places {
            let from_here =
                self.real_paths.range::<Path, _>((Bound::Included(&**place), Bound::Unbounded));
            let below = from_here.map(|(path, _)| path).take_while(|path| path.starts_with(place));
            for path in below.cloned().collect::<Vec<_>>() {
                let real = self.real_paths.remove(&path);
                old.extend(real.and_then(|real| self.by_real_path.remove_entry(&real)));
            }
        }
        let outdated = self.search(0, &places, &mut old);
        outdated.into_iter().chain(old.into_keys()).collect()
    }

    /// The paths in the workspace that a change at `path` bears on.
    fn places_of(&self, path: &Path) -> Vec<PathBuf> {
        let path = path.parent().filter(|_| is_ignore_file(path)).unwrap_or(path);
        let real = real_path(path);
        let mut places = Vec::from_iter(self.path_of(&real).map(Path::to_owned));
        for Root { path: folder, real: real_folder, .. } in &self.roots {
            for (changed, root) in [(path, folder), (&real, real_folder)] {
                match changed.strip_prefix(root) {
                    Ok(rest) => places.push(folder.join(rest)),
                    Err(_) if root.starts_with(changed) => places.push(folder.clone()),
                    Err(_) => {}
                }
            }
        }
        places
    }

    /// Lists what the roots from `first_root` on have at these places, and takes that out of `old`.
    /// Returns what is not as it was there.
    fn search(
        &mut self,
        first_root: usize,
        places: &BTreeSet<PathBuf>,
        old: &mut FxHashMap<PathBuf, Listed>,
    ) -> Vec<PathBuf> {
        let found =
            self.roots[first_root..].iter().flat_map(|root| match root.is_source_of_build {
                true => all_java_files_among(&root.path, places),
                false => java_files_among(&root.path, places),
            });
        let mut outdated = Vec::new();
        for found in found.filter_map(|it| it.inspect_err(|error| tracing::warn!("{error}")).ok()) {
            if self.by_real_path.contains_key(&found.real) {
                continue;
            }
            let listed = Listed { path: found.path.clone(), stamp: Stamp::of(&found.real) };
            if old.remove(&found.real).as_ref() != Some(&listed) {
                outdated.push(found.real.clone());
            }
            self.by_real_path.insert(found.real.clone(), listed);
            self.real_paths.insert(found.path, found.real);
        }
        outdated
    }
}
