//! The database, and what it answers about a file's text and tree.

use std::panic::AssertUnwindSafe;
use std::{error, fmt};

use nova_java_syntax::{LanguageLevel, Parse, TreeChange, diff};
use rustc_hash::FxHashMap;
use salsa::{CancellationToken, Cancelled, Database as _, Durability};
use triomphe::Arc;

use crate::input::{File, Source, Workspace};
use crate::query_log::QueryLog;
use crate::{FileId, LibraryInput, LineIndex, Module, ModuleConfig, parse};

/// The files of a workspace, and everything that is derived from them.
///
/// A clone is a snapshot for another thread. A write cancels the queries that run on snapshots, and
/// waits until all of them are dropped.
#[salsa::db]
#[derive(Clone)]
pub struct Database {
    // Declared, and so dropped, before `storage`: a writer that has waited for the snapshots finds
    // the table unshared, and need not copy it.
    pub(crate) table: Arc<FileTable>,
    pub(crate) log: Option<QueryLog>,
    pub(crate) storage: salsa::Storage<Self>,
}

#[salsa::db]
impl salsa::Database for Database {}

#[derive(Clone, Default)]
pub(crate) struct FileTable {
    /// By id, with a gap for each file that was removed.
    pub(crate) files: Vec<Option<File>>,
    /// By id.
    pub(crate) modules: Vec<Module>,
    /// By the address of the open library, which the input keeps alive.
    pub(crate) libraries: FxHashMap<usize, LibraryInput>,
}

impl Default for Database {
    fn default() -> Self {
        Self::new(salsa::Storage::default(), None)
    }
}

impl Database {
    pub(crate) fn new(storage: salsa::Storage<Self>, log: Option<QueryLog>) -> Self {
        let mut db = Self { table: Arc::default(), log, storage };
        _ = Workspace::builder(Vec::new()).durability(Durability::HIGH).new(&db);
        db.add_module(&ModuleConfig::default()).expect("the module depends on no other");
        db
    }

    /// Runs `query`, which ends early if a write is waiting or the token is cancelled.
    ///
    /// Every read of a snapshot belongs inside this call, because cancellation unwinds.
    pub fn cancellable<T>(&self, query: impl FnOnce(&Self) -> T) -> Result<T, Cancelled> {
        Cancelled::catch(AssertUnwindSafe(|| {
            // A host may ask another snapshot from within a callback of this one.
            salsa::attach_allow_change(self, || {
                self.unwind_if_cancelled();
                query(self)
            })
        }))
    }

    /// Unwinds to [`Database::cancellable`] if the answer is no longer wanted. For long loops.
    pub fn unwind_if_cancelled(&self) {
        self.unwind_if_revision_cancelled();
    }

    /// A token by which another thread can cancel what runs on this snapshot alone.
    pub fn cancellation_token(&self) -> CancellationToken {
        salsa::Database::cancellation_token(self)
    }

    /// Whether a write would have to wait for a snapshot.
    pub fn has_snapshots(&self) -> bool {
        !self.table.is_unique()
    }

    /// All files, in the order in which they were added.
    pub fn files(&self) -> impl Iterator<Item = File> {
        self.table.files.iter().flatten().copied()
    }

    /// The text of a file.
    pub fn text(&self, file: FileId) -> Result<&str, UnknownFile> {
        Ok(&self.source(file)?.text)
    }

    /// The language level of a file.
    pub fn level(&self, file: FileId) -> Result<LanguageLevel, UnknownFile> {
        Ok(self.source(file)?.level)
    }

    /// The tree of a file. From now on the file is in use: its tree is kept, and edits reparse it.
    pub fn parse(&self, file: FileId) -> Result<Arc<Parse>, UnknownFile> {
        Ok(parse::parse(self, self.input(file)?))
    }

    /// The lines of a file.
    pub fn line_index(&self, file: FileId) -> Result<Arc<LineIndex>, UnknownFile> {
        let source = self.source(file)?;
        Ok(source.lines.get_or_init(|| Arc::new(LineIndex::new(&source.text))).clone())
    }

    /// The subtrees that the last edit changed. Edits between which nobody asked for the tree
    /// count as one.
    ///
    /// `None` says that there is no earlier tree to compare with, so that all of the file is new.
    pub fn last_changes(&self, file: FileId) -> Result<Option<Vec<TreeChange>>, UnknownFile> {
        let tree = self.parse(file)?;
        Ok(self.source(file)?.previous.as_ref().map(|previous| diff(&previous.tree, &tree)))
    }

    /// The input behind an id.
    pub fn input(&self, file: FileId) -> Result<File, UnknownFile> {
        self.table.files.get(file.0 as usize).copied().flatten().ok_or(UnknownFile(file))
    }

    pub(crate) fn source(&self, file: FileId) -> Result<&Source, UnknownFile> {
        Ok(self.input(file)?.source(self))
    }
}

impl fmt::Debug for Database {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Database").field("files", &self.files().count()).finish_non_exhaustive()
    }
}

/// The id of a file that was removed, or never added.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UnknownFile(pub FileId);

impl fmt::Display for UnknownFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} is not in the workspace", self.0)
    }
}

impl error::Error for UnknownFile {}
