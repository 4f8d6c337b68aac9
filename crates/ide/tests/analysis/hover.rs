use expect_test::{Expect, expect};

use crate::fixture::Fixture;

#[track_caller]
fn check(source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let shown = fixture.analysis().hover(fixture.cursor).unwrap().map(|hover| {
        let value = hover.value.map(|value| format!(" = {value}"));
        let documentation =
            hover.documentation.map(|it| format!("\n{}\n{}", it.markdown, it.plain_text));
        let instantiated = hover.instantiated.map(|it| format!("\nhere: {it}"));
        let parts = [Some(hover.signature), value, instantiated, documentation];
        parts.into_iter().flatten().collect::<String>()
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

#[test]
fn inferred_types() {
    check("void f() { var $0names = List.of(\"a\"); }", expect!["List<String> names"]);
    check("void f() { $0var names = List.of(1); }", expect!["List<Integer>"]);
    check("void f(List<int[]> rows) { rows.forEach(row -> g($0row)); }", expect!["int[] row"]);
    check("class A<T> { Object o = $0this; }", expect!["A<T>"]);
}

#[test]
fn generic_members_as_they_are_instantiated() {
    let class = "class Box<T> { T item; Box(T item) {} <U> Box<U> with(U other) {} }";
    check(
        &format!("{class} Object f(Box<String> box) {{ return box.$0with(1); }}"),
        expect![[r#"
        <U> Box<U> with(U other)
        here: Box<Integer> with(Integer other)"#]],
    );
    check(
        &format!("{class} Object f(Box<String> box) {{ return box.$0item; }}"),
        expect![[r#"
        T item
        here: String item"#]],
    );
    check(
        &format!("{class} Box<Long> box = $0new Box<>(null);"),
        expect![[r#"
        Box(T item)
        here: Box(Long item)"#]],
    );
    check(
        "interface F<T> { T apply(T in); } F<String> f = it -$0> it;",
        expect![[r#"
        T apply(T in)
        here: String apply(String in)"#]],
    );
}

#[test]
fn implicit_members() {
    check("enum E { A } Object all = E.$0values();", expect!["public static E[] values()"]);
    check(
        "/** @param x across */ record P(int x) {} int f(P p) { return p.$0x(); }",
        expect![[r#"
        public int x()
        across
        across"#]],
    );
}

#[test]
fn the_values_of_constants_in_comments() {
    check(
        "
        class A {
            static final int MIN = 1;
            /** {@value}, from {@value #MIN} to {@value b.B#MAX}, not {@value #GONE}. */
            static final String $0NAME = \"a\" + MIN;
        }
        //---
        package b; public class B { public static final long MAX = 1L << 4; }
        ",
        expect![[r#"
            static final String NAME = "a1"
            `"a1"`, from `1` to `16L`, not `GONE`.
            "a1", from 1 to 16L, not GONE."#]],
    );
}

#[test]
fn inherited_comments() {
    let supertypes = "
        //---
        interface I {
            /** Of I.
                @param n the count
                @return the sum */
            int f(int n);
        }
        abstract class B implements I { /** {@inheritDoc} Of B. */ public abstract int f(int m); }
    ";
    let check = |member: &str, expected| {
        check(&format!("class A extends B {{ {member} }}{supertypes}"), expected)
    };
    check(
        "public int $0f(int k) {}",
        expect![[r#"
        public int f(int k)
        Of I. Of B.
        Of I. Of B."#]],
    );
    check(
        "/** {@inheritDoc I} Of A.\n @param k {@inheritDoc} */ public int $0f(int k) {}",
        expect![[r#"
            public int f(int k)
            Of I. Of A.

            **Parameters:**

            - `k` – the count
            Of I. Of A.

            Parameters:

            - k – the count"#]],
    );
    check(
        "public int f(int k) { return $0k; }",
        expect![[r#"
        int k
        the count
        the count"#]],
    );
}

#[test]
fn the_tag_of_a_parameter() {
    check(
        "/** Doc.\n @param n the <i>count</i> */ void f(int n) { g($0n); }",
        expect![[r#"
        int n
        the *count*
        the count"#]],
    );
    check(
        "/** @param <T> the item */ class A<T extends Number> { $0T t; }",
        expect![[r#"
        T extends Number
        the item
        the item"#]],
    );
    check("/** @param n the count */ void f(int n) { g(m -> $0m); }", expect!["m"]);
}
