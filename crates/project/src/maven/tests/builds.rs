use expect_test::expect;

use super::parent;
use crate::fixture::Folder;

fn aggregator(modules: &str) -> String {
    let modules: String = modules.split(' ').map(|it| format!("<module>{it}</module>")).collect();
    format!("<packaging>pom</packaging><modules>{modules}</modules>")
}

fn shop() -> Folder {
    Folder::new()
        .with_pom("", "shop:1", &aggregator("core apps"))
        .with_pom("core", "core:1", &(parent("shop:1") + " { [a:1] }"))
        .with_pom("apps", "apps:1", &aggregator(r".\web .."))
        .with_pom("apps/web", "web:1", "{ [core:1] [core:1 type=test-jar scope=test] }")
        .with_libraries("a:1 core:1")
}

#[test]
fn siblings_are_their_sources_wherever_the_search_starts() {
    let folder = shop();
    expect![[r#"
        core = core/src/main/java a-1.jar
        core:test = core/src/test/java +core a-1.jar
        web = apps/web/src/main/java +core a-1.jar
        web:test = apps/web/src/test/java +web +core +core:test a-1.jar
    "#]]
    .assert_eq(&folder.describe(""));
    assert_eq!(folder.discover("apps/web/pom.xml"), folder.discover(""));
    let watched =
        Vec::from_iter(folder.discover("").files_to_watch().iter().map(|it| folder.name(it)));
    expect![".mvn/jvm.config .mvn/maven.config apps/pom.xml apps/web/pom.xml core/pom.xml home/.m2/settings.xml nova.json pom.xml"].assert_eq(&watched.join(" "));
}

#[test]
fn a_pom_that_no_aggregator_lists_is_a_project_of_its_own() {
    let folder = shop().with_pom("examples/tiny", "tiny:1", "{ [core:1] }");
    expect![[r#"
        tiny = examples/tiny/src/main/java core-1.jar
        tiny:test = examples/tiny/src/test/java +tiny core-1.jar
    "#]]
    .assert_eq(&folder.describe("examples/tiny"));
}

#[test]
fn an_aggregator_may_stand_beside_its_modules() {
    let child =
        parent("all:1").replace("</parent>", "<relativePath>../all</relativePath></parent>");
    let folder =
        Folder::new().with_pom("all", "all:1", &aggregator("../a")).with_pom("a", "a:1", &child);
    assert_eq!(folder.discover("a").root(), folder.path("all"));
}

#[test]
fn a_broken_module_leaves_the_rest_and_its_own_sources() {
    let folder = shop().with("core/pom.xml", "<project>\n<name>a</nam>");
    expect![[r#"
        web = apps/web/src/main/java incomplete(mistake)
        web:test = apps/web/src/test/java +web incomplete(mistake)
        core/pom.xml = core/src/main/java incomplete(mistake)
        core/pom.xml:test = core/src/test/java +core/pom.xml incomplete(mistake)
        problem: core/pom.xml:2: this is not well-formed XML: expected `</name>`, but `</nam>` was found
    "#]].assert_eq(&folder.describe("core"));
}

#[test]
fn a_folder_without_a_build_has_no_project() {
    assert_eq!(Folder::new().describe(""), "no project\n");
    assert!(Folder::new().describe("gone").starts_with("error: gone: cannot read it"));
}

#[test]
fn a_sibling_that_renames_classes_leaves_a_gap() {
    let build = "<build><plugins><plugin><artifactId>maven-shade-plugin</artifactId><executions><execution>\
        <configuration><relocations><relocation/></relocations></configuration>\
        </execution></executions></plugin></plugins></build>";
    expect![[r#"
        core = core/src/main/java
        core:test = core/src/test/java +core
        web = apps/web/src/main/java +core incomplete(shaded)
        web:test = apps/web/src/test/java +web +core +core:test incomplete(shaded)
        problem: pom.xml: classes that shading renames are unknown (core, core:test)
    "#]]
    .assert_eq(&shop().with_pom("core", "core:1", build).describe(""));
}
