//! Every question, about every way to cut a file short or to lose one character of it.

use nova_java_db::Namespace;
use nova_java_syntax::ast::{AstNode, Expression};
use nova_java_syntax::{NodeOrToken, TextSize};

use crate::fixture::Fixture;

const SAMPLE: &str = "package p; import static p.A.E.*; import module m;
@T(v = {1}) class A<X> extends p.A.E implements I {
    static final int N = (byte) 1 / 0, M[] = {N > 0 ? N : -N};
    enum E { C(1) { int f; }, D; E(int... i) {} }
    record R(int x) { R { this.x++; } }
    <Y> int f(Object o) {
        l: for (var e : M) try (I r = new I() { int g; }) { continue l; } catch (T t) {}
        if (!(o instanceof R(int x) && x > 0)) do { return x; } while (true);
        return switch (C) { case D -> f(y -> A.super.f(y)); default -> { class L {} yield x; } };
    }
}";

fn damaged() -> impl Iterator<Item = String> {
    let prefixes = (0..=SAMPLE.len()).step_by(3).map(|end| SAMPLE[..end].to_owned());
    let punctuation = SAMPLE.match_indices(|c: char| c.is_ascii_punctuation());
    prefixes.chain(punctuation.map(|(at, _)| [&SAMPLE[..at], &SAMPLE[at + 1..]].concat()))
}

#[test]
fn index_is_the_same_with_and_without_the_full_tree() {
    for text in damaged() {
        let (closed, open) = (Fixture::new(&text), Fixture::new(&text));
        open.db.parse(open.files[0]).unwrap();
        assert_eq!(closed.db.search_symbols("", 100), open.db.search_symbols("", 100), "{text}");
    }
}

#[test]
fn definition_always_has_the_name_that_was_asked_for() {
    for text in damaged() {
        let fixture = Fixture::new(&text);
        let mut resolver = fixture.resolver(fixture.files[0]);
        resolver.divisions_by_zero();
        for element in resolver.syntax().descendants_with_tokens() {
            match element {
                NodeOrToken::Token(token) => {
                    for &definition in resolver.resolve(&token).definitions() {
                        assert_eq!(&text[definition.name_range], token.text(), "{text}");
                        assert!(resolver.declaration(definition).is_some(), "{text}");
                        resolver.variable_value(definition);
                    }
                }
                NodeOrToken::Node(node) => {
                    resolver.members_after(&node);
                    Expression::cast(node).map(|it| resolver.expression_value(&it));
                }
            }
        }
        for offset in [0, TextSize::of(&text).into(), u32::MAX] {
            for symbol in resolver.names_in_scope(offset.into()) {
                assert_eq!(text[symbol.definition.name_range], symbol.name, "{text}");
            }
            assert_eq!(resolver.resolve_at(offset.into(), "", Namespace::Type).definitions(), []);
        }
    }
}
