//! What the rest of a file says about a name, as evidence of what its author meant.
//!
//! This searches raw text, so it also finds the name in comments, and knows nothing of scopes.

use memchr::memmem;
use text_size::{TextRange, TextSize};

/// How many bytes on either side are searched. A limit keeps the time for garbage linear.
const REACH: usize = 32 << 10;

/// The words that can stand before a name without being its type.
const NOT_TYPES: &[&str] =
    &["return", "new", "throw", "case", "else", "assert", "yield", "instanceof", "class"];

/// The other places where a file has a word.
#[derive(Clone, Copy)]
pub(super) struct Mentions<'a> {
    text: &'a str,
    word: &'a str,
    /// The place in question, which does not count.
    except: TextRange,
}

impl<'a> Mentions<'a> {
    /// The other mentions of the word at `range`.
    pub(super) fn of(text: &'a str, range: TextRange) -> Mentions<'a> {
        Mentions { text, word: &text[range], except: range }
    }

    /// The mentions of any word, around `at`.
    pub(super) fn of_word(text: &'a str, word: &'a str, at: TextSize) -> Mentions<'a> {
        Mentions { text, word, except: TextRange::empty(at) }
    }

    pub(super) fn exist(self) -> bool {
        self.surroundings().next().is_some()
    }

    /// Whether one is a declaration, and none is a call.
    pub(super) fn is_only_variable(self) -> bool {
        self.is_declared() && self.surroundings().all(|(_, after)| !after.starts_with('('))
    }

    /// Whether one of them looks like the declaration of a variable.
    pub(super) fn is_declared(self) -> bool {
        self.surroundings().any(|(before, after)| {
            let word = last_word(before);
            let follows_type =
                before.ends_with([']', '>']) && !before.ends_with(" >") && !before.ends_with("->")
                    || !word.is_empty() && !NOT_TYPES.contains(&word);
            follows_type && after.starts_with(['=', ';', ',', ')', ':', '['])
                || after.starts_with("->")
        })
    }

    /// Whether one of them is declared with this type, also as the `b` of `int a, b;` is.
    pub(super) fn is_declared_as(self, ty: &str) -> bool {
        self.follows(ty)
            || self.surroundings().any(|(before, after)| {
                let statement = before.rsplit([';', '{', '}', '\n', '\r']).next().unwrap_or(before);
                before.ends_with(',')
                    && after.starts_with(['=', ';', ','])
                    && !statement.contains('(')
                    && statement.split(' ').any(|word| word.trim_ascii() == ty)
            })
    }

    /// Whether one of them comes right after `prefix`, such as a type or `class`.
    pub(super) fn follows(self, prefix: &str) -> bool {
        self.surroundings().any(|(before, _)| {
            before.strip_suffix(prefix).is_some_and(|rest| !rest.ends_with(is_word_character))
        })
    }

    /// Whether one of them is an index, as in `a[i]`.
    pub(super) fn stand_in_brackets(self) -> bool {
        self.surroundings().any(|(before, after)| before.ends_with('[') && after.starts_with(']'))
    }

    /// The text before and after each of them, without the blanks next to it.
    fn surroundings(self) -> impl Iterator<Item = (&'a str, &'a str)> {
        let here = usize::from(self.except.start());
        let (from, to) = (here.saturating_sub(REACH), self.text.len().min(here + REACH));
        let starts =
            memmem::find_iter(&self.text.as_bytes()[from..to], self.word).map(move |at| from + at);
        starts.filter_map(move |start| {
            let (before, after) =
                (self.text.get(..start)?, self.text.get(start + self.word.len()..)?);
            let is_whole =
                !before.ends_with(is_word_character) && !after.starts_with(is_word_character);
            let is_other = self.except.is_empty() || start != here;
            (is_whole && is_other)
                .then(|| (before.trim_end_matches(' '), after.trim_start_matches(' ')))
        })
    }
}

fn is_word_character(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '$')
}

fn last_word(text: &str) -> &str {
    &text[text.trim_end_matches(is_word_character).len()..]
}
