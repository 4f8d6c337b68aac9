use expect_test::expect;

use super::{REPOSITORY, parent};
use crate::fixture::{Folder, jar_with};
use crate::processors;

fn plugin(name: &str, body: &str) -> String {
    format!("<plugins><plugin><artifactId>{name}</artifactId>{body}</plugin></plugins>")
}

fn compiler(configuration: &str) -> String {
    plugin("maven-compiler-plugin", &format!("<configuration>{configuration}</configuration>"))
}

fn app(build: &str, rest: &str) -> Folder {
    Folder::new()
        .with_pom("", "app:1", &format!("<build>{build}</build> {rest}"))
        .with("src/main/java/A.java", "")
}

fn is_complete(folder: &Folder) -> bool {
    folder.discover("").modules()[0].complete
}

#[test]
fn options_come_from_properties() {
    let properties = "<properties><maven.compiler.source>1.6</maven.compiler.source>\
        <maven.compiler.testRelease>17</maven.compiler.testRelease>\
        <project.build.sourceEncoding>MS936</project.build.sourceEncoding></properties>";
    expect![[r#"
        app = 8 GBK src/main/java source-only
        app:test = 17 GBK src/test/java +app
    "#]]
    .assert_eq(&app("", properties).describe(""));
}

#[test]
fn configuration_is_inherited_and_overrules_properties() {
    let managed = compiler(
        "<release>${java}</release><compilerArgs><arg>--enable-preview</arg></compilerArgs>",
    );
    let own = compiler(
        r#"<encoding>UTF-8</encoding><compilerArguments><Xlint:all/></compilerArguments>
        <compilerArgs combine.children="append"><arg>--add-exports</arg><arg>a/b=ALL-UNNAMED</arg><arg>--add-exports=c/d=e</arg>
        <arg>--add-modules f,g</arg><arg>--add-reads=e=h,ALL-UNNAMED</arg></compilerArgs>"#,
    );
    let properties = "<properties><java>21</java><maven.compiler.release>11</maven.compiler.release></properties>";
    let folder = app(&own, &(parent("base:1") + properties)).with_library(
        "base:1",
        &format!("<build><pluginManagement>{managed}</pluginManagement></build>"),
    );
    expect![[r#"
        app = 21 UTF-8 src/main/java export=a/b export=c/d read=f read=g read=h preview
        app:test = 21 UTF-8 src/test/java +app export=a/b export=c/d read=f read=g read=h preview
    "#]]
    .assert_eq(&folder.describe(""));
}

#[test]
fn source_folders_are_those_named_added_and_generated() {
    let helper = plugin(
        "build-helper-maven-plugin",
        "<executions><execution><goals><goal>add-test-source</goal></goals>\
         <configuration><sources><source>it</source></sources></configuration></execution></executions>",
    );
    let folder = app(
        &format!(r"<directory>out</directory><sourceDirectory>code\main</sourceDirectory>{helper}"),
        "",
    )
    .with("out/generated-sources/api/src/main/java/a/b/Api.java", "// Generated\npackage a.b;")
    .with("out/generated-sources/api/src/test/java/a/ApiTest.java", "package a;")
    .with("out/generated-test-sources/test-annotations/T.java", "");
    expect![[r#"
        app = code/main out/generated-sources/api/src/main/java
        app:test = src/test/java it out/generated-test-sources/test-annotations +app
    "#]]
    .assert_eq(&folder.describe(""));
}

#[test]
fn a_generator_leaves_a_gap_until_it_has_run() {
    let execution =
        "<executions><execution><goals><goal>compile</goal></goals></execution></executions>";
    let generator = plugin("protobuf-maven-plugin", execution);
    let folder = app(&generator, "");
    expect![[r#"
        app = src/main/java incomplete(not-generated)
        app:test = src/test/java +app incomplete(not-generated)
        problem: pom.xml: sources are not generated yet (protobuf-maven-plugin); run `mvn test-compile`
    "#]].assert_eq(&folder.describe(""));
    assert!(is_complete(&folder.with("target/generated-sources/protobuf/P.java", "")));
    assert!(is_complete(&app(&format!("<pluginManagement>{generator}</pluginManagement>"), "")));
    let in_phase = execution.replace("<goals>", "<phase>generate-sources</phase><goals>");
    assert!(!is_complete(&app(&plugin("maven-antrun-plugin", &in_phase), "")));
}

#[test]
fn a_processor_other_than_lombok_leaves_a_gap_until_it_has_run() {
    let on_class_path = |name: &str, build: &str| {
        let folder = app(build, &format!("{{ [{name}:1] }}")).with_libraries(&format!("{name}:1"));
        folder.with(
            &format!("{REPOSITORY}/g/{name}/1/{name}-1.jar"),
            jar_with(processors::SERVICE_FILE),
        )
    };
    let path = |name| {
        compiler(&format!(
            "<annotationProcessorPaths><path><artifactId>{name}</artifactId></path></annotationProcessorPaths>"
        ))
    };
    assert!(is_complete(&on_class_path("lombok", "")));
    assert!(is_complete(&on_class_path("values", &compiler("<proc>none</proc>"))));
    assert!(is_complete(&on_class_path("values", &path("lombok"))));
    assert!(!is_complete(&app(&path("mapstruct-processor"), "")));
    let folder = on_class_path("values", "");
    assert!(!is_complete(&folder));
    assert!(is_complete(&folder.with("target/generated-sources/annotations/V.java", "")));
}

#[test]
fn tests_in_another_language_leave_the_main_sources_complete() {
    let folder =
        app("", "").with("src/test/groovy/Spec.groovy", "").with("src/test/java/T.java", "");
    expect![[r#"
        app = src/main/java
        app:test = src/test/java +app incomplete(other-language)
        problem: pom.xml: classes in other languages are unknown (Groovy)
    "#]]
    .assert_eq(&folder.describe(""));
}

fn executions(name: &str, all: &[(&str, &str)]) -> String {
    let all = all.iter().map(|(id, body)| format!("<execution><id>{id}</id>{body}</execution>"));
    plugin(name, &format!("<executions>{}</executions>", String::from_iter(all)))
}

fn compile_with(configuration: &str) -> String {
    format!("<goals><goal>compile</goal></goals><configuration>{configuration}</configuration>")
}

#[test]
fn includes_and_excludes_are_read_where_they_are_understood() {
    let filters = compiler(
        "<includes><include>a/**</include></includes> <excludes><exclude>module-info.java</exclude></excludes>
         <testIncludes><testInclude>a/**</testInclude><testInclude>${unknown}</testInclude></testIncludes>
         <testExcludes><testExclude>%regex[.*]</testExclude><testExclude>**/data/**</testExclude></testExcludes>",
    );
    expect![[r#"
        app = src/main/java include=a/** exclude=module-info.java
        app:test = src/test/java exclude=**/data/** +app
    "#]]
    .assert_eq(&app(&filters, "").describe(""));
}

#[test]
fn each_folder_of_a_multi_release_jar_is_a_module() {
    let with_roots = |release, roots| {
        compile_with(&format!(
            "<release>{release}</release><compileSourceRoots>{roots}</compileSourceRoots>"
        ))
    };
    let build = executions(
        "maven-compiler-plugin",
        &[
            ("nine", &with_roots(9, "<compileSourceRoot>src/main/java9</compileSourceRoot>")),
            ("absent", &with_roots(11, "src/main/java11")),
            ("again", &with_roots(11, "src/main/java")),
            ("latest", &with_roots(21, "${project.basedir}/src/main/java21")),
        ],
    );
    let folder =
        app(&build, "").with("src/main/java9/A.java", "").with("src/main/java21/A.java", "");
    expect![[r#"
        app = src/main/java
        app@nine = 9 src/main/java9 exclude=module-info.java +app
        app@latest = 21 src/main/java21 exclude=module-info.java +app@nine +app
        app:test = src/test/java +app
    "#]]
    .assert_eq(&folder.describe(""));
}

#[test]
fn another_execution_stands_in_for_a_default_that_is_turned_off() {
    let all = [
        ("default-compile", "<phase>none</phase>"),
        ("java", &compile_with("<release>17</release>")),
    ];
    let release =
        |all| app(&executions("maven-compiler-plugin", all), "").discover("").modules()[0].release;
    assert_eq!((release(&all), release(&all[1..])), (Some(17), None));
}

#[test]
fn a_folder_that_is_added_after_compiling_is_not_compiled() {
    let add = |phase| {
        format!(
            "<phase>{phase}</phase><goals><goal>add-source</goal></goals><configuration><sources><source>{phase}</source></sources></configuration>"
        )
    };
    let build =
        executions("build-helper-maven-plugin", &[("a", &add("initialize")), ("b", &add("test"))]);
    expect![[r#"
        app = src/main/java initialize
        app:test = src/test/java +app
    "#]]
    .assert_eq(&app(&build, "").describe(""));
}
