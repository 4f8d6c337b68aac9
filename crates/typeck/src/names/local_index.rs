//! Finds a local variable by its name, in logarithmic time however many are in scope.

use nova_java_hir::Name;

use super::Local;
use crate::Env;

/// A persistent search tree, in which each level takes two more bits of a name's hash.
#[derive(Clone, Copy, Default)]
pub(super) struct LocalIndex<'a>(Option<&'a Node<'a>>);

#[derive(Clone, Copy)]
struct Node<'a> {
    local: Local<'a>,
    children: [LocalIndex<'a>; 4],
}

impl<'a> LocalIndex<'a> {
    #[inline]
    pub(super) fn find(mut self, name: Name) -> Option<Local<'a>> {
        let mut bits = name.stable_hash();
        while let Some(node) = self.0 {
            if node.local.name() == name {
                return Some(node.local);
            }
            (self, bits) = (node.children[bits as usize % 4], bits.rotate_right(2));
        }
        None
    }

    /// A copy with one more variable, which takes the place of any that has its name.
    pub(super) fn with(self, env: &'a Env<'a>, local: Local<'a>) -> LocalIndex<'a> {
        let (mut path, mut rest) = (smallvec::SmallVec::<[_; 8]>::new(), self);
        let mut bits = local.name().stable_hash();
        while let Some(node) = rest.0.filter(|it| it.local.name() != local.name()) {
            path.push((node, bits as usize % 4));
            (rest, bits) = (node.children[bits as usize % 4], bits.rotate_right(2));
        }
        let children = rest.0.map(|it| it.children).unwrap_or_default();
        let leaf = LocalIndex(Some(env.alloc(Node { local, children })));
        path.into_iter().rev().fold(leaf, |child, (&(mut node), slot)| {
            node.children[slot] = child;
            LocalIndex(Some(env.alloc(node)))
        })
    }
}
