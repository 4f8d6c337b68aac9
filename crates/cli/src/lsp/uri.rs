//! Between URIs and paths.

use std::path::{Path, PathBuf};

use gen_lsp_types::Uri;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, percent_encode};

const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// What a URI names. Clients spell the same file in several ways, and all give the same address.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Address {
    Path(PathBuf),
    /// Something that is not on disk, such as `untitled:Untitled-1`.
    Other(Uri),
}

impl Address {
    pub(super) fn of(uri: &Uri) -> Address {
        to_path(uri).map_or_else(|| Address::Other(uri.clone()), Address::Path)
    }
}

pub(super) fn to_path(uri: &Uri) -> Option<PathBuf> {
    let (_, rest) =
        uri.0.split_once(':').filter(|(scheme, _)| scheme.eq_ignore_ascii_case("file"))?;
    // Without an authority, or with an empty one, the file is local. Otherwise it is on a share.
    let rest =
        rest.strip_prefix("//localhost").filter(|path| path.starts_with('/')).unwrap_or(rest);
    let rest = rest.strip_prefix("//").filter(|path| path.starts_with('/')).unwrap_or(rest);
    if rest.starts_with("//") && !cfg!(windows) {
        return None;
    }
    let mut bytes: Vec<u8> = percent_decode_str(rest).collect();
    if let [b'/', drive, b':', ..] = &mut bytes[..] {
        drive.make_ascii_lowercase();
        if cfg!(windows) {
            bytes.remove(0);
        }
    }
    path_from_bytes(bytes)
}

#[cfg(unix)]
fn path_from_bytes(bytes: Vec<u8>) -> Option<PathBuf> {
    use std::os::unix::ffi::OsStringExt;
    Some(std::ffi::OsString::from_vec(bytes).into())
}

#[cfg(not(unix))]
fn path_from_bytes(bytes: Vec<u8>) -> Option<PathBuf> {
    Some(String::from_utf8(bytes).ok()?.replace('/', std::path::MAIN_SEPARATOR_STR).into())
}

pub(super) fn from_path(path: &Path) -> Uri {
    let forward = |&byte: &u8| if cfg!(windows) && byte == b'\\' { b'/' } else { byte };
    let bytes: Vec<u8> = path.as_os_str().as_encoded_bytes().iter().map(forward).collect();
    let start = match bytes[..] {
        [b'/', b'/', ..] => "file:",
        [b'/', ..] => "file://",
        _ => "file:///",
    };
    Uri(format!("{start}{}", percent_encode(&bytes, ESCAPED)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn address(uri: &str) -> Address {
        Address::of(&uri.into())
    }

    #[test]
    fn spellings_of_one_file_agree() {
        assert_eq!(address("file:///C:/a%20b/%C3%A9.java"), address("file:///c%3A/a b/é.java"));
        assert_eq!(address("file:/a/B.java"), address("FILE://localhost/a/B.java"));
        assert_ne!(address("file://share/a/B.java"), address("file:///share/a/B.java"));
        assert_eq!(address("untitled:1"), Address::Other("untitled:1".into()));
    }

    #[test]
    fn a_path_leads_back_to_its_uri() {
        for uri in ["file:///a%20b/%23%25%C3%A9.java", "file:///c%3A/A.java"] {
            assert_eq!(from_path(&to_path(&uri.into()).unwrap()).0, uri);
        }
    }
}
