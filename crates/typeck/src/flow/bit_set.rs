//! Sets of variables, by number.

use smallvec::SmallVec;

/// All sets of one analysis have the same capacity.
#[derive(Debug, PartialEq)]
pub(super) struct BitSet(SmallVec<[u64; 2]>);

impl Clone for BitSet {
    #[inline]
    fn clone(&self) -> BitSet {
        BitSet(SmallVec::from_slice(&self.0))
    }
}

impl BitSet {
    pub(super) fn empty(capacity: usize) -> BitSet {
        BitSet(SmallVec::from_elem(0, capacity.div_ceil(64)))
    }

    pub(super) fn full(capacity: usize) -> BitSet {
        BitSet(SmallVec::from_elem(u64::MAX, capacity.div_ceil(64)))
    }

    #[inline]
    pub(super) fn contains(&self, index: usize) -> bool {
        self.0[index / 64] >> (index % 64) & 1 == 1
    }

    #[inline]
    pub(super) fn set(&mut self, index: usize, is_member: bool) {
        let word = &mut self.0[index / 64];
        *word = *word & !(1 << (index % 64)) | u64::from(is_member) << (index % 64);
    }

    #[inline]
    pub(super) fn intersect(&mut self, other: &BitSet) {
        self.0.iter_mut().zip(&other.0).for_each(|(own, other)| *own &= other);
    }

    pub(super) fn unite(&mut self, other: &BitSet) {
        self.0.iter_mut().zip(&other.0).for_each(|(own, other)| *own |= other);
    }

    pub(super) fn subtract(&mut self, other: &BitSet) {
        self.0.iter_mut().zip(&other.0).for_each(|(own, other)| *own &= !other);
    }
}
