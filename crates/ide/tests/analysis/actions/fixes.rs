//! The fixes of errors and warnings.

use expect_test::expect;
use nova_java_ide::{ActionKind, FileRange, TextRange};

use super::{Place, check, check_bodies, check_refused};
use crate::fixture::Fixture;

#[test]
fn the_classes_that_fit_a_name_can_be_imported() {
    let imports = |code: &str| {
        let actions = Place::new(&format!("class A {{ {code} }}")).actions().into_iter();
        let imports = actions.filter(|it| it.title.starts_with("Import"));
        imports.map(|it| (it.title, it.is_certain)).collect::<Vec<_>>()
    };
    let import = |path: &str, is_certain| (format!("Import `{path}`"), is_certain);
    assert_eq!(
        imports("List a;"),
        [import("java.awt.List", false), import("java.util.List", false)]
    );
    assert_eq!(imports("List<A> a;"), [import("java.util.List", true)]);
    assert_eq!(imports("Object a = List.of();"), [import("java.util.List", true)]);
    assert_eq!(imports("@List int a;"), []);
    check(
        "Import",
        "package a;\n\nclass A { $0B b; }//---package b; public class B {}",
        expect![[r#"
            package a;

            import b.B;

            class A { B b; }"#]],
    );
}

#[test]
fn with_an_incomplete_class_path_an_import_is_offered_without_an_error() {
    let fixture = Fixture::new("class A { $0BitSet a; }");
    let at = FileRange { file: fixture.file(), range: TextRange::empty(fixture.cursor.offset) };
    let [action] = fixture.analysis().actions(at, ActionKind::ALL).unwrap().try_into().unwrap();
    assert_eq!((&*action.title, action.is_certain), ("Import `java.util.BitSet`", false));
    assert_eq!(action.diagnostic, None);
}

#[test]
fn a_name_is_corrected_to_one_that_fits() {
    check_bodies(
        "Change",
        &[
            ("$0cuont = 1;", "count = 1;"),
            ("$0text.lenght();", "text.length();"),
            ("$0Strnig a;", "String a;"),
            ("$0any(Integer.MAX_VALEU);", "any(Integer.MAX_VALUE);"),
            ("$0Map.Entyr<A, A> a;", "Map.Entry<A, A> a;"),
            (
                "$0switch (Thread.State.NEW) { case BLOKCED: }",
                "switch (Thread.State.NEW) { case BLOCKED: }",
            ),
            ("$0int n = text.length;", "int n = text.length();"),
            ("$0String a = text.length;", ""),
            ("$0text.length = 1;", ""),
            ("$0String a = cuont;", ""),
            ("$0text.lenght(1);", ""),
            ("$0String.lenght();", ""),
            ("$0int total = totla;", ""),
        ],
    );
}

#[test]
fn missing_methods_get_the_type_arguments_of_their_class() {
    check("Implement", "
        class $0A<T> extends B<T> implements Comparable<A<T>> {
          int size;
        }
        //---
        import java.util.*;
        abstract class B<E> {
            protected abstract <T extends Number & Runnable> Map<T, E> index(T key, E... values) throws java.io.IOException;
        }
        ", expect![[r#"
            import java.io.IOException;
            import java.util.Map;

            class A<T> extends B<T> implements Comparable<A<T>> {
              int size;

              @Override
              protected <T2 extends Number & Runnable> Map<T2, T> index(T2 key, T... values) throws IOException {
                throw new UnsupportedOperationException();
              }

              @Override
              public int compareTo(A<T> a) {
                throw new UnsupportedOperationException();
              }
            }
        "#]]);
}

#[test]
fn one_method_implements_all_that_are_alike() {
    check(
        "Implement",
        "
        interface B { Object get() throws Exception; }
        interface C { String get(); }
        interface D extends B, C {}
        class A {
            D d = $0new D() {};
        }
        ",
        expect![[r#"
            interface B { Object get() throws Exception; }
            interface C { String get(); }
            interface D extends B, C {}
            class A {
                D d = new D() {
                    @Override
                    public String get() {
                        throw new UnsupportedOperationException();
                    }
                };
            }
        "#]],
    );
    check_refused(
        "Implement",
        &[
            "class $0A { abstract void f(); }",
            "class $0A extends b.B {}//---package b; public abstract class B { abstract void f(); }",
        ],
    );
}

#[test]
fn missing_cases_are_written_with_their_imports() {
    check(
        "Add",
        "
        class A {
            int f(b.Shape<String> shape) {
                return $0switch (shape) {
                    case b.Shape.Pair(b.Box<String> box, int size) -> 1;
                    case b.Shape.Dot.SMALL -> 2;
                };
            }
        }
        //---
        package b;
        public sealed interface Shape<T> permits Shape.Pair, Shape.Dot, Box {
            record Pair(Shape<String> first, int size) implements Shape<String> {}
            enum Dot implements Shape<String> { SMALL, BIG }
        }
        //---
        package b;
        public final class Box<T> implements Shape<T> {}
        ",
        expect![[r#"
            import b.Box;
            import b.Shape;

            class A {
                int f(b.Shape<String> shape) {
                    return switch (shape) {
                        case b.Shape.Pair(b.Box<String> box, int size) -> 1;
                        case b.Shape.Dot.SMALL -> 2;
                        case Shape.Pair(Shape.Pair pair, int value) -> throw new UnsupportedOperationException();
                        case Shape.Pair(Shape.Dot dot, int value) -> throw new UnsupportedOperationException();
                        case Shape.Dot.BIG -> throw new UnsupportedOperationException();
                        case Box<String> box2 -> throw new UnsupportedOperationException();
                    };
                }
            }
        "#]],
    );
}

#[test]
fn no_code_falls_into_a_new_case() {
    let states = "enum E { X, Y }";
    check_bodies(
        "Add",
        &[
            (
                &format!("{states} $0switch (E.X) {{ case X: f(); }}"),
                &format!("{states} switch (E.X) {{ case X: f(); break; case Y: break; }}"),
            ),
            (
                &format!("{states} $0switch (E.X) {{ case X -> f(); }}"),
                &format!("{states} switch (E.X) {{ case X -> f(); case Y -> {{}} }}"),
            ),
            (&format!("{states} $0switch (E.X) {{ case X: default: }}"), ""),
            (
                "$0switch (some) { case Set<?> a: return; }",
                "switch (some) { case Set<?> a: return; default: throw new UnsupportedOperationException(); }",
            ),
        ],
    );
    let old = Place::new("enum E { X; { $0switch (this) {} } }").at_release(8);
    assert!(old.apply("Add").unwrap().contains("case X:"));
}

#[test]
fn a_throws_clause_gets_all_that_is_missing() {
    check(
        "Add `throws",
        "
        class A {
            void f(java.io.Reader in) throws InterruptedException {
                $0new java.io.FileReader(\"a\");
                wait(in.read());
            }
        }
        ",
        expect![[r#"
            import java.io.IOException;

            class A {
                void f(java.io.Reader in) throws InterruptedException, IOException {
                    new java.io.FileReader("a");
                    wait(in.read());
                }
            }
        "#]],
    );
    check_refused(
        "Add `throws",
        &[
            "class A implements Runnable { public void run() { wait(); } }",
            "class A { void f() { Runnable a = () -> { wait(); }; } }",
            "record A(int a) { public int a() { wait(); return a; } }",
        ],
    );
}

#[test]
fn a_try_surrounds_the_statement_and_leaves_its_variable_in_scope() {
    let catch = "catch (InterruptedException e) { throw new RuntimeException(e); }";
    check_bodies(
        "Surround",
        &[
            ("$0wait();", &format!("try {{ wait(); }} {catch}")),
            (
                "$0var a = new ProcessBuilder().inheritIO(); Process b = null; var c = b.waitFor(); any(c);",
                &format!(
                    "var a = new ProcessBuilder().inheritIO(); Process b = null; int c; try {{ c = b.waitFor(); }} {catch} any(c);"
                ),
            ),
            (
                "$0Runnable a = () -> wait();",
                &format!("Runnable a = () -> {{ try {{ wait(); }} {catch} }};"),
            ),
            ("$0if (!(new FileReader(text) instanceof Reader in)) return; any(in);", ""),
        ],
    );
}

#[test]
fn a_new_catch_takes_nothing_from_other_handlers() {
    check(
        "Surround",
        "
        class A {
            void f(AutoCloseable a) throws java.io.IOException {
                $0a.close();
            }
        }
        ",
        expect![[r#"
            import java.io.IOException;

            class A {
                void f(AutoCloseable a) throws java.io.IOException {
                    try {
                        a.close();
                    } catch (IOException | RuntimeException e) {
                        throw e;
                    } catch (Exception e) {
                        throw new RuntimeException(e);
                    }
                }
            }
        "#]],
    );
}

#[test]
fn a_method_is_created_from_its_call() {
    check(
        "Create",
        "
        class A<T> {
            static <N extends Number> void f(java.util.List<N> numbers) {
                N first = $0pick(numbers, numbers.size(), null);
            }

            int last;
        }
        ",
        expect![[r#"
            import java.util.List;

            class A<T> {
                static <N extends Number> void f(java.util.List<N> numbers) {
                    N first = pick(numbers, numbers.size(), null);
                }

                private static <N extends Number> N pick(List<N> numbers, int size, Object object) {
                    throw new UnsupportedOperationException();
                }

                int last;
            }
        "#]],
    );
    check(
        "Create",
        "package a; class A { { if (b.B.$0knows(new java.io.File(\"a\"))) {} } }//---package b;\n\npublic class B {\n}\n",
        expect![[r#"
            package b;

            import java.io.File;

            public class B {
                public static boolean knows(File file) {
                    throw new UnsupportedOperationException();
                }
            }
        "#]],
    );
    check_bodies(
        "Create",
        &[("$0text.missing();", ""), ("$0missing().trim();", ""), ("$0missing(() -> {});", "")],
    );
}

#[test]
fn a_local_is_created_where_all_uses_see_it() {
    check_bodies(
        "Create",
        &[
            ("$0total = list.size(); any(total);", "int total = list.size(); any(total);"),
            (
                "$0f(); if (p > 0) { total = 1L; } any(total);",
                "f(); long total = 0; if (p > 0) { total = 1L; } any(total);",
            ),
            ("$0take(total, 1);", "int total = 0; take(total, 1);"),
            ("$0total.trim();", ""),
            ("$0total = 1; int total;", ""),
        ],
    );
}

#[test]
fn an_unused_local_goes_and_what_its_values_do_stays() {
    check_bodies(
        "Remove",
        &[
            ("$0int a = p + 1; f(); a = 2; a = g();", "f(); g();"),
            ("$0int a = (f());", "f();"),
            ("$0int a = 1, b = f(); any(b);", "int b = f(); any(b);"),
            ("$0int a = f() + 1;", ""),
            ("$0int a = boxed;", ""),
            ("$0String a = boxed + 1 + text;", ""),
            ("$0int a = array[0];", ""),
            ("$0String a = \"\" + list;", ""),
            ("$0int a; take(a = 1, 2);", ""),
        ],
    );
}

#[test]
fn unused_imports_and_private_members_go() {
    check(
        "Remove",
        "import java.util.List;\n\nclass A {}\n",
        expect![[r#"
        class A {}
    "#]],
    );
    check(
        "Remove",
        "class A {\n    /** Gone. */\n    private void $0f() {}\n\n    int a;\n}\n",
        expect![[r#"
            class A {
                int a;
            }
        "#]],
    );
    check("Remove", "class A { private int $0size = 1; }", expect!["class A { }"]);
    check_refused(
        "Remove",
        &[
            "class A { private Object $0thread = new Thread(); }",
            "class A implements java.io.Serializable { private int $0size; }",
            "sealed class A { private static final class $0Only extends A {} }",
        ],
    );
}
