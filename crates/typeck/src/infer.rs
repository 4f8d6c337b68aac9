//! Type inference (JLS chapter 18), and subtyping, which is inference without variables.
//!
//! Reducing a constraint between types only adds bounds. [`Inference::incorporate`] then derives
//! what follows from them, and [`Inference::resolve`] chooses a type for each variable.

mod bounds;
mod resolution;
mod subtyping;

use smallvec::SmallVec;

use crate::Env;
use crate::types::{Substitution, Ty, TyKind, Types, Var};

/// Which conversions a value may undergo (JLS 5.2, 5.3).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Conversion {
    /// Widening and unchecked conversion.
    Strict,
    /// Also boxing and unboxing.
    Loose,
    /// Also the narrowing of constants.
    Assignment,
}

/// A set of inference variables with their bounds.
#[derive(Clone)]
pub(crate) struct Inference<'a> {
    env: &'a Env<'a>,
    variables: Vec<Variable<'a>>,
    /// The bounds whose consequences have not been drawn yet.
    pending: Vec<(usize, Relation, Ty<'a>)>,
    /// Captures whose bounds hold inference variables, each with its copy once those are resolved.
    resolved_captures: Vec<(Var<'a>, Ty<'a>)>,
    /// The capture that was made for each constraint between two types.
    captures: Vec<((Ty<'a>, Ty<'a>), Ty<'a>)>,
    /// Whether an unchecked conversion was needed (JLS 5.1.9).
    pub(crate) is_unchecked: bool,
    /// Why incorporation failed.
    pub(crate) conflict: Option<Conflict<'a>>,
    is_incorporating: bool,
    /// Whether an unknown variable may have bounds whose variables have not been made unknown.
    has_new_unknowns: bool,
    depth: u32,
    /// The steps taken so far. Past a limit every constraint holds, and variables become unknown.
    steps: u32,
}

#[derive(Clone)]
struct Variable<'a> {
    /// The type parameter that it stands for.
    parameter: Var<'a>,
    /// For a wildcard in a result type, that wildcard. It resolves to a capture (JLS 18.5.2.1).
    wildcard: Option<Ty<'a>>,
    bounds: SmallVec<[(Relation, Ty<'a>); 4]>,
    /// For a wildcard, the bounds that its value must meet, and that have no say in that value.
    demands: Vec<(Relation, Ty<'a>)>,
    /// Whether it occurs in a `throws` clause.
    is_thrown: bool,
    /// Whether it has met the unknown type.
    is_unknown: bool,
    value: Option<Ty<'a>>,
}

/// How a variable stands to its bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Equal,
    /// The bound is a subtype of the variable.
    Lower,
    /// The bound is a supertype of the variable.
    Upper,
}

/// Two demands on one type parameter that no type meets.
#[derive(Clone, Copy)]
pub(crate) struct Conflict<'a> {
    pub(crate) parameter: Var<'a>,
    pub(crate) earlier: (Relation, Ty<'a>),
    pub(crate) later: (Relation, Ty<'a>),
}

/// Some inference variables, by index.
pub(crate) type Variables = SmallVec<[usize; 8]>;

impl<'a> Inference<'a> {
    #[inline]
    pub(crate) fn new(env: &'a Env<'a>) -> Inference<'a> {
        let (variables, pending, resolved_captures, captures) = Default::default();
        Inference {
            env,
            variables,
            pending,
            resolved_captures,
            captures,
            is_unchecked: false,
            conflict: None,
            is_incorporating: false,
            has_new_unknowns: false,
            depth: 0,
            steps: 0,
        }
    }

    fn add_variable(&mut self, parameter: Var<'a>, wildcard: Option<Ty<'a>>) -> Ty<'a> {
        let (bounds, demands, is_thrown, is_unknown, value) = Default::default();
        self.variables.push(Variable {
            parameter,
            wildcard,
            bounds,
            demands,
            is_thrown,
            is_unknown,
            value,
        });
        self.env.infer(self.variables.len() - 1)
    }

    /// JLS 18.1.3: one variable for each type parameter, within its declared bounds.
    pub(crate) fn declare(&mut self, parameters: &[Var<'a>]) -> Types<'a> {
        let env = self.env;
        let first = self.variables.len();
        let variables: Types<'a> =
            parameters.iter().map(|&it| self.add_variable(it, None)).collect();
        for (index, &parameter) in (first..).zip(parameters) {
            let bound = env
                .substitute(env.upper_bound(parameter), &Substitution::new(parameters, &variables));
            if bound.has_unknown() {
                self.doubt(&variables);
            }
            match bound.kind {
                TyKind::Intersection(parts) => {
                    parts.iter().for_each(|&it| _ = self.add_bound(index, Relation::Upper, it))
                }
                _ => _ = self.add_bound(index, Relation::Upper, bound),
            }
        }
        variables
    }

    /// For a signature with an unknown type, whose lost arguments may have been these variables.
    pub(crate) fn doubt(&mut self, variables: &[Ty<'a>]) {
        variables.iter().for_each(|&it| _ = self.meet_unknown(it, it));
    }

    /// The type with an inference variable for the capture of each of its wildcards.
    pub(crate) fn capture_later(&mut self, ty: Ty<'a>) -> Ty<'a> {
        let Some(class_type) = ty.class_type().filter(|_| ty.has_wildcards()) else { return ty };
        let (env, parameters) = (self.env, class_type.class.type_parameters);
        let first = self.variables.len();
        let capture = |(&argument, &parameter): (&Ty<'a>, _)| match argument.is_wildcard() {
            true => self.add_variable(parameter, Some(argument)),
            false => argument,
        };
        let arguments: Types<'a> =
            class_type.arguments.iter().zip(parameters).map(capture).collect();
        let captured = env.class_type(class_type.class, &arguments, class_type.outer);
        for variable in &mut self.variables[first..] {
            let declared =
                env.substitute(env.upper_bound(variable.parameter), &Substitution::of(captured));
            variable.bounds.push((Relation::Upper, declared));
        }
        captured
    }

    /// Notes that a variable is thrown, so that it becomes `RuntimeException` if nothing bounds it.
    pub(crate) fn mark_thrown(&mut self, ty: Ty<'a>) {
        if let Some(index) = ty.inference_variable() {
            self.variables[index].is_thrown = true;
        }
    }

    /// The variable's value, if `ty` is one that has been resolved.
    #[inline]
    pub(crate) fn shallow(&self, ty: Ty<'a>) -> Ty<'a> {
        match ty.kind {
            // A capture from a failed inference may carry the variables of that one.
            TyKind::Infer(index) => self
                .variables
                .get(index as usize)
                .map_or(self.env.unknown(), |it| it.value.unwrap_or(ty)),
            _ => ty,
        }
    }

    /// The type with the value of each variable that has been resolved.
    #[inline]
    pub(crate) fn apply(&mut self, ty: Ty<'a>) -> Ty<'a> {
        match ty.kind {
            _ if ty.is_proper() => ty,
            TyKind::Infer(_) => self.shallow(ty),
            TyKind::Variable(capture) => self.apply_to_capture(capture).unwrap_or(ty),
            _ => self.env.map_parts(ty, &mut |part| self.apply(part)),
        }
    }

    fn apply_to_capture(&mut self, capture: Var<'a>) -> Option<Ty<'a>> {
        if let Some(&(_, copy)) = self.resolved_captures.iter().find(|it| it.0 == capture) {
            return Some(copy);
        }
        let wildcard = Some(self.apply(capture.wildcard()?)).filter(|it| it.is_proper())?;
        let copy = self.env.capture_of(wildcard);
        self.resolved_captures.push((capture, self.env.variable_type(copy)));
        let upper = self.apply(self.env.upper_bound(capture));
        copy.upper.set(Some(if upper.is_proper() {
            upper
        } else {
            self.env.wildcard_upper_bound(wildcard)
        }));
        Some(self.env.variable_type(copy))
    }

    /// The type for a message: each open variable shows as the type that it must equal, or else as
    /// its type parameter.
    pub(crate) fn approximate(&self, ty: Ty<'a>) -> Ty<'a> {
        let env = self.env;
        match self.shallow(ty).kind {
            _ if ty.is_proper() => ty,
            TyKind::Infer(index) => {
                let variable = &self.variables[index as usize];
                let equal =
                    variable.bounds.iter().find(|it| it.0 == Relation::Equal && it.1.is_proper());
                equal.map_or(env.variable_type(variable.parameter), |it| it.1)
            }
            TyKind::Variable(capture) => capture.wildcard().map_or(ty, |it| self.approximate(it)),
            _ => env.map_parts(self.shallow(ty), &mut |part| self.approximate(part)),
        }
    }

    /// Adds the variables in `ty` that are not resolved yet.
    pub(crate) fn collect_variables(&self, ty: Ty<'a>, found: &mut Variables) {
        if ty.is_proper() {
            return;
        }
        match self.shallow(ty).inference_variable() {
            Some(index) if !found.contains(&index) => found.push(index),
            Some(_) => {}
            None => ty.for_each_part(|part| self.collect_variables(part, found)),
        }
    }

    /// The types that a variable equals or lies above, proper or not.
    pub(crate) fn bounds_from_below(&self, index: usize) -> Types<'a> {
        let bounds = self.variables[index].bounds.iter().filter(|it| it.0 != Relation::Upper);
        bounds.map(|it| self.shallow(it.1)).collect()
    }

    /// The proper bounds of a variable that stand in one relation to it.
    pub(crate) fn proper_bounds(&mut self, index: usize, relation: Relation) -> Types<'a> {
        let mut found = Types::new();
        for position in 0..self.variables[index].bounds.len() {
            let (own, bound) = self.variables[index].bounds[position];
            if own == relation {
                let bound = self.apply(bound);
                if bound.is_proper() && !found.contains(&bound) {
                    found.push(bound);
                }
            }
        }
        found
    }
}
