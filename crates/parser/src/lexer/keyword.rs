//! Tells keywords from other words, through a perfect hash that is found while compiling.

use crate::SyntaxKind;

const SLOT_BITS: u32 = 9;

struct Table {
    multiplier: u64,
    slots: [(&'static [u8], SyntaxKind); 1 << SLOT_BITS],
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
        let empty: (&[u8], _) = (b"", SyntaxKind::Identifier);
        let mut table = Table { multiplier, slots: [empty; 1 << SLOT_BITS] };
        let mut kinds = SyntaxKind::ALL;
        while let [kind, rest @ ..] = kinds {
            kinds = rest;
            if let Some(text) = kind.text()
                && (kind.is_reserved_keyword() || kind.is_contextual_keyword())
            {
                let slot = table.slot(text.as_bytes());
                if !table.slots[slot].0.is_empty() {
                    return None;
                }
                table.slots[slot] = (text.as_bytes(), *kind);
            }
        }
        Some(table)
    }

    #[inline(always)]
    const fn slot(&self, word: &[u8]) -> usize {
        let len = word.len();
        let key = [word[0], word[len / 2], word[len - 1], len as u8];
        ((u32::from_le_bytes(key) as u64).wrapping_mul(self.multiplier) >> (64 - SLOT_BITS))
            as usize
    }
}

/// The keyword that a word of at least one byte spells, or else `Identifier`.
#[inline(always)]
pub(super) fn kind(word: &[u8]) -> SyntaxKind {
    let (keyword, kind) = TABLE.slots[TABLE.slot(word)];
    if keyword == word { kind } else { SyntaxKind::Identifier }
}
