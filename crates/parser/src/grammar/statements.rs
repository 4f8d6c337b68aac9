//! Statements (JLS 14).

mod loops;
mod tries;

use super::expressions::{self, required_expression};
use super::modifiers::{self, MODIFIERS};
use super::switches::{self, SwitchUse};
use super::{
    LITERALS, PRIMITIVES, block, close, names, primaries, type_declarations, types, variables,
};
use crate::SyntaxKind::{self, *};
use crate::diagnostic::{Expected, Rule, SyntaxError};
use crate::level::Feature;
use crate::list::{Enclosure, List};
use crate::parser::{Marker, Node, Parser};
use crate::{T, lookahead, recovery};

/// A statement or a local declaration (JLS 14.2).
pub(super) fn block_statement(p: &mut Parser<'_>) -> Option<Node> {
    let node = p.start();
    let kind = match p.current() {
        T!['{'] if p.report.state.is_quiet && recovery::body_ahead(p) != Block => return None,
        T!['{'] => return Some(super::braced(p, Block, List::Statements(Enclosure::Block))),
        T![if] => return Some(if_statement(p)),
        T![;] => simple_statement(p, EmptyStatement),
        T![return] => simple_statement(p, ReturnStatement),
        T![throw] => simple_statement(p, ThrowStatement),
        T![break] => simple_statement(p, BreakStatement),
        T![continue] => simple_statement(p, ContinueStatement),
        T![assert] => simple_statement(p, AssertStatement),
        T![for] => loops::for_statement(p),
        T![while] => loops::while_statement(p),
        T![do] => loops::do_statement(p),
        T![try] => tries::try_statement(p),
        T![switch] => switches::switch(p, SwitchUse::Statement),
        T![synchronized] => synchronized_statement(p),
        T![else] | T![catch] | T![finally] | T![case] | T![default] => orphan(p),
        T![this] | T![super] if p.nth(1) == T!['('] => constructor_invocation(p),
        T![<] => constructor_invocation(p),
        Identifier if p.nth(1) == T![:] => labeled_statement(p),
        Identifier if p.at_word(T![yield]) && at_yield_statement(p) => {
            simple_statement(p, YieldStatement)
        }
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
        Some(ConstructorInvocation) => p.fault(first, Rule::ConstructorCall),
        Some(kind) if kind == LocalVariableDeclaration || kind.is_member() => {
            p.brace_symptom(start);
            p.fault(first, Rule::EmbeddedDeclaration);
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
        p.bump();
        condition(p);
        if p.at(T![else]) {
            p.missing(Expected::Statement)
        } else {
            embedded_statement(p)
        }
        if !p.at(T![else]) {
            break;
        }
        p.report.begin(false);
        p.bump();
        if !p.at(T![if]) {
            embedded_statement(p);
            break;
        }
        outer.push(std::mem::replace(&mut node, p.start()));
    }
    let innermost = node.complete(p, IfStatement);
    outer.into_iter().rfold(innermost, |_, node| node.complete(p, IfStatement))
}

/// A keyword, perhaps an operand, and `;` (JLS 14.6, 14.10, 14.15 to 14.18, 14.21).
fn simple_statement(p: &mut Parser<'_>, kind: SyntaxKind) -> SyntaxKind {
    if kind == YieldStatement {
        p.require(Feature::Yield, p.range());
    }
    if kind != EmptyStatement {
        p.bump_as_keyword();
    }
    match kind {
        ReturnStatement => _ = expressions::expression(p),
        BreakStatement | ContinueStatement if p.at(Identifier) => names::identifier(p),
        ThrowStatement | YieldStatement | AssertStatement => required_expression(p),
        _ => {}
    }
    if kind == AssertStatement && p.eat(T![:]) {
        required_expression(p);
    }
    p.expect(T![;]);
    kind
}

/// `yield` may also be a variable, and in old releases a type or a method.
fn at_yield_statement(p: &mut Parser<'_>) -> bool {
    let is_keyword = p.level.has(Feature::Yield);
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
    p.bump();
    embedded_statement(p);
    LabeledStatement
}

/// JLS 14.19
fn synchronized_statement(p: &mut Parser<'_>) -> SyntaxKind {
    p.bump();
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
            p.fault(p.range_from(expression.start), Rule::SuperQualifier);
        }
        p.bump();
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
        UnaryExpression => matches!(p.input.tokens[expression.start.0].kind, T![++] | T![--]),
        _ => false,
    };
    if !has_effect {
        let fault = SyntaxError::new(p.range_from(expression.start), Rule::NotAStatement);
        if p.at(T![;]) { p.suspect(fault) } else { p.report_fault(fault) }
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
    p.slip(p.range(), rule);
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
