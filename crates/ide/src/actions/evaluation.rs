//! When an expression is evaluated within its statement (JLS 15.7).

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, T};

use super::context::Context;
use super::effects::Effects;
use super::nodes::{has_token, is_expression, token_in, without_parentheses};

/// The statement that evaluates an expression exactly once, and what it does before that.
pub(super) fn statement_around<'a>(
    context: &Context<'_, 'a>,
    expression: &SyntaxNode,
) -> Option<(SyntaxNode, Effects<'a>)> {
    use SyntaxKind::*;
    let (mut earlier, mut operations, mut values) = (Vec::new(), Vec::new(), Vec::new());
    let mut node = expression.clone();
    while !ast::Statement::can_cast(node.kind()) {
        let parent = node.parent()?;
        let before: Vec<_> = parent.children().take_while(|it| *it != node).collect();
        let operands: Vec<_> = before.iter().filter(|it| is_expression(it)).cloned().collect();
        let is_evaluated_once = match parent.kind() {
            BinaryExpression if has_token(&parent, &[T![&&], T![||]]) => operands.is_empty(),
            ConditionalExpression => operands.is_empty(),
            LocalVariableDeclaration => before.iter().all(|it| it.kind() != VariableDeclarator),
            ParenthesizedExpression
            | CastExpression
            | UnaryExpression
            | PostfixExpression
            | BinaryExpression
            | InstanceofExpression
            | AssignmentExpression
            | FieldAccess
            | ArrayAccess
            | MethodInvocation
            | MethodReference
            | ArgumentList
            | ClassInstanceCreation
            | ArrayCreation
            | ArrayInitializer
            | Dimension
            | SwitchExpression
            | VariableDeclarator
            | ExpressionStatement
            | ReturnStatement
            | ThrowStatement
            | YieldStatement
            | IfStatement
            | SwitchStatement
            | SynchronizedStatement
            | EnhancedForStatement => true,
            _ => false,
        };
        if !is_evaluated_once {
            return None;
        }
        match parent.kind() {
            // The variable of `variable = value` is not read.
            AssignmentExpression if token_in(&parent, T![=]).is_some() => {
                let target = operands.iter().map(without_parentheses);
                earlier.extend(target.flat_map(|it| it.children()));
            }
            BinaryExpression | AssignmentExpression if !operands.is_empty() => {
                earlier.extend(before);
                operations.push((parent.clone(), operands));
            }
            ClassInstanceCreation if !operands.is_empty() => return None,
            EnhancedForStatement => {}
            _ => {
                values.extend(operands);
                earlier.extend(before);
            }
        }
        node = parent;
    }
    let mut effects = Effects::of(context, &earlier);
    for (node, operands) in operations {
        effects.add_operations(context, &node, &operands);
    }
    for fact in values.iter().map(|it| context.fact(it)) {
        effects.add_conversion(fact.ty, fact.expected);
    }
    Some((node, effects))
}

/// Whether an expression declares a pattern variable that code around it might see.
pub(super) fn has_pattern(expression: &SyntaxNode) -> bool {
    let is_enclosed = |pattern: &SyntaxNode| {
        let mut around =
            pattern.ancestors().take_while(|it| Some(it) != expression.parent().as_ref());
        around.any(|it| {
            use SyntaxKind::*;
            matches!(it.kind(), LambdaExpression | ClassBody | SwitchBlock | ArgumentList)
        })
    };
    expression.descendants().any(|it| it.kind() == SyntaxKind::TypePattern && !is_enclosed(&it))
}
