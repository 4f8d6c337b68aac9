//! The search for symbols in the workspace.

use expect_test::{Expect, expect};

use crate::fixture::Fixture;

#[track_caller]
fn check(query: &str, limit: usize, expect: Expect) {
    let fixture = Fixture::new(
        "package p;
         class HashMap<Hm> {
             HashMap() {}
             int hm, HM_SIZE, rhythm, threshold, hammer, été;
             void hashMix(int hmParameter) { class HmLocal {} }
             enum Hmac { HM }
         }",
    );
    let lines =
        nova_java_typeck::search_symbols(&fixture.db, query, limit).into_iter().map(|symbol| {
            assert_eq!(
                symbol.name,
                &fixture.db.text(fixture.files[0]).unwrap()[symbol.declaration.name_range]
            );
            format!("{:?} {} in {}\n", symbol.kind, symbol.name, symbol.container)
        });
    expect.assert_eq(&lines.collect::<String>());
}

#[test]
fn better_matches_come_first() {
    check(
        "hm",
        100,
        expect![[r#"
        Field hm in p.HashMap
        EnumConstant HM in p.HashMap.Hmac
        Enum Hmac in p.HashMap
        Field HM_SIZE in p.HashMap
        Class HashMap in p
        Method hashMix in p.HashMap
        Field rhythm in p.HashMap
        Field hammer in p.HashMap
    "#]],
    );
}

#[test]
fn limit_keeps_the_best() {
    check(
        "HM",
        2,
        expect![[r#"
        EnumConstant HM in p.HashMap.Hmac
        Field hm in p.HashMap
    "#]],
    );
    check(
        "",
        1,
        expect![[r#"
        Enum Hmac in p.HashMap
    "#]],
    );
    check("hm", 0, expect![""]);
}

#[test]
fn case_is_ignored_beyond_ascii() {
    check(
        "ÉT",
        100,
        expect![[r#"
        Field été in p.HashMap
    "#]],
    );
}
