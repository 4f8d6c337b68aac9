//! Keeps the table of a file's braces current, by lexing only around each change.

use text_size::{TextRange, TextSize};

use super::changes::{Change, Changes};
use super::old_tree::OldParse;
use crate::brace::{Brace, Braces};
use crate::lexer::Lexer;
use crate::offsets::{offset, range, within};

/// The lexer looks no further ahead than this many bytes and one more token.
const LOOKAHEAD: TextSize = TextSize::new(8);

/// Nor further back than this: a byte order mark.
const LOOKBEHIND: TextSize = TextSize::new(4);

/// The braces of `text`, which `changes` made of the old one.
pub(super) fn update(
    old: OldParse<'_>,
    changes: &Changes,
    text: &str,
    bytes_lexed: &mut usize,
) -> Braces {
    let braces = Vec::with_capacity(old.record.braces.all.len() + 2);
    let mut table = Table { old, changes, braces, old_end: 0.into(), new_end: 0.into() };
    let mut keeps_nesting = true;
    for change in &changes.sorted {
        if change.new.end() >= table.new_end {
            table.copy_until(table.first_affected_token(change));
            let mut lexer =
                Lexer::new(text, old.record.level, text.floor_char_boundary(table.new_end.into()));
            let start = lexer.position();
            let (old_start, first_lexed) = (table.old_end, table.braces.len());
            table.lex_past(change, &mut lexer);
            keeps_nesting &= table.nests_as_before(old_start, first_lexed);
            *bytes_lexed += lexer.position() - start;
            if lexer.position() == text.len() {
                return Braces::new(table.braces);
            }
        }
    }
    table.copy_until(offset(old.record.text_len));
    match keeps_nesting {
        true => Braces { all: table.braces, are_balanced: old.record.braces.are_balanced },
        false => Braces::new(table.braces),
    }
}

/// The new table, as far as it is done.
struct Table<'a> {
    old: OldParse<'a>,
    changes: &'a Changes,
    braces: Vec<Brace>,
    /// How far that is, in each text. A token starts there in both.
    old_end: TextSize,
    new_end: TextSize,
}

impl Table<'_> {
    /// The old start of the first token that the change may make the lexer read differently.
    fn first_affected_token(&self, change: &Change) -> TextSize {
        let before =
            |at: TextSize, by| self.old.token_start(at.checked_sub(by).unwrap_or_default());
        before(before(change.old.start(), LOOKAHEAD), TextSize::new(1)).max(self.old_end)
    }

    fn copy_until(&mut self, old_end: TextSize) {
        let (from, to) = (self.old_end, self.new_end);
        let kept =
            within(&self.old.record.braces.all, TextRange::new(from, old_end), |it| it.start());
        self.braces.extend(kept.iter().map(|brace| brace.moved(from, to)));
        (self.old_end, self.new_end) = (old_end, old_end - from + to);
    }

    /// Lexes until a token after the change starts where an old one did, or the text ends.
    fn lex_past(&mut self, change: &Change, lexer: &mut Lexer<'_>) {
        let mut tokens_past_change = 0_u32;
        while lexer.position() < lexer.text().len() {
            let start = lexer.position();
            tokens_past_change += u32::from(offset(start) >= change.new.end() + LOOKBEHIND);
            // Asking the tree is slow, and once the tokens agree they go on agreeing.
            if tokens_past_change.is_power_of_two()
                && let Some(old) = self.old_token_at(offset(start))
            {
                (self.old_end, self.new_end) = (old, offset(start));
                return;
            }
            self.braces.extend(Brace::new(lexer.token(), range(start, lexer.position())));
            lexer.errors.clear();
        }
    }

    /// Whether the braces from `first` on open and close as the old ones from `old_start` on did.
    fn nests_as_before(&self, old_start: TextSize, first: usize) -> bool {
        let range = TextRange::new(old_start, self.old_end.max(old_start));
        let old = within(&self.old.record.braces.all, range, |it| it.start());
        old.iter().map(|it| it.opens()).eq(self.braces[first..].iter().map(|it| it.opens()))
    }

    /// The old offset of a new one, if a token started there after the same few bytes.
    fn old_token_at(&self, new: TextSize) -> Option<TextSize> {
        let unchanged = self.changes.unchanged_from(new - LOOKBEHIND)?;
        let old = unchanged.start() + LOOKBEHIND;
        (unchanged.contains(old) && self.old.token_start(old) == old).then_some(old)
    }
}
