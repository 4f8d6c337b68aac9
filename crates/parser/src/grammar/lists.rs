//! The one loop behind every [`List`], and the one place where the grammar calls recovery and reuse.

use text_size::TextSize;

use super::{CLAUSE_KEYWORDS, modifiers, skipping};
use crate::list::{List, Order};
use crate::parser::{Arrow, Checkpoint, Drive, Halt, Marker, Mode, Node, OpenList, Parser};
use crate::{SyntaxKind, T, layout};

/// `{ elements }`
pub(super) fn braced(p: &mut Parser<'_>, list: List) {
    p.bump(T!['{']);
    if list.has_commas() && p.at(T![,]) && p.nth(1) == T!['}'] {
        p.bump(T![,]);
    }
    p.nested(|p| elements(p, list));
    p.expect(T!['}']);
}

/// Parses elements until the list ends.
#[inline]
pub(crate) fn elements(p: &mut Parser<'_>, list: List) {
    Elements::new(p, list, &Order::default()).parse(p);
}

/// The loop over the elements of one list.
#[derive(Clone, Copy)]
pub(crate) struct Elements {
    open: OpenList,
    /// The start of the last element, if it is broken. What seems to continue it reports no errors.
    broken: Option<TextSize>,
}

impl Elements {
    /// The rest of a list, from the current token on. `order` tells what has come before.
    #[inline]
    pub(crate) fn new(p: &Parser<'_>, list: List, order: &Order) -> Elements {
        let first_token = p.state().cursor.position();
        Elements { open: OpenList { list, first_token, order: *order }, broken: None }
    }

    /// Takes the first element for part of a broken one that starts at `start`.
    pub(super) fn continue_broken(&mut self, start: TextSize) {
        self.broken = Some(start);
    }

    pub(super) fn order(&self) -> &Order {
        &self.open.order
    }

    /// Parses elements until the list ends.
    pub(crate) fn parse(&mut self, p: &mut Parser<'_>) {
        let (outer_mode, was_quiet) = (p.state().mode, p.is_quiet());
        let mut lookahead = p.state().cursor.lookahead();
        let restart = self.restart_point(p);
        p.with_arrow(Arrow::MakesLambda, |p| {
            while self.has_next(p, restart.as_deref()) {
                if !self.reuse(p) {
                    self.parse_one(p);
                    lookahead = lookahead.max(p.state().cursor.lookahead());
                }
            }
        });
        let state = p.state_mut();
        // A trial keeps its mode, which tells how far it got.
        if restart.is_some() {
            state.mode = outer_mode;
        }
        state.cursor.set_lookahead(lookahead);
        state.report.begin(was_quiet);
    }

    /// Where to start again if recovery patches an earlier element. It is on the heap, since each
    /// level of nesting has one.
    #[inline]
    fn restart_point(&self, p: &Parser<'_>) -> Option<Box<(Checkpoint, Elements)>> {
        let has_recovery = matches!(p.state().mode, Mode::Strict(_) | Mode::Tolerant(_));
        has_recovery.then(|| Box::new((p.state().checkpoint(), *self)))
    }

    /// Moves to the start of the next element, if there is one.
    #[inline]
    fn has_next(&mut self, p: &mut Parser<'_>, restart: Option<&(Checkpoint, Elements)>) -> bool {
        if let (Some((checkpoint, at_start)), Some(Halt::ListPatched)) = (restart, p.state().halt) {
            p.state_mut().rewind(checkpoint);
            *self = *at_start;
        }
        p.pass_cuts();
        if self.open.list.ends_at(p.current()) {
            return false;
        }
        let start = p.range().start();
        if let Mode::Trial { horizon, last_element } = &mut p.state_mut().mode {
            *last_element = start;
            if start > *horizon {
                p.state_mut().stop(Halt::PassedHorizon);
                return false;
            }
        }
        self.broken = self.broken.filter(|broken| continues(p, *broken));
        p.state_mut().report.begin(self.broken.is_some());
        true
    }

    /// Takes elements from the old tree, and returns whether there were any to take.
    #[inline]
    fn reuse(&mut self, p: &mut Parser<'_>) -> bool {
        let OpenList { list, order, .. } = &mut self.open;
        let is_reused = p.state().reuse.is_some_and(|reuse| reuse.take_run(p, *list, order));
        if is_reused && list.has_commas() {
            p.eat(T![,]);
        }
        is_reused
    }

    /// Parses one element, through recovery if the mode has it.
    #[inline]
    pub(super) fn parse_one(&mut self, p: &mut Parser<'_>) {
        let start = ElementStart::here(p);
        p.state_mut().cursor.set_lookahead(0);
        let kind = match p.state().mode {
            Mode::Strict(recovery) | Mode::Tolerant(recovery) => recovery.element(p, &self.open),
            Mode::Optimistic | Mode::Trial { .. } | Mode::BraceTrial => element(p, self.open.list),
        };
        self.finish_one(p, start, kind);
    }

    #[inline]
    fn finish_one(&mut self, p: &mut Parser<'_>, start: ElementStart, kind: Option<SyntaxKind>) {
        if let Some(Halt::Failed(failure)) = &mut p.state_mut().halt {
            failure.element_start.get_or_insert(start.offset);
        }
        let is_broken = p.is_quiet() && start.has_seen_recovery(p);
        if let (Some(kind), false, None) = (kind, is_broken, p.state().halt) {
            self.check_order(p, kind, start.marker);
        }
        if start.has_seen_recovery(p) {
            p.state_mut().report.forbid_reuse(start.offset);
        }
        self.broken = is_broken.then(|| self.broken.unwrap_or(start.offset));
    }

    /// Checks that the element which was just parsed may follow the ones before it.
    #[inline]
    fn check_order(&mut self, p: &mut Parser<'_>, kind: SyntaxKind, start: Marker) {
        let OpenList { list, order, .. } = &mut self.open;
        if *list == List::TopLevel
            && !matches!(kind, SyntaxKind::FieldDeclaration | SyntaxKind::MethodDeclaration)
            && let Some((modifier, range)) = modifiers::member_only_modifier(p, start)
        {
            p.state_mut().report.note_recovery(range.start());
            order.add_member_modifier(modifier, range);
        }
        let range = || layout::first_line(p.text(), p.range_from(start));
        if let Some(error) = order.add(*list, kind, p.level(), range) {
            p.state_mut().report.note_recovery(error.range.start());
            p.report_violation(error);
        }
    }
}

/// Parses one element with its comma, or reports and skips what stands in its place.
pub(crate) fn element(p: &mut Parser<'_>, list: List) -> Option<SyntaxKind> {
    let start = p.start();
    let node = super::element(p, list);
    finish_element(p, list, start);
    node.map(|node| node.kind)
}

#[inline]
fn finish_element(p: &mut Parser<'_>, list: List, start: Marker) {
    // Reuse checks only the kind of the comma or other token after an element.
    let cursor = &p.state().cursor;
    if cursor.lookahead() >= cursor.position() + usize::from(list.has_commas()) {
        let offset = p.range_from(start).start();
        p.state_mut().report.forbid_reuse(offset);
    }
    if !p.is_past(start) && !matches!(list, List::Fragment(_)) {
        skipping::skip_non_element(p, list);
    }
    if list.has_commas() && (!list.ends_at(p.current()) || p.at_cut()) {
        p.expect(T![,]);
    }
}

/// Whether the current token looks like more of the broken element at `start`.
#[cold]
fn continues(p: &Parser<'_>, start: TextSize) -> bool {
    let cannot_start = CLAUSE_KEYWORDS.contains(&p.current()) || p.at(T![')']) || p.at(T!['{']);
    cannot_start
        || match layout::indent_if_first(p.text(), p.range().start()) {
            Some(indent) => indent > layout::indent_of_line(p.text(), start),
            // A file may be all in one line, so there must be a limit.
            None => p.range().start() < start + TextSize::new(layout::MAX_LINE_LEN),
        }
}

/// Where an element starts, and how much recovery there had been by then.
#[derive(Clone, Copy)]
struct ElementStart {
    marker: Marker,
    offset: TextSize,
    recoveries: u32,
}

impl ElementStart {
    #[inline]
    fn here(p: &Parser<'_>) -> ElementStart {
        let recoveries = p.state().report.recoveries();
        ElementStart { marker: p.start(), offset: p.range().start(), recoveries }
    }

    #[inline]
    fn has_seen_recovery(self, p: &Parser<'_>) -> bool {
        p.state().report.recoveries() != self.recoveries
    }
}

/// The start of an operand, which may be an element of [`List::Terms`].
#[derive(Clone, Copy)]
pub(super) struct TermStart {
    recoveries: u32,
}

impl TermStart {
    #[inline]
    pub(super) fn here(p: &Parser<'_>) -> TermStart {
        TermStart { recoveries: p.state().report.recoveries() }
    }

    /// Forbids the reuse of the operand if it needed recovery.
    #[inline]
    pub(super) fn finish(self, p: &mut Parser<'_>, operand: Node) {
        if p.state().report.recoveries() != self.recoveries {
            let offset = p.range_from(operand.start).start();
            p.state_mut().report.forbid_reuse(offset);
        }
    }
}

/// After a `+` or `-`, takes terms from the old tree. Returns whether there were any to take.
#[inline]
pub(super) fn reuse_terms(p: &mut Parser<'_>) -> bool {
    p.state().reuse.is_some_and(|reuse| reuse.take_run(p, List::Terms, &mut Order::default()))
}
