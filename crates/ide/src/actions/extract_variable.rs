//! Gives an expression a name, in a declaration just before its statement.

use nova_java_syntax::{Code, SyntaxKind, SyntaxNode, T};
use nova_java_typeck::{Meaning, Ty};

use super::context::Context;
use super::draft::Draft;
use super::effects::{Effects, is_type_or_package};
use super::evaluation::{has_pattern, statement_around};
use super::names::{self, Names};
use super::nodes::{
    is_assigned, is_expression, is_in_sequence, outermost_member, with_parentheses,
    without_parentheses,
};
use super::typing::{
    declared_target, is_poly, is_signature_polymorphic, only_callee, variable_type,
};
use super::{Action, ActionKind};

pub(super) fn action(context: &Context<'_, '_>) -> Option<Action> {
    use SyntaxKind::*;
    let value = without_parentheses(&selected(context)?);
    let place = with_parentheses(&value);
    let parent = place.parent()?;
    let is_extractable = match value.kind() {
        ThisExpression | SuperExpression | ArrayInitializer => false,
        // `2147483648` is a number only after a minus.
        Literal => parent.kind() != UnaryExpression,
        _ => !is_type_or_package(context, &value) && !is_assigned(&value) && !has_pattern(&value),
    };
    if !is_extractable || parent.kind() == VariableDeclarator {
        return None;
    }
    let (statement, earlier) = statement_around(context, &place)?;
    let own = Effects::of(context, std::slice::from_ref(&value));
    let owner = statement.parent()?.kind();
    let can_declare = match statement.kind() {
        LocalVariableDeclaration => is_in_sequence(&statement),
        _ => owner != LabeledStatement,
    };
    // An assignment tells flow analysis more than a variable with its value would (JLS 16.1).
    if !can_declare
        || !own.writes.is_empty()
        || !own.commutes_with(&earlier)
        || !context.is_valid(&outermost_member(&value)?)
    {
        return None;
    }

    let ty = type_to_declare(context, &value)?;
    let mut draft = Draft::new(context, context.scope(&value));
    let name = Names::around(&value).take(&names::for_value(&value, ty));
    let modifier = if context.is_constant(&value) { "final " } else { "" };
    let declaration = format!("{modifier}{} {name} = $value;", draft.ty(ty)?);
    let declaration = Code::template(&declaration, &[("$value", &value)]);
    if parent == statement && statement.kind() == ExpressionStatement {
        draft.editor.replace(Some(&statement).filter(|_| owner != SwitchRule)?, declaration);
    } else {
        draft.editor.insert_before(&statement, declaration);
        draft.editor.replace(&place, name.as_str());
    }
    Some(draft.finish(ActionKind::Extract, format!("Extract the variable `{name}`"))?.certain(true))
}

/// The expression that is selected, or the call or creation whose name or `new` is at the cursor.
fn selected(context: &Context<'_, '_>) -> Option<SyntaxNode> {
    if context.range.is_empty() {
        let word = context.word_at_cursor()?;
        return word.parent().filter(|it| {
            it.kind() == SyntaxKind::MethodInvocation
                || word.kind() == T![new] && it.kind() != SyntaxKind::MethodReference
        });
    }
    let around = context.root.covering_element(context.range).ancestors();
    around.take_while(|it| it.text_range() == context.range).find(is_expression)
}

/// A type with which the variable means to the code around it what the expression did.
fn type_to_declare<'a>(context: &Context<'_, 'a>, value: &SyntaxNode) -> Option<Ty<'a>> {
    use SyntaxKind::*;
    let (env, ty) = (context.env, context.ty(value).filter(|it| !it.is_void())?);
    let parent = with_parentheses(value).parent()?;
    if matches!(context.fact(value).meaning, Some(Meaning::Method(it)) if is_signature_polymorphic(it))
    {
        return None;
    }
    if let Some(class) = ty.class().filter(|it| it.is_anonymous()) {
        let target = declared_target(context, value);
        return target.map(|_| env.anonymous_supertype(class));
    }
    let variable = variable_type(context, ty)?;
    if !is_poly(context, value)
        || matches!(
            parent.kind(),
            FieldAccess | MethodInvocation | MethodReference | ExpressionStatement
        )
    {
        return Some(variable);
    }
    // Its type came from its target, and now no longer adapts to one.
    let is_target_fixed = match parent.kind() {
        ArgumentList => only_callee(context, value).is_some(),
        _ => declared_target(context, value).is_some(),
    };
    let fits = context.fact(value).expected.is_some_and(|it| env.is_assignable(variable, it));
    (is_target_fixed && fits && variable == ty).then_some(variable)
}
