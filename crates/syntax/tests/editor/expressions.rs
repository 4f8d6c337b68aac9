//! An expression stays one operand.

use nova_java_syntax::{Code, Fragment, LanguageLevel};

use crate::{check, check_body};

#[test]
fn parentheses_are_added_only_where_meaning_would_change() {
    for (before, code, after) in [
        ("x * 2", "a + b", "(a + b) * 2"),
        ("x - 2", "a - b", "a - b - 2"),
        ("2 - x", "a - b", "2 - (a - b)"),
        ("2 + x", "a * b", "2 + a * b"),
        ("x.f()", "(A) a", "((A) a).f()"),
        ("f(x)", "a = b", "f(a = b)"),
        ("!x", "a instanceof B", "!(a instanceof B)"),
        ("x && c", "a instanceof B", "a instanceof B && c"),
        ("x ? 1 : 2", "a ? b : c", "(a ? b : c) ? 1 : 2"),
        ("c ? 1 : x", "a ? b : c", "c ? 1 : a ? b : c"),
        ("c ? 1 : x", "a = b", "c ? 1 : (a = b)"),
        ("(int) x", "-a", "(int) -a"),
        ("(Integer) x", "-a", "(Integer) (-a)"),
        ("(R) x", "() -> a", "(R) () -> a"),
        ("(R) x == b", "() -> a", "(R) (() -> a) == b"),
        ("x == b", "(R) () -> a", "((R) () -> a) == b"),
        ("x[0]", "new int[1]", "(new int[1])[0]"),
        ("x.f()", "switch (a) { default -> b; }", "(switch (a) { default -> b; }).f()"),
    ] {
        let field = |value| format!("Object o = {value};");
        check(&field(before), |e, n| e.replace(&n.at("x"), code), &field(after));
    }
    check(
        "Object o = (int) -a;",
        |e, n| e.replace(&n.at("int"), "Long"),
        "Object o = (Long) (-a);",
    );
}

#[test]
fn tokens_never_run_together() {
    check_body("return-x;", |e, n| e.replace(&n.at("-x"), "a"), "return a;");
    check_body("return -x;", |e, n| e.replace(&n.at("x"), "-a"), "return - -a;");
    check_body("f(x);", |e, n| e.replace(&n.at("x"), "a // why"), "f(a // why\n);");
}

#[test]
fn code_may_be_a_fragment_a_node_or_a_template() {
    let sum = Fragment::expression("a + b", LanguageLevel::default());
    check_body("f(-x);", |e, n| e.replace(&n.at("x"), &sum), "f(-(a + b));");
    check_body("f(x, y);", |e, n| e.replace(&n.at("x"), &n.at("y")), "f(y, y);");
    check_body(
        "return !eq(a + $b, c);",
        |e, n| {
            let holes = [("$a", &n.at("a + $b")), ("$b", &n.at("c"))];
            e.replace(&n.at("eq(…)"), Code::template("$a.size() == $b", &holes));
        },
        "return !((a + $b).size() == c);",
    );
    check_body(
        "if (a) {\n    b();\n}",
        |e, n| {
            let code = Code::template("try {\n  $body;\n} finally {}", &[("$body", &n.at("if…}"))]);
            e.replace(&n.at("if…}"), code);
        },
        "try {\n    if (a) {\n        b();\n    }\n} finally {}",
    );
}

#[test]
fn a_text_block_keeps_its_value() {
    check(
        "class A {\r\n\tString s = x;\r\n}",
        |e, n| e.replace(&n.at("x"), "f(() -> {\n    g(\"\"\"\n        a\n      b\"\"\");\n})"),
        "class A {\r\n\tString s = f(() -> {\r\n\t\tg(\"\"\"\r\n\t        a\r\n\t      b\"\"\");\r\n\t});\r\n}",
    );
    check_body(
        "f(x);",
        |e, n| e.replace(&n.at("x"), "    \"\"\"\n      a\n  b\"\"\""),
        "f(\"\"\"\n      a\n  b\"\"\");",
    );
}

#[test]
fn an_optional_part_takes_its_token_along() {
    check_body("int a = 1;", |e, n| e.remove(&n.at("1")), "int a;");
    check_body("assert a : b;", |e, n| e.remove(&n.at("b")), "assert a;");
    check_body("return a;", |e, n| e.remove(&n.at("a")), "return;");
    check_body("Math.max(a, b);", |e, n| e.remove(&n.at("Math")), "max(a, b);");
    check_body("a.b.C c;", |e, n| e.remove(&n.at("a.b")), "C c;");
}
