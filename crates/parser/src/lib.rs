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

mod brace;
mod cursor;
mod diagnostic;
mod driver;
mod grammar;
mod layout;
mod level;
mod lexer;
mod limits;
mod list;
mod offsets;
mod output;
mod parser;
mod record;
mod recovery;
mod reuse;
mod syntax_kind;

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
    reuse::{OldToken, OldTree, Parent, SiblingVisitor, respell},
};
