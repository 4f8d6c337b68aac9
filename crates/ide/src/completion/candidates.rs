//! The names and keywords that can stand at a cursor as the file is.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, T};
use nova_java_typeck::{Class, ClassKind, Meaning, Modifiers, Name, Receiver, Ty, Visible};

use super::context::{Context, Qualifier};
use super::place::Place;
use super::{CompletionKind, keywords};
use crate::SymbolKind;

/// Something to offer.
#[derive(Clone, Copy)]
pub(super) enum Candidate<'a> {
    Name(Visible<'a>),
    Label(Name),
    /// The `length` of an array (JLS 10.7).
    ArrayLength,
    /// The `clone` of an array.
    ArrayClone,
    Keyword(SyntaxKind),
}

impl<'a> Candidate<'a> {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Name(it) => it.meaning.name().as_str().rsplit('.').next().unwrap_or_default(),
            Self::Label(name) => name.as_str(),
            Self::ArrayLength => "length",
            Self::ArrayClone => "clone",
            Self::Keyword(keyword) => keyword.text().unwrap_or_default(),
        }
    }

    pub(super) fn kind(self) -> CompletionKind {
        CompletionKind::Symbol(match self {
            Self::Name(it) => it.meaning.kind(),
            Self::Label(_) => SymbolKind::Label,
            Self::ArrayLength => SymbolKind::Field,
            Self::ArrayClone => SymbolKind::Method,
            Self::Keyword(_) => return CompletionKind::Keyword,
        })
    }

    pub(super) fn meaning(self) -> Option<Meaning<'a>> {
        if let Self::Name(it) = self { Some(it.meaning) } else { None }
    }
}

/// Tells by its name whether something is worth looking up.
pub(super) type Filter<'f> = &'f dyn Fn(&str) -> bool;

/// The names from the nearest, and then the keywords.
pub(super) fn at<'a>(context: &Context<'_, 'a>, is_wanted: Filter<'_>) -> Vec<Candidate<'a>> {
    let mut names = names(context, is_wanted);
    names.sort_by_key(|it| match it.meaning {
        Meaning::Local(_) => 0,
        Meaning::TypeVariable(_) => 1,
        _ => 2,
    });
    let have_one_owner = |a: &Visible<'a>, b: &Visible<'a>| {
        a.meaning.owner().is_some() && a.meaning.owner() == b.meaning.owner()
    };
    names.chunk_by_mut(have_one_owner).for_each(|it| it.sort_by_key(|it| it.meaning.name()));
    let others = others(context).into_iter().filter(|it| is_wanted(it.name()));
    names.into_iter().map(Candidate::Name).chain(others).collect()
}

fn names<'a>(context: &Context<'_, 'a>, is_wanted: Filter<'_>) -> Vec<Visible<'a>> {
    let Context { env, scope, place, .. } = *context;
    let is_wanted = |name: Name| is_wanted(name.as_str());
    let mut names = match (context.qualifier, place) {
        (Qualifier::Dot(receiver) | Qualifier::Colons(receiver), _) => {
            env.visible_after(scope, receiver, is_wanted)
        }
        (Qualifier::Unknown, _) | (_, Place::Keywords(_) | Place::Directive | Place::Label) => {
            Vec::new()
        }
        (_, Place::Import { .. } | Place::Package) => {
            env.visible_after(scope, Receiver::Package(Name::default()), is_wanted)
        }
        (_, Place::Case) if let Some(class) = switched_enum(context) => {
            let constants = env.declared_fields(class).filter(|it| {
                it.modifiers().contains(Modifiers::ENUM_CONSTANT) && is_wanted(it.name())
            });
            constants.map(|it| Visible { meaning: Meaning::Field(it), site: None }).collect()
        }
        _ => env.visible_in(scope, is_wanted),
    };
    names.retain(|it| fits(context, it.meaning) && !is_the_word_itself(context, it.meaning));
    names
}

/// Whether something of this kind can stand at the cursor.
pub(super) fn fits<'a>(context: &Context<'_, 'a>, meaning: Meaning<'a>) -> bool {
    let is_type = matches!(meaning, Meaning::Class(_) | Meaning::TypeVariable(_));
    match (context.qualifier, context.place, meaning) {
        (Qualifier::Colons(_), ..) => matches!(meaning, Meaning::Method(_)),
        (.., Meaning::Package(_)) => true,
        (_, Place::Package, _) => false,
        (Qualifier::Dot(Receiver::Value(_) | Receiver::Super(_)), ..) => !is_type,
        (_, Place::Annotation, Meaning::Class(class)) => class.is(ClassKind::Annotation),
        (_, Place::Annotation, _) => false,
        _ if is_type => true,
        (_, Place::Import { is_static: false }, _) => false,
        (_, Place::Case | Place::Element, Meaning::Method(_)) => false,
        (_, place, _) if place.takes_only_types() => false,
        (Qualifier::Dot(_), ..) => meaning.modifiers().is_static(),
        _ => true,
    }
}

/// The word may have been parsed as the name of a declaration.
fn is_the_word_itself<'a>(context: &Context<'_, 'a>, meaning: Meaning<'a>) -> bool {
    meaning.name() == &context.semantics.text()[context.word]
        && (context.semantics.declaration(meaning))
            .is_some_and(|it| (it.file, it.name_range) == (context.semantics.file, context.word))
}

/// The type of the selector, where the cursor is in a `case`.
pub(super) fn selector_type<'a>(context: &Context<'_, 'a>) -> Option<Ty<'a>> {
    let block = context.previous.as_ref()?.parent_ancestors().find_map(ast::SwitchBlock::cast)?;
    let selector = block.syntax().parent()?.children().find_map(ast::Expression::cast)?;
    context.semantics.fact(selector.syntax().text_range())?.ty
}

fn switched_enum<'a>(context: &Context<'_, 'a>) -> Option<Class<'a>> {
    let ty = context.env.without_variables(selector_type(context)?);
    ty.class().filter(|it| it.is(ClassKind::Enum))
}

/// What has no declaration to look up.
fn others<'a>(context: &Context<'_, 'a>) -> Vec<Candidate<'a>> {
    let Context { env, scope, place, level, .. } = *context;
    let keywords = match context.qualifier {
        Qualifier::None if place == Place::Label => {
            return env.labels_in(scope).iter().map(|it| Candidate::Label(it.name)).collect();
        }
        Qualifier::Dot(Receiver::Value(ty)) if env.without_variables(ty).component().is_some() => {
            return vec![Candidate::ArrayLength, Candidate::ArrayClone];
        }
        Qualifier::None => keywords::at(place, context.previous.as_ref(), level),
        Qualifier::Colons(Receiver::Type(_)) => vec![T![new]],
        Qualifier::Dot(Receiver::Type(ty)) => keywords_after_type(context, ty),
        _ => Vec::new(),
    };
    keywords.into_iter().map(Candidate::Keyword).collect()
}

/// JLS 15.8.2, 15.8.4, 15.12.1: `A.class`, `Outer.this` and `Interface.super`.
fn keywords_after_type<'a>(context: &Context<'_, 'a>, ty: Ty<'a>) -> Vec<SyntaxKind> {
    let Context { env, scope, place, .. } = *context;
    if place.takes_only_types() || matches!(place, Place::Import { .. }) {
        return Vec::new();
    }
    let own = scope.class.filter(|_| !scope.is_static());
    let mut outer = own.into_iter().flat_map(|it| it.with_outer_classes().skip(1));
    let mut interfaces = own.into_iter().flat_map(|it| env.supertypes(it).all().skip(1));
    let keywords = [
        (T![class], ty.variable().is_none()),
        (T![this], outer.any(|it| Some(it) == ty.class())),
        (T![super], interfaces.any(|it| it.class() == ty.class())),
    ];
    keywords.into_iter().filter(|it| it.1).map(|it| it.0).collect()
}
