//! The items of `nova-java-ide`.

use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};

use nova_java_ide::{
    Analysis, AnalysisHost, Arc, CancelHandle, Change, ChangeError, ColumnUnit, Completion,
    CompletionKind, Completions, Definition, Diagnostic, Documentation, EditError, FileId,
    FilePosition, Fold, FoldKind, Highlight, HighlightKind, Hover, IndexProgress, LanguageLevel,
    LineIndex, OutlineItem, Parse, Position, QueryError, QueryResult, Reference, ReferenceKind,
    RenameError, SymbolKind, Target, TextEdit, TextRange, TextSize, WorkspaceSymbol, outline,
};

use crate::tables::Auto;

implements! {
    ChangeError: Auto, Clone, Debug, Eq, From<EditError>, Display, Error;
    ColumnUnit: Auto, Copy, Debug, Eq, Hash;
    FileId: Auto, Copy, Debug, Eq, Ord, Hash, Display;
    IndexProgress: Auto, Copy, Debug, Eq;
    LineIndex: Auto, Clone, Debug, Default, Eq;
    Position: Auto, Copy, Debug, Eq, Ord, Hash;
    Analysis: Send, Unpin, UnwindSafe, RefUnwindSafe, Debug;
    CancelHandle: Auto, Clone, Debug;
    FilePosition: Auto, Copy, Debug, Eq, Hash;
    QueryError: Auto, Copy, Debug, Eq, Display, Error;
    Completion: Auto, Clone, Debug, Eq;
    CompletionKind: Auto, Copy, Debug, Eq;
    Completions: Auto, Clone, Debug, Eq;
    Definition: Auto, Clone, Debug, Eq;
    Target: Auto, Copy, Debug, Eq;
    Fold: Auto, Copy, Debug, Eq;
    FoldKind: Auto, Copy, Debug, Eq;
    Highlight: Auto, Copy, Debug, Eq;
    HighlightKind: Auto, Copy, Debug, Eq, Hash;
    AnalysisHost: Send, Unpin, UnwindSafe, RefUnwindSafe, Debug, Default;
    Change: Auto, Clone, Debug;
    Documentation: Auto, Clone, Debug, Eq;
    Hover: Auto, Clone, Debug, Eq;
    OutlineItem: Auto, Clone, Debug, Eq;
    Reference: Auto, Copy, Debug, Eq;
    ReferenceKind: Auto, Copy, Debug, Eq;
    RenameError: Auto, Clone, Debug, Eq, Display, Error;
    SymbolKind: Auto, Copy, Debug, Eq, Hash;
    WorkspaceSymbol: Auto, Clone, Debug, Eq;
}

values! {
    LineIndex::new: fn(&str) -> LineIndex;
    LineIndex::line_count: fn(&LineIndex) -> u32;
    LineIndex::line_range: fn(&LineIndex, u32) -> Option<TextRange>;
    LineIndex::position: fn(&LineIndex, TextSize, ColumnUnit) -> Position;
    LineIndex::offset: fn(&LineIndex, Position, ColumnUnit) -> TextSize;
    Analysis::without_index: fn(Analysis) -> Analysis;
    Analysis::file_text: fn(&Analysis, FileId) -> QueryResult<&str>;
    Analysis::line_index: fn(&Analysis, FileId) -> QueryResult<Arc<LineIndex>>;
    Analysis::cancel_handle: fn(&Analysis) -> CancelHandle;
    Analysis::changed_ranges: fn(&Analysis, FileId) -> QueryResult<Vec<TextRange>>;
    Analysis::completions: fn(&Analysis, FilePosition) -> QueryResult<Completions>;
    Analysis::definition: fn(&Analysis, FilePosition) -> QueryResult<Option<Definition>>;
    Analysis::diagnostics: fn(&Analysis, FileId) -> QueryResult<Vec<Diagnostic>>;
    Analysis::semantic_diagnostics: fn(&Analysis, FileId) -> QueryResult<Vec<Diagnostic>>;
    Analysis::folding_ranges: fn(&Analysis, FileId) -> QueryResult<Vec<Fold>>;
    Analysis::highlights: fn(&Analysis, FileId) -> QueryResult<Vec<Highlight>>;
    Analysis::highlights_in: fn(&Analysis, FileId, TextRange) -> QueryResult<Vec<Highlight>>;
    Analysis::hover: fn(&Analysis, FilePosition) -> QueryResult<Option<Hover>>;
    Analysis::matching_bracket: fn(&Analysis, FilePosition) -> QueryResult<Option<TextRange>>;
    Analysis::outline: fn(&Analysis, FileId) -> QueryResult<Vec<OutlineItem>>;
    Analysis::document_highlights: fn(&Analysis, FilePosition) -> QueryResult<Vec<Reference>>;
    Analysis::references: fn(&Analysis, FilePosition) -> QueryResult<Vec<Reference>>;
    Analysis::prepare_rename:
        fn(&Analysis, FilePosition) -> QueryResult<Result<TextRange, RenameError>>;
    Analysis::rename:
        fn(&Analysis, FilePosition, &str) -> QueryResult<Result<TextEdit, RenameError>>;
    Analysis::selection_ranges: fn(&Analysis, FilePosition) -> QueryResult<Vec<TextRange>>;
    Analysis::parse: fn(&Analysis, FileId) -> QueryResult<Arc<Parse>>;
    Analysis::syntax_tree: fn(&Analysis, FileId) -> QueryResult<String>;
    Analysis::workspace_symbols: fn(&Analysis, &str, usize) -> QueryResult<Vec<WorkspaceSymbol>>;
    CancelHandle::cancel: fn(&CancelHandle);
    AnalysisHost::new: fn() -> AnalysisHost;
    AnalysisHost::apply: fn(&mut AnalysisHost, Change) -> Result<FileId, ChangeError>;
    AnalysisHost::analysis: fn(&AnalysisHost) -> Analysis;
    outline: fn(&Parse) -> Vec<OutlineItem>;
    SymbolKind::as_str: fn(SymbolKind) -> &'static str;
}

fields! {
    IndexProgress { done: usize, total: usize }
    Position { line: u32, column: u32 }
    FilePosition { file: FileId, offset: TextSize }
    Completion { label: String, kind: CompletionKind, detail: Option<String>, is_deprecated: bool }
    Completions { range: TextRange, items: Vec<Completion> }
    Definition { origin: TextRange, targets: Vec<Target> }
    Target { file: FileId, range: TextRange, name_range: TextRange }
    Fold { range: TextRange, kind: FoldKind }
    Highlight { range: TextRange, kind: HighlightKind, is_declaration: bool, is_static: bool,
        is_final: bool, is_deprecated: bool }
    Documentation { markdown: String, plain_text: String }
    Hover { range: TextRange, signature: String, value: Option<String>,
        documentation: Option<Documentation> }
    OutlineItem { name: String, kind: SymbolKind, signature: String, range: TextRange,
        name_range: TextRange, is_deprecated: bool, children: Vec<OutlineItem> }
    Reference { file: FileId, range: TextRange, kind: ReferenceKind }
    WorkspaceSymbol { name: String, kind: SymbolKind, container: String, file: FileId,
        name_range: TextRange, is_deprecated: bool }
}

variants! {
    ChangeError { UnknownFile(FileId), InvalidEdit(EditError), TooLong }
    ColumnUnit { Utf8, Utf16, Utf32 }
    QueryError { Cancelled, UnknownFile(FileId), InvalidOffset(FilePosition) }
    CompletionKind { Keyword, Symbol(SymbolKind) }
    FoldKind { Body, List, SwitchCase, Imports, Comment, TextBlock, Region }
    HighlightKind { Keyword, Modifier, Operator, Number, String, Escape, Comment, DocComment,
        DocTag, Annotation, Type, Symbol(SymbolKind) }
    Change { Add(String, LanguageLevel), Replace(FileId, String), Edit(FileId, TextEdit),
        SetLevel(FileId, LanguageLevel), Remove(FileId) }
    ReferenceKind { Declaration, Read, Write }
    RenameError { NoSymbol, Unsupported(SymbolKind), RecordParameter, UncertainUse(TextRange),
        InvalidName(String), Clash(TextRange), Capture(TextRange) }
    SymbolKind { Module, Package, Class, Interface, Enum, Record, AnnotationInterface,
        TypeParameter, EnumConstant, RecordComponent, Field, Method, Constructor, Initializer,
        Parameter, LocalVariable, Label }
}

same_types! {
    nova_java_ide::Diagnostic = nova_java_syntax::Diagnostic;
    nova_java_ide::DiagnosticCode = nova_java_syntax::DiagnosticCode;
    nova_java_ide::EditError = nova_java_syntax::EditError;
    nova_java_ide::Fix = nova_java_syntax::Fix;
    nova_java_ide::LanguageLevel = nova_java_syntax::LanguageLevel;
    nova_java_ide::LevelError = nova_java_syntax::LevelError;
    nova_java_ide::Parse = nova_java_syntax::Parse;
    nova_java_ide::Related = nova_java_syntax::Related;
    nova_java_ide::Replacement = nova_java_syntax::Replacement;
    nova_java_ide::Severity = nova_java_syntax::Severity;
    nova_java_ide::TextEdit = nova_java_syntax::TextEdit;
    nova_java_ide::TextRange = nova_java_syntax::TextRange;
    nova_java_ide::TextSize = nova_java_syntax::TextSize;
    nova_java_ide::syntax::ast::Block = nova_java_syntax::ast::Block;
    Arc<str> = triomphe::Arc<str>;
    QueryResult<u8> = Result<u8, QueryError>;
}

// A host writes these two as literals, so they can gain no field.
const _: fn(FileId, TextSize) -> FilePosition = |file, offset| FilePosition { file, offset };
const _: Position = Position { line: 0, column: 0 };

#[expect(dead_code, reason = "compiling is the test")]
fn build_index(analysis: &Analysis, progress: impl FnMut(IndexProgress)) -> QueryResult<()> {
    analysis.build_index(progress)
}
