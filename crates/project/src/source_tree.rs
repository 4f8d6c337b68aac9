//! What a folder of sources holds.

use std::fs;
use std::path::{Path, PathBuf};

use crate::files::{all_java_files_in, is_hidden, read_regular_file};

/// The first answer of `test` for a file below `folder`. Links to folders are not followed.
pub(crate) fn find_below<T>(
    folder: &Path,
    mut test: impl FnMut(PathBuf) -> Option<T>,
) -> Option<T> {
    let mut pending = vec![folder.to_owned()];
    while let Some(folder) = pending.pop() {
        for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
            if is_hidden(&entry.path()) {
                continue;
            } else if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                pending.push(entry.path());
            } else if let Some(answer) = test(entry.path()) {
                return Some(answer);
            }
        }
    }
    None
}

pub(crate) fn has_file_with_extension(path: &Path, extension: &str) -> bool {
    let test = |file: PathBuf| (file.extension()? == extension).then_some(());
    if path.is_file() { test(path.to_owned()) } else { find_below(path, test) }.is_some()
}

/// A language other than Java in which `folder` declares classes.
pub(crate) fn other_language(folder: &Path) -> Option<&'static str> {
    find_below(folder, |file| match file.extension()?.to_str()? {
        "kt" => Some("Kotlin"),
        "groovy" => Some("Groovy"),
        "scala" => Some("Scala"),
        _ => None,
    })
}

/// Where the other languages of a source set, such as `src/main`, are kept by convention.
pub(crate) fn other_language_folders(source_set: &Path) -> Vec<PathBuf> {
    let folders = ["kotlin", "groovy", "scala"].map(|name| source_set.join(name));
    folders.into_iter().filter(|folder| folder.is_dir()).collect()
}

/// The folders at or below `folder` in which the packages of its Java files start.
pub(crate) fn package_roots(folder: &Path) -> Vec<PathBuf> {
    let mut roots: Vec<PathBuf> = Vec::new();
    for file in all_java_files_in(folder).into_iter().flatten() {
        if roots.iter().any(|root| file.starts_with(root)) {
            continue;
        }
        let root = file.ancestors().nth(package_depth(&file) + 1);
        let root = root.filter(|root| root.starts_with(folder)).unwrap_or(folder);
        roots.retain(|other| !other.starts_with(root));
        roots.push(root.to_owned());
    }
    roots
}

/// Generators write the package declaration on a line of its own, so this needs no parser.
fn package_depth(file: &Path) -> usize {
    let bytes = read_regular_file(file).unwrap_or_default();
    let text = String::from_utf8_lossy(&bytes);
    let package =
        text.lines().find_map(|line| line.trim().strip_prefix("package ")?.split_once(';'));
    package.map_or(0, |(name, _)| name.split('.').count())
}
