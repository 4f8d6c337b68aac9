//! The rules of typing by example: `test_data/types`.
//!
//! Carets under an expression or a declared name give its type, and `error: CODE` or `warning: CODE`
//! a diagnostic that starts there. A file must have no error but those, and no warning if it names one.

use nova_java_syntax::{Severity, TextRange};
use nova_java_typeck::{Meaning, Role, Semantics};

use crate::fixture::{Fixture, java_files};

#[test]
fn each_example_has_the_types_and_errors_that_it_states() {
    let mut faults = Vec::new();
    for (path, workspace) in java_files("types") {
        let is_incomplete = workspace.contains("// The class path is incomplete.");
        let fixture =
            if is_incomplete { Fixture::new(&workspace) } else { Fixture::program(&workspace) };
        for (file, &id) in fixture::parse(&workspace).iter().zip(&fixture.files) {
            for (range, fault) in fixture.ask(id, |it| faults_in(it, &file.annotations)) {
                let line = file.text[..range.start().into()].matches('\n').count() + 1;
                faults.push(format!(
                    "{}:{line}: `{}`: {fault}",
                    path.file_name().unwrap().display(),
                    &file.text[range]
                ));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn faults_in(
    semantics: &Semantics<'_>,
    annotations: &[(TextRange, String)],
) -> Vec<(TextRange, String)> {
    let has_warnings = annotations.iter().any(|it| it.1.starts_with("warning: "));
    let mut diagnostics = [semantics.syntax_diagnostics(), semantics.diagnostics()].concat();
    diagnostics.retain(|it| has_warnings || it.severity() == Severity::Error);
    let mut faults = Vec::new();
    for (range, expected) in annotations {
        if let Some(code) = expected.strip_prefix("error: ").or(expected.strip_prefix("warning: "))
        {
            let found = diagnostics
                .extract_if(.., |it| {
                    it.range().start() == range.start() && it.code().as_str() == code
                })
                .count();
            faults.extend((found != 1).then(|| (*range, format!("no {expected}"))));
        } else {
            let found = type_at(semantics, *range);
            faults.extend(
                (found.as_ref() != Some(expected))
                    .then(|| (*range, format!("expected {expected}, found {found:?}"))),
            );
        }
    }
    faults
        .into_iter()
        .chain(
            diagnostics
                .iter()
                .map(|it| (it.range(), format!("unexpected {}: {}", it.code(), it.message()))),
        )
        .collect()
}

/// For the name of a method in a call, this is the overload that it means.
fn type_at(semantics: &Semantics<'_>, range: TextRange) -> Option<String> {
    let env = semantics.env;
    match semantics
        .names_in(range)
        .into_iter()
        .find(|it| it.range == range)
        .map(|it| (it.meaning, it.role))
    {
        Some((Meaning::Local(local), Role::Declaration)) => Some(env.show(local.ty(env))),
        Some((Meaning::Method(method), Role::Use)) => {
            Some(format!("{}.{}", env.show_class(method.class), env.show_method(method)))
        }
        _ => Some(env.show(semantics.fact(range)?.ty?)),
    }
}
