//! Every query answers on any text.
#![no_main]

use nova_java_ide::{AnalysisHost, Change, FilePosition, LanguageLevel, QueryResult, TextSize};

libfuzzer_sys::fuzz_target!(|text: &str| ask_all(text).unwrap());

fn ask_all(text: &str) -> QueryResult<()> {
    let mut host = AnalysisHost::new();
    let file = host.apply(Change::Add(text.to_owned(), LanguageLevel::default())).unwrap();
    let analysis = host.analysis();
    analysis.outline(file)?;
    analysis.folding_ranges(file)?;
    analysis.highlights(file)?;
    analysis.semantic_diagnostics(file)?;
    analysis.workspace_symbols("a", 10)?;
    for (offset, _) in text.char_indices().step_by(text.len() / 8 + 1) {
        let position = FilePosition { file, offset: TextSize::new(offset as u32) };
        analysis.selection_ranges(position)?;
        analysis.matching_bracket(position)?;
        analysis.definition(position)?;
        analysis.references(position)?;
        analysis.hover(position)?;
        analysis.completions(position)?;
        _ = analysis.rename(position, "b")?;
    }
    Ok(())
}
