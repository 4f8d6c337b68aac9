//! Patterns, `instanceof`, and the scopes of pattern variables (JLS 6.3.1, 14.30, 15.20.2).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{ClassKind, ExprId, ExprKind, Operation, Pattern, Site, TypeRef, with_stack};
use nova_java_parser::Feature;
use nova_java_syntax::T;
use smallvec::SmallVec;

use super::{Checker, Targets, Typed};
use crate::count;
use crate::names::{Local, LocalKind, Scope};
use crate::types::{Substitution, Ty};

pub(super) type Locals<'a> = SmallVec<[Local<'a>; 2]>;

/// The pattern variables that a boolean expression introduces.
#[derive(Default)]
pub(super) struct Bindings<'a> {
    pub(super) when_true: Locals<'a>,
    pub(super) when_false: Locals<'a>,
}

/// What a pattern matches.
#[derive(Clone, Copy)]
pub(super) struct Matched<'a> {
    pub(super) ty: Ty<'a>,
    /// Those of a record pattern.
    pub(super) components: Option<&'a [Matched<'a>]>,
}

impl<'a> Checker<'a> {
    /// Types an expression that must be a `boolean`.
    pub(super) fn condition(
        &mut self,
        expr: ExprId,
        scope: Scope<'a>,
    ) -> (Typed<'a>, Bindings<'a>) {
        let boolean = self.env.boolean();
        if !self.is_test(expr) {
            return (self.assign(expr, scope, boolean, None), Bindings::default());
        }
        self.test(expr, scope)
    }

    /// Whether an expression has one of the forms that can introduce pattern variables.
    pub(super) fn is_test(&self, expr: ExprId) -> bool {
        match &self.code[self.code.without_parentheses(expr)].kind {
            ExprKind::Unary { operator: T![!], .. } | ExprKind::Match { .. } => true,
            ExprKind::Binary { rest, .. } => {
                rest.first().is_some_and(|it| matches!(it.operator, T![&&] | T![||]))
            }
            _ => false,
        }
    }

    /// Types an operand of `!`, `&&` or `||`, or one of those or an `instanceof` itself.
    pub(super) fn test(&mut self, expr: ExprId, scope: Scope<'a>) -> (Typed<'a>, Bindings<'a>) {
        if !self.is_test(expr) {
            let (typed, boolean) = (self.value(expr, scope), self.env.boolean());
            self.update(expr, |fact| fact.expected = Some(boolean));
            return (typed, Bindings::default());
        }
        let (typed, bindings) = with_stack(|| match &self.code[expr].kind {
            ExprKind::Parenthesized(inner) => self.test(*inner, scope),
            ExprKind::Unary { operator, operand } => {
                let (operand, Bindings { when_true, when_false }) = self.test(*operand, scope);
                (
                    self.unary(*operator, operand, self.site(expr)),
                    Bindings { when_true: when_false, when_false: when_true },
                )
            }
            ExprKind::Binary { first, rest } => self.logical(*first, rest, scope),
            ExprKind::Match { operand, pattern } => {
                (self.env.boolean().into(), self.match_pattern(*operand, pattern, scope))
            }
            _ => (self.unknown(), Bindings::default()),
        });
        self.record(expr, typed, scope);
        (typed, bindings)
    }

    /// JLS 6.3.1.1, 6.3.1.2: each operand sees what those before it introduce on the way to it.
    fn logical(
        &mut self,
        first: ExprId,
        rest: &[Operation],
        mut scope: Scope<'a>,
    ) -> (Typed<'a>, Bindings<'a>) {
        let env = self.env;
        let is_and = rest.first().is_some_and(|it| it.operator == T![&&]);
        let split = |it: Bindings<'a>| {
            if is_and { (it.when_true, it.when_false) } else { (it.when_false, it.when_true) }
        };
        let (mut left, bindings) = self.test(first, scope);
        let (mut passed_on, mut dropped) = split(bindings);
        scope = self.with_bindings(scope, &passed_on);
        for &operation in rest {
            let (right, bindings) = self.test(operation.operand, scope);
            let (onward, other) = split(bindings);
            self.check_distinct(&dropped, &other);
            scope = self.with_bindings(scope, &onward);
            passed_on.extend(onward);
            dropped.extend(other);
            let constant = left.constant.zip(right.constant, |a, b| {
                Some(env.keep_constant(a.clone().binary(operation.operator, b.clone())?))
            });
            left = Typed { ty: self.operation_type(left.ty, operation, right), constant };
        }
        let none = Locals::new();
        (
            left,
            if is_and {
                Bindings { when_true: passed_on, when_false: none }
            } else {
                Bindings { when_true: none, when_false: passed_on }
            },
        )
    }

    /// Two pattern variables that could reach the same code must differ in name.
    pub(super) fn check_distinct(&mut self, earlier: &[Local<'a>], later: &[Local<'a>]) {
        for &local in later {
            if let Some(&first) = earlier.iter().find(|it| it.name() == local.name()) {
                self.report_redeclared(local.item.name, first);
            }
        }
    }

    pub(super) fn with_bindings(&self, scope: Scope<'a>, bindings: &[Local<'a>]) -> Scope<'a> {
        bindings.iter().fold(scope, |scope, &local| self.with_local(scope, local))
    }

    /// `operand instanceof Type`
    pub(super) fn instanceof(
        &mut self,
        operand: ExprId,
        written: &'a TypeRef,
        scope: Scope<'a>,
    ) -> Ty<'a> {
        let (tested, ty) = (self.tested_value(operand, scope), self.ty(written, scope));
        if !ty.is_reifiable() && !self.has_feature(Feature::InstanceofPatterns) {
            let message =
                format!("`{}` is not known at run time, so this needs Java 16", self.env.show(ty));
            self.error(Code::FeatureUnavailable, written.site, message);
        } else {
            self.check_testable(tested, ty, written.site);
        }
        self.env.boolean()
    }

    fn tested_value(&mut self, operand: ExprId, scope: Scope<'a>) -> Ty<'a> {
        let ty = self.value(operand, scope).ty;
        if ty.is_reference()
            || ty.primitive().is_some() && self.has_feature(Feature::PrimitivePatterns)
        {
            return ty;
        }
        self.fail(
            Code::InvalidOperand,
            self.site(operand),
            format!("`instanceof` needs an object, not `{}`", self.env.show(ty)),
        )
        .ty
    }

    fn match_pattern(
        &mut self,
        operand: ExprId,
        pattern: &'a Pattern,
        scope: Scope<'a>,
    ) -> Bindings<'a> {
        let (tested, mut bindings) = (self.tested_value(operand, scope), Bindings::default());
        let matched = self.pattern(pattern, tested, scope, &mut bindings.when_true);
        let is_known = !tested.has_unknown()
            && !matched.ty.has_unknown()
            && !self.env.has_unknown_supertype(tested);
        if matched.components.is_none()
            && is_known
            && !self.has_feature(Feature::SwitchPatterns)
            && self.env.is_subtype(tested, matched.ty)
        {
            let message =
                format!("a pattern that matches every `{}` needs Java 21", self.env.show(tested));
            self.error(Code::FeatureUnavailable, pattern.type_ref().site, message);
        }
        bindings
    }

    /// Types a pattern for values of type `tested`, and adds its variables to `bindings`.
    pub(super) fn pattern(
        &mut self,
        pattern: &'a Pattern,
        tested: Ty<'a>,
        scope: Scope<'a>,
        bindings: &mut Locals<'a>,
    ) -> Matched<'a> {
        let env = self.env;
        match pattern {
            Pattern::Type(variable) => {
                let ty = if variable.ty.is_inferred() {
                    env.upward_projection(tested)
                } else {
                    self.variable_type(&variable.ty, scope)
                };
                self.check_testable(tested, ty, variable.ty.site);
                let (local, _) = self.declare(
                    variable,
                    LocalKind::Binding,
                    Some(ty),
                    self.with_bindings(scope, bindings),
                    Targets::LOCAL_VARIABLE,
                );
                bindings.extend((!local.name().is_empty()).then_some(local));
                Matched { ty, components: None }
            }
            Pattern::Record { ty: written, components, site } => {
                let ty = self.record_pattern_type(written, tested, scope);
                let declared = ty.class().map_or(&[][..], |it| &it.item.components);
                if ty.class().is_some() && declared.len() != components.len() {
                    let message = format!(
                        "`{}` has {}, but this pattern has {}",
                        env.show(ty),
                        count(declared.len(), "component"),
                        components.len()
                    );
                    self.error(Code::InvalidPattern, *site, message);
                }
                let captured = env.capture(ty);
                let matched = components.iter().enumerate().map(|(index, component)| {
                    let tested = env
                        .component_type(captured, index)
                        .filter(|_| declared.len() == components.len());
                    with_stack(|| {
                        self.pattern(
                            component,
                            tested.map_or(env.unknown(), |it| env.upward_projection(it)),
                            scope,
                            bindings,
                        )
                    })
                });
                let components = Some(env.list(matched));
                Matched {
                    ty: if components.map(<[_]>::len) == Some(declared.len()) {
                        ty
                    } else {
                        env.unknown()
                    },
                    components,
                }
            }
        }
    }

    /// JLS 14.30.1, 18.5.5
    fn record_pattern_type(
        &mut self,
        written: &'a TypeRef,
        tested: Ty<'a>,
        scope: Scope<'a>,
    ) -> Ty<'a> {
        let (env, mut ty) = (self.env, self.ty(written, scope));
        let Some(class) = ty.class().filter(|it| it.is(ClassKind::Record)) else {
            return if ty.is_unknown() {
                ty
            } else {
                self.fail(
                    Code::InvalidPattern,
                    written.site,
                    format!("`{}` is not a record", env.show(ty)),
                )
                .ty
            };
        };
        if ty.is_raw() {
            ty = env.upward_projection(env.narrowed(tested, class));
            if env.violated_bound(ty).is_some() {
                let message =
                    format!("no `{}` is of type `{}`", env.show_class(class), env.show(tested));
                return self.fail(Code::CannotInfer, written.site, message).ty;
            }
        }
        self.check_testable(tested, ty, written.site);
        ty
    }

    /// JLS 14.30.3: the cast from `tested` to `ty` must be allowed, and must not be unchecked.
    fn check_testable(&mut self, tested: Ty<'a>, ty: Ty<'a>, site: Site) {
        let env = self.env;
        let has_primitive = (tested.primitive().is_some() || ty.primitive().is_some())
            && !env.is_same_type(tested, ty);
        let (from, to) = (|| env.show_both(tested, ty).0, || env.show_both(tested, ty).1);
        if !env.is_castable(tested, ty) {
            self.error(Code::InvalidCast, site, format!("`{}` can never be `{}`", from(), to()));
        } else if has_primitive && !self.has_feature(Feature::PrimitivePatterns) {
            let message = format!("matching `{}` against `{}` is a preview feature", from(), to());
            self.error(Code::PreviewDisabled, site, message);
        } else if !has_primitive && !env.is_checked_cast(tested, ty) {
            self.error(Code::InvalidCast, site, format!("a test at run time cannot tell whether `{}` is `{}`", from(), to()))
                .help("type arguments are erased, so use wildcards for those that the value's type does not fix");
        }
    }
}

impl<'a> crate::Env<'a> {
    /// The type of a component of a record type.
    pub(super) fn component_type(&'a self, record: Ty<'a>, index: usize) -> Option<Ty<'a>> {
        let class = record.class()?;
        let declared =
            self.resolve_type(&class.item.components.get(index)?.ty, self.body_scope(class));
        Some(if record.is_raw() {
            self.erasure(declared)
        } else {
            self.substitute(declared, &Substitution::of(record))
        })
    }
}
