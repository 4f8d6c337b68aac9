//! Finding the Java files in a folder.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::mpsc;

use ignore::{DirEntry, WalkBuilder, WalkState};

use super::{Cause, InputError};

pub(crate) fn is_java_file(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "java")
}

/// The Java files under `folder` that are neither hidden nor ignored, and the places that could
/// not be searched, sorted by path.
pub(crate) fn java_files_in(folder: &Path, threads: usize) -> Vec<Result<PathBuf, InputError>> {
    let (sender, receiver) = mpsc::channel();
    walker(folder).threads(threads).build_parallel().run(|| {
        Box::new(|entry| {
            let found = match entry {
                Ok(entry) => is_source(&entry).then(|| Ok(entry.into_path())),
                Err(error) => input_error(folder, error).map(Err),
            };
            if let Some(found) = found {
                _ = sender.send(found);
            }
            WalkState::Continue
        })
    });
    let mut found: Vec<_> = receiver.try_iter().collect();
    found.sort_unstable_by(|a, b| path_of(a).as_os_str().cmp(path_of(b).as_os_str()));
    found
}

fn walker(folder: &Path) -> WalkBuilder {
    // An exported source tree has a `.gitignore` and no repository. Where there is a repository,
    // requiring it keeps out the ignore files that lie above it.
    let in_repository = folder
        .canonicalize()
        .is_ok_and(|folder| folder.ancestors().any(|ancestor| ancestor.join(".git").exists()));
    let mut walker = WalkBuilder::new(folder);
    walker.follow_links(true).require_git(in_repository);
    walker
}

fn is_source(entry: &DirEntry) -> bool {
    entry.file_type().is_some_and(|kind| kind.is_file()) && is_java_file(entry.path())
}

/// The error to report, unless no Java source is lost by it.
fn input_error(path: &Path, error: ignore::Error) -> Option<InputError> {
    match error {
        ignore::Error::WithDepth { err, .. } => input_error(path, *err),
        ignore::Error::WithPath { path, err } => input_error(&path, *err),
        ignore::Error::Loop { ancestor, child } => {
            Some(InputError { path: child, cause: Cause::LinkLoop { ancestor } })
        }
        ignore::Error::Io(cause) if !is_stray_link(path, &cause) => {
            Some(InputError { path: path.to_owned(), cause: Cause::Io(cause) })
        }
        // The rest are faults in ignore files, which git passes over too.
        _ => None,
    }
}

/// A link to nowhere that stands for no source. Emacs locks a file with one, named `.#A.java`.
fn is_stray_link(path: &Path, cause: &io::Error) -> bool {
    let is_hidden = path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."));
    cause.kind() == io::ErrorKind::NotFound && (is_hidden || !is_java_file(path))
}

fn path_of(found: &Result<PathBuf, InputError>) -> &Path {
    found.as_ref().unwrap_or_else(|error| &error.path)
}
