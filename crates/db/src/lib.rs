//! The salsa inputs and queries of Nova, a Java frontend for editors.
//!
//! This crate serves `nova-java-ide`, which is the one to depend on.
//!
//! ```
//! use nova_java_db::Database;
//! use nova_java_syntax::{LanguageLevel, TextEdit};
//!
//! let mut db = Database::default();
//! let file = db.add_file("class A { int x }".to_owned(), LanguageLevel::default())?;
//! assert_eq!(db.parse(file)?.diagnostics().len(), 1);
//!
//! db.edit_file(file, TextEdit::insert(15.into(), ";"))?;
//! assert!(db.parse(file)?.diagnostics().is_empty());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod change;
mod constant;
mod database;
mod definition;
mod index;
mod input;
mod item_tree;
mod line_index;
mod parse;
mod platform;
mod query_log;
mod resolver;
mod scopes;
mod written_type;

pub use change::ChangeError;
pub use constant::Constant;
pub use database::{Database, UnknownFile};
pub use definition::{Definition, DefinitionKind, Namespace, Resolution, Symbol};
pub use index::IndexProgress;
pub use input::FileId;
pub use line_index::{ColumnUnit, LineIndex, Position};
pub use resolver::{Reach, Resolver};
pub use salsa::{CancellationToken, Cancelled};

/// A longer chain of dots is not followed. Each name in a chain is resolved from its start, so this
/// keeps the work for a file linear, and recursion along a chain shallow.
const MAX_NAME_SEGMENTS: usize = 32;
