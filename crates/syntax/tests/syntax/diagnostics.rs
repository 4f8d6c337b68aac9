//! Codes, fixes, and agreement with javac on hard cases.

use nova_java_syntax::{DiagnosticCode, MAX_FILE_SIZE, Parse, Severity};

use crate::fixtures::{fixtures, line, parse, root};

#[test]
fn what_javac_accepts_has_no_error() {
    for fixture in fixtures(&["javac/accept"]) {
        assert_eq!(fixture.parse().diagnostics(), [], "{}", fixture.name());
    }
}

#[test]
fn what_javac_rejects_has_an_error_on_the_same_line() {
    for fixture in fixtures(&["javac/reject"]) {
        let wanted =
            fixture.text.lines().find_map(|it| it.strip_prefix("// error-line: ")).unwrap();
        let parse = fixture.parse();
        let errors = parse.diagnostics().iter().filter(|it| it.severity() == Severity::Error);
        let lines: Vec<_> = errors.map(|it| line(&fixture.text, it.range().start())).collect();
        assert!(
            lines.contains(&wanted.parse().unwrap()),
            "{}: errors on {lines:?}",
            fixture.name()
        );
    }
}

#[test]
fn every_code_has_an_example() {
    let mut shown = vec![parse(&" ".repeat(MAX_FILE_SIZE + 1)).diagnostics()[0].code()];
    let of_types = root().join("diagnostics/types");
    for fixture in fixtures(&["diagnostics"]).iter().filter(|it| !it.path.starts_with(&of_types)) {
        let code = fixture.parse().diagnostics().last().unwrap().code();
        assert_eq!(fixture.path.file_stem().unwrap(), code.as_str());
        shown.push(code);
    }
    // The examples of compile errors have a folder of their own.
    let is_above = |code: &DiagnosticCode| of_types.join(format!("{code}.java")).exists();
    let missing: Vec<_> = DiagnosticCode::ALL
        .iter()
        .filter(|code| !shown.contains(code) && !is_above(code))
        .collect();
    assert!(missing.is_empty(), "test_data/diagnostics lacks {missing:?}");
}

#[test]
fn each_fix_removes_its_error_and_adds_none() {
    let mut applied = 0;
    for fixture in fixtures(&["diagnostics", "err", "javac/reject"]) {
        let before = fixture.parse();
        for (diagnostic, fix) in before.diagnostics().iter().filter_map(|it| Some((it, it.fix()?)))
        {
            let after = Parse::new(&fix.edit.apply(&fixture.text).unwrap(), fixture.level);
            let is_fewer = after.diagnostics().len() < before.diagnostics().len();
            assert!(
                is_fewer && !after.diagnostics().contains(diagnostic),
                "{}: {fix:?} leaves {:?}",
                fixture.name(),
                after.diagnostics()
            );
            applied += 1;
        }
    }
    assert!(applied > 50, "only {applied} fixes");
}

#[test]
fn the_fix_for_a_line_cut_short_closes_all_that_is_open() {
    let text = "void f() {\n  a(b[c(1\n  int d;\n}";
    let fixed = parse(text).diagnostics()[0].fix().unwrap().edit.apply(text).unwrap();
    assert_eq!(fixed, "void f() {\n  a(b[c(1)]);\n  int d;\n}");
}

#[test]
fn a_comma_missing_at_a_line_end_is_reported() {
    assert_eq!(parse("int[] a = {\n  1\n  2,\n};").diagnostics()[0].message(), "expected `,`");
}

#[test]
fn garbage_is_cut_short() {
    let parse = parse(&"# ) ] class \" \n".repeat(20_000));
    assert_eq!(parse.diagnostics().len(), 101);
    assert_eq!(parse.diagnostics()[100].code(), DiagnosticCode::TooManyErrors);
}
