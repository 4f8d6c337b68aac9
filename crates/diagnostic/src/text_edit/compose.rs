//! Two edits in a row as one.

use super::{Replacement, TextEdit, range};

/// A stretch of the text after the first edit.
#[derive(Clone, Copy)]
enum Piece<'a> {
    Old { start: usize, end: usize },
    Inserted(&'a [u8]),
}

impl TextEdit {
    /// The edit that does this one and then `later`, whose offsets are in this one's result.
    ///
    /// Check `later` with [`apply`](Self::apply) first: where it splits a character that this edit
    /// inserted, the result holds U+FFFD.
    #[must_use]
    pub fn then(&self, later: &TextEdit) -> TextEdit {
        let mut source = self.pieces();
        let mut result = Vec::new();
        let mut position = 0;
        for Replacement { range, text } in &later.replacements {
            take(&mut source, usize::from(range.start()) - position, |piece| result.push(piece));
            take(&mut source, range.len().into(), |_| ());
            result.push(Piece::Inserted(text.as_bytes()));
            position = range.end().into();
        }
        result.extend(source.into_iter().rev());

        let mut edit = TextEdit::default();
        let (mut kept_to, mut inserted) = (0, Vec::new());
        for piece in result {
            match piece {
                Piece::Inserted(bytes) => inserted.extend_from_slice(bytes),
                Piece::Old { start, end } => {
                    if start > kept_to || !inserted.is_empty() {
                        edit.push(range(kept_to, start), String::from_utf8_lossy(&inserted).into());
                    }
                    kept_to = end;
                    inserted.clear();
                }
            }
        }
        edit
    }

    /// The result of this edit on a text without an end, last piece first.
    fn pieces(&self) -> Vec<Piece<'_>> {
        let mut pieces = Vec::new();
        let mut end = usize::MAX;
        for Replacement { range, text } in self.replacements.iter().rev() {
            pieces.push(Piece::Old { start: range.end().into(), end });
            pieces.push(Piece::Inserted(text.as_bytes()));
            end = range.start().into();
        }
        pieces.push(Piece::Old { start: 0, end });
        pieces
    }
}

/// Hands the next `len` bytes of `source` to `sink`.
fn take<'a>(source: &mut Vec<Piece<'a>>, mut len: usize, mut sink: impl FnMut(Piece<'a>)) {
    while len > 0
        && let Some(piece) = source.pop()
    {
        let (head, tail) = match piece {
            Piece::Old { start, end } if end - start > len => {
                (Piece::Old { start, end: start + len }, Piece::Old { start: start + len, end })
            }
            Piece::Inserted(bytes) if bytes.len() > len => {
                (Piece::Inserted(&bytes[..len]), Piece::Inserted(&bytes[len..]))
            }
            Piece::Old { start, end } => {
                len -= end - start;
                sink(piece);
                continue;
            }
            Piece::Inserted(bytes) => {
                len -= bytes.len();
                sink(piece);
                continue;
            }
        };
        sink(head);
        source.push(tail);
        return;
    }
}
