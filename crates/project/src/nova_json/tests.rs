use expect_test::expect;

use crate::fixture::Folder;

/// Users have files like this one. Never change it: a new version gets a new file.
const VERSION_1: &str = include_str!("../../../../test_data/projects/nova-v1.json");

fn shop(json: impl AsRef<[u8]>) -> Folder {
    let files = "money/M.java src/main/java/A.java src/test/java/T.java lib/time.jar vendor/b.jar vendor/a.jar";
    files
        .split(' ')
        .fold(Folder::new().with("nova.json", json), |folder, name| folder.with(name, ""))
}

/// The last line for a file with a module that has `fields` on its third line.
fn verdict(fields: &str) -> String {
    let json = format!("{{ \"version\": 1, \"modules\": [\n{{ \"name\": \"a\",\n{fields} }}] }}");
    shop(json).describe("").lines().last().unwrap().to_owned() + "\n"
}

#[test]
fn version_1_is_read() {
    expect![[r#"
        money = money
        shop = 21 windows-1252 src/main/java +money time.jar a.jar b.jar export=jdk.compiler/com.sun.tools.javac.tree source-only preview
        shop:test = 8 src/test/java +shop +money incomplete()
    "#]].assert_eq(&shop(VERSION_1).describe("src/main/java/A.java"));
}

#[test]
fn it_may_be_saved_as_windows_saves_it() {
    let marked = format!("\u{feff}{}", VERSION_1.replace('\n', "\r\n"));
    let wide: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [marked.into_bytes(), wide] {
        assert_eq!(shop(bytes).describe(""), shop(VERSION_1).describe(""));
    }
}

#[test]
fn what_is_written_can_be_read() {
    let folder = shop(VERSION_1);
    let original = folder.discover("");
    folder.write("copy/nova.json", original.to_json());
    let copy = folder.discover("copy");
    assert_eq!((copy.modules(), copy.problems()), (original.modules(), &[][..]));
}

#[test]
fn each_mistake_has_its_line() {
    let mistakes = [
        r#""release": 21,"#,
        r#""release": "newest""#,
        r#""release": 1.8, "preview": "yes""#,
        r#""encoding": "Klingon""#,
        r#""sources": "src""#,
        r#""sources": [1]"#,
        r#""sources": ["src\main"]"#,
        r#""sources": ["gone"]"#,
        r#""dependsOn": ["b"]"#,
        r#""addExports": ["java.base"]"#,
        r#""classPath": []"#,
        r#""colour": 1"#,
        r#""name": "b""#,
        r#""preview": true }, { "name": "a""#,
        r#""preview": true }, { "release": 9"#,
        &format!(r#""sources": {}{}"#, "[".repeat(10_000), "]".repeat(10_000)),
    ];
    expect![[r#"
        error: nova.json:3: this is not JSON: key must be a string; it has only double quotes, and no comments or trailing commas
        error: nova.json:3: `newest` is not a Java release
        error: nova.json:3: `preview` must be true or false
        error: nova.json:3: unknown encoding; the known ones include UTF-8, UTF-16LE, UTF-16BE, windows-1252, ISO-8859-1, Shift_JIS and GBK
        error: nova.json:3: `sources` must be a list
        error: nova.json:3: an item of `sources` must be a string
        error: nova.json:3: this is not JSON: invalid escape; write a backslash twice
        problem: nova.json:3: there is no `gone`
        error: nova.json:3: no module is called `b`
        error: nova.json:3: an export is written `MODULE/PACKAGE`
        problem: nova.json:3: `classPath` is not a field; write `classpath`
        problem: nova.json:3: `colour` is not a field that this release of Nova knows
        problem: nova.json:3: `name` is given twice
        error: nova.json:3: two modules are called `a`
        error: nova.json:3: an item of `modules` has no `name`
        error: nova.json:3: an item of `sources` must be a string
    "#]].assert_eq(&mistakes.map(verdict).concat());
    let files = ["", "[]", r#"{ "modules": [] }"#, r#"{ "version": 2, "units": [] }"#];
    expect![[r#"
        error: nova.json:1: this is not JSON: EOF while parsing a value; to make it with `nova project`, write to another name first
        error: nova.json:1: the file must be an object
        error: nova.json:1: the file has no `version`
        error: nova.json:1: this release of Nova reads only version 1
    "#]]
    .assert_eq(&files.map(|json| shop(json).describe("")).concat());
}

#[test]
fn missing_jars_give_one_problem() {
    let folder = shop(
        r#"{ "version": 1, "modules": [
        { "name": "a", "classpath": ["x.jar", "lib/time.jar", "gone/*"] },
        { "name": "b", "classpath": ["x.jar"] },
        { "name": "c" } ] }"#,
    );
    expect![[r#"
        a = time.jar incomplete(missing-libraries)
        b = incomplete(missing-libraries)
        c = 
        problem: nova.json: 2 libraries are missing (x.jar, gone/*)
    "#]]
    .assert_eq(&folder.describe(""));
    assert!(folder.discover("").files_to_watch().contains(&folder.path("x.jar")));
}

#[test]
fn another_language_leaves_a_gap_in_its_module_and_those_that_use_it() {
    let folder = shop(VERSION_1).with("money/Rates.kt", "");
    let complete = Vec::from_iter(folder.discover("").modules().iter().map(|it| it.complete));
    assert_eq!(complete, [false; 3]);
    assert!(folder.describe("").ends_with("classes in other languages are unknown (Kotlin)\n"));
}

#[test]
fn it_stands_in_for_a_build_beside_it() {
    let folder = shop(VERSION_1).with("pom.xml", "not XML").with("settings.gradle", "");
    assert_eq!(
        folder.with("money/build.gradle", "").describe("money"),
        shop(VERSION_1).describe("")
    );
}
