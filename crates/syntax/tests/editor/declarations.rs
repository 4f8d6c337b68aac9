//! Members, modifiers and annotations.

use nova_java_syntax::T;
use nova_java_syntax::ast::{AstNode, MethodDeclaration, Parameter};

use crate::{Nodes, check};

const CLASS: &str = "class A {\n  int a;\n\n  /** Doc. */\n  void f() {}\n\n  void g() {}\n}\n";

fn method(nodes: &Nodes) -> MethodDeclaration {
    nodes.0.syntax().descendants().find_map(MethodDeclaration::cast).unwrap()
}

#[test]
fn a_removed_member_takes_its_doc_comment_and_one_blank_line() {
    check(CLASS, |e, n| e.remove(&n.at("/**…}")), "class A {\n  int a;\n\n  void g() {}\n}\n");
    check(CLASS, |e, n| e.remove(&n.at("int a;")), &CLASS.replace("  int a;\n\n", ""));
    check(CLASS, |e, n| e.remove(&n.at("void g…}")), &CLASS.replace("\n  void g() {}\n", ""));
    check(CLASS, |e, n| n.at("{…}").children().for_each(|it| e.remove(&it)), "class A {\n}\n");
}

#[test]
fn a_replaced_member_keeps_its_doc_comment_unless_it_gets_one() {
    check(
        CLASS,
        |e, n| e.replace(&n.at("/**…}"), "int f;"),
        &CLASS.replace("void f() {}", "int f;"),
    );
    check(
        CLASS,
        |e, n| e.replace(&n.at("/**…}"), "/** New. */\nvoid f() {}"),
        &CLASS.replace("Doc", "New"),
    );
}

#[test]
fn only_fields_stand_without_a_blank_line() {
    check(
        CLASS,
        |e, n| e.insert_after(&n.at("int a;"), "int b;"),
        &CLASS.replace("a;", "a;\n  int b;"),
    );
    check(
        CLASS,
        |e, n| e.append(&n.at("{…}"), "A() {}"),
        &CLASS.replace("g() {}", "g() {}\n\n  A() {}"),
    );
    check(
        "class A {\n  int a;\n  int b;\n}",
        |e, n| e.insert_before(&n.at("int b;"), "A() {}"),
        "class A {\n  int a;\n\n  A() {}\n\n  int b;\n}",
    );
}

#[test]
fn an_empty_body_is_opened() {
    check(
        "class A {}",
        |e, n| e.append(&n.at("{}"), "A() {\n\tf();\n}"),
        "class A {\n    A() {\n        f();\n    }\n}",
    );
    check(
        "enum E {\n  A\n}",
        |e, n| e.append(&n.at("{…}"), "E() {}"),
        "enum E {\n  A;\n\n  E() {}\n}",
    );
    check("enum E {}", |e, n| e.append(&n.at("{}"), "int a;"), "enum E {\n    ;\n\n    int a;\n}");
    check("enum E {}", |e, n| e.append(&n.at("{}"), "A() {}"), "enum E {A() {}}");
}

#[test]
fn keywords_take_the_customary_order() {
    check(
        "/** Doc. */\n@A\npublic final <T> void f() {}",
        |e, n| {
            for keyword in [T![synchronized], T![static], T![private], T![final]] {
                e.add_modifier(&method(n), keyword);
            }
            e.remove_modifier(&method(n), T![public]);
        },
        "/** Doc. */\n@A\nprivate static final synchronized <T> void f() {}",
    );
    check("static void f() {}", |e, n| e.remove_modifier(&method(n), T![static]), "void f() {}");
}

#[test]
fn an_annotation_gets_a_line_unless_it_is_a_parameters() {
    check(
        CLASS,
        |e, n| e.add_annotation(&method(n), "@B"),
        &CLASS.replace("void f", "@B\n  void f"),
    );
    check(
        "void f(\n  final int a) {}",
        |e, n| e.add_annotation(&Parameter::cast(n.at("final int a")).unwrap(), "@B"),
        "void f(\n  @B final int a) {}",
    );
    check(
        "/** Doc. */\n@A\n@B void f() {}",
        |e, n| e.remove(&n.at("@A")),
        "/** Doc. */\n@B void f() {}",
    );
}
