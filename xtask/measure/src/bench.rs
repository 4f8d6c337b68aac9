//! Times Nova beside tree-sitter-java. Both run in turn, so that their ratio survives a noisy machine.

mod editing;
mod parsing;
mod peer;
mod queries;
mod scaling;
mod server;

use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use clap::{Args, ValueEnum};

use crate::jdk::Jdk;

/// The large file that is edited.
const COMPONENT: &str = "java.desktop/java/awt/Component.java";

#[derive(Args)]
pub(crate) struct Options {
    /// The benchmarks to run [default: all]
    benchmarks: Vec<Benchmark>,
    /// Run Nova on the system's allocator instead of mimalloc
    #[arg(long)]
    system_allocator: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Benchmark {
    /// Full parses of java.base, and the size of their trees
    Parse,
    /// Reparses after keystrokes and larger edits
    Edit,
    /// IDE queries after a keystroke with the whole JDK loaded, and memory over many edits
    Queries,
    /// Awkward inputs at one and ten times the size
    Scaling,
    /// The start of the language server on the whole JDK, and its memory
    Server,
}

pub(crate) fn run(jdk: &Jdk, options: &Options) -> Result<()> {
    println!("allocator: {}", if options.system_allocator { "system" } else { "mimalloc" });
    let chosen = if options.benchmarks.is_empty() {
        Benchmark::value_variants()
    } else {
        &options.benchmarks
    };
    chosen.iter().try_for_each(|benchmark| match benchmark {
        Benchmark::Parse => parsing::run(jdk),
        Benchmark::Edit => editing::run(jdk),
        Benchmark::Queries => queries::run(jdk),
        Benchmark::Scaling => scaling::run(),
        Benchmark::Server => server::run(jdk),
    })
}

fn time<T>(work: impl FnOnce() -> T) -> Duration {
    let start = Instant::now();
    std::hint::black_box(work());
    start.elapsed()
}

fn percentile(times: &mut [Duration], percent: usize) -> Duration {
    times.sort();
    times[(times.len() - 1) * percent / 100]
}

/// The resident memory of a process in bytes, on Linux. `process` is a number or `self`.
fn resident_bytes(process: &str) -> Result<usize> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status"))
        .context("memory is measured on Linux")?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmRSS:")).context("no VmRSS")?;
    Ok(line.trim_end_matches("kB").trim().parse::<usize>()? * 1024)
}
