//! Members: declared, inherited and qualified.

use expect_test::expect;

use crate::fixture::check;

#[test]
fn inherited_member_hides_that_of_an_enclosing_class_only_if_it_is_accessible() {
    check(
        "package a;
         class Outer {
             int hidden, secret, local;
             class In extends b.Base { int sum = $0hidden + $0secret + $0local; }
         }
         //---
         package b;
         public class Base { protected int hidden; private int secret; int local; }",
        expect![[r#"
            hidden: Field in `public class Base { protected int «hidden»; private int secret; int local; }`
            secret: Field in `int hidden, «secret», local;`
            local: Field in `int hidden, secret, «local»;`
        "#]],
    );
}

#[test]
fn package_access_does_not_return_through_another_package() {
    check(
        "package a;
         public class Top { int x; }
         class Bottom extends b.Middle { int y = $0x; }
         //---
         package b;
         public class Middle extends a.Top {}",
        expect![[r#"
            x: Field in `public class Top { int «x»; }`
        "#]],
    );
}

#[test]
fn field_from_two_interfaces_is_ambiguous_unless_it_is_the_same() {
    check(
        "interface I { int ONE = 1, TWO = 2; }
         interface J extends I { int TWO = 2; }
         class A implements I, J { int x = $0ONE + $0TWO; }",
        expect![[r#"
            ONE: Field in `interface I { int «ONE» = 1, TWO = 2; }`
            TWO: unknown
        "#]],
    );
}

#[test]
fn this_super_and_type_qualifiers() {
    check(
        "class Base { int x; static int S; void m() {} }
         interface I { default void m() {} }
         class A extends Base implements I {
             int x;
             public void m() { this.$0x = super.$0x + A.$0S; super.$0m(); I.super.$0m(); }
             class In { int x = A.this.$0x + A.super.$0x; Runnable r = A.this::$0m; }
         }",
        expect![[r#"
            x: Field in `int «x»;`
            x: Field in `class Base { int «x»; static int S; void m() {} }`
            S: Field in `class Base { int x; static int «S»; void m() {} }`
            m: Method in `class Base { int x; static int S; void «m»() {} }`
            m: Method in `interface I { default void «m»() {} }`
            x: Field in `int «x»;`
            x: Field in `class Base { int «x»; static int S; void m() {} }`
            m: Method in `public void «m»() { this.x = super.x + A.S; super.m(); I.super.m(); }`
        "#]],
    );
}

#[test]
fn member_of_an_expression() {
    check(
        "class A { int x; int f(A a) { return $0a.$0x + a.$0f(a) + new A().$0x; } }",
        expect![[r#"
            a: Parameter in `class A { int x; int f(A «a») { return a.x + a.f(a) + new A().x; } }`
            x: Field in `class A { int «x»; int f(A a) { return a.x + a.f(a) + new A().x; } }`
            f: Method in `class A { int x; int «f»(A a) { return a.x + a.f(a) + new A().x; } }`
            x: Field in `class A { int «x»; int f(A a) { return a.x + a.f(a) + new A().x; } }`
        "#]],
    );
}

#[test]
fn variable_obscures_type_and_type_obscures_package() {
    check(
        "package p;
         class a { static class b { static int c; } }
         class A {
             int x = $0a.$0b.$0c + $0p.$0a.b.c;
             int f(Object a) { $0a.b y; return $0a.$0b.c; }
         }",
        expect![[r#"
            a: Class in `class «a» { static class b { static int c; } }`
            b: Class in `class a { static class «b» { static int c; } }`
            c: Field in `class a { static class b { static int «c»; } }`
            p: package
            a: Class in `class «a» { static class b { static int c; } }`
            a: Class in `class «a» { static class b { static int c; } }`
            a: Parameter in `int f(Object «a») { a.b y; return a.b.c; }`
            b: unknown
        "#]],
    );
}

#[test]
fn members_are_not_in_scope_in_the_header_except_of_a_record() {
    check(
        "class B {}
         class A<T extends $0B> extends $0B { class B {} $0B b; }
         record R($0B b) { class B {} }",
        expect![[r#"
            B: Class in `class «B» {}`
            B: Class in `class «B» {}`
            B: Class in `class A<T extends B> extends B { class «B» {} B b; }`
            B: Class in `record R(B b) { class «B» {} }`
        "#]],
    );
}

#[test]
fn type_parameter_hides_only_an_inherited_type() {
    check(
        "class Base { class T {} }
         class A<T, U> extends Base { class U {} $0T t; $0U u; }",
        expect![[r#"
            T: TypeParameter in `class A<«T», U> extends Base { class U {} T t; U u; }`
            U: Class in `class A<T, U> extends Base { class «U» {} T t; U u; }`
        "#]],
    );
}

#[test]
fn overloads_are_narrowed_by_arity_and_overriding() {
    check(
        "class Base {
             void m(int a) {}
             void m(String a) {}
             void m(int a, int b, int... c) {}
         }
         class A extends Base {
             void m(int overriding) { $0m(1); $0m(1, 2); $0half(); }
             void half(int typed) {}
         }",
        expect![[r#"
            m: Method in `void «m»(int overriding) { m(1); m(1, 2); half(); }`
            m: Method in `void «m»(int a, int b, int... c) {}`
            half: Method in `void «half»(int typed) {}`
        "#]],
    );
}

#[test]
fn innermost_class_with_a_method_of_the_name_wins() {
    check(
        "interface I { static void s() {} }
         class A {
             void m() {} void s() {}
             class In implements I { void m(int a) { $0m(1); $0s(); } }
         }",
        expect![[r#"
            m: Method in `class In implements I { void «m»(int a) { m(1); s(); } }`
            s: Method in `void m() {} void «s»() {}`
        "#]],
    );
}

#[test]
fn members_of_the_platform_hide_outer_names() {
    check(
        r#"import java.io.*;
         class Entry {}
         class A {
             int in, other;
             public String toString() { return ""; }
             void close() {} void help() {}
             Object a = new FilterInputStream($0in) {{ $0in = $0other; $0close(); $0help(); $0toString(); }};
             abstract class M implements java.util.Map<A, A> { $0Entry e; }
         }"#,
        expect![[r#"
            in: Field in `int «in», other;`
            in: java.io.FilterInputStream#in
            other: Field in `int in, «other»;`
            close: java.io.FilterInputStream#close()
            help: Method in `void close() {} void «help»() {}`
            toString: java.lang.Object#toString()
            Entry: java.util.Map.Entry
        "#]],
    );
}

#[test]
fn platform_supertype_is_known_inside_a_final_class() {
    check(
        "import java.util.concurrent.Flow;
         class A { int x; abstract class In implements Flow.Subscription { int y = $0x; } }",
        expect![[r#"
            x: Field in `class A { int «x»; abstract class In implements Flow.Subscription { int y = x; } }`
        "#]],
    );
}

#[test]
fn overloads_and_overrides_of_platform_methods() {
    check(
        r#"class A extends Thread {
             void join(String s) { $0join(1); $0run(); $0equals(s); }
             public void run() {}
             public boolean equals(Object o) { return false; }
         }
         enum E { ; static E valueOf(int i) { return $0valueOf(""); } }"#,
        expect![[r#"
            join: java.lang.Thread#join(long)
            run: Method in `public void «run»() {}`
            equals: Method in `public boolean «equals»(Object o) { return false; }`
            valueOf: E#valueOf(java.lang.String)
        "#]],
    );
}

#[test]
fn class_takes_a_method_from_the_platform_before_one_of_an_interface() {
    check(
        "interface Named { String toString(); default String name() { return $0toString(); } }
         class A implements Named { String s = $0toString(); }",
        expect![[r#"
            toString: Method in `interface Named { String «toString»(); default String name() { return toString(); } }`
            toString: java.lang.Object#toString()
        "#]],
    );
}

#[test]
fn unknown_supertype_makes_outer_variables_and_methods_uncertain() {
    check(
        "class A {
             int x; void m() {}
             class In extends lib.Base { int own; $0A a = g($0x, $0m(), $0own, $0A.this.$0x); }
         }",
        expect![[r#"
            A: Class in `class «A» {`
            x: uncertain
            m: uncertain
            own: Field in `class In extends lib.Base { int «own»; A a = g(x, m(), own, A.this.x); }`
            A: Class in `class «A» {`
            x: Field in `int «x»; void m() {}`
        "#]],
    );
}

#[test]
fn case_label_is_a_constant_of_the_selectors_enum() {
    check(
        "enum Color { RED; Color[] mix() { return null; } }
         enum Light { RED }
         class A {
             static final int RED = 0;
             void f(Color c, Light l, int n, lib.Thing t) {
                 switch (c.mix()[0]) { case $0RED: }
                 var same = l;
                 switch (same) { case $0RED -> {} }
                 switch (n < 0 ? t.get() : n) { case $0RED: }
                 switch (t.get()) { case $0RED: }
                 switch (t.get()) { case 1, $0RED: }
             }
         }",
        expect![[r#"
            RED: EnumConstant in `enum Color { «RED»; Color[] mix() { return null; } }`
            RED: EnumConstant in `enum Light { «RED» }`
            RED: uncertain
            RED: uncertain
            RED: Field in `static final int «RED» = 0;`
        "#]],
    );
}

#[test]
fn enum_constant_body_inherits_from_its_enum() {
    check(
        "enum E {
             A { int f() { return $0g() + $0B.ordinal() + super.$0f(); } }, B;
             int f() { return 0; }
             private static int g() { return 0; }
         }",
        expect![[r#"
            g: Method in `private static int «g»() { return 0; }`
            B: EnumConstant in `A { int f() { return g() + B.ordinal() + super.f(); } }, «B»;`
            f: Method in `int «f»() { return 0; }`
        "#]],
    );
}

#[test]
fn annotation_elements_and_qualified_creation() {
    check(
        "@interface Tag { int size(); }
         class Outer { class In {} }
         @$0Tag($0size = 1) class In { Object f(Outer o) { return o.new $0In(); } }",
        expect![[r#"
            Tag: AnnotationInterface in `@interface «Tag» { int size(); }`
            size: Method in `@interface Tag { int «size»(); }`
            In: Class in `class Outer { class «In» {} }`
        "#]],
    );
}

#[test]
fn cyclic_inheritance_ends() {
    check(
        "class A extends B { int a = $0b + $0missing; }
         class B extends A { int b; }
         class C extends C.$0D { $0A a; }
         interface I extends I { int i = $0j; }",
        expect![[r#"
            b: Field in `class B extends A { int «b»; }`
            missing: unknown
            D: unknown
            A: Class in `class «A» extends B { int a = b + missing; }`
            j: unknown
        "#]],
    );
}

#[test]
fn compact_source_file_is_a_class() {
    check(
        "int count;
         class Helper {}
         void main() { $0count++; this.$0main(); new $0Helper(); }
         //---
         class Other { $0Helper h; }",
        expect![[r#"
            count: Field in `int «count»;`
            main: Method in `void «main»() { count++; this.main(); new Helper(); }`
            Helper: Class in `class «Helper» {}`
            Helper: unknown
        "#]],
    );
}

#[test]
fn a_generic_method_of_the_platform_is_overloaded_or_overridden() {
    check(
        "class A extends java.util.ArrayList<String> { boolean add(Integer i) { return $0add(\"\"); } }
         class B extends java.util.ArrayList<String> {
             @Override public boolean add(String s) { return $0add(s); }
         }",
        expect![[r#"
            add: java.util.ArrayList#add(java.lang.Object)
            add: Method in `@Override public boolean «add»(String s) { return add(s); }`
        "#]],
    );
}
