//! Compatibility, subtyping, containment and equality (JLS 4.5.1, 4.10, 18.2.2 to 18.2.4).

use nova_java_hir::{BoundKind, with_stack};

use super::{Conversion, Inference, Relation};
use crate::types::{ClassType, Ty, TyKind, Var};

/// Expansive generics make subtyping undecidable. Past these limits, a constraint holds.
const MAX_DEPTH: u32 = 100;
pub(super) const MAX_STEPS: u32 = 2_000_000;

impl<'a> Inference<'a> {
    /// Whether a value of type `from` can be converted to `to`.
    #[inline]
    pub(crate) fn compatible(&mut self, from: Ty<'a>, to: Ty<'a>, conversion: Conversion) -> bool {
        if from == to {
            return true;
        }
        let (env, from, to) = (self.env, self.shallow(from), self.shallow(to));
        match (from.primitive(), to.primitive()) {
            _ if from.is_unknown() || to.is_unknown() => self.meet_unknown(from, to),
            _ if from.is_void() || to.is_void() => false,
            (Some(from), Some(to)) => from.is_subtype_of(to),
            (None, None) => self.unchecked_subtype(from, to),
            _ if conversion == Conversion::Strict => false,
            (Some(_), None) => self.subtype(env.boxed(from), to),
            (None, Some(_)) if from.inference_variable().is_some() => {
                self.subtype(from, env.boxed(to))
            }
            (None, Some(to)) => match env.unboxed(from) {
                Some(from) => from.is_subtype_of(to),
                None => env.without_variables(from).is_unknown(),
            },
        }
    }

    /// Subtyping, where a raw type also goes to any parameterization of its class (JLS 5.1.9).
    pub(super) fn unchecked_subtype(&mut self, from: Ty<'a>, to: Ty<'a>) -> bool {
        let (env, mut source, mut target) = (self.env, self.shallow(from), self.shallow(to));
        while let Some(inner) = target.component()
            && let Some(component) = env.without_variables(source).component()
        {
            (source, target) = (self.shallow(component), self.shallow(inner));
        }
        let class = target.class().filter(|_| target.is_parameterized());
        if class.and_then(|class| env.as_super(source, class)).is_some_and(Ty::is_raw) {
            self.is_unchecked |= !target.is_reifiable();
            return true;
        }
        self.subtype(from, to)
    }

    #[inline]
    pub(crate) fn subtype(&mut self, ty: Ty<'a>, of: Ty<'a>) -> bool {
        ty == of || self.guarded(|it| it.reduce_subtype(ty, of, true))
    }

    /// As javac compares the bounds of wildcards: the wildcards of `ty` stay as they are.
    #[inline]
    pub(crate) fn subtype_without_capture(&mut self, ty: Ty<'a>, of: Ty<'a>) -> bool {
        ty == of || self.guarded(|it| it.reduce_subtype(ty, of, false))
    }

    #[inline]
    fn guarded(&mut self, reduce: impl FnOnce(&mut Self) -> bool) -> bool {
        const DEPTH_THAT_ALWAYS_FITS: u32 = 16;
        if self.depth >= MAX_DEPTH || self.steps >= MAX_STEPS {
            self.steps = MAX_STEPS;
            return true;
        }
        self.steps += 1;
        self.depth += 1;
        let holds = if self.depth < DEPTH_THAT_ALWAYS_FITS {
            reduce(self)
        } else {
            with_stack(|| reduce(self))
        };
        self.depth -= 1;
        holds
    }

    fn reduce_subtype(&mut self, ty: Ty<'a>, of: Ty<'a>, captures: bool) -> bool {
        let (env, ty, of) = (self.env, self.shallow(ty), self.shallow(of));
        let recurse = |this: &mut Self, ty, of| match captures {
            true => this.subtype(ty, of),
            false => this.subtype_without_capture(ty, of),
        };
        match (ty.kind, of.kind) {
            _ if ty == of => true,
            (TyKind::Unknown, _) | (_, TyKind::Unknown) => self.meet_unknown(ty, of),
            (TyKind::Primitive(ty), TyKind::Primitive(of)) => ty.is_subtype_of(of),
            _ if !ty.is_reference() || !of.is_reference() => false,
            (TyKind::Null, _) => true,
            (TyKind::Variable(_), TyKind::Null) => false,
            (TyKind::Wildcard(_), _) => recurse(self, env.wildcard_upper_bound(ty), of),
            (_, TyKind::Wildcard(_)) => {
                of.bound(BoundKind::Super).is_some_and(|it| recurse(self, ty, it))
            }
            (_, TyKind::Infer(index)) => self.add_bound(index as usize, Relation::Lower, ty),
            (TyKind::Infer(index), _) => self.add_bound(index as usize, Relation::Upper, of),
            (_, TyKind::Intersection(parts)) => parts.iter().all(|&it| recurse(self, ty, it)),
            (_, TyKind::Variable(variable)) => self.subtype_of_variable(ty, variable),
            (_, TyKind::Class(_)) if of == env.object() => true,
            (TyKind::Variable(variable), _) => {
                self.subtype_without_capture(env.upper_bound(variable), of)
            }
            (TyKind::Array(ty), TyKind::Array(of)) => match self.shallow(ty).is_reference() {
                true => self.subtype_without_capture(ty, of),
                false => self.same_type(ty, of),
            },
            (TyKind::Intersection(parts), TyKind::Array(_)) => recurse(self, parts[0], of),
            (_, TyKind::Class(target)) => {
                if !of.is_parameterized() {
                    return env.as_super(ty, target.class).is_some()
                        || env.has_unknown_supertype(ty);
                }
                let own = if captures { self.capture_for(ty, of) } else { ty };
                let Some(supertype) = env.as_super(own, target.class) else {
                    return env.has_unknown_supertype(ty) && self.meet_unknown(ty, of);
                };
                // A wildcard that is passed on to a supertype still has the bound of its parameter.
                let is_passed_on = own.has_wildcards() && own != supertype;
                self.arguments_contained(supertype, target)
                    || is_passed_on && ty.is_proper() && of.is_proper() && self.subtype(ty, of)
            }
            _ => false,
        }
    }

    fn subtype_of_variable(&mut self, ty: Ty<'a>, of: Var<'a>) -> bool {
        self.is_bounded_by(ty, of)
            || of.lower.is_some_and(|lower| self.subtype_without_capture(ty, lower))
    }

    fn is_bounded_by(&mut self, ty: Ty<'a>, variable: Var<'a>) -> bool {
        match ty.kind {
            TyKind::Unknown => true,
            TyKind::Variable(own) if own == variable => true,
            TyKind::Variable(own) => {
                self.guarded(|it| it.is_bounded_by(it.env.upper_bound(own), variable))
            }
            TyKind::Intersection(parts) => parts.iter().any(|&it| self.is_bounded_by(it, variable)),
            TyKind::Infer(_) => {
                variable.lower.is_none() && self.subtype(ty, self.env.variable_type(variable))
            }
            _ => false,
        }
    }

    fn arguments_contained(&mut self, ty: Ty<'a>, target: ClassType<'a>) -> bool {
        let Some(own) = ty.class_type().filter(|_| ty.is_parameterized()) else { return false };
        let env = self.env;
        let is_contained = |(index, &parameter): (usize, &Var<'a>)| {
            let (outer, inner) = (target.arguments[index], own.arguments[index]);
            // The bound of a parameter bounds its wildcard, with the other arguments filled in.
            let has_dependent_bound = || {
                inner.is_wildcard()
                    && inner.bound(BoundKind::Extends).is_none()
                    && env.upper_bound(parameter).has_variables()
            };
            self.contains(outer, inner, Some(parameter))
                || ty.is_proper()
                    && outer.is_proper()
                    && has_dependent_bound()
                    && self.contains(outer, env.capture(ty).arguments()[index], None)
        };
        own.arguments.len() == target.arguments.len()
            && target
                .class
                .type_parameters
                .iter()
                .take(own.arguments.len())
                .enumerate()
                .all(is_contained)
            && own
                .outer
                .zip(target.outer)
                .is_none_or(|(own, outer)| self.subtype_without_capture(own, outer))
    }

    /// JLS 4.5.1: whether the type argument `outer` contains `inner`. Both are for `parameter`.
    pub(crate) fn contains(
        &mut self,
        outer: Ty<'a>,
        inner: Ty<'a>,
        parameter: Option<Var<'a>>,
    ) -> bool {
        let env = self.env;
        let TyKind::Wildcard(bound) = outer.kind else { return self.same_type(inner, outer) };
        match (bound, inner.kind) {
            _ if outer == inner => true,
            (None, _) => true,
            (Some((BoundKind::Extends, bound)), TyKind::Wildcard(_)) => {
                let declared = parameter.map_or(env.object(), |it| env.upper_bound(it));
                match inner.bound(BoundKind::Extends) {
                    Some(own) => self.subtype_without_capture(own, bound),
                    None if declared.has_variables() && !bound.is_proper() => {
                        self.subtype_without_capture(env.erasure(declared), bound)
                    }
                    None => self.subtype_without_capture(declared, bound),
                }
            }
            (Some((BoundKind::Extends, bound)), _) => self.subtype_without_capture(inner, bound),
            (Some((BoundKind::Super, bound)), TyKind::Wildcard(_)) => {
                match inner.bound(BoundKind::Super) {
                    Some(own) => self.subtype_without_capture(bound, own),
                    None => bound.is_unknown(),
                }
            }
            (Some((BoundKind::Super, bound)), _) => self.subtype_without_capture(bound, inner),
        }
    }

    #[inline]
    pub(crate) fn same_type(&mut self, a: Ty<'a>, b: Ty<'a>) -> bool {
        a == b || self.guarded(|it| it.reduce_equality(it.shallow(a), it.shallow(b)))
    }

    /// For javac, `?` is the same as `? extends` the bound of its parameter.
    fn same_argument(&mut self, a: Ty<'a>, b: Ty<'a>, parameter: Var<'a>) -> bool {
        let are_wildcards = a.is_wildcard() && b.is_wildcard() && a.is_proper() && b.is_proper();
        self.same_type(a, b)
            || are_wildcards
                && self.contains(a, b, Some(parameter))
                && self.contains(b, a, Some(parameter))
    }

    /// A constraint that is reduced twice must not bound its variables by two different captures.
    fn capture_for(&mut self, ty: Ty<'a>, of: Ty<'a>) -> Ty<'a> {
        if of.is_proper() || !ty.has_wildcards() {
            return self.env.capture(ty);
        }
        let known = self.captures.iter().find(|it| it.0 == (ty, of)).map(|it| it.1);
        known.unwrap_or_else(|| self.captures.push_mut(((ty, of), self.env.capture(ty))).1)
    }

    fn reduce_equality(&mut self, a: Ty<'a>, b: Ty<'a>) -> bool {
        let env = self.env;
        match (a.kind, b.kind) {
            _ if a == b => true,
            (TyKind::Unknown, _) | (_, TyKind::Unknown) => self.meet_unknown(a, b),
            (TyKind::Wildcard(x), TyKind::Wildcard(y)) => {
                let unbounded = (BoundKind::Extends, env.object());
                let (x, y) = (x.unwrap_or(unbounded), y.unwrap_or(unbounded));
                x.0 == y.0 && self.same_type(x.1, y.1)
            }
            // For javac, `? super Object` is `Object`.
            (TyKind::Wildcard(Some((BoundKind::Super, lower))), _) if b == env.object() => {
                self.same_type(lower, b)
            }
            (_, TyKind::Wildcard(Some((BoundKind::Super, lower)))) if a == env.object() => {
                self.same_type(a, lower)
            }
            _ if a.is_wildcard() || b.is_wildcard() || !a.is_reference() || !b.is_reference() => {
                false
            }
            (TyKind::Infer(index), _) => self.add_bound(index as usize, Relation::Equal, b),
            (_, TyKind::Infer(index)) => self.add_bound(index as usize, Relation::Equal, a),
            (TyKind::Array(x), TyKind::Array(y)) => self.same_type(x, y),
            (TyKind::Class(x), TyKind::Class(y)) => {
                x.class == y.class
                    && x.arguments.len() == y.arguments.len()
                    && a.is_raw() == b.is_raw()
                    && (x.arguments.iter().zip(y.arguments).zip(x.class.type_parameters))
                        .all(|((&x, &y), &parameter)| self.same_argument(x, y, parameter))
                    && x.outer.zip(y.outer).is_none_or(|(x, y)| self.same_type(x, y))
            }
            (TyKind::Intersection(x), TyKind::Intersection(y)) => {
                let partner = |part: Ty<'a>| y.iter().find(|it| it.class() == part.class());
                x.len() == y.len()
                    && x.iter()
                        .all(|&part| partner(part).is_some_and(|&it| self.same_type(part, it)))
            }
            // A capture whose bound was still open, and its copy with the bound filled in.
            (TyKind::Variable(_), TyKind::Variable(_)) => self.apply(a) == self.apply(b),
            _ => false,
        }
    }

    /// The unknown type fits everything, and so says nothing of the variables that it meets.
    pub(crate) fn meet_unknown(&mut self, a: Ty<'a>, b: Ty<'a>) -> bool {
        let mut met = super::Variables::new();
        self.collect_variables(a, &mut met);
        self.collect_variables(b, &mut met);
        self.has_new_unknowns |= !met.is_empty();
        met.into_iter().for_each(|index| self.variables[index].is_unknown = true);
        true
    }
}
