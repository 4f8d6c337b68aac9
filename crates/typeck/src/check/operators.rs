//! Unary, binary and compound operators (JLS 15.14 to 15.24, 15.26.2).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{Constant, ExprId, Operation, Primitive, Site};
use nova_java_syntax::{SyntaxKind, T};

use super::variables::Usage;
use super::{Checker, Constancy, Typed};
use crate::names::Scope;
use crate::types::Ty;

impl<'a> Checker<'a> {
    pub(super) fn unary(
        &mut self,
        operator: SyntaxKind,
        operand: Typed<'a>,
        site: Site,
    ) -> Typed<'a> {
        let env = self.env;
        let result = env.unboxed(operand.ty).and_then(|it| match operator {
            T![!] => Some(it).filter(|it| !it.is_numeric()),
            T![~] => it.promoted(Primitive::Int).filter(|it| it.is_integral()),
            _ => it.promoted(Primitive::Int),
        });
        let constant =
            operand.constant.map(|it| Some(env.keep_constant(it.clone().unary(operator)?)));
        match result {
            Some(result) => Typed { ty: env.primitive(result), constant },
            None if self.is_unknown_operand(operand.ty) => Typed {
                ty: if operator == T![!] { env.boolean() } else { env.unknown() },
                constant,
            },
            None => self.report_operand(operator, operand.ty, site),
        }
    }

    fn is_unknown_operand(&self, ty: Ty<'a>) -> bool {
        self.env.without_variables(ty).is_unknown()
    }

    fn report_operand(&mut self, operator: SyntaxKind, ty: Ty<'a>, site: Site) -> Typed<'a> {
        let message = format!(
            "`{}` cannot be applied to `{}`",
            operator.text().unwrap_or_default(),
            self.env.show(ty)
        );
        self.fail(Code::InvalidOperand, site, message)
    }

    pub(super) fn increment(
        &mut self,
        operator: SyntaxKind,
        operand: ExprId,
        scope: Scope<'a>,
    ) -> Ty<'a> {
        let ty = self.place(operand, scope, Usage::Update);
        match self.env.unboxed(ty).is_some_and(Primitive::is_numeric) || self.is_unknown_operand(ty)
        {
            true => ty,
            false => self.report_operand(operator, ty, self.site(operand)).ty,
        }
    }

    pub(super) fn binary(
        &mut self,
        first: ExprId,
        rest: &[Operation],
        scope: Scope<'a>,
    ) -> Typed<'a> {
        let env = self.env;
        let mut left = self.value(first, scope);
        // A long run of constants is folded in one value, and only the last is kept.
        let mut folded: Option<Constant> = None;
        for &operation in rest {
            let right = self.value(operation.operand, scope);
            if matches!(operation.operator, T![==] | T![!=]) {
                self.update(operation.operand, |fact| fact.expected = Some(left.ty));
            }
            let ty = self.operation_type(left.ty, operation, right);
            let mut constant = left.constant.zip(right.constant, |left, _| Some(left));
            if let (Constancy::Value(first), Constancy::Value(right)) = (constant, right.constant) {
                folded = folded
                    .take()
                    .unwrap_or_else(|| first.clone())
                    .binary(operation.operator, right.clone());
                constant = if folded.is_some() { constant } else { Constancy::NotConstant };
            }
            left = Typed { ty, constant };
        }
        Typed {
            constant: left
                .constant
                .map(|first| Some(folded.map_or(first, |it| env.keep_constant(it)))),
            ..left
        }
    }

    /// The type of `left operator right`, or the error that it has none.
    pub(super) fn operation_type(
        &mut self,
        left: Ty<'a>,
        operation: Operation,
        right: Typed<'a>,
    ) -> Ty<'a> {
        let (env, operator) = (self.env, operation.operator);
        let is_string = |ty| env.without_capture(ty) == env.string();
        let gives_boolean =
            matches!(operator, T![<] | T![>] | T![<=] | T![>=] | T![==] | T![!=] | T![&&] | T![||]);
        let both = env.unboxed(left).zip(env.unboxed(right.ty));
        let promoted = both.and_then(|(left, right)| left.promoted(right));
        let are_boolean = both == Some((Primitive::Boolean, Primitive::Boolean));
        let result = match operator {
            _ if left.is_void() || right.ty.is_void() => None,
            T![+] if both.is_none() && (is_string(left) || is_string(right.ty)) => {
                return env.string();
            }
            _ if self.is_unknown_operand(left) || self.is_unknown_operand(right.ty) => {
                return if gives_boolean { env.boolean() } else { env.unknown() };
            }
            T![==] | T![!=] if left.is_reference() && right.ty.is_reference() => {
                env.is_castable(left, right.ty).then_some(Primitive::Boolean)
            }
            T![==] | T![!=] | T![&] | T![|] | T![^] | T![&&] | T![||] if are_boolean => {
                Some(Primitive::Boolean)
            }
            T![==] | T![!=] | T![<] | T![>] | T![<=] | T![>=] => {
                promoted.and(Some(Primitive::Boolean))
            }
            T![+] | T![-] | T![*] | T![/] | T![%] => promoted,
            T![&] | T![|] | T![^] => promoted.filter(|it| it.is_integral()),
            T![<<] | T![>>] | T![>>>] => promoted
                .filter(|it| it.is_integral())
                .and(both)
                .and_then(|it| it.0.promoted(Primitive::Int)),
            T![&&] | T![||] => None,
            _ => return env.unknown(),
        };
        let Some(result) = result else {
            let (left, right) = env.show_both(left, right.ty);
            let message = match operator {
                T![==] | T![!=] => format!("`{left}` and `{right}` cannot be compared"),
                _ => format!(
                    "`{}` cannot be applied to `{left}` and `{right}`",
                    operator.text().unwrap_or_default()
                ),
            };
            self.error(Code::InvalidOperand, operation.site, message);
            return if gives_boolean { env.boolean() } else { env.unknown() };
        };
        let is_zero = right.constant.value().and_then(Constant::as_integer) == Some(0);
        if matches!(operator, T![/] | T![%]) && result.is_integral() && is_zero {
            self.error(Code::DivisionByZero, self.site(operation.operand), "division by zero")
                .help("this throws an `ArithmeticException` when it runs");
        }
        env.primitive(result)
    }

    pub(super) fn compound_assignment(
        &mut self,
        target: ExprId,
        operation: Operation,
        scope: Scope<'a>,
    ) -> Ty<'a> {
        let ty = self.place(target, scope, Usage::Update);
        let right = self.value(operation.operand, scope);
        self.update(operation.operand, |fact| fact.expected = Some(ty));
        let result = self.operation_type(ty, operation, right);
        if !self.env.is_castable(result, ty) {
            self.mismatched(self.site(operation.operand), result, ty);
        }
        ty
    }
}
