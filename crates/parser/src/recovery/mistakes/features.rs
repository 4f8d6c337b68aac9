//! A quick test of whether a token may fit an item of a pattern. Nearly all fail it.

use super::pattern::Class;
use crate::SyntaxKind;

/// A set of token texts and classes, as a Bloom filter: it may seem to hold more than it does.
#[derive(Clone, Copy)]
pub(super) struct Features([u64; 4]);

impl Features {
    const ANY: Features = Features([u64::MAX; 4]);

    pub(super) fn of_token(kind: SyntaxKind, text: &str) -> Features {
        let class = Class::of_token(kind).map(Features::of_class);
        class.into_iter().chain([Features::of_text(text)]).collect()
    }

    pub(super) fn of_text(text: &str) -> Features {
        let start = text.bytes().take(8);
        Features::bit(start.fold(0, |hash: u8, byte| hash.wrapping_mul(31).wrapping_add(byte)))
    }

    /// What the first token of a capture can be.
    pub(super) fn of_class(class: Class) -> Features {
        match class {
            Class::Name | Class::Number | Class::String | Class::Primitive => {
                Features::bit(class as u8)
            }
            Class::Group => Features::of_text("("),
            _ => Features::ANY,
        }
    }

    fn bit(index: u8) -> Features {
        let mut words = [0; 4];
        words[usize::from(index / 64)] = 1 << (index % 64);
        Features(words)
    }

    #[inline]
    pub(super) fn intersects(self, other: Features) -> bool {
        self.0.iter().zip(other.0).any(|(a, b)| a & b != 0)
    }
}

impl FromIterator<Features> for Features {
    fn from_iter<I: IntoIterator<Item = Features>>(sets: I) -> Features {
        let union =
            |a: Features, b: Features| Features(std::array::from_fn(|at| a.0[at] | b.0[at]));
        sets.into_iter().fold(Features([0; 4]), union)
    }
}
