//! Declares the local variable that a name lacks, where all of its uses see it.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{Code, SyntaxKind, SyntaxNode, SyntaxToken};
use nova_java_typeck::{Primitive, Ty, TyKind};

use super::context::Context;
use super::draft::Draft;
use super::nodes::{identifier_in, is_in_sequence, name_of, simple_assignment, with_parentheses};
use super::typing::{value_type, wanted_type};
use super::{Action, ActionKind};

pub(super) fn fix(context: &Context<'_, '_>, token: &SyntaxToken) -> Option<Action> {
    use SyntaxKind::*;
    let name = name_of(token);
    let node = token.parent().filter(|it| it.kind() == NameExpression)?;
    let member = node.ancestors().find(|it| ast::Member::can_cast(it.kind()))?;
    let has_name = |it: &SyntaxNode| identifier_in(it).is_some_and(|it| name_of(&it) == name);
    let is_unknown = |it: &SyntaxNode| {
        let scope = context.scope(it);
        context.env.variable_in_scope(scope, name).is_none()
            && context.env.type_in_scope(scope, name).is_none()
    };
    let uses: Vec<_> = member
        .descendants()
        .filter(|it| it.kind() == NameExpression && has_name(it) && is_unknown(it))
        .collect();
    let (first, last) = (uses.first()?, uses.last()?);
    let statement = first.ancestors().take_while(|it| *it != member).find(|it| {
        is_in_sequence(it)
            && ast::Statement::can_cast(it.kind())
            && it.parent().is_some_and(|it| it.text_range().contains_range(last.text_range()))
    })?;
    let is_namesake = |it: SyntaxNode| {
        matches!(it.kind(), VariableDeclarator | Parameter | TypePattern)
            && has_name(&it)
            && it.text_range().start() >= statement.text_range().start()
    };
    let block =
        statement.ancestors().skip(1).find(|it| matches!(it.kind(), Block | SwitchBlock))?;
    if context.has_syntax_error(&member)
        || block.descendants().any(is_namesake)
        || statement.kind() == ConstructorInvocation
        || uses.iter().any(|it| it.parent().is_some_and(|it| it.kind() == SwitchLabel))
    {
        return None;
    }

    let ty = type_for(context, &uses)?;
    let mut draft = Draft::new(context, context.scope(first));
    let declaration = format!("{} {name}", draft.ty(ty)?);
    let is_captured = |it: &SyntaxNode| {
        it.ancestors()
            .take_while(|it| *it != block)
            .any(|it| matches!(it.kind(), LambdaExpression | ClassBody))
    };
    let assignment = simple_assignment(first).filter(|it| {
        it.0.parent().as_ref() == Some(&statement) && statement.kind() == ExpressionStatement
    });
    match assignment {
        Some((_, value))
            if uses.get(1).is_none_or(|it| !value.text_range().contains_range(it.text_range())) =>
        {
            let code = Code::template(&format!("{declaration} = $value;"), &[("$value", &value)]);
            draft.editor.replace(&statement, code);
        }
        // With an initializer it would not be effectively final.
        _ if simple_assignment(first).is_some() && uses.iter().any(is_captured) => {
            draft.editor.insert_before(&statement, format!("{declaration};"));
        }
        _ => draft
            .editor
            .insert_before(&statement, format!("{declaration} = {};", default_value(ty))),
    }
    draft.finish(ActionKind::QuickFix, format!("Create the local variable `{name}`"))
}

/// The first type that takes all values which are assigned, and that suits all uses.
fn type_for<'a>(context: &Context<'_, 'a>, uses: &[SyntaxNode]) -> Option<Ty<'a>> {
    let env = context.env;
    let values: Vec<_> = uses.iter().filter_map(simple_assignment).map(|it| it.1).collect();
    let reads = uses.iter().filter(|it| simple_assignment(it).is_none());
    let wanted: Vec<_> = reads
        .clone()
        .filter_map(|it| wanted_type(context, it))
        .filter(|it| !it.is_void())
        .collect();
    let is_null =
        |it: &SyntaxNode| context.ty(it).is_some_and(|it| matches!(it.kind, TyKind::Null));
    let given = values.iter().filter(|it| !is_null(it)).map(|it| value_type(context, it));
    let given = given.collect::<Option<Vec<_>>>()?;
    let accessed = reads.filter_map(|it| with_parentheses(it).parent());
    let members: Vec<_> = accessed
        .filter(|it| matches!(it.kind(), SyntaxKind::FieldAccess | SyntaxKind::MethodInvocation))
        .filter_map(|it| Some(name_of(&identifier_in(&it)?)))
        .collect();
    let scope = context.scope(uses.first()?);
    let suits = |&ty: &Ty<'a>| {
        let visible = env.visible_members(scope, ty, false);
        let has_member = |&name| {
            visible.iter().any(|it| it.meaning.name() == name)
                || ty.component().is_some() && name == "length"
        };
        given.iter().all(|&it| env.is_assignable(it, ty))
            && wanted.iter().all(|&it| env.is_assignable(env.capture(ty), it))
            && (ty.is_reference() || !values.iter().any(is_null))
            && members.iter().all(has_member)
    };
    given.iter().chain(&wanted).copied().find(suits)
}

fn default_value(ty: Ty<'_>) -> &'static str {
    match ty.primitive() {
        Some(Primitive::Boolean) => "false",
        Some(_) => "0",
        None => "null",
    }
}
