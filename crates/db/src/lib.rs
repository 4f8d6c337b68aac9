//! The salsa inputs of Nova, a Java frontend for editors, and the queries that parse them.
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
mod database;
mod excerpt;
mod flat_tree;
mod input;
mod library_source;
mod line_index;
mod lombok_config;
mod module;
mod name;
mod parallel;
mod parse;
mod query_log;

pub use change::{ChangeError, check_length};
pub use database::{Database, UnknownFile};
pub use flat_tree::{FlatTree, Node, NodeId};
pub use input::{File, FileId, Shard, Workspace};
pub use library_source::{LibrarySource, ParsedSource, SourceKind, SourceOrigin, SourceProvider};
pub use line_index::{ColumnUnit, LineIndex, Position};
pub use lombok_config::{LombokConfig, LombokKey};
pub use module::{Library, LibraryInput, Module, ModuleConfig, ModuleId, ModuleSettings};
pub use name::Name;
pub use parse::{SharedParses, transient_tree, with_flat_tree};
pub use salsa::{CancellationToken, Cancelled};

/// What a query sees of the database.
pub type Db = dyn salsa::Database;
