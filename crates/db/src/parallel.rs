//! Work on many files, spread over the cores.

use std::num::NonZero;
use std::panic;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use crate::Database;

impl Database {
    /// Calls `work` with each number below `count`, on up to `threads` threads, by default one for
    /// each core. After each piece that this thread finishes, `report` hears how many are done.
    pub fn in_parallel(
        &self,
        count: usize,
        threads: Option<NonZero<usize>>,
        work: impl Fn(&Database, usize) + Sync,
        mut report: impl FnMut(usize),
    ) {
        let queue = Queue { count, next: AtomicUsize::new(0), done: AtomicUsize::new(0) };
        let threads = threads.or_else(|| thread::available_parallelism().ok());
        let threads = threads.map_or(1, NonZero::get).min(count);
        thread::scope(|scope| {
            let _close = CloseOnDrop(&queue);
            let spawn = |_| {
                let (snapshot, queue, work) = (self.clone(), &queue, &work);
                let run = move || queue.drain(&snapshot, work, |_| {});
                // This thread does whatever the others leave, even if none could be started.
                thread::Builder::new().spawn_scoped(scope, run).ok()
            };
            let others: Vec<_> = (1..threads).filter_map(spawn).collect();
            queue.drain(self, &work, &mut report);
            for other in others {
                // Cancellation unwinds, and must reach the caller as it is.
                other.join().unwrap_or_else(|payload| panic::resume_unwind(payload));
            }
        });
    }
}

struct Queue {
    count: usize,
    next: AtomicUsize,
    done: AtomicUsize,
}

impl Queue {
    fn drain(&self, db: &Database, work: impl Fn(&Database, usize), mut report: impl FnMut(usize)) {
        loop {
            let index = self.next.fetch_add(1, Ordering::Relaxed);
            if index >= self.count {
                return;
            }
            work(db, index);
            report(self.done.fetch_add(1, Ordering::Relaxed) + 1);
        }
    }
}

/// A cancellation token reaches only the calling thread, which then stops the others by this.
struct CloseOnDrop<'a>(&'a Queue);

impl Drop for CloseOnDrop<'_> {
    fn drop(&mut self) {
        self.0.next.store(self.0.count, Ordering::Relaxed);
    }
}
