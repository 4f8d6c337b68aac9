//! How the type of an expression and its context depend on each other (JLS 15.2).

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, T};
use nova_java_typeck::{Known, Meaning, Method, Modifiers, Primitive, Ty, TyKind};

use super::context::Context;
use super::nodes::{child, has_token, token_in, with_parentheses, without_parentheses};

/// Whether the type of an expression may depend on its target.
pub(super) fn is_poly<'a>(context: &Context<'_, 'a>, expression: &SyntaxNode) -> bool {
    use SyntaxKind::*;
    let (env, expression) = (context.env, without_parentheses(expression));
    match expression.kind() {
        LambdaExpression | MethodReference | SwitchExpression | ArrayInitializer => true,
        ConditionalExpression => {
            let ty = context.ty(&expression);
            let mut branches = expression.children().skip(1);
            !branches.all(|it| context.ty(&it) == ty && !is_poly(context, &it))
        }
        ClassInstanceCreation => {
            let arguments = child(&expression, ClassType).and_then(|it| child(&it, TypeArguments));
            arguments.is_some_and(|it| it.first_child().is_none())
        }
        MethodInvocation => match context.fact(&expression).meaning {
            Some(Meaning::Method(method)) => {
                let declared = env.signature(method);
                let is_own =
                    |ty: Ty<'a>| ty.variable().is_some_and(|it| declared.variables.contains(&it));
                is_signature_polymorphic(method)
                    || child(&expression, TypeArguments).is_none()
                        && declared.result.mentions(&is_own)
            }
            _ => true,
        },
        _ => false,
    }
}

/// JLS 15.12.3
pub(super) fn is_signature_polymorphic(method: Method<'_>) -> bool {
    method.class.package == "java.lang.invoke"
        && method.has(Modifiers::NATIVE)
        && method.is_varargs()
}

/// The type for a variable that holds a value of type `ty`, if reading the variable tells as much
/// as `ty` does. Each read captures anew, so that holds for a capture only where it stands alone.
pub(super) fn variable_type<'a>(context: &Context<'_, 'a>, ty: Ty<'a>) -> Option<Ty<'a>> {
    let wildcard_of = |ty: Ty<'a>| ty.variable().and_then(|it| it.wildcard());
    let has_capture = |ty: Ty<'a>| ty.mentions(&|it| wildcard_of(it).is_some());
    let ty = if wildcard_of(ty).is_some() { context.env.upper_bound(ty.variable()?) } else { ty };
    let arguments = ty.arguments();
    let is_lone = |&it: &Ty<'a>| match wildcard_of(it) {
        Some(wildcard) => {
            !has_capture(wildcard) && arguments.iter().filter(|&&other| other == it).count() == 1
        }
        None => !has_capture(it),
    };
    let is_kept = !has_capture(ty) || !arguments.is_empty() && arguments.iter().all(is_lone);
    let class = ty.class_type().filter(|_| is_kept && has_capture(ty));
    let Some(class) = class else { return is_kept.then_some(ty) };
    let arguments: Vec<_> = arguments.iter().map(|&it| wildcard_of(it).unwrap_or(it)).collect();
    Some(context.env.class_type(class.class, &arguments, class.outer))
}

/// The method or constructor that an expression is an argument of, if no other could take its place
/// when the argument's type changes.
pub(super) fn only_callee<'a>(
    context: &Context<'_, 'a>,
    argument: &SyntaxNode,
) -> Option<Method<'a>> {
    let (env, list) = (context.env, with_parentheses(argument).parent()?);
    let call = list.parent().filter(|_| list.kind() == SyntaxKind::ArgumentList)?;
    let fact = context.fact(&call);
    let Some(Meaning::Method(method)) = fact.meaning else { return None };
    let receiver = ast::MethodInvocation::cast(call).and_then(|it| it.receiver());
    let namesakes: Vec<_> = match receiver {
        _ if method.is_constructor() => env.constructors(method.class).to_vec(),
        Some(receiver) => {
            let bounds = env.bounds_of(context.qualifier(receiver.syntax())?.0);
            bounds.iter().flat_map(|&it| env.member_methods(it, method.name())).copied().collect()
        }
        None => {
            let visible = env.visible_in(fact.scope?, |it| it == method.name()).into_iter();
            let as_method = |it| if let Meaning::Method(it) = it { Some(it) } else { None };
            visible.filter_map(|it| as_method(it.meaning)).collect()
        }
    };
    let count = list.children().count();
    let is_alone = namesakes.iter().all(|&it| it == method || !it.accepts_count(count));
    (is_alone && !method.is_varargs()).then_some(method)
}

/// The type that an expression is assigned to or returned as, if that type is written in the source.
pub(super) fn declared_target<'a>(
    context: &Context<'_, 'a>,
    expression: &SyntaxNode,
) -> Option<Ty<'a>> {
    use SyntaxKind::*;
    let parent = with_parentheses(expression).parent()?;
    let is_declared = match parent.kind() {
        VariableDeclarator => child(&parent.parent()?, VarType).is_none(),
        AssignmentExpression => token_in(&parent, T![=]).is_some(),
        ReturnStatement => {
            let mut owners = parent.ancestors().map(|it| it.kind());
            owners.find(|it| matches!(it, LambdaExpression | MethodDeclaration))?
                == MethodDeclaration
        }
        ArgumentList => {
            let callee = only_callee(context, expression)?;
            let has_diamond = callee.is_constructor() && is_poly(context, &parent.parent()?);
            callee.type_parameters.is_empty() && !has_diamond
        }
        _ => false,
    };
    context.fact(expression).expected.filter(|it| is_declared && !it.has_unknown())
}

/// A type that can be written and that holds the value of an expression.
pub(super) fn value_type<'a>(context: &Context<'_, 'a>, value: &SyntaxNode) -> Option<Ty<'a>> {
    let (env, ty) = (context.env, context.ty(value)?);
    match ty.kind {
        TyKind::Null => Some(env.object()),
        TyKind::Void => None,
        TyKind::Class(it) if it.class.is_anonymous() => Some(env.anonymous_supertype(it.class)),
        // Without its target, its type is only the least that it could have.
        _ if value.kind() != SyntaxKind::ConditionalExpression
            && is_poly(context, value)
            && ty.mentions(&|it| it == env.object()) =>
        {
            None
        }
        _ => Some(env.upward_projection(ty)),
    }
}

/// The type that the context of an expression asks for.
pub(super) fn wanted_type<'a>(
    context: &Context<'_, 'a>,
    expression: &SyntaxNode,
) -> Option<Ty<'a>> {
    use SyntaxKind::*;
    let (env, parent) = (context.env, with_parentheses(expression).parent()?);
    let boolean = env.primitive(Primitive::Boolean);
    let yields = parent.parent().is_some_and(|it| it.kind() == SwitchRule)
        && parent.ancestors().nth(3).is_some_and(|it| it.kind() == SwitchExpression);
    let ty = match parent.kind() {
        ExpressionStatement | ForInit | ForUpdate if !yields => env.void(),
        LambdaExpression => context.fact(&parent).signature?.result,
        ThrowStatement => env.known(Known::RuntimeException),
        _ if context.fact(expression).expected == Some(boolean)
            && parent.kind() != ArgumentList =>
        {
            boolean
        }
        UnaryExpression if token_in(&parent, T![!]).is_some() => boolean,
        BinaryExpression if has_token(&parent, &[T![&&], T![||]]) => boolean,
        _ => declared_target(context, expression)?,
    };
    (!ty.has_unknown()).then_some(ty)
}
