//! The call that a cursor is in, and the overloads that it may become.
//!
//! It is found from the tokens before the cursor, since its end may not be there yet.

use std::iter;

use nova_java_syntax::{SyntaxKind, SyntaxToken, T, TextRange, identifier_name};
use nova_java_typeck::{
    Class, Env, Meaning, Method, Name, Receiver, Role, Scope, Semantics, Signature, Ty,
};

use crate::cursor;
use crate::receiver::{Chain, Start};

pub(crate) struct OpenCall<'a> {
    /// The accessible methods of the name, or constructors, those with few parameters first. Never none.
    pub(crate) overloads: Vec<Overload<'a>>,
    /// The one that the call means as it is written.
    pub(crate) chosen: Option<Method<'a>>,
    /// The types of the arguments before the cursor, where they do not depend on the overload.
    pub(crate) earlier: Vec<Option<Ty<'a>>>,
}

#[derive(Clone, Copy)]
pub(crate) struct Overload<'a> {
    pub(crate) method: Method<'a>,
    /// As a member of the receiver's type.
    pub(crate) signature: &'a Signature<'a>,
}

impl<'a> Overload<'a> {
    /// The index of the parameter that takes an argument.
    pub(crate) fn parameter_for(self, argument: usize) -> Option<usize> {
        let last = self.signature.parameters.len().checked_sub(1)?;
        (argument <= last || self.method.is_varargs()).then(|| argument.min(last))
    }

    /// The type of an argument. For variable arity, that of one element.
    pub(crate) fn type_for(self, argument: usize) -> Option<Ty<'a>> {
        let (index, all) = (self.parameter_for(argument)?, self.signature.parameters);
        let is_variable = self.method.is_varargs() && index + 1 == all.len();
        all[index].component().filter(|_| is_variable).or(Some(all[index]))
    }
}

impl<'a> OpenCall<'a> {
    /// The innermost call that is open after the token `previous`, within one statement.
    pub(crate) fn after(semantics: &Semantics<'a>, previous: &SyntaxToken) -> Option<Self> {
        const MOST_TOKENS: usize = 2000;
        let (mut depth, mut separators) = (0_usize, Vec::new());
        for token in iter::successors(Some(previous.clone()), cursor::previous).take(MOST_TOKENS) {
            let parent = cursor::owner(&token)?.kind();
            match token.kind() {
                T![')'] | T![']'] | T!['}'] => depth += 1,
                T!['('] | T!['['] | T!['{'] if depth > 0 => depth -= 1,
                _ if depth > 0 => {}
                T![,] if parent != SyntaxKind::TypeArguments => separators.push(token),
                T!['(']
                    if parent == SyntaxKind::ArgumentList
                        || token.parent()?.kind() == SyntaxKind::Error =>
                {
                    separators.push(token);
                    separators.reverse();
                    return Self::new(semantics, &separators);
                }
                T!['{'] if parent == SyntaxKind::ArrayInitializer => separators.clear(),
                T!['('] | T!['['] => separators.clear(),
                T!['{'] | T![;] => break,
                _ => {}
            }
        }
        None
    }

    /// `separators` are the `(` and the commas before the cursor.
    fn new(semantics: &Semantics<'a>, separators: &[SyntaxToken]) -> Option<Self> {
        let open = separators.first()?;
        let mut overloads = overloads(semantics, open)?;
        overloads.sort_by_key(|it| it.signature.parameters.len());
        let argument_type = |comma: &SyntaxToken| {
            let last = cursor::previous(comma)?;
            let argument =
                cursor::ended_by(&last).find(|it| it.parent() == cursor::owner(comma))?;
            let is_function = matches!(
                argument.kind(),
                SyntaxKind::LambdaExpression | SyntaxKind::MethodReference
            );
            semantics.fact(argument.text_range())?.ty.filter(|_| !is_function)
        };
        let earlier = separators[1..].iter().map(argument_type).collect();
        let call = open.parent().and_then(|it| it.parent());
        let chosen = match call.and_then(|it| semantics.fact(it.text_range())?.meaning) {
            Some(Meaning::Method(method)) => Some(method),
            _ => None,
        };
        (!overloads.is_empty()).then_some(OpenCall { overloads, chosen, earlier })
    }

    /// The index of the argument that the cursor is in.
    pub(crate) fn argument(&self) -> usize {
        self.earlier.len()
    }

    /// Whether an overload takes the arguments so far, and one at the cursor.
    pub(crate) fn can_become(&self, env: &'a Env<'a>, overload: Overload<'a>) -> bool {
        let takes = |(index, given): (usize, &Option<Ty<'a>>)| {
            let pair = given.zip(overload.type_for(index));
            pair.is_none_or(|(given, wanted)| env.is_assignable(given, env.erasure(wanted)))
        };
        overload.parameter_for(self.argument()).is_some()
            && self.earlier.iter().enumerate().all(takes)
    }
}

/// What can be called with the parenthesis `open`.
fn overloads<'a>(semantics: &Semantics<'a>, open: &SyntaxToken) -> Option<Vec<Overload<'a>>> {
    let (env, mut name) = (semantics.env, cursor::previous(open)?);
    if name.kind() == T![>] {
        name = cursor::previous(&name.parent()?.first_token()?)?;
    }
    let scope = semantics.scope_at(name.text_range().start());
    let of_class = |ty: Ty<'a>, is_for_subclass| {
        Some(constructors(env, scope, ty.class()?, ty, is_for_subclass))
    };
    let whole = Chain::ending_with(Some(name.clone()));
    let is_creation = whole.previous.as_ref().is_some_and(|it| it.kind() == T![new]);
    match name.kind() {
        T![this] => of_class(env.declared_type(scope.class?), false),
        T![super] => of_class(env.supertypes(scope.class?).all().next()?, true),
        SyntaxKind::Identifier if is_creation => {
            let class = created_class(semantics, scope, &whole, name.text_range())?;
            let written = name.parent().and_then(|it| semantics.type_around(it.text_range()));
            let written = written.map(|it| it.1).filter(|it| it.class() == Some(class));
            let ty = written.filter(|it| it.is_parameterized() && !it.has_unknown());
            of_class(ty.unwrap_or(env.declared_type(class)), true)
        }
        SyntaxKind::Identifier if name.parent()?.kind() == SyntaxKind::EnumConstant => {
            of_class(env.declared_type(scope.class?), false)
        }
        SyntaxKind::Identifier => methods(semantics, scope, &name),
        _ => None,
    }
}

fn created_class<'a>(
    semantics: &Semantics<'a>,
    scope: Scope<'a>,
    path: &Chain,
    name: TextRange,
) -> Option<Class<'a>> {
    // In `outer.new Inner()`, the class is not in scope.
    let checked = semantics.name_at(name.start()).into_iter().find(|it| it.role == Role::Use);
    match checked.map(|it| it.meaning) {
        Some(Meaning::Class(class)) => Some(class),
        _ => path.resolve(semantics, scope, Start::TypeOrPackage).and_then(Receiver::ty)?.class(),
    }
}

fn constructors<'a>(
    env: &'a Env<'a>,
    scope: Scope<'a>,
    class: Class<'a>,
    site: Ty<'a>,
    is_for_subclass: bool,
) -> Vec<Overload<'a>> {
    let all = env.constructors(class).iter().copied();
    all.filter(|&it| env.can_access_constructor(scope, it, is_for_subclass))
        .map(|method| Overload { method, signature: env.signature_in(method, site) })
        .collect()
}

fn methods<'a>(
    semantics: &Semantics<'a>,
    scope: Scope<'a>,
    token: &SyntaxToken,
) -> Option<Vec<Overload<'a>>> {
    let (env, name) = (semantics.env, Name::new(&identifier_name(token.text())));
    let mut needs_static = false;
    let namesakes = match cursor::previous(token).as_ref().and_then(Chain::dot_at) {
        Some(dot) => {
            let receiver = Chain::before(&dot).resolve(semantics, scope, Start::Anything)?;
            needs_static = matches!(receiver, Receiver::Type(_));
            env.visible_after(scope, receiver, |it| it == name)
        }
        None => env.visible_in(scope, |it| it == name),
    };
    let methods = namesakes.into_iter().filter_map(|it| {
        let Meaning::Method(method) = it.meaning else { return None };
        let signature = env.signature_in(method, it.site.unwrap_or(env.object()));
        (!needs_static || method.modifiers().is_static()).then_some(Overload { method, signature })
    });
    Some(methods.collect())
}
