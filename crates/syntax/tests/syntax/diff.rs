//! The differences between two trees.

use nova_java_syntax::{Parse, TextEdit, diff};

use crate::fixtures::parse;

/// Putting each change's new text in the place of its old text gives the new file.
pub(crate) fn check_law(old: &Parse, new: &Parse) {
    let new_text = new.syntax().to_string();
    let replacements = diff(old, new).into_iter().map(|it| (it.old_range, &new_text[it.new_range]));
    let edit = TextEdit::from_replacements(replacements).unwrap();
    assert_eq!(edit.apply(&old.syntax().to_string()).unwrap(), new_text);
}

#[track_caller]
fn check(old_text: &str, new_text: &str, expected: &[(&str, &str)]) {
    let old = parse(old_text);
    for new in [old.reparse(&TextEdit::between(old_text, new_text), new_text), parse(new_text)] {
        let changes = diff(&old, &new)
            .into_iter()
            .map(|it| (&old_text[it.old_range], &new_text[it.new_range]));
        assert_eq!(changes.collect::<Vec<_>>(), expected);
    }
}

#[test]
fn equal_trees_have_no_changes() {
    check("class A { int a; }", "class A { int a; }", &[]);
}

#[test]
fn a_small_node_that_equal_trees_share_by_chance_is_no_change() {
    let (old, new) = ("void f() { ; a(1, 2); b(3, 4); }", "void f() { ; a(1, 2); ; b(3, 4); }");
    // Each thread interns for itself, so of the two `;` only the second is this thread's.
    let elsewhere = std::thread::spawn(|| parse(old)).join().unwrap();
    assert_eq!(diff(&elsewhere.reparse(&TextEdit::between(old, new), new), &parse(new)), []);
}

#[test]
fn a_changed_token_is_the_whole_change() {
    check("void f() { a(1); b(); }", "void f() { a(22); b(); }", &[("1", "22")]);
}

#[test]
fn changes_apart_are_listed_apart() {
    check(
        "void f() { a(); b(1, 2); c(); }",
        "void f() { x(); b(1, 2); y(); }",
        &[("a", "x"), ("c", "y")],
    );
}

#[test]
fn an_added_statement_has_an_empty_old_range() {
    check("void f() { a(); c(1); }", "void f() { a(); b(2, 3); c(1); }", &[("", "b(2, 3); ")]);
}

#[test]
fn text_that_changes_its_meaning_is_a_change() {
    check("void f() { a(); }", "void f() { //a();\n }", &[("a(); ", "//a();\n ")]);
}
