use expect_test::{Expect, expect};
use nova_java_ide::{Highlight, HighlightKind, TextRange, TextSize};

use crate::fixture::Fixture;

fn check(source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let highlights = fixture.analysis().highlights(fixture.file()).unwrap();
    let line =
        |it: &Highlight| format!("{:?} {}\n", fixture.text(fixture.file(), it.range), label(it));
    expected.assert_eq(&highlights.iter().map(line).collect::<String>());
}

fn label(highlight: &Highlight) -> String {
    let mut label = match highlight.kind {
        HighlightKind::Symbol(kind) => kind.as_str().to_owned(),
        kind => format!("{kind:?}"),
    };
    let flags = [
        (highlight.is_declaration, ", declaration"),
        (highlight.is_static, ", static"),
        (highlight.is_final, ", final"),
        (highlight.is_deprecated, ", deprecated"),
    ];
    label.extend(flags.iter().filter(|(is_set, _)| *is_set).map(|&(_, flag)| flag));
    label
}

#[test]
fn names_by_what_they_are() {
    check(
        "enum E { X; @Deprecated static int n; <T> T f(T t) { l: g(X, n, t.a.b); } }",
        expect![[r#"
            "enum" Keyword
            "E" enum, declaration
            "X" enum constant, declaration, static, final
            "@" Annotation
            "Deprecated" Annotation
            "static" Modifier
            "int" Keyword
            "n" field, declaration, static, deprecated
            "T" type parameter, declaration
            "T" type parameter
            "f" method, declaration
            "T" type parameter
            "t" parameter, declaration
            "l" label, declaration
            "g" method
            "X" enum constant, static, final
            "n" field, static, deprecated
            "t" parameter
            "b" field
        "#]],
    );
}

#[test]
fn contextual_keywords_only_where_they_are_keywords() {
    check(
        "sealed interface I permits J { default void record(int sealed) { var var = 1 > 2; } }",
        expect![[r#"
            "sealed" Modifier
            "interface" Keyword
            "I" interface, declaration
            "permits" Keyword
            "J" Type
            "default" Modifier
            "void" Keyword
            "record" method, declaration
            "int" Keyword
            "sealed" parameter, declaration
            "var" Keyword
            "var" local variable, declaration
            "=" Operator
            "1" Number
            ">" Operator
            "2" Number
        "#]],
    );
}

#[test]
fn escapes() {
    check(
        r#"String s = "a\n\u0041b" + '\0'; // done"#,
        expect![[r#"
        "String" class
        "s" field, declaration
        "=" Operator
        "\"a" String
        "\\n" Escape
        "\\u0041" Escape
        "b\"" String
        "+" Operator
        "'" String
        "\\0" Escape
        "'" String
        "// done" Comment
    "#]],
    );
}

#[test]
fn javadoc_tags() {
    check(
        "
        /** See {@code @x}.
         * @param a it */ void f(int a) {}
        ",
        expect![[r#"
            "/** See {" DocComment
            "@code" DocTag
            " @x}.\n * " DocComment
            "@param" DocTag
            " " DocComment
            "a" parameter
            " it */" DocComment
            "void" Keyword
            "f" method, declaration
            "int" Keyword
            "a" parameter, declaration
        "#]],
    );
}

#[test]
fn modules_and_packages() {
    check(
        "module a.b { exports c to d; }",
        expect![[r#"
        "module" Keyword
        "a" module
        "b" module
        "exports" Keyword
        "c" package
        "to" Keyword
        "d" module
    "#]],
    );
}

#[test]
fn broken_code() {
    check(
        r#"
        void f(int a) { a = "open\t
        }
        "#,
        expect![[r#"
            "void" Keyword
            "f" method, declaration
            "int" Keyword
            "a" parameter, declaration
            "a" parameter
            "=" Operator
            "\"open" String
            "\\t" Escape
        "#]],
    );
}

#[test]
fn a_range_gives_the_highlights_that_overlap_it() {
    let source = r#"/** {@code a} */ class A { String s = "x\ny"; int f(int a) { return a; } }"#;
    let fixture = Fixture::new(source);
    let (analysis, file) = (fixture.analysis(), fixture.file());
    let all = analysis.highlights(file).unwrap();
    for start in 0..source.len() as u32 - 7 {
        let range = TextRange::at(start.into(), TextSize::new(7));
        let overlaps = |it: &&Highlight| it.range.intersect(range).is_some_and(|it| !it.is_empty());
        let expected: Vec<_> = all.iter().filter(overlaps).copied().collect();
        assert_eq!(analysis.highlights_in(file, range).unwrap(), expected);
    }
}
