use expect_test::{Expect, expect};
use nova_java_ide::{Calls, HierarchyItem};

use crate::fixture::Fixture;

fn line(direction: &str, item: &HierarchyItem) -> String {
    format!("{direction} {} in `{}`", item.label, item.container)
}

fn check_types(source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let analysis = fixture.analysis();
    let class = analysis.type_hierarchy_at(fixture.cursor).unwrap().unwrap();
    let mut lines = vec![line("at", &class)];
    lines.extend(analysis.supertypes(&class.symbol).unwrap().iter().map(|it| line("above", it)));
    lines.extend(analysis.subtypes(&class.symbol).unwrap().iter().map(|it| line("below", it)));
    expected.assert_eq(&lines.join("\n"));
}

fn check_calls(source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let analysis = fixture.analysis();
    let method = analysis.call_hierarchy_at(fixture.cursor).unwrap().unwrap();
    let show = |direction, calls: &Calls| {
        let names: Vec<_> = calls.ranges.iter().map(|&it| fixture.text(calls.file, it)).collect();
        format!("{}: {}", line(direction, &calls.item), names.join(" "))
    };
    let mut lines = vec![line("at", &method)];
    lines
        .extend(analysis.incoming_calls(&method.symbol).unwrap().iter().map(|it| show("from", it)));
    lines.extend(analysis.outgoing_calls(&method.symbol).unwrap().iter().map(|it| show("to", it)));
    expected.assert_eq(&lines.join("\n"));
}

#[test]
fn direct_supertypes_and_subtypes() {
    check_types(
        "
        package p;
        abstract class $0A extends Thread implements Cloneable {}
        //---
        package p;
        class B extends A { Object a = new A() {}, b = new B() {}; }
        ",
        expect![[r#"
            at A in `p`
            above Thread in `java.lang`
            above Cloneable in `java.lang`
            below B in `p`
            below new A() {…} in `p.B`"#]],
    );
    check_types(
        "interface $0I extends Runnable {}",
        expect![[r#"
        at I in ``
        above Runnable in `java.lang`"#]],
    );
    check_types(
        "class A { Object a = new Thread() $0{}; }",
        expect![[r#"
        at new Thread() {…} in `A`
        above Thread in `java.lang`"#]],
    );
}

#[test]
fn callers_and_callees() {
    check_calls(
        r#"
        class A {
            /** {@link #f()} */
            static int $0f() {
                Runnable r = () -> "".length();
                new Object() { void g() { notify(); } };
                new A();
                return f() + "".length();
            }
        }
        //---
        import static java.lang.Math.abs;
        class B { int a = A.f(); static { A.f(); } void g() { Runnable r = A::f; A.f( } }
        "#,
        expect![[r#"
            at f() in `A`
            from f() in `A`: f
            from a in `B`: f
            from B in ``: f
            from g() in `B`: f f
            to length() in `java.lang.String`: length length
            to Object() in `java.lang.Object`: Object
            to A() in `A`: A
            to f() in `A`: f"#]],
    );
}

#[test]
fn callers_of_a_constructor() {
    check_calls(
        "class A { A() { this(1); } A(int a) {} void f() { new $0A(1); } }",
        expect![[r#"
        at A(int) in `A`
        from A() in `A`: this
        from f() in `A`: A"#]],
    );
}
