use expect_test::{Expect, expect};
use nova_java_ide::{Change, TextEdit};

use crate::fixture::Fixture;

fn check(source: &str, typed: &str, expected: Expect) {
    let mut fixture = Fixture::new(source);
    let file = fixture.file();
    fixture.analysis().parse(file).unwrap();
    fixture.host.apply(Change::Edit(file, TextEdit::insert(fixture.cursor.offset, typed))).unwrap();
    let ranges = fixture.analysis().changed_ranges(file).unwrap();
    expected.assert_eq(&fixture.mark(file, ranges.into_iter().map(|range| (range, String::new()))));
}

#[test]
fn a_letter_changes_its_name() {
    check("class A { int a$0; int b; }", "x", expect!["class A { int «ax»; int b; }"]);
}

#[test]
fn a_comment_changes_what_it_swallows() {
    check(
        "class A { int a; $0int b; /* c */ int d; }",
        "/*",
        expect!["class A { int a; «/*int b; /* c */» int d; }"],
    );
}

#[test]
fn all_of_a_new_file_has_changed() {
    let fixture = Fixture::new("class A {}");
    let whole = fixture.analysis().parse(fixture.file()).unwrap().syntax().text_range();
    assert_eq!(fixture.analysis().changed_ranges(fixture.file()), Ok(vec![whole]));
}
