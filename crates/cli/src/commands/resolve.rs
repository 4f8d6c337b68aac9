//! `nova resolve`: what each name of a file means, and the types that it leaves to inference.

use std::borrow::Cow;
use std::fmt::Write;

use nova_java_ide::{FileId, ResolvedFile, TextRange};
use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::arguments::{ReportFormat, ResolveArguments};
use crate::batch::FileOutput;
use crate::report::{Lines, json};
use crate::{Status, program, terminal};

pub(crate) fn run(ResolveArguments { report, program: flags }: &ResolveArguments) -> Status {
    let Some(mut program) = program::load(&report.sources, flags) else { return Status::Failure };
    let all = program.files.iter().chain(&program.other_files);
    let paths: FxHashMap<_, _> =
        all.map(|it| (it.id, it.path.to_string_lossy().into_owned())).collect();
    let tally = program::run(
        &mut program,
        &report.sources,
        |analysis, files, deliver| analysis.resolve_files(files, deliver),
        |analysis, file, resolved| {
            let mut output = FileOutput::default();
            match report.format {
                ReportFormat::Human => {
                    output.stdout = as_text(
                        &paths[&file.id],
                        analysis.file_text(file.id).unwrap_or_default(),
                        &resolved,
                    )
                    .into_bytes()
                }
                ReportFormat::Json => {
                    json::write(&mut output.stdout, &as_json(file.id, &resolved, &paths));
                    output.stdout.push(b'\n');
                }
            }
            output
        },
    );
    tally.conclude()
}

/// A line for each name and each type, in the order of the text.
fn as_text(path: &str, text: &str, resolved: &ResolvedFile) -> String {
    const LONGEST_EXCERPT: usize = 40;
    let names = resolved.names.iter().map(|it| {
        let meaning = it.symbol.qualified_name.clone().unwrap_or_else(|| it.symbol.name.clone());
        (it.range, format!("is the {} {meaning}", it.symbol.kind.as_str()))
    });
    let types = resolved.types.iter().map(|it| {
        (it.range, format!("has the type {}", it.ty.canonical.as_ref().unwrap_or(&it.ty.text)))
    });
    let mut facts: Vec<(TextRange, String)> = names.chain(types).collect();
    facts.sort_by_key(|it| (it.0.end(), it.0.len()));
    let (lines, mut output) = (Lines::new(text), String::new());
    for (range, fact) in facts {
        let (position, code) = (lines.position(range.start().into()), &text[range]);
        // A chain of calls differs from its receiver at the end.
        let tail = code.rsplit(['\n', '\r']).next().unwrap_or_default().trim_start();
        let tail = &tail[tail.ceil_char_boundary(tail.len().saturating_sub(LONGEST_EXCERPT))..];
        let excerpt =
            if tail.len() == code.len() { Cow::from(code) } else { format!("…{tail}").into() };
        _ = writeln!(
            output,
            "{}",
            terminal::printable(&format!(
                "{path}:{}:{}: `{excerpt}` {fact}",
                position.line, position.column
            ))
        );
    }
    output
}

#[derive(Serialize)]
struct File<'a> {
    path: &'a str,
    names: Vec<Name<'a>>,
    types: Vec<Type<'a>>,
}

#[derive(Serialize)]
struct Name<'a> {
    start: u32,
    end: u32,
    symbol: Option<&'a str>,
    declaration: Option<Declaration<'a>>,
}

#[derive(Serialize)]
struct Declaration<'a> {
    path: &'a str,
    start: u32,
}

#[derive(Serialize)]
struct Type<'a> {
    start: u32,
    end: u32,
    #[serde(rename = "type")]
    ty: Option<&'a str>,
    erasure: Option<&'a str>,
}

fn as_json<'a>(
    file: FileId,
    resolved: &'a ResolvedFile,
    paths: &'a FxHashMap<FileId, String>,
) -> File<'a> {
    let names = resolved.names.iter().map(|it| Name {
        start: it.range.start().into(),
        end: it.range.end().into(),
        symbol: it.symbol.qualified_name.as_deref(),
        declaration: it
            .symbol
            .declaration
            .map(|it| Declaration { path: &paths[&it.file], start: it.name_range.start().into() }),
    });
    let types = resolved.types.iter().map(|it| Type {
        start: it.range.start().into(),
        end: it.range.end().into(),
        ty: it.ty.canonical.as_deref(),
        erasure: it.ty.erasure.as_deref(),
    });
    File { path: &paths[&file], names: names.collect(), types: types.collect() }
}
