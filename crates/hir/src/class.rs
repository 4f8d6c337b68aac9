//! Classes that have a name of their own, from source or from a library alike.

use std::sync::Arc;

use nova_java_db::{Db, File, LibraryInput};

use crate::binary::library_class;
use crate::{ClassItem, Code, Name, item_tree};

/// Names a top-level or member class. It holds no position, so it survives edits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ClassId {
    /// One in a source file.
    Source {
        /// The file.
        file: File,
        /// The names of the classes around it and its own, with dots. The second of two namesakes
        /// ends in `#1`.
        path: Name,
    },
    /// One in a class file.
    Library {
        /// The library.
        library: LibraryInput,
        /// Its package.
        package: Name,
        /// Its binary name in the package, such as `Map$Entry`.
        name: Name,
    },
}

/// The declaration of a top-level or member class, without its bodies or member classes.
#[derive(Debug, PartialEq)]
pub struct Class {
    /// Its package.
    pub package: Name,
    /// The class that it is a member of.
    pub outer: Option<ClassId>,
    /// Its header and members.
    pub item: ClassItem,
    /// The annotations and the initializers of constants.
    pub code: Code,
}

impl ClassId {
    /// The class, unless it is gone or cannot be read.
    pub fn lookup(self, db: &Db) -> Option<&Class> {
        match self {
            ClassId::Source { file, path } => source_class(db, file, path).as_deref(),
            ClassId::Library { library, package, name } => {
                library_class(db, library, package, name).as_deref()
            }
        }
    }

    /// The source file that declares it.
    pub fn file(self) -> Option<File> {
        match self {
            ClassId::Source { file, .. } => Some(file),
            ClassId::Library { .. } => None,
        }
    }
}

/// An edit elsewhere in the file leaves this equal, which is where salsa stops.
#[salsa::tracked]
fn source_class(db: &dyn salsa::Database, file: File, path: Name) -> Option<Arc<Class>> {
    Some(item_tree(db, file).class(ClassId::Source { file, path })?.class.clone())
}
