//! The salsa inputs: files, and the shards that group them.
#![allow(missing_docs, reason = "salsa generates constructors and setters without any")]

use std::fmt;
use std::sync::{Mutex, OnceLock};

use nova_java_syntax::{LanguageLevel, Parse, TextEdit};
use triomphe::Arc;

use crate::parse::Held;
use crate::{Db, LineIndex, LombokConfig, Module, Name};

/// Names a file. Ids ascend in the order in which files are added, and are never used again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FileId(pub(crate) u32);

impl fmt::Display for FileId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "file {}", self.0)
    }
}

/// A source file as a salsa input.
#[salsa::input(debug)]
pub struct File {
    /// What hosts call it.
    #[returns(copy)]
    pub id: FileId,
    /// The module that it is compiled in.
    #[returns(copy)]
    pub module: Module,
    /// Its name without folder and `.java`, if the host has told it.
    #[returns(copy)]
    pub stem: Option<Name>,
    /// What the `lombok.config` files above it say, if anything.
    #[returns(as_ref)]
    #[default]
    pub lombok_config: Option<LombokConfig>,
    pub(crate) source: Source,
}

impl File {
    /// The text.
    pub fn text(self, db: &Db) -> &str {
        &self.source(db).text
    }

    /// The release that it is read as.
    pub fn level(self, db: &Db) -> LanguageLevel {
        self.source(db).level
    }

    /// Whether a host has asked for its tree. What is derived from such a file is kept.
    pub fn is_in_use(self, db: &Db) -> bool {
        self.source(db).is_in_use()
    }
}

/// One version of a file. Each change overwrites it, so no history piles up.
pub struct Source {
    pub(crate) text: String,
    pub(crate) level: LanguageLevel,
    pub(crate) previous: Option<Previous>,
    /// Where `parse` leaves its result for the next edit. salsa cannot tell whether a query has
    /// run, and a write must not parse a file that nobody looks at.
    pub(crate) tree: OnceLock<Arc<Parse>>,
    /// Built on first use, and from then on carried over by each edit.
    pub(crate) lines: OnceLock<Arc<LineIndex>>,
    pub(crate) held: Mutex<Held>,
}

/// The last tree that was built for a file, and the edit from its text to the present one.
#[derive(Clone)]
pub(crate) struct Previous {
    pub(crate) tree: Arc<Parse>,
    pub(crate) edit: TextEdit,
}

impl Source {
    pub(crate) fn new(text: String, level: LanguageLevel) -> Self {
        Self {
            text,
            level,
            previous: None,
            tree: OnceLock::new(),
            lines: OnceLock::new(),
            held: Mutex::default(),
        }
    }

    /// Whether anyone has asked for a tree of this file, which is then kept current.
    pub(crate) fn is_in_use(&self) -> bool {
        self.previous.is_some() || self.tree.get().is_some()
    }
}

impl fmt::Debug for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Source").field("level", &self.level).finish_non_exhaustive()
    }
}

/// The files of a run of ids, which are indexed together.
#[salsa::input]
pub struct Shard {
    /// Those that have not been removed.
    pub files: Vec<File>,
}

/// All files. There is one in each database.
#[salsa::input(singleton)]
pub struct Workspace {
    /// In the order of their files' ids.
    pub shards: Vec<Shard>,
}

impl Shard {
    /// An edit revalidates the files of one shard, and a look-up visits every shard, so this is
    /// near the square root of the size of a large workspace.
    pub(crate) const CAPACITY: usize = 128;

    pub(crate) fn number_of(file: FileId) -> usize {
        file.0 as usize / Self::CAPACITY
    }
}
