//! Which files a search passes over: those that git ignores, and those in `.ignore` files.

use std::cell::OnceCell;
use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use ignore::gitignore::{Gitignore, GitignoreBuilder};

use super::{git_index, is_hidden};

/// The rules for the entries of one folder. Every path here is absolute.
#[derive(Clone, Default)]
pub(super) struct IgnoreRules {
    /// The `.ignore` files, outermost first. They overrule git.
    own: Vec<Rc<Gitignore>>,
    /// Git's files, outermost first.
    git: Vec<Rc<Gitignore>>,
    repository: Option<Rc<Repository>>,
    /// Git ignores this folder, and it is searched only for its tracked files.
    is_ignored_by_git: bool,
}

struct Repository {
    work_tree: PathBuf,
    git_folder: PathBuf,
    tracked: OnceCell<BTreeSet<PathBuf>>,
}

impl IgnoreRules {
    /// The rules that the folders above `start` lay down for a search that starts there.
    pub(super) fn above(start: &Path) -> IgnoreRules {
        let mut rules = IgnoreRules::default();
        let folders: Vec<&Path> = start.ancestors().collect();
        for pair in folders.windows(2).rev() {
            let (folder, parent) = (pair[0], pair[1]);
            rules.enter(parent, |name| parent.join(name).exists());
            if rules.repository.is_none() {
                rules.git.clear();
            }
            // Whoever names an ignored folder wants to have it read.
            if verdict(&rules.own, folder, true).or(verdict(&rules.git, folder, true)) == Some(true)
            {
                return IgnoreRules { repository: rules.repository, ..IgnoreRules::default() };
            }
        }
        rules
    }

    /// Adds the rules of `folder` itself. `has` tells whether it has an entry of some name.
    pub(super) fn enter(&mut self, folder: &Path, has: impl Fn(&str) -> bool) {
        if has(".git") {
            let repository = Repository::at(folder);
            let global = GitignoreBuilder::new(folder).build_global().0;
            self.git = vec![Rc::new(global), read_rules(folder, &repository.exclude_file())];
            self.repository = Some(Rc::new(repository));
            self.is_ignored_by_git = false;
        }
        for (name, rules) in [(".gitignore", &mut self.git), (".ignore", &mut self.own)] {
            rules.extend(has(name).then(|| read_rules(folder, &folder.join(name))));
        }
    }

    /// The rules that go on to the entry at `path`, or none if it is to be passed over.
    pub(super) fn admit(&self, path: &Path, is_folder: bool) -> Option<IgnoreRules> {
        let by_git = || {
            if self.is_ignored_by_git { Some(true) } else { verdict(&self.git, path, is_folder) }
        };
        let is_ignored_by_git = match verdict(&self.own, path, is_folder) {
            Some(true) => return None,
            Some(false) => false,
            None => match by_git() {
                None | Some(true) if is_hidden(path) => return None,
                Some(true) if !self.repository.as_ref()?.tracks(path) => return None,
                verdict => verdict == Some(true),
            },
        };
        Some(IgnoreRules { is_ignored_by_git, ..self.clone() })
    }
}

/// Whether the innermost rule that matches `path` ignores it.
fn verdict(files: &[Rc<Gitignore>], path: &Path, is_folder: bool) -> Option<bool> {
    let mut matches = files.iter().rev().map(|rules| rules.matched(path, is_folder));
    matches.find(|it| !it.is_none()).map(|it| it.is_ignore())
}

/// Faults in the file are passed over, as they are by git.
fn read_rules(folder: &Path, file: &Path) -> Rc<Gitignore> {
    let mut builder = GitignoreBuilder::new(folder);
    // A checkout can hold a link to a device that never ends.
    if file.is_file() || !file.is_symlink() {
        builder.add(file);
    }
    Rc::new(builder.build().unwrap_or_else(|_| Gitignore::empty()))
}

impl Repository {
    fn at(work_tree: &Path) -> Repository {
        // In a submodule or a linked work tree, `.git` is a file that names the real folder.
        let dot_git = work_tree.join(".git");
        let pointer = first_line(&dot_git).unwrap_or_default();
        let git_folder = pointer.strip_prefix("gitdir: ").map_or(dot_git, |it| work_tree.join(it));
        Repository { work_tree: work_tree.to_owned(), git_folder, tracked: OnceCell::new() }
    }

    fn exclude_file(&self) -> PathBuf {
        let shared = first_line(&self.git_folder.join("commondir")).unwrap_or_default();
        self.git_folder.join(shared).join("info/exclude")
    }

    /// Whether a tracked Java file is at or below `path`.
    fn tracks(&self, path: &Path) -> bool {
        let tracked = self.tracked.get_or_init(|| {
            let names = git_index::tracked_java_files(&self.git_folder);
            names.iter().map(|name| self.work_tree.join(name)).collect()
        });
        tracked.range(path.to_owned()..).next().is_some_and(|file| file.starts_with(path))
    }
}

fn first_line(file: &Path) -> Option<String> {
    let text = file.is_file().then(|| fs::read_to_string(file))?.ok()?;
    text.lines().next().map(str::to_owned)
}
