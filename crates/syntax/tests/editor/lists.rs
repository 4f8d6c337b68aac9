//! Separators are mended.

use crate::{check, check_body};

#[test]
fn any_items_can_be_removed() {
    let all = ["a", "b", "c"];
    for subset in 0..8 {
        let (gone, kept): (Vec<_>, Vec<_>) = (0..3).partition(|index| subset >> index & 1 == 1);
        let kept: Vec<_> = kept.into_iter().map(|index| all[index]).collect();
        check_body(
            "f(a, b, c);",
            |e, n| gone.iter().for_each(|&index| e.remove(&n.at(all[index]))),
            &format!("f({});", kept.join(", ")),
        );
    }
}

#[test]
fn items_are_added_in_the_order_of_the_calls() {
    check(
        "int a = f();",
        |e, n| ["b", "c"].into_iter().for_each(|it| e.append(&n.at("()"), it)),
        "int a = f(b, c);",
    );
    check_body("f(a, b);", |e, n| e.insert_after(&n.at("a"), "x"), "f(a, x, b);");
    check_body(
        "f(a, b);",
        |e, n| {
            e.remove(&n.at("b"));
            e.insert_after(&n.at("b"), "y");
            e.insert_before(&n.at("a"), "x");
        },
        "f(x, a, y);",
    );
    check_body("f(a -> 1);", |e, n| e.insert_after(&n.at("a"), "b"), "f((a, b) -> 1);");
    check_body("try (a) {}", |e, n| e.insert_after(&n.at("a"), "b"), "try (a; b) {}");
    check_body(
        "try {} catch (A e) {}",
        |e, n| e.insert_after(&n.at("catch…}"), "catch (B e) {}"),
        "try {} catch (A e) {} catch (B e) {}",
    );
}

#[test]
fn a_list_of_lines_stays_one_and_its_comments_stay_with_their_items() {
    let list = "f(\n    a, // one\n    // two\n    b // three\n);";
    check_body(
        list,
        |e, n| e.insert_after(&n.at("a"), "x"),
        "f(\n    a, // one\n    x,\n    // two\n    b // three\n);",
    );
    check_body(
        list,
        |e, n| e.insert_after(&n.at("b"), "x"),
        "f(\n    a, // one\n    // two\n    b, // three\n    x\n);",
    );
    check_body(list, |e, n| e.remove(&n.at("b")), "f(\n    a // one\n    // two\n    // three\n);");
}

#[test]
fn a_trailing_comma_stays() {
    let list = "enum E {\n  A,\n  B, // last\n}";
    check(list, |e, n| e.append(&n.at("{…}"), "C(1)"), "enum E {\n  A,\n  B, // last\n  C(1),\n}");
    check(list, |e, n| e.remove(&n.at("A")), "enum E {\n  B, // last\n}");
    check("int[] a = {1, 2,};", |e, n| e.remove(&n.at("2")), "int[] a = {1,};");
}

#[test]
fn a_clause_or_declaration_goes_with_its_last_item() {
    check("void f() throws A {}", |e, n| e.remove(&n.at("A")), "void f() {}");
    check("class C<T> implements A {}", |e, n| e.remove(&n.at("T")), "class C implements A {}");
    check("class C<T extends A> {}", |e, n| e.remove(&n.at("A")), "class C<T> {}");
    check_body("int a, b;\nf();", |e, n| e.remove(&n.at("a")), "int b;\nf();");
    check_body("int a;\nf();", |e, n| e.remove(&n.at("a")), "f();");
    check_body("try (A a = b) {} finally {}", |e, n| e.remove(&n.at("a = b")), "try {} finally {}");
}
