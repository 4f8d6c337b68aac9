//! A temporary folder of files, for tests.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use crate::environment::Environment;
use crate::{Module, Project, locate};

pub(crate) struct Folder {
    root: PathBuf,
    _guard: TempDir,
}

impl Folder {
    pub(crate) fn new() -> Folder {
        let guard = TempDir::with_prefix("nova é ").unwrap();
        Folder { root: dunce::canonicalize(guard.path()).unwrap(), _guard: guard }
    }

    pub(crate) fn with(self, name: &str, contents: impl AsRef<[u8]>) -> Folder {
        self.write(name, contents);
        self
    }

    pub(crate) fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    #[cfg(unix)]
    pub(crate) fn with_link(self, name: &str, target: &str) -> Folder {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::os::unix::fs::symlink(target, self.path(name)).unwrap();
        self
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.root.join(name).components().collect()
    }

    /// A Linux machine with JDK 21, whose user's home is `home` in this folder.
    pub(crate) fn environment(&self) -> Environment {
        Environment {
            home: self.path("home"),
            variables: [("SEASON".to_owned(), "winter".to_owned())].into(),
            java_version: "21.0.2".to_owned(),
            java_home: None,
            os: "linux",
            architecture: "x86_64",
        }
    }

    pub(crate) fn discover(&self, start: &str) -> Project {
        locate::discover(&self.path(start), &self.environment()).unwrap().unwrap()
    }

    /// A line for each module and each problem of the project at `start`, or for the error.
    pub(crate) fn describe(&self, start: &str) -> String {
        let lines = match locate::discover(&self.path(start), &self.environment()) {
            Ok(Some(project)) => {
                let problems = project.problems.iter().map(|it| format!("problem: {it}"));
                project.modules.iter().map(describe_module).chain(problems).collect()
            }
            Ok(None) => vec!["no project".to_owned()],
            Err(error) => vec![format!("error: {error}")],
        };
        self.relative(&(lines.join("\n") + "\n"))
    }

    /// The inverse of `path`.
    pub(crate) fn name(&self, path: &Path) -> String {
        self.relative(&path.to_string_lossy())
    }

    /// `text` with the paths in it made relative to this folder.
    pub(crate) fn relative(&self, text: &str) -> String {
        let root = self.root.to_string_lossy().replace('\\', "/");
        text.replace('\\', "/").replace(&format!("{root}/"), "").replace(&root, ".")
    }
}

fn describe_module(module: &Module) -> String {
    let gaps = Vec::from_iter(module.gaps.iter().map(ToString::to_string)).join(",");
    let incomplete = format!("incomplete({gaps})");
    let flags = [
        (module.source_only, "source-only"),
        (module.preview, "preview"),
        (!module.complete, &incomplete),
    ];
    let words = (module.release.iter().map(u32::to_string))
        .chain(module.encoding.map(|it| it.to_string()))
        .chain(module.sources.iter().map(|it| it.display().to_string()))
        .chain(module.includes.iter().map(|it| format!("include={it}")))
        .chain(module.excludes.iter().map(|it| format!("exclude={it}")))
        .chain(module.depends_on.iter().map(|it| format!("+{it}")))
        .chain(module.classpath.iter().map(|it| it.file_name().unwrap().display().to_string()))
        .chain(module.add_exports.iter().map(|it| format!("export={it}")))
        .chain(module.add_modules.iter().map(|it| format!("read={it}")))
        .chain(flags.into_iter().filter(|it| it.0).map(|it| it.1.to_owned()));
    format!("{} = {}", module.name, words.collect::<Vec<_>>().join(" "))
}

/// A jar with one empty entry.
pub(crate) fn jar_with(entry: &str) -> Vec<u8> {
    jar_of(&[(entry, b"")])
}

/// A jar with these names and contents.
pub(crate) fn jar_of(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut archive = rawzip::ZipArchiveWriter::new(&mut bytes);
    for &(name, contents) in entries {
        let (mut file, config) = archive.new_file(name).start().unwrap();
        let mut writer = config.wrap(&mut file);
        writer.write_all(contents).unwrap();
        let (_, descriptor) = writer.finish().unwrap();
        file.finish(descriptor).unwrap();
    }
    archive.finish().unwrap();
    bytes
}
