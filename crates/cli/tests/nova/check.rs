//! `nova check`: which files it reads, and what it prints.

use std::fs::File;
use std::io::Read;

use expect_test::expect;

use crate::project::{Project, Run};

const BROKEN: &str = "class A {\n    int size\n}\n";

#[test]
fn an_error_is_shown_in_its_place_and_counted() {
    let project = Project::new().with("A.java", BROKEN).with("B.java", "class B {}");
    project.run("check A.java B.java").is(expect![[r#"
        error[missing-token]: expected `;`
         --> A.java:2:13
          |
        2 |     int size
          |             ^
          |
          = help: insert `;`

        Checked 2 files: 1 error.
        exit 1
    "#]]);
    project.run("check B.java").is(expect![[r#"
        Checked 1 file: 0 errors.
        exit 0
    "#]]);
}

#[test]
fn json_has_help_related_places_and_the_fix() {
    let text = "class É { void f() { g(1; } }";
    Project::new().run_with_input("check --format json -", text).is(expect![[r#"
        {"path":"-","severity":"error","code":"unclosed-delimiter","message":"missing `)`","start":25,"end":25,"line":1,"column":25,"help":null,"related":[{"message":"this `(` is never closed","start":23,"end":24,"line":1,"column":23}],"fix":{"title":"Insert `)`","edits":[{"start":25,"end":25,"text":")"}]}}
        exit 1
    "#]]);
}

#[test]
fn colour_can_be_forced() {
    let project = Project::new().with("A.java", BROKEN);
    let run = Run::of(project.command("check A.java").env("CLICOLOR_FORCE", "1"), "");
    assert!(run.stdout.starts_with("\x1b["), "{run:?}");
}

#[test]
fn output_follows_the_arguments_then_the_paths_on_any_number_of_threads() {
    let project = Project::new().with("z.java", BROKEN);
    let mut expected = vec!["z.java".to_owned()];
    for number in 100..300 {
        let name = ["src", &format!("{}", number / 20 + 10), &format!("{number}.java")];
        let name = name.join(std::path::MAIN_SEPARATOR_STR);
        // Files of very different sizes finish out of order.
        project.write(&name, "class B {}\n".repeat(number % 7 / 6 * 500) + BROKEN);
        expected.push(name);
    }
    for threads in [1, 2, 7] {
        let run = project.run(&format!("check --format json --threads {threads} z.java src"));
        assert_eq!(run.field("path"), expected);
    }
}

#[test]
fn a_folder_leaves_out_what_is_ignored_hidden_or_not_java() {
    let project = Project::new().with(".gitignore", "build/").with("src/.ignore", "Old.java");
    let left_out = ["build/A.java", "src/Old.java", ".cache/A.java", "src/A.txt"];
    for name in left_out.into_iter().chain(["src/A.java"]) {
        project.write(name, BROKEN);
    }
    assert_eq!(project.run("check --format json .").json().len(), 1);
    let named = project.run(&format!("check --format json {}", left_out.join(" ")));
    assert_eq!(named.field("path"), left_out);
}

#[test]
fn an_ignore_file_above_a_repository_does_not_count() {
    let project = Project::new().with(".gitignore", "*.java").with("repo/.git/HEAD", "");
    assert_eq!(project.with("repo/A.java", BROKEN).run("check repo").status, 1);
}

#[test]
fn a_folder_without_java_says_so() {
    Project::new().run("check .").is(expect![[r#"
        Checked 0 files: 0 errors.
        stderr: note: found no Java files in .
        exit 0
    "#]]);
}

#[test]
fn each_path_that_cannot_be_read_gets_one_message_and_the_rest_are_checked() {
    let project = Project::new()
        .with("Class.java", b"\xca\xfe\xba\xbe\0\0\0\x45\0\x1d\x0a\0\x02\0\x03")
        .with("Zeros.java", [0; 100])
        .with("Wide.java", b"\xff\xfe\0\0c\0\0\0")
        .with("Good.java", "class Good {}");
    File::create(project.path("Huge.java")).unwrap().set_len((64 << 20) + 1).unwrap();
    project.run("check Class.java Zeros.java Wide.java Huge.java Good.java").is(expect![[r#"
        Checked 1 file: 0 errors, 4 unreadable paths.
        stderr: error: cannot read Class.java: it is a binary file, not Java source
        stderr: error: cannot read Zeros.java: it is a binary file, not Java source
        stderr: error: cannot read Wide.java: it is saved as UTF-32; save it as UTF-8
        stderr: error: cannot read Huge.java: it is over the limit of 64 MiB
        exit 2
    "#]]);

    let missing = project.run("check Missing.java Good.java");
    assert!(missing.stderr.starts_with("error: cannot read Missing.java: "), "{missing:?}");
    assert_eq!((missing.status, missing.stderr.lines().count()), (2, 1));
}

#[cfg(unix)]
#[test]
fn links_are_followed_but_not_in_circles() {
    let project = Project::new().with("src/A.java", "class A {}").with("lib/B.java", "class B {}");
    let links = [
        ("../lib", "src/lib"),
        (".", "src/again"),
        ("Itself.java", "src/Itself.java"),
        ("gone", "src/Gone.java"),
        ("gone", "src/notes"),
        ("user@host", "src/.#A.java"),
    ];
    for (target, link) in links {
        std::os::unix::fs::symlink(target, project.path(link)).unwrap();
    }
    project.run("check src").is(expect![[r#"
        Checked 2 files: 0 errors, 3 unreadable paths.
        stderr: error: cannot read src/Gone.java: no such file or directory
        stderr: error: cannot read src/Itself.java: too many levels of symbolic links
        stderr: error: cannot read src/again: it is a link that loops back to src
        exit 2
    "#]]);
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let project = Project::new().with("A.java", "class A { int a; }\n".repeat(2000));
    let mut child = project.command("parse A.java A.java").spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &*output.stderr), (Some(0), &[][..]));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_a_failure() {
    let project = Project::new().with("A.java", "class A {}");
    let full = File::options().write(true).open("/dev/full").unwrap();
    Run::of(project.command("check A.java").stdout(full), "").is(expect![[r#"
        stderr: error: cannot write the output: no space left on device
        exit 2
    "#]]);
}

#[cfg(unix)]
#[test]
fn control_characters_never_reach_the_terminal() {
    let text = "class A\u{9b}B { /* \x1b[2J \u{9b}2J \u{202e} \x7f */ String s = \"\\\x1b\" }";
    let project = Project::new().with("\x1b[31m\n\u{9b}.java", text).with("\x07.java", [0; 9]);
    for command in ["check", "check --format json", "parse", "parse --format json", "outline"] {
        let Run { stdout, stderr, .. } = project.run(&format!("{command} ."));
        assert!(stdout.contains("[31m") && !stdout.contains("[31m\n"), "{command}: {stdout}");
        let is_raw = |c: &char| (c.is_control() && *c != '\n') || *c == '\u{202e}';
        assert_eq!((stdout + &stderr).chars().find(is_raw), None, "{command}");
    }
}

#[test]
fn a_long_line_is_trimmed_and_keeps_its_column() {
    let terms = "1, ".repeat(100_000);
    let text = format!("class A {{ void f() {{ g({terms}2; int[] é = {{ {terms} }}; }} }}");
    Project::new().with("A.java", text).run("check A.java").is(expect![[r#"
        error[missing-token]: expected `)`
         --> A.java:1:300025
          |
        1 | ...1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2; int[] é = { 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1...
          |                                                                    ^

        Checked 1 file: 1 error.
        exit 1
    "#]]);
}
