//! Puts the value of a local variable where the variable is used, and removes it.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{Code, SyntaxKind, SyntaxNode, T};
use nova_java_typeck::{Known, Local, LocalKind, Meaning, NameUse, Role};

use super::context::Context;
use super::draft::Draft;
use super::effects::Effects;
use super::evaluation::{has_pattern, statement_around};
use super::nodes::{
    has_modifier, identifier_in, is_assigned, is_expression, is_in_sequence, name_of,
    outermost_member, with_parentheses, without_parentheses,
};
use super::typing::{declared_target, is_poly, variable_type};
use super::{Action, ActionKind};

pub(super) fn action(context: &Context<'_, '_>) -> Option<Action> {
    use SyntaxKind::*;
    let name = context.name_at_cursor()?;
    let node =
        name.parent().filter(|it| matches!(it.kind(), NameExpression | VariableDeclarator))?;
    let Meaning::Local(local) = context.meaning(&name)? else { return None };
    if local.kind != LocalKind::Variable || !local.item.annotations.is_empty() {
        return None;
    }
    let declared = context.semantics.declaration(Meaning::Local(local))?.name_range;
    let declarator =
        ast::VariableDeclarator::cast(context.root.covering_element(declared).parent()?)?;
    let value = without_parentheses(declarator.initializer()?.syntax());
    let member = outermost_member(&node)?;
    let names = context.semantics.names_in(member.text_range());
    let uses = uses_of(context, &names, Meaning::Local(local))?;
    if !is_in_sequence(&declarator.syntax().parent()?)
        || uses.is_empty()
        || value.kind() == ArrayInitializer
        || has_pattern(&value)
        || uses
            .iter()
            .any(|it| is_assigned(it) || it.parent().is_some_and(|it| it.kind() == ResourceList))
        || !context.is_valid(&member)
    {
        return None;
    }

    let effects = Effects::of(context, std::slice::from_ref(&value));
    let never_changes = |&variable: &Meaning<'_>| {
        // The parameter of a compact constructor is named as its record component.
        let same = names.iter().filter(|it| it.meaning.location() == variable.location());
        !same
            .filter_map(|it| context.root.covering_element(it.range).parent())
            .any(|it| is_assigned(&it))
    };
    let can_move = match &uses[..] {
        _ if effects.is_stable() && effects.reads.iter().all(never_changes) => true,
        [only] => can_be_delayed(context, declarator.syntax(), &effects, only).is_some(),
        _ => false,
    };
    if !can_move || !uses.iter().all(|it| means_the_same(context, local, &value, it)) {
        return None;
    }
    let mut draft = Draft::without_types(context);
    for place in &uses {
        draft.editor.replace(place, replacement(context, local, &value, place)?);
    }
    draft.editor.remove(declarator.syntax());
    Some(draft.finish(ActionKind::Inline, format!("Inline the variable `{name}`"))?.certain(true))
}

/// The names that use a variable, unless one of them is in doubt.
fn uses_of<'a>(
    context: &Context<'_, 'a>,
    names: &[NameUse<'a>],
    variable: Meaning<'a>,
) -> Option<Vec<SyntaxNode>> {
    let uses = names.iter().filter(|it| it.meaning == variable && it.role != Role::Declaration);
    uses.map(|it| context.root.covering_element(it.range).parent().filter(|_| it.role == Role::Use))
        .collect()
}

/// Some if a value can be computed at its only use, since that follows for certain, and nothing in
/// between has a bearing on it.
fn can_be_delayed<'a>(
    context: &Context<'_, 'a>,
    declarator: &SyntaxNode,
    effects: &Effects<'a>,
    place: &SyntaxNode,
) -> Option<()> {
    use SyntaxKind::*;
    let (statement, earlier) = statement_around(context, place)?;
    let declaration =
        declarator.parent().filter(|it| it.parent() == statement.parent() && *it != statement)?;
    let after =
        |node: &SyntaxNode| std::iter::successors(node.next_sibling(), SyntaxNode::next_sibling);
    let between: Vec<_> =
        after(declarator).chain(after(&declaration).take_while(|it| *it != statement)).collect();
    let is_straight = between.iter().all(|it| {
        matches!(it.kind(), VariableDeclarator | LocalVariableDeclaration | ExpressionStatement)
    });
    (is_straight
        && effects.writes.is_empty()
        && effects.commutes_with(&earlier)
        && effects.commutes_with(&Effects::of(context, &between)))
    .then_some(())
}

/// Whether each name in the value means at `place` what it does now, and is free there if the value
/// declares it.
fn means_the_same<'a>(
    context: &Context<'_, 'a>,
    local: Local<'a>,
    value: &SyntaxNode,
    place: &SyntaxNode,
) -> bool {
    use SyntaxKind::*;
    let (env, from, to) = (context.env, context.scope(value), context.scope(place));
    let is_same = |node: SyntaxNode| match node.kind() {
        ThisExpression | SuperExpression => from.class == to.class,
        NameExpression | ClassType | VariableDeclarator | Parameter | TypePattern
        | ClassDeclaration => {
            identifier_in(&node).map(|it| name_of(&it)).is_none_or(|name| {
                let variable = env.variable_in_scope(from, name);
                // Within another class, a field's name may mean the field of another object.
                let is_shared = from.class == to.class
                    || !matches!(variable, Some(Meaning::Field(it)) if !it.modifiers().is_static());
                name != local.name()
                    && is_shared
                    && variable == env.variable_in_scope(to, name)
                    && env.type_in_scope(from, name) == env.type_in_scope(to, name)
            })
        }
        _ => true,
    };
    value.descendants().all(is_same)
}

/// The code that has, at `place`, the type and the value that the variable has.
fn replacement<'a>(
    context: &Context<'_, 'a>,
    local: Local<'a>,
    value: &SyntaxNode,
    place: &SyntaxNode,
) -> Option<Code> {
    let (env, declared, own) = (context.env, local.ty(context.env), context.ty(value)?);
    if declared.has_unknown()
        || local.constant().is_none() && constant_matters(context, value, place)
    {
        return None;
    }
    let target = || declared_target(context, place);
    let is_kept = if is_poly(context, value) {
        let converts = own.primitive().is_some() != declared.primitive().is_some();
        !converts && target() == Some(declared)
    } else if own == declared || variable_type(context, own) == Some(declared) {
        true
    } else if let (Some(_), Some(primitive)) = (own.primitive(), declared.primitive()) {
        return Some(Code::template(
            &format!("({}) $value", primitive.keyword()),
            &[("$value", value)],
        ));
    } else {
        own.primitive().is_none()
            && env.is_subtype(own, declared)
            && target().is_some_and(|it| it.is_reference() && env.is_subtype(declared, it))
    };
    is_kept.then(|| Code::from(value))
}

/// Whether a constant in the place of a variable would change what can be reached (JLS 14.22), the
/// type of a conditional (JLS 15.25), or whether a string is interned (JLS 15.29).
fn constant_matters(context: &Context<'_, '_>, value: &SyntaxNode, place: &SyntaxNode) -> bool {
    use SyntaxKind::*;
    if !context.is_constant(value) {
        return false;
    }
    let name = place.text();
    let is_constant = |node: &SyntaxNode| {
        let mut leaves = node.descendants().filter(is_expression).filter(|it| {
            !matches!(
                it.kind(),
                ParenthesizedExpression
                    | UnaryExpression
                    | BinaryExpression
                    | CastExpression
                    | ConditionalExpression
            ) && it.parent().is_some_and(|it| it.kind() != FieldAccess)
        });
        is_expression(node) && leaves.all(|it| it.text() == name || context.is_constant(&it))
    };
    let whole = place.ancestors().take_while(is_constant).last().unwrap_or_else(|| place.clone());
    let is_new_string = whole != with_parentheses(place)
        && context.ty(&whole) == Some(context.env.known(Known::String));
    let is_decisive = whole.parent().is_some_and(|parent| match parent.kind() {
        ConditionalExpression | WhileStatement | DoStatement | ForStatement | Guard => true,
        VariableDeclarator => parent.parent().is_some_and(|it| has_modifier(&it, T![final])),
        _ => false,
    });
    is_new_string || is_decisive
}
