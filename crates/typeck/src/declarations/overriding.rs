//! What a method may override or hide (JLS 8.4.8, 9.4.1, 9.6.4.4).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{ClassKind, Modifiers};
use smallvec::SmallVec;

use crate::check::Checker;
use crate::classes::{Class, Method};
use crate::{Env, Known};

impl<'a> Checker<'a> {
    pub(super) fn check_overriding(&mut self, method: Method<'a>, must_override: bool) {
        let (env, class, own) = (self.env, method.class, self.env.signature(method));
        let site = env.declared_type(class);
        let supertypes = env.hierarchy(class).classes[1..].iter();
        let namesakes = supertypes.flat_map(|&it| env.declared_methods_named(it, method.name()));
        let rivals = namesakes.filter(|&it| {
            it.item.parameters.len() == own.parameters.len() && env.can_override(class, it)
        });
        let (overridden, others): (SmallVec<[_; 4]>, SmallVec<[_; 4]>) =
            rivals.partition(|&it| env.is_subsignature(own, env.signature_in(it, site)));
        if own.has_unknown_parameters()
            || others.iter().any(|&it| env.signature_in(it, site).has_unknown_parameters())
        {
            return;
        }
        for &other in &overridden {
            if let Some(reason) = env.override_violation(method, other, class) {
                let verb = match (
                    method.has(Modifiers::STATIC),
                    other.class.is_interface() && !class.is_interface(),
                ) {
                    (true, false) => "hide",
                    (_, true) => "implement",
                    _ => "override",
                };
                let message = format!(
                    "`{}` cannot {verb} the method of `{}`: {reason}",
                    env.show_method(method),
                    env.show_class(other.class)
                );
                self.error(Code::InvalidOverride, method.item.name.site, message)
                    .related(other.location(), "declared here");
                return;
            }
        }
        if self.check_no_clash(method, &overridden, &others)
            && (overridden.is_empty() || method.has(Modifiers::STATIC))
        {
            self.check_need_not_override(method, must_override);
        }
    }

    /// JLS 8.4.8.3: methods whose parameters have one erasure must override one another.
    fn check_no_clash(
        &mut self,
        method: Method<'a>,
        overridden: &[Method<'a>],
        others: &[Method<'a>],
    ) -> bool {
        let env = self.env;
        let siblings = env
            .declared_methods_named(method.class, method.name())
            .take_while(|_| !overridden.is_empty())
            .filter(|&it| it != method);
        let stands_for =
            || overridden.iter().filter(|_| !method.has(Modifiers::STATIC)).chain([&method]);
        for other in others.iter().copied().chain(siblings) {
            let is_twin = |&&it: &&Method<'a>| {
                it.class != other.class
                    && !env.signature(it).parameters.iter().any(|&it| env.erasure(it).is_unknown())
                    && env.have_same_erasure(env.signature(it), env.signature(other))
            };
            if let Some(&twin) = stands_for()
                .find(is_twin)
                .filter(|_| !env.signature(other).has_unknown_parameters())
            {
                let [a, b] = [twin, other].map(|it| {
                    format!("`{}` of `{}`", env.show_method(it), env.show_class(it.class))
                });
                self.error(
                    Code::NameClash,
                    method.item.name.site,
                    format!("{a} and {b} have the same erasure, yet neither overrides the other"),
                )
                .related(other.location(), "declared here");
                return false;
            }
        }
        true
    }

    fn check_need_not_override(&mut self, method: Method<'a>, must_override: bool) {
        let (env, class) = (self.env, method.class);
        let is_accessor = class.is(ClassKind::Record)
            && method.item.parameters.is_empty()
            && class.item.components.iter().any(|it| it.name.name == method.name());
        if is_accessor || env.hierarchy(class).has_unknown_members {
            return;
        }
        let site = match env.find_annotation(
            self.code,
            &method.item.annotations,
            method.scope,
            Known::Override,
        ) {
            Some(annotation) => self.site(annotation),
            None if must_override && !method.has(Modifiers::PRIVATE) => method.item.name.site,
            None => return,
        };
        let supertypes = env.hierarchy(class).classes[1..].iter();
        let namesake = supertypes
            .clone()
            .flat_map(|&it| env.declared_methods_named(it, method.name()))
            .find(|it| !it.has(Modifiers::PRIVATE));
        let problem = self.error(
            Code::InvalidOverride,
            site,
            format!("`{}` overrides no method of a supertype", env.show_method(method)),
        );
        match namesake {
            _ if method.has(Modifiers::STATIC) => problem.help("a static method overrides nothing"),
            Some(it) => problem.help(format!(
                "`{}` has `{}`",
                env.show_class(it.class),
                env.show_signature(it, env.signature_in(it, env.declared_type(class)))
            )),
            None if site == method.item.name.site => {
                problem.help("with `<>`, an anonymous class can add only private methods")
            }
            None => problem.suggest(
                method.name(),
                supertypes.flat_map(|it| &it.item.methods).map(|it| it.name.name),
            ),
        };
    }
}

impl<'a> Env<'a> {
    /// JLS 8.4.8.3: why `method` cannot override `other`, which has its signature in `class`.
    pub(super) fn override_violation(
        &'a self,
        method: Method<'a>,
        other: Method<'a>,
        class: Class<'a>,
    ) -> Option<String> {
        let [own, inherited] =
            [method, other].map(|it| self.signature_in(it, self.declared_type(class)));
        let because = |reason: &str| Some(reason.to_owned());
        let access = other.modifiers().access();
        match (method.has(Modifiers::STATIC), other.has(Modifiers::STATIC)) {
            (true, false) => return because("this one is static"),
            (false, true) => return because("that one is static"),
            _ if other.has(Modifiers::FINAL) => return because("that one is final"),
            _ if method.has(Modifiers::DEFAULT) && !other.class.is_interface() => {
                return because("every class would inherit that one instead");
            }
            _ if method.modifiers().access() < access => {
                return because(&format!("that one is {}, and this one is not", access.as_str()));
            }
            _ => {}
        }
        if !self.has_substitutable_result(own, inherited) {
            let (found, expected) = self.show_both(own.result, self.adapted(inherited, own).result);
            return because(&format!("it returns `{found}` in place of `{expected}`"));
        }
        let is_new = |&&ty: &&crate::Ty<'a>| {
            self.is_checked_exception(ty)
                && !self
                    .adapted(inherited, own)
                    .throws
                    .iter()
                    .any(|&it| self.is_subtype(ty, self.erasure(it)))
        };
        Some(format!("that one does not throw `{}`", self.show(*own.throws.iter().find(is_new)?)))
    }
}
