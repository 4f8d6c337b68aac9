//! Every typed query answers on a mutated program, and every edit that it offers can be applied.
#![no_main]

use fastrand::Rng;
use nova_java_ide::{
    ActionKind, Analysis, AnalysisHost, Change, CompletionOptions, FileId, FilePosition, FileRange,
    LanguageLevel, ModuleConfig, ModuleId, Pattern, QueryResult, Rewrite, TextRange, WorkspaceEdit,
};

/// At how many tokens of a program the queries are asked.
const PLACES: usize = 6;

// Random bytes seldom parse, so most mutations put one word of the program in the place of another.
libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    let mut rng = Rng::with_seed(seed.into());
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric();
    let mut pieces: Vec<_> = data[..size].chunk_by(|a, b| is_word(a) == is_word(b)).collect();
    let words: Vec<_> = (0..pieces.len()).filter(|&it| is_word(&pieces[it][0])).collect();
    if words.is_empty() || rng.u8(..4) == 0 {
        return libfuzzer_sys::fuzzer_mutate(data, size, max_size);
    }
    let [from, to] = [(); 2].map(|()| words[rng.usize(..words.len())]);
    pieces[to] = pieces[from];
    let mutated = pieces.concat();
    let size = mutated.len().min(max_size);
    data[..size].copy_from_slice(&mutated[..size]);
    size
});

libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut host = AnalysisHost::new();
    let mut config = ModuleConfig::default();
    config.is_complete = !text.len().is_multiple_of(4);
    host.configure_module(ModuleId::DEFAULT, &config).unwrap();
    let file = host.apply(Change::Add(text.to_owned(), LanguageLevel::default())).unwrap();
    let analysis = host.analysis();
    ask_about_file(&analysis, file).unwrap();

    let root = analysis.parse(file).unwrap().syntax();
    let tokens = root.descendants_with_tokens().filter_map(|it| it.into_token());
    let tokens: Vec<_> = tokens.filter(|it| !it.kind().is_trivia()).collect();
    let mut rng = Rng::with_seed(text.len() as u64);
    for token in rng.choose_multiple(tokens, PLACES) {
        ask_at(&analysis, FilePosition { file, offset: token.text_range().end() }).unwrap();
        for node in token.parent_ancestors().take(2) {
            ask_about_range(&analysis, FileRange { file, range: node.text_range() }).unwrap();
        }
    }
});

fn ask_about_file(analysis: &Analysis, file: FileId) -> QueryResult<()> {
    let text = analysis.file_text(file)?;
    for diagnostic in analysis.semantic_diagnostics(file)? {
        assert!(text.get(std::ops::Range::from(diagnostic.range())).is_some());
        let range = TextRange::empty(diagnostic.range().start());
        ask_about_range(analysis, FileRange { file, range })?;
    }
    analysis.check_files(&[file], |_, found| _ = found.unwrap())?;
    analysis.resolve_file(file)?;
    analysis.highlights(file)?;
    analysis.organize_imports(file)?.apply(text).unwrap();
    let pattern = Pattern::new("$a.equals($b)").unwrap().with_type("a", "String").unwrap();
    // A program can hide `String`, which is an error of the search.
    _ = analysis.search(&pattern, &[file], |_, found| _ = found.unwrap());
    let rewrite = Rewrite::new(Pattern::new("$a + $b").unwrap(), "$b + $a").unwrap();
    analysis.rewrite(&rewrite, &[file], |_, found| _ = found.unwrap()).unwrap();
    Ok(())
}

fn ask_at(analysis: &Analysis, position: FilePosition) -> QueryResult<()> {
    analysis.hover(position)?;
    analysis.completions_with(position, CompletionOptions::default())?;
    analysis.signature_help(position)?;
    analysis.definition_with_libraries(position)?;
    analysis.type_definition(position)?;
    analysis.implementations(position)?;
    analysis.super_methods(position)?;
    analysis.references(position)?;
    analysis.document_highlights(position)?;
    analysis.spell_class(position, "java.util.List")?;
    if let Some(symbol) = analysis.symbol_at(position)? {
        analysis.symbol_details(&symbol)?;
    }
    if let Some(item) = analysis.call_hierarchy_at(position)? {
        analysis.incoming_calls(&item.symbol)?;
        analysis.outgoing_calls(&item.symbol)?;
    }
    if let Some(item) = analysis.type_hierarchy_at(position)? {
        analysis.supertypes(&item.symbol)?;
        analysis.subtypes(&item.symbol)?;
    }
    _ = analysis.prepare_rename_symbol(position)?;
    analysis.rename_symbol(position, "renamed")?.iter().try_for_each(|it| apply(analysis, it))
}

fn ask_about_range(analysis: &Analysis, place: FileRange) -> QueryResult<()> {
    analysis.type_of(place)?;
    analysis.inlay_hints(place)?;
    analysis.actions(place, ActionKind::ALL)?.iter().try_for_each(|it| apply(analysis, &it.edit))
}

fn apply(analysis: &Analysis, change: &WorkspaceEdit) -> QueryResult<()> {
    for (file, edit) in &change.edits {
        edit.apply(analysis.file_text(*file)?).unwrap();
    }
    Ok(())
}
