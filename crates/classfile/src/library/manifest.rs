//! The main section of a jar's `META-INF/MANIFEST.MF`.

#[derive(Default)]
pub(super) struct Manifest {
    pub(super) is_multi_release: bool,
    pub(super) class_path: Vec<String>,
    pub(super) automatic_module_name: Option<String>,
}

impl Manifest {
    pub(super) fn parse(bytes: &[u8]) -> Manifest {
        let mut manifest = Manifest::default();
        for header in String::from_utf8_lossy(&main_headers(bytes)).lines() {
            let Some((name, value)) = header.split_once(':') else { continue };
            let value = value.trim();
            if name.eq_ignore_ascii_case("Multi-Release") {
                manifest.is_multi_release = value.eq_ignore_ascii_case("true");
            } else if name.eq_ignore_ascii_case("Class-Path") {
                manifest.class_path = value.split_ascii_whitespace().map(str::to_owned).collect();
            } else if name.eq_ignore_ascii_case("Automatic-Module-Name") {
                manifest.automatic_module_name = Some(value.to_owned());
            }
        }
        manifest
    }
}

/// The headers before the first blank line, one to a line. A line that starts with a space
/// continues the one before, which may have ended in the middle of a character.
fn main_headers(mut rest: &[u8]) -> Vec<u8> {
    let mut headers = Vec::new();
    loop {
        let (line, end) = rest.split_at(memchr::memchr2(b'\r', b'\n', rest).unwrap_or(rest.len()));
        match line {
            [] => return headers,
            [b' ', continued @ ..] => headers.extend(continued),
            _ => headers.extend(b"\n".iter().chain(line)),
        }
        rest = end.strip_prefix(b"\r\n").or(end.get(1..)).unwrap_or_default();
    }
}
