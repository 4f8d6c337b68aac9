//! Which files the workspace has. After a change, only the places that changed are searched again.

use std::collections::{BTreeMap, BTreeSet};
use std::mem;
use std::ops::Bound;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use nova_java_project::files::{is_ignore_file, java_files_among};
use rustc_hash::FxHashMap;

use crate::lsp::uri::real_path;

/// A file has a *path*, below a folder as the client spells it, and a *real path* without links.
/// Of several paths to one file, the first that is found counts.
#[derive(Default)]
pub(super) struct Listing {
    /// Each with its real path.
    folders: Vec<(PathBuf, PathBuf)>,
    real_paths: BTreeMap<PathBuf, PathBuf>,
    by_real_path: FxHashMap<PathBuf, Listed>,
}

#[derive(PartialEq)]
struct Listed {
    path: PathBuf,
    /// When it was last written, and its size.
    stamp: Option<(SystemTime, u64)>,
}

impl Listing {
    pub(super) fn path_of(&self, real: &Path) -> Option<&Path> {
        Some(&self.by_real_path.get(real)?.path)
    }

    pub(super) fn real_paths(&self) -> impl Iterator<Item = &PathBuf> {
        self.real_paths.values()
    }

    /// Lists these folders. Returns the real paths of the files that came, went or changed.
    pub(super) fn cover(&mut self, folders: &[PathBuf]) -> Vec<PathBuf> {
        self.folders = folders.iter().map(|folder| (folder.clone(), real_path(folder))).collect();
        self.real_paths.clear();
        let old = mem::take(&mut self.by_real_path);
        self.search(&folders.iter().cloned().collect(), old)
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
        self.search(&places, old)
    }

    /// The paths in the workspace that a change at `path` bears on.
    fn places_of(&self, path: &Path) -> Vec<PathBuf> {
        let path = path.parent().filter(|_| is_ignore_file(path)).unwrap_or(path);
        let real = real_path(path);
        let mut places = Vec::from_iter(self.path_of(&real).map(Path::to_owned));
        for (folder, real_folder) in &self.folders {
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

    /// Lists what is at these places, and compares it with what was there.
    fn search(
        &mut self,
        places: &BTreeSet<PathBuf>,
        mut old: FxHashMap<PathBuf, Listed>,
    ) -> Vec<PathBuf> {
        let found = self.folders.iter().flat_map(|(folder, _)| java_files_among(folder, places));
        let mut outdated = Vec::new();
        for found in found.filter_map(|it| it.inspect_err(|error| tracing::warn!("{error}")).ok()) {
            if self.by_real_path.contains_key(&found.real) {
                continue;
            }
            let stamp =
                found.real.metadata().ok().and_then(|it| Some((it.modified().ok()?, it.len())));
            let listed = Listed { path: found.path.clone(), stamp };
            if old.remove(&found.real).as_ref() != Some(&listed) {
                outdated.push(found.real.clone());
            }
            self.by_real_path.insert(found.real.clone(), listed);
            self.real_paths.insert(found.path, found.real);
        }
        outdated.extend(old.into_keys());
        outdated
    }
}
