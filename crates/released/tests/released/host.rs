//! A host at work. Its questions are ones whose answers no knowledge of types can change.

use std::error::Error;
use std::thread;

use nova_java_ide::{
    AnalysisHost, Change, ChangeError, ColumnUnit, CompletionKind, DiagnosticCode, FileId,
    FilePosition, FoldKind, HighlightKind, LanguageLevel, Position, QueryError, ReferenceKind,
    RenameError, Severity, SymbolKind, TextEdit, TextRange, TextSize, outline,
};

type Outcome = Result<(), Box<dyn Error>>;

const CART: &str = "\
class Cart {
    /** The most items. */
    static final int LIMIT = 1 << 10;

    int plus(int count) {
        return LIMIT + count;
    }
}
";

fn host_with(text: &str) -> Result<(AnalysisHost, FileId), ChangeError> {
    let mut host = AnalysisHost::new();
    let file = host.apply(Change::Add(text.into(), LanguageLevel::default()))?;
    Ok((host, file))
}

/// The range of `word` in [`CART`] where it first comes before `after`.
fn range(word: &str, after: &str) -> TextRange {
    let start = CART.find(&format!("{word}{after}")).unwrap();
    TextRange::at(TextSize::new(start as u32), TextSize::of(word))
}

fn at(file: FileId, word: &str, after: &str) -> FilePosition {
    FilePosition { file, offset: range(word, after).start() }
}

#[test]
fn changes() -> Outcome {
    let (mut host, file) = host_with("class A { int size }")?;
    let diagnostics = host.analysis().diagnostics(file)?;
    let [missing] = &diagnostics[..] else { panic!("{diagnostics:?}") };
    assert_eq!(
        (missing.code(), missing.severity()),
        (DiagnosticCode::MissingToken, Severity::Error)
    );

    host.apply(Change::Edit(file, missing.fix().ok_or("no fix")?.edit))?;
    assert_eq!(host.analysis().file_text(file)?, "class A { int size; }");
    assert!(host.analysis().changed_ranges(file)?.iter().any(|it| it.contains(18.into())));

    host.apply(Change::Replace(file, "record A() {}".into()))?;
    assert_eq!(host.analysis().diagnostics(file)?, []);
    host.apply(Change::SetLevel(file, LanguageLevel::new(11)?))?;
    assert_eq!(host.analysis().diagnostics(file)?[0].code(), DiagnosticCode::FeatureUnavailable);

    let refused = host.apply(Change::Edit(file, TextEdit::insert(99.into(), "x")));
    assert!(matches!(refused, Err(ChangeError::InvalidEdit(_))));
    let parse = host.analysis().parse(file)?;
    host.apply(Change::Remove(file))?;
    assert_eq!(parse.syntax().text(), "record A() {}");
    assert_eq!(host.analysis().outline(file), Err(QueryError::UnknownFile(file)));
    assert_eq!(host.apply(Change::Remove(file)), Err(ChangeError::UnknownFile(file)));
    assert!(host.apply(Change::Add(String::new(), LanguageLevel::default()))? > file);
    Ok(())
}

#[test]
fn diagnostics_are_about_syntax_alone() -> Outcome {
    let (host, file) = host_with("class A { int a = \"text\"; int b = 1 / 0; }")?;
    assert_eq!(host.analysis().diagnostics(file)?, []);
    let semantic = host.analysis().semantic_diagnostics(file)?;
    let division = semantic.iter().find(|it| it.code() == DiagnosticCode::DivisionByZero);
    assert_eq!(division.map(|it| it.severity()), Some(Severity::Warning));
    Ok(())
}

#[test]
fn structure() -> Outcome {
    let (host, file) = host_with(CART)?;
    let analysis = host.analysis();
    let items = analysis.outline(file)?;
    assert_eq!(items, outline(&*analysis.parse(file)?));
    let members: Vec<_> = items[0].children.iter().map(|it| (&*it.name, it.kind)).collect();
    assert_eq!(members, [("LIMIT", SymbolKind::Field), ("plus", SymbolKind::Method)]);
    assert_eq!(SymbolKind::EnumConstant.as_str(), "enum constant");

    assert_eq!(analysis.folding_ranges(file)?[0].kind, FoldKind::Body);
    assert_eq!(analysis.matching_bracket(at(file, "(", ""))?, Some(range(")", "")));
    let selections = analysis.selection_ranges(at(file, "count", ";"))?;
    assert_eq!(selections.last(), Some(&TextRange::up_to(TextSize::of(CART))));
    assert!(analysis.syntax_tree(file)?.starts_with("CompilationUnit"));
    Ok(())
}

#[test]
fn names() -> Outcome {
    let (host, file) = host_with(CART)?;
    let limit = at(file, "LIMIT", " +");
    for analysis in [host.analysis(), host.analysis().without_index()] {
        let definition = analysis.definition(limit)?.ok_or("no definition")?;
        let targets: Vec<_> =
            definition.targets.iter().map(|it| (it.file, it.name_range)).collect();
        assert_eq!(definition.origin, range("LIMIT", " +"));
        assert_eq!(targets, [(file, range("LIMIT", " ="))]);

        let references = analysis.references(limit)?;
        let kinds: Vec<_> = references.iter().map(|it| it.kind).collect();
        assert_eq!(kinds, [ReferenceKind::Declaration, ReferenceKind::Read]);
        assert_eq!(analysis.document_highlights(limit)?, references);

        let hover = analysis.hover(limit)?.ok_or("no hover")?;
        assert_eq!(hover.value.as_deref(), Some("1024"));
        assert_eq!(hover.documentation.ok_or("no Javadoc")?.plain_text, "The most items.");

        let highlight = analysis.highlights_in(file, definition.origin)?[0];
        assert_eq!(highlight.kind, HighlightKind::Symbol(SymbolKind::Field));
        assert!(highlight.is_static && highlight.is_final && !highlight.is_declaration);
        assert!(analysis.highlights(file)?.contains(&highlight));

        let completions = analysis.completions(limit)?;
        let count = completions.items.iter().find(|it| it.label == "count");
        assert_eq!(count.map(|it| it.kind), Some(CompletionKind::Symbol(SymbolKind::Parameter)));
    }
    Ok(())
}

#[test]
fn a_host_gets_only_files_that_it_added() -> Outcome {
    let (host, file) = host_with("class Stringy { String text; }")?;
    let string = FilePosition { file, offset: 17.into() };
    let analysis = host.analysis();
    assert!(
        analysis.definition(string)?.iter().flat_map(|it| &it.targets).all(|it| it.file == file)
    );
    assert!(analysis.references(string)?.iter().all(|it| it.file == file));
    let symbols = analysis.workspace_symbols("string", 10)?;
    assert_eq!(
        symbols.iter().map(|it| (&*it.name, it.file)).collect::<Vec<_>>(),
        [("Stringy", file)]
    );
    Ok(())
}

#[test]
fn rename() -> Outcome {
    let (host, file) = host_with(CART)?;
    let (analysis, count) = (host.analysis(), at(file, "count", ";"));
    assert_eq!(analysis.prepare_rename(count)?, Ok(range("count", ";")));
    assert_eq!(analysis.rename(count, "more")??.apply(CART)?, CART.replace("count", "more"));
    assert!(matches!(analysis.rename(count, "LIMIT")?, Err(RenameError::Capture(_))));
    assert!(matches!(analysis.rename(count, "class")?, Err(RenameError::InvalidName(_))));
    // The edit is to one file, so it cannot rename what other files may use.
    let field = analysis.rename(at(file, "LIMIT", " ="), "MOST")?;
    assert_eq!(field, Err(RenameError::Unsupported(SymbolKind::Field)));
    Ok(())
}

#[test]
fn positions() -> Outcome {
    let (host, file) = host_with("\r\n//😀!")?;
    let lines = host.analysis().line_index(file)?;
    for (unit, column) in [(ColumnUnit::Utf8, 6), (ColumnUnit::Utf16, 4), (ColumnUnit::Utf32, 3)] {
        assert_eq!(lines.position(8.into(), unit), Position { line: 1, column });
        assert_eq!(lines.offset(Position { line: 1, column }, unit), 8.into());
    }
    assert_eq!((lines.line_count(), lines.line_range(0)), (2, Some(TextRange::default())));
    let inside = FilePosition { file, offset: 5.into() };
    assert_eq!(host.analysis().hover(inside), Err(QueryError::InvalidOffset(inside)));
    Ok(())
}

#[test]
fn threads_and_cancellation() -> Outcome {
    let (host, file) = host_with(CART)?;
    let snapshot = host.analysis();
    let indexer = thread::spawn(move || {
        let mut last = None;
        snapshot.build_index(|it| last = Some((it.done, it.total))).map(|()| last)
    });
    assert_eq!(indexer.join().unwrap(), Ok(Some((1, 1))));

    let cancelled = host.analysis();
    cancelled.cancel_handle().cancel();
    assert_eq!(cancelled.diagnostics(file), Err(QueryError::Cancelled));
    assert_eq!(host.analysis().diagnostics(file), Ok(Vec::new()));
    Ok(())
}
