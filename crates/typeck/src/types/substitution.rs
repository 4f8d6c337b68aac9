//! Substitution (JLS 1.3) and erasure (JLS 4.6).

use super::{ClassType, Parts, Ty, TyKind, Types, Var};
use crate::Env;

/// Types that replace type variables, all at once.
#[derive(Clone, Copy)]
pub(crate) struct Substitution<'s, 'a> {
    /// Its arguments, and those of its outer types, replace the parameters of their classes.
    owner: Option<ClassType<'a>>,
    variables: &'s [Var<'a>],
    values: &'s [Ty<'a>],
}

impl<'s, 'a> Substitution<'s, 'a> {
    pub(crate) fn new(variables: &'s [Var<'a>], values: &'s [Ty<'a>]) -> Self {
        Substitution { owner: None, variables, values }
    }

    /// The arguments of a class type, for the parameters of its class.
    pub(crate) fn of(owner: Ty<'a>) -> Self {
        Substitution { owner: owner.class_type(), variables: &[], values: &[] }
    }

    /// With more variables, which take precedence.
    pub(crate) fn and(self, variables: &'s [Var<'a>], values: &'s [Ty<'a>]) -> Self {
        Substitution { variables, values, ..self }
    }

    fn value_of(&self, variable: Var<'a>) -> Option<Ty<'a>> {
        let find = |variables: &[Var<'a>], values: &[Ty<'a>]| {
            values.get(variables.iter().position(|&it| it == variable)?).copied()
        };
        find(self.variables, self.values).or_else(|| {
            let mut owners = std::iter::successors(self.owner, |it| it.outer?.class_type());
            owners.find_map(|owner| find(owner.class.type_parameters, owner.arguments))
        })
    }
}

impl<'a> Env<'a> {
    #[inline]
    pub(crate) fn substitute(&'a self, ty: Ty<'a>, substitution: &Substitution<'_, 'a>) -> Ty<'a> {
        if !ty.parts.contains(Parts::PARAMETER) {
            return ty;
        }
        match ty.kind {
            TyKind::Variable(variable) => substitution.value_of(variable).unwrap_or(ty),
            _ => self.map_parts(ty, &mut |part| self.substitute(part, substitution)),
        }
    }

    pub(crate) fn substitute_all(
        &'a self,
        types: &'a [Ty<'a>],
        substitution: &Substitution<'_, 'a>,
    ) -> &'a [Ty<'a>] {
        if !types.iter().any(|ty| ty.parts.contains(Parts::PARAMETER)) {
            return types;
        }
        self.list(types.iter().map(|&ty| self.substitute(ty, substitution)))
    }

    /// A type of the same form, with each type directly within it replaced.
    pub(crate) fn map_parts(&'a self, ty: Ty<'a>, map: &mut dyn FnMut(Ty<'a>) -> Ty<'a>) -> Ty<'a> {
        match ty.kind {
            TyKind::Class(ClassType { class, arguments, outer }) => {
                let mapped: Types<'a> = arguments.iter().map(|&it| map(it)).collect();
                let mapped_outer = outer.map(map);
                if *mapped == *arguments && mapped_outer == outer {
                    return ty;
                }
                self.class_type(class, &mapped, mapped_outer)
            }
            TyKind::Array(component) => self.array(map(component)),
            TyKind::Wildcard(Some((kind, bound))) => self.wildcard(kind, map(bound)),
            TyKind::Intersection(parts) => {
                self.intersection(&parts.iter().map(|&it| map(it)).collect::<Types<'a>>())
            }
            _ => ty,
        }
    }

    /// JLS 4.6
    pub fn erasure(&'a self, ty: Ty<'a>) -> Ty<'a> {
        match ty.kind {
            TyKind::Class(it) => self.raw(it.class),
            TyKind::Array(component) => self.array(self.erasure(component)),
            TyKind::Variable(_) => self.erasure(self.without_variables(ty)),
            TyKind::Intersection(parts) => self.erasure(parts[0]),
            TyKind::Wildcard(_) => self.erasure(self.wildcard_upper_bound(ty)),
            _ => ty,
        }
    }

    pub(crate) fn erase_all(&'a self, types: &[Ty<'a>]) -> &'a [Ty<'a>] {
        self.list(types.iter().map(|&ty| self.erasure(ty)))
    }

    /// The `extends` bound of a wildcard, or `Object`. Any other type is its own.
    pub(crate) fn wildcard_upper_bound(&'a self, ty: Ty<'a>) -> Ty<'a> {
        match ty.kind {
            TyKind::Wildcard(Some((nova_java_hir::BoundKind::Extends, bound))) => bound,
            TyKind::Wildcard(_) => self.object(),
            _ => ty,
        }
    }
}
