//! Runs a compiler from start to end, for its time and its peak memory.

use std::path::Path;
use std::process::{Command, Output};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};

use super::Bench;

/// The exit status of `timeout` when the time is up.
const TIMED_OUT: i32 = 124;

pub(super) struct Run {
    pub(super) time: Duration,
    pub(super) peak_bytes: usize,
    pub(super) output: Output,
}

/// Gives none if the command does not end within the limit.
pub(super) fn run(command: &Command, limit: Duration) -> Result<Option<Run>> {
    let mut timed = Command::new("time");
    timed.args(["--format=\\n%M", "timeout", "--foreground", &limit.as_secs().to_string()]);
    timed.arg(command.get_program()).args(command.get_args());
    let start = Instant::now();
    let output = timed.output().context("peak memory is measured with GNU `time`")?;
    let time = start.elapsed();
    if output.status.code() == Some(TIMED_OUT) {
        return Ok(None);
    }
    let stderr = String::from_utf8_lossy(&output.stderr);
    let kibibytes = stderr.lines().last().and_then(|it| it.parse::<usize>().ok());
    let peak_bytes = kibibytes.with_context(|| format!("`time` said: {stderr}"))? * 1024;
    Ok(Some(Run { time, peak_bytes, output }))
}

impl Bench<'_> {
    /// `nova check --types` on a file or a folder.
    pub(super) fn check_types(&self, path: &Path) -> Command {
        let mut nova = Command::new(&self.nova);
        nova.args(["check", "--types", "--jdk"]).arg(&self.jdk.home).arg(path);
        nova
    }
}

impl Run {
    /// Fails unless the program found nothing wrong.
    pub(super) fn ensure_success(&self, program: &str) -> Result<()> {
        ensure!(self.output.status.success(), "{program} failed:\n{}", self.last_words());
        Ok(())
    }

    /// How many files Nova checked and how many errors it found, from its summary.
    pub(super) fn files_and_errors(&self) -> Result<(usize, usize)> {
        let stdout = String::from_utf8_lossy(&self.output.stdout);
        let summary = stdout.lines().last().and_then(|it| it.strip_prefix("Checked "));
        let mut numbers = summary.unwrap_or_default().split(' ').filter_map(|it| it.parse().ok());
        let counts = numbers.next().zip(numbers.next());
        let counts = counts.filter(|_| matches!(self.output.status.code(), Some(0 | 1)));
        counts.with_context(|| format!("Nova failed:\n{}", self.last_words()))
    }

    fn last_words(&self) -> String {
        let end = |bytes: &[u8]| {
            String::from_utf8_lossy(&bytes[bytes.len().saturating_sub(1000)..]).into_owned()
        };
        end(&self.output.stdout) + &end(&self.output.stderr)
    }
}
