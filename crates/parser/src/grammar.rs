//! The grammar of Java 25, as functions that read like the JLS.
//!
//! A rule that returns an `Option` has consumed nothing if it returns `None`. The other rules
//! expect their first token to be there.
//!
//! Rules use only the methods of [`Parser`]. [`entry`], [`lists`] and [`skipping`] drive them.

mod annotations;
mod creations;
mod entry;
mod expressions;
mod lambdas;
pub(crate) mod lists;
mod lookahead;
mod members;
mod modifiers;
mod modules;
mod names;
mod parameters;
mod patterns;
mod primaries;
mod skipping;
mod statements;
mod switches;
mod type_declarations;
mod types;
mod units;
mod variables;

pub(crate) use self::entry::{Input, whole_text};
pub(crate) use self::modifiers::MODIFIERS;
pub(crate) use self::statements::orphan_rule;
pub(crate) use self::type_declarations::enum_rest;
use crate::SyntaxKind::*;
use crate::diagnostic::Expected;
use crate::list::{Enclosure, Entry, List, Owner, OwnerKind};
use crate::parser::{Node, Parser};
use crate::syntax_kind::TokenSet;
use crate::{SyntaxKind, T};

pub(crate) const PRIMITIVES: TokenSet = TokenSet::new(&[
    T![boolean],
    T![byte],
    T![short],
    T![int],
    T![long],
    T![char],
    T![float],
    T![double],
]);

pub(crate) const LITERALS: TokenSet = TokenSet::new(&[
    IntLiteral,
    LongLiteral,
    FloatLiteral,
    DoubleLiteral,
    CharLiteral,
    StringLiteral,
    TextBlock,
    T![true],
    T![false],
    T![null],
]);

/// The keywords that continue a statement which would be whole without them. Reuse and recovery
/// read this: a statement that one of them follows may have changed.
pub(crate) const CLAUSE_KEYWORDS: &[SyntaxKind] = &[T![else], T![catch], T![finally]];

/// One element of a list.
#[inline]
fn element(p: &mut Parser<'_>, list: List) -> Option<Node> {
    match list {
        List::TopLevel => units::top_level_declaration(p),
        List::Directives => modules::directive(p),
        List::Members(owner) => members::member(p, owner),
        List::EnumConstants(_) => type_declarations::enum_constant(p),
        List::Statements(_) | List::Fragment(Entry::Statement) => statements::block_statement(p),
        List::SwitchEntries(switch) => switches::entry(p, switch),
        List::ArrayElements => variables::initializer(p),
        List::ElementValues => annotations::element_value(p),
        List::Fragment(Entry::Type) => types::return_type(p),
        List::Fragment(Entry::Member) => members::member(p, Owner::unnamed(OwnerKind::Unknown)),
        List::Terms | List::Fragment(_) => expressions::expression(p),
    }
}

/// A node that is a list between braces, if its `{` is there.
fn body(p: &mut Parser<'_>, kind: SyntaxKind, list: List) {
    if skipping::find_body(p) {
        braced(p, kind, list);
    }
}

/// The same, where the `{` is known to be there.
fn braced(p: &mut Parser<'_>, kind: SyntaxKind, list: List) -> Node {
    let node = p.start();
    lists::braced(p, list);
    node.complete(p, kind)
}

/// JLS 14.2
fn block(p: &mut Parser<'_>) {
    body(p, Block, List::Statements(Enclosure::Block));
}

/// `a, b, c` and then `close`. `item` says whether an item was there.
#[inline]
fn list_until(
    p: &mut Parser<'_>,
    close: SyntaxKind,
    expected: Expected,
    mut item: impl FnMut(&mut Parser<'_>) -> bool,
) {
    loop {
        if !item(p) {
            p.missing(expected);
        }
        if !p.at(close) && !p.at(T![,]) {
            skipping::skip_to_close(p, close);
        }
        if !p.eat(T![,]) {
            break;
        }
    }
    p.eat(close);
}

/// `(a, b, c)` or `()`
#[inline]
fn parenthesized_list(
    p: &mut Parser<'_>,
    expected: Expected,
    mut item: impl FnMut(&mut Parser<'_>) -> bool,
) {
    if p.expect(T!['(']) && !p.eat(T![')']) {
        // With no item at all, what is missing is the `)`.
        let first = p.start();
        list_until(p, T![')'], expected, |p| item(p) || !p.is_past(first) && !p.at(T![,]));
    }
}

/// A closing bracket.
#[inline]
fn close(p: &mut Parser<'_>, bracket: SyntaxKind) {
    if !p.eat(bracket) {
        skipping::skip_to_close(p, bracket);
        p.eat(bracket);
    }
}

/// `a, b, c`, with any separator.
fn separated(p: &mut Parser<'_>, separator: SyntaxKind, mut item: impl FnMut(&mut Parser<'_>)) {
    item(p);
    while p.eat(separator) {
        item(p);
    }
}
