//! Patterns (JLS 14.30).

use super::modifiers::{self, Target};
use super::{PRIMITIVES, names, parenthesized_list, types};
use crate::SyntaxKind::{self, *};
use crate::T;
use crate::diagnostic::{Expected, Rule};
use crate::level::Feature;
use crate::parser::Parser;

/// A pattern after `case` or `instanceof`, which needs `feature`.
pub(super) fn top_level_pattern(p: &mut Parser<'_>, feature: Feature) {
    let start = p.start();
    let ty = pattern(p, Depth::TopLevel { is_available: p.level().has(feature) });
    let range = crate::layout::first_line(p.text(), p.range_from(start));
    match ty {
        Some(MatchAllPattern) => p.violation(range, Rule::BareUnderscore),
        Some(VarType) => p.violation(range, Rule::VarNotAllowed),
        Some(PrimitiveType) => p.require(Feature::PrimitivePatterns, range),
        _ => p.require(feature, range),
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Depth {
    /// If no pattern `is_available` here, that is the one error, whatever kind this is.
    TopLevel {
        is_available: bool,
    },
    Component,
}

/// Returns the kind of a type pattern's type, and the kind of any other pattern.
fn pattern(p: &mut Parser<'_>, depth: Depth) -> Option<SyntaxKind> {
    let node = p.start();
    let modifiers = modifiers::modifiers(p);
    if names::at_underscore(p) && !matches!(p.nth(1), T![.] | T!['(']) {
        names::identifier_or_underscore(p);
        node.complete(p, MatchAllPattern);
        // The JLS has no `final _`, but javac takes it for a type pattern, wherever it stands.
        return Some(if modifiers.is_empty() { MatchAllPattern } else { TypePattern });
    }
    let ty =
        if depth == Depth::Component { types::component_type(p) } else { types::local_type(p) }?;
    if !p.at(T!['(']) {
        modifiers.check(p, Target::LOCAL_VARIABLE);
        names::identifier_or_underscore(p);
        node.complete(p, TypePattern);
        return Some(ty.kind);
    }
    let head = p.range_from(node);
    let is_annotated = p.tokens_from(ty.start).iter().any(|it| it.kind == T![@]);
    if !modifiers.is_empty() || is_annotated {
        p.violation(head, Rule::RecordPatternModifiers);
    } else if ty.kind != ClassType {
        p.violation(head, Rule::NotAClass);
    } else if depth == (Depth::TopLevel { is_available: true }) {
        p.require(Feature::RecordPatterns, head);
    }
    p.nested(|p| {
        parenthesized_list(p, Expected::Pattern, |p| {
            let is_there = p.at_any(PRIMITIVES.with(&[Identifier, T![@], T![final]]));
            is_there && pattern(p, Depth::Component).is_some()
        });
    });
    Some(node.complete(p, RecordPattern).kind)
}
