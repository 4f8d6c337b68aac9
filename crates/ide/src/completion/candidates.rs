//! The names and keywords that can stand at a cursor as the file is.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, T};
use nova_java_typeck::{
    Class, ClassKind, Known, Meaning, Method, Modifiers, Name, Primitive, Receiver, Signature, Ty,
    Visible,
};

use super::context::{Context, Qualifier};
use super::place::Place;
use super::{CompletionKind, keywords};
use crate::receiver::{Chain, Start};
use crate::{SymbolKind, cursor, declaration};

/// Something to offer.
#[derive(Clone, Copy)]
pub(super) enum Candidate<'a> {
    Name(Visible<'a>),
    Unimported(Class<'a>),
    /// An element of the annotation that is being written.
    Element(Method<'a>),
    /// A method to override.
    Override(Method<'a>),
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
            Self::Unimported(class) => class.name().as_str(),
            Self::Element(method) | Self::Override(method) => method.name().as_str(),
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
            Self::Unimported(class) => Meaning::Class(class).kind(),
            Self::ArrayClone | Self::Element(_) | Self::Override(_) => SymbolKind::Method,
            Self::Keyword(_) => return CompletionKind::Keyword,
        })
    }

    pub(super) fn meaning(self) -> Option<Meaning<'a>> {
        match self {
            Self::Name(it) => Some(it.meaning),
            Self::Unimported(class) => Some(Meaning::Class(class)),
            Self::Element(method) | Self::Override(method) => Some(Meaning::Method(method)),
            _ => None,
        }
    }

    /// The type that it is a member of.
    fn site(self, context: &Context<'_, 'a>) -> Ty<'a> {
        let site = match self {
            Self::Name(it) => it.site,
            _ => context.scope.class.map(|it| context.env.declared_type(it)),
        };
        site.unwrap_or(context.env.object())
    }

    /// That of a method, with the type arguments of its receiver filled in.
    pub(super) fn signature(self, context: &Context<'_, 'a>) -> Option<&'a Signature<'a>> {
        let Meaning::Method(method) = self.meaning()? else { return None };
        // After `List::`, the type arguments are still to be inferred.
        let site = self.site(context);
        let is_open =
            site.is_raw() && matches!(context.qualifier, Qualifier::Colons(Receiver::Type(_)));
        Some(if is_open {
            context.env.signature(method)
        } else {
            context.env.signature_in(method, site)
        })
    }

    /// Whether it is a method with type parameters of its own.
    pub(super) fn is_generic(self) -> bool {
        matches!(self.meaning(), Some(Meaning::Method(it)) if !it.type_parameters.is_empty())
    }

    /// The type of its value, or the type that it names.
    pub(super) fn ty(self, context: &Context<'_, 'a>) -> Option<Ty<'a>> {
        let env = context.env;
        Some(match (self, self.meaning()) {
            (_, Some(Meaning::Local(local))) => local.ty(env),
            (_, Some(Meaning::Field(field))) => env.field_type_in(field, self.site(context)),
            (_, Some(Meaning::Method(_))) => self.signature(context)?.result,
            (_, Some(Meaning::Class(class))) => env.raw(class),
            (_, Some(Meaning::TypeVariable(variable))) => env.variable_type(variable),
            (Self::ArrayLength, _) => env.primitive(Primitive::Int),
            (Self::ArrayClone, _) if let Qualifier::Dot(array) = context.qualifier => array.ty()?,
            (Self::Keyword(T![true] | T![false]), _) => env.primitive(Primitive::Boolean),
            (Self::Keyword(T![class]), _) if matches!(context.qualifier, Qualifier::Dot(_)) => {
                env.known(Known::Class)
            }
            _ => return None,
        })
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
    let elements = elements(context).into_iter().flatten().filter(|it| is_wanted(it.name()));
    elements.chain(names.into_iter().map(Candidate::Name)).chain(others).collect()
}

/// The elements that the annotation around the cursor has not been given.
fn elements<'a>(context: &Context<'_, 'a>) -> Option<Vec<Candidate<'a>>> {
    let is_at_name =
        context.place == Place::Element && matches!(context.qualifier, Qualifier::None);
    let list = cursor::owner(context.previous.as_ref()?).filter(|_| is_at_name)?;
    let path = ast::Annotation::cast(list.parent()?)?.path()?;
    let chain = Chain::ending_with(path.syntax().last_token());
    let class =
        chain.resolve(context.semantics, context.scope, Start::TypeOrPackage)?.ty()?.class()?;
    let pairs = list.children().filter(|it| it.kind() == SyntaxKind::ElementValuePair);
    let given: Vec<_> = pairs
        .filter_map(|it| declaration::name(&it))
        .filter(|it| it.text_range() != context.word)
        .collect();
    let is_open = |method: &Method<'a>| {
        class.is(ClassKind::Annotation)
            && method.has(Modifiers::ABSTRACT)
            && given.iter().all(|it| method.name() != it.text())
    };
    Some(context.env.declared_methods(class).filter(is_open).map(Candidate::Element).collect())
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
        _ if let Some(class) = switched_enum(context) => {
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
        (_, Place::Annotation, Meaning::Class(class)) => holds_annotation(context, class),
        (_, Place::Annotation, _) => false,
        _ if is_type => true,
        (_, Place::Import { is_static: false }, _) => false,
        (_, Place::Case | Place::Element, Meaning::Method(_)) => false,
        (_, place, _) if place.takes_only_types() => false,
        (Qualifier::Dot(_), ..) => meaning.modifiers().is_static(),
        _ => true,
    }
}

/// Whether a class is an annotation interface, or has one as a member.
fn holds_annotation<'a>(context: &Context<'_, 'a>, class: Class<'a>) -> bool {
    let mut members =
        (0..class.item.classes.len() as u32).filter_map(|it| context.env.member_class(class, it));
    class.is(ClassKind::Annotation)
        || members.any(|it| {
            it.is(ClassKind::Annotation) && context.env.can_access_class(context.scope, it)
        })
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

/// The enum whose constants are all that fits, where the cursor is in a `case` of a switch over one.
pub(super) fn switched_enum<'a>(context: &Context<'_, 'a>) -> Option<Class<'a>> {
    let selector = (context.place == Place::Case).then(|| selector_type(context))??;
    let ty = context.env.without_variables(selector);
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
