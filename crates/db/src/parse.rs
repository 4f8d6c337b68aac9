//! The queries that turn a file's text into its tree.
//!
//! They are `no_eq`, because comparing two trees costs more than anything that it could save.

use nova_java_syntax::{Parse, SyntaxNode};
use triomphe::Arc;

use crate::{Db, File, FlatTree};

#[salsa::tracked(no_eq, returns(clone))]
pub(crate) fn parse(db: &dyn salsa::Database, file: File) -> Arc<Parse> {
    let source = file.source(db);
    let tree = match source.previous {
        Some(_) => parse_incremental(db, file),
        None => parse_full(db, file),
    };
    source.tree.get_or_init(|| tree).clone()
}

/// The tree as made from the previous tree and the edit. Without that pair nothing can be reused.
#[salsa::tracked(no_eq, returns(clone))]
pub(crate) fn parse_incremental(db: &dyn salsa::Database, file: File) -> Arc<Parse> {
    let source = file.source(db);
    match &source.previous {
        Some(previous) => Arc::new(previous.tree.reparse(&previous.edit, &source.text)),
        None => parse_full(db, file),
    }
}

/// Not a query: its memo would keep the first tree of a file alive through all later edits.
fn parse_full(db: &dyn salsa::Database, file: File) -> Arc<Parse> {
    let source = file.source(db);
    Arc::new(Parse::new(&source.text, source.level))
}

#[salsa::tracked(no_eq)]
pub(crate) fn flat_tree(db: &dyn salsa::Database, file: File) -> FlatTree {
    FlatTree::copy_of(&parse(db, file))
}

/// Lends out the tree of a file, which is not kept unless the file is in use anyway.
pub fn with_flat_tree<T>(db: &Db, file: File, read: impl FnOnce(&FlatTree) -> T) -> T {
    let source = file.source(db);
    if source.is_in_use() {
        read(flat_tree(db, file))
    } else {
        read(&FlatTree::parse(&source.text, source.level))
    }
}

/// The syntax tree of a file, which is not kept unless the file is in use anyway.
pub fn transient_tree(db: &Db, file: File) -> SyntaxNode {
    if file.is_in_use(db) { parse(db, file) } else { parse_full(db, file) }.syntax()
}
