//! Every question, about every way to cut a file short or to lose one character of it.

use nova_java_syntax::TextSize;
use nova_java_typeck::{SymbolKind, search_symbols};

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
        let all = |it: &Fixture| {
            search_symbols(&it.db, "", 100)
                .iter()
                .map(|it| (it.name, it.kind, it.declaration.range))
                .collect::<Vec<_>>()
        };
        assert_eq!(all(&closed), all(&open), "{text}");
    }
}

#[test]
fn declaration_always_has_the_name_that_was_asked_for() {
    for text in damaged() {
        let fixture = Fixture::program(&text);
        fixture.ask(fixture.files[0], |semantics| {
            semantics.diagnostics();
            semantics.inferred_types(semantics.range());
            for name in semantics
                .names_in(semantics.range())
                .into_iter()
                .filter(|it| it.meaning.kind() != SymbolKind::Constructor)
            {
                semantics
                    .declaration(name.meaning)
                    .inspect(|it| assert_eq!(text[it.name_range], text[name.range], "{text}"));
            }
            for offset in [0.into(), TextSize::of(&text[..text.len() * 2 / 3]), TextSize::of(&text)]
            {
                for visible in
                    semantics.env.visible_in(semantics.scope_at(offset), |it| it.as_str().len() < 3)
                {
                    semantics.declaration(visible.meaning).inspect(|it| {
                        assert_eq!(visible.meaning.name(), &text[it.name_range], "{text}")
                    });
                }
            }
        });
    }
}
