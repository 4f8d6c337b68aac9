//! Measures Nova on a JDK's sources: its speed beside tree-sitter, and its answers beside javac's.

mod bench;
mod conformance;
mod corpus;
mod jdk;

use std::path::PathBuf;

use clap::{Parser, Subcommand};

use crate::jdk::Jdk;

#[cfg(not(feature = "system-allocator"))]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
struct Arguments {
    /// The home of a JDK with `lib/src.zip` [default: JAVA_HOME, or the JDK of `javac` on PATH]
    #[arg(long, global = true)]
    jdk: Option<PathBuf>,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Time Nova beside tree-sitter-java
    Bench(bench::Options),
    /// Compare Nova with javac, and fail where it falls short
    Conformance(conformance::Options),
}

fn main() -> anyhow::Result<()> {
    let arguments = Arguments::parse();
    let jdk = Jdk::find(arguments.jdk)?;
    match arguments.command {
        Command::Bench(options) => bench::run(&jdk, &options),
        Command::Conformance(options) => conformance::run(&jdk, &options),
    }
}
