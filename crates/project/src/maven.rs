//! Reads a Maven build from its POMs and the local repository, without running Maven.
//!
//! A `Reactor` finds the modules. The `Lineage` of each POM holds its parents, profiles and
//! properties, its `EffectivePom` holds its dependencies, and `graph` makes a class path of those.

mod dependency;
mod effective;
mod graph;
mod lineage;
mod loader;
mod plugins;
mod profiles;
mod properties;
mod reactor;
mod repository;
mod settings;
mod source_set;
mod version;
mod xml;

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use self::dependency::{Coordinates, Scope};
use self::graph::Resolved;
use self::lineage::Lineage;
use self::loader::Loader;
use self::plugins::Plugin;
use self::reactor::Reactor;
use self::source_set::SourceSet;
use crate::draft::{Draft, Remedies};
use crate::environment::Environment;
use crate::processors::ProcessorJars;
use crate::{BuildKind, Module, Problem, ProblemKind, Project};

pub(crate) const FILE_NAME: &str = "pom.xml";

/// Why a POM or a jar is not to be had.
#[derive(Clone, Debug, PartialEq)]
enum Failure {
    Missing { name: String, path: Option<PathBuf> },
    Mistake(Problem),
}

impl Failure {
    fn kind(&self) -> ProblemKind {
        match self {
            Failure::Missing { .. } => ProblemKind::MissingLibraries,
            Failure::Mistake(problem) => problem.kind(),
        }
    }
}

impl From<Problem> for Failure {
    fn from(problem: Problem) -> Failure {
        Failure::Mistake(problem)
    }
}

/// Reads the outermost build that has the POM `file`.
pub(crate) fn read(file: &Path, environment: &Environment) -> Result<Project, Problem> {
    let Reactor { file, loader, modules, broken, problems, absent } =
        Reactor::around(file, environment)?;
    let mut reader = Reader {
        draft: Draft::new(BuildKind::Maven, &file),
        names: module_names(loader.modules.keys()),
        processor_jars: ProcessorJars::default(),
        has_lost_modules: !broken.is_empty() || !absent.is_empty(),
        loader,
    };
    problems.into_iter().for_each(|problem| reader.draft.report(problem));
    for file in reader.loader.settings.files.iter().chain(&broken).chain(&absent) {
        reader.draft.watch(file.clone());
    }
    modules.iter().for_each(|module| reader.add_module(module));
    broken.iter().for_each(|file| reader.add_broken_module(file));

    let maven = match (file.with_file_name("mvnw").is_file(), environment.os) {
        (false, _) => "mvn",
        (true, "windows") => r".\mvnw",
        (true, _) => "./mvnw",
    };
    let compile = format!("{maven} test-compile");
    // Without compiling, Maven looks for sibling modules in the repository, and fails.
    let fetch =
        if modules.len() > 1 { compile.clone() } else { format!("{maven} dependency:resolve") };
    Ok(reader.draft.finish(&Remedies { fetch: Some(&fetch), generate: Some(&compile) }))
}

/// A module is called by its artifact, unless several are.
fn module_names<'a>(
    all: impl Iterator<Item = &'a Coordinates> + Clone,
) -> FxHashMap<Coordinates, String> {
    let mut counts = FxHashMap::<&str, usize>::default();
    all.clone().for_each(|it| *counts.entry(&it.artifact).or_default() += 1);
    let name = |it: &Coordinates| {
        if counts[&*it.artifact] == 1 { it.artifact.clone() } else { it.to_string() }
    };
    all.map(|it| (it.clone(), name(it))).collect()
}

fn test_module_name(main: &str) -> String {
    format!("{main}:test")
}

fn has_sources(module: &Lineage) -> bool {
    module.property("project.packaging").as_deref() != Some("pom")
}

/// Whether the module's jar has classes under other names than any source gives them.
fn renames_classes(module: &Lineage) -> bool {
    let executions = plugins::plugins_of(module).get("maven-shade-plugin").map(Plugin::executions);
    executions.into_iter().flatten().any(|execution| !execution.list("relocations").is_empty())
}

struct Reader {
    loader: Loader,
    draft: Draft,
    names: FxHashMap<Coordinates, String>,
    processor_jars: ProcessorJars,
    /// Some modules could not be read, so what seems to be a library may be one of them.
    has_lost_modules: bool,
}

impl Reader {
    fn add_module(&mut self, lineage: &Lineage) {
        for layer in lineage
            .layers()
            .iter()
            .filter(|it| !it.file().starts_with(&self.loader.repository.root))
        {
            self.draft.watch(layer.file().to_owned());
        }
        let coordinates = lineage.coordinates();
        let pom = self.loader.effective(&coordinates).unwrap_or_default();
        pom.failures.iter().for_each(|failure| self.report(failure));
        if !has_sources(lineage) {
            return;
        }
        let libraries = graph::resolve(&pom, &mut self.loader);
        let plugins = plugins::plugins_of(lineage);
        let name = self.names[&coordinates].clone();
        for is_test in [false, true] {
            let mut module = Module { name: name.clone(), complete: true, ..Module::default() };
            pom.failures.iter().for_each(|failure| module.mark_incomplete(failure.kind()));
            if is_test {
                module.name = test_module_name(&name);
                module.depends_on.push(name.clone());
            }
            for library in
                libraries.iter().filter(|it| is_test || it.scope.is_seen_by_main_sources())
            {
                self.add_library(library, lineage, &mut module);
            }
            SourceSet { lineage, plugins: &plugins, is_test }.add(
                module,
                &mut self.processor_jars,
                &mut self.draft,
            );
        }
    }

    fn add_library(&mut self, library: &Resolved, owner: &Lineage, module: &mut Module) {
        let Resolved { dependency, failures, .. } = library;
        let coordinates = dependency.coordinates();
        let key = &dependency.key;
        let file =
            match dependency.system_path.as_ref().filter(|_| dependency.scope() == Scope::System) {
                Some(path) => owner.path(path),
                None => self.loader.repository.file(&coordinates, &key.classifier, &key.extension),
            };
        if self.may_be_a_lost_module(&coordinates) {
            module.mark_incomplete(ProblemKind::Mistake);
            return;
        }
        for failure in failures.iter().filter(|failure| !is_published_without_pom(failure, &file)) {
            self.report(failure);
            module.mark_incomplete(failure.kind());
        }
        if key.extension != "jar" {
            return;
        }
        if let Some(sibling) = self.loader.modules.get(&coordinates).filter(|it| has_sources(it)) {
            let main = self.names[&coordinates].clone();
            let name = if key.classifier == "tests" { test_module_name(&main) } else { main };
            if renames_classes(sibling) {
                self.draft.uses_shaded_module(&name);
                module.mark_incomplete(ProblemKind::Shaded);
            }
            if name != module.name && !module.depends_on.contains(&name) {
                module.depends_on.push(name);
            }
        } else if file.exists() {
            module.classpath.push(file);
        } else if !is_in_the_jdk(&file) {
            self.report(&Failure::Missing { name: coordinates.to_string(), path: Some(file) });
            module.mark_incomplete(ProblemKind::MissingLibraries);
        }
    }

    fn may_be_a_lost_module(&self, coordinates: &Coordinates) -> bool {
        self.has_lost_modules
            && !self.names.contains_key(coordinates)
            && self
                .names
                .keys()
                .any(|it| (&it.group, &it.version) == (&coordinates.group, &coordinates.version))
    }

    /// Keeps the sources of a module in view while its POM is being mended.
    fn add_broken_module(&mut self, file: &Path) {
        let name = file.to_string_lossy().into_owned();
        let sources = |set| vec![file.with_file_name("src").join(set).join("java")];
        let main = Module { name: name.clone(), sources: sources("main"), ..Module::default() };
        self.draft.add_incomplete(main, ProblemKind::Mistake);
        let tests = Module {
            name: test_module_name(&name),
            sources: sources("test"),
            depends_on: vec![name],
            ..Module::default()
        };
        self.draft.add_incomplete(tests, ProblemKind::Mistake);
    }

    fn report(&mut self, failure: &Failure) {
        match failure.clone() {
            Failure::Missing { name, path } => self.draft.lacks_library(name, path),
            Failure::Mistake(problem) => self.draft.report(problem),
        }
    }
}

/// Maven has looked for the POM of `jar` and found none, and goes on without it.
fn is_published_without_pom(failure: &Failure, jar: &Path) -> bool {
    let Failure::Missing { path: Some(pom), .. } = failure else { return false };
    pom.parent() == jar.parent() && pom.with_extension("pom.lastUpdated").exists() && jar.exists()
}

/// Builds for Java 8 name this jar, whose classes have been in the JDK's image since.
fn is_in_the_jdk(file: &Path) -> bool {
    file.ends_with("lib/tools.jar")
}

#[cfg(test)]
mod tests;
