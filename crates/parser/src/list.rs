//! The one loop behind every list whose elements can be reused and repaired.

mod order;

use text_size::TextSize;

pub(crate) use self::order::Order;
use crate::grammar::{self, Owner, SwitchUse};
use crate::parser::{Halt, Mode, Parser};
use crate::{Entry, SyntaxKind, T, layout, recovery};

/// A kind of list, with all the context that its elements depend on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum List {
    TopLevel,
    Directives,
    Members(Owner),
    EnumConstants(Owner),
    Statements(Enclosure),
    SwitchEntries(SwitchUse),
    ArrayElements,
    ElementValues,
    /// The operands of `+` and `-`, which can be reused but have their own loop.
    Terms,
    /// A list of one, so that a fragment is repaired like anything else.
    Fragment(Entry),
}

/// What a list of statements stands in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Enclosure {
    Block,
    Constructor,
    CompactConstructor,
    SwitchGroup(SwitchUse),
}

impl List {
    /// Whether this token ends the list.
    #[inline]
    pub(crate) fn ends_at(self, kind: SyntaxKind) -> bool {
        match kind {
            SyntaxKind::Eof => true,
            T!['}'] => self != List::TopLevel,
            T![;] => matches!(self, List::EnumConstants(_)),
            T![case] | T![default] => matches!(self, List::Statements(Enclosure::SwitchGroup(_))),
            _ => false,
        }
    }

    /// Whether [`Order`] has anything to check.
    pub(crate) fn has_order(self) -> bool {
        matches!(self, List::TopLevel | List::Statements(_) | List::SwitchEntries(_))
    }

    pub(crate) fn has_commas(self) -> bool {
        matches!(self, List::EnumConstants(_) | List::ArrayElements | List::ElementValues)
    }

    /// Parses one element with its comma, or reports and skips what stands in its place.
    pub(crate) fn element(self, p: &mut Parser<'_>) -> Option<SyntaxKind> {
        let start = p.position;
        let node = grammar::element(p, self);
        if p.seen >= p.position + usize::from(self.has_commas()) {
            // Reuse checks no more than the kind of the token after an element.
            p.report.fragile.push(p.input.tokens[start].range.start());
        }
        if p.position == start && !matches!(self, List::Fragment(_)) {
            recovery::skip_junk(p, self);
        }
        if self.has_commas() && (!self.ends_at(p.current()) || p.at_cut()) {
            p.expect(T![,]);
        }
        node.map(|node| node.kind)
    }
}

/// `{ elements }`
pub(crate) fn braced(p: &mut Parser<'_>, list: List) {
    p.bump();
    if list.has_commas() && p.at(T![,]) && p.nth(1) == T!['}'] {
        p.bump();
    }
    p.nested(|p| elements(p, list, Order::default()));
    p.expect(T!['}']);
}

/// Parses elements until the list ends, and returns what their order came to.
pub(crate) fn elements(p: &mut Parser<'_>, list: List, order: Order) -> Order {
    elements_after(p, list, order, None)
}

/// `broken` is the start of a broken element that the text here may still be part of.
pub(crate) fn elements_after(
    p: &mut Parser<'_>,
    list: List,
    mut order: Order,
    mut broken: Option<TextSize>,
) -> Order {
    let outer = (p.mode, p.report.state.is_quiet, p.arrow_ends_expression, p.seen);
    let mut seen = p.seen;
    p.arrow_ends_expression = false;
    let start =
        matches!(p.mode, Mode::Strict | Mode::Tolerant).then(|| (p.checkpoint(), order, broken));
    let first_token = p.position;
    loop {
        if let (Some(Halt::ListPatched), Some(start)) = (p.halt, &start) {
            p.rewind(start.0);
            (order, broken) = (start.1, start.2);
        }
        p.cross_cuts();
        if list.ends_at(p.current()) {
            break;
        }
        if let Mode::Trial { horizon } = p.mode {
            p.last_boundary = p.range().start();
            if p.range().start() > horizon {
                p.stop(Halt::PassedHorizon);
                break;
            }
        }
        broken = broken.filter(|start| continues(p, *start));
        p.report.begin(broken.is_some());
        if p.input.reuse.is_some() && p.take_run(list, &mut order) {
            if list.has_commas() {
                p.eat(T![,]);
            }
            continue;
        }
        broken =
            checked_element(p, list, first_token, &mut order).map(|start| broken.unwrap_or(start));
        seen = seen.max(p.seen);
    }
    (p.mode, _, p.arrow_ends_expression, _) = outer;
    p.seen = seen;
    p.report.begin(outer.1);
    order
}

/// Parses one element, repairing it if it must. Returns its start if it is broken.
pub(crate) fn checked_element(
    p: &mut Parser<'_>,
    list: List,
    first_token: usize,
    order: &mut Order,
) -> Option<TextSize> {
    let (start, marker) = (p.range().start(), p.start());
    let irregularities = p.report.state.irregularities;
    p.seen = 0;
    let kind = match p.mode {
        Mode::Optimistic | Mode::Trial { .. } | Mode::BraceTrial => list.element(p),
        Mode::Strict | Mode::Tolerant => recovery::element(p, list, first_token, order),
    };
    if let Some(Halt::Failed(failure)) = &mut p.halt {
        failure.element_start.get_or_insert(start);
    }
    let is_broken = p.report.state.is_quiet && p.report.state.irregularities != irregularities;
    if let (Some(kind), false, None) = (kind, is_broken, p.halt) {
        order.check(p, list, kind, marker);
    }
    if p.report.state.irregularities != irregularities {
        p.report.fragile.push(start);
    }
    is_broken.then_some(start)
}

/// Whether the current token looks like more of the broken element at `start`.
#[cold]
fn continues(p: &Parser<'_>, start: TextSize) -> bool {
    let is_tail = matches!(p.current(), T![else] | T![catch] | T![finally] | T![')'] | T!['{']);
    is_tail
        || match layout::indent_if_first(p.text, p.range().start()) {
            Some(indent) => indent > layout::indent_of_line(p.text, start),
            // On one line, only what is very near can be an echo.
            None => p.range().start() < start + TextSize::new(layout::MAX_LINE_LEN),
        }
}
