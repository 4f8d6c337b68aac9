use expect_test::{Expect, expect};
use nova_java_ide::{FileRange, TextRange, TextSize};

use crate::fixture::Fixture;

/// The hints from the cursor on, or in the whole file.
#[track_caller]
fn check(source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let (analysis, file) = (fixture.analysis(), fixture.file());
    let range =
        TextRange::new(fixture.cursor.offset, TextSize::of(analysis.file_text(file).unwrap()));
    let hints = analysis.inlay_hints(FileRange { file, range }).unwrap();
    expected.assert_eq(
        &fixture
            .mark(file, hints.into_iter().map(|it| (TextRange::empty(it.offset), it.label)))
            .replace(" »", "»"),
    );
}

#[test]
fn variables_whose_type_is_not_plain_to_see() {
    check(
        "
        void main(Map<String, int[]> rows) {
            var count = 1;
            var text = new StringBuilder();
            var keys = new ArrayList<>(rows.keySet());
            for (var row : rows.values()) {}
            rows.forEach((key, _) -> {});
            var unknown = missing();
            var half = rows.get(
        }
        ",
        expect![[r#"
            void f(Map<String, int[]> rows) {
                var count = 1;
                var text = new StringBuilder();
                var keys = new ArrayList<>(rows.keySet());
                for (var row : rows.values()) {}
                rows.forEach((key, _) -> {});
                var unknown = missing();
                var half = rows.get(
            }
        "#]],
    );
}

#[test]
fn parameter_names_that_tell_something() {
    check(
        "
        enum Size { SMALL(1, 2); Size(int width, int height) {} }
        void draw(int width, int height, String... labels) {}
        void show(boolean isModal) {}
        void wait(int seconds) {}
        void f(int minWidth) {
            draw(minWidth, 2, \"a\", \"b\");
            show(true);
            wait(3);
            draw(\"wrong\", 2);
        }
        ",
        expect![[r#"
            enum Size { SMALL(«width»1, «height»2); Size(int width, int height) {} }
            void draw(int width, int height, String... labels) {}
            void show(boolean isModal) {}
            void wait(int seconds) {}
            void f(int minWidth) {
                draw(minWidth, «height»2, «labels...»"a", "b");
                show(«isModal»true);
                wait(3);
                draw("wrong", 2);
            }
        "#]],
    );
}

#[test]
fn chains_show_where_their_type_changes() {
    check(
        "
        Object f(List<String> names) {
            return names.stream()
                .distinct()
                .map(String::length)
                .toList();
        }
        ",
        expect![[r#"
            Object f(List<String> names) {
                return names.stream()«Stream<String>»
                    .distinct()
                    .map(String::length)«Stream<Integer>»
                    .toList();
            }
        "#]],
    );
}

#[test]
fn only_within_the_range() {
    check(
        "void f(String s) { var a = s.length(); $0var b = s.trim(); }",
        expect!["void f(String s) { var a = s.length(); var b«String» = s.trim(); }"],
    );
}
