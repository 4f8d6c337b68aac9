use expect_test::{Expect, expect};

use crate::fixture::Fixture;

fn check(source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let definition = fixture.analysis().definition(fixture.cursor).unwrap();
    let targets = definition.into_iter().flat_map(|definition| definition.targets);
    let names: Vec<_> = targets.map(|it| (it.file, it.name_range, String::new())).collect();
    expected.assert_eq(&fixture.marked_lines(&names));
}

#[test]
fn a_local_hides_a_field() {
    check(
        "class A { int x; int f(int x) { return x$0; } }",
        expect!["class A { int x; int f(int «x») { return x; } }"],
    );
    check(
        "class A { int x; int f(int x) { return this.$0x; } }",
        expect!["class A { int «x»; int f(int x) { return this.x; } }"],
    );
}

#[test]
fn pattern_binding_is_visible_after_a_negated_guard() {
    check(
        "int f(Object o) { if (!(o instanceof String s)) return 0; return $0s.length(); }",
        expect!["int f(Object o) { if (!(o instanceof String «s»)) return 0; return s.length(); }"],
    );
}

#[test]
fn a_member_inherited_from_another_file() {
    check(
        "
        import p.Base;
        class A extends Base { int copy = $0size; }
        //---
        package p;
        public class Base { protected int size; }
        ",
        expect!["public class Base { protected int «size»; }"],
    );
}

#[test]
fn overloads_that_need_types_are_listed_together() {
    check(
        "class A { void f(int a) {} void f(long a) {} void f() {} { $0f(g()); } }",
        expect!["class A { void «f»(int a) {} void «f»(long a) {} void f() {} { f(g()); } }"],
    );
}

#[test]
fn from_a_param_tag() {
    check(
        "/** @param <$0T> the type */ <T> void f(T T) {}",
        expect!["/** @param <T> the type */ <«T»> void f(T T) {}"],
    );
}

#[test]
fn a_member_of_an_expression_has_no_answer() {
    check("class A { int size; int f() { return make().$0size; } }", expect![""]);
}

#[test]
fn broken_code() {
    check(
        "class A { void f() { int count = ; g($0count, } }",
        expect!["class A { void f() { int «count» = ; g(count, } }"],
    );
}

#[test]
fn without_the_index_only_the_file_itself_is_seen() {
    let other = Fixture::new("class A { $0B b; } //--- class B {}");
    assert!(other.analysis().definition(other.cursor).unwrap().is_some());
    assert_eq!(other.analysis().without_index().definition(other.cursor), Ok(None));

    let own = Fixture::new("class A { $0A a; }");
    assert!(own.analysis().without_index().definition(own.cursor).unwrap().is_some());
}

#[test]
fn the_exact_overload() {
    check(
        "class A { void f(int a) {} void f(long a) {} { $0f(1L); } }",
        expect!["class A { void f(int a) {} void «f»(long a) {} { f(1L); } }"],
    );
}

#[test]
fn constructors() {
    check(
        "class A { A() {} A(int a) {} Object a = new $0A(1); }",
        expect!["class A { A() {} «A»(int a) {} Object a = new A(1); }"],
    );
    check("class A { Object a = new $0A(); }", expect!["class «A» { Object a = new A(); }"]);
    check("class A { Object a = $0new A(); }", expect!["class «A» { Object a = new A(); }"]);
    check(
        "class A { A() {} Object a = new $0A() {}; }",
        expect!["class «A» { A() {} Object a = new A() {}; }"],
    );
    check(
        "class A { A() { $0this(1); } A(int a) {} }",
        expect!["class A { A() { this(1); } «A»(int a) {} }"],
    );
    check(
        "class A { A() {} A(int a) {} } class B extends A { B() { $0super(1); } }",
        expect!["class A { A() {} «A»(int a) {} } class B extends A { B() { super(1); } }"],
    );
}

#[test]
fn javadoc_links() {
    check(
        "class A { void f(int a) {} void f(int[] a) {} /** {@link #$0f(int...)} */ class B {} }",
        expect![
            "class A { void f(int a) {} void «f»(int[] a) {} /** {@link #f(int...)} */ class B {} }"
        ],
    );
    check(
        "/** @see p.B.$0C#size */ class A {} //--- package p; public class B { public class C {} }",
        expect!["package p; public class B { public class «C» {} }"],
    );
    check(
        "class A { int size; } /** {@link B#$0size} */ class B extends A {}",
        expect!["class A { int «size»; } /** {@link B#size} */ class B extends A {}"],
    );
    check("class A { void f(int a) {} /** {@link #$0f(long)} */ int b; }", expect![""]);
}
