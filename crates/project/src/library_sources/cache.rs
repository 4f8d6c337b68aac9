//! Read-only copies of libraries' sources, for editors, which open only files.
//!
//! A copy is at `NAME-HASH/sources/ENTRY` or `NAME-HASH/stubs/ENTRY`, and the file
//! `NAME-HASH/library` has the path of the library.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU32, Ordering};
use std::{fs, io, process};

use nova_java_ide::{LibrarySource, SourceKind, SourceOrigin};

use crate::environment::Environment;
use crate::files::read_regular_file;

const LIBRARY_FILE: &str = "library";
const KINDS: [(SourceKind, &str); 2] =
    [(SourceKind::Original, "sources"), (SourceKind::Stub, "stubs")];

/// A folder of read-only copies of libraries' sources. It may be deleted at any time.
///
/// ```
/// use nova_java_ide::{AnalysisHost, Change, FilePosition, Place};
/// use nova_java_project::SourceCache;
///
/// let mut host = AnalysisHost::new();
/// let file = host.apply(Change::Add("class A extends Thread {}".into(), Default::default()))?;
/// let found = host.analysis().definition_with_libraries(FilePosition { file, offset: 16.into() })?;
/// let Place::Library(thread) = &found.expect("the JDK has it").places[0] else { panic!() };
///
/// # let folder = tempfile::tempdir()?;
/// let cache = SourceCache::at(folder.path());
/// let path = cache.write(&thread.source)?;
/// assert!(path.ends_with("java/lang/Thread.java"));
/// assert_eq!(cache.origin_of(&path).as_ref(), Some(&thread.source.origin));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct SourceCache {
    folder: PathBuf,
}

impl SourceCache {
    /// The one in the user's cache folder.
    pub fn of_user() -> SourceCache {
        SourceCache { folder: Environment::current().cache_folder().join("libraries") }
    }

    /// One in `folder`, which need not exist yet.
    pub fn at(folder: &Path) -> SourceCache {
        SourceCache { folder: folder.to_owned() }
    }

    /// Where [`write`](SourceCache::write) puts a file. This is inside the folder for any entry.
    pub fn path_of(&self, origin: &SourceOrigin) -> PathBuf {
        let kind = KINDS.iter().filter(|(kind, _)| *kind == origin.kind).map(|it| it.1);
        let mut path = self.library_folder(origin.library.as_deref());
        path.extend(kind.chain(origin.entry.split('/')).map(escape));
        path
    }

    /// Writes `source` as a read-only file in UTF-8, unless it is there already.
    pub fn write(&self, source: &LibrarySource) -> io::Result<PathBuf> {
        let library = source.origin.library.as_deref();
        let location = library.map(Path::to_string_lossy).unwrap_or_default();
        write_read_only(&self.library_folder(library).join(LIBRARY_FILE), &location)?;
        let path = self.path_of(&source.origin);
        write_read_only(&path, &source.text)?;
        Ok(path)
    }

    /// The origin of a file that any process has written here, by whatever links it is named.
    pub fn origin_of(&self, path: &Path) -> Option<SourceOrigin> {
        let (folder, path) =
            (dunce::canonicalize(&self.folder).ok()?, dunce::canonicalize(path).ok()?);
        let mut parts = path.strip_prefix(&folder).ok()?.iter().map(|it| it.to_str());
        let location = read_regular_file(&folder.join(parts.next()??).join(LIBRARY_FILE)).ok()?;
        let location = String::from_utf8(location).ok()?;
        let name = parts.next()??;
        let (kind, _) = KINDS.into_iter().find(|it| it.1 == name)?;
        let entry = parts.map(|part| unescape(part?)).collect::<Option<Vec<_>>>()?.join("/");
        let library = (!location.is_empty()).then(|| location.into());
        path.is_file().then_some(SourceOrigin::new(library, entry, kind))
    }

    fn library_folder(&self, library: Option<&Path>) -> PathBuf {
        let Some(library) = library else { return self.folder.join("built-in") };
        let mut hasher = DefaultHasher::new();
        library.hash(&mut hasher);
        let name = library.file_name().unwrap_or_default().to_string_lossy();
        self.folder.join(escape(&format!("{name}-{:016x}", hasher.finish())))
    }
}

/// One plain file name on any system: `%XX` for each character that could make it something else.
fn escape(name: &str) -> String {
    if name.is_empty() {
        return "%".to_owned();
    }
    let is_device = is_windows_device(name);
    let spell = |(at, c): (usize, char)| {
        // Windows drops a dot or a space from the end. This also takes care of `.` and `..`.
        let is_special = c.is_ascii_control()
            || r#"%/\:*?"<>|"#.contains(c)
            || (at + 1 == name.len() && matches!(c, '.' | ' '))
            || (at == 0 && is_device);
        if is_special { format!("%{:02X}", u32::from(c)) } else { c.to_string() }
    };
    name.char_indices().map(spell).collect()
}

fn unescape(name: &str) -> Option<String> {
    if name == "%" {
        return Some(String::new());
    }
    let mut parts = name.split('%');
    let start = parts.next()?.to_owned();
    parts.try_fold(start, |mut text, part| {
        let (digits, rest) = part.split_at_checked(2)?;
        text.push(u8::from_str_radix(digits, 16).ok()?.into());
        Some(text + rest)
    })
}

/// Such a name, as in `aux` or `Con.java`, means a device in every folder.
fn is_windows_device(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or(name).trim_end().to_ascii_uppercase();
    match stem.split_at_checked(3) {
        Some(("AUX" | "CON" | "NUL" | "PRN", "") | ("CON", "IN$" | "OUT$")) => true,
        Some(("COM" | "LPT", digit)) => {
            digit.chars().count() == 1 && digit.chars().all(char::is_numeric)
        }
        _ => false,
    }
}

/// An editor, or another server, must never see half of a file.
fn write_read_only(path: &Path, text: &str) -> io::Result<()> {
    static WRITES: AtomicU32 = AtomicU32::new(0);
    if read_regular_file(path).is_ok_and(|old| old == text.as_bytes()) {
        return Ok(());
    }
    let count = WRITES.fetch_add(1, Ordering::Relaxed);
    let partial = path.with_file_name(format!(".partial-{}-{count}", process::id()));
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    let written = fs::write(&partial, text).and_then(|()| {
        // Windows does not replace a read-only file.
        if cfg!(windows) {
            _ = set_read_only(path, false);
        }
        set_read_only(&partial, true)?;
        fs::rename(&partial, path)
    });
    written.inspect_err(|_| _ = fs::remove_file(&partial))
}

fn set_read_only(path: &Path, is_read_only: bool) -> io::Result<()> {
    let mut permissions = path.metadata()?.permissions();
    permissions.set_readonly(is_read_only);
    fs::set_permissions(path, permissions)
}
