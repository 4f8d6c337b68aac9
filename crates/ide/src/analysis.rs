//! The snapshot that answers questions. Each feature adds its methods in a file of its own.

use std::num::NonZero;
use std::sync::atomic::{AtomicBool, Ordering};
use std::{error, fmt};

use nova_java_db::{CancellationToken, Database, FileId, LineIndex, SharedParses, UnknownFile};
use nova_java_syntax::{SyntaxNode, TextRange, TextSize};
use nova_java_typeck::{Bug, Env, Reach, Semantics, in_batch};
use triomphe::Arc;

/// A snapshot of an [`AnalysisHost`](crate::AnalysisHost), to be sent to any thread.
///
/// The host's next change makes every question end with [`QueryError::Cancelled`], and waits until
/// the snapshot is dropped. So take one for each request, and do not store it.
#[derive(Debug)]
pub struct Analysis {
    pub(crate) db: Database,
    pub(crate) reach: Reach,
    pub(crate) threads: Option<NonZero<usize>>,
    is_cancelled: Arc<AtomicBool>,
}

impl Analysis {
    pub(crate) fn new(db: Database) -> Self {
        Self { db, reach: Reach::Workspace, threads: None, is_cancelled: Arc::default() }
    }

    /// A snapshot that resolves each name within its own file, and so never waits for the index.
    /// It gives fewer answers, and no wrong ones. This is for the time until the index is built.
    ///
    /// [`Analysis::references`] and [`Analysis::workspace_symbols`] still look at every file.
    #[must_use]
    pub fn without_index(self) -> Self {
        Self { reach: Reach::File, ..self }
    }

    /// A snapshot that uses at most this many threads for work on many files, and not one for each core.
    #[must_use]
    pub fn with_threads(self, threads: NonZero<usize>) -> Self {
        Self { threads: Some(threads), ..self }
    }

    /// The text of a file.
    pub fn file_text(&self, file: FileId) -> QueryResult<&str> {
        self.query(|_| Ok(self.db.text(file)?))
    }

    /// Converts between the offsets of a file and its lines and columns.
    pub fn line_index(&self, file: FileId) -> QueryResult<Arc<LineIndex>> {
        self.query(|db| Ok(db.line_index(file)?))
    }

    /// A handle by which another thread can cancel the questions to this snapshot alone.
    pub fn cancel_handle(&self) -> CancelHandle {
        CancelHandle { running: self.db.cancellation_token(), later: self.is_cancelled.clone() }
    }

    pub(crate) fn query<T>(&self, run: impl FnOnce(&Database) -> QueryResult<T>) -> QueryResult<T> {
        if self.is_cancelled.load(Ordering::SeqCst) {
            return Err(QueryError::Cancelled);
        }
        self.db.cancellable(run).unwrap_or(Err(QueryError::Cancelled))
    }

    /// Runs a query on the tree that holds a position, which is first checked.
    pub(crate) fn query_at<T>(
        &self,
        position: FilePosition,
        run: impl FnOnce(SyntaxNode) -> QueryResult<T>,
    ) -> QueryResult<T> {
        self.query(|db| {
            position.check(db)?;
            run(db.parse(position.file)?.syntax())
        })
    }

    /// Runs a query on the meaning and the tree of the file that holds a position, which is first
    /// checked.
    pub(crate) fn semantics_at<T>(
        &self,
        position: FilePosition,
        run: impl FnOnce(&Semantics<'_>, SyntaxNode) -> QueryResult<T>,
    ) -> QueryResult<T> {
        self.query_at(position, |root| {
            self.semantics(position.file, |semantics| run(semantics, root))
        })
    }

    /// Runs a query on the meaning of a file. It does not put the file in use.
    pub(crate) fn semantics<T>(
        &self,
        file: FileId,
        run: impl FnOnce(&Semantics<'_>) -> QueryResult<T>,
    ) -> QueryResult<T> {
        self.query(|db| {
            let file = db.input(file)?;
            let env = Env::new(db, file.module(db), self.reach);
            run(&Semantics::new(&env, file))
        })
    }

    /// Runs `work` on many files on all cores, and keeps nothing. `deliver` gets the results in order.
    pub(crate) fn in_batch<T: Send>(
        &self,
        files: &[FileId],
        work: impl Fn(&Semantics<'_>) -> T + Sync,
        mut deliver: impl FnMut(FileId, Result<T, Bug>),
    ) -> QueryResult<()> {
        self.query(|db| {
            let files = files.iter().map(|&it| db.input(it)).collect::<Result<Vec<_>, _>>()?;
            let parses = SharedParses::new(db, &files);
            nova_java_hir::prime_index(db, self.threads, |_| {});
            parses.stop_holding();
            in_batch(db, &files, self.threads, work, |file, result| deliver(file.id(db), result));
            Ok(())
        })
    }
}

impl FileRange {
    pub(crate) fn check(self, db: &Database) -> QueryResult<()> {
        [self.range.start(), self.range.end()]
            .into_iter()
            .try_for_each(|offset| FilePosition { file: self.file, offset }.check(db))
    }
}

/// A piece of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FileRange {
    /// The file.
    pub file: FileId,
    /// In bytes from the start of the file.
    pub range: TextRange,
}

/// Cancels the questions to one [`Analysis`].
#[derive(Clone, Debug)]
pub struct CancelHandle {
    running: CancellationToken,
    /// salsa resets its token whenever a question ends.
    later: Arc<AtomicBool>,
}

impl CancelHandle {
    /// Makes the question that is running, and all later ones, end with [`QueryError::Cancelled`].
    pub fn cancel(&self) {
        self.later.store(true, Ordering::SeqCst);
        self.running.cancel();
    }
}

/// A place in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FilePosition {
    /// The file.
    pub file: FileId,
    /// In bytes from the start of the file.
    pub offset: TextSize,
}

impl FilePosition {
    pub(crate) fn check(self, db: &Database) -> QueryResult<()> {
        let is_valid = db.text(self.file)?.is_char_boundary(self.offset.into());
        if is_valid { Ok(()) } else { Err(QueryError::InvalidOffset(self)) }
    }
}

/// What every question to an [`Analysis`] returns.
pub type QueryResult<T> = Result<T, QueryError>;

/// Why a question got no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum QueryError {
    /// The host is about to change, or a [`CancelHandle`] was used. Drop the snapshot, and ask a
    /// new one if the answer is still wanted.
    Cancelled,
    /// The file was never added, or has been removed.
    UnknownFile(FileId),
    /// The offset is past the end of the file, or inside a character.
    InvalidOffset(FilePosition),
}

impl From<UnknownFile> for QueryError {
    fn from(UnknownFile(file): UnknownFile) -> Self {
        Self::UnknownFile(file)
    }
}

impl fmt::Display for QueryError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Cancelled => f.write_str("the question was cancelled"),
            Self::UnknownFile(file) => UnknownFile(file).fmt(f),
            Self::InvalidOffset(FilePosition { file, offset }) => {
                write!(f, "offset {offset:?} is past the end of {file}, or inside a character")
            }
        }
    }
}

impl error::Error for QueryError {}
