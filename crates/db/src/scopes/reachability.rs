//! Which statements can complete normally (JLS 14.22).
//!
//! Java refuses unreachable statements, so each one is taken to be reachable. Of the conditions
//! that are constant, only the literal `true` is recognized: the others need resolved names.

use nova_java_syntax::ast::{self, AstNode, HasName};
use nova_java_syntax::{
    JavaLanguage, NodePtr, SyntaxKind, SyntaxNode, SyntaxToken, T, WalkEvent, identifier_name,
};
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Default)]
pub(super) struct Reachability {
    /// The statements that cannot complete normally.
    abrupt: FxHashSet<NodePtr>,
    /// The `break` and `continue` statements that aim at each statement.
    jumps: FxHashMap<NodePtr, Vec<SyntaxNode>>,
}

impl Reachability {
    pub(super) fn new(body: &SyntaxNode) -> Self {
        let mut flow = Self::default();
        for event in super::walk(body) {
            let WalkEvent::Leave(node) = event else { continue };
            let Some(statement) = ast::Statement::cast(node.clone()) else { continue };
            if let Some(target) = jump_target(&statement) {
                flow.jumps.entry(NodePtr::new(&target)).or_default().push(node.clone());
            }
            if !flow.decide(&statement) && !flow.is_reached(&node, SyntaxKind::BreakStatement) {
                flow.abrupt.insert(NodePtr::new(&node));
            }
        }
        flow
    }

    /// A statement that is missing counts as an empty one.
    pub(super) fn completes<S: AstNode<Language = JavaLanguage>>(
        &self,
        statement: Option<S>,
    ) -> bool {
        statement.is_none_or(|statement| !self.abrupt.contains(&NodePtr::new(statement.syntax())))
    }

    pub(super) fn is_left_by_break(&self, statement: &SyntaxNode) -> bool {
        self.jumps_to(statement, SyntaxKind::BreakStatement).next().is_some()
    }

    /// Whether a statement completes by other means than a `break`. Its parts are decided already.
    fn decide(&self, statement: &ast::Statement) -> bool {
        use ast::Statement::*;
        match statement {
            BreakStatement(_) | ContinueStatement(_) | YieldStatement(_) | ReturnStatement(_)
            | ThrowStatement(_) => false,
            Block(it) => self.all_complete(it.statements()),
            LabeledStatement(it) => self.completes(it.body()),
            SynchronizedStatement(it) => self.completes(it.body()),
            IfStatement(it) => self.completes(it.then_branch()) || self.completes(it.else_branch()),
            WhileStatement(it) => !is_true(it.condition()),
            ForStatement(it) => it.condition().is_some() && !is_true(it.condition()),
            DoStatement(it) => {
                let continues = self.is_reached(it.syntax(), SyntaxKind::ContinueStatement);
                (self.completes(it.body()) || continues) && !is_true(it.condition())
            }
            TryStatement(it) => {
                let catches = it.catch_clauses().any(|clause| self.completes(clause.body()));
                (self.completes(it.body()) || catches) && self.finally_completes(it)
            }
            SwitchStatement(it) => it.body().is_none_or(|body| self.switch_completes(&body)),
            _ => true,
        }
    }

    fn all_complete(&self, mut statements: impl Iterator<Item = ast::Statement>) -> bool {
        statements.all(|statement| self.completes(Some(statement)))
    }

    fn finally_completes(&self, statement: &ast::TryStatement) -> bool {
        self.completes(statement.finally_clause().and_then(|clause| clause.body()))
    }

    fn switch_completes(&self, body: &ast::SwitchBlock) -> bool {
        let (mut is_exhaustive, mut completes) = (false, false);
        for entry in body.entries() {
            let label = match entry {
                ast::SwitchEntry::SwitchRule(rule) => {
                    completes |= self.completes(rule.body());
                    rule.label()
                }
                ast::SwitchEntry::SwitchGroup(group) => {
                    completes = self.all_complete(group.statements());
                    group.label()
                }
                _ => None,
            };
            is_exhaustive |= label.is_some_and(|label| implies_exhaustive(&label));
        }
        completes || !is_exhaustive
    }

    fn jumps_to(&self, target: &SyntaxNode, kind: SyntaxKind) -> impl Iterator<Item = &SyntaxNode> {
        let jumps = self.jumps.get(&NodePtr::new(target)).into_iter().flatten();
        jumps.filter(move |jump| jump.kind() == kind)
    }

    /// Whether a jump of this kind gets to its target, past each `finally` on the way.
    fn is_reached(&self, target: &SyntaxNode, kind: SyntaxKind) -> bool {
        self.jumps_to(target, kind).any(|jump| {
            let left = jump.ancestors().take_while(|ancestor| ancestor != target);
            let guarded = left.filter(|part| part.kind() != SyntaxKind::FinallyClause);
            let mut tries = guarded.filter_map(|part| ast::TryStatement::cast(part.parent()?));
            tries.all(|statement| self.finally_completes(&statement))
        })
    }
}

/// A switch with a pattern or `null` must be exhaustive to compile (JLS 14.11.2).
fn implies_exhaustive(label: &ast::SwitchLabel) -> bool {
    label.default_token().is_some()
        || label.items().any(|item| match item {
            ast::CaseItem::Expression(expression) => is_literal(&expression, T![null]),
            _ => true,
        })
}

fn is_true(mut condition: Option<ast::Expression>) -> bool {
    while let Some(ast::Expression::ParenthesizedExpression(parentheses)) = condition {
        condition = parentheses.expression();
    }
    condition.is_some_and(|condition| is_literal(&condition, T![true]))
}

fn is_literal(expression: &ast::Expression, kind: SyntaxKind) -> bool {
    matches!(expression, ast::Expression::Literal(it) if it.token().is_some_and(|it| it.kind() == kind))
}

fn jump_target(jump: &ast::Statement) -> Option<SyntaxNode> {
    let mut around = jump.syntax().ancestors();
    match jump {
        ast::Statement::BreakStatement(it) => match it.label() {
            Some(label) => labeled(jump, &label),
            None => around.find(|it| is_loop(it) || it.kind() == SyntaxKind::SwitchStatement),
        },
        ast::Statement::ContinueStatement(it) => match it.label() {
            Some(label) => labeled(jump, &label)?.descendants().find(is_loop),
            None => around.find(is_loop),
        },
        _ => None,
    }
}

fn labeled(jump: &ast::Statement, label: &SyntaxToken) -> Option<SyntaxNode> {
    let label = identifier_name(label.text());
    let mut around = jump.syntax().ancestors().filter_map(ast::LabeledStatement::cast);
    let found =
        around.find(|it| it.name().is_some_and(|name| identifier_name(name.text()) == label));
    Some(found?.syntax().clone())
}

fn is_loop(node: &SyntaxNode) -> bool {
    use SyntaxKind::{DoStatement, EnhancedForStatement, ForStatement, WhileStatement};
    matches!(node.kind(), WhileStatement | DoStatement | ForStatement | EnhancedForStatement)
}
