//! Imports, packages and modules.

use expect_test::expect;

use crate::fixture::check;

#[test]
fn single_import_shadows_the_package_which_shadows_on_demand() {
    check(
        "package p;
         import q.One;
         import lib.Four;
         import q.*;
         class A { $0One a; $0Two b; $0Three c; $0Four d; $0Hidden e; }
         //---
         package p; class One {} class Two {} class Four {}
         //---
         package q; public class One {} public class Two {} public class Three {} class Hidden {}",
        expect![[r#"
            One: Class in `package q; public class «One» {} public class Two {} public class Three {} class Hidden {}`
            Two: Class in `package p; class One {} class «Two» {} class Four {}`
            Three: Class in `package q; public class One {} public class Two {} public class «Three» {} class Hidden {}`
            Four: unknown
            Hidden: unknown
        "#]],
    );
}

#[test]
fn java_lang_is_implicit_and_two_on_demand_types_are_ambiguous() {
    check(
        "import q.*;
         class A { $0Thing a; $0Both b; }
         //---
         package java.lang; public class Thing {} public class Both {}
         //---
         package q; public class Both {}",
        expect![[r#"
            Thing: Class in `package java.lang; public class «Thing» {} public class Both {}`
            Both: unknown
        "#]],
    );
}

#[test]
fn static_imports() {
    check(
        "import static q.One.$0x;
         import static q.Two.*;
         import static lib.Library.z;
         class A { $0In i = $0x + $0y + $0z + $0x() + $0instance + $0inherited; }
         //---
         package q;
         public class One {
             public static int x;
             public static int x() {}
         }
         public class Two extends Base { public static int x, y, z; public int instance; public interface In {} }
         class Base { public static int inherited; }",
        expect![[r#"
            x: Field in `public static int «x»;`
              or Method in `public static int «x»() {}`
            In: Interface in `public class Two extends Base { public static int x, y, z; public int instance; public interface «In» {} }`
            x: Field in `public static int «x»;`
            y: Field in `public class Two extends Base { public static int x, «y», z; public int instance; public interface In {} }`
            z: uncertain
            x: Method in `public static int «x»() {}`
            instance: unknown
            inherited: Field in `class Base { public static int «inherited»; }`
        "#]],
    );
}

#[test]
fn names_in_an_import_are_canonical() {
    check(
        "package $0p;
         import $0q.$0Outer.$0In;
         import q.Outer.*;
         import $0lib.$0Thing;
         class q { $0Other o; }
         //---
         package q; public class Outer { public class In {} public class Other {} }",
        expect![[r#"
            p: package
            q: package
            Outer: Class in `package q; public class «Outer» { public class In {} public class Other {} }`
            In: Class in `package q; public class Outer { public class «In» {} public class Other {} }`
            lib: unknown
            Thing: unknown
            Other: Class in `package q; public class Outer { public class In {} public class «Other» {} }`
        "#]],
    );
}

#[test]
fn module_import_brings_exported_packages_and_yields_to_on_demand() {
    check(
        "import module m;
         import r.*;
         class A { $0Api a; $0Internal b; $0Transitive c; $0Shadowed d; }
         //---
         import api.Api;
         module m { exports $0api; exports internal to friend; requires transitive n; uses $0Api; }
         //---
         module n { exports more; }
         //---
         package api; public class Api {} public class Shadowed {}
         //---
         package internal; public class Internal {}
         //---
         package more; public class Transitive {}
         //---
         package r; public class Shadowed {}",
        expect![[r#"
            Api: Class in `package api; public class «Api» {} public class Shadowed {}`
            Internal: unknown
            Transitive: Class in `package more; public class «Transitive» {}`
            Shadowed: Class in `package r; public class «Shadowed» {}`
            api: package
            Api: Class in `package api; public class «Api» {} public class Shadowed {}`
        "#]],
    );
}

#[test]
fn type_that_two_files_declare_is_known_only_inside_them() {
    check(
        "class Main { $0Main own; }
         //---
         class Main {}
         //---
         class User { $0Main which; }",
        expect![[r#"
            Main: Class in `class «Main» { Main own; }`
            Main: unknown
        "#]],
    );
}

#[test]
fn two_copies_of_object_cast_no_doubt() {
    check(
        "class A { int x; class In { int y = $0x; } }
         //---
         package java.lang; public class Object {}
         //---
         package java.lang; public class Object {}",
        expect![[r#"
            x: Field in `class A { int «x»; class In { int y = x; } }`
        "#]],
    );
}

#[test]
fn supertype_may_come_through_an_import_of_the_class_itself() {
    check(
        "package p;
         import static p.A.In.*;
         import q.*;
         class A extends Base { static class In extends Nested { int y = $0x; } }
         //---
         package q; public class Base { public static class Nested { public int x; } }",
        expect![[r#"
            x: Field in `package q; public class Base { public static class Nested { public int «x»; } }`
        "#]],
    );
}

#[test]
fn static_imports_on_demand_from_source_and_library_are_overloads() {
    check(
        "import static p.B.*; import static java.lang.Math.*; class A { int a = $0abs(1); }
         //---
         package p; public class B { public static int abs(String s) { return 0; } }",
        expect![[r#"
            abs: java.lang.Math#abs(int)
        "#]],
    );
}
