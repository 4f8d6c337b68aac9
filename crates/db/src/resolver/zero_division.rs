//! Finds integer divisions by a constant zero, which throw whenever they run.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, T, TextRange};

use super::Resolver;
use super::declared_types::Known;
use super::uses::Fuel;

impl Resolver<'_> {
    pub(super) fn zero_divisors(&mut self) -> Vec<TextRange> {
        let mut found = Vec::new();
        for node in self.root.descendants() {
            match ast::Expression::cast(node) {
                Some(ast::Expression::BinaryExpression(it)) => {
                    let operators = it.operators().map(|operator| operator.kind());
                    self.check_run(it.operands(), operators, &mut found);
                }
                Some(ast::Expression::AssignmentExpression(it)) => {
                    let operands = it.target().into_iter().chain(it.value());
                    let operator = it.operator().map(|operator| operator.kind());
                    self.check_run(operands, operator.into_iter(), &mut found);
                }
                _ => {}
            }
        }
        found.sort_by_key(|range| range.start());
        found
    }

    fn check_run(
        &mut self,
        mut operands: impl Iterator<Item = ast::Expression>,
        operators: impl Iterator<Item = SyntaxKind>,
        found: &mut Vec<TextRange>,
    ) {
        self.db.unwind_if_cancelled();
        // The operands of the dividend whose types nobody has asked for yet.
        let mut dividend = Vec::from_iter(operands.next());
        for (operator, operand) in operators.zip(operands) {
            let divides = matches!(operator, T![/] | T![%] | T![/=] | T![%=]);
            if divides && self.expression_value(&operand).and_then(|it| it.as_integer()) == Some(0)
            {
                if !self.are_integral(std::mem::take(&mut dividend)) {
                    return;
                }
                found.push(operand.syntax().text_range());
            }
            dividend.push(operand);
        }
    }

    fn are_integral(&mut self, mut pending: Vec<ast::Expression>) -> bool {
        use ast::Expression::*;
        while let Some(expression) = pending.pop() {
            match &expression {
                ParenthesizedExpression(it) => pending.extend(it.expression()),
                UnaryExpression(it) => pending.extend(it.operand()),
                BinaryExpression(it) => pending.extend(it.operands()),
                ConditionalExpression(it) => {
                    pending.extend(it.then_branch().into_iter().chain(it.else_branch()))
                }
                _ if !self.is_integral(&expression) => return false,
                _ => {}
            }
        }
        true
    }

    /// A type that is not known may be floating-point.
    fn is_integral(&mut self, operand: &ast::Expression) -> bool {
        use SyntaxKind::{CharLiteral, IntLiteral, LongLiteral};
        if let ast::Expression::Literal(literal) = operand {
            let kind = literal.token().map(|token| token.kind());
            return matches!(kind, Some(IntLiteral | LongLiteral | CharLiteral));
        }
        let scope = self.places.scope_at(self.file, operand.syntax().text_range().start());
        matches!(self.type_of(scope, operand, Fuel::FULL), Some(Known::Primitive(ty)) if !ty.is_floating())
    }
}
