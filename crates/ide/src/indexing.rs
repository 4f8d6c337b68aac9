//! Building the workspace index ahead of the first question that needs it.

use nova_java_hir::{IndexProgress, prime_index};

use crate::{Analysis, QueryResult};

impl Analysis {
    /// Indexes every file on all cores, and keeps none of their trees. Without this call, the first
    /// question that needs the index builds it on one thread.
    ///
    /// `progress` is called on this thread, last with all files done. After a cancellation, a call
    /// on a new snapshot goes on where this one stopped.
    pub fn build_index(&self, progress: impl FnMut(IndexProgress)) -> QueryResult<()> {
        self.query(|db| {
            prime_index(db, self.threads, progress);
            Ok(())
        })
    }
}
