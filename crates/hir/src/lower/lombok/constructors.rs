//! The constructor annotations, the constructors of `@Data` and `@Value`, and `@StandardException`.

use nova_java_db::LombokKey;

use super::annotations::{Feature, Use};
use super::expansion::Expansion;
use super::members::{
    as_arguments, constructor, copy, generic, ident, lang, method, named, parameter,
};
use crate::{ClassKind, Method, Modifiers, Variable};

const CONSTRUCTOR_ANNOTATIONS: [Feature; 3] =
    [Feature::NoArgsConstructor, Feature::RequiredArgsConstructor, Feature::AllArgsConstructor];

impl Expansion<'_> {
    pub(super) fn constructors(&mut self) {
        if !self.is_class_or_enum() {
            return;
        }
        for annotation in self.on_class.0.clone() {
            let fields = match annotation.feature {
                Feature::NoArgsConstructor => Vec::new(),
                Feature::RequiredArgsConstructor | Feature::Data => self.required_fields(),
                Feature::AllArgsConstructor | Feature::Value => self.assignable_fields(),
                _ => continue,
            };
            if CONSTRUCTOR_ANNOTATIONS.contains(&annotation.feature) {
                if let Some(access) = annotation.access("access") {
                    self.add_constructor(
                        annotation,
                        access,
                        &fields,
                        annotation.name("staticName"),
                    );
                }
            } else if !self.has_constructor() {
                let factory = annotation.name("staticConstructor");
                self.add_constructor(annotation, Modifiers::PUBLIC, &fields, factory);
            }
        }
        self.extra_private_constructor();
        self.exception_constructors();
    }

    /// Whether a constructor is written, generated, or asked for by name.
    pub(super) fn has_constructor(&self) -> bool {
        self.rivals().any(Method::is_constructor)
            || CONSTRUCTOR_ANNOTATIONS.iter().any(|&it| self.on_class.has(it))
    }

    /// Whether a field has a value before any constructor runs. A builder's default is not one.
    pub(super) fn is_initialized(&self, index: usize) -> bool {
        self.class.fields[index].initializer.is_present()
            && !(self.on_fields[index].has(Feature::BuilderDefault)
                && self.class.fields[index].modifiers.contains(Modifiers::DEFERRED))
    }

    fn required_fields(&self) -> Vec<usize> {
        let mut fields = self.properties();
        fields.retain(|&index| {
            let needs_value = self.class.fields[index].modifiers.is_final()
                || self.on_fields[index].has(Feature::NonNull);
            needs_value && !self.is_initialized(index)
        });
        fields
    }

    fn assignable_fields(&self) -> Vec<usize> {
        let mut fields = self.properties();
        fields
            .retain(|&it| !(self.class.fields[it].modifiers.is_final() && self.is_initialized(it)));
        fields
    }

    /// With the name of a `factory`, that gets the access, and the constructor is private.
    pub(super) fn add_constructor(
        &mut self,
        by: Use<'_>,
        access: Modifiers,
        fields: &[usize],
        factory: Option<String>,
    ) {
        let as_parameter = |&index: &usize| {
            let field = &self.class.fields[index];
            let name = self.style(&self.on_fields[index]).property(field.name.name.as_str());
            parameter(&name, copy(&field.ty))
        };
        let parameters: Vec<Variable> = fields.iter().map(as_parameter).collect();
        let (site, class) = (self.site(by), &mut *self.class);
        let access = if class.kind == ClassKind::Enum { Modifiers::PRIVATE } else { access };
        let own_access = if factory.is_some() { Modifiers::PRIVATE } else { access };
        class.methods.push(constructor(site, own_access, parameters.clone()));
        if let Some(name) = factory {
            let result = named(class.name.name.as_str(), as_arguments(&class.type_parameters));
            let factory =
                method(ident(&name, site), access | Modifiers::STATIC, parameters, result);
            class.methods.push(generic(factory, &class.type_parameters));
        }
    }

    fn extra_private_constructor(&mut self) {
        let by = self.on_class.get(Feature::Data).or(self.on_class.get(Feature::Value));
        let is_alike = |it: &Method| it.is_constructor() && it.parameters.is_empty();
        if let Some(by) = by
            && self.lombok.is_set(LombokKey::ExtraPrivate)
            && self.extends_object()
            && !self.on_class.has(Feature::NoArgsConstructor)
            && !self.class.methods.iter().any(is_alike)
        {
            self.add_constructor(by, Modifiers::PRIVATE, &[], None);
        }
    }

    fn exception_constructors(&mut self) {
        let Some(annotation) = self.on_class.get(Feature::StandardException) else { return };
        let Some(access) = annotation.access("access") else { return };
        let site = self.site(annotation);
        let (message, cause) =
            (parameter("message", lang("String")), parameter("cause", lang("Throwable")));
        let lists = [vec![], vec![message.clone()], vec![cause.clone()], vec![message, cause]];
        let modifiers = access | Modifiers::DELEGATING;
        self.class.methods.extend(lists.map(|it| constructor(site, modifiers, it)));
    }
}
