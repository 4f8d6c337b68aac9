//! One file under several URIs, and changes on disk.

use std::fs;

use serde_json::{Value, json};

use super::editor::{Editor, at, document, list, range};
use crate::project::Project;

const USER: &str = "package p; class User { Item item; }";
const ITEM: &str = "package p; class Item { int count; }";

fn watching() -> Value {
    json!({ "workspace": { "didChangeWatchedFiles": { "dynamicRegistration": true } } })
}

fn shop() -> Project {
    Project::new().with("src/User.java", USER).with("src/Item.java", ITEM)
}

/// Where the definition of `Item` leads from this URI of `User.java`.
fn items(editor: &mut Editor, user: &str) -> Vec<Value> {
    let user = editor.uri(user);
    let found = editor.request("textDocument/definition", at(&user, 0, 25));
    list(&found).iter().map(|location| location["uri"].clone()).collect()
}

#[cfg(unix)]
#[test]
fn a_root_behind_a_link_has_each_class_once() {
    let project = shop();
    fs::rename(project.path("src"), project.path("real")).unwrap();
    std::os::unix::fs::symlink("real", project.path("src")).unwrap();
    let mut editor = Editor::start(project, watching());
    assert_eq!(items(&mut editor, "real/User.java"), [editor.uri("src/Item.java")]);

    let [real, linked] = ["real/Item.java", "src/Item.java"].map(|name| editor.uri(name));
    editor.open(&real, ITEM);
    assert_eq!(items(&mut editor, "src/User.java"), [real.as_str()]);
    editor.open(&linked, ITEM);
    editor.change(&linked, 1, json!([{ "text": "package p; class Other {}" }]));
    assert_eq!(items(&mut editor, "src/User.java"), [real.as_str()]);

    editor.project.write("real/New.java", "class MyNew {}");
    editor.tell_of_change("real/New.java");
    assert_eq!(editor.symbols("My"), ["MyNew"]);
}

#[test]
fn a_copy_is_served_on_its_own() {
    let project = shop().with("src/.ignore", "build").with("src/build/Item.java", ITEM);
    let mut editor = Editor::start(project, watching());
    let original = editor.uri("src/Item.java");
    let in_git = original.replace("file://", "git:") + "?%7B%22ref%22:%22a/b%22%7D";
    for copy in [in_git, editor.uri("src/build/Item.java")] {
        editor.open(&copy, ITEM);
        assert_eq!(items(&mut editor, "src/User.java"), [original.as_str()]);
        assert_eq!(editor.symbols("Item").iter().filter(|it| *it == "Item").count(), 1);

        editor.change(&copy, 1, json!([{ "range": range((0, 33), (0, 34)), "text": " = count" }]));
        let count = editor.request("textDocument/definition", at(&copy, 0, 37));
        assert_eq!(count, json!([{ "uri": copy, "range": range((0, 28), (0, 33)) }]));
        let published =
            editor.next(|it| it["params"]["uri"] == copy && it["params"]["version"] == 1);
        assert_eq!(published["params"]["diagnostics"][0]["code"], "missing-token");
    }

    fs::remove_file(editor.project.path("src/Item.java")).unwrap();
    editor.tell_of_change("src/Item.java");
    assert_eq!(items(&mut editor, "src/User.java"), [editor.uri("src/build/Item.java")]);
}

#[test]
fn a_namesake_in_another_package_or_in_the_workspace_is_no_copy() {
    let mut editor = Editor::start(shop(), watching());
    assert_eq!(editor.symbols("count"), ["count"]);
    editor.project.write("src/second/Item.java", ITEM);
    let [loose, second] = ["Item.java", "src/second/Item.java"].map(|name| editor.uri(name));
    editor.open(&loose, &ITEM.replace("package p", "package q"));
    editor.open(&second, ITEM);
    assert_eq!(editor.symbols("count").len(), 3);
    editor.notify("textDocument/didClose", document(&second));
    assert_eq!(editor.symbols("count").len(), 3);
}

#[test]
fn an_event_searches_only_where_it_points() {
    let mut editor = Editor::start(shop().with("src/.gitignore", "out"), watching());
    assert_eq!(editor.symbols("User"), ["User"]);
    // A search of the whole workspace would find this one.
    editor.project.write("src/Untold.java", "class MyUntold {}");
    for (name, class) in [("src/out/A.java", "MyIgnored"), ("src/a/B.java", "MyTold")] {
        editor.project.write(name, format!("class {class} {{}}"));
        editor.tell_of_change(name);
    }
    assert_eq!(editor.symbols("My"), ["MyTold"]);
}

#[test]
fn moved_folders_and_ignore_files_are_followed() {
    let project = Project::new().with("src/a/b/A.java", "class MyA {}");
    let mut editor = Editor::start(project, watching());
    let registered = editor.answer("client/registerCapability", Value::Null);
    let watchers = list(&registered["registrations"][0]["registerOptions"]["watchers"]);
    assert!(watchers.contains(&json!({ "globPattern": "**/.gitignore" })));
    assert!(watchers.contains(&json!({ "globPattern": "**/*", "kind": 1 })));
    assert_eq!(editor.symbols("My"), ["MyA"]);

    fs::rename(editor.project.path("src/a"), editor.project.path("src/c")).unwrap();
    ["src/a", "src/c"].into_iter().for_each(|name| editor.tell_of_change(name));
    let moved = editor.request("workspace/symbol", json!({ "query": "My" }));
    assert_eq!(list(&moved).len(), 1);
    assert_eq!(moved[0]["location"]["uri"], editor.uri("src/c/b/A.java"));

    for (rules, count) in [("b/", 0), ("", 1)] {
        editor.project.write("src/.gitignore", rules);
        editor.tell_of_change("src/.gitignore");
        assert_eq!(editor.symbols("My").len(), count);
    }
}

/// Changes what a constant is in each way, and sees a warning about it come and go.
fn check_own_watching(mut editor: Editor) {
    editor.open("untitled:A", "class A { int a = 1 / K.N; }");
    let zero = "class K { static final int N = 0; }";
    let path = |editor: &Editor, name| editor.project.path(name);
    assert_eq!(editor.symbols("K"), ["K"]);
    assert_eq!(editor.diagnostics().len(), 0);

    editor.project.write("src/a/K.java", zero);
    assert_eq!(editor.diagnostics().len(), 1);
    fs::rename(path(&editor, "src/a"), path(&editor, "away")).unwrap();
    assert_eq!(editor.diagnostics().len(), 0);
    fs::rename(path(&editor, "away"), path(&editor, "src/b")).unwrap();
    assert_eq!(editor.diagnostics().len(), 1);
    editor.project.write("src/.gitignore", "b");
    assert_eq!(editor.diagnostics().len(), 0);
}

fn constant() -> Project {
    Project::new().with("src/a/K.java", "class K { static final int N = 1; }")
}

#[test]
fn the_server_watches_for_a_client_that_cannot() {
    check_own_watching(Editor::start(constant(), json!({})));
}

#[test]
fn the_server_watches_for_a_client_that_refuses() {
    let mut editor = Editor::start(constant(), watching());
    let request = editor.next(|it| it["method"] == "client/registerCapability");
    editor.send(json!({ "id": request["id"], "error": { "code": -32601, "message": "no" } }));
    check_own_watching(editor);
}

#[test]
fn the_server_watches_for_helix() {
    let mut editor = Editor::launch(constant());
    let client = json!({ "name": "helix" });
    let params =
        json!({ "rootUri": editor.uri("src"), "clientInfo": client, "capabilities": watching() });
    editor.request("initialize", params);
    check_own_watching(editor);
}
