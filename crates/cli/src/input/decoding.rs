//! From bytes to text, for files as people save them.

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::Cause;

pub(crate) const BYTE_ORDER_MARK: char = '\u{feff}';

/// How many bytes at the start of a file tell whether it is UTF-16 or binary.
const SAMPLE_SIZE: usize = 4096;

/// A way of saving a file that Nova can read, and plain `javac` cannot.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Irregularity {
    /// UTF-8 with a byte-order mark. It stays in the text, so that offsets are those of the file.
    ByteOrderMark,
    /// A `#!` line in a file whose name ends in `.java`.
    Shebang,
    /// UTF-16 that nobody asked for.
    Utf16(&'static Encoding),
    /// Not UTF-8 from `offset` on, and so taken for Windows-1252.
    Guessed { offset: usize },
    /// Bytes that mean nothing in `encoding`. The first of them became U+FFFD at `offset`.
    Malformed { encoding: &'static Encoding, offset: usize },
}

/// Looks up an encoding by one of its usual names.
pub(crate) fn encoding_named(name: &str) -> Result<&'static Encoding, &'static str> {
    let find = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
    // Java spells some with underscores: ISO8859_1, EUC_JP.
    find(name).or_else(|| find(&name.replace('_', "-"))).ok_or(
        "unknown encoding; the known ones include UTF-8, UTF-16LE, UTF-16BE, windows-1252, \
         ISO-8859-1, Shift_JIS and GBK",
    )
}

/// A byte-order mark decides the encoding, or else `requested`, or else the look of the bytes.
pub(super) fn decode(
    bytes: Vec<u8>,
    requested: Option<&'static Encoding>,
) -> Result<(String, Option<Irregularity>), Cause> {
    if let [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] = bytes[..] {
        return Err(Cause::Utf32);
    }
    if let Some((marked, mark_length)) = Encoding::for_bom(&bytes) {
        return Ok(if marked == UTF_8 {
            decode_as(UTF_8, &bytes, Some(Irregularity::ByteOrderMark))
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
        Err(error) if is_mostly_utf8(error.as_bytes()) => decode_as(UTF_8, error.as_bytes(), None),
        Err(error) => {
            let offset = Encoding::ascii_valid_up_to(error.as_bytes());
            decode_as(WINDOWS_1252, error.as_bytes(), Some(Irregularity::Guessed { offset }))
        }
    })
}

/// Malformed bytes matter more than any other `irregularity`, and take its place.
fn decode_as(
    encoding: &'static Encoding,
    bytes: &[u8],
    irregularity: Option<Irregularity>,
) -> (String, Option<Irregularity>) {
    let (text, is_malformed) = encoding.decode_without_bom_handling(bytes);
    let malformed = is_malformed.then(|| {
        // The text may hold a U+FFFD of its own, so a search for one would not do.
        let mut well_formed = String::with_capacity(text.len() + 4);
        let mut decoder = encoding.new_decoder_without_bom_handling();
        let (stop, _) = decoder.decode_to_string_without_replacement(bytes, &mut well_formed, true);
        debug_assert!(matches!(stop, DecoderResult::Malformed(..)));
        Irregularity::Malformed { encoding, offset: well_formed.len() }
    });
    (text.into_owned(), malformed.or(irregularity))
}

fn is_utf16(encoding: &Encoding) -> bool {
    encoding == UTF_16LE || encoding == UTF_16BE
}

fn sample(bytes: &[u8]) -> &[u8] {
    &bytes[..bytes.len().min(SAMPLE_SIZE)]
}

/// Java is mostly ASCII, which in UTF-16 has a zero in every other byte.
fn utf16_by_zeros(bytes: &[u8]) -> Option<&'static Encoding> {
    let (units, _) = sample(bytes).as_chunks::<2>();
    let is_likely = |read: fn([u8; 2]) -> u16| {
        let count = |wanted: fn(u16) -> bool| units.iter().filter(|&&u| wanted(read(u))).count();
        count(|unit| unit == 0) == 0 && count(|unit| (9..0x7f).contains(&unit)) > units.len() / 3
    };
    match (is_likely(u16::from_le_bytes), is_likely(u16::from_be_bytes)) {
        (true, false) => Some(UTF_16LE),
        (false, true) => Some(UTF_16BE),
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
