//! The declarations of a file, without bodies.
//!
//! Every edit makes a new [`ItemTree`], since it holds the offsets. Typing in a body leaves its
//! [`Header`] and each [`Class`] equal, and everything else reads only those.

use std::sync::Arc;

use nova_java_db::{File, NodeId, with_flat_tree};
use nova_java_syntax::TextRange;
use rustc_hash::FxHashMap;

use crate::{Class, ClassId, Header, Member, Modifiers, SourceMap, lower};

/// A file's header and classes, with their places in the text.
#[derive(Debug)]
pub struct ItemTree {
    /// The package, imports and module.
    pub header: Arc<Header>,
    /// The sites of the header.
    pub header_map: SourceMap,
    /// The top-level and member classes, each before its own members.
    pub classes: Vec<DeclaredClass>,
    pub(crate) by_id: FxHashMap<ClassId, usize>,
}

/// A class of a source file, with its places in the text.
#[derive(Debug)]
pub struct DeclaredClass {
    /// Its id.
    pub id: ClassId,
    /// Its declaration.
    pub class: Arc<Class>,
    /// The sites of the declaration.
    pub map: SourceMap,
    /// All of it.
    pub range: TextRange,
    /// The members that have bodies of their own, in the order of the text.
    pub(crate) bodies: Vec<(Member, NodeId)>,
}

impl ItemTree {
    /// The classes that are in the text, unlike those that Lombok adds.
    pub fn written_classes(&self) -> impl DoubleEndedIterator<Item = &DeclaredClass> {
        self.classes.iter().filter(|it| !it.class.item.modifiers.contains(Modifiers::GENERATED))
    }

    /// The class with this id.
    pub fn class(&self, id: ClassId) -> Option<&DeclaredClass> {
        self.by_id.get(&id).map(|&index| &self.classes[index])
    }
}

/// The declarations of a file. The tree that they come from is not kept.
#[salsa::tracked(no_eq)]
pub fn item_tree(db: &dyn salsa::Database, file: File) -> ItemTree {
    with_flat_tree(db, file, |tree| lower::file(db, file, tree))
}

/// The package, imports and top-level names of a file.
#[salsa::tracked(returns(deref))]
pub fn header(db: &dyn salsa::Database, file: File) -> Arc<Header> {
    item_tree(db, file).header.clone()
}

/// The top-level and member classes of a file, each before its own members.
#[salsa::tracked(returns(deref))]
pub fn class_ids(db: &dyn salsa::Database, file: File) -> Vec<ClassId> {
    item_tree(db, file).classes.iter().map(|it| it.id).collect()
}
