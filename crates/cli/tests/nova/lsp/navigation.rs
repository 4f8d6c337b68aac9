//! The requests that follow types and calls across files, and renames that move files.

use expect_test::expect;
use serde_json::{Value, json};

use super::editor::{Editor, at, list, with};
use super::features::check;
use crate::project::Project;

const SHAPE: &str = "package art;\npublic interface Shape extends Runnable { int area(); }\n";
const SQUARE: &str = "\
package art;
class Square implements Shape {
    public int area() { return Math.abs(1); }
    public void run() { Shape shape = this; shape.area(); }
}
";

fn start(capabilities: Value) -> Editor {
    let project =
        Project::new().with("src/art/Shape.java", SHAPE).with("src/art/Square.java", SQUARE);
    Editor::start(project.with("src/art/Notes.java", "package art;"), capabilities)
}

fn names(items: &Value, key: &str) -> Vec<String> {
    list(items).iter().map(|it| it.pointer(key).unwrap().as_str().unwrap().to_owned()).collect()
}

#[test]
fn up_down_and_to_the_type() {
    let mut editor = start(json!({}));
    let (shape, square) = (editor.uri("src/art/Shape.java"), editor.uri("src/art/Square.java"));
    check(
        &editor.request("textDocument/implementation", at(&shape, 1, 47)),
        expect![[r#"
        {range: 2:15-2:19, uri: art/Square.java}
    "#]],
    );
    check(
        &editor.request("textDocument/declaration", at(&square, 2, 16)),
        expect![[r#"
        {range: 1:46-1:50, uri: art/Shape.java}
    "#]],
    );
    check(
        &editor.request("textDocument/typeDefinition", at(&square, 3, 31)),
        expect![[r#"
        {range: 1:17-1:22, uri: art/Shape.java}
    "#]],
    );
}

#[test]
fn the_tree_of_calls_goes_on_from_a_library_method() {
    let mut editor = start(json!({}));
    let area = at(&editor.uri("src/art/Square.java"), 2, 16);
    let area = json!({ "item": editor.request("textDocument/prepareCallHierarchy", area)[0] });
    let callers = editor.request("callHierarchy/incomingCalls", area.clone());
    assert_eq!(names(&callers, "/from/name"), ["run()"]);
    check(
        &callers[0]["fromRanges"],
        expect![[r#"
        3:50-3:54
    "#]],
    );

    let callees = editor.request("callHierarchy/outgoingCalls", area);
    assert_eq!(names(&callees, "/to/name"), ["abs(int)"]);
    let callers =
        editor.request("callHierarchy/incomingCalls", json!({ "item": callees[0]["to"] }));
    assert_eq!(names(&callers, "/from/name"), ["area()"]);
}

#[test]
fn the_tree_of_types_goes_on_from_a_library_class() {
    let mut editor = start(json!({}));
    let shape = at(&editor.uri("src/art/Shape.java"), 1, 18);
    let shape = json!({ "item": editor.request("textDocument/prepareTypeHierarchy", shape)[0] });
    assert_eq!(
        names(&editor.request("typeHierarchy/subtypes", shape.clone()), "/name"),
        ["Square"]
    );

    let above = editor.request("typeHierarchy/supertypes", shape);
    assert_eq!(names(&above, "/name"), ["Runnable"]);
    let below = editor.request("typeHierarchy/subtypes", json!({ "item": above[0] }));
    assert_eq!(names(&below, "/name"), ["Shape"]);
}

#[test]
fn a_class_and_a_package_take_their_files_along() {
    let edits = json!({ "documentChanges": true, "resourceOperations": ["rename"] });
    let mut editor = start(json!({ "workspace": { "workspaceEdit": edits } }));
    let shape = editor.uri("src/art/Shape.java");
    let mut rename = |line, column, name: &str| {
        let params = with(at(&shape, line, column), "newName", name);
        let mut changes =
            list(&editor.request("textDocument/rename", params)["documentChanges"]).to_vec();
        changes.sort_by_key(|it| (it["oldUri"].to_string().len(), it["textDocument"].to_string()));
        Value::from(changes)
    };
    check(
        &rename(1, 18, "Figure"),
        expect![[r#"
        {edits: [{newText: Figure, range: 1:17-1:22}], textDocument: {uri: art/Shape.java, version: null}}
        {edits: [{newText: Figure, range: 1:24-1:29}, {newText: Figure, range: 3:24-3:29}], textDocument: {uri: art/Square.java, version: null}}
        {kind: rename, newUri: art/Figure.java, oldUri: art/Shape.java}
    "#]],
    );
    check(
        &rename(0, 9, "fine.arts"),
        expect![[r#"
        {edits: [{newText: fine.arts, range: 0:8-0:11}], textDocument: {uri: art/Notes.java, version: null}}
        {edits: [{newText: fine.arts, range: 0:8-0:11}], textDocument: {uri: art/Shape.java, version: null}}
        {edits: [{newText: fine.arts, range: 0:8-0:11}], textDocument: {uri: art/Square.java, version: null}}
        {kind: rename, newUri: fine/arts/Notes.java, oldUri: art/Notes.java}
        {kind: rename, newUri: fine/arts/Shape.java, oldUri: art/Shape.java}
        {kind: rename, newUri: fine/arts/Square.java, oldUri: art/Square.java}
    "#]],
    );

    let taken = editor.error("textDocument/rename", with(at(&shape, 1, 18), "newName", "Notes"));
    assert!(taken["message"].as_str().unwrap().starts_with("there is already a file "));
    check(
        &editor.error("textDocument/rename", with(at(&shape, 1, 18), "newName", "Square")),
        expect![[r#"
            {code: -32803, message: the new name is already declared in this scope (Square.java, line 2)}
        "#]],
    );
}

#[test]
fn a_client_that_cannot_rename_files_can_rename_a_method() {
    let mut editor = start(json!({}));
    let shape = editor.uri("src/art/Shape.java");
    check(
        &editor.error("textDocument/rename", with(at(&shape, 1, 18), "newName", "Figure")),
        expect![[r#"
            {code: -32803, message: this rename must also rename a file, which this editor cannot do}
        "#]],
    );
    check(
        &editor.request("textDocument/rename", with(at(&shape, 1, 47), "newName", "size")),
        expect![[r#"
            {changes: {art/Shape.java: [{newText: size, range: 1:46-1:50}], art/Square.java: [{newText: size, range: 2:15-2:19}, {newText: size, range: 3:50-3:54}]}}
        "#]],
    );
}
