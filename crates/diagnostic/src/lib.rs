//! The diagnostics and text edits of Nova, a Java frontend for editors. Every layer reports in
//! these types.
//!
//! Use this crate through `nova-java-syntax` or `nova-java-ide`, which re-export all that is stable
//! here. [`DiagnosticBuilder`] is for Nova's own layers.

mod builder;
mod code;
mod diagnostic;
mod text_edit;

pub use crate::builder::DiagnosticBuilder;
pub use crate::code::DiagnosticCode;
pub use crate::diagnostic::{Diagnostic, Fix, Related, Severity};
pub use crate::text_edit::{EditError, Replacement, TextEdit};
