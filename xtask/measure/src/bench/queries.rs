//! IDE queries after a keystroke, with the whole JDK loaded.

use anyhow::{Context, Result};
use nova_java_ide::{Analysis, AnalysisHost, Change, FileId, FilePosition, QueryResult};
use nova_java_syntax::{Parse, SyntaxKind, TextEdit, TextRange, TextSize};

use super::{COMPONENT, percentile, resident_bytes, time};
use crate::jdk::Jdk;

/// A query at a name, given the range of the 100 lines from there on.
type Query = fn(&Analysis, FilePosition, TextRange) -> QueryResult<()>;

const QUERIES: &[(&str, Query)] = &[
    ("outline", |analysis, at, _| analysis.outline(at.file).map(drop)),
    ("folding", |analysis, at, _| analysis.folding_ranges(at.file).map(drop)),
    ("definition", |analysis, at, _| analysis.definition(at).map(drop)),
    ("highlighting 100 lines", |analysis, at, lines| {
        analysis.highlights_in(at.file, lines).map(drop)
    }),
    ("symbols: `hashmap`", |analysis, _, _| analysis.workspace_symbols("hashmap", 100).map(drop)),
    ("symbols: `e`", |analysis, _, _| analysis.workspace_symbols("e", 100).map(drop)),
];

pub(super) fn run(jdk: &Jdk) -> Result<()> {
    let mut host = AnalysisHost::new();
    let mut component = None;
    for source in jdk.read("")? {
        let kept = source.path.ends_with(COMPONENT).then(|| source.text.clone());
        let file = host.apply(Change::Add(source.text, jdk.level))?;
        component = component.or(kept.map(|text| (file, text)));
    }
    let (file, text) = component.context("the JDK has no Component.java")?;
    host.analysis().build_index(|_| ())?;

    let names = Parse::new(&text, jdk.level).syntax().descendants();
    let names = names
        .filter(|it| it.kind() == SyntaxKind::NameExpression)
        .map(|it| it.text_range().start());
    let places: Vec<_> = names.step_by(60).collect();
    println!("\nThe whole JDK, a keystroke in Component.java and then a query: medians in ms");
    for (name, query) in QUERIES {
        let mut times = Vec::new();
        for &offset in &places {
            let lines =
                text[offset.into()..].split_inclusive('\n').take(100).map(TextSize::of).sum();
            let at = FilePosition { file, offset: offset + TextSize::new(1) };
            let mut outcome = Ok(());
            times.push(time(|| {
                outcome = type_space(&mut host, file, offset)
                    .and_then(|()| Ok(query(&host.analysis(), at, TextRange::at(offset, lines))?));
            }));
            outcome?;
            delete_space(&mut host, file, offset)?;
        }
        println!("  {name:24}{:8.2}", percentile(&mut times, 50).as_secs_f64() * 1e3);
    }

    let mut resident = Vec::new();
    for (count, &offset) in places.iter().cycle().take(50_000).enumerate() {
        type_space(&mut host, file, offset)?;
        delete_space(&mut host, file, offset)?;
        if count % 10_000 == 500 || count == 49_999 {
            resident.push(resident_bytes("self")? >> 20);
        }
    }
    println!("  resident MiB in the course of 100,000 edits: {resident:?}");
    Ok(())
}

fn type_space(host: &mut AnalysisHost, file: FileId, offset: TextSize) -> Result<()> {
    edit(host, file, TextEdit::insert(offset, " "))
}

fn delete_space(host: &mut AnalysisHost, file: FileId, offset: TextSize) -> Result<()> {
    edit(host, file, TextEdit::delete(TextRange::at(offset, 1.into())))
}

fn edit(host: &mut AnalysisHost, file: FileId, edit: TextEdit) -> Result<()> {
    host.apply(Change::Edit(file, edit))?;
    Ok(host.analysis().diagnostics(file).map(drop)?)
}
