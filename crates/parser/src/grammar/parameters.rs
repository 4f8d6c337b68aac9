//! Parameters of all kinds, and record components (JLS 8.4.1, 8.10.1, 14.20, 15.27.1).

use text_size::TextRange;

use super::modifiers::{self, Target};
use super::{PRIMITIVES, annotations, names, parenthesized_list, types};
use crate::SyntaxKind::*;
use crate::T;
use crate::diagnostic::{Expected, Rule};
use crate::level::Feature;
use crate::parser::Parser;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Of {
    Method,
    Record,
    Lambda,
    Catch,
}

/// How a parameter gives its type.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Typing {
    Declared,
    Var,
    Inferred,
}

/// Returns how many parameters there are.
pub(super) fn parameter_list(p: &mut Parser<'_>) -> usize {
    let node = p.start();
    let count = parameters(p, Of::Method);
    node.complete(p, ParameterList);
    count
}

pub(super) fn record_header(p: &mut Parser<'_>) {
    let node = p.start();
    parameters(p, Of::Record);
    node.complete(p, RecordHeader);
}

pub(super) fn parameters(p: &mut Parser<'_>, of: Of) -> usize {
    let (mut count, mut first_typing, mut is_mixed) = (0, None, false);
    parenthesized_list(p, Expected::Type, |p| {
        if !p.at_any(PRIMITIVES.with(&[Identifier, T![void], T![@]]).union(modifiers::MODIFIERS)) {
            return false;
        }
        let start = p.start();
        let typing = parameter(p, of, count == 0);
        if *first_typing.get_or_insert(typing) != typing && !std::mem::replace(&mut is_mixed, true)
        {
            p.violation(p.range_from(start), Rule::MixedLambdaParameters);
        }
        count += 1;
        true
    });
    count
}

pub(super) fn parameter(p: &mut Parser<'_>, of: Of, is_first: bool) -> Typing {
    let node = p.start();
    if of == Of::Lambda && p.at(Identifier) && matches!(p.nth(1), T![,] | T![')'] | T![->]) {
        name(p, of);
        node.complete(p, Parameter);
        return Typing::Inferred;
    }
    let modifiers = modifiers::modifiers(p);
    let typing = parameter_type(p, of);
    let varargs = varargs(p, of, typing);
    if of == Of::Method && (p.at(T![this]) || p.at(Identifier) && p.nth(1) == T![.]) {
        modifiers.check(p, Target::RECEIVER);
        while p.at(Identifier) && p.nth(1) == T![.] {
            names::identifier(p);
            p.bump(T![.]);
        }
        p.expect(T![this]);
        if !is_first || varargs.is_some() {
            p.violation(p.range_from(node), Rule::ReceiverNotFirst);
        }
        node.complete(p, ReceiverParameter);
        return typing;
    }
    modifiers.check(p, if of == Of::Record { Target::RECORD_COMPONENT } else { Target::PARAMETER });
    let is_unnamed = name(p, of);
    if types::at_dimension(p) {
        if typing == Typing::Var {
            p.violation(p.range(), Rule::VarArray);
        } else if is_unnamed && p.at(T!['['])
            || varargs.is_some()
            || matches!(of, Of::Record | Of::Catch)
        {
            p.violation(p.range(), Rule::BracketsAfterName);
        }
        types::dimensions(p);
    }
    if let Some(range) = varargs.filter(|_| p.at(T![,])) {
        p.violation(range, Rule::VarargsNotLast);
    }
    node.complete(p, if of == Of::Record { RecordComponent } else { Parameter });
    typing
}

fn parameter_type(p: &mut Parser<'_>, of: Of) -> Typing {
    let start = p.start();
    match of {
        Of::Method | Of::Record => _ = types::type_(p),
        Of::Lambda => {
            if types::local_type(p).is_some_and(|ty| ty.kind == VarType) {
                p.require(Feature::VarLambdaParameters, p.range_from(start));
                return Typing::Var;
            }
        }
        Of::Catch => {
            types::class_type(p);
            if p.eat(T![|]) {
                super::separated(p, T![|], types::class_type);
                start.complete(p, UnionType);
            }
        }
    }
    Typing::Declared
}

fn varargs(p: &mut Parser<'_>, of: Of, typing: Typing) -> Option<TextRange> {
    if !p.at(T![...]) && !p.at(T![@]) {
        return None;
    }
    annotations::annotations(p);
    let range = p.range();
    if !p.expect(T![...]) {
        return None;
    }
    if of == Of::Catch {
        p.violation(range, Rule::VarargsNotAllowed);
    } else if typing == Typing::Var {
        p.violation(range, Rule::VarArray);
    }
    Some(range)
}

/// Returns whether the parameter is unnamed.
fn name(p: &mut Parser<'_>, of: Of) -> bool {
    if matches!(of, Of::Lambda | Of::Catch) {
        return names::identifier_or_underscore(p);
    }
    names::identifier(p);
    false
}
