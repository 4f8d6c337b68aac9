//! The cost of an edit follows the edit, not the file.

use nova_java_syntax::{Parse, SyntaxKind, SyntaxNode, TextEdit, TextRange, TextSize};

use crate::fixtures::parse;

/// Types `typed` at each `$0`. Returns the parses before and after.
fn edit(marked: &str, typed: &str) -> (Parse, Parse) {
    let text = marked.replace("$0", "");
    let cursors = marked
        .match_indices("$0")
        .enumerate()
        .map(|(count, (at, _))| TextSize::of(&text[..at - 2 * count]));
    let edit =
        TextEdit::from_replacements(cursors.map(|at| (TextRange::empty(at), typed))).unwrap();
    let new_text = edit.apply(&text).unwrap();
    let old = parse(&text);
    let (new, fresh) = (old.reparse(&edit, &new_text), parse(&new_text));
    assert!(new.syntax().green() == fresh.syntax().green());
    assert_eq!(new.diagnostics(), fresh.diagnostics());
    (old, new)
}

#[track_caller]
fn check_local(marked: &str, typed: &str, max_bytes: usize) {
    let work = edit(marked, typed).1.work();
    assert!(marked.len() > 10 * max_bytes, "the file is too small to tell");
    assert!(work.bytes_lexed <= max_bytes, "{work:?}");
    assert!(work.bytes_reused + max_bytes >= marked.len(), "{work:?} of {}", marked.len());
}

/// `item` many times with `middle` in the middle, where `template` has `%`.
fn many(template: &str, item: &str, middle: &str) -> String {
    template.replace('%', &format!("{}{middle}{}", item.repeat(2500), item.repeat(2500)))
}

const METHOD: &str = "    /** Doc. */\n    int f(int a) {\n        return a;\n    }\n";

#[test]
fn every_kind_of_list_is_reused() {
    for (template, item, middle) in [
        ("%", "import a.b;\n", "import a.b$0;\n"),
        ("%", "class A {}\n", "class A$0 {}\n"),
        ("module a { % }", "uses b; ", "uses b$0; "),
        ("class A {\n%}", METHOD, "int b$0;"),
        ("enum A { % }", "B(1), ", "B$0, "),
        ("void f() { % }", "a(); ", "a$0(); "),
        ("void f() { switch (a) { % } }", "case 1: a(); ", "case B$0: "),
        ("int a = switch (b) { % };", "case 1 -> 2; ", "case 1 -> c$0; "),
        ("int[] a = { % };", "1, ", "b$0, "),
        ("@A({ % }) int a;", "\"b\", ", "\"$0\", "),
        ("A a = () -> { % };", "b(); ", "b$0(); "),
        ("A a = new A() {\n%};", METHOD, "int b$0;"),
        ("String a = % \"\";", "\"text\" + ", "\"te$0xt\" + "),
        ("class A {\n%}", METHOD, "/** Do$0c. */ int b;"),
    ] {
        check_local(&many(template, item, middle), "x", 300);
    }
}

#[test]
fn the_comments_around_an_edit_are_not_lexed_again() {
    let words = " * Words.\n".repeat(500);
    check_local(
        &format!("/*{words}*/ /**{words}*/ class A {{ /**{words}*/ int b = c$0; }}"),
        "x",
        100,
    );
    edit("/* \\u12 */ class A { int b$0; } /* c", "x");
    edit("class A { int b; } /* c$0", "*/");
}

#[test]
fn several_cursors_are_each_local() {
    check_local(&many("class A {\n int a$0;\n% int c$0; }", METHOD, "int b$0;"), "x", 600);
}

#[test]
fn renaming_a_class_keeps_its_methods() {
    check_local(&many("class A$0 {\n%}", METHOD, "A() {}"), "x", 300);
}

#[test]
fn an_error_elsewhere_costs_only_itself() {
    check_local(&many("class A {\n    int a = ;\n%}", METHOD, "int b$0;"), "x", 1000);
}

#[test]
fn diagnostics_move_with_their_nodes() {
    let marked = many("class A {\n int a$0;\n%}", METHOD, "int b = 99999999999;");
    check_local(&marked, "x", 300);
    assert_eq!(edit(&marked, "x").1.diagnostics().len(), 1);
}

#[test]
fn a_lone_brace_is_local_and_so_is_typing_after_it() {
    for brace in ["{", "}"] {
        let method =
            |inside: &str| format!("    void g() {{\n        a();{inside}\n        b();\n    }}\n");
        check_local(&many("class A {\n%}", METHOD, &method("$0")), brace, 2000);
        check_local(&many("class A {\n    int c$0;\n%}", METHOD, &method(brace)), "x", 2000);
    }
}

#[test]
fn a_brace_typed_inside_a_line_is_removed_by_its_fix() {
    for (code, brace) in [("a$0.b(c);", "{"), ("a.b(c$0);", "}"), ("A$0 b = c;", "}")] {
        let marked = many("class A {\n%}", METHOD, &format!("    void g() {{ {code} }}\n"));
        check_local(&marked, brace, 500);
        let (_, new) = edit(&marked, brace);
        let [error] = new.diagnostics() else { panic!("not one error in {code}") };
        let fixed = error.fix().unwrap().edit.apply(&marked.replace("$0", brace)).unwrap();
        assert!(fixed == marked.replace("$0", ""), "{code}");
    }
}

#[test]
fn a_semicolon_among_reused_imports_stays_reported() {
    edit("import a.B;; import a.C; class D {} import a.E; import a.F; class G$0 {}", "x");
}

#[test]
fn a_new_text_alone_gives_the_same_gain() {
    let body: String = (0..2000).map(|it| format!("    int field{it} = {it};\n")).collect();
    let old = format!("class A {{\n{body}}}");
    let new = old.replace("field100 ", "first ").replace("field1900 ", "second ");
    let work = parse(&old).reparse(&TextEdit::between(&old, &new), &new).work();
    assert!(work.bytes_lexed < 500, "{work:?}");
}

#[test]
fn a_letter_in_a_name_that_is_used_replaces_only_that_token() {
    let lexed = |marked, typed| edit(marked, typed).1.work().bytes_lexed;
    assert_eq!(lexed("class A { int a = b.cou$0t(); class B { B() {} } }", "n"), "count".len());
    // These become a keyword, a modifier, two tokens, and the name of a constructor.
    assert!(lexed("class A { Object a = nul$0; }", "l") > "null".len());
    assert!(lexed("class A { int a = (no$0-sealed); }", "n") > "non".len());
    assert!(lexed("class A { int a = b$0; }", "+c") > "b+c".len());
    assert!(lexed("class A$0 { A() {} }", "b") > "Ab".len());
}

#[test]
fn untouched_members_are_the_same_pointers() {
    let members = |parse: &Parse| -> Vec<SyntaxNode> {
        parse
            .syntax()
            .descendants()
            .find(|it| it.kind() == SyntaxKind::ClassBody)
            .unwrap()
            .children()
            .collect()
    };
    let whole = "class A { A() { a(); } /** Doc. */ int f() { return 1; } class B { int c; } }";
    for marked in ["/** $0Doc", "$0int f", "f$0()", "return $01"] {
        let (old, new) = edit(&whole.replace(&marked.replace("$0", ""), marked), "x");
        let shared = members(&old)
            .into_iter()
            .zip(members(&new))
            .map(|(a, b)| std::ptr::eq(a.green(), b.green()));
        assert_eq!(shared.collect::<Vec<_>>(), [true, false, true], "{marked}");
    }
}

#[test]
fn what_follows_a_node_can_change_it() {
    edit("void f() { a(); if (b) c(); $0 d(); }", "else");
    edit("void f() { try {} catch (A a) {} $0 {} }", "finally");
    edit("A[] a = { b, c < d$0 };", ", E>::f");
    edit("int a = b + c + (D) e -> f$0;", " + g");
    edit("enum A { B, C$0 }", "D");
}

#[test]
fn a_mistake_is_found_in_a_statement_that_was_reused() {
    for (marked, typed) in [
        ("void f() { a(); if (b); { c(); } $0 { d(); } }", "else"),
        ("void f() { a(); int b; $0 c(); }", "="),
        ("class A { void f(); $0 int b; }", "{}"),
    ] {
        let (_, new) = edit(marked, typed);
        assert!(new.diagnostics()[0].message().starts_with("this `;`"), "{marked}");
    }
}

#[test]
fn context_can_change_a_node() {
    edit("$0interface A { void f() throws B; default void g() {} }", "@");
    edit("class A$0 { A() { this(1); } }", "B");
    edit("class A { $0A() { this(1); } }", "void ");
    edit("void f() { $0switch (a) { case 1 -> 2; }; }", "b = ");
    edit("void f() { switch (a) { $0case 1: case 2: } }", "case 0 -> {} ");
    edit("$0import a.b; import c.d;", "class A {} ");
}

#[test]
fn a_body_without_its_brace_can_start_with_a_doc_comment() {
    let (_, new) = edit("class A $0{\n  /** Doc. */\n  int b;\n}", "//");
    let body = new.syntax().descendants().find(|it| it.kind() == SyntaxKind::ClassBody).unwrap();
    assert_eq!(body.text(), "/** Doc. */\n  int b;\n}");
}

#[test]
fn a_violation_in_a_reused_node_still_counts_when_a_brace_is_blamed() {
    edit("class A {\n    {\n $0try (b()) {} catch (C d) {}\n    }}", "}");
}

#[test]
fn an_edit_that_does_not_fit_gives_a_fresh_parse() {
    let old = parse("class A { int a; }");
    for edit in
        [TextEdit::insert(99.into(), "x"), TextEdit::insert(0.into(), "x"), TextEdit::default()]
    {
        assert_eq!(old.reparse(&edit, "int é;").syntax().to_string(), "int é;");
    }
}
