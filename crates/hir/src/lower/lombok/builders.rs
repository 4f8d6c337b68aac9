//! `@Builder` on a class, a record, a constructor or a method, and what `@SuperBuilder` shares with it.

use nova_java_db::LombokKey;

use super::annotations::{Feature, Use, Uses};
use super::expansion::Expansion;
use super::members::{
    as_arguments, constructor, copy, copy_type_parameters, enclosing, field, generic, ident, lang,
    method, named, parameter, primitive,
};
use super::naming::capitalized;
use super::nested::GeneratedClass;
use crate::{
    ClassItem, ClassKind, Ident, Modifiers, Primitive, Site, TypeParameter, TypeRef, TypeRefKind,
};

/// A field or a parameter that a builder has a value for.
pub(super) struct Property<'e> {
    /// Without the prefix of a field.
    pub(super) name: Ident,
    pub(super) ty: TypeRef,
    pub(super) singular: Option<Use<'e>>,
    pub(super) deprecation: Modifiers,
    has_default: bool,
}

/// How the methods of a builder that take its values look.
pub(super) struct Setters {
    pub(super) access: Modifiers,
    pub(super) prefix: String,
    pub(super) result: TypeRef,
}

/// What a `@Builder` ends in calling.
struct Product<'e> {
    /// What `*` stands for in the name of the builder.
    name: String,
    properties: Vec<Property<'e>>,
    type_parameters: Box<[TypeParameter]>,
    ty: TypeRef,
    throws: Box<[TypeRef]>,
    /// `static`, unless an instance method is called.
    side: Modifiers,
}

impl<'e> Expansion<'e> {
    pub(super) fn builders(&mut self) {
        if let Some(annotation) = self.on_class.get(Feature::Builder)
            && !self.class.kind.is_interface()
        {
            let fields = self.builder_fields();
            let properties = self.field_properties(&fields);
            if self.class.kind != ClassKind::Record && !self.has_constructor() {
                self.add_constructor(annotation, Modifiers::empty(), &fields, None);
            }
            self.builder(annotation, self.instance_of_class(properties));
        }
        for index in 0..self.on_methods.len() {
            if let Some(annotation) = self.on_methods[index].get(Feature::Builder) {
                self.builder(annotation, self.result_of_method(index));
            }
        }
    }

    /// All fields but those that have their final value already.
    pub(super) fn builder_fields(&self) -> Vec<usize> {
        let mut fields = self.properties();
        fields.retain(|&index| {
            let (field, uses) = (&self.class.fields[index], &self.on_fields[index]);
            let is_final = field.modifiers.is_final()
                || self.on_class.has(Feature::Value) && !uses.has(Feature::NonFinal);
            !is_final || !field.initializer.is_present() || uses.has(Feature::BuilderDefault)
        });
        fields
    }

    /// It also moves the initializer of each `@Builder.Default` to a method.
    pub(super) fn field_properties(&mut self, fields: &[usize]) -> Vec<Property<'e>> {
        let property = |&index: &usize| {
            let uses = &self.on_fields[index];
            let name = self.style(uses).property(self.class.fields[index].name.name.as_str());
            let field = &mut self.class.fields[index];
            let has_default = uses.has(Feature::BuilderDefault) && field.initializer.is_present();
            if has_default {
                field.modifiers |= Modifiers::DEFERRED;
                let provider = ident(&format!("$default${name}"), field.name.site);
                let modifiers = Modifiers::PRIVATE | Modifiers::STATIC;
                let provider = method(provider, modifiers, [], copy(&field.ty));
                self.class.methods.push(generic(provider, &self.class.type_parameters));
            }
            Property {
                name: ident(&name, field.name.site),
                ty: copy(&field.ty),
                singular: uses.get(Feature::Singular),
                deprecation: field.modifiers & Modifiers::DEPRECATED,
                has_default,
            }
        };
        fields.iter().map(property).collect()
    }

    fn instance_of_class(&self, properties: Vec<Property<'e>>) -> Product<'e> {
        let ClassItem { name, type_parameters, .. } = &*self.class;
        Product {
            name: name.name.to_string(),
            properties,
            type_parameters: copy_type_parameters(type_parameters),
            ty: named(name.name.as_str(), as_arguments(type_parameters)),
            throws: Box::default(),
            side: Modifiers::STATIC,
        }
    }

    fn result_of_method(&self, index: usize) -> Product<'e> {
        let called = &self.class.methods[index];
        let properties = called.parameters.iter().map(|it| Property {
            name: it.name,
            ty: copy(&it.ty),
            singular: self.lombok.uses(self.code, &it.annotations).get(Feature::Singular),
            deprecation: Modifiers::empty(),
            has_default: false,
        });
        let (properties, throws) = (properties.collect(), called.throws.iter().map(copy).collect());
        if called.is_constructor() {
            return Product { throws, ..self.instance_of_class(properties) };
        }
        let name = match called.result.bare() {
            TypeRefKind::Primitive(primitive) => capitalized(primitive.keyword()),
            TypeRefKind::Named(segments) if let Some(last) = segments.last() => {
                last.name.name.to_string()
            }
            _ => "Void".to_owned(),
        };
        Product {
            name,
            properties,
            type_parameters: copy_type_parameters(&called.type_parameters),
            ty: copy(&called.result),
            throws,
            side: called.modifiers & Modifiers::STATIC,
        }
    }

    fn builder(&mut self, annotation: Use<'_>, product: Product<'_>) {
        let site = self.site(annotation);
        let mut outer_access = annotation.access("access").unwrap_or(Modifiers::PUBLIC);
        let access =
            if outer_access == Modifiers::PROTECTED { Modifiers::PUBLIC } else { outer_access };
        if self.class.kind.is_interface() {
            outer_access = Modifiers::PUBLIC;
        }
        let name = self.builder_name(annotation.name("builderClassName"), &product.name);
        let mut builder = GeneratedClass::new(ident(&name, site), outer_access | product.side);
        builder.item.type_parameters = product.type_parameters.clone();
        builder.item.methods.push(constructor(site, Modifiers::empty(), []));
        let prefix = annotation.text("setterPrefix").unwrap_or_default();
        let setters = Setters { access, prefix, result: enclosing() };
        self.add_properties(&mut builder.item, &product.properties, &setters);
        let mut build = method(build_name(annotation, site), access, [], product.ty.clone());
        builder.yields_to_any_namesake = Some(build.name.name);
        build.throws = product.throws.clone();
        let to_string = method(ident("toString", site), Modifiers::PUBLIC, [], lang("String"));
        builder.item.methods.extend([build, to_string]);
        self.nested.push(builder);

        let ty = named(&name, as_arguments(&product.type_parameters));
        let modifiers = outer_access | product.side;
        self.add_builder_method(annotation, site, modifiers, ty.clone(), &product.type_parameters);
        if annotation.is_set("toBuilder") {
            self.add_to_builder(site, outer_access, ty);
        }
    }

    pub(super) fn builder_name(&self, given: Option<String>, product: &str) -> String {
        let pattern = given.as_deref().or(self.lombok.config.text(LombokKey::BuilderClassName));
        pattern.unwrap_or("*Builder").replace('*', product)
    }

    pub(super) fn add_builder_method(
        &mut self,
        annotation: Use<'_>,
        site: Site,
        modifiers: Modifiers,
        result: TypeRef,
        type_parameters: &[TypeParameter],
    ) {
        let name = annotation.text("builderMethodName").unwrap_or_else(|| "builder".to_owned());
        if !name.is_empty() && !self.rivals().any(|it| it.name.name == name.as_str()) {
            let method = method(ident(&name, site), modifiers, [], result);
            self.class.methods.push(generic(method, type_parameters));
        }
    }

    pub(super) fn add_to_builder(&mut self, site: Site, access: Modifiers, result: TypeRef) {
        if !self.has_method("toBuilder", 0) {
            self.class.methods.push(method(ident("toBuilder", site), access, [], result));
        }
    }

    /// Gives a builder the fields and the methods for its values.
    pub(super) fn add_properties(
        &self,
        builder: &mut ClassItem,
        properties: &[Property<'_>],
        setters: &Setters,
    ) {
        let style = self.style(&Uses::default());
        for property in properties {
            if property.singular.is_some() {
                self.add_singular(builder, property, setters, &style);
                continue;
            }
            let Property { name: Ident { name, site }, ty, .. } = property;
            let mut add_field = |suffix, ty| {
                let name = ident(&format!("{name}{suffix}"), *site);
                builder.fields.push(field(name, Modifiers::PRIVATE, ty));
            };
            if property.has_default {
                add_field("$value", ty.clone());
                add_field("$set", primitive(Primitive::Boolean));
            } else {
                add_field("", ty.clone());
            }
            builder.methods.push(method(
                ident(&style.joined(&setters.prefix, name.as_str()), *site),
                setters.access | property.deprecation,
                [parameter(name.as_str(), ty.clone())],
                setters.result.clone(),
            ));
        }
    }
}

pub(super) fn build_name(annotation: Use<'_>, site: Site) -> Ident {
    ident(annotation.name("buildMethodName").as_deref().unwrap_or("build"), site)
}
