//! Whether a name matches what has been typed.

/// How a name matches, from the best.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Match {
    Prefix,
    /// A prefix but for its case: `str` for `String`.
    PrefixInOtherCase,
    /// The starts of its words, from the first: `AIOOBE`, `gSN` or `getsim` for `getSimpleName`.
    Humps,
    /// The starts of later words: `name` for `getSimpleName`.
    LaterWords,
}

/// One or two letters start some word in too many names.
const SHORTEST_LATER_MATCH: usize = 3;

/// Whether a name that does not match may do so once more is typed.
pub(super) fn can_widen(typed: &str) -> bool {
    (1..SHORTEST_LATER_MATCH).contains(&typed.len())
}

pub(super) fn compare(typed: &str, name: &str) -> Option<Match> {
    compare_from_start(typed, name).or_else(|| {
        let (typed, name) = (typed.as_bytes(), name.as_bytes());
        let can_start = |index| starts_word(name, index);
        (typed.len() >= SHORTEST_LATER_MATCH && follows_words(typed, name, can_start))
            .then_some(Match::LaterWords)
    })
}

/// The same without [`Match::LaterWords`], so that the first letter rules out most names.
pub(super) fn compare_from_start(typed: &str, name: &str) -> Option<Match> {
    let (typed, name) = (typed.as_bytes(), name.as_bytes());
    match name.get(..typed.len())? {
        [first, ..] if !first.eq_ignore_ascii_case(&typed[0]) => None,
        start if start == typed => Some(Match::Prefix),
        start if start.eq_ignore_ascii_case(typed) => Some(Match::PrefixInOtherCase),
        _ => follows_words(typed, name, |start| start == 0).then_some(Match::Humps),
    }
}

/// Whether `typed` is made of the starts of words in `name`, the first at a place that `can_start`.
fn follows_words(typed: &[u8], name: &[u8], can_start: impl Fn(usize) -> bool) -> bool {
    // Bit `n` is set if `n + 1` typed letters can be matched: up to the last letter of the name
    // that was read for `running`, and anywhere before for `reached`.
    let (mut running, mut reached) = (0_u64, 0_u64);
    if typed.len() > 64 || !name.iter().any(|it| it.eq_ignore_ascii_case(&typed[0])) {
        return false;
    }
    for (index, letter) in name.iter().enumerate() {
        let before = if starts_word(name, index) { reached } else { running };
        let possible = before << 1 | u64::from(can_start(index));
        let is_next =
            |&it: &usize| possible >> it & 1 == 1 && typed[it].eq_ignore_ascii_case(letter);
        let length = (u64::BITS - possible.leading_zeros()) as usize;
        running = (0..length.min(typed.len())).filter(is_next).fold(0, |set, it| set | 1 << it);
        reached |= running;
    }
    reached >> (typed.len() - 1) == 1
}

/// A word starts after `_`, and at a capital, unless the whole name is in capitals.
fn starts_word(name: &[u8], index: usize) -> bool {
    let is_hump = || name[index].is_ascii_uppercase() && name.iter().any(u8::is_ascii_lowercase);
    index == 0 || name[index - 1] == b'_' || is_hump()
}

/// How many of the words of `wanted` are in `name`, from 0 to 1.
pub(super) fn share_of_words(wanted: &str, name: &str) -> f32 {
    let (mut shared, mut all) = (0_u16, 0_u16);
    for word in words(wanted).take(16) {
        shared += u16::from(words(name).any(|it| it.eq_ignore_ascii_case(word)));
        all += 1;
    }
    f32::from(shared) / f32::from(all.max(1))
}

fn words(name: &str) -> impl Iterator<Item = &[u8]> {
    let continues = |a: &u8, b: &u8| a.is_ascii_uppercase() || !b.is_ascii_uppercase();
    name.as_bytes().split(|&it| it == b'_').flat_map(move |part| part.chunk_by(continues))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_matches_by_its_start_or_by_the_starts_of_its_words() {
        let typed =
            ["", "getS", "gets", "gSN", "getname", "simname", "etS", "na", "getSimpleNames"];
        let (prefix, humps) = (Some(Match::Prefix), Some(Match::Humps));
        let (other_case, later) = (Some(Match::PrefixInOtherCase), Some(Match::LaterWords));
        assert_eq!(
            typed.map(|it| compare(it, "getSimpleName")),
            [prefix, prefix, other_case, humps, humps, later, None, None, None]
        );
        assert_eq!(compare("MV", "MAX_VALUE"), humps);
        assert_eq!(compare("MX", "MAX_VALUE"), None);
        assert_eq!(compare("IOE", "IOException"), prefix);
        assert_eq!(compare("URLC", "URLStreamClient"), humps);
    }
}
