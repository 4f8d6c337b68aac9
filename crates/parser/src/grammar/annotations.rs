//! Annotations (JLS 9.7).

use super::{braced, expressions, names, parenthesized_list};
use crate::SyntaxKind::*;
use crate::T;
use crate::diagnostic::{Expected, Rule};
use crate::list::List;
use crate::parser::{Node, Parser};

#[inline]
pub(super) fn at_annotation(p: &mut Parser<'_>) -> bool {
    p.at(T![@]) && p.nth(1) != T![interface]
}

#[inline]
pub(super) fn annotations(p: &mut Parser<'_>) {
    while at_annotation(p) {
        annotation(p);
    }
}

pub(super) fn annotation(p: &mut Parser<'_>) -> Node {
    let node = p.start();
    p.bump(T![@]);
    let path = p.start();
    names::qualified_name(p);
    names::check_last_name(p, path);
    if p.at(T!['(']) {
        p.nested(argument_list);
    }
    node.complete(p, Annotation)
}

fn argument_list(p: &mut Parser<'_>) {
    let node = p.start();
    let (mut count, mut unnamed) = (0, None);
    parenthesized_list(p, Expected::Expression, |p| {
        let argument = p.start();
        count += 1;
        if p.at(Identifier) && p.nth(1) == T![=] {
            names::identifier(p);
            p.bump(T![=]);
            required_element_value(p);
            argument.complete(p, ElementValuePair);
        } else if element_value(p).is_some() {
            unnamed.get_or_insert(p.range_from(argument));
        }
        p.is_past(argument)
    });
    if let Some(range) = unnamed.filter(|_| count > 1) {
        p.violation(range, Rule::UnnamedElementValue);
    }
    node.complete(p, AnnotationArgumentList);
}

pub(super) fn element_value(p: &mut Parser<'_>) -> Option<Node> {
    match p.current() {
        T![@] => Some(annotation(p)),
        T!['{'] => Some(braced(p, ElementValueArray, List::ElementValues)),
        _ => expressions::conditional_expression(p),
    }
}

pub(super) fn required_element_value(p: &mut Parser<'_>) {
    if element_value(p).is_none() {
        p.missing(Expected::Expression);
    }
}
