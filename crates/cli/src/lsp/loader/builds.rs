//! Reads the builds of the workspace, opens their libraries, and tells when to do so again.
//!
//! Jars and parent POMs lie outside the workspace, where no client watches. So they are polled.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use nova_java_project::files::Stamp;
use nova_java_project::layout::Layout;
use nova_java_project::{Jdk, Libraries, Problem, ProblemKind};

use super::Scope;
use super::listing::Listing;
use crate::lsp::modules::Modules;
use crate::lsp::uri::real_path;

pub(super) struct Builds {
    libraries: Libraries,
    pub(super) modules: Option<Arc<Modules>>,
    /// The files that the modules were read from, or that they wait for. A stamp is absent if its
    /// file was written while that went on.
    stamps: Vec<(PathBuf, Option<Stamp>)>,
}

/// What the user should know about the builds.
#[derive(Debug, Default)]
pub(in crate::lsp) struct Gaps {
    pub(in crate::lsp) messages: Vec<String>,
    /// The Gradle builds that would have to be run.
    pub(in crate::lsp) gradle_roots: Vec<PathBuf>,
}

/// What [`Builds::read`] has found.
pub(super) struct Reading {
    pub(super) modules: Arc<Modules>,
    pub(super) gaps: Gaps,
    /// The real paths of the files that came, went or changed.
    pub(super) outdated: Vec<PathBuf>,
}

impl Builds {
    pub(super) fn new() -> Builds {
        Builds { libraries: Libraries::new(None), modules: None, stamps: Vec::new() }
    }

    /// Whether a build file or a library has changed since they were read.
    pub(super) fn have_changed(&mut self) -> bool {
        let is_changed = |(path, stamp): &(PathBuf, _)| *stamp != Some(Stamp::of(path));
        self.libraries.close_changed() || self.stamps.iter().any(is_changed)
    }

    /// Whether one of these files belongs to a build that has not been read.
    pub(super) fn lack_one_of<'a>(&self, files: impl Iterator<Item = &'a PathBuf>) -> bool {
        let Some(known) = self.modules.as_ref().map(|it| it.layout()) else { return false };
        let mut loose = files.filter(|it| known.module_of(it) == Layout::LOOSE).peekable();
        loose.peek().is_some() && {
            let mut layout = known.clone();
            loose.filter_map(|it| it.parent()).for_each(|folder| _ = layout.enter(folder));
            layout.projects().len() > known.projects().len()
        }
    }

    /// One message for each class that could not be read, since the last call.
    pub(super) fn take_problems(&mut self) -> Vec<String> {
        self.libraries.take_problems()
    }

    /// Finds the builds at, above and below the folders, and lists their files.
    pub(super) fn read(&mut self, scope: &Scope, listing: &mut Listing) -> Reading {
        let (start, mut gaps) = (SystemTime::now(), Gaps::default());
        let folders: Vec<_> = scope.folders.iter().map(|it| real_path(it)).collect();
        let (mut layout, mut is_needed) = (Layout::new(&scope.options), Vec::new());
        let outdated = listing.cover(&scope.folders, |listing| {
            let of_files = listing.real_paths().filter_map(|it| it.parent());
            folders
                .iter()
                .map(PathBuf::as_path)
                .chain(of_files)
                .for_each(|it| _ = layout.enter(it));
            is_needed = needed_modules(&layout, &folders);
            let needed = layout.modules().iter().zip(&is_needed).filter(|it| *it.1);
            needed.flat_map(|(it, _)| it.model.sources.clone()).collect()
        });
        self.note_stamps(&layout, start);
        self.choose_jdk(scope.options.jdk.as_deref(), &mut gaps);
        for problem in layout.problems() {
            match problem.kind() {
                ProblemKind::GradleNotRun => {
                    gaps.gradle_roots.extend(problem.file().parent().map(Path::to_owned))
                }
                _ => gaps.messages.push(problem.to_string()),
            }
        }
        let program = scope.options.class_path.is_some().then_some(folders);
        let modules = Arc::new(Modules::open(layout, &is_needed, program, &mut self.libraries));
        gaps.messages.extend(self.libraries.take_problems());
        self.modules = Some(Arc::clone(&modules));
        Reading { modules, gaps, outdated }
    }

    fn note_stamps(&mut self, layout: &Layout, start: SystemTime) {
        let watched = layout.projects().iter().flat_map(|it| it.files_to_watch());
        let paths = watched.map(PathBuf::as_path).chain(layout.problems().map(Problem::file));
        let stamp = |path| Some(Stamp::of(path)).filter(|it| !it.is_since(start));
        self.stamps = paths.map(|path| (path.to_owned(), stamp(path))).collect();
    }

    fn choose_jdk(&mut self, home: Option<&Path>, gaps: &mut Gaps) {
        let jdk = Jdk::find(home).unwrap_or_else(|error| {
            gaps.messages.push(format!("{error}; Nova uses its built-in API instead"));
            None
        });
        if jdk.as_ref() != self.libraries.jdk() {
            self.libraries = Libraries::new(jdk);
        }
    }
}

/// A folder may be a small part of a large build, of which it needs only what it sees.
fn needed_modules(layout: &Layout, folders: &[PathBuf]) -> Vec<bool> {
    let is_in_workspace = |source: &PathBuf| {
        folders.iter().any(|it| source.starts_with(it) || it.starts_with(source))
    };
    let modules = layout.modules().iter().enumerate();
    let own = modules.filter(|(_, it)| it.model.sources.iter().any(is_in_workspace)).map(|it| it.0);
    layout.seen_from(own.chain([Layout::LOOSE, Layout::STRAY]))
}
