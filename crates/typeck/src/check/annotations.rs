//! Annotations where they are used: their elements, targets and repetition (JLS 9.7).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{
    Annotation, ClassKind, ExprId, ExprKind, Modifiers, TypeRef, TypeRefKind, with_stack,
};
use smallvec::SmallVec;

use super::{Checker, ElementValue};
use crate::classes::Class;
use crate::names::Scope;
use crate::report::{Meaning, Problem};
use crate::types::Ty;
use crate::{Env, Known};

bitflags::bitflags! {
    /// The places where an annotation can stand, named as in `ElementType` (JLS 9.6.4.1).
    #[derive(Clone, Copy, PartialEq, Eq)]
    pub(crate) struct Targets: u16 {
        const RECORD_COMPONENT = 1;
        const ANNOTATION_TYPE = 1 << 1;
        const TYPE = 1 << 2;
        const FIELD = 1 << 3;
        const METHOD = 1 << 4;
        const PARAMETER = 1 << 5;
        const CONSTRUCTOR = 1 << 6;
        const LOCAL_VARIABLE = 1 << 7;
        const PACKAGE = 1 << 8;
        const MODULE = 1 << 9;
        const TYPE_PARAMETER = 1 << 10;
        const TYPE_USE = 1 << 11;
    }
}

impl Targets {
    fn noun(self) -> String {
        match self.iter_names().next().map_or("", |it| it.0) {
            "ANNOTATION_TYPE" => "annotation interface".to_owned(),
            "TYPE" => "class or interface".to_owned(),
            "TYPE_USE" => "type".to_owned(),
            name => name.to_lowercase().replace('_', " "),
        }
    }

    /// With the places that these include.
    pub(crate) fn widened(mut self) -> Targets {
        if self.contains(Targets::TYPE_USE) {
            self |= Targets::TYPE | Targets::TYPE_PARAMETER;
        }
        if self.contains(Targets::TYPE) {
            self |= Targets::ANNOTATION_TYPE;
        }
        self
    }
}

impl<'a> Env<'a> {
    /// Where an annotation interface may be used.
    pub(crate) fn targets(&'a self, annotation: Class<'a>) -> Targets {
        self.caches.targets.get_or(annotation, || {
            match self.annotation_of(annotation, Known::Target).map(|it| it.element("value")) {
                None => Targets::all() - Targets::TYPE_USE,
                Some(value) => {
                    let target = |it: &ElementValue<'a>| {
                        if let ElementValue::Enum(it) = it {
                            Targets::from_name(it.name().as_str())
                        } else {
                            None
                        }
                    };
                    value
                        .unwrap_or(ElementValue::Unknown)
                        .each()
                        .iter()
                        .map(|it| target(it).unwrap_or(Targets::all()))
                        .collect()
                }
            }
        })
    }

    /// The annotation interface that holds repetitions of this one. It is unknown after an error.
    pub(crate) fn container_of(&'a self, annotation: Class<'a>) -> Option<Ty<'a>> {
        match self.annotation_of(annotation, Known::Repeatable)?.element("value") {
            Some(ElementValue::Class(container)) => Some(container),
            _ => Some(self.unknown()),
        }
    }
}

impl<'a> Checker<'a> {
    /// Checks the annotations of a declaration. Those that are for types go to its `written` type.
    #[inline]
    pub(crate) fn declaration_annotations(
        &mut self,
        annotations: &[ExprId],
        scope: Scope<'a>,
        place: Targets,
        written: Option<&'a TypeRef>,
    ) {
        if annotations.is_empty() {
            return;
        }
        let written =
            written.filter(|it| !it.is_inferred() && !matches!(it.kind, TypeRefKind::Void));
        let with_type = if written.is_some() { place | Targets::TYPE_USE } else { place };
        for (class, expr) in self.annotations(annotations, scope, with_type) {
            if let Some(written) =
                written.filter(|_| self.env.targets(class) & with_type == Targets::TYPE_USE)
            {
                self.check_annotates_type(expr, written, scope);
            }
        }
    }

    /// JLS 9.7.4: before a qualified name, an annotation is for the first of the names.
    fn check_annotates_type(
        &mut self,
        annotation: ExprId,
        mut written: &'a TypeRef,
        scope: Scope<'a>,
    ) {
        while let TypeRefKind::Array(inner) | TypeRefKind::Annotated { ty: inner, .. } =
            &written.kind
        {
            written = inner;
        }
        if let [first, rest @ ..] = written.segments()
            && !self.env.qualifies_inner_class(self.env.resolve_type(written, scope), rest.len())
        {
            let message = format!(
                "`{}` only qualifies the type here, so it cannot be annotated",
                first.name.name
            );
            self.error(Code::InvalidAnnotation, self.site(annotation), message)
                .help("put the annotation directly before the last name");
        }
    }

    /// Checks annotations that stand together in one place. Returns those whose class is known.
    pub(crate) fn annotations(
        &mut self,
        annotations: &[ExprId],
        scope: Scope<'a>,
        place: Targets,
    ) -> SmallVec<[(Class<'a>, ExprId); 4]> {
        let (env, mut seen) = (self.env, SmallVec::<[(Class<'a>, ExprId); 4]>::new());
        for &expr in annotations {
            let Some(class) = self.annotation(expr, scope) else { continue };
            if !env.targets(class).intersects(place) {
                let message =
                    format!("`@{}` cannot be used on this {}", env.show_class(class), place.noun());
                self.error(Code::InvalidAnnotation, self.site(expr), message)
                    .related(class.location(), "see its `@Target`");
            }
            seen.push((class, expr));
        }
        for (index, &(class, expr)) in seen.iter().enumerate() {
            if seen[..index].iter().filter(|it| it.0 == class).count() == 1 {
                self.check_repetition(class, expr, place, &seen);
            }
        }
        seen
    }

    /// JLS 9.7.5
    fn check_repetition(
        &mut self,
        class: Class<'a>,
        second: ExprId,
        place: Targets,
        all: &[(Class<'a>, ExprId)],
    ) {
        let (env, name) = (self.env, self.env.show_class(class));
        let (expr, message) = match env.container_of(class).map(Ty::class) {
            None => (
                second,
                format!("`@{name}` is not `@Repeatable`, so it can be used only once here"),
            ),
            Some(Some(container))
                if let Some(&(_, written)) = all.iter().find(|it| it.0 == container) =>
            {
                (
                    written,
                    format!(
                        "`@{}` cannot stand beside the repeated `@{name}` that it holds",
                        env.show_class(container)
                    ),
                )
            }
            Some(Some(container))
                if !(env.targets(container).widened() & env.targets(class).widened())
                    .intersects(place)
                    && !place.contains(Targets::RECORD_COMPONENT) =>
            {
                (
                    second,
                    format!(
                        "`@{name}` cannot be repeated here, where its container `@{}` is not allowed",
                        env.show_class(container)
                    ),
                )
            }
            Some(Some(container)) if let Some(why) = env.container_fault(class, container) => (
                second,
                format!(
                    "`@{name}` cannot be repeated, because its container `@{}` {why}",
                    env.show_class(container)
                ),
            ),
            Some(_) => return,
        };
        self.error(Code::InvalidAnnotation, self.site(expr), message);
    }

    /// Checks one annotation and its elements, and returns its class.
    fn annotation(&mut self, expr: ExprId, scope: Scope<'a>) -> Option<Class<'a>> {
        let (env, code) = (self.env, self.code);
        let ExprKind::Annotation(annotation) = &code[expr].kind else { return None };
        let mut ty = self.ty(&annotation.ty, scope);
        if !ty.is_unknown() && !ty.class().is_some_and(|it| it.is(ClassKind::Annotation)) {
            ty = self
                .fail(
                    Code::InvalidAnnotation,
                    annotation.ty.site,
                    format!("`{}` is not an annotation interface", env.show(ty)),
                )
                .ty;
        }
        self.record(expr, ty.into(), scope);
        match ty.class() {
            Some(class) => self.elements(expr, annotation, class, scope),
            None => annotation
                .elements
                .iter()
                .for_each(|it| self.element_value(it.1, env.unknown(), scope)),
        }
        ty.class()
    }

    fn elements(
        &mut self,
        expr: ExprId,
        annotation: &Annotation,
        class: Class<'a>,
        scope: Scope<'a>,
    ) {
        let env = self.env;
        let is_element =
            |it: &crate::Method<'a>| it.item.parameters.is_empty() && !it.has(Modifiers::STATIC);
        let mut is_sound = !class.has(Modifiers::INCOMPLETE);
        for (index, &(name, value)) in annotation.elements.iter().enumerate() {
            let site =
                if name.site == nova_java_hir::Site::NONE { self.site(value) } else { name.site };
            let element = env.declared_methods_named(class, name.name).find(is_element);
            match element {
                Some(element) => {
                    self.report.note(name.site, Meaning::Method(element), crate::Role::Use);
                    env.warn_if_deprecated(&mut self.report, scope, site, Meaning::Method(element));
                    if annotation.elements[..index].iter().any(|it| it.0.name == name.name) {
                        self.error(
                            Code::InvalidAnnotation,
                            site,
                            format!("`{}` is given twice", name.name),
                        );
                    }
                }
                None if !name.name.is_empty() && std::mem::take(&mut is_sound) => {
                    self.error(
                        Code::InvalidAnnotation,
                        site,
                        format!("`@{}` has no element `{}`", env.show_class(class), name.name),
                    )
                    .suggest(name.name, env.declared_methods(class).map(crate::Method::name));
                }
                None => {}
            }
            self.element_value(
                value,
                element.map_or(env.unknown(), |it| env.signature(it).result),
                scope,
            );
        }
        let is_missing = |it: &crate::Method<'a>| {
            it.item.default_value.is_none()
                && !annotation.elements.iter().any(|given| given.0.name == it.name())
        };
        let missing: Vec<_> = env
            .declared_methods(class)
            .filter(is_element)
            .filter(is_missing)
            .map(|it| format!("`{}`", it.name()))
            .collect();
        if is_sound && !missing.is_empty() {
            self.error(
                Code::InvalidAnnotation,
                self.site(expr),
                format!("`@{}` needs a value for {}", env.show_class(class), missing.join(" and ")),
            );
        }
    }

    /// JLS 9.7.1: a value must be commensurate with the type of its element.
    pub(crate) fn element_value(&mut self, value: ExprId, expected: Ty<'a>, scope: Scope<'a>) {
        let (env, code, site) = (self.env, self.code, self.site(value));
        let single = expected.component().unwrap_or(expected);
        self.update(value, |fact| (fact.expected, fact.scope) = (Some(single), Some(scope)));
        match &code[value].kind {
            ExprKind::ArrayInitializer(values) => {
                let component = expected.component().unwrap_or(env.unknown());
                if component.is_unknown() && !expected.is_unknown() {
                    self.error(
                        Code::InvalidAnnotation,
                        site,
                        format!("expected one `{}`, found an array", env.show(expected)),
                    );
                }
                values
                    .iter()
                    .for_each(|&it| with_stack(|| self.element_value(it, component, scope)));
            }
            ExprKind::Annotation(_) => {
                if let Some(found) = with_stack(|| self.annotation(value, scope))
                    .filter(|&it| !single.is_unknown() && single.class() != Some(it))
                {
                    self.error(
                        Code::InvalidAnnotation,
                        site,
                        format!(
                            "expected `{}`, found the annotation `@{}`",
                            env.show(single),
                            env.show_class(found)
                        ),
                    );
                }
            }
            _ => self.plain_element_value(value, single, scope),
        }
    }

    fn plain_element_value(&mut self, value: ExprId, expected: Ty<'a>, scope: Scope<'a>) {
        let (env, problems) = (self.env, self.report.problems.len());
        let is_annotation = expected.class().is_some_and(|it| it.is(ClassKind::Annotation));
        let is_new_array = matches!(self.code[value].kind, ExprKind::NewArray { .. });
        let typed = self.assign(
            value,
            scope,
            if is_annotation || is_new_array { env.unknown() } else { expected },
            None,
        );
        let inner = self.code.without_parentheses(value);
        let (fits, what) = match expected.class() {
            _ if is_new_array => (false, "written in braces, without `new`"),
            _ if expected.is_unknown()
                || typed.ty.is_unknown()
                || self.report.problems[problems..].iter().any(Problem::is_error) =>
            {
                return;
            }
            _ if is_annotation => (false, "an annotation"),
            Some(class) if env.is_known(class, Known::Class) => {
                (matches!(self.code[value].kind, ExprKind::ClassLiteral(_)), "a class literal")
            }
            Some(class) if class.is(ClassKind::Enum) => {
                let is_constant = matches!(self.fact(inner).meaning, Some(Meaning::Field(it)) if it.modifiers().contains(Modifiers::ENUM_CONSTANT));
                (is_constant, "an enum constant")
            }
            _ => (!typed.constant.is_ruled_out(), "a constant"),
        };
        if !fits {
            self.error(
                Code::NotConstant,
                self.site(value),
                format!("the value of this element must be {what}"),
            );
        }
    }
}
