//! Every query, on every fixture and on trees of extreme shapes.

use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::{fs, iter, thread};

use nova_java_ide::{
    Analysis, AnalysisHost, Change, FileId, FilePosition, LanguageLevel, OutlineItem, QueryResult,
    TextRange, TextSize,
};

use crate::fixture::Fixture;

fn ask_about_file(analysis: &Analysis, file: FileId) -> QueryResult<()> {
    let text = analysis.file_text(file)?;
    let is_valid = |range: TextRange| text.get(range.start().into()..range.end().into()).is_some();
    assert_nested(&analysis.outline(file)?, TextRange::up_to(TextSize::of(text)));
    assert!(analysis.folding_ranges(file)?.iter().all(|fold| is_valid(fold.range)));
    assert!(analysis.changed_ranges(file)?.into_iter().all(is_valid));
    assert!(analysis.diagnostics(file)?.iter().all(|it| is_valid(it.range())));
    assert!(analysis.semantic_diagnostics(file)?.iter().all(|it| is_valid(it.range())));
    assert!(analysis.workspace_symbols("", 10)?.iter().all(|it| is_valid(it.name_range)));
    let highlights = analysis.highlights(file)?;
    assert!(highlights.iter().all(|it| is_valid(it.range) && !it.range.is_empty()));
    assert!(highlights.is_sorted_by(|a, b| a.range.end() <= b.range.start()));
    let hints = analysis.inlay_hints(nova_java_ide::FileRange {
        file,
        range: TextRange::up_to(TextSize::of(text)),
    })?;
    assert!(hints.iter().all(|it| is_valid(TextRange::empty(it.offset))));
    assert!(analysis.syntax_tree(file)?.starts_with("CompilationUnit"));
    Ok(())
}

fn assert_nested(items: &[OutlineItem], parent: TextRange) {
    for item in items {
        assert!(parent.contains_range(item.range) && item.range.contains_range(item.name_range));
        assert!(!item.name.is_empty());
        assert_nested(&item.children, item.range);
    }
}

fn ask_about_syntax_at(analysis: &Analysis, at: FilePosition) -> QueryResult<()> {
    let touches = |range: TextRange| range.contains_inclusive(at.offset);
    assert!(analysis.selection_ranges(at)?.into_iter().all(touches));
    if let Some(partner) = analysis.matching_bracket(at)? {
        let back = analysis.matching_bracket(FilePosition { offset: partner.start(), ..at })?;
        assert!(back.is_some_and(touches));
    }
    Ok(())
}

fn ask_at(analysis: &Analysis, at: FilePosition) -> QueryResult<()> {
    let touches = |range: TextRange| range.contains_inclusive(at.offset);
    assert!(analysis.signature_help(at)?.is_none_or(|it| it.active < it.signatures.len()));
    assert!(analysis.definition(at)?.is_none_or(|it| touches(it.origin)));
    assert!(analysis.hover(at)?.is_none_or(|it| touches(it.range)));
    assert!(analysis.highlights_in(at.file, TextRange::empty(at.offset))?.len() <= 1);
    assert_eq!(analysis.references(at)?, analysis.document_highlights(at)?);
    let prepared = analysis.prepare_rename(at)?;
    if let Ok(edit) = analysis.rename(at, "renamed")? {
        assert!(edit.replacements().iter().any(|it| Ok(it.range) == prepared));
    }
    assert!(analysis.type_definition(at)?.is_none_or(|it| touches(it.origin)));
    // These search the workspace, so once for each word is enough.
    let text = analysis.file_text(at.file)?;
    if !text[..at.offset.into()].ends_with(char::is_alphanumeric) {
        ask_across_files(analysis, at)?;
    }
    Ok(())
}

fn ask_across_files(analysis: &Analysis, at: FilePosition) -> QueryResult<()> {
    analysis.implementations(at)?;
    analysis.super_methods(at)?;
    if let Some(method) = analysis.call_hierarchy_at(at)? {
        analysis.incoming_calls(&method.symbol)?;
        analysis.outgoing_calls(&method.symbol)?;
    }
    if let Some(class) = analysis.type_hierarchy_at(at)? {
        analysis.subtypes(&class.symbol)?;
    }
    let prepared = analysis.prepare_rename_symbol(at)?;
    if let Ok(change) = analysis.rename_symbol(at, "renamed")? {
        let mut replacements = change.edits.iter().flat_map(|it| it.1.replacements());
        assert!(change.edits.is_empty() || replacements.any(|it| Ok(it.range) == prepared));
    }
    Ok(())
}

fn complete_at(analysis: &Analysis, at: FilePosition) -> QueryResult<()> {
    assert!(analysis.completions(at)?.range.contains_inclusive(at.offset));
    let list = analysis.completions_with(at, Default::default())?;
    assert!(list.range.contains_inclusive(at.offset));
    let edits = list.items.iter().flat_map(|it| &it.additional_edit);
    assert!(edits.flat_map(|it| it.replacements()).all(|it| it.range.end() <= list.range.start()));
    Ok(())
}

fn java_files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files = paths.flat_map(|path| if path.is_dir() { java_files(&path) } else { vec![path] });
    files.filter(|path| path.extension().is_some_and(|extension| extension == "java")).collect()
}

#[test]
fn every_query_on_every_fixture() {
    let paths = java_files(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../test_data"));
    assert!(!paths.is_empty());
    let queue = Mutex::new(paths.iter());
    let next = || queue.lock().unwrap().next();
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().unwrap().get() {
            scope.spawn(|| iter::from_fn(next).for_each(|path| ask_everywhere(path)));
        }
    });
}

fn ask_everywhere(path: &Path) {
    // Shown only if the test fails.
    println!("{}", path.display());
    let text = String::from_utf8_lossy(&fs::read(path).unwrap()).into_owned();
    let mut host = AnalysisHost::new();
    let file = host.apply(Change::Add(text.clone(), LanguageLevel::default())).unwrap();
    let analysis = host.analysis();
    ask_about_file(&analysis, file).unwrap();
    for offset in (0..=text.len()).filter(|&offset| text.is_char_boundary(offset)) {
        let at = FilePosition { file, offset: offset.try_into().unwrap() };
        ask_about_syntax_at(&analysis, at).unwrap();
        // Questions about types are too slow for every offset.
        if (offset + text.len()).is_multiple_of(47) {
            ask_at(&analysis, at).unwrap();
        }
        if (offset + text.len()).is_multiple_of(401) {
            complete_at(&analysis, at).unwrap();
        }
    }
}

/// Asks everything about a method with this body, and at its `$0`, on a 2 MiB stack.
fn check_on_small_stack(body: String, errors: usize) {
    let ask = move || {
        let fixture = Fixture::new(&format!("class A {{ int f(int a) {{ {body} }} }}"));
        let analysis = fixture.analysis();
        assert_eq!(analysis.diagnostics(fixture.file())?.len(), errors);
        ask_about_file(&analysis, fixture.file())?;
        complete_at(&analysis, fixture.cursor)?;
        ask_about_syntax_at(&analysis, fixture.cursor)?;
        ask_at(&analysis, fixture.cursor)
    };
    thread::Builder::new().stack_size(2 << 20).spawn(ask).unwrap().join().unwrap().unwrap();
}

#[test]
fn a_long_sum() {
    check_on_small_stack(format!("return a{} + $0a;", " + 1".repeat(200_000)), 0);
}

#[test]
fn a_long_sum_of_one_variable() {
    check_on_small_stack(format!("return $0a{};", " + a".repeat(2_000)), 0);
}

#[test]
fn a_long_chain_of_calls() {
    check_on_small_stack(format!("return $0a{};", "\n.f(a)".repeat(2_000)), 0);
}

#[test]
fn a_long_chain_of_fields() {
    check_on_small_stack(format!("return $0a{};", ".a".repeat(2_000)), 0);
}

#[test]
fn a_long_chain_of_else_ifs() {
    check_on_small_stack(format!("{}return $0a;", "if (a > 0) {\n} else ".repeat(2_000)), 0);
}

#[test]
fn deep_parentheses() {
    check_on_small_stack(format!("{}$0a{} = 1;", "(".repeat(400), ")".repeat(400)), 0);
}

#[test]
fn deep_classes() {
    let classes: String = (0..400).map(|depth| format!("class C{depth} {{\n")).collect();
    check_on_small_stack(format!("{classes} int b = $0a; {}", "}".repeat(400)), 0);
}

#[test]
fn many_declarations() {
    let variables: String = (0..2_000).map(|number| format!("v{number} = a, ")).collect();
    check_on_small_stack(format!("int {variables} w; new A() {{ int {variables} w = $0a; }};"), 0);
}

#[test]
fn many_variables_that_share_a_long_doc_comment() {
    let variables: String = (0..2_000).map(|number| format!("v{number}, ")).collect();
    let comment = format!("/** {}\n@deprecated */", "word ".repeat(100_000));
    check_on_small_stack(format!("class L {{ {comment} int {variables} w = $0a; }}"), 0);
}

#[test]
fn nesting_past_the_limit() {
    check_on_small_stack(format!("return $0a + {}a;", "(".repeat(50_000)), 1);
}
