//! Bounds, and what follows from each pair of them (JLS 18.3).
//!
//! Relations between two variables are not closed transitively. Every other bound flows along
//! them, which has the same effect, and keeps a call with hundreds of generic arguments linear.

use nova_java_hir::BoundKind;
use smallvec::SmallVec;

use super::subtyping::MAX_STEPS;
use super::{Conflict, Inference, Relation};
use crate::classes::Class;
use crate::types::Ty;

impl Relation {
    fn reversed(self) -> Relation {
        match self {
            Relation::Equal => Relation::Equal,
            Relation::Lower => Relation::Upper,
            Relation::Upper => Relation::Lower,
        }
    }
}

impl<'a> Inference<'a> {
    pub(super) fn add_bound(&mut self, index: usize, relation: Relation, bound: Ty<'a>) -> bool {
        let other = bound.inference_variable();
        let is_open = |index: usize| self.variables[index].wildcard.is_none();
        let (is_own_open, other_open) = (is_open(index), other.filter(|&it| is_open(it)));
        if let Some(other) = other_open {
            self.record(other, relation.reversed(), self.env.infer(index));
        }
        if is_own_open {
            self.record(index, relation, bound);
        }
        is_own_open || other.is_some() || self.bound_capture(index, relation, bound)
    }

    fn record(&mut self, index: usize, relation: Relation, bound: Ty<'a>) {
        let variable = &mut self.variables[index];
        variable.is_unknown |= bound.is_unknown();
        self.has_new_unknowns |= variable.is_unknown;
        let is_trivial = relation == Relation::Upper && bound == self.env.object();
        if !is_trivial && !bound.is_unknown() && !variable.bounds.contains(&(relation, bound)) {
            variable.bounds.push((relation, bound));
            self.pending.push((index, relation, bound));
        }
    }

    /// JLS 18.3.2: a capture takes no new bounds. javac learns nothing from them either, and checks
    /// most of them only once the capture has a value.
    fn bound_capture(&mut self, index: usize, relation: Relation, bound: Ty<'a>) -> bool {
        let variable = &mut self.variables[index];
        if relation == Relation::Upper || self.is_incorporating {
            if bound != self.env.object() || relation != Relation::Upper {
                variable.demands.push((relation, bound));
            }
            return true;
        }
        let lower = variable.wildcard.and_then(|it| it.bound(BoundKind::Super));
        relation == Relation::Lower && lower.is_some_and(|it| self.subtype(bound, it))
    }

    /// Draws the consequences of all new bounds. If they contradict each other, `conflict` says how.
    pub(crate) fn incorporate(&mut self) -> bool {
        self.is_incorporating = true;
        let is_consistent = self.combine_pending();
        self.is_incorporating = false;
        self.pending.clear();
        is_consistent
    }

    fn combine_pending(&mut self) -> bool {
        let mut next = 0;
        while let Some(&(index, relation, bound)) = self.pending.get(next) {
            next += 1;
            let mut position = 0;
            // Only with earlier bounds: a later one meets this one in its own turn.
            while let Some(&earlier) = self.variables[index].bounds.get(position)
                && earlier != (relation, bound)
                && self.steps < MAX_STEPS
            {
                position += 1;
                if !self.combine(earlier, (relation, bound)) {
                    let parameter = self.variables[index].parameter;
                    let shown = |(relation, bound)| (relation, self.approximate(bound));
                    self.conflict = Some(Conflict {
                        parameter,
                        earlier: shown(earlier),
                        later: shown((relation, bound)),
                    });
                    return false;
                }
            }
        }
        true
    }

    /// JLS 18.3.1: reduces what two bounds of one variable imply.
    fn combine(&mut self, a: (Relation, Ty<'a>), b: (Relation, Ty<'a>)) -> bool {
        let (x, y) = (self.shallow(a.1), self.shallow(b.1));
        let is_open = |ty: Ty<'a>| {
            ty.inference_variable().is_some_and(|it| self.variables[it].wildcard.is_none())
        };
        match (a.0, b.0) {
            _ if is_open(x) && is_open(y) => true,
            (Relation::Lower, Relation::Lower) => true,
            (Relation::Upper, Relation::Upper) => {
                self.can_share_subtype(x, y) && self.agree_on_supertypes(x, y)
            }
            (Relation::Equal, Relation::Equal) => self.same_type(x, y),
            (Relation::Lower, _) | (_, Relation::Upper) => self.unchecked_subtype(x, y),
            _ => self.unchecked_subtype(y, x),
        }
    }

    /// Whether any type could lie below both. Resolution would find that out too, but whether a
    /// method is applicable depends on it (JLS 18.5.1), and a trial resolves nothing.
    fn can_share_subtype(&self, a: Ty<'a>, b: Ty<'a>) -> bool {
        let env = self.env;
        match (a.class(), b.class()) {
            (Some(x), Some(y)) => {
                x.is_interface()
                    || y.is_interface()
                    || env.is_subclass(x, y)
                    || env.is_subclass(y, x)
                    || env.has_unknown_supertype(a)
                    || env.has_unknown_supertype(b)
            }
            (Some(class), None) if b.component().is_some() => env.as_super(b, class).is_some(),
            (None, Some(class)) if a.component().is_some() => env.as_super(a, class).is_some(),
            _ => !a.is_proper() || !b.is_proper() || env.glb(&[a, b]).is_some(),
        }
    }

    /// Two upper bounds must give the same arguments to a generic class that both extend. Like
    /// javac, this asks only the most specific of those, and sees through type variables.
    fn agree_on_supertypes(&mut self, a: Ty<'a>, b: Ty<'a>) -> bool {
        let env = self.env;
        let mut shared = SmallVec::<[Class<'a>; 8]>::new();
        for class in env.bounds_of(a).into_iter().filter_map(Ty::class) {
            let above = env.hierarchy(class).classes.iter().copied();
            shared.extend(above.filter(|&it| env.as_super(b, it).is_some()));
        }
        let is_most_specific =
            |class: Class<'a>| !shared.iter().any(|&it| it != class && env.is_subclass(it, class));
        shared.iter().filter(|&&it| it.is_generic && is_most_specific(it)).all(|&class| {
            let [x, y] = [a, b].map(|it| env.as_super(it, class).map_or(&[][..], Ty::arguments));
            x.iter()
                .zip(y)
                .all(|(&x, &y)| x.is_wildcard() || y.is_wildcard() || self.same_type(x, y))
        })
    }
}
