//! Times Nova beside its peers. They run in turn, so that their ratio survives a noisy machine.

mod application;
mod checking;
mod editing;
mod endurance;
mod lsp;
mod parsing;
mod peer;
mod process;
mod scaling;
mod table;
mod whole_jdk;
mod workspaces;

use std::fs;
use std::path::{self, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use clap::{Args, ValueEnum};

use crate::jdk::{Jdk, target_folder};

/// The large file that is edited.
const COMPONENT: &str = "java.desktop/java/awt/Component.java";

#[derive(Args)]
pub(crate) struct Options {
    /// The benchmarks to run [default: all]
    benchmarks: Vec<Benchmark>,
    /// The binary to measure [default: a release build of this checkout]
    #[arg(long, value_name = "PATH")]
    nova: Option<PathBuf>,
    /// The launcher of Eclipse's language server [default: `jdtls` on PATH]
    #[arg(long, value_name = "PATH")]
    jdtls: Option<PathBuf>,
    /// Run no javac, ecj or jdtls, as when profiling
    #[arg(long)]
    alone: bool,
    /// The time that a compiler or a server gets for one row
    #[arg(long, value_name = "SECONDS", default_value_t = 300)]
    limit: u64,
    /// Parse and reparse on the system's allocator instead of mimalloc
    #[arg(long)]
    system_allocator: bool,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Benchmark {
    /// Full parses of java.base and the size of their trees, beside tree-sitter
    Parse,
    /// Reparses after keystrokes and larger edits, beside tree-sitter
    Edit,
    /// `check --types` on a library, beside javac and ecj
    Library,
    /// `check --types` on java.base, beside javac
    JavaBase,
    /// `check --types` on two threads against one, and on the whole JDK against java.base
    Throughput,
    /// `check --types` on programs with deep inference, beside javac
    Inference,
    /// The server on a Spring Boot application, beside jdtls
    Application,
    /// The server on the whole JDK, beside jdtls
    WholeJdk,
    /// The server's memory over 100,000 edits
    Endurance,
    /// Awkward inputs at one and ten times the size
    Scaling,
}

/// What the benchmarks share.
struct Bench<'a> {
    jdk: &'a Jdk,
    nova: PathBuf,
    options: &'a Options,
}

pub(crate) fn run(jdk: &Jdk, options: &Options) -> Result<()> {
    let nova = options.nova.clone().unwrap_or(target_folder()?.join("release/nova"));
    ensure!(nova.is_file(), "there is no {}", nova.display());
    let bench = Bench { jdk, nova: path::absolute(nova)?, options };
    println!("allocator: {}", if options.system_allocator { "system" } else { "mimalloc" });
    let chosen = if options.benchmarks.is_empty() {
        Benchmark::value_variants()
    } else {
        &options.benchmarks
    };
    let mut failed = Vec::new();
    for &benchmark in chosen {
        if let Err(error) = bench.run(benchmark) {
            eprintln!("error: {error:#}");
            failed.push(benchmark);
        }
    }
    ensure!(failed.is_empty(), "these benchmarks failed: {failed:?}");
    Ok(())
}

impl Bench<'_> {
    fn run(&self, benchmark: Benchmark) -> Result<()> {
        match benchmark {
            Benchmark::Parse => parsing::run(self),
            Benchmark::Edit => editing::run(self.jdk),
            Benchmark::Library => checking::library(self),
            Benchmark::JavaBase => checking::java_base(self),
            Benchmark::Throughput => checking::throughput(self),
            Benchmark::Inference => checking::inference(self),
            Benchmark::Application => application::run(self),
            Benchmark::WholeJdk => whole_jdk::run(self),
            Benchmark::Endurance => endurance::run(self),
            Benchmark::Scaling => scaling::run(self),
        }
    }

    fn limit(&self) -> Duration {
        Duration::from_secs(self.options.limit)
    }
}

/// An empty folder under `target`. It is left behind, for a profiler.
fn scratch(name: &str) -> Result<PathBuf> {
    let folder = target_folder()?.join("bench").join(name);
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir_all(&folder)?;
    Ok(folder)
}

fn time<T>(work: impl FnOnce() -> T) -> Duration {
    let start = Instant::now();
    std::hint::black_box(work());
    start.elapsed()
}

fn percentile<T: Copy + Ord>(samples: &mut [T], percent: usize) -> T {
    samples.sort();
    samples[(samples.len() - 1) * percent / 100]
}

/// The resident memory of a process in bytes, on Linux. `process` is a number or `self`.
fn resident_bytes(process: &str) -> Result<usize> {
    let status = fs::read_to_string(format!("/proc/{process}/status"))
        .context("memory is measured on Linux")?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmRSS:")).context("no VmRSS")?;
    Ok(line.trim_end_matches("kB").trim().parse::<usize>()? * 1024)
}
