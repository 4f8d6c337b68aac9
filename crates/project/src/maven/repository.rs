//! The layout of the local repository.

use std::fs;
use std::path::{Path, PathBuf};

use super::dependency::Coordinates;
use super::version::Version;
use super::xml::Document;

pub(super) struct Repository {
    pub(super) root: PathBuf,
}

impl Repository {
    pub(super) fn pom(&self, coordinates: &Coordinates) -> PathBuf {
        self.file(coordinates, "", "pom")
    }

    /// Where a file of an artifact is, or would be.
    pub(super) fn file(
        &self,
        coordinates: &Coordinates,
        classifier: &str,
        extension: &str,
    ) -> PathBuf {
        let Coordinates { artifact, version, .. } = coordinates;
        let base_version = snapshot_of(version).unwrap_or_else(|| version.clone());
        let folder = self.artifact_folder(coordinates).join(one_component(&base_version));
        let dash = if classifier.is_empty() { "" } else { "-" };
        let (start, end) = (format!("{artifact}-"), format!("{dash}{classifier}.{extension}"));
        let with_version =
            |version: &str| folder.join(one_component(&format!("{start}{version}{end}")));
        let plain = with_version(version);
        if !version.ends_with("-SNAPSHOT") || plain.exists() {
            return plain;
        }
        // Maven keeps a copy of the newest snapshot under the plain name, unless it is told not to.
        let builds = names_in(&folder).filter_map(|name| {
            let build = name.strip_prefix(&start)?.strip_suffix(&end)?;
            snapshot_of(build).map(|_| build.to_owned())
        });
        builds.max_by_key(|build| Version::new(build)).map_or(plain, |build| with_version(&build))
    }

    /// The versions of an artifact that Maven has heard of, or else those that it has fetched.
    pub(super) fn versions(&self, coordinates: &Coordinates) -> Vec<String> {
        let folder = self.artifact_folder(coordinates);
        let lists =
            names_in(&folder).filter(|it| it.starts_with("maven-metadata") && it.ends_with(".xml"));
        let mut versions = Vec::new();
        for list in lists.filter_map(|name| Document::read(&folder.join(name), "metadata").ok()) {
            versions.extend(list.root().list("versioning/versions").map(|it| it.text().to_owned()));
        }
        if versions.is_empty() {
            versions.extend(names_in(&folder).filter(|name| folder.join(name).is_dir()));
        }
        versions
    }

    fn artifact_folder(&self, coordinates: &Coordinates) -> PathBuf {
        let parts = coordinates.group.split('.').chain([&*coordinates.artifact]);
        parts.fold(self.root.clone(), |folder, part| folder.join(one_component(part)))
    }
}

/// Keeps a name from a POM from leading out of the repository.
fn one_component(name: &str) -> String {
    if name == ".." { "__".to_owned() } else { name.replace(['/', '\\', ':'], "_") }
}

fn names_in(folder: &Path) -> impl Iterator<Item = String> + use<> {
    fs::read_dir(folder)
        .into_iter()
        .flatten()
        .filter_map(|it| it.ok()?.file_name().into_string().ok())
}

/// `1.0-SNAPSHOT` for one of its builds, such as `1.0-20240131.235959-7`.
fn snapshot_of(version: &str) -> Option<String> {
    let is_number = |text: &str| text.parse::<u64>().is_ok();
    let (rest, build) = version.rsplit_once('-')?;
    let (base, timestamp) = rest.rsplit_once('-')?;
    let (date, time) = timestamp.split_once('.')?;
    let is_build =
        (date.len(), time.len()) == (8, 6) && [date, time, build].into_iter().all(is_number);
    is_build.then(|| format!("{base}-SNAPSHOT"))
}
