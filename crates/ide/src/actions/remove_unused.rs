//! Removes an unused import, local variable or private member. What its code does stays.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{Code, SyntaxKind, SyntaxNode, SyntaxToken};
use nova_java_typeck::{Known, Meaning, Modifiers, Role};

use super::context::Context;
use super::draft::Draft;
use super::effects::Effects;
use super::nodes::{is_in_sequence, outermost_member, simple_assignment, without_parentheses};
use super::typing::is_poly;
use super::{Action, ActionKind};

pub(super) fn import(context: &Context<'_, '_>, token: &SyntaxToken) -> Option<Action> {
    let import = token.parent_ancestors().find(|it| it.kind() == SyntaxKind::ImportDeclaration)?;
    let mut draft = Draft::without_types(context);
    draft.editor.remove(&import);
    Some(draft.finish(ActionKind::QuickFix, "Remove the unused import")?.certain(true))
}

/// Removes the declaration, and each assignment.
pub(super) fn local(context: &Context<'_, '_>, name: &SyntaxToken) -> Option<Action> {
    let declarator = ast::VariableDeclarator::cast(name.parent()?)?;
    let declaration = declarator.syntax().parent().filter(is_in_sequence)?;
    let member = outermost_member(&declaration).filter(|it| context.is_valid(it))?;
    let local = context.meaning(name)?;
    let mut draft = Draft::without_types(context);
    let is_alone =
        declaration.children().filter(|it| it.kind() == SyntaxKind::VariableDeclarator).count()
            == 1;
    match declarator.initializer().filter(|it| !can_be_dropped(context, it.syntax())) {
        Some(value) if is_alone => {
            draft.editor.replace(&declaration, as_statement(context, value.syntax())?)
        }
        Some(_) => return None,
        None => draft.editor.remove(declarator.syntax()),
    }
    let names = context.semantics.names_in(member.text_range());
    for it in names.iter().filter(|it| it.meaning == local && it.role != Role::Declaration) {
        let (assignment, value) =
            simple_assignment(&context.root.covering_element(it.range).parent()?)?;
        let statement =
            assignment.parent().filter(|it| it.kind() == SyntaxKind::ExpressionStatement)?;
        // The statement of a switch rule may be its value.
        statement.parent().filter(|it| it.kind() != SyntaxKind::SwitchRule)?;
        match can_be_dropped(context, &value) {
            true => draft.editor.remove(&statement),
            false => draft.editor.replace(&statement, as_statement(context, &value)?),
        }
    }
    Some(draft.finish(ActionKind::QuickFix, format!("Remove the variable `{name}`"))?.certain(true))
}

pub(super) fn member(context: &Context<'_, '_>, name: &SyntaxToken) -> Option<Action> {
    let (env, node, meaning) = (context.env, name.parent()?, context.meaning(name)?);
    let can_go = match meaning {
        Meaning::Field(field) => {
            let is_serialized =
                !field.modifiers().intersects(Modifiers::STATIC | Modifiers::TRANSIENT)
                    && env.is_subtype(env.raw(field.class), env.known(Known::Serializable));
            let value = ast::VariableDeclarator::cast(node.clone())?.initializer();
            !is_serialized && value.is_none_or(|it| can_be_dropped(context, it.syntax()))
        }
        // A sealed class may permit it, or a class in it, without naming it.
        Meaning::Class(_) => !context.semantics.classes().any(|it| {
            it.with_outer_classes().any(|it| Meaning::Class(it) == meaning)
                && env
                    .supertypes(it)
                    .all()
                    .filter_map(|it| it.class())
                    .any(|it| it.has(Modifiers::SEALED))
        }),
        _ => true,
    };
    let mut draft = Draft::without_types(context);
    draft.editor.remove(Some(&node).filter(|it| can_go && !context.has_syntax_error(it))?);
    // Reflection in another file may still use it, so this is never certain.
    draft.finish(ActionKind::QuickFix, format!("Remove the {} `{name}`", meaning.kind().as_str()))
}

/// Whether nobody could tell if a value was neither computed nor converted for its variable.
fn can_be_dropped(context: &Context<'_, '_>, value: &SyntaxNode) -> bool {
    let (mut effects, fact) =
        (Effects::of(context, std::slice::from_ref(value)), context.fact(value));
    effects.add_conversion(fact.ty, fact.expected);
    effects.can_be_dropped()
}

/// The statement that does all that computing a value for a variable does.
fn as_statement(context: &Context<'_, '_>, value: &SyntaxNode) -> Option<Code> {
    use SyntaxKind::*;
    let (value, fact) = (without_parentheses(value), context.fact(value));
    let is_statement = matches!(
        value.kind(),
        MethodInvocation | ClassInstanceCreation | AssignmentExpression | PostfixExpression
    );
    let unboxes =
        fact.expected.is_some_and(|it| it.primitive().is_some()) && fact.ty?.primitive().is_none();
    // Without its target, the types within it could be inferred otherwise.
    let has_inferred_parts = || {
        let mut parts =
            value.children().filter(|it| it.kind() == ArgumentList).flat_map(|it| it.children());
        let is_varargs = matches!(fact.meaning, Some(Meaning::Method(it)) if it.is_varargs());
        is_varargs
            || value.children().any(|it| it.kind() == ClassBody)
            || parts.any(|it| is_poly(context, &it))
    };
    (is_statement && !unboxes && !(is_poly(context, &value) && has_inferred_parts()))
        .then(|| Code::template("$value;", &[("$value", &value)]))
}
