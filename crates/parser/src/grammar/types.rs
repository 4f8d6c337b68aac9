//! Types, type arguments and type parameters (JLS 4, 8.1.2).

use text_size::TextRange;

use super::annotations::{annotations, at_annotation};
use super::{PRIMITIVES, close, expressions, list_until, lookahead, names, separated};
use crate::SyntaxKind::*;
use crate::T;
use crate::diagnostic::{Expected, Rule, SyntaxError};
use crate::level::Feature;
use crate::parser::{Marker, Node, Parser};

/// Any type, `void` and `var` included, with nothing checked.
#[inline]
pub(super) fn any_type(p: &mut Parser<'_>) -> Option<Node> {
    type_with(p, VarArrays::Forbidden)
}

/// The type of a pattern inside a record pattern.
pub(super) fn component_type(p: &mut Parser<'_>) -> Option<Node> {
    required(p, |p| type_with(p, VarArrays::Allowed)).inspect(|ty| forbid_void(p, *ty))
}

#[derive(Clone, Copy, PartialEq)]
enum VarArrays {
    Forbidden,
    /// The JLS has no `var[]`, but in a record pattern javac takes it for `var`.
    Allowed,
}

#[inline]
fn type_with(p: &mut Parser<'_>, var_arrays: VarArrays) -> Option<Node> {
    let element = element_type(p, Diamond::Forbidden)?;
    if !at_dimension(p) {
        return Some(element);
    }
    dimensions(p);
    match element.kind {
        VoidType => p.violation(p.range_from(element.start), Rule::VoidArray),
        VarType if var_arrays == VarArrays::Forbidden => {
            p.violation(p.range_from(element.start), Rule::VarArray)
        }
        _ => {}
    }
    Some(element.start.complete(p, ArrayType))
}

/// A type or `void`.
pub(super) fn return_type(p: &mut Parser<'_>) -> Option<Node> {
    any_type(p).inspect(|ty| forbid_var(p, *ty))
}

/// A type or `var`.
pub(super) fn local_type(p: &mut Parser<'_>) -> Option<Node> {
    required(p, any_type).inspect(|ty| forbid_void(p, *ty))
}

pub(super) fn type_(p: &mut Parser<'_>) -> Option<Node> {
    local_type(p).inspect(|ty| forbid_var(p, *ty))
}

/// A type after `extends`, `throws` and the like.
pub(super) fn class_type(p: &mut Parser<'_>) {
    if let Some(Node { kind: PrimitiveType | ArrayType, start }) = type_(p) {
        p.violation(p.range_from(start), Rule::NotAClass);
    }
}

fn required(p: &mut Parser<'_>, rule: fn(&mut Parser<'_>) -> Option<Node>) -> Option<Node> {
    let node = rule(p);
    if node.is_none() {
        p.missing(Expected::Type);
    }
    node
}

/// The type must be the last thing that was parsed.
#[inline]
pub(super) fn forbid_void(p: &mut Parser<'_>, ty: Node) {
    if ty.kind == VoidType {
        p.violation(p.range_from(ty.start), Rule::Void);
    }
}

#[inline]
pub(super) fn forbid_var(p: &mut Parser<'_>, ty: Node) {
    if ty.kind == VarType {
        p.violation(p.range_from(ty.start), Rule::VarNotAllowed);
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Diamond {
    Forbidden,
    AllowedLast,
}

/// A type without its dimensions.
#[inline]
pub(super) fn element_type(p: &mut Parser<'_>, diamond: Diamond) -> Option<Node> {
    let node = p.start();
    annotations(p);
    let word = p.word();
    let kind = match word {
        T![var] if p.level().has(Feature::Var) && !matches!(p.nth(1), T![.] | T![<]) => VarType,
        T![void] => VoidType,
        kind if PRIMITIVES.contains(kind) => PrimitiveType,
        _ if p.at(Identifier) || p.is_past(node) => return Some(named_type(p, node, diamond)),
        _ => return None,
    };
    p.bump_word(word);
    Some(node.complete(p, kind))
}

/// JLS 4.3
fn named_type(p: &mut Parser<'_>, node: Marker, diamond: Diamond) -> Node {
    let is_checked = p.word() != Identifier && p.nth(1) != T![.];
    if is_checked {
        names::check_type_name(p);
    }
    loop {
        let (word, name) = (p.word(), p.range());
        names::identifier(p);
        let empty_arguments =
            if p.at(T![<]) { type_arguments(p, Wildcards::Allowed) } else { None };
        let ty = node.complete(p, ClassType);
        let goes_on = p.at(T![.]) && !matches!(p.nth(1), T![class] | T![this] | T![super]);
        if let Some(range) = empty_arguments.filter(|_| goes_on || diamond == Diamond::Forbidden) {
            p.violation(range, Rule::Diamond);
        }
        if !goes_on {
            if !is_checked {
                names::check_referenced_type(p, word, name);
            }
            return ty;
        }
        p.bump(T![.]);
        annotations(p);
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Wildcards {
    Allowed,
    Forbidden,
}

/// The type arguments of a call, if they are there (JLS 15.12).
pub(super) fn explicit_type_arguments(p: &mut Parser<'_>) -> bool {
    let are_there = p.at(T![<]);
    if are_there && let Some(range) = type_arguments(p, Wildcards::Forbidden) {
        p.violation(range, Rule::Diamond);
    }
    are_there
}

/// JLS 4.5.1. Returns the range of a diamond.
fn type_arguments(p: &mut Parser<'_>, wildcards: Wildcards) -> Option<TextRange> {
    let node = p.start();
    p.bump(T![<]);
    let is_diamond = p.eat(T![>]);
    if !is_diamond {
        p.nested(|p| list_until(p, T![>], Expected::Type, |p| type_argument(p, wildcards)));
    }
    if p.at(T![==]) && p.last_end() == p.range().start() {
        let at = TextRange::empty(p.last_end());
        p.report_violation(SyntaxError::new(p.range(), Rule::AngleBeforeEquals).with_fix(at, " "));
    }
    node.complete(p, TypeArguments);
    is_diamond.then(|| p.range_from(node))
}

fn type_argument(p: &mut Parser<'_>, wildcards: Wildcards) -> bool {
    let node = p.start();
    let first = lookahead::past_annotations(p, 0);
    if p.nth(first) != T![?] {
        reference_type(p);
        return true;
    }
    annotations(p);
    p.bump(T![?]);
    if p.eat(T![extends]) || p.eat(T![super]) {
        reference_type(p);
    }
    if wildcards == Wildcards::Forbidden {
        p.violation(p.range_from(node), Rule::Wildcard);
    }
    node.complete(p, WildcardType);
    true
}

fn reference_type(p: &mut Parser<'_>) {
    let Some(Node { kind: PrimitiveType, start }) = type_(p) else { return };
    let range = p.range_from(start);
    let error = SyntaxError::new(range, Rule::PrimitiveArgument);
    p.report_violation(match &p.text()[range] {
        "int" => error.replaced_by("Integer"),
        "char" => error.replaced_by("Character"),
        name @ ("boolean" | "byte" | "short" | "long" | "float" | "double") => {
            error.replaced_by(name[..1].to_uppercase() + &name[1..])
        }
        _ => error,
    });
}

#[inline]
pub(super) fn at_dimension(p: &mut Parser<'_>) -> bool {
    p.at(T!['['])
        || at_annotation(p) && {
            let bracket = lookahead::past_annotations(p, 0);
            p.nth(bracket) == T!['[']
        }
}

/// Any number of `[]` (JLS 10.2).
pub(super) fn dimensions(p: &mut Parser<'_>) {
    while at_dimension(p) {
        if let Some(size) = dimension(p) {
            p.suspicious_violation(SyntaxError::new(size, Rule::ArraySizeInType));
        }
    }
}

/// `[]` or `[size]`. Returns the range of the size.
pub(super) fn dimension(p: &mut Parser<'_>) -> Option<TextRange> {
    let node = p.start();
    annotations(p);
    p.expect(T!['[']);
    let size = if p.at(T![']']) { None } else { expressions::enclosed_expression(p) };
    let size = size.map(|size| p.range_from(size.start));
    close(p, T![']']);
    node.complete(p, Dimension);
    size
}

/// JLS 8.1.2. Returns their range, if they are there.
pub(super) fn type_parameters(p: &mut Parser<'_>) -> Option<TextRange> {
    let node = p.start();
    if !p.eat(T![<]) {
        return None;
    }
    list_until(p, T![>], Expected::Name, |p| {
        let parameter = p.start();
        annotations(p);
        names::type_identifier(p);
        if p.eat(T![extends]) {
            separated(p, T![&], class_type);
        }
        parameter.complete(p, TypeParameter);
        true
    });
    node.complete(p, TypeParameters);
    Some(p.range_from(node))
}
