//! The requests that help while typing: completion, signature help and inlay hints.

use expect_test::expect;
use serde_json::{Value, json};

use super::editor::{at, document, list, range, with};
use super::features::{check, editing};

const URI: &str = "untitled:Cart";

const CART: &str = "\
class Cart<T> {
    /** Adds <b>some</b>.
        @param count how many */
    int add(T é, int count) {
        var size = new Cart<Item>().add(null, 2);
        Dequ
    }
}
";

fn first_item(answer: &Value) -> Value {
    list(&answer["items"])[0].clone()
}

#[test]
fn a_plain_completion_replaces_the_word_and_adds_its_import() {
    let mut editor = editing(CART, json!({}));
    check(&first_item(&editor.request("textDocument/completion", at(URI, 4, 38))), expect![""]);
    check(&first_item(&editor.request("textDocument/completion", at(URI, 5, 12))), expect![""]);
}

#[test]
fn a_rich_completion_has_a_snippet_two_ranges_and_documentation() {
    let item = json!({
        "snippetSupport": true,
        "labelDetailsSupport": true,
        "insertReplaceSupport": true,
        "documentationFormat": ["markdown"],
    });
    let text = CART.replace("(null, 2)", "");
    let mut editor = editing(&text, json!({ "completion": { "completionItem": item } }));
    let add = first_item(&editor.request("textDocument/completion", at(URI, 4, 38)));
    check(&editor.request("completionItem/resolve", add), expect![""]);
}

#[test]
fn one_colon_triggers_nothing() {
    let mut editor = editing("class A { Object a = true ? 1 :, b = A:: }", json!({}));
    let colon = json!({ "triggerKind": 2, "triggerCharacter": ":" });
    let mut ask = |column| {
        editor
            .request("textDocument/completion", with(at(URI, 0, column), "context", colon.clone()))
    };
    assert_eq!(ask(31), Value::Null);
    assert!(list(&ask(40)["items"]).iter().any(|it| it["label"] == "new"));
}

#[test]
fn signature_help_marks_a_parameter_by_its_text_or_its_offsets() {
    let ask = |capabilities| {
        editing(CART, capabilities).request("textDocument/signatureHelp", at(URI, 4, 46))
    };
    check(&ask(json!({})), expect![""]);
    let offsets = json!({ "parameterInformation": { "labelOffsetSupport": true } });
    let help = ask(json!({ "signatureHelp": { "signatureInformation": offsets } }));
    assert_eq!(help["signatures"][0]["parameters"][1]["label"], json!([16, 25]));
}

#[test]
fn inlay_hints() {
    let lines = with(document(URI), "range", range((0, 0), (8, 0)));
    check(&editing(CART, json!({})).request("textDocument/inlayHint", lines), expect![""]);
}

#[test]
fn hover_tells_where_a_member_is_from_and_its_type_here() {
    let text = "class A { Object o = java.util.Optional.of(1).get(); }";
    check(&editing(text, json!({})).request("textDocument/hover", at(URI, 0, 47)), expect![""]);
}
