//! Characters, strings and text blocks (JLS 3.10.4-3.10.7).

use crate::{TextRange, code_units};

const BACKSLASH: u16 = b'\\' as u16;
const LINE_FEED: u16 = b'\n' as u16;
const CARRIAGE_RETURN: u16 = b'\r' as u16;
const APOSTROPHE: u16 = b'\'' as u16;
const QUOTE: u16 = b'"' as u16;

pub(super) fn character(text: &str) -> Option<u16> {
    match unescape(&contents(text, &[APOSTROPHE])?)?[..] {
        [unit] => Some(unit),
        _ => None,
    }
}

pub(super) fn string(text: &str) -> Option<Vec<u16>> {
    unescape(&contents(text, &[QUOTE])?)
}

pub(super) fn text_block(text: &str) -> Option<Vec<u16>> {
    let contents = normalize_line_ends(&contents(text, &[QUOTE; 3])?);
    let mut lines = contents.split(|&unit| unit == LINE_FEED);
    let opening_line = lines.next()?;
    if indentation(opening_line) < opening_line.len() {
        return None;
    }
    unescape(&strip_indentation(&lines.collect::<Vec<_>>())?)
}

/// The ranges within `text` of its escape sequences and Unicode escapes.
pub(super) fn escapes(text: &str) -> Vec<TextRange> {
    if !text.contains('\\') {
        return Vec::new();
    }
    let (ranges, units): (Vec<_>, Vec<_>) = code_units(text).unzip();
    let mut found = Vec::new();
    let mut at = 0;
    while at < units.len() {
        let len = escape(&units[at..]).map_or(1, |escape| escape.len);
        if len > 1 || text[ranges[at]].starts_with("\\u") {
            found.push(ranges[at].cover(ranges[at + len - 1]));
        }
        at += len;
    }
    found
}

/// The code units between two `delimiter`s.
fn contents(text: &str, delimiter: &[u16]) -> Option<Vec<u16>> {
    let units: Vec<u16> = code_units(text).map(|(_, unit)| unit).collect();
    Some(units.strip_prefix(delimiter)?.strip_suffix(delimiter)?.to_vec())
}

fn normalize_line_ends(units: &[u16]) -> Vec<u16> {
    let mut normalized = Vec::with_capacity(units.len());
    for (at, &unit) in units.iter().enumerate() {
        match unit {
            CARRIAGE_RETURN if units.get(at + 1) == Some(&LINE_FEED) => {}
            CARRIAGE_RETURN => normalized.push(LINE_FEED),
            _ => normalized.push(unit),
        }
    }
    normalized
}

/// Joins the lines without their common indentation and their trailing white space. The line of
/// the closing delimiter counts towards the indentation even if it is blank.
fn strip_indentation(lines: &[&[u16]]) -> Option<Vec<u16>> {
    let (last, others) = lines.split_last()?;
    let common = others
        .iter()
        .filter(|line| indentation(line) < line.len())
        .fold(indentation(last), |common, line| common.min(indentation(line)));
    let stripped = lines.iter().map(|line| {
        let last_visible = line.iter().rposition(|&unit| !is_white_space(unit));
        last_visible.map_or(&[][..], |end| &line[common..=end])
    });
    Some(stripped.collect::<Vec<_>>().join(&LINE_FEED))
}

fn indentation(line: &[u16]) -> usize {
    line.iter().take_while(|&&unit| is_white_space(unit)).count()
}

/// `Character.isWhitespace`, which leaves out the spaces that do not break.
fn is_white_space(unit: u16) -> bool {
    matches!(
        unit,
        0x09..=0x0D | 0x1C..=0x20 | 0x1680 | 0x2000..=0x2006 | 0x2008..=0x200A
            | 0x2028 | 0x2029 | 0x205F | 0x3000
    )
}

fn unescape(mut units: &[u16]) -> Option<Vec<u16>> {
    let mut value = Vec::with_capacity(units.len());
    while let Some(backslash) = units.iter().position(|&unit| unit == BACKSLASH) {
        let escape = escape(&units[backslash..])?;
        value.extend(&units[..backslash]);
        value.extend(escape.value);
        units = &units[backslash + escape.len..];
    }
    value.extend(units);
    Some(value)
}

struct Escape {
    /// In code units, the backslash included.
    len: usize,
    /// A backslash at the end of a line stands for nothing.
    value: Option<u16>,
}

/// The valid escape sequence with which `units` starts, if any.
fn escape(units: &[u16]) -> Option<Escape> {
    let &[BACKSLASH, letter, ..] = units else { return None };
    let value = match u8::try_from(letter).ok()? {
        b'b' => 0x08,
        b's' => b' ',
        b't' => b'\t',
        b'n' => b'\n',
        b'f' => 0x0C,
        b'r' => b'\r',
        itself @ (b'"' | b'\'' | b'\\') => itself,
        b'\n' | b'\r' => return Some(Escape { len: 2, value: None }),
        b'0'..=b'3' => return Some(octal_escape(units, 3)),
        b'4'..=b'7' => return Some(octal_escape(units, 2)),
        _ => return None,
    };
    Some(Escape { len: 2, value: Some(value.into()) })
}

fn octal_escape(units: &[u16], max_digits: usize) -> Escape {
    let digits = units[1..].iter().take(max_digits).map_while(|unit| {
        let digit = unit.checked_sub(b'0'.into())?;
        (digit < 8).then_some(digit)
    });
    let (len, value) = digits.fold((1, 0), |(len, value), digit| (len + 1, value * 8 + digit));
    Escape { len, value: Some(value) }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn utf16(text: &str) -> Option<Vec<u16>> {
        Some(text.encode_utf16().collect())
    }

    #[test]
    fn escape_sequences() {
        assert_eq!(string(r#""\b\s\t\n\f\r\"\'\\""#), utf16("\u{8} \t\n\u{c}\r\"'\\"));
        assert_eq!(string(r#""\0\18\377\400""#), utf16("\0\u{1}8\u{ff} 0"));
    }

    #[test]
    fn unicode_escapes_are_decoded_first() {
        assert_eq!(string(r#"\u0022\u005cn\\u0041\uuu0041""#), utf16("\n\\u0041A"));
    }

    #[test]
    fn surrogates_may_stand_alone() {
        assert_eq!(string(r#""\uD800😀""#), Some(vec![0xD800, 0xD83D, 0xDE00]));
        assert_eq!(character(r"'\uDC00'"), Some(0xDC00));
        assert_eq!(character("'😀'"), None);
    }

    #[test]
    fn malformed_literals_have_no_value() {
        for text in ["\"", "\"a", r#""a\""#, r#""\q""#] {
            assert_eq!(string(text), None, "{text}");
        }
        for text in ["'", "''", "'ab'", r"'\'"] {
            assert_eq!(character(text), None, "{text}");
        }
        for text in ["\"\"\"", "\"\"\"\"\"\"", "\"\"\"a\n\"\"\"", "\"\"\"\na"] {
            assert_eq!(text_block(text), None, "{text}");
        }
    }

    #[test]
    fn text_blocks_lose_incidental_white_space() {
        assert_eq!(text_block("\"\"\" \n    a  \n\n      b\n    \"\"\""), utf16("a\n\n  b\n"));
        assert_eq!(text_block("\"\"\"\r\n    a\r    b\r\n  \"\"\""), utf16("  a\n  b\n"));
        assert_eq!(text_block("\"\"\"\n    a\n  b \"\"\""), utf16("  a\nb"));
        assert_eq!(text_block("\"\"\"\n\"\"\""), utf16(""));
    }

    #[test]
    fn text_blocks_are_unescaped_after_stripping() {
        assert_eq!(text_block("\"\"\"\n  a\\s\n  b\\\n  c\\n d\"\"\""), utf16("a \nbc\n d"));
    }

    #[test]
    fn ranges_of_escapes() {
        let text = r#""é\n\q\u0041\\u\u005c101""#;
        let found: Vec<_> = escapes(text).into_iter().map(|range| &text[range]).collect();
        assert_eq!(found, [r"\n", r"\u0041", r"\\", r"\u005c101"]);
    }
}
