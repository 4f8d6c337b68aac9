//! Bounds, and what follows from each pair of them (JLS 18.3).
//!
//! Relations between two variables are not closed transitively. Every other bound flows along
//! them, which has the same effect, and keeps a call with hundreds of generic arguments linear.

use nova_java_hir::BoundKind;

use super::subtyping::MAX_STEPS;
use super::{Conflict, Inference, Relation};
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
        let is_trivial = relation == Relation::Upper && bound == self.env.object();
        if !is_trivial && !bound.is_unknown() && !variable.bounds.contains(&(relation, bound)) {
            variable.bounds.push((relation, bound));
            self.pending.push((index, relation, bound));
        }
    }

    /// JLS 18.3.2: a capture takes no new bounds, so its wildcard must already imply this one.
    fn bound_capture(&mut self, index: usize, relation: Relation, bound: Ty<'a>) -> bool {
        let env = self.env;
        let wildcard = self.variables[index].wildcard.unwrap_or(env.unbounded_wildcard());
        let declared = self.variables[index].bounds.first().map_or(env.object(), |it| it.1);
        match (relation, wildcard.bound(BoundKind::Extends)) {
            (Relation::Equal, _) => false,
            (Relation::Lower, _) => {
                wildcard.bound(BoundKind::Super).is_some_and(|it| self.subtype(bound, it))
            }
            (Relation::Upper, None) => self.subtype(declared, bound),
            (Relation::Upper, Some(own)) => declared != env.object() || self.subtype(own, bound),
        }
    }

    /// Draws the consequences of all new bounds. If they contradict each other, `conflict` says how.
    pub(crate) fn incorporate(&mut self) -> bool {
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
                    self.pending.clear();
                    return false;
                }
            }
        }
        self.pending.clear();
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
            (Relation::Upper, Relation::Upper) => self.agree_on_supertypes(x, y),
            (Relation::Equal, Relation::Equal) => self.same_type(x, y),
            (Relation::Lower, _) | (_, Relation::Upper) => self.unchecked_subtype(x, y),
            _ => self.unchecked_subtype(y, x),
        }
    }

    /// Two upper bounds must give the same arguments to a generic class that both extend.
    fn agree_on_supertypes(&mut self, a: Ty<'a>, b: Ty<'a>) -> bool {
        let env = self.env;
        let classes = a
            .class()
            .filter(|_| b.class().is_some())
            .map_or(&[][..], |it| env.hierarchy(it).classes);
        classes.iter().filter(|class| class.is_generic).all(|&class| {
            let Some(y) = env.as_super(b, class) else { return true };
            let mut pairs =
                env.as_super(a, class).map_or(&[][..], Ty::arguments).iter().zip(y.arguments());
            pairs.all(|(&x, &y)| x.is_wildcard() || y.is_wildcard() || self.same_type(x, y))
        })
    }
}
