//! A host that uses the public items of `syntax`, `ide` and `project` as released.
//!
//! If this stops compiling or passing, a change has broken programs that depend on Nova. Mend the
//! change: lines are added here when an item is released, and are never edited or removed.
//!
//! The tables pin each item's path, exact type and traits. `host` and `trees` use the items, and
//! assert only what their documentation promises.

#[macro_use]
mod tables;

mod ast;
mod codes;
mod host;
mod ide;
mod kinds;
mod project;
mod syntax;
mod trees;
mod typed;
