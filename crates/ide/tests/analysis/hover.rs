use expect_test::{Expect, expect};

use crate::fixture::Fixture;

fn check(source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let shown = fixture.analysis().hover(fixture.cursor).unwrap().map(|hover| {
        let value = hover.value.map(|value| format!(" = {value}"));
        let documentation =
            hover.documentation.map(|it| format!("\n{}\n{}", it.markdown, it.plain_text));
        [hover.signature, value.unwrap_or_default(), documentation.unwrap_or_default()].concat()
    });
    expected.assert_eq(&shown.unwrap_or_default());
}

#[test]
fn a_constant_from_another_file() {
    check(
        "
        class A { long n = Sizes.$0MB; }
        //---
        class Sizes {
            /** In <b>bytes</b>. */
            static final long KB = 1 << 10, MB = KB * KB;
        }
        ",
        expect![[r#"
            static final long MB = 1048576L
            In **bytes**.
            In bytes."#]],
    );
}

#[test]
fn a_variable_that_is_no_constant() {
    check("void f() { int n = 1; g($0n); }", expect!["int n"]);
    check("class A { static final int $0X = Y, Y = X; }", expect!["static final int X"]);
}

#[test]
fn overloads() {
    check(
        "class A { /** One. */ void f(int a) {} void f(long a) {} { $0f(g()); } }",
        expect![[r#"
            void f(int a)
            void f(long a)"#]],
    );
}

#[test]
fn literals() {
    check("int n = 0x$0FF;", expect!["int = 255"]);
    check("int n = -$02147483648;", expect!["int = -2147483648"]);
    check("double d = 0x1.8p1$0;", expect!["double = 3.0"]);
    check(
        r#"
        String s = $0"""
          a\tb
          """;
        "#,
        expect![[r#"String = "a\tb\n""#]],
    );
    check("int n = $099999999999;", expect![""]);
}

#[test]
fn broken_code() {
    check(
        "class A { /** Doc. */ int $0f(int a, { } }",
        expect![[r#"
        int f(int a,
        Doc.
        Doc."#]],
    );
}
