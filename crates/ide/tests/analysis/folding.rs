use expect_test::{Expect, expect};

use crate::fixture::Fixture;

fn check(source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let folds = fixture.analysis().folding_ranges(fixture.file()).unwrap();
    let ranges = folds.iter().map(|fold| (fold.range, format!("{:?}", fold.kind)));
    expected.assert_eq(&fixture.mark(fixture.file(), ranges));
}

#[test]
fn imports_comments_and_bodies() {
    check(
        "
        /* A
           licence. */
        import a.A;
        import b.B;
        /// Two
        /// lines.
        class A {
            // one
            // two

            // alone
            int x; // after code
            int y; // after code
            void oneLine() { }
        }
        ",
        expect![[r#"
            «Comment /* A
               licence. */»
            «Imports import a.A;
            import b.B;»
            «Comment /// Two
            /// lines.»
            class A «Body {
                «Comment // one
                // two»

                // alone
                int x; // after code
                int y; // after code
                void oneLine() { }
            }»
        "#]],
    );
}

#[test]
fn lists_cases_and_text_blocks() {
    check(
        r#"
        int[] a = {
            1 };
        void f(int x,
               int y) {
            switch (x) {
                case 1:
                    g("""
                      text""");
                case 2: {
                }
                default: break;
            }
        }
        "#,
        expect![[r#"
            int[] a = «List {
                1 }»;
            void f«List (int x,
                   int y)» «Body {
                switch (x) «Body {
                    «SwitchCase case 1:
                        g(«TextBlock """
                          text"""»);»
                    case 2: «Body {
                    }»
                    default: break;
                }»
            }»
        "#]],
    );
}

#[test]
fn regions_nest_and_strays_are_ignored() {
    check(
        r#"
        //endregion
        //region Outer
        // <editor-fold desc="Inner">
        class A {}
        // </editor-fold>
        // regional news
        //endregion
        //region never ended
        "#,
        expect![[r#"
            //endregion
            «Region //region Outer
            «Region // <editor-fold desc="Inner">
            class A {}
            // </editor-fold>»
            // regional news
            //endregion»
            //region never ended
        "#]],
    );
}

#[test]
fn unclosed_body() {
    check(
        "
        class A {
            void f() {
                g(1,
                  2);
        ",
        expect![[r#"
            class A «Body {
                void f() «Body {
                    g«List (1,
                      2)»;»»
        "#]],
    );
}

#[test]
fn every_kind_of_line_end_counts() {
    for line_end in ["\n", "\r", "\r\n"] {
        let fixture = Fixture::new(&["// a", "// b", "class A {", "}"].join(line_end));
        assert_eq!(fixture.analysis().folding_ranges(fixture.file()).unwrap().len(), 2);
    }
}

#[test]
fn a_list_leaves_its_lines_to_the_fold_inside_it() {
    check(
        "
        @A({
            1 })
        @B(a = {
            1 },
            b = 2)
        int a = f(g(() -> {
        }));
        ",
        expect![[r#"
            @A(«List {
                1 }»)
            @B«List (a = «List {
                1 }»,
                b = 2)»
            int a = f(g(() -> «Body {
            }»));
        "#]],
    );
}
