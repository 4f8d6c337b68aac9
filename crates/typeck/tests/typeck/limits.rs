//! Long and deep code, on the 2 MiB stack of a test thread.

use nova_java_syntax::{NodeOrToken, SyntaxKind};
use nova_java_typeck::{Constant, Role};

use crate::fixture::{Fixture, meanings, value_of};

/// Asks everything about a file, and counts the identifiers whose meaning is not known.
fn unresolved(text: &str) -> usize {
    let fixture = Fixture::program(text);
    let parse = fixture.db.parse(fixture.files[0]).unwrap();
    assert_eq!(parse.diagnostics(), []);
    let names = fixture.ask(fixture.files[0], |semantics| {
        semantics.diagnostics();
        assert!(
            !semantics
                .env
                .visible_in(semantics.scope_at((text.len() as u32 / 2).into()), |_| true)
                .is_empty()
        );
        semantics.resolved_names(semantics.range())
    });
    let known: std::collections::HashSet<_> =
        names.iter().filter(|it| it.role != Role::Uncertain).map(|it| it.range).collect();
    let tokens = parse.syntax().descendants_with_tokens().filter_map(NodeOrToken::into_token);
    tokens
        .filter(|token| {
            token.kind() == SyntaxKind::Identifier && !known.contains(&token.text_range())
        })
        .count()
}

fn in_method(statements: &str) -> String {
    format!("class A {{ A a; int x; A f(int i) {{ {statements} }} }}")
}

fn numbered(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(line).collect()
}

fn value_at_cursor(text: &str) -> Option<Constant> {
    let fixture = Fixture::new(text);
    let (file, offset) = fixture.cursors[0];
    fixture.ask(file, |it| value_of(it, meanings(it, offset)[0]))
}

#[test]
fn long_chains() {
    assert_eq!(unresolved(&in_method(&format!("f(i){};", ".f(x)".repeat(2000)))), 0);
    assert_eq!(unresolved(&in_method(&format!("x = a{};", ".a".repeat(2000)))), 0);
    assert_eq!(unresolved(&in_method(&format!("x = i{};", " / i".repeat(50_000)))), 0);
}

#[test]
fn long_else_if_with_bindings() {
    let branches = numbered(2000, |n| format!("if (!(a instanceof A b{n})) return a; else "));
    assert_eq!(unresolved(&in_method(&format!("{branches} f(b1999); return b0;"))), 0);
}

#[test]
fn many_locals_of_one_name() {
    assert_eq!(unresolved(&in_method(&"{ int x = i; } x++;".repeat(10_000))), 0);
}

#[test]
fn deeply_nested_classes() {
    let members = numbered(200, |n| format!("class C{n} extends B {{ int y{n} = x + b;"));
    let text = format!("class B {{ int b; }} class A {{ int x; {members} {} }}", "}".repeat(200));
    assert_eq!(unresolved(&text), 0);
    let anonymous = "new A() { A g() { return ".repeat(80) + "f(i)" + &"; } }".repeat(80);
    assert_eq!(unresolved(&in_method(&format!("return {anonymous};"))), 0);
}

#[test]
fn supertypes_that_wait_for_one_another() {
    let classes = numbered(1000, |n| format!("class C{n} extends C{}.In {{}}", n + 1));
    let text = format!("{classes} class C1000 {{ static class In extends C1000 {{}} }}");
    assert!(unresolved(&text) < 1000, "at most the names after the dots are given up");
}

#[test]
fn long_constants() {
    let sum = format!("class A {{ final int $0X = 0{}; }}", " + 1".repeat(200_000));
    assert_eq!(value_at_cursor(&sum), Some(Constant::Int(200_000)));

    let chain = numbered(10_000, |n| format!("int C{} = C{n} + 1;", n + 1));
    let chain = format!("interface A {{ int C0 = 0; {chain} int $0X = C10000; }}");
    assert_eq!(value_at_cursor(&chain), Some(Constant::Int(10_000)));

    let doubling = numbered(64, |n| format!("String S{} = S{n} + S{n};", n + 1));
    let doubling = format!("interface A {{ String S0 = \"s\"; {doubling} String $0X = S64; }}");
    assert_eq!(value_at_cursor(&doubling), None);
}

#[test]
fn nested_lambdas_are_typed_once() {
    let overloads = "<T> T g(java.util.function.Supplier<T> s) { return null; } <T> T g(java.util.function.Function<A, T> f) { return null; }";
    for (depth, lambda) in [(160, "g(() -> "), (160, "g(_ -> ")] {
        let nested = lambda.repeat(depth) + "a" + &")".repeat(depth);
        assert_eq!(
            unresolved(&format!("class A {{ A a; {overloads} Object o = {nested}.a; }}")),
            0
        );
    }
    let curried = numbered(400, |n| format!("a{n} -> "));
    assert_eq!(
        unresolved(&format!("interface F {{ F apply(int a); F DEEP = {curried} null; }}")),
        0
    );
}

#[test]
fn nested_generic_calls_and_many_arguments() {
    let nested = "java.util.List.of(".repeat(90) + "a" + &")".repeat(90);
    assert_eq!(unresolved(&in_method(&format!("Object o = {nested}; return a;"))), 0);
    let entries = numbered(500, |n| format!("java.util.Map.entry({n}, a), "));
    assert_eq!(
        unresolved(&in_method(&format!("return java.util.Map.ofEntries({entries} null).get(1);"))),
        0
    );
}

#[test]
fn cyclic_supertypes_and_expansive_generics_end() {
    assert_eq!(
        unresolved("class A extends B { int x = y; } class B extends A { int y; A a = this; }"),
        0
    );
    assert_eq!(unresolved("class A<T extends U, U extends T> { T t; Object o = t; }"), 0);
    let expansive = "interface N<Z> {} class C<X> implements N<N<? super C<C<X>>>> { N<? super C<X>> n = this; }";
    assert_eq!(unresolved(expansive), 0);
}
