//! Changes a name that means nothing to a similar one that fits its place.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, T, TextEdit};
use nova_java_typeck::{ClassKind, Meaning, Method, Name, Ty, Visible, nearest_name};

use super::context::Context;
use super::nodes::{child, identifier_in, is_expression, name_of};
use super::typing::declared_target;
use super::{Action, ActionKind, import_class};

const MOST_OFFERED: usize = 3;

pub(super) fn fixes(context: &Context<'_, '_>, token: &SyntaxToken) -> Vec<Action> {
    let wrong = name_of(token).as_str();
    let near = near(context, token).unwrap_or_default();
    let Some(node) = token.parent() else { return Vec::new() };
    let fitting = near.iter().filter(|it| fits(context, &node, token, it));
    let mut names: Vec<_> = fitting.map(|it| it.meaning.name()).collect();
    let nearest = std::iter::from_fn(|| {
        let nearest = nearest_name(wrong, names.iter().copied())?;
        names.retain(|&it| it != nearest);
        Some(nearest)
    });
    let change = |name: Name| {
        let edit = TextEdit::replace(token.text_range(), name.as_str());
        Action::new(ActionKind::QuickFix, format!("Change to `{name}`"), context.file(), edit)
    };
    let call = near
        .iter()
        .any(|it| it.meaning.name() == wrong && lacks_only_parentheses(context, &node, it));
    let call = call.then(|| {
        let edit = TextEdit::insert(token.text_range().end(), "()");
        Action::new(ActionKind::QuickFix, format!("Change to `{wrong}()`"), context.file(), edit)
    });
    call.into_iter().chain(nearest.take(MOST_OFFERED).map(change)).collect()
}

/// Whether `node` is read as a variable, and a call of this method without arguments could stand there.
fn lacks_only_parentheses<'a>(
    context: &Context<'_, 'a>,
    node: &SyntaxNode,
    visible: &Visible<'a>,
) -> bool {
    use SyntaxKind::*;
    let (env, Meaning::Method(method)) = (context.env, visible.meaning) else { return false };
    let result =
        visible.site.map_or(env.signature(method), |it| env.signature_in(method, it)).result;
    let is_written = node.parent().is_some_and(|it| match it.kind() {
        AssignmentExpression => it.first_child().as_ref() == Some(node),
        UnaryExpression => it.first_token().is_some_and(|it| matches!(it.kind(), T![++] | T![--])),
        kind => matches!(kind, PostfixExpression | SwitchLabel),
    });
    matches!(node.kind(), NameExpression | FieldAccess)
        && !is_written
        && method.accepts_count(0)
        && !result.is_void()
        && declared_target(context, node)
            .is_none_or(|it| env.is_assignable(env.capture(result), it))
}

/// What can be named here, and is spelled like the token.
fn near<'a>(context: &Context<'_, 'a>, token: &SyntaxToken) -> Option<Vec<Visible<'a>>> {
    let (env, node) = (context.env, token.parent()?);
    let wrong = name_of(token).as_str();
    let is_near = |name: Name| name == wrong || nearest_name(wrong, [name]).is_some();
    let scope = context.scope(&node);
    let qualifier = node.children().next().filter(|it| {
        it.text_range().end() <= token.text_range().start()
            && (is_expression(it) || it.kind() == SyntaxKind::ClassType)
    });
    let mut visible = match (qualifier, switched_enum(context, &node)) {
        (Some(qualifier), _) => {
            let (ty, is_type) = context.qualifier(&qualifier)?;
            let is_super = qualifier.kind() == SyntaxKind::SuperExpression;
            let mut members = env.visible_members(scope, ty, is_super);
            members.retain(|it| {
                !is_type
                    || it.meaning.modifiers().is_static()
                    || matches!(it.meaning, Meaning::Class(_))
            });
            members
        }
        (None, Some(ty)) => env.visible_members(scope, ty, false),
        (None, None) => env.visible_in(scope, is_near),
    };
    visible.retain(|it| is_near(it.meaning.name()));
    Some(visible)
}

/// The type of the selector, if `node` is a label of a switch over an enum.
fn switched_enum<'a>(context: &Context<'_, 'a>, node: &SyntaxNode) -> Option<Ty<'a>> {
    let label = node.parent().filter(|it| it.kind() == SyntaxKind::SwitchLabel)?;
    let ty = context.ty(&label.ancestors().nth(3)?.first_child()?)?;
    ty.class()?.is(ClassKind::Enum).then_some(ty)
}

fn fits<'a>(
    context: &Context<'_, 'a>,
    node: &SyntaxNode,
    token: &SyntaxToken,
    visible: &Visible<'a>,
) -> bool {
    use SyntaxKind::*;
    let env = context.env;
    let is_qualifier = node
        .parent()
        .is_some_and(|it| matches!(it.kind(), FieldAccess | MethodInvocation | MethodReference));
    let ty = match (visible.meaning, node.kind()) {
        (Meaning::Method(method), MethodInvocation) => {
            return takes_arguments(context, node, method);
        }
        (Meaning::Class(class), ClassType | QualifiedName) => {
            return import_class::fits(context, node, class);
        }
        (Meaning::Class(class), NameExpression | FieldAccess) => {
            return is_qualifier && import_class::fits(context, node, class);
        }
        (Meaning::TypeVariable(_), ClassType) => return child(node, TypeArguments).is_none(),
        // A variable has no value within its own initializer.
        (Meaning::Local(_), _) if is_initializer_of(context, token, visible.meaning) => {
            return false;
        }
        (Meaning::Local(local), NameExpression) => local.ty(env),
        (Meaning::Field(field), NameExpression | FieldAccess) => {
            visible.site.map_or(env.field_type(field), |it| env.field_type_in(field, it))
        }
        _ => return false,
    };
    declared_target(context, node).is_none_or(|target| env.is_assignable(env.capture(ty), target))
}

fn is_initializer_of<'a>(
    context: &Context<'_, 'a>,
    token: &SyntaxToken,
    local: Meaning<'a>,
) -> bool {
    let declarators =
        token.parent_ancestors().filter(|it| it.kind() == SyntaxKind::VariableDeclarator);
    declarators.filter_map(|it| identifier_in(&it)).any(|it| context.meaning(&it) == Some(local))
}

/// Whether the arguments of a call could suit a method, as far as their erased types tell.
fn takes_arguments<'a>(context: &Context<'_, 'a>, call: &SyntaxNode, method: Method<'a>) -> bool {
    let env = context.env;
    let list = ast::MethodInvocation::cast(call.clone()).and_then(|it| it.argument_list());
    let arguments: Vec<_> = list.iter().flat_map(|it| it.arguments()).collect();
    let parameters = env.signature(method).parameters;
    let fixed = &parameters[..parameters.len().saturating_sub(usize::from(method.is_varargs()))];
    method.accepts_count(arguments.len())
        && arguments.iter().zip(fixed).all(|(argument, &parameter)| {
            context
                .ty(argument.syntax())
                .is_none_or(|it| env.is_assignable(it, env.erasure(parameter)))
        })
}
