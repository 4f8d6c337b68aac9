//! The entry points for one piece of Java.

use expect_test::{Expect, expect};
use nova_java_syntax::ast::AstNode;
use nova_java_syntax::{Fragment, JavaLanguage, LanguageLevel};

use crate::snapshots::{outline, report};

fn check<N: AstNode<Language = JavaLanguage>>(
    parse: fn(&str, LanguageLevel) -> Fragment<N>,
    text: &str,
    expect: Expect,
) {
    let fragment = parse(text, LanguageLevel::default());
    assert_eq!(fragment.syntax().to_string(), text);
    expect.assert_eq(&(outline(&fragment.syntax()) + &report(text, fragment.diagnostics())));
}

#[test]
fn each_kind_of_fragment_parses() {
    check(
        Fragment::expression,
        " a + 1 ",
        expect![[r#"
        Fragment(BinaryExpression(NameExpression(a) '+' Literal(1)))
    "#]],
    );
    check(
        Fragment::statement,
        "int a;",
        expect![[r#"
        Fragment(LocalVariableDeclaration(PrimitiveType('int') VariableDeclarator(a) ';'))
    "#]],
    );
    check(
        Fragment::ty,
        "A<B>[]",
        expect![[r#"
        Fragment(ArrayType(ClassType(A TypeArguments('<' ClassType(B) '>')) Dimension('[' ']')))
    "#]],
    );
    check(
        Fragment::member,
        "A() {}",
        expect![[r#"
        Fragment(ConstructorDeclaration(A ParameterList('(' ')') Block('{' '}')))
    "#]],
    );
}

#[test]
fn what_is_left_over_is_reported() {
    check(
        Fragment::expression,
        "a b c",
        expect![[r#"
        Fragment(NameExpression(a) Error(b c))
        1: a «b» c
          unexpected-token: expected only an expression, but more follows
    "#]],
    );
    check(
        Fragment::statement,
        "a(); b();",
        expect![[r#"
        Fragment(ExpressionStatement(MethodInvocation(a ArgumentList('(' ')')) ';') Error(b '(' ')' ';'))
        1: a(); «b»();
          unexpected-token: expected only a statement, but more follows
    "#]],
    );
    check(
        Fragment::ty,
        "int }",
        expect![[r#"
        Fragment(PrimitiveType('int') Error('}'))
        1: int «}»
          unopened-delimiter: this `}` has no `{` to close [Remove it]
    "#]],
    );
}

#[test]
fn a_fragment_is_repaired_like_a_file() {
    check(
        Fragment::expression,
        "f(a; b)",
        expect![[r#"
        Fragment(MethodInvocation(f ArgumentList('(' NameExpression(a) Error(';') NameExpression(b) ')')))
        1: f(a«;» b)
          wrong-token: expected `,`, found `;` [Replace with `,`]
    "#]],
    );
    check(
        Fragment::member,
        "void f() {",
        expect![[r#"
            Fragment(MethodDeclaration(VoidType('void') f ParameterList('(' ')') Block('{')))
            1: void f() {«»
              unclosed-delimiter: missing `}` [line 1: this `{` is never closed] [Insert `}`]
        "#]],
    );
}

#[test]
fn an_absent_fragment_is_reported() {
    check(
        Fragment::expression,
        "",
        expect![[r#"
        Fragment()
        1: «»
          missing-syntax: expected an expression
    "#]],
    );
    check(
        Fragment::ty,
        "1",
        expect![[r#"
        Fragment(Error(1))
        1: «»1
          missing-syntax: expected a type
    "#]],
    );
}
