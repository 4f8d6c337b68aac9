//! Which module each file is compiled in, over all the builds that some folders belong to.
//!
//! This module is public for the `nova` binary alone, and may change in any release.

use std::path::{Path, PathBuf};

use nova_java_ide::LanguageLevel;
use rustc_hash::FxHashMap;

use crate::file_filter::FileFilter;
use crate::{LoadOptions, Module, Problem, Project};

/// The modules of the builds that have been entered, and two for the files that are in none.
#[derive(Clone, Debug)]
pub struct Layout {
    options: LoadOptions,
    modules: Vec<LaidOutModule>,
    /// One for each module.
    filters: Vec<FileFilter>,
    projects: Vec<Project>,
    /// Why a build could not be read at all.
    failures: Vec<Problem>,
    /// The folders of the projects, and of the builds that failed.
    roots: Vec<PathBuf>,
    /// The module of each source folder or file.
    owners: FxHashMap<PathBuf, usize>,
    /// The real path of each folder that has been entered.
    folders: FxHashMap<PathBuf, PathBuf>,
}

/// A module of a [`Layout`], where its index names it.
#[derive(Clone, Debug, PartialEq)]
pub struct LaidOutModule {
    /// What its build says, with the options in place of that.
    pub model: Module,
    /// The modules whose sources it sees.
    pub dependencies: Vec<usize>,
}

impl LaidOutModule {
    /// The level at which its files are read.
    pub fn level(&self) -> LanguageLevel {
        let level = self.model.release.and_then(|it| LanguageLevel::new(it).ok());
        level.unwrap_or_default().with_preview(self.model.preview)
    }
}

impl Layout {
    /// The module of the files outside all projects, which are one whole program.
    pub const LOOSE: usize = 0;
    /// The module of the files within a project that its build does not compile.
    pub const STRAY: usize = 1;

    /// A layout with no project yet.
    pub fn new(options: &LoadOptions) -> Layout {
        let (modules, filters, projects, failures, roots, owners, folders) = Default::default();
        let options = options.clone();
        let classpath = options.class_path.clone().unwrap_or_default();
        let mut layout =
            Layout { options, modules, filters, projects, failures, roots, owners, folders };
        layout.add_module(Module { classpath, complete: true, ..Module::default() }, Vec::new());
        layout.add_module(Module { complete: false, ..Module::default() }, Vec::new());
        layout
    }

    /// Adds the project above a folder, if that is new. Returns the folder's real path.
    pub fn enter(&mut self, folder: &Path) -> PathBuf {
        if let Some(real) = self.folders.get(folder) {
            return real.clone();
        }
        let real = dunce::canonicalize(folder).unwrap_or_else(|_| folder.to_owned());
        if self.options.class_path.is_none() && !self.is_in_project(&real) && real.exists() {
            match Project::discover(&real) {
                Ok(Some(project)) if !self.roots.iter().any(|it| it == project.root()) => {
                    self.add_project(project)
                }
                Ok(_) => {}
                Err(problem) => {
                    self.roots.push(problem.file().parent().unwrap_or(&real).to_owned());
                    self.failures.push(problem);
                }
            }
        }
        self.folders.insert(folder.to_owned(), real.clone());
        real
    }

    /// What it was made with.
    pub fn options(&self) -> &LoadOptions {
        &self.options
    }

    /// All modules, starting with [`Layout::LOOSE`] and [`Layout::STRAY`].
    pub fn modules(&self) -> &[LaidOutModule] {
        &self.modules
    }

    /// The projects that could be read.
    pub fn projects(&self) -> &[Project] {
        &self.projects
    }

    /// Why a build could not be read at all, for each such build.
    pub fn failures(&self) -> &[Problem] {
        &self.failures
    }

    /// What is wrong with the builds, or missing from them.
    pub fn problems(&self) -> impl Iterator<Item = &Problem> {
        self.failures.iter().chain(self.projects.iter().flat_map(Project::problems))
    }

    /// The module of the file with this real path: that of the innermost source folder around it.
    pub fn module_of(&self, real: &Path) -> usize {
        match self.owner_of(real) {
            // It would turn the other files into a named module.
            Some((_, false)) if real.ends_with("module-info.java") => Self::STRAY,
            Some((module, _)) => module,
            None if self.is_in_project(real) => Self::STRAY,
            None => Self::LOOSE,
        }
    }

    /// Whether the file with this real path is in a project whose build does not compile it.
    pub(crate) fn is_left_out(&self, real: &Path) -> bool {
        self.owner_of(real)
            .map_or_else(|| self.is_in_project(real), |(_, is_admitted)| !is_admitted)
    }

    /// The module of the innermost source folder around a file, and whether its filter admits that.
    fn owner_of(&self, real: &Path) -> Option<(usize, bool)> {
        let (folder, &module) = real.ancestors().find_map(|it| self.owners.get_key_value(it))?;
        let path = real.strip_prefix(folder).ok()?;
        Some((module, folder == real || self.filters[module].admits(path)))
    }

    /// For each module, whether it is one of these or one that they depend on.
    pub fn seen_from(&self, modules: impl IntoIterator<Item = usize>) -> Vec<bool> {
        let mut is_start = vec![false; self.modules.len()];
        modules.into_iter().for_each(|it| is_start[it] = true);
        let mut is_seen = is_start.clone();
        for (module, _) in self.modules.iter().zip(is_start).filter(|it| it.1) {
            module.dependencies.iter().for_each(|&it| is_seen[it] = true);
        }
        is_seen
    }

    fn is_in_project(&self, real: &Path) -> bool {
        self.roots.iter().any(|it| real.starts_with(it))
    }

    fn add_project(&mut self, project: Project) {
        let names = project.modules().iter().map(|it| &it.name);
        let indexes: FxHashMap<_, _> = names.zip(self.modules.len()..).collect();
        for module in project.modules() {
            let dependencies = module.depends_on.iter().filter_map(|it| indexes.get(it).copied());
            self.add_module(module.clone(), dependencies.collect());
        }
        self.roots.push(project.root().to_owned());
        self.projects.push(project);
    }

    fn add_module(&mut self, mut model: Module, dependencies: Vec<usize>) {
        model.source_only &= self.options.release.is_none();
        model.release = self.options.release.or(model.release);
        model.preview |= self.options.enable_preview;
        model.encoding = self.options.encoding.or(model.encoding);
        for source in &model.sources {
            self.owners.entry(source.clone()).or_insert(self.modules.len());
        }
        self.filters.push(FileFilter::of(&model));
        self.modules.push(LaidOutModule { model, dependencies });
    }
}
