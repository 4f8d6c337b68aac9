use expect_test::{Expect, expect};
use nova_java_ide::Place;

use crate::fixture::Fixture;

/// The lines of the places in the workspace, and then the files of those in libraries.
fn show(fixture: &Fixture, places: Vec<Place>) -> String {
    let (mut names, mut files) = (Vec::new(), String::new());
    for place in places {
        match place {
            Place::Workspace(it) => names.push((it.file, it.name_range, String::new())),
            Place::Library(it) => files += &it.source.origin.entry,
        }
    }
    fixture.marked_lines(&names) + &files
}

fn check_type(source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let found = fixture.analysis().type_definition(fixture.cursor).unwrap();
    expected.assert_eq(&show(&fixture, found.map(|it| it.places).unwrap_or_default()));
}

fn check_below(source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let found = fixture.analysis().implementations(fixture.cursor).unwrap();
    expected.assert_eq(&show(&fixture, found.into_iter().map(Place::Workspace).collect()));
}

fn check_above(source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    expected.assert_eq(&show(&fixture, fixture.analysis().super_methods(fixture.cursor).unwrap()));
}

#[test]
fn the_type_of_a_variable_or_call() {
    check_type(
        "class A { void f(A[] all) { var $0first = all; } }",
        expect!["class «A» { void f(A[] all) { var first = all; } }"],
    );
    check_type(
        "class A { Object f(java.util.List<A> all) { return all.$0get(0); } }",
        expect!["class «A» { Object f(java.util.List<A> all) { return all.get(0); } }"],
    );
    check_type(
        "class A { Object f(java.util.List<? extends A> all) { return all.$0get(0). } }",
        expect!["class «A» { Object f(java.util.List<? extends A> all) { return all.get(0). } }"],
    );
    check_type("class A<T> { T $0a; }", expect!["class A<«T»> { T a; }"]);
    check_type("class A { String $0f() {} }", expect!["java/lang/String.java"]);
    check_type("class A { int $0a; }", expect![""]);
}

#[test]
fn subclasses_at_any_depth() {
    check_below(
        "
        class $0A {}
        //---
        class B extends A {}
        //---
        class C extends B { void f() { class Local extends C {} } }
        //---
        class D { Object a = new C() {}, b = new D() {}; }
        ",
        expect![[r#"
            class «B» extends A {}
            class «C» extends B { void f() { class «Local» extends C {} } }
            class D { Object a = new C() «{»}, b = new D() {}; }"#]],
    );
    check_below(
        "class A extends java.util.ArrayList<A> { java.util.$0RandomAccess a; }",
        expect!["class «A» extends java.util.ArrayList<A> { java.util.RandomAccess a; }"],
    );
}

#[test]
fn overriding_methods_inherited_ones_too() {
    check_below(
        "
        interface I { void $0f(); void g(); }
        enum E implements I { X { public void f() {} }; public void g() {} }
        class Base { public void f() {} public void f(int a) {} }
        //---
        abstract class Joined extends Base implements I {}
        ",
        expect![[r#"
            enum E implements I { X { public void «f»() {} }; public void g() {} }
            class Base { public void «f»() {} public void f(int a) {} }"#]],
    );
}

#[test]
fn lambdas_and_method_references() {
    check_below(
        "
        interface Job { void $0run(); }
        interface Chore extends Job {}
        class Pool { static void add(Job job) {} static void later(Chore chore) {} }
        //---
        class A { { Pool.add(() -> {}); Pool.later(System::gc); Runnable other = () -> {}; } }
        ",
        expect![
            "class A { { Pool.add(() «->» {}); Pool.later(System«::»gc); Runnable other = () -> {}; } }"
        ],
    );
}

#[test]
fn super_methods() {
    check_above(
        "
        interface I { void f(); }
        class A implements I { public void f() {} }
        interface J { void f(); }
        class B extends A implements J { public void $0f() {} }
        ",
        expect![[r#"
            class A implements I { public void «f»() {} }
            interface J { void «f»(); }"#]],
    );
    check_above("class A { public int $0hashCode() {} }", expect!["java/lang/Object.java"]);
    check_above(
        "interface I { void f(); I i = () $0-> {}; }",
        expect!["interface I { void «f»(); I i = () -> {}; }"],
    );
    check_above(
        "class A { static void f() {} } class B extends A { static void $0f() {} }",
        expect![""],
    );
}
