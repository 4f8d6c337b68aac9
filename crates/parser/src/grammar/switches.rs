//! Switch statements and expressions (JLS 14.11, 15.28).

use super::{body, expressions, lists, lookahead, patterns, statements};
use crate::SyntaxKind::{self, *};
use crate::T;
use crate::diagnostic::{Expected, Rule};
use crate::level::Feature;
use crate::list::{Enclosure, List, SwitchUse};
use crate::parser::{Arrow, Node, Parser};

pub(super) fn switch(p: &mut Parser<'_>, switch: SwitchUse) -> SyntaxKind {
    if switch == SwitchUse::Expression {
        p.require(Feature::SwitchExpressions, p.range());
    }
    p.bump(T![switch]);
    statements::condition(p);
    body(p, SwitchBlock, List::SwitchEntries(switch));
    switch.kind()
}

/// JLS 14.11.1
pub(super) fn entry(p: &mut Parser<'_>, switch: SwitchUse) -> Option<Node> {
    if !p.at(T![case]) && !p.at(T![default]) {
        return None;
    }
    let node = p.start();
    label(p);
    if p.at(T![->]) {
        if switch == SwitchUse::Statement {
            p.require(Feature::SwitchRules, p.range());
        }
        p.bump(T![->]);
        rule_body(p, switch);
        return Some(node.complete(p, SwitchRule));
    }
    p.expect(T![:]);
    lists::elements(p, List::Statements(Enclosure::SwitchGroup(switch)));
    Some(node.complete(p, SwitchGroup))
}

fn rule_body(p: &mut Parser<'_>, switch: SwitchUse) {
    let (node, first) = (p.start(), p.range());
    if p.at(T!['{']) || p.at(T![throw]) {
        statements::block_statement(p);
    } else if let Some(expression) = expressions::expression(p) {
        if switch == SwitchUse::Statement {
            statements::check_statement_expression(p, expression);
        }
        p.expect(T![;]);
        node.complete(p, ExpressionStatement);
    } else if p.at(T![case]) || p.at(T![default]) || statements::block_statement(p).is_none() {
        p.missing(Expected::Expression);
    } else {
        p.violation(first, Rule::ArrowBody);
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Item {
    Constant,
    Null,
    Default,
    Pattern,
}

pub(super) fn label(p: &mut Parser<'_>) {
    let node = p.start();
    p.with_arrow(Arrow::EndsLabel, items_and_guard);
    node.complete(p, SwitchLabel);
}

fn items_and_guard(p: &mut Parser<'_>) {
    let last = if p.eat(T![default]) { Item::Default } else { case_items(p) };
    if p.at_word(T![when]) {
        let guard = p.start();
        if last != Item::Pattern {
            p.violation(p.range(), Rule::GuardWithoutPattern);
        }
        p.bump_word(T![when]);
        expressions::required_expression(p);
        guard.complete(p, Guard);
    }
}

/// `case a, b`. Returns the kind of the last item.
fn case_items(p: &mut Parser<'_>) -> Item {
    p.bump(T![case]);
    let (mut previous, mut count) = (None, 0);
    loop {
        let start = p.start();
        let item = case_item(p);
        let range = p.range_from(start);
        match (previous, item) {
            (Some(Item::Null), Item::Default) if count == 1 => {}
            (_, Item::Default) | (Some(Item::Default), _) => {
                p.violation(range, Rule::DefaultInCase)
            }
            (Some(Item::Null), _) | (Some(_), Item::Null) => {
                p.violation(range, Rule::NullWithOthers)
            }
            (Some(previous), _) if previous != item => {
                p.violation(range, Rule::PatternWithConstants)
            }
            (Some(_), Item::Pattern) if p.level().has(Feature::SwitchPatterns) => {
                p.require(Feature::SeveralPatterns, range)
            }
            (Some(_), _) if count == 1 => p.require(Feature::MultipleCaseItems, range),
            _ => {}
        }
        if !p.eat(T![,]) {
            return item;
        }
        (previous, count) = (Some(item), count + 1);
    }
}

fn case_item(p: &mut Parser<'_>) -> Item {
    let (first, range) = (p.current(), p.range());
    if p.eat(T![default]) {
        return Item::Default;
    }
    if lookahead::at_pattern(p, true) {
        patterns::top_level_pattern(p, Feature::SwitchPatterns);
        return Item::Pattern;
    }
    match expressions::conditional_expression(p).map(|constant| (constant.kind, first)) {
        None => p.missing(Expected::Expression),
        Some((Literal, T![null])) => {
            p.require(Feature::NullCases, range);
            return Item::Null;
        }
        Some((Literal, T![true] | T![false] | LongLiteral | FloatLiteral | DoubleLiteral)) => {
            p.require(Feature::PrimitivePatterns, range);
        }
        Some(_) => {}
    }
    Item::Constant
}
