//! The parts of the parser depend on each other one way, and a grammar rule sees only its own API.

use std::fs;
use std::path::{Path, PathBuf};

/// The modules, from the bottom up. Each may use only those in earlier rows.
const LAYERS: &[&[&str]] = &[
    &["level", "limits", "offsets", "syntax_kind"],
    &["brace", "diagnostic"],
    &["lexer"],
    &["cursor", "layout", "list"],
    &["output", "record"],
    &["parser"],
    &["grammar"],
    &["recovery", "reuse"],
    &["driver"],
];

/// The files of `grammar` that drive rules, and so need the parser's state.
const DRIVERS: &[&str] = &["entry.rs", "lists.rs", "skipping.rs"];

/// Each file below `src`, as a path from there and its text.
fn sources() -> Vec<(PathBuf, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let (mut pending, mut files) = (vec![root.clone()], Vec::new());
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path != root.join("lib.rs") {
            let text = fs::read_to_string(&path).unwrap();
            files.push((path.strip_prefix(&root).unwrap().to_owned(), text));
        }
    }
    files
}

fn layer(module: &str) -> Option<usize> {
    LAYERS.iter().position(|row| row.contains(&module))
}

/// The modules that a text names as `crate::a` or in `crate::{a, b}`.
fn used_modules(text: &str) -> Vec<&str> {
    let paths = text.split("crate::").skip(1).flat_map(|rest| match rest.strip_prefix('{') {
        Some(group) => group.split('}').next().unwrap().split(',').collect(),
        None => vec![rest],
    });
    let is_end = |it: char| !it.is_alphanumeric() && it != '_';
    let names = paths.filter_map(|path| path.trim_start().split(is_end).next());
    names.filter(|name| layer(name).is_some()).collect()
}

#[test]
fn both_forms_of_import_are_seen() {
    let text = "use crate::parser::Parser; use crate::{T, layout};";
    assert_eq!(used_modules(text), ["parser", "layout"]);
}

#[test]
fn a_module_uses_only_those_below_it() {
    for (path, text) in sources() {
        let module = path.iter().next().unwrap().to_str().unwrap().trim_end_matches(".rs");
        let own = layer(module).unwrap_or_else(|| panic!("`{module}` is in no layer"));
        for used in used_modules(&text) {
            assert!(used == module || layer(used) < Some(own), "{} uses `{used}`", path.display());
        }
    }
}

#[test]
fn no_rule_reaches_for_the_state_of_the_parser() {
    let in_grammar = sources().into_iter().filter(|(path, _)| path.starts_with("grammar"));
    let mut drivers: Vec<_> = in_grammar
        .filter(|(_, text)| text.contains("Drive"))
        .map(|(path, _)| path.file_name().unwrap().to_str().unwrap().to_owned())
        .collect();
    drivers.sort();
    assert_eq!(drivers, DRIVERS);
}
