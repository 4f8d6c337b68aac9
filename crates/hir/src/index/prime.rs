//! Builds the index ahead of the first query that needs it.

use std::num::NonZero;

use nova_java_db::Database;

use super::shards;
use crate::header;

/// How far the work on many files has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct IndexProgress {
    /// The files that are indexed.
    pub done: usize,
    /// All files.
    pub total: usize,
}

/// Indexes every file on up to `threads` threads, keeping no tree. After a cancellation, the next
/// call finds the finished files still done.
///
/// `report` is called on this thread, many times, and last with `done` equal to `total`.
pub fn prime_index(
    db: &Database,
    threads: Option<NonZero<usize>>,
    mut report: impl FnMut(IndexProgress),
) {
    let files: Vec<_> = db.files().collect();
    let total = files.len();
    let index = |db: &Database, number: usize| _ = header(db, files[number]);
    db.in_parallel(total, threads, index, |done| {
        report(IndexProgress { done: done.min(total - 1), total });
    });
    shards(db).for_each(drop);
    report(IndexProgress { done: total, total });
}
