//! Where build tools keep the sources of a jar.

use std::fs;
use std::path::{Path, PathBuf};

/// Where the `-sources.jar` of `jar` is, or else where it would be. `None` unless `jar` is a jar.
///
/// This is beside the jar, except in Gradle's cache, which has a folder for each file.
pub(crate) fn sources_jar_of(jar: &Path) -> Option<PathBuf> {
    jar.extension().filter(|it| it.eq_ignore_ascii_case("jar"))?;
    let stem = jar.file_stem()?.to_str()?;
    let folder = jar.parent()?;
    let own_name = format!("{stem}-sources.jar");
    let in_gradle_cache = folder.parent().filter(|above| classifier(stem, above).is_some());
    let version = in_gradle_cache.unwrap_or(folder);
    let folders = in_gradle_cache.map(subfolders).unwrap_or_default();
    // The jars of one version share their sources, whatever their classifiers, except for tests.
    let shared_name = match classifier(stem, version) {
        Some(end @ "-tests") => format!("{}-test-sources.jar", &stem[..stem.len() - end.len()]),
        Some("-test-fixtures") | None => own_name.clone(),
        Some(end) => format!("{}-sources.jar", &stem[..stem.len() - end.len()]),
    };
    let folders = || [folder].into_iter().chain(folders.iter().map(PathBuf::as_path));
    let mut candidates = [&own_name, &shared_name]
        .into_iter()
        .flat_map(|name| folders().map(move |it| it.join(name)));
    Some(candidates.find(|it| it.is_file()).unwrap_or_else(|| folder.join(&shared_name)))
}

/// What follows `ARTIFACT-VERSION` in `stem`, if `folder` is that artifact's `ARTIFACT/VERSION`.
fn classifier<'a>(stem: &'a str, folder: &Path) -> Option<&'a str> {
    let (artifact, version) =
        (folder.parent()?.file_name()?.to_str()?, folder.file_name()?.to_str()?);
    let rest = stem.strip_prefix(&format!("{artifact}-{version}"))?;
    (rest.is_empty() || rest.starts_with('-')).then_some(rest)
}

fn subfolders(folder: &Path) -> Vec<PathBuf> {
    let mut folders =
        Vec::from_iter(fs::read_dir(folder).into_iter().flatten().flatten().map(|it| it.path()));
    folders.sort();
    folders
}
