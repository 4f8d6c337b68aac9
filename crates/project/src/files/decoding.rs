//! From bytes to text, for files as people save them.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::Cause;
use crate::Charset;

/// U+FEFF, with which some editors start a file.
pub const BYTE_ORDER_MARK: char = '\u{feff}';

/// How many bytes at the start of a file tell whether it is UTF-16 or binary.
const SAMPLE_SIZE: usize = 4096;

/// A way of saving a file that Nova can read, and plain `javac` cannot.
#[derive(Clone, Copy, Debug)]
pub enum Irregularity {
    /// UTF-8 with a byte-order mark. It stays in the text, so that offsets are those of the file.
    ByteOrderMark,
    /// A `#!` line in a file whose name ends in `.java`.
    Shebang,
    /// UTF-16 that nobody asked for.
    Utf16(Charset),
    /// Not UTF-8 from `offset` on, and so taken for Windows-1252.
    Guessed {
        /// In the text.
        offset: usize,
    },
    /// Bytes that mean nothing in `encoding`. The first of them became U+FFFD at `offset`.
    Malformed {
        /// The one that the file was read in.
        encoding: Charset,
        /// In the text.
        offset: usize,
    },
}

/// A byte-order mark decides the encoding, or else `requested`, or else the look of the bytes.
pub(crate) fn decode(
    bytes: Vec<u8>,
    requested: Option<Charset>,
) -> Result<(String, Option<Irregularity>), Cause> {
    let utf8 = Charset::web(UTF_8);
    if let [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] = bytes[..] {
        return Err(Cause::Utf32);
    }
    if let Some((marked, mark_length)) = Encoding::for_bom(&bytes) {
        let marked = Charset::web(marked);
        return Ok(if marked == utf8 {
            decode_as(utf8, &bytes, Some(Irregularity::ByteOrderMark))
        } else {
            let is_expected = requested.is_some_and(is_utf16);
            let irregularity = (!is_expected).then_some(Irregularity::Utf16(marked));
            decode_as(marked, &bytes[mark_length..], irregularity)
        });
    }
    if let Some(encoding) = requested.filter(|&encoding| is_utf16(encoding)) {
        // The name "UTF-16" leaves the byte order open.
        return Ok(decode_as(utf16_by_zeros(&bytes).unwrap_or(encoding), &bytes, None));
    }
    if sample(&bytes).contains(&0) {
        if let Some(encoding) = utf16_by_zeros(&bytes) {
            return Ok(decode_as(encoding, &bytes, Some(Irregularity::Utf16(encoding))));
        }
        if is_binary(&bytes) {
            return Err(Cause::Binary);
        }
    }
    if let Some(encoding) = requested {
        return Ok(decode_as(encoding, &bytes, None));
    }
    Ok(match String::from_utf8(bytes) {
        Ok(text) => (text, None),
        Err(error) if is_mostly_utf8(error.as_bytes()) => decode_as(utf8, error.as_bytes(), None),
        Err(error) => {
            let offset = Encoding::ascii_valid_up_to(error.as_bytes());
            decode_as(
                Charset::web(WINDOWS_1252),
                error.as_bytes(),
                Some(Irregularity::Guessed { offset }),
            )
        }
    })
}

/// Malformed bytes matter more than any other `irregularity`, and take its place.
fn decode_as(
    encoding: Charset,
    bytes: &[u8],
    irregularity: Option<Irregularity>,
) -> (String, Option<Irregularity>) {
    let (text, malformed) = encoding.decode(bytes);
    (text, malformed.map(|offset| Irregularity::Malformed { encoding, offset }).or(irregularity))
}

fn is_utf16(encoding: Charset) -> bool {
    [UTF_16LE, UTF_16BE].map(Charset::web).contains(&encoding)
}

fn sample(bytes: &[u8]) -> &[u8] {
    &bytes[..bytes.len().min(SAMPLE_SIZE)]
}

/// Java is mostly ASCII, which in UTF-16 has a zero in every other byte.
fn utf16_by_zeros(bytes: &[u8]) -> Option<Charset> {
    let (units, _) = sample(bytes).as_chunks::<2>();
    let is_likely = |read: fn([u8; 2]) -> u16| {
        let count = |wanted: fn(u16) -> bool| units.iter().filter(|&&u| wanted(read(u))).count();
        count(|unit| unit == 0) == 0 && count(|unit| (9..0x7f).contains(&unit)) > units.len() / 3
    };
    match (is_likely(u16::from_le_bytes), is_likely(u16::from_be_bytes)) {
        (true, false) => Some(Charset::web(UTF_16LE)),
        (false, true) => Some(Charset::web(UTF_16BE)),
        _ => None,
    }
}

/// A zero byte alone does not tell: Java allows one in a comment, a string or a name.
fn is_binary(bytes: &[u8]) -> bool {
    let sample = sample(bytes);
    let is_control = |byte: &&u8| byte.is_ascii_control() && !byte.is_ascii_whitespace();
    let tolerated = if str::from_utf8(bytes).is_ok() { 3 } else { 50 };
    sample.iter().filter(is_control).count() > sample.len() / tolerated
}

/// Text in a legacy encoding seldom spells a character of UTF-8 by chance.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut spelled, mut stray) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        spelled += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        stray += chunk.invalid().len();
    }
    spelled > 2 * stray
}
