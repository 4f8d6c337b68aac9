//! The fast path: whitespace, ASCII words and one-character tokens, which are nine tokens in ten.
//!
//! Lexing is bound by mispredicted branches, so bytes are tested a window at a time, in loops that
//! the compiler turns into vector instructions.

use super::keyword;
use crate::SyntaxKind;

const WINDOW_LEN: usize = size_of::<u128>();

type Window = [u8; WINDOW_LEN];

/// The token that each byte spells alone, or `Unknown`.
const SINGLES: [SyntaxKind; 256] = {
    let mut singles = [SyntaxKind::Unknown; 256];
    let mut kinds = SyntaxKind::ALL;
    while let [kind, rest @ ..] = kinds {
        kinds = rest;
        if let Some(text) = kind.text()
            && let [byte] = text.as_bytes()
        {
            singles[*byte as usize] = *kind;
        }
    }
    singles
};

const STARTS_LONGER_TOKEN: [bool; 256] = byte_set(b".:=!*/%^+-&|<");
const CONTINUES_OPERATOR: [bool; 256] = byte_set(b".:=*/+-&|<>\\0123456789");

/// The kind and length of the token that starts `rest`, if it is a plain one.
#[inline(always)]
pub(crate) fn token(rest: &[u8]) -> Option<(SyntaxKind, usize)> {
    let window @ [first, after_first @ ..]: &[u8; 1 + WINDOW_LEN] = rest.first_chunk()?;
    if !is_word_start(*first) {
        let [first, second] = [*first, after_first[0]].map(usize::from);
        let may_be_longer = STARTS_LONGER_TOKEN[first] & CONTINUES_OPERATOR[second];
        let kind = SINGLES[first];
        return (!may_be_longer & (kind != SyntaxKind::Unknown)).then_some((kind, 1));
    }
    let len = 1 + mask(after_first, |byte| !is_word_part(byte)).trailing_zeros() as usize / 8;
    let (kind, len) = if len >= WINDOW_LEN {
        (SyntaxKind::Identifier, run_len(rest, is_word_part))
    } else {
        let word = u128::from_le_bytes(*window.first_chunk()?) & ((1 << (8 * len)) - 1);
        (keyword::kind_of_packed(word), len)
    };
    // An escape, a letter outside ASCII or an ignorable character would be part of the word.
    let next = *rest.get(len)?;
    let is_whole = (matches!(next, b' '..=b'~') & (next != b'\\')) | is_whitespace(next);
    is_whole.then_some((kind, len))
}

/// The length of the whitespace that starts `rest`.
#[inline(always)]
pub(crate) fn whitespace_len(rest: &[u8]) -> usize {
    let Some(&[first, second]) = rest.first_chunk() else { return run_len(rest, is_whitespace) };
    let has_space = first == b' ';
    let next = std::hint::select_unpredictable(has_space, second, first);
    if next > b' ' { has_space.into() } else { run_len(rest, is_whitespace) }
}

#[inline(always)]
pub(crate) fn run_len(bytes: &[u8], is_in_run: impl Fn(u8) -> bool) -> usize {
    let (windows, tail) = bytes.as_chunks();
    for (index, window) in windows.iter().enumerate() {
        let others = mask(window, |byte| !is_in_run(byte));
        if others != 0 {
            return index * WINDOW_LEN + others.trailing_zeros() as usize / 8;
        }
    }
    bytes.len() - tail.len() + tail.iter().take_while(|byte| is_in_run(**byte)).count()
}

/// All ones in each byte that passes `test`.
#[inline(always)]
fn mask(window: &Window, test: impl Fn(u8) -> bool) -> u128 {
    let mut mask = [0; WINDOW_LEN];
    for (flag, byte) in mask.iter_mut().zip(window) {
        *flag = if test(*byte) { u8::MAX } else { 0 };
    }
    u128::from_le_bytes(mask)
}

#[inline(always)]
fn is_whitespace(byte: u8) -> bool {
    (byte == b' ') | (byte == b'\n') | (byte == b'\t') | (byte == b'\r') | (byte == 0x0C)
}

#[inline(always)]
fn is_word_start(byte: u8) -> bool {
    ((byte | 0x20).wrapping_sub(b'a') < 26) | (byte == b'_') | (byte == b'$')
}

#[inline(always)]
pub(super) fn is_word_part(byte: u8) -> bool {
    is_word_start(byte) | (byte.wrapping_sub(b'0') < 10)
}

const fn byte_set(mut bytes: &[u8]) -> [bool; 256] {
    let mut set = [false; 256];
    while let [byte, rest @ ..] = bytes {
        (set[*byte as usize], bytes) = (true, rest);
    }
    set
}
