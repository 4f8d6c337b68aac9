//! Expressions with operators (JLS 15.15 to 15.26).

use super::lists::{self, TermStart};
use super::{
    close, lambdas, lookahead, patterns, primaries, separated, switches, types, variables,
};
use crate::SyntaxKind::{self, *};
use crate::T;
use crate::diagnostic::{Expected, Rule, SyntaxError};
use crate::level::Feature;
use crate::list::SwitchUse;
use crate::parser::{Arrow, Marker, Node, Parser};

/// From the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Precedence {
    None,
    Assignment,
    Conditional,
    Or,
    And,
    BitOr,
    BitXor,
    BitAnd,
    Equality,
    Relational,
    Shift,
    Additive,
    Multiplicative,
}

#[derive(Clone, Copy)]
struct Operator {
    kind: SyntaxKind,
    precedence: Precedence,
    token_count: usize,
}

#[inline(always)]
fn operator(p: &mut Parser<'_>) -> Operator {
    let (kind, token_count) = if p.at(T![>]) { glued_angles(p) } else { (p.current(), 1) };
    let precedence = match kind {
        T![=]
        | T![+=]
        | T![-=]
        | T![*=]
        | T![/=]
        | T![%=]
        | T![&=]
        | T![|=]
        | T![^=]
        | T![<<=]
        | T![>>=]
        | T![>>>=] => Precedence::Assignment,
        T![?] => Precedence::Conditional,
        T![||] => Precedence::Or,
        T![&&] => Precedence::And,
        T![|] => Precedence::BitOr,
        T![^] => Precedence::BitXor,
        T![&] => Precedence::BitAnd,
        T![==] | T![!=] => Precedence::Equality,
        T![<] | T![>] | T![<=] | T![>=] | T![instanceof] => Precedence::Relational,
        T![<<] | T![>>] | T![>>>] => Precedence::Shift,
        T![+] | T![-] => Precedence::Additive,
        T![*] | T![/] | T![%] => Precedence::Multiplicative,
        _ => Precedence::None,
    };
    Operator { kind, precedence, token_count }
}

/// The operator that starts with the `>` here, and how many tokens spell it.
fn glued_angles(p: &mut Parser<'_>) -> (SyntaxKind, usize) {
    let mut angles = 1;
    while angles < 3 && p.nth_is_joined(angles, T![>]) {
        angles += 1;
    }
    if p.nth_is_joined(angles, T![=]) {
        ([T![>=], T![>>=], T![>>>=]][angles - 1], angles + 1)
    } else {
        ([T![>], T![>>], T![>>>]][angles - 1], angles)
    }
}

#[inline]
pub(super) fn expression(p: &mut Parser<'_>) -> Option<Node> {
    expression_from(p, Precedence::Assignment)
}

/// An expression that is not an assignment.
pub(super) fn conditional_expression(p: &mut Parser<'_>) -> Option<Node> {
    expression_from(p, Precedence::Conditional)
}

pub(super) fn required_expression(p: &mut Parser<'_>) {
    if expression(p).is_none() {
        p.missing(Expected::Expression);
    }
}

/// An expression inside brackets, where a `->` cannot end a switch label.
#[inline]
pub(super) fn enclosed_expression(p: &mut Parser<'_>) -> Option<Node> {
    p.with_arrow(Arrow::MakesLambda, expression)
}

fn expression_from(p: &mut Parser<'_>, loosest: Precedence) -> Option<Node> {
    p.nested(|p| {
        let first = binary(p, Precedence::Conditional)?;
        let precedence = operator(p).precedence;
        let goes_on = loosest <= precedence && precedence <= Precedence::Conditional;
        Some(if goes_on { right_associative(p, first, loosest) } else { first })
    })
}

/// Assignments and conditionals (JLS 15.25, 15.26), in a loop, since generated chains are long.
fn right_associative(p: &mut Parser<'_>, mut last: Node, loosest: Precedence) -> Node {
    let mut open: Vec<(Marker, SyntaxKind)> = Vec::new();
    loop {
        let operator = operator(p);
        if operator.precedence == Precedence::Conditional {
            check_operand(p, last);
            open.push((last.start, ConditionalExpression));
            p.bump(T![?]);
            required_expression(p);
            p.expect(T![:]);
        } else if operator.precedence == Precedence::Assignment && loosest == operator.precedence {
            while let Some((node, kind)) = open.pop_if(|(_, kind)| *kind == ConditionalExpression) {
                last = node.complete(p, kind);
            }
            check_assignable(p, last);
            open.push((last.start, AssignmentExpression));
            p.bump_glued(operator.kind, operator.token_count);
            if p.at(T!['{']) {
                p.suspicious_violation(SyntaxError::new(p.range(), Rule::BareArrayInitializer));
                variables::array_initializer(p);
                break;
            }
        } else {
            break;
        }
        let Some(operand) = binary(p, Precedence::Conditional) else {
            p.missing(Expected::Expression);
            break;
        };
        last = operand;
    }
    open.into_iter().rfold(last, |_, (node, kind)| node.complete(p, kind))
}

/// The target must be the last thing that was parsed.
fn check_assignable(p: &mut Parser<'_>, target: Node) {
    let inner = p.nodes_from(target.start).find(|kind| *kind != ParenthesizedExpression);
    if !matches!(inner, Some(NameExpression | FieldAccess | ArrayAccess)) {
        p.violation(p.range_from(target.start), Rule::NotAVariable);
    }
}

/// Operators that bind tighter than `outer` (JLS 15.17 to 15.24).
#[inline]
fn binary(p: &mut Parser<'_>, outer: Precedence) -> Option<Node> {
    let term = TermStart::here(p);
    let mut left = unary(p)?;
    loop {
        let next = operator(p);
        if next.precedence <= outer {
            return Some(left);
        }
        check_operand(p, left);
        term.finish(p, left);
        left = match next.kind {
            T![instanceof] => instanceof(p, left.start),
            _ if outer == Precedence::Conditional => operator_run(p, left.start, next),
            _ => p.nested(|p| operator_run(p, left.start, next)),
        };
    }
}

/// The operators of one precedence after a first operand, as one flat node.
fn operator_run(p: &mut Parser<'_>, node: Marker, first: Operator) -> Node {
    let mut next = first;
    while next.precedence == first.precedence && next.kind != T![instanceof] {
        p.bump_glued(next.kind, next.token_count);
        let is_reused = first.precedence == Precedence::Additive && lists::reuse_terms(p);
        if !is_reused {
            let term = TermStart::here(p);
            match binary(p, first.precedence) {
                Some(operand) => {
                    check_operand(p, operand);
                    term.finish(p, operand);
                }
                None => p.missing(Expected::Expression),
            }
        }
        next = operator(p);
    }
    node.complete(p, BinaryExpression)
}

#[inline]
fn check_operand(p: &mut Parser<'_>, operand: Node) {
    if operand.kind == LambdaExpression {
        p.violation(p.range_from(operand.start), Rule::LambdaOperand);
    }
}

/// JLS 15.20.2
fn instanceof(p: &mut Parser<'_>, node: Marker) -> Node {
    p.bump(T![instanceof]);
    if lookahead::at_pattern(p, false) {
        patterns::top_level_pattern(p, Feature::InstanceofPatterns);
    } else if let Some(Node { kind: PrimitiveType, start }) = types::type_(p) {
        p.require(Feature::PrimitivePatterns, p.range_from(start));
    }
    node.complete(p, InstanceofExpression)
}

/// JLS 15.15
#[inline]
fn unary(p: &mut Parser<'_>) -> Option<Node> {
    let node = p.start();
    match p.current() {
        T![+] | T![-] | T![++] | T![--] | T![!] | T![~] => Some(p.nested(prefixed)),
        T!['('] if lookahead::lambda_at(p, 0) => Some(lambdas::lambda(p)),
        T!['('] if lookahead::at_cast(p) => Some(p.nested(cast)),
        Identifier if p.nth(1) == T![->] && p.arrow() == Arrow::MakesLambda => {
            Some(lambdas::lambda(p))
        }
        T![switch] => {
            let kind = switches::switch(p, SwitchUse::Expression);
            Some(node.complete(p, kind))
        }
        _ => primaries::postfix_expression(p),
    }
}

fn prefixed(p: &mut Parser<'_>) -> Node {
    let (node, is_minus) = (p.start(), p.at(T![-]));
    p.bump_any();
    if is_minus && matches!(p.current(), IntLiteral | LongLiteral) {
        // The smallest integer is written with a literal that is too large alone (JLS 3.10.1).
        let literal = p.start();
        primaries::check_range(p, true);
        p.bump_any();
        literal.complete(p, Literal);
        return node.complete(p, UnaryExpression);
    }
    match unary(p) {
        Some(Node { kind: LambdaExpression, start }) => {
            p.violation(p.range_from(start), Rule::LambdaOperand)
        }
        Some(_) => {}
        None => p.missing(Expected::Expression),
    }
    node.complete(p, UnaryExpression)
}

/// JLS 15.16
fn cast(p: &mut Parser<'_>) -> Node {
    let node = p.start();
    p.bump(T!['(']);
    let ty = types::type_(p);
    if let Some(first) = ty.filter(|_| p.at(T![&])) {
        if first.kind != ClassType {
            p.violation(p.range_from(first.start), Rule::NotAClass);
        }
        p.bump(T![&]);
        separated(p, T![&], types::class_type);
        first.start.complete(p, IntersectionType);
    }
    close(p, T![')']);
    // The JLS forbids it for every reference type, but javac compiles `(Comparable<Integer>) -a`.
    if matches!(p.current(), T![+] | T![-] | T![++] | T![--])
        && ty.is_some_and(|it| it.kind == ArrayType)
    {
        p.violation(p.range(), Rule::SignAfterCast);
    }
    if unary(p).is_none() {
        p.missing(Expected::Expression);
    }
    node.complete(p, CastExpression)
}
