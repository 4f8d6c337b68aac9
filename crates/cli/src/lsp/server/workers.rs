//! The threads on which snapshots are read.

use std::collections::VecDeque;
use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::{io, thread};

use super::Event;
use crate::lsp::handlers::{Answer, RequestError};

/// One may be building the index and one diagnosing, and a slow request must not block a quick one.
const THREADS: usize = 6;

/// Nested classes give symbols nested as deeply, and serde recurses over them.
const STACK_SIZE: usize = 16 << 20;

type Job = Box<dyn FnOnce(&Sender<Event>) -> Event + Send>;

/// A pool in which a job wakes one thread: the last to have worked, whose caches are warm.
///
/// rayon's idle threads spin for work, which on few cores takes a third of a keystroke's time.
pub(super) struct Workers(Arc<Mutex<Pool>>);

#[derive(Default)]
struct Pool {
    idle: Vec<Sender<Job>>,
    waiting: VecDeque<Job>,
}

impl Workers {
    pub(super) fn new(events: Sender<Event>) -> io::Result<Workers> {
        let pool = Arc::new(Mutex::new(Pool::default()));
        for index in 0..THREADS {
            let (own, jobs) = mpsc::channel();
            lock(&pool).idle.push(own.clone());
            let (pool, events) = (Arc::clone(&pool), events.clone());
            thread::Builder::new()
                .name(format!("worker {index}"))
                .stack_size(STACK_SIZE)
                .spawn(move || work(&pool, &own, &jobs, &events))?;
        }
        Ok(Workers(pool))
    }

    /// Runs `job`, which may send events on its way, and ends with one.
    pub(super) fn spawn(&self, job: impl FnOnce(&Sender<Event>) -> Event + Send + 'static) {
        let mut pool = lock(&self.0);
        match pool.idle.pop() {
            Some(worker) => _ = worker.send(Box::new(job)),
            None => pool.waiting.push_back(Box::new(job)),
        }
    }
}

fn work(pool: &Mutex<Pool>, own: &Sender<Job>, jobs: &Receiver<Job>, events: &Sender<Event>) {
    for job in jobs {
        let last_event = job(events);
        // Before that event is sent, so that a job which it leads to finds this thread free.
        let mut pool = lock(pool);
        match pool.waiting.pop_front() {
            Some(next) => _ = own.send(next),
            None => pool.idle.push(own.clone()),
        }
        drop(pool);
        _ = events.send(last_event);
    }
}

fn lock(pool: &Mutex<Pool>) -> MutexGuard<'_, Pool> {
    pool.lock().unwrap_or_else(PoisonError::into_inner)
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
    fn jobs_beyond_the_number_of_threads_wait_for_their_turn() {
        let (sender, events) = mpsc::channel();
        let (workers, gate) = (Workers::new(sender).unwrap(), Arc::new(Mutex::new(())));
        let closed = gate.lock().unwrap();
        for _ in 0..3 * THREADS {
            let gate = Arc::clone(&gate);
            workers.spawn(move |_| gate.lock().map(|_| Event::RefreshIsDue).unwrap());
        }
        assert_eq!(lock(&workers.0).waiting.len(), 2 * THREADS);
        drop(closed);
        events.iter().take(3 * THREADS).for_each(drop);
        assert_eq!(lock(&workers.0).idle.len(), THREADS);
    }

    #[test]
    fn a_panic_becomes_an_internal_error() {
        let error = ResponseError::from(catch_panic(|| panic!("lost {}", 7)).unwrap_err());
        assert_eq!((error.code, &*error.message), (-32603, "a bug in Nova: lost 7"));
    }
}
