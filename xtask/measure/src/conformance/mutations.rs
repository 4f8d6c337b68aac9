//! Makes one mistake in a declaration or a body, and compares Nova's verdict with javac's.
//!
//! Each changed file is compiled alone against its library's jar, so no mistake affects another.

mod kinds;

use std::collections::{BTreeMap, HashMap};
use std::fs;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use nova_java_ide::{AnalysisHost, Change, Diagnostic, ModuleId, Severity};
use nova_java_project::{Jdk, Libraries, Module};
use nova_java_syntax::{LanguageLevel, Parse};
use serde_json::Value;

use super::Options;
use crate::corpus::{Corpus, json_lines};
use crate::jdk::target_folder;

const LEAST_PERCENT_FOUND: f64 = 99.0;

struct Mutant {
    kind: &'static str,
    path: PathBuf,
    text: String,
    line: usize,
}

#[derive(Default)]
struct Tally {
    rejected: usize,
    found: usize,
    located: usize,
    accepted: usize,
    false_errors: usize,
}

pub(super) fn run(corpus: &Corpus<'_>, options: &Options) -> Result<()> {
    let folder = target_folder()?.join("mutants").join(&corpus.name);
    _ = fs::remove_dir_all(&folder);
    let mutants = mutants(corpus, options, &folder)?;
    let (paths, output): (Vec<_>, _) =
        (mutants.iter().map(|it| it.path.clone()).collect(), folder.join("errors.jsonl"));
    corpus.ask_javac(&["check", "--each"], &paths, &output)?;
    let mut by_javac = HashMap::<PathBuf, Vec<Value>>::new();
    for error in json_lines(&output)? {
        let error = error?;
        by_javac.entry(error["path"].as_str().unwrap_or_default().into()).or_default().push(error);
    }
    let (mut host, mut module) = (AnalysisHost::new(), Module::default());
    (module.classpath, module.complete) = (corpus.class_path.clone(), true);
    let jdk = Jdk::find(corpus.load_options().jdk.as_deref())?;
    host.configure_module(ModuleId::DEFAULT, &Libraries::new(jdk).config_for(&module))?;
    let mut tallies = BTreeMap::<&str, Tally>::new();
    for mutant in &mutants {
        let file = host.apply(Change::Add(mutant.text.clone(), LanguageLevel::default()))?;
        let mut ours = Vec::new();
        host.analysis().check_files(&[file], |_, found| ours = found.expect("Nova has a bug"))?;
        host.apply(Change::Remove(file))?;
        ours.retain(|it| it.severity() == Severity::Error);
        let theirs = by_javac.get(&mutant.path).map_or(&[][..], Vec::as_slice);
        [mutant.kind, "all"].into_iter().for_each(|row| {
            tallies.entry(row).or_default().add(mutant, theirs, &ours, row != "all")
        });
    }
    for (kind, Tally { rejected, found, located, accepted, false_errors }) in &tallies {
        println!(
            "{}, {kind}: {found} of {rejected} found, {located} on javac's line; {false_errors} false errors in {accepted}",
            corpus.name
        );
    }
    let all = &tallies["all"];
    ensure!(
        all.false_errors == 0
            && 100.0 * all.found as f64 >= LEAST_PERCENT_FOUND * all.rejected as f64,
        "{} falls short",
        corpus.name
    );
    Ok(())
}

impl Tally {
    fn add(&mut self, mutant: &Mutant, theirs: &[Value], ours: &[Diagnostic], prints: bool) {
        let line_of = |it: &Diagnostic| {
            mutant.text[..it.range().start().into()].matches('\n').count() as u64 + 1
        };
        let covers = |error: &Value, line| {
            error["lines"][0].as_u64() <= Some(line) && Some(line) <= error["lines"][1].as_u64()
        };
        let is_located = ours
            .iter()
            .map(line_of)
            .any(|line| line == mutant.line as u64 || theirs.iter().any(|it| covers(it, line)));
        if theirs.is_empty() {
            self.accepted += 1;
            self.false_errors += usize::from(!ours.is_empty());
        } else {
            self.rejected += 1;
            self.found += usize::from(!ours.is_empty());
            self.located += usize::from(is_located);
        }
        if prints && !is_located && !(theirs.is_empty() && ours.is_empty()) {
            let (theirs, ours) = (
                theirs.first().map(|it| format!("{} {}", it["line"], it["code"])),
                ours.first().map(|it| (line_of(it), it.message())),
            );
            println!(
                "{}:{}: {}: javac has {theirs:?}, and Nova {ours:?}",
                mutant.path.display(),
                mutant.line,
                mutant.kind
            );
        }
    }
}

fn mutants(
    corpus: &Corpus<'_>,
    options: &Options,
    folder: &std::path::Path,
) -> Result<Vec<Mutant>> {
    /// Larger files would take most of javac's time.
    const LARGEST_FILE: u64 = 60_000;
    let mut files = corpus.files();
    files.retain(|it| it.metadata().is_ok_and(|it| it.len() < LARGEST_FILE));
    let (mut rng, mut mutants, count) =
        (fastrand::Rng::with_seed(options.seed), Vec::new(), options.count.unwrap_or(1000));
    while mutants.len() < count {
        let original = &files[rng.usize(..files.len())];
        let source = fs::read_to_string(original)?;
        let (kind, mutate) = kinds::ALL[rng.usize(..kinds::ALL.len())];
        let Some((range, new)) =
            mutate(&Parse::new(&source, LanguageLevel::default()).syntax(), &mut rng)
        else {
            continue;
        };
        let (before, after) = (&source[..range.start().into()], &source[range.end().into()..]);
        let text = [before, &new, after].concat();
        if text != source {
            let path = folder
                .join(mutants.len().to_string())
                .join(original.file_name().unwrap_or_default());
            fs::create_dir_all(folder.join(mutants.len().to_string()))?;
            fs::write(&path, &text)?;
            mutants.push(Mutant { kind, path, line: before.matches('\n').count() + 1, text });
        }
    }
    Ok(mutants)
}
