//! Character encodings, by the names that Java has for them.

use std::error::Error;
use std::fmt;
use std::str::FromStr;

use encoding_rs::{DecoderResult, Encoding, WINDOWS_874, WINDOWS_1252, WINDOWS_1254};
use oem_cp::code_table::DECODING_TABLE_CP_MAP;

/// The encoding of source files, as `javac -encoding` names it.
///
/// ```
/// use nova_java_project::Charset;
///
/// assert_eq!("Cp1252".parse::<Charset>().unwrap().to_string(), "windows-1252");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Charset(Kind);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Kind {
    /// An encoding of the WHATWG Encoding Standard.
    Web(&'static Encoding),
    Ascii,
    /// A part of ISO 8859 that browsers replace with a Windows code page. The two differ in the
    /// bytes 0x80 to 0x9F, which are control characters in ISO 8859.
    Iso8859 {
        part: u8,
        windows: &'static Encoding,
    },
    Dos {
        code_page: u16,
    },
}

/// The error for a name that is no [`Charset`] that Nova can read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnknownCharset;

/// Each line is a label of the Encoding Standard, and the keys of Java's other names for it.
const JAVA_NAMES: &str = "\
utf-8 utf8
utf-16 utf16 unicode
utf-16be utf16be unicodebig unicodebigunmarked iso10646ucs2
utf-16le utf16le utf16lebom unicodelittle unicodelittleunmarked
shift_jis shiftjis cp932 cp31j cswindows31j pck cp943 cp943c
euc-jp eucjp eucjis eucjplinux eucjpopen eucjpsolaris
iso-2022-jp iso2022jp jis jisencoding cp50220 cp50221
euc-kr euckr cp949 cp5601 ksc5601 ksc56011987
gbk cp936 euccn gb2312 gb231280 gb23121980
gb18030 gb180302022
big5 cp950 cp950hkscs big5hk big5hkscs
koi8-r koi8r
koi8-u koi8u
ibm866 cp866
macintosh macroman
x-mac-cyrillic maccyrillic macukraine
windows-874 cp874
iso-8859-15 latin0 latin9 cp923 iso885915fdis
iso-8859-16 latin10 l10
iso-8859-2 cp912
iso-8859-5 cp915
iso-8859-7 cp813";

impl FromStr for Charset {
    type Err = UnknownCharset;

    fn from_str(name: &str) -> Result<Charset, UnknownCharset> {
        let key = key(name);
        let iso_8859 = |part, windows| Some(Kind::Iso8859 { part, windows });
        let kind = match &*key {
            "usascii" | "ascii" | "ascii7" | "us" | "csascii" | "cp646" | "cp367" | "iso646us"
            | "isoir6" | "ansix341968" | "ansix341986" => Some(Kind::Ascii),
            "iso88591" | "iso885911987" | "latin1" | "l1" | "cp819" | "isoir100"
            | "csisolatin1" => iso_8859(1, WINDOWS_1252),
            "iso88599" | "iso885991989" | "latin5" | "l5" | "cp920" | "isoir148"
            | "csisolatin5" => iso_8859(9, WINDOWS_1254),
            "iso885911" | "tis620" => iso_8859(11, WINDOWS_874),
            _ => web_encoding(name, &key).map(Kind::Web).or_else(|| dos_code_page(&key)),
        };
        kind.map(Charset).ok_or(UnknownCharset)
    }
}

/// One spelling for the many that Java allows: `MS949` and `x-windows-949` both give `cp949`.
fn key(name: &str) -> String {
    let name = name.trim().to_ascii_lowercase();
    let name = name.strip_prefix("x-").unwrap_or(&name).replace(['-', '_', '.', ':'], "");
    if name.starts_with("8859") {
        return format!("iso{name}");
    }
    let mut numbers = ["windows", "mswin", "ms", "ibm", ""].iter().map(|it| name.strip_prefix(it));
    match numbers.find_map(|rest| rest.filter(|it| it.starts_with(|c: char| c.is_ascii_digit()))) {
        Some(number) => format!("cp{number}"),
        None => name,
    }
}

fn web_encoding(name: &str, key: &str) -> Option<&'static Encoding> {
    let line = JAVA_NAMES.lines().find(|line| line.split(' ').any(|it| it == key));
    let label = line.and_then(|line| line.split(' ').next());
    let iso_label = key.strip_prefix("iso8859").map(|part| format!("iso-8859-{part}"));
    [label, Some(name), Some(&name.replace('_', "-")), Some(key), iso_label.as_deref()]
        .into_iter()
        .find_map(|label| Encoding::for_label_no_replacement(label?.as_bytes()))
}

fn dos_code_page(key: &str) -> Option<Kind> {
    let code_page = key.strip_prefix("cp")?.parse().ok()?;
    DECODING_TABLE_CP_MAP.get(&code_page).map(|_| Kind::Dos { code_page })
}

impl Charset {
    pub(crate) fn web(encoding: &'static Encoding) -> Charset {
        Charset(Kind::Web(encoding))
    }

    /// The text, and the offset in it of the first U+FFFD that stands for malformed bytes.
    pub(crate) fn decode(self, bytes: &[u8]) -> (String, Option<usize>) {
        match self.0 {
            Kind::Web(encoding) => decode_web(encoding, bytes),
            Kind::Ascii => decode_single_bytes(bytes, |_| None),
            Kind::Iso8859 { windows, .. } => decode_single_bytes(bytes, |byte| match byte {
                ..0xa0 => Some(char::from(byte)),
                _ => windows.decode_without_bom_handling(&[byte]).0.chars().next(),
            }),
            Kind::Dos { code_page } => decode_single_bytes(bytes, |byte| {
                DECODING_TABLE_CP_MAP.get(&code_page)?.decode_char_checked(byte)
            }),
        }
    }
}

fn decode_web(encoding: &'static Encoding, bytes: &[u8]) -> (String, Option<usize>) {
    let (text, is_malformed) = encoding.decode_without_bom_handling(bytes);
    let malformed = is_malformed.then(|| {
        // The text may hold a U+FFFD of its own, so a search for one would not do.
        let mut well_formed = String::with_capacity(text.len() + 4);
        let mut decoder = encoding.new_decoder_without_bom_handling();
        let (stop, _) = decoder.decode_to_string_without_replacement(bytes, &mut well_formed, true);
        debug_assert!(matches!(stop, DecoderResult::Malformed(..)));
        well_formed.len()
    });
    (text.into_owned(), malformed)
}

fn decode_single_bytes(
    bytes: &[u8],
    beyond_ascii: impl Fn(u8) -> Option<char>,
) -> (String, Option<usize>) {
    let decode = |&byte: &u8| match byte {
        ..0x80 => char::from(byte),
        _ => beyond_ascii(byte).unwrap_or(char::REPLACEMENT_CHARACTER),
    };
    let text: String = bytes.iter().map(decode).collect();
    let malformed = text.find(char::REPLACEMENT_CHARACTER);
    (text, malformed)
}

impl fmt::Display for Charset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Kind::Web(encoding) => f.write_str(encoding.name()),
            Kind::Ascii => f.write_str("US-ASCII"),
            Kind::Iso8859 { part, .. } => write!(f, "ISO-8859-{part}"),
            Kind::Dos { code_page } => write!(f, "IBM{code_page}"),
        }
    }
}

impl fmt::Display for UnknownCharset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(
            "unknown encoding; the known ones include UTF-8, UTF-16LE, UTF-16BE, windows-1252, \
             ISO-8859-1, Shift_JIS and GBK",
        )
    }
}

impl Error for UnknownCharset {}

#[cfg(test)]
mod tests {
    use super::*;

    fn decode(name: &str, bytes: &[u8]) -> (String, Option<usize>) {
        let charset: Charset = name.parse().unwrap_or_else(|_| panic!("{name} is refused"));
        assert_eq!(charset.to_string().parse(), Ok(charset));
        charset.decode(bytes)
    }

    #[test]
    fn javas_names_are_known() {
        let cases: [(&str, &[u8], &str); _] = [
            ("MS949 x-windows-949 Cp949 EUC_KR", b"\xb0\xa1", "가"),
            ("MS936 x-mswin-936 CP936 EUC_CN GB2312 GBK", b"\xd6\xd0", "中"),
            ("MS932 windows-31j SJIS Shift-JIS", b"\x95\x5c", "表"),
            ("MS950 x-windows-950 Big5_HKSCS", b"\xa4\xa4", "中"),
            ("Cp850 IBM850 ibm-850 850", b"\x82\x9b", "éø"),
            ("Cp437", b"\x82\x9b", "é¢"),
            ("Cp1251 windows-1251 Cp1251", b"\xe6", "ж"),
            ("Cp866 IBM866", b"\xa6", "ж"),
            ("ISO8859_15 8859_15 LATIN9", b"\xa4", "€"),
            ("ISO8859_16", b"\xaa", "Ș"),
            ("MacRoman x-MacRoman", b"\x8e", "é"),
            ("UTF8 utf-8", b"\xc3\xa9", "é"),
            ("UnicodeBigUnmarked UTF_16BE", b"\0\xe9", "é"),
        ];
        for (names, bytes, text) in cases {
            for name in names.split(' ') {
                assert_eq!(decode(name, bytes), (text.to_owned(), None), "{name}");
            }
        }
    }

    #[test]
    fn iso_8859_is_not_a_windows_code_page() {
        assert_eq!(decode("Cp1252", b"\x80\xe9").0, "€é");
        for name in ["ISO-8859-1", "ISO8859_1", "8859_1", "latin1"] {
            assert_eq!(decode(name, b"\x80\xe9"), ("\u{80}é".to_owned(), None));
        }
        assert_eq!(decode("ISO-8859-9", b"\x80\xf0").0, "\u{80}ğ");
    }

    #[test]
    fn ascii_ends_at_127() {
        assert_eq!(decode("US-ASCII", b"caf\xe9"), ("caf\u{fffd}".to_owned(), Some(3)));
    }

    #[test]
    fn other_names_are_refused() {
        for name in ["", "UTF-32", "Cp037", "cp99999999", "ISO-2022-KR", "é"] {
            assert_eq!(name.parse::<Charset>(), Err(UnknownCharset), "{name}");
        }
    }
}
