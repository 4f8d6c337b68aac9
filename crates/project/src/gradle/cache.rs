//! Keeps Gradle's answer in the user's cache folder, for as long as no build file changes.

use std::collections::BTreeSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::{fs, process};

use serde::{Deserialize, Serialize};

use super::report::ProjectReport;
use crate::environment::Environment;
use crate::files::{describe_io_error, read_regular_file};
use crate::source_tree::find_below;
use crate::{Problem, ProblemKind};

#[derive(Serialize, Deserialize)]
struct Stored<Reports> {
    /// Of the build files. If another release of Nova computes another, Gradle is run again.
    fingerprint: u64,
    projects: Reports,
}

pub(super) fn folder(root: &Path, environment: &Environment) -> PathBuf {
    let mut hasher = DefaultHasher::new();
    root.hash(&mut hasher);
    environment.cache_folder().join("gradle").join(format!("{:016x}", hasher.finish()))
}

pub(super) fn file(root: &Path, environment: &Environment) -> PathBuf {
    folder(root, environment).join("model-1.json")
}

pub(super) fn read(root: &Path, environment: &Environment) -> Option<Vec<ProjectReport>> {
    let bytes = fs::read(file(root, environment)).ok()?;
    let stored: Stored<Vec<ProjectReport>> = serde_json::from_slice(&bytes).ok()?;
    (stored.fingerprint == fingerprint(root, &stored.projects)).then_some(stored.projects)
}

pub(super) fn write(
    root: &Path,
    projects: &[ProjectReport],
    environment: &Environment,
) -> Result<(), Problem> {
    let file = file(root, environment);
    // A server that watches the file must never see half of it.
    let partial = file.with_extension(process::id().to_string());
    serde_json::to_vec(&Stored { fingerprint: fingerprint(root, projects), projects })
        .map_err(Into::into)
        .and_then(|json| fs::write(&partial, json))
        .and_then(|()| fs::rename(&partial, &file))
        .map_err(|cause| {
            let message = format!("cannot write it: {}", describe_io_error(&cause));
            Problem::new(ProblemKind::GradleFailed, &file, message)
        })
}

fn fingerprint(root: &Path, projects: &[ProjectReport]) -> u64 {
    let mut hasher = DefaultHasher::new();
    for file in build_files(root, projects) {
        (&file, read_regular_file(&file).ok()).hash(&mut hasher);
    }
    hasher.finish()
}

/// The scripts, properties, catalogs and locks of each project, and the sources of its plugins.
pub(super) fn build_files(root: &Path, projects: &[ProjectReport]) -> BTreeSet<PathBuf> {
    const ENDINGS: [&str; 5] = [".gradle", ".gradle.kts", ".properties", ".toml", ".lockfile"];
    let is_build_file = |file: &PathBuf| {
        ENDINGS.iter().any(|ending| file.to_string_lossy().ends_with(ending)) && file.is_file()
    };
    let mut files: BTreeSet<PathBuf> = projects.iter().map(|it| it.script.clone()).collect();
    files.insert(root.join("gradle.properties"));
    let plugins = ["buildSrc", "build-logic"].map(|name| root.join(name));
    let folders = projects.iter().map(|it| &*it.folder).chain([root, &plugins[0]]);
    for folder in folders.collect::<BTreeSet<_>>() {
        let entries = fs::read_dir(folder).into_iter().flatten().flatten();
        files.extend(entries.map(|entry| entry.path()).filter(is_build_file));
        let is_plugin = plugins.iter().any(|it| folder.starts_with(it));
        for below in ["gradle"].into_iter().chain(is_plugin.then_some("src")) {
            find_below(&folder.join(below), |file| {
                files.extend((is_plugin || is_build_file(&file)).then_some(file));
                None::<()>
            });
        }
    }
    files
}
