//! The fast path: whitespace, ASCII words and one-character tokens, which are nine tokens in ten.
//!
//! Lexing is bound by mispredicted branches, so sixteen bytes are tested at once, as one integer.

use super::keyword;
use crate::SyntaxKind;

/// Bytes of the text, the first one lowest.
type Window = u128;

const WINDOW_LEN: usize = size_of::<Window>();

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
    let window = Window::from_le_bytes(*bytes);
    let others = not_in_word(window);
    let (kind, len) = if others == 0 {
        (SyntaxKind::Identifier, run_len(rest, not_in_word))
    } else {
        let word = window & (others ^ (others - 1)) >> 8;
        (keyword::kind_of_packed(word), others.trailing_zeros() as usize / 8)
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
    run_len(rest, |window| window ^ each(b' '))
}

/// How many bytes come before the first in which `others` sets a bit. It must do so for a NUL.
#[inline(always)]
fn run_len(bytes: &[u8], others: impl Fn(Window) -> Window) -> usize {
    let mut len = 0;
    loop {
        let window = bytes[len..].first_chunk().copied().unwrap_or_else(|| padded(&bytes[len..]));
        match others(Window::from_le_bytes(window)) {
            0 => len += WINDOW_LEN,
            others => return len + others.trailing_zeros() as usize / 8,
        }
    }
}

#[cold]
fn padded(bytes: &[u8]) -> [u8; WINDOW_LEN] {
    std::array::from_fn(|at| bytes.get(at).copied().unwrap_or(0))
}

/// The top bit of each byte that is no ASCII letter, digit or `_`.
#[inline(always)]
fn not_in_word(window: Window) -> Window {
    let within = |ascii: Window, low: u8, high: u8| {
        (ascii + each(0x80 - low)) & !(ascii + each(0x7F - high))
    };
    let ascii = window & each(0x7F);
    let is_letter = within(ascii | each(0x20), b'a', b'z');
    let is_in_word = is_letter | within(ascii, b'0', b'9') | within(ascii, b'_', b'_');
    (window | !is_in_word) & each(0x80)
}

#[inline(always)]
const fn each(byte: u8) -> Window {
    Window::MAX / 0xFF * byte as Window
}

const fn byte_set(mut bytes: &[u8]) -> [bool; 256] {
    let mut set = [false; 256];
    while let [byte, rest @ ..] = bytes {
        (set[*byte as usize], bytes) = (true, rest);
    }
    set
}
