//! Keeps the table of a file's braces current, by lexing only around each edit.

use text_size::{TextRange, TextSize};

use super::Reuse;
use crate::lexer::Lexer;
use crate::offsets::{offset, range};
use crate::recovery::Brace;

/// The lexer looks no further ahead than this many bytes and one more token.
const LOOKAHEAD: u32 = 8;

/// Nor further back than this: a byte order mark.
const LOOKBEHIND: u32 = 4;

impl Reuse<'_> {
    pub(crate) fn braces(&self, text: &str, bytes_lexed: &mut usize) -> Vec<Brace> {
        let mut braces = Vec::with_capacity(self.old.braces.len() + 2);
        // The table is done up to here, and this is a token boundary in both texts.
        let (mut old_at, mut new_at) = (TextSize::new(0), TextSize::new(0));
        for damage in &self.damages {
            if damage.new.end() < new_at {
                continue;
            }
            let before =
                |at: TextSize, by: u32| self.token_start(u32::from(at).saturating_sub(by).into());
            let restart = before(before(damage.old.start(), LOOKAHEAD), 1).max(old_at);
            self.copy(TextRange::new(old_at, restart), new_at, &mut braces);

            let from = text.floor_char_boundary((restart - old_at + new_at).into());
            let mut lexer = Lexer::new(text, self.old.level, from);
            let mut tokens_past_damage = 0_u32;
            let resumed = loop {
                let start = lexer.position();
                if start == text.len() {
                    break None;
                }
                // Asking the tree is slow, and the texts stay in step once they are.
                tokens_past_damage +=
                    u32::from(offset(start) >= damage.new.end() + TextSize::new(LOOKBEHIND));
                if tokens_past_damage.is_power_of_two()
                    && let Some(old) = self.in_step_at(offset(start))
                {
                    break Some((old, offset(start)));
                }
                braces.extend(Brace::new(lexer.token(), range(start, lexer.position())));
                lexer.faults.clear();
            };
            *bytes_lexed += lexer.position() - from;
            let Some(resumed) = resumed else { return braces };
            (old_at, new_at) = resumed;
        }
        self.copy(TextRange::new(old_at, offset(self.old.text_len)), new_at, &mut braces);
        braces
    }

    /// The old offset of a new token boundary, if the old lexer was in the same state there.
    fn in_step_at(&self, new: TextSize) -> Option<TextSize> {
        let intact = self.intact_from(new - TextSize::new(LOOKBEHIND))?;
        let old = intact.start() + TextSize::new(LOOKBEHIND);
        (intact.contains(old) && self.token_start(old) == old).then_some(old)
    }

    fn copy(&self, old: TextRange, new_start: TextSize, braces: &mut Vec<Brace>) {
        let kept = within(&self.old.braces, old, |brace| brace.start());
        braces.extend(kept.iter().map(|brace| brace.moved(old.start(), new_start)));
    }
}

/// The items of a sorted list whose offsets lie in `range`.
pub(super) fn within<T>(items: &[T], range: TextRange, offset: impl Fn(&T) -> TextSize) -> &[T] {
    let rest = &items[items.partition_point(|item| offset(item) < range.start())..];
    &rest[..rest.partition_point(|item| offset(item) < range.end())]
}
