//! The lexer, grammar and error recovery of Nova, a Java frontend for editors.
//!
//! This crate knows no tree library. Use it through `nova-java-syntax`, which re-exports all that
//! is stable here; the items hidden from these docs are for that crate alone.
//!
//! ```
//! use nova_java_parser::{LanguageLevel, check};
//!
//! let diagnostics = check("class A { int x }", LanguageLevel::default());
//! assert_eq!(diagnostics[0].message(), "expected `;`");
//! ```

// The parts, in groups. Each may use only the groups above it, which `tests/layers.rs` checks.

// Kinds, releases, errors and text.
mod brace;
mod diagnostic;
mod level;
mod limits;
mod offsets;
mod syntax_kind;

// Text as tokens.
mod lexer;

// A position in the tokens, the lines of the text, and the kinds of list.
mod cursor;
mod layout;
mod list;

// What a parse produces.
mod output;
mod record;

// What a rule can do.
mod parser;

// The rules.
mod grammar;

// What the grammar's lists can call on, through the traits of `parser`.
mod recovery;
mod reuse;

// A parse from start to end.
mod driver;

pub use nova_java_diagnostic::{
    Diagnostic, DiagnosticCode, EditError, Fix, Related, Replacement, Severity, TextEdit,
};

pub use crate::driver::check;
pub use crate::level::{Feature, LanguageLevel, LevelError};
pub use crate::lexer::{code_units, identifier_name, is_identifier};
pub use crate::limits::MAX_FILE_SIZE;
pub use crate::record::ParseWork;
pub use crate::syntax_kind::SyntaxKind;
#[doc(hidden)]
pub use crate::{
    driver::{parse, reparse},
    list::Entry,
    output::TreeSink,
    record::Record,
    reuse::{OldTree, Parent, SiblingVisitor},
};
