use expect_test::expect;

use super::{REPOSITORY, managed, parent, pom};
use crate::fixture::Folder;

fn app(body: &str) -> Folder {
    Folder::new().with_pom("", "app:1", body)
}

#[test]
fn the_nearest_version_wins_and_then_the_first() {
    let folder = app("{ [a:1] [b:1] }")
        .with_library("a:1", "{ [c:1] [e:1] }")
        .with_library("c:1", "{ [d:3] }")
        .with_library("b:1", "{ [d:2] [e:2] [a:2] }")
        .with_libraries("d:2 e:1");
    assert_eq!(folder.jars()[0], "a-1 c-1 e-1 b-1 d-2");
}

#[test]
fn scopes_decide_who_sees_a_library() {
    let folder = app(
        "{ [p:1 scope=provided] [r:1 scope=runtime] [t:1 scope=test] [c:1 optional=true] }",
    )
    .with_library("p:1", "{ [pr:1 scope=runtime] }")
    .with_library(
        "c:1",
        "{ [cr:1 scope=runtime] [x:1 scope=test] [y:1 scope=provided] [z:1 optional=true] }",
    )
    .with_libraries("r:1 t:1 pr:1 cr:1");
    assert_eq!(folder.jars(), ["p-1 pr-1 c-1", "p-1 pr-1 r-1 t-1 c-1 cr-1"]);
}

#[test]
fn the_widest_scope_wins_unless_the_dependency_is_direct() {
    let folder = app("{ [t:1 scope=test] [direct:1 scope=test] [c:1] }")
        .with_library("t:1", "{ [shared:1] }")
        .with_library("shared:1", "{ [below:1] }")
        .with_library("c:1", "{ [shared:2] [direct:1] }")
        .with_libraries("direct:1 below:1");
    assert_eq!(folder.jars()[0], "shared-1 below-1 c-1");
}

#[test]
fn an_exclusion_holds_below_its_dependency_alone() {
    let folder = app("{ [a:1 not=c] [d:1 not=*] [e:1] }")
        .with_library("a:1", "{ [b:1] }")
        .with_library("b:1", "{ [c:1] }")
        .with_library("d:1", "{ [f:1] }")
        .with_library("e:1", "{ [c:2] }")
        .with_libraries("c:2");
    assert_eq!(folder.jars()[0], "a-1 b-1 d-1 e-1 c-2");
}

#[test]
fn management_overrules_libraries_and_the_first_bom_wins() {
    let imports = "{ [one:1 type=pom scope=import] [two:1 type=pom scope=import] [c:3] }";
    let folder = app(&(managed(imports) + " { [a] [d:1] }"))
        .with_library("one:1", &managed("{ [a:1] [c:1] [d:2] }"))
        .with_library("two:1", &managed("{ [a:2] [b:2 scope=test] }"))
        .with_library("a:1", "{ [b:1] [c:2] }")
        .with_libraries("b:2 c:3 d:1");
    assert_eq!(folder.jars(), ["a-1 c-3 d-1", "a-1 b-2 c-3 d-1"]);
}

#[test]
fn a_child_comes_before_its_parent_and_redefines_its_properties() {
    let folder =
        app(&(parent("base:1") + "<properties><v>2</v></properties> { [c:${env.SEASON}] [b:2] }"))
            .with_library(
                "base:1",
                "<properties><v>1</v></properties> { [a:${v}] [b:1] [d:${project.version}] }",
            )
            .with_libraries("a:2 b:2 c:winter d:1");
    assert_eq!(folder.jars()[0], "c-winter b-2 a-2 d-1");
}

#[test]
fn types_and_classifiers_choose_the_file() {
    let folder = app("{ [a:1 type=test-jar] [a:1 classifier=${os.detected.name}] [all:1 type=pom] [w:1 type=war] \
                      [s:1 scope=system systemPath=${basedir}/lib/own.jar] }")
        .with_library("all:1", "{ [b:1] }")
        .with_library("w:1", "{ [c:1] }")
        .with_libraries("a:1 b:1")
        .with("lib/own.jar", "")
        .with(&format!("{REPOSITORY}/g/a/1/a-1-tests.jar"), "")
        .with(&format!("{REPOSITORY}/g/a/1/a-1-linux.jar"), "");
    assert_eq!(folder.jars()[0], "a-1-tests a-1-linux b-1 own");
}

fn moved(to: &str) -> String {
    let relocation = format!("<relocation><artifactId>{to}</artifactId></relocation>");
    format!("<distributionManagement>{relocation}</distributionManagement>")
}

#[test]
fn an_old_name_competes_with_the_new_one_wherever_it_moves() {
    let folder = app("{ [b:1] [old:1] [new:3] }")
        .with_library("b:1", "{ [old:2] }")
        .with_library("old:2", &moved("new"))
        .with_libraries("old:1 new:2 new:3");
    assert_eq!(folder.jars()[0], "b-1 new-3");
}

#[test]
fn a_moved_library_that_management_makes_provided_is_dropped() {
    let folder = app(&(managed("{ [old:1 scope=provided] }") + " { [b:1] }"))
        .with_library("b:1", "{ [old:1] }")
        .with_library("old:1", &moved("new"))
        .with_libraries("new:1");
    assert_eq!(folder.jars(), ["b-1", "b-1"]);
}

#[test]
fn a_relocation_is_followed_but_not_for_ever() {
    let folder = app("{ [old:1] [b:1] [self:1] }")
        .with_library("old:1", &moved("new"))
        .with_library("self:1", &moved("self"))
        .with_library("b:1", "{ [new:2] [old:0] }")
        .with_libraries("new:1");
    assert_eq!(folder.jars()[0], "new-1 b-1 self-1");
}

#[test]
fn a_range_takes_the_newest_version_and_binds_nearer_ones() {
    let folder = app("{ [a:[1,2)] [c:1] [b:1] }")
        .with_library("b:1", "{ [c:[2,3)] }")
        .with_libraries("a:1.9 a:1.10 a:2 c:1 c:2.5");
    assert_eq!(folder.jars()[0], "a-1.10 b-1 c-2.5");
}

#[test]
fn a_snapshot_is_its_plain_file_or_else_its_newest_build() {
    let mut folder = app("{ [a:1-SNAPSHOT] [b:1-SNAPSHOT] }").with_libraries("a:1-SNAPSHOT");
    for build in ["b-1-20240101.120000-9", "b-1-20240101.120000-10"] {
        let path = format!("{REPOSITORY}/g/b/1-SNAPSHOT/{build}");
        folder = folder
            .with(&format!("{path}.pom"), pom("b:1-SNAPSHOT", ""))
            .with(&format!("{path}.jar"), "");
    }
    assert_eq!(folder.jars()[0], "a-1-SNAPSHOT b-1-20240101.120000-10");
}

#[test]
fn profiles_are_active_by_their_conditions() {
    let is_active = |activation: &str| {
        let profile = format!(
            "<profile><id>p</id><activation>{activation}</activation> {{ [a:1] }}</profile>"
        );
        let folder = app(&format!("<profiles>{profile}</profiles>")).with_libraries("a:1");
        folder.with(".mvn/maven.config", "-Dmode=fast -B").jars()[0] == "a-1"
    };
    for (active, inactive) in [
        ("<activeByDefault>true</activeByDefault>", ""),
        ("<jdk>[1.8,22)</jdk>", "<jdk>(,21]</jdk>"),
        ("<jdk>21</jdk>", "<jdk>!21</jdk>"),
        ("<os><family>unix</family><arch>amd64</arch></os>", "<os><family>Windows</family></os>"),
        ("<property><name>!other</name></property>", "<property><name>!mode</name></property>"),
        (
            "<property><name>env.SEASON</name><value>winter</value></property>",
            "<property><name>mode</name><value>!fast</value></property>",
        ),
        (
            "<file><exists>pom.xml</exists></file>",
            "<file><missing>${basedir}/pom.xml</missing></file>",
        ),
        ("<jdk>21</jdk><os><name>linux</name></os>", "<jdk>21</jdk><os><name>sunos</name></os>"),
    ] {
        assert!(is_active(active) && !is_active(inactive), "{active} or {inactive}");
    }
}

#[test]
fn a_named_profile_switches_the_default_one_off() {
    let folder = app(
        "<profiles><profile><activation><activeByDefault>true</activeByDefault></activation> { [a:1] }</profile>\
                      <profile><id>named</id> { [b:1] }</profile></profiles>",
    );
    assert_eq!(
        folder.with_libraries("a:1 b:1").with(".mvn/maven.config", "-P other,named").jars()[0],
        "b-1"
    );
}

#[test]
fn the_settings_and_the_config_move_the_repository() {
    let folder = app("{ [a:1] }");
    let check = |repository: &str| {
        let jar = format!("{repository}/g/a/1/a-1.jar");
        folder.write(&jar, "");
        assert_eq!(folder.discover("").modules()[0].classpath, [folder.path(&jar)]);
    };
    check(REPOSITORY);
    folder.write(
        "home/.m2/settings.xml",
        r"<settings><localRepository>${user.home}\jars</localRepository></settings>",
    );
    check("home/jars");
    folder.write("own.xml", "<settings><localRepository>own</localRepository></settings>");
    folder.write(".mvn/maven.config", "# Ours\n-s\nown.xml\n");
    check("own");
    folder.write(".mvn/maven.config", "-Dmaven.repo.local=my jars\r\n--batch-mode");
    check("my jars");
}

#[test]
fn all_that_is_missing_gives_one_problem_in_the_modules_that_need_it() {
    let folder = app(
        "{ [a:1] [b:1 scope=test] [c:1 scope=test] [d:[1,) scope=test] [../e:1 scope=runtime] }",
    );
    expect![[r#"
        app = src/main/java a-1.jar
        app:test = src/test/java +app a-1.jar incomplete(missing-libraries)
        problem: pom.xml: 4 libraries are missing (g:b:1, g:c:1, g:d:[1,) and 1 more); run `./mvnw dependency:resolve`
    "#]].assert_eq(&folder.with_libraries("a:1").with("mvnw", "").describe(""));
}

#[test]
fn a_missing_parent_excuses_what_it_would_define() {
    let folder = app(&(parent("boot:3") + " { [a] [b:${b.version}] }"));
    expect![[r#"
        app = src/main/java incomplete(missing-libraries)
        app:test = src/test/java +app incomplete(missing-libraries)
        problem: pom.xml: a library is missing (g:boot:3); run `mvn dependency:resolve`
    "#]]
    .assert_eq(&folder.describe(""));
    let awaited = folder.path(&format!("{REPOSITORY}/g/boot/3/boot-3.pom"));
    assert!(folder.discover("").files_to_watch().contains(&awaited));
}

#[test]
fn a_jar_may_have_been_published_without_a_pom() {
    let path = format!("{REPOSITORY}/g/a/1/a-1");
    let folder = app("{ [a:1] }").with(&format!("{path}.jar"), "");
    assert!(!folder.discover("").modules()[0].complete);
    assert_eq!(folder.with(&format!("{path}.pom.lastUpdated"), "").jars()[0], "a-1");
}
