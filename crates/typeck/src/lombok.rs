//! The features of Lombok that need resolved types. Lowering does all the others.

use nova_java_hir::{ExprId, ExprKind, Modifiers, Name};

use crate::classes::{Class, Method};
use crate::names::Scope;
use crate::types::Types;
use crate::{Env, Known};

impl<'a> Env<'a> {
    /// What `@SneakyThrows` lets a method throw without declaring it.
    pub(crate) fn sneaky_throws(&'a self, method: Method<'a>) -> Types<'a> {
        match self.classes_listed_by(method.class, &method.item.annotations, "SneakyThrows") {
            Some(listed) if listed.is_empty() => Types::from_slice(&[self.known(Known::Throwable)]),
            listed => listed.unwrap_or_default(),
        }
    }

    /// Whether `value.name(...)` may mean a static method that an `@ExtensionMethod` offers.
    pub(crate) fn may_be_extension(&'a self, scope: Scope<'a>, name: Name) -> bool {
        let around = scope.class.into_iter().flat_map(Class::with_outer_classes);
        let mut providers = around
            .filter(|it| it.has(Modifiers::EXTENSIONS))
            .filter_map(|it| self.classes_listed_by(it, &it.item.annotations, "ExtensionMethod"))
            .flatten();
        providers.any(|provider| {
            let mut methods = self.member_methods(provider, name).iter();
            provider.is_unknown() || methods.any(|it| it.has(Modifiers::STATIC))
        })
    }

    /// The class literals in the one of `annotations` that is Lombok's and has this simple name.
    fn classes_listed_by(
        &'a self,
        class: Class<'a>,
        annotations: &[ExprId],
        name: &str,
    ) -> Option<Types<'a>> {
        let scope = self.body_scope(class);
        let annotation = annotations.iter().find_map(|&expr| {
            let ExprKind::Annotation(annotation) = &class.code[expr].kind else { return None };
            // Without Lombok's jar the name is unknown.
            let is_lombok = |it: Class<'a>| it.package.as_str().starts_with("lombok");
            (annotation.ty.segments().last()?.name.name == name
                && self.resolve_type(&annotation.ty, scope).class().is_none_or(is_lombok))
            .then_some(annotation)
        })?;
        let values = annotation.elements.iter().filter(|it| it.0.name == "value");
        let literals = values.flat_map(|(_, value)| match &class.code[*value].kind {
            ExprKind::ArrayInitializer(values) => values,
            _ => std::slice::from_ref(value),
        });
        let as_type = |&literal: &ExprId| match &class.code[literal].kind {
            ExprKind::ClassLiteral(ty) => self.resolve_type(ty, scope),
            _ => self.unknown(),
        };
        Some(literals.map(as_type).collect())
    }
}
