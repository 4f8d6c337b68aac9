//! Flow scoping of pattern bindings. Where a binding is out of scope, `s` is the field.

use expect_test::{Expect, expect};

use crate::fixture::{Fixture, kind_of, meanings};

/// Shows the statements with `BOUND` or `field` at each cursor.
#[track_caller]
fn check(statements: &str, expect: Expect) {
    let fixture =
        Fixture::new(&format!("class S {{}} class A {{ S s; void f() {{ {statements} }} }}"));
    assert_eq!(fixture.db.parse(fixture.files[0]).unwrap().diagnostics(), []);
    let mut shown: String = statements.lines().map(|line| line.trim().to_owned() + "\n").collect();
    for &(_, offset) in &fixture.cursors {
        let kind = fixture.ask(fixture.files[0], |it| kind_of(meanings(it, offset)[0]));
        let answer = if kind == "PatternBinding" { "BOUND" } else { "field" };
        shown = shown.replacen("$0s", answer, 1);
    }
    expect.assert_eq(&shown);
}

#[test]
fn operators_pass_a_binding_on_when_it_has_matched() {
    check(
        "g(o instanceof S s && $0s && $0s);
         g(o instanceof S s || $0s);
         g(!(o instanceof S s) || $0s);
         g($0s && o instanceof S s, $0s);
         g((a && o instanceof S s) && $0s);
         g((a || o instanceof S s) && $0s);
         g(o instanceof S s & $0s);
         g(o instanceof S s ? $0s : $0s);
         g(!(o instanceof P(int a, Q(S s))) ? $0s : $0s);",
        expect![[r#"
            g(o instanceof S s && BOUND && BOUND);
            g(o instanceof S s || field);
            g(!(o instanceof S s) || BOUND);
            g(field && o instanceof S s, field);
            g((a && o instanceof S s) && BOUND);
            g((a || o instanceof S s) && field);
            g(o instanceof S s & field);
            g(o instanceof S s ? BOUND : field);
            g(!(o instanceof P(int a, Q(S s))) ? field : BOUND);
        "#]],
    );
}

#[test]
fn branches_of_if() {
    check(
        "{ if (o instanceof S s) g($0s); else g($0s); g($0s); }
         { if (!(o instanceof S s)) g($0s); else g($0s); g($0s); }",
        expect![[r#"
            { if (o instanceof S s) g(BOUND); else g(field); g(field); }
            { if (!(o instanceof S s)) g(field); else g(BOUND); g(field); }
        "#]],
    );
}

#[test]
fn binding_outlives_an_if_whose_other_branch_cannot_complete() {
    check(
        "{ if (!(o instanceof S s)) return; g($0s); } g($0s);
         { if (o instanceof S s) {} else { g(); throw e; } g($0s); }
         { if (o instanceof S s) return; g($0s); }
         { if (!(o instanceof S s)) { if (a) return; } g($0s); }
         { if (!(o instanceof S s)) { if (a) return; else throw e; } g($0s); }
         { if (a) if (!(o instanceof S s)) return; g($0s); }
         { l: if (!(o instanceof S s)) return; g($0s); }
         { l: if (!(o instanceof S s)) break l; g($0s); }",
        expect![[r#"
            { if (!(o instanceof S s)) return; g(BOUND); } g(field);
            { if (o instanceof S s) {} else { g(); throw e; } g(BOUND); }
            { if (o instanceof S s) return; g(field); }
            { if (!(o instanceof S s)) { if (a) return; } g(field); }
            { if (!(o instanceof S s)) { if (a) return; else throw e; } g(BOUND); }
            { if (a) if (!(o instanceof S s)) return; g(field); }
            { l: if (!(o instanceof S s)) return; g(BOUND); }
            { l: if (!(o instanceof S s)) break l; g(field); }
        "#]],
    );
}

#[test]
fn statements_that_cannot_complete_normally() {
    check(
        "{ if (!(o instanceof S s)) while (true) {} g($0s); }
         { if (!(o instanceof S s)) for (;;) { break; } g($0s); }
         { if (!(o instanceof S s)) for (;;) try { break; } finally { return; } g($0s); }
         { if (!(o instanceof S s)) do { return; } while (a); g($0s); }
         { if (!(o instanceof S s)) l: do { continue l; } while (a); g($0s); }
         { if (!(o instanceof S s)) try { return; } catch (E e) {} g($0s); }
         { if (!(o instanceof S s)) synchronized (o) { return; } g($0s); }
         { if (!(o instanceof S s)) switch (a) { case 1: default: return; } g($0s); }
         { if (!(o instanceof S s)) switch (a) { case 1: return; } g($0s); }
         { if (!(o instanceof S s)) switch (a) { case P p -> throw e; } g($0s); }
         { if (!(o instanceof S s)) switch (a) { case 1 -> g(); default -> throw e; } g($0s); }",
        expect![[r#"
            { if (!(o instanceof S s)) while (true) {} g(BOUND); }
            { if (!(o instanceof S s)) for (;;) { break; } g(field); }
            { if (!(o instanceof S s)) for (;;) try { break; } finally { return; } g(BOUND); }
            { if (!(o instanceof S s)) do { return; } while (a); g(BOUND); }
            { if (!(o instanceof S s)) l: do { continue l; } while (a); g(field); }
            { if (!(o instanceof S s)) try { return; } catch (E e) {} g(field); }
            { if (!(o instanceof S s)) synchronized (o) { return; } g(BOUND); }
            { if (!(o instanceof S s)) switch (a) { case 1: default: return; } g(BOUND); }
            { if (!(o instanceof S s)) switch (a) { case 1: return; } g(field); }
            { if (!(o instanceof S s)) switch (a) { case P p -> throw e; } g(BOUND); }
            { if (!(o instanceof S s)) switch (a) { case 1 -> g(); default -> throw e; } g(field); }
        "#]],
    );
}

#[test]
fn loops() {
    check(
        "{ while (o instanceof S s) g($0s); g($0s); }
         { while (!(o instanceof S s)) g($0s); g($0s); }
         { while (!(o instanceof S s)) { break; } g($0s); }
         { while (!(o instanceof S s)) { for (;;) break; } g($0s); }
         { for (; o instanceof S s; g($0s)) g($0s); }
         { do g($0s); while (!(o instanceof S s)); g($0s); }",
        expect![[r#"
            { while (o instanceof S s) g(BOUND); g(field); }
            { while (!(o instanceof S s)) g(field); g(BOUND); }
            { while (!(o instanceof S s)) { break; } g(field); }
            { while (!(o instanceof S s)) { for (;;) break; } g(BOUND); }
            { for (; o instanceof S s; g(BOUND)) g(BOUND); }
            { do g(field); while (!(o instanceof S s)); g(BOUND); }
        "#]],
    );
}

#[test]
fn switch_labels_and_guards() {
    check(
        "switch (o) { case S s when $0s -> g($0s); default -> g($0s); }
         switch (o) { case P p when p instanceof S s: g($0s); break; default: g($0s); }",
        expect![[r#"
            switch (o) { case S s when BOUND -> g(BOUND); default -> g(field); }
            switch (o) { case P p when p instanceof S s: g(BOUND); break; default: g(field); }
        "#]],
    );
}
