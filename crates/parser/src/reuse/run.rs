//! Finds and takes the longest run of old siblings that fits at the parser's position.

use text_size::{TextRange, TextSize};

use super::braces::within;
use super::{Body, Parent, Reuse};
use crate::SyntaxKind::{self, *};
use crate::T;
use crate::grammar::Owner;
use crate::input::{Origin, last_end};
use crate::lexer::Lexer;
use crate::list::{List, Order};
use crate::output::Event;
use crate::parser::Parser;
use crate::report::Class;

/// Old siblings that can be taken.
#[derive(Clone, Copy)]
struct Run {
    old: TextRange,
    /// The list's order, once they are in it.
    order: Order,
}

/// The search for a run that starts at one offset.
struct Search<'a> {
    parser: &'a Parser<'a>,
    reuse: &'a Reuse<'a>,
    list: List,
    new_start: TextSize,
    /// The old text that a run may cover.
    clean: TextRange,
    /// Where the next patch applies, in the new text.
    next_patch: TextSize,
}

impl Parser<'_> {
    /// Takes old elements of `list` from here on, if there are any to take.
    pub(crate) fn take_run(&mut self, list: List, order: &mut Order) -> bool {
        let token = *self.token();
        let is_plain = token.origin == Origin::Text && !token.is_irregular && !self.at(Eof);
        let Some(reuse) = self.input.reuse else { return false };
        if !is_plain || self.report.state.is_quiet || self.arrow_ends_expression {
            return false;
        }
        let doc_comment = self.doc_comment_start();
        let found = doc_comment.into_iter().chain([token.range.start()]).find_map(|start| {
            let must_be_undocumented = doc_comment.is_some_and(|doc| doc != start);
            let (run, depth) =
                Search::new(self, reuse, list, start)?.run(*order, must_be_undocumented)?;
            Some((start, run, depth))
        });
        let Some((start, run, depth)) = found else { return false };
        *order = run.order;
        self.take(reuse, run.old, start, depth);
        true
    }

    fn take(&mut self, reuse: &Reuse<'_>, old: TextRange, start: TextSize, depth: u32) {
        for diagnostic in within(&reuse.old.diagnostics, old, |it| it.range.start()) {
            self.report.push(Class::Certain, diagnostic.moved(old.start(), start));
        }
        let bodies = within(&reuse.old.bodies, old, |body| body.start).iter();
        self.bodies.extend(bodies.map(|body| Body {
            start: body.start + start - old.start(),
            owner: Owner { name: body.owner.name.map(|it| it + start - old.start()), ..body.owner },
        }));
        // The old height leaves one level spare, which the new one will again.
        let height = reuse.old.height.saturating_sub(depth + 1) as u16;
        self.events.push(Event::Run {
            height,
            index: self.position as u32,
            old_start: old.start(),
        });
        self.input.jump(self.position, TextRange::at(start, old.len()));
        self.scans.truncate(self.position);
        self.seen = self.seen.min(self.position);
        self.move_to(self.position + 1);
    }

    /// The start of the doc comment that the current token would take into a declaration.
    fn doc_comment_start(&self) -> Option<TextSize> {
        let after = last_end(&self.input.tokens[..self.position]).unwrap_or_default();
        let leading = TextRange::new(after, self.range().start());
        let gaps = within(&self.input.gaps, leading, |gap| gap.range.start());
        Some(gaps.iter().rfind(|gap| gap.kind == DocComment)?.range.start())
    }
}

impl<'a> Search<'a> {
    fn new(
        parser: &'a Parser<'a>,
        reuse: &'a Reuse<'a>,
        list: List,
        new_start: TextSize,
    ) -> Option<Search<'a>> {
        let mut clean = reuse.intact_from(new_start)?;
        let mut end_at = |end: Option<TextSize>| {
            clean =
                TextRange::new(clean.start(), end.map_or(clean.end(), |end| end.min(clean.end())));
            clean
        };
        let mut range = end_at(None);
        range = end_at(within(&reuse.old.fragile, range, |at| *at).first().copied());
        if list == List::Terms {
            // Terms are part of an element, so they may hold nothing that bears on its report.
            range = end_at(
                within(&reuse.old.diagnostics, range, |it| it.range.start())
                    .first()
                    .map(|it| it.range.start()),
            );
            range = end_at(
                within(&reuse.old.braces, range, |it| it.start()).first().map(|it| it.start()),
            );
        }
        let patches = &parser.input.patches;
        let next_patch =
            patches.get(patches.partition_point(|patch| patch.at <= parser.range().start()));
        let next_patch = next_patch.map_or(TextSize::new(u32::MAX / 2), |patch| patch.at);
        let clean = end_at(Some(next_patch - new_start + range.start()));
        (!clean.is_empty()).then_some(Search { parser, reuse, list, new_start, clean, next_patch })
    }

    /// The run, and the depth of its old parent.
    fn run(&self, order: Order, must_be_undocumented: bool) -> Option<(Run, u32)> {
        let mut found = None;
        self.reuse.tree.siblings_at(self.clean.start(), &mut |parent, siblings| {
            let mut siblings = siblings.peekable();
            let is_documentable = siblings.peek().is_some_and(|(kind, _)| kind.takes_doc_comment());
            if !(must_be_undocumented && is_documentable) && self.has_same_context(parent) {
                let first = siblings.peek().map(|(kind, _)| *kind);
                let run = self.all_members(parent, first, order);
                let run = run.or_else(|| self.longest_run(parent, &mut siblings, order));
                found = run.map(|run| (run, parent.depth));
            }
        });
        found
    }

    fn has_same_context(&self, parent: Parent) -> bool {
        match (self.list, parent.kind) {
            (List::Members(new), ClassBody | EnumBody) => {
                let old = self.reuse.owner_at(parent.start);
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

    /// Whether a node of this kind can be an element of the list.
    fn can_hold(&self, parent: Parent, kind: SyntaxKind) -> bool {
        match self.list {
            // Only the name of its class makes it a constructor.
            List::Members(new)
                if matches!(kind, ConstructorDeclaration | CompactConstructorDeclaration) =>
            {
                let old_name = self.reuse.owner_at(parent.start).and_then(|old| old.name);
                new.name.zip(old_name).is_some_and(|(new, old)| self.reuse.is_same_text(new, old))
            }
            List::Members(_) => kind.is_member(),
            // The order at the top level keeps the ranges of packages and semicolons.
            List::TopLevel => {
                kind == ImportDeclaration || kind.is_member() && kind != EmptyDeclaration
            }
            List::Statements(_) => kind.is_statement(),
            List::EnumConstants(_) => kind == EnumConstant,
            _ => kind != Error,
        }
    }

    /// Members do not depend on each other, so a run of them needs no look at each.
    fn all_members(&self, parent: Parent, first: Option<SyntaxKind>, order: Order) -> Option<Run> {
        let is_members = matches!(self.list, List::Members(_)) && first?.is_member();
        if !is_members || !self.can_hold(parent, ConstructorDeclaration) {
            return None;
        }
        let (last, end) = self.reuse.tree.last_sibling_by(self.clean.start(), self.clean.end())?;
        let old = TextRange::new(self.clean.start(), end);
        let fits = self.parser.text.is_char_boundary((self.new_start + old.len()).into());
        (fits && last.is_member()).then_some(Run { old, order })
    }

    fn longest_run(
        &self,
        parent: Parent,
        siblings: &mut impl Iterator<Item = (SyntaxKind, TextSize)>,
        mut order: Order,
    ) -> Option<Run> {
        let is_separated = self.list.has_commas() || self.list == List::Terms;
        let start = self.clean.start();
        // The run through the last node, and through the one before it, which that node vouches for.
        let (mut last, mut vouched) = (None::<TextSize>, None::<TextSize>);
        let (first_order, mut count) = (order, 0);
        let (mut at, mut follower) = (start, None);
        let mut earlier_order = first_order;
        for (kind, len) in siblings {
            let range = TextRange::at(at, len);
            at = range.end();
            if kind.is_trivia() {
                continue;
            } else if kind.is_token() {
                let separates = follower.is_none() && is_separated && self.is_separator(kind);
                follower.get_or_insert(kind);
                if separates { continue } else { break }
            }
            let lacks_separator = is_separated && count > 0 && follower.is_none();
            if range.end() > self.clean.end() || lacks_separator || !self.can_hold(parent, kind) {
                break;
            }
            if self.list.has_order() {
                let mut next_order = order;
                let new_range = || range + self.new_start - start;
                if next_order.admit(self.list, kind, self.parser.level, new_range).is_some() {
                    break;
                }
                (earlier_order, order) = (order, next_order);
            }
            (vouched, last, follower, count) = (last, Some(range.end()), None, count + 1);
        }
        let run = |end: TextSize, order| Run { old: TextRange::new(start, end), order };
        let last = last?;
        let found = if self.ends_alike(last, follower) {
            run(last, order)
        } else {
            run(vouched?, earlier_order)
        };
        self.parser
            .text
            .is_char_boundary((self.new_start + found.old.len()).into())
            .then_some(found)
    }

    fn is_separator(&self, kind: SyntaxKind) -> bool {
        if self.list == List::Terms { kind == T![+] || kind == T![-] } else { kind == T![,] }
    }

    /// Whether an element that ended at `old_end` still does, given what follows it now.
    fn ends_alike(&self, old_end: TextSize, old_follower: Option<SyntaxKind>) -> bool {
        if matches!(self.list, List::TopLevel | List::Directives | List::Members(_)) {
            return true;
        }
        let new_end = usize::from(old_end - self.clean.start() + self.new_start);
        if !self.parser.text.is_char_boundary(new_end) {
            return false;
        }
        let next = Lexer::new(self.parser.text, self.parser.level, new_end).significant().next();
        let Some((follower, _)) = next.filter(|(_, range)| range.start() < self.next_patch) else {
            return false;
        };
        match self.list {
            List::Statements(_) => {
                !matches!(follower, T![else] | T![catch] | T![finally] | Unknown)
            }
            List::SwitchEntries(_) => matches!(follower, T![case] | T![default] | T!['}']),
            _ if old_follower != Some(follower) => false,
            _ => {
                self.is_separator(follower)
                    || self.list != List::Terms && self.list.ends_at(follower)
            }
        }
    }
}
