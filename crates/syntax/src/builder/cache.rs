//! Interns short tokens and small nodes, in tables where a newcomer evicts what has its slot.

use rowan::{GreenNode, GreenToken, Language, TextRange};

use super::GreenElement;
use crate::{JavaLanguage, SyntaxKind};

const TOKEN_SLOTS: usize = 1 << 12;
const NODE_SLOTS: usize = 1 << 12;
const MAX_TOKEN_LEN: usize = 64;
const MAX_CHILDREN: usize = 3;

/// Names one cached element, for as long as the cache lives.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Id(u64);

impl Id {
    pub(super) const NONE: Id = Id(0);
}

/// A token's kind, length and first bytes, which for most tokens are all of them.
#[derive(Clone, Copy, PartialEq)]
struct TokenKey([u64; 2]);

impl TokenKey {
    const TEXT_LEN: usize = 14;

    #[inline]
    fn new(kind: SyntaxKind, source: &str, range: TextRange) -> TokenKey {
        let rest = &source.as_bytes()[range.start().into()..];
        // Reading past the token and masking is much faster than a copy of varying length.
        let padded = || std::array::from_fn(|at| rest.get(at).copied().unwrap_or(0));
        let bytes = u128::from_le_bytes(rest.first_chunk().copied().unwrap_or_else(padded));
        let len = usize::from(range.len());
        let text = bytes & ((1 << (8 * len.min(Self::TEXT_LEN))) - 1);
        // Every token kind fits a byte.
        let key = text << 16 | (len as u128) << 8 | u128::from(kind as u8);
        TokenKey([key as u64, (key >> 64) as u64])
    }
}

pub(super) struct Cache {
    tokens: Box<[Option<(TokenKey, GreenToken, Id)>]>,
    nodes: Box<[Option<(NodeKey, GreenNode, Id)>]>,
    last_id: u64,
}

type NodeKey = (SyntaxKind, [Id; MAX_CHILDREN]);

impl Cache {
    pub(super) fn new() -> Cache {
        Cache {
            tokens: vec![None; TOKEN_SLOTS].into(),
            nodes: vec![None; NODE_SLOTS].into(),
            last_id: 0,
        }
    }

    #[inline]
    pub(super) fn token(
        &mut self,
        kind: SyntaxKind,
        source: &str,
        range: TextRange,
    ) -> (GreenToken, Id) {
        let len = usize::from(range.len());
        if len > MAX_TOKEN_LEN {
            return (new_token(kind, &source[range]), Id::NONE);
        }
        let key = TokenKey::new(kind, source, range);
        match &mut self.tokens[slot(mix(mix(0, key.0[0]), key.0[1]), TOKEN_SLOTS)] {
            Some((cached, token, id))
                if *cached == key
                    && (len <= TokenKey::TEXT_LEN || token.text() == &source[range]) =>
            {
                (token.clone(), *id)
            }
            slot => {
                self.last_id += 1;
                let (_, token, id) =
                    slot.insert((key, new_token(kind, &source[range]), Id(self.last_id)));
                (token.clone(), *id)
            }
        }
    }

    #[inline]
    pub(super) fn node(
        &mut self,
        kind: SyntaxKind,
        ids: &[Id],
        children: impl ExactSizeIterator<Item = GreenElement>,
    ) -> (GreenNode, Id) {
        let raw_kind = JavaLanguage::kind_to_raw(kind);
        if ids.len() > MAX_CHILDREN || ids.contains(&Id::NONE) {
            return (GreenNode::new(raw_kind, children), Id::NONE);
        }
        let key = (kind, std::array::from_fn(|index| ids.get(index).copied().unwrap_or(Id::NONE)));
        let hash = key.1.iter().fold(kind as u64, |hash, id| mix(hash, id.0));
        match &mut self.nodes[slot(hash, NODE_SLOTS)] {
            Some((cached, node, id)) if *cached == key => (node.clone(), *id),
            slot => {
                self.last_id += 1;
                let (_, node, id) =
                    slot.insert((key, GreenNode::new(raw_kind, children), Id(self.last_id)));
                (node.clone(), *id)
            }
        }
    }
}

#[inline(never)]
fn new_token(kind: SyntaxKind, text: &str) -> GreenToken {
    GreenToken::new(JavaLanguage::kind_to_raw(kind), text)
}

#[inline]
fn mix(hash: u64, word: u64) -> u64 {
    (hash.rotate_left(26) ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15)
}

/// A multiplicative hash is best in its top bits.
#[inline]
fn slot(hash: u64, count: usize) -> usize {
    (hash >> (u64::BITS - count.ilog2())) as usize
}
