//! What Java code declares, as data without offsets: the middle layer of Nova.
//!
//! Source files and class files are lowered to the same [`Class`]. No name in it is resolved yet;
//! that is the work of `nova-java-typeck`. Hosts depend on `nova-java-ide`, not on this crate.
//!
//! ```
//! use nova_java_db::{Database, Name};
//! use nova_java_hir::{PackageMember, package};
//!
//! let mut db = Database::default();
//! let file = db.add_file("package shop; class Cart { int size; }".into(), Default::default())?;
//! let shop = package(&db, db.input(file)?.module(&db), Name::new("shop"));
//! let Some(PackageMember::Class(cart)) = shop.class(Name::new("Cart")) else { panic!() };
//! assert_eq!(cart.lookup(&db).unwrap().item.fields[0].name.name, "size");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod binary;
mod bodies;
mod class;
mod code;
mod constant;
mod draft;
mod file_header;
mod index;
mod item;
mod item_trees;
mod lower;
mod modifiers;
mod modules;
mod site;
mod type_ref;
mod usage;

pub use nova_java_db::Name;

pub use crate::bodies::{Body, BodyId, LoweredBody, kept_bodies, kept_body, lower_bodies};
pub use crate::class::{Class, ClassId};
pub use crate::code::*;
pub use crate::constant::Constant;
pub use crate::draft::Draft;
pub use crate::file_header::{Directive, Header, Import, ImportKind, ModuleDeclaration, Path};
pub use crate::index::{
    IndexProgress, Package, PackageMember, SearchHit, all_packages, for_each_top_level_class,
    package, packages_with_class, platform_package, prime_index, search_symbols,
};
pub use crate::item::*;
pub use crate::item_trees::{DeclaredClass, ItemTree, class_ids, header, item_tree};
pub use crate::lower::{dotted, is_deprecated_path};
pub use crate::modifiers::{Access, Modifiers};
pub use crate::modules::{Hidden, ModuleGraph, module_graph};
pub use crate::site::{Ident, Site, SourceMap};
pub use crate::type_ref::{BinaryType, BoundKind, Primitive, Segment, TypeRef, TypeRefKind};
pub use crate::usage::{Lead, Usage, Word, WordScanner, usage_around};

/// Runs `work` on a larger stack if little is left. A tree may be 3,000 levels deep, so each
/// function that recurses along one calls this.
#[inline]
pub fn with_stack<T>(work: impl FnOnce() -> T) -> T {
    const RED_ZONE: usize = 256 << 10;
    const NEW_STACK: usize = 4 << 20;
    stacker::maybe_grow(RED_ZONE, NEW_STACK, work)
}
