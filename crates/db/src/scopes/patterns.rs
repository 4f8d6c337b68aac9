//! The scope of a pattern binding: wherever the pattern is sure to have matched (JLS 6.3.1, 6.3.2).

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, T, TextRange};

use super::extent::rest_of;
use super::reachability::Reachability;

/// Follows a binding outward from its pattern, for as long as each expression introduces it.
///
/// `flow` is called only for the few bindings that may outlive their statement.
pub(super) fn binding_scope<'a>(
    pattern: &SyntaxNode,
    flow: impl Fn() -> &'a Reachability,
) -> Vec<TextRange> {
    use SyntaxKind::*;
    let mut scope = Vec::new();
    // The binding is introduced by `node` when that has this value.
    let (mut node, mut when) = (pattern.clone(), true);
    while let Some(parent) = node.parent() {
        let after_node = || rest_of(&parent, node.text_range().end());
        match parent.kind() {
            RecordPattern | InstanceofExpression | ParenthesizedExpression => {}
            UnaryExpression if first_operator(&parent) == Some(T![!]) => when = !when,
            BinaryExpression
                if first_operator(&parent) == Some(if when { T![&&] } else { T![||] }) =>
            {
                scope.push(after_node());
            }
            Guard if when => {}
            SwitchLabel => {
                scope.extend(parent.parent().map(|entry| rest_of(&entry, node.text_range().end())));
                break;
            }
            WhileStatement | ForStatement if when => {
                scope.push(after_node());
                break;
            }
            WhileStatement | ForStatement | DoStatement if !when => {
                scope.extend(after_statement(parent, flow()));
                break;
            }
            _ => {
                scope.extend(in_conditional(&parent, &node, when));
                scope.extend(in_if(&parent, when, &flow).into_iter().flatten());
                break;
            }
        }
        // The operand of `instanceof` passes nothing on.
        if parent.kind() == InstanceofExpression && !ast::Pattern::can_cast(node.kind()) {
            break;
        }
        node = parent;
    }
    scope
}

fn first_operator(expression: &SyntaxNode) -> Option<SyntaxKind> {
    let tokens = expression.children_with_tokens().filter_map(|child| child.into_token());
    tokens.map(|token| token.kind()).find(|kind| !kind.is_trivia())
}

fn in_conditional(parent: &SyntaxNode, condition: &SyntaxNode, when: bool) -> Option<TextRange> {
    let conditional = ast::ConditionalExpression::cast(parent.clone())?;
    if conditional.condition()?.syntax() != condition {
        return None;
    }
    branch(parent, condition, conditional.colon_token(), when)
}

/// The branch that has the binding, and the statements after the `if` that have it.
fn in_if<'a>(
    parent: &SyntaxNode,
    when: bool,
    flow: impl Fn() -> &'a Reachability,
) -> [Option<TextRange>; 2] {
    let Some(statement) = ast::IfStatement::cast(parent.clone()) else { return [None, None] };
    let (mut matched, mut other) = (statement.then_branch(), statement.else_branch());
    if !when {
        (matched, other) = (other, matched);
    }
    let outlives = other.is_some() && !flow().completes(other) && flow().completes(matched);
    [
        statement
            .condition()
            .and_then(|it| branch(parent, it.syntax(), statement.else_token(), when)),
        outlives.then(|| after_statement(parent.clone(), flow())).flatten(),
    ]
}

/// The text of a choice from its condition to its `else` or `:`, or from there on.
fn branch(
    choice: &SyntaxNode,
    condition: &SyntaxNode,
    separator: Option<SyntaxToken>,
    first: bool,
) -> Option<TextRange> {
    let start = condition.text_range().end();
    match (separator.map(|token| token.text_range().end()), first) {
        (Some(end), true) => Some(TextRange::new(start.min(end), end)),
        (Some(end), false) => Some(rest_of(choice, end)),
        (None, true) => Some(rest_of(choice, start)),
        (None, false) => None,
    }
}

/// The rest of the block, unless a `break` can get there with the pattern unmatched.
fn after_statement(mut statement: SyntaxNode, flow: &Reachability) -> Option<TextRange> {
    while !flow.is_left_by_break(&statement) {
        let parent = statement.parent()?;
        match parent.kind() {
            SyntaxKind::LabeledStatement => statement = parent,
            SyntaxKind::Block | SyntaxKind::SwitchGroup => {
                return Some(rest_of(&parent, statement.text_range().end()));
            }
            _ => break,
        }
    }
    None
}
