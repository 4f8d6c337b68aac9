//! Deep input parses or is refused, and never overflows a 2 MiB stack.

use nova_java_syntax::{DiagnosticCode, MAX_FILE_SIZE, TextEdit, diff};

use crate::fixtures::parse;

/// The code before, what opens a level, the core, what closes a level, and the code after.
const NESTINGS: &[[&str; 5]] = &[
    ["int a = ", "(", "1", ")", ";"],
    ["int a = ", "1 + (", "1", ")", ";"],
    ["int a = ", "f(", "1", ")", ";"],
    ["int a = ", "b[", "1", "]", ";"],
    ["int a = ", "new B(", "1", ")", ";"],
    ["int a = ", "!", "b", "", ";"],
    ["int a = ", "(B) ", "b", "", ";"],
    ["int a = ", "b -> ", "b", "", ";"],
    ["int a = ", "b ? ", "1", " : 2", ";"],
    ["int[] a = ", "{", "1", "}", ";"],
    ["boolean a = b instanceof ", "C(", "_", ")", ";"],
    ["", "A<", "B", ">", " a;"],
    ["", "@A(", "1", ")", " int a;"],
    ["", "class A { ", "", "}", ""],
    ["void f() ", "{", "", "}", ""],
    ["void f() {", "if (a) ", ";", "", "}"],
    ["void f() {", "if (a) {", "", "}", "}"],
    ["void f() {", "a: ", ";", "", "}"],
    ["void f() {", "switch (a) { default: ", "", "}", "}"],
    ["void f() {", "switch (a) { default -> {", "", "}}", "}"],
];

const CHAINS: &[[&str; 5]] = &[
    ["int a = b", ".f()", "", "", ";"],
    ["int a = b", "[1]", "", "", ";"],
    ["int a = ", "b = ", "1", "", ";"],
    ["int a = ", "b ? 1 : ", "1", "", ";"],
    ["a", ".b", "", "", " c;"],
    ["void f() {", "if (a) b(); else ", ";", "", "}"],
];

fn code([before, open, core, close, after]: [&str; 5], levels: usize) -> String {
    format!("{before}{}{core}{}{after}", open.repeat(levels), close.repeat(levels))
}

/// Parses, edits, diffs and drops on a small stack. Returns the codes of the diagnostics.
fn codes(text: String) -> Vec<DiagnosticCode> {
    let name = text.chars().take(40).collect();
    let work = move || {
        let old = parse(&text);
        assert!(old.syntax().text() == text.as_str());
        let new = old.reparse(&TextEdit::insert(0.into(), " "), &format!(" {text}"));
        assert_eq!((diff(&old, &new).len(), new.diagnostics().len()), (1, old.diagnostics().len()));
        old.diagnostics().iter().map(|it| it.code()).collect()
    };
    std::thread::Builder::new().name(name).stack_size(2 << 20).spawn(work).unwrap().join().unwrap()
}

#[test]
fn what_is_within_the_limits_parses() {
    for nesting in NESTINGS {
        let levels = if nesting[3] == "}}" { 250 } else { 500 };
        assert_eq!(codes(code(*nesting, levels)), [], "{nesting:?}");
    }
    for chain in CHAINS {
        assert_eq!(codes(code(*chain, 2_900)), [], "{chain:?}");
    }
    assert_eq!(codes(code(["int a = b", " + b", "", "", ";"], 200_000)), []);
}

#[test]
fn what_is_past_them_gets_one_diagnostic() {
    for shape in NESTINGS.iter().chain(CHAINS) {
        assert_eq!(codes(code(*shape, 4_000)), [DiagnosticCode::NestingTooDeep], "{shape:?}");
    }
    assert_eq!(codes(code(NESTINGS[0], 500_000)), [DiagnosticCode::NestingTooDeep]);
    assert_eq!(codes(" ".repeat(MAX_FILE_SIZE + 1)), [DiagnosticCode::FileTooLarge]);
}

#[test]
fn broken_nesting_is_as_safe() {
    let mixed = ["int a = ", "a || b && c | d ^ e & f == g < h << i + j * (", "1", ")", ";"];
    let misplaced = ["class A { ", "if (a) { void f() { class B { ", "", "}}}", "}"];
    for &[before, open, _, close, after] in NESTINGS.iter().chain([&mixed, &misplaced]) {
        for levels in [500, 4_000] {
            assert_ne!(codes(code([before, open, "# ]", close, after], levels)), []);
            assert_ne!(codes(code([before, open, "# ]", "", ""], levels)), []);
        }
    }
}

#[test]
fn trials_that_look_far_ahead_use_up_the_budget_sooner() {
    let text = format!("class A {{\n{}}}", "a\"b\n".repeat(30_000));
    let work = parse(&text).work();
    assert!(work.bytes_lexed < 120 * text.len(), "{work:?}");
}

#[test]
fn edits_cannot_add_up_to_a_tree_past_the_limits() {
    let mut text = "void f() { a(); }".to_owned();
    let mut current = parse(&text);
    for _ in 0..6 {
        let new = format!(
            "void f() {}{}{}",
            "{".repeat(100),
            &text["void f() ".len()..],
            "}".repeat(100)
        );
        current = current.reparse(&TextEdit::between(&text, &new), &new);
        assert_eq!(current.diagnostics(), parse(&new).diagnostics());
        text = new;
    }
    assert_eq!(current.diagnostics()[0].code(), DiagnosticCode::NestingTooDeep);
}
