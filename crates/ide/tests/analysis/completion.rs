use expect_test::{Expect, expect};
use nova_java_ide::{Change, Completion, CompletionKind, LanguageLevel};

use crate::fixture::Fixture;

/// Without the classes of `java.lang` and the methods of `Object`.
fn items(fixture: &Fixture, keywords: bool) -> Vec<Completion> {
    let items = fixture.analysis().completions(fixture.cursor).unwrap().items.into_iter();
    let is_everywhere = |item: &Completion| {
        matches!(item.detail.as_deref(), Some("java.lang" | "java.lang.Object"))
    };
    let items = items.filter(|item| !is_everywhere(item));
    items.filter(|item| (item.kind == CompletionKind::Keyword) == keywords).collect()
}

fn labels(items: Vec<Completion>) -> Vec<String> {
    items.into_iter().map(|item| item.label).collect()
}

fn check(source: &str, expected: Expect) {
    expected.assert_eq(&labels(items(&Fixture::new(source), false)).join(" "));
}

fn check_keywords(source: &str, expected: Expect) {
    expected.assert_eq(&labels(items(&Fixture::new(source), true)).join(" "));
}

/// Which of the keywords that depend on the code around them are offered.
fn check_dependent_keywords(source: &str, expected: Expect) {
    let dependent = ["break", "case", "catch", "continue", "else", "this", "yield"];
    let mut offered = labels(items(&Fixture::new(source), true));
    offered.retain(|keyword| dependent.contains(&keyword.as_str()));
    expected.assert_eq(&offered.join(" "));
}

#[test]
fn names_in_scope_nearest_first() {
    check(
        "class A<T> { int field; void f(int p) { int early; { int gone; } g($0); int late; } }",
        expect!["early p T f field A"],
    );
}

#[test]
fn the_classes_of_java_lang_and_the_methods_of_object() {
    let fixture = Fixture::new("class A { void f() { $0 } }");
    let offered = labels(fixture.analysis().completions(fixture.cursor).unwrap().items);
    assert!(offered.contains(&"String".into()) && offered.contains(&"hashCode".into()));
    assert!(!offered.contains(&"List".into()));
}

#[test]
fn half_typed_code() {
    check("class A { static final int N = 1; @Size(max = $0 }", expect!["N A"]);
    check("class A { void f(int param) { pa$0 } }", expect!["param f A"]);
    check("class A { void f(int param) { if (pa$0 } }", expect!["param f A"]);
    check(
        "
        class A {
            void f(int param) {
                pa$0
                next();
            }
        }
        ",
        expect!["param f A"],
    );
}

#[test]
fn members_after_this_or_a_type() {
    check(
        "class A extends B { int own; void f(int p) { this.$0 } } //--- class B { int base; private int secret; }",
        expect!["f own base"],
    );
    check(
        "class A { int x = B.M$0; } //--- class B { static int MAX; int size; static class Inner {} }",
        expect!["Inner MAX"],
    );
    check(
        "
        class A {
            int own;
            void f() {
                this.$0
                int next = 1;
            }
        }
        ",
        expect!["f own"],
    );
    check(
        "class A { B.$0 b; } //--- class B { static int MAX; static class Inner {} }",
        expect!["Inner"],
    );
    check("class A { int n; Runnable r = this::$0; void run() {} }", expect!["run"]);
}

#[test]
fn members_after_any_expression_whose_type_is_known() {
    check("class A { int own; A f() { f().$0 } }", expect!["f own"]);
    check("class A { void f(int[][] rows) { rows[0].$0 } }", expect!["length clone"]);
    check("class A { int own; void f() { g().$0 } }", expect![""]);
}

#[test]
fn only_types_where_a_type_belongs() {
    check("class A { int n; Object o = new $0 } //--- class B {}", expect!["A B"]);
    check("class A { int n; void f(List<$0> l) {} }", expect!["A"]);
    check("@interface Tag {} class A { @$0 int n; }", expect!["Tag"]);
}

#[test]
fn labels_after_break() {
    check("void f(int n) { outer: for (;;) { break $0; } }", expect!["outer"]);
}

#[test]
fn nothing_in_comments_literals_or_new_names() {
    check("class A { int n; /* $0 */ }", expect![""]);
    check(
        "
        class A { int n; // n$0
        }
        ",
        expect![""],
    );
    check(r#"class A { String s = "$0"; }"#, expect![""]);
    check("class A { int n = 1$0; }", expect![""]);
    check("class A { int n; int $0 }", expect![""]);
    check("class A { void f(int n, String n$0) {} }", expect![""]);
}

#[test]
fn keywords_by_place() {
    check_keywords(
        "$0",
        expect![
            "package module import abstract final non-sealed public sealed class enum interface record void boolean byte char double float int long short"
        ],
    );
    check_keywords(
        "class A { public $0 }",
        expect![
            "abstract final non-sealed public sealed default native private protected static synchronized transient void volatile class enum interface record boolean byte char double float int long short"
        ],
    );
    check_keywords(
        "class A { static void f() { $0 } }",
        expect![
            "assert do for if new return switch synchronized throw try while final var boolean byte char double float int long short class enum interface record"
        ],
    );
    check_keywords("class A { int n = $0 }", expect!["false new null switch true super this"]);
    check_keywords("class A $0 {}", expect!["extends implements permits"]);
    check_keywords("class A extends B<C> im$0 {}", expect!["implements permits"]);
    check_keywords("class A { void f() $0 {} }", expect!["throws"]);
    check_keywords("class A { Object o = A.$0; }", expect!["class"]);
    check_keywords("void f() { if (a in$0) {} }", expect!["instanceof"]);
    check_keywords("void f() { switch (a) { $0 } }", expect!["case default"]);
    check_keywords("module m { requires a; $0 }", expect!["exports opens provides requires uses"]);
}

#[test]
fn keywords_by_surroundings() {
    check_dependent_keywords("void f() { if (a) {} $0 }", expect!["else this"]);
    check_dependent_keywords("void f() { if (a) {} else {} $0 }", expect!["this"]);
    check_dependent_keywords("static void f() { try {} ca$0 }", expect!["catch"]);
    check_dependent_keywords("static void f() { while (a) { $0 } }", expect!["break continue"]);
    check_dependent_keywords("static void f() { while (a) {} $0 }", expect![""]);
    check_dependent_keywords("static void f() { while (a) g(() -> { $0 }); }", expect![""]);
    check_dependent_keywords(
        "static void f() { switch (a) { case 1: g(); $0 } }",
        expect!["case break"],
    );
    check_dependent_keywords("static int n = switch (a) { default -> { $0 } };", expect!["yield"]);
}

#[test]
fn keywords_follow_the_release() {
    let mut fixture = Fixture::new("class A { void f() { $0 } }");
    assert!(labels(items(&fixture, true)).contains(&"var".into()));
    fixture.host.apply(Change::SetLevel(fixture.file(), LanguageLevel::new(8).unwrap())).unwrap();
    assert!(!labels(items(&fixture, true)).contains(&"var".into()));
}

#[test]
fn an_item_replaces_the_whole_word_and_tells_what_it_is() {
    let fixture =
        Fixture::new("class A extends B { long count = co$0u; } //--- class B { int base; }");
    let completions = fixture.analysis().completions(fixture.cursor).unwrap();
    assert_eq!(fixture.text(fixture.file(), completions.range), "cou");
    let detail = |label| completions.items.iter().find(|it| it.label == label)?.detail.as_deref();
    assert_eq!((detail("count"), detail("base")), (Some("long count"), Some("B")));
}

#[test]
fn static_members_where_the_next_line_completes_a_declaration() {
    check("class B { static int s; int i; static void f() { B.$0\n String t; } }", expect!["f s"]);
}

#[test]
fn the_constants_of_an_enum_after_case() {
    check("enum E { A, B; int c; } void f(E e) { switch (e) { case $0 } }", expect!["A B"]);
    check("enum E { A, B } void f(E e) { switch (e) { case A, B$0 -> {} } }", expect!["A B"]);
}

#[test]
fn types_after_a_type_annotation_and_among_typed_lambda_parameters() {
    check("@interface N {} class A<T extends @N $0> {}", expect!["T A N"]);
    check("class A { int n; F f = (A a, $0 b) -> n; }", expect!["A"]);
}
