//! One line of code for each rule of the language and each feature, against one snapshot.

use std::fmt::Write;

use expect_test::expect_file;
use nova_java_syntax::{DiagnosticCode, LanguageLevel, Parse, check};

use crate::fixtures::{level, root};
use crate::snapshots::report;

#[test]
fn each_broken_rule_gives_one_error() {
    let mut snapshot = String::new();
    for line in include_str!("../../../../test_data/rules/broken.lines").lines() {
        let (level, code) = line
            .split_once(" | ")
            .map_or((level("25"), line), |(release, code)| (level(release), code));
        let parse = Parse::new(code, level);
        let report = report(code, parse.diagnostics());
        assert_eq!(parse.diagnostics().len(), 1, "{line}\n{report}");
        write!(snapshot, "{}", report.trim_start_matches("1: ")).unwrap();
        if let Some(fix) = parse.diagnostics()[0].fix() {
            assert_eq!(
                Parse::new(&fix.edit.apply(code).unwrap(), level).diagnostics(),
                [],
                "{fix:?} on {line}"
            );
        }
    }
    expect_file![root().join("rules/broken.txt")].assert_eq(&snapshot);
}

/// A line that starts with `> ` is the body of a method. The snapshot shows what each fix gives.
#[test]
fn each_common_mistake_gives_one_error() {
    let mut snapshot = String::new();
    for line in include_str!("../../../../test_data/rules/mistakes.lines").lines() {
        let code = line.strip_prefix("> ").unwrap_or(line).replace("\\n", "\n");
        let (before, after) =
            if line.starts_with("> ") { ("void f() {\n", "\n}") } else { ("", "") };
        let text = format!("{before}{code}{after}");
        let diagnostics = check(&text, LanguageLevel::default());
        let report = report(&text, &diagnostics);
        assert_eq!(diagnostics.len(), 1, "{line}\n{report}");
        write!(snapshot, "{}", report.split_once(": ").unwrap().1).unwrap();
        if let Some(fix) = diagnostics[0].fix() {
            let fixed = fix.edit.apply(&text).unwrap();
            assert_eq!(check(&fixed, LanguageLevel::default()), [], "{fixed}");
            let fixed = &fixed[before.len()..fixed.len() - after.len()];
            writeln!(snapshot, "  {}", fixed.replace('\n', "\\n")).unwrap();
        }
    }
    expect_file![root().join("rules/mistakes.txt")].assert_eq(&snapshot);
}

#[test]
fn each_feature_needs_its_release() {
    for line in include_str!("../../../../test_data/rules/features.lines").lines() {
        let (release, code) = line.split_once(" | ").unwrap();
        let first = level(release);
        let code = code.replace("\\n", "\n");
        assert_eq!(Parse::new(&code, first).diagnostics(), [], "{line}");
        assert_eq!(
            Parse::new(
                &code,
                LanguageLevel::new(LanguageLevel::NEWEST_KNOWN_RELEASE)
                    .unwrap()
                    .with_preview(first.preview())
            )
            .diagnostics(),
            [],
            "{line}"
        );

        let parse = Parse::new(&code, LanguageLevel::new(first.release() - 1).unwrap());
        let [diagnostic] = parse.diagnostics() else {
            panic!("{line}\n{}", report(&code, parse.diagnostics()))
        };
        assert_eq!(diagnostic.code(), DiagnosticCode::FeatureUnavailable);
        assert!(
            diagnostic.message().contains(&format!("need Java {}", first.release())),
            "{line}: {}",
            diagnostic.message()
        );
        assert!(diagnostic.help().unwrap().contains(&format!("--release {}", first.release())));
    }
}
