//! The source text of a library's class: from `src.zip` or a `-sources.jar`, or else a stub.

mod cache;
mod sources_jar;

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use nova_java_classfile::{Archive, ClassEntry, ClassFile, Error, Library, Nesting};
use nova_java_syntax::ast::{self, AstNode, HasName};
use nova_java_syntax::{LanguageLevel, Parse, identifier_name};

pub use self::cache::SourceCache;
pub use self::sources_jar::sources_jar_of;
use crate::Jdk;
use crate::files::decode_leniently;
use crate::libraries::OpenFile;

/// An entry that inflates to more than this is not read.
const MAX_SOURCE_SIZE: u64 = 16 << 20;

/// Finds the texts for the classes of one library. It opens their archive at the first request.
///
/// ```
/// use nova_java_classfile::Library;
/// use nova_java_project::{LibrarySources, SourceKind};
///
/// let sources = LibrarySources::of_jdk(None, Library::built_in());
/// let map = sources.source_of("java/util/Map$Entry")?.expect("the JDK has it");
/// assert_eq!((&*map.origin.entry, map.origin.kind), ("java/util/Map.java", SourceKind::Stub));
/// assert!(map.text.contains("interface Entry<K, V>"));
/// # Ok::<(), nova_java_classfile::Error>(())
/// ```
#[derive(Debug)]
pub struct LibrarySources {
    classes: Library,
    location: Option<PathBuf>,
    is_jdk: bool,
    archive: OnceLock<Option<Archive>>,
}

/// The text of a file of a library.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LibrarySource {
    /// Which file it is.
    pub origin: SourceOrigin,
    /// Decoded, and without a byte-order mark.
    pub text: String,
}

/// Names a file of a library.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SourceOrigin {
    /// The entry of the class path, or the JDK's home. `None` for the built-in API.
    pub library: Option<PathBuf>,
    /// Its path in the archive of sources or, for a stub, one that follows the package. With `/`.
    pub entry: String,
    /// How the text came about.
    pub kind: SourceKind,
}

/// How the text of a [`LibrarySource`] came about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SourceKind {
    /// The library's authors wrote it.
    Original,
    /// Nova wrote it from class files.
    Stub,
}

impl LibrarySources {
    /// For the `classes` of the jar or folder at `path`.
    pub fn of_class_path_entry(path: &Path, classes: Library) -> LibrarySources {
        let location = Some(path.to_owned());
        LibrarySources { classes, location, is_jdk: false, archive: OnceLock::new() }
    }

    /// For the `classes` of `jdk`, in any release, or without one for the built-in API.
    pub fn of_jdk(jdk: Option<&Jdk>, classes: Library) -> LibrarySources {
        let location = jdk.map(|jdk| jdk.home().to_owned());
        LibrarySources { classes, location, is_jdk: true, archive: OnceLock::new() }
    }

    /// The file that declares the class with a binary name such as `java/util/Map$Entry`, or
    /// `None` if the library has no such class. If its source is missing, unreadable or not in
    /// Java, this is a stub. It is an error if its class file cannot be read.
    pub fn source_of(&self, class: &str) -> Result<Option<LibrarySource>, Error> {
        let Some(top_level) = self.top_level_class(class)? else { return Ok(None) };
        let (kind, (entry, text)) = match self.original(&top_level) {
            Some(found) => (SourceKind::Original, found),
            None => {
                let stub = self.classes.stub(top_level.entry)?;
                (SourceKind::Stub, (format!("{}.java", top_level.name), stub))
            }
        };
        let origin = SourceOrigin { library: self.location.clone(), entry, kind };
        Ok(Some(LibrarySource { origin, text }))
    }

    fn top_level_class(&self, class: &str) -> Result<Option<TopLevelClass>, Error> {
        let mut name = class.to_owned();
        while let Some(entry) = self.classes.class(&name) {
            let bytes = self.classes.read(entry)?;
            let class = ClassFile::parse(&bytes).map_err(|it| self.classes.error_in(entry, it))?;
            match class.nesting {
                // The name only gets shorter, even in a file that is stored under a wrong one.
                Nesting::Member { outer, .. } if outer.len() < name.len() => name = outer.into(),
                _ => {
                    let source_file = class.source_file.map(Into::into);
                    return Ok(Some(TopLevelClass { entry, name, source_file }));
                }
            }
        }
        Ok(None)
    }

    /// The entry that declares `class`, and its text.
    fn original(&self, class: &TopLevelClass) -> Option<(String, String)> {
        let archive = self.archive.get_or_init(|| self.open_archive()).as_ref()?;
        let (folder, simple_name) = class.name.rsplit_once('/').unwrap_or(("", &class.name));
        let package = folder.replace('/', ".");
        // Only the attribute finds a class that shares the file of another. Obfuscators change it.
        let stated = class.source_file.clone().filter(|name| name.ends_with(".java"));
        let mut file_names = stated.into_iter().chain([format!("{simple_name}.java")]);
        file_names.find_map(|file_name| {
            let path = if folder.is_empty() { file_name } else { format!("{folder}/{file_name}") };
            entries_ending_in(archive, &path).into_iter().find_map(|entry| {
                let text = decode_leniently(archive.read(entry, MAX_SOURCE_SIZE).ok()??)?;
                declares(&text, &package, simple_name).then(|| (entry.to_owned(), text))
            })
        })
    }

    fn open_archive(&self) -> Option<Archive> {
        let location = self.location.as_deref()?;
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

struct TopLevelClass {
    entry: ClassEntry,
    /// `java/util/Map`
    name: String,
    source_file: Option<String>,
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
