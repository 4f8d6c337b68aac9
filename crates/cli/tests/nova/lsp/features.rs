//! Each request, for a client that can do little and for one that can do more.

use expect_test::{Expect, expect};
use serde_json::{Value, json};

use super::editor::{Editor, at, document, list, position, range, with};
use crate::project::Project;

const URI: &str = "untitled:Cart";

const CART: &str = "\
class Cart {
    /** At most
        {@code this}. */
    @Deprecated static final int LIMIT = 2 * 4;
    int sum(Item item) {
        int total = LIMIT;
        total += 1;
        return total;
    }
}
";

/// An editor with `text` open, whose capabilities for documents are `capabilities`.
pub(super) fn editing(text: &str, capabilities: Value) -> Editor {
    let project = Project::new().with("src/Item.java", "class Item { Item next; }");
    let mut editor = Editor::start(project, json!({ "textDocument": capabilities }));
    editor.open(URI, text);
    editor
}

/// JSON with each range as `line:column-line:column`, and without the temporary folder.
fn brief(value: &Value) -> String {
    let join = |parts: Vec<String>| parts.join(", ");
    let place = |end: &str| format!("{}:{}", value[end]["line"], value[end]["character"]);
    match value {
        Value::Object(_) if value["start"].is_object() => place("start") + "-" + &place("end"),
        Value::Object(fields) => {
            let field =
                |(key, value): (&String, _)| format!("{}: {}", brief(&json!(key)), brief(value));
            format!("{{{}}}", join(fields.iter().map(field).collect()))
        }
        Value::Array(items) => format!("[{}]", join(items.iter().map(brief).collect())),
        Value::String(text) => text.rsplit("/src/").next().unwrap().escape_debug().to_string(),
        _ => value.to_string(),
    }
}

pub(super) fn check(answer: &Value, expected: Expect) {
    let items = answer.as_array().map_or(std::slice::from_ref(answer), Vec::as_slice);
    expected.assert_eq(&items.iter().map(|item| brief(item) + "\n").collect::<String>());
}

fn check_request(capabilities: Value, method: &str, params: Value, expected: Expect) {
    check(
        &editing(CART, capabilities).request(&format!("textDocument/{method}"), params),
        expected,
    );
}

#[test]
fn a_diagnostic_has_its_code_related_places_and_fix() {
    let mut editor = editing("class A {\n  int a = f(1;\n}", json!({}));
    check(
        &editor.diagnostics().into(),
        expect![[r#"
            {code: unclosed-delimiter, message: missing `)`, range: 1:13-1:13, relatedInformation: [{location: {range: 1:11-1:12, uri: untitled:Cart}, message: this `(` is never closed}], severity: 1, source: nova}
        "#]],
    );
    let mut fixes = |line, only: Value| {
        let params = with(document(URI), "range", range((line, 0), (line, 0)));
        let context = json!({ "diagnostics": [], "only": only });
        editor.request("textDocument/codeAction", with(params, "context", context))
    };
    check(
        &fixes(1, Value::Null)[0]["edit"],
        expect![[r#"
        {changes: {untitled:Cart: [{newText: ), range: 1:13-1:13}]}}
    "#]],
    );
    assert_eq!([fixes(0, Value::Null), fixes(1, json!(["refactor"]))], [json!([]), json!([])]);
}

#[test]
fn a_warning_that_needs_the_index_follows() {
    let mut editor = editing("class A { int a = 1 / 0; }", json!({}));
    let warned = editor.next(|message| message["params"]["diagnostics"][0].is_object());
    check(
        &warned["params"]["diagnostics"],
        expect![[r#"
        {code: division-by-zero, message: division by zero\nhelp: this throws an `ArithmeticException` when it runs, range: 0:22-0:23, severity: 2, source: nova}
    "#]],
    );
}

#[test]
fn a_client_that_pulls_diagnostics_gets_none_pushed() {
    let mut editor = editing("class A { int a }", json!({ "diagnostic": {} }));
    assert!(editor.offered["diagnosticProvider"].is_object());
    let report = editor.request("textDocument/diagnostic", document(URI));
    assert_eq!((&report["kind"], list(&report["items"]).len()), (&json!("full"), 1));
    editor.close_input();
    editor.exit_status();
    assert!(!editor.has_unread("textDocument/publishDiagnostics"));
}

#[test]
fn symbols_are_flat_or_nested() {
    check_request(
        json!({}),
        "documentSymbol",
        document(URI),
        expect![[r#"
        {kind: 5, location: {range: 0:0-9:1, uri: untitled:Cart}, name: Cart}
        {containerName: Cart, deprecated: true, kind: 8, location: {range: 1:4-3:47, uri: untitled:Cart}, name: LIMIT, tags: [1]}
        {containerName: Cart, kind: 6, location: {range: 4:4-8:5, uri: untitled:Cart}, name: sum}
    "#]],
    );
    let nested = json!({ "documentSymbol": { "hierarchicalDocumentSymbolSupport": true } });
    check_request(
        nested,
        "documentSymbol",
        document(URI),
        expect![[r#"
        {children: [{children: [], deprecated: true, detail: static final int LIMIT, kind: 8, name: LIMIT, range: 1:4-3:47, selectionRange: 3:33-3:38, tags: [1]}, {children: [], detail: int sum(Item item), kind: 6, name: sum, range: 4:4-8:5, selectionRange: 4:8-4:11}], detail: class Cart, kind: 5, name: Cart, range: 0:0-9:1, selectionRange: 0:6-0:10}
    "#]],
    );
}

#[test]
fn workspace_symbols_include_members() {
    let mut editor = editing(CART, json!({}));
    check(
        &editor.request("workspace/symbol", json!({ "query": "nxt" })),
        expect![[r#"
        {containerName: Item, kind: 8, location: {range: 0:18-0:22, uri: Item.java}, name: next}
    "#]],
    );
}

#[test]
fn an_array_in_an_annotation_is_one_fold() {
    let lines_only = json!({ "foldingRange": { "lineFoldingOnly": true } });
    let mut editor = editing("@A({\n1,\n2\n}) class B {}", lines_only);
    let folds = editor.request("textDocument/foldingRange", document(URI));
    assert_eq!(folds, json!([{ "startLine": 0, "endLine": 2 }]));
}

#[test]
fn folds_leave_their_brackets_in_sight() {
    check_request(
        json!({}),
        "foldingRange",
        document(URI),
        expect![[r#"
        {endCharacter: 0, endLine: 9, startCharacter: 12, startLine: 0}
        {endCharacter: 24, endLine: 2, kind: comment, startCharacter: 4, startLine: 1}
        {endCharacter: 4, endLine: 8, startCharacter: 24, startLine: 4}
    "#]],
    );
    let lines_only = json!({ "foldingRange": { "lineFoldingOnly": true } });
    check_request(
        lines_only,
        "foldingRange",
        document(URI),
        expect![[r#"
        {endLine: 8, startLine: 0}
        {endLine: 2, kind: comment, startLine: 1}
        {endLine: 7, startLine: 4}
    "#]],
    );
}

#[test]
fn a_selection_grows_to_the_whole_file() {
    let params = |line, column| with(document(URI), "positions", [position(line, column)]);
    check_request(
        json!({}),
        "selectionRange",
        params(4, 13),
        expect![[r#"
        {parent: {parent: {parent: {parent: {parent: {parent: {parent: {range: 0:0-10:0}, range: 0:0-9:1}, range: 0:11-9:1}, range: 1:4-8:5}, range: 4:4-8:5}, range: 4:11-4:22}, range: 4:12-4:21}, range: 4:12-4:16}
    "#]],
    );

    let mut editor = editing(&format!("class A {{ A a = b{}; }}", ".c()".repeat(2000)), json!({}));
    let selections = editor.request("textDocument/selectionRange", params(0, 16));
    let steps = std::iter::successors(selections.get(0), |step| step.get("parent"));
    assert_eq!(steps.last().unwrap()["range"], range((0, 0), (0, 8020)));
}

#[test]
fn a_definition_is_a_location_or_a_link() {
    check_request(
        json!({}),
        "definition",
        at(URI, 4, 13),
        expect![[r#"
        {range: 0:6-0:10, uri: Item.java}
    "#]],
    );
    let links = json!({ "definition": { "linkSupport": true } });
    check_request(
        links,
        "definition",
        at(URI, 4, 13),
        expect![[r#"
        {originSelectionRange: 4:12-4:16, targetRange: 0:0-0:25, targetSelectionRange: 0:6-0:10, targetUri: Item.java}
    "#]],
    );
}

#[test]
fn references_may_leave_out_the_declaration() {
    let params = |is| with(at(URI, 4, 13), "context", json!({ "includeDeclaration": is }));
    check_request(
        json!({}),
        "references",
        params(true),
        expect![[r#"
        {range: 4:12-4:16, uri: untitled:Cart}
        {range: 0:6-0:10, uri: Item.java}
        {range: 0:13-0:17, uri: Item.java}
    "#]],
    );
    check_request(
        json!({}),
        "references",
        params(false),
        expect![[r#"
        {range: 4:12-4:16, uri: untitled:Cart}
        {range: 0:13-0:17, uri: Item.java}
    "#]],
    );
}

#[test]
fn highlights_tell_reads_from_writes() {
    check_request(
        json!({}),
        "documentHighlight",
        at(URI, 7, 16),
        expect![[r#"
        {kind: 1, range: 5:12-5:17}
        {kind: 3, range: 6:8-6:13}
        {kind: 2, range: 7:15-7:20}
    "#]],
    );
}

#[test]
fn hover_is_plain_text_or_markdown() {
    check_request(
        json!({}),
        "hover",
        at(URI, 5, 21),
        expect![[r#"
        {contents: {kind: plaintext, value: static final int LIMIT = 8\n\nAt most this.}, range: 5:20-5:25}
    "#]],
    );
    let markdown = json!({ "hover": { "contentFormat": ["markdown", "plaintext"] } });
    check_request(
        markdown,
        "hover",
        at(URI, 5, 21),
        expect![[r#"
        {contents: {kind: markdown, value: ```java\nstatic final int LIMIT = 8\n```\n\nAt most `this`.}, range: 5:20-5:25}
    "#]],
    );
}

#[test]
fn rename_edits_a_version_or_says_why_not() {
    let versioned = json!({ "workspace": { "workspaceEdit": { "documentChanges": true } } });
    let mut editor = Editor::start(Project::new(), versioned);
    editor.open(URI, CART);
    let total = at(URI, 5, 13);
    assert_eq!(
        editor.request("textDocument/prepareRename", total.clone()),
        range((5, 12), (5, 17))
    );
    assert_eq!(editor.request("textDocument/prepareRename", at(URI, 0, 1)), Value::Null);
    check(
        &editor.request("textDocument/rename", with(total.clone(), "newName", "n")),
        expect![[r#"
            {documentChanges: [{edits: [{newText: n, range: 5:12-5:17}, {newText: n, range: 6:8-6:13}, {newText: n, range: 7:15-7:20}], textDocument: {uri: untitled:Cart, version: 0}}]}
        "#]],
    );
    check(
        &editor.error("textDocument/rename", with(total, "newName", "item")),
        expect![[r#"
        {code: -32803, message: the new name is already declared in this scope}
    "#]],
    );
    check(
        &editor.error("textDocument/prepareRename", at(URI, 0, 7)),
        expect![[r#"
        {code: -32803, message: this class cannot be renamed, because only a type checker could find all its uses}
    "#]],
    );
}

fn numbers(value: &Value) -> Vec<usize> {
    serde_json::from_value(value.clone()).unwrap()
}

/// Each token as its text, type and modifiers.
fn decode(editor: &Editor, text: &str, data: &Value) -> String {
    let legend = &editor.offered["semanticTokensProvider"]["legend"];
    let (mut line, mut column, mut decoded) = (0, 0, String::new());
    for &[down, across, length, kind, modifiers] in numbers(data).as_chunks().0 {
        (line, column) = (line + down, across + if down == 0 { column } else { 0 });
        let units: Vec<u16> = text.lines().nth(line).unwrap().encode_utf16().collect();
        let token = String::from_utf16(&units[column..column + length]).unwrap();
        decoded += &format!("{token:?} {}", brief(&legend["tokenTypes"][kind]));
        for (bit, name) in list(&legend["tokenModifiers"]).iter().enumerate() {
            if modifiers & (1 << bit) != 0 {
                decoded += &format!(".{}", brief(name));
            }
        }
        decoded.push('\n');
    }
    decoded
}

#[test]
fn semantic_tokens_stay_within_their_lines() {
    let text = "/* 😀\r\n\r\nb */ class A {\n  static final Item B = \"\\n\";\n}";
    let mut editor = editing(text, json!({}));
    let all = editor.request("textDocument/semanticTokens/full", document(URI));
    expect![[r#"
        "/* 😀" comment
        "b */" comment
        "class" keyword
        "A" class.declaration
        "static" modifier
        "final" modifier
        "Item" class
        "B" property.declaration.static.readonly
        "=" operator
        "\"" string
        "\\n" regexp
        "\"" string
    "#]]
    .assert_eq(&decode(&editor, text, &all["data"]));
    let params = with(document(URI), "range", range((3, 15), (3, 21)));
    let some = editor.request("textDocument/semanticTokens/range", params);
    expect![[r#"
        "Item" class
        "B" property.declaration.static.readonly
    "#]]
    .assert_eq(&decode(&editor, text, &some["data"]));
}

#[test]
fn a_delta_turns_the_old_tokens_into_the_new() {
    let mut editor = editing(CART, json!({}));
    let old = editor.request("textDocument/semanticTokens/full", document(URI));
    editor.change(URI, 1, json!([{ "range": range((6, 17), (6, 18)), "text": "LIMIT + 2" }]));
    let since_old = with(document(URI), "previousResultId", old["resultId"].clone());
    let delta = editor.request("textDocument/semanticTokens/full/delta", since_old.clone());
    let [edit] = list(&delta["edits"]) else { panic!("{delta}") };
    let [start, deleted] = ["start", "deleteCount"].map(|key| edit[key].as_u64().unwrap() as usize);
    assert_eq!(deleted, 5);
    let mut patched = numbers(&old["data"]);
    patched.splice(start..start + deleted, numbers(&edit["data"]));

    // The old result is no longer the last one, so this gets all the tokens.
    let new = editor.request("textDocument/semanticTokens/full/delta", since_old);
    assert_eq!(patched, numbers(&new["data"]));
}
