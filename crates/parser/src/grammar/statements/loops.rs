//! Loops (JLS 14.12 to 14.14).

use super::super::expressions::{self, required_expression};
use super::super::{close, lookahead, modifiers, separated, variables};
use super::{check_statement_expression, condition, embedded_statement};
use crate::SyntaxKind::{self, *};
use crate::T;
use crate::diagnostic::{Expected, Rule};
use crate::parser::Parser;

/// JLS 14.12
pub(super) fn while_statement(p: &mut Parser<'_>) -> SyntaxKind {
    p.bump(T![while]);
    condition(p);
    embedded_statement(p);
    WhileStatement
}

/// JLS 14.13
pub(super) fn do_statement(p: &mut Parser<'_>) -> SyntaxKind {
    p.bump(T![do]);
    embedded_statement(p);
    if p.expect(T![while]) {
        condition(p);
        p.expect(T![;]);
    }
    DoStatement
}

/// JLS 14.14
pub(super) fn for_statement(p: &mut Parser<'_>) -> SyntaxKind {
    p.bump(T![for]);
    p.expect(T!['(']);
    let kind = header(p);
    close(p, T![')']);
    embedded_statement(p);
    kind
}

fn header(p: &mut Parser<'_>) -> SyntaxKind {
    let init = p.start();
    if at_variable(p) {
        let modifiers = modifiers::modifiers(p);
        let declarators = variables::local_variables(p, modifiers, false);
        init.complete(p, LocalVariableDeclaration);
        if p.at(T![:]) {
            if declarators.count > 1 {
                p.violation(p.range_from(init), Rule::SeveralVariables);
            } else if declarators.has_value {
                p.violation(p.range_from(init), Rule::LoopVariableValue);
            }
            p.bump(T![:]);
            required_expression(p);
            return EnhancedForStatement;
        }
    } else if !p.at(T![;]) {
        statement_expressions(p);
    }
    init.complete(p, ForInit);
    p.expect(T![;]);
    expressions::expression(p);
    if p.expect(T![;]) && !p.at(T![')']) {
        let update = p.start();
        statement_expressions(p);
        update.complete(p, ForUpdate);
    }
    ForStatement
}

pub(super) fn at_variable(p: &mut Parser<'_>) -> bool {
    p.at(T![@]) || p.at_any(modifiers::MODIFIERS) || lookahead::at_local_variable(p)
}

fn statement_expressions(p: &mut Parser<'_>) {
    separated(p, T![,], |p| match expressions::expression(p) {
        Some(expression) => check_statement_expression(p, expression),
        None => p.missing(Expected::Expression),
    });
}
