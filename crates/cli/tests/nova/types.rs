//! `nova check --types`, `nova resolve`, `nova explain`, and the formats for CI.

use expect_test::expect;
use serde_json::{Value, json};

use crate::project::Project;

const CART: &str = "class Cart { int total(Item item) { return item.price(); } }";
const WRONG_ITEM: &str = "class Item {\n  String price() { return 1; } }";

#[test]
fn files_without_a_build_are_one_whole_program() {
    let project = Project::new().with("Cart.java", CART).with("Item.java", WRONG_ITEM);
    assert_eq!(project.run("check .").status, 0);
    let run = project.run("check --types --format json .");
    assert_eq!((run.status, run.field("code")), (1, vec![json!("mismatched-types"); 2]));
    assert_eq!(
        project.run("check --types --format json Cart.java").field("code"),
        [json!("unknown-type")]
    );
    assert_eq!(
        project.run("check --types --threads 1 ."),
        project.run("check --types --threads 3 .")
    );
}

#[test]
fn a_file_in_a_project_sees_the_rest_of_it_and_is_reported_alone() {
    let modules = r#"{ "version": 1, "modules": [
        { "name": "app", "sources": ["app"], "dependsOn": ["core"] }, { "name": "core", "sources": ["core"] } ] }"#;
    let project = Project::new()
        .with("nova.json", modules)
        .with("app/Cart.java", CART)
        .with("core/Item.java", WRONG_ITEM);
    project.run("check --types --format github app/Cart.java").is(expect![[""]]);
    // With a class path, the build does not count.
    assert_eq!(
        project.run("check --types --format json --classpath . app").field("code"),
        [json!("unknown-type")]
    );
}

#[test]
fn a_library_that_cannot_be_read_gives_one_message_and_no_false_error() {
    let project = Project::new()
        .with("Cart.java", CART)
        .with("cut.jar", b"PK\x03\x04")
        .with("classes/Item.class", "junk");
    project.run("check --types --classpath cut.jar:absent.jar Cart.java").is(expect![[""]]);
    project.run("check --types --classpath classes Cart.java").is(expect![[""]]);
}

#[test]
fn wrong_flags_and_paths_are_refused() {
    let project = Project::new().with("A.java", "class A {}");
    project.run("check --types --jdk nowhere A.java").is(expect![[""]]);
    project.run("check --classpath lib A.java").is(expect![[""]]);
    project.run("check --types A.java B.java").is(expect![[""]]);
}

#[test]
fn resolve_prints_names_and_types() {
    let project =
        Project::new().with("Cart.java", CART).with("Item.java", "record Item(int price) {}");
    project.run("resolve Cart.java Item.java").is(expect![[""]]);
    project.run("resolve --format json Item.java Cart.java").is(expect![[""]]);
}

#[test]
fn github_annotations_keep_names_and_messages_as_text() {
    let project =
        Project::new().with("a,b%.java", "class A { int f(String s) { return s.lenght(); } }");
    project.run("check --types --format github .").is(expect![[""]]);
}

#[test]
fn sarif_is_one_log_for_any_number_of_results() {
    let project = Project::new()
        .with("a b/Cart.java", CART)
        .with("Clean.java", "class Clean {}")
        .with("Item.java", WRONG_ITEM);
    let results = |paths: &str| {
        serde_json::from_str::<Value>(
            &project.run(&format!("check --types --format sarif {paths}")).stdout,
        )
        .unwrap()["runs"][0]["results"]
            .clone()
    };
    assert_eq!(results("Clean.java"), json!([]));
    let all = results(".");
    let place = |index: usize| &all[index]["locations"][0]["physicalLocation"];
    assert_eq!(
        (&all[0]["ruleId"], &all[0]["level"]),
        (&json!("mismatched-types"), &json!("error"))
    );
    assert_eq!(
        place(0)["region"],
        json!({ "startLine": 2, "startColumn": 27, "endLine": 2, "endColumn": 28 })
    );
    assert_eq!(place(1)["artifactLocation"]["uri"], "a%20b/Cart.java");
}

#[test]
fn explain_knows_every_code() {
    let (project, list) = (Project::new(), Project::new().run("explain").stdout);
    for code in nova_java_syntax::DiagnosticCode::ALL {
        assert!(list.lines().any(|it| it.starts_with(&format!("{code} "))), "{code} is not listed");
    }
    project.run("explain missing-return").is(expect![[""]]);
    project.run("explain nothing").is(expect![[""]]);
}
