//! What Java code means: the type checker of Nova, a Java frontend for editors.
//!
//! An [`Env`] holds the classes and types that one module sees, and answers the questions of the
//! JLS about them. [`Semantics`] checks one file in it, and answers by ranges of the text. Hosts
//! depend on `nova-java-ide`, not on this crate.
//!
//! ```
//! use nova_java_db::Database;
//! use nova_java_syntax::TextRange;
//! use nova_java_typeck::{Env, Reach, Semantics};
//!
//! let mut db = Database::default();
//! let text = "class A { Object names = java.util.List.of(\"a\").get(0); }";
//! let file = db.add_file(text.into(), Default::default())?;
//! let file = db.input(file)?;
//! let env = Env::new(&db, file.module(&db), Reach::Workspace);
//! let call = Semantics::new(&env, file).fact(TextRange::new(25.into(), 54.into()));
//! assert_eq!(env.show(call.unwrap().ty.unwrap()), "String");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod batch;
mod check;
mod classes;
mod declarations;
mod env;
mod flow;
mod handle;
mod infer;
mod lombok;
mod names;
mod queries;
mod receiver;
mod report;
mod search;
mod semantics;
mod symbol;
mod types;

pub use nova_java_hir::{
    Access, BoundKind, ClassId, ClassKind, Constant, IndexProgress, Member, Modifiers, Name,
    Primitive,
};
pub use nova_java_hir::{Lead, Usage, Word, WordScanner};

pub use crate::batch::{Bug, in_batch};
pub use crate::check::{Constancy, ElementValue, Fact};
pub use crate::classes::{Class, Field, Hierarchy, Method, Signature, Supertypes};
pub use crate::env::{Env, Known, Reach};
pub use crate::handle::Handle;
pub use crate::names::{Local, LocalKind, Scope, Visible};
pub use crate::queries::describe_query_key;
pub use crate::receiver::Receiver;
pub use crate::report::{Location, Meaning, Origin, Role, nearest_name};
pub use crate::search::{FoundSymbol, search_symbols};
pub use crate::semantics::{Declaration, Findings, NameUse, ResolvedName, Semantics};
pub use crate::symbol::{SymbolId, SymbolKind, TypeId};
pub use crate::types::{ClassType, Spelling, Ty, TyKind, Var};

/// `1 argument`, `2 arguments`
fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
