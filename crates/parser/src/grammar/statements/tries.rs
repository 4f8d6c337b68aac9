//! The `try` statement (JLS 14.20).

use super::super::parameters::{self, Of};
use super::super::{block, close, expressions, modifiers, variables};
use super::loops::at_variable;
use crate::SyntaxKind::{self, *};
use crate::T;
use crate::diagnostic::{Expected, Rule};
use crate::level::Feature;
use crate::parser::Parser;

pub(super) fn try_statement(p: &mut Parser<'_>) -> SyntaxKind {
    let keyword = p.range();
    p.bump(T![try]);
    let has_resources = p.at(T!['(']);
    if has_resources {
        resource_list(p);
    }
    block(p);
    if !handlers(p) && !has_resources {
        p.error(keyword, Rule::TryWithoutHandler);
    }
    TryStatement
}

/// Returns whether there is any `catch` or `finally`.
pub(super) fn handlers(p: &mut Parser<'_>) -> bool {
    let start = p.start();
    while p.at(T![catch]) {
        let node = p.start();
        p.bump(T![catch]);
        if p.expect(T!['(']) {
            parameters::parameter(p, Of::Catch, true);
            close(p, T![')']);
        }
        block(p);
        node.complete(p, CatchClause);
    }
    let node = p.start();
    if p.eat(T![finally]) {
        block(p);
        node.complete(p, FinallyClause);
    }
    p.is_past(start)
}

/// JLS 14.20.3
fn resource_list(p: &mut Parser<'_>) {
    let node = p.start();
    p.bump(T!['(']);
    resource(p);
    while p.eat(T![;]) && !p.at(T![')']) {
        resource(p);
    }
    close(p, T![')']);
    node.complete(p, ResourceList);
}

fn resource(p: &mut Parser<'_>) {
    let node = p.start();
    if at_variable(p) {
        let modifiers = modifiers::modifiers(p);
        variables::local_variables(p, modifiers, true);
        node.complete(p, LocalVariableDeclaration);
        return;
    }
    match expressions::expression(p).map(|expression| expression.kind) {
        Some(NameExpression | FieldAccess | ThisExpression) => {
            p.require(Feature::ResourceReferences, p.range_from(node));
        }
        Some(_) => p.violation(p.range_from(node), Rule::NotAResource),
        None => p.missing(Expected::Declaration),
    }
}
