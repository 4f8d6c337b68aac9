//! Checks Nova on a JDK's sources, against javac and against itself, and against Maven.

mod attribution;
mod bindings;
mod classpaths;
mod constants;
mod edits;
mod javac;
mod javap;
mod libraries;
mod recovery;
mod trees;

use std::path::PathBuf;

use anyhow::Result;
use clap::{Args, ValueEnum};

use crate::jdk::{Jdk, SourceFile};

#[derive(Args)]
pub(crate) struct Options {
    /// The checks to run [default: all]
    checks: Vec<Check>,
    /// How many files to sample, or how many edits or builds to make [default: by check]
    #[arg(long)]
    count: Option<usize>,
    /// Chooses the sample
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// A module for `bindings` and `constants`; may be repeated
    #[arg(long = "module", value_name = "NAME", default_value = "jdk.compiler")]
    modules: Vec<String>,
    /// A jar for `libraries`, or the `modules` or `ct.sym` of another JDK; may be repeated
    #[arg(long = "jar", value_name = "PATH")]
    jars: Vec<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Check {
    /// No file has an error, and a sample has the nodes that javac finds
    Trees,
    /// One mistake gives one error, in the right place
    Recovery,
    /// A reparse equals a fresh parse, and reuses most of the file
    Edits,
    /// Every class of the JDK and of each `--jar` is read, and a sample is as javap prints it
    Libraries,
    /// Names lead to the declarations that javac finds, and never to another
    Bindings,
    /// Constant fields have the values that javac computes
    Constants,
    /// Class paths are those that Maven builds; needs `mvn` and the network
    Classpaths,
}

pub(crate) fn run(jdk: &Jdk, options: &Options) -> Result<()> {
    let checks = if options.checks.is_empty() { Check::value_variants() } else { &options.checks };
    checks.iter().try_for_each(|check| match check {
        Check::Trees => trees::run(jdk, options),
        Check::Recovery => recovery::run(jdk, options),
        Check::Edits => edits::run(jdk, options),
        Check::Libraries => libraries::run(jdk, options),
        Check::Bindings => bindings::run(jdk, options),
        Check::Constants => constants::run(jdk, options),
        Check::Classpaths => classpaths::run(options),
    })
}

impl Options {
    fn sample(&self, mut files: Vec<SourceFile>, default_count: usize) -> Vec<SourceFile> {
        fastrand::Rng::with_seed(self.seed).shuffle(&mut files);
        files.truncate(self.count.unwrap_or(default_count));
        files
    }
}
