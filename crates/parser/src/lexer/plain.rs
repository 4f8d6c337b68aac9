//! The fast path: whitespace, ASCII words and one-character tokens, which are nine tokens in ten.
//!
//! Lexing is bound by mispredicted branches, so runs of bytes are tested a window at a time.

use wide::u8x16;

use super::keyword;
use crate::SyntaxKind;

const WINDOW_LEN: usize = size_of::<u8x16>();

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

const STARTS_WORD: [bool; 256] = byte_set(b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_");
const IS_WHITESPACE: [bool; 256] = byte_set(b" \t\r\n\x0C");
const ENDS_WORD: [bool; 256] = byte_set(b" \t\r\n(){}[];,.@=><!~?:+-*/&|^%");
const STARTS_LONGER_TOKEN: [bool; 256] = byte_set(b".:=!*/%^+-&|<");
const CONTINUES_OPERATOR: [bool; 256] = byte_set(b".:=*/+-&|<>\\0123456789");

/// The kind and length of the token that starts `rest`, if it is a plain one.
#[inline(always)]
pub(crate) fn token(rest: &[u8]) -> Option<(SyntaxKind, usize)> {
    let bytes = rest.first_chunk::<WINDOW_LEN>()?;
    let (first, second) = (usize::from(bytes[0]), usize::from(bytes[1]));
    if !STARTS_WORD[first] {
        let may_be_longer = STARTS_LONGER_TOKEN[first] & CONTINUES_OPERATOR[second];
        let kind = SINGLES[first];
        return (!may_be_longer & (kind != SyntaxKind::Unknown)).then_some((kind, 1));
    }
    let len = leading(in_word((*bytes).into()));
    let (kind, len) = if len == WINDOW_LEN {
        (SyntaxKind::Identifier, run_len(rest, in_word))
    } else {
        (keyword::kind_of_packed(u128::from_le_bytes(*bytes) & ((1 << (8 * len)) - 1)), len)
    };
    // An escape, a letter outside ASCII or an ignorable character would be part of the word.
    ENDS_WORD[usize::from(*rest.get(len)?)].then_some((kind, len))
}

/// The length of the whitespace that starts `rest`.
#[inline(always)]
pub(crate) fn whitespace_len(rest: &[u8]) -> usize {
    let mut len = usize::from(rest.first() == Some(&b' '));
    while rest.get(len).is_some_and(|byte| IS_WHITESPACE[usize::from(*byte)]) {
        len += 1 + spaces_len(&rest[len + 1..]);
    }
    len
}

#[inline(always)]
pub(crate) fn spaces_len(rest: &[u8]) -> usize {
    run_len(rest, |window| window.simd_eq(u8x16::splat(b' ')))
}

/// Like `memrchr2`, whose call costs more than the search of a line.
#[inline(always)]
pub(crate) fn last_line_end(bytes: &[u8]) -> Option<usize> {
    let (head, windows) = bytes.as_rchunks::<WINDOW_LEN>();
    for (index, window) in windows.iter().enumerate().rev() {
        let window = u8x16::from(*window);
        let ends = window.simd_eq(u8x16::splat(b'\n')) | window.simd_eq(u8x16::splat(b'\r'));
        if let Some(last) = ends.to_bitmask().checked_ilog2() {
            return Some(head.len() + index * WINDOW_LEN + last as usize);
        }
    }
    head.iter().rposition(|byte| matches!(byte, b'\n' | b'\r'))
}

/// How many bytes at the start pass `test`, which a NUL must fail.
#[inline(always)]
fn run_len(bytes: &[u8], test: impl Fn(u8x16) -> u8x16) -> usize {
    let mut len = 0;
    loop {
        let window = bytes[len..].first_chunk().copied().unwrap_or_else(|| padded(&bytes[len..]));
        match leading(test(window.into())) {
            WINDOW_LEN => len += WINDOW_LEN,
            passed => return len + passed,
        }
    }
}

#[inline(always)]
fn leading(passed: u8x16) -> usize {
    passed.to_bitmask().trailing_ones() as usize
}

#[cold]
fn padded(bytes: &[u8]) -> [u8; WINDOW_LEN] {
    std::array::from_fn(|at| bytes.get(at).copied().unwrap_or(0))
}

/// ASCII letters, digits and `_`.
#[inline(always)]
fn in_word(window: u8x16) -> u8x16 {
    let within = |bytes: u8x16, low: u8, high: u8| {
        let above_low = bytes - u8x16::splat(low);
        above_low.min(u8x16::splat(high - low)).simd_eq(above_low)
    };
    within(window | u8x16::splat(0x20), b'a', b'z')
        | within(window, b'0', b'9')
        | window.simd_eq(u8x16::splat(b'_'))
}

const fn byte_set(mut bytes: &[u8]) -> [bool; 256] {
    let mut set = [false; 256];
    while let [byte, rest @ ..] = bytes {
        (set[*byte as usize], bytes) = (true, rest);
    }
    set
}
