//! Applies the annotations of one class, in Lombok's order: each step sees what earlier ones made.

use nova_java_db::LombokKey;

use super::Lombok;
use super::annotations::{Feature, Use, Uses};
use super::members::{constructor, field, ident, lang};
use super::naming::{Accessors, Style};
use super::nested::{GeneratedClass, ToNested};
use crate::{ClassItem, ClassKind, Code, Method, Modifiers, Site, SourceMap, TypeRef};

/// The work on one class.
pub(super) struct Expansion<'e> {
    pub(super) lombok: &'e Lombok<'e>,
    pub(super) class: &'e mut ClassItem,
    pub(super) code: &'e Code,
    map: &'e mut SourceMap,
    pub(super) on_class: Uses<'e>,
    /// For each field that the class had at the start.
    pub(super) on_fields: Vec<Uses<'e>>,
    /// For each method that the class had at the start.
    pub(super) on_methods: Vec<Uses<'e>>,
    accessors: Accessors,
    pub(super) nested: Vec<GeneratedClass>,
}

impl<'e> Expansion<'e> {
    pub(super) fn new(
        lombok: &'e Lombok<'e>,
        class: &'e mut ClassItem,
        code: &'e Code,
        map: &'e mut SourceMap,
        around: Accessors,
    ) -> Self {
        let on_class = lombok.uses(code, &class.annotations);
        Expansion {
            on_fields: class.fields.iter().map(|it| lombok.uses(code, &it.annotations)).collect(),
            on_methods: class.methods.iter().map(|it| lombok.uses(code, &it.annotations)).collect(),
            accessors: around.within(&on_class),
            nested: Vec::new(),
            on_class,
            lombok,
            class,
            code,
            map,
        }
    }

    pub(super) fn run(mut self, is_member: bool) -> ToNested {
        let is_utility = self.utility_class(is_member);
        self.field_defaults();
        self.builders();
        self.super_builder();
        self.value_modifiers();
        self.constructors();
        self.accessors();
        self.object_methods();
        self.loggers();
        self.field_name_constants();
        self.locks();
        let all = [&self.on_class].into_iter().chain(&self.on_fields).chain(&self.on_methods);
        if all.into_iter().any(|it| it.has(Feature::Unmodelled)) {
            self.class.modifiers |= Modifiers::INCOMPLETE;
        }
        self.class.modifiers.set(Modifiers::EXTENSIONS, self.on_class.has(Feature::Extensions));
        ToNested::new(self.accessors, is_utility, self.nested)
    }

    /// Makes an annotation the declaration of what it generates.
    pub(super) fn site(&mut self, annotation: Use<'_>) -> Site {
        let ranges = self.map.range(annotation.name).zip(self.map.range(annotation.whole));
        ranges.map_or(Site::NONE, |(name, whole)| self.map.add_declaration(name, whole))
    }

    /// Whether the class is of a kind that can have fields and constructors added.
    pub(super) fn is_class_or_enum(&self) -> bool {
        matches!(self.class.kind, ClassKind::Class | ClassKind::Enum)
    }

    /// The fields that an annotation on the class is about, by index.
    pub(super) fn properties(&self) -> Vec<usize> {
        let is_property = |&index: &usize| {
            let field = &self.class.fields[index];
            !field.modifiers.is_static()
                && !field.name.name.is_empty()
                && !field.name.name.as_str().starts_with('$')
        };
        (0..self.on_fields.len()).filter(is_property).collect()
    }

    pub(super) fn style(&self, uses: &Uses<'_>) -> Style {
        self.accessors.within(uses).style(&self.lombok.config)
    }

    /// The methods and constructors that keep Lombok from generating their like.
    pub(super) fn rivals(&self) -> impl Iterator<Item = &Method> {
        let is_tolerated = |index| {
            self.on_methods.get(index).is_some_and(|it: &Uses<'_>| it.has(Feature::Tolerate))
        };
        self.class.methods.iter().enumerate().filter(move |it| !is_tolerated(it.0)).map(|it| it.1)
    }

    /// Lombok cannot resolve types, so it goes by the name and the number of parameters.
    pub(super) fn has_method(&self, name: &str, arguments: usize) -> bool {
        self.rivals().any(|it| it.name.name == name && takes(it, arguments))
    }

    fn utility_class(&mut self, is_member: bool) -> bool {
        let annotation = self.on_class.get(Feature::UtilityClass);
        let Some(annotation) = annotation.filter(|_| self.class.kind == ClassKind::Class) else {
            return false;
        };
        self.class.modifiers |= Modifiers::FINAL;
        self.class.modifiers.set(Modifiers::STATIC, is_member);
        self.class.fields.iter_mut().for_each(|it| it.modifiers |= Modifiers::STATIC);
        let methods = self.class.methods.iter_mut().filter(|it| !it.is_constructor());
        methods.for_each(|it| it.modifiers |= Modifiers::STATIC);
        if !self.class.methods.iter().any(Method::is_constructor) {
            let site = self.site(annotation);
            self.class.methods.push(constructor(site, Modifiers::PRIVATE, []));
        }
        true
    }

    fn field_defaults(&mut self) {
        let annotation = self.on_class.get(Feature::FieldDefaults);
        let access = match annotation.filter(|it| it.enum_constant("level").is_some()) {
            Some(annotation) => annotation.access("level"),
            None => self.lombok.is_set(LombokKey::DefaultPrivate).then_some(Modifiers::PRIVATE),
        };
        let is_final = annotation.and_then(|it| it.flag("makeFinal"));
        let is_final = is_final.unwrap_or(self.lombok.is_set(LombokKey::DefaultFinal));
        self.default_fields_to(access.unwrap_or_default(), is_final);
    }

    fn value_modifiers(&mut self) {
        if !self.on_class.has(Feature::Value) || self.class.kind != ClassKind::Class {
            return;
        }
        if !self.on_class.has(Feature::NonFinal) {
            self.class.modifiers |= Modifiers::FINAL;
        }
        if !self.on_class.has(Feature::FieldDefaults) {
            self.default_fields_to(Modifiers::PRIVATE, true);
        }
    }

    fn default_fields_to(&mut self, access: Modifiers, is_final: bool) {
        for index in if self.is_class_or_enum() { self.properties() } else { Vec::new() } {
            let (modifiers, uses) =
                (&mut self.class.fields[index].modifiers, &self.on_fields[index]);
            if !modifiers.intersects(Modifiers::ACCESS) && !uses.has(Feature::PackagePrivate) {
                *modifiers |= access;
            }
            if is_final && !uses.has(Feature::NonFinal) {
                *modifiers |= Modifiers::FINAL;
            }
        }
    }

    /// The fields that `@Synchronized` and `@Locked` lock, unless they name another.
    fn locks(&mut self) {
        let lock = |name| TypeRef::class("java.util.concurrent.locks", name, Vec::new());
        for index in 0..self.on_methods.len() {
            for annotation in self.on_methods[index].0.clone() {
                let ty = match annotation.feature {
                    Feature::Synchronized => lang("Object"),
                    Feature::Locked => lock("Lock"),
                    Feature::ReadWriteLocked => lock("ReadWriteLock"),
                    _ => continue,
                };
                let side = self.class.methods[index].modifiers & Modifiers::STATIC;
                let name = if side.is_static() { "$LOCK" } else { "$lock" };
                if annotation.name("value").is_none() {
                    let modifiers = Modifiers::PRIVATE | Modifiers::FINAL | side;
                    self.add_field(annotation, name, modifiers, ty);
                }
            }
        }
    }

    /// Adds a field, unless there is one of its name.
    pub(super) fn add_field(&mut self, by: Use<'_>, name: &str, modifiers: Modifiers, ty: TypeRef) {
        if !self.class.fields.iter().any(|it| it.name.name == name) {
            let name = ident(name, self.site(by));
            self.class.fields.push(field(name, modifiers, ty));
        }
    }
}

/// Whether a method can be called with this many arguments.
pub(super) fn takes(method: &Method, arguments: usize) -> bool {
    let parameters = method.parameters.len();
    arguments == parameters
        || method.modifiers.contains(Modifiers::VARARGS) && arguments + 1 >= parameters
}
