use expect_test::{Expect, expect};
use nova_java_ide::RenameError::{Capture, Clash, UncertainUse};

use crate::fixture::Fixture;

fn check(source: &str, new_name: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let (analysis, file) = (fixture.analysis(), fixture.file());
    let shown = match analysis.rename(fixture.cursor, new_name).unwrap() {
        Ok(edit) => edit.apply(analysis.file_text(file).unwrap()).unwrap(),
        Err(Clash(range)) => fixture.marked_lines(&[(file, range, "Clash".into())]),
        Err(Capture(range)) => fixture.marked_lines(&[(file, range, "Capture".into())]),
        Err(UncertainUse(range)) => fixture.marked_lines(&[(file, range, "Uncertain".into())]),
        Err(error) => error.to_string(),
    };
    expected.assert_eq(&shown);
}

fn check_prepare(source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let shown = match fixture.analysis().prepare_rename(fixture.cursor).unwrap() {
        Ok(range) => fixture.mark(fixture.file(), [(range, String::new())]),
        Err(error) => error.to_string(),
    };
    expected.assert_eq(&shown);
}

#[test]
fn a_parameter_with_its_tag() {
    check(
        r"/** @param a not a */ int f(int a) { return $0a + \u0061 + this.a; }",
        "b",
        expect!["/** @param b not a */ int f(int b) { return b + b + this.a; }"],
    );
    check(
        "
        /// @param $0a the a
        void f(int a) {}
        ",
        "b",
        expect![[r#"
            /// @param b the a
            void f(int b) {}
        "#]],
    );
}

#[test]
fn a_type_parameter_with_its_tag() {
    check(
        "/** @param <T> T */ class A<$0T> { T a; <T> T f() {} }",
        "E",
        expect!["/** @param <E> T */ class A<E> { E a; <T> T f() {} }"],
    );
}

#[test]
fn a_binding_and_a_label() {
    check(
        "boolean f(Object o) { return o instanceof A $0a && a.ok; }",
        "b",
        expect!["boolean f(Object o) { return o instanceof A b && b.ok; }"],
    );
    check(
        "void f() { $0a: for (int a;;) break a; }",
        "outer",
        expect!["void f() { outer: for (int a;;) break outer; }"],
    );
}

#[test]
fn a_name_that_is_taken_elsewhere_is_free() {
    check(
        "void f() { { int b; } int $0a; b(a); }",
        "b",
        expect!["void f() { { int b; } int b; b(b); }"],
    );
    check(
        "class A { int b; void f(int $0a) { this.b = a; } }",
        "b",
        expect!["class A { int b; void f(int b) { this.b = b; } }"],
    );
    check("class A<T> { <$0U> void f(U u) {} }", "T", expect!["class A<T> { <T> void f(T u) {} }"]);
    check(
        "void f(int $0a) { new Object() { void g(int b) {} }; }",
        "b",
        expect!["void f(int b) { new Object() { void g(int b) {} }; }"],
    );
    check("void f(int $0a) { g(a); }", "a", expect!["void f(int a) { g(a); }"]);
}

#[test]
fn invalid_names() {
    check("void f(int $0a) {}", "class", expect!["`class` is not a valid name here"]);
    check("void f(int $0a) {}", "1a", expect!["`1a` is not a valid name here"]);
    check("void f(int $0a) {}", "a b", expect!["`a b` is not a valid name here"]);
    check("void f(int $0a) {}", "", expect!["`` is not a valid name here"]);
    check("void f(int $0a) {}", "_", expect!["`_` is not a valid name here"]);
    check("class A<$0T> {}", "var", expect!["`var` is not a valid name here"]);
}

#[test]
fn clashes() {
    check("void f(int $0a, int b) {}", "b", expect!["void f(int a, int «Clash b») {}"]);
    check(
        "void f(int $0a) { Runnable r = () -> { int b; }; }",
        "b",
        expect!["void f(int a) { Runnable r = () -> { int «Clash b»; }; }"],
    );
    check("void f(int b) { int $0a; }", "b", expect!["void f(int «Clash b») { int a; }"]);
    check("void f() { int $0a, b; }", "b", expect!["void f() { int a, «Clash b»; }"]);
    check(
        "boolean t = o instanceof P(int $0a, int b);",
        "b",
        expect!["boolean t = o instanceof P(int a, int «Clash b»);"],
    );
    check(
        "boolean t = o instanceof A $0a || o instanceof B b;",
        "b",
        expect!["boolean t = o instanceof A a || o instanceof B «Clash b»;"],
    );
    check("class A<$0T, U> {}", "U", expect!["class A<T, «Clash U»> {}"]);
    check("void f() { b: { $0a: {} } }", "b", expect!["void f() { «Clash b»: { a: {} } }"]);
}

#[test]
fn the_new_name_would_hide_another() {
    check(
        "class A { int b; int f(int $0a) { return b; } }",
        "b",
        expect!["class A { int b; int f(int a) { return «Capture b»; } }"],
    );
    check(
        "void f(int $0a) { Math.abs(a); }",
        "Math",
        expect!["void f(int a) { «Capture Math».abs(a); }"],
    );
    check("class A<$0T> { String s; }", "String", expect!["class A<T> { «Capture String» s; }"]);
    check(
        "class A { int b; void f(int $0a) { new Object() { int a, c = b; }; } }",
        "b",
        expect!["class A { int b; void f(int a) { new Object() { int a, c = «Capture b»; }; } }"],
    );
}

#[test]
fn the_new_name_would_be_hidden() {
    check(
        "void f(int $0a) { new Object() { int b, c = a; }; }",
        "b",
        expect!["void f(int a) { new Object() { int b, c = «Capture a»; }; }"],
    );
    check(
        "void f(int $0a) { new Base() { int c = a; }; } //--- class Base { int b; }",
        "b",
        expect!["void f(int a) { new Base() { int c = «Capture a»; }; }"],
    );
    check(
        "class A<$0T> { <U> void f(T t) {} }",
        "U",
        expect!["class A<T> { <U> void f(«Capture T» t) {} }"],
    );
}

#[test]
fn a_use_that_may_be_an_inherited_field() {
    check(
        "void f(int $0a) { new Unknown() { int c = a; }; }",
        "b",
        expect!["void f(int a) { new Unknown() { int c = «Uncertain a»; }; }"],
    );
}

#[test]
fn broken_code() {
    check(
        "void f(int $0a) { int[] x = {1} a a a; else catch a }",
        "b",
        expect!["void f(int a) { int[] x = {1} «Uncertain a» a a; else catch a }"],
    );
    check(
        "void f(int $0a) { int x = a + ; g(a }",
        "b",
        expect!["void f(int b) { int x = b + ; g(b }"],
    );
}

#[test]
fn only_local_names_can_be_prepared() {
    check_prepare("void f(int a) { g(a$0); }", expect!["void f(int a) { g(«a»); }"]);
    check_prepare(
        "class A { int $0a; }",
        expect!["this field cannot be renamed by an edit to one file"],
    );
    check_prepare("class $0A {}", expect!["this class cannot be renamed by an edit to one file"]);
    check_prepare(
        "record R(int a) { R { g($0a); } }",
        expect!["this record component cannot be renamed by an edit to one file"],
    );
    check_prepare(
        "record R(int a) { R(int $0a) { this.a = a; } }",
        expect!["this parameter must have the name of its record component"],
    );
    check_prepare(
        "void f() { $0unknown = 1; }",
        expect!["there is no name here whose declaration is known"],
    );
    check_prepare("void f() { $0 }", expect!["there is no name here whose declaration is known"]);
}

#[test]
fn a_member_that_an_inner_class_inherits_from_another_file_would_capture() {
    for (base, new_name) in [
        ("class Base { int count; }", "count"),
        ("class Base extends java.util.ArrayList<String> {}", "modCount"),
    ] {
        let user = "class A extends Base { void f(int $0a) { new Base() { int b = a; }; } }";
        let fixture = Fixture::new(&format!("{user} //--- {base}"));
        let refusal = fixture.analysis().rename(fixture.cursor, new_name).unwrap();
        assert!(matches!(refusal, Err(Capture(_))), "{refusal:?}");
    }
    check(
        "class A extends B { <$0T> void f() { new B() { T b; }; } } //--- class B { class Node {} }",
        "Node",
        expect!["class A extends B { <T> void f() { new B() { «Capture T» b; }; } }"],
    );
}

#[test]
fn a_compact_constructor_has_the_components_as_parameters() {
    check(
        "record A(int a) { A { int $0b = 1; } }",
        "a",
        expect!["record A(int «Clash a») { A { int b = 1; } }"],
    );
}

#[test]
fn a_tag_may_have_its_name_on_the_next_line() {
    check(
        "/**\n * @param\n *   a the a\n */ void f(int $0a) {}",
        "b",
        expect![[r#"
        /**
         * @param
         *   b the a
         */ void f(int b) {}"#]],
    );
}

#[test]
fn a_binding_that_is_in_scope_after_an_endless_loop() {
    let method = "Object s; void f(Object o) { if (!(o instanceof String $0s)) { while (Loop.ON) {} } g(s); }";
    check(
        &format!("class A {{ {method} }} //--- class Loop {{ static final boolean ON = true; }}"),
        "t",
        expect![
            "class A { Object s; void f(Object o) { if (!(o instanceof String t)) { while (Loop.ON) {} } g(t); } } "
        ],
    );
    check(
        &format!("class A {{ {method} }} //--- class Loop {{ static boolean ON = true; }}"),
        "t",
        expect![
            "class A { Object s; void f(Object o) { if (!(o instanceof String t)) { while (Loop.ON) {} } g(s); } } "
        ],
    );
    check(
        &format!("class A {{ {method} }}"),
        "t",
        expect![
            "class A { Object s; void f(Object o) { if (!(o instanceof String s)) { while (Loop.ON) {} } g(«Uncertain s»); } }"
        ],
    );
}
