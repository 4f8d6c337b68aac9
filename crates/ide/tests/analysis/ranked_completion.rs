use expect_test::{Expect, expect};
use nova_java_ide::{CompletionItem, CompletionList, CompletionOptions, TextEdit};

use crate::fixture::Fixture;

fn list(fixture: &Fixture, snippets: bool) -> CompletionList {
    let mut options = CompletionOptions::default();
    options.snippets = snippets;
    fixture.analysis().completions_with(fixture.cursor, options).unwrap()
}

fn shown(item: &CompletionItem) -> String {
    let detail = item.detail.as_ref().map(|it| format!(": {it}")).unwrap_or_default();
    format!("{}{}{detail}", item.label, item.parameters.as_deref().unwrap_or_default())
}

/// The first `count` items.
#[track_caller]
fn check(count: usize, source: &str, expected: Expect) {
    let items = list(&Fixture::new(source), false).items;
    expected.assert_eq(&items.iter().take(count).map(shown).collect::<Vec<_>>().join("; "));
}

/// The file after the first item is accepted.
#[track_caller]
fn check_accepted(snippets: bool, source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let CompletionList { range, items, .. } = list(&fixture, snippets);
    let others = items[0].additional_edit.iter().flat_map(TextEdit::replacements);
    let all = others.map(|it| (it.range, &it.text)).chain([(range, &items[0].text)]);
    let edit = TextEdit::from_replacements(all).unwrap();
    expected.assert_eq(&edit.apply(fixture.analysis().file_text(fixture.file()).unwrap()).unwrap());
}

#[test]
fn members_have_their_type_arguments_filled_in() {
    let source = "
        class A { void f(Box<String> box) { box.wrap().$0 } }
        //---
        class Box<T> { T item; void put(T item, int... slots) {} Box<T[]> wrap() { return null; } }
    ";
    check(
        3,
        source,
        expect!["wrap(): Box<String[][]>; put(String[] item, int... slots): void; item: String[]"],
    );
    check(
        1,
        "void main(List<? extends Number> all) { all.get(0).intV$0 }",
        expect!["intValue(): int"],
    );
    check(
        1,
        "void main(List<String> all) { all.forEach(it -> it.toUp$0 }",
        expect!["toUpperCase(): String"],
    );
    check(1, "<T extends Runnable> void f(T task) { task.r$0 }", expect!["run(): void"]);
}

#[test]
fn members_whatever_the_next_line_is_taken_for() {
    for next in
        ["String s = null;", "return;", "this.f(null);", "new A();", "if (true) {}", "i++;", "}"]
    {
        for receiver in ["a", "a.next", "a.next()", "((A) a)", "this", "new A()"] {
            let source = format!(
                "class A {{ A next; A next() {{}} void f(A a) {{ int i;\n {receiver}.$0\n {next}\n }} }}"
            );
            let items = list(&Fixture::new(&source), false).items;
            assert!(items.iter().any(|it| shown(it) == "next(): A"), "{source}");
        }
    }
}

#[test]
fn super_has_no_abstract_methods() {
    let source = "abstract class B { abstract void aa(); protected void ab() {} } class A extends B { { super.a$0 } }";
    check(9, source, expect!["ab(): void"]);
}

#[test]
fn camel_humps() {
    check(1, "void f(Class<?> c) { c.gSN$0 }", expect!["getSimpleName(): String"]);
    check(
        1,
        "void f() { throw new AIOOBE$0 }",
        expect!["ArrayIndexOutOfBoundsException: java.lang"],
    );
    check(
        9,
        "class A { int firstName, lastName, named; int n = this.name$0 }",
        expect!["named: int; firstName: int; lastName: int"],
    );
}

#[test]
fn the_expected_type_comes_first() {
    let class =
        "class A { int count; String title; boolean done; A next; void take(A a, String s) {}";
    check(
        1,
        &format!("{class} static String f(A a) {{ return a.$0 }} }}"),
        expect!["title: String"],
    );
    check(1, &format!("{class} void f(A a) {{ long n = a.$0 }} }}"), expect!["count: int"]);
    check(1, &format!("{class} void f(A a) {{ if (!a.$0 }} }}"), expect!["done: boolean"]);
    check(1, &format!("{class} void f(A a) {{ take(a.$0 }} }}"), expect!["next: A"]);
    check(1, &format!("{class} void f() {{ take(next, $0); }} }}"), expect!["title: String"]);
    check(1, &format!("{class} void f(A a) {{ take(a, a.$0 }} }}"), expect!["title: String"]);
    check(
        1,
        "class Boom extends Error {} class Book {} void f() { throw new Bo$0 }",
        expect!["Boom"],
    );
}

#[test]
fn the_name_of_the_parameter_decides_among_equals() {
    check(
        1,
        "void size(int width, int height) {} void f(int height, int width) { size(1, $0 }",
        expect!["height: int"],
    );
}

#[test]
fn what_is_near_comes_first() {
    let source =
        "class B { int va; } class A extends B { int vb; void f(int vc) { int vd; g(v$0 } }";
    check(4, source, expect!["vd: int; vc: int; vb: int; va: int"]);
}

#[test]
fn what_the_workspace_uses_comes_first() {
    let source =
        "class A { void f(Log log) { log.$0 } } //--- class Log { void a() {} void b() {} }";
    check(1, source, expect!["a(): void"]);
    check(
        1,
        &format!("{source} //--- class C {{ void g(Log out) {{ out.b(); }} }}"),
        expect!["b(): void"],
    );
}

#[test]
fn a_class_comes_with_its_import() {
    check_accepted(
        false,
        "
        package shop;

        import java.io.File;
        import java.util.Set;

        class A { void f() { Lis$0 } }
        ",
        expect![[r#"
            package shop;

            import java.io.File;
            import java.util.List;
            import java.util.Set;

            class A { void f() { List } }
        "#]],
    );
    check_accepted(
        false,
        "package a;\nclass A { Car$0 }//---package b; public class Cart {}",
        expect![[r#"
            package a;

            import b.Cart;

            class A { Cart }"#]],
    );
    check_accepted(
        false,
        "Dequ$0",
        expect![[r#"
        import java.util.Deque;

        Deque"#]],
    );
}

#[test]
fn a_class_whose_name_is_taken_is_written_in_full() {
    let fixture = Fixture::new("class A { class Deque {} Deque$0 }");
    let items = list(&fixture, false).items;
    let texts: Vec<_> = items.iter().map(|it| (&*it.text, it.additional_edit.is_some())).collect();
    assert_eq!(texts[..2], [("Deque", false), ("java.util.Deque", false)]);
}

#[test]
fn no_class_that_cannot_be_imported() {
    check(
        9,
        "package a; class A { Zeb$0 } //--- package b; class Zebra {} //--- public class Zebu {}",
        expect![""],
    );
}

#[test]
fn packages_classes_and_static_members_in_imports() {
    check(9, "import jav$0", expect!["java; javax"]);
    check(
        9,
        "import java.util.concurrent.l$0",
        expect![
            "locks; LinkedBlockingDeque: java.util.concurrent; LinkedBlockingQueue: java.util.concurrent; LinkedTransferQueue: java.util.concurrent"
        ],
    );
    check(9, "import java.util.Map.$0", expect!["Entry: java.util.Map"]);
    check_accepted(
        true,
        "import static java.lang.Math.hyp$0;",
        expect!["import static java.lang.Math.hypot;"],
    );
    check(1, "class A { java.util.Dequ$0 }", expect!["Deque: java.util"]);
}

#[test]
fn annotations_and_their_elements() {
    check(1, "class A { @Overr$0 void f() {} }", expect!["Override: java.lang"]);
    let size = "@interface Size { int min(); int max(); Unit unit(); } enum Unit { BYTES }";
    check(2, &format!("@Size(min = 1, $0) class A {{}} {size}"), expect!["max: int; unit: Unit"]);
    check_accepted(
        false,
        &format!("@Size(ma$0) class A {{}} //--- {size}"),
        expect!["@Size(max = ) class A {} "],
    );
    check(1, &format!("@Size(unit = $0) class A {{}} {size}"), expect!["Unit"]);
}

#[test]
fn a_method_reference_takes_no_arguments_and_fits_its_function() {
    let source = "class A { int sa(int a, int b) {} int sb() {} java.util.function.ToIntFunction<A> f = A::s$0; }";
    check_accepted(
        true,
        source,
        expect![
            "class A { int sa(int a, int b) {} int sb() {} java.util.function.ToIntFunction<A> f = A::sb; }"
        ],
    );
}

#[test]
fn arguments() {
    check_accepted(
        true,
        "void move(int x, int $y) { mo$0 }",
        expect![[r#"void move(int x, int $y) { move(${1:x}, ${2:\$y}) }"#]],
    );
    check_accepted(
        false,
        "void move(int x, int y) { mo$0 }",
        expect!["void move(int x, int y) { move }"],
    );
    check_accepted(false, "void stop() { st$0 }", expect!["void stop() { stop() }"]);
    check_accepted(
        true,
        "void move(int x, int y) { mo$0x(1, 2); }",
        expect!["void move(int x, int y) { move(1, 2); }"],
    );
    check_accepted(
        true,
        "class Box<T> { Box(T t) {} Box<String> b = new Bo$0 }",
        expect!["class Box<T> { Box(T t) {} Box<String> b = new Box<>($1) }"],
    );
}

/// A subclass of `Base<String>` with one member.
fn subclass(member: &str) -> String {
    let base = "package b; public abstract class Base<T> {
        protected <U extends Number> java.util.List<T> load(U key, T... rest) throws java.io.IOException {}
        abstract public void save(T item);
        public final void lock() {}
    }";
    format!("class A extends b.Base<String> {{\n    {member}\n}}\n//---{base}")
}

#[test]
fn an_override_comes_with_its_imports() {
    check_accepted(
        false,
        &subclass("lo$0"),
        expect![[r#"
            import java.io.IOException;
            import java.util.List;

            class A extends b.Base<String> {
                @Override
                protected <U extends Number> List<String> load(U key, String... rest) throws IOException {
                    return super.load(key, rest);
                }
            }
        "#]],
    );
}

#[test]
fn an_abstract_method_is_the_first_to_override() {
    assert_eq!(
        list(&Fixture::new(&subclass("$0")), true).items[0].text,
        "@Override\npublic void save(String item) {\n\t${0:throw new UnsupportedOperationException();}\n}"
    );
}

#[test]
fn an_override_keeps_the_modifiers_that_are_typed() {
    check_accepted(
        false,
        &subclass("@SuppressWarnings({\"a\"}) public sa$0"),
        expect![[r#"
            class A extends b.Base<String> {
                @Override
                @SuppressWarnings({"a"}) public void save(String item) {
                    throw new UnsupportedOperationException();
                }
            }
        "#]],
    );
    check_accepted(
        false,
        "interface I { default void run() {} } class A implements I { @Override ru$0 }",
        expect![[r#"
            interface I { default void run() {} } class A implements I { @Override public void run() {
                I.super.run();
            } }"#]],
    );
}

#[test]
fn nothing_final_or_overridden_is_offered_to_override() {
    let items = list(&Fixture::new(&subclass("public void save(String s) {} $0")), false).items;
    let is_offered = |name: &str| items.iter().any(|it| it.label == name);
    assert_eq!(["load", "save", "lock"].map(is_offered), [true, false, false]);
}

#[test]
fn non_sealed_is_one_word() {
    check_accepted(false, "public non-se$0 class A {}", expect!["public non-sealed class A {}"]);
    check_accepted(false, "class A { non-$0 }", expect!["class A { non-sealed }"]);
    check_accepted(
        false,
        "int f(int non, int second) { return non-se$0; }",
        expect!["int f(int non, int second) { return non-second; }"],
    );
}

#[test]
fn a_cut_list_says_so() {
    let fixture = Fixture::new("void f(String s) { s.$0 }");
    let mut options = CompletionOptions::default();
    assert!(!fixture.analysis().completions_with(fixture.cursor, options).unwrap().is_incomplete);
    options.limit = 3;
    let cut = fixture.analysis().completions_with(fixture.cursor, options).unwrap();
    assert_eq!((cut.items.len(), cut.is_incomplete), (3, true));
}

#[test]
fn an_item_leads_to_its_documentation() {
    let source = "class A { void f(B b) { b.pu$0 } } //--- class B { /** One. */ void put(int a) {} /** Two. */ void put(B[] a) {} }";
    let fixture = Fixture::new(source);
    let documentation = |item: CompletionItem| {
        let found = fixture.analysis().documentation(fixture.file(), &item.qualified_name.unwrap());
        found.unwrap().unwrap().markdown
    };
    let all: Vec<_> = list(&fixture, false).items.into_iter().map(documentation).collect();
    assert_eq!(all, ["One.", "Two."]);
}

#[test]
fn the_parameters_of_a_lambda_whose_call_is_not_whole() {
    let check = |code: &str, expected| {
        check(1, &format!("void main(List<String> all) {{ {code}\n }}"), expected)
    };
    check("all.stream().map(it -> it.isBl$0", expect!["isBlank(): boolean"]);
    check("all.stream().findAny().ifPresentOrElse(it -> it.isBl$0", expect!["isBlank(): boolean"]);
    check("all.sort(Comparator.comparing(it -> it.isBl$0", expect!["isBlank(): boolean"]);
    check("Arrays.setAll(new int[1], index -> inde$0", expect!["index: int"]);
}

#[test]
fn a_lambda_has_its_parameter_types_before_its_call_has_all_arguments() {
    let stream = "import java.util.stream.*; record Item(int price) { Object f(Stream<Item> items) { return items";
    for rest in ["it.pr$0)); } }", "it.$0)); } }", "it.$0\n } }", "{ return it.$0; })); } }"] {
        let source = format!("{stream}.collect(Collectors.toMap(it -> {rest}");
        check(1, &source, expect!["price: int"]);
    }
    check(1, &format!("{stream}.collect(Collectors.toMap(it -> gone.$0)); }} }}"), expect![""]);
}
