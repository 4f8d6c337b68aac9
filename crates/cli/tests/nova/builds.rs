//! `nova project`.

use expect_test::expect;
use serde_json::json;

use crate::project::{Project, Run};

const SHOP: &str = r#"{ "version": 1, "modules": [
    { "name": "shop", "release": 21, "preview": true, "sources": ["src"], "classpath": ["money.jar"] },
    { "name": "tests\u001b\u009b", "dependsOn": ["shop"], "classpath": ["junit.jar"] } ] }"#;

fn shop(json: &str) -> Project {
    Project::new().with("nova.json", json).with("src/A.java", "").with("money.jar", "")
}

/// Runs with the project's folder written as `ROOT`.
fn run(project: &Project, arguments: &str) -> Run {
    let root = project.path("").canonicalize().unwrap();
    let root = root.to_str().unwrap().trim_start_matches(r"\\?\");
    let Run { status, stdout, stderr } = project.run(arguments);
    let [stdout, stderr] = [stdout, stderr].map(|it| it.replace(root, "ROOT").replace('\\', "/"));
    Run { status, stdout, stderr }
}

#[test]
fn it_shows_the_modules_and_what_is_missing() {
    run(&shop(SHOP), "project src").is(expect![[r#"
        nova.json project in ROOT

        shop
          release     21, with preview features
          sources     src
          class path  1 entry

        tests␛�
          depends on  shop
          class path  0 entries, incomplete (missing-libraries)
        stderr: warning: ROOT/nova.json: a library is missing (junit.jar)
        exit 0
    "#]]);
}

#[test]
fn its_json_has_the_problems_too() {
    let run = shop(SHOP).run("project --format json");
    let [project] = &run.json()[..] else { panic!("{run:?}") };
    assert_eq!((run.status, &*run.stderr, run.stdout.contains('\u{9b}')), (0, "", false));
    assert_eq!(project["modules"][0]["release"], 21);
    assert_eq!(project["modules"][1]["dependsOn"], json!(["shop"]));
    assert_eq!(project["modules"][1]["complete"], false);
    assert_eq!(project["modules"][1]["gaps"], json!(["missing-libraries"]));
    assert_eq!(project["problems"][0]["kind"], "missing-libraries");
}

#[test]
fn a_mistake_gives_status_1_and_no_project_at_all_gives_2() {
    assert_eq!(shop(&SHOP.replace("preview", "Preview")).run("project").status, 1);
    run(&shop("{\n,"), "project").is(expect![[r#"
        stderr: error: ROOT/nova.json:2: this is not JSON: key must be a string; it has only double quotes, and no comments or trailing commas
        exit 2
    "#]]);
    Project::new().run("project").is(expect![[r#"
        stderr: error: found no pom.xml, Gradle build or nova.json at or above .
        exit 2
    "#]]);
    shop(SHOP).run("project --gradle").is(expect![[r#"
        stderr: error: found no Gradle build at or above .
        exit 2
    "#]]);
}
