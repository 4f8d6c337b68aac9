//! Applies each fix and action all over a copy of a program, and has javac compile the result.

mod trials;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use nova_java_ide::{
    ActionKind, AnalysisHost, Change, DiagnosticCode, FileId, FileRange, TextEdit, TextRange,
    TextSize,
};
use nova_java_project::{LoadedFile, Program};

use self::trials::{Setup, TRIALS, Trial};
use super::Options;
use crate::corpus::Corpus;
use crate::jdk::{Jdk, target_folder};

#[derive(Clone, Copy, Default)]
struct Counts {
    tried: usize,
    applied: usize,
    errors: usize,
}

/// A file that is being changed.
struct Subject<'h> {
    host: &'h mut AnalysisHost,
    file: FileId,
    /// Where each action was applied, with the index of its trial.
    marks: Vec<(TextSize, usize)>,
}

pub(super) fn run(jdk: &Jdk, corpus: &Corpus<'_>, options: &Options) -> Result<()> {
    let Program { mut host, mut files, .. } = corpus.load()?;
    files.retain(|it| !it.path.ends_with("module-info.java"));
    let plan = plan(&host, &files, options)?;

    let copy = target_folder()?.join("actions").join(&corpus.name);
    if copy.exists() {
        fs::remove_dir_all(&copy)?;
    }
    let (mut counts, mut written) = ([Counts::default(); TRIALS.len()], Vec::new());
    for (number, (file, places)) in files.iter().zip(plan).enumerate() {
        let mut subject = Subject { host: &mut host, file: file.id, marks: Vec::new() };
        for (serial, (trial, place)) in places.into_iter().enumerate() {
            let applied = subject.attempt(trial, place, &format!("added{number}x{serial}"));
            let applied = applied.with_context(|| file.path.display().to_string())?;
            counts[trial].tried += 1;
            counts[trial].applied += applied;
        }
        let (text, marks) = (subject.text()?, subject.marks);
        host.apply(Change::Close(file.id))?;
        let path = copy.join("src").join(file.path.strip_prefix(&corpus.sources)?);
        fs::create_dir_all(path.parent().context("a file has a folder")?)?;
        fs::write(&path, &text)?;
        let line = |offset: TextSize| text[..offset.into()].matches('\n').count() + 1;
        written.push((path, marks.iter().map(|it| (line(it.0), it.1)).collect::<Vec<_>>()));
    }

    let errors = compile(jdk, &copy, written.iter().map(|it| &*it.0), corpus)?;
    for (path, line, message) in &errors {
        let marks = written.iter().filter(|it| it.0 == *path).flat_map(|it| &it.1);
        let nearest = marks.min_by_key(|it| it.0.abs_diff(*line)).map(|it| it.1);
        let blamed = nearest.map_or("a change in another file", |it| TRIALS[it].name);
        println!("{}:{line}: near {blamed}: {message}", path.display());
        nearest.into_iter().for_each(|it| counts[it].errors += 1);
    }
    println!("{:<28}{:>8}{:>8}{:>8}", corpus.name, "tried", "applied", "errors");
    for (trial, Counts { tried, applied, errors }) in TRIALS.iter().zip(counts) {
        println!("{:<28}{tried:>8}{applied:>8}{errors:>8}", trial.name);
    }
    ensure!(errors.is_empty(), "javac finds {} errors in {}", errors.len(), copy.display());
    ensure!(counts.iter().any(|it| it.applied > 0), "no action was applied");
    Ok(())
}

/// For each file, the trials to make, each with the number of its place among those of the file.
fn plan(
    host: &AnalysisHost,
    files: &[LoadedFile],
    options: &Options,
) -> Result<Vec<Vec<(usize, usize)>>> {
    let mut places = vec![Vec::new(); TRIALS.len()];
    for (index, file) in files.iter().enumerate() {
        let nodes: Vec<_> = host.analysis().parse(file.id)?.syntax().descendants().collect();
        for (trial, places) in TRIALS.iter().zip(&mut places) {
            let own = nodes.iter().filter(|it| (trial.prepare)(it, "new").is_some());
            places.extend((0..own.count()).map(|place| (index, place)));
        }
    }
    let (mut random, mut plan) =
        (fastrand::Rng::with_seed(options.seed), vec![Vec::new(); files.len()]);
    for (trial, mut places) in places.into_iter().enumerate() {
        random.shuffle(&mut places);
        places.truncate(options.count.unwrap_or(300));
        // From the end, so that a change does not renumber the places that are left.
        places.sort_by_key(|it| std::cmp::Reverse(it.1));
        places.into_iter().for_each(|(file, place)| plan[file].push((trial, place)));
    }
    Ok(plan)
}

impl Subject<'_> {
    fn text(&self) -> Result<String> {
        Ok(self.host.analysis().file_text(self.file)?.to_owned())
    }

    /// How often the action was applied. If it cannot mend the file, that is put back as it was.
    fn attempt(&mut self, index: usize, place: usize, name: &str) -> Result<usize> {
        let Trial { kind, title, prepare, .. } = TRIALS[index];
        let root = self.host.analysis().parse(self.file)?.syntax();
        let setup = root.descendants().filter_map(|it| prepare(&it, name)).nth(place);
        let Some(Setup { damage, mut selection, ending, is_for_exceptions }) = setup else {
            return Ok(0);
        };
        let (before, marks) = (self.text()?, self.marks.clone());
        self.edit(damage)?;
        let mut applied = 0;
        while let Some(edit) = self.find(selection, kind, title, &ending)? {
            let at = edit.replacements().last().context("an action changes nothing")?.range.start();
            selection =
                TextRange::new(moved(selection.start(), &edit), moved(selection.end(), &edit));
            self.marks.push((at, index));
            self.edit(edit)?;
            applied += 1;
            ensure!(applied < 100, "`{title}` does not mend what it is offered for");
            // One `try` mends one statement of a method that may have many.
            if !is_for_exceptions {
                break;
            }
        }
        if applied == 0 || is_for_exceptions && self.lets_exceptions_out()? {
            self.host.apply(Change::Replace(self.file, before))?;
            (self.marks, applied) = (marks, 0);
        }
        Ok(applied)
    }

    /// The edit of the first action with such a title, if it is of this file.
    fn find(
        &self,
        range: TextRange,
        kind: ActionKind,
        title: &str,
        ending: &str,
    ) -> Result<Option<TextEdit>> {
        let actions =
            self.host.analysis().actions(FileRange { file: self.file, range }, &[kind])?;
        let action = actions
            .into_iter()
            .find(|it| it.title.starts_with(title) && it.title.ends_with(ending));
        let edit = action.and_then(|it| it.edit.edits.into_iter().find(|it| it.0 == self.file));
        Ok(edit.map(|it| it.1))
    }

    fn lets_exceptions_out(&self) -> Result<bool> {
        let diagnostics = self.host.analysis().semantic_diagnostics(self.file)?;
        Ok(diagnostics.iter().any(|it| it.code() == DiagnosticCode::UnhandledException))
    }

    fn edit(&mut self, edit: TextEdit) -> Result<()> {
        self.marks.iter_mut().for_each(|it| it.0 = moved(it.0, &edit));
        self.host.apply(Change::Edit(self.file, edit))?;
        Ok(())
    }
}

/// Where an offset is after an edit. One within a replaced range goes to its start.
fn moved(offset: TextSize, edit: &TextEdit) -> TextSize {
    let mut moved = offset;
    for it in edit.replacements().iter().filter(|it| it.range.start() < offset) {
        match it.range.end() <= offset {
            true => moved = moved + TextSize::of(&it.text) - it.range.len(),
            false => moved -= offset - it.range.start(),
        }
    }
    moved
}

/// The file, the line and the message of each error.
fn compile<'p>(
    jdk: &Jdk,
    folder: &Path,
    files: impl Iterator<Item = &'p Path>,
    corpus: &Corpus<'_>,
) -> Result<Vec<(PathBuf, usize, String)>> {
    let quoted = files.map(|it| format!("\"{}\"\n", it.display().to_string().replace('\\', "/")));
    fs::write(folder.join("files"), quoted.collect::<String>())?;
    let mut javac = jdk.tool("javac");
    javac.args(["-J-XX:TieredStopAtLevel=1", "-proc:none", "-nowarn", "-Xmaxerrs", "10000"]);
    javac.args(["-XDshould-stop.ifError=FLOW", "-d", "classes", "@files"]).current_dir(folder);
    match corpus.is_library() {
        true => javac.args(corpus.javac_options()?),
        false => javac.args(["--patch-module", &format!("{}=src", corpus.name)]),
    };
    let output = javac.output().context("starting javac")?;
    let printed = String::from_utf8_lossy(&output.stderr);
    let error = |line: &str| {
        let (place, message) = line.split_once(": error: ")?;
        let (path, line) = place.rsplit_once(':')?;
        Some((PathBuf::from(path), line.parse().ok()?, message.to_owned()))
    };
    let errors: Vec<_> = printed.lines().filter_map(error).collect();
    ensure!(output.status.success() || !errors.is_empty(), "javac failed:\n{printed}");
    Ok(errors)
}
