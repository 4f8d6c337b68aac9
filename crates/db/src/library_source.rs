//! The source text of a library's classes: what its authors wrote, or else a stub.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use nova_java_classfile::{self as classfile, ClassEntry, ClassFile, Error, Nesting};
use nova_java_syntax::{LanguageLevel, Parse};

/// The text of a file of a library.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LibrarySource {
    /// Which file it is.
    pub origin: SourceOrigin,
    /// Decoded, and without a byte-order mark.
    pub text: String,
}

impl LibrarySource {
    #[doc(hidden)]
    pub fn new(origin: SourceOrigin, text: String) -> LibrarySource {
        LibrarySource { origin, text }
    }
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

impl SourceOrigin {
    #[doc(hidden)]
    pub fn new(library: Option<PathBuf>, entry: String, kind: SourceKind) -> SourceOrigin {
        SourceOrigin { library, entry, kind }
    }
}

/// How the text of a [`LibrarySource`] came about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SourceKind {
    /// The library's authors wrote it.
    Original,
    /// Nova wrote it from class files.
    Stub,
}

/// Finds what the authors of a library wrote. `nova-java-project` reads it from the disk.
pub trait SourceProvider: Send + Sync {
    /// What [`SourceOrigin::library`] is for these sources.
    fn location(&self) -> &Path;

    /// The entry that declares a top-level class such as `java/util/Map`, and its text.
    /// `source_file` is the name that the class file gives.
    fn original(&self, class: &str, source_file: Option<&str>) -> Option<(String, String)>;
}

/// A file of a library, with its tree.
#[derive(Clone, Debug)]
pub struct ParsedSource {
    /// The file.
    pub source: Arc<LibrarySource>,
    /// Its tree.
    pub parse: Arc<Parse>,
}

/// The texts of one library.
pub(crate) struct Sources {
    provider: Option<Box<dyn SourceProvider>>,
    /// By top-level class, with the one that was last asked for first.
    recent: Mutex<VecDeque<(String, ParsedSource)>>,
}

impl Sources {
    /// Enough for the classes whose methods are called on one screen of code.
    const KEPT: usize = 32;

    pub(crate) fn new(provider: Option<Box<dyn SourceProvider>>) -> Sources {
        Sources { provider, recent: Mutex::default() }
    }

    pub(crate) fn of(
        &self,
        classes: &classfile::Library,
        class: &str,
    ) -> Result<Option<ParsedSource>, Error> {
        let Some(class) = top_level_class(classes, class)? else { return Ok(None) };
        let mut recent = self.recent.lock().unwrap_or_else(PoisonError::into_inner);
        let kept = recent.iter().position(|it| it.0 == class.name).and_then(|it| recent.remove(it));
        let parsed = match kept {
            Some((_, parsed)) => parsed,
            None => {
                let source = Arc::new(self.read(classes, &class)?);
                let parse = Arc::new(Parse::new(&source.text, LanguageLevel::default()));
                ParsedSource { source, parse }
            }
        };
        recent.push_front((class.name, parsed.clone()));
        recent.truncate(Self::KEPT);
        Ok(Some(parsed))
    }

    fn read(
        &self,
        classes: &classfile::Library,
        class: &TopLevelClass,
    ) -> Result<LibrarySource, Error> {
        let provider = self.provider.as_deref();
        let original =
            provider.and_then(|it| it.original(&class.name, class.source_file.as_deref()));
        let (kind, (entry, text)) = match original {
            Some(found) => (SourceKind::Original, found),
            None => {
                (SourceKind::Stub, (format!("{}.java", class.name), classes.stub(class.entry)?))
            }
        };
        let library = provider.map(|it| it.location().to_owned());
        Ok(LibrarySource { origin: SourceOrigin { library, entry, kind }, text })
    }
}

struct TopLevelClass {
    entry: ClassEntry,
    /// `java/util/Map`
    name: String,
    source_file: Option<String>,
}

fn top_level_class(
    classes: &classfile::Library,
    class: &str,
) -> Result<Option<TopLevelClass>, Error> {
    let mut name = class.to_owned();
    while let Some(entry) = classes.class(&name) {
        let bytes = classes.read(entry)?;
        let class = ClassFile::parse(&bytes).map_err(|it| classes.error_in(entry, it))?;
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
