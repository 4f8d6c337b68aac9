//! Jars, with a version of a class for each release if they are multi-release.

use super::directory::DirectoryBuilder;
use super::manifest::Manifest;
use super::{ClassEntry, Library, MAX_CLASS_SIZE};
use crate::{Archive, Error, ReadAt};

const MANIFEST: &str = "META-INF/MANIFEST.MF";
const FIRST_VERSIONED_RELEASE: u32 = 9;

impl Library {
    /// Opens a jar, such as a dependency or the `rt.jar` of JDK 8. It may be in the zip64 format,
    /// or have a launcher script before it. A multi-release jar gives the newest version of each
    /// class that `release` can use.
    pub fn jar(name: &str, file: impl ReadAt, release: u32) -> Result<Library, Error> {
        from_archive(Archive::open(name, file)?, release)
    }
}

fn from_archive(archive: Archive, release: u32) -> Result<Library, Error> {
    let manifest = read_manifest(&archive)?;
    let mut directory = DirectoryBuilder::default();
    let mut versioned = Vec::new();
    for (index, path) in archive.entry_names().enumerate() {
        let Some(path) = path.strip_suffix(".class") else { continue };
        match split_version(path) {
            Some((version, path)) => versioned.push((version, path, ClassEntry::new(index))),
            None => directory.add_path(None, path, ClassEntry::new(index)),
        }
    }
    versioned.sort_by_key(|&(version, ..)| version);
    for (version, path, class) in versioned {
        if manifest.is_multi_release && (FIRST_VERSIONED_RELEASE..=release).contains(&version) {
            directory.add_path(None, path, class);
        }
    }
    let name = archive.name().to_owned();
    Ok(Library::new(&name, directory.finish(), archive, manifest))
}

fn read_manifest(archive: &Archive) -> Result<Manifest, Error> {
    let index = archive.entry_names().position(|path| path.eq_ignore_ascii_case(MANIFEST));
    let bytes = index.map_or(Ok(Vec::new()), |index| archive.read_entry(index, MAX_CLASS_SIZE));
    Ok(Manifest::parse(&bytes.map_err(|problem| problem.in_entry(archive.name(), MANIFEST))?))
}

/// `META-INF/versions/11/a/B` is `a/B` from release 11 on.
fn split_version(path: &str) -> Option<(u32, &str)> {
    let (version, path) = path.strip_prefix("META-INF/versions/")?.split_once('/')?;
    Some((version.parse().ok()?, path))
}
