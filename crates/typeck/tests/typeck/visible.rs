//! The names that could be written at a cursor.

use expect_test::{Expect, expect};
use nova_java_syntax::TextSize;
use nova_java_typeck::{Meaning, Semantics, Visible};

use crate::fixture::{Fixture, kind_of, meanings, word_at};

/// Lists what is declared in source, and so leaves out the JDK.
#[track_caller]
fn check(
    workspace: &str,
    list: for<'a> fn(&Semantics<'a>, TextSize) -> Vec<Visible<'a>>,
    expect: Expect,
) {
    let fixture = Fixture::new(workspace);
    let line = |semantics: &Semantics<'_>, offset| {
        let labels = semantics
            .env
            .labels_in(semantics.scope_at(offset))
            .into_iter()
            .map(|it| format!("Label {}", it.name));
        let own = list(semantics, offset)
            .into_iter()
            .map(|it| it.meaning)
            .filter(|&it| semantics.declaration(it).is_some());
        format!(
            "[{}]\n",
            labels
                .chain(own.map(|it| format!("{} {}", kind_of(it), it.name())))
                .collect::<Vec<_>>()
                .join(", ")
        )
    };
    let lines =
        fixture.cursors.iter().map(|&(file, offset)| fixture.ask(file, |it| line(it, offset)));
    expect.assert_eq(&lines.collect::<String>());
}

#[track_caller]
fn check_scope(workspace: &str, expect: Expect) {
    check(workspace, |it, offset| it.env.visible_in(it.scope_at(offset), |_| true), expect);
}

#[track_caller]
fn check_members(workspace: &str, expect: Expect) {
    fn list<'a>(semantics: &Semantics<'a>, offset: TextSize) -> Vec<Visible<'a>> {
        let (env, word) = (semantics.env, word_at(semantics.text(), offset));
        let ty = match meanings(semantics, offset)[..] {
            [Meaning::Class(class)] => Some(env.raw(class)),
            _ => semantics
                .fact(nova_java_syntax::TextRange::at(offset, TextSize::of(word)))
                .and_then(|it| it.ty),
        };
        ty.map(|ty| env.visible_members(semantics.scope_at(offset), ty, word == "super"))
            .unwrap_or_default()
    }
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
         //---
         package q;
         public class Base { protected int inherited; private int secret; }
         public class Tools { public static void tool() {} public void instance() {} }",
        expect![[r#"
            [Label l, LocalVariable before, Parameter x, Field y, Method f, Method f, Field inherited, TypeParameter T, Class A, Method tool]
        "#]],
    );
}

#[test]
fn cursor_after_unfinished_code_is_still_inside_it() {
    check_scope(
        "class A { void f(int a) { g(b -> $0); } }
         //---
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
             void f(A a) { $0this.x(); $0super.x(); $0A.x(); $0a.x(); }
         }
         //---
         package q;
         public class Base { protected static int SHARED; int local; public void m() {} }
         class Hidden {}",
        expect![[r#"
            [Field own, Field OWN, Method f, Class In, Field SHARED, Method m]
            [Field SHARED, Method m]
            [Field own, Field OWN, Method f, Class In, Field SHARED, Method m]
            [Field own, Field OWN, Method f, Class In, Field SHARED, Method m]
        "#]],
    );
}
