//! The declarations of methods and constructors (JLS 8.4, 8.8, 9.4).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{ClassKind, Modifiers, Variable};

use crate::Known;
use crate::check::{Checker, Targets};
use crate::classes::Method;
use crate::names::{LocalKind, Scope};
use crate::report::{Meaning, Role};

impl<'a> Checker<'a> {
    /// `must_override` holds in an anonymous class with a diamond (JLS 15.9.5).
    pub(super) fn method_declaration(&mut self, method: Method<'a>, must_override: bool) {
        let (env, item, scope) = (self.env, method.item, method.scope);
        if method.has(Modifiers::IMPLICIT) {
            return self.implicit_method(method);
        }
        self.report.note(item.name.site, Meaning::Method(method), Role::Declaration);
        let (place, written) = match method.is_constructor() {
            true => (Targets::CONSTRUCTOR | Targets::TYPE_USE, None),
            false => (Targets::METHOD, Some(&item.result)),
        };
        self.declaration_annotations(&item.annotations, scope, place, written);
        self.type_parameters(method.type_parameters, scope);
        self.ty(&item.result, scope);
        if let Some(it) = item.receiver.as_deref() {
            self.receiver_parameter(method, it);
        }
        let inside = if method.has(Modifiers::COMPACT) { scope } else { self.parameters(method) };
        self.note_scope(item.name.site.declaration(), inside);
        for written in &item.throws {
            let (ty, throwable) = (self.ty(written, scope), env.known(Known::Throwable));
            if !env.is_subtype(ty, throwable) {
                self.mismatched(written.site, ty, throwable);
            }
        }
        if let Some(it) = item.default_value {
            self.element_value(it, env.signature(method).result, scope);
        }
        self.check_body_presence(method);
        self.check_safe_varargs(method);
        if self.check_unique(method) && !method.is_constructor() {
            self.check_overriding(method, must_override);
        }
    }

    fn implicit_method(&mut self, method: Method<'a>) {
        let (env, class) = (self.env, method.class);
        if !env.declared_methods_named(class, method.name()).any(|it| it == method) {
            return;
        }
        if method.is_constructor() && !method.has(Modifiers::DELEGATING) {
            self.default_constructor(method);
        } else if method.has(Modifiers::COMPONENT) {
            self.check_overriding(method, false);
        } else if class.is(ClassKind::Enum)
            && method.has(Modifiers::STATIC)
            && let Some(&other) = env.overridden_methods(method).first()
        {
            let message = format!(
                "every enum has a static `{}`, so it cannot implement the one of `{}`",
                env.show_method(method),
                env.show_class(other.class)
            );
            self.error(Code::InvalidOverride, class.item.name.site, message);
        }
    }

    fn parameters(&mut self, method: Method<'a>) -> Scope<'a> {
        method.item.parameters.iter().fold(method.scope, |scope, parameter| {
            let ty = self.variable_type(
                &parameter.ty,
                self.env.suppressing(self.code, &parameter.annotations, method.scope),
            );
            self.declare(parameter, LocalKind::Parameter, Some(ty), scope, Targets::PARAMETER).1
        })
    }

    /// JLS 8.4
    fn receiver_parameter(&mut self, method: Method<'a>, receiver: &'a Variable) {
        let (env, class) = (self.env, method.class);
        self.annotations(&receiver.annotations, method.scope, Targets::TYPE_USE);
        let ty = self.ty(&receiver.ty, method.scope);
        let owner = if method.is_constructor() {
            class.outer.filter(|_| class.is_inner)
        } else {
            Some(class)
        };
        let Some(owner) = owner.filter(|_| !method.has(Modifiers::STATIC)) else {
            self.error(Code::InvalidParameter, receiver.name.site, "only an instance method, or the constructor of an inner class, has a `this` parameter");
            return;
        };
        let qualifier =
            receiver.name.name.as_str().strip_suffix(".this").and_then(|it| it.rsplit('.').next());
        if !env.is_same_type(ty, env.declared_type(owner)) {
            self.mismatched(receiver.ty.site, ty, env.declared_type(owner));
        } else if qualifier.map_or(method.is_constructor(), |it| owner.name() != it) {
            let name = if method.is_constructor() {
                format!("{}.this", owner.name())
            } else {
                "this".to_owned()
            };
            self.error(
                Code::InvalidParameter,
                receiver.name.site,
                format!("this parameter must be named `{name}`"),
            );
        }
    }

    /// JLS 8.4.7, 9.4.3
    fn check_body_presence(&mut self, method: Method<'a>) {
        let (name, class) = (method.item.name, method.class);
        let message = match (
            method.item.body.is_present(),
            method.has(Modifiers::ABSTRACT | Modifiers::NATIVE),
        ) {
            _ if method.is_constructor() || class.is(ClassKind::Annotation) => return,
            (true, true) if class.is_interface() => {
                "has a body, so it must be `default`, `static` or `private`"
            }
            (true, true) if method.has(Modifiers::NATIVE) => "is native, so it cannot have a body",
            (true, true) => "is abstract, so it cannot have a body",
            (false, false) if class.is_interface() => "needs a body",
            (false, false) => "needs a body, or must be `abstract`",
            _ => return,
        };
        self.error(Code::InvalidDeclaration, name.site, format!("`{}` {message}", name.name));
    }

    /// JLS 9.6.4.7
    fn check_safe_varargs(&mut self, method: Method<'a>) {
        let Some(annotation) = self.env.find_annotation(
            self.code,
            &method.item.annotations,
            method.scope,
            Known::SafeVarargs,
        ) else {
            return;
        };
        let allows_private = self.has_feature(nova_java_parser::Feature::PrivateInterfaceMethods);
        let is_fixed = method.is_constructor()
            || method.has(Modifiers::STATIC | Modifiers::FINAL)
            || allows_private && method.has(Modifiers::PRIVATE);
        let why = match (method.is_varargs(), is_fixed) {
            (false, _) => "has no `...` parameter",
            (_, false) => "can be overridden",
            _ => return,
        };
        self.error(
            Code::InvalidAnnotation,
            method.item.name.site,
            format!("`{}` {why}, so it cannot be `@SafeVarargs`", method.shown_name()),
        )
        .related(method.class.at(method.class.code[annotation].site), "because of this");
    }

    /// JLS 8.4.2, 8.8.2: no two methods of a class have parameters with the same erasure.
    fn check_unique(&mut self, method: Method<'a>) -> bool {
        let (env, own) = (self.env, self.env.signature(method));
        if method.class.is(ClassKind::Enum)
            && matches!((method.name().as_str(), own.parameters), ("values", []) | ("valueOf", [_]))
            && own.parameters.iter().all(|&it| it == env.string())
        {
            self.error(
                Code::DuplicateDeclaration,
                method.item.name.site,
                format!("every enum already has `{}`", env.show_method(method)),
            );
            return false;
        }
        let is_overloaded = method.class.item.members_named(method.name()).nth(1).is_some();
        if !is_overloaded || own.has_unknown_parameters() {
            return true;
        }
        let erased = (method.class, method.name(), env.erase_all(own.parameters));
        let first = *self.overloads.entry(erased).or_insert(method);
        if first == method || erased.2.iter().any(|it| it.is_unknown()) {
            return true;
        }
        let (code, message) = match env.are_override_equivalent(own, env.signature(first)) {
            true => (
                Code::DuplicateDeclaration,
                format!("`{}` is already declared here", env.show_method(first)),
            ),
            false => (
                Code::NameClash,
                format!(
                    "`{}` and `{}` have the same erasure",
                    env.show_method(method),
                    env.show_method(first)
                ),
            ),
        };
        self.error(code, method.item.name.site, message)
            .related(first.location(), "first declared here");
        false
    }
}
