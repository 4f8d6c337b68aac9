//! Expressions that wait for their target type (JLS 15.2), and how they are completed.

use std::cell::Cell;

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{ExprId, ExprKind, New, Site, with_stack};

use super::applicability::Phase;
use super::lambdas::PendingLambda;
use super::method_references::PendingReference;
use super::solver::Solver;
use super::{Checker, Typed};
use crate::classes::{Method, Signature};
use crate::infer::Conversion;
use crate::names::Scope;
use crate::report::Location;
use crate::types::Ty;

/// An expression that is typed as far as it can be without its context.
#[derive(Clone, Copy)]
pub(super) struct Operand<'a> {
    /// Without its parentheses.
    pub(super) expr: ExprId,
    pub(super) form: Form<'a>,
}

#[derive(Clone, Copy)]
pub(super) enum Form<'a> {
    /// A standalone expression.
    Value(Typed<'a>),
    /// A call whose method is chosen, and whose result mentions that method's type parameters.
    Call(&'a Invocation<'a>),
    /// The results of a conditional or a switch expression.
    Branches(&'a [Operand<'a>]),
    Lambda(&'a PendingLambda<'a>),
    Reference(&'a PendingReference<'a>),
}

/// A method or constructor with its arguments, before its type arguments are inferred.
pub(super) struct Invocation<'a> {
    /// None for the method of a method reference, and for an implicit call.
    pub(super) expr: Option<ExprId>,
    /// The name of the method.
    pub(super) site: Site,
    pub(super) scope: Scope<'a>,
    pub(super) method: Method<'a>,
    pub(super) signature: &'a Signature<'a>,
    pub(super) arguments: &'a [Operand<'a>],
    pub(super) phase: Phase,
    /// Whether an argument needed unchecked conversion, which erases the result (JLS 15.12.2.6).
    pub(super) is_unchecked: bool,
    /// The creation of an anonymous class, which can be declared only once its supertype is known.
    pub(super) anonymous: Option<&'a New>,
    /// The type of the whole expression, once it is completed.
    pub(super) ty: Cell<Option<Ty<'a>>>,
}

impl<'a> Invocation<'a> {
    /// JLS 15.12: whether its type depends on its target.
    pub(super) fn is_poly(&self) -> bool {
        !self.is_unchecked && self.infers_result()
    }

    /// Whether its result mentions the type parameters that are inferred.
    pub(super) fn infers_result(&self) -> bool {
        let Signature { variables, result, .. } = self.signature;
        !variables.is_empty()
            && result.mentions(&|ty| ty.variable().is_some_and(|it| variables.contains(&it)))
    }
}

impl<'a> Checker<'a> {
    /// Types an expression as far as its context has no say.
    pub(super) fn operand(&mut self, expr: ExprId, scope: Scope<'a>) -> Operand<'a> {
        let form = match &self.code[expr].kind {
            ExprKind::Name(name) => Form::Value(self.variable_named(expr, *name, scope)),
            ExprKind::Literal(value) => Form::Value(Typed {
                ty: self.env.type_of_constant(value),
                constant: super::Constancy::Value(value),
            }),
            ExprKind::Parenthesized(inner) => {
                let operand = with_stack(|| self.operand(*inner, scope));
                if let Form::Value(typed) = operand.form {
                    self.record(expr, typed, scope);
                }
                return operand;
            }
            _ => with_stack(|| self.form(expr, scope)),
        };
        match form {
            Form::Value(typed) => self.record(expr, typed, scope),
            _ => self.update(expr, |fact| fact.scope = Some(scope)),
        }
        Operand { expr, form }
    }

    #[inline]
    pub(super) fn record(&mut self, expr: ExprId, typed: Typed<'a>, scope: Scope<'a>) {
        self.update(expr, |fact| {
            (fact.ty, fact.constant, fact.scope) = (Some(typed.ty), typed.constant, Some(scope))
        });
    }

    pub(super) fn operands(&mut self, exprs: &[ExprId], scope: Scope<'a>) -> &'a [Operand<'a>] {
        let env = self.env;
        env.list(exprs.iter().map(|&expr| self.operand(expr, scope)))
    }

    /// Types an expression that has no target.
    #[inline]
    pub(crate) fn value(&mut self, expr: ExprId, scope: Scope<'a>) -> Typed<'a> {
        let operand = self.operand(expr, scope);
        self.standalone(operand)
    }

    /// Completes an operand without a target.
    pub(super) fn standalone(&mut self, operand: Operand<'a>) -> Typed<'a> {
        match operand.form {
            Form::Value(typed) => typed,
            Form::Call(call) => self.complete_alone(call).0.into(),
            Form::Branches(branches) => {
                let typed: Vec<_> =
                    branches.iter().map(|&it| with_stack(|| self.standalone(it))).collect();
                let ty = self.common_type(&typed, branches);
                self.update(operand.expr, |fact| fact.ty = Some(ty));
                ty.into()
            }
            Form::Lambda(_) | Form::Reference(_) => {
                let what = if matches!(operand.form, Form::Lambda(_)) {
                    "lambda"
                } else {
                    "method reference"
                };
                self.abandon(operand, None);
                let message = format!("a {what} needs a target type, and has none here");
                self.error(Code::InvalidLambda, self.head_site(operand), message).help(
                    "assign it to a variable of a functional interface type, or cast it to one",
                );
                self.env.unknown().into()
            }
        }
    }

    /// Types an expression in an assignment context (JLS 5.2). `reason` is what asks for the type.
    pub(crate) fn assign(
        &mut self,
        expr: ExprId,
        scope: Scope<'a>,
        target: Ty<'a>,
        reason: Option<Location>,
    ) -> Typed<'a> {
        if let ExprKind::ArrayInitializer(elements) = &self.code[expr].kind {
            return self.array_initializer(expr, elements, scope, target).into();
        }
        let operand = self.operand(expr, scope);
        self.complete(operand, target, reason);
        if let Form::Value(typed) = operand.form { typed } else { target.into() }
    }

    /// Completes an operand against a target that holds no inference variable.
    pub(super) fn complete(
        &mut self,
        operand: Operand<'a>,
        target: Ty<'a>,
        reason: Option<Location>,
    ) {
        self.update(operand.expr, |fact| fact.expected = Some(target));
        if matches!(operand.form, Form::Value(typed) if typed.ty == target) {
            return;
        }
        let mut solver = Solver::new(self.env);
        let outcome = self.fit(&mut solver, operand, target, Conversion::Assignment);
        if let Err(mismatch) = self.conclude(&mut solver, outcome) {
            self.abandon(operand, Some(target));
            self.report_mismatch(mismatch, reason);
        }
    }

    /// Types what is left of an operand whose context has an error or is unknown. Its names are
    /// still resolved, and nothing that depends on the context is reported. `likely` is the type
    /// that it was probably meant to have.
    pub(super) fn abandon(&mut self, operand: Operand<'a>, likely: Option<Ty<'a>>) {
        self.update(operand.expr, |fact| fact.expected = fact.expected.or(likely));
        match operand.form {
            Form::Value(_) => {}
            Form::Call(call) => with_stack(|| self.abandon_call(call)),
            Form::Branches(branches) => {
                branches.iter().for_each(|&it| with_stack(|| self.abandon(it, likely)))
            }
            Form::Lambda(lambda) => with_stack(|| self.abandon_lambda(lambda, likely)),
            Form::Reference(reference) => self.abandon_reference(reference),
        }
    }

    pub(super) fn abandon_all(&mut self, operands: &[Operand<'a>]) {
        operands.iter().for_each(|&it| self.abandon(it, None));
    }

    pub(super) fn abandon_call(&mut self, call: &'a Invocation<'a>) {
        for (index, &argument) in call.arguments.iter().enumerate() {
            let likely = call
                .phase
                .parameter(call.signature, index)
                .filter(|_| call.signature.variables.is_empty());
            self.abandon(argument, likely);
        }
        if call.ty.get().is_none() {
            let unknowns = vec![self.env.unknown(); call.signature.variables.len()];
            self.finish_call(call, self.env.instantiate(call.signature, &unknowns));
        }
    }

    /// Where an operand starts: for a lambda, its parameters, since its body may fill many lines.
    pub(super) fn head_site(&self, operand: Operand<'a>) -> Site {
        match &self.code[operand.expr].kind {
            ExprKind::Lambda(lambda) => lambda.head,
            ExprKind::Switch(switch) => switch.keyword,
            _ => self.site(operand.expr),
        }
    }

    /// Whether the choice of an overload for this argument rests on something unknown.
    pub(super) fn is_in_doubt(&self, operand: Operand<'a>) -> bool {
        let any = |operands: &[Operand<'a>]| {
            operands.iter().any(|&it| with_stack(|| self.is_in_doubt(it)))
        };
        match operand.form {
            Form::Value(Typed { ty, .. }) => {
                ty.has_unknown() || self.env.has_unknown_supertype(ty.element())
            }
            Form::Call(call) => {
                let result = call.signature.result;
                result.has_unknown()
                    || self.env.has_unknown_supertype(result)
                    || any(call.arguments)
            }
            Form::Branches(branches) => any(branches),
            Form::Lambda(lambda) => {
                lambda.declared.is_some_and(|types| types.iter().any(|it| it.has_unknown()))
                    || lambda.results.get().is_some_and(any)
            }
            Form::Reference(reference) => reference.is_in_doubt,
        }
    }
}
