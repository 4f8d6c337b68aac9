use expect_test::{Expect, expect};

use crate::fixture::Fixture;

fn check(source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let (analysis, file) = (fixture.analysis(), fixture.file());
    let diagnostics =
        [analysis.diagnostics(file).unwrap(), analysis.semantic_diagnostics(file).unwrap()];
    let ranges =
        diagnostics.iter().flatten().map(|it| (it.range(), format!("{:?}", it.severity())));
    expected.assert_eq(&fixture.mark(file, ranges));
}

#[test]
fn division_by_a_constant_zero_is_a_warning() {
    check(
        "class A { int a = 1 / B.NONE, b = 1 % 2; double c = 1.0 / 0; } //--- class B { static final int NONE = 1 - 1; }",
        expect!["class A { int a = 1 / «Warning B.NONE», b = 1 % 2; double c = 1.0 / 0; } "],
    );
}

#[test]
fn warnings_are_found_beside_syntax_errors() {
    check(
        "class A { int a = 1 / 0; int b }",
        expect!["class A { int a = 1 / «Warning 0»; int b«Error » }"],
    );
}

#[test]
fn a_floating_or_unknown_dividend_may_be_divided_by_zero() {
    check(
        "class A extends B { void f(Double d) { var v = 1.0; g(Math.PI / 0, d / 0, v / 0, b / 0); } }",
        expect![
            "class A extends B { void f(Double d) { var v = 1.0; g(Math.PI / 0, d / 0, v / 0, b / 0); } }"
        ],
    );
}
