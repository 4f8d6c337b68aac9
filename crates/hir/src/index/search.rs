//! Fuzzy search among the types and members of the workspace.

use std::collections::BinaryHeap;
use std::iter;

use nova_java_db::{Db, Shard, Workspace};

use crate::{ClassId, Member, Modifiers, Name, class_ids};

/// A class, or one of its fields and methods, that a search found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SearchHit {
    /// The class.
    pub class: ClassId,
    /// The member, unless the class itself is meant.
    pub member: Option<Member>,
}

/// The best `limit` types and members whose names hold the characters of `query` in order,
/// whatever their case.
///
/// Whole names come first, then prefixes, initials (`AIOOBE`, `getComp`), substrings and the
/// rest. Among equals, types come before members, and short names before long ones.
pub fn search_symbols(db: &Db, query: &str, limit: usize) -> Vec<SearchHit> {
    let query = Query::new(query.trim());
    let shards: Vec<_> =
        Workspace::get(db).shards(db).iter().map(|&it| shard_symbols(db, it)).collect();
    let mut best = BinaryHeap::<(Rank, usize, usize)>::new();
    for (number, shard) in shards.iter().enumerate() {
        let entries = shard.entries.iter().enumerate();
        for (index, entry) in entries.filter(|(_, it)| it.letters.contains(query.letters)) {
            let is_worth = |quality| {
                let rank = Rank { quality, shape: entry.shape };
                best.len() < limit || best.peek().is_some_and(|(worst, ..)| rank < *worst)
            };
            if !is_worth(query.at_best(entry)) {
                continue;
            }
            let quality = query.compare(shard.hits[index].0.as_str()).filter(|&it| is_worth(it));
            let Some(quality) = quality else { continue };
            best.push((Rank { quality, shape: entry.shape }, number, index));
            if best.len() > limit {
                best.pop();
            }
        }
    }
    best.into_sorted_vec()
        .into_iter()
        .map(|(_, shard, index)| shards[shard].hits[index].1)
        .collect()
}

/// Two lists side by side, so that a search runs through the smaller alone.
#[derive(Default)]
struct ShardSymbols {
    entries: Vec<Entry>,
    hits: Vec<(Name, SearchHit)>,
}

/// What rules out most names without a look at their text, which is elsewhere in memory.
struct Entry {
    letters: Letters,
    initials: Letters,
    first_byte: u8,
    shape: Shape,
}

impl ShardSymbols {
    fn add(&mut self, name: Name, hit: SearchHit) {
        let bytes = name.as_str().as_bytes();
        let Some(first) = bytes.first() else { return };
        let length = bytes.len().try_into().unwrap_or(u8::MAX);
        self.entries.push(Entry {
            letters: Letters::of(bytes.iter().copied()),
            initials: Letters::of(words(bytes).filter(|it| it.starts_word).map(|it| it.byte)),
            first_byte: first.to_ascii_lowercase(),
            shape: Shape { is_member: hit.member.is_some(), length },
        });
        self.hits.push((name, hit));
    }
}

#[salsa::tracked(no_eq)]
fn shard_symbols(db: &dyn salsa::Database, shard: Shard) -> ShardSymbols {
    let mut symbols = ShardSymbols::default();
    for &class in shard.files(db).iter().flat_map(|&file| class_ids(db, file)) {
        let Some(item) = class.lookup(db).map(|it| &it.item) else { continue };
        if !item.modifiers.intersects(Modifiers::COMPACT | Modifiers::IMPLICIT) {
            symbols.add(item.name.name, SearchHit { class, member: None });
        }
        let is_searchable = |member: &Member| match *member {
            Member::Field(index) => {
                !item.fields[index as usize].modifiers.contains(Modifiers::IMPLICIT)
            }
            Member::Method(index) => {
                let method = &item.methods[index as usize];
                !method.is_constructor() && !method.modifiers.contains(Modifiers::IMPLICIT)
            }
            Member::Initializer(_) | Member::Class(_) => false,
        };
        for member in item.members().filter(is_searchable) {
            symbols.add(item.name_of(member), SearchHit { class, member: Some(member) });
        }
    }
    symbols
}

/// The set of ASCII letters in a name.
#[derive(Clone, Copy)]
struct Letters(u32);

impl Letters {
    fn of(bytes: impl IntoIterator<Item = u8>) -> Self {
        let letters = bytes.into_iter().filter(u8::is_ascii_alphabetic);
        Self(letters.fold(0, |set, letter| set | 1 << (letter.to_ascii_lowercase() - b'a')))
    }

    fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }
}

/// Less is better.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    quality: Quality,
    shape: Shape,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Shape {
    is_member: bool,
    length: u8,
}

/// How well a name matches, best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Quality {
    Exact,
    ExactButForCase,
    Prefix,
    Initials,
    Substring,
    Scattered,
}

struct Query<'a> {
    text: &'a str,
    lowercase: String,
    letters: Letters,
}

impl<'a> Query<'a> {
    fn new(text: &'a str) -> Self {
        Self { text, lowercase: text.to_lowercase(), letters: Letters::of(text.bytes()) }
    }

    /// No name with this entry matches better.
    fn at_best(&self, entry: &Entry) -> Quality {
        match self.lowercase.bytes().next() {
            _ if !self.text.is_ascii() => Quality::Exact,
            Some(first) if !entry.initials.contains(Letters::of([first])) => Quality::Substring,
            Some(first) if first != entry.first_byte => Quality::Initials,
            _ if usize::from(entry.shape.length) <= self.text.len() => Quality::Exact,
            _ => Quality::Prefix,
        }
    }

    fn compare(&self, name: &str) -> Option<Quality> {
        let quality = if name.is_ascii() {
            self.compare_bytes(name.as_bytes())
        } else {
            self.compare_bytes(name.to_lowercase().as_bytes())
        };
        quality.map(|quality| if name == self.text { Quality::Exact } else { quality })
    }

    fn compare_bytes(&self, name: &[u8]) -> Option<Quality> {
        let query = self.lowercase.as_bytes();
        let mut rest = name.iter();
        if !query.iter().all(|wanted| rest.any(|byte| byte.to_ascii_lowercase() == *wanted)) {
            return None;
        }
        Some(if name.len() == query.len() {
            Quality::ExactButForCase
        } else if name[..query.len()].eq_ignore_ascii_case(query) {
            Quality::Prefix
        } else if follows_words(name, query) {
            Quality::Initials
        } else if name.windows(query.len()).any(|part| part.eq_ignore_ascii_case(query)) {
            Quality::Substring
        } else {
            Quality::Scattered
        })
    }
}

/// Whether `query` is made of the beginnings of words in `name`.
fn follows_words(name: &[u8], query: &[u8]) -> bool {
    let (mut matched, mut in_run) = (0, false);
    for WordByte { byte, starts_word } in words(name) {
        in_run = (in_run || starts_word) && query.get(matched) == Some(&byte.to_ascii_lowercase());
        matched += usize::from(in_run);
    }
    matched == query.len()
}

struct WordByte {
    byte: u8,
    starts_word: bool,
}

/// A word starts after `_`, and at a capital that follows no other.
fn words(name: &[u8]) -> impl Iterator<Item = WordByte> {
    name.iter().zip(iter::once(&b'_').chain(name)).map(|(&byte, &before)| {
        let is_hump = byte.is_ascii_uppercase() && !before.is_ascii_uppercase();
        WordByte { byte, starts_word: before == b'_' || is_hump }
    })
}
