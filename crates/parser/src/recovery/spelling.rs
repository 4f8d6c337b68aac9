//! Which keywords a word may be a misspelling of.

use crate::SyntaxKind;

pub(super) fn keywords_like(word: &str) -> impl Iterator<Item = SyntaxKind> {
    let is_like = move |keyword: &str| {
        keyword.len().abs_diff(word.len()) <= 1
            && keyword != word
            && word.len() >= 2
            && is_one_edit_from(word.as_bytes(), keyword.as_bytes())
    };
    let reserved = SyntaxKind::ALL.iter().copied().filter(|kind| kind.is_reserved_keyword());
    reserved.filter(move |kind| kind.text().is_some_and(is_like))
}

/// Whether the words differ, case aside, by at most one letter added, dropped, changed or swapped.
fn is_one_edit_from(word: &[u8], keyword: &[u8]) -> bool {
    let same = word.iter().zip(keyword).take_while(|(a, b)| a.eq_ignore_ascii_case(b)).count();
    let (word_rest, keyword_rest) = (&word[same..], &keyword[same..]);
    let agree_after = |from_word, from_keyword| {
        let rests = word_rest.get(from_word..).zip(keyword_rest.get(from_keyword..));
        rests.is_some_and(|(a, b): (&[u8], &[u8])| a.eq_ignore_ascii_case(b))
    };
    let is_swap = matches!((word_rest, keyword_rest), ([a, b, ..], [c, d, ..]) if a == d && b == c);
    // Any short word is one letter from some short keyword.
    let may_differ = word.len() >= 3 && keyword.len() >= 3;
    agree_after(0, 0)
        || is_swap && agree_after(2, 2)
        || may_differ && (agree_after(1, 1) || agree_after(1, 0) || agree_after(0, 1))
}
