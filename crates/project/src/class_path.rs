//! A class path as it is written for `javac`.

use std::fs;
use std::path::{Path, PathBuf};

/// The jars and folders that `text` names, in order.
///
/// Entries are separated by `;` or, where there is none, by `:`. The colon of a drive letter does
/// not separate. `lib/*` stands for the jars directly in `lib`, sorted by name, and an empty entry
/// for the current folder. Entries need not exist.
///
/// ```
/// use std::path::PathBuf;
/// use nova_java_project::parse_class_path;
///
/// assert_eq!(parse_class_path("money.jar:classes"), ["money.jar", "classes"].map(PathBuf::from));
/// ```
pub fn parse_class_path(text: &str) -> Vec<PathBuf> {
    if text.is_empty() {
        return Vec::new();
    }
    let entries =
        if text.contains(';') { text.split(';').collect() } else { split_at_colons(text) };
    entries.into_iter().flat_map(|entry| expand_wildcard(portable_path(entry))).collect()
}

fn split_at_colons(mut text: &str) -> Vec<&str> {
    let mut entries = Vec::new();
    loop {
        // Elsewhere than on Windows, `a:/b` is the two entries `a` and `/b`.
        let has_drive = match text.as_bytes() {
            [letter, b':', b'\\', ..] => letter.is_ascii_alphabetic(),
            [letter, b':', b'/', ..] => letter.is_ascii_alphabetic() && cfg!(windows),
            _ => false,
        };
        let Some((colon, _)) = text.match_indices(':').nth(usize::from(has_drive)) else {
            entries.push(text);
            return entries;
        };
        entries.push(&text[..colon]);
        text = &text[colon + 1..];
    }
}

/// A path that may have been written on Windows, as those in a shared build file often are.
pub(crate) fn portable_path(text: &str) -> PathBuf {
    match text {
        "" => PathBuf::from("."),
        _ if cfg!(windows) => PathBuf::from(text),
        _ => PathBuf::from(text.replace('\\', "/")),
    }
}

/// `entry` itself, or the jars that it stands for if its last part is `*`.
pub(crate) fn expand_wildcard(entry: PathBuf) -> Vec<PathBuf> {
    let Some(folder) = entry.parent().filter(|_| entry.ends_with("*")) else { return vec![entry] };
    let listing = fs::read_dir(Path::new(".").join(folder)).into_iter().flatten().flatten();
    let mut jars: Vec<PathBuf> = listing.map(|it| folder.join(it.file_name())).collect();
    jars.retain(|path| path.extension().is_some_and(|it| it == "jar" || it == "JAR"));
    jars.sort();
    jars
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixture::Folder;

    #[track_caller]
    fn check(text: &str, expected: &[&str]) {
        let shown = |path: &PathBuf| path.to_string_lossy().replace('\\', "/");
        assert_eq!(parse_class_path(text).iter().map(shown).collect::<Vec<_>>(), expected);
    }

    #[test]
    fn colons_separate() {
        check("", &[]);
        check("a.jar:/opt/my lib/b.jar:classes", &["a.jar", "/opt/my lib/b.jar", "classes"]);
        check(":a.jar:", &[".", "a.jar", "."]);
        #[cfg(unix)]
        check("a:/b", &["a", "/b"]);
    }

    #[test]
    fn windows_forms_are_read_everywhere() {
        check(r"lib\a.jar;lib\b.jar", &["lib/a.jar", "lib/b.jar"]);
        check(r"C:\lib\a.jar", &["C:/lib/a.jar"]);
        check(r"C:\lib\a.jar;d:/b.jar;\\host\c.jar", &["C:/lib/a.jar", "d:/b.jar", "//host/c.jar"]);
    }

    #[test]
    fn a_star_stands_for_the_jars_directly_in_a_folder() {
        let folder = Folder::new();
        for name in ["lib/b.jar", "lib/a.JAR", "lib/c.zip", "lib/deeper/d.jar"] {
            folder.write(name, "");
        }
        for star in ["/*", r"\*"] {
            let text = format!("{0}{star};{0}/gone/*;z.jar", folder.path("lib").display());
            let names: Vec<_> = parse_class_path(&text).iter().map(|it| folder.name(it)).collect();
            assert_eq!(names, ["lib/a.JAR", "lib/b.jar", "z.jar"]);
        }
    }
}
