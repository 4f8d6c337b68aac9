//! Finds an edit from two texts.

use memchr::memmem;

use super::{TextEdit, range};

/// How many equal bytes show that the texts agree again after a change.
const ANCHOR_LEN: usize = 64;

/// Bytes are compared in blocks, which compiles to `memcmp`.
const BLOCK_LEN: usize = 256;

impl TextEdit {
    /// An edit that turns `old` into `new`, in time linear in their length.
    ///
    /// Changes far apart become separate replacements, so that a reparse keeps what lies between
    /// them. The edit is small, but not always the smallest.
    pub fn between(old: &str, new: &str) -> TextEdit {
        let mut edit = TextEdit::default();
        let mut start = common_prefix(old, new);
        let (old, mut new) = without_common_suffix(&old[start..], &new[start..]);
        let end = start + old.len();
        let mut old = old;
        while start < end || !new.is_empty() {
            let (old_len, new_len) = next_agreement(old, new).unwrap_or((old.len(), new.len()));
            let (removed, inserted) = without_common_suffix(&old[..old_len], &new[..new_len]);
            edit.push(range(start, start + removed.len()), inserted.to_owned());
            let equal = common_prefix(&old[old_len..], &new[new_len..]);
            start += old_len + equal;
            (old, new) = (&old[old_len + equal..], &new[new_len + equal..]);
        }
        edit
    }
}

/// Offsets at which both texts go on alike. The search widens by doubling, so that its cost
/// follows the size of the change.
fn next_agreement(old: &str, new: &str) -> Option<(usize, usize)> {
    let mut distance = ANCHOR_LEN / 4;
    while distance < old.len().max(new.len()) {
        let found = find_anchor(old, distance, new)
            .map(|new_at| (old.ceil_char_boundary(distance), new_at))
            .or_else(|| Some((find_anchor(new, distance, old)?, new.ceil_char_boundary(distance))));
        if found.is_some() {
            return found;
        }
        distance *= 2;
    }
    None
}

/// Where the bytes at `distance` in `source` occur near the start of `target`.
fn find_anchor(source: &str, distance: usize, target: &str) -> Option<usize> {
    let anchor = source.as_bytes()[source.ceil_char_boundary(distance)..].get(..ANCHOR_LEN)?;
    memmem::find(&target.as_bytes()[..target.len().min(2 * distance + ANCHOR_LEN)], anchor)
}

fn common_prefix(a: &str, b: &str) -> usize {
    let blocks = a.as_bytes().chunks_exact(BLOCK_LEN).zip(b.as_bytes().chunks_exact(BLOCK_LEN));
    let skipped = BLOCK_LEN * blocks.take_while(|(a, b)| a == b).count();
    let rest = a.as_bytes()[skipped..].iter().zip(&b.as_bytes()[skipped..]);
    a.floor_char_boundary(skipped + rest.take_while(|(a, b)| a == b).count())
}

fn without_common_suffix<'a, 'b>(a: &'a str, b: &'b str) -> (&'a str, &'b str) {
    let blocks = a.as_bytes().rchunks_exact(BLOCK_LEN).zip(b.as_bytes().rchunks_exact(BLOCK_LEN));
    let skipped = BLOCK_LEN * blocks.take_while(|(a, b)| a == b).count();
    let rest = a.bytes().rev().skip(skipped).zip(b.bytes().rev().skip(skipped));
    let equal = skipped + rest.take_while(|(a, b)| a == b).count();
    let equal = a.len() - a.ceil_char_boundary(a.len() - equal);
    (&a[..a.len() - equal], &b[..b.len() - equal])
}
