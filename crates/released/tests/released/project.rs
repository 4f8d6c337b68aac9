//! The items of `nova-java-project`.

use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::io;
use std::num::NonZero;
use std::path::{Path, PathBuf};

use nova_java_ide::{
    AnalysisHost, FileId, LibrarySource, LombokConfig, ModuleConfig, SourceOrigin, TextEdit,
};
use nova_java_project::{
    BuildKind, Charset, Export, Jdk, JdkError, Libraries, LoadOptions, LoadedFile, LombokConfigs,
    Module, Problem, ProblemKind, Program, Project, SaveCause, SaveError, SourceCache,
    UnknownCharset,
};

implements! {
    Charset: Send, Copy, Debug, Eq, Hash, Display;
    UnknownCharset: Send, Clone, Debug, Eq, Display, Error;
    Jdk: Send, Clone, Debug, Eq;
    JdkError: Send, Debug, Display, Error;
    Libraries: Send, Debug;
    SourceCache: Send, Clone, Debug;
    LoadOptions: Send, Clone, Debug, Default, Eq;
    LoadedFile: Send, Clone, Debug;
    Program: Send, Debug;
    LombokConfigs: Send, Debug, Default;
    BuildKind: Send, Copy, Debug, Eq, Display;
    Export: Send, Clone, Debug, Eq, Display;
    Module: Send, Clone, Debug, Default, Eq;
    Project: Send, Clone, Debug, Eq;
    Problem: Send, Clone, Debug, Eq, Display, Error;
    ProblemKind: Send, Copy, Debug, Eq, Display;
    SaveCause: Send, Debug;
    SaveError: Send, Debug, Display, Error;
}

values! {
    Jdk::find: fn(Option<&Path>) -> Result<Option<Jdk>, JdkError>;
    Jdk::home: fn(&Jdk) -> &Path;
    Jdk::release: fn(&Jdk) -> u32;
    Libraries::new: fn(Option<Jdk>) -> Libraries;
    Libraries::config_for: fn(&mut Libraries, &Module) -> ModuleConfig;
    Libraries::jdk: fn(&Libraries) -> Option<&Jdk>;
    Libraries::close_changed: fn(&mut Libraries) -> bool;
    Libraries::take_problems: fn(&mut Libraries) -> Vec<String>;
    SourceCache::of_user: fn() -> SourceCache;
    SourceCache::at: fn(&Path) -> SourceCache;
    SourceCache::path_of: fn(&SourceCache, &SourceOrigin) -> PathBuf;
    SourceCache::write: fn(&SourceCache, &LibrarySource) -> io::Result<PathBuf>;
    SourceCache::origin_of: fn(&SourceCache, &Path) -> Option<SourceOrigin>;
    Program::take_problems: fn(&mut Program) -> Vec<String>;
    Program::save: fn(&Program, &LoadedFile, &TextEdit) -> Result<(), SaveError>;
    LombokConfigs::for_file: fn(&mut LombokConfigs, &Path) -> LombokConfig;
    Project::discover: fn(&Path) -> Result<Option<Project>, Problem>;
    Project::from_gradle: fn(&Path) -> Result<Option<Project>, Problem>;
    Project::root: fn(&Project) -> &Path;
    Project::build: fn(&Project) -> BuildKind;
    Project::modules: fn(&Project) -> &[Module];
    Project::problems: fn(&Project) -> &[Problem];
    Project::files_to_watch: fn(&Project) -> &[PathBuf];
    Project::to_json: fn(&Project) -> String;
    Problem::kind: fn(&Problem) -> ProblemKind;
    Problem::message: fn(&Problem) -> &str;
    Problem::file: fn(&Problem) -> &Path;
    Problem::line: fn(&Problem) -> Option<u32>;
    Problem::command: fn(&Problem) -> Option<&str>;
}

fields! {
    LoadOptions { jdk: Option<PathBuf>, class_path: Option<Vec<PathBuf>>, release: Option<u32>,
        enable_preview: bool, encoding: Option<Charset>, threads: Option<NonZero<usize>> }
    LoadedFile { id: FileId, path: PathBuf, encoding: Option<Charset> }
    Program { host: AnalysisHost, files: Vec<LoadedFile>, other_files: Vec<LoadedFile>, unreadable:
        Vec<String>, left_out: Vec<PathBuf> }
    Export { module: String, package: String }
    Module { name: String, release: Option<u32>, source_only: bool, preview: bool, encoding:
        Option<Charset>, sources: Vec<PathBuf>, classpath: Vec<PathBuf>, depends_on: Vec<String>,
        add_exports: Vec<Export>, complete: bool, gaps: Vec<ProblemKind>, includes: Vec<String>,
        excludes: Vec<String>, add_modules: Vec<String> }
    SaveError { path: PathBuf, cause: SaveCause }
}

variants! {
    BuildKind { Maven, Gradle, NovaJson }
    ProblemKind { Mistake, MissingLibraries, GradleNotRun, GradleFailed, NotGenerated,
        OtherLanguage, Shaded }
    SaveCause { Changed, ReadOnly, NotAFile, HardLinked, Malformed(Charset), Unencodable(Charset),
        InvalidEdit, Io(io::Error) }
}

const _: fn(&[PathBuf], &LoadOptions) -> Result<Program, JdkError> = Program::load;
const _: fn(&str) -> Vec<PathBuf> = nova_java_project::parse_class_path;
