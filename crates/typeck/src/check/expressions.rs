//! The forms of expression, and those that need no file of their own (JLS 15.8, 15.10, 15.16, 15.26).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{ExprId, ExprKind, Primitive, Site, TypeRef, TypeRefKind, with_stack};
use nova_java_syntax::T;

use super::operands::Form;
use super::variables::Usage;
use super::{Checker, Qualifier, Targets, Typed};
use crate::Known;
use crate::names::Scope;
use crate::types::Ty;

impl<'a> Checker<'a> {
    pub(super) fn form(&mut self, expr: ExprId, scope: Scope<'a>) -> Form<'a> {
        let (env, code) = (self.env, self.code);
        Form::Value(match &code[expr].kind {
            ExprKind::Call(call) => return self.call(expr, call, scope),
            ExprKind::New(new) => return self.creation(expr, new, scope),
            ExprKind::Lambda(lambda) => return self.lambda(lambda, scope),
            ExprKind::MethodReference(reference) => {
                return self.method_reference(expr, reference, scope);
            }
            ExprKind::Switch(switch) => return self.switch_expression(switch, scope),
            ExprKind::Conditional { condition, then_branch, else_branch } => {
                return self.conditional(*condition, [*then_branch, *else_branch], scope);
            }
            ExprKind::Literal(_) | ExprKind::Name(_) | ExprKind::Parenthesized(_) => {
                return self.operand(expr, scope).form;
            }
            ExprKind::Field { receiver, name } => {
                match self.select_member(expr, *receiver, *name, scope, Some(Usage::Read)) {
                    Qualifier::Value(typed) => typed,
                    _ => self.unknown(),
                }
            }
            ExprKind::Null => env.null().into(),
            ExprKind::This { qualifier } => {
                self.this_type(expr, qualifier.as_deref(), scope).into()
            }
            ExprKind::ClassLiteral(ty) => self.class_literal(ty, scope).into(),
            ExprKind::ConstructorCall { call, is_super } => {
                self.constructor_call(expr, call, *is_super, scope);
                env.void().into()
            }
            ExprKind::NewArray { ty, sizes, initializer } => {
                self.array_creation(expr, ty, sizes, *initializer, scope).into()
            }
            ExprKind::Index { array, index } => {
                env.capture(self.array_element(*array, *index, scope)).into()
            }
            ExprKind::Unary { operator: T![!], .. } | ExprKind::Match { .. } => {
                self.test(expr, scope).0
            }
            ExprKind::Binary { rest, .. }
                if rest.first().is_some_and(|it| matches!(it.operator, T![&&] | T![||])) =>
            {
                self.test(expr, scope).0
            }
            ExprKind::Binary { first, rest } => self.binary(*first, rest, scope),
            ExprKind::Unary { operator, operand } => {
                let operand = self.value(*operand, scope);
                self.unary(*operator, operand, code[expr].site)
            }
            ExprKind::Increment { operator, operand } => {
                self.increment(*operator, *operand, scope).into()
            }
            ExprKind::Cast { ty, operand } => self.cast(ty, *operand, scope),
            ExprKind::Instanceof { operand, ty } => self.instanceof(*operand, ty, scope).into(),
            ExprKind::Assign { target, value } => {
                let ty = self.place(*target, scope, Usage::Write);
                self.assign(*value, scope, ty, Some(self.report.at(self.site(*target))));
                env.capture(ty).into()
            }
            ExprKind::CompoundAssign { target, operation } => {
                self.compound_assignment(*target, *operation, scope).into()
            }
            // The parser has reported these, wherever they stand for a value.
            ExprKind::ArrayInitializer(elements) => {
                self.array_initializer(expr, elements, scope, env.unknown()).into()
            }
            ExprKind::Annotation(_) => {
                self.annotations(std::slice::from_ref(env.alloc(expr)), scope, Targets::all());
                self.unknown()
            }
            ExprKind::Missing | ExprKind::Type(_) | ExprKind::Super { .. } => self.unknown(),
        })
    }

    /// JLS 15.8.3, 15.8.4
    fn this_type(
        &mut self,
        expr: ExprId,
        qualifier: Option<&'a TypeRef>,
        scope: Scope<'a>,
    ) -> Ty<'a> {
        let named = qualifier.map(|it| self.ty(it, scope));
        self.instance_of(named, self.site(expr), "`this`", scope)
    }

    /// The type of the enclosing instance of the class `named`, or of the innermost one.
    fn instance_of(
        &mut self,
        named: Option<Ty<'a>>,
        site: Site,
        what: &str,
        scope: Scope<'a>,
    ) -> Ty<'a> {
        let env = self.env;
        let wanted = named.map_or(scope.class, Ty::class);
        match env.enclosing_instance(scope, |class| Some(class) == wanted) {
            Some(found) => {
                self.require_instance(found.instance, site, || what.to_owned());
                env.declared_type(found.it)
            }
            None => match named {
                Some(ty) if ty.is_unknown() => ty,
                Some(ty) => {
                    self.fail(
                        Code::InvalidExpression,
                        site,
                        format!("this code is not inside `{}`", env.show(env.erasure(ty))),
                    )
                    .ty
                }
                None => {
                    self.fail(
                        Code::StaticContext,
                        site,
                        format!("{what} cannot be used outside the body of a class"),
                    )
                    .ty
                }
            },
        }
    }

    /// JLS 15.11.2, 15.12.1: the supertype that `super`, `C.super` or `I.super` stands for.
    pub(super) fn super_type(
        &mut self,
        expr: ExprId,
        qualifier: Option<&'a TypeRef>,
        scope: Scope<'a>,
    ) -> Ty<'a> {
        let (env, site) = (self.env, self.site(expr));
        let named = qualifier.map(|it| self.ty(it, scope));
        let interface = named.and_then(Ty::class).filter(|it| it.is_interface());
        let Some(class) =
            self.instance_of(named.filter(|_| interface.is_none()), site, "`super`", scope).class()
        else {
            return env.unknown();
        };
        let supertypes = env.supertypes(class);
        let Some(interface) = interface else {
            let superclass = supertypes.superclass.filter(|_| !class.is_interface());
            return superclass.unwrap_or_else(|| {
                self.fail(
                    Code::InvalidExpression,
                    site,
                    format!("`{}` has no superclass", class.name()),
                )
                .ty
            });
        };
        let (name, own) = (env.show_class(interface), env.show_class(class));
        let Some(direct) = supertypes.all().find(|it| it.class() == Some(interface)) else {
            return self
                .fail(
                    Code::InvalidExpression,
                    site,
                    format!("`{name}` is not a direct superinterface of `{own}`"),
                )
                .ty;
        };
        if let Some(other) = supertypes
            .all()
            .filter_map(Ty::class)
            .find(|&it| it != interface && env.is_subclass(it, interface))
        {
            let message = format!(
                "`{name}.super` would skip `{}`, which also extends `{name}`",
                env.show_class(other)
            );
            self.error(Code::InvalidExpression, site, message);
        }
        direct
    }

    /// JLS 15.8.2
    fn class_literal(&mut self, written: &'a TypeRef, scope: Scope<'a>) -> Ty<'a> {
        let (env, ty) = (self.env, self.ty(written, scope));
        if ty.element().variable().is_some() {
            return self
                .fail(Code::InvalidType, written.site, "a type parameter has no class literal")
                .ty;
        }
        let argument =
            if ty.is_void() { env.known(Known::Void) } else { env.boxed(env.erasure(ty)) };
        env.known(Known::Class)
            .class()
            .map_or(env.unknown(), |class| env.class_type(class, &[argument], None))
    }

    fn array_creation(
        &mut self,
        expr: ExprId,
        written: &'a TypeRef,
        sizes: &[ExprId],
        initializer: Option<ExprId>,
        scope: Scope<'a>,
    ) -> Ty<'a> {
        let ty = self.ty(written, scope);
        sizes.iter().for_each(|&size| _ = self.assign(size, scope, self.env.int(), None));
        let element = std::iter::successors(Some(written), |it| match &it.kind {
            TypeRefKind::Array(inner) | TypeRefKind::Annotated { ty: inner, .. } => Some(&**inner),
            _ => None,
        });
        if element.last().is_some_and(TypeRef::has_diamond) {
            self.error(
                Code::InvalidInstantiation,
                self.site(expr),
                "an array cannot be created with `<>`",
            );
        }
        match initializer {
            Some(initializer) => _ = self.assign(initializer, scope, ty, None),
            None => self.check_array_creation(ty, self.site(expr)),
        }
        ty
    }

    /// JLS 10.6
    pub(super) fn array_initializer(
        &mut self,
        expr: ExprId,
        elements: &[ExprId],
        scope: Scope<'a>,
        ty: Ty<'a>,
    ) -> Ty<'a> {
        let env = self.env;
        match ty.component() {
            Some(component) if component.component().is_none() || elements.is_empty() => {
                self.check_array_creation(ty, self.site(expr))
            }
            Some(_)
                if !elements
                    .iter()
                    .any(|&it| matches!(self.code[it].kind, ExprKind::ArrayInitializer(_))) =>
            {
                self.check_array_creation(ty, self.site(expr));
            }
            None if !ty.is_unknown() => {
                self.error(
                    Code::MismatchedTypes,
                    self.site(expr),
                    format!("expected `{}`, found an array initializer", env.show(ty)),
                );
            }
            _ => {}
        }
        for &element in elements {
            with_stack(|| {
                self.assign(element, scope, ty.component().unwrap_or(env.unknown()), None)
            });
        }
        self.record(expr, ty.into(), scope);
        ty
    }

    /// JLS 15.10.3, before capture.
    pub(super) fn array_element(
        &mut self,
        array: ExprId,
        index: ExprId,
        scope: Scope<'a>,
    ) -> Ty<'a> {
        let env = self.env;
        let ty = self.value(array, scope).ty;
        self.assign(index, scope, env.primitive(Primitive::Int), None);
        let bounds = env.bounds_of(ty);
        bounds
            .iter()
            .find_map(|it| it.component().or(Some(*it).filter(|it| it.is_unknown())))
            .unwrap_or_else(|| {
                let is_list = ty
                    .class()
                    .is_some_and(|it| env.names_of_kind(it, true).any(|name| name == "get"));
                let problem = self.error(
                    Code::InvalidOperand,
                    self.site(array),
                    format!("`{}` is not an array, so it cannot be indexed", env.show(ty)),
                );
                problem.help = is_list.then(|| "write `.get(...)`".to_owned());
                env.unknown()
            })
    }

    /// JLS 15.16
    fn cast(&mut self, written: &'a TypeRef, operand: ExprId, scope: Scope<'a>) -> Typed<'a> {
        let (env, mut ty) = (self.env, self.ty(written, scope));
        if let TypeRefKind::Intersection(parts) = &written.kind {
            match self.check_intersection(env.bounds_as_written(ty), parts, false) {
                true => self.check_compatible_bounds(env.bounds_as_written(ty), written.site),
                false => ty = env.unknown(),
            }
        }
        self.polymorphic_result = Some((self.code.without_parentheses(operand), env.erasure(ty)));
        let operand = self.operand(operand, scope);
        if matches!(operand.form, Form::Lambda(_) | Form::Reference(_)) {
            self.complete(operand, ty, Some(self.report.at(written.site)));
            return env.capture(ty).into();
        }
        let typed = self.standalone(operand);
        if !env.is_castable(typed.ty, ty) {
            let (from, to) = env.show_both(typed.ty, ty);
            self.error(
                Code::InvalidCast,
                self.site(operand.expr),
                format!("`{from}` cannot be cast to `{to}`"),
            );
        }
        Typed {
            ty: env.capture(ty),
            constant: typed.constant.map(|value| env.convert_constant(value, ty)),
        }
    }
}
