//! How often each word is written, and after what. Completion ranks by this.
//!
//! Words are counted in the text and not resolved, so a file costs one quick pass.

use std::hash::BuildHasher;

use nova_java_db::{File, Workspace};
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::{Name, header, package};

/// The hash of an identifier, a keyword or a punctuation mark.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Word(u32);

impl Word {
    /// The word with this text.
    pub fn new(text: &str) -> Word {
        Word::hash(text.as_bytes())
    }

    fn hash(value: impl std::hash::Hash) -> Word {
        Word(FxBuildHasher.hash_one(value) as u32)
    }
}

/// What comes before a word, in three degrees of detail.
///
/// | For | `[0]` | `[1]` | `[2]` |
/// |---|---|---|---|
/// | a member | that it is one | the class of the receiver | the receiver's last name |
/// | an argument | that it is no member | the token before | the method and the position |
/// | any other word | the same | the same | the two tokens before |
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Lead(pub [Word; 3]);

impl Lead {
    /// The same for a receiver whose class is known to have this simple name.
    #[must_use]
    pub fn on_class(mut self, class: Word) -> Lead {
        self.0[1] = Word::hash((class, '.'));
        self
    }
}

/// Reads the words of a text, outside its comments and literals.
#[derive(Default)]
pub struct WordScanner {
    /// The last two tokens, the later one first. A `)` counts as the name of the method.
    last: [Word; 2],
    last_kind: Token,
    /// For each open `(`, the word before it and the number of commas since.
    calls: Vec<(Word, u32)>,
    /// For each open `<`, the class before it.
    generics: Vec<Word>,
    /// The class in the last declaration of each name: `List` for `names` after `List<A> names`.
    classes: FxHashMap<Word, Word>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Token {
    /// A capitalized word, or the `>` or `]` that may end such a type.
    Type(Word),
    Dot,
    /// `(` or `,`
    BeforeArgument,
    #[default]
    Other,
}

impl WordScanner {
    /// Goes on with more text, and calls `visit` with the offset of each word in it.
    pub fn scan(&mut self, text: &str, mut visit: impl FnMut(usize, Word, Lead)) {
        let (bytes, mut offset) = (text.as_bytes(), 0);
        let is_in_word = |it: &u8| it.is_ascii_alphanumeric() || matches!(it, b'_' | b'$' | 128..);
        while let rest @ [first, ..] = &bytes[offset..] {
            let past = |start: usize, end: &[u8]| {
                let found = memchr::memmem::find(&rest[start..], end);
                found.map_or(rest.len(), |it| start + it + end.len())
            };
            offset += match rest {
                _ if first.is_ascii_whitespace() => 1,
                [b'/', b'/', ..] => past(2, b"\n"),
                [b'/', b'*', ..] => past(2, b"*/"),
                [b'"', b'"', b'"', ..] => self.mark(b'"', past(3, b"\"\"\"")),
                [b'"' | b'\'', ..] => self.mark(*first, quoted_length(rest)),
                [b':', b':', ..] => self.mark(b'.', 2),
                _ if is_in_word(first) => {
                    let length = rest.iter().position(|it| !is_in_word(it)).unwrap_or(rest.len());
                    let word = Word::hash(&rest[..length]);
                    visit(offset, word, self.lead());
                    self.word(word, first.is_ascii_uppercase());
                    length
                }
                _ => self.mark(*first, 1),
            };
        }
    }

    /// What a word would come after if it were next.
    pub fn lead(&self) -> Lead {
        let [last, before] = self.last;
        let lead = |detail| Lead([Word::hash(self.last_kind == Token::Dot), last, detail]);
        match (self.last_kind, self.calls.last()) {
            (Token::Dot, _) => {
                lead(Word::hash(self.last)).on_class(*self.classes.get(&before).unwrap_or(&before))
            }
            (Token::BeforeArgument, Some(call)) => lead(Word::hash(call)),
            _ => lead(Word::hash(self.last)),
        }
    }

    fn word(&mut self, word: Word, is_capitalized: bool) {
        if let Token::Type(class) = self.last_kind {
            self.classes.insert(word, class);
        }
        self.last_kind = if is_capitalized { Token::Type(word) } else { Token::Other };
        self.last = [word, self.last[0]];
    }

    /// Takes any token but a word, and returns its `length`.
    fn mark(&mut self, mark: u8, length: usize) -> usize {
        let mut word = Word::hash(mark);
        match (mark, self.last_kind) {
            (b'(', _) => self.calls.push((self.last[0], 0)),
            (b')', _) => word = self.calls.pop().map_or(word, |it| it.0),
            (b',', _) => _ = self.calls.last_mut().map(|it| it.1 += 1),
            (b'<', Token::Type(class)) => self.generics.push(class),
            (b';' | b'{', _) => self.generics.clear(),
            _ => {}
        }
        self.last_kind = match mark {
            b'.' => Token::Dot,
            b'(' | b',' => Token::BeforeArgument,
            b'>' => self.generics.pop().map_or(Token::Other, Token::Type),
            b']' => Token::Type(word),
            _ => Token::Other,
        };
        self.last = [word, self.last[0]];
        length
    }
}

/// The length of the string or character literal that `text` starts with. It ends with its line.
fn quoted_length(text: &[u8]) -> usize {
    let mut index = 1;
    while let Some(&byte) = text.get(index) {
        index += if byte == b'\\' { 2 } else { 1 };
        if byte == text[0] || byte == b'\n' {
            break;
        }
    }
    index.min(text.len())
}

/// How much some files use each word.
#[derive(Debug, Default)]
pub struct Usage(FxHashMap<Word, u32>);

impl Usage {
    /// How much a word is used after each of the three parts of a lead. A file adds the square root
    /// of its count, so that a habit of many files outweighs that of one.
    pub fn of(&self, word: Word, lead: Lead) -> [u32; 3] {
        lead.0.map(|it| self.0.get(&Word::hash((it, word))).copied().unwrap_or(0))
    }
}

#[salsa::tracked(no_eq, lru = 256)]
fn usage_in(db: &dyn salsa::Database, file: File) -> Box<[(Word, u32)]> {
    /// A larger file is generated, and says little about what people write.
    const LARGEST_FILE: usize = 512 << 10;
    let text = Some(file.text(db)).filter(|it| it.len() <= LARGEST_FILE).unwrap_or_default();
    let mut counts = FxHashMap::<Word, u32>::default();
    WordScanner::default().scan(text, |_, word, lead| {
        for part in lead.0 {
            *counts.entry(Word::hash((part, word))).or_default() += 1;
        }
    });
    counts.into_iter().map(|(key, count)| (key, count.isqrt())).collect()
}

/// The usage in a sample of the files of a package, and of the rest of the workspace.
///
/// So the cost does not grow with the workspace. `file` itself is left out, and typing in it
/// leaves this as it is.
#[salsa::tracked(no_eq, lru = 4)]
pub fn usage_around(db: &dyn salsa::Database, file: File) -> Usage {
    const OF_PACKAGE: usize = 64;
    const OF_WORKSPACE: usize = 96;
    let sample = |files: Vec<File>, size: usize| {
        let step = files.len().div_ceil(size).max(1);
        files.into_iter().step_by(step)
    };
    let classes = package(db, file.module(db), package_of(db, file)).top_level_classes();
    let mut siblings: Vec<_> = classes.filter_map(|it| it.1.file()).collect();
    siblings.sort_unstable_by_key(|it| it.id(db));
    let all = Workspace::get(db).shards(db).iter().flat_map(|it| it.files(db)).copied().collect();
    let mut files: Vec<_> = sample(siblings, OF_PACKAGE).chain(sample(all, OF_WORKSPACE)).collect();
    files.sort_unstable_by_key(|it| it.id(db));
    files.dedup();

    let mut usage = Usage::default();
    for &(key, count) in files.iter().filter(|&&it| it != file).flat_map(|&it| usage_in(db, it)) {
        *usage.0.entry(key).or_default() += count;
    }
    usage
}

/// A query of its own, so that a new import changes nothing that reads it.
#[salsa::tracked(returns(copy))]
fn package_of(db: &dyn salsa::Database, file: File) -> Name {
    header(db, file).package
}

#[cfg(test)]
mod tests {
    use nova_java_db::Database;
    use nova_java_syntax::TextEdit;

    use super::*;

    fn lead_after(text: &str) -> Lead {
        let mut scanner = WordScanner::default();
        scanner.scan(text, |_, _, _| {});
        scanner.lead()
    }

    #[test]
    fn comments_and_literals_hold_no_words() {
        let mut offsets = Vec::new();
        let text = "a /* b */ \"c\\\" d\" 'e' \"\"\"\n f \"\"\" // g\n h \"\\";
        WordScanner::default().scan(text, |offset, _, _| offsets.push(offset));
        assert_eq!(offsets, [0, text.find('h').unwrap()]);
    }

    #[test]
    fn a_receiver_counts_for_the_class_that_it_is_declared_with() {
        let lead = lead_after("Map<K, List<V>> groups; groups.");
        assert_eq!(lead, lead.on_class(Word::new("Map")));
        assert_ne!(lead, lead.on_class(Word::new("List")));
    }

    #[test]
    fn typing_in_a_file_counts_no_other_again() {
        let mut db = Database::with_query_log();
        let [typed, _] = ["class A { }", "class B { int n = A.size(); }"]
            .map(|text| db.add_file(text.into(), Default::default()).unwrap());
        let count = |db: &Database| {
            let uses =
                usage_around(db, db.input(typed).unwrap()).of(Word::new("size"), lead_after("A."));
            (
                uses,
                db.take_query_log(|_, _| None).iter().filter(|it| it.starts_with("usage")).count(),
            )
        };
        assert_eq!(count(&db), ([1, 1, 1], 2));
        // The first edit lowers the file's durability, and the counts are then added up again.
        db.edit_file(typed, TextEdit::insert(10.into(), " ")).unwrap();
        assert_eq!(count(&db), ([1, 1, 1], 1));
        db.edit_file(typed, TextEdit::insert(10.into(), "int size;")).unwrap();
        assert_eq!(count(&db), ([1, 1, 1], 0));
    }
}
