//! Flags, help and completions.

use expect_test::expect;

use crate::project::Project;

fn with_record() -> Project {
    Project::new().with("A.java", "record A() {}").with("B.java", "class B {}")
}

#[test]
fn the_release_decides_which_syntax_is_allowed() {
    let status = |flags| with_record().run(&format!("check {flags} A.java")).status;
    assert_eq!(["--release 1.8", "--release 15"].map(status), [1, 1]);
    assert_eq!(["", "--release 16", "--release 15 --enable-preview"].map(status), [0, 0, 0]);
}

#[test]
fn only_a_release_after_26_gets_a_notice_and_only_one() {
    assert_eq!(with_record().run("check --release 26 .").stderr, "");
    with_record().run("check --release 30 .").is(expect![[r#"
        Checked 2 files: 0 errors.
        stderr: note: the newest release that Nova knows is Java 26, so it reads the code as that
        exit 0
    "#]]);
}

#[test]
fn something_that_is_no_release_is_refused() {
    with_record().run("check --release 7 .").is(expect![[r#"
        stderr: error: invalid value '7' for '--release <N>': `7` is not a supported Java release: give a number from 8 to 26
        stderr: 
        stderr: For more information, try '--help'.
        exit 2
    "#]]);
}

#[test]
fn an_unknown_encoding_is_refused() {
    with_record().run("check --encoding klingon .").is(expect![[r#"
        stderr: error: invalid value 'klingon' for '--encoding <NAME>': unknown encoding; the known ones include UTF-8, UTF-16LE, UTF-16BE, windows-1252, ISO-8859-1, Shift_JIS and GBK
        stderr: 
        stderr: For more information, try '--help'.
        exit 2
    "#]]);
}

#[test]
fn every_command_has_help_with_examples() {
    for command in ["", "check", "parse", "outline", "lsp", "completions"] {
        let help = Project::new().run(&format!("{command} --help"));
        assert!(help.stdout.contains(&format!("nova {command}")), "{help:?}");
        assert!(help.status == 0 && help.stdout.contains("Examples:"), "{help:?}");
    }
}

#[test]
fn completions_know_the_flags() {
    for shell in ["bash", "elvish", "fish", "powershell", "zsh"] {
        let script = Project::new().run(&format!("completions {shell}"));
        assert!(script.status == 0 && script.stdout.contains("enable-preview"), "{shell}");
    }
}
