//! Builds green trees. rowan's own builder cannot take a node from an old tree.

mod cache;

use std::cell::Cell;

use nova_java_parser::TreeSink;
use rowan::{GreenNode, GreenToken, Language, NodeOrToken, TextRange};

use self::cache::Cache;
use crate::old_tree::Cursor;
use crate::{JavaLanguage, SyntaxKind, SyntaxToken};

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
    /// The elements from here on came from the cache, so a node of only those may be there too.
    first_cached: usize,
}

/// Runs a parse of `text`, and returns the tree that it built with its own result.
pub(crate) fn build<R>(
    text: &str,
    old: Option<&Cursor>,
    parse: impl FnOnce(&mut Builder<'_>) -> R,
) -> (GreenNode, R) {
    let cache = CACHE.try_with(Cell::take).ok().flatten().unwrap_or_else(Cache::new);
    let mut builder = Builder { text, old, cache, stack: Vec::new(), first_cached: 0 };
    let result = parse(&mut builder);
    _ = CACHE.try_with(|slot| slot.set(Some(builder.cache)));
    let root = builder.stack.pop().and_then(NodeOrToken::into_node);
    (root.expect("a parse ends with its root"), result)
}

/// The tree of `token` with another spelling for it.
///
/// rowan's `replace_with` does the same, but makes a call for each sibling on the way up, which
/// takes half as long again in a large class.
pub(crate) fn respell(token: &SyntaxToken, text: &str) -> GreenNode {
    let new = GreenElement::from(GreenToken::new(token.green().kind(), text));
    let (_, root) = token.parent_ancestors().fold((token.index(), new), |(index, new), parent| {
        let (green, mut new) = (parent.green(), Some(new));
        let children = green.children().enumerate().map(
            #[inline(always)]
            |(at, old)| new.take_if(|_| at == index).unwrap_or_else(|| old.to_owned()),
        );
        (parent.index(), GreenNode::new(green.kind(), children).into())
    });
    root.into_node().expect("a token has a parent")
}

impl TreeSink for Builder<'_> {
    #[inline(always)]
    fn token(&mut self, kind: SyntaxKind, range: TextRange) {
        if range.len() > cache::MAX_TOKEN_LEN || kind == SyntaxKind::LineComment {
            self.stack.push(cache::new_token(kind, &self.text[range]).into());
            self.first_cached = self.stack.len();
        } else {
            self.stack.push(self.cache.token(kind, self.text, range).into());
        }
    }

    fn reused(&mut self, old_range: TextRange) {
        let run = self.old.and_then(|old| old.siblings_in(old_range));
        let (parent, indices) = run.expect("the parser reuses only what the old tree showed it");
        let mut siblings = parent.green().children();
        // The rest of the old node is likely to follow.
        self.stack.reserve(siblings.len() - indices.start);
        if let Some(before) = indices.start.checked_sub(1) {
            siblings.nth(before);
        }
        for sibling in siblings.take(indices.len()) {
            self.stack.push(sibling.to_owned());
        }
        self.first_cached = self.stack.len();
    }

    #[inline(always)]
    fn node(&mut self, kind: SyntaxKind, first: usize) {
        let node = if first >= self.first_cached && self.stack.len() - first <= cache::MAX_CHILDREN
        {
            self.cache.node(kind, &mut self.stack, first)
        } else {
            self.first_cached = first + 1;
            GreenNode::new(JavaLanguage::kind_to_raw(kind), self.stack.drain(first..))
        };
        self.stack.push(node.into());
    }

    #[inline]
    fn depth(&self) -> usize {
        self.stack.len()
    }
}
