//! Gradle builds. They are programs, so Nova runs one only when asked, and keeps its answer.

mod cache;
mod convention;
mod report;
mod runner;

use std::path::{Path, PathBuf};

use crate::draft::Draft;
use crate::environment::Environment;
use crate::{BuildKind, Problem, Project};

pub(crate) use self::convention::guess;

/// The two kinds of settings script, and then the two kinds of build script.
pub(crate) const FILE_NAMES: [&str; 4] =
    ["settings.gradle", "settings.gradle.kts", "build.gradle", "build.gradle.kts"];

/// The command that runs Gradle, which also fetches what is missing.
const COMMAND: &str = "nova project --gradle";

/// Runs the build in `root`, and keeps its answer.
pub(crate) fn run(root: &Path, environment: &Environment) -> Result<Project, Problem> {
    let projects = runner::run(root, &cache::folder(root, environment), environment)?;
    cache::write(root, &projects, environment)?;
    Ok(report::to_project(root, &projects, environment))
}

/// What the build in `root` answered, unless a build file has changed since.
pub(crate) fn cached(root: &Path, environment: &Environment) -> Option<Project> {
    cache::read(root, environment).map(|projects| report::to_project(root, &projects, environment))
}

fn main_file(root: &Path) -> PathBuf {
    let files = FILE_NAMES.map(|name| root.join(name));
    files.iter().find(|file| file.is_file()).unwrap_or(&files[0]).clone()
}

fn new_draft(root: &Path, environment: &Environment) -> Draft {
    let mut draft = Draft::new(BuildKind::Gradle, &main_file(root));
    draft.watch(cache::file(root, environment));
    draft
}

/// The name of the module for a source set of a project.
fn module_name(project: &str, source_set: &str) -> String {
    if source_set == "main" { project.to_owned() } else { format!("{project}:{source_set}") }
}

#[cfg(test)]
mod tests;
