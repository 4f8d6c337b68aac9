//! The threads on which snapshots are read.

use std::io;
use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc::Sender;

use rayon::{ThreadPool, ThreadPoolBuilder};

use super::Event;
use crate::lsp::ANSWER_STACK_SIZE;
use crate::lsp::handlers::{Answer, RequestError};

/// One may be building the index and one diagnosing, and a slow request must not block a quick one.
const THREADS: usize = 6;

/// A pool apart from rayon's global one, which indexing keeps busy.
pub(super) struct Workers {
    pool: ThreadPool,
    events: Sender<Event>,
}

impl Workers {
    pub(super) fn new(events: Sender<Event>) -> io::Result<Workers> {
        let builder = ThreadPoolBuilder::new()
            .num_threads(THREADS)
            .stack_size(ANSWER_STACK_SIZE)
            .thread_name(|index| format!("worker {index}"));
        Ok(Workers { pool: builder.build().map_err(io::Error::other)?, events })
    }

    /// Runs `job`, which may send events on its way, and ends with one.
    pub(super) fn spawn(&self, job: impl FnOnce(&Sender<Event>) -> Event + Send + 'static) {
        let events = self.events.clone();
        self.pool.spawn(move || _ = events.send(job(&events)));
    }
}

/// Turns a panic in `work` into an error, so that it costs one answer and not the server.
pub(super) fn catch_panic<T>(work: impl FnOnce() -> T) -> Answer<T> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|payload| {
        let formatted = payload.downcast_ref::<String>().map(String::as_str);
        let message = formatted.or_else(|| payload.downcast_ref::<&str>().copied());
        RequestError::Panicked(message.unwrap_or("no message").to_owned())
    })
}

#[cfg(test)]
mod tests {
    use lsp_server::ResponseError;

    use super::*;

    #[test]
    fn a_panic_becomes_an_internal_error() {
        let error = ResponseError::from(catch_panic(|| panic!("lost {}", 7)).unwrap_err());
        assert_eq!((error.code, &*error.message), (-32603, "a bug in Nova: lost 7"));
    }
}
