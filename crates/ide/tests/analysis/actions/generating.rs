//! Constructors, accessors and the methods of `Object`.

use expect_test::expect;

use super::{Place, check, check_refused};

#[test]
fn a_constructor_sets_the_fields_and_keeps_the_default_one() {
    check(
        "Generate a constructor",
        "
        public class $0A<T> {
            static int count;
            final int limit = 1;
            T first, rest[];

            void f() {}
        }
        ",
        expect![[r#"
            public class A<T> {
                static int count;
                final int limit = 1;
                T first, rest[];

                public A() {}

                public A(T first, T[] rest) {
                    this.first = first;
                    this.rest = rest;
                }

                void f() {}
            }
        "#]],
    );
    check(
        "Generate a constructor",
        "class A {\n  final int a;\n  int $0b;\n  int c;\n}\n",
        expect![[r#"
            class A {
              final int a;
              int b;
              int c;

              A(int a, int b) {
                this.a = a;
                this.b = b;
              }
            }
        "#]],
    );
    check_refused(
        "Generate a constructor",
        &[
            "class $0A { String a; A(Integer b) {} }",
            "class $0A extends java.io.File { int a; A() { super(\"\"); } }",
            "class $0A { final int a; { a = 1; } }",
        ],
    );
}

#[test]
fn accessors_are_written_for_the_selected_fields() {
    check(
        "Generate 3 getters",
        "
        class A {
            $0boolean isOpen; final String name = \"\";$1
            int other;
        }
        ",
        expect![[r#"
            class A {
                boolean isOpen; final String name = "";
                int other;

                public boolean isOpen() {
                    return isOpen;
                }

                public void setOpen(boolean isOpen) {
                    this.isOpen = isOpen;
                }

                public String getName() {
                    return name;
                }
            }
        "#]],
    );
}

#[test]
fn an_accessor_never_takes_the_place_of_another_method() {
    check_refused(
        "Generate `get",
        &[
            "class $0A extends Thread { String name; }",
            "class B { int getSize() { return 1; } class $0A { int size; int all = 1; int getAll() { return getSize(); } } }",
            "class $0A { int size; }//---class B extends A { public int getSize() { return 1; } }",
        ],
    );
}

#[test]
fn equals_and_hash_code_compare_each_field_by_its_type() {
    check(
        "Generate `equals`",
        "
        class $0A<T> {
            int other;
            double weight;
            T value;
            int[][] grid;
            transient int cache;
        }
        ",
        expect![[r#"
            import java.util.Arrays;
            import java.util.Objects;

            class A<T> {
                int other;
                double weight;
                T value;
                int[][] grid;
                transient int cache;

                @Override
                public boolean equals(Object object) {
                    if (object == null || getClass() != object.getClass()) {
                        return false;
                    }
                    A<?> other2 = (A<?>) object;
                    return other == other2.other
                            && Double.compare(weight, other2.weight) == 0
                            && Objects.equals(value, other2.value)
                            && Arrays.deepEquals(grid, other2.grid);
                }

                @Override
                public int hashCode() {
                    return Objects.hash(other, weight, value, Arrays.deepHashCode(grid));
                }
            }
        "#]],
    );
    let below = Place::new("class $0A extends java.util.BitSet { int a; }");
    assert!(below.apply("Generate `equals`").unwrap().contains("return super.equals(object)"));
    check_refused(
        "Generate `equals`",
        &[
            "enum $0A { X; int a; }",
            "class $0A { int a; public int hashCode() { return a; } }",
            "abstract class $0A implements java.util.List<A> { int a; }",
        ],
    );
}

#[test]
fn to_string_shows_the_fields() {
    check(
        "Generate `toString`",
        "class $0A {\n    int a;\n    char[] b;\n}\n",
        expect![[r#"
        import java.util.Arrays;

        class A {
            int a;
            char[] b;

            @Override
            public String toString() {
                return "A[a=" + a
                        + ", b=" + Arrays.toString(b) + "]";
            }
        }
    "#]],
    );
    check_refused(
        "Generate `toString`",
        &["class $0A { int a; public String toString() { return \"\"; } }"],
    );
}
