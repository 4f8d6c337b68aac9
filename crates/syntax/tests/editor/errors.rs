//! What cannot be done is an error, never a mangled file.

use nova_java_syntax::ast::{AstNode, FieldDeclaration};
use nova_java_syntax::{T, TreeEditor};

use crate::{Nodes, check, edited, fixtures};

#[track_caller]
fn check_error(edit: impl Fn(&mut TreeEditor, &Nodes), message: &str) {
    assert_eq!(edited("int a = f(b + c);", edit).unwrap_err().to_string(), message);
}

#[test]
fn changes_must_not_overlap() {
    let both = |first: &'static str, second: &'static str| {
        move |e: &mut TreeEditor, n: &Nodes| {
            e.remove(&n.at(first));
            e.replace(&n.at(second), "x");
        }
    };
    check_error(both("b + c", "c"), "two changes overlap at offset 14");
    check_error(both("b + c", "b + c"), "two changes overlap at offset 10");
    check_error(both("b + c", "f(…)"), "two changes overlap at offset 10");
}

#[test]
fn a_change_must_fit_its_node() {
    check_error(
        |e, n| e.remove(&n.at("b")),
        "the NameExpression at 10..11 cannot be removed, only replaced",
    );
    check_error(
        |e, n| e.remove(&n.at("(…)")),
        "the ArgumentList at 9..16 cannot be removed, only replaced",
    );
    check_error(
        |e, n| e.insert_after(&n.at("b"), "x"),
        "the NameExpression at 10..11 is not in a list, so nothing can go beside it",
    );
    check_error(
        |e, n| e.append(&n.at("b"), "x"),
        "the NameExpression at 10..11 holds no list to append to",
    );
    check_error(
        |e, _| e.remove(&fixtures::parse(";").syntax()),
        "the CompilationUnit at 0..1 belongs to another tree",
    );
    check_error(
        |e, _| e.add_import("a.B; class C {}"),
        "\"a.B; class C {}\" is not something to import",
    );
    check_error(
        |e, n| e.add_modifier(&FieldDeclaration::cast(n.at("int…;")).unwrap(), T![if]),
        "IfKw is not a modifier",
    );
}

#[test]
fn the_file_gains_no_syntax_error_but_may_have_some() {
    check_error(
        |e, n| e.replace(&n.at("c"), "g(1"),
        "the result would not parse: missing `)`, in \"int a = f(b + g(1);\"",
    );
    check("int a = 1\nint b = 2;", |e, n| e.replace(&n.at("2"), "3"), "int a = 1\nint b = 3;");
}
