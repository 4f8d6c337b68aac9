use expect_test::{Expect, expect};
use nova_java_ide::Reference;

use crate::fixture::Fixture;

fn check(source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let references = fixture.analysis().references(fixture.cursor).unwrap();
    let label = |it: &Reference| (it.file, it.range, format!("{:?}", it.kind));
    expected.assert_eq(&fixture.marked_lines(&references.iter().map(label).collect::<Vec<_>>()));

    let in_file: Vec<_> = references.into_iter().filter(|it| it.file == fixture.file()).collect();
    assert_eq!(fixture.analysis().document_highlights(fixture.cursor).unwrap(), in_file);
}

#[test]
fn reads_and_writes() {
    check(
        "
        class A {
            int $0n;
            void f(int[] a) {
                n = -n;
                (this.n) += a[n]++;
                --n; n++;
                a[n] = 0;
            }
            void g(int n) { n = 1; }
        }
        ",
        expect![[r#"
            int «Declaration n»;
            «Write n» = -«Read n»;
            (this.«Write n») += a[«Read n»]++;
            --«Write n»; «Write n»++;
            a[«Read n»] = 0;"#]],
    );
}

#[test]
fn a_method_is_found_in_every_place_where_it_can_be_named() {
    check(
        r"
        package p;
        public class Clock { public static void $0tick() {} int tick; }
        //---
        import static p.Clock.tick ;
        class A {
            // A tick (of the clock)
            void f() { tick /* now */ (); }
            Runnable a = p.Clock:: tick, b = p.Clock::<A>tick, c = p.Clock:: /* it */ tick, d = p.Clock:: // it
                tick, e = null;
        }
        //---
        class B { { p.Clock.t\u0069ck(); } }
        //---
        /** {@link p.Clock#tick()} */
        class C {}
        ",
        expect![[r#"
            public class Clock { public static void «Declaration tick»() {} int tick; }
            import static p.Clock.«Read tick» ;
            void f() { «Read tick» /* now */ (); }
            Runnable a = p.Clock:: «Read tick», b = p.Clock::<A>«Read tick», c = p.Clock:: /* it */ «Read tick», d = p.Clock:: // it
            «Read tick», e = null;
            class B { { p.Clock.«Read t\u0069ck»(); } }
            /** {@link p.Clock#«Read tick»()} */"#]],
    );
}

#[test]
fn across_files_however_the_name_is_spelled() {
    check(
        r"
        package p;
        public class Limits { public static int $0max; }
        //---
        import static p.Limits.max;
        class A { int a = max; }
        //---
        class B { { p.Limits.m\u0061x = 1; } }
        //---
        class C { int max; int c = max; }
        ",
        expect![[r#"
            public class Limits { public static int «Declaration max»; }
            import static p.Limits.«Read max»;
            class A { int a = «Read max»; }
            class B { { p.Limits.«Write m\u0061x» = 1; } }"#]],
    );
}

#[test]
fn a_parameter_with_its_tag() {
    check(
        "
        /** @param x the x */
        int f(int x) { return $0x; }
        ",
        expect![[r#"
            /** @param «Read x» the x */
            int f(int «Declaration x») { return «Read x»; }"#]],
    );
}

#[test]
fn a_call_that_could_mean_another_overload_is_left_out() {
    check(
        "class A { void $0f(int a) {} void f(long a) {} { f(g()); } }",
        expect!["class A { void «Declaration f»(int a) {} void f(long a) {} { f(g()); } }"],
    );
    check(
        "class A { void $0f(int a) {} void f() {} { f(g()); f(); } }",
        expect!["class A { void «Declaration f»(int a) {} void f() {} { «Read f»(g()); f(); } }"],
    );
}

#[test]
fn labels() {
    check(
        "void f() { $0a: for (;;) { continue a; } a: { break a; } }",
        expect!["void f() { «Declaration a»: for (;;) { continue «Read a»; } a: { break a; } }"],
    );
}

#[test]
fn broken_code() {
    check(
        "void f(int $0x) { if (x > ) { x = } }",
        expect!["void f(int «Declaration x») { if («Read x» > ) { «Write x» = } }"],
    );
}

#[test]
fn overrides_in_both_directions_but_not_sideways() {
    check(
        "
        interface Shape { int area(); }
        class Square implements Shape { public int $0area() { return 1; } }
        class Circle implements Shape { public int area() { return 2; } }
        //---
        class Tile extends Square { public int area() { return super.area(); } }
        class A { int a = new Circle().area(); java.util.function.ToIntFunction<Shape> f = Shape::area; }
        ",
        expect![[r#"
            interface Shape { int «Declaration area»(); }
            class Square implements Shape { public int «Declaration area»() { return 1; } }
            class Tile extends Square { public int «Declaration area»() { return super.«Read area»(); } }
            class A { int a = new Circle().area(); java.util.function.ToIntFunction<Shape> f = Shape::«Read area»; }"#]],
    );
}

#[test]
fn a_call_of_a_library_method_is_no_use_of_its_override() {
    check(
        "class A { public String $0toString() { return new A().toString() + new Object().toString(); } }",
        expect![
            "class A { public String «Declaration toString»() { return new A().«Read toString»() + new Object().toString(); } }"
        ],
    );
}

#[test]
fn javadoc_links() {
    check(
        "
        package p;
        /** {@link #put(int)}, {@link #put(String)}, {@code #put(int)} */
        public class Box<T> { public void $0put(int a) {} public void put(T a) {} }
        //---
        import p.Box;
        /// [Box#put(int)], [text][p.Box#put(int a)], [Box#put(Object)]
        /// @see Box#put
        class A {}
        ",
        expect![[r#"
            /** {@link #«Read put»(int)}, {@link #put(String)}, {@code #put(int)} */
            public class Box<T> { public void «Declaration put»(int a) {} public void put(T a) {} }
            /// [Box#«Read put»(int)], [text][p.Box#«Read put»(int a)], [Box#put(Object)]
            /// @see Box#«Read put»"#]],
    );
    check(
        "
        class Full extends Exception { private static final int $0LIMIT = 1; /** {@value #LIMIT} */ int a; }
        //---
        /** {@link Full#LIMIT} */ class A {}
        ",
        expect![[r#"
            class Full extends Exception { private static final int «Declaration LIMIT» = 1; /** {@value #«Read LIMIT»} */ int a; }
            /** {@link Full#«Read LIMIT»} */ class A {}"#]],
    );
    check(
        "
        class $0Full extends Exception {}
        //---
        class A {
            /** Full. {@link #f(Full)} {@link java.util.List<Full>}
             * @throws Full if Full */
            void f(Full a) {}
        }
        ",
        expect![[r#"
            class «Declaration Full» extends Exception {}
            /** Full. {@link #f(«Read Full»)} {@link java.util.List<«Read Full»>}
            * @throws «Read Full» if Full */
            void f(«Read Full» a) {}"#]],
    );
}

#[test]
fn constructors() {
    check(
        "
        class A { $0A(int a) {} A() { this(1); } }
        //---
        class B extends A { B() { super(1); } Object a = new A(1), b = new A(), c = new A(2) {}; }
        /** {@link A#A(int)} */
        class C { java.util.function.IntFunction<A> f = A::new; }
        ",
        expect![[r#"
            class A { «Declaration A»(int a) {} A() { «Read this»(1); } }
            class B extends A { B() { «Read super»(1); } Object a = new «Read A»(1), b = new A(), c = new «Read A»(2) {}; }
            /** {@link A#«Read A»(int)} */
            class C { java.util.function.IntFunction<A> f = A::«Read new»; }"#]],
    );
    check(
        "enum E { X(1), Y; $0E(int a) {} E() {} }",
        expect!["enum E { «Read X»(1), Y; «Declaration E»(int a) {} E() {} }"],
    );
}

#[test]
fn a_record_component_with_its_accessor() {
    check(
        "
        /** @param x the x */
        record P(int $0x) { P { x = -x; } }
        //---
        class A { int a = new P(1).x(); }
        ",
        expect![[r#"
            /** @param «Read x» the x */
            record P(int «Declaration x») { P { «Write x» = -«Read x»; } }
            class A { int a = new P(1).«Read x»(); }"#]],
    );
}

#[test]
fn an_enum_constant() {
    check(
        "enum E { $0X; int f() { return switch (this) { case X -> 1; }; } }",
        expect![
            "enum E { «Declaration X»; int f() { return switch (this) { case «Read X» -> 1; }; } }"
        ],
    );
}
