//! The items of `nova-java-ide` and `nova-java-syntax` for types, libraries and changing code.

use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::num::NonZero;
use std::path::PathBuf;

use nova_java_ide::{
    Action, ActionKind, Analysis, AnalysisHost, Annotation, AnnotationValue, Bug, CallParameter,
    CallSignature, Calls, Change, ChangeError, ClassSpelling, CompletionItem, CompletionKind,
    CompletionList, CompletionOptions, Diagnostic, Documentation, FileId, FileMove, FilePosition,
    FileRange, FileRewrite, HierarchyItem, Hole, Hover, InlayHint, InlayHintKind, Library,
    LibrarySource, LibraryTarget, LombokConfig, Match, ModuleConfig, ModuleId, NameUse, Parse,
    Pattern, PatternError, Place, Places, QueryError, QueryResult, RenameError, RenameRefusal,
    ResolvedFile, Rewrite, SearchError, SignatureHelp, SkipReason, Skipped, SourceKind,
    SourceOrigin, Symbol, SymbolDetails, SymbolKind, Target, TextEdit, TextRange, TextSize, Type,
    TypeUse, WorkspaceEdit,
};
use nova_java_syntax::{Code, NodePtr, SyntaxKind, SyntaxNode, TreeEditError, TreeEditor};

implements! {
    Action: Send, Clone, Debug, Eq;
    ActionKind: Send, Copy, Debug, Eq, Hash;
    Annotation: Send, Clone, Debug, Eq;
    AnnotationValue: Send, Clone, Debug, Eq;
    Bug: Send, Clone, Debug, Eq;
    CallParameter: Send, Clone, Debug, Eq;
    CallSignature: Send, Clone, Debug, Eq;
    Calls: Send, Clone, Debug, Eq;
    ClassSpelling: Send, Clone, Debug, Eq;
    CompletionItem: Send, Clone, Debug, Eq;
    CompletionList: Send, Clone, Debug, Eq;
    CompletionOptions: Send, Copy, Debug, Eq;
    FileMove: Send, Clone, Debug, Eq;
    FileRange: Send, Copy, Debug, Eq, Hash;
    FileRewrite: Send, Clone, Debug, Default, Eq;
    HierarchyItem: Send, Clone, Debug, Eq;
    Hole: Send, Clone, Debug, Eq;
    InlayHint: Send, Clone, Debug, Eq;
    InlayHintKind: Send, Copy, Debug, Eq;
    Library: Send, Clone, Debug;
    LibrarySource: Send, Clone, Debug, Eq;
    LibraryTarget: Send, Clone, Debug, Eq;
    LombokConfig: Send, Clone, Debug, Default, Eq;
    Match: Send, Clone, Debug, Eq;
    ModuleConfig: Send, Clone, Debug, Default;
    ModuleId: Send, Copy, Debug, Eq, Ord, Hash, Display;
    NameUse: Send, Clone, Debug, Eq;
    Pattern: Send, Clone, Debug;
    PatternError: Send, Clone, Debug, Eq, Display, Error;
    Place: Send, Clone, Debug, Eq;
    Places: Send, Clone, Debug, Eq;
    RenameRefusal: Send, Clone, Debug, Eq, Display, Error;
    ResolvedFile: Send, Clone, Debug, Eq;
    Rewrite: Send, Clone, Debug;
    SearchError: Send, Clone, Debug, Eq, Display, Error;
    SignatureHelp: Send, Clone, Debug, Eq;
    SkipReason: Send, Clone, Debug, Eq, Display;
    Skipped: Send, Clone, Debug, Eq;
    SourceKind: Send, Copy, Debug, Eq, Hash;
    SourceOrigin: Send, Clone, Debug, Eq, Hash;
    Symbol: Send, Clone, Debug;
    SymbolDetails: Send, Clone, Debug, Default, Eq;
    Type: Send, Clone, Debug, Eq;
    TypeUse: Send, Clone, Debug, Eq;
    WorkspaceEdit: Send, Clone, Debug, Default, Eq;
}

values! {
    Analysis::actions: fn(&Analysis, FileRange, &[ActionKind]) -> QueryResult<Vec<Action>>;
    Analysis::with_threads: fn(Analysis, NonZero<usize>) -> Analysis;
    Analysis::call_hierarchy_at: fn(&Analysis, FilePosition) -> QueryResult<Option<HierarchyItem>>;
    Analysis::incoming_calls: fn(&Analysis, &Symbol) -> QueryResult<Vec<Calls>>;
    Analysis::outgoing_calls: fn(&Analysis, &Symbol) -> QueryResult<Vec<Calls>>;
    Analysis::completions_with: fn(&Analysis, FilePosition, CompletionOptions) ->
        QueryResult<CompletionList>;
    Analysis::definition_with_libraries: fn(&Analysis, FilePosition) -> QueryResult<Option<Places>>;
    Analysis::documentation: fn(&Analysis, FileId, &str) -> QueryResult<Option<Documentation>>;
    Analysis::implementations: fn(&Analysis, FilePosition) -> QueryResult<Vec<Target>>;
    Analysis::super_methods: fn(&Analysis, FilePosition) -> QueryResult<Vec<Place>>;
    Analysis::spell_class: fn(&Analysis, FilePosition, &str) -> QueryResult<Option<ClassSpelling>>;
    Analysis::organize_imports: fn(&Analysis, FileId) -> QueryResult<TextEdit>;
    Analysis::inlay_hints: fn(&Analysis, FileRange) -> QueryResult<Vec<InlayHint>>;
    Analysis::prepare_rename_symbol: fn(&Analysis, FilePosition) -> QueryResult<Result<TextRange,
        RenameError>>;
    Analysis::rename_symbol: fn(&Analysis, FilePosition, &str) -> QueryResult<Result<WorkspaceEdit,
        RenameRefusal>>;
    Analysis::signature_help: fn(&Analysis, FilePosition) -> QueryResult<Option<SignatureHelp>>;
    Analysis::symbol_at: fn(&Analysis, FilePosition) -> QueryResult<Option<Symbol>>;
    Analysis::type_of: fn(&Analysis, FileRange) -> QueryResult<Option<TypeUse>>;
    Analysis::resolve_file: fn(&Analysis, FileId) -> QueryResult<ResolvedFile>;
    Analysis::class_named: fn(&Analysis, FileId, &str) -> QueryResult<Option<Symbol>>;
    Analysis::is_assignable: fn(&Analysis, FileId, &Type, &Type) -> QueryResult<Option<bool>>;
    Analysis::symbol_details: fn(&Analysis, &Symbol) -> QueryResult<Option<SymbolDetails>>;
    Analysis::type_definition: fn(&Analysis, FilePosition) -> QueryResult<Option<Places>>;
    Analysis::type_hierarchy_at: fn(&Analysis, FilePosition) -> QueryResult<Option<HierarchyItem>>;
    Analysis::supertypes: fn(&Analysis, &Symbol) -> QueryResult<Vec<HierarchyItem>>;
    Analysis::subtypes: fn(&Analysis, &Symbol) -> QueryResult<Vec<HierarchyItem>>;
    AnalysisHost::try_apply: fn(&mut AnalysisHost, Change) -> Result<FileId, ChangeError>;
    AnalysisHost::apply_edit: fn(&mut AnalysisHost, &WorkspaceEdit) -> Result<(), ChangeError>;
    AnalysisHost::add_module: fn(&mut AnalysisHost, &ModuleConfig) -> Result<ModuleId, ChangeError>;
    AnalysisHost::configure_module: fn(&mut AnalysisHost, ModuleId, &ModuleConfig) -> Result<(),
        ChangeError>;
    Library::name: fn(&Library) -> &str;
    Library::take_problems: fn(&Library) -> Vec<String>;
    LombokConfig::overridden_by: fn(&LombokConfig, &str) -> LombokConfig;
    Pattern::new: fn(&str) -> Result<Pattern, PatternError>;
    Pattern::with_type: fn(Pattern, &str, &str) -> Result<Pattern, PatternError>;
    RenameError::range: fn(&RenameError) -> Option<TextRange>;
    Rewrite::new: fn(Pattern, &str) -> Result<Rewrite, PatternError>;
}

fields! {
    Action { title: String, kind: ActionKind, diagnostic: Option<Diagnostic>, is_certain: bool,
        edit: WorkspaceEdit }
    Annotation { class: Symbol, elements: Vec<(String, AnnotationValue)> }
    Bug { range: TextRange, message: String }
    CallParameter { range: TextRange, documentation: Option<Documentation> }
    CallSignature { label: String, parameters: Vec<CallParameter>, active_parameter: Option<usize>,
        documentation: Option<Documentation> }
    Calls { item: HierarchyItem, file: FileId, ranges: Vec<TextRange> }
    ClassSpelling { text: String, import: TextEdit }
    CompletionItem { label: String, kind: CompletionKind, parameters: Option<String>, detail:
        Option<String>, is_deprecated: bool, text: String, additional_edit: Option<TextEdit>,
        qualified_name: Option<String> }
    CompletionList { range: TextRange, items: Vec<CompletionItem>, is_incomplete: bool }
    CompletionOptions { snippets: bool, limit: usize }
    FileMove { file: FileId, new_name: Option<String>, packages: Option<(String, String)> }
    FileRange { file: FileId, range: TextRange }
    FileRewrite { edit: TextEdit, rewritten: Vec<TextRange>, skipped: Vec<Skipped> }
    HierarchyItem { symbol: Symbol, label: String, container: String, place: Place }
    Hole { name: String, range: TextRange }
    Hover { instantiated: Option<String>, container: Option<String> }
    InlayHint { offset: TextSize, label: String, kind: InlayHintKind }
    LibrarySource { origin: SourceOrigin, text: String }
    LibraryTarget { source: std::sync::Arc<LibrarySource>, range: TextRange, name_range: TextRange }
    Match { range: TextRange, holes: Vec<Hole>, is_certain: bool }
    ModuleConfig { platform: Vec<Library>, libraries: Vec<Library>, dependencies: Vec<ModuleId>,
        exported_packages: Vec<String>, is_complete: bool, added_modules: Vec<String> }
    NameUse { range: TextRange, symbol: Symbol }
    Places { origin: TextRange, places: Vec<Place> }
    RenameRefusal { reason: RenameError, file: FileId }
    ResolvedFile { names: Vec<NameUse>, types: Vec<TypeUse> }
    SignatureHelp { signatures: Vec<CallSignature>, active: usize }
    Skipped { range: TextRange, reason: SkipReason }
    SourceOrigin { library: Option<PathBuf>, entry: String, kind: SourceKind }
    Symbol { name: String, qualified_name: Option<String>, kind: SymbolKind, declaration:
        Option<Target> }
    SymbolDetails { modifiers: Vec<&'static str>, ty: Option<Type>, type_parameters: Vec<Type>,
        parameters: Vec<(String, Type)>, throws: Vec<Type>, supertypes: Vec<Type>, members:
        Vec<Symbol>, overrides: Vec<Symbol>, annotations: Vec<Annotation>, constant: Option<String>
        }
    Type { text: String, canonical: Option<String>, erasure: Option<String> }
    TypeUse { range: TextRange, ty: Type }
    WorkspaceEdit { edits: Vec<(FileId, TextEdit)>, moves: Vec<FileMove> }
}

variants! {
    ActionKind { QuickFix, Extract, Inline, Generate, OrganizeImports }
    AnnotationValue { String(String), Primitive(String), Class(Type), Enum(Symbol),
        Annotation(Annotation), Array(Vec<AnnotationValue>), Unknown }
    Change { SetModule(FileId, ModuleId), SetName(FileId, String), SetLombokConfig(FileId,
        LombokConfig), Close(FileId) }
    ChangeError { UnknownModule(ModuleId), Busy }
    InlayHintKind { VariableType, LambdaParameterType, ParameterName, ChainType }
    PatternError { Syntax(String), Empty, TooLong, MisplacedRun(String), UnknownHole(String),
        MixedHole(String), NotAType(String), UntypedHole(String), NotAnExpression }
    Place { Workspace(Target), Library(LibraryTarget) }
    RenameError { NewError(TextRange, String), InLibrary, OverridesLibrary(String),
        NewOverride(TextRange, String), Implicit, NamesGeneratedMembers(TextRange) }
    SearchError { Query(QueryError), UnknownType(String), WrongTypeArguments(String) }
    SkipReason { CompileError(String), InDoubt, BrokenFile, Overlap, Capture(String),
        Constant(String) }
    SourceKind { Original, Stub }
}

implements! {
    Code: Clone, Debug, Eq;
    TreeEditError: Send, Clone, Debug, Eq, Display, Error;
    TreeEditor: Debug;
}

values! {
    Code::template: fn(&str, &[(&str, &SyntaxNode)]) -> Code;
    TreeEditor::new: fn(&Parse) -> TreeEditor;
    TreeEditor::remove: fn(&mut TreeEditor, &SyntaxNode);
    TreeEditor::add_import: fn(&mut TreeEditor, &str);
    TreeEditor::finish: fn(TreeEditor) -> Result<TextEdit, TreeEditError>;
}

variants! {
    TreeEditError { Overlap(TextSize), ForeignNode(NodePtr), Required(NodePtr), NotInList(NodePtr),
        NotAList(NodePtr), NotAModifier(SyntaxKind), NotAnImport(String) }
}

/// The methods that take a closure or a conversion, whose types no table can name.
const _: fn(&mut AnalysisHost, &Pattern, &Rewrite, &mut TreeEditor, &SyntaxNode) =
    |host, pattern, rewrite, editor, node| {
        let analysis = host.analysis();
        let _: QueryResult<()> =
            analysis.check_files(&[], |_: FileId, _: Result<Vec<Diagnostic>, Bug>| {});
        let _: QueryResult<()> =
            analysis.resolve_files(&[], |_: FileId, _: Result<ResolvedFile, Bug>| {});
        let _: Result<(), SearchError> =
            analysis.search(pattern, &[], |_: FileId, _: Result<Vec<Match>, Bug>| {});
        let _: Result<(), SearchError> =
            analysis.rewrite(rewrite, &[], |_: FileId, _: Result<FileRewrite, Bug>| {});
        _ = host.apply_all(Vec::<Change>::new());
        editor.replace(node, "a");
        editor.insert_before(node, String::new());
        editor.insert_after(node, node);
        editor.append(node, "a");
    };
