//! Work on many files that keeps nothing: each run of files shares one [`Env`], which is then dropped.

use std::num::NonZero;
use std::ops::Range;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Mutex, PoisonError};

use nova_java_db::{Cancelled, Database, File};
use nova_java_syntax::TextRange;

use crate::{Env, Reach, Semantics};

/// A panic in Nova itself, which cost the answer for one file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bug {
    /// The body or class that was being checked.
    pub range: TextRange,
    /// What the panic said.
    pub message: String,
}

/// Calls `work` for each file, on up to `threads` threads, by default one for each core. `deliver`
/// gets each result on this thread, in the order of `files`.
pub fn in_batch<T: Send>(
    db: &Database,
    files: &[File],
    threads: Option<NonZero<usize>>,
    work: impl Fn(&Semantics<'_>) -> T + Sync,
    mut deliver: impl FnMut(File, Result<T, Bug>),
) {
    let runs = runs(db, files);
    let results: Vec<_> = runs.iter().map(|_| Mutex::new(None)).collect();
    let slot = |run: usize| results[run].lock().unwrap_or_else(PoisonError::into_inner);
    let work_on = |db: &Database, run: usize| {
        let files = &files[runs[run].clone()];
        let env = Env::new(db, files[0].module(db), Reach::Workspace);
        let outcomes: Vec<_> =
            files.iter().map(|&file| guarded(&Semantics::new(&env, file), &work)).collect();
        *slot(run) = Some(outcomes);
    };
    let mut next = 0;
    let mut deliver_finished = || {
        while let Some(outcomes) = (next < runs.len()).then(|| slot(next).take()).flatten() {
            files[runs[next].clone()]
                .iter()
                .zip(outcomes)
                .for_each(|(&file, outcome)| deliver(file, outcome));
            next += 1;
        }
    };
    db.in_parallel(runs.len(), threads, work_on, |_| deliver_finished());
    deliver_finished();
}

/// Cuts the files into runs of one module. A long run spares resolving the same classes again, and a
/// short one memory. They get shorter towards the end, so that all threads finish together.
fn runs(db: &Database, files: &[File]) -> Vec<Range<usize>> {
    const BYTES: Range<usize> = 32 << 10..2 << 20;
    const SHARE_OF_THE_REST: usize = 6;
    let mut rest: usize = files.iter().map(|it| it.text(db).len()).sum();
    let (mut runs, mut start, mut bytes) = (Vec::new(), 0, 0);
    for (index, file) in files.iter().enumerate() {
        bytes += file.text(db).len();
        let is_full = bytes >= (rest / SHARE_OF_THE_REST).clamp(BYTES.start, BYTES.end);
        if is_full || files.get(index + 1).is_none_or(|next| next.module(db) != file.module(db)) {
            runs.push(start..index + 1);
            (start, rest, bytes) = (index + 1, rest - bytes, 0);
        }
    }
    runs
}

fn guarded<T>(semantics: &Semantics<'_>, work: impl Fn(&Semantics<'_>) -> T) -> Result<T, Bug> {
    panic::catch_unwind(AssertUnwindSafe(|| work(semantics))).map_err(|payload| {
        if payload.is::<Cancelled>() {
            panic::resume_unwind(payload);
        }
        let message = payload
            .downcast_ref::<String>()
            .map(String::as_str)
            .or(payload.downcast_ref::<&str>().copied());
        Bug { range: semantics.last_checked(), message: message.unwrap_or_default().to_owned() }
    })
}
