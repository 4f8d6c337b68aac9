//! Finds the Java files under `test_data`.

use std::fs;
use std::path::{Path, PathBuf};

use nova_java_syntax::{LanguageLevel, Parse, SyntaxToken};

pub(crate) struct Fixture {
    pub(crate) path: PathBuf,
    pub(crate) text: String,
    /// From a first line such as `// release: 21 preview`.
    pub(crate) level: LanguageLevel,
}

impl Fixture {
    pub(crate) fn parse(&self) -> Parse {
        Parse::new(&self.text, self.level)
    }

    pub(crate) fn name(&self) -> std::path::Display<'_> {
        self.path.strip_prefix(root()).unwrap().display()
    }
}

pub(crate) fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../test_data")
}

/// The files with this extension below a folder of `test_data`. There must be some.
pub(crate) fn paths(folder: &str, extension: &str) -> Vec<PathBuf> {
    let (mut pending, mut found) = (vec![root().join(folder)], Vec::new());
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|it| it == extension) {
            found.push(path);
        }
    }
    assert!(!found.is_empty(), "no .{extension} files in test_data/{folder}");
    found.sort();
    found
}

pub(crate) fn fixtures(folders: &[&str]) -> Vec<Fixture> {
    let load = |path: PathBuf| {
        let text = fs::read_to_string(&path).unwrap();
        let header = text.strip_prefix("// release: ").and_then(|it| it.split(['\r', '\n']).next());
        Fixture { level: header.map_or_else(LanguageLevel::default, level), path, text }
    };
    folders.iter().flat_map(|folder| paths(folder, "java")).map(load).collect()
}

/// Reads `21` or `21 preview`.
pub(crate) fn level(text: &str) -> LanguageLevel {
    let release: LanguageLevel = text.trim_end_matches(" preview").parse().unwrap();
    release.with_preview(text.ends_with(" preview"))
}

pub(crate) fn parse(text: &str) -> Parse {
    Parse::new(text, LanguageLevel::default())
}

/// The tokens that are not trivia.
pub(crate) fn tokens(parse: &Parse) -> Vec<SyntaxToken> {
    let tokens = parse.syntax().descendants_with_tokens().filter_map(|it| it.into_token());
    tokens.filter(|token| !token.kind().is_trivia()).collect()
}

/// The line of an offset, from 1.
pub(crate) fn line(text: &str, offset: impl Into<usize>) -> usize {
    text[..offset.into()].replace("\r\n", "\n").matches(['\r', '\n']).count() + 1
}
