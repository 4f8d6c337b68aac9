//! The two features of Lombok that change how a body is typed. Its members are added by lowering.

use nova_java_hir::{ExprId, ExprKind, TypeRef};

use crate::Env;
use crate::check::ElementValue;
use crate::classes::Method;
use crate::names::Scope;
use crate::types::Types;

impl<'a> Env<'a> {
    /// Whether a variable's type is `lombok.val` or `lombok.var`, which stand for an inferred one.
    pub(crate) fn is_lombok_val(&'a self, ty: &'a TypeRef, scope: Scope<'a>) -> bool {
        self.is_lombok_class(ty, scope, "val") || self.is_lombok_class(ty, scope, "var")
    }

    fn is_lombok_class(&'a self, ty: &'a TypeRef, scope: Scope<'a>, name: &str) -> bool {
        // Without Lombok's jar the name is unknown, which causes no error either.
        ty.segments().last().is_some_and(|it| it.name.name == name)
            && self.resolve_type(ty, scope).class().is_none_or(|it| it.package == "lombok")
            && !matches!(self.lookup_type(scope, ty.segments()[0].name.name), crate::names::Lookup::Missing if ty.segments().len() == 1)
    }

    /// What `@SneakyThrows` lets a method throw without declaring it.
    pub(crate) fn sneaky_throws(&'a self, method: Method<'a>) -> Types<'a> {
        let (class, scope) = (method.class, self.body_scope(method.class));
        let is_sneaky = |&&it: &&ExprId| matches!(&class.code[it].kind, ExprKind::Annotation(it) if self.is_lombok_class(&it.ty, scope, "SneakyThrows"));
        let Some(annotation) = method.item.annotations.iter().find(is_sneaky) else {
            return Types::new();
        };
        let as_type = |it: &ElementValue<'a>| {
            if let ElementValue::Class(ty) = it { *ty } else { self.unknown() }
        };
        match self.annotation_values(class, &[*annotation])[0].element("value") {
            Some(listed) => listed.each().iter().map(as_type).collect(),
            None => Types::from_slice(&[self.known(crate::Known::Throwable)]),
        }
    }
}
