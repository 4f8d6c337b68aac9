//! Least upper bounds (JLS 4.10.4) and greatest lower bounds (JLS 5.1.10).

use std::cmp::Reverse;

use nova_java_hir::BoundKind;
use smallvec::SmallVec;

use super::{Ty, TyKind, Types};
use crate::classes::Class;
use crate::infer::Inference;
use crate::{Env, Known};

/// How deep the arguments of a least upper bound nest before they become `?`.
const MAX_LUB_DEPTH: usize = 8;

impl<'a> Env<'a> {
    /// The most specific type that all of these reference types are subtypes of.
    pub(crate) fn lub(&'a self, types: &[Ty<'a>]) -> Ty<'a> {
        Lub { env: self, open: Vec::new() }.of(types)
    }

    /// The most general type that is a subtype of all of these, unless two are unrelated classes.
    pub(crate) fn glb(&'a self, types: &[Ty<'a>]) -> Option<Ty<'a>> {
        let mut parts = Types::new();
        for &ty in types {
            match ty.kind {
                TyKind::Unknown => return Some(ty),
                TyKind::Intersection(inner) => parts.extend_from_slice(inner),
                _ => parts.push(ty),
            }
        }
        let mut kept = Types::new();
        for part in parts {
            let implies = |a: Ty<'a>, b: Ty<'a>| {
                a == b
                    || a.is_proper()
                        && b.is_proper()
                        && Inference::new(self).subtype_without_capture(a, b)
            };
            if kept.iter().any(|&it| implies(it, part)) {
                continue;
            }
            kept.retain(|it| !implies(part, *it));
            // Of two parameterizations, that of the subclass stands for both, as in javac.
            let extends = |a: Ty<'a>, b: Ty<'a>| {
                a.class().zip(b.class()).is_some_and(|(a, b)| self.is_subclass(a, b))
            };
            if !kept.iter().any(|&it| extends(it, part)) {
                kept.retain(|it| !extends(part, *it));
                kept.push(part);
            }
        }
        kept.sort_by_key(|it| (it.is_interface(), it.class().map(|class| self.specificity(class))));
        let classes = kept.iter().filter(|it| !it.is_interface());
        // An array implements no interfaces but those that it implies.
        let has_array = kept.len() > 1 && kept.iter().any(|it| it.component().is_some());
        if classes.clone().count() <= 1 && !has_array {
            return Some(self.intersection(&kept));
        }
        // Below a capture with a lower bound, only that bound is known to fit.
        let lower = |ty: &Ty<'a>| ty.variable().and_then(|it| it.lower);
        classes.clone().find_map(lower)?;
        self.glb(&kept.iter().map(|it| lower(it).unwrap_or(*it)).collect::<Types<'a>>())
    }
}

struct Lub<'a> {
    env: &'a Env<'a>,
    /// The pairs whose arguments are being merged. Meeting one again would give an infinite type.
    open: Vec<(Ty<'a>, Ty<'a>)>,
}

impl<'a> Lub<'a> {
    fn of(&mut self, types: &[Ty<'a>]) -> Ty<'a> {
        let env = self.env;
        let mut distinct = Types::new();
        for &ty in types.iter().filter(|it| !it.is_null()) {
            if !distinct.contains(&ty) {
                distinct.push(ty);
            }
        }
        let types = &distinct[..];
        match *types {
            [] => return env.null(),
            [only] => return only,
            _ if types.iter().any(|&it| env.has_unknown_supertype(it)) => return env.unknown(),
            _ => {}
        }
        let variables_above =
            std::iter::successors(Some(types[0]), |ty| Some(env.upper_bound(ty.variable()?)));
        let mut variables_above = variables_above.take_while(|it| it.variable().is_some());
        if let Some(shared) =
            variables_above.find(|&it| types.iter().all(|&ty| env.is_subtype(ty, it)))
        {
            return shared;
        }
        let components = types.iter().map(|&it| env.without_variables(it).component());
        match components.collect::<Option<Types<'a>>>() {
            Some(components) if components.iter().all(|it| it.is_reference()) => {
                env.array(self.of(&components))
            }
            _ => self.of_classes(types),
        }
    }

    fn of_classes(&mut self, types: &[Ty<'a>]) -> Ty<'a> {
        let env = self.env;
        let mut shared = self.classes_above(types[0]);
        shared.retain(|class| types[1..].iter().all(|&ty| env.as_super(ty, *class).is_some()));
        let is_minimal = |&class: &Class<'a>| {
            !shared.iter().any(|&other| other != class && env.is_subclass(other, class))
        };
        let mut minimal: SmallVec<[_; 4]> = shared.iter().copied().filter(is_minimal).collect();
        minimal.sort_by_key(|&class| {
            (class.is_interface(), env.specificity(class), class.package, class.name())
        });
        let candidate = |class: Class<'a>| {
            let supertypes = types.iter().filter_map(|&ty| env.as_super(ty, class));
            supertypes.reduce(|a, b| self.merge(a, b)).unwrap_or(env.raw(class))
        };
        env.intersection(&minimal.into_iter().map(candidate).collect::<Types<'a>>())
    }

    fn classes_above(&self, ty: Ty<'a>) -> Vec<Class<'a>> {
        let env = self.env;
        let mut classes = Vec::new();
        for bound in env.bounds_of(ty) {
            let of_array = [Known::Object, Known::Serializable, Known::Cloneable];
            match bound.class() {
                Some(class) => classes.extend(env.hierarchy(class).classes),
                None => classes.extend(of_array.iter().filter_map(|&it| env.known(it).class())),
            }
        }
        let mut seen = rustc_hash::FxHashSet::default();
        classes.retain(|&class| seen.insert(class));
        classes
    }

    /// The least containing parameterization of two types of one class.
    fn merge(&mut self, a: Ty<'a>, b: Ty<'a>) -> Ty<'a> {
        let env = self.env;
        let (Some(left), Some(right)) = (a.class_type(), b.class_type()) else { return a };
        if a.is_raw() || b.is_raw() {
            return env.raw(left.class);
        }
        let merge_argument = |(&x, &y): (&Ty<'a>, &Ty<'a>)| {
            let contains = |outer, inner| Inference::new(env).contains(outer, inner, None);
            if contains(x, y) {
                x
            } else if contains(y, x) {
                y
            } else if self.open.len() == MAX_LUB_DEPTH || self.open.contains(&(a, b)) {
                env.unbounded_wildcard()
            } else {
                self.open.push((a, b));
                let bound = self.of(&[env.wildcard_upper_bound(x), env.wildcard_upper_bound(y)]);
                self.open.pop();
                env.wildcard(BoundKind::Extends, bound)
            }
        };
        let arguments: Types<'a> =
            left.arguments.iter().zip(right.arguments).map(merge_argument).collect();
        let outer = left.outer.zip(right.outer).map(|(a, b)| self.merge(a, b));
        env.class_type(left.class, &arguments, outer)
    }
}

impl<'a> Env<'a> {
    /// Sorts classes that lie further below `Object` first.
    fn specificity(&'a self, class: Class<'a>) -> Reverse<u32> {
        Reverse(self.rank(class))
    }
}
