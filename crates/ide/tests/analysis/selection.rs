use expect_test::{Expect, expect};

use crate::fixture::Fixture;

fn check(source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let ranges = fixture.analysis().selection_ranges(fixture.cursor).unwrap();
    let texts: Vec<_> = ranges.iter().map(|&range| fixture.text(fixture.file(), range)).collect();
    expected.assert_eq(&texts.join("\n"));
}

#[test]
fn grows_through_lists_and_declarations() {
    check(
        "/** Doc. */ void f() { g(a + b$0, c); }",
        expect![[r#"
        b
        a + b
        a + b, c
        (a + b, c)
        g(a + b, c)
        g(a + b, c);
        { g(a + b, c); }
        void f() { g(a + b, c); }
        /** Doc. */ void f() { g(a + b, c); }"#]],
    );
}

#[test]
fn starts_with_a_word_in_a_string_or_comment() {
    check(
        r#"String s = "héllo w$0örld";"#,
        expect![[r#"
        wörld
        héllo wörld
        "héllo wörld"
        s = "héllo wörld"
        String s = "héllo wörld";"#]],
    );
    check(
        "/* two wo$0rds */",
        expect![[r#"
        words
        /* two words */"#]],
    );
}

#[test]
fn broken_code() {
    check(
        "int x = f(a$0, ;",
        expect![[r#"
        a
        (a,
        f(a,
        x = f(a,
        int x = f(a, ;"#]],
    );
}

#[test]
fn empty_file() {
    check("$0", expect![""]);
}
