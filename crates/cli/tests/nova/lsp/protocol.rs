//! The life of a connection, and messages that break the rules.

use serde_json::{Value, json};

use super::editor::{Editor, at, document, range};
use crate::project::Project;

const URI: &str = "untitled:A";

fn editor() -> Editor {
    let mut editor = Editor::start(Project::new(), json!({}));
    editor.open(URI, "class A {}");
    editor
}

#[track_caller]
fn check_lives_on(editor: &mut Editor) {
    assert_eq!(editor.request("textDocument/documentSymbol", document(URI))[0]["name"], "A");
}

#[test]
fn requests_are_refused_before_initialize_and_after_shutdown() {
    let mut editor = Editor::launch(Project::new());
    assert_eq!(editor.error("workspace/symbol", json!({ "query": "" }))["code"], -32002);
    assert_eq!(editor.error("initialize", Value::Null)["code"], -32602);
    let greeting = editor.request("initialize", json!({ "capabilities": [] }));
    assert_eq!(greeting["serverInfo"]["name"], "nova");
    assert_eq!(editor.error("initialize", json!({}))["code"], -32600);
    assert_eq!(editor.request("shutdown", Value::Null), Value::Null);
    assert_eq!(editor.error("workspace/symbol", json!({ "query": "" }))["code"], -32600);
    editor.notify("exit", Value::Null);
    assert_eq!(editor.exit_status(), 0);
}

#[test]
fn exit_without_shutdown_has_status_1() {
    let mut editor = editor();
    editor.notify("exit", Value::Null);
    assert_eq!(editor.exit_status(), 1);
}

#[test]
fn the_server_ends_with_its_input_even_inside_a_message() {
    for mut editor in [editor(), Editor::launch(Project::new())] {
        editor.write("Content-Length: 50\r\n\r\n{");
        editor.close_input();
        assert_eq!(editor.exit_status(), 1);
    }
}

#[test]
fn what_is_not_a_message_gets_the_error_of_json_rpc() {
    let mut editor = editor();
    let bodies = [
        ("{oops", Value::Null, -32700),
        ("", Value::Null, -32700),
        (&"[".repeat(100_000), Value::Null, -32700),
        ("[]", Value::Null, -32600),
        (r#"{"id":"a"}"#, json!("a"), -32600),
        (r#"{"id":70,"method":7}"#, json!(70), -32600),
        (r#"{"id":{},"method":"shutdown"}"#, Value::Null, -32600),
    ];
    for (body, id, code) in bodies {
        editor.send(body);
        assert_eq!(editor.response(id)["error"]["code"], code, "{body}");
    }
    check_lives_on(&mut editor);
}

#[test]
fn the_server_finds_its_way_back_after_a_bad_header() {
    let mut editor = editor();
    for bytes in
        ["Content-Length: many\r\n\r\n{}", "Hello\r\n\r\n", "Content-Length: 3\r\n\r\n{\"a\":1}"]
    {
        editor.write(bytes);
        assert_eq!(editor.response(Value::Null)["error"]["code"], -32700);
        check_lives_on(&mut editor);
    }
}

#[test]
fn a_bad_request_gets_its_error() {
    let mut editor = editor();
    assert_eq!(editor.error("nova/unheardOf", Value::Null)["code"], -32601);
    assert_eq!(editor.error("textDocument/hover", document(URI))["code"], -32602);
    assert_eq!(editor.error("textDocument/hover", json!(7))["code"], -32602);
    assert_eq!(editor.error("textDocument/hover", at("file:///no/A.java", 0, 0))["code"], -32803);
    assert_eq!(editor.request("textDocument/hover", at(URI, 99, 99)), Value::Null);
    check_lives_on(&mut editor);
}

#[test]
fn a_bad_notification_changes_nothing() {
    let mut editor = editor();
    editor.notify("nova/unheardOf", Value::Null);
    editor.notify("textDocument/didOpen", json!([1]));
    editor.notify("$/cancelRequest", json!({ "id": 999 }));
    editor.notify("textDocument/didClose", document("untitled:B"));
    editor.change("untitled:B", 1, json!([{ "range": range((0, 0), (0, 1)), "text": "" }]));
    editor.change(URI, 1, json!([{ "range": { "start": -1 }, "text": "x" }]));
    check_lives_on(&mut editor);
}

#[test]
fn half_a_surrogate_pair_keeps_the_columns() {
    let mut editor = editor();
    let text = r#"/*\ud83d \ud83d\ude00 \\ud83d*/ class B {}"#;
    editor.send(format!(
        r#"{{"method":"textDocument/didChange","params":{{
            "textDocument":{{"uri":"{URI}","version":1}},"contentChanges":[{{"text":"{text}"}}]}}}}"#
    ));
    let symbols = editor.request("textDocument/documentSymbol", document(URI));
    assert_eq!(symbols[0]["location"]["range"], range((0, 16), (0, 26)));
}

#[test]
fn a_windows_uri_names_one_document_however_it_is_spelled() {
    let mut editor = Editor::start(Project::new(), json!({}));
    editor.open("file:///C%3A/My%20Code/A.java", "class A { A a; }");
    let found = editor.request("textDocument/definition", at("file:///c:/My Code/A.java", 0, 10));
    assert_eq!(found[0]["uri"], "file:///C%3A/My%20Code/A.java");
}
