//! Steps through the tree that many actions take.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, T, identifier_name};
use nova_java_typeck::Name;

pub(super) fn token_in(node: &SyntaxNode, kind: SyntaxKind) -> Option<SyntaxToken> {
    node.children_with_tokens().find(|it| it.kind() == kind)?.into_token()
}

pub(super) fn identifier_in(node: &SyntaxNode) -> Option<SyntaxToken> {
    token_in(node, SyntaxKind::Identifier)
}

pub(super) fn child(node: &SyntaxNode, kind: SyntaxKind) -> Option<SyntaxNode> {
    node.children().find(|it| it.kind() == kind)
}

pub(super) fn name_of(identifier: &SyntaxToken) -> Name {
    Name::new(&identifier_name(identifier.text()))
}

pub(super) fn is_expression(node: &SyntaxNode) -> bool {
    ast::Expression::can_cast(node.kind())
}

pub(super) fn is_class_body(node: &SyntaxNode) -> bool {
    matches!(node.kind(), SyntaxKind::ClassBody | SyntaxKind::EnumBody)
}

/// Whether a statement is one of a sequence, where a variable can be declared.
pub(super) fn is_in_sequence(statement: &SyntaxNode) -> bool {
    statement
        .parent()
        .is_some_and(|it| matches!(it.kind(), SyntaxKind::Block | SyntaxKind::SwitchGroup))
}

/// The member of a top-level or member class that holds a node. No local variable reaches further.
pub(super) fn outermost_member(node: &SyntaxNode) -> Option<SyntaxNode> {
    let is_member = |it: &SyntaxNode| {
        it.kind() == SyntaxKind::EnumConstant
            || ast::Member::can_cast(it.kind()) && !ast::TypeDeclaration::can_cast(it.kind())
    };
    node.ancestors().filter(is_member).last()
}

/// An expression with all parentheses around it.
pub(super) fn with_parentheses(expression: &SyntaxNode) -> SyntaxNode {
    let around = expression.ancestors().skip(1);
    let parentheses = around.take_while(|it| it.kind() == SyntaxKind::ParenthesizedExpression);
    parentheses.last().unwrap_or_else(|| expression.clone())
}

pub(super) fn without_parentheses(expression: &SyntaxNode) -> SyntaxNode {
    let inward = |it: &SyntaxNode| {
        it.first_child().filter(|_| it.kind() == SyntaxKind::ParenthesizedExpression)
    };
    std::iter::successors(Some(expression.clone()), inward).last().expect("it starts with one")
}

/// Whether a node has one of these tokens as a child.
pub(super) fn has_token(node: &SyntaxNode, kinds: &[SyntaxKind]) -> bool {
    node.children_with_tokens().any(|it| kinds.contains(&it.kind()))
}

pub(super) fn has_modifier(declaration: &SyntaxNode, keyword: SyntaxKind) -> bool {
    child(declaration, SyntaxKind::Modifiers).is_some_and(|it| has_token(&it, &[keyword]))
}

/// Whether an expression is the variable that an assignment, `++` or `--` changes.
pub(super) fn is_assigned(expression: &SyntaxNode) -> bool {
    let whole = with_parentheses(expression);
    whole.parent().is_some_and(|parent| match parent.kind() {
        SyntaxKind::AssignmentExpression => parent.first_child() == Some(whole),
        _ => has_token(&parent, &[T![++], T![--]]),
    })
}

/// The `variable = value` that a name is the target of, and that value.
pub(super) fn simple_assignment(name: &SyntaxNode) -> Option<(SyntaxNode, SyntaxNode)> {
    let assignment = ast::AssignmentExpression::cast(name.parent()?)?;
    let is_simple = assignment.operator()?.kind() == T![=] && assignment.target()?.syntax() == name;
    is_simple.then_some((assignment.syntax().clone(), assignment.value()?.syntax().clone()))
}
