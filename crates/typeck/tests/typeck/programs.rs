//! Whole programs on which javac has given its verdict: `test_data/programs`.

use nova_java_syntax::Diagnostic;

use crate::fixture::{Fixture, java_files};

/// The file name, text and errors of each program in a folder.
fn verdicts(folder: &str) -> impl Iterator<Item = (String, String, Vec<Diagnostic>)> {
    java_files(folder).into_iter().map(|(path, text)| {
        let (mut fixture, name) =
            (Fixture::program(&text), path.file_name().unwrap().to_str().unwrap().to_owned());
        fixture.db.set_name(fixture.files[0], &name).unwrap();
        (name, text, fixture.errors(fixture.files[0]))
    })
}

#[test]
fn what_javac_accepts_has_no_error() {
    let rejected: Vec<_> = verdicts("programs/accept")
        .filter_map(|(name, _, errors)| Some((name, errors.first()?.message())))
        .collect();
    assert_eq!(rejected, []);
}

#[test]
fn what_javac_rejects_has_these_errors() {
    let mut listing = String::new();
    for (name, text, errors) in verdicts("programs/reject") {
        assert!(!errors.is_empty(), "{name} has no error");
        for error in errors {
            let line = text[..error.range().start().into()].matches('\n').count() + 1;
            listing += &format!("{name}:{line}: {}: {}\n", error.code(), error.message());
        }
    }
    expect_test::expect_file!["../../../../test_data/programs/reject.txt"].assert_eq(&listing);
}
