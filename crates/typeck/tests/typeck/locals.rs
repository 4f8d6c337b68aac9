//! Names that are declared in a body.

use expect_test::expect;

use crate::fixture::check;

#[test]
fn local_is_in_scope_from_its_own_initializer_to_the_end_of_its_block() {
    check(
        "class A {
             int x;
             void f() {
                 { int a = $0x, x = ($0x = 1); }
                 $0x++;
             }
         }",
        expect![[r#"
            x: Field in `int «x»;`
            x: LocalVariable in `{ int a = x, «x» = (x = 1); }`
            x: Field in `int «x»;`
        "#]],
    );
}

#[test]
fn loop_and_resource_variables_end_with_their_statement() {
    check(
        "class A {
             int[] i, e, r;
             void f() {
                 for (int i = 0; $0i < 1; $0i++) {}
                 for (int e : $0e) g($0e, $0i);
                 try (R r = null; R s = $0r) { g($0r); }
                 catch (E e) { g($0r, $0e); }
                 finally { g($0e); }
             }
         }",
        expect![[r#"
            i: LocalVariable in `for (int «i» = 0; i < 1; i++) {}`
            i: LocalVariable in `for (int «i» = 0; i < 1; i++) {}`
            e: Field in `int[] i, «e», r;`
            e: LocalVariable in `for (int «e» : e) g(e, i);`
            i: Field in `int[] «i», e, r;`
            r: LocalVariable in `try (R «r» = null; R s = r) { g(r); }`
            r: LocalVariable in `try (R «r» = null; R s = r) { g(r); }`
            r: Field in `int[] i, e, «r»;`
            e: Parameter in `catch (E «e») { g(r, e); }`
            e: Field in `int[] i, «e», r;`
        "#]],
    );
}

#[test]
fn parameters_of_methods_and_lambdas() {
    check(
        "class A {
             int b;
             <T> $0T f(int a) {
                 return g(b -> $0a + $0b, $0b, ($0T c, int _) -> $0c);
             }
         }",
        expect![[r#"
            T: TypeParameter in `<«T»> T f(int a) {`
            a: Parameter in `<T> T f(int «a») {`
            b: Parameter in `return g(«b» -> a + b, b, (T c, int _) -> c);`
            b: Field in `int «b»;`
            T: TypeParameter in `<«T»> T f(int a) {`
            c: Parameter in `return g(b -> a + b, b, (T «c», int _) -> c);`
        "#]],
    );
}

#[test]
fn variable_of_a_switch_group_reaches_later_groups_but_its_class_does_not() {
    check(
        "class A {
             void f(int n) {
                 switch (n) {
                     case 0: int x; class L {}
                     default: $0x = 1; $0L l;
                 }
                 $0x = 2;
             }
         }",
        expect![[r#"
            x: LocalVariable in `case 0: int «x»; class L {}`
            L: unknown
            x: unknown
        "#]],
    );
}

#[test]
fn labels_have_their_own_namespace() {
    check(
        "class A {
             void f(int a) {
                 a: for (;;) { if ($0a > 0) continue $0a; }
                 a: { break $0a; }
                 b: { new A() { { break $0b; } }; }
             }
         }",
        expect![[r#"
            a: Parameter in `void f(int «a») {`
            a: Label in `«a»: for (;;) { if (a > 0) continue a; }`
            a: Label in `«a»: { break a; }`
            b: unknown
        "#]],
    );
}

#[test]
fn local_classes_capture_and_shadow() {
    check(
        "class A {
             void f(int x, int y) {
                 $0L before;
                 class L extends Base<$0L> {
                     int y;
                     int g() { return $0x + $0y + $0inherited; }
                 }
                 record R(int x) { R { $0x++; } int h() { return $0x(); } }
                 new $0L() { int z = $0y + $0g(); };
             }
         }
         class Base<T> { int inherited; }",
        expect![[r#"
            L: unknown
            L: Class in `class «L» extends Base<L> {`
            x: Parameter in `void f(int «x», int y) {`
            y: Field in `int «y»;`
            inherited: Field in `class Base<T> { int «inherited»; }`
            x: RecordComponent in `record R(int «x») { R { x++; } int h() { return x(); } }`
            x: Method in `record R(int «x») { R { x++; } int h() { return x(); } }`
            L: Class in `class «L» extends Base<L> {`
            y: Field in `int «y»;`
            g: Method in `int «g»() { return x + y + inherited; }`
        "#]],
    );
}

#[test]
fn declaration_stands_for_itself() {
    check(
        "class $0A<$0T> {
             $0A(int $0p) { enum $0E { $0C } }
             int a, $0b;
             <$0U> void $0f() { $0l: for (var $0v : new A() { int $0w; }) {} }
         }",
        expect![[r#"
            A: Class in `class «A»<T> {`
            T: TypeParameter in `class A<«T»> {`
            A: Constructor in `«A»(int p) { enum E { C } }`
            p: Parameter in `A(int «p») { enum E { C } }`
            E: Enum in `A(int p) { enum «E» { C } }`
            C: EnumConstant in `A(int p) { enum E { «C» } }`
            b: Field in `int a, «b»;`
            U: TypeParameter in `<«U»> void f() { l: for (var v : new A() { int w; }) {} }`
            f: Method in `<U> void «f»() { l: for (var v : new A() { int w; }) {} }`
            l: Label in `<U> void f() { «l»: for (var v : new A() { int w; }) {} }`
            v: LocalVariable in `<U> void f() { l: for (var «v» : new A() { int w; }) {} }`
            w: Field in `<U> void f() { l: for (var v : new A() { int «w»; }) {} }`
        "#]],
    );
}

#[test]
fn escapes_spell_the_same_name() {
    check(
        r"class A { int \u0061b; int c = $0a\u0062; }",
        expect![[r#"
        a\u0062: Field in `class A { int «\u0061b»; int c = a\u0062; }`
    "#]],
    );
}

#[test]
fn broken_code_keeps_its_scopes() {
    check(
        "class A {
             int field;
             void f(int parameter) {
                 int local = ;
                 if ($0local > $0parameter) {
                     g($0field, $0local
             }
             void g() { $0local = $0field }
         }",
        expect![[r#"
            local: LocalVariable in `int «local» = ;`
            parameter: Parameter in `void f(int «parameter») {`
            field: Field in `int «field»;`
            local: LocalVariable in `int «local» = ;`
            local: unknown
            field: Field in `int «field»;`
        "#]],
    );
}
