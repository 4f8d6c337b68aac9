//! The declarations of annotation interfaces (JLS 9.6).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{ClassKind, ExprKind, Modifiers, Name};
use rustc_hash::FxHashSet;

use crate::check::{Checker, ElementValue};
use crate::classes::{Class, Method};
use crate::types::Ty;
use crate::{Env, Known};

impl<'a> Checker<'a> {
    pub(super) fn check_annotation_interface(&mut self, class: Class<'a>) {
        let env = self.env;
        for element in env.declared_methods(class) {
            self.check_element(element);
        }
        let find = |known| {
            env.find_annotation(self.code, &class.item.annotations, env.header_scope(class), known)
        };
        let (target, repeatable) = (find(Known::Target), find(Known::Repeatable));
        if let Some(annotation) = target {
            self.check_targets_differ(annotation);
        }
        if let Some((annotation, container)) =
            repeatable.zip(env.container_of(class).and_then(Ty::class))
            && let Some(why) = env
                .container_fault(class, container)
                .or_else(|| env.container_mismatch(class, container))
        {
            self.error(
                Code::InvalidAnnotation,
                self.site(annotation),
                format!("the container `@{}` {why}", env.show_class(container)),
            )
            .related(container.location(), "declared here");
        }
    }

    /// JLS 9.6.1
    fn check_element(&mut self, element: Method<'a>) {
        let (env, name, ty) = (self.env, element.item.name, self.env.signature(element).result);
        let single = ty.component().unwrap_or(ty);
        let is_allowed = |it: Class<'a>| {
            it.is(ClassKind::Enum)
                || it.is(ClassKind::Annotation)
                || env.is_known(it, Known::String)
                || env.is_known(it, Known::Class)
        };
        let inherited = env.member_methods(env.known(Known::Annotation), name.name).iter();
        if !single.is_unknown()
            && single.primitive().is_none()
            && !single.class().is_some_and(is_allowed)
        {
            self.error(Code::InvalidType, element.item.result.site, format!("an element cannot have the type `{}`", env.show(ty)))
                .help("it can be a primitive, `String`, `Class`, an enum, an annotation, or an array of one of these");
        } else if let Some(other) = inherited
            .into_iter()
            .find(|it| it.item.parameters.is_empty() && !it.has(Modifiers::PRIVATE))
        {
            self.error(
                Code::InvalidDeclaration,
                name.site,
                format!(
                    "an element cannot be named `{}`, which is a method of `{}`",
                    name.name,
                    env.show_class(other.class)
                ),
            );
        } else if env.holds(single, element.class) {
            self.error(
                Code::CyclicDeclaration,
                name.site,
                format!(
                    "through `{}`, `@{}` would have to hold itself",
                    name.name,
                    element.class.name()
                ),
            );
        }
    }

    /// JLS 9.6.4.1
    fn check_targets_differ(&mut self, annotation: nova_java_hir::ExprId) {
        let (code, mut seen) = (self.code, FxHashSet::default());
        let ExprKind::Annotation(annotation) = &code[annotation].kind else { return };
        for (_, value) in &annotation.elements {
            let ExprKind::ArrayInitializer(targets) = &code[*value].kind else { continue };
            if let Some(&again) =
                targets.iter().find(|&&it| self.fact(it).meaning.is_some_and(|it| !seen.insert(it)))
            {
                self.error(
                    Code::InvalidAnnotation,
                    self.site(again),
                    "this target is listed twice",
                );
            }
        }
    }
}

impl<'a> Env<'a> {
    /// Whether `ty` is the annotation interface `class`, or has it among its elements at any depth.
    fn holds(&'a self, ty: Ty<'a>, class: Class<'a>) -> bool {
        let (mut pending, mut seen) = (vec![ty], FxHashSet::default());
        while let Some(next) = pending.pop() {
            if let Some(annotation) =
                next.class().filter(|&it| it.is(ClassKind::Annotation) && seen.insert(it))
            {
                pending.extend(
                    self.declared_methods(annotation).map(|it| self.signature(it).result.element()),
                );
            }
        }
        seen.contains(&class)
    }

    /// JLS 9.6.3: why no `container` can be made of repetitions of `annotation`.
    pub(crate) fn container_fault(
        &'a self,
        annotation: Class<'a>,
        container: Class<'a>,
    ) -> Option<String> {
        let value = self.declared_methods_named(container, Name::new("value")).next();
        if container.has(Modifiers::INCOMPLETE) {
            None
        } else if !value.is_some_and(|it| {
            self.is_same_type(self.signature(it).result, self.array(self.raw(annotation)))
        }) {
            Some(format!("needs an element `{}[] value()`", annotation.name()))
        } else {
            let other = self
                .declared_methods(container)
                .find(|&it| Some(it) != value && it.item.default_value.is_none())?;
            Some(format!("needs a default for `{}`", other.name()))
        }
    }

    /// JLS 9.6.3: how `container` would change what `annotation` says of itself.
    fn container_mismatch(&'a self, annotation: Class<'a>, container: Class<'a>) -> Option<String> {
        const DEFAULT_RETENTION: u32 = 1;
        let retention =
            |class| match self.annotation_of(class, Known::Retention).map(|it| it.element("value"))
            {
                Some(Some(ElementValue::Enum(policy))) => ["SOURCE", "CLASS", "RUNTIME"]
                    .iter()
                    .position(|&it| policy.name() == it)
                    .map(|it| it as u32),
                Some(_) => None,
                None => Some(DEFAULT_RETENTION),
            };
        let is_lost = |known| {
            self.annotation_of(annotation, known).is_some()
                && self.annotation_of(container, known).is_none()
        };
        let why = if retention(container)
            .zip(retention(annotation))
            .is_some_and(|(outer, inner)| outer < inner)
        {
            "must be retained as long as"
        } else if is_lost(Known::Documented) {
            "must be `@Documented`, like"
        } else if is_lost(Known::Inherited) {
            "must be `@Inherited`, like"
        } else if !self.targets(annotation).widened().contains(self.targets(container))
            && !self.targets(container).is_all()
        {
            "cannot have more targets than"
        } else {
            return None;
        };
        Some(format!("{why} `@{}`", annotation.name()))
    }
}
