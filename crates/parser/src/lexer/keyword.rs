//! Tells keywords from other words, through a perfect hash that is found while compiling.
//!
//! A word is packed into an integer, first byte lowest, so that one comparison settles it.

use crate::SyntaxKind::{self, Identifier};

const SLOT_BITS: u32 = 9;

struct Table {
    multiplier: u64,
    slots: [SyntaxKind; 1 << SLOT_BITS],
    /// By kind.
    spellings: [u128; SyntaxKind::TOKEN_COUNT],
}

static TABLE: Table = {
    let mut multiplier = 0x9E37_79B9_7F4A_7C15_u64;
    loop {
        if let Some(table) = Table::without_collisions(multiplier) {
            break table;
        }
        multiplier = multiplier.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(2);
    }
};

impl Table {
    const fn without_collisions(multiplier: u64) -> Option<Table> {
        let (slots, spellings) = ([Identifier; _], [0; _]);
        let mut table = Table { multiplier, slots, spellings };
        let mut kinds = SyntaxKind::ALL;
        while let [kind, rest @ ..] = kinds {
            kinds = rest;
            if let Some(text) = kind.text()
                && (kind.is_reserved_keyword() || kind.is_contextual_keyword())
            {
                let word = pack(text.as_bytes()).expect("a keyword is short");
                let slot = table.slot(word);
                if !matches!(table.slots[slot], Identifier) {
                    return None;
                }
                (table.slots[slot], table.spellings[*kind as usize]) = (*kind, word);
            }
        }
        Some(table)
    }

    #[inline(always)]
    const fn slot(&self, word: u128) -> usize {
        ((word as u64).wrapping_mul(self.multiplier) >> (u64::BITS - SLOT_BITS)) as usize
    }
}

const fn pack(word: &[u8]) -> Option<u128> {
    let mut bytes = [0; _];
    let Some((start, _)) = bytes.split_at_mut_checked(word.len()) else { return None };
    start.copy_from_slice(word);
    Some(u128::from_le_bytes(bytes))
}

/// The keyword that a word spells, or else `Identifier`.
pub(super) fn kind(word: &str) -> SyntaxKind {
    pack(word.as_bytes()).map_or(Identifier, kind_of_packed)
}

#[inline(always)]
pub(super) fn kind_of_packed(word: u128) -> SyntaxKind {
    let kind = TABLE.slots[TABLE.slot(word)];
    std::hint::select_unpredictable(TABLE.spellings[kind as usize] == word, kind, Identifier)
}
