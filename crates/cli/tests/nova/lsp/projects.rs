//! Builds, class paths and type errors.

use std::fs;

use serde_json::{Value, json};

use super::editor::{Editor, at, document, list};
use super::libraries::shop_jar;
use crate::project::Project;

const USES_SHELF: &str = "class A { shop.Shelf<Integer> shelf; int a = shelf.get(); Gone gone; }";

fn codes(diagnostics: &[Value]) -> Vec<&str> {
    diagnostics.iter().map(|it| it["code"].as_str().unwrap()).collect()
}

fn pulling() -> Value {
    json!({ "textDocument": { "diagnostic": {} } })
}

/// Opens a file, and returns the codes of its diagnostics.
fn check(editor: &mut Editor, name: &str, text: &str) -> String {
    let uri = editor.uri(name);
    editor.open(&uri, text);
    codes(list(&editor.request("textDocument/diagnostic", document(&uri))["items"])).join(" ")
}

/// Waits until these are published for a file, and returns those that came before.
fn await_codes(editor: &mut Editor, name: &str, wanted: &str) -> Vec<String> {
    let uri = editor.uri(name);
    let next = || {
        let message = editor.next(|it| it["params"]["uri"] == uri);
        codes(list(&message["params"]["diagnostics"])).join(" ")
    };
    std::iter::repeat_with(next).take_while(|it| it != wanted).collect()
}

fn message(editor: &mut Editor) -> String {
    editor.notification("window/showMessage")["message"].as_str().unwrap().to_owned()
}

fn nova_json(modules: Value) -> String {
    json!({ "version": 1, "modules": modules }).to_string()
}

#[test]
fn only_a_given_class_path_is_complete() {
    let check_with = |options: Value, name: &str| {
        let project = Project::new().with("lib/shop.jar", shop_jar());
        check(&mut Editor::start_with_options(project, pulling(), options), name, USES_SHELF)
    };
    assert_eq!(check_with(json!({}), "src/A.java"), "");
    for entry in ["../lib/shop.jar", "../lib/*"] {
        let options = json!({ "classpath": [entry] });
        assert_eq!(check_with(options.clone(), "src/A.java"), "mismatched-types unknown-type");
        assert_eq!(check_with(options, "elsewhere/A.java"), "mismatched-types");
    }
}

#[test]
fn each_module_has_its_release_encoding_dependencies_and_ignored_sources() {
    let modules = json!([
        { "name": "old", "release": 8, "encoding": "Cp850", "sources": ["old", "src/generated"] },
        { "name": "new", "sources": ["src/new"], "dependsOn": ["old"] },
    ]);
    let project = Project::new()
        .with("nova.json", nova_json(modules))
        .with("old/Old.java", b"class Old { int caf\x82; }")
        .with("src/.ignore", "generated")
        .with("src/generated/Made.java", "class Made {}");
    let mut editor = Editor::start(project, pulling());
    assert_eq!(
        check(
            &mut editor,
            "src/new/New.java",
            "record New(Made a) { static int b = new Old().café; }"
        ),
        ""
    );
    assert_eq!(check(&mut editor, "old/A.java", "class A { int _; New a; }"), "unknown-type");
    assert_eq!(check(&mut editor, "src/new/B.java", "public class C {}"), "misnamed-file");
}

#[test]
fn builds_below_the_folder_are_apart_and_the_open_file_goes_first() {
    let build = nova_json(json!([{ "name": "main", "sources": ["."] }]));
    let project = Project::new()
        .with("src/a/nova.json", &build)
        .with("src/a/Base.java", "class Base { int size; }")
        .with("src/b/nova.json", &build)
        .with("src/b/Base.java", "class Base { String size; } class OnlyInB {}");
    let mut editor = Editor::start(project, json!({}));
    let uri = editor.uri("src/a/A.java");
    editor.open(&uri, "class A extends Base { int a = size; OnlyInB b; }");
    let earlier = await_codes(&mut editor, "src/a/A.java", "unknown-type");
    assert!(earlier.iter().all(String::is_empty), "{earlier:?}");
    let found = editor.request("textDocument/definition", at(&uri, 0, 16));
    assert_eq!(found[0]["uri"], editor.uri("src/a/Base.java"));
    assert_eq!(editor.symbols("OnlyInB"), ["OnlyInB"]);
}

#[test]
fn a_type_error_follows_a_change_to_another_file() {
    let project = Project::new().with("src/B.java", "class B { static int b; }");
    let mut editor = Editor::start(project, json!({}));
    let (a, b) = (editor.uri("src/A.java"), editor.uri("src/B.java"));
    editor.open(&a, "class A { int a = B.b; }");
    editor.open(&b, "class B { static String b; }");
    await_codes(&mut editor, "src/A.java", "mismatched-types");
    editor.notify("textDocument/didClose", document(&b));
    await_codes(&mut editor, "src/A.java", "");
}

#[test]
fn warnings_have_tags() {
    let mut editor = Editor::start(Project::new(), pulling());
    let uri = editor.uri("src/A.java");
    editor.open(&uri, "import java.util.Map; class A { int a = new java.util.Date().getDay(); }");
    let report = editor.request("textDocument/diagnostic", document(&uri));
    let tags: Value =
        list(&report["items"]).iter().map(|it| json!([it["code"], it["tags"]])).collect();
    assert_eq!(tags, json!([["unused-import", [1]], ["deprecated", [2]]]));
}

#[test]
fn a_jar_may_come_be_truncated_and_come_back() {
    let modules = json!([{ "name": "main", "sources": ["src"], "classpath": ["shop.jar"] }]);
    let mut editor = Editor::start(Project::new().with("nova.json", nova_json(modules)), json!({}));
    editor.open(&editor.uri("src/A.java"), USES_SHELF);
    assert!(message(&mut editor).ends_with("a library is missing (shop.jar)"));

    let jar = editor.project.path("shop.jar");
    for _ in 0..2 {
        editor.project.write("whole.jar", shop_jar());
        fs::rename(editor.project.path("whole.jar"), &jar).unwrap();
        let earlier = await_codes(&mut editor, "src/A.java", "mismatched-types unknown-type");
        assert!(earlier.iter().all(String::is_empty), "{earlier:?}");

        fs::File::options().write(true).open(&jar).unwrap().set_len(100).unwrap();
        assert!(message(&mut editor).contains("shop.jar"));
        await_codes(&mut editor, "src/A.java", "");
    }
    assert!(!editor.has_unread("window/showMessage"));
}

#[test]
fn a_build_file_may_come_break_and_change() {
    let mut editor = Editor::start(Project::new(), json!({}));
    let name = "src/src/main/java/A.java";
    let pom = |release: u32| {
        let names = "<groupId>g</groupId><artifactId>a</artifactId><version>1</version>";
        let release = format!("<maven.compiler.release>{release}</maven.compiler.release>");
        format!("<project>{names}<properties>{release}</properties></project>")
    };
    let text = "class A { Gone a; int _; }";
    editor.project.write(name, text);
    editor.open(&editor.uri(name), text);
    await_codes(&mut editor, name, "restricted-name");
    editor.project.write("src/pom.xml", pom(8));
    await_codes(&mut editor, name, "unknown-type");

    editor.project.write("src/pom.xml", "<project>\n<[x](command:y)");
    let shown = message(&mut editor);
    assert!(shown.contains("pom.xml:") && !shown.contains("]("), "{shown}");
    editor.project.write("src/pom.xml", pom(21));
    await_codes(&mut editor, name, "restricted-name unknown-type");
}

#[test]
fn wrong_paths_in_the_settings_give_one_message_and_no_error() {
    let options = json!({ "jdk": "nowhere", "classpath": ["a.jar", "b.jar"] });
    let mut editor = Editor::start_with_options(Project::new(), pulling(), options);
    assert_eq!(
        check(&mut editor, "src/A.java", "class A { Gone a; int b = \"\"; }"),
        "mismatched-types"
    );
    let shown = message(&mut editor);
    assert!(
        shown.contains("is not a JDK") && shown.ends_with("(and 2 more in Nova's log)"),
        "{shown}"
    );
    assert!(!editor.has_unread("window/showMessage"));
}

#[cfg(unix)]
mod gradle {
    use super::*;

    /// A build whose wrapper answers as Gradle would, and leaves the file `ran`.
    fn start() -> Editor {
        let project = Project::new().with("src/build.gradle", "").with("bin/.keep", "");
        std::os::unix::fs::symlink("/bin/sh", project.path("bin/sh")).unwrap();
        let root = project.path("src").canonicalize().unwrap();
        let source_set = json!({ "name": "main", "sources": [root.join("code")] });
        let answer = json!({
            "name": "shop", "folder": root, "script": root.join("build.gradle"),
            "buildFolder": root.join("build"), "sourceSets": [source_set],
        });
        let script = format!(
            "for it; do case $it in -Dnova.model=*) echo '{answer}' >\"${{it#*=}}/a.json\";; esac; done\n: >ran"
        );
        let mut editor = Editor::start(project.with("src/gradlew", script), json!({}));
        editor.open(&editor.uri("src/code/A.java"), "class A { Gone a; }");
        editor
    }

    #[test]
    fn it_is_run_after_a_yes() {
        let mut editor = start();
        let question = editor.answer("window/showMessageRequest", json!({ "title": "Run Gradle" }));
        assert_eq!(question["actions"][0]["title"], "Run Gradle");
        await_codes(&mut editor, "src/code/A.java", "unknown-type");
        assert!(editor.project.path("src/ran").exists());
    }

    #[test]
    fn a_no_is_final() {
        let mut editor = start();
        editor.answer("window/showMessageRequest", json!({ "title": "No" }));
        editor.project.write("src/build.gradle", "// changed");
        editor.tell_of_change("src/build.gradle");
        assert_eq!(editor.symbols("A"), ["A", "a"]);
        assert!(!editor.has_unread("window/showMessageRequest"));
        assert!(!editor.project.path("src/ran").exists());
    }
}
