//! Takes nodes from the old tree instead of parsing them.
//!
//! At a list boundary the parser takes a run of old siblings, if for each of them:
//!
//! 1. the edit left its text alone, and the token after it cannot make it parse another way;
//! 2. it stood in the same kind of list, with the same context;
//! 3. no recovery happened in it, and none is planned there now.

mod braces;
mod run;

use text_size::{TextRange, TextSize};

use crate::grammar::Owner;
use crate::parser::Parser;
use crate::record::Record;
use crate::{MAX_FILE_SIZE, SyntaxKind, TextEdit};

/// The tree before an edit.
pub trait OldTree {
    /// Finds the outermost node below the root that starts at `offset`, and calls `visit` with its
    /// parent and with the kinds and lengths of it and its later siblings.
    fn siblings_at(&self, offset: TextSize, visit: &mut SiblingVisitor<'_>);

    /// The kind and end of the last node that ends by `offset`, among the node that `siblings_at`
    /// finds at `start` and its later siblings.
    fn last_sibling_by(&self, start: TextSize, offset: TextSize) -> Option<(SyntaxKind, TextSize)>;

    /// The token that holds the byte at `offset`.
    fn token_at(&self, offset: TextSize) -> Option<(SyntaxKind, TextRange)>;
}

/// See [`OldTree::siblings_at`].
pub type SiblingVisitor<'a> =
    dyn FnMut(Parent, &mut dyn Iterator<Item = (SyntaxKind, TextSize)>) + 'a;

/// The old node whose children are offered for reuse.
#[derive(Clone, Copy)]
pub struct Parent {
    /// Its kind.
    pub kind: SyntaxKind,
    /// Where it starts.
    pub start: TextSize,
    /// The kind of its own parent.
    pub parent_kind: Option<SyntaxKind>,
    /// How many nodes lie on the path from the root to it, both included.
    pub depth: u32,
}

/// The context in which the members of a body were parsed.
#[derive(Clone, Copy)]
pub(crate) struct Body {
    start: TextSize,
    owner: Owner,
}

/// One replaced range, before and after.
#[derive(Clone, Copy)]
struct Damage {
    old: TextRange,
    new: TextRange,
}

pub(crate) struct Reuse<'a> {
    old: &'a Record,
    tree: &'a dyn OldTree,
    damages: Vec<Damage>,
}

impl<'a> Reuse<'a> {
    /// `None` if nothing can be reused, or if `edit` cannot have led to `text`.
    pub(crate) fn new(
        text: &str,
        edit: &TextEdit,
        old: &'a Record,
        tree: &'a dyn OldTree,
    ) -> Option<Reuse<'a>> {
        if !old.is_reusable || text.len() > MAX_FILE_SIZE {
            return None;
        }
        let mut damages = Vec::with_capacity(edit.replacements().len());
        let (mut old_end, mut new_end) = (0, 0);
        for replacement in edit.replacements() {
            let new_start = new_end + (usize::from(replacement.range.start()) - old_end);
            (old_end, new_end) =
                (replacement.range.end().into(), new_start + replacement.text.len());
            if text.get(new_start..new_end)? != replacement.text {
                return None;
            }
            damages.push(Damage {
                old: replacement.range,
                new: crate::offsets::range(new_start, new_end),
            });
        }
        let fits = old.text_len.checked_sub(old_end) == Some(text.len() - new_end);
        fits.then_some(Reuse { old, tree, damages })
    }

    /// The old range of the untouched text that starts at a new offset.
    fn intact_from(&self, offset: TextSize) -> Option<TextRange> {
        let next = self.damages.partition_point(|damage| damage.new.end() <= offset);
        let start = match next.checked_sub(1).map(|last| self.damages[last]) {
            Some(last) => offset - last.new.end() + last.old.end(),
            None => offset,
        };
        let end = self
            .damages
            .get(next)
            .map_or(TextSize::new(self.old.text_len as u32), |it| it.old.start());
        (start < end).then(|| TextRange::new(start, end))
    }

    /// The kind and old range of the `/* */` comment at a new offset, if it is as it was.
    pub(crate) fn comment_at(&self, offset: TextSize) -> Option<(SyntaxKind, TextRange)> {
        let intact = self.intact_from(offset)?;
        let (kind, old) = self.tree.token_at(intact.start())?;
        let is_comment = matches!(kind, SyntaxKind::BlockComment | SyntaxKind::DocComment);
        let is_whole = old.start() == intact.start() && old.end() <= intact.end();
        let is_sound = braces::within(&self.old.fragile, old, |at| *at).is_empty();
        (is_comment && is_whole && is_sound).then_some((kind, old))
    }

    /// The start of the old token that holds the byte at `offset`, or `offset` itself at the end.
    fn token_start(&self, offset: TextSize) -> TextSize {
        self.tree.token_at(offset).map_or(offset, |(_, range)| range.start())
    }

    /// The old owner of the members of the body that starts at `start`.
    fn owner_at(&self, start: TextSize) -> Option<Owner> {
        let after = self.old.bodies.partition_point(|body| body.start <= start);
        Some(self.old.bodies[after.checked_sub(1)?].owner)
    }

    /// Whether a range of the new text is, untouched, this range of the old one.
    fn is_same_text(&self, new: TextRange, old: TextRange) -> bool {
        let intact = self.intact_from(new.start());
        new.len() == old.len()
            && intact.is_some_and(|it| it.start() == old.start() && it.contains_range(old))
    }
}

impl Parser<'_> {
    /// Records the owner of the body whose `{` is here.
    pub(crate) fn note_body(&mut self, owner: Owner) {
        // An assumed `{` is not in the tree, where the body may start with a doc comment.
        let start = if self.range().is_empty() { self.last_end() } else { self.range().start() };
        self.bodies.push(Body { start, owner });
    }
}
