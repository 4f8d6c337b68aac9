//! Asks the type checker whether code of the right shape has the right names and types.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, T};
use nova_java_typeck::{BoundKind, Class, Env, Meaning, Primitive, Role, Semantics, Ty, TyKind};

use super::Pattern;
use super::matcher::Found;
use super::part::{self, Named, Part};

/// From the worst: the least of several is that of them all.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Verdict {
    No,
    InDoubt,
    Yes,
}

impl From<bool> for Verdict {
    fn from(holds: bool) -> Verdict {
        if holds { Verdict::Yes } else { Verdict::No }
    }
}

pub(super) fn verdict(semantics: &Semantics<'_>, pattern: &Pattern, found: &Found) -> Verdict {
    let names = found.names.iter().map(|it| means(semantics, &it.code, &it.path));
    let types = pattern.types.iter().flat_map(|(name, ty)| {
        let wanted = ty.tree().and_then(|it| written_type(semantics.env, &it));
        let bindings = found.bindings.iter().filter(move |it| it.hole.name == *name);
        let parts = bindings.flat_map(|it| &it.parts).filter(|it| !matches!(it, Part::Token(_)));
        parts.map(move |it| has_type(semantics, it, wanted))
    });
    let both = |all: Verdict, one| Some(all.min(one)).filter(|&it| it != Verdict::No);
    names.chain(types).try_fold(Verdict::Yes, both).unwrap_or(Verdict::No)
}

/// The class that a name in a pattern means by itself, which is as in a file without imports.
pub(super) fn class_named<'a>(env: &'a Env<'a>, name: &str) -> Option<Class<'a>> {
    let is_public = |it: &Class<'a>| it.outermost().has(nova_java_typeck::Modifiers::PUBLIC);
    env.class_named(name)
        .or_else(|| env.class_named(&format!("java.lang.{name}")).filter(is_public))
}

/// Any other simple name stands for each class of that name, whatever its package.
fn is_class<'a>(env: &'a Env<'a>, class: Class<'a>, path: &[SyntaxToken]) -> bool {
    match class_named(env, &part::dotted(path)) {
        Some(named) => named == class,
        None => {
            let mut names = class.with_outer_classes().map(Class::name);
            path.iter()
                .rev()
                .all(|it| names.next().is_some_and(|name| name == &*part::spelling(it)))
        }
    }
}

/// Whether `code` means what `path` does.
fn means<'a>(semantics: &Semantics<'a>, code: &SyntaxNode, path: &[SyntaxToken]) -> Verdict {
    let (qualifier, name, written) = match (Named::of(code), ast::QualifiedName::cast(code.clone()))
    {
        (Some(named), _) => (named.qualifier.clone(), Some(named.name.clone()), named.path()),
        (_, Some(name)) => (None, name.segments().last(), Some(name.segments().collect())),
        _ => return Verdict::No,
    };
    let (Some(name), Some((last, outer))) = (name, path.split_last()) else { return Verdict::No };
    let is_call = code.kind() == SyntaxKind::MethodInvocation;
    if is_call && outer.is_empty() {
        return qualifier.is_none().into();
    }
    let is_same_name = part::spelling(&name) == part::spelling(last);
    let through_qualifier = || match &qualifier {
        Some(qualifier) if !outer.is_empty() => {
            let qualifier = Part::of(qualifier.clone()).without_parentheses().node();
            let qualifier = qualifier.filter(|it| it.kind() != SyntaxKind::MethodInvocation);
            qualifier.map_or(Verdict::No, |it| means(semantics, &it, outer))
        }
        _ => (qualifier.is_none() && outer.is_empty()).into(),
    };
    match meaning_of(semantics, &name) {
        _ if !is_same_name => Verdict::No,
        Some(Meaning::Class(class)) => is_class(semantics.env, class, path).into(),
        Some(Meaning::Package(package)) => (package == &*part::dotted(path)).into(),
        // A call through an expression would lose that expression in a rewrite.
        Some(member @ (Meaning::Field(_) | Meaning::Method(_)))
            if member.modifiers().is_static()
                && written.is_some()
                && is_member_of(semantics.env, member, outer) =>
        {
            Verdict::Yes
        }
        Some(_) => through_qualifier(),
        None => match through_qualifier() {
            Verdict::No if written.as_ref().is_some_and(|it| may_abbreviate(it, path)) => {
                Verdict::InDoubt
            }
            verdict => verdict,
        },
    }
}

fn meaning_of<'a>(semantics: &Semantics<'a>, name: &SyntaxToken) -> Option<Meaning<'a>> {
    let names = semantics.names_in(name.text_range());
    names
        .iter()
        .find(|it| it.range == name.text_range() && it.role == Role::Use)
        .map(|it| it.meaning)
}

/// Whether the class that `path` names declares a static member, or inherits it.
fn is_member_of<'a>(env: &'a Env<'a>, member: Meaning<'a>, path: &[SyntaxToken]) -> bool {
    let inherits = |class| match member {
        Meaning::Field(field) => env.member_fields(class, field.name()).contains(&field),
        Meaning::Method(method) => {
            env.member_methods(env.raw(class), method.name()).contains(&method)
        }
        _ => false,
    };
    !path.is_empty()
        && (member.owner().is_some_and(|it| is_class(env, it, path))
            || class_named(env, &part::dotted(path)).is_some_and(inherits))
}

/// Whether an import could make one path of the other.
fn may_abbreviate(a: &[SyntaxToken], b: &[SyntaxToken]) -> bool {
    a.iter().rev().zip(b.iter().rev()).all(|(a, b)| part::spelling(a) == part::spelling(b))
}

pub(super) fn written_type<'a>(env: &'a Env<'a>, ty: &ast::Type) -> Option<Ty<'a>> {
    match ty {
        ast::Type::PrimitiveType(ty) => {
            let keyword = ty.keyword()?;
            Some(
                env.primitive(
                    Primitive::ALL.into_iter().find(|it| it.keyword() == keyword.text())?,
                ),
            )
        }
        ast::Type::ArrayType(ty) => Some(
            ty.dimensions().fold(written_type(env, &ty.element_type()?)?, |it, _| env.array(it)),
        ),
        ast::Type::WildcardType(ty) => {
            let kind =
                if ty.super_token().is_some() { BoundKind::Super } else { BoundKind::Extends };
            Some(env.wildcard(
                kind,
                ty.bound().map_or(Some(env.object()), |it| written_type(env, &it))?,
            ))
        }
        ast::Type::ClassType(ty) => {
            let class = class_named(env, &part::dotted(&Named::of(ty.syntax())?.path()?))?;
            let Some(arguments) = ty.type_arguments() else { return Some(env.raw(class)) };
            let arguments = arguments.arguments().map(|it| written_type(env, &it));
            let arguments = arguments.collect::<Option<Vec<_>>>()?;
            (arguments.len() == class.type_parameters.len())
                .then(|| env.class_type(class, &arguments, None))
        }
        _ => None,
    }
}

/// `wanted` is none if this file's module cannot see the type.
fn has_type<'a>(semantics: &Semantics<'a>, code: &Part, wanted: Option<Ty<'a>>) -> Verdict {
    let env = semantics.env;
    let (Some(ty), Some(wanted)) = (type_of(semantics, code), wanted) else { return Verdict::No };
    let is_doubtful =
        ty.element().is_unknown() || ty.has_unknown() && wanted.element().is_parameterized();
    let is_certain_subtype = || match wanted.class() {
        Some(class) if env.has_unknown_supertype(ty) => {
            wanted == env.object() || env.as_super(ty, class).is_some()
        }
        _ => true,
    };
    match ty.kind {
        _ if is_doubtful => Verdict::InDoubt,
        TyKind::Null | TyKind::Void => Verdict::No,
        _ if ty.primitive().is_some() || wanted.primitive().is_some() => (ty == wanted).into(),
        _ if env.is_subtype(ty, wanted) && is_certain_subtype() => Verdict::Yes,
        _ if env.has_unknown_supertype(ty)
            && wanted.class().is_some_and(|it| !it.modifiers().is_final()) =>
        {
            Verdict::InDoubt
        }
        _ => Verdict::No,
    }
}

/// The type of an expression, or the type that is written. A class before a dot has none.
pub(super) fn type_of<'a>(semantics: &Semantics<'a>, code: &Part) -> Option<Ty<'a>> {
    match code {
        Part::Operation { elements, length } if code.node().is_none() => {
            let operand = |index: usize| semantics.fact(elements[index].text_range())?.ty;
            let mut operators = (1..*length).step_by(2);
            operators.try_fold(operand(0)?, |left, it| {
                Some(operation_type(semantics.env, elements[it].kind(), left, operand(it + 1)?))
            })
        }
        _ if code.is_expression() => {
            let name = code
                .node()
                .as_ref()
                .and_then(Named::of)
                .and_then(|it| meaning_of(semantics, &it.name));
            let is_value = !matches!(
                name,
                Some(Meaning::Class(_) | Meaning::Package(_) | Meaning::TypeVariable(_))
            );
            semantics.fact(code.range())?.ty.filter(|_| is_value)
        }
        _ => semantics.type_around(code.range()).filter(|it| it.0 == code.range()).map(|it| it.1),
    }
}

/// The checker keeps only the type of a whole run of operators. This is that of one step in a run
/// that compiles (JLS 15.17 to 15.24).
fn operation_type<'a>(
    env: &'a Env<'a>,
    operator: SyntaxKind,
    left: Ty<'a>,
    right: Ty<'a>,
) -> Ty<'a> {
    use Primitive::Boolean;
    let is_string = |it: &Ty<'a>| {
        it.class().is_some_and(|it| it.package == "java.lang" && it.name() == "String")
    };
    let is_shift = matches!(operator, T![<<] | T![>>] | T![>>>]);
    let operands =
        [left, if is_shift { left } else { right }].map(|it| it.primitive().or(env.unboxed(it)));
    match (operator, [left, right].into_iter().find(is_string)) {
        (T![==] | T![!=] | T![<] | T![>] | T![<=] | T![>=] | T![&&] | T![||], _) => {
            env.primitive(Boolean)
        }
        (_, Some(string)) => string,
        _ => match operands {
            [Some(left), Some(right)] => env.primitive(left.promoted(right).unwrap_or(Boolean)),
            _ => env.unknown(),
        },
    }
}
