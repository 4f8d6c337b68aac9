//! Statements get their lines, and bodies their braces.

use crate::{check, check_body};

#[test]
fn a_new_statement_follows_the_files_style() {
    check(
        "void f() {\r\n\ta(); // one\r\n}",
        |e, n| e.insert_after(&n.at("a();"), "\n  if (b) {\n      c();\n  }\n"),
        "void f() {\r\n\ta(); // one\r\n\tif (b) {\r\n\t\tc();\r\n\t}\r\n}",
    );
    check_body("// why\na();", |e, n| e.insert_before(&n.at("a();"), "b();"), "b();\n// why\na();");
    check(
        "void f() { a(); }",
        |e, n| e.insert_after(&n.at("a();"), "b();"),
        "void f() { a(); b(); }",
    );
    check_body(
        "if (a) { // none\n}",
        |e, n| e.append(&n.at("{ //…}"), "b();"),
        "if (a) { // none\n    b();\n}",
    );
}

#[test]
fn a_removed_statement_takes_its_line_and_leaves_comments() {
    check_body("a();\nb();\nc();", |e, n| e.remove(&n.at("b();")), "a();\nc();");
    check_body("a(); // one\nb();", |e, n| e.remove(&n.at("a();")), "// one\nb();");
    check_body("a(); b();", |e, n| e.remove(&n.at("b();")), "a();");
}

#[test]
fn a_body_gets_braces_when_it_needs_them() {
    check_body("if (a) b();", |e, n| e.replace(&n.at("b();"), "c();"), "if (a) c();");
    check_body(
        "if (a) b();",
        |e, n| e.replace(&n.at("b();"), "c();\nd();"),
        "if (a) {\n    c();\n    d();\n}",
    );
    check_body(
        "while (a)\n    b();",
        |e, n| e.replace(&n.at("b();"), "int c;"),
        "while (a) {\n    int c;\n}",
    );
    check_body("while (a) b();", |e, n| e.remove(&n.at("b();")), "while (a) {}");
    check_body(
        "if (a)\n    b(); // one\nelse c();",
        |e, n| e.insert_before(&n.at("b();"), "x();"),
        "if (a) {\n    x();\n    b(); // one\n} else c();",
    );
    check_body(
        "if (a) {} else if (b) {\n    c();\n}",
        |e, n| e.insert_before(&n.at("if (b)…}"), "x();"),
        "if (a) {} else {\n    x();\n    if (b) {\n        c();\n    }\n}",
    );
}

#[test]
fn an_else_keeps_its_if() {
    check_body(
        "if (a) b(); else c();",
        |e, n| e.replace(&n.at("b();"), "for (;;) if (x) y();"),
        "if (a) {\n    for (;;) if (x) y();\n} else c();",
    );
    let nested = "if (a) if (b) c(); else d(); else e();";
    check_body(nested, |e, n| e.remove(&n.at("d();")), "if (a) if (b) c(); else {} else e();");
    check_body(nested, |e, n| e.remove(&n.at("e();")), "if (a) if (b) c(); else d();");
}

#[test]
fn a_label_keeps_its_loop() {
    check_body(
        "a: for (;;) {}",
        |e, n| e.insert_before(&n.at("for…}"), "b();"),
        "b();\na: for (;;) {}",
    );
}

#[test]
fn the_value_of_a_rule_is_yielded_from_its_new_block() {
    check_body(
        "return switch (a) {\n    default -> 1;\n};",
        |e, n| e.insert_before(&n.at("1;"), "b();"),
        "return switch (a) {\n    default -> {\n        b();\n        yield 1;\n    }\n};",
    );
}
