//! Builds the index ahead of the first query that needs it.

use std::num::NonZero;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use super::search::shard_symbols;
use super::shard_index;
use crate::Database;
use crate::input::File;
use crate::item_tree::item_tree;

/// How far [`Database::prime_index`] has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct IndexProgress {
    /// The files that are indexed.
    pub done: usize,
    /// All files.
    pub total: usize,
}

impl Database {
    /// Indexes every file on all cores, keeping no tree. After a cancellation, the next call finds
    /// the finished files still done.
    ///
    /// `report` is called on this thread, many times, and last with `done` equal to `total`.
    pub fn prime_index(&self, mut report: impl FnMut(IndexProgress)) {
        let files = self.table.files.iter().flatten().copied().collect();
        let queue = Queue { files, next: AtomicUsize::new(0), done: AtomicUsize::new(0) };
        let total = queue.files.len();
        let threads = thread::available_parallelism().map_or(1, NonZero::get).min(total);
        thread::scope(|scope| {
            let _close = CloseOnDrop(&queue);
            for _ in 1..threads {
                let (snapshot, queue) = (self.clone(), &queue);
                let work = move || snapshot.cancellable(|db| queue.work(db, |_| {}));
                // This thread does whatever the others leave, even if none could be started.
                _ = thread::Builder::new().spawn_scoped(scope, work);
            }
            queue.work(self, |done| report(IndexProgress { done: done.min(total - 1), total }));
        });
        for &shard in &self.table.shards {
            shard_index(self, shard);
            shard_symbols(self, shard);
        }
        report(IndexProgress { done: total, total });
    }
}

struct Queue {
    files: Vec<File>,
    next: AtomicUsize,
    done: AtomicUsize,
}

impl Queue {
    fn work(&self, db: &Database, mut report: impl FnMut(usize)) {
        while let Some(&file) = self.files.get(self.next.fetch_add(1, Ordering::Relaxed)) {
            item_tree(db, file);
            report(self.done.fetch_add(1, Ordering::Relaxed) + 1);
        }
    }
}

/// A cancellation token reaches only the calling thread, which then stops the others by this.
struct CloseOnDrop<'a>(&'a Queue);

impl Drop for CloseOnDrop<'_> {
    fn drop(&mut self) {
        self.0.next.store(self.0.files.len(), Ordering::Relaxed);
    }
}
