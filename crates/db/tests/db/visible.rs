//! The names that could be written at a cursor.

use expect_test::{Expect, expect};
use nova_java_db::{Resolver, Symbol};
use nova_java_syntax::TextSize;

use crate::fixture::{Fixture, token_at};

#[track_caller]
fn check(workspace: &str, list: fn(&mut Resolver<'_>, TextSize) -> Vec<Symbol>, expect: Expect) {
    let fixture = Fixture::new(workspace);
    let lines = fixture.cursors.iter().map(|&(file, offset)| {
        let symbols = list(&mut fixture.resolver(file), offset);
        let names = symbols.iter().map(|it| format!("{:?} {}", it.definition.kind, it.name));
        format!("[{}]\n", names.collect::<Vec<_>>().join(", "))
    });
    expect.assert_eq(&lines.collect::<String>());
}

#[track_caller]
fn check_scope(workspace: &str, expect: Expect) {
    check(workspace, |resolver, offset| resolver.names_in_scope(offset), expect);
}

#[track_caller]
fn check_members(workspace: &str, expect: Expect) {
    let list = |resolver: &mut Resolver<'_>, offset| {
        resolver.members_after(&token_at(resolver, offset).parent().unwrap())
    };
    check(workspace, list, expect);
}

#[test]
fn inner_names_come_first_and_shadow() {
    check_scope(
        "package p;
         import static q.Tools.*;
         class A<T> extends q.Base {
             int x, y;
             void f(int x) { int before; { int gone; } l: for (;;) { $0 } int after; }
             void f() {}
         }
         //-
         package q;
         public class Base { protected int inherited; private int secret; }
         public class Tools { public static void tool() {} public void instance() {} }",
        expect![[r#"
            [Label l, LocalVariable before, Parameter x, TypeParameter T, Method f, Method f, Field y, Field inherited, Class A, Method tool]
        "#]],
    );
}

#[test]
fn cursor_after_unfinished_code_is_still_inside_it() {
    check_scope(
        "class A { void f(int a) { g(b -> $0); } }
         //-
         class A {
             void f(int a) {
                 int b;
                 $0",
        expect![[r#"
            [Parameter b, Parameter a, Method f, Class A]
            [LocalVariable b, Parameter a, Method f, Class A]
        "#]],
    );
}

#[test]
fn members_after_a_qualifier() {
    check_members(
        "package p;
         class A extends q.Base {
             int own; static int OWN; class In {}
             void f(A a) { $0this.x(); $0super.x(); $0A.x(); $0q.x(); $0a.x(); }
         }
         //-
         package q;
         public class Base { protected static int SHARED; int local; public void m() {} }
         class Hidden {}",
        expect![[r#"
            [Field OWN, Method f, Field own, Field SHARED, Method m]
            [Field SHARED, Method m]
            [Class In, Field OWN, Field SHARED]
            [Class Base]
            []
        "#]],
    );
}
