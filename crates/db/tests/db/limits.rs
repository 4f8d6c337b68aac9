//! Long and deep code, on the 2 MiB stack of a test thread.

use nova_java_db::Constant;
use nova_java_syntax::{NodeOrToken, SyntaxKind};

use crate::fixture::{Fixture, token_at};

/// Asks everything about a valid file, and counts the identifiers that have no definition.
fn unresolved(text: &str) -> usize {
    let fixture = Fixture::new(text);
    let file = fixture.files[0];
    assert_eq!(fixture.db.parse(file).unwrap().diagnostics(), []);
    let mut resolver = fixture.resolver(file);
    assert_eq!(resolver.divisions_by_zero(), []);
    assert!(!resolver.names_in_scope((text.len() as u32 / 2).into()).is_empty());
    let tokens = resolver.syntax().descendants_with_tokens().filter_map(NodeOrToken::into_token);
    let names = tokens.filter(|token| token.kind() == SyntaxKind::Identifier);
    names.filter(|name| resolver.resolve(name).definitions().is_empty()).count()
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
    let mut resolver = fixture.resolver(file);
    let variable = resolver.resolve(&token_at(&resolver, offset)).definitions()[0];
    resolver.variable_value(variable)
}

#[test]
fn long_chains() {
    assert_eq!(unresolved(&in_method(&format!("f(i){};", ".f(x)".repeat(2000)))), 2000);
    assert_eq!(unresolved(&in_method(&format!("x = a{};", ".a".repeat(2000)))), 2000);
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
