use expect_test::{Expect, expect};

use crate::fixture::Fixture;

/// Shows the lines that change and the moves, or else the reason and its place.
fn check(source: &str, new_name: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let analysis = fixture.analysis();
    let mut lines = Vec::new();
    match analysis.rename_symbol(fixture.cursor, new_name).unwrap() {
        Ok(change) => {
            for (file, edit) in &change.edits {
                let old = analysis.file_text(*file).unwrap();
                let new = edit.apply(old).unwrap();
                let changed = new.lines().filter(|&line| old.lines().all(|it| it != line));
                lines.extend(changed.map(|it| it.trim().to_owned()));
            }
            for it in &change.moves {
                lines.extend(it.new_name.iter().map(|name| format!("{} is now {name}", it.file)));
                lines.extend(
                    it.packages.iter().map(|(old, new)| format!("{}: {old} to {new}", it.file)),
                );
            }
        }
        Err(refusal) => {
            lines.push(refusal.to_string());
            let place = refusal.reason.range().map(|it| [(refusal.file, it, String::new())]);
            lines.extend(place.map(|it| fixture.marked_lines(&it)));
        }
    }
    expected.assert_eq(&lines.join("\n"));
}

#[test]
fn a_class_with_its_constructors_and_its_file() {
    check(
        "
        package p;
        /** {@link #Cart(int)}, not Cart */
        public class $0Cart { public Cart(int a) {} public static Cart Cart; }
        //---
        import p.Cart;
        import static p.Cart.*;
        /// [Cart]
        class A { Cart a = new Cart(1), b = p.Cart.Cart; Object c = Cart.class; }
        ",
        "Basket",
        expect![[r#"
            /** {@link #Basket(int)}, not Cart */
            public class Basket { public Basket(int a) {} public static Basket Cart; }
            import p.Basket;
            import static p.Basket.*;
            /// [Basket]
            class A { Basket a = new Basket(1), b = p.Basket.Cart; Object c = Basket.class; }
            file 0 is now Basket.java"#]],
    );
    check("record R(int a) { $0R { } }", "S", expect!["record S(int a) { S { } }"]);
    check("enum $0E { E; E() {} }", "F", expect!["enum F { E; F() {} }"]);
    check(
        "void f() { class $0L { L() {} } new L(); }",
        "M",
        expect!["void f() { class M { M() {} } new M(); }"],
    );
}

#[test]
fn a_class_that_would_clash_or_capture() {
    check(
        "class $0A {} //--- class B {}",
        "B",
        expect![[r#"
        the new name is already declared in this scope
        class «B» {}"#]],
    );
    check(
        "class A { class $0B {} }",
        "A",
        expect![[r#"
        the new name is already declared in this scope
        class «A» { class B {} }"#]],
    );
    check(
        "class $0A {} //--- class B { String s; }",
        "String",
        expect![[r#"
        the new name would hide another declaration, or be hidden by one
        class B { «String» s; }"#]],
    );
    check(
        "package p; public class $0A {} //--- import p.A; import java.util.List; class B {}",
        "List",
        expect![[r#"
            the new name would cause an error: `List` already means `p.List` in this file
            import p.A; import java.util.«List»; class B {}"#]],
    );
    check(
        "class $0A {} //--- class B<T> { A a; }",
        "T",
        expect![[r#"
        the new name would hide another declaration, or be hidden by one
        class B<T> { «A» a; }"#]],
    );
    check(
        "class $0A { static int a; } //--- class B { int C, b = A.a; }",
        "C",
        expect![[r#"
        the new name would hide another declaration, or be hidden by one
        class B { int C, b = «A».a; }"#]],
    );
    check("class $0A {}", "record", expect!["`record` is not a valid name here"]);
}

#[test]
fn a_field() {
    check(
        "
        package p;
        public class A { /** {@value #MAX} */ public static final int $0MAX = 1; }
        //---
        import static p.A.MAX;
        class B { int a = MAX; }
        class C { int MAX, b = MAX; }
        ",
        "LIMIT",
        expect![[r#"
            public class A { /** {@value #LIMIT} */ public static final int LIMIT = 1; }
            import static p.A.LIMIT;
            class B { int a = LIMIT; }"#]],
    );
    check(
        "enum E { $0X } //--- class A { void f(E e) { switch (e) { case X: } } }",
        "Y",
        expect![[r#"
            enum E { Y }
            class A { void f(E e) { switch (e) { case Y: } } }"#]],
    );
}

#[test]
fn a_field_that_would_clash_or_capture() {
    check(
        "class A { int $0a, b; }",
        "b",
        expect![[r#"
        the new name is already declared in this scope
        class A { int a, «b»; }"#]],
    );
    check(
        "class A { int $0a; int f(int b) { return a; } }",
        "b",
        expect![[r#"
        the new name would hide another declaration, or be hidden by one
        class A { int a; int f(int b) { return «a»; } }"#]],
    );
    check(
        "class A { int b; } class B extends A { private int $0a; } //--- class C extends B { int c = b; }",
        "b",
        expect![[r#"
            the new name would hide another declaration, or be hidden by one
            class C extends B { int c = «b»; }"#]],
    );
    check(
        "class A { int $0a; void f(Object o) { if (!(o instanceof A a)) { while (Missing.ON) {} } g(a); } }",
        "b",
        expect![[r#"
            this name also occurs where its meaning is not certain: in broken code, or in code that depends on a missing class
            class A { int a; void f(Object o) { if (!(o instanceof A a)) { while (Missing.ON) {} } g(«a»); } }"#]],
    );
}

#[test]
fn a_method_with_all_that_overriding_connects() {
    check(
        r#"
        interface I<T> { void f(T a); }
        class A implements I<String> { public void $0f(String a) {} public void f(int a) {} }
        //---
        interface J { void f(String a); }
        //---
        abstract class Joins extends A implements J {}
        //---
        class B { J j = new J() { public void f(String a) {} }; Runnable r = () -> j.f(""); }
        class Other { void f(String a) {} }
        "#,
        "g",
        expect![[r#"
            interface I<T> { void g(T a); }
            class A implements I<String> { public void g(String a) {} public void f(int a) {} }
            interface J { void g(String a); }
            class B { J j = new J() { public void g(String a) {} }; Runnable r = () -> j.g(""); }"#]],
    );
    check(
        "class A { static void $0f() {} } class B extends A { static void f() {} }",
        "g",
        expect!["class A { static void g() {} } class B extends A { static void f() {} }"],
    );
    check(
        "package p; public class A { void $0f() {} } //--- class B extends p.A { void f() {} }",
        "g",
        expect!["package p; public class A { void g() {} }"],
    );
}

#[test]
fn a_method_that_a_library_names() {
    check(
        "class A { public int $0hashCode() {} }",
        "g",
        expect!["this method must keep the name of `Object.hashCode()`, which is in a library"],
    );
    check(
        "class A { public void $0run() {} } //--- class B extends A implements Runnable {}",
        "g",
        expect!["this method must keep the name of `Runnable.run()`, which is in a library"],
    );
    check(
        r#"class A { int a = "".$0length(); }"#,
        "g",
        expect!["this is declared in a library, and cannot be renamed"],
    );
    check(
        "enum E { ; Object a = $0values(); }",
        "g",
        expect!["this name is given by the language or by Lombok"],
    );
}

#[test]
fn a_method_that_would_clash_override_or_be_chosen() {
    check(
        "class A { void $0f() {} void g() {} }",
        "g",
        expect![[r#"
        the new name is already declared in this scope
        class A { void f() {} void «g»() {} }"#]],
    );
    check(
        "class A { void $0f() {} } //--- class B extends A { void g() {} }",
        "g",
        expect![[r#"
        with the new name, this method and `B.g()` would override or hide each other
        class «B» extends A { void g() {} }"#]],
    );
    check(
        "class A { public void $0f() {} } interface I { default void g() {} } //--- class B extends A implements I {}",
        "g",
        expect![[r#"
            with the new name, this method and `I.g()` would override or hide each other
            class «B» extends A implements I {}"#]],
    );
    check(
        "class A { int $0f() {} }",
        "hashCode",
        expect![[r#"
        with the new name, this method and `Object.hashCode()` would override or hide each other
        class «A» { int f() {} }"#]],
    );
    check(
        "class A { void $0f(int a) {} void g(long a) {} } //--- class B { { new A().g(1); } }",
        "g",
        expect![[r#"
            the new name would hide another declaration, or be hidden by one
            class B { { new A().«g»(1); } }"#]],
    );
    check(
        "class A { void g() {} class B { void $0f(int a) {} { g(); } } }",
        "g",
        expect![[r#"
        the new name would hide another declaration, or be hidden by one
        class A { void g() {} class B { void f(int a) {} { «g»(); } } }"#]],
    );
    check("class A { void $0f() { f(); } }", "yield", expect!["`yield` is not a valid name here"]);
    check(
        "class A { void $0f(int a) { g(); } void g() { f(1); } }",
        "g",
        expect!["class A { void g(int a) { g(); } void g() { g(1); } }"],
    );
}

#[test]
fn uncertain_uses() {
    check(
        "class A { void $0f() {} } //--- class B { void g(Missing m) { m.get().f(); } }",
        "h",
        expect![[r#"
            this name also occurs where its meaning is not certain: in broken code, or in code that depends on a missing class
            class B { void g(Missing m) { m.get().«f»(); } }"#]],
    );
    check(
        "class A { void $0f() {} } //--- class B { void g(Missing m) { m.f(1); } }",
        "h",
        expect!["class A { void h() {} }"],
    );
    check(
        "class A extends Missing { void $0f() {} }",
        "h",
        expect![[r#"
        this name also occurs where its meaning is not certain: in broken code, or in code that depends on a missing class
        class A extends Missing { void «f»() {} }"#]],
    );
    check(
        "class A { void $0f(int a) {} void f(long a) {} { f(missing()); } }",
        "h",
        expect![[r#"
        this name also occurs where its meaning is not certain: in broken code, or in code that depends on a missing class
        class A { void f(int a) {} void f(long a) {} { «f»(missing()); } }"#]],
    );
    check(
        "class A { int $0a; } //--- class B { int b = Missing.get().a; }",
        "h",
        expect![[r#"
        this name also occurs where its meaning is not certain: in broken code, or in code that depends on a missing class
        class B { int b = Missing.get().«a»; }"#]],
    );
}

#[test]
fn half_typed_code() {
    check(
        "class A { int $0a; void f() { int b = a + ; this.a. } }",
        "c",
        expect!["class A { int c; void f() { int b = c + ; this.c. } }"],
    );
    check(
        "class A { void $0f() {} void g() { f() if ( } }",
        "h",
        expect!["class A { void h() {} void g() { h() if ( } }"],
    );
}

#[test]
fn a_static_import_of_overloads() {
    check(
        "
        package p;
        public class A { public static void $0f() {} public static void f(int a) {} }
        //---
        import static p.A.f;
        class B { { f(); f(1); } }
        ",
        "g",
        expect![[r#"
            public class A { public static void g() {} public static void f(int a) {} }
            import static p.A.g;
            class B { { g(); f(1); } }"#]],
    );
}

#[test]
fn annotation_elements() {
    check(
        "@interface A { int[] $0value(); } //--- @A(1) class B { @A({1, 2}) int a; @A(value = 1) int b; }",
        "ids",
        expect![[r#"
            @interface A { int[] ids(); }
            @A(ids = 1) class B { @A(ids = {1, 2}) int a; @A(ids = 1) int b; }"#]],
    );
    check(
        "@interface All { One[] $0value(); } //--- @java.lang.annotation.Repeatable(All.class) @interface One {}",
        "ones",
        expect![[r#"
            the new name would cause an error: the container `@All` needs an element `One[] value()`
            «@java.lang.annotation.Repeatable(All.class)» @interface One {}"#]],
    );
}

#[test]
fn a_record_component() {
    check(
        "
        /** @param x the x */
        record P(int x) implements Placed {
            /** @param x the x */
            P(int $0x) { this.x = x; }
            P(long x) { this((int) x); }
        }
        //---
        interface Placed { int x(); }
        record Q(int x) implements Placed { Q { x++; } public int x() { return x; } }
        class A { int a = new P(1).x(); }
        ",
        "left",
        expect![[r#"
            /** @param left the x */
            record P(int left) implements Placed {
            /** @param left the x */
            P(int left) { this.left = left; }
            P(long left) { this((int) left); }
            interface Placed { int left(); }
            record Q(int left) implements Placed { Q { left++; } public int left() { return left; } }
            class A { int a = new P(1).left(); }"#]],
    );
    check(
        "record P(int $0x) { P { int y = x; } }",
        "y",
        expect![[r#"
        the new name would hide another declaration, or be hidden by one
        record P(int x) { P { int y = «x»; } }"#]],
    );
    check(
        "record P(int $0x) {}",
        "hashCode",
        expect![[r#"
        with the new name, this method and `P.hashCode()` would override or hide each other
        record «P»(int x) {}"#]],
    );
}

#[test]
fn a_package() {
    check(
        "
        package shop.$0cart;
        public class Cart { public static int size; }
        //---
        package shop.cart.tax;
        import shop.cart.*;
        /** {@link shop.cart.Cart}, {@link shop.cart.tax.Rate} and {@link shop.cart} */
        public class Rate { shop . cart . Cart a; int b = shop.cart.Cart.size; }
        //---
        module m { exports shop.cart; exports shop.cart.tax; }
        ",
        "store.basket",
        expect![[r#"
            package store.basket;
            import store.basket.*;
            /** {@link store.basket.Cart}, {@link shop.cart.tax.Rate} and {@link store.basket} */
            public class Rate { store.basket . Cart a; int b = store.basket.Cart.size; }
            module m { exports store.basket; exports shop.cart.tax; }
            file 0: shop.cart to store.basket"#]],
    );
    check(
        "package $0a; class A {} //--- package b; class B {}",
        "b",
        expect![[r#"
        the new name is already declared in this scope
        package «a»; class A {}"#]],
    );
    check(
        "package $0a; public class A { static int n, b, c = a.A.n; }",
        "b",
        expect![[r#"
        the new name would hide another declaration, or be hidden by one
        package a; public class A { static int n, b, c = a.«A».n; }"#]],
    );
    check("package $0a; class A {}", "b..c", expect!["`b..c` is not a valid name here"]);
    check(
        "import java.$0util.List;",
        "b",
        expect!["this is declared in a library, and cannot be renamed"],
    );
}

#[test]
fn a_local_needs_no_other_file() {
    check("void f(int $0a) { g(a); }", "b", expect!["void f(int b) { g(b); }"]);
}
