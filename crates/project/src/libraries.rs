//! Opens jars, class folders and JDKs, each once.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use nova_java_classfile::{self as classfile, ClassFolder, ReadAt};
use nova_java_ide::{Library, ModuleConfig};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::files::{Stamp, describe_io_error};
use crate::library_sources::{LibrarySources, sources_jar_of};
use crate::{Jdk, Module};

/// The libraries that some modules use. Modules that share one share its decoded classes.
///
/// ```
/// use nova_java_ide::AnalysisHost;
/// use nova_java_project::{Libraries, Module};
///
/// let mut libraries = Libraries::new(None);
/// let mut module = Module::default();
/// module.classpath.push("missing.jar".into());
/// AnalysisHost::new().add_module(&libraries.config_for(&module))?;
/// assert!(libraries.take_problems()[0].starts_with("cannot read missing.jar"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Libraries {
    jdk: Option<Jdk>,
    /// By path and release. One that cannot be opened is none.
    open: FxHashMap<(PathBuf, u32), (Stamps, Option<Library>)>,
    problems: Vec<String>,
}

/// Of a library, and of its archive of sources.
type Stamps = (Stamp, Option<Stamp>);

fn stamps_of(path: &Path) -> Stamps {
    (Stamp::of(path), sources_jar_of(path).map(|it| Stamp::of(&it)))
}

impl Libraries {
    /// With no JDK, modules get the API that is built into Nova.
    pub fn new(jdk: Option<Jdk>) -> Libraries {
        Libraries { jdk, open: FxHashMap::default(), problems: Vec::new() }
    }

    /// Opens all that a module needs, other than the modules that it depends on. A file that has
    /// changed since it was opened is opened again. One that cannot be makes the class path incomplete.
    pub fn config_for(&mut self, module: &Module) -> ModuleConfig {
        let mut config = ModuleConfig::default();
        config.is_complete = module.complete;
        config.exported_packages = module.add_exports.iter().map(|it| it.package.clone()).collect();
        config.platform = self.platform(module.release.filter(|_| !module.source_only));
        config.added_modules.clone_from(&module.add_modules);
        // For `-source 8`, javac knows no modules, and so hides no package of the JDK.
        if module.source_only && module.release == Some(8) {
            let packages = config.platform.iter().flat_map(|it| it.classes().packages());
            config.exported_packages.extend(packages.map(|it| it.name().to_owned()));
        }
        let release = module.release.or(self.jdk.as_ref().map(Jdk::release)).unwrap_or(u32::MAX);
        let (mut pending, mut seen) =
            (module.classpath.iter().rev().cloned().collect::<Vec<_>>(), FxHashSet::default());
        while let Some(path) = pending.pop() {
            if !seen.insert(path.clone()) {
                continue;
            }
            let Some(library) =
                self.open(&path, release, |name, path| open_entry(name, path, release))
            else {
                config.is_complete = false;
                continue;
            };
            // Like javac, pass over what a manifest names and does not exist.
            let listed = library
                .classes()
                .manifest_class_path()
                .iter()
                .rev()
                .map(|it| path.with_file_name(it));
            pending.extend(listed.filter_map(|it| dunce::canonicalize(it).ok()));
            config.libraries.push(library);
        }
        config
    }

    /// The JDK that it was made with.
    pub fn jdk(&self) -> Option<&Jdk> {
        self.jdk.as_ref()
    }

    /// Lets go of the libraries whose files have changed since they were opened. If there were
    /// any, it returns true, and the modules should be configured again.
    pub fn close_changed(&mut self) -> bool {
        let before = self.open.len();
        self.open.retain(|(path, _), (stamps, _)| *stamps == stamps_of(path));
        self.open.len() < before
    }

    /// One message for each library or class that could not be read, since the last call.
    pub fn take_problems(&mut self) -> Vec<String> {
        let mut of_classes: Vec<_> =
            self.open.values().flat_map(|it| &it.1).flat_map(Library::take_problems).collect();
        of_classes.sort();
        self.problems.drain(..).chain(of_classes).collect()
    }

    /// The classes of the JDK for a release. With none, the built-in API is used.
    fn platform(&mut self, release: Option<u32>) -> Vec<Library> {
        let Some(jdk) = self.jdk.clone() else { return Vec::new() };
        let jar = |name: &str, path: &Path| open_entry(name, path, jdk.release());
        match release.unwrap_or(jdk.release()) {
            // This JDK lacks API that the code may use.
            newer if newer > jdk.release() => Vec::new(),
            older if older < jdk.release() && jdk.home().join("lib/ct.sym").exists() => {
                Vec::from_iter(self.open(&jdk.home().join("lib/ct.sym"), older, |name, path| {
                    Ok(classfile::Library::ct_sym(name, OpenFile::new(path)?, older)?)
                }))
            }
            _ if jdk.release() == 8 => {
                let folders = ["jre/lib", "jre/lib/ext"]
                    .into_iter()
                    .flat_map(|it| fs::read_dir(jdk.home().join(it)))
                    .flatten();
                let mut jars: Vec<_> = folders
                    .flatten()
                    .map(|it| it.path())
                    .filter(|it| it.extension().is_some_and(|it| it == "jar"))
                    .collect();
                jars.sort();
                jars.iter().filter_map(|it| self.open(it, jdk.release(), jar)).collect()
            }
            _ => Vec::from_iter(self.open(
                &jdk.home().join("lib/modules"),
                jdk.release(),
                |name, path| Ok(classfile::Library::image(name, OpenFile::new(path)?)?),
            )),
        }
    }

    fn open(
        &mut self,
        path: &Path,
        release: u32,
        open: impl FnOnce(&str, &Path) -> Result<classfile::Library, OpenError>,
    ) -> Option<Library> {
        let (key, stamps) = ((path.to_owned(), release), stamps_of(path));
        if let Some((_, library)) = self.open.get(&key).filter(|it| it.0 == stamps) {
            return library.clone();
        }
        let name = path.to_string_lossy();
        let with_sources = |classes: classfile::Library| {
            let sources = match self.jdk.as_ref().filter(|it| path.starts_with(it.home())) {
                Some(jdk) => LibrarySources::of_jdk(jdk),
                None => LibrarySources::of_class_path_entry(path),
            };
            Library::with_sources(classes, sources)
        };
        let library = open(&name, path).map(with_sources).map_err(|error| {
            self.problems.push(match error {
                OpenError::Io(cause) => {
                    format!("cannot read {name}: {}", describe_io_error(&cause))
                }
                OpenError::Format(error) => error.to_string(),
            });
        });
        self.open.insert(key, (stamps, library.clone().ok()));
        library.ok()
    }
}

enum OpenError {
    Io(io::Error),
    Format(classfile::Error),
}

impl From<io::Error> for OpenError {
    fn from(cause: io::Error) -> OpenError {
        OpenError::Io(cause)
    }
}

impl From<classfile::Error> for OpenError {
    fn from(error: classfile::Error) -> OpenError {
        OpenError::Format(error)
    }
}

fn open_entry(name: &str, path: &Path, release: u32) -> Result<classfile::Library, OpenError> {
    Ok(match path.is_dir() {
        true => classfile::Library::folder(name, Folder(path.to_owned()))?,
        false => classfile::Library::jar(name, OpenFile::new(path)?, release)?,
    })
}

/// A file that is read by position, and not mapped, so that truncating it gives an error and no signal.
pub(crate) struct OpenFile {
    file: File,
    size: u64,
}

impl OpenFile {
    pub(crate) fn new(path: &Path) -> io::Result<OpenFile> {
        // Opening a pipe would block.
        if !path.metadata()?.is_file() {
            return Err(io::Error::other("it is not a regular file"));
        }
        let file = File::open(path)?;
        Ok(OpenFile { size: file.metadata()?.len(), file })
    }
}

impl ReadAt for OpenFile {
    fn size(&self) -> u64 {
        self.size
    }

    #[cfg(unix)]
    fn read_exact_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<()> {
        std::os::unix::fs::FileExt::read_exact_at(&self.file, buffer, offset)
    }

    #[cfg(windows)]
    fn read_exact_at(&self, mut buffer: &mut [u8], mut offset: u64) -> io::Result<()> {
        while !buffer.is_empty() {
            let read = std::os::windows::fs::FileExt::seek_read(&self.file, buffer, offset)?;
            if read == 0 {
                return Err(io::ErrorKind::UnexpectedEof.into());
            }
            (buffer, offset) = (&mut buffer[read..], offset + read as u64);
        }
        Ok(())
    }
}

struct Folder(PathBuf);

impl ClassFolder for Folder {
    fn class_files(&self) -> io::Result<Vec<String>> {
        let entries = ignore::WalkBuilder::new(&self.0)
            .standard_filters(false)
            .follow_links(true)
            .build()
            .flatten();
        let classes = entries.filter(|it| it.path().extension().is_some_and(|it| it == "class"));
        let relative = |path: &Path| {
            Some(
                path.strip_prefix(&self.0)
                    .ok()?
                    .iter()
                    .map(|it| it.to_str())
                    .collect::<Option<Vec<_>>>()?
                    .join("/"),
            )
        };
        Ok(classes.filter_map(|it| relative(it.path())).collect())
    }

    fn open(&self, path: &str) -> io::Result<Box<dyn ReadAt>> {
        Ok(Box::new(OpenFile::new(&self.0.join(path))?))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixture::{Folder, jar_with};

    #[test]
    fn only_source_8_sees_all_packages_of_the_jdk() {
        let folder = Folder::new().with("jre/lib/rt.jar", jar_with("sun/nio/ch/Net.class"));
        let mut libraries = Libraries::new(Jdk::find(Some(&folder.path(""))).unwrap());
        let mut exported = |source_only| {
            let module = Module { release: Some(8), source_only, ..Module::default() };
            libraries.config_for(&module).exported_packages
        };
        assert_eq!(exported(true), ["sun.nio.ch"]);
        assert!(exported(false).is_empty());
    }
}
