//! Statements (JLS 14).

mod loops;
mod tries;

use super::expressions::{self, required_expression};
use super::modifiers::{self, MODIFIERS};
use super::{
    LITERALS, PRIMITIVES, block, close, lookahead, names, primaries, skipping, switches,
    type_declarations, types, variables,
};
use crate::SyntaxKind::{self, *};
use crate::T;
use crate::diagnostic::{Expected, Rule, SyntaxError};
use crate::level::Feature;
use crate::list::{Enclosure, List, SwitchUse};
use crate::parser::{Marker, Node, Parser};

/// A statement or a local declaration (JLS 14.2).
pub(super) fn block_statement(p: &mut Parser<'_>) -> Option<Node> {
    let node = p.start();
    let kind = match p.current() {
        T!['{'] if p.is_quiet() && skipping::body_ahead(p) != Block => return None,
        T!['{'] => return Some(super::braced(p, Block, List::Statements(Enclosure::Block))),
        T![if] => return Some(if_statement(p)),
        T![;] => empty_statement(p),
        T![return] => return_statement(p),
        T![throw] => throw_statement(p),
        T![break] => jump_statement(p, T![break], BreakStatement),
        T![continue] => jump_statement(p, T![continue], ContinueStatement),
        T![assert] => assert_statement(p),
        T![for] => loops::for_statement(p),
        T![while] => loops::while_statement(p),
        T![do] => loops::do_statement(p),
        T![try] => tries::try_statement(p),
        T![switch] => switches::switch(p, SwitchUse::Statement),
        T![synchronized] => synchronized_statement(p),
        kind if kind == T![default] || orphan_rule(kind).is_some() => orphan(p),
        T![this] | T![super] if p.nth(1) == T!['('] => constructor_invocation(p),
        T![<] => constructor_invocation(p),
        Identifier if p.nth(1) == T![:] => labeled_statement(p),
        Identifier if p.at_word(T![yield]) && at_yield_statement(p) => yield_statement(p),
        _ if at_local_declaration(p) => return Some(local_declaration(p)),
        _ => expression_statement(p)?,
    };
    Some(node.complete(p, kind))
}

/// The body of an `if`, a loop or a label.
fn embedded_statement(p: &mut Parser<'_>) {
    let (start, first) = (p.start(), p.range());
    let statement = if p.at(T!['{']) { block_statement(p) } else { p.nested(block_statement) };
    match statement.map(|node| node.kind) {
        None => p.missing(Expected::Statement),
        Some(ConstructorInvocation) => p.violation(first, Rule::ConstructorCall),
        Some(kind) if kind == LocalVariableDeclaration || kind.is_member() => {
            p.hint_lost_brace(start);
            p.violation(first, Rule::EmbeddedDeclaration);
        }
        Some(_) => {}
    }
}

/// `(expression)`
pub(super) fn condition(p: &mut Parser<'_>) {
    let is_open = p.expect(T!['(']);
    if expressions::enclosed_expression(p).is_none() {
        p.missing(Expected::Expression);
    }
    if is_open || p.at(T![')']) {
        close(p, T![')']);
    }
}

/// JLS 14.9. A chain of `else if` is read in a loop, since it can be thousands long.
fn if_statement(p: &mut Parser<'_>) -> Node {
    let mut outer: Vec<Marker> = Vec::new();
    let mut node = p.start();
    loop {
        p.bump(T![if]);
        condition(p);
        if p.at(T![else]) {
            p.missing(Expected::Statement)
        } else {
            embedded_statement(p)
        }
        if !p.at(T![else]) {
            break;
        }
        p.begin_clause();
        p.bump(T![else]);
        if !p.at(T![if]) {
            embedded_statement(p);
            break;
        }
        outer.push(std::mem::replace(&mut node, p.start()));
    }
    let innermost = node.complete(p, IfStatement);
    outer.into_iter().rfold(innermost, |_, node| node.complete(p, IfStatement))
}

/// JLS 14.6
fn empty_statement(p: &mut Parser<'_>) -> SyntaxKind {
    p.bump(T![;]);
    EmptyStatement
}

/// JLS 14.10
fn assert_statement(p: &mut Parser<'_>) -> SyntaxKind {
    p.bump(T![assert]);
    required_expression(p);
    if p.eat(T![:]) {
        required_expression(p);
    }
    p.expect(T![;]);
    AssertStatement
}

/// `break` or `continue` (JLS 14.15, 14.16).
fn jump_statement(p: &mut Parser<'_>, keyword: SyntaxKind, kind: SyntaxKind) -> SyntaxKind {
    p.bump(keyword);
    if p.at(Identifier) {
        names::identifier(p);
    }
    p.expect(T![;]);
    kind
}

/// JLS 14.17
fn return_statement(p: &mut Parser<'_>) -> SyntaxKind {
    p.bump(T![return]);
    expressions::expression(p);
    p.expect(T![;]);
    ReturnStatement
}

/// JLS 14.18
fn throw_statement(p: &mut Parser<'_>) -> SyntaxKind {
    p.bump(T![throw]);
    required_expression(p);
    p.expect(T![;]);
    ThrowStatement
}

/// JLS 14.21
fn yield_statement(p: &mut Parser<'_>) -> SyntaxKind {
    p.require(Feature::Yield, p.range());
    p.bump_word(T![yield]);
    required_expression(p);
    p.expect(T![;]);
    YieldStatement
}

/// `yield` may also be a variable, and in old releases a type or a method.
fn at_yield_statement(p: &mut Parser<'_>) -> bool {
    let is_keyword = p.level().has(Feature::Yield);
    match p.nth(1) {
        T!['('] => is_keyword && !lookahead::at_yield_call(p),
        T![++] | T![--] => p.nth(2) != T![;],
        Identifier => is_keyword || !matches!(p.nth(2), T![;] | T![=] | T![,] | T!['[']),
        T![;] | T![@] | Eof => is_keyword,
        T![+] | T![-] | T![!] | T![~] | T![new] | T![switch] | T![this] | T![super] | T![void] => {
            true
        }
        kind => LITERALS.union(PRIMITIVES).contains(kind),
    }
}

/// JLS 14.7
fn labeled_statement(p: &mut Parser<'_>) -> SyntaxKind {
    names::identifier(p);
    p.bump(T![:]);
    embedded_statement(p);
    LabeledStatement
}

/// JLS 14.19
fn synchronized_statement(p: &mut Parser<'_>) -> SyntaxKind {
    p.bump(T![synchronized]);
    condition(p);
    block(p);
    SynchronizedStatement
}

#[inline]
fn at_local_declaration(p: &mut Parser<'_>) -> bool {
    p.at_any(MODIFIERS)
        || p.at(T![@])
        || type_declarations::kind_here(p).is_some()
        || modifiers::keyword(p).is_some()
        || lookahead::at_local_variable(p)
}

/// JLS 14.3, 14.4
fn local_declaration(p: &mut Parser<'_>) -> Node {
    let node = p.start();
    let modifiers = modifiers::modifiers(p);
    modifiers.check_not_member(p);
    if let Some(kind) = type_declarations::kind_here(p) {
        return type_declarations::type_declaration(p, node, modifiers, kind, None);
    }
    variables::local_variables(p, modifiers, false);
    p.expect(T![;]);
    node.complete(p, LocalVariableDeclaration)
}

/// JLS 14.8, and the qualified form of JLS 8.8.7.1.
#[inline]
fn expression_statement(p: &mut Parser<'_>) -> Option<SyntaxKind> {
    let expression = expressions::expression(p)?;
    if p.at(T![.]) && lookahead::at_qualified_super_call(p) {
        if matches!(
            expression.kind,
            AssignmentExpression
                | ConditionalExpression
                | BinaryExpression
                | InstanceofExpression
                | CastExpression
                | UnaryExpression
                | PostfixExpression
                | LambdaExpression
        ) {
            p.violation(p.range_from(expression.start), Rule::SuperQualifier);
        }
        p.bump(T![.]);
        return Some(constructor_invocation(p));
    }
    check_statement_expression(p, expression);
    p.expect(T![;]);
    Some(ExpressionStatement)
}

/// The expression must be the last thing that was parsed.
#[inline]
pub(super) fn check_statement_expression(p: &mut Parser<'_>, expression: Node) {
    let has_effect = match expression.kind {
        AssignmentExpression | MethodInvocation | PostfixExpression | ClassInstanceCreation => true,
        UnaryExpression => matches!(p.tokens_from(expression.start)[0].kind, T![++] | T![--]),
        _ => false,
    };
    if !has_effect {
        let error = SyntaxError::new(p.range_from(expression.start), Rule::NotAStatement);
        if p.at(T![;]) { p.suspicious_violation(error) } else { p.report_violation(error) }
    }
}

/// JLS 8.8.7.1
fn constructor_invocation(p: &mut Parser<'_>) -> SyntaxKind {
    types::explicit_type_arguments(p);
    if !p.eat(T![this]) {
        p.expect(T![super]);
    }
    primaries::argument_list(p);
    p.expect(T![;]);
    ConstructorInvocation
}

/// What is wrong with a keyword that continues a statement, if it starts one.
pub(crate) fn orphan_rule(keyword: SyntaxKind) -> Option<Rule> {
    match keyword {
        T![else] => Some(Rule::OrphanElse),
        T![catch] => Some(Rule::OrphanCatch),
        T![finally] => Some(Rule::OrphanFinally),
        T![case] => Some(Rule::OrphanLabel),
        _ => None,
    }
}

/// A part of a statement that has lost the rest. It is parsed, so that its body keeps its shape.
#[cold]
fn orphan(p: &mut Parser<'_>) -> SyntaxKind {
    let rule = orphan_rule(p.current()).unwrap_or(Rule::OrphanLabel);
    p.error(p.range(), rule);
    if p.eat(T![else]) {
        embedded_statement(p);
    } else if rule == Rule::OrphanLabel {
        switches::label(p);
        _ = p.eat(T![:]) || p.eat(T![->]);
    } else {
        tries::handlers(p);
    }
    Error
}
