//! The source text of a library's class: from `src.zip` or a `-sources.jar`.

mod cache;
mod sources_jar;

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use nova_java_classfile::Archive;
use nova_java_ide::SourceProvider;
use nova_java_syntax::ast::{self, AstNode, HasName};
use nova_java_syntax::{LanguageLevel, Parse, identifier_name};

pub use self::cache::SourceCache;
pub(crate) use self::sources_jar::sources_jar_of;
use crate::Jdk;
use crate::files::decode_leniently;
use crate::libraries::OpenFile;

/// An entry that inflates to more than this is not read.
const MAX_SOURCE_SIZE: u64 = 16 << 20;

/// Finds the texts for the classes of one library. It opens their archive at the first request.
#[derive(Debug)]
pub(crate) struct LibrarySources {
    location: PathBuf,
    is_jdk: bool,
    archive: OnceLock<Option<Archive>>,
}

impl SourceProvider for LibrarySources {
    fn location(&self) -> &Path {
        &self.location
    }

    fn original(&self, class: &str, source_file: Option<&str>) -> Option<(String, String)> {
        let archive = self.archive.get_or_init(|| self.open_archive()).as_ref()?;
        let (folder, simple_name) = class.rsplit_once('/').unwrap_or(("", class));
        let package = folder.replace('/', ".");
        // Only the attribute finds a class that shares the file of another. Obfuscators change it.
        let stated = source_file.filter(|name| name.ends_with(".java")).map(str::to_owned);
        let mut file_names = stated.into_iter().chain([format!("{simple_name}.java")]);
        file_names.find_map(|file_name| {
            let path = if folder.is_empty() { file_name } else { format!("{folder}/{file_name}") };
            entries_ending_in(archive, &path).into_iter().find_map(|entry| {
                let text = decode_leniently(archive.read(entry, MAX_SOURCE_SIZE).ok()??)?;
                declares(&text, &package, simple_name).then(|| (entry.to_owned(), text))
            })
        })
    }
}

impl LibrarySources {
    /// For the jar or folder at `path`.
    pub(crate) fn of_class_path_entry(path: &Path) -> LibrarySources {
        LibrarySources { location: path.to_owned(), is_jdk: false, archive: OnceLock::new() }
    }

    /// For the classes of `jdk`, in any release.
    pub(crate) fn of_jdk(jdk: &Jdk) -> LibrarySources {
        LibrarySources { location: jdk.home().to_owned(), is_jdk: true, archive: OnceLock::new() }
    }

    fn open_archive(&self) -> Option<Archive> {
        let location = &self.location;
        let path = if self.is_jdk {
            ["lib/src.zip", "src.zip"]
                .map(|it| location.join(it))
                .into_iter()
                .find(|it| it.is_file())?
        } else {
            sources_jar_of(location).filter(|it| it.is_file())?
        };
        Archive::open(&path.to_string_lossy(), OpenFile::new(&path).ok()?).ok()
    }
}

/// Packages may start in any folder, such as `java.base` or `src/main/java`. The nearest come first.
fn entries_ending_in<'a>(archive: &'a Archive, path: &str) -> Vec<&'a str> {
    /// Each one that is tried is parsed.
    const MAX_CANDIDATES: usize = 8;
    let is_folder = |start: &str| start.is_empty() || start.ends_with('/');
    let mut entries: Vec<_> =
        archive.entry_names().filter(|it| it.strip_suffix(path).is_some_and(is_folder)).collect();
    entries.sort_by_key(|entry| (entry.starts_with("META-INF/"), entry.len()));
    entries.truncate(MAX_CANDIDATES);
    entries
}

/// A file of the right name may belong to another package, or lack the class.
fn declares(text: &str, package: &str, class: &str) -> bool {
    let unit = Parse::new(text, LanguageLevel::default()).tree();
    let stated = unit.package().and_then(|it| it.path()).map(|path| path.dotted());
    let mut names =
        unit.members().filter_map(|it| ast::TypeDeclaration::cast(it.syntax().clone())?.name());
    stated.unwrap_or_default() == package && names.any(|name| identifier_name(name.text()) == class)
}

#[cfg(test)]
mod tests;
