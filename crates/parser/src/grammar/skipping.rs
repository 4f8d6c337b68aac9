//! Skips tokens that no rule accepts, up to one that an enclosing list does. This is the last
//! resort, for an element that recovery could not repair.
//!
//! Paired braces are never skipped, so a list that is broken cannot harm the one around it.

use super::lists::Elements;
use super::{LITERALS, MODIFIERS, lookahead, members};
use crate::SyntaxKind::{self, *};
use crate::diagnostic::{Expected, Rule};
use crate::list::{Enclosure, List, Order, Owner, OwnerKind, SwitchUse};
use crate::parser::{Drive, Mode, Parser};
use crate::syntax_kind::TokenSet;
use crate::{T, layout};

/// How many tokens are searched for one to resume at.
const MAX_SKIP: usize = 100;

const BOUNDARIES: TokenSet = TokenSet::new(&[T!['{'], T!['}'], T![;], Eof]);

const ELEMENT_STARTS: TokenSet = MODIFIERS.with(&[
    T![if],
    T![for],
    T![while],
    T![do],
    T![try],
    T![switch],
    T![return],
    T![throw],
    T![break],
    T![continue],
    T![case],
    T![interface],
    T![enum],
    T![import],
    T![void],
]);

/// Reports and skips what stands in the place of a list element. It consumes at least one token,
/// or leaves the comma of an empty element.
#[cold]
pub(super) fn skip_non_element(p: &mut Parser<'_>, list: List) {
    let node = p.start();
    if list.has_commas() && p.at(T![,]) {
        let is_enum = matches!(list, List::EnumConstants(_));
        return p.missing(if is_enum { Expected::Name } else { Expected::Expression });
    } else if let List::SwitchEntries(switch) = list {
        p.error(p.range(), Rule::StatementBeforeLabel);
        let statements = List::Statements(Enclosure::SwitchGroup(switch));
        let mut statements = Elements::new(p, statements, &Order::default());
        statements.continue_broken(p.range().start());
        statements.parse(p);
    } else if p.at(T!['{']) {
        p.unexpected();
        headless_body(p);
    } else {
        p.unexpected();
        p.bump_any();
        let stops =
            BOUNDARIES.union(ELEMENT_STARTS).with(if list.has_commas() { &[T![,]] } else { &[] });
        while !p.at_any(stops) && layout::indent_if_first(p.text(), p.range().start()).is_none() {
            p.bump_any();
        }
        if !list.ends_at(T![;]) {
            p.eat(T![;]);
        }
    }
    node.complete(p, Error);
}

/// Reports a missing closing bracket, and skips to it if it comes later in the same statement.
#[cold]
pub(super) fn skip_to_close(p: &mut Parser<'_>, close: SyntaxKind) {
    let mut depth = 0_u32;
    skip_to(p, close, |kind| {
        match kind {
            _ if kind == close && depth == 0 => return Some(true),
            T!['('] | T![=] if close == T![>] => return Some(false),
            T!['('] | T!['['] => depth += 1,
            T![')'] | T![']'] if depth == 0 => return Some(false),
            T![')'] | T![']'] => depth -= 1,
            _ => {}
        }
        BOUNDARIES.contains(kind).then_some(false)
    });
}

/// Whether a `{` is here. If not, reports that, and skips to one that comes in the same header.
#[inline]
pub(super) fn find_body(p: &mut Parser<'_>) -> bool {
    if !p.at(T!['{']) {
        skip_to(p, T!['{'], |kind| BOUNDARIES.contains(kind).then_some(kind == T!['{']));
    }
    p.at(T!['{'])
}

/// Skips to `wanted`, or reports that it is missing. For each token ahead, `is_wanted` says that it
/// is the one, that the search must stop, or with `None` that it goes on.
#[cold]
fn skip_to(
    p: &mut Parser<'_>,
    wanted: SyntaxKind,
    mut is_wanted: impl FnMut(SyntaxKind) -> Option<bool>,
) {
    let reach = if matches!(p.state().mode, Mode::Tolerant(_)) { MAX_SKIP } else { 0 };
    let found = (0..reach).find_map(|n| {
        let token = p.nth_token(n);
        let starts_element = ELEMENT_STARTS.contains(token.kind)
            && layout::indent_if_first(p.text(), token.range.start()).is_some();
        Some((n, is_wanted(token.kind).or(starts_element.then_some(false))?))
    });
    let Some((count, true)) = found else { return p.missing(Expected::Token(wanted)) };
    let node = p.start();
    p.unexpected();
    (0..count).for_each(|_| p.bump_any());
    node.complete(p, Error);
}

/// What the `{` here opens, judged by its first tokens. Whatever could be a block is one.
pub(super) fn body_ahead(p: &mut Parser<'_>) -> SyntaxKind {
    let first = lookahead::past_annotations(p, 1);
    match p.nth(first) {
        T!['{'] if LITERALS.contains(p.nth(first + 1)) && p.nth(first + 2) != T![.] => {
            ArrayInitializer
        }
        T![case] => SwitchBlock,
        T![default] if matches!(p.nth(first + 1), T![:] | T![->]) => SwitchBlock,
        T![public] | T![protected] | T![private] | T![static] | T![default] => ClassBody,
        kind if LITERALS.with(&[Identifier]).contains(kind)
            && matches!(p.nth(first + 1), T![,] | T!['}']) =>
        {
            ArrayInitializer
        }
        _ => {
            let name = lookahead::type_at(p, first).map(|ty| ty.end);
            let is_method = name.is_some_and(|n| p.nth(n) == Identifier && p.nth(n + 1) == T!['(']);
            if is_method { ClassBody } else { Block }
        }
    }
}

/// Braces that have lost what comes before them.
pub(super) fn headless_body(p: &mut Parser<'_>) {
    if !p.at(T!['{']) {
        return;
    }
    let (kind, list) = match body_ahead(p) {
        SwitchBlock => (SwitchBlock, List::SwitchEntries(SwitchUse::Expression)),
        ArrayInitializer => (ArrayInitializer, List::ArrayElements),
        Block if p.state().nesting > 0 => (Block, List::Statements(Enclosure::Constructor)),
        _ => return members::class_body(p, Owner::unnamed(OwnerKind::Unknown)),
    };
    super::braced(p, kind, list);
}
