//! Interns short tokens and small nodes, in tables where a newcomer evicts what has its slot.

use std::ptr;

use rowan::{GreenNode, GreenToken, Language, NodeOrToken, TextRange, TextSize};

use super::GreenElement;
use crate::{JavaLanguage, SyntaxKind};

const TOKEN_SLOTS: usize = 1 << 12;
const NODE_SLOTS: usize = 1 << 12;
pub(super) const MAX_TOKEN_LEN: TextSize = TextSize::new(64);
pub(super) const MAX_CHILDREN: usize = 3;

pub(super) struct Cache {
    tokens: Box<[Option<(TokenKey, GreenToken)>; TOKEN_SLOTS]>,
    nodes: Box<[Option<(NodeKey, GreenNode)>; NODE_SLOTS]>,
}

/// A token's first bytes, which for most tokens are all of them, and then its kind and length.
#[derive(Clone, Copy, PartialEq)]
struct TokenKey([u64; 3]);

/// A kind, and the addresses of the children. The cached node keeps those from being used again.
#[derive(Clone, Copy, PartialEq)]
struct NodeKey(SyntaxKind, [usize; MAX_CHILDREN]);

impl TokenKey {
    const TEXT_LEN: usize = size_of::<u128>();

    /// For each length, the bits of that many bytes.
    const MASKS: [u128; Self::TEXT_LEN + 1] = {
        let (mut masks, mut len) = ([0; _], 0);
        while len < Self::TEXT_LEN {
            (masks[len + 1], len) = (masks[len] << 8 | 0xFF, len + 1);
        }
        masks
    };

    #[inline]
    fn new(kind: SyntaxKind, source: &str, range: TextRange) -> TokenKey {
        let rest = &source.as_bytes()[range.start().into()..];
        // Reading past the token and masking is much faster than a copy of varying length.
        let padded = || std::array::from_fn(|at| rest.get(at).copied().unwrap_or(0));
        let bytes = u128::from_le_bytes(rest.first_chunk().copied().unwrap_or_else(padded));
        let len = usize::from(range.len());
        let text = bytes & Self::MASKS[len.min(Self::TEXT_LEN)];
        TokenKey([text as u64, (text >> 64) as u64, (len as u64) << 16 | kind as u64])
    }
}

impl Cache {
    pub(super) fn new() -> Cache {
        Cache { tokens: empty_slots(), nodes: empty_slots() }
    }

    #[inline]
    pub(super) fn token(&mut self, kind: SyntaxKind, source: &str, range: TextRange) -> GreenToken {
        let key = TokenKey::new(kind, source, range);
        let is_whole = usize::from(range.len()) <= TokenKey::TEXT_LEN;
        match &mut self.tokens[slot(key.0, TOKEN_SLOTS)] {
            Some((cached, token))
                if *cached == key && (is_whole || token.text() == &source[range]) =>
            {
                token.clone()
            }
            slot => slot.insert((key, new_token(kind, &source[range]))).1.clone(),
        }
    }

    /// Takes the children off the stack, from `first` on.
    #[inline]
    pub(super) fn node(
        &mut self,
        kind: SyntaxKind,
        stack: &mut Vec<GreenElement>,
        first: usize,
    ) -> GreenNode {
        let addresses = std::array::from_fn(|index| stack.get(first + index).map_or(0, address));
        let key = NodeKey(kind, addresses);
        match &mut self.nodes[slot(addresses.map(|it| it as u64 ^ kind as u64), NODE_SLOTS)] {
            Some((cached, node)) if *cached == key => {
                stack.truncate(first);
                node.clone()
            }
            slot => {
                let node = GreenNode::new(JavaLanguage::kind_to_raw(kind), stack.drain(first..));
                slot.insert((key, node)).1.clone()
            }
        }
    }
}

#[inline(never)]
pub(super) fn new_token(kind: SyntaxKind, text: &str) -> GreenToken {
    GreenToken::new(JavaLanguage::kind_to_raw(kind), text)
}

/// Built on the heap, since a table is a good part of a small stack.
fn empty_slots<T: Clone, const COUNT: usize>() -> Box<[Option<T>; COUNT]> {
    vec![None; COUNT].try_into().unwrap_or_else(|_| unreachable!("the length is `COUNT`"))
}

#[inline]
fn address(element: &GreenElement) -> usize {
    match element {
        NodeOrToken::Node(node) => ptr::from_ref(&**node).addr(),
        NodeOrToken::Token(token) => ptr::from_ref(&**token).addr(),
    }
}

/// A multiplicative hash, which is best in its top bits.
#[inline]
fn slot([a, b, c]: [u64; 3], count: usize) -> usize {
    let hash = (a ^ b.rotate_left(21) ^ c.rotate_left(38)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (hash >> (u64::BITS - count.ilog2())) as usize
}
