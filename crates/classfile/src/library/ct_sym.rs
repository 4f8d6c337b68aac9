//! `lib/ct.sym`, the zip file in which a JDK keeps the API of older releases.
//!
//! The first folder of a path lists the releases that share the file, as digits of base 36.
//!
//! | JDK | A class | A module |
//! |---|---|---|
//! | 9 to 11 | `89A/java/util/Map.sig` | `9-modules/java.base/module-info.sig` |
//! | 12 and later | `89A/java.base/java/util/Map.sig` | `9/java.base/module-info.sig` |

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::directory::{Directory, DirectoryBuilder};
use super::manifest::Manifest;
use super::{ClassEntry, Library, Storage};
use crate::class::parse_module;
use crate::error::Problem;
use crate::{Archive, Error, ReadAt};

const FIRST_MODULAR_RELEASE: u32 = 9;

impl Library {
    /// Opens the API of `release` in a JDK's `lib/ct.sym`, which has no private members and no
    /// names of parameters. Most JDKs have their own release only in their [image](Library::image).
    pub fn ct_sym(name: &str, file: impl ReadAt, release: u32) -> Result<Library, Error> {
        let archive = Archive::open(name, file)?;
        let mut directory = list(&archive, release);
        if directory.packages.is_empty() {
            return Err(missing_release(&archive, release).in_library(name));
        }
        if directory.packages.iter().all(|package| package.module.is_none()) {
            assign_modules(&mut directory, &archive);
        }
        Ok(Library::new(name, directory, archive, Manifest::default()))
    }
}

/// A path in the archive, taken apart.
struct Entry<'a> {
    releases: &'a str,
    rest: &'a str,
}

impl<'a> Entry<'a> {
    fn parse(path: &'a str) -> Option<Entry<'a>> {
        let (folder, rest) = path.strip_suffix(".sig")?.split_once('/')?;
        Some(Entry { releases: folder.strip_suffix("-modules").unwrap_or(folder), rest })
    }

    fn releases(&self) -> impl Iterator<Item = u32> + use<'a> {
        self.releases.chars().filter_map(|digit| digit.to_digit(36))
    }

    /// Every module of the JDK has a dot in its name, and no folder of a package has one.
    fn module_and_class(&self) -> (Option<&'a str>, &'a str) {
        match self.rest.split_once('/') {
            Some((module, class)) if module.contains('.') => (Some(module), class),
            _ => (None, self.rest),
        }
    }
}

fn list(archive: &Archive, release: u32) -> Directory {
    let mut directory = DirectoryBuilder::default();
    for (index, path) in archive.entry_names().enumerate() {
        if let Some(entry) = Entry::parse(path)
            && entry.releases().any(|it| it == release)
        {
            let (module, class) = entry.module_and_class();
            let module = module.filter(|_| release >= FIRST_MODULAR_RELEASE);
            directory.add_path(module, class, ClassEntry::new(index));
        }
    }
    directory.finish()
}

/// In the older layout, only the descriptors tell which module a package is in. One that does not
/// parse is reported by [`Library::module_errors`].
fn assign_modules(directory: &mut Directory, archive: &Archive) {
    let mut packages: FxHashMap<&str, &mut Option<Box<str>>> =
        directory.packages.iter_mut().map(|it| (&*it.name, &mut it.module)).collect();
    for &class in &directory.module_descriptors {
        let module = Storage::read(archive, class).and_then(|bytes| parse_module(&bytes));
        let Ok(module) = module else { continue };
        for exports in &module.exports {
            if let Some(slot) = packages.get_mut(&*exports.package) {
                **slot = Some(module.name.as_str().into());
            }
        }
    }
}

fn missing_release(archive: &Archive, release: u32) -> Problem {
    let entries = archive.entry_names().filter_map(Entry::parse);
    let releases: BTreeSet<u32> = entries.flat_map(|entry| entry.releases()).collect();
    match (releases.first(), releases.last()) {
        (Some(first), Some(last)) => {
            Problem::other(format!("it has releases {first} to {last}, and lacks {release}"))
        }
        _ => Problem::NotA("`ct.sym` of JDK 9 or later"),
    }
}
