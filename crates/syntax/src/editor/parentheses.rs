//! Tells where an expression needs parentheses to stay one operand (JLS 15.2).

use super::Code;
use super::layout::neighbor;
use crate::ast::{self, AstNode};
use crate::{Direction, Fragment, LanguageLevel, SyntaxKind, SyntaxNode, T};

/// From the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Precedence {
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
    Unary,
    Postfix,
    Primary,
}

/// Whether `new` needs parentheses in the place of `old`.
pub(super) fn are_needed(old: &SyntaxNode, new: &SyntaxNode) -> bool {
    use SyntaxKind::*;
    let Some(parent) = old.parent() else { return false };
    let is_first = neighbor(old, Direction::Prev).is_none();
    let is_last = neighbor(old, Direction::Next).is_none();
    // The body of a lambda takes in all that follows it.
    let own = if ends_in_lambda(new) { Precedence::Assignment } else { precedence(new) };
    match parent.kind() {
        // `a instanceof B < c` would read as the start of type arguments.
        BinaryExpression if is_first && new.kind() == InstanceofExpression => {
            own <= precedence(&parent)
        }
        BinaryExpression | InstanceofExpression if is_first => own < precedence(&parent),
        BinaryExpression => own <= precedence(&parent),
        ConditionalExpression if is_first => own <= Precedence::Conditional,
        ConditionalExpression => is_last && new.kind() == AssignmentExpression,
        CastExpression if new.kind() == LambdaExpression => are_needed(&parent, new),
        CastExpression if starts_with_sign(new) => {
            !is_primitive(parent.first_child()) || own < Precedence::Unary
        }
        CastExpression | UnaryExpression => own < Precedence::Unary,
        PostfixExpression | AssignmentExpression if is_first => own < Precedence::Postfix,
        // `new int[1][0]` would be a creation with two dimensions.
        ArrayAccess if is_first && new.kind() == ArrayCreation => true,
        ArrayAccess
        | FieldAccess
        | MethodInvocation
        | MethodReference
        | ClassInstanceCreation
        | ConstructorInvocation => is_first && own < Precedence::Primary,
        AnnotationArgumentList
        | ElementValuePair
        | ElementValueArray
        | DefaultValue
        | SwitchLabel
        | Guard => own < Precedence::Conditional,
        _ => false,
    }
}

/// The operand that needs parentheses once `code` is the type of its cast: `(Integer) -1` subtracts.
pub(super) fn operand_exposed_by(ty: &SyntaxNode, code: &Code) -> Option<SyntaxNode> {
    let operand = ast::CastExpression::cast(ty.parent()?)?.operand()?.syntax().clone();
    let new = || Fragment::ty(code.text(), LanguageLevel::default()).syntax().first_child();
    (operand != *ty && starts_with_sign(&operand) && !is_primitive(new())).then_some(operand)
}

fn is_primitive(ty: Option<SyntaxNode>) -> bool {
    ty.is_some_and(|it| it.kind() == SyntaxKind::PrimitiveType)
}

fn starts_with_sign(expression: &SyntaxNode) -> bool {
    let operator = ast::UnaryExpression::cast(expression.clone()).and_then(|it| it.operator());
    operator.is_some_and(|it| matches!(it.kind(), T![+] | T![-] | T![++] | T![--]))
}

fn ends_in_lambda(expression: &SyntaxNode) -> bool {
    let last_part = |it: &SyntaxNode| it.last_child_or_token()?.into_node();
    let mut ends = std::iter::successors(Some(expression.clone()), last_part);
    ends.any(|it| it.kind() == SyntaxKind::LambdaExpression)
}

fn precedence(expression: &SyntaxNode) -> Precedence {
    use SyntaxKind::*;
    match expression.kind() {
        AssignmentExpression | LambdaExpression => Precedence::Assignment,
        ConditionalExpression => Precedence::Conditional,
        InstanceofExpression => Precedence::Relational,
        UnaryExpression | CastExpression | SwitchExpression => Precedence::Unary,
        PostfixExpression | MethodReference => Precedence::Postfix,
        _ => {
            let binary = ast::BinaryExpression::cast(expression.clone());
            let operator = binary.and_then(|it| it.operators().next());
            operator.map_or(Precedence::Primary, |it| of_operator(it.kind()))
        }
    }
}

fn of_operator(operator: SyntaxKind) -> Precedence {
    match operator {
        T![||] => Precedence::Or,
        T![&&] => Precedence::And,
        T![|] => Precedence::BitOr,
        T![^] => Precedence::BitXor,
        T![&] => Precedence::BitAnd,
        T![==] | T![!=] => Precedence::Equality,
        T![<] | T![>] | T![<=] | T![>=] => Precedence::Relational,
        T![<<] | T![>>] | T![>>>] => Precedence::Shift,
        T![+] | T![-] => Precedence::Additive,
        _ => Precedence::Multiplicative,
    }
}
