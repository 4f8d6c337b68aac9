//! The values of constant expressions (JLS 15.29), constant variables and annotations.

use nova_java_hir::{self as hir, Constant, ExprId, ExprKind, Member, Name, Placement, with_stack};

use super::Checker;
use crate::Env;
use crate::classes::{Class, Field};
use crate::names::{LocalKind, Scope};
use crate::report::{Meaning, Origin};
use crate::types::Ty;

/// Whether an expression or a variable is a constant.
#[derive(Clone, Copy, Debug, Default)]
pub enum Constancy<'a> {
    /// It is not.
    #[default]
    NotConstant,
    /// It is, with this value.
    Value(&'a Constant),
    /// It may be, since it holds a name that is not known.
    Unknown,
}

impl<'a> Constancy<'a> {
    /// The value, if it is known to have one.
    #[inline]
    pub fn value(self) -> Option<&'a Constant> {
        if let Constancy::Value(value) = self { Some(value) } else { None }
    }

    #[inline]
    pub(crate) fn as_boolean(self) -> Option<bool> {
        if let Constancy::Value(&Constant::Boolean(value)) = self { Some(value) } else { None }
    }

    pub(crate) fn is_ruled_out(self) -> bool {
        matches!(self, Constancy::NotConstant)
    }

    /// That of an operation on this, which `apply` computes.
    #[inline]
    pub(super) fn map(self, apply: impl FnOnce(&'a Constant) -> Option<&'a Constant>) -> Self {
        match self {
            Constancy::Value(value) => {
                apply(value).map_or(Constancy::NotConstant, Constancy::Value)
            }
            other => other,
        }
    }

    /// That of an operation on this and `other`.
    #[inline]
    pub(super) fn zip(
        self,
        other: Self,
        apply: impl FnOnce(&'a Constant, &'a Constant) -> Option<&'a Constant>,
    ) -> Self {
        match (self, other) {
            (Constancy::NotConstant, _) | (_, Constancy::NotConstant) => Constancy::NotConstant,
            (Constancy::Value(left), _) => other.map(|right| apply(left, right)),
            (Constancy::Unknown, _) => Constancy::Unknown,
        }
    }
}

/// The value of an annotation's element (JLS 9.7.1).
#[derive(Clone, Copy)]
pub enum ElementValue<'a> {
    /// A primitive value or a string.
    Constant(&'a Constant),
    /// A class literal.
    Class(Ty<'a>),
    /// An enum constant.
    Enum(Field<'a>),
    /// An annotation, with the elements that are written.
    Annotation(Class<'a>, &'a [(Name, ElementValue<'a>)]),
    /// Several values in braces.
    Array(&'a [ElementValue<'a>]),
    /// One that has an error, or is not known.
    Unknown,
}

impl<'a> ElementValue<'a> {
    /// The values of an array, or this value alone.
    pub(crate) fn each(&self) -> &[ElementValue<'a>] {
        if let ElementValue::Array(values) = self { values } else { std::slice::from_ref(self) }
    }

    /// The value that an annotation gives to an element.
    pub(crate) fn element(self, name: &str) -> Option<ElementValue<'a>> {
        let ElementValue::Annotation(_, elements) = self else { return None };
        elements.iter().find(|it| it.0 == name).map(|it| it.1)
    }
}

impl<'a> Env<'a> {
    /// The value of a field, if it is a constant variable (JLS 4.12.4).
    #[inline]
    pub fn field_constant(&'a self, field: Field<'a>) -> Constancy<'a> {
        match field.item.initializer {
            _ if field.modifiers().contains(hir::Modifiers::DEFERRED) => Constancy::NotConstant,
            Placement::Inline(initializer) if field.modifiers().is_final() => {
                field.constant.get().unwrap_or_else(|| self.evaluate_field(field, initializer))
            }
            _ => Constancy::NotConstant,
        }
    }

    fn evaluate_field(&'a self, field: Field<'a>, initializer: ExprId) -> Constancy<'a> {
        // A field whose value needs itself is not a constant.
        field.constant.set(Some(Constancy::NotConstant));
        let (class, scope) =
            (field.class, self.member_scope(field.class, Member::Field(field.index)));
        let value = with_stack(|| self.evaluate(class.code, class.origin, initializer, scope));
        let value = self.stored(value, self.field_type(field));
        field.constant.set(Some(value));
        value
    }

    /// The value that a `final` variable of this type takes from its initializer.
    pub(super) fn stored(&'a self, value: Constancy<'a>, ty: Ty<'a>) -> Constancy<'a> {
        match value {
            Constancy::Value(_) if ty.is_unknown() => Constancy::Unknown,
            Constancy::Unknown if ty.is_reference() && !ty.is_unknown() && ty != self.string() => {
                Constancy::NotConstant
            }
            _ => value.map(|value| {
                let fits = self.is_assignable(self.type_of_constant(value), ty)
                    || self.narrows_to(value, ty);
                fits.then(|| self.convert_constant(value, ty))?
            }),
        }
    }

    /// The value of an expression, without a report.
    pub(crate) fn evaluate(
        &'a self,
        code: &'a hir::Code,
        origin: Origin,
        expr: ExprId,
        scope: Scope<'a>,
    ) -> Constancy<'a> {
        match &code[expr].kind {
            ExprKind::Literal(value) => Constancy::Value(value),
            ExprKind::Missing => Constancy::Unknown,
            _ if code.has_constant_form(expr) => {
                Checker::for_constants(self, code, origin).value(expr, scope).constant
            }
            _ => Constancy::NotConstant,
        }
    }

    /// `scope`, with a local of code that is not typed yet. Only its constant value can be relied on.
    pub(crate) fn with_untyped_local(
        &'a self,
        code: &'a hir::Code,
        origin: Origin,
        local: &'a hir::Local,
        scope: Scope<'a>,
    ) -> Scope<'a> {
        let (mut checker, variable) = (Checker::for_constants(self, code, origin), &local.variable);
        let has_constant_form = |it| code.has_constant_form(it);
        if variable.modifiers.is_final() && local.initializer.is_some_and(has_constant_form) {
            return checker.local(local, LocalKind::Variable, scope);
        }
        let location = checker.report.at(variable.name.site);
        let local = checker.new_local(variable, LocalKind::Variable, Some(self.int()), location);
        checker.with_local(scope, local)
    }

    /// The annotations of a class, or of a part of its declaration, with their values.
    pub fn annotation_values(
        &'a self,
        class: Class<'a>,
        annotations: &[ExprId],
    ) -> Vec<ElementValue<'a>> {
        // A class's own annotations stand outside its body.
        let is_own = std::ptr::eq(annotations, &*class.item.annotations);
        let scope = if is_own { self.header_scope(class) } else { self.body_scope(class) };
        annotations.iter().map(|&it| self.element_value(class, it, scope)).collect()
    }

    /// The annotation of a class that has the class `wanted`.
    pub(crate) fn annotation_of(
        &'a self,
        class: Class<'a>,
        wanted: crate::Known,
    ) -> Option<ElementValue<'a>> {
        let scope = self.header_scope(class);
        let annotation =
            self.find_annotation(class.code, &class.item.annotations, scope, wanted)?;
        Some(self.element_value(class, annotation, scope))
    }

    /// The one of `annotations` that has the class `wanted`.
    pub(crate) fn find_annotation(
        &'a self,
        code: &'a hir::Code,
        annotations: &[ExprId],
        scope: Scope<'a>,
        wanted: crate::Known,
    ) -> Option<ExprId> {
        annotations.iter().copied().find(|&annotation| {
            let ExprKind::Annotation(annotation) = &code[annotation].kind else { return false };
            let ty = self.resolve_type(&annotation.ty, scope);
            !ty.is_unknown() && ty == self.known(wanted)
        })
    }

    fn element_value(
        &'a self,
        class: Class<'a>,
        expr: ExprId,
        scope: Scope<'a>,
    ) -> ElementValue<'a> {
        let nested = |expr| with_stack(|| self.element_value(class, expr, scope));
        match &class.code[expr].kind {
            ExprKind::Annotation(annotation) => match self
                .resolve_type(&annotation.ty, scope)
                .class()
            {
                Some(ty) => {
                    let elements =
                        annotation.elements.iter().map(|&(name, value)| (name.name, nested(value)));
                    ElementValue::Annotation(ty, self.list(elements))
                }
                None => ElementValue::Unknown,
            },
            ExprKind::ArrayInitializer(values) => {
                ElementValue::Array(self.list(values.iter().map(|&it| nested(it))))
            }
            ExprKind::ClassLiteral(ty) => ElementValue::Class(self.resolve_type(ty, scope)),
            ExprKind::Parenthesized(inner) => nested(*inner),
            // This is how a class file names an enum constant.
            ExprKind::Field { receiver, name }
                if let ExprKind::Type(ty) = &class.code[*receiver].kind =>
            {
                let constant = self
                    .resolve_type(ty, scope)
                    .class()
                    .and_then(|it| self.declared_field(it, name.name));
                constant.map_or(ElementValue::Unknown, ElementValue::Enum)
            }
            kind => {
                if matches!(kind, ExprKind::Name(_) | ExprKind::Field { .. })
                    && class.code.has_constant_form(expr)
                {
                    let mut checker = Checker::for_constants(self, class.code, class.origin);
                    checker.value(expr, scope);
                    if let Some(Meaning::Field(field)) = checker.report.last_meaning()
                        && field.modifiers().contains(hir::Modifiers::ENUM_CONSTANT)
                    {
                        return ElementValue::Enum(field);
                    }
                }
                let value = self.evaluate(class.code, class.origin, expr, scope).value();
                value.map_or(ElementValue::Unknown, ElementValue::Constant)
            }
        }
    }
}
