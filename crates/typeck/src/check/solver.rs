//! Fits operands to targets, and infers the type arguments of the calls among them (JLS 18.5).

use nova_java_hir::{ExprId, with_stack};

use super::mismatch::{Mismatch, Reason};
use super::operands::{Form, Invocation, Operand};
use super::{Checker, Constancy, Typed};
use crate::Env;
use crate::classes::Signature;
use crate::infer::{Conversion, Inference, Relation, Variables};
use crate::types::Ty;

pub(super) type Outcome<'a, T = ()> = Result<T, Mismatch<'a>>;

/// One inference, which a call shares with the generic calls among its arguments.
pub(super) struct Solver<'a> {
    pub(super) inference: Inference<'a>,
    /// A trial only asks whether a method is applicable. It types nothing and leaves no trace.
    pub(super) is_trial: bool,
    /// Lambdas and method references whose parameter types are not inferred yet, with their targets.
    stuck: Vec<(Operand<'a>, Ty<'a>)>,
    pub(super) unfinished: Vec<Unfinished<'a>>,
    /// The outermost call.
    root: Option<&'a Invocation<'a>>,
    /// Whether its arguments turned out to need unchecked conversion after it was chosen.
    erases_root: bool,
    /// Whether the result of a function among the arguments that are being fitted needed that.
    has_unchecked_function: bool,
}

/// An expression whose type is known but for the values of inference variables.
pub(super) enum Unfinished<'a> {
    Call(&'a Invocation<'a>, Signature<'a>),
    Branches(Operand<'a>, Ty<'a>),
    /// With its functional interface type and its function type.
    Lambda(Operand<'a>, Ty<'a>, &'a Signature<'a>),
    /// The same, and the type of the method that it refers to.
    Reference(Operand<'a>, Ty<'a>, &'a Signature<'a>, Option<Signature<'a>>),
}

impl<'a> Solver<'a> {
    fn is_root(&self, call: &Invocation<'a>) -> bool {
        self.root.is_some_and(|it| std::ptr::eq(it, call))
    }

    /// Whether an expression is an argument of the outermost call.
    fn is_argument(&self, expr: ExprId) -> bool {
        self.root.is_some_and(|root| root.arguments.iter().any(|it| it.expr == expr))
    }

    #[inline]
    pub(super) fn new(env: &'a Env<'a>) -> Solver<'a> {
        Solver {
            inference: Inference::new(env),
            is_trial: false,
            stuck: Vec::new(),
            unfinished: Vec::new(),
            root: None,
            erases_root: false,
            has_unchecked_function: false,
        }
    }

    #[inline]
    pub(super) fn trial(env: &'a Env<'a>) -> Solver<'a> {
        Solver { is_trial: true, ..Solver::new(env) }
    }

    /// The failure of the inference, as found at `site`.
    pub(super) fn conflict(&mut self, site: nova_java_hir::Site) -> Mismatch<'a> {
        Mismatch { site, reason: Reason::Conflict(self.inference.conflict.take()) }
    }

    fn apply_signature(&mut self, env: &'a Env<'a>, signature: &Signature<'a>) -> Signature<'a> {
        let mut apply_all = |types: &'a [Ty<'a>]| match types.iter().all(|it| it.is_proper()) {
            true => types,
            false => env.list(types.iter().map(|&it| self.inference.apply(it))),
        };
        let (parameters, throws) = (apply_all(signature.parameters), apply_all(signature.throws));
        Signature {
            parameters,
            throws,
            result: self.inference.apply(signature.result),
            ..*signature
        }
    }
}

impl<'a> Checker<'a> {
    /// Reduces the constraint that an operand is compatible with `target` (JLS 18.2.1).
    pub(super) fn fit(
        &mut self,
        solver: &mut Solver<'a>,
        operand: Operand<'a>,
        target: Ty<'a>,
        conversion: Conversion,
    ) -> Outcome<'a> {
        match operand.form {
            Form::Value(typed) => self.fit_value(solver, operand, typed, target, conversion),
            Form::Call(call) => {
                with_stack(|| self.fit_call(solver, call, target, conversion)).map(drop)
            }
            Form::Branches(branches) => {
                for &branch in branches {
                    with_stack(|| self.fit(solver, branch, target, conversion))?;
                }
                solver
                    .unfinished
                    .extend((!solver.is_trial).then_some(Unfinished::Branches(operand, target)));
                Ok(())
            }
            Form::Lambda(_) | Form::Reference(_) => {
                let target = solver.inference.apply(target);
                if self.input_variables(solver, operand, target).is_empty() {
                    return with_stack(|| self.fit_function(solver, operand, target));
                }
                solver.stuck.extend((!solver.is_trial).then_some((operand, target)));
                Ok(())
            }
        }
    }

    #[inline]
    fn fit_value(
        &mut self,
        solver: &mut Solver<'a>,
        operand: Operand<'a>,
        typed: Typed<'a>,
        target: Ty<'a>,
        conversion: Conversion,
    ) -> Outcome<'a> {
        let (env, inference) = (self.env, &mut solver.inference);
        // For an argument of a captured type, javac infers from the capture of that type's bound.
        let is_argument = conversion != Conversion::Assignment && !target.is_proper();
        let found = if is_argument { env.capture(env.without_capture(typed.ty)) } else { typed.ty };
        let narrows = || match typed.constant {
            Constancy::Value(value) => env.narrows_to(value, target),
            Constancy::Unknown => {
                found == env.int() && env.unboxed(target).is_some_and(|it| it.is_integral())
            }
            Constancy::NotConstant => false,
        };
        let fits = !found.is_void() && inference.compatible(found, target, conversion);
        if fits || conversion == Conversion::Assignment && narrows() {
            return Ok(());
        }
        let reason = Reason::Types { found, expected: inference.approximate(target) };
        Err(Mismatch { site: self.site(operand.expr), reason })
    }

    fn fit_function(
        &mut self,
        solver: &mut Solver<'a>,
        operand: Operand<'a>,
        target: Ty<'a>,
    ) -> Outcome<'a> {
        // An unchecked result has no say in applicability, but javac erases the result of the call.
        let was_unchecked = std::mem::take(&mut solver.inference.is_unchecked);
        let outcome = match operand.form {
            Form::Lambda(lambda) => self.fit_lambda(solver, operand, lambda, target),
            Form::Reference(reference) => self.fit_reference(solver, operand, reference, target),
            _ => Ok(()),
        };
        let outcome = outcome.and_then(|()| self.incorporate(solver, self.head_site(operand)));
        solver.has_unchecked_function |= solver.inference.is_unchecked;
        solver.erases_root |= solver.inference.is_unchecked && solver.is_argument(operand.expr);
        solver.inference.is_unchecked = was_unchecked;
        outcome
    }

    pub(super) fn incorporate(
        &self,
        solver: &mut Solver<'a>,
        site: nova_java_hir::Site,
    ) -> Outcome<'a> {
        if solver.inference.incorporate() { Ok(()) } else { Err(solver.conflict(site)) }
    }

    /// JLS 18.5.1: declares the variables of a call and fits its arguments. An error comes with the
    /// index of its argument.
    pub(super) fn fit_arguments(
        &mut self,
        solver: &mut Solver<'a>,
        signature: &Signature<'a>,
        arguments: &[Operand<'a>],
        phase: super::applicability::Phase,
    ) -> Result<Signature<'a>, (usize, Mismatch<'a>)> {
        let mut signature = *signature;
        if !signature.variables.is_empty() {
            let variables = solver.inference.declare(signature.variables);
            if signature.has_unknown_parameters() || signature.result.has_unknown() {
                solver.inference.doubt(&variables);
            }
            signature = self.env.instantiate(&signature, &variables);
            signature.throws.iter().for_each(|&it| solver.inference.mark_thrown(it));
        }
        for (index, &argument) in arguments.iter().enumerate() {
            let parameter = phase.parameter(&signature, index).unwrap_or(self.env.unknown());
            let outcome = if solver.is_trial && !self.is_pertinent(argument, parameter) {
                self.check_potential(solver, argument, parameter)
            } else {
                self.fit(solver, argument, parameter, phase.conversion())
            };
            let outcome = outcome.and_then(|()| self.incorporate(solver, self.head_site(argument)));
            outcome.map_err(|mismatch| (index, mismatch))?;
        }
        Ok(signature)
    }

    /// JLS 18.5.2: fits a generic call to its target. Where the target has no inference variables,
    /// the call is inferred on its own, which keeps every inference small.
    pub(super) fn fit_call(
        &mut self,
        solver: &mut Solver<'a>,
        call: &'a Invocation<'a>,
        target: Ty<'a>,
        conversion: Conversion,
    ) -> Outcome<'a, Signature<'a>> {
        let target = solver.inference.apply(target);
        if !target.is_proper() {
            return self.join_call(solver, call, Some((target, conversion)));
        }
        let mut own =
            Solver { is_trial: solver.is_trial, root: Some(call), ..Solver::new(self.env) };
        let outcome = self.join_call(&mut own, call, Some((target, conversion)));
        solver.inference.is_unchecked |= own.inference.is_unchecked;
        if own.is_trial {
            return outcome;
        }
        let signature = self.conclude(&mut own, outcome)?;
        solver.erases_root |= own.erases_root
            && !target.is_reifiable()
            && call.expr.is_some_and(|it| solver.is_argument(it));
        Ok(own.apply_signature(self.env, &signature))
    }

    /// Adds a call's variables and constraints to an inference.
    fn join_call(
        &mut self,
        solver: &mut Solver<'a>,
        call: &'a Invocation<'a>,
        target: Option<(Ty<'a>, Conversion)>,
    ) -> Outcome<'a, Signature<'a>> {
        let was_unchecked = solver.inference.is_unchecked;
        let of_outer_call = std::mem::take(&mut solver.has_unchecked_function);
        let outcome = self.fit_arguments(solver, call.signature, call.arguments, call.phase);
        let is_erased = std::mem::replace(&mut solver.has_unchecked_function, of_outer_call);
        let mut signature = outcome.map_err(|(_, mismatch)| mismatch)?;
        // A function that had no need to wait is typed before the target is looked at.
        if is_erased && signature.result.element().class().is_some() {
            signature.result = self.erased_result(call, signature.result);
        }
        self.incorporate(solver, call.site)?;
        solver.inference.is_unchecked = was_unchecked;
        if let Some((target, conversion)) = target {
            let site = call.expr.map_or(call.site, |it| self.site(it));
            let shown = |solver: &Solver<'a>| Reason::Types {
                found: solver.inference.approximate(signature.result),
                expected: solver.inference.approximate(target),
            };
            if !self.fit_result(&mut solver.inference, signature.result, target, conversion) {
                return Err(Mismatch { site, reason: shown(solver) });
            }
            let was_unchecked = solver.inference.is_unchecked;
            self.incorporate(solver, site)?;
            solver.erases_root |=
                solver.is_root(call) && solver.inference.is_unchecked && !was_unchecked;
        }
        solver.unfinished.extend((!solver.is_trial).then_some(Unfinished::Call(call, signature)));
        Ok(signature)
    }

    /// JLS 18.5.2.1: the constraint between the result of a generic method and its target.
    fn fit_result(
        &self,
        inference: &mut Inference<'a>,
        result: Ty<'a>,
        target: Ty<'a>,
        conversion: Conversion,
    ) -> bool {
        let env = self.env;
        let Some(variable) = inference.shallow(result).inference_variable() else {
            let result = if target.is_proper() { result } else { inference.capture_later(result) };
            return inference.compatible(result, target, conversion);
        };
        if target.primitive().is_some() && conversion == Conversion::Strict {
            return false;
        }
        if !self.must_resolve_first(inference, variable, target) {
            return inference.compatible(result, target, conversion);
        }
        inference.resolve(variable)
            && inference.compatible(env.capture(inference.shallow(result)), target, conversion)
    }

    /// Whether a result that is a bare variable needs capture, unboxing or unchecked conversion to
    /// fit its target, none of which can be said as a bound.
    fn must_resolve_first(
        &self,
        inference: &mut Inference<'a>,
        variable: usize,
        target: Ty<'a>,
    ) -> bool {
        let env = self.env;
        if target.primitive().is_some() {
            let relations = [Relation::Equal, Relation::Lower, Relation::Upper];
            let mut bounds =
                relations.into_iter().flat_map(|it| inference.proper_bounds(variable, it));
            return bounds.any(|it| env.unboxed(it).is_some());
        }
        let lower = inference.proper_bounds(variable, Relation::Lower);
        let below = inference.bounds_from_below(variable);
        let disagree = |a: Ty<'a>, b: Ty<'a>| {
            let classes = a.class().map_or(&[][..], |it| env.hierarchy(it).classes);
            classes.iter().filter(|it| it.is_generic).any(|&class| {
                let pair = env.as_super(a, class).zip(env.as_super(b, class));
                pair.is_some_and(|(x, y)| {
                    x.is_parameterized() && y.is_parameterized() && !env.is_same_type(x, y)
                })
            })
        };
        let needs_capture = !target.has_wildcards()
            && (below.iter().any(|it| it.has_wildcards())
                || lower
                    .iter()
                    .enumerate()
                    .any(|(index, &a)| lower[..index].iter().any(|&b| disagree(a, b))));
        let class = target.class().filter(|_| target.is_parameterized());
        needs_capture
            || class.is_some_and(|class| {
                below.iter().any(|&it| env.as_super(it, class).is_some_and(Ty::is_raw))
            })
    }

    /// Completes a call that has no target, or whose type does not depend on one.
    pub(super) fn complete_alone(
        &mut self,
        call: &'a Invocation<'a>,
    ) -> (Ty<'a>, Option<Signature<'a>>) {
        let is_settled = |it: &Operand<'a>| matches!(it.form, Form::Value(_));
        let signature = if call.signature.variables.is_empty()
            && call.arguments.iter().all(is_settled)
        {
            Some(self.finish_call(call, *call.signature))
        } else {
            let mut solver = Solver { root: Some(call), ..Solver::new(self.env) };
            let outcome = self.join_call(&mut solver, call, None);
            match self.conclude(&mut solver, outcome) {
                Ok(signature) => Some(
                    self.erased_if_unchecked(call, solver.apply_signature(self.env, &signature)),
                ),
                Err(mismatch) => {
                    self.abandon_call(call);
                    self.report_mismatch(mismatch, None);
                    None
                }
            }
        };
        (call.ty.get().unwrap_or(self.env.unknown()), signature)
    }

    /// Types the lambdas that waited, resolves all variables, and records every type.
    pub(super) fn conclude<T>(
        &mut self,
        solver: &mut Solver<'a>,
        outcome: Outcome<'a, T>,
    ) -> Outcome<'a, T> {
        let outcome = outcome.and_then(|value| {
            self.release_stuck(solver)?;
            let site = solver.unfinished.iter().rev().find_map(|it| match it {
                Unfinished::Call(call, _) => Some(call.site),
                _ => None,
            });
            match site {
                Some(site) if !solver.inference.resolve_all() => Err(solver.conflict(site)),
                _ => Ok(value),
            }
        });
        if outcome.is_err() {
            solver.inference.forget_values();
        }
        solver.inference.give_up();
        for unfinished in std::mem::take(&mut solver.unfinished) {
            self.finish(solver, unfinished);
        }
        outcome
    }

    fn finish(&mut self, solver: &mut Solver<'a>, unfinished: Unfinished<'a>) {
        let env = self.env;
        let (operand, ty, signature) = match unfinished {
            Unfinished::Call(call, signature) => {
                let signature = solver.apply_signature(env, &signature);
                let is_erased = solver.erases_root && solver.is_root(call);
                self.finish_call(
                    call,
                    if is_erased { self.erased(call, signature) } else { signature },
                );
                return;
            }
            Unfinished::Branches(operand, ty) => (operand, ty, None),
            Unfinished::Lambda(operand, ty, function) => {
                let (ty, function) =
                    (solver.inference.apply(ty), solver.apply_signature(env, function));
                if let Some(scope) = self.fact(operand.expr).scope {
                    self.check_function_is_accessible(operand, ty, &function, scope);
                }
                (operand, ty, Some(function))
            }
            Unfinished::Reference(operand, ty, function, method) => {
                let method = method.map(|it| solver.apply_signature(env, &it));
                let function = solver.apply_signature(env, function);
                if let Some(scope) = self.fact(operand.expr).scope {
                    self.check_function_is_accessible(
                        operand,
                        solver.inference.apply(ty),
                        &function,
                        scope,
                    );
                }
                self.check_thrown(
                    method.map_or(&[], |it| it.throws),
                    function.throws,
                    self.site(operand.expr),
                );
                (operand, ty, method)
            }
        };
        let (ty, signature) = (solver.inference.apply(ty), signature.map(|it| env.alloc(it)));
        self.update(operand.expr, |fact| (fact.ty, fact.signature) = (Some(ty), signature));
    }

    fn erased_if_unchecked(
        &self,
        call: &Invocation<'a>,
        signature: Signature<'a>,
    ) -> Signature<'a> {
        if call.is_unchecked { self.erased(call, signature) } else { signature }
    }

    /// JLS 15.12.2.6
    fn erased(&self, call: &Invocation<'a>, signature: Signature<'a>) -> Signature<'a> {
        let result = self.erased_result(call, signature.result);
        // javac erases the thrown types as inferred, where the JLS erases them as declared.
        Signature { result, throws: self.env.erase_all(signature.throws), ..signature }
    }

    /// Without a diamond, the type of a `new` is as it is written.
    fn erased_result(&self, call: &Invocation<'a>, result: Ty<'a>) -> Ty<'a> {
        let is_written = call.method.is_constructor() && !call.infers_result();
        if is_written { result } else { self.env.erasure(result) }
    }

    /// Records the invocation type of a call (JLS 15.12.2.6), and returns it.
    pub(super) fn finish_call(
        &mut self,
        call: &'a Invocation<'a>,
        signature: Signature<'a>,
    ) -> Signature<'a> {
        let env = self.env;
        let mut signature = self.erased_if_unchecked(call, signature);
        self.check_variable_arity_array(call, &signature);
        let mut ty = env.capture(signature.result);
        call.ty.set(Some(ty));
        if let Some(new) = call.anonymous {
            (ty, signature.throws) =
                self.anonymous_class(new, call.scope, signature.result, signature.throws);
            call.ty.set(Some(ty));
        }
        for (index, argument) in call.arguments.iter().enumerate().filter(|_| call.expr.is_some()) {
            self.update(argument.expr, |fact| {
                fact.expected = call.phase.parameter(&signature, index)
            });
        }
        if let Some(expr) = call.expr {
            let kept = env.alloc(signature);
            self.update(expr, |fact| (fact.ty, fact.signature) = (Some(ty), Some(kept)));
        }
        signature
    }

    /// JLS 18.5.2.2: takes the waiting lambdas in turn, resolving only what each one needs.
    fn release_stuck(&mut self, solver: &mut Solver<'a>) -> Outcome<'a> {
        while !solver.stuck.is_empty() {
            let waiting = std::mem::take(&mut solver.stuck);
            let mut has_progressed = false;
            for (operand, target) in waiting {
                let before = solver.stuck.len();
                self.fit(solver, operand, target, Conversion::Assignment)?;
                has_progressed |=
                    solver.stuck.get(before).is_none_or(|it| it.0.expr != operand.expr);
            }
            if !has_progressed {
                let next = self.least_dependent(solver);
                let (operand, target) = solver.stuck[next];
                let inputs = self.input_variables(solver, operand, target);
                if !inputs.first().is_none_or(|&it| solver.inference.resolve(it)) {
                    return Err(solver.conflict(self.head_site(operand)));
                }
            }
        }
        Ok(())
    }

    /// The first waiting operand that no other can influence, or else the first in a cycle of them.
    fn least_dependent(&self, solver: &Solver<'a>) -> usize {
        /// With more waiting, they are taken in the order of the text.
        const MOST_COMPARED: usize = 64;
        let count = solver.stuck.len();
        if count == 1 || count > MOST_COMPARED {
            return 0;
        }
        let outputs: Vec<Variables> =
            solver.stuck.iter().map(|&(_, it)| self.output_variables(solver, it)).collect();
        let influences = |&(operand, target): &(Operand<'a>, Ty<'a>)| {
            let reached =
                solver.inference.reachable_from(&self.input_variables(solver, operand, target));
            let others = outputs
                .iter()
                .enumerate()
                .filter(|(_, output)| output.iter().any(|&it| reached[it]));
            others.fold(0_u64, |set, (other, _)| set | 1 << other)
        };
        let mut needs: Vec<u64> = solver.stuck.iter().map(influences).collect();
        for middle in 0..count {
            let further = needs[middle];
            needs.iter_mut().filter(|set| **set >> middle & 1 == 1).for_each(|set| *set |= further);
        }
        let is_free = |own: usize| {
            (0..count).all(|it| it == own || needs[own] >> it & 1 == 0 || needs[it] >> own & 1 == 1)
        };
        (0..count).find(|&it| is_free(it)).unwrap_or(0)
    }

    /// The variables that must be resolved before a lambda or method reference can be typed.
    fn input_variables(
        &self,
        solver: &Solver<'a>,
        operand: Operand<'a>,
        target: Ty<'a>,
    ) -> Variables {
        let mut found = Variables::new();
        let needs_parameters = match operand.form {
            Form::Lambda(lambda) => lambda.declared.is_none(),
            Form::Reference(reference) => reference.exact.is_none() && reference.is_known(),
            _ => false,
        };
        if target.inference_variable().is_some() {
            solver.inference.collect_variables(target, &mut found);
        } else if needs_parameters && !target.is_proper() {
            let parameters =
                self.env.functional_method(target).map_or(&[][..], |it| it.1.parameters);
            parameters.iter().for_each(|&it| solver.inference.collect_variables(it, &mut found));
        }
        found
    }

    /// The variables that typing a lambda or method reference for this target says something about.
    fn output_variables(&self, solver: &Solver<'a>, target: Ty<'a>) -> Variables {
        let mut found = Variables::new();
        if let Some((_, function)) = self.env.functional_method(target) {
            for &ty in function.throws.iter().chain([&function.result]) {
                solver.inference.collect_variables(ty, &mut found);
            }
        }
        found
    }
}
