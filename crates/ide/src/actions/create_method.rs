//! Declares the method that a call names, with the types of its arguments and of its context.

use std::cell::RefCell;

use nova_java_parser::Feature;
use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, TextRange};
use nova_java_typeck::{Class, ClassKind, Meaning, Modifiers, Semantics, Signature, Ty, Var};

use super::context::Context;
use super::draft::{Draft, MethodHeader};
use super::names::{self, Names};
use super::nodes::{child, is_class_body, name_of};
use super::typing::{value_type, wanted_type};
use super::{Action, ActionKind};

pub(super) fn fix<'a>(context: &Context<'_, 'a>, token: &SyntaxToken) -> Option<Action> {
    let (env, name) = (context.env, name_of(token));
    let call = ast::MethodInvocation::cast(token.parent()?)?;
    if context.has_syntax_error(call.syntax())
        || child(call.syntax(), SyntaxKind::TypeArguments).is_some()
    {
        return None;
    }
    let scope = context.scope(call.syntax());
    let (site, is_static) = match call.receiver() {
        Some(receiver) => context.qualifier(receiver.syntax())?,
        None => (env.declared_type(scope.class?), scope.is_static() || is_early(call.syntax())),
    };
    let class = site.class().filter(|it| !it.is(ClassKind::Annotation))?;
    // A new member would shadow the methods of that name in the classes around it.
    let namesakes = env.visible_in(env.body_scope(class), |it| it == name);
    let is_inner = class.outer.is_some() && !class.modifiers().is_static();
    if namesakes.iter().any(|it| matches!(it.meaning, Meaning::Method(_)))
        || is_static && is_inner && !context.has(Feature::StaticInInnerClasses)
        || class.has(Modifiers::INCOMPLETE)
    {
        return None;
    }

    let arguments: Vec<_> =
        call.argument_list()?.arguments().map(|it| it.syntax().clone()).collect();
    let parameters =
        arguments.iter().map(|it| value_type(context, it)).collect::<Option<Vec<_>>>()?;
    let result = wanted_type(context, call.syntax())?;
    let keeps_variables = !is_static && site == env.declared_type(class);
    let variables =
        free_variables(context, class, keeps_variables, [&parameters[..], &[result]].concat());
    let signature = Signature {
        variables: env.slice(&variables),
        parameters: env.slice(&parameters),
        result,
        throws: &[],
    };

    let is_near = scope.class.is_some_and(|it| it.outermost() == class.outermost());
    let access = match class.is_interface() {
        true if is_static => "",
        true => "default ",
        false if is_near => "private ",
        false if class.package == scope.package => "",
        false => "public ",
    };
    if access != "private " && env.is_declared_below(class, name) {
        return None;
    }
    let mut taken = Names::default();
    let named = arguments.iter().zip(&parameters);
    let header = MethodHeader {
        modifiers: &format!("{access}{}", if is_static { "static " } else { "" }),
        name,
        parameter_names: &named
            .map(|(it, &ty)| taken.take(&names::for_value(it, ty)))
            .collect::<Vec<_>>(),
        is_varargs: false,
    };

    let declaration = context.semantics.declaration(Meaning::Class(class))?;
    let (file, name_range) = (declaration.file, declaration.name_range);
    if file == context.semantics.file {
        return declare(context, class, name_range, Some(call.syntax()), &header, &signature);
    }
    // Another module may not see the types of this one.
    if file.module(env.db) != context.semantics.file.module(env.db) {
        return None;
    }
    let (semantics, parse) =
        (Semantics::new(env, file), context.analysis.parse(file.id(env.db)).ok()?);
    declare(
        &Context::new(context.analysis, &semantics, &parse, name_range),
        class,
        name_range,
        None,
        &header,
        &signature,
    )
}

fn declare<'a>(
    context: &Context<'_, 'a>,
    class: Class<'a>,
    name: TextRange,
    call: Option<&SyntaxNode>,
    header: &MethodHeader<'_>,
    signature: &Signature<'a>,
) -> Option<Action> {
    let owner = context.root.covering_element(name).parent()?;
    let body = Some(owner.clone())
        .filter(is_class_body)
        .or_else(|| owner.children().find(is_class_body))?;
    let mut draft = Draft::new(context, context.env.body_scope(class));
    let stub = draft.method_stub(header, signature)?;
    let caller = call.and_then(|it| it.ancestors().find(|it| it.parent().as_ref() == Some(&body)));
    match caller.filter(|it| child(it, SyntaxKind::Block).is_some()) {
        Some(caller) => draft.editor.insert_after(&caller, stub),
        None => draft.editor.append(&body, stub),
    }
    let place = if call.is_some() { String::new() } else { format!(" in `{}`", class.name()) };
    draft.finish(ActionKind::QuickFix, format!("Create the method `{}`{place}", header.name))
}

/// Whether code runs before its constructor's `this(...)` or `super(...)` has.
fn is_early(code: &SyntaxNode) -> bool {
    let member = code.ancestors().find(|it| ast::Member::can_cast(it.kind()));
    let invocation = member
        .and_then(|it| child(&child(&it, SyntaxKind::Block)?, SyntaxKind::ConstructorInvocation));
    invocation.is_some_and(|it| code.text_range().start() < it.text_range().end())
}

/// The type variables in `types` and in their bounds that a member of `class` must declare itself.
fn free_variables<'a>(
    context: &Context<'_, 'a>,
    class: Class<'a>,
    keeps_variables: bool,
    mut types: Vec<Ty<'a>>,
) -> Vec<Var<'a>> {
    let (env, found) = (context.env, RefCell::new(Vec::new()));
    let is_kept = |it: Var<'a>| {
        keeps_variables
            && env.type_in_scope(env.body_scope(class), it.name())
                == Some(Meaning::TypeVariable(it))
    };
    types.reverse();
    while let Some(ty) = types.pop() {
        let known = found.borrow().len();
        ty.mentions(&|part| {
            let new = part.variable().filter(|&it| !is_kept(it) && !found.borrow().contains(&it));
            found.borrow_mut().extend(new);
            false
        });
        types.extend(found.borrow()[known..].iter().map(|&it| env.upper_bound(it)));
    }
    found.into_inner()
}
