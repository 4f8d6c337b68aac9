//! Chooses a type for each inference variable (JLS 18.4), in the order in which javac does.

use nova_java_hir::{BoundKind, with_stack};
use rustc_hash::FxHashMap;

use super::subtyping::MAX_STEPS;
use super::{Conflict, Inference, Relation, Variables};
use crate::Known;
use crate::types::{Ty, Types, VarOrigin};

/// The ways to choose a type, in the order in which they are tried on a group of variables.
#[derive(Clone, Copy)]
enum Step {
    Equal,
    Lower,
    Capture,
    /// `RuntimeException` for a variable that is only thrown.
    Thrown,
    /// Of the variables that wait for no capture.
    Upper,
    UpperRegardless,
}

impl<'a> Inference<'a> {
    /// Resolves every variable.
    pub(crate) fn resolve_all(&mut self) -> bool {
        self.incorporate() && (0..self.variables.len()).all(|index| self.resolve(index))
    }

    /// Whether a bound rests on the capture of a wildcard. Such bounds can be consistent and still
    /// have no solution, as `F<?> <: F<T>` has none.
    pub(crate) fn has_captured_bounds(&self) -> bool {
        !self.captures.is_empty() || self.variables.iter().any(|it| !it.demands.is_empty())
    }

    /// Resolves a variable, after all that it depends on.
    pub(crate) fn resolve(&mut self, index: usize) -> bool {
        while self.variables[index].value.is_none() {
            self.spread_unknowns();
            let group = self.first_group(index);
            if !self.resolve_group(&group) {
                return false;
            }
        }
        true
    }

    /// What is unknown about `R extends List<E>` is unknown about `E`.
    fn spread_unknowns(&mut self) {
        if !std::mem::take(&mut self.has_new_unknowns) {
            return;
        }
        let mut pending: Variables =
            (0..self.variables.len()).filter(|&it| self.variables[it].is_unknown).collect();
        while let Some(index) = pending.pop() {
            let mut within = Variables::new();
            let bounds = self.variables[index].bounds.iter().map(|it| it.1);
            bounds
                .filter(|it| it.inference_variable().is_none())
                .for_each(|it| self.collect_variables(it, &mut within));
            within.retain(|it| !std::mem::replace(&mut self.variables[*it].is_unknown, true));
            pending.extend(within);
        }
    }

    /// Takes back the values that led to an error.
    pub(crate) fn forget_values(&mut self) {
        self.variables.iter_mut().for_each(|variable| variable.value = None);
    }

    /// Makes every open variable unknown, after an error.
    pub(crate) fn give_up(&mut self) {
        let unknown = self.env.unknown();
        self.variables.iter_mut().for_each(|variable| _ = variable.value.get_or_insert(unknown));
        self.pending.clear();
    }

    /// The open variables that occur in the bounds of one.
    fn dependencies(&self, index: usize) -> Variables {
        let (variable, mut found) = (&self.variables[index], Variables::new());
        let bounds = variable.bounds.iter().map(|it| it.1).chain(variable.wildcard);
        for bound in bounds.filter(|it| !it.is_proper()) {
            match self.shallow(bound).inference_variable() {
                Some(other) => found.push(other),
                None => self.collect_variables(bound, &mut found),
            }
        }
        found
    }

    /// For each variable, whether one of `from` is it or depends on it.
    pub(crate) fn reachable_from(&self, from: &[usize]) -> Vec<bool> {
        let (mut reached, mut pending) = (vec![false; self.variables.len()], from.to_vec());
        while let Some(index) = pending.pop() {
            if !std::mem::replace(&mut reached[index], true) {
                pending.extend(self.dependencies(index));
            }
        }
        reached
    }

    /// Variables that depend only on each other, among those that `start` depends on.
    fn first_group(&self, start: usize) -> Variables {
        if self.dependencies(start).is_empty() {
            return Variables::from_slice(&[start]);
        }
        let mut search =
            GroupSearch { inference: self, order: FxHashMap::default(), path: Variables::new() };
        let first = search.visit(start).unwrap_or_else(|first| first);
        let mut group = Variables::from_slice(&search.path[first..]);
        group.sort_unstable();
        group
    }

    fn resolve_group(&mut self, group: &[usize]) -> bool {
        if self.steps >= MAX_STEPS || group.iter().any(|&it| self.variables[it].is_unknown) {
            // What an argument says exactly still holds, whatever the unknown one would add.
            for &index in group {
                let exact = self.choose(index, Step::Equal).filter(|_| self.steps < MAX_STEPS);
                self.set_value(index, exact.unwrap_or(self.env.unknown()));
            }
            self.pending.clear();
            return true;
        }
        let may_fail = |&index: &usize| self.may_need_second_attempt(index);
        let may_fail = !self.captures.is_empty() || group.iter().any(may_fail);
        let saved = may_fail.then(|| self.variables.clone());
        if self.resolve_by_steps(group) {
            return true;
        }
        let Some(saved) = saved else { return false };
        let conflict = self.conflict;
        self.variables = saved;
        let is_resolved = self.resolve_from_above(group);
        self.conflict = conflict.or(self.conflict).filter(|_| !is_resolved);
        is_resolved
    }

    /// Whether the first choice can break a bound: any that a capture cannot take, or an upper one
    /// that is not proper, that another variable adds to, or that a least upper bound loses.
    fn may_need_second_attempt(&self, index: usize) -> bool {
        let variable = &self.variables[index];
        if variable.wildcard.is_some() {
            return !variable.demands.is_empty();
        }
        let is_open = |it: &&(Relation, Ty<'a>)| it.1.inference_variable().is_some();
        let bounds = variable.bounds.iter().filter(|it| !is_open(it));
        let merges = match bounds.clone().filter(|it| it.0 != Relation::Upper).count() {
            0 => variable.bounds.iter().filter(is_open).any(|it| it.0 == Relation::Upper),
            lower => lower > 1,
        };
        bounds.filter(|it| it.0 == Relation::Upper).any(|it| merges || !it.1.is_proper())
    }

    fn resolve_by_steps(&mut self, group: &[usize]) -> bool {
        const STEPS: [Step; 6] = [
            Step::Equal,
            Step::Lower,
            Step::Capture,
            Step::Thrown,
            Step::Upper,
            Step::UpperRegardless,
        ];
        let mut open = Variables::from_slice(group);
        while !open.is_empty() {
            let mut choices = smallvec::SmallVec::<[_; 8]>::new();
            for step in STEPS {
                if choices.is_empty() {
                    choices
                        .extend(open.iter().filter_map(|&it| Some((it, self.choose(it, step)?))));
                }
            }
            choices.iter().for_each(|&(index, value)| self.set_value(index, value));
            if !self.captures.is_empty() {
                self.restate_bounds();
            }
            if choices.is_empty() || !self.incorporate() {
                return false;
            }
            open.retain(|index| self.variables[*index].value.is_none());
        }
        true
    }

    /// Adds the bounds again with the values in them. A wildcard is then captured anew, so a value
    /// that holds its earlier capture fails, as it does for javac.
    fn restate_bounds(&mut self) {
        for index in 0..self.variables.len() {
            let variable = &self.variables[index];
            if variable.value.is_none() && variable.wildcard.is_none() {
                for (relation, bound) in variable.bounds.clone() {
                    let applied = self.apply(bound);
                    self.add_bound(index, relation, applied);
                }
            }
        }
    }

    fn choose(&mut self, index: usize, step: Step) -> Option<Ty<'a>> {
        let env = self.env;
        match (step, self.variables[index].wildcard) {
            (Step::Capture, Some(wildcard)) => self.choose_capture(index, wildcard),
            (Step::Capture, None) | (_, Some(_)) => None,
            (Step::Equal, _) => self.proper_bounds(index, Relation::Equal).first().copied(),
            (Step::Lower, _) => Some(self.proper_bounds(index, Relation::Lower))
                .filter(|it| !it.is_empty())
                .map(|it| env.lub(&it)),
            (Step::Thrown, _) if !self.variables[index].is_thrown => None,
            (Step::Thrown | Step::Upper, _) if self.waits_for_others(index) => None,
            (Step::Thrown, _) => {
                let unchecked = env.known(Known::RuntimeException);
                self.proper_bounds(index, Relation::Upper)
                    .iter()
                    .all(|&it| env.is_subtype(unchecked, it))
                    .then_some(unchecked)
            }
            (Step::Upper | Step::UpperRegardless, _) => {
                let bounds = self.proper_bounds(index, Relation::Upper);
                let glb = env.glb(&bounds);
                if let (None, &[first, .., last]) = (glb, &*bounds) {
                    let (earlier, later) = ((Relation::Upper, first), (Relation::Upper, last));
                    self.conflict = Some(Conflict {
                        parameter: self.variables[index].parameter,
                        earlier,
                        later,
                    });
                }
                glb
            }
        }
    }

    /// Whether a variable will get an exact type or a lower bound once others are resolved.
    fn waits_for_others(&self, index: usize) -> bool {
        let is_open = |ty: Ty<'a>| {
            self.shallow(ty)
                .inference_variable()
                .is_some_and(|it| self.variables[it].wildcard.is_none())
        };
        let variable = &self.variables[index];
        let has_proper_bound = variable.bounds.iter().any(|it| it.1.is_proper());
        let is_declared_freely = !self.env.upper_bound(variable.parameter).has_variables();
        !has_proper_bound && !is_declared_freely
            || variable
                .bounds
                .iter()
                .any(|&(relation, bound)| relation != Relation::Upper && !is_open(bound))
    }

    fn choose_capture(&mut self, index: usize, wildcard: Ty<'a>) -> Option<Ty<'a>> {
        let env = self.env;
        let wildcard = Some(self.apply(wildcard)).filter(|it| it.is_proper())?;
        let capture = env.capture_of(wildcard);
        // The declared bound may mention the capture itself.
        self.variables[index].value = Some(env.variable_type(capture));
        let mut bounds = self.proper_bounds(index, Relation::Upper);
        self.variables[index].value = None;
        bounds.insert_from_slice(0, wildcard.bound(BoundKind::Extends).as_slice());
        capture.upper.set(env.glb(&bounds).or(bounds.first().copied()));
        Some(env.variable_type(capture))
    }

    fn set_value(&mut self, index: usize, value: Ty<'a>) {
        let variable = &mut self.variables[index];
        variable.value = Some(value);
        let is_capture = variable.wildcard.is_some();
        if !value.is_unknown() && (!is_capture || !variable.demands.is_empty()) {
            variable.bounds.extend(variable.demands.iter().copied().filter(|it| it.1 != value));
            if !variable.bounds.contains(&(Relation::Equal, value)) {
                variable.bounds.push((Relation::Equal, value));
                self.pending.push((index, Relation::Equal, value));
            }
            if !is_capture {
                return;
            }
        }
        // No bound of its own leads from this variable to those that it bounds.
        let own = self.env.infer(index);
        for other in 0..self.variables.len() {
            let bounds = self.variables[other].bounds.iter().filter(|it| it.1 == own);
            for relation in bounds.map(|it| it.0).collect::<smallvec::SmallVec<[_; 2]>>() {
                self.add_bound(other, relation, value);
            }
        }
    }

    /// The second attempt of JLS 18.4. A variable whose upper bounds hold others of the group becomes
    /// a new type variable. For any other, javac takes the greatest lower bound.
    fn resolve_from_above(&mut self, group: &[usize]) -> bool {
        let env = self.env;
        let (mut values, mut fresh) = (Types::new(), Vec::new());
        for (position, &index) in group.iter().enumerate() {
            let bounds = &self.variables[index].bounds;
            let is_equal = |&other: &usize| bounds.contains(&(Relation::Equal, env.infer(other)));
            let twin = group[..position].iter().position(is_equal).map(|it| values[it]);
            let upper = bounds.iter().filter(|it| it.0 == Relation::Upper).map(|it| it.1);
            let written =
                self.variables[index].wildcard.and_then(|it| it.bound(BoundKind::Extends));
            let upper: Types<'a> = upper.chain(written).collect();
            let value = if twin.is_some() {
                twin
            } else if upper.iter().all(|&it| self.apply(it).is_proper()) {
                env.glb(&upper.iter().map(|&it| self.apply(it)).collect::<Types<'a>>())
            } else {
                let variable =
                    env.new_variable(VarOrigin::Inferred(env.unbounded_wildcard()), None);
                fresh.push((index, variable));
                Some(env.variable_type(variable))
            };
            let Some(value) = value else { return false };
            values.push(value);
        }
        group.iter().zip(values).for_each(|(&index, value)| self.set_value(index, value));
        // A variable below another takes on its bounds, so that one must have them first.
        fresh.sort_by_key(|it| {
            self.variables[it.0].bounds.iter().filter(|it| it.0 == Relation::Upper).count()
        });
        for (position, &(index, variable)) in fresh.iter().enumerate() {
            let mut bounds: Types<'a> = self.proper_bounds(index, Relation::Upper);
            bounds
                .retain(|bound| fresh[position..].iter().all(|it| bound.variable() != Some(it.1)));
            let Some(upper) = env.glb(&bounds) else { return false };
            variable.upper.set(Some(upper));
        }
        self.incorporate()
    }
}

/// Tarjan's search, up to the first strongly connected component that it completes.
struct GroupSearch<'i, 'a> {
    inference: &'i Inference<'a>,
    /// The place of each visited variable in `path`.
    order: FxHashMap<usize, usize>,
    path: Variables,
}

impl GroupSearch<'_, '_> {
    /// The earliest place in the path that this variable leads back to, or as `Err` the place where
    /// a completed group starts.
    fn visit(&mut self, index: usize) -> Result<usize, usize> {
        let own = self.path.len();
        self.order.insert(index, own);
        self.path.push(index);
        let mut earliest = own;
        for next in self.inference.dependencies(index) {
            earliest = earliest.min(match self.order.get(&next) {
                Some(&place) => place,
                None => with_stack(|| self.visit(next))?,
            });
        }
        if earliest == own { Err(own) } else { Ok(earliest) }
    }
}
