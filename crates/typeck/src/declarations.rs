//! Checks what a class and its members declare (JLS chapters 8 and 9), and a file's header (JLS 7).

mod annotation_interfaces;
mod header;
mod imports;
mod inheritance;
mod methods;
mod modules;
mod overriding;
mod records;
mod sealed;
mod supertypes;

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{
    ClassKind, Ident, Member, MemberClass, Modifiers, Name, New, Placement, TypeRef, with_stack,
};
use nova_java_parser::Feature;

use crate::Known;
use crate::check::{Checker, Targets};
use crate::classes::{Class, Field};
use crate::names::Scope;
use crate::report::{Location, Meaning, Role};
use crate::types::{Ty, Types, Var, VarOrigin};

impl<'a> Checker<'a> {
    /// Checks a class, with those of its bodies and member classes that are in the same code.
    /// For an anonymous class, which `creation` declares, returns what its initializers throw.
    pub(crate) fn check_class(&mut self, class: Class<'a>, creation: Option<&'a New>) -> Types<'a> {
        let env = self.env;
        self.note_scope(class.item.name.site.declaration(), env.body_scope(class));
        // Where errors about the whole class are shown.
        let head = creation.map_or(class.item.name.site, |it| it.ty.site);
        let problems = self.report.problems.len();
        if creation.is_none() {
            self.class_header(class);
        }
        let has_wrong_supertype =
            self.report.problems[problems..].iter().any(|it| it.code == Code::InvalidSupertype);
        let mut thrown = Types::new();
        for member in class.item.members() {
            self.member_declaration(class, member, creation.is_some_and(|it| it.ty.has_diamond()));
            if let Placement::Inline(root) = class.item.body_of(member) {
                thrown.extend(with_stack(|| self.member_body(class, member, root)));
                if class.id.is_some() {
                    self.check_assignments(class, member, root);
                }
            }
        }
        if !has_wrong_supertype {
            self.check_inheritance(class, head);
        }
        match class.item.kind {
            ClassKind::Record => self.check_record(class),
            ClassKind::Annotation => self.check_annotation_interface(class),
            _ if class.has(Modifiers::COMPACT) => self.check_main_method(class),
            _ => {}
        }
        thrown
    }

    fn class_header(&mut self, class: Class<'a>) {
        let (env, item, scope) = (self.env, class.item, self.env.header_scope(class));
        if class.has(Modifiers::COMPACT) {
            return;
        }
        self.report.note(item.name.site, Meaning::Class(class), Role::Declaration);
        let own = if class.is(ClassKind::Annotation) {
            Targets::ANNOTATION_TYPE
        } else {
            Targets::empty()
        };
        self.annotations(&item.annotations, scope, own | Targets::TYPE | Targets::TYPE_USE);
        self.type_parameters(class.type_parameters, scope);
        self.check_class_name(class);
        self.check_supertypes(class);
        self.check_sealed(class);
        if let Some(annotation) =
            env.find_annotation(self.code, &item.annotations, scope, Known::FunctionalInterface)
            && let Err(why) = env.function_type(env.declared_type(class))
            && why != crate::classes::NotFunctional::Unknown
        {
            self.error(
                Code::InvalidAnnotation,
                self.site(annotation),
                format!("`{}` is not a functional interface: {}", class.name(), why.reason()),
            );
        }
    }

    /// JLS 7.6, 8.1, 8.5
    fn check_class_name(&mut self, class: Class<'a>) {
        let (env, name) = (self.env, class.item.name);
        let sibling = class
            .outer
            .filter(|_| class.is_member())
            .and_then(|it| env.declared_class(it, name.name))
            .filter(|&it| it != class);
        let around = class
            .with_outer_classes()
            .skip(1)
            .find(|it| it.name() == name.name && !it.has(Modifiers::COMPACT));
        if let Some(other) = sibling.or(around) {
            self.report_duplicate(name, other.noun(), other.location());
        } else if class.id.is_some() {
            self.check_name_in_package(class);
            self.check_binary_name(class);
        }
    }

    /// JLS 13.1: `A$B` and the member `B` of `A` would share one class file.
    fn check_binary_name(&mut self, class: Class<'a>) {
        let (env, name) = (self.env, class.item.name);
        let Some((first, rest)) = name.name.as_str().split_once('$') else { return };
        let start = match class.outer {
            Some(outer) => env.declared_class(outer, Name::new(first)),
            None => env.binary_class(class.package, Name::new(first)),
        };
        let member = |outer, name| env.declared_class(outer, Name::new(name));
        if let Some(other) = start.and_then(|it| rest.split('$').try_fold(it, member)) {
            let message = format!(
                "`{}` and `{}` would share one class file",
                name.name,
                env.show_class(other)
            );
            let position = |name| {
                class.outer?.item.members_named(name).find_map(|member| match member {
                    Member::Class(index) => Some(index),
                    _ => None,
                })
            };
            let (earlier, later) = match position(Name::new(first)) > position(name.name) {
                true => (class, other),
                false => (other, class),
            };
            self.report
                .error_at(Code::DuplicateDeclaration, later.location(), message)
                .related(earlier.location(), "the other is here");
        }
    }

    fn report_duplicate(&mut self, name: Ident, noun: &str, first: Location) {
        if !name.name.is_empty() {
            self.error(
                Code::DuplicateDeclaration,
                name.site,
                format!("the {noun} `{}` is already declared here", name.name),
            )
            .related(first, "first declared here");
        }
    }

    /// JLS 4.4, 8.1.2
    fn type_parameters(&mut self, variables: &'a [Var<'a>], scope: Scope<'a>) {
        let env = self.env;
        for (index, &variable) in variables.iter().enumerate() {
            let VarOrigin::Declared(parameter, _) = variable.origin else { continue };
            self.report.note(
                parameter.name.site,
                Meaning::TypeVariable(variable),
                Role::Declaration,
            );
            self.annotations(
                &parameter.annotations,
                scope,
                Targets::TYPE_PARAMETER | Targets::TYPE_USE,
            );
            if let Some(first) = variables[..index]
                .iter()
                .find(|it| it.name() == variable.name())
                .and_then(|it| it.location())
            {
                self.report_duplicate(parameter.name, "type parameter", first);
            }
            let bounds: Types<'a> = parameter.bounds.iter().map(|it| self.ty(it, scope)).collect();
            env.upper_bound(variable);
            if variable.is_cyclic.get() {
                self.error(
                    Code::CyclicDeclaration,
                    parameter.name.site,
                    format!("`{}` is among its own bounds", variable.name()),
                );
            } else if self.check_intersection(&bounds, &parameter.bounds, true) && bounds.len() > 1
            {
                self.check_compatible_bounds(&bounds, parameter.name.site);
            }
        }
    }

    /// JLS 4.4, 15.16: a class or a lone type variable, and then distinct interfaces.
    pub(crate) fn check_intersection(
        &mut self,
        types: &[Ty<'a>],
        written: &[TypeRef],
        is_bound: bool,
    ) -> bool {
        let env = self.env;
        for (index, (&ty, written)) in types.iter().zip(written).enumerate() {
            let why = match ty.class() {
                _ if ty.is_unknown() => return false,
                _ if index > 0 && types[0].variable().is_some() => "cannot follow a type parameter",
                _ if index > 0 && !ty.is_interface() => {
                    "is not an interface, so it cannot follow `&`"
                }
                Some(class) if types[..index].iter().any(|it| it.class() == Some(class)) => {
                    "is listed twice"
                }
                None if !(is_bound && ty.variable().is_some()) => "is not a class or an interface",
                _ => continue,
            };
            self.error(Code::InvalidSupertype, written.site, format!("`{}` {why}", env.show(ty)));
            return false;
        }
        types.len() < 2 || self.check_parameterizations(types, written[0].site)
    }

    fn member_declaration(&mut self, class: Class<'a>, member: Member, must_override: bool) {
        let env = self.env;
        match member {
            Member::Field(index) => self.field_declaration(env.field(class, index)),
            Member::Method(index) => {
                self.method_declaration(env.method(class, index), must_override)
            }
            Member::Class(index)
                if matches!(class.item.classes[index as usize], MemberClass::Inline(_)) =>
            {
                let inner = env.member_class(class, index);
                if let Some(inner) = inner.filter(|it| !it.has(Modifiers::GENERATED)) {
                    if inner.is(ClassKind::Annotation) {
                        let message = "an annotation interface cannot be declared inside a local or anonymous class";
                        self.error(Code::MisplacedDeclaration, inner.item.name.site, message);
                    }
                    self.local_classes.insert(crate::Handle(inner.item), inner);
                    with_stack(|| self.check_class(inner, None));
                }
            }
            Member::Class(_) | Member::Initializer(_) => {}
        }
    }

    fn field_declaration(&mut self, field: Field<'a>) {
        let (env, item, class) = (self.env, field.item, field.class);
        if item.modifiers.contains(Modifiers::IMPLICIT) {
            return;
        }
        let scope = env.member_scope(class, Member::Field(field.index));
        self.note_scope(item.name.site.declaration(), scope);
        self.report.note(item.name.site, Meaning::Field(field), Role::Declaration);
        let place = match item.modifiers.contains(Modifiers::COMPONENT) {
            true => {
                Targets::RECORD_COMPONENT | Targets::FIELD | Targets::METHOD | Targets::PARAMETER
            }
            false => Targets::FIELD,
        };
        // javac looks for forward references only in the annotations of a static field.
        let around = if item.modifiers.is_static() { scope } else { env.body_scope(class) };
        self.declaration_annotations(&item.annotations, around, place, Some(&item.ty));
        self.ty(&item.ty, scope);
        if let Some(first) = env.declared_field(class, field.name()).filter(|&it| it != field) {
            self.report_duplicate(item.name, "field", first.location());
        }
        let is_in_inner_class = class.outer.is_some() && !class.has(Modifiers::STATIC);
        if item.modifiers.is_static()
            && is_in_inner_class
            && !self.has_feature(Feature::StaticInInnerClasses)
            && env.field_constant(field).is_ruled_out()
        {
            self.error(
                Code::FeatureUnavailable,
                item.name.site,
                "before Java 16, a static field of an inner class must be a constant",
            );
        }
    }

    /// JLS 7.3, 12.1.4
    fn check_main_method(&mut self, class: Class<'a>) {
        let env = self.env;
        let can_start = |it: crate::Method<'a>| {
            let signature = env.signature(it);
            let takes_arguments = matches!(signature.parameters, [only] if env.is_same_type(*only, env.array(env.string())));
            !it.has(Modifiers::PRIVATE)
                && signature.result.is_void()
                && (takes_arguments || signature.parameters.is_empty())
        };
        if !env.declared_methods_named(class, nova_java_hir::Name::new("main")).any(can_start) {
            self.error(
                Code::InvalidDeclaration,
                class.item.name.site,
                "a file with members outside a class needs a `void main()`",
            );
        }
    }
}
