//! Modified UTF-8 (JVMS 4.4.7), in which each UTF-16 unit is encoded on its own.

use crate::Text;
use crate::error::{Problem, Result};

const MALFORMED: Problem = Problem::Corrupt("a string is not valid modified UTF-8");

/// Nearly every name is plain UTF-8 too, and is borrowed.
pub(super) fn decode_name(bytes: &[u8]) -> Result<Text<'_>> {
    match str::from_utf8(bytes) {
        Ok(text) => Ok(Text::Borrowed(text)),
        Err(_) => Ok(Text::Owned(String::from_utf16_lossy(&decode_string(bytes)?))),
    }
}

pub(super) fn decode_string(mut bytes: &[u8]) -> Result<Vec<u16>> {
    let low_bits = |byte: u8, count: u8| u16::from(byte & ((1 << count) - 1));
    let mut units = Vec::with_capacity(bytes.len());
    loop {
        let (unit, length) = match *bytes {
            [] => return Ok(units),
            [a @ ..0x80, ..] => (a.into(), 1),
            [a @ 0xC0..0xE0, b @ 0x80..0xC0, ..] => (low_bits(a, 5) << 6 | low_bits(b, 6), 2),
            [a @ 0xE0..0xF0, b @ 0x80..0xC0, c @ 0x80..0xC0, ..] => {
                (low_bits(a, 4) << 12 | low_bits(b, 6) << 6 | low_bits(c, 6), 3)
            }
            _ => return Err(MALFORMED),
        };
        units.push(unit);
        bytes = &bytes[length..];
    }
}
