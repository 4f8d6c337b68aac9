//! The server's text stays the client's, in each position encoding.

use serde_json::json;

use super::editor::{Editor, document, list, position, range};
use crate::project::Project;

const URI: &str = "untitled:A";

const PIECES: &[&str] = &[
    "class A {",
    "void f() {",
    "}",
    "int é = 1;",
    "\"😀\"",
    "𝒳",
    "日本",
    "/*",
    "*/",
    "//",
    "\"",
    " ",
    "\n",
    "\r",
    "\r\n",
    "\t",
    "",
    "\u{2028}",
    "\\u000a",
];

/// A linear congruential generator.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 >> 33) as usize % bound
    }
}

/// Every place in `text` that a position can name, with that position.
fn places(text: &str, width: fn(char) -> usize) -> Vec<(usize, (u32, u32))> {
    let (mut line, mut column) = (0, 0);
    let mut places = vec![(0, (0, 0))];
    for (offset, c) in text.char_indices() {
        match c {
            '\r' if text[offset..].starts_with("\r\n") => continue,
            '\r' | '\n' => (line, column) = (line + 1, 0),
            _ => column += width(c) as u32,
        }
        places.push((offset + c.len_utf8(), (line, column)));
    }
    places
}

/// The server's tree spells `text` if it is the tree of a fresh parse of `text`.
#[track_caller]
fn check_text(editor: &mut Editor, text: &str) {
    let fresh = nova_java_syntax::Parse::new(text, Default::default());
    let tree = editor.request("nova/syntaxTree", document(URI));
    assert_eq!(tree, nova_java_syntax::debug_tree(&fresh.syntax()), "{text:?}");
}

fn check_random_edits(encoding: &str, width: fn(char) -> usize) {
    let offered = json!({ "general": { "positionEncodings": ["utf-7", encoding, "utf-16"] } });
    let mut editor = Editor::start(Project::new(), offered);
    assert_eq!(editor.offered["positionEncoding"], encoding);
    let mut text = "class A {\r\n    String s = \"😀\";\r    int é;\n}".to_owned();
    editor.open(URI, &text);
    let mut random = Random(2025);
    for version in 1..=300 {
        let mut changes = Vec::new();
        for _ in 0..=random.below(3) {
            let places = places(&text, width);
            let first = random.below(places.len());
            let last = (first + random.below(7)).min(places.len() - 1);
            let ((start, from), (end, to)) = (places[first], places[last]);
            let piece = PIECES[random.below(PIECES.len())];
            changes.push(json!({ "range": range(from, to), "text": piece }));
            text.replace_range(start..end, piece);
        }
        editor.change(URI, version, changes.into());
        check_text(&mut editor, &text);
    }

    editor.change(URI, 301, json!([{ "text": "\r/*é😀*/ class A {}" }]));
    let column = "/*é😀*/ ".chars().map(width).sum::<usize>() as u32;
    let symbols = editor.request("textDocument/documentSymbol", document(URI));
    assert_eq!(symbols[0]["location"]["range"]["start"], position(1, column));
}

#[test]
fn random_edits_in_utf8() {
    check_random_edits("utf-8", char::len_utf8);
}

#[test]
fn random_edits_in_utf16() {
    check_random_edits("utf-16", char::len_utf16);
}

#[test]
fn random_edits_in_utf32() {
    check_random_edits("utf-32", |_| 1);
}

#[test]
fn a_position_past_an_end_stands_for_that_end() {
    let mut editor = Editor::start(Project::new(), json!({}));
    editor.open(URI, "class A {\r\nint");
    let changes = json!([
        { "range": range((0, 99), (0, 99)), "text": "//" },
        { "range": range((9, 0), (u32::MAX, u32::MAX)), "text": " a; }" },
        { "range": range((0, 7), (0, 6)), "text": "B" },
    ]);
    editor.change(URI, 1, changes);
    check_text(&mut editor, "class B {//\r\nint a; }");
}

#[test]
fn diagnostics_follow_the_text_and_go_with_the_document() {
    let mut editor = Editor::start(Project::new(), json!({}));
    editor.open(URI, "class A {}");
    assert_eq!(editor.diagnostics().len(), 0);
    editor.change(URI, 1, json!([{ "range": range((0, 9), (0, 9)), "text": "int a" }]));
    let published = editor.notification("textDocument/publishDiagnostics");
    assert_eq!((&published["version"], list(&published["diagnostics"]).len()), (&json!(1), 1));
    editor.notify("textDocument/didClose", document(URI));
    assert_eq!(editor.diagnostics().len(), 0);
    assert_eq!(editor.error("nova/syntaxTree", document(URI))["code"], -32803);
}
