//! Checks Nova on a JDK's sources, against javac and against itself, and against Maven.

mod actions;
mod classpaths;
mod edits;
mod javac;
mod javap;
mod libraries;
mod lombok;
mod mutations;
mod names;
mod recovery;
mod trees;

use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::{Args, ValueEnum};

use crate::corpus::{self, Corpus};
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
    /// A module of the JDK, or a name from libraries.txt, for `names`, `mutations` and `actions`;
    /// may be repeated [default: four modules and all libraries]
    #[arg(long = "corpus", value_name = "NAME")]
    corpora: Vec<String>,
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
    /// Every class of the JDK and of each `--jar` is read and has a stub, and a sample is as javap prints it
    Libraries,
    /// Names, types and constants are javac's, and what it compiles has no error
    Names,
    /// A mistake in a library's declaration or body is an error if it is one for javac
    Mutations,
    /// Class paths are those that Maven builds; needs `mvn` and the network
    Classpaths,
    /// The members that the tests expect of Lombok are those that it generates; needs `mvn`
    Lombok,
    /// After each fix and action has been applied all over a program, javac compiles it
    Actions,
}

pub(crate) fn run(jdk: &Jdk, options: &Options) -> Result<()> {
    let checks = if options.checks.is_empty() { Check::value_variants() } else { &options.checks };
    checks.iter().try_for_each(|check| match check {
        Check::Trees => trees::run(jdk, options),
        Check::Recovery => recovery::run(jdk, options),
        Check::Edits => edits::run(jdk, options),
        Check::Libraries => libraries::run(jdk, options),
        Check::Names => options.for_each_corpus(jdk, names::run),
        Check::Mutations => options.for_each_corpus(jdk, |corpus| {
            ensure!(
                corpus.is_library() || options.corpora.is_empty(),
                "`mutations` needs a library"
            );
            if corpus.is_library() { mutations::run(corpus, options) } else { Ok(()) }
        }),
        Check::Lombok => lombok::run(jdk),
        Check::Classpaths => classpaths::run(options),
        Check::Actions => options.for_each_corpus(jdk, |corpus| actions::run(jdk, corpus, options)),
    })
}

impl Options {
    /// Runs a check on every corpus, also after it has failed on one.
    fn for_each_corpus(&self, jdk: &Jdk, check: impl Fn(&Corpus<'_>) -> Result<()>) -> Result<()> {
        let all = ["jdk.compiler", "java.net.http", "java.base", "java.desktop"]
            .into_iter()
            .chain(corpus::libraries());
        let names: Vec<_> = if self.corpora.is_empty() {
            all.collect()
        } else {
            self.corpora.iter().map(String::as_str).collect()
        };
        let outcomes: Vec<_> =
            names.into_iter().map(|name| check(&Corpus::open(jdk, name)?)).collect();
        outcomes.into_iter().collect()
    }

    fn sample(&self, mut files: Vec<SourceFile>, default_count: usize) -> Vec<SourceFile> {
        fastrand::Rng::with_seed(self.seed).shuffle(&mut files);
        files.truncate(self.count.unwrap_or(default_count));
        files
    }
}
