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
    project.run("check --types --format github app/Cart.java").is(expect![[r#"
        ::error file=app/Cart.java,line=1,endLine=1,col=44,endColumn=56,title=mismatched-types::expected `int`, found `String`
        Checked 1 file: 1 error.
        exit 1
    "#]]);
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
    project.run("check --types --classpath cut.jar:absent.jar Cart.java").is(expect![[r#"
        Checked 1 file: 0 errors.
        stderr: warning: cannot read `cut.jar`: it is not a zip file, or it is truncated
        stderr: warning: cannot read absent.jar: no such file or directory
        exit 0
    "#]]);
    project.run("check --types --classpath classes Cart.java").is(expect![[r#"
        Checked 1 file: 0 errors.
        stderr: warning: cannot read `Item.class` in `classes`: it is not a class file
        exit 0
    "#]]);
}

#[test]
fn a_build_that_cannot_be_read_fails_the_check() {
    let project = Project::new().with("pom.xml", "<project>").with("src/main/java/Cart.java", CART);
    let run = project.run("check --types .");
    assert!(run.stderr.starts_with("error: ") && run.stderr.contains("pom.xml:1"), "{run:?}");
    assert_eq!((run.status, run.stdout.contains("0 errors")), (2, true));
}

#[test]
fn files_outside_every_source_folder_get_a_warning() {
    let project = Project::new()
        .with(
            "nova.json",
            r#"{ "version": 1, "modules": [{ "name": "app", "sources": ["app"] }] }"#,
        )
        .with("app/A.java", "class A {}")
        .with("drafts/Cart.java", CART);
    project.run("check --types drafts").is(expect![[r#"
        Checked 1 file: 0 errors.
        stderr: warning: these files are in no source folder of their project, so a class that cannot be found is no error in them
        exit 0
    "#]]);
}

#[test]
fn a_folder_stands_for_the_files_that_its_build_compiles() {
    let module = r#"{ "name": "app", "release": 8, "sources": ["app"], "excludes": ["old/", "module-info.java"] }"#;
    let project = Project::new()
        .with("nova.json", format!(r#"{{ "version": 1, "modules": [{module}] }}"#))
        .with("app/A.java", "class A { old.B b; java.sql.Date date; }")
        .with("app/module-info.java", "module app { exports old; }")
        .with("app/old/B.java", "package old; public class B { int n = true; }")
        .with("inputs/Broken.java", "class {");
    project.run("check --types .").is(expect![[r#"
        Checked 1 file: 0 errors.
        stderr: note: left out what the build does not compile: ./app/module-info.java and 2 more
        exit 0
    "#]]);
    project
        .run("check --types --format github app/module-info.java app app/old")
        .is(expect![[r#"
            ::error file=app/old/B.java,line=1,endLine=1,col=39,endColumn=43,title=mismatched-types::expected `int`, found `boolean`
            Checked 3 files: 1 error.
            exit 1
        "#]]);
}

#[test]
fn a_module_of_the_jdk_is_read_if_the_build_adds_it_or_a_dependency_requires_it() {
    let modules = r#"
        { "name": "plain", "sources": ["plain"] },
        { "name": "added", "sources": ["added"], "addModules": ["jdk.incubator.vector"] },
        { "name": "named", "sources": ["named"] },
        { "name": "tests", "sources": ["tests"], "dependsOn": ["named"] }"#;
    let user = "class A { jdk.incubator.vector.IntVector v; }";
    let project = Project::new()
        .with("nova.json", format!(r#"{{ "version": 1, "modules": [{modules}] }}"#))
        .with("named/module-info.java", "module named { requires jdk.incubator.vector; }");
    let project = ["plain", "added", "tests"]
        .into_iter()
        .fold(project, |it, name| it.with(&format!("{name}/A.java"), user));
    project.run("check --types --format github .").is(expect![[r#"
        ::error file=plain/A.java,line=1,endLine=1,col=32,endColumn=41,title=not-exported::the package `jdk.incubator.vector` is in the module `jdk.incubator.vector`, which this one does not read%0Ahelp: have the build pass `--add-modules jdk.incubator.vector` to javac
        Checked 4 files: 1 error.
        exit 1
    "#]]);
}

#[test]
fn wrong_flags_and_paths_are_refused() {
    let project = Project::new().with("A.java", "class A {}");
    project.run("check --types --jdk nowhere A.java").is(expect![[r#"
        stderr: error: nowhere is not a JDK: there is no such folder
        exit 2
    "#]]);
    project.run("check --classpath lib A.java").is(expect![[r#"
        stderr: error: --jdk and --classpath are for --types; without it, only syntax is checked
        exit 2
    "#]]);
    project.run("check --types A.java B.java").is(expect![[r#"
        Checked 1 file: 0 errors, 1 unreadable path.
        stderr: error: cannot read B.java: no such file or directory
        exit 2
    "#]]);
}

#[test]
fn resolve_prints_names_and_types() {
    let project =
        Project::new().with("Cart.java", CART).with("Item.java", "record Item(int price) {}");
    project.run("resolve Cart.java Item.java").is(expect![[r#"
        Cart.java:1:24: `Item` is the record Item
        Cart.java:1:44: `item` is the parameter item
        Cart.java:1:49: `price` is the method Item#price()
        Cart.java:1:44: `item.price()` has the type int
        exit 0
    "#]]);
    project.run("resolve --format json Item.java Cart.java").is(expect![[r#"
        {"path":"Item.java","names":[],"types":[]}
        {"path":"Cart.java","names":[{"start":23,"end":27,"symbol":"Item","declaration":{"path":"Item.java","start":7}},{"start":43,"end":47,"symbol":null,"declaration":{"path":"Cart.java","start":28}},{"start":48,"end":53,"symbol":"Item#price()","declaration":{"path":"Item.java","start":16}}],"types":[{"start":43,"end":55,"type":"int","erasure":"int"}]}
        exit 0
    "#]]);
}

#[test]
fn github_annotations_keep_names_and_messages_as_text() {
    let project =
        Project::new().with("a,b%.java", "class A { int f(String s) { return s.lenght(); } }");
    project.run("check --types --format github .").is(expect![[r#"
        ::error file=a%2Cb%25.java,line=1,endLine=1,col=38,endColumn=44,title=unknown-method::`String` has no method `lenght`%0Ahelp: did you mean `length`?
        Checked 1 file: 1 error.
        exit 1
    "#]]);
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
fn the_formats_for_ci_tell_of_a_missing_library() {
    let project = Project::new().with("Cart.java", CART);
    project.run("check --types --format github --classpath absent.jar .").is(expect![[r#"
        ::warning title=incomplete-class-path::cannot read absent.jar: no such file or directory
        Checked 1 file: 0 errors.
        stderr: warning: cannot read absent.jar: no such file or directory
        exit 0
    "#]]);
    let log = project.run("check --types --format sarif --classpath absent.jar .").stdout;
    let log: Value = serde_json::from_str(&log).unwrap();
    assert_eq!(
        log["runs"][0]["invocations"][0]["toolExecutionNotifications"][0]["message"]["text"],
        "cannot read absent.jar: no such file or directory"
    );
}

#[test]
fn explain_knows_every_code() {
    let (project, list) = (Project::new(), Project::new().run("explain").stdout);
    for code in nova_java_syntax::DiagnosticCode::ALL {
        assert!(list.lines().any(|it| it.starts_with(&format!("{code} "))), "{code} is not listed");
    }
    project.run("explain missing-return").is(expect![[r#"
        A method that can end without returning its value.

        error[missing-return]: `of` must return `int`, but it can reach its end
         --> missing-return.java:4:5
          |
        2 |     int of(int number) {
          |     --- because of this
        3 |         if (number > 0) return 1;
        4 |     }
          |     ^
        exit 0
    "#]]);
    project.run("explain nothing").is(expect![[r#"
        stderr: error: there is no code `nothing`; `nova explain` lists them all
        exit 2
    "#]]);
}
