//! Subsignatures, overriding and substitutable results (JLS 8.4.2, 8.4.5, 8.4.8).

use nova_java_hir::{Access, Modifiers};

use super::{Class, Method, Signature};
use crate::Env;
use crate::infer::{Conversion, Inference};
use crate::types::{Substitution, Ty, Types};

impl<'a> Env<'a> {
    /// JLS 8.4.2. Where a type is unknown, only the same unknown type matches it.
    pub(crate) fn is_subsignature(&'a self, own: &Signature<'a>, other: &Signature<'a>) -> bool {
        let same = |a: Ty<'a>, b: Ty<'a>| {
            a == b || !a.is_unknown() && !b.is_unknown() && self.is_same_type(a, b)
        };
        let pairs = || own.parameters.iter().copied().zip(other.parameters.iter().copied());
        if own.parameters.len() != other.parameters.len() {
            return false;
        }
        if own.variables.is_empty() {
            return other.variables.is_empty() && pairs().all(|(a, b)| same(a, b))
                || pairs().all(|(a, b)| a == self.erasure(b));
        }
        let values = self.as_types(own.variables);
        let adapt = |ty| self.substitute(ty, &Substitution::new(other.variables, &values));
        own.variables.len() == other.variables.len()
            && pairs().all(|(a, b)| same(a, adapt(b)))
            && (own.variables.iter().zip(other.variables))
                .all(|(&a, &b)| self.is_same_type(self.upper_bound(a), adapt(self.upper_bound(b))))
    }

    pub(crate) fn are_override_equivalent(&'a self, a: &Signature<'a>, b: &Signature<'a>) -> bool {
        self.is_subsignature(a, b) || self.is_subsignature(b, a)
    }

    pub(crate) fn have_same_erasure(&'a self, a: &Signature<'a>, b: &Signature<'a>) -> bool {
        a.parameters.len() == b.parameters.len()
            && a.parameters
                .iter()
                .zip(b.parameters)
                .all(|(&a, &b)| self.erasure(a) == self.erasure(b))
    }

    pub(crate) fn as_types(&'a self, variables: &[crate::types::Var<'a>]) -> Types<'a> {
        variables.iter().map(|&it| self.variable_type(it)).collect()
    }

    /// `other` in terms of the type parameters of `own`, or erased if `own` has none (JLS 8.4.4).
    pub(crate) fn adapted(&'a self, other: &Signature<'a>, own: &Signature<'a>) -> Signature<'a> {
        if other.variables.len() == own.variables.len() {
            self.instantiate(other, &self.as_types(own.variables))
        } else {
            self.erase_signature(other)
        }
    }

    /// JLS 8.4.5: whether the result of `own` may stand for that of `other`.
    pub(crate) fn has_substitutable_result(
        &'a self,
        own: &Signature<'a>,
        other: &Signature<'a>,
    ) -> bool {
        let adapted = self.adapted(other, own);
        let (result, wanted) = (own.result, adapted.result);
        if !result.is_reference() || !wanted.is_reference() {
            return self.is_same_type(result, wanted);
        }
        Inference::new(self).compatible(result, wanted, Conversion::Strict)
            || adapted.parameters != own.parameters && self.is_subtype(result, self.erasure(wanted))
    }

    /// Whether a method of `class` could override or hide `inherited`, by access (JLS 8.4.8.1).
    pub fn can_override(&'a self, class: Class<'a>, inherited: Method<'a>) -> bool {
        match inherited.modifiers().access() {
            Access::Private => false,
            Access::Package => class.package == inherited.class.package && !class.is_interface(),
            Access::Protected => !class.is_interface(),
            Access::Public => !(inherited.class.is_interface() && inherited.has(Modifiers::STATIC)),
        }
    }

    /// The methods of supertypes that `method` overrides or hides, from the nearest.
    pub fn overridden_methods(&'a self, method: Method<'a>) -> Vec<Method<'a>> {
        if method.is_constructor() {
            return Vec::new();
        }
        let (site, own) = (self.declared_type(method.class), self.signature(method));
        let supertypes = self.hierarchy(method.class).classes[1..].iter();
        let namesakes = supertypes.flat_map(|&it| self.declared_methods_named(it, method.name()));
        let is_overridden = |&it: &Method<'a>| {
            it.item.parameters.len() == own.parameters.len()
                && self.can_override(method.class, it)
                && self.is_subsignature(own, self.signature_in(it, site))
        };
        namesakes.filter(is_overridden).collect()
    }

    /// The abstract methods that a class has, declared or inherited, and that nothing implements.
    pub fn abstract_methods(&'a self, class: Class<'a>) -> Vec<Method<'a>> {
        let site = self.declared_type(class);
        let mut found = Vec::new();
        for name in self.method_names(class, Modifiers::is_abstract) {
            found.extend(
                self.member_methods(site, name).iter().filter(|it| it.has(Modifiers::ABSTRACT)),
            );
        }
        found
    }

    /// Of methods with one signature, the one whose type stands for all (JLS 9.9, 15.12.2.5). It
    /// throws only what each of them may throw.
    pub(crate) fn preferred(
        &'a self,
        methods: &[(Method<'a>, &'a Signature<'a>)],
    ) -> Option<(Method<'a>, &'a Signature<'a>)> {
        let stands_for_all = |own: &Signature<'a>, is_strict: bool| {
            methods.iter().all(|&(_, other)| {
                let is_subtype = || self.is_subtype(own.result, self.adapted(other, own).result);
                self.is_subsignature(own, other)
                    && self.has_substitutable_result(own, other)
                    && (!is_strict || is_subtype())
            })
        };
        let find = |is_strict| methods.iter().find(|(_, own)| stands_for_all(own, is_strict));
        let &(method, own) = find(true).or_else(|| find(false))?;
        let clauses: Vec<_> =
            methods.iter().map(|(_, other)| self.adapted(other, own).throws).collect();
        let mut throws = Types::new();
        for &thrown in clauses.iter().copied().flatten() {
            let allows = |clause: &&[Ty<'a>]| clause.iter().any(|&it| self.is_subtype(thrown, it));
            if !throws.contains(&thrown) && clauses.iter().all(allows) {
                throws.push(thrown);
            }
        }
        Some((method, self.alloc(Signature { throws: self.slice(&throws), ..*own })))
    }
}
