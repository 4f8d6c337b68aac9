//! Maven's order of versions, and ranges of them.

use std::cmp::Ordering;
use std::ops::{Bound, RangeBounds};

/// A version as runs of numbers and runs of words in turn: `1.2-rc-3` is `1 2`, `rc` and `3`.
#[derive(Clone, Debug)]
pub(super) struct Version(Vec<Run>);

#[derive(Clone, Debug, Default)]
struct Run {
    numbers: Vec<u128>,
    words: Vec<Word>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Word {
    Alpha,
    Beta,
    Milestone,
    Candidate,
    Snapshot,
    #[default]
    Release,
    ServicePack,
    Other(String),
}

impl Version {
    pub(super) fn new(text: &str) -> Version {
        let mut runs = vec![Run::default()];
        for part in text.to_lowercase().split(['.', '-', '_']) {
            let characters: Vec<char> = if part.is_empty() { "0" } else { part }.chars().collect();
            let mut tokens =
                characters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).peekable();
            while let Some(token) = tokens.next() {
                let is_number = token[0].is_ascii_digit();
                let token = String::from_iter(token);
                if is_number && runs.last().is_some_and(|run| !run.words.is_empty()) {
                    runs.push(Run::default());
                }
                let run = runs.last_mut().expect("there is a first run");
                if is_number {
                    run.numbers.push(token.parse().unwrap_or(u128::MAX));
                } else {
                    run.words.push(Word::new(token, tokens.peek().is_some()));
                }
            }
        }
        Version(runs)
    }
}

impl Word {
    fn new(word: String, is_before_digit: bool) -> Word {
        match (&*word, is_before_digit) {
            ("alpha", _) | ("a", true) => Word::Alpha,
            ("beta", _) | ("b", true) => Word::Beta,
            ("milestone", _) | ("m", true) => Word::Milestone,
            ("rc" | "cr", _) => Word::Candidate,
            ("snapshot", _) => Word::Snapshot,
            ("ga" | "final" | "release", _) => Word::Release,
            ("sp", _) => Word::ServicePack,
            _ => Word::Other(word),
        }
    }
}

/// Compares two lists as if both went on for ever with the default item.
fn compare_padded<T: Default>(a: &[T], b: &[T], compare: fn(&T, &T) -> Ordering) -> Ordering {
    let padding = T::default();
    (0..a.len().max(b.len()))
        .map(|index| compare(a.get(index).unwrap_or(&padding), b.get(index).unwrap_or(&padding)))
        .find(|order| order.is_ne())
        .unwrap_or(Ordering::Equal)
}

impl Ord for Version {
    fn cmp(&self, other: &Version) -> Ordering {
        compare_padded(&self.0, &other.0, |a, b| {
            compare_padded(&a.numbers, &b.numbers, Ord::cmp)
                .then_with(|| compare_padded(&a.words, &b.words, Ord::cmp))
        })
    }
}

impl PartialOrd for Version {
    fn partial_cmp(&self, other: &Version) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Version {
    fn eq(&self, other: &Version) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Version {}

/// One or more intervals, such as `[1.0,2.0),[3]`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Range(Vec<(Bound<Version>, Bound<Version>)>);

impl Range {
    pub(super) fn is_meant_by(text: &str) -> bool {
        text.starts_with(['[', '('])
    }

    pub(super) fn parse(text: &str) -> Option<Range> {
        let bound = |text: &str, is_included: bool| match text.trim() {
            "" => Bound::Unbounded,
            text if is_included => Bound::Included(Version::new(text)),
            text => Bound::Excluded(Version::new(text)),
        };
        let intervals = text.trim().split_inclusive([']', ')']).map(|interval| {
            let interval = interval.trim_start_matches([',', ' ']);
            let inside = interval.strip_prefix(['[', '('])?.strip_suffix([']', ')'])?;
            let (low, high) = inside.split_once(',').unwrap_or((inside, inside));
            Some((bound(low, interval.starts_with('[')), bound(high, interval.ends_with(']'))))
        });
        intervals.collect::<Option<_>>().map(Range)
    }

    pub(super) fn contains(&self, version: &str) -> bool {
        let version = Version::new(version);
        self.0.iter().any(|interval| interval.contains(&version))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn versions_are_in_mavens_order() {
        let ascending = "1-alpha 1-a2=1.0-ALPHA-2 1-alpha-10 1-b1 1-M1 1-rc1=1.CR1 1-SNAPSHOT \
            1=1.0.0=1.Final=1-ga 1-sp1 1-android 1-jre 1.0.1=1-0-1 1.2 1.10 20240101123456789012";
        let ranked = ascending.split(' ').enumerate();
        let ranked: Vec<_> =
            ranked.flat_map(|(rank, equal)| equal.split('=').map(move |it| (rank, it))).collect();
        for (a_rank, a) in &ranked {
            for (b_rank, b) in &ranked {
                assert_eq!(
                    Version::new(a).cmp(&Version::new(b)),
                    a_rank.cmp(b_rank),
                    "{a} and {b}"
                );
            }
        }
    }

    #[test]
    fn ranges_hold_what_their_brackets_say() {
        let inside = |range| {
            let range = Range::parse(range).unwrap();
            ["1", "1.5", "2-rc1", "2.0", "3"]
                .into_iter()
                .filter(|it| range.contains(it))
                .collect::<Vec<_>>()
        };
        assert_eq!(inside("[1.0,2)"), ["1", "1.5", "2-rc1"]);
        assert_eq!(inside("(1, 2]"), ["1.5", "2-rc1", "2.0"]);
        assert_eq!(inside("(,1],[3,)"), ["1", "3"]);
        assert_eq!(inside("[2]"), ["2.0"]);
        assert_eq!([Range::parse("[1,2"), Range::parse("[1,2]x")], [None, None]);
    }
}
