//! Compares what every name means, each inferred type and each constant with javac's answer, and
//! requires that a program which javac compiles has no error.

use std::collections::HashMap;

use anyhow::{Context, Result, ensure};
use nova_java_ide::{Analysis, FileId, FilePosition, ResolvedFile, Severity, TextRange};
use serde_json::{Value, json};

use crate::corpus::Corpus;

/// The shares of names and of types that must be javac's, in percent.
const FLOORS: [f64; 3] = [99.99, 99.9, 100.0];

#[derive(Default)]
struct Tally {
    all: usize,
    right: usize,
}

struct Comparison<'p> {
    analysis: Analysis,
    paths: HashMap<FileId, &'p str>,
    /// Names, types and constants.
    tallies: [Tally; 3],
    /// The right types of which only the erasure could be compared.
    by_erasure: usize,
}

pub(super) fn run(corpus: &Corpus<'_>) -> Result<()> {
    let mut program = corpus.load()?;
    let files: Vec<_> = program.files.iter().map(|it| it.id).collect();
    let paths =
        program.files.iter().map(|it| (it.id, it.path.to_str().unwrap_or_default())).collect();
    let mut comparison = Comparison {
        analysis: program.host.analysis(),
        paths,
        tallies: Default::default(),
        by_erasure: 0,
    };
    let mut faults = 0;
    program.host.analysis().check_files(&files, |file, found| {
        let errors = found
            .iter()
            .flatten()
            .filter(|it| it.severity() == Severity::Error)
            .map(|it| (it.range(), it.message()));
        for (range, message) in
            errors.chain(found.as_ref().err().map(|it| (it.range, it.message.clone())))
        {
            faults += 1;
            println!("{}: javac compiles this; got: {message}", comparison.place(file, range));
        }
    })?;
    let (mut truth, mut outcome) = (corpus.resolved_by_javac()?, Ok(()));
    program.host.analysis().resolve_files(&files, |file, ours| {
        if let (Some(theirs), Ok(ours), Ok(())) = (truth.next(), ours, &outcome) {
            outcome = theirs.map(|theirs| comparison.file(file, &theirs, &ours));
        }
    })?;
    outcome?;
    let Comparison { tallies, by_erasure, .. } = comparison;
    let [names, types, constants] =
        tallies.each_ref().map(|it| format!("{} of {}", it.right, it.all));
    println!(
        "{}: {names} names, {types} types ({by_erasure} by erasure), {constants} constants, {faults} errors",
        corpus.name
    );
    let problems = program.take_problems();
    ensure!(problems.is_empty(), "{}", problems.join("\n"));
    let holds = tallies
        .iter()
        .zip(FLOORS)
        .all(|(it, floor)| 100.0 * it.right as f64 >= floor * it.all as f64);
    (holds && faults == 0 && tallies[0].all > 0)
        .then_some(())
        .with_context(|| format!("{} falls short", corpus.name))
}

impl Comparison<'_> {
    fn file(&mut self, file: FileId, theirs: &Value, ours: &ResolvedFile) {
        let names: HashMap<_, _> = ours.names.iter().map(|it| (it.range, &it.symbol)).collect();
        for (range, name) in entries(&theirs["names"]) {
            let symbol = names.get(&range);
            if name["role"] == "declaration" {
                self.constant(file, range, name);
            } else if !name["declaration"].is_null() {
                let declaration = symbol.and_then(|it| it.declaration).map(|it| json!({ "path": self.paths[&it.file], "start": u32::from(it.name_range.start()) }));
                self.count(0, file, range, &name["declaration"], json!(declaration));
            } else if !name["symbol"].is_null() {
                self.count(
                    0,
                    file,
                    range,
                    &name["symbol"],
                    json!(symbol.map(|it| &it.qualified_name)),
                );
            }
        }
        let types: HashMap<_, _> = ours.types.iter().map(|it| (it.range, &it.ty)).collect();
        for (range, entry) in entries(&theirs["types"]) {
            let ty = types.get(&range);
            // javac shows the bound of a captured type that is passed as an argument.
            let is_function =
                entry["kind"] == "LAMBDA_EXPRESSION" || entry["kind"] == "MEMBER_REFERENCE";
            match ty
                .and_then(|it| it.canonical.as_ref())
                .filter(|_| !is_function && !entry["type"].is_null())
            {
                Some(canonical) => self.count(1, file, range, &entry["type"], json!(canonical)),
                None => {
                    self.by_erasure += 1;
                    self.count(1, file, range, &entry["erasure"], json!(ty.map(|it| &it.erasure)));
                }
            }
        }
    }

    fn constant(&mut self, file: FileId, range: TextRange, name: &Value) {
        let Some(theirs) = name.get("constant") else { return };
        let symbol =
            self.analysis.symbol_at(FilePosition { file, offset: range.start() }).ok().flatten();
        let ours = symbol.and_then(|it| self.analysis.symbol_details(&it).ok()??.constant);
        // `Compile.java` writes every code unit outside ASCII as an escape.
        let escape = |unit: u16| {
            if unit < 0x7f { char::from(unit as u8).to_string() } else { format!("\\u{unit:04X}") }
        };
        self.count(
            2,
            file,
            range,
            theirs,
            json!(ours.map(|it| it.encode_utf16().map(escape).collect::<String>())),
        );
    }

    fn count(&mut self, tally: usize, file: FileId, range: TextRange, theirs: &Value, ours: Value) {
        self.tallies[tally].all += 1;
        self.tallies[tally].right += usize::from(*theirs == ours);
        if *theirs != ours {
            println!("{}: javac has {theirs}, and Nova {ours}", self.place(file, range));
        }
    }

    fn place(&self, file: FileId, range: TextRange) -> String {
        let line = self.analysis.file_text(file).unwrap_or_default()[..range.start().into()]
            .matches('\n')
            .count()
            + 1;
        format!("{}:{line}", self.paths[&file])
    }
}

fn entries(list: &Value) -> impl Iterator<Item = (TextRange, &Value)> {
    let offset = |value: &Value| (value.as_u64().unwrap_or_default() as u32).into();
    list.as_array()
        .into_iter()
        .flatten()
        .map(move |it| (TextRange::new(offset(&it["start"]), offset(&it["end"])), it))
}
