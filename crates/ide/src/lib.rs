//! Everything that an editor or a code tool can know about Java code, with no JVM.
//!
//! An [`AnalysisHost`] holds the files and takes [`Change`]s. An [`Analysis`] is a snapshot of it
//! that answers questions on any thread. Questions and answers are plain data, and offsets count
//! bytes of UTF-8. Nothing here touches the disk or knows LSP.
//!
//! ```
//! use nova_java_ide::{AnalysisHost, Change, LanguageLevel, TextEdit};
//!
//! let mut host = AnalysisHost::new();
//! let file = host.apply(Change::Add("class Cart { int size }".into(), LanguageLevel::default()))?;
//! assert_eq!(host.analysis().diagnostics(file)?.len(), 1);
//!
//! host.apply(Change::Edit(file, TextEdit::insert(21.into(), ";")))?;
//! assert!(host.analysis().diagnostics(file)?.is_empty());
//! assert_eq!(host.analysis().outline(file)?[0].children[0].signature, "int size");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod analysis;
mod call;
mod cursor;
mod declaration;
mod host;
mod library;
mod mention;
mod name;
mod receiver;
mod rendering;
mod scan;
mod signature;
mod subclasses;
mod symbol;
mod workspace_edit;

mod call_hierarchy;
mod changed_ranges;
mod completion;
mod definition;
mod diagnostics;
mod documentation;
mod folding;
mod highlighting;
mod hover;
mod implementations;
mod indexing;
mod inlay_hints;
mod matching_bracket;
mod outline;
mod references;
mod rename;
mod selection;
mod signature_help;
mod syntax_tree;
mod type_definition;
mod type_hierarchy;
mod workspace_symbols;

#[doc(hidden)]
pub use nova_java_db::SourceProvider;
pub use nova_java_db::{
    ChangeError, ColumnUnit, FileId, Library, LineIndex, LombokConfig, ModuleConfig, ModuleId,
    Position,
};
pub use nova_java_db::{LibrarySource, SourceKind, SourceOrigin};
pub use nova_java_syntax as syntax;
pub use nova_java_syntax::{
    Diagnostic, DiagnosticCode, EditError, Fix, LanguageLevel, LevelError, Parse, Related,
    Replacement, Severity, TextEdit, TextRange, TextSize,
};
pub use nova_java_typeck::{Bug, IndexProgress, SymbolKind};
pub use triomphe::Arc;

pub use crate::analysis::{
    Analysis, CancelHandle, FilePosition, FileRange, QueryError, QueryResult,
};
pub use crate::call_hierarchy::Calls;
pub use crate::completion::{
    Completion, CompletionItem, CompletionKind, CompletionList, CompletionOptions, Completions,
};
pub use crate::definition::{Definition, LibraryTarget, Place, Places, Target};
pub use crate::documentation::Documentation;
pub use crate::folding::{Fold, FoldKind};
pub use crate::highlighting::{Highlight, HighlightKind};
pub use crate::host::{AnalysisHost, Change};
pub use crate::hover::Hover;
pub use crate::inlay_hints::{InlayHint, InlayHintKind};
pub use crate::outline::{OutlineItem, outline};
pub use crate::references::{Reference, ReferenceKind};
pub use crate::rename::{RenameError, RenameRefusal};
pub use crate::signature_help::{CallParameter, CallSignature, SignatureHelp};
pub use crate::symbol::{
    Annotation, AnnotationValue, NameUse, ResolvedFile, Symbol, SymbolDetails, Type, TypeUse,
};
pub use crate::type_hierarchy::HierarchyItem;
pub use crate::workspace_edit::{FileMove, WorkspaceEdit};
pub use crate::workspace_symbols::WorkspaceSymbol;
