//! A project while it is being read, and the reasons why its class paths are incomplete.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxHashSet;

use crate::problem::list_some;
use crate::source_tree::{has_file_with_extension, other_language};
use crate::{BuildKind, Module, Problem, ProblemKind, Project, nova_json};

pub(crate) struct Draft {
    build: BuildKind,
    main_file: PathBuf,
    modules: Vec<Module>,
    problems: Vec<Problem>,
    watched: BTreeSet<PathBuf>,
    missing_libraries: IndexSet<String>,
    shaded_modules: IndexSet<String>,
    /// For each module, why some of its own classes have no Java source.
    gaps: IndexMap<String, Vec<Gap>>,
}

/// Classes of a module that have no Java source, and so are unknown to its dependents too.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Gap {
    Language(&'static str),
    Generator(String),
}

/// The commands that supply what a project lacks.
#[derive(Default)]
pub(crate) struct Remedies<'a> {
    pub(crate) fetch: Option<&'a str>,
    pub(crate) generate: Option<&'a str>,
}

impl Draft {
    pub(crate) fn new(build: BuildKind, main_file: &Path) -> Draft {
        Draft {
            build,
            main_file: main_file.to_owned(),
            modules: Vec::new(),
            problems: Vec::new(),
            watched: [main_file.to_owned(), main_file.with_file_name(nova_json::FILE_NAME)].into(),
            missing_libraries: IndexSet::new(),
            shaded_modules: IndexSet::new(),
            gaps: IndexMap::new(),
        }
    }

    /// Adds `module`. Sources in other languages are sought in `other_folders` too.
    pub(crate) fn add(&mut self, module: Module, other_folders: &[PathBuf]) {
        let mut folders = module.sources.iter().chain(other_folders);
        if let Some(language) = folders.find_map(|folder| other_language(folder)) {
            self.gaps.entry(module.name.clone()).or_default().push(Gap::Language(language));
        }
        self.modules.push(module);
    }

    /// Adds a module whose class path is incomplete for a reason that has been reported.
    pub(crate) fn add_incomplete(&mut self, mut module: Module, reason: ProblemKind) {
        module.mark_incomplete(reason);
        self.modules.push(module);
    }

    pub(crate) fn report(&mut self, problem: Problem) {
        if !self.problems.contains(&problem) {
            self.problems.push(problem);
        }
    }

    pub(crate) fn watch(&mut self, path: PathBuf) {
        self.watched.insert(path);
    }

    /// Notes a library that is not on the disk, and where it is expected.
    pub(crate) fn lacks_library(&mut self, name: String, path: Option<PathBuf>) {
        self.missing_libraries.insert(name);
        self.watched.extend(path);
    }

    /// Notes that `generator` has yet to write sources for `module` into `folder`.
    pub(crate) fn awaits_generator(&mut self, module: &str, generator: String, folder: PathBuf) {
        self.gaps.entry(module.to_owned()).or_default().push(Gap::Generator(generator));
        self.watch(folder);
    }

    /// Notes that a module uses the jar of another, in which the build renames classes.
    pub(crate) fn uses_shaded_module(&mut self, name: &str) {
        self.shaded_modules.insert(name.to_owned());
    }

    pub(crate) fn finish(mut self, remedies: &Remedies<'_>) -> Project {
        let gaps = self.spread_gaps();
        let missing = Vec::from_iter(std::mem::take(&mut self.missing_libraries));
        let shaded = Vec::from_iter(std::mem::take(&mut self.shaded_modules));
        let (mut languages, mut generators) = (Vec::new(), Vec::new());
        for gap in gaps {
            match gap {
                Gap::Language(name) => languages.push(name.to_owned()),
                Gap::Generator(name) => generators.push(name),
            }
        }
        let libraries = match missing.len() {
            1 => "a library is missing".to_owned(),
            count => format!("{count} libraries are missing"),
        };
        for (kind, names, message, command) in [
            (ProblemKind::MissingLibraries, missing, &*libraries, remedies.fetch),
            (
                ProblemKind::NotGenerated,
                generators,
                "sources are not generated yet",
                remedies.generate,
            ),
            (ProblemKind::OtherLanguage, languages, "classes in other languages are unknown", None),
            (ProblemKind::Shaded, shaded, "classes that shading renames are unknown", None),
        ] {
            if !names.is_empty() {
                let message = format!("{message} ({})", list_some(&names));
                self.report(Problem::new(kind, &self.main_file, message).with_command(command));
            }
        }
        Project {
            root: self.main_file.parent().unwrap_or(&self.main_file).to_owned(),
            build: self.build,
            modules: self.modules,
            problems: self.problems,
            files_to_watch: self.watched.into_iter().collect(),
        }
    }

    /// Marks each module that has or sees a gap, and returns the gaps that Java sources can see.
    fn spread_gaps(&mut self) -> IndexSet<Gap> {
        let mut seen_from_java = FxHashSet::default();
        for module in &mut self.modules {
            let visible = module.depends_on.iter().chain([&module.name]);
            let with_gaps: Vec<_> =
                visible.filter_map(|name| self.gaps.get_key_value(name)).collect();
            if with_gaps.is_empty() {
                continue;
            }
            if module.sources.iter().any(|folder| has_file_with_extension(folder, "java")) {
                seen_from_java.extend(with_gaps.iter().map(|(name, _)| name.to_string()));
            }
            for gap in with_gaps.into_iter().flat_map(|(_, gaps)| gaps) {
                module.mark_incomplete(match gap {
                    Gap::Language(_) => ProblemKind::OtherLanguage,
                    Gap::Generator(_) => ProblemKind::NotGenerated,
                });
            }
        }
        let seen = self.gaps.drain(..).filter(|(module, _)| seen_from_java.contains(module));
        seen.flat_map(|(_, gaps)| gaps).collect()
    }
}
