//! Finds the build that a path belongs to.

use std::path::{Component, Path, PathBuf};

use crate::class_path::portable_path;
use crate::environment::Environment;
use crate::files::Cause;
use crate::{Problem, Project, gradle, maven, nova_json};

/// The names of the files that make their folder a build.
pub fn build_file_names() -> impl Iterator<Item = &'static str> {
    [nova_json::FILE_NAME, maven::FILE_NAME].into_iter().chain(gradle::FILE_NAMES)
}

/// Whether `path` has one of the [`build_file_names`].
pub fn is_build_file(path: &Path) -> bool {
    build_file_names().any(|name| path.ends_with(name))
}

pub(crate) fn discover(path: &Path, environment: &Environment) -> Result<Option<Project>, Problem> {
    let path = existing(path)?;
    let has_build = |folder: &&Path| build_file_names().any(|name| folder.join(name).is_file());
    let Some(nearest) = path.ancestors().find(has_build) else { return Ok(None) };
    // A `nova.json` stands in for a build, and so for all modules of that build.
    let nova_json_up_to = |root: &Path| {
        let folders = nearest.ancestors().take_while(|folder| folder.starts_with(root));
        folders.map(|folder| folder.join(nova_json::FILE_NAME)).find(|file| file.is_file())
    };
    if let Some(file) = nova_json_up_to(nearest) {
        return nova_json::read(&file).map(Some);
    }
    let pom = nearest.join(maven::FILE_NAME);
    let gradle_root = gradle_root(nearest);
    let cached = gradle_root.as_ref().and_then(|root| gradle::cached(root, environment));
    let project = match (cached, gradle_root) {
        // Where a folder has both builds, Maven's is read until the user has had Gradle run.
        (Some(cached), _) if !pom.is_file() || has_sources_in(&cached, nearest) => cached,
        (_, Some(root)) if !pom.is_file() => gradle::guess(&root, environment),
        _ => maven::read(&pom, environment)?,
    };
    nova_json_up_to(&project.root).map_or(Ok(project), |file| nova_json::read(&file)).map(Some)
}

fn has_sources_in(project: &Project, folder: &Path) -> bool {
    project.modules.iter().flat_map(|module| &module.sources).any(|it| it.starts_with(folder))
}

pub(crate) fn existing(path: &Path) -> Result<PathBuf, Problem> {
    dunce::canonicalize(path).map_err(|cause| Problem::unreadable(path, &Cause::Io(cause)))
}

/// The nearest folder with a settings script or, if there is none, with a build script.
pub(crate) fn gradle_root(path: &Path) -> Option<PathBuf> {
    let (settings, builds) = gradle::FILE_NAMES.split_at(2);
    let nearest = |names: &[&str]| {
        path.ancestors().find(|folder| names.iter().any(|name| folder.join(name).is_file()))
    };
    nearest(settings).or_else(|| nearest(builds)).map(Path::to_owned)
}

/// The path that a build file in `folder` means by `text`, without `.` and `..`.
pub(crate) fn resolve(folder: &Path, text: &str) -> PathBuf {
    let mut resolved = PathBuf::new();
    for component in folder.join(portable_path(text)).components() {
        match component {
            Component::ParentDir => _ = resolved.pop(),
            _ => resolved.push(component),
        }
    }
    resolved
}
