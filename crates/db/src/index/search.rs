//! Fuzzy search among the types and members of the workspace.

use std::collections::BinaryHeap;
use std::iter;

use triomphe::Arc;

use crate::input::{File, Shard};
use crate::item_tree::{ItemId, ItemTree, declarations, item_tree};
use crate::{Database, DefinitionKind, FileId, Symbol};

impl Database {
    /// The best `limit` types and members whose names hold the characters of `query` in order,
    /// whatever their case.
    ///
    /// Whole names come first, then prefixes, initials (`AIOOBE`, `getComp`), substrings and the
    /// rest. Among equals, types come before members, and short names before long ones.
    pub fn search_symbols(&self, query: &str, limit: usize) -> Vec<Symbol> {
        let query = Query::new(query.trim());
        let mut best = BinaryHeap::<(Rank, FileId, ItemId)>::new();
        for &shard in &self.table.shards {
            for FileSymbols { file, tree, entries } in shard_symbols(self, shard) {
                for entry in entries.iter().filter(|it| it.letters.contains(query.letters)) {
                    let is_worth = |quality| {
                        let rank = Rank { quality, shape: entry.shape };
                        best.len() < limit || best.peek().is_some_and(|(worst, ..)| rank < *worst)
                    };
                    if !is_worth(query.at_best(entry)) {
                        continue;
                    }
                    let quality = query.compare(&tree[entry.item].name).filter(|&it| is_worth(it));
                    let Some(quality) = quality else { continue };
                    best.push((Rank { quality, shape: entry.shape }, file.id(self), entry.item));
                    if best.len() > limit {
                        best.pop();
                    }
                }
            }
        }
        let found = best.into_sorted_vec().into_iter().filter_map(|(_, file, item)| {
            Some(declarations(self, self.input(file).ok()?).symbol(item))
        });
        found.collect()
    }
}

pub(super) struct FileSymbols {
    file: File,
    tree: Arc<ItemTree>,
    entries: Box<[Entry]>,
}

/// What rules out most names without a look at their text, which is elsewhere in memory.
struct Entry {
    item: ItemId,
    letters: Letters,
    initials: Letters,
    first_byte: u8,
    shape: Shape,
}

impl Entry {
    fn new(tree: &ItemTree, item: ItemId) -> Self {
        let name = &*tree[item].name;
        let shape = Shape {
            is_member: !tree[item].kind.is_class_or_interface(),
            length: name.len().try_into().unwrap_or(u8::MAX),
        };
        let first_byte = name.bytes().next().unwrap_or_default().to_ascii_lowercase();
        let initials = words(name.as_bytes()).filter(|it| it.starts_word).map(|it| it.byte);
        Self {
            item,
            letters: Letters::of(name.bytes()),
            initials: Letters::of(initials),
            first_byte,
            shape,
        }
    }
}

#[salsa::tracked(no_eq)]
pub(super) fn shard_symbols(db: &dyn salsa::Database, shard: Shard) -> Vec<FileSymbols> {
    let of_file = |&file: &File| {
        let tree = item_tree(db, file).clone();
        let searchable = tree.named_items().filter(|&item| {
            !matches!(tree[item].kind, DefinitionKind::TypeParameter | DefinitionKind::Constructor)
        });
        let entries = searchable.map(|item| Entry::new(&tree, item));
        FileSymbols { file, entries: entries.collect(), tree }
    };
    shard.files(db).iter().map(of_file).collect()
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
