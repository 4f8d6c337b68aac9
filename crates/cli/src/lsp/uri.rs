//! Between URIs and paths.

use std::borrow::Cow;
use std::path::{Path, PathBuf};

use gen_lsp_types::Uri;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, percent_encode};

const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// What a URI names. Clients spell the same path in several ways, and all give the same address.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Address {
    Path(PathBuf),
    /// Something that is not on disk, such as `untitled:Untitled-1`.
    Other(Uri),
}

/// Whose rules a path follows. It is a value so that the rules of both are tested on either.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Platform {
    Unix,
    Windows,
}

const HOST: Platform = if cfg!(windows) { Platform::Windows } else { Platform::Unix };

impl Address {
    pub(super) fn of(uri: &Uri) -> Address {
        to_path(uri).map_or_else(|| Address::Other(uri.clone()), Address::Path)
    }

    /// The one address that a file has, whichever links lead to it. This asks the disk.
    pub(super) fn without_links(self) -> Address {
        match self {
            Address::Path(path) => Address::Path(real_path(&path)),
            other => other,
        }
    }

    /// `A.java` for `/src/A.java`, and for `git:/src/A.java?ref=HEAD`.
    pub(super) fn file_name(&self) -> Option<Cow<'_, str>> {
        match self {
            Address::Path(path) => Some(path.file_name()?.to_string_lossy()),
            Address::Other(uri) => {
                let name = uri.0.split(['?', '#']).next()?.rsplit(['/', ':']).next()?;
                Some(percent_decode_str(name).decode_utf8_lossy())
            }
        }
    }
}

/// A path without links, as far as it exists.
pub(super) fn real_path(path: &Path) -> PathBuf {
    let resolved = |existing: &Path| {
        let mut real = dunce::canonicalize(existing).ok()?;
        real.extend(path.strip_prefix(existing).ok()?);
        Some(real)
    };
    path.ancestors().find_map(resolved).unwrap_or_else(|| path.to_owned())
}

pub(super) fn to_path(uri: &Uri) -> Option<PathBuf> {
    path_from_bytes(decode(&uri.0, HOST)?)
}

pub(super) fn from_path(path: &Path) -> Uri {
    Uri(encode(path.as_os_str().as_encoded_bytes(), HOST))
}

fn decode(uri: &str, platform: Platform) -> Option<Vec<u8>> {
    let (_, rest) =
        uri.split_once(':').filter(|(scheme, _)| scheme.eq_ignore_ascii_case("file"))?;
    let rest = rest.strip_prefix("//localhost").filter(|it| it.starts_with('/')).unwrap_or(rest);
    // Without an authority, or with an empty one, the file is local. Otherwise it is on a share.
    let rest = rest.strip_prefix("//").filter(|path| path.starts_with('/')).unwrap_or(rest);
    let mut path: Vec<u8> = percent_decode_str(rest).collect();
    if platform == Platform::Unix {
        // The client may run on Windows although the server does not.
        if let [b'/', drive, b':', ..] = &mut path[..] {
            drive.make_ascii_lowercase();
        }
        return (!path.starts_with(b"//")).then_some(path);
    }
    replace(&mut path, b'/', b'\\');
    let slashes = path.iter().take_while(|&&byte| byte == b'\\').count();
    if let [drive, colon @ (b':' | b'|'), ..] = &mut path[slashes..] {
        (*drive, *colon) = (drive.to_ascii_lowercase(), b':');
        path.drain(..slashes);
    }
    Some(path)
}

fn encode(path: &[u8], platform: Platform) -> String {
    let mut path = path.to_vec();
    if platform == Platform::Windows {
        replace(&mut path, b'\\', b'/');
        if let Some(share) = path.strip_prefix(b"//?/UNC/") {
            path = [b"//", share].concat();
        } else if let Some(local) = path.strip_prefix(b"//?/") {
            path = local.to_vec();
        }
        if let [drive, b':', ..] = &mut path[..] {
            drive.make_ascii_lowercase();
        }
    }
    let start = match path[..] {
        [b'/', b'/', ..] => "file:",
        [b'/', ..] => "file://",
        _ => "file:///",
    };
    format!("{start}{}", percent_encode(&path, ESCAPED))
}

fn replace(bytes: &mut [u8], from: u8, to: u8) {
    bytes.iter_mut().filter(|byte| **byte == from).for_each(|byte| *byte = to);
}

#[cfg(unix)]
fn path_from_bytes(bytes: Vec<u8>) -> Option<PathBuf> {
    use std::os::unix::ffi::OsStringExt;
    Some(std::ffi::OsString::from_vec(bytes).into())
}

#[cfg(not(unix))]
fn path_from_bytes(bytes: Vec<u8>) -> Option<PathBuf> {
    String::from_utf8(bytes).ok().map(PathBuf::from)
}

#[cfg(test)]
mod tests {
    use super::Platform::{Unix, Windows};
    use super::*;

    /// All of `uris` name `path`, and the first is how Nova spells it.
    #[track_caller]
    fn check(platform: Platform, path: &str, uris: &[&str]) {
        for uri in uris {
            assert_eq!(String::from_utf8(decode(uri, platform).unwrap()).unwrap(), path, "{uri}");
        }
        assert_eq!(encode(path.as_bytes(), platform), uris[0]);
    }

    #[test]
    fn spellings_of_a_unix_path_agree() {
        check(
            Unix,
            "/a/B.java",
            &["file:///a/B.java", "file:/a/B.java", "FILE://localhost/a/B.java"],
        );
        check(
            Unix,
            "/a b/#%é.java",
            &["file:///a%20b/%23%25%C3%A9.java", "file:///a b/%23%25é.java"],
        );
        check(Unix, r"/c:/a\b", &["file:///c%3A/a%5Cb", "file:///C:/a%5Cb"]);
        assert_eq!(decode("file://share/a/B.java", Unix), None);
        assert_eq!(Address::of(&"untitled:1".into()), Address::Other("untitled:1".into()));
    }

    #[test]
    fn spellings_of_a_drive_agree() {
        let uris = [
            "file:///c%3A/a%20b/B.java",
            "file:///C%3a/a%20b/B.java",
            "file:///C:/a b/B.java",
            "file:/C:/a%20b/B.java",
            "file://C:/a%20b/B.java",
            "file://localhost/C|/a%20b/B.java",
            r"file:///C:\a%20b%5CB.java",
        ];
        check(Windows, r"c:\a b\B.java", &uris);
        assert_eq!(encode(br"\\?\C:\a b\B.java", Windows), uris[0]);
    }

    #[test]
    fn spellings_of_a_share_agree() {
        let uris = ["file://host/share/B.java", "file:////host/share/B.java"];
        check(Windows, r"\\host\share\B.java", &uris);
        assert_eq!(encode(br"\\?\UNC\host\share\B.java", Windows), uris[0]);
    }
}
