//! Interns short tokens and small nodes, in tables where a newcomer evicts what has its slot.

use std::ptr;

use rowan::{GreenNode, GreenToken, Language, NodeOrToken, TextRange, TextSize};

use super::GreenElement;
use crate::{JavaLanguage, SyntaxKind};

const TOKEN_SLOTS: usize = 1 << 11;
const NODE_SLOTS: usize = 1 << 10;
pub(super) const MAX_TOKEN_LEN: TextSize = TextSize::new(64);
pub(super) const MAX_CHILDREN: usize = 3;

/// How many bytes of a token are in its key. For most tokens, that is all of them.
const KEY_TEXT_LEN: usize = size_of::<u128>();

pub(super) struct Cache {
    tokens: Box<[Option<(Key, GreenToken)>; TOKEN_SLOTS]>,
    nodes: Box<[Option<(Key, GreenNode)>; NODE_SLOTS]>,
}

#[derive(Clone, Copy)]
struct Key([u64; 3]);

impl Key {
    #[inline(always)]
    fn of_token(kind: SyntaxKind, source: &str, range: TextRange) -> Key {
        const MASKS: [u128; KEY_TEXT_LEN + 1] = {
            let (mut masks, mut len) = ([0; _], 0);
            while len < KEY_TEXT_LEN {
                (masks[len + 1], len) = (masks[len] << 8 | 0xFF, len + 1);
            }
            masks
        };
        let rest = &source.as_bytes()[range.start().into()..];
        // Reading past the token and masking is much faster than a copy of varying length.
        let bytes = rest.first_chunk().copied().unwrap_or_else(|| padded(rest));
        let len = usize::from(range.len());
        let text = u128::from_le_bytes(bytes) & MASKS[len.min(KEY_TEXT_LEN)];
        Key([text as u64, (text >> 64) as u64, (len as u64) << 16 | kind as u64])
    }

    /// The addresses of the children, which the cached node keeps from being used again.
    #[inline(always)]
    fn of_node(children: &[GreenElement]) -> Key {
        let address = |child: &GreenElement| match child {
            NodeOrToken::Node(node) => ptr::from_ref(&**node).addr() as u64,
            NodeOrToken::Token(token) => ptr::from_ref(&**token).addr() as u64,
        };
        Key(std::array::from_fn(|index| children.get(index).map_or(0, address)))
    }

    /// A multiplicative hash, which is best in its top bits.
    #[inline(always)]
    fn slot(self, salt: u64, count: usize) -> usize {
        let [a, b, c] = self.0;
        let mixed = a ^ b.rotate_left(21) ^ c.rotate_left(38) ^ salt;
        (mixed.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (u64::BITS - count.ilog2())) as usize
    }

    /// Word by word: `==` would go through memory, and stall on the stores that made the key.
    #[inline(always)]
    fn is(self, other: Key) -> bool {
        (0..3).fold(0, |difference, word| difference | self.0[word] ^ other.0[word]) == 0
    }
}

impl Cache {
    pub(super) fn new() -> Cache {
        Cache { tokens: empty_slots(), nodes: empty_slots() }
    }

    #[inline(always)]
    pub(super) fn token(&mut self, kind: SyntaxKind, source: &str, range: TextRange) -> GreenToken {
        let key = Key::of_token(kind, source, range);
        let is_whole = usize::from(range.len()) <= KEY_TEXT_LEN;
        match &mut self.tokens[key.slot(0, TOKEN_SLOTS)] {
            Some((cached, token))
                if cached.is(key) && (is_whole || token.text() == &source[range]) =>
            {
                token.clone()
            }
            slot => replace(slot, key, new_token(kind, &source[range])),
        }
    }

    /// Takes the children off the stack, from `first` on.
    #[inline(always)]
    pub(super) fn node(
        &mut self,
        kind: SyntaxKind,
        stack: &mut Vec<GreenElement>,
        first: usize,
    ) -> GreenNode {
        let (key, raw_kind) = (Key::of_node(&stack[first..]), JavaLanguage::kind_to_raw(kind));
        match &mut self.nodes[key.slot(kind as u64, NODE_SLOTS)] {
            Some((cached, node)) if cached.is(key) && node.kind() == raw_kind => {
                stack.truncate(first);
                node.clone()
            }
            slot => replace(slot, key, GreenNode::new(raw_kind, stack.drain(first..))),
        }
    }
}

#[inline(never)]
pub(super) fn new_token(kind: SyntaxKind, text: &str) -> GreenToken {
    GreenToken::new(JavaLanguage::kind_to_raw(kind), text)
}

#[inline(never)]
fn replace<T: Clone>(slot: &mut Option<(Key, T)>, key: Key, element: T) -> T {
    slot.insert((key, element)).1.clone()
}

#[cold]
fn padded(bytes: &[u8]) -> [u8; KEY_TEXT_LEN] {
    std::array::from_fn(|at| bytes.get(at).copied().unwrap_or(0))
}

/// Built on the heap, since a table is a good part of a small stack.
fn empty_slots<T: Clone, const COUNT: usize>() -> Box<[Option<T>; COUNT]> {
    vec![None; COUNT].try_into().unwrap_or_else(|_| unreachable!("the length is `COUNT`"))
}
