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
    let ty = pattern(p, p.level.has(feature));
    let range = crate::layout::first_line(p.text, p.range_from(start));
    match ty {
        Some(MatchAllPattern) => p.fault(range, Rule::BareUnderscore),
        Some(VarType) => p.fault(range, Rule::VarNotAllowed),
        Some(PrimitiveType) => p.require(Feature::PrimitivePatterns, range),
        _ => p.require(feature, range),
    }
}

/// Returns the kind of a type pattern's type, and the kind of any other pattern. A record pattern
/// is checked against the level only if `is_gated`, so that one pattern gets one error.
fn pattern(p: &mut Parser<'_>, is_gated: bool) -> Option<SyntaxKind> {
    let node = p.start();
    let modifiers = modifiers::modifiers(p);
    if names::at_underscore(p) && !matches!(p.nth(1), T![.] | T!['(']) {
        names::identifier_or_underscore(p);
        node.complete(p, MatchAllPattern);
        // The JLS has no `final _`, but javac takes it for a type pattern, wherever it stands.
        return Some(if modifiers.is_empty() { MatchAllPattern } else { TypePattern });
    }
    let ty = types::local_type(p)?;
    if !p.at(T!['(']) {
        modifiers.check(p, Target::LOCAL_VARIABLE);
        names::identifier_or_underscore(p);
        node.complete(p, TypePattern);
        return Some(ty.kind);
    }
    let head = p.range_from(node);
    let is_annotated = p.input.tokens[ty.start.0..p.position].iter().any(|it| it.kind == T![@]);
    if !modifiers.is_empty() || is_annotated {
        p.fault(head, Rule::RecordPatternModifiers);
    } else if ty.kind != ClassType {
        p.fault(head, Rule::NotAClass);
    } else if is_gated {
        p.require(Feature::RecordPatterns, head);
    }
    p.nested(|p| {
        parenthesized_list(p, Expected::Pattern, |p| {
            let is_there = p.at_any(PRIMITIVES.with(&[Identifier, T![@], T![final]]));
            is_there && pattern(p, false).is_some()
        });
    });
    Some(node.complete(p, RecordPattern).kind)
}
