//! Files as people save them.

use encoding_rs::{Encoding, GBK, SHIFT_JIS, WINDOWS_1252};
use expect_test::expect;
use serde_json::Value;

use crate::project::Project;

const CLEAN: &str = "// Menu\nclass Café {\n    char grade = 'é';\n    int price\n}\n";

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

fn encoded(text: &str, encoding: &'static Encoding) -> Vec<u8> {
    encoding.encode(text).0.into_owned()
}

/// The lines of the errors, and the codes of the warnings.
fn check(bytes: &[u8], flags: &str) -> (Vec<Value>, Vec<Value>) {
    let run =
        Project::new().with("A.java", bytes).run(&format!("check --format json {flags} A.java"));
    assert_eq!(run.stderr, "");
    let of = |severity: &str, field: &str| {
        run.json()
            .iter()
            .filter(|it| it["severity"] == severity)
            .map(|it| it[field].clone())
            .collect()
    };
    (of("error", "line"), of("warning", "code"))
}

#[track_caller]
fn check_reads_as_clean(bytes: impl AsRef<[u8]>, flags: &str, warnings: &[&str]) {
    let (error_lines, warning_codes) = check(bytes.as_ref(), flags);
    assert_eq!(error_lines, [4]);
    assert_eq!(warning_codes, warnings);
    let project = Project::new().with("A.java", bytes).with("Clean.java", CLEAN);
    let outline = |arguments: &str| project.run(&format!("outline {arguments}")).stdout;
    assert_eq!(
        outline(&format!("{flags} A.java")).replace(['表', '淺'], "é"),
        outline("Clean.java")
    );
}

#[test]
fn forms_that_javac_accepts_get_no_warning() {
    check_reads_as_clean(CLEAN, "", &[]);
    check_reads_as_clean(CLEAN.replace('\n', "\r\n"), "", &[]);
    check_reads_as_clean(CLEAN.replace('\n', "\r"), "", &[]);
    check_reads_as_clean(CLEAN.replace("    ", "\t"), "", &[]);
    check_reads_as_clean(CLEAN.replace("Menu", "\0"), "", &[]);
    check_reads_as_clean(format!("{CLEAN}\x1a"), "", &[]);
    assert_eq!(check(b"", ""), (vec![], vec![]));
}

#[test]
fn forms_that_javac_refuses_get_a_warning() {
    let marked = format!("\u{feff}{CLEAN}");
    check_reads_as_clean(&marked, "", &["byte-order-mark"]);
    check_reads_as_clean(CLEAN.replace("// Menu", "#!/bin/java"), "", &["shebang"]);
    check_reads_as_clean(encoded(CLEAN, WINDOWS_1252), "", &["guessed-encoding"]);
    for order in [u16::to_le_bytes, u16::to_be_bytes] {
        check_reads_as_clean(utf16(&marked, order), "", &["guessed-encoding"]);
        check_reads_as_clean(utf16(CLEAN, order), "", &["guessed-encoding"]);
    }
}

#[test]
fn a_script_may_start_with_a_shebang() {
    let project = Project::new().with("greet", "#!/bin/java --source 25\nvoid main() {}");
    assert_eq!(project.run("check --format json greet").stdout, "");
}

#[test]
fn naming_the_encoding_settles_it() {
    check_reads_as_clean(encoded(CLEAN, WINDOWS_1252), "--encoding Cp1252", &[]);
    check_reads_as_clean(encoded(CLEAN, WINDOWS_1252), "--encoding ISO8859_1", &[]);
    check_reads_as_clean(utf16(CLEAN, u16::to_be_bytes), "--encoding UTF-16", &[]);
    check_reads_as_clean(
        utf16(&format!("\u{feff}{CLEAN}"), u16::to_le_bytes),
        "--encoding UTF-16",
        &[],
    );
    // The second byte of each is a backslash.
    check_reads_as_clean(
        encoded(&CLEAN.replace('é', "表"), SHIFT_JIS),
        "--encoding Shift-JIS",
        &[],
    );
    check_reads_as_clean(encoded(&CLEAN.replace('é', "淺"), GBK), "--encoding GBK", &[]);
}

#[test]
fn a_guess_points_at_its_cause() {
    let project = Project::new().with("A.java", encoded("class Café {}", WINDOWS_1252));
    project.run("check A.java").is(expect![[r#"
        warning[guessed-encoding]: this file is not UTF-8, and was read as windows-1252
         --> A.java:1:10
          |
        1 | class Café {}
          |          ^
          |
          = help: save it as UTF-8, or name its encoding with `--encoding`

        Checked 1 file: 0 errors, 1 warning.
        exit 0
    "#]]);
}

#[test]
fn bytes_that_do_not_fit_the_encoding_are_an_error() {
    let bytes = ["// \u{fffd} Größe, Höhe\n// caf".as_bytes(), b"\xe9\n"].concat();
    let project = Project::new().with("A.java", bytes);
    project.run("check A.java").is(expect![[r#"
        error[malformed-encoding]: the bytes here are not valid UTF-8
         --> A.java:2:7
          |
        2 | // caf�
          |       ^
          |
          = help: type the character again, or name the file's encoding with `--encoding`

        Checked 1 file: 1 error.
        exit 1
    "#]]);
    assert_eq!(project.run("check --encoding utf-8 A.java"), project.run("check A.java"));
}

#[test]
fn a_byte_order_mark_counts_in_offsets_and_not_in_columns() {
    let project = Project::new().with("A.java", "\u{feff}package a");
    let run = project.run("check --format json A.java");
    assert_eq!([run.field("start"), run.field("column")], [[0, 12], [1, 10]]);
    project.run("check A.java").is(expect![[r#"
        warning[byte-order-mark]: this file starts with a byte-order mark, which javac refuses
         --> A.java:1:1
          |
        1 | package a
          | ^
          |
          = help: save it as UTF-8 without a BOM

        error[missing-token]: expected `;`
         --> A.java:1:10
          |
        1 | package a
          |          ^
          |
          = help: insert `;`

        Checked 1 file: 1 error, 1 warning.
        exit 1
    "#]]);
}

#[test]
fn every_kind_of_line_end_is_shown_alike() {
    let shown = |end| Project::new().with("A.java", CLEAN.replace('\n', end)).run("check A.java");
    assert_eq!([shown("\r"), shown("\r\n")], [shown("\n"), shown("\n")]);
}
