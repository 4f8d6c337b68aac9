//! Interns short tokens and small nodes, in tables where a newcomer evicts what has its slot.

use rowan::{GreenNode, GreenToken, Language, TextRange};

use super::GreenElement;
use crate::{JavaLanguage, SyntaxKind};

const TOKEN_SLOT_BITS: u32 = 12;
const NODE_SLOT_BITS: u32 = 12;
const MAX_TOKEN_LEN: usize = 48;
const MAX_CHILDREN: usize = 3;

/// Names one cached element, for as long as the cache lives.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Id(u64);

impl Id {
    pub(super) const NONE: Id = Id(0);
}

pub(super) struct Cache {
    tokens: Vec<Option<(GreenToken, Id)>>,
    nodes: Vec<Option<(GreenNode, Id, [Id; MAX_CHILDREN])>>,
    last_id: u64,
}

impl Cache {
    pub(super) fn new() -> Cache {
        Cache {
            tokens: vec![None; 1 << TOKEN_SLOT_BITS],
            nodes: vec![None; 1 << NODE_SLOT_BITS],
            last_id: 0,
        }
    }

    #[inline]
    pub(super) fn token(
        &mut self,
        kind: SyntaxKind,
        text: &str,
        range: TextRange,
    ) -> (GreenToken, Id) {
        let (kind, text) = (JavaLanguage::kind_to_raw(kind), &text[range]);
        if text.len() > MAX_TOKEN_LEN {
            return (GreenToken::new(kind, text), Id::NONE);
        }
        let hash = text.bytes().fold(u64::from(kind.0), |hash, byte| mix(hash, byte.into()));
        match &mut self.tokens[(hash >> (64 - TOKEN_SLOT_BITS)) as usize] {
            Some((token, id)) if token.kind() == kind && token.text() == text => {
                (token.clone(), *id)
            }
            slot => {
                self.last_id += 1;
                slot.insert((GreenToken::new(kind, text), Id(self.last_id))).clone()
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
        let kind = JavaLanguage::kind_to_raw(kind);
        if ids.len() > MAX_CHILDREN || ids.contains(&Id::NONE) {
            return (GreenNode::new(kind, children), Id::NONE);
        }
        let key = std::array::from_fn(|index| ids.get(index).copied().unwrap_or(Id::NONE));
        let hash = ids.iter().fold(u64::from(kind.0), |hash, id| mix(hash, id.0));
        match &mut self.nodes[(hash >> (64 - NODE_SLOT_BITS)) as usize] {
            Some((node, id, cached)) if node.kind() == kind && *cached == key => {
                (node.clone(), *id)
            }
            slot => {
                self.last_id += 1;
                let (node, id, _) =
                    slot.insert((GreenNode::new(kind, children), Id(self.last_id), key));
                (node.clone(), *id)
            }
        }
    }
}

#[inline]
fn mix(hash: u64, word: u64) -> u64 {
    (hash.rotate_left(26) ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15)
}
