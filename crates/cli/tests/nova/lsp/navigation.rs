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
    check(&editor.request("textDocument/implementation", at(&shape, 1, 47)), expect![""]);
    check(&editor.request("textDocument/declaration", at(&square, 2, 16)), expect![""]);
    check(&editor.request("textDocument/typeDefinition", at(&square, 3, 31)), expect![""]);
}

#[test]
fn the_tree_of_calls_goes_on_from_a_library_method() {
    let mut editor = start(json!({}));
    let area = at(&editor.uri("src/art/Square.java"), 2, 16);
    let area = json!({ "item": editor.request("textDocument/prepareCallHierarchy", area)[0] });
    let callers = editor.request("callHierarchy/incomingCalls", area.clone());
    assert_eq!(names(&callers, "/from/name"), ["run()"]);
    check(&callers[0]["fromRanges"], expect![""]);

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
    check(&rename(1, 18, "Figure"), expect![""]);
    check(&rename(0, 9, "fine.arts"), expect![""]);

    let taken = editor.error("textDocument/rename", with(at(&shape, 1, 18), "newName", "Notes"));
    assert!(taken["message"].as_str().unwrap().starts_with("there is already a file "));
    check(
        &editor.error("textDocument/rename", with(at(&shape, 1, 18), "newName", "Square")),
        expect![""],
    );
}

#[test]
fn a_client_that_cannot_rename_files_can_rename_a_method() {
    let mut editor = start(json!({}));
    let shape = editor.uri("src/art/Shape.java");
    check(
        &editor.error("textDocument/rename", with(at(&shape, 1, 18), "newName", "Figure")),
        expect![""],
    );
    check(
        &editor.request("textDocument/rename", with(at(&shape, 1, 47), "newName", "size")),
        expect![""],
    );
}
