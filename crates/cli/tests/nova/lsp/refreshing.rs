//! Open documents follow what they use, and the client is not flooded.

use serde_json::{Value, json};

use super::editor::{Editor, document, list};
use crate::project::Project;

const REFRESH: &str = "workspace/diagnostic/refresh";
const USER: &str = "class A { int a = 1 / K.N; }";

fn constant(value: u32) -> String {
    format!("class K {{ static final int N = {value}; }}")
}

fn start(mut capabilities: Value) -> (Editor, String) {
    capabilities["workspace"]["didChangeWatchedFiles"] = json!({ "dynamicRegistration": true });
    let project = Project::new().with("src/A.java", USER).with("src/K.java", constant(0));
    let mut editor = Editor::start(project, capabilities);
    let user = editor.uri("src/A.java");
    assert_eq!(editor.symbols("K"), ["K"]);
    editor.open(&user, USER);
    (editor, user)
}

fn pulled(editor: &mut Editor, uri: &str) -> usize {
    list(&editor.request("textDocument/diagnostic", document(uri))["items"]).len()
}

#[test]
fn a_client_that_cannot_refresh_gets_its_warnings_with_every_pull() {
    let (mut editor, user) = start(json!({ "textDocument": { "diagnostic": {} } }));
    for _ in 0..20 {
        assert_eq!(pulled(&mut editor, &user), 1);
        editor.notify("textDocument/didSave", document(&user));
    }
}

#[test]
fn a_document_is_diagnosed_again_when_a_file_that_it_uses_changes() {
    let (mut editor, user) = start(json!({}));
    let used = editor.uri("src/K.java");
    let await_warnings = |editor: &mut Editor, count: usize| {
        let is_of_user = |it: &Value| it["params"]["uri"] == user;
        while list(&editor.next(is_of_user)["params"]["diagnostics"]).len() != count {}
    };
    await_warnings(&mut editor, 1);
    editor.open(&used, &constant(1));
    await_warnings(&mut editor, 0);
    editor.change(&used, 1, json!([{ "text": constant(0) }]));
    await_warnings(&mut editor, 1);
    editor.project.write("src/K.java", constant(1));
    editor.notify("textDocument/didClose", document(&used));
    await_warnings(&mut editor, 0);
}

/// A client that can refresh, after one change on disk.
fn refreshed() -> (Editor, String) {
    let (mut editor, user) = start(json!({
        "textDocument": { "diagnostic": {} },
        "workspace": { "diagnostics": { "refreshSupport": true } },
    }));
    editor.project.write("src/New.java", "");
    editor.tell_of_change("src/New.java");
    (editor, user)
}

#[test]
fn many_changes_give_one_refresh_after_the_last_is_answered() {
    let (mut editor, user) = refreshed();
    let first = editor.next(|it| it["method"] == REFRESH);
    for value in 1..=20 {
        editor.project.write("src/K.java", constant(value));
        editor.tell_of_change("src/K.java");
        editor.symbols("K");
    }
    assert!(!editor.has_unread(REFRESH));
    editor.send(json!({ "id": first["id"], "result": null }));
    editor.answer(REFRESH, Value::Null);
    assert_eq!(pulled(&mut editor, &user), 0);
}

#[test]
fn what_changes_nothing_refreshes_nothing() {
    let (mut editor, user) = refreshed();
    editor.answer(REFRESH, Value::Null);
    let used = editor.uri("src/K.java");
    for _ in 0..20 {
        editor.notify("textDocument/didSave", document(&user));
        assert_eq!(pulled(&mut editor, &user), 1);
        editor.open(&used, &constant(0));
        editor.notify("textDocument/didClose", document(&used));
        editor.tell_of_change("src/K.class");
        editor.symbols("K");
    }
    assert!(!editor.has_unread(REFRESH));
}
