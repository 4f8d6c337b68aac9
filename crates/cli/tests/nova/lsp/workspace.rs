//! Files on disk, the index, and settings.

use std::fs;

use serde_json::{Value, json};

use super::editor::{Editor, at, document, list, range};
use crate::project::Project;

fn configure(editor: &mut Editor, settings: Value) {
    editor.notify("workspace/didChangeConfiguration", json!({ "settings": settings }));
}

#[test]
fn a_request_right_after_the_start_sees_the_whole_workspace_despite_edits() {
    let project = Project::new();
    for number in 0..1200 {
        project.write(&format!("src/C{number}.java"), format!("class C{number} {{}}"));
    }
    let mut editor = Editor::start(project, json!({}));
    editor.open("untitled:A", "class A { C999 last; }");
    editor.open("untitled:B", "");
    let id = editor.ask("textDocument/definition", at("untitled:A", 0, 10));
    for version in 1..200 {
        editor.change("untitled:B", version, json!([{ "text": format!("class B{version} {{}}") }]));
    }
    assert_eq!(editor.response(id)["result"][0]["uri"], editor.uri("src/C999.java"));
}

/// A server whose index cannot be finished: it has an ignore file to read that is a silent pipe.
#[cfg(unix)]
fn stalled(capabilities: Value) -> Editor {
    let project = Project::new().with("src/B.java", "class B {}");
    let made = std::process::Command::new("mkfifo").arg(project.path("src/.ignore")).status();
    assert!(made.unwrap().success());
    let mut editor = Editor::start(project, capabilities);
    editor.open("untitled:A", "class A { B b }");
    editor
}

#[cfg(unix)]
#[test]
fn only_requests_that_need_the_index_wait_for_it() {
    let mut editor =
        stalled(json!({ "workspace": { "semanticTokens": { "refreshSupport": true } } }));
    let waiting = editor.ask("textDocument/definition", at("untitled:A", 0, 10));
    assert_eq!(editor.diagnostics().len(), 1);
    assert_eq!(
        editor.request("textDocument/documentSymbol", document("untitled:A"))[0]["name"],
        "A"
    );
    editor.open("untitled:C", "class C<T> { T t; }");
    let local = editor.request("textDocument/definition", at("untitled:C", 0, 13));
    assert_eq!(local[0]["range"], range((0, 8), (0, 9)));
    let before = editor.request("textDocument/semanticTokens/full", document("untitled:A"));

    editor.project.write("src/.ignore", "");
    assert_eq!(editor.response(waiting)["result"][0]["uri"], editor.uri("src/B.java"));
    editor.answer("workspace/semanticTokens/refresh", Value::Null);
    let after = editor.request("textDocument/semanticTokens/full", document("untitled:A"));
    assert_eq!([before, after].map(|tokens| list(&tokens["data"]).len() / 5), [3, 4]);
}

#[cfg(unix)]
#[test]
fn a_waiting_request_ends_when_it_is_cancelled_or_its_document_changes() {
    let mut editor = stalled(json!({}));
    let [cancelled, outdated] =
        [0; 2].map(|_| editor.ask("textDocument/hover", at("untitled:A", 0, 10)));
    editor.notify("$/cancelRequest", json!({ "id": cancelled }));
    assert_eq!(editor.response(cancelled)["error"]["code"], -32800);
    editor.change("untitled:A", 1, json!([{ "text": "" }]));
    assert_eq!(editor.response(outdated)["error"]["code"], -32801);

    editor.ask("workspace/symbol", json!({ "query": "B" }));
    editor.close_input();
    assert_eq!(editor.exit_status(), 1);
}

#[test]
fn progress_begins_and_ends() {
    let project = Project::new().with("src/A.java", "class A {}");
    let mut editor = Editor::start(project, json!({ "window": { "workDoneProgress": true } }));
    let token = editor.answer("window/workDoneProgress/create", Value::Null)["token"].take();
    let first = editor.notification("$/progress");
    assert_eq!((&first["token"], &first["value"]["kind"]), (&token, &json!("begin")));
    editor.next(|message| message["params"]["value"]["kind"] == "end");
}

#[test]
fn watched_files_are_followed() {
    let project =
        Project::new().with("src/a/Old.java", "class MyOld {}").with("src/.ignore", "out/");
    let watching =
        json!({ "workspace": { "didChangeWatchedFiles": { "dynamicRegistration": true } } });
    let mut editor = Editor::start(project, watching);
    let registered = editor.answer("client/registerCapability", Value::Null);
    assert_eq!(registered["registrations"][0]["method"], "workspace/didChangeWatchedFiles");
    assert_eq!(editor.symbols("My"), ["MyOld"]);

    let writes =
        [("src/a/Old.java", "MyChanged"), ("src/New.java", "MyNew"), ("src/out/A.java", "MyOut")];
    for (name, class) in writes {
        editor.project.write(name, format!("class {class} {{}}"));
        editor.tell_of_change(name);
    }
    assert_eq!(editor.symbols("My"), ["MyChanged", "MyNew"]);

    fs::remove_dir_all(editor.project.path("src/a")).unwrap();
    editor.tell_of_change("src/a");
    assert_eq!(editor.symbols("My"), ["MyNew"]);
}

#[test]
fn folders_come_and_go() {
    let project =
        Project::new().with("src/A.java", "class MyA {}").with("lib/B.java", "class MyB {}");
    let mut editor = Editor::start(project, json!({}));
    assert_eq!(editor.symbols("My"), ["MyA"]);
    let [src, lib] = ["src", "lib"].map(|name| json!([{ "uri": editor.uri(name), "name": name }]));
    let event = json!({ "added": lib, "removed": src });
    editor.notify("workspace/didChangeWorkspaceFolders", json!({ "event": event }));
    assert_eq!(editor.symbols("My"), ["MyB"]);
}

#[test]
fn the_editor_has_the_last_word_on_a_file_while_it_is_open() {
    let mut editor = Editor::start(Project::new().with("src/A.java", "class MyDisk {}"), json!({}));
    let [saved, loose] = ["src/A.java", "Loose.java"].map(|name| editor.uri(name));
    editor.open(&saved, "class MyBuffer {}");
    editor.open(&loose, "class MyLoose {}");
    editor.tell_of_change("src/A.java");
    assert_eq!(editor.symbols("My"), ["MyBuffer", "MyLoose"]);
    editor.notify("textDocument/didClose", document(&saved));
    editor.notify("textDocument/didClose", document(&loose));
    assert_eq!(editor.symbols("My"), ["MyDisk"]);
    assert_eq!(
        editor.request("textDocument/documentSymbol", document(&saved))[0]["name"],
        "MyDisk"
    );
    assert_eq!(fs::read_dir(editor.project.path("src")).unwrap().count(), 1);
}

#[test]
fn files_on_disk_are_decoded_as_the_commands_do() {
    let wide: Vec<u8> =
        "\u{feff}class MyWide {}".encode_utf16().flat_map(u16::to_be_bytes).collect();
    let project = Project::new()
        .with("src/A.java", wide)
        .with("src/B.java", b"class MyCaf\xe9 {}")
        .with("src/C.java", "\u{feff}class MyMarked {}")
        .with("src/D.java", [0; 50]);
    let mut editor = Editor::start(project, json!({}));
    assert_eq!(editor.symbols("My"), ["MyCafé", "MyMarked", "MyWide"]);
    let marked = editor.request("workspace/symbol", json!({ "query": "MyMarked" }));
    assert_eq!(marked[0]["location"]["range"], range((0, 6), (0, 14)));
    configure(&mut editor, json!({ "encoding": "windows-1251" }));
    assert_eq!(editor.symbols("MyCaf"), ["MyCafй"]);
}

#[test]
fn the_release_comes_from_the_options_and_then_from_the_settings() {
    let asking = json!({ "workspace": { "configuration": true } });
    let mut editor =
        Editor::start_with_options(Project::new(), asking, json!({ "release": "1.8" }));
    editor.answer("workspace/configuration", json!([null]));
    editor.open("untitled:A", "record A() {}");
    assert_eq!(editor.diagnostics().len(), 1);

    configure(&mut editor, json!({ "nova": { "release": 15, "enablePreview": true } }));
    assert_eq!(editor.diagnostics().len(), 0);

    configure(&mut editor, Value::Null);
    editor.answer("workspace/configuration", json!([{ "enablePreview": false }]));
    assert_eq!(editor.diagnostics().len(), 1);
}

#[test]
fn settings_are_fetched_and_followed_from_the_start() {
    let workspace =
        json!({ "configuration": true, "didChangeConfiguration": { "dynamicRegistration": true } });
    let mut editor = Editor::start(Project::new(), json!({ "workspace": workspace }));
    let registered = editor.answer("client/registerCapability", Value::Null);
    assert_eq!(registered["registrations"][0]["method"], "workspace/didChangeConfiguration");
    let asked = editor.answer("workspace/configuration", json!([{ "release": 11 }]));
    assert_eq!(asked["items"][0]["section"], "nova");
    editor.open("untitled:A", "record A() {}");
    assert_eq!(editor.diagnostics().len(), 1);
}

#[test]
fn null_resets_a_setting_to_the_options_or_the_default() {
    for (options, errors) in [(json!({}), 0), (json!({ "release": 17 }), 1)] {
        let mut editor = Editor::start_with_options(Project::new(), json!({}), options);
        configure(&mut editor, json!({ "release": 11 }));
        editor.open("untitled:A", "record A() { void f() { int _ = 1; } }");
        assert_eq!(editor.diagnostics().len(), 2);
        configure(&mut editor, json!({ "nova": { "release": null } }));
        assert_eq!(editor.diagnostics().len(), errors);
    }
}

#[test]
fn the_user_hears_of_a_release_that_is_wrong_or_too_new() {
    let mut editor = Editor::start_with_options(Project::new(), json!({}), json!({ "release": 7 }));
    let refusal = editor.notification("window/showMessage");
    assert!(refusal["message"].as_str().unwrap().contains("`7` is not a supported"), "{refusal}");
    configure(&mut editor, json!({ "release": 40 }));
    let notice = editor.notification("window/showMessage");
    assert!(notice["message"].as_str().unwrap().contains("Java 26"), "{notice}");
}
