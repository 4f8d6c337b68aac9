//! Finds the longest run of old siblings that would parse as they did.

use text_size::{TextRange, TextSize};

use super::changes::Changes;
use super::old_tree::{OldParse, Parent};
use crate::SyntaxKind::{self, *};
use crate::grammar::CLAUSE_KEYWORDS;
use crate::lexer::Lexer;
use crate::list::{Enclosure, List, Order};
use crate::offsets::within;
use crate::parser::{Drive, Parser};
use crate::{LanguageLevel, MAX_FILE_SIZE};

/// Old siblings that can be taken.
pub(super) struct Run {
    pub(super) old: TextRange,
    pub(super) new_start: TextSize,
    pub(super) first_kind: SyntaxKind,
    pub(super) parent_depth: u32,
    /// The list's order, once they are in it.
    pub(super) order: Order,
}

/// Where a run ends in the old text, and the list's order there.
#[derive(Clone, Copy)]
struct End {
    offset: TextSize,
    order: Order,
}

/// The search for a run that starts at one offset.
pub(super) struct Search<'a> {
    text: &'a str,
    level: LanguageLevel,
    old: OldParse<'a>,
    changes: &'a Changes,
    list: List,
    new_start: TextSize,
    /// The old text that the run may cover. It has no change, no patch and no old recovery.
    available: TextRange,
    /// Where the next patch applies, in the new text.
    next_patch: TextSize,
}

impl<'a> Search<'a> {
    /// `None` if no old text is available at `new_start`.
    pub(super) fn new(
        p: &'a Parser<'a>,
        old: OldParse<'a>,
        changes: &'a Changes,
        list: List,
        new_start: TextSize,
    ) -> Option<Search<'a>> {
        let patches = &p.state().cursor.patches().sorted;
        let later = &patches[patches.partition_point(|patch| patch.at <= p.range().start())..];
        let next_patch = later.first().map_or(TextSize::new(MAX_FILE_SIZE as u32 + 1), |it| it.at);

        let unchanged = changes.unchanged_from(new_start)?;
        let mut available =
            TextRange::at(unchanged.start(), unchanged.len().min(next_patch - new_start));
        available = up_to_first(&old.record.unreusable, available, |at| *at);
        if list == List::Terms {
            // Terms are only part of an element. An error or a body in them affects the rest of it.
            available = up_to_first(&old.record.diagnostics, available, |it| it.range.start());
            available = up_to_first(&old.record.braces.all, available, |it| it.start());
        }
        let (text, level) = (p.text(), p.level());
        let search = Search { text, level, old, changes, list, new_start, available, next_patch };
        (!available.is_empty()).then_some(search)
    }

    /// The run, if there is one. `order` tells what the list holds before it.
    pub(super) fn find(&self, order: &Order) -> Option<Run> {
        let mut found = None;
        self.old.tree.siblings_at(self.available.start(), &mut |parent, siblings| {
            found = self.run_among(parent, siblings, order);
        });
        found
    }

    fn run_among(
        &self,
        parent: Parent,
        siblings: impl Iterator<Item = (SyntaxKind, TextSize)>,
        order: &Order,
    ) -> Option<Run> {
        let mut siblings = siblings.peekable();
        let (first_kind, _) = *siblings.peek().filter(|_| self.has_same_context(parent))?;
        let end = match (self.list, first_kind) {
            (List::Members(_), _) => self.end_of_members(parent, first_kind, order),
            (List::TopLevel, ImportDeclaration) => self.end_of_imports(*order),
            _ => None,
        };
        let end = end.or_else(|| self.end_of_elements(parent, siblings, *order))?;
        // If the caller's text does not match its edit, this may not be a character boundary.
        self.text.is_char_boundary(self.new_offset(end.offset).into()).then(|| Run {
            old: TextRange::new(self.available.start(), end.offset),
            new_start: self.new_start,
            first_kind,
            parent_depth: parent.depth,
            order: end.order,
        })
    }

    /// Whether the children of `parent` were parsed as elements of the same kind of list.
    fn has_same_context(&self, parent: Parent) -> bool {
        match (self.list, parent.kind) {
            (List::Members(new), ClassBody | EnumBody) => {
                let old = self.old.owner_at(parent.start);
                old.is_some_and(|old| (old.kind, old.is_inner) == (new.kind, new.is_inner))
            }
            (List::SwitchEntries(switch), SwitchBlock) => parent.parent_kind == Some(switch.kind()),
            (List::TopLevel, CompilationUnit)
            | (List::Directives, ModuleBody)
            | (List::EnumConstants(_), EnumBody)
            | (List::Statements(_), Block | SwitchGroup)
            | (List::ArrayElements, ArrayInitializer)
            | (List::ElementValues, ElementValueArray)
            | (List::Terms, BinaryExpression) => true,
            _ => false,
        }
    }

    /// Whether a child of `parent` of this kind can be reused as an element of the list.
    fn can_hold(&self, parent: Parent, kind: SyntaxKind) -> bool {
        match self.list {
            // Only the name of its class makes it a constructor.
            List::Members(new)
                if matches!(kind, ConstructorDeclaration | CompactConstructorDeclaration) =>
            {
                let old_name = self.old.owner_at(parent.start).and_then(|old| old.name);
                new.name.zip(old_name).is_some_and(|(new, old)| self.changes.is_same_text(new, old))
            }
            List::Members(_) => kind.is_member(),
            // `Order` needs the exact range of a package or a lone `;`, which only parsing gives.
            List::TopLevel => {
                kind == ImportDeclaration || kind.is_member() && kind != EmptyDeclaration
            }
            List::Statements(_) => kind.is_statement(),
            List::EnumConstants(_) => kind == EnumConstant,
            _ => kind != Error,
        }
    }

    /// The end of the last available member. Members do not depend on each other, so those before
    /// it need not be visited.
    fn end_of_members(&self, parent: Parent, first: SyntaxKind, order: &Order) -> Option<End> {
        if !first.is_member() || !self.can_hold(parent, ConstructorDeclaration) {
            return None;
        }
        let (last, offset) = self.last_available_sibling()?;
        last.is_member().then_some(End { offset, order: *order })
    }

    /// The end of the last available sibling, if it is an import like the first. A declaration
    /// between them would have been an error, and so they need not be visited either.
    fn end_of_imports(&self, mut order: Order) -> Option<End> {
        let (last, offset) = self.last_available_sibling()?;
        let error = order.add(self.list, ImportDeclaration, self.level, TextRange::default);
        (last == ImportDeclaration && error.is_none()).then_some(End { offset, order })
    }

    fn last_available_sibling(&self) -> Option<(SyntaxKind, TextSize)> {
        self.old.tree.last_sibling_by(self.available.start(), self.available.end())
    }

    /// The end of the last available element, found by visiting each.
    fn end_of_elements(
        &self,
        parent: Parent,
        siblings: impl Iterator<Item = (SyntaxKind, TextSize)>,
        mut order: Order,
    ) -> Option<End> {
        let needs_separators = self.list.has_commas() || self.list == List::Terms;
        let (mut last, mut second_last) = (None, None);
        let mut token_after_last = None;
        let mut offset = self.available.start();
        for (kind, len) in siblings {
            let range = TextRange::at(offset, len);
            offset = range.end();
            if kind.is_trivia() {
                continue;
            } else if kind.is_token() {
                let is_separator = token_after_last.is_none() && self.list.is_separator(kind);
                token_after_last.get_or_insert(kind);
                if is_separator { continue } else { break }
            }
            let lacks_separator = needs_separators && last.is_some() && token_after_last.is_none();
            let new_range = || TextRange::at(self.new_offset(range.start()), len);
            if range.end() > self.available.end()
                || lacks_separator
                || !self.can_hold(parent, kind)
                || order.add(self.list, kind, self.level, new_range).is_some()
            {
                break;
            }
            second_last = last.replace(End { offset, order });
            token_after_last = None;
        }
        // What follows the last may have changed. What follows the one before it has not.
        last.filter(|last| self.still_ends_at(last.offset, token_after_last)).or(second_last)
    }

    /// Whether an element that ended at `old_end` still does, given the token after it now.
    fn still_ends_at(&self, old_end: TextSize, old_next: Option<SyntaxKind>) -> bool {
        let next = || self.unpatched_token_after(self.new_offset(old_end));
        match self.list {
            // These end with a `;` or `}`, and nothing continues them.
            List::TopLevel | List::Directives | List::Members(_) => true,
            List::Statements(_) => {
                next().is_some_and(|next| next != Unknown && !CLAUSE_KEYWORDS.contains(&next))
            }
            List::SwitchEntries(switch) => {
                let group = List::Statements(Enclosure::SwitchGroup(switch));
                next().is_some_and(|next| group.ends_at(next))
            }
            list => next().is_some_and(|next| {
                old_next == Some(next)
                    && (list.is_separator(next) || list != List::Terms && list.ends_at(next))
            }),
        }
    }

    /// The kind of the first token after a new offset, unless a patch may change it.
    fn unpatched_token_after(&self, offset: TextSize) -> Option<SyntaxKind> {
        let offset = Some(usize::from(offset)).filter(|it| self.text.is_char_boundary(*it))?;
        let (kind, range) = Lexer::new(self.text, self.level, offset).significant().next()?;
        (range.start() < self.next_patch).then_some(kind)
    }

    fn new_offset(&self, old: TextSize) -> TextSize {
        old - self.available.start() + self.new_start
    }
}

/// The part of `range` before the first of some sorted items that lies in it.
fn up_to_first<T>(items: &[T], range: TextRange, offset: impl Fn(&T) -> TextSize) -> TextRange {
    let first = within(items, range, &offset).first();
    first.map_or(range, |item| TextRange::new(range.start(), offset(item)))
}
