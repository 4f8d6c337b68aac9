use expect_test::{Expect, expect};
use nova_java_ide::CallSignature;

use crate::fixture::Fixture;

/// The active overload has a `>`, and the parameter at the cursor stands in `«»`.
#[track_caller]
fn check(source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let Some(help) = fixture.analysis().signature_help(fixture.cursor).unwrap() else {
        return expected.assert_eq("nothing");
    };
    let line = |(index, signature): (usize, &CallSignature)| {
        let mut label = signature.label.clone();
        let parameter = signature.active_parameter.map(|it| &signature.parameters[it]);
        if let Some(parameter) = parameter {
            label.insert(parameter.range.end().into(), '»');
            label.insert(parameter.range.start().into(), '«');
        }
        let texts =
            [signature.documentation.as_ref(), parameter.and_then(|it| it.documentation.as_ref())];
        label.extend(texts.into_iter().flatten().map(|it| format!(" // {}", it.markdown)));
        format!("{}{label}", if index == help.active { "> " } else { "" })
    };
    expected
        .assert_eq(&help.signatures.iter().enumerate().map(line).collect::<Vec<_>>().join("\n"));
}

#[test]
fn the_arguments_so_far_choose_the_overload() {
    let overloads = "void f(int a) {} void f(int a, int b) {} void f(String a, long b) {}";
    check(
        &format!("{overloads} void g() {{ f($0 }}"),
        expect![[r#"
        > void f(«int a»)
        void f(«int a», int b)
        void f(«String a», long b)"#]],
    );
    check(
        &format!("{overloads} void g() {{ f(\"\", $0\n int next; }}"),
        expect![[r#"
        void f(int a)
        void f(int a, «int b»)
        > void f(String a, «long b»)"#]],
    );
    check(
        &format!("{overloads} void g() {{ f($01, 2); }}"),
        expect![[r#"
        void f(«int a»)
        > void f(«int a», int b)
        void f(«String a», long b)"#]],
    );
}

#[test]
fn the_innermost_open_call() {
    let methods = "int f(Object a, int b) {} int g(int c, int d) {}";
    check(&format!("{methods} int n = f(g(1, $0), 2);"), expect!["> int g(int c, «int d»)"]);
    check(&format!("{methods} int n = f(g(1, 2)$0, 2);"), expect!["> int f(«Object a», int b)"]);
    check(
        &format!("{methods} int n = f(new HashMap<String, int[]>(), (1 + $0"),
        expect!["> int f(Object a, «int b»)"],
    );
    check(
        &format!("{methods} int n = f(new int[] {{1, 2, $0}}, 2);"),
        expect!["> int f(«Object a», int b)"],
    );
    check(&format!("{methods} int n = f(1, 2)$0;"), expect!["nothing"]);
    check(&format!("{methods} int n = f(() -> {{ $0 }}, 2);"), expect!["nothing"]);
    check("void f(int a, $0) {}", expect!["nothing"]);
}

#[test]
fn variable_arity() {
    check(
        "<T> void f(int a, T... rest) { f(1, 2, 3, $0); }",
        expect!["> <T> void f(int a, «T... rest»)"],
    );
}

#[test]
fn constructors() {
    let class = "class Box<T> { Box(T item) {} private Box() {} }";
    check(
        &format!("class A {{ Object o = new Box<String>($0); }} {class}"),
        expect!["> Box(«String item»)"],
    );
    check(&format!("class A {{ Object o = new Box<>($0 }} {class}"), expect!["> Box(«T item»)"]);
    check(
        &format!("class A extends Box<Long> {{ A() {{ super($0); }} }} {class}"),
        expect!["> Box(«Long item»)"],
    );
    check(
        "record R(int x, int y) { R() { this(1, $0); } }",
        expect![[r#"
        R()
        > R(int x, «int y»)"#]],
    );
    check("enum E { A($0); E(int weight) {} }", expect!["> E(«int weight»)"]);
}

#[test]
fn documentation_is_inherited() {
    check(
        "
        interface I { /** Moves.\n @param dx to the <b>right</b> */ void move(int dx); }
        class A implements I { public void move(int x) { move($0 } }
        ",
        expect!["> void move(«int x») // Moves. // to the **right**"],
    );
}
