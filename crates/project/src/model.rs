//! The plain model of a project, whatever its build tool.

use std::fmt;
use std::path::{Path, PathBuf};

use crate::environment::Environment;
use crate::{Charset, Problem, ProblemKind, gradle, locate, nova_json};

/// The modules of a build, and what is missing from them.
///
/// ```
/// use nova_java_project::Project;
///
/// let folder = tempfile::tempdir()?;
/// let json = r#"{ "version": 1, "modules": [{ "name": "shop", "sources": ["."] }] }"#;
/// std::fs::write(folder.path().join("nova.json"), json)?;
///
/// let project = Project::discover(folder.path())?.expect("it has a nova.json");
/// assert_eq!(project.modules()[0].name, "shop");
/// assert!(project.problems().is_empty());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Project {
    pub(crate) root: PathBuf,
    pub(crate) build: BuildKind,
    pub(crate) modules: Vec<Module>,
    pub(crate) problems: Vec<Problem>,
    pub(crate) files_to_watch: Vec<PathBuf>,
}

/// What describes a [`Project`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BuildKind {
    /// A `pom.xml`.
    Maven,
    /// A `settings.gradle` or `build.gradle`, in either language.
    Gradle,
    /// A `nova.json`.
    NovaJson,
}

/// Sources that are compiled together. Tests are a module of their own. Paths are absolute.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Module {
    /// Unique in the project, such as `shop` or `shop:test`.
    pub name: String,
    /// The Java release, 8 or later, if the build names one.
    pub release: Option<u32>,
    /// Whether the release limits the language and not the JDK's classes, as `javac -source` does.
    pub source_only: bool,
    /// Whether preview features are allowed.
    pub preview: bool,
    /// The encoding of its sources, if the build names one.
    pub encoding: Option<Charset>,
    /// Folders of sources, or single files. A folder of a Maven or Gradle build need not exist.
    pub sources: Vec<PathBuf>,
    /// Ant patterns, such as `**/api/*.java`, for the paths in those folders that the build
    /// compiles. With none, it compiles all.
    pub includes: Vec<String>,
    /// Patterns for the paths that it does not compile. As for javac, the other files still see them.
    pub excludes: Vec<String>,
    /// The jars and folders of classes that exist, in order.
    pub classpath: Vec<PathBuf>,
    /// Every module whose sources it sees: those that they depend on are not implied. Modules may
    /// depend on each other.
    pub depends_on: Vec<String>,
    /// The packages that `--add-exports` makes visible.
    pub add_exports: Vec<Export>,
    /// The Java modules that `--add-modules` or `--add-reads` lets it read.
    pub add_modules: Vec<String>,
    /// Whether every class that the sources may use is in the model. If not, a name that is not
    /// found is no error.
    pub complete: bool,
    /// Why it is not complete: the kinds of the project's problems that bear on it. Empty if it is
    /// complete, or if only its `nova.json` says that it is not.
    pub gaps: Vec<ProblemKind>,
}

/// A package that its Java module does not export, and that may be used all the same.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Export {
    /// Such as `jdk.compiler`.
    pub module: String,
    /// Such as `com.sun.tools.javac.tree`.
    pub package: String,
}

impl Project {
    /// Reads the build or `nova.json` at or above `path`, if there is one. It runs nothing, writes
    /// nothing, and does not use the network.
    ///
    /// It is an error if `path` does not exist, or if the main build file cannot be understood at
    /// all. Lesser mistakes are among the project's [`problems`](Project::problems).
    pub fn discover(path: &Path) -> Result<Option<Project>, Problem> {
        locate::discover(path, &Environment::current())
    }

    /// Runs the Gradle build at or above `path`, if there is one, to ask it for its modules.
    /// [`discover`](Project::discover) gives the same answer from then on, until a build file changes.
    ///
    /// **This runs the project's code**, which may use the network and take minutes. Call it only
    /// when the user has asked for that.
    pub fn from_gradle(path: &Path) -> Result<Option<Project>, Problem> {
        let Some(root) = locate::gradle_root(&locate::existing(path)?) else { return Ok(None) };
        gradle::run(&root, &Environment::current()).map(Some)
    }

    /// The folder of the main build file, without links.
    pub fn root(&self) -> &Path {
        &self.root
    }

    /// What describes it.
    pub fn build(&self) -> BuildKind {
        self.build
    }

    /// Its modules.
    pub fn modules(&self) -> &[Module] {
        &self.modules
    }

    /// What is wrong or missing.
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }

    /// The build files, and the missing files and folders that the project waits for. When one of
    /// them appears, changes or goes, discover the project again.
    pub fn files_to_watch(&self) -> &[PathBuf] {
        &self.files_to_watch
    }

    /// One line of JSON, which is also a valid `nova.json`.
    pub fn to_json(&self) -> String {
        nova_json::write(self)
    }
}

impl Module {
    pub(crate) fn mark_incomplete(&mut self, reason: ProblemKind) {
        self.complete = false;
        if !self.gaps.contains(&reason) {
            self.gaps.push(reason);
        }
    }
}

impl Export {
    /// Reads `MODULE/PACKAGE`, with or without javac's `=TARGET`.
    pub(crate) fn parse(text: &str) -> Option<Export> {
        let (module, package) = text.split('=').next()?.trim().split_once('/')?;
        let is_valid = !module.is_empty() && !package.is_empty() && !package.contains('/');
        is_valid.then(|| Export { module: module.to_owned(), package: package.to_owned() })
    }
}

impl fmt::Display for Export {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.module, self.package)
    }
}

impl fmt::Display for BuildKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            BuildKind::Maven => "Maven",
            BuildKind::Gradle => "Gradle",
            BuildKind::NovaJson => "nova.json",
        })
    }
}
