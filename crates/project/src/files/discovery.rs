//! Finding the Java files in a folder.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, DirEntry};
use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use super::ignore_rules::IgnoreRules;
use super::{Cause, InputError, is_hidden};

/// Whether the name of `path` ends in `.java`.
pub fn is_java_file(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "java")
}

/// The Java files under `folder` that are neither hidden nor ignored, and the places that could
/// not be searched, sorted by path. A file that git tracks is not ignored by git's rules.
pub fn java_files_in(folder: &Path) -> Vec<Result<PathBuf, InputError>> {
    let found = Search::default().paths(folder, true);
    if found.is_empty() && all_java_files_in(folder).iter().any(Result::is_ok) {
        return vec![Err(InputError { path: folder.to_owned(), cause: Cause::AllIgnored })];
    }
    found
}

/// Like [`java_files_in`], but blind to ignore rules, as a build is in its source folders.
pub fn all_java_files_in(folder: &Path) -> Vec<Result<PathBuf, InputError>> {
    Search::default().paths(folder, false)
}

/// Those of [`java_files_in`] that are at or below one of `places`, which start with `folder`.
/// Only the folders on the way to them are read.
pub fn java_files_among(
    folder: &Path,
    places: &BTreeSet<PathBuf>,
) -> Vec<Result<FoundFile, InputError>> {
    let search = Search { places: Some(places), ..Search::default() };
    if search.leads_to_a_place(folder) { search.run(folder, true) } else { Vec::new() }
}

/// Like [`java_files_among`], but blind to ignore rules.
pub fn all_java_files_among(
    folder: &Path,
    places: &BTreeSet<PathBuf>,
) -> Vec<Result<FoundFile, InputError>> {
    let search = Search { places: Some(places), ..Search::default() };
    let is_searched = search.leads_to_a_place(folder) && folder.exists();
    if is_searched { search.run(folder, false) } else { Vec::new() }
}

/// Whether a change to the file at `path` can change what is found in its folder.
pub fn is_ignore_file(path: &Path) -> bool {
    path.ends_with(".gitignore") || path.ends_with(".ignore")
}

/// A Java file that a search has found.
#[derive(Debug)]
pub struct FoundFile {
    /// The way by which it was reached.
    pub path: PathBuf,
    /// The way without links.
    pub real: PathBuf,
}

/// A file or folder that the search has reached.
struct Entry {
    /// The way by which it was reached.
    path: PathBuf,
    /// The same way from the root of the disk, which is what ignore rules see.
    absolute: PathBuf,
    /// The way without links, which tells whether it was reached before.
    real: PathBuf,
    is_folder: bool,
    rules: Option<IgnoreRules>,
}

/// Visits each file and folder once, however many links lead to it.
#[derive(Default)]
struct Search<'a> {
    /// If there are any, all that is not above or below one of them is passed over.
    places: Option<&'a BTreeSet<PathBuf>>,
    pending: Vec<Entry>,
    /// Links wait until all else is done, so that a file is known by its plain path if it has one.
    links: BTreeMap<PathBuf, Entry>,
    visited: FxHashSet<PathBuf>,
    found: Vec<Result<FoundFile, InputError>>,
}

impl Search<'_> {
    fn paths(self, folder: &Path, obeys_rules: bool) -> Vec<Result<PathBuf, InputError>> {
        self.run(folder, obeys_rules).into_iter().map(|found| Ok(found?.path)).collect()
    }

    fn run(mut self, folder: &Path, obeys_rules: bool) -> Vec<Result<FoundFile, InputError>> {
        match dunce::canonicalize(folder) {
            Ok(real) => self.pending.push(Entry {
                path: folder.to_owned(),
                rules: obeys_rules.then(|| IgnoreRules::above(&real)),
                absolute: real.clone(),
                is_folder: real.is_dir(),
                real,
            }),
            Err(cause) => self.fail(folder, Cause::Io(cause)),
        }
        loop {
            if let Some(entry) = self.pending.pop() {
                self.visit(entry);
            } else if let Some((_, link)) = self.links.pop_first() {
                self.follow(link);
            } else {
                break;
            }
        }
        self.found.sort_unstable_by(|a, b| path_of(a).as_os_str().cmp(path_of(b).as_os_str()));
        self.found
    }

    fn leads_to_a_place(&self, path: &Path) -> bool {
        self.places.is_none_or(|places| {
            path.ancestors().any(|above| places.contains(above))
                || places.range(path.to_owned()..).next().is_some_and(|it| it.starts_with(path))
        })
    }

    fn visit(&mut self, mut entry: Entry) {
        if !self.visited.insert(entry.real.clone()) {
            return;
        }
        if !entry.is_folder {
            return self.found.push(Ok(FoundFile { path: entry.path, real: entry.real }));
        }
        let children: Vec<DirEntry> = match fs::read_dir(&entry.path).and_then(Iterator::collect) {
            Ok(children) => children,
            Err(cause) => return self.fail(&entry.path, Cause::Io(cause)),
        };
        if let Some(rules) = &mut entry.rules {
            let names: Vec<_> = children.iter().map(DirEntry::file_name).collect();
            rules.enter(&entry.absolute, |name| names.iter().any(|it| it == name));
        }
        for child in &children {
            self.consider(&entry, child);
        }
    }

    fn consider(&mut self, parent: &Entry, child: &DirEntry) -> Option<()> {
        let (path, kind) = (child.path(), child.file_type().ok()?);
        let is_folder = kind.is_dir() || (kind.is_symlink() && path.is_dir());
        let is_source = is_java_file(&path) && (kind.is_file() || kind.is_symlink());
        if !(is_folder || is_source) || !self.leads_to_a_place(&path) {
            return None;
        }
        let name = child.file_name();
        let absolute = parent.absolute.join(&name);
        let rules = match &parent.rules {
            Some(rules) => Some(rules.admit(&absolute, is_folder)?),
            None if is_hidden(&path) => return None,
            None => None,
        };
        let entry = Entry { path, absolute, real: parent.real.join(name), is_folder, rules };
        if kind.is_symlink() {
            self.links.insert(entry.path.clone(), entry);
        } else {
            self.pending.push(entry);
        }
        Some(())
    }

    fn follow(&mut self, link: Entry) {
        match dunce::canonicalize(&link.path) {
            Ok(target) if link.real.starts_with(&target) => {
                let is_target = |it: &&Path| dunce::canonicalize(it).is_ok_and(|it| it == target);
                let ancestor = link.path.ancestors().skip(1).find(is_target).unwrap_or(&target);
                self.fail(&link.path, Cause::LinkLoop { ancestor: ancestor.to_owned() });
            }
            Ok(real) if link.is_folder || real.is_file() => {
                self.pending.push(Entry { real, ..link })
            }
            // Reading a pipe or a device may never end.
            Ok(_) => self.fail(&link.path, Cause::Irregular),
            Err(cause) => self.fail(&link.path, Cause::Io(cause)),
        }
    }

    fn fail(&mut self, path: &Path, cause: Cause) {
        self.found.push(Err(InputError { path: path.to_owned(), cause }));
    }
}

fn path_of(found: &Result<FoundFile, InputError>) -> &Path {
    found.as_ref().map_or_else(|error| &error.path, |file| &file.path)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixture::Folder;

    /// It tracks `src/build/Café.java` and `src/build/deep/B.java`.
    const INDEX: &[u8] = include_bytes!("../../../../test_data/git/index-v2");

    #[track_caller]
    fn check(folder: &Folder, start: &str, expected: &[&str]) {
        let show = |found: Result<PathBuf, InputError>| match found {
            Ok(path) => folder.name(&path),
            Err(error) => folder.relative(&error.to_string()),
        };
        let found: Vec<_> = java_files_in(&folder.path(start)).into_iter().map(show).collect();
        assert_eq!(found, expected);
    }

    fn with_files(names: &str) -> Folder {
        names.split(' ').fold(Folder::new(), |folder, name| folder.with(name, ""))
    }

    #[test]
    fn git_ignores_no_file_that_it_tracks() {
        let tracked = ["src/build/Café.java", "src/build/deep/B.java"];
        for rule in ["build/", "*.java", "*"] {
            let folder = with_files("build/A.java src/build/New.java src/build/deep/New.java");
            let folder = folder.with(tracked[0], "").with(tracked[1], "").with(".gitignore", rule);
            check(&folder.with(".git/index", INDEX), "", &tracked);
        }
    }

    #[test]
    fn a_linked_work_tree_has_its_own_index_and_shares_the_excludes() {
        let folder = with_files("tree/src/build/Café.java tree/src/build/New.java")
            .with("tree/.git", "gitdir: ../main/worktrees/tree\n")
            .with("main/worktrees/tree/commondir", "../..\n")
            .with("main/worktrees/tree/index", INDEX)
            .with("main/info/exclude", "build");
        check(&folder, "tree/src", &["tree/src/build/Café.java"]);
    }

    #[test]
    fn a_gitignore_above_the_start_counts_only_in_a_repository() {
        let folder = with_files("app/A.java app/B.java").with(".gitignore", "A.java");
        check(&folder, "app", &["app/A.java", "app/B.java"]);
        check(&folder.with(".git/HEAD", ""), "app", &["app/B.java"]);
    }

    #[test]
    fn an_inner_rule_overrules_an_outer_one() {
        let folder = with_files("A.java B.java app/A.java").with(".gitignore", "A.java");
        check(&folder.with("app/.gitignore", "!A.java"), "", &["B.java", "app/A.java"]);
    }

    #[test]
    fn an_ignored_folder_is_read_if_it_is_named() {
        let folder = with_files(".git/HEAD target/gen/A.java").with(".gitignore", "target/**");
        check(&folder, "target/gen", &["target/gen/A.java"]);
    }

    #[test]
    fn it_is_an_error_if_the_rules_leave_nothing() {
        let folder = with_files("src/A.java").with("src/.gitignore", "*.java");
        let message =
            "cannot read src: a .gitignore or .ignore file excludes every Java file in it";
        check(&folder, "src", &[message]);
    }

    #[cfg(unix)]
    #[test]
    fn an_ignored_link_is_not_followed() {
        for rules in ["again\nGone.java", "again/\n/Gone.java"] {
            let folder = with_files("A.java").with(".gitignore", rules).with_link("again", ".");
            check(&folder.with_link("Gone.java", "gone"), "", &["A.java"]);
        }
    }

    #[cfg(unix)]
    #[test]
    fn a_file_is_found_once_and_by_its_plain_path() {
        let folder = with_files("z/A.java").with_link("a", "z").with_link("B.java", "z/A.java");
        check(&folder, "", &["z/A.java"]);
    }

    #[cfg(unix)]
    #[test]
    fn nested_links_do_not_multiply() {
        let mut folder = with_files("30/A.java");
        for level in 0..30 {
            for name in ["a", "b"] {
                folder = folder.with_link(&format!("{level}/{name}"), &format!("../{}", level + 1));
            }
        }
        check(&folder, "0", &[&format!("0/{}A.java", "a/".repeat(30))]);
    }
}
