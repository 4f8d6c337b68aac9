//! One line of code for each rule of the language and each feature, against one snapshot.

use std::fmt::Write;

use expect_test::expect_file;
use nova_java_syntax::{DiagnosticCode, LanguageLevel, Parse};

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

#[test]
fn each_feature_needs_its_release() {
    for line in include_str!("../../../../test_data/rules/features.lines").lines() {
        let (release, code) = line.split_once(" | ").unwrap();
        let first = level(release);
        let code = code.replace("\\n", "\n");
        assert_eq!(Parse::new(&code, first).diagnostics(), [], "{line}");
        assert_eq!(
            Parse::new(&code, LanguageLevel::new(26).unwrap().with_preview(first.preview()))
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
