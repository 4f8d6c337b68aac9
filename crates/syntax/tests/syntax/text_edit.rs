//! Edits: applying them, finding them and joining them.

use nova_java_syntax::{EditError, TextEdit, TextRange};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn range(start: u32, end: u32) -> TextRange {
    TextRange::new(start.into(), end.into())
}

#[test]
fn an_edit_that_does_not_fit_says_why() {
    let error = |edit: TextEdit| edit.apply("aé").unwrap_err().to_string();
    assert_eq!(error(TextEdit::delete(range(1, 4))), "offset 4 is past the end of the text");
    assert_eq!(error(TextEdit::insert(2.into(), "x")), "offset 2 is inside a character");
    let overlap = TextEdit::from_replacements([(range(0, 2), ""), (range(1, 3), "")]).unwrap_err();
    assert_eq!(overlap, EditError::Overlap(1.into()));
    assert_eq!(overlap.to_string(), "two replacements overlap at offset 1");
}

#[test]
fn replacements_come_in_any_order() {
    let edit =
        TextEdit::from_replacements([(range(2, 3), "C"), (range(0, 0), "1"), (range(0, 0), "2")])
            .unwrap();
    assert_eq!(edit.apply("abc").unwrap(), "12abC");
}

#[test]
fn equal_texts_need_no_edit() {
    assert!(TextEdit::between("same", "same").is_empty());
    assert!(!TextEdit::between("same", "sane").is_empty());
}

/// Texts that share long stretches, and characters that share their first or last bytes.
fn text() -> impl Strategy<Value = String> {
    let piece = (0..12_usize).prop_map(|it| match it {
        0..6 => ["a", "é", "è", "©", "😀", "😁"][it].to_owned(),
        _ => (0..40).map(|count| format!("{it}é{count} ")).collect(),
    });
    prop::collection::vec(piece, 0..12).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn edits_between_texts_lead_from_one_to_the_next(a in text(), b in text(), c in text()) {
        let (first, second) = (TextEdit::between(&a, &b), TextEdit::between(&b, &c));
        prop_assert_eq!(first.apply(&a).unwrap(), b);
        prop_assert_eq!(first.then(&second).apply(&a).unwrap(), c);
    }
}
