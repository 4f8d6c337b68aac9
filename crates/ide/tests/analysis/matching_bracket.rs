use expect_test::{Expect, expect};

use crate::fixture::Fixture;

fn check(source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let partner = fixture.analysis().matching_bracket(fixture.cursor).unwrap();
    expected.assert_eq(&fixture.mark(fixture.file(), partner.map(|range| (range, String::new()))));
}

#[test]
fn the_bracket_after_the_cursor_comes_first() {
    check("int x = f(a)$0[0];", expect!["int x = f(a)[0«]»;"]);
    check("int x = f(a[0])$0;", expect!["int x = f«(»a[0]);"]);
    check("class A $0{ void f() {} }", expect!["class A { void f() {} «}»"]);
}

#[test]
fn angle_brackets_count_only_around_types() {
    check("Map$0<A, List<B>> x;", expect!["Map<A, List<B>«>» x;"]);
    check("Map<A, List<B$0>> x;", expect!["Map<A, List«<»B>> x;"]);
    check("boolean x = a $0< b == c > d;", expect!["boolean x = a < b == c > d;"]);
}

#[test]
fn brackets_in_strings_and_comments_do_not_count() {
    check(r#"int x = f$0(")" /* ) */);"#, expect![[r#"int x = f(")" /* ) */«)»;"#]]);
}

#[test]
fn an_unclosed_bracket_has_no_partner() {
    check(
        "class A { int x = f$0(1; int y = g(); }",
        expect!["class A { int x = f(1; int y = g(); }"],
    );
}
