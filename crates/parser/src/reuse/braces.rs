//! Keeps the table of a file's braces current, by lexing only around each change.

use text_size::{TextRange, TextSize};

use super::changes::{Change, Changes};
use super::old_tree::OldParse;
use crate::brace::Brace;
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
) -> Vec<Brace> {
    let braces = Vec::with_capacity(old.record.braces.len() + 2);
    let mut table = Table { old, changes, braces, old_end: 0.into(), new_end: 0.into() };
    for change in &changes.sorted {
        if change.new.end() >= table.new_end {
            table.copy_until(table.first_affected_token(change));
            let mut lexer =
                Lexer::new(text, old.record.level, text.floor_char_boundary(table.new_end.into()));
            let start = lexer.position();
            table.lex_past(change, &mut lexer);
            *bytes_lexed += lexer.position() - start;
            if lexer.position() == text.len() {
                return table.braces;
            }
        }
    }
    table.copy_until(offset(old.record.text_len));
    table.braces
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
        let kept = within(&self.old.record.braces, TextRange::new(from, old_end), |it| it.start());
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

    /// The old offset of a new one, if a token started there after the same few bytes.
    fn old_token_at(&self, new: TextSize) -> Option<TextSize> {
        let unchanged = self.changes.unchanged_from(new - LOOKBEHIND)?;
        let old = unchanged.start() + LOOKBEHIND;
        (unchanged.contains(old) && self.old.token_start(old) == old).then_some(old)
    }
}
