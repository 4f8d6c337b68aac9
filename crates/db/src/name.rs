//! Interned names.

use std::borrow::Borrow;
use std::cell::Cell;
use std::cmp::Ordering;
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::{Mutex, PoisonError};
use std::{fmt, ptr};

use rustc_hash::{FxBuildHasher, FxHashSet};

/// An identifier, or the dotted name of a package or module. Comparing two costs one instruction.
///
/// Each distinct name is stored once, for the life of the process.
#[derive(Clone, Copy)]
pub struct Name(&'static Interned);

struct Interned {
    hash: u64,
    text: &'static str,
}

static EMPTY: Interned = Interned { hash: 0, text: "" };
static CONSTRUCTOR: Interned = Interned { hash: 1, text: "<init>" };

/// All other names, under several locks, so that threads seldom wait.
static NAMES: [Mutex<FxHashSet<ByText>>; 32] =
    [const { Mutex::new(FxHashSet::with_hasher(FxBuildHasher)) }; _];

/// A name that a set finds by its text.
#[derive(PartialEq, Eq)]
struct ByText(Name);

impl Borrow<str> for ByText {
    fn borrow(&self) -> &str {
        self.0.as_str()
    }
}

impl Hash for ByText {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.as_str().hash(state);
    }
}

thread_local! {
    /// Spares most names the lock of the shared table.
    static RECENT: Box<[Cell<Name>]> = vec![Cell::default(); RECENT_NAMES].into();
}

const RECENT_NAMES: usize = 8192;

impl Name {
    /// The name of every constructor.
    pub const CONSTRUCTOR: Name = Name(&CONSTRUCTOR);

    /// The name with this text.
    #[inline]
    pub fn new(text: &str) -> Name {
        let hash = FxBuildHasher.hash_one(text);
        RECENT.with(|recent| {
            let slot = &recent[hash as usize % RECENT_NAMES];
            if slot.get() != text {
                slot.set(Name::intern(text, hash));
            }
            slot.get()
        })
    }

    fn intern(text: &str, hash: u64) -> Name {
        if let Some(name) = [Name::default(), Name::CONSTRUCTOR].into_iter().find(|it| *it == text)
        {
            return name;
        }
        let shard = &NAMES[(hash >> 32) as usize % NAMES.len()];
        let mut names = shard.lock().unwrap_or_else(PoisonError::into_inner);
        names.get(text).map(|it| it.0).unwrap_or_else(|| {
            let name = Name(Box::leak(Box::new(Interned { hash, text: Box::leak(text.into()) })));
            names.insert(ByText(name));
            name
        })
    }

    /// The text.
    #[inline]
    pub fn as_str(self) -> &'static str {
        self.0.text
    }

    /// Whether this stands for no name: that of an anonymous class, `_`, or the unnamed package.
    #[inline]
    pub fn is_empty(self) -> bool {
        self == Name::default()
    }

    /// `self.member`, or `member` alone after the empty name.
    pub fn join(self, member: Name) -> Name {
        if self.is_empty() {
            return member;
        }
        Name::new(&[self.as_str(), ".", member.as_str()].concat())
    }

    /// A hash of the text, which is the same in every run.
    #[inline]
    pub fn stable_hash(self) -> u64 {
        self.0.hash
    }
}

impl Default for Name {
    #[inline]
    fn default() -> Name {
        Name(&EMPTY)
    }
}

impl PartialEq for Name {
    #[inline]
    fn eq(&self, other: &Name) -> bool {
        ptr::eq(self.0, other.0)
    }
}

impl Eq for Name {}

impl PartialEq<&str> for Name {
    #[inline]
    fn eq(&self, text: &&str) -> bool {
        self.as_str() == *text
    }
}

impl Hash for Name {
    /// Not the address, so that maps have the same order in every run.
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl Ord for Name {
    fn cmp(&self, other: &Name) -> Ordering {
        self.as_str().cmp(other.as_str())
    }
}

impl PartialOrd for Name {
    fn partial_cmp(&self, other: &Name) -> Option<Ordering> {
        Some(self.cmp(other))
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
