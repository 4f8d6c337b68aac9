//! Functional interfaces and their function types (JLS 9.8, 9.9).

use nova_java_hir::{BoundKind, ClassKind, Modifiers};
use smallvec::SmallVec;

use super::{Class, Method, Signature};
use crate::Env;
use crate::env::once;
use crate::types::{Ty, TyKind, Types};

/// Why a type is not a functional interface.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NotFunctional {
    /// It may be one, but not all of it is known.
    Unknown,
    NotAnInterface,
    Sealed,
    NoAbstractMethod,
    SeveralAbstractMethods,
    /// Its wildcards stand for no types within their bounds.
    Wildcards,
}

impl NotFunctional {
    pub(crate) fn reason(self) -> &'static str {
        match self {
            Self::Unknown | Self::NotAnInterface => "it is not an interface",
            Self::Wildcards => "no types can take the place of its wildcards",
            Self::Sealed => "it is sealed",
            Self::NoAbstractMethod => "it has no abstract method",
            Self::SeveralAbstractMethods => "it has more than one abstract method",
        }
    }
}

impl<'a> Env<'a> {
    /// The abstract methods of an interface, other than the public ones of `Object`.
    fn functional_methods(&'a self, class: Class<'a>) -> Result<&'a [Method<'a>], NotFunctional> {
        once(&class.functional, || {
            if !class.is(ClassKind::Interface) {
                return Err(NotFunctional::NotAnInterface);
            } else if class.has(Modifiers::SEALED) {
                return Err(NotFunctional::Sealed);
            } else if self.hierarchy(class).has_unknown_members {
                return Err(NotFunctional::Unknown);
            }
            let mut methods = self.abstract_methods(class);
            methods.retain(|&it| !self.is_public_method_of_object(it));
            // Type arguments do not make an interface functional by making two methods alike.
            let (site, first) = (self.declared_type(class), methods.first());
            let differs = |(&a, &b): (&Method<'a>, &Method<'a>)| {
                let [x, y] = [a, b].map(|it| self.signature_in(it, site));
                a.class == b.class
                    && !x.has_unknown_parameters()
                    && !y.has_unknown_parameters()
                    && !self.are_override_equivalent(x, y)
            };
            if methods.iter().skip(1).filter_map(|it| first.zip(Some(it))).any(differs) {
                return Err(NotFunctional::SeveralAbstractMethods);
            }
            Ok(self.slice(&methods))
        })
    }

    /// Whether `Object` has a public method with the signature of this one.
    pub(crate) fn is_public_method_of_object(&'a self, method: Method<'a>) -> bool {
        self.member_methods(self.object(), method.name()).iter().any(|&it| {
            it.has(Modifiers::PUBLIC)
                && self.is_subsignature(self.signature(method), self.signature(it))
        })
    }

    /// The abstract method of a functional interface type or intersection, and its function type.
    /// The type has no wildcards.
    pub(crate) fn function_type(
        &'a self,
        ty: Ty<'a>,
    ) -> Result<(Method<'a>, &'a Signature<'a>), NotFunctional> {
        let parts = match &ty.0.kind {
            TyKind::Intersection(parts) => parts,
            _ => std::slice::from_ref(&ty),
        };
        let mut methods = SmallVec::<[_; 2]>::new();
        for &part in parts.iter().filter(|&&it| parts.len() == 1 || it != self.object()) {
            let not_a_class = if part.is_unknown() {
                NotFunctional::Unknown
            } else {
                NotFunctional::NotAnInterface
            };
            let own = self.functional_methods(part.class().ok_or(not_a_class)?)?;
            methods.extend(own.iter().map(|&it| (it, self.signature_in(it, part))));
        }
        match methods[..] {
            [] => Err(NotFunctional::NoAbstractMethod),
            [only] => Ok(only),
            [(first, _), ..] if methods.iter().any(|it| it.0.name() != first.name()) => {
                Err(NotFunctional::SeveralAbstractMethods)
            }
            _ if methods.iter().any(|it| it.1.has_unknown_parameters()) => {
                Err(NotFunctional::Unknown)
            }
            _ => self.preferred(&methods).ok_or(NotFunctional::SeveralAbstractMethods),
        }
    }

    /// The method that a lambda of this type implements, with its type there.
    pub fn functional_method(&'a self, ty: Ty<'a>) -> Option<(Method<'a>, &'a Signature<'a>)> {
        self.function_type(self.without_wildcards(ty)).ok()
    }

    /// JLS 9.9: the non-wildcard parameterization of a functional interface type.
    pub(crate) fn without_wildcards(&'a self, ty: Ty<'a>) -> Ty<'a> {
        let TyKind::Class(class_type) = ty.kind else {
            let is_intersection = matches!(ty.kind, TyKind::Intersection(_));
            return if is_intersection {
                self.map_parts(ty, &mut |it| self.without_wildcards(it))
            } else {
                ty
            };
        };
        if !ty.has_wildcards() {
            return ty;
        }
        let replace = |(&argument, &parameter): (&Ty<'a>, _)| {
            let TyKind::Wildcard(bound) = argument.kind else { return argument };
            let declared = self.upper_bound(parameter);
            match bound {
                None if declared.has_variables() => self.object(),
                None => declared,
                Some((BoundKind::Extends, bound))
                    if !declared.has_variables() && bound.is_proper() =>
                {
                    self.glb(&[bound, declared]).unwrap_or(bound)
                }
                Some((_, bound)) => bound,
            }
        };
        let pairs = class_type.arguments.iter().zip(class_type.class.type_parameters);
        self.class_type(
            class_type.class,
            &pairs.map(replace).collect::<Types<'a>>(),
            class_type.outer,
        )
    }
}
