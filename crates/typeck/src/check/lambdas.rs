//! Lambda expressions (JLS 15.27, 18.2.1, 18.2.5, 18.5.3).

use std::cell::Cell;

use nova_java_hir::{Child, Code, ExprId, ExprKind, Lambda, Site, StmtId, StmtKind, with_stack};

use super::mismatch::{Mismatch, Reason};
use super::operands::{Form, Operand};
use super::solver::{Outcome, Solver, Unfinished};
use super::{Checker, Targets};
use crate::classes::{Method, NotFunctional, Signature};
use crate::infer::{Conversion, Inference, Relation};
use crate::names::{Entry, LocalKind, Scope};
use crate::types::{Ty, Types};

/// A lambda that waits for its target.
pub(super) struct PendingLambda<'a> {
    lambda: &'a Lambda,
    scope: Scope<'a>,
    /// The types of its parameters, if it is explicitly typed.
    pub(super) declared: Option<&'a [Ty<'a>]>,
    /// What it returns, once its body is typed. That happens once: at the start if it is explicitly
    /// typed, and else when its parameter types are inferred.
    pub(super) results: Cell<Option<&'a [Operand<'a>]>>,
    shape: Cell<Option<Shape>>,
}

/// JLS 15.27.2
#[derive(Clone, Copy)]
struct Shape {
    fits_void: bool,
    fits_value: bool,
    /// The first `return` with a value, and the first without.
    value_return: Option<Site>,
    bare_return: Option<Site>,
}

impl<'a> Checker<'a> {
    pub(super) fn lambda(&mut self, lambda: &'a Lambda, scope: Scope<'a>) -> Form<'a> {
        let env = self.env;
        let declared = lambda.is_explicitly_typed().then(|| {
            env.list(lambda.parameters.iter().map(|it| self.variable_type(&it.ty, scope)))
        });
        let pending = env.alloc(PendingLambda {
            lambda,
            scope,
            declared,
            results: Cell::new(None),
            shape: Cell::new(None),
        });
        if let Some(types) = declared {
            self.lambda_results(pending, types);
        }
        Form::Lambda(pending)
    }

    /// Types the body, unless that has been done.
    fn lambda_results(
        &mut self,
        pending: &'a PendingLambda<'a>,
        parameters: &[Ty<'a>],
    ) -> &'a [Operand<'a>] {
        if let Some(results) = pending.results.get() {
            return results;
        }
        let env = self.env;
        let mut scope = env.push(pending.scope, Entry::Lambda(self.results.len()));
        self.results.push(Vec::new());
        for (index, parameter) in pending.lambda.parameters.iter().enumerate() {
            let ty = parameters.get(index).copied().unwrap_or(env.unknown());
            scope = self
                .declare(parameter, LocalKind::Parameter, Some(ty), scope, Targets::PARAMETER)
                .1;
        }
        self.scopes.push(super::ScopeAt {
            site: pending.lambda.head,
            inside: pending.scope,
            after: Some(scope),
        });
        let value = match pending.lambda.body {
            Child::Expr(body) => Some(self.operand(body, scope)),
            Child::Stmt(body) => {
                self.stmt(body, scope);
                let completes = self.check_reachability(body);
                pending.shape.set(Some(block_shape(self.code, body, completes)));
                None
            }
        };
        let returned = self.results.pop().unwrap_or_default();
        let results = env.slice(if value.is_some() { value.as_slice() } else { &returned });
        pending.results.set(Some(results));
        results
    }

    fn shape(&self, pending: &PendingLambda<'a>) -> Shape {
        crate::env::once(&pending.shape, || match pending.lambda.body {
            Child::Expr(body) => Shape {
                fits_void: is_statement_expression(self.code, body),
                fits_value: true,
                value_return: None,
                bare_return: None,
            },
            Child::Stmt(body) => {
                block_shape(self.code, body, self.can_complete_before_typing(body, pending.scope))
            }
        })
    }

    /// JLS 15.12.2.1: the number of parameters, and whether there is a result.
    pub(super) fn check_shape(
        &self,
        solver: &Solver<'a>,
        operand: Operand<'a>,
        pending: &PendingLambda<'a>,
        method: Method<'a>,
        function: &Signature<'a>,
    ) -> Outcome<'a> {
        let (shape, found) = (self.shape(pending), pending.lambda.parameters.len());
        let (reason, site) = if found != function.parameters.len() {
            (Reason::ParameterCount { method, found }, None)
        } else if function.result.is_void() && !shape.fits_void {
            (Reason::UnexpectedResult(method), shape.value_return)
        } else if !function.result.is_void() && !function.result.is_unknown() && !shape.fits_value {
            (
                Reason::MissingResult(solver.inference.approximate(function.result)),
                shape.bare_return,
            )
        } else {
            return Ok(());
        };
        Err(Mismatch { site: site.unwrap_or(self.head_site(operand)), reason })
    }

    pub(super) fn fit_lambda(
        &mut self,
        solver: &mut Solver<'a>,
        operand: Operand<'a>,
        pending: &'a PendingLambda<'a>,
        target: Ty<'a>,
    ) -> Outcome<'a> {
        let (env, site) = (self.env, pending.lambda.head);
        let ground = self.ground_type(pending, target);
        let Some((method, function)) = self.function_type_for(solver, operand, ground)? else {
            solver.inference.meet_unknown(target, target);
            if !solver.is_trial {
                self.abandon_lambda(pending, None);
            }
            return Ok(());
        };
        self.check_ground_type(operand, target, ground)?;
        if !function.variables.is_empty() {
            return Err(Mismatch { site, reason: Reason::GenericFunction(method) });
        } else if pending.lambda.parameters.len() != function.parameters.len() || solver.is_trial {
            self.check_shape(solver, operand, pending, method, function)?;
        }
        let declared = pending.declared.into_iter().flatten().zip(function.parameters);
        for ((&found, &expected), parameter) in declared.zip(&pending.lambda.parameters) {
            if !solver.inference.same_type(found, expected) {
                let reason = Reason::ParameterType {
                    found,
                    expected: solver.inference.approximate(expected),
                };
                return Err(Mismatch { site: parameter.ty.site, reason });
            }
        }
        if pending.declared.is_some()
            && ground != target
            && !solver.inference.subtype(ground, target)
        {
            let [found, expected] = [ground, target].map(|it| solver.inference.approximate(it));
            return Err(Mismatch { site, reason: Reason::Types { found, expected } });
        }
        let results = match pending.results.get() {
            Some(results) => results,
            None if solver.is_trial => return Ok(()),
            None => {
                let parameters: Types<'a> =
                    function.parameters.iter().map(|&it| solver.inference.apply(it)).collect();
                self.lambda_results(pending, &parameters)
            }
        };
        self.check_shape(solver, operand, pending, method, function)?;
        for &result in results {
            solver.inference.is_unchecked = false;
            if !function.result.is_void() {
                self.update(result.expr, |fact| {
                    fact.expected = Some(function.result).filter(|it| it.is_proper())
                });
                self.fit(solver, result, function.result, Conversion::Assignment)?;
            } else if !solver.is_trial {
                self.standalone(result);
            }
        }
        if !solver.is_trial {
            if function.throws.iter().any(|it| !it.is_proper()) {
                let mut thrown = self.thrown_by(pending.lambda.body);
                thrown.extend_from_slice(self.thrown_by_final_call(solver, pending.lambda));
                constrain_thrown(env, &mut solver.inference, &thrown, function.throws);
            }
            solver.unfinished.push(Unfinished::Lambda(operand, ground, function));
        }
        Ok(())
    }

    /// What the call that ends a lambda throws, if that is inferred together with the lambda.
    fn thrown_by_final_call(&self, solver: &Solver<'a>, lambda: &Lambda) -> &'a [Ty<'a>] {
        let last = match lambda.body {
            Child::Expr(value) => Some(value),
            Child::Stmt(body) => match &self.code[body].kind {
                StmtKind::Block { statements, .. } => statements.last().and_then(|&it| {
                    if let StmtKind::Return(value) = self.code[it].kind { value } else { None }
                }),
                _ => None,
            },
        };
        match (solver.unfinished.last(), last.map(|it| self.code.without_parentheses(it))) {
            (Some(Unfinished::Call(call, signature)), Some(last)) if call.expr == Some(last) => {
                signature.throws
            }
            _ => &[],
        }
    }

    /// JLS 15.27.3: the target without wildcards. Declared parameter types say what they stand for.
    fn ground_type(&self, pending: &PendingLambda<'a>, target: Ty<'a>) -> Ty<'a> {
        let env = self.env;
        let infer = || {
            let (declared, ty) =
                (pending.declared.filter(|it| !it.is_empty())?, target.class_type()?);
            let mut inference = Inference::new(env);
            let variables = inference.declare(ty.class.type_parameters);
            let (_, function) =
                env.function_type(env.class_type(ty.class, &variables, ty.outer)).ok()?;
            let mut pairs = function.parameters.iter().zip(declared);
            pairs.all(|(&formal, &written)| inference.same_type(formal, written)).then_some(())?;
            let argument = |(index, &given): (usize, &Ty<'a>)| {
                let inferred = inference.proper_bounds(index, Relation::Equal).first().copied();
                inferred.filter(|_| given.is_wildcard()).unwrap_or(given)
            };
            let arguments: Types<'a> = ty.arguments.iter().enumerate().map(argument).collect();
            Some(env.class_type(ty.class, &arguments, ty.outer))
        };
        env.without_wildcards(target.has_wildcards().then(infer).flatten().unwrap_or(target))
    }

    /// JLS 9.9, 18.5.3: the types that take the place of wildcards must be within their bounds.
    pub(super) fn check_ground_type(
        &self,
        operand: Operand<'a>,
        target: Ty<'a>,
        ground: Ty<'a>,
    ) -> Outcome<'a> {
        if ground == target || !target.is_proper() || self.env.violated_bound(ground).is_none() {
            return Ok(());
        }
        let reason = Reason::NotFunctional(target, NotFunctional::Wildcards);
        Err(Mismatch { site: self.head_site(operand), reason })
    }

    /// JLS 15.27.3: the class that is made for a lambda must be able to name these types.
    pub(super) fn check_function_is_accessible(
        &mut self,
        operand: Operand<'a>,
        ty: Ty<'a>,
        function: &Signature<'a>,
        scope: Scope<'a>,
    ) {
        let env = self.env;
        let mut types = [ty, function.result]
            .into_iter()
            .chain(function.parameters.iter().chain(function.throws).copied());
        if let Some(class) = types.find_map(|it| env.inaccessible_class_within(scope, it)) {
            let message = format!(
                "the type of this function holds `{}`, which is {}",
                env.show_class(class),
                class.modifiers().access().as_str()
            );
            self.error(
                nova_java_diagnostic::DiagnosticCode::Inaccessible,
                self.head_site(operand),
                message,
            );
        }
    }

    pub(super) fn abandon_lambda(
        &mut self,
        pending: &'a PendingLambda<'a>,
        likely: Option<Ty<'a>>,
    ) {
        let function =
            likely.and_then(|it| self.env.functional_method(it)).map(|it| it.1.parameters);
        let parameters = function.filter(|it| it.len() == pending.lambda.parameters.len());
        let results = self.lambda_results(pending, parameters.unwrap_or_default());
        self.abandon_all(results);
    }
}

/// JLS 18.2.5: what a body throws, and its function type does not list, bounds that type's variables.
pub(super) fn constrain_thrown<'a>(
    env: &'a crate::Env<'a>,
    inference: &mut Inference<'a>,
    thrown: &[Ty<'a>],
    allowed: &[Ty<'a>],
) {
    let (proper, open): (Types<'a>, Types<'a>) =
        allowed.iter().map(|&it| inference.apply(it)).partition(|it| it.is_proper());
    for &exception in thrown {
        let is_unlisted = || {
            env.is_checked_exception(exception)
                && !proper.iter().any(|&it| env.is_subtype(exception, it))
        };
        let is_inferred = exception.inference_variable().is_some() && proper.is_empty();
        if is_inferred || exception.is_proper() && (exception.is_unknown() || is_unlisted()) {
            open.iter().for_each(|&variable| _ = inference.subtype(exception, variable));
        }
    }
    open.iter().for_each(|&variable| inference.mark_thrown(variable));
}

/// JLS 14.8
fn is_statement_expression(code: &Code, expr: ExprId) -> bool {
    use ExprKind::{Assign, Call, CompoundAssign, Increment, Missing, New};
    matches!(
        code[expr].kind,
        Call(_) | New(_) | Assign { .. } | CompoundAssign { .. } | Increment { .. } | Missing
    )
}

fn block_shape(code: &Code, block: StmtId, can_complete_normally: bool) -> Shape {
    fn visit(code: &Code, stmt: StmtId, shape: &mut Shape) {
        match code[stmt].kind {
            StmtKind::Return(Some(_)) => {
                (shape.fits_void, shape.value_return) =
                    (false, shape.value_return.or(Some(code[stmt].site)))
            }
            StmtKind::Return(None) => {
                (shape.fits_value, shape.bare_return) =
                    (false, shape.bare_return.or(Some(code[stmt].site)))
            }
            _ => code.for_each_child(stmt, |child| {
                if let Child::Stmt(inner) = child {
                    with_stack(|| visit(code, inner, shape));
                }
            }),
        }
    }
    let mut shape = Shape {
        fits_void: true,
        fits_value: !can_complete_normally,
        value_return: None,
        bare_return: None,
    };
    visit(code, block, &mut shape);
    shape
}
