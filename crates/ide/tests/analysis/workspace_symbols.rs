use expect_test::{Expect, expect};

use crate::fixture::Fixture;

const WORKSPACE: &str = "
    package shop;
    class CartItem { int itemCount; void addItem(int item) {} enum Kind { ITEM } }
    //---
    class Item { int broken = ; void itemize( {} }
";

fn check(query: &str, limit: usize, expected: Expect) {
    let fixture = Fixture::new(WORKSPACE);
    let symbols = fixture.analysis().workspace_symbols(query, limit).unwrap();
    let lines = symbols.iter().map(|symbol| {
        assert_eq!(fixture.text(symbol.file, symbol.name_range), symbol.name);
        format!("{} {} in `{}`\n", symbol.kind.as_str(), symbol.name, symbol.container)
    });
    expected.assert_eq(&lines.collect::<String>());
}

#[test]
fn the_best_matches_come_first() {
    check(
        "Item",
        10,
        expect![[r#"
        class Item in ``
        enum constant ITEM in `shop.CartItem.Kind`
        method itemize in `Item`
        field itemCount in `shop.CartItem`
        class CartItem in `shop`
        method addItem in `shop.CartItem`
    "#]],
    );
}

#[test]
fn by_initials() {
    check(
        "CI",
        1,
        expect![[r#"
        class CartItem in `shop`
    "#]],
    );
}

#[test]
fn nothing_matches() {
    check("xyz", 10, expect![""]);
}
