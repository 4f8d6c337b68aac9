//! Interned names.

use std::cell::RefCell;
use std::fmt;
use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;
use ustr::Ustr;

/// An identifier, or the dotted name of a package or module. Comparing two costs one instruction.
///
/// Each distinct name is stored once, for the life of the process.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Name(Ustr);

const RECENT_NAMES: usize = 4096;

thread_local! {
    /// Spares most names the lock of the shared table.
    static RECENT: RefCell<Box<[Option<Name>]>> = RefCell::new(vec![None; RECENT_NAMES].into());
}

impl Name {
    /// The name with this text.
    pub fn new(text: &str) -> Name {
        let slot = FxBuildHasher.hash_one(text.as_bytes()) as usize % RECENT_NAMES;
        RECENT.with_borrow_mut(|recent| match recent[slot] {
            Some(name) if name.as_str() == text => name,
            _ => *recent[slot].insert(Name(Ustr::from(text))),
        })
    }

    /// The text.
    pub fn as_str(self) -> &'static str {
        self.0.as_str()
    }

    /// Whether this stands for no name: that of an anonymous class, `_`, or the unnamed package.
    pub fn is_empty(self) -> bool {
        self.0.is_empty()
    }

    /// `self.member`, or `member` alone after the empty name.
    pub fn join(self, member: Name) -> Name {
        if self.is_empty() {
            return member;
        }
        Name::new(&[self.as_str(), ".", member.as_str()].concat())
    }

    /// A hash of the text, which is the same in every run.
    pub fn stable_hash(self) -> u64 {
        self.0.precomputed_hash()
    }
}

impl PartialEq<&str> for Name {
    fn eq(&self, text: &&str) -> bool {
        self.as_str() == *text
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}
