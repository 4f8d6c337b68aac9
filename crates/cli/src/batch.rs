//! Runs a command over many files in parallel, and prints the results in the order of the files.

use std::collections::BTreeMap;
use std::io;
use std::num::NonZeroUsize;
use std::sync::Mutex;
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use nova_java_project::files::{Input, InputError, Source};
use nova_java_syntax::Severity;

use crate::arguments::Sources;
use crate::report::Problem;
use crate::{Status, terminal};

/// More threads than this gain nothing, and the system may refuse to start them.
const MAX_THREADS: usize = 256;

/// A run shorter than this shows no progress bar.
const PATIENCE: Duration = Duration::from_millis(400);

/// What a command has to say about one file.
#[derive(Debug, Default)]
pub(crate) struct FileOutput {
    pub(crate) stdout: Vec<u8>,
    /// What comes before `stdout`, if an earlier file has printed anything.
    pub(crate) separator: &'static [u8],
    pub(crate) stderr: String,
    errors: usize,
    warnings: usize,
    /// What went wrong in Nova itself.
    bug: Option<String>,
}

impl FileOutput {
    pub(crate) fn bug(message: &str) -> FileOutput {
        FileOutput { bug: Some(message.to_owned()), ..FileOutput::default() }
    }

    /// An output with nothing to print yet, which counts `problems` towards the exit status.
    pub(crate) fn counting(problems: &[Problem]) -> FileOutput {
        let errors = problems.iter().filter(|problem| problem.severity == Severity::Error).count();
        FileOutput { errors, warnings: problems.len() - errors, ..FileOutput::default() }
    }
}

/// The counts of a whole run.
#[derive(Debug, Default)]
pub(crate) struct Tally {
    pub(crate) files: usize,
    pub(crate) errors: usize,
    pub(crate) warnings: usize,
    pub(crate) unreadable: usize,
    /// What is missing from the class path, and so may hide errors.
    pub(crate) gaps: Vec<String>,
    bugs: usize,
    pub(crate) write_error: Option<io::Error>,
}

impl Tally {
    /// Whether every file was read and answered for.
    pub(crate) fn is_whole(&self) -> bool {
        self.unreadable + self.bugs == 0
    }

    /// Ends the run.
    pub(crate) fn conclude(self) -> Status {
        if self.write_error.as_ref().is_some_and(terminal::report_write_error) {
            return Status::Failure;
        }
        match (self.is_whole(), self.errors) {
            (true, 0) => Status::Success,
            (true, _) => Status::Errors,
            _ => Status::Failure,
        }
    }
}

/// Reads each of `sources`, hands it to `command`, and prints what that returns.
pub(crate) fn run(sources: &Sources, command: impl Fn(&Source) -> FileOutput + Sync) -> Tally {
    let threads = sources.threads.or_else(|| thread::available_parallelism().ok());
    let threads = threads.map_or(1, NonZeroUsize::get).min(MAX_THREADS);
    let inputs = find_inputs(sources);
    let threads = threads.min(inputs.len());
    let printer = Mutex::new(Printer::new(inputs.len()));
    let queue = Mutex::new(inputs.into_iter().enumerate());
    let next = || queue.lock().expect("another thread panicked").next();
    let work = || {
        while let Some((index, input)) = next() {
            let output = input.and_then(|input| input.read(sources.encoding)).map(|s| command(&s));
            let mut printer = printer.lock().expect("another thread panicked");
            printer.accept(index, output);
            if printer.has_failed() {
                break;
            }
        }
    };
    thread::scope(|scope| {
        for _ in 1..threads {
            scope.spawn(work);
        }
        work();
    });
    printer.into_inner().expect("another thread panicked").finish()
}

fn find_inputs(sources: &Sources) -> Vec<Result<Input, InputError>> {
    let mut inputs = Vec::new();
    for path in &sources.paths {
        let found = Input::expand(path);
        if found.is_empty() {
            terminal::note(&format!("found no Java files in {}", path.display()));
        }
        inputs.extend(found);
    }
    inputs
}

/// Holds each result back until all before it are printed.
pub(crate) struct Printer {
    next_index: usize,
    early: BTreeMap<usize, Result<FileOutput, InputError>>,
    progress: ProgressBar,
    has_shown_progress: bool,
    has_printed: bool,
    tally: Tally,
}

impl Printer {
    pub(crate) fn new(inputs: usize) -> Printer {
        let style = ProgressStyle::with_template("{bar:30} {human_pos} of {human_len} files");
        let progress =
            ProgressBar::with_draw_target(Some(inputs as u64), ProgressDrawTarget::hidden())
                .with_style(style.expect("the template is valid"));
        Printer {
            next_index: 0,
            early: BTreeMap::new(),
            progress,
            has_shown_progress: false,
            has_printed: false,
            tally: Tally::default(),
        }
    }

    pub(crate) fn has_failed(&self) -> bool {
        self.tally.write_error.is_some()
    }

    pub(crate) fn finish(self) -> Tally {
        self.progress.finish_and_clear();
        self.tally
    }

    pub(crate) fn accept(&mut self, index: usize, result: Result<FileOutput, InputError>) {
        self.early.insert(index, result);
        while self.tally.write_error.is_none()
            && let Some(result) = self.early.remove(&self.next_index)
        {
            self.next_index += 1;
            match result {
                Ok(output) => self.print(&output),
                Err(error) => {
                    self.tally.unreadable += 1;
                    self.progress.suspend(|| terminal::error(&error.to_string()));
                }
            }
        }
        if !self.has_shown_progress && self.progress.elapsed() > PATIENCE {
            self.has_shown_progress = true;
            // This target draws nothing unless it is a terminal.
            self.progress.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.progress.inc(1);
    }

    fn print(&mut self, output: &FileOutput) {
        if let Some(bug) = &output.bug {
            self.tally.bugs += 1;
            return self.progress.suspend(|| terminal::error(bug));
        }
        self.tally.files += 1;
        self.tally.errors += output.errors;
        self.tally.warnings += output.warnings;
        if output.stdout.is_empty() && output.stderr.is_empty() {
            return;
        }
        let separator =
            if std::mem::replace(&mut self.has_printed, true) { output.separator } else { b"" };
        self.progress.suspend(|| {
            match terminal::print(separator).and_then(|()| terminal::print(&output.stdout)) {
                Ok(()) => terminal::print_aside(&output.stderr),
                Err(cause) => self.tally.write_error = Some(cause),
            }
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bug_fails_the_run_and_the_other_files_still_count() {
        let mut printer = Printer::new(3);
        printer.accept(0, Ok(FileOutput::default()));
        printer.accept(1, Ok(FileOutput::bug("A.java:3: a bug that this test has made up")));
        printer.accept(2, Ok(FileOutput { errors: 1, ..FileOutput::default() }));
        let tally = printer.finish();
        assert_eq!((tally.files, tally.errors), (2, 1));
        assert_eq!(tally.conclude(), Status::Failure);
    }
}
