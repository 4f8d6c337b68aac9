use expect_test::expect;

use crate::fixture::Folder;

fn build() -> Folder {
    let files = "settings.gradle app/build.gradle.kts app/src/main/java/A.java app/src/test/java/T.java \
                 libs/core/src/main/java/C.java app/build/copy/src/main/java/A.java";
    files.split(' ').fold(Folder::new(), |folder, name| folder.with(name, ""))
}

#[test]
fn until_gradle_is_run_the_folders_are_guessed_and_nothing_is_run() {
    let folder = build().with("gradlew", "touch ran");
    expect![[r#"
        app = app/src/main/java +libs:core incomplete(gradle-not-run)
        app:test = app/src/test/java +app +libs:core incomplete(gradle-not-run)
        libs:core = libs/core/src/main/java +app incomplete(gradle-not-run)
        problem: settings.gradle: the libraries of this build are unknown until Gradle is run; run `nova project --gradle`
    "#]].assert_eq(&folder.describe("app/src"));
    assert!(!folder.path("ran").exists() && !folder.path("home").exists());
}

/// These run a shell script in the place of Gradle.
#[cfg(unix)]
mod with_a_wrapper {
    use std::fs;

    use serde_json::json;

    use super::*;
    use crate::fixture::jar_with;
    use crate::{BuildKind, Problem, Project, processors};

    const WRAPPER: &str = r#"
        for word; do case $word in -Dnova.model=*) cp answers/* "${word#*=}";; esac; done"#;

    fn run(folder: &Folder) -> Result<Project, Problem> {
        crate::gradle::run(&folder.path(""), &folder.environment())
    }

    fn answered() -> Folder {
        let folder = build().with("gradlew", WRAPPER).with("jars/time.jar", "");
        folder.write("jars/mapper.jar", jar_with(processors::SERVICE_FILE));
        folder.write("jars/lombok-1.jar", jar_with(processors::SERVICE_FILE));
        let path = |name: &str| folder.path(name);
        let project = |name: &str, at: &str, source_sets| {
            let answer = json!({
                "name": name, "folder": path(at), "script": path(at).join("build.gradle.kts"),
                "buildFolder": path(at).join("build"), "sourceSets": source_sets,
            });
            folder.write(&format!("answers/{name}.json"), answer.to_string());
        };
        project(
            "core",
            "libs/core",
            json!([{
                "name": "main", "source": "1.8", "encoding": "MS949",
                "sources": [path("libs/core/src/main/java")],
                "processorPath": [path("jars/lombok-1.jar")], "processorOutput": path("libs/core/build/gen"),
                "outputs": [path("libs/core/build/core.jar")],
            }]),
        );
        project(
            "app",
            "app",
            json!([{
                "name": "main", "release": 21, "source": "25",
                "arguments": ["--enable-preview", "--add-exports", "java.base/sun.nio.ch=ALL-UNNAMED"],
                "sources": [path("app/src/main/java")],
                "classpath": [path("libs/core/build/core.jar"), path("jars/time.jar")],
                "processorPath": [path("jars/mapper.jar")], "processorOutput": path("app/build/gen"),
                "outputs": [path("app/build/classes")],
            }, {
                "name": "test", "release": 21, "sources": [path("app/src/test/java")],
                "classpath": [path("app/build/classes")],
                "unresolved": ["Could not find org.example:checks:1.0."],
            }]),
        );
        folder
    }

    #[test]
    fn the_answer_is_kept_and_read_against_the_disk_of_today() {
        let folder = answered();
        assert_eq!(run(&folder).unwrap(), folder.discover("app"));
        expect![[r#"
            app = 21 app/src/main/java +core time.jar export=java.base/sun.nio.ch preview incomplete(not-generated)
            app:test = 21 app/src/test/java +app incomplete(missing-libraries,not-generated)
            core = 8 EUC-KR libs/core/src/main/java source-only
            problem: settings.gradle: a library is missing (org.example:checks:1.0); run `nova project --gradle`
            problem: settings.gradle: sources are not generated yet (mapper); run `./gradlew testClasses`
        "#]].assert_eq(&folder.describe(""));
        folder.write("app/build/gen/Mapper.java", "");
        fs::remove_file(folder.path("jars/time.jar")).unwrap();
        expect![[r#"
            app = 21 app/src/main/java app/build/gen +core export=java.base/sun.nio.ch preview incomplete(missing-libraries)
            app:test = 21 app/src/test/java +app incomplete(missing-libraries)
            core = 8 EUC-KR libs/core/src/main/java source-only
            problem: settings.gradle: 2 libraries are missing (time.jar, org.example:checks:1.0); run `nova project --gradle`
        "#]].assert_eq(&folder.describe(""));
    }

    #[test]
    fn any_build_file_outdates_the_answer() {
        let guess = build().describe("");
        let files = "settings.gradle app/build.gradle.kts libs/core/build.gradle.kts gradle.properties \
                     gradle/libs.versions.toml buildSrc/src/main/kotlin/Rules.kt";
        for file in files.split(' ') {
            let folder = answered();
            run(&folder).unwrap();
            folder.write("app/src/main/java/A.java", "class A {}");
            assert_ne!(folder.describe(""), guess);
            folder.write(file, "changed");
            assert_eq!(folder.describe(""), guess, "{file}");
        }
    }

    #[test]
    fn maven_comes_first_until_gradle_is_run() {
        let folder = answered().with("pom.xml", "<project><artifactId>a</artifactId></project>");
        assert_eq!(folder.discover("").build(), BuildKind::Maven);
        run(&folder).unwrap();
        assert_eq!(folder.discover("").build(), BuildKind::Gradle);
    }

    #[test]
    fn a_failure_is_quoted() {
        let wrapper = r"printf 'FAILURE: Build failed.\n\n* Where:\nline: 3\n\n* What went wrong:\nNo such method.\n\n* Try:\nagain' >&2; exit 1";
        let error = run(&build().with("gradlew", wrapper)).unwrap_err();
        assert_eq!(error.message(), "Gradle failed: line: 3 No such method.");
        let error = run(&build().with("gradlew", "")).unwrap_err();
        assert_eq!(error.message(), "Gradle gave no answer that Nova understands");
    }
}
