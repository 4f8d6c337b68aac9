//! Primary expressions and what follows them (JLS 15.8, 15.10.3 to 15.14).

use super::expressions::enclosed_expression;
use super::{LITERALS, PRIMITIVES, close, creations, lookahead, names, parenthesized_list, types};
use crate::SyntaxKind::{self, *};
use crate::diagnostic::{Expected, Rule};
use crate::level::Feature;
use crate::parser::{Node, Parser};
use crate::{T, lexer};

/// A chain of selectors is read in a loop, each wrapping what came before.
pub(super) fn postfix_expression(p: &mut Parser<'_>) -> Option<Node> {
    let node = p.start();
    let mut kind = primary(p)?;
    loop {
        let done = node.complete(p, kind);
        let can_select = kind != PostfixExpression && kind != MethodReference;
        kind = match p.current() {
            T![.] if can_select && !lookahead::at_qualified_super_call(p) => selector(p),
            T!['['] if can_select => {
                bracketed(p, T!['['], T![']']);
                ArrayAccess
            }
            T![::] if can_select => {
                if !matches!(kind, NameExpression | FieldAccess) && p.nth(1) == T![new] {
                    p.violation(p.range_from(node), Rule::NewOfValue);
                }
                method_reference(p)
            }
            operator @ (T![++] | T![--]) => {
                p.bump(operator);
                PostfixExpression
            }
            _ => return Some(done),
        };
    }
}

/// Parses the tokens of a primary, and returns the kind of node that they make.
#[inline]
fn primary(p: &mut Parser<'_>) -> Option<SyntaxKind> {
    Some(match p.current() {
        Identifier => match p.nth(1) {
            T!['('] => {
                if p.at_word(T![yield]) && p.level().has(Feature::Yield) {
                    p.violation(p.range(), Rule::YieldCall);
                }
                member(p, true)
            }
            T![.] | T!['['] | T![<] | T![@] if lookahead::at_type_led_expression(p) => type_led(p),
            _ => {
                names::identifier(p);
                NameExpression
            }
        },
        T![this] => {
            p.bump(T![this]);
            ThisExpression
        }
        T![super] => super_(p),
        T!['('] => {
            bracketed(p, T!['('], T![')']);
            ParenthesizedExpression
        }
        T![new] => creations::creation(p, false),
        kind if LITERALS.contains(kind) => literal(p),
        kind if PRIMITIVES.with(&[T![void], T![@]]).contains(kind)
            && lookahead::at_type_led_expression(p) =>
        {
            type_led(p)
        }
        _ => return None,
    })
}

fn bracketed(p: &mut Parser<'_>, opening: SyntaxKind, closing: SyntaxKind) {
    p.bump(opening);
    if enclosed_expression(p).is_none() {
        p.missing(Expected::Expression);
    }
    close(p, closing);
}

/// JLS 3.10
#[inline]
fn literal(p: &mut Parser<'_>) -> SyntaxKind {
    match p.current() {
        TextBlock => p.require(Feature::TextBlocks, crate::layout::first_line(p.text(), p.range())),
        IntLiteral | LongLiteral | FloatLiteral | DoubleLiteral => check_range(p, false),
        _ => {}
    }
    p.bump_any();
    Literal
}

/// Checks that the number here fits its type.
#[inline]
pub(super) fn check_range(p: &mut Parser<'_>, is_negated: bool) {
    if let Some(error) = lexer::range_error(p.current(), p.token_text(), p.range(), is_negated) {
        p.report_violation(error);
    }
}

fn super_(p: &mut Parser<'_>) -> SyntaxKind {
    p.bump(T![super]);
    if !p.at(T![::]) && (!p.at(T![.]) || p.nth(1) == T![new]) {
        p.missing(Expected::Token(T![.]));
    }
    SuperExpression
}

/// `A.class`, `A.this`, `A.super` or `A<B>::c`
fn type_led(p: &mut Parser<'_>) -> SyntaxKind {
    let start = p.start();
    let ty = types::return_type(p).map(|ty| ty.kind);
    let range = p.range_from(start);
    let has = |p: &Parser<'_>, wanted| p.nodes_from(start).any(|kind| kind == wanted);
    let is_class_literal = p.at(T![.]) && p.nth(1) == T![class];
    if !is_class_literal && ty != Some(ClassType) && (ty != Some(ArrayType) || p.at(T![.])) {
        p.violation(range, Rule::NotAClass);
    }
    if p.at(T![::]) {
        return method_reference(p);
    }
    if has(p, TypeArguments) {
        p.violation(range, Rule::GenericClassLiteral);
    } else if has(p, Annotation) {
        p.violation(range, Rule::AnnotationNotAllowed);
    }
    p.expect(T![.]);
    match p.current() {
        T![super] => super_(p),
        T![this] => {
            p.bump(T![this]);
            ThisExpression
        }
        _ => {
            p.expect(T![class]);
            ClassLiteral
        }
    }
}

/// What follows a `.` (JLS 15.9, 15.11, 15.12).
#[inline]
fn selector(p: &mut Parser<'_>) -> SyntaxKind {
    p.bump(T![.]);
    match p.current() {
        T![new] => creations::creation(p, true),
        StringLiteral | TextBlock if p.last_end() == p.range().start() => string_template(p),
        _ => {
            let is_call = types::explicit_type_arguments(p);
            member(p, is_call)
        }
    }
}

#[inline]
fn member(p: &mut Parser<'_>, is_call: bool) -> SyntaxKind {
    names::identifier(p);
    if is_call || p.at(T!['(']) {
        argument_list(p);
        MethodInvocation
    } else {
        FieldAccess
    }
}

#[cold]
fn string_template(p: &mut Parser<'_>) -> SyntaxKind {
    let node = p.start();
    p.violation(crate::layout::first_line(p.text(), p.range()), Rule::StringTemplate);
    p.bump_any();
    node.complete(p, Error);
    MethodInvocation
}

/// JLS 15.13
fn method_reference(p: &mut Parser<'_>) -> SyntaxKind {
    p.bump(T![::]);
    types::explicit_type_arguments(p);
    if !p.eat(T![new]) {
        names::identifier(p);
    }
    MethodReference
}

pub(super) fn argument_list(p: &mut Parser<'_>) {
    let node = p.start();
    parenthesized_list(p, Expected::Expression, |p| enclosed_expression(p).is_some());
    node.complete(p, ArgumentList);
}
