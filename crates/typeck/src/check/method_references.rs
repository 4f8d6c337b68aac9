//! Method references (JLS 15.13).

use std::cell::Cell;

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{ExprId, MethodReference, Modifiers, Name};

use super::applicability::{Applicable, Arguments, Candidate, Selection};
use super::calls::{CallSite, Overloads};
use super::lambdas::constrain_thrown;
use super::mismatch::{Mismatch, Reason};
use super::operands::{Form, Operand};
use super::solver::{Outcome, Solver, Unfinished};
use super::{Checker, Qualifier};
use crate::classes::{Method, Signature};
use crate::infer::Conversion;
use crate::names::{Instance, Scope};
use crate::report::{Meaning, Role};
use crate::types::Ty;

/// A method reference that waits for its target.
pub(super) struct PendingReference<'a> {
    expr: ExprId,
    reference: &'a MethodReference,
    scope: Scope<'a>,
    /// None if it has an error, or is not known.
    qualifier: Option<Qualifier<'a>>,
    type_arguments: &'a [Ty<'a>],
    candidates: &'a [Candidate<'a>],
    /// The only thing that it can mean, whatever the target.
    pub(super) exact: Option<Referent<'a>>,
    pub(super) is_in_doubt: bool,
    is_resolved: Cell<bool>,
}

#[derive(Clone, Copy)]
pub(super) enum Referent<'a> {
    Method(Candidate<'a>),
    /// `int[]::new`
    Array(Ty<'a>),
}

impl<'a> Referent<'a> {
    pub(super) fn result(self) -> Ty<'a> {
        match self {
            Referent::Method(candidate) => candidate.signature.result,
            Referent::Array(ty) => ty,
        }
    }
}

impl<'a> PendingReference<'a> {
    /// Whether all methods that it could mean are known.
    pub(super) fn is_known(&self) -> bool {
        self.qualifier.is_some()
    }

    fn is_constructor(&self) -> bool {
        self.reference.name.name == Name::CONSTRUCTOR
    }

    /// The type before `::`, if the first parameter of the function could be its receiver.
    fn receiver_type(&self) -> Option<Ty<'a>> {
        if let (Some(Qualifier::Type(ty)), false) = (self.qualifier, self.is_constructor()) {
            Some(ty)
        } else {
            None
        }
    }
}

impl<'a> Checker<'a> {
    pub(super) fn method_reference(
        &mut self,
        expr: ExprId,
        reference: &'a MethodReference,
        scope: Scope<'a>,
    ) -> Form<'a> {
        let (env, name) = (self.env, reference.name);
        let qualifier = match name.name == Name::CONSTRUCTOR {
            true => Qualifier::Type(self.expression_as_type(reference.qualifier, scope)),
            false => self.receiver(reference.qualifier, scope),
        };
        let type_arguments = self.type_arguments(&reference.type_arguments, scope);
        let (mut exact, mut overloads) = (None, None);
        match qualifier {
            Qualifier::Type(ty) if name.name == Name::CONSTRUCTOR && ty.component().is_some() => {
                self.check_array_creation(ty, self.site(expr));
                (exact, overloads) = (Some(Referent::Array(ty)), Some(Overloads::default()));
            }
            Qualifier::Type(ty) if name.name == Name::CONSTRUCTOR => {
                let site = self.site(reference.qualifier);
                if ty.is_raw() && !type_arguments.is_empty() {
                    self.error(
                        Code::InvalidMethodReference,
                        site,
                        "type arguments for a constructor need some for its class too",
                    );
                } else if self.check_instantiable(ty, site, false) {
                    self.check_enclosing_instance(ty, site, scope, None);
                    let infers = ty.class().is_some_and(|it| !it.type_parameters.is_empty())
                        && ty.arguments().is_empty();
                    let ty = ty
                        .class()
                        .filter(|_| infers)
                        .map_or(ty, |it| env.unqualified_type(it, scope));
                    overloads = Some(self.constructors_of(ty, infers, false, scope));
                }
            }
            _ => overloads = self.methods_after(qualifier, name, scope),
        }
        let overloads = overloads.filter(|it| !it.may_be_more);
        let candidates = env.slice(overloads.as_ref().map_or(&[][..], |it| &it.candidates));
        let mut accessible = candidates.iter().filter(|it| it.is_accessible);
        // javac also takes a method after a raw type, and any generic method, as inexact.
        if let Some(only) = accessible.next()
            && accessible.all(|it| {
                it.method.class != only.method.class
                    && env.are_override_equivalent(it.signature, only.signature)
            })
            && !only.method.is_varargs()
            && only.signature.variables.is_empty()
            && !matches!(qualifier, Qualifier::Type(ty) if ty.is_raw())
        {
            let all: Vec<_> = candidates
                .iter()
                .filter(|it| it.is_accessible)
                .map(|it| (it.method, it.signature))
                .collect();
            let preferred = if all.len() > 1 { env.preferred(&all) } else { None };
            let (method, signature) = preferred.unwrap_or((only.method, only.signature));
            exact = Some(Referent::Method(Candidate { method, signature, is_accessible: true }));
        }
        let is_vague = |it: &Candidate<'a>| {
            it.signature.has_unknown_parameters() || it.signature.result.has_unknown()
        };
        let is_in_doubt = overloads.is_none() || candidates.iter().any(is_vague);
        let (qualifier, is_resolved) = (overloads.and(Some(qualifier)), Cell::new(false));
        Form::Reference(env.alloc(PendingReference {
            expr,
            reference,
            scope,
            qualifier,
            type_arguments,
            candidates,
            exact,
            is_in_doubt,
            is_resolved,
        }))
    }

    /// JLS 15.12.2.1: whether some method of the name takes as many values as the function has.
    pub(super) fn check_arity(
        &self,
        solver: &Solver<'a>,
        pending: &PendingReference<'a>,
        function: &Signature<'a>,
    ) -> Outcome<'a> {
        let count = function.parameters.len();
        let fits = |&Candidate { method, .. }: &Candidate<'a>| match (
            pending.receiver_type(),
            method.has(Modifiers::STATIC),
        ) {
            (Some(_), false) => count > 0 && method.accepts_count(count - 1),
            _ => method.accepts_count(count),
        };
        let is_array = matches!(pending.exact, Some(Referent::Array(_)));
        if pending.qualifier.is_none()
            || is_array && count == 1
            || pending.candidates.iter().any(fits)
        {
            return Ok(());
        }
        Err(self.no_referenced_method(solver, pending, function.parameters))
    }

    fn no_referenced_method(
        &self,
        solver: &Solver<'a>,
        pending: &PendingReference<'a>,
        types: &[Ty<'a>],
    ) -> Mismatch<'a> {
        let types = self.env.list(types.iter().map(|&it| solver.inference.approximate(it)));
        Mismatch {
            site: self.site(pending.expr),
            reason: Reason::NoReferencedMethod(pending.reference.name.name, types),
        }
    }

    pub(super) fn fit_reference(
        &mut self,
        solver: &mut Solver<'a>,
        operand: Operand<'a>,
        pending: &'a PendingReference<'a>,
        target: Ty<'a>,
    ) -> Outcome<'a> {
        let (env, ground) = (self.env, self.env.without_wildcards(target));
        let function = self.function_type_for(solver, operand, ground)?.map(|it| it.1);
        self.check_ground_type(operand, target, ground)?;
        let referenced = match (function.filter(|_| pending.qualifier.is_some()), pending.exact) {
            (Some(function), Some(exact)) => {
                Some(self.fit_exact(solver, pending, exact, function)?)
            }
            (Some(function), None) if solver.is_trial => {
                return self.check_arity(solver, pending, function);
            }
            (Some(function), None) => self.fit_inexact(solver, pending, function)?,
            (None, _) => None,
        };
        if referenced.is_none() {
            solver.inference.meet_unknown(target, target);
        }
        if solver.is_trial {
            return Ok(());
        }
        let (Some(function), Some((method, signature))) = (function, referenced) else {
            self.abandon_reference(pending);
            return Ok(());
        };
        if let Some(method) = method {
            let site = pending.reference.name.site;
            pending.is_resolved.set(true);
            self.note_use(pending.expr, site, Meaning::Method(method), pending.scope);
            if let Some(qualifier @ Qualifier::Super(_)) = pending.qualifier {
                self.check_receiver(
                    method,
                    Some(qualifier),
                    Instance::Available,
                    site,
                    pending.scope,
                );
            } else if method.has(Modifiers::STATIC)
                && pending.receiver_type().is_some_and(|it| !it.arguments().is_empty())
            {
                self.error(
                    Code::InvalidMethodReference,
                    site,
                    "the type before a static method takes no type arguments",
                );
            }
        }
        constrain_thrown(env, &mut solver.inference, signature.throws, function.throws);
        solver.unfinished.push(Unfinished::Reference(operand, ground, function, Some(signature)));
        Ok(())
    }

    /// JLS 18.2.1: the parameters of the function, which may still be inferred, go to the one method.
    fn fit_exact(
        &mut self,
        solver: &mut Solver<'a>,
        pending: &PendingReference<'a>,
        exact: Referent<'a>,
        function: &Signature<'a>,
    ) -> Outcome<'a, (Option<Method<'a>>, Signature<'a>)> {
        let env = self.env;
        let (method, signature) = match exact {
            Referent::Method(candidate) => (Some(candidate.method), *candidate.signature),
            Referent::Array(result) => (
                None,
                Signature {
                    variables: &[],
                    parameters: env.slice(&[env.int()]),
                    result,
                    throws: &[],
                },
            ),
        };
        let is_static = method.is_some_and(|it| it.has(Modifiers::STATIC));
        let receiver = pending.receiver_type().filter(|_| !is_static);
        let is_misused = match pending.receiver_type() {
            Some(_) => !is_static && function.parameters.len() == signature.parameters.len(),
            None => is_static,
        };
        if let Some(method) = method.filter(|_| is_misused) {
            return Err(Mismatch {
                site: self.site(pending.expr),
                reason: Reason::WrongReferenceForm(method),
            });
        }
        let wanted: Vec<_> = receiver.iter().chain(signature.parameters).copied().collect();
        let mut pairs = function.parameters.iter().zip(&wanted).enumerate();
        let fits = wanted.len() == function.parameters.len()
            && pairs.all(|(index, (&given, &wanted))| {
                let is_receiver = index == 0 && receiver.is_some();
                solver.inference.compatible(
                    given,
                    wanted,
                    if is_receiver { Conversion::Strict } else { Conversion::Loose },
                )
            });
        if !fits {
            return Err(self.no_referenced_method(solver, pending, function.parameters));
        }
        // Only an unchecked result erases the call that takes this reference.
        solver.inference.is_unchecked = false;
        self.fit_referenced_result(solver, pending, signature.result, function)?;
        Ok((method, signature))
    }

    /// javac does not capture `result`, so `map(Object::getClass)` gives a `Stream<Class<?>>`.
    fn fit_referenced_result(
        &mut self,
        solver: &mut Solver<'a>,
        pending: &PendingReference<'a>,
        result: Ty<'a>,
        function: &Signature<'a>,
    ) -> Outcome<'a> {
        if function.result.is_void() {
            return Ok(());
        }
        let operand = Operand { expr: pending.expr, form: Form::Value(result.into()) };
        self.fit(solver, operand, function.result, Conversion::Assignment)
    }

    /// JLS 15.13.1 and 15.13.2. There is no method where the choice rests on something unknown.
    fn fit_inexact(
        &mut self,
        solver: &mut Solver<'a>,
        pending: &PendingReference<'a>,
        function: &Signature<'a>,
    ) -> Outcome<'a, Option<(Option<Method<'a>>, Signature<'a>)>> {
        let env = self.env;
        let types = env.list(function.parameters.iter().map(|&it| solver.inference.apply(it)));
        let values = env.list(
            types.iter().map(|&ty| Operand { expr: pending.expr, form: Form::Value(ty.into()) }),
        );
        let arguments = Arguments { types: pending.type_arguments, values };
        let (chosen, arguments) =
            match self.search_twice(pending, arguments, types.first().copied()) {
                Ok(Some(found)) => found,
                Ok(None) => return Ok(None),
                Err(Some(reason)) => {
                    return Err(Mismatch { site: self.site(pending.expr), reason });
                }
                Err(None) => return Err(self.no_referenced_method(solver, pending, types)),
            };
        let at = CallSite {
            expr: None,
            name: self.site(pending.expr),
            scope: pending.scope,
            arguments,
            anonymous: None,
        };
        let call = self.invocation(chosen, at);
        let signature = if self.is_signature_polymorphic(chosen.method) {
            Signature { result: function.result, ..*chosen.signature }
        } else if call.is_poly() && !function.result.is_void() {
            self.fit_call(solver, call, function.result, Conversion::Assignment)?
        } else {
            let signature = self.complete_alone(call).1;
            let result = signature.map_or(env.unknown(), |it| it.result);
            self.fit_referenced_result(solver, pending, result, function)?;
            signature.unwrap_or(*chosen.signature)
        };
        Ok(Some((Some(chosen.method), signature)))
    }

    /// Looks for a method that takes all values, and after a type also for one that is called on the first.
    fn search_twice(
        &mut self,
        pending: &PendingReference<'a>,
        arguments: Arguments<'a>,
        first_type: Option<Ty<'a>>,
    ) -> Result<Option<(Applicable<'a>, Arguments<'a>)>, Option<Reason<'a>>> {
        let env = self.env;
        let first = self.select(pending.candidates, arguments);
        let rest = Arguments { values: arguments.values.get(1..).unwrap_or_default(), ..arguments };
        let receiver = pending.receiver_type().zip(first_type).filter(|&(ty, given)| {
            given.is_reference()
                && env.is_subtype(given, env.erasure(ty))
                && env.is_assignable(given, ty)
        });
        let second = match receiver {
            Some((ty, given)) if ty.is_raw() => {
                let parameterized = ty.class().and_then(|class| {
                    env.bounds_of(given).iter().find_map(|&it| env.as_super(it, class))
                });
                let site = parameterized.unwrap_or_else(|| env.with_unknown_arguments(ty));
                let overloads =
                    self.methods_of(site, pending.reference.name.name, pending.scope, false);
                self.select(&overloads.candidates, rest)
            }
            Some(_) => self.select(pending.candidates, rest),
            None => Selection::NotApplicable,
        };
        let is_static = |it: &Applicable<'a>| it.method.has(Modifiers::STATIC);
        let rival = |selection: &Selection<'a>, wants_static: bool| match selection {
            Selection::Chosen(it) => {
                Some(it).filter(|it| is_static(it) == wants_static).map(|it| it.method)
            }
            Selection::Ambiguous(all) => {
                all.iter().find(|it| is_static(it) == wants_static).map(|it| it.method)
            }
            _ => None,
        };
        let has_receiver = pending.receiver_type().is_none();
        let is_unsure = receiver.is_some_and(|it| env.has_unknown_supertype(it.1));
        match (&first, &second) {
            (Selection::InDoubt(_), _) | (_, Selection::InDoubt(_)) => Ok(None),
            (Selection::Chosen(it), _) if has_receiver && !is_static(it) => {
                Ok(Some((*it, arguments)))
            }
            (Selection::Chosen(it), _) if !has_receiver && is_static(it) => {
                match rival(&second, false) {
                    None => Ok(Some((*it, arguments))),
                    Some(_) if is_unsure || it.signature.has_unknown_parameters() => Ok(None),
                    Some(other) => Err(Some(Reason::AmbiguousReference(it.method, other))),
                }
            }
            (_, Selection::Chosen(it)) if !is_static(it) => match rival(&first, true) {
                None => Ok(Some((*it, rest))),
                Some(other) => Err(Some(Reason::AmbiguousReference(other, it.method))),
            },
            (Selection::Ambiguous(all), _) | (_, Selection::Ambiguous(all)) => {
                Err(Some(Reason::AmbiguousReference(all[0].method, all[1].method)))
            }
            (Selection::Chosen(it), _) | (_, Selection::Chosen(it)) => {
                Err(Some(Reason::WrongReferenceForm(it.method)))
            }
            (Selection::Inaccessible(it), _) | (_, Selection::Inaccessible(it)) => {
                Err(Some(Reason::InaccessibleReference(*it)))
            }
            _ => Err(None),
        }
    }

    pub(super) fn abandon_reference(&mut self, pending: &PendingReference<'a>) {
        if !pending.is_resolved.replace(true) {
            let accessible = pending.candidates.iter().filter(|it| it.is_accessible);
            let role = if accessible.clone().count() == 1 { Role::Use } else { Role::Candidate };
            accessible.for_each(|it| {
                self.report.note(pending.reference.name.site, Meaning::Method(it.method), role)
            });
        }
    }
}
