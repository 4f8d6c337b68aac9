//! A folder of class files.

use super::directory::DirectoryBuilder;
use super::manifest::Manifest;
use super::{ClassEntry, Library, MAX_CLASS_SIZE, Storage, file_stem};
use crate::error::{Problem, Result};
use crate::input::read_range;
use crate::{ClassFolder, Error};

impl Library {
    /// Lists the classes of a folder. Each is opened when it is read.
    pub fn folder(name: &str, folder: impl ClassFolder) -> Result<Library, Error> {
        let paths = folder.class_files().map_err(|error| Problem::from(error).in_library(name))?;
        let mut directory = DirectoryBuilder::default();
        for (index, path) in paths.iter().enumerate() {
            if let Some(path) = path.strip_suffix(".class") {
                directory.add_path(None, path, ClassEntry::new(index));
            }
        }
        Ok(Library::new(name, directory.finish(), Files { folder, paths }, Manifest::default()))
    }
}

struct Files<F> {
    folder: F,
    paths: Vec<String>,
}

impl<F: ClassFolder> Storage for Files<F> {
    fn read(&self, class: ClassEntry) -> Result<Vec<u8>> {
        let file = self.folder.open(&self.paths[class.index()])?;
        read_range(&*file, 0, file.size(), MAX_CLASS_SIZE)
    }

    fn class_name(&self, class: ClassEntry) -> &str {
        file_stem(&self.paths[class.index()])
    }

    fn path(&self, class: ClassEntry) -> String {
        self.paths[class.index()].clone()
    }
}
