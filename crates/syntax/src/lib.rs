//! Lossless, incremental syntax trees and a typed AST for Java 8 to 25.
//!
//! Any text gives a tree whose tokens spell it exactly, and a list of diagnostics.
//!
//! ```
//! use nova_java_syntax::ast::{HasName, Member};
//! use nova_java_syntax::{LanguageLevel, Parse};
//!
//! let text = "class Cart { int total }";
//! let parse = Parse::new(text, LanguageLevel::default());
//! assert_eq!(parse.diagnostics()[0].message(), "expected `;`");
//!
//! let Some(Member::TypeDeclaration(class)) = parse.tree().members().next() else { panic!() };
//! assert_eq!(class.name().unwrap().text(), "Cart");
//!
//! let fix = parse.diagnostics()[0].fix().unwrap().edit;
//! let fixed = parse.reparse(&fix, &fix.apply(text)?);
//! assert!(fixed.diagnostics().is_empty());
//! # Ok::<(), nova_java_syntax::EditError>(())
//! ```

pub mod ast;
mod builder;
mod delta;
mod diff;
mod editor;
mod fragment;
mod javadoc;
mod literal;
mod old_tree;
mod parse;
mod tree;
mod trivia;

pub use nova_java_parser::{
    Diagnostic, DiagnosticCode, EditError, Fix, LanguageLevel, LevelError, MAX_FILE_SIZE,
    ParseWork, Related, Replacement, Severity, SyntaxKind, T, TextEdit, check, code_units,
    identifier_name, is_identifier,
};
pub use rowan::{Direction, NodeOrToken, TextRange, TextSize, TokenAtOffset, WalkEvent};

pub use crate::delta::{Delta, DeltaError, DeltaUnit, edit_from_delta};
pub use crate::diff::{TreeChange, diff};
#[doc(hidden)]
pub use crate::editor::Fitting;
pub use crate::editor::{Code, TreeEditError, TreeEditor};
pub use crate::fragment::Fragment;
pub use crate::javadoc::{Javadoc, JavadocTag};
#[doc(hidden)]
pub use crate::javadoc::{
    JavadocName, JavadocParameter, JavadocPart, JavadocQuery, JavadocReference, JavadocText,
};
pub use crate::literal::LiteralValue;
pub use crate::parse::Parse;
pub use crate::tree::{JavaLanguage, NodePtr, SyntaxElement, SyntaxNode, SyntaxToken, debug_tree};
pub use crate::trivia::{Trivia, TriviaExt};
