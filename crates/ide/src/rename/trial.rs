//! The proof that a rename changes the meaning of nothing.
//!
//! The code around the old and the new name is checked, and then checked again in a copy with the
//! change applied. That copy holds only the files that the first check has read.

use std::collections::{BTreeMap, BTreeSet};

use nova_java_db::{Database, File, FileId};
use nova_java_syntax::{DiagnosticCode, Severity, TextEdit, TextRange, TextSize};
use nova_java_typeck::{Bug, Meaning, Name, Reach, Semantics, SymbolKind};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{RenameError, RenameRefusal};
use crate::{Analysis, QueryResult, WorkspaceEdit, scan};

/// A change to be tried.
pub(super) struct Trial<'t> {
    pub(super) change: &'t WorkspaceEdit,
    /// Where the names start that must keep their meaning.
    pub(super) watched: BTreeMap<FileId, Vec<TextSize>>,
    pub(super) new_name: &'t str,
}

/// What is known of the watched names of one file.
struct Observation {
    names: BTreeMap<TextSize, (TextRange, Vec<Identity>)>,
    errors: Vec<(TextRange, DiagnosticCode, String)>,
    syntax_errors: usize,
    files_read: FxHashSet<FileId>,
}

/// A symbol, in terms that hold in both databases.
#[derive(Clone, PartialEq, Eq)]
enum Identity {
    /// By where its name starts. An implicit member without a name is found by that of its class.
    Source(FileId, TextSize, SymbolKind),
    /// By its qualified name.
    Library(Option<String>),
}

impl Trial<'_> {
    pub(super) fn run(
        mut self,
        analysis: &Analysis,
        reach: Reach,
    ) -> QueryResult<Result<(), RenameRefusal>> {
        for offsets in self.watched.values_mut() {
            offsets.sort_unstable();
            offsets.dedup();
        }
        let shifts = Shifts::new(self.change);
        let shifted = self.watched.iter().map(|(&file, offsets)| {
            (file, offsets.iter().map(|&it| shifts.forward(file, it)).collect())
        });
        let before = observe_all(analysis, reach, &self.watched, &analysis.db)?;
        let read = before.iter().flatten().flat_map(|it| &it.files_read);
        let needed = read.chain(self.watched.keys()).copied().collect();
        let mut copy = Analysis::new(analysis.query(|db| Ok(self.changed_copy(db, needed)))?);
        (copy.reach, copy.threads) = (reach, analysis.threads);
        // salsa allows no query on one database within a query on another.
        let after = observe_all(&copy, reach, &shifted.collect(), &analysis.db)?;

        let mut outcomes = self.watched.keys().zip(before.into_iter().zip(after));
        Ok(outcomes.try_for_each(|(&file, outcome)| {
            let verdict = match outcome {
                (Ok(before), Ok(after)) => self.compare(file, &before, &after, &shifts),
                (Err(bug), _) => Err(RenameError::UncertainUse(bug.range)),
                (_, Err(bug)) => Err(RenameError::UncertainUse(shifts.back(file, bug.range))),
            };
            verdict.map_err(|it| it.within(file))
        }))
    }

    fn changed_copy(&self, db: &Database, mut needed: BTreeSet<FileId>) -> Database {
        let edits: FxHashMap<_, _> =
            self.change.edits.iter().map(|(file, it)| (*file, it)).collect();
        needed.extend(edits.keys());
        let files = db.files().filter(|&it| needed.contains(&it.id(db)) || declares_module(db, it));
        db.excerpt(files.map(|file| {
            let (id, text) = (file.id(db), file.text(db));
            let edited = edits.get(&id).and_then(|edit| edit.apply(text).ok());
            let moved = self.change.moves.iter().find(|it| it.file == id);
            let stem = moved.and_then(|it| it.new_name.as_ref()?.strip_suffix(".java"));
            (file, edited.unwrap_or_else(|| text.to_owned()), stem.map(Name::new).or(file.stem(db)))
        }))
    }

    fn compare(
        &self,
        file: FileId,
        before: &Observation,
        after: &Observation,
        shifts: &Shifts,
    ) -> Result<(), RenameError> {
        if after.syntax_errors > before.syntax_errors {
            return Err(RenameError::InvalidName(self.new_name.to_owned()));
        }
        for &offset in &self.watched[&file] {
            let (old, new) =
                (before.names.get(&offset), after.names.get(&shifts.forward(file, offset)));
            let range = old.map(|it| it.0).or(new.map(|it| shifts.back(file, it.0)));
            let expected = old.into_iter().flat_map(|it| &it.1).map(|it| match *it {
                Identity::Source(file, at, kind) => {
                    Identity::Source(file, shifts.forward(file, at), kind)
                }
                Identity::Library(_) => it.clone(),
            });
            if let Some(range) = range
                && !expected.eq(new.into_iter().flat_map(|it| &it.1).cloned())
            {
                return Err(RenameError::Capture(range));
            }
        }
        let known: FxHashSet<_> =
            before.errors.iter().map(|it| (shifts.forward(file, it.0.start()), it.1)).collect();
        match after.errors.iter().find(|it| !known.contains(&(it.0.start(), it.1))) {
            Some((range, _, message)) => {
                Err(RenameError::NewError(shifts.back(file, *range), message.clone()))
            }
            None => Ok(()),
        }
    }
}

fn declares_module(db: &Database, file: File) -> bool {
    match file.stem(db) {
        Some(stem) => stem == "module-info",
        None => {
            scan::word_offsets(file.text(db), "module").next().is_some()
                && nova_java_hir::header(db, file).module.is_some()
        }
    }
}

/// It ends early if the questions to `original` are cancelled.
fn observe_all(
    analysis: &Analysis,
    reach: Reach,
    watched: &BTreeMap<FileId, Vec<TextSize>>,
    original: &Database,
) -> QueryResult<Vec<Result<Observation, Bug>>> {
    let work = |it: &Semantics<'_>| observe(it, &watched[&it.file.id(it.env.db)]);
    let files: Vec<_> = watched.keys().copied().collect();
    if reach == Reach::File {
        return files.iter().map(|&file| analysis.semantics(file, |it| Ok(Ok(work(it))))).collect();
    }
    let mut observations = Vec::new();
    analysis.in_batch(&files, work, |_, observation| {
        original.unwind_if_cancelled();
        observations.push(observation);
    })?;
    Ok(observations)
}

fn observe(semantics: &Semantics<'_>, offsets: &[TextSize]) -> Observation {
    let findings = semantics.findings_at(offsets);
    let (mut names, mut identities) = (BTreeMap::new(), FxHashMap::default());
    for name in findings.names {
        let identity =
            identities.entry(name.meaning).or_insert_with(|| Identity::of(semantics, name.meaning));
        names
            .entry(name.range.start())
            .or_insert((name.range, Vec::new()))
            .1
            .push(identity.clone());
    }
    let syntax = semantics.syntax_diagnostics();
    let files_read = semantics.env.files_read().into_iter().map(|it| it.id(semantics.env.db));
    Observation {
        names,
        errors: findings.errors,
        syntax_errors: syntax.iter().filter(|it| it.severity() == Severity::Error).count(),
        files_read: files_read.collect(),
    }
}

impl Identity {
    fn of<'a>(semantics: &Semantics<'a>, meaning: Meaning<'a>) -> Identity {
        let owner = || semantics.declaration(Meaning::Class(meaning.owner()?));
        match semantics.declaration(meaning).or_else(owner) {
            Some(it) => Identity::Source(
                it.file.id(semantics.env.db),
                it.name_range.start(),
                meaning.kind(),
            ),
            None => Identity::Library(semantics.env.qualified_name(meaning)),
        }
    }
}

/// For each replacement in each file, where it ends before and after the change.
struct Shifts(FxHashMap<FileId, Vec<[TextSize; 2]>>);

impl Shifts {
    fn new(change: &WorkspaceEdit) -> Shifts {
        let ends = |edit: &TextEdit| {
            let ends = edit.replacements().iter().scan([TextSize::from(0); 2], |last, it| {
                let new_start = last[1] + (it.range.start() - last[0]);
                *last = [it.range.end(), new_start + TextSize::of(&*it.text)];
                Some(*last)
            });
            ends.collect()
        };
        Shifts(change.edits.iter().map(|(file, edit)| (*file, ends(edit))).collect())
    }

    fn forward(&self, file: FileId, offset: TextSize) -> TextSize {
        self.shift(file, offset, 0, 1)
    }

    fn back(&self, file: FileId, range: TextRange) -> TextRange {
        let [start, end] = [range.start(), range.end()].map(|it| self.shift(file, it, 1, 0));
        TextRange::new(start.min(end), end)
    }

    fn shift(&self, file: FileId, offset: TextSize, from: usize, to: usize) -> TextSize {
        let ends = self.0.get(&file).map_or(&[][..], Vec::as_slice);
        let (passed, ahead) = ends.split_at(ends.partition_point(|it| it[from] <= offset));
        let shifted = passed.last().map_or(offset, |it| it[to] + (offset - it[from]));
        // An offset within a replacement stays within it.
        ahead.first().map_or(shifted, |it| shifted.min(it[to]))
    }
}
