//! A temporary folder of files, for tests.

use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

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
