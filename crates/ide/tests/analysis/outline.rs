use std::fmt::Write;

use expect_test::{Expect, expect};
use nova_java_ide::OutlineItem;

use crate::fixture::Fixture;

fn check(source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let mut shown = String::new();
    show(&fixture.analysis().outline(fixture.file()).unwrap(), 0, &mut shown);
    expected.assert_eq(&shown);
}

fn show(items: &[OutlineItem], indentation: usize, out: &mut String) {
    for OutlineItem { name, kind, signature, is_deprecated, children, .. } in items {
        let deprecated = if *is_deprecated { " (deprecated)" } else { "" };
        let line = format!("{} {name}: {signature}{deprecated}", kind.as_str());
        writeln!(out, "{:indentation$}{}", "", line.trim_end()).unwrap();
        show(children, indentation + 2, out);
    }
}

fn check_ranges(source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let outline = fixture.analysis().outline(fixture.file()).unwrap();
    let ranges = outline[0].children.iter().flat_map(|item| [item.range, item.name_range]);
    expected.assert_eq(&fixture.mark(fixture.file(), ranges.map(|range| (range, String::new()))));
}

#[test]
fn signatures_are_spaced_alike_however_they_are_written() {
    check(
        r"
        package a . b;
        public sealed class Box < T extends Comparable<? super T>&Cloneable > extends Base permits Lid {
            static final int A=1, b [ ] = {2};
            static { }
            { }
            Box( @Nullable T /* the */ item ) throws E1,E2 { }
            @Override public static <U> java.util.Map<U,int[]>
                of(final U ... \u0069tems) { int local; }
        }
        ",
        expect![[r#"
            package a.b: package a.b
            class Box: public sealed class Box<T extends Comparable<? super T> & Cloneable> extends Base permits Lid
              field A: static final int A
              field b: static final int b[]
              initializer static {…}: static
              initializer {…}:
              constructor Box: Box(T item) throws E1, E2
              method of: public static <U> java.util.Map<U, int[]> of(final U... items)
        "#]],
    );
}

#[test]
fn every_kind_of_type() {
    check(
        r#"
        enum Op implements F { PLUS("+") { int apply() { return 0; } }, MINUS; Op() {} }
        record Point<N>(N x, N... rest) { Point { } }
        @interface Tag { String value() default "x"; }
        interface F { int apply(); }
        "#,
        expect![[r#"
            enum Op: enum Op implements F
              enum constant PLUS: PLUS
                method apply: int apply()
              enum constant MINUS: MINUS
              constructor Op: Op()
            record Point: record Point<N>(N x, N... rest)
              record component x: N x
              record component rest: N... rest
              constructor Point: Point
            annotation interface Tag: @interface Tag
              method value: String value()
            interface F: interface F
              method apply: int apply()
        "#]],
    );
}

#[test]
fn local_and_anonymous_classes_nest_in_their_member() {
    check(
        "
        class A {
            Runnable task = new Runnable() { public void run() {} };
            void f() {
                record Local(int x) {}
                new Outer<>(new Inner() { int i; }) { int o; };
            }
        }
        ",
        expect![[r#"
            class A: class A
              field task: Runnable task
                class new Runnable() {…}: new Runnable()
                  method run: public void run()
              method f: void f()
                record Local: record Local(int x)
                  record component x: int x
                class new Inner() {…}: new Inner()
                  field i: int i
                class new Outer<>() {…}: new Outer<>()
                  field o: int o
        "#]],
    );
}

#[test]
fn compact_source_file() {
    check(
        r#"String greeting = "hi"; void main() {} class Helper {}"#,
        expect![[r#"
        field greeting: String greeting
        method main: void main()
        class Helper: class Helper
    "#]],
    );
}

#[test]
fn module() {
    check(
        "open module a.b { requires transitive java.sql; exports a.b.c to x, y; provides S with T; }",
        expect![[r#"
            module a.b: open module a.b
              module java.sql: requires transitive java.sql
              package a.b.c: exports a.b.c to x, y
              interface S: provides S with T
        "#]],
    );
}

#[test]
fn deprecation_by_annotation_or_javadoc() {
    check(
        r#"
        class A {
            @Deprecated int a, b;
            @java.lang.Deprecated(since = "9") void c() {}
            /** @deprecated Use f. */ void d() {}
            /// Old.
            /// @deprecated
            void e() {}
            /** Not {@code @deprecated}, nor @deprecated here. */ @other.Deprecated void f() {}
        }
        "#,
        expect![[r#"
            class A: class A
              field a: int a (deprecated)
              field b: int b (deprecated)
              method c: void c() (deprecated)
              method d: void d() (deprecated)
              method e: void e() (deprecated)
              method f: void f()
        "#]],
    );
}

#[test]
fn broken_code_keeps_its_members() {
    check(
        "
        class A {
            int x = ;
            void f( {
            }
            public
            void g() {}
        }
        ",
        expect![[r#"
            class A: class A
              field x: int x
              method f: void f(
              method g: public void g()
        "#]],
    );
    check(
        "class { int orphan; }",
        expect![[r#"
        field orphan: int orphan
    "#]],
    );
}

#[test]
fn variables_divide_their_declaration() {
    check_ranges(
        "class A { /** Doc. */ int a = 1, b, c; static {} }",
        expect!["class A { «/** Doc. */ int «a» = 1», ««b»», ««c»;» ««static» {}» }"],
    );
}
