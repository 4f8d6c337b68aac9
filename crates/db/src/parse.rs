//! The queries that turn a file's text into its tree.
//!
//! They are `no_eq`, because comparing two trees costs more than anything that it could save.

use std::sync::{MutexGuard, PoisonError};

use nova_java_syntax::{Parse, SyntaxNode};
use triomphe::Arc;

use crate::input::Source;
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
        let held = std::mem::take(&mut *source.held());
        let (tree, is_wanted) = match held {
            Held::Tree(tree) => (tree, false),
            held => (FlatTree::parse(&source.text, source.level), matches!(held, Held::Wanted)),
        };
        let result = read(&tree);
        if is_wanted {
            *source.held() = Held::Tree(tree);
        }
        result
    }
}

/// The tree of a file between two readers. It is no input: a parse would give the same.
#[derive(Default)]
pub(crate) enum Held {
    #[default]
    Nothing,
    Wanted,
    Tree(FlatTree),
}

impl Source {
    fn held(&self) -> MutexGuard<'_, Held> {
        self.held.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// While this lives, the first reader of each file's [flat tree](with_flat_tree) leaves it for the
/// second. So a file that is indexed and then checked is parsed only once.
pub struct SharedParses<'db>(Vec<&'db Source>);

impl<'db> SharedParses<'db> {
    /// For as many of `files` as have trees that take no more memory than the text of all.
    pub fn new(db: &'db Db, files: &[File]) -> SharedParses<'db> {
        /// The trees of so much text are always affordable.
        const SMALL_TEXT: usize = 24 << 20;
        // A tree takes about twice the bytes of its text.
        let half = files.iter().map(|it| it.source(db).text.len()).sum::<usize>() / 2;
        let most_text = half.max(SMALL_TEXT);
        let mut bytes = 0;
        let sources = files.iter().map(|it| it.source(db)).take_while(|source| {
            bytes += source.text.len();
            bytes <= most_text
        });
        SharedParses(sources.inspect(|source| *source.held() = Held::Wanted).collect())
    }

    /// Keeps the trees that have been left so far, and asks for no more.
    pub fn stop_holding(&self) {
        for mut held in self.0.iter().map(|source| source.held()) {
            if matches!(*held, Held::Wanted) {
                *held = Held::Nothing;
            }
        }
    }
}

impl Drop for SharedParses<'_> {
    fn drop(&mut self) {
        self.0.iter().for_each(|source| *source.held() = Held::Nothing);
    }
}

/// The syntax tree of a file, which is not kept unless the file is in use anyway.
pub fn transient_tree(db: &Db, file: File) -> SyntaxNode {
    if file.is_in_use(db) { parse(db, file) } else { parse_full(db, file) }.syntax()
}
