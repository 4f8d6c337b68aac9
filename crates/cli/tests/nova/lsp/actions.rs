//! Code actions.

use serde_json::{Value, json};

use super::editor::{Editor, document, list, range, with};
use crate::project::Project;

const URI: &str = "untitled:Cart";

const CART: &str = "\
import java.util.Set;
class Cart {
    void rest(String text) { Thread.sleep(text.length()); }
    int size(String text) { return text.length() + 1; }
}
";

fn actions(editor: &mut Editor, cursor: (u32, u32), only: Value) -> Vec<Value> {
    let params = with(document(URI), "range", range(cursor, cursor));
    let params = with(params, "context", json!({ "diagnostics": [], "only": only }));
    let brief = |it: &Value| {
        assert!(it["edit"]["changes"][URI][0]["newText"].is_string());
        json!([it["kind"], it["title"], it["isPreferred"], it["diagnostics"][0]["code"]])
    };
    list(&editor.request("textDocument/codeAction", params)).iter().map(brief).collect()
}

#[test]
fn actions_have_kinds_and_only_those_that_are_asked_for_are_given() {
    let mut editor = Editor::start(Project::new(), json!({}));
    editor.open(URI, CART);
    assert_eq!(
        actions(&mut editor, (3, 0), json!(["source"])),
        [json!(["source.organizeImports", "Organize imports", true, null])]
    );
    assert_eq!(
        actions(&mut editor, (2, 0), Value::Null),
        [
            json!(["quickfix", "Add `throws InterruptedException`", null, "unhandled-exception"]),
            json!(["quickfix", "Surround with `try`", null, "unhandled-exception"]),
        ]
    );
    assert_eq!(
        actions(&mut editor, (3, 42), json!(["refactor"])),
        [json!(["refactor.extract", "Extract the variable `length`", true, null])]
    );
    assert!(actions(&mut editor, (3, 42), json!(["refactor.inline", "refactor.ex"])).is_empty());
}
