//! The parts that generated members are made of.

use crate::{
    BoundKind, Field, Ident, Method, Modifiers, Name, Placement, Primitive, Segment, Site,
    TypeParameter, TypeRef, TypeRefKind, Variable, with_stack,
};

pub(super) const GENERATED: Modifiers = Modifiers::IMPLICIT.union(Modifiers::GENERATED);

/// `site` is the field or the annotation that counts as its declaration.
pub(super) fn ident(name: &str, site: Site) -> Ident {
    Ident { name: Name::new(name), site }
}

pub(super) fn method(
    name: Ident,
    modifiers: Modifiers,
    parameters: impl IntoIterator<Item = Variable>,
    result: TypeRef,
) -> Method {
    Method::new(name, modifiers | GENERATED, parameters.into_iter().collect(), result)
}

pub(super) fn constructor(
    site: Site,
    modifiers: Modifiers,
    parameters: impl IntoIterator<Item = Variable>,
) -> Method {
    method(ident(Name::CONSTRUCTOR.as_str(), site), modifiers, parameters, void())
}

pub(super) fn generic(method: Method, type_parameters: &[TypeParameter]) -> Method {
    Method { type_parameters: copy_type_parameters(type_parameters), ..method }
}

pub(super) fn field(name: Ident, modifiers: Modifiers, ty: TypeRef) -> Field {
    let (modifiers, annotations) = (modifiers | GENERATED, Box::default());
    Field { name, modifiers, annotations, ty, initializer: Placement::Absent }
}

pub(super) fn parameter(name: &str, ty: TypeRef) -> Variable {
    let (modifiers, annotations) = Default::default();
    Variable { name: Ident::implicit(name), modifiers, annotations, ty }
}

pub(super) fn void() -> TypeRef {
    TypeRef::implicit(TypeRefKind::Void)
}

pub(super) fn primitive(primitive: Primitive) -> TypeRef {
    TypeRef::implicit(TypeRefKind::Primitive(primitive))
}

pub(super) fn enclosing() -> TypeRef {
    TypeRef::implicit(TypeRefKind::Enclosing)
}

/// A class of `java.lang`.
pub(super) fn lang(name: &str) -> TypeRef {
    TypeRef::class("java.lang", name, Vec::new())
}

/// `?`, or `? extends bound`
pub(super) fn wildcard(bound: Option<TypeRef>) -> TypeRef {
    TypeRef::implicit(TypeRefKind::Wildcard(bound.map(|it| (BoundKind::Extends, Box::new(it)))))
}

/// The type that this dotted name and these arguments would mean in source.
pub(super) fn named(path: &str, arguments: Vec<TypeRef>) -> TypeRef {
    let segment = |name| Segment { name: Ident::implicit(name), arguments: None };
    let mut segments: Box<[_]> = path.split('.').map(segment).collect();
    if let Some(last) = segments.last_mut().filter(|_| !arguments.is_empty()) {
        last.arguments = Some(arguments.into());
    }
    TypeRef::implicit(TypeRefKind::Named(segments))
}

/// `T, U` for `<T extends A, U>`
pub(super) fn as_arguments(parameters: &[TypeParameter]) -> Vec<TypeRef> {
    parameters.iter().map(|it| named(it.name.name.as_str(), Vec::new())).collect()
}

pub(super) fn type_arguments(ty: &TypeRef) -> &[TypeRef] {
    ty.segments().last().and_then(|it| it.arguments.as_deref()).unwrap_or_default()
}

/// A written type for use in a generated member: without its annotations and sites.
pub(super) fn copy(ty: &TypeRef) -> TypeRef {
    let segment = |it: &Segment| Segment {
        name: Ident { site: Site::NONE, ..it.name },
        arguments: it.arguments.as_ref().map(|all| all.iter().map(copy).collect()),
    };
    TypeRef::implicit(with_stack(|| match ty.bare() {
        TypeRefKind::Named(segments) => TypeRefKind::Named(segments.iter().map(segment).collect()),
        TypeRefKind::Array(element) => TypeRefKind::Array(Box::new(copy(element))),
        TypeRefKind::Wildcard(Some((kind, bound))) => {
            TypeRefKind::Wildcard(Some((*kind, Box::new(copy(bound)))))
        }
        other => other.clone(),
    }))
}

pub(super) fn copy_type_parameters(parameters: &[TypeParameter]) -> Box<[TypeParameter]> {
    let copy_one = |it: &TypeParameter| TypeParameter {
        name: it.name,
        annotations: Box::default(),
        bounds: it.bounds.iter().map(copy).collect(),
    };
    parameters.iter().map(copy_one).collect()
}
