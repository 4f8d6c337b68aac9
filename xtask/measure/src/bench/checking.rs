//! Cold runs of `nova check --types`, beside javac and ecj.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use nova_java_project::files::all_java_files_in;

use super::process::{self, Run};
use super::table::{self, Figure};
use super::{Bench, percentile, scratch, workspaces};
use crate::corpus::{Corpus, resolve_with_maven};
use crate::jdk::{crate_folder, target_folder};

const LIBRARY: &str = "jackson";
const ECJ: &str = "org.eclipse.jdt:ecj:3.47.0";

/// With these, javac does the same work as Nova: it stops before it generates code.
const JAVAC_OPTIONS: [&str; 4] =
    ["-proc:none", "-XDshould-stop.ifNoError=FLOW", "-nowarn", "-Xlint:none"];

/// The median time and peak memory of some runs. The last is kept for what it printed.
type Medians = Option<Run>;

pub(super) fn library(bench: &Bench<'_>) -> Result<()> {
    let corpus = Corpus::open(bench.jdk, LIBRARY)?;
    let mut nova = bench.check_types(&corpus.sources);
    nova.arg("--classpath").arg(env::join_paths(&corpus.class_path)?);
    let mut peers = Vec::new();
    if !bench.options.alone {
        let (options, list) = (corpus.javac_options()?, argument_file(&corpus.files())?);
        peers = vec![("javac", javac(bench)?), ("ecj", ecj(bench)?)];
        peers.iter_mut().for_each(|(_, peer)| _ = peer.args(&options).arg(&list));
    }
    compare(bench, &Size::of(&corpus.sources)?, LIBRARY, nova, peers, 5)
}

pub(super) fn java_base(bench: &Bench<'_>) -> Result<()> {
    let corpus = Corpus::open(bench.jdk, "java.base")?;
    let mut peers = Vec::new();
    if !bench.options.alone {
        let mut javac = javac(bench)?;
        javac.args(corpus.javac_options()?).arg(argument_file(&corpus.files())?);
        peers.push(("javac", javac));
    }
    let nova = bench.check_types(&corpus.sources);
    compare(bench, &Size::of(&corpus.sources)?, "java.base", nova, peers, 3)
}

pub(super) fn inference(bench: &Bench<'_>) -> Result<()> {
    let folder = crate_folder().join("../../test_data/programs/accept");
    let mut programs = all_java_files_in(&folder).into_iter().collect::<Result<Vec<_>, _>>()?;
    programs
        .retain(|it| it.file_name().is_some_and(|it| it.as_encoded_bytes().starts_with(b"deep-")));
    ensure!(!programs.is_empty(), "{} has no `deep-*` programs", folder.display());
    table::header("Deep inference", "javac");
    for program in programs {
        let mut commands = vec![bench.check_types(&program)];
        if !bench.options.alone {
            commands.push(javac(bench)?);
            commands[1].arg(&program);
        }
        let runs = run_in_turn(bench, &commands, 3)?;
        let name = program.file_stem().unwrap_or_default().to_string_lossy();
        table::row(&name, time_of(bench, &runs[0]), runs.get(1).map(|it| time_of(bench, it)));
        runs.iter().flatten().try_for_each(|run| run.ensure_success(&name))?;
    }
    Ok(())
}

pub(super) fn throughput(bench: &Bench<'_>) -> Result<()> {
    let (java_base, whole) = (bench.jdk.sources.join("java.base"), workspaces::whole_jdk(bench)?);
    let cases = [("java.base", &java_base, 1), ("java.base", &java_base, 2), ("JDK", &whole, 2)];
    let commands = cases.map(|(_, folder, threads)| {
        let mut nova = bench.check_types(folder);
        nova.arg(format!("--threads={threads}"));
        nova
    });
    println!("\nThroughput of `check --types`");
    let mut per_line = Vec::new();
    for ((name, folder, threads), run) in cases.iter().zip(run_in_turn(bench, &commands, 7)?) {
        let (run, size) = (run.context("Nova did not finish")?, Size::of(folder)?);
        let errors = size.errors_in(&run)?;
        let nanoseconds = run.time.as_secs_f64() * 1e9 / size.lines as f64;
        println!(
            "  {name:10} {} lines, {threads} thread(s): {}, {nanoseconds:.0} ns a line, {}, {errors} errors",
            size.lines,
            Figure::Time(run.time),
            Figure::Bytes(run.peak_bytes),
        );
        per_line.push(nanoseconds);
    }
    println!("  two threads give {:.2} times one", per_line[0] / per_line[1]);
    println!("  a line of the JDK costs {:.2} times one of java.base", per_line[2] / per_line[1]);
    Ok(())
}

struct Size {
    files: usize,
    lines: usize,
}

impl Size {
    fn of(folder: &Path) -> Result<Size> {
        let mut size = Size { files: 0, lines: 0 };
        for path in all_java_files_in(folder) {
            size.files += 1;
            size.lines += fs::read(path?)?.iter().filter(|&&it| it == b'\n').count();
        }
        Ok(size)
    }

    /// How many errors Nova found. Fails unless it checked every file.
    fn errors_in(&self, run: &Run) -> Result<usize> {
        let (files, errors) = run.files_and_errors()?;
        ensure!(files == self.files, "Nova checked {files} of {} files", self.files);
        Ok(errors)
    }
}

fn compare(
    bench: &Bench<'_>,
    size: &Size,
    name: &str,
    nova: Command,
    peers: Vec<(&str, Command)>,
    rounds: usize,
) -> Result<()> {
    let (names, mut commands): (Vec<_>, Vec<_>) = peers.into_iter().unzip();
    commands.insert(0, nova);
    let runs = run_in_turn(bench, &commands, rounds)?;
    let nova = runs[0].as_ref().context("Nova did not finish")?;
    let title = format!("{name}: {} files, {} lines", size.files, size.lines);
    for index in 0..names.len().max(1) {
        let peer = runs.get(index + 1);
        table::header(&title, names.get(index).unwrap_or(&"peer"));
        table::row("time", Figure::Time(nova.time), peer.map(|it| time_of(bench, it)));
        let bytes = peer.map(|it| {
            it.as_ref().map_or(Figure::Unfinished(bench.limit()), |it| Figure::Bytes(it.peak_bytes))
        });
        table::row("peak memory", Figure::Bytes(nova.peak_bytes), bytes);
    }
    for (name, run) in names.iter().zip(&runs[1..]) {
        run.iter().try_for_each(|run| run.ensure_success(name))?;
    }
    let errors = size.errors_in(nova)?;
    ensure!(errors == 0, "Nova found {errors} errors in {name}, which compiles");
    Ok(())
}

/// Runs each command once in each round. One that does not finish is not run again.
fn run_in_turn(bench: &Bench<'_>, commands: &[Command], rounds: usize) -> Result<Vec<Medians>> {
    let mut runs: Vec<Vec<Run>> = commands.iter().map(|_| Vec::new()).collect();
    for round in 0..rounds {
        for (command, runs) in commands.iter().zip(&mut runs).filter(|it| it.1.len() == round) {
            runs.extend(process::run(command, bench.limit())?);
        }
    }
    let medians = |mut runs: Vec<Run>| {
        let (mut times, mut peaks): (Vec<Duration>, Vec<usize>) =
            runs.iter().map(|it| (it.time, it.peak_bytes)).unzip();
        let last = runs.pop().filter(|_| times.len() == rounds)?;
        Some(Run {
            time: percentile(&mut times, 50),
            peak_bytes: percentile(&mut peaks, 50),
            ..last
        })
    };
    Ok(runs.into_iter().map(medians).collect())
}

fn time_of(bench: &Bench<'_>, medians: &Medians) -> Figure {
    medians.as_ref().map_or(Figure::Unfinished(bench.limit()), |it| Figure::Time(it.time))
}

fn javac(bench: &Bench<'_>) -> Result<Command> {
    let mut javac = bench.jdk.tool("javac");
    javac.args(JAVAC_OPTIONS).arg("-d").arg(scratch("classes")?);
    Ok(javac)
}

/// ecj cannot be stopped before it generates code, but it writes none.
fn ecj(bench: &Bench<'_>) -> Result<Command> {
    let jars = resolve_with_maven(&target_folder()?.join("ecj"), [ECJ.to_owned()].into_iter())?;
    let mut ecj = bench.jdk.tool("java");
    ecj.arg("-jar").arg(jars.first().context("Maven found no ecj")?);
    ecj.args(["-proc:none", "-nowarn", "-d", "none", "-encoding", "UTF-8"]);
    ecj.arg(format!("-{}", bench.jdk.level.release()));
    Ok(ecj)
}

/// The argument that makes a compiler read these paths from a file.
fn argument_file(files: &[PathBuf]) -> Result<String> {
    let list = scratch("arguments")?.join("files");
    fs::write(&list, files.iter().map(|it| format!("\"{}\"\n", it.display())).collect::<String>())?;
    Ok(format!("@{}", list.display()))
}
