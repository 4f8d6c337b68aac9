//! Constant expressions.

use expect_test::{Expect, expect};
use nova_java_syntax::DiagnosticCode;
use nova_java_syntax::ast::{AstNode, VariableDeclarator};
use nova_java_typeck::Constant;

use crate::fixture::{Fixture, meanings, value_of, word_at};

fn show(what: &str, value: Option<Constant>) -> String {
    format!("{what} => {}\n", value.map_or("none".to_owned(), |value| value.to_string()))
}

/// Evaluates each line.
#[track_caller]
fn check(expressions: &str, expect: Expect) {
    let lines = expressions.lines().map(|expression| {
        let fixture = Fixture::new(&format!("class A {{ Object o = {expression}; }}"));
        let root = fixture.db.parse(fixture.files[0]).unwrap().syntax();
        let range = root
            .descendants()
            .find_map(VariableDeclarator::cast)
            .unwrap()
            .initializer()
            .unwrap()
            .syntax()
            .text_range();
        show(
            expression.trim(),
            fixture.ask(fixture.files[0], |it| it.fact(range).unwrap().constant.value().cloned()),
        )
    });
    expect.assert_eq(&lines.collect::<String>());
}

#[track_caller]
fn check_variables(workspace: &str, expect: Expect) {
    let fixture = Fixture::new(workspace);
    let lines = fixture.cursors.iter().map(|&(file, offset)| {
        fixture
            .ask(file, |it| show(word_at(it.text(), offset), value_of(it, meanings(it, offset)[0])))
    });
    expect.assert_eq(&lines.collect::<String>());
}

#[test]
fn integers_wrap() {
    check(
        "2147483647 + 1
         -2147483648 / -1
         -9223372036854775808L % -1
         -7 / 2 + -7 % 2
         1 << 33
         1L << 33
         -1 >>> 28L
         -1L >>> 60
         (byte) -1 >>> 28
         ~5 & 0xFF | 1 ^ 3
         'a' + 1
         1 / 0",
        expect![[r#"
            2147483647 + 1 => -2147483648
            -2147483648 / -1 => -2147483648
            -9223372036854775808L % -1 => 0L
            -7 / 2 + -7 % 2 => -4
            1 << 33 => 2
            1L << 33 => 8589934592L
            -1 >>> 28L => 15
            -1L >>> 60 => 15L
            (byte) -1 >>> 28 => 15
            ~5 & 0xFF | 1 ^ 3 => 250
            'a' + 1 => 98
            1 / 0 => none
        "#]],
    );
}

#[test]
fn casts_narrow_and_saturate() {
    check(
        r#"(byte) 200
         (char) -1
         (short) 1e10
         (int) (0.0 / 0)
         (long) -1e30f
         (float) 9007199791611905L
         (String) "s"
         (Object) "s"
         (int) true"#,
        expect![[r#"
            (byte) 200 => -56
            (char) -1 => '\uFFFF'
            (short) 1e10 => -1
            (int) (0.0 / 0) => 0
            (long) -1e30f => -9223372036854775808L
            (float) 9007199791611905L => 9.0072E15f
            (String) "s" => "s"
            (Object) "s" => none
            (int) true => none
        "#]],
    );
}

#[test]
fn floating_point() {
    check(
        "0.1 + 0.2
         0.1f + 0.2f
         1 / -0.0
         0f / 0 == 0f / 0
         -5.5 % 2
         16777217 == 16777216f",
        expect![[r#"
            0.1 + 0.2 => 0.30000000000000004
            0.1f + 0.2f => 0.3f
            1 / -0.0 => Double.NEGATIVE_INFINITY
            0f / 0 == 0f / 0 => false
            -5.5 % 2 => -1.5
            16777217 == 16777216f => true
        "#]],
    );
}

#[test]
fn conditionals_have_the_type_of_both_branches() {
    check(
        r#"true ? 1 : 2.0
         true ? 97 : 'b'
         true ? 97 : 'b' + 100000
         false ? (byte) 1 : 'b'
         1 < 2 && !false ? "yes" : "no"
         true ? 1 : unknown()
         true ? 1 : "s"
         null"#,
        expect![[r#"
            true ? 1 : 2.0 => 1.0
            true ? 97 : 'b' => 'a'
            true ? 97 : 'b' + 100000 => 97
            false ? (byte) 1 : 'b' => 98
            1 < 2 && !false ? "yes" : "no" => "yes"
            true ? 1 : unknown() => none
            true ? 1 : "s" => none
            null => none
        "#]],
    );
}

#[test]
fn strings_convert_as_java_does() {
    check(
        r#"1 + 2 + "a" + 1 + 2 + 'c' + 3L + true
         "" + 100.0 + ' ' + 1e7 + ' ' + 9999999.0 + ' ' + 0.001 + ' ' + 0.0001 + ' ' + -0.0
         "" + 4.9e-324 + ' ' + 1.4e-45f + ' ' + 2e23 + ' ' + 1.0f / 3 + ' ' + -1.0 / 0
         "a" + "b" == "ab"
         "\t\"é" + '\0' + '\uD800'"#,
        expect![[r#"
            1 + 2 + "a" + 1 + 2 + 'c' + 3L + true => "3a12c3true"
            "" + 100.0 + ' ' + 1e7 + ' ' + 9999999.0 + ' ' + 0.001 + ' ' + 0.0001 + ' ' + -0.0 => "100.0 1.0E7 9999999.0 0.001 1.0E-4 -0.0"
            "" + 4.9e-324 + ' ' + 1.4e-45f + ' ' + 2e23 + ' ' + 1.0f / 3 + ' ' + -1.0 / 0 => "4.9E-324 1.4E-45 2.0E23 0.33333334 -Infinity"
            "a" + "b" == "ab" => true
            "\t\"é" + '\0' + '\uD800' => "\t\"é\u0000\uD800"
        "#]],
    );
}

#[test]
fn variables_are_followed_and_converted() {
    check_variables(
        r#"class A implements I {
             static final long $0WIDE = B.SIZE * IMPLICIT;
             final char $0letter = 97;
             static final byte $0TOO_BIG = 200;
             static int $0mutable = 1;
             static final Object $0BOXED = 1;
             final int $0viaThis = this.letter;
             void f() { final var $0local = letter + ""; }
         }
         //---
         class B { static final int SIZE = 1 << 4; }
         interface I { int IMPLICIT = 2; }"#,
        expect![[r#"
            WIDE => 32L
            letter => 'a'
            TOO_BIG => none
            mutable => none
            BOXED => none
            viaThis => none
            local => "a"
        "#]],
    );
}

#[test]
fn cycles_have_no_value() {
    check_variables(
        "class A { static final int $0X = A.Y + 1, $0Y = A.X, $0Z = A.Z, $0FINE = 1; }",
        expect![[r#"
            X => none
            Y => none
            Z => none
            FINE => 1
        "#]],
    );
}

#[test]
fn only_integer_divisions_by_zero_are_found() {
    let fixture = Fixture::new(
        "class A {
             static final int ZERO = 1 - 1;
             void f(int i, double d, int zero) {
                 g(i / $00, i % $0ZERO, i * 2 / $0(ZERO * 5L) / $00, i / zero, i / 1);
                 g(d / 0, 1.0 / 0, i / 0.0, i * d / 0, (d + i) / 0, (float) i / 0);
                 i /= $00;
                 d %= 0;
             }
         }",
    );
    let mut found = fixture.ask(fixture.files[0], |it| it.diagnostics());
    found.retain(|it| it.code() == DiagnosticCode::DivisionByZero);
    assert!(
        found.iter().map(|it| it.range().start()).eq(fixture.cursors.iter().map(|it| it.1)),
        "{found:?}"
    );
}
