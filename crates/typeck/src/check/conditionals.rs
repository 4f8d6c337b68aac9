//! Conditional expressions (JLS 15.25), and the type of branches that have no target (JLS 15.28.1).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{ExprId, ExprKind, Primitive};

use super::operands::{Form, Operand};
use super::patterns::Bindings;
use super::{Checker, Constancy, Typed};
use crate::names::Scope;
use crate::types::{Ty, Types};

impl<'a> Checker<'a> {
    pub(super) fn conditional(
        &mut self,
        condition: ExprId,
        branches: [ExprId; 2],
        scope: Scope<'a>,
    ) -> Form<'a> {
        let env = self.env;
        let (test, bindings) = self.condition(condition, scope);
        let (then, of_then) =
            self.branch(branches[0], self.with_bindings(scope, &bindings.when_true));
        let (otherwise, of_else) =
            self.branch(branches[1], self.with_bindings(scope, &bindings.when_false));
        // JLS 6.3.1.4
        for (earlier, later) in [
            (&bindings.when_true, &of_else.when_true),
            (&bindings.when_true, &of_else.when_false),
            (&bindings.when_false, &of_then.when_true),
            (&bindings.when_false, &of_then.when_false),
            (&of_then.when_true, &of_else.when_true),
            (&of_then.when_false, &of_else.when_false),
        ] {
            self.check_distinct(earlier, later);
        }
        let mut operands = [then, otherwise];
        // javac counts `null` with the numbers and booleans, and a type variable not.
        let is_plain =
            |ty: Ty<'a>| ty.is_null() || ty.variable().is_none() && env.unboxed(ty).is_some();
        let is_plain_value =
            |it: &Operand<'a>| matches!(it.form, Form::Value(it) if is_plain(it.ty));
        let is_plain_switch = |it: &Operand<'a>| {
            matches!(self.code[it.expr].kind, ExprKind::Switch(_))
                && matches!(it.form, Form::Branches(results) if results.iter().all(is_plain_value))
        };
        if operands.iter().all(|it| is_plain_value(it) || is_plain_switch(it)) {
            operands = operands.map(|it| Operand { form: Form::Value(self.standalone(it)), ..it });
        }
        let [Form::Value(a), Form::Value(b)] = operands.map(|it| it.form) else {
            return Form::Branches(env.slice(&operands));
        };
        let may_be_constant =
            !a.constant.is_ruled_out() && !b.constant.is_ruled_out() && a.ty == b.ty;
        let is_unknown = a.ty.is_unknown() || b.ty.is_unknown();
        if !(is_plain(a.ty) && is_plain(b.ty) || may_be_constant || is_unknown) {
            return Form::Branches(env.slice(&operands));
        }
        let ty = self.common_type(&[a, b], &operands);
        let chosen = a.constant.zip(b.constant, |a, b| {
            Some(if test.constant.as_boolean() == Some(false) { b } else { a })
        });
        Form::Value(Typed {
            ty,
            constant: test.constant.zip(chosen, |_, value| env.convert_constant(value, ty)),
        })
    }

    fn branch(&mut self, expr: ExprId, scope: Scope<'a>) -> (Operand<'a>, Bindings<'a>) {
        if !self.is_test(expr) {
            return (self.operand(expr, scope), Bindings::default());
        }
        let (typed, bindings) = self.test(expr, scope);
        (Operand { expr: self.code.without_parentheses(expr), form: Form::Value(typed) }, bindings)
    }

    pub(super) fn common_type(
        &mut self,
        branches: &[Typed<'a>],
        operands: &[Operand<'a>],
    ) -> Ty<'a> {
        let env = self.env;
        if let Some(index) = branches.iter().position(|it| it.ty.is_void()) {
            return self
                .fail(
                    Code::MismatchedTypes,
                    self.site(operands[index].expr),
                    "a value is needed here, and this gives none",
                )
                .ty;
        }
        let Some(first) =
            branches.first().filter(|_| !branches.iter().any(|it| it.ty.is_unknown()))
        else {
            return env.unknown();
        };
        if branches.iter().all(|it| env.is_same_type(it.ty, first.ty)) {
            return first.ty;
        }
        if let Some(primitives) =
            branches.iter().map(|it| env.unboxed(it.ty)).collect::<Option<Vec<_>>>()
        {
            let holds_all = |&candidate: &Primitive| {
                branches.iter().zip(&primitives).all(|(branch, &own)| {
                    let narrows = match branch.constant {
                        Constancy::Value(value) => value.fits(candidate),
                        constancy => !constancy.is_ruled_out(),
                    };
                    own == candidate || own == Primitive::Int && candidate < own && narrows
                })
            };
            let widest = || {
                Primitive::ALL
                    .into_iter()
                    .find(|&wide| primitives.iter().all(|it| it.is_subtype_of(wide)))
            };
            if let Some(primitive) = primitives.iter().copied().find(holds_all).or_else(widest) {
                return env.primitive(primitive);
            }
        }
        let boxed: Types<'a> = branches.iter().map(|it| env.boxed(it.ty)).collect();
        // javac takes the first that will do, even by unchecked conversion.
        let above_all =
            boxed.iter().find(|&&it| boxed.iter().all(|&other| env.is_assignable(other, it)));
        above_all.copied().unwrap_or_else(|| env.lub(&boxed))
    }
}
