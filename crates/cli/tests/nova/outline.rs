//! `nova outline`.

use expect_test::expect;

use crate::project::Project;

const CART: &str = "\
package shop;
class Cart {
    enum State { OPEN }
    @Deprecated
    <T> int size(T... items) { return 0; }
    {}
}
record Item(int price) {}
";

#[test]
fn text_is_indented_by_nesting() {
    Project::new().run_with_input("outline -", CART).is(expect![[r#"
            1  package shop
            2  class Cart
            3    enum State
            3      OPEN
            5    <T> int size(T... items) (deprecated)
            6    {…}
            8  record Item(int price)
            8    int price
        exit 0
    "#]]);
}

#[test]
fn json_is_nested() {
    let text = "class A { class B { int c; } }\nenum D {}";
    let run = Project::new().run_with_input("outline --format json -", text);
    assert_eq!(run.field("outline")[0][1]["name"], "D");
    run.is(expect![[r#"
        {"path":"-","diagnostics":[],"outline":[{"name":"A","kind":"class","signature":"class A","deprecated":false,"start":0,"end":30,"line":1,"column":7,"children":[{"name":"B","kind":"class","signature":"class B","deprecated":false,"start":10,"end":28,"line":1,"column":17,"children":[{"name":"c","kind":"field","signature":"int c","deprecated":false,"start":20,"end":26,"line":1,"column":25,"children":[]}]}]},{"name":"D","kind":"enum","signature":"enum D","deprecated":false,"start":31,"end":40,"line":2,"column":6,"children":[]}]}
        exit 0
    "#]]);
}

#[test]
fn broken_code_has_an_outline_too() {
    let project = Project::new().with("A.java", "class A { int a }").with("B.java", "");
    project.run("outline A.java B.java").is(expect![[r#"
        A.java:
            1  class A
            1    int a
        B.java:
        stderr: error[missing-token]: expected `;`
        stderr:  --> A.java:1:16
        stderr:   |
        stderr: 1 | class A { int a }
        stderr:   |                ^
        stderr:   |
        stderr:   = help: insert `;`
        stderr: 
        exit 1
    "#]]);
}
