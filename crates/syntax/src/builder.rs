//! Builds green trees. rowan's own builder cannot take a node from an old tree.

mod cache;

use std::cell::Cell;

use nova_java_parser::TreeSink;
use rowan::{GreenNode, GreenToken, NodeOrToken, TextRange, TextSize};

use self::cache::{Cache, Id};
use crate::SyntaxKind;
use crate::old_tree::Cursor;

type GreenElement = NodeOrToken<GreenNode, GreenToken>;

thread_local! {
    /// Kept between parses, so that files share their common tokens. Its size is fixed.
    static CACHE: Cell<Option<Cache>> = const { Cell::new(None) };
}

pub(crate) struct Builder<'a> {
    text: &'a str,
    old: Option<&'a Cursor>,
    cache: Cache,
    stack: Vec<GreenElement>,
    /// For each element on the stack, its identity if it is in the cache.
    ids: Vec<Id>,
}

/// Runs a parse of `text`, and returns the tree that it built with its own result.
pub(crate) fn build<R>(
    text: &str,
    old: Option<&Cursor>,
    parse: impl FnOnce(&mut Builder<'_>) -> R,
) -> (GreenNode, R) {
    let cache = CACHE.try_with(Cell::take).ok().flatten().unwrap_or_else(Cache::new);
    let mut builder = Builder { text, old, cache, stack: Vec::new(), ids: Vec::new() };
    let result = parse(&mut builder);
    _ = CACHE.try_with(|slot| slot.set(Some(builder.cache)));
    let root = builder.stack.pop().and_then(NodeOrToken::into_node);
    (root.expect("a parse ends with its root"), result)
}

impl TreeSink for Builder<'_> {
    #[inline]
    fn token(&mut self, kind: SyntaxKind, range: TextRange) {
        let (token, id) = self.cache.token(kind, self.text, range);
        self.stack.push(token.into());
        self.ids.push(id);
    }

    fn reused(&mut self, old_range: TextRange) {
        let first = self.old.and_then(|old| old.node_at(old_range.start()));
        let (first, _) = first.expect("the parser reuses only nodes that the old tree showed it");
        let parent = first.parent().expect("the root is never reused");
        let mut left = old_range.len();
        let run = parent.green().children().skip(first.index()).take_while(|sibling| {
            let has_more = left > TextSize::new(0);
            left = left.checked_sub(sibling.text_len()).unwrap_or_default();
            has_more
        });
        self.stack.reserve(parent.green().children().len() - first.index());
        self.stack.extend(run.map(|sibling| sibling.to_owned()));
        self.ids.resize(self.stack.len(), Id::NONE);
    }

    #[inline]
    fn node(&mut self, kind: SyntaxKind, first: usize) {
        let (node, id) = self.cache.node(kind, &self.ids[first..], self.stack.drain(first..));
        self.ids.truncate(first);
        self.stack.push(node.into());
        self.ids.push(id);
    }

    #[inline]
    fn depth(&self) -> usize {
        self.stack.len()
    }
}
