//! `@SuperBuilder`
//!
//! A class `A extends P` gets `abstract ABuilder<C extends A, B extends ABuilder<C, B>>`, which
//! extends `P.PBuilder<C, B>`, and unless it is abstract the final `ABuilderImpl`.

use super::annotations::{Feature, Use};
use super::builders::{Setters, build_name};
use super::expansion::Expansion;
use super::members::{
    as_arguments, constructor, copy, copy_type_parameters, enclosing, generic, ident, lang, method,
    named, parameter, type_arguments, void, wildcard,
};
use super::nested::GeneratedClass;
use crate::{ClassKind, Method, Modifiers, Site, TypeParameter, TypeRef, TypeRefKind, with_stack};

/// The abstract builder of one class.
struct Family<'e> {
    annotation: Use<'e>,
    site: Site,
    name: String,
    /// The class, with its own type parameters as arguments.
    product: TypeRef,
    type_parameters: Box<[TypeParameter]>,
}

impl Family<'_> {
    /// The builder of a `product` whose methods return `builder`.
    fn ty(&self, product: TypeRef, builder: TypeRef) -> TypeRef {
        named(&self.name, [as_arguments(&self.type_parameters), vec![product, builder]].concat())
    }

    fn any(&self) -> TypeRef {
        self.ty(wildcard(None), wildcard(None))
    }

    /// `self()` and `build()`
    fn endings(&self, modifiers: Modifiers, builder: TypeRef, product: TypeRef) -> [Method; 2] {
        let build = build_name(self.annotation, self.site);
        [
            method(ident("self", self.site), Modifiers::PROTECTED | modifiers, [], builder),
            method(build, Modifiers::PUBLIC | modifiers, [], product),
        ]
    }
}

impl Expansion<'_> {
    pub(super) fn super_builder(&mut self) {
        let annotation = self.on_class.get(Feature::SuperBuilder);
        let Some(annotation) = annotation.filter(|_| self.class.kind == ClassKind::Class) else {
            return;
        };
        let (site, class) = (self.site(annotation), self.class.name.name.as_str());
        let type_parameters = copy_type_parameters(&self.class.type_parameters);
        let product = named(class, as_arguments(&type_parameters));
        let name = self.builder_name(None, class);
        let family = Family { annotation, site, name, product, type_parameters };
        self.abstract_builder(&family);

        let takes_builder = |it: &Method| match &*it.parameters {
            [only] => only.ty.segments().last().is_some_and(|it| it.name.name == &*family.name),
            _ => false,
        };
        if !self.rivals().any(|it| it.is_constructor() && takes_builder(it)) {
            let modifiers = Modifiers::PROTECTED | Modifiers::DELEGATING;
            self.class.methods.push(constructor(site, modifiers, [parameter("b", family.any())]));
        }
        if self.class.modifiers.is_abstract() {
            return;
        }
        self.final_builder(&family);
        let modifiers = Modifiers::PUBLIC | Modifiers::STATIC;
        self.add_builder_method(annotation, site, modifiers, family.any(), &family.type_parameters);
        if annotation.is_set("toBuilder") {
            self.add_to_builder(site, Modifiers::PUBLIC, family.any());
        }
    }

    fn abstract_builder(&mut self, family: &Family<'_>) {
        let (site, fields) = (family.site, self.builder_fields());
        let properties = self.field_properties(&fields);
        let names = ["C", "B"].map(|it| self.unused_type_name(it));
        let [c, b] = names.each_ref().map(|it| named(it, Vec::new()));
        let modifiers = Modifiers::PUBLIC | Modifiers::STATIC | Modifiers::ABSTRACT;
        let mut builder = GeneratedClass::new(ident(&family.name, site), modifiers);
        let item = &mut builder.item;
        let bounds = [family.product.clone(), family.ty(c.clone(), b.clone())];
        let added = names.iter().zip(bounds).map(|(name, bound)| TypeParameter {
            name: ident(name, site),
            annotations: Box::default(),
            bounds: Box::new([bound]),
        });
        item.type_parameters = family.type_parameters.iter().cloned().chain(added).collect();
        item.superclass = self.class.superclass.as_ref().map(|it| self.builder_of(it, &c, &b));
        let prefix = family.annotation.text("setterPrefix").unwrap_or_default();
        let setters = Setters { access: Modifiers::PUBLIC, prefix, result: b.clone() };
        self.add_properties(item, &properties, &setters);
        if family.annotation.is_set("toBuilder") {
            let (name, instance) =
                (ident("$fillValuesFrom", site), parameter("instance", c.clone()));
            item.methods.push(method(name, Modifiers::PROTECTED, [instance], b.clone()));
            let fill = method(
                ident("$fillValuesFromInstanceIntoBuilder", site),
                Modifiers::PRIVATE | Modifiers::STATIC,
                [parameter("instance", family.product.clone()), parameter("b", family.any())],
                void(),
            );
            item.methods.push(generic(fill, &family.type_parameters));
        }
        item.methods.extend(family.endings(Modifiers::ABSTRACT, b, c));
        item.methods.push(method(ident("toString", site), Modifiers::PUBLIC, [], lang("String")));
        self.nested.push(builder);
    }

    /// `P.PBuilder<T, C, B>` for the superclass `P<T>`
    fn builder_of(&self, superclass: &TypeRef, c: &TypeRef, b: &TypeRef) -> TypeRef {
        let names: Vec<_> = superclass.segments().iter().map(|it| it.name.name.as_str()).collect();
        let builder = self.builder_name(None, names.last().copied().unwrap_or_default());
        let arguments = type_arguments(superclass).iter().map(copy).chain([c.clone(), b.clone()]);
        named(&format!("{}.{builder}", names.join(".")), arguments.collect())
    }

    fn final_builder(&mut self, family: &Family<'_>) {
        let name = format!("{}Impl", family.name);
        let mut modifiers = Modifiers::STATIC | Modifiers::FINAL;
        modifiers.set(Modifiers::PRIVATE, !self.on_class.has(Feature::Jacksonized));
        let mut builder = GeneratedClass::new(ident(&name, family.site), modifiers);
        let own_type = named(&name, as_arguments(&family.type_parameters));
        let item = &mut builder.item;
        item.type_parameters = family.type_parameters.clone();
        item.superclass = Some(family.ty(family.product.clone(), own_type));
        item.methods.push(constructor(family.site, Modifiers::PRIVATE, []));
        item.methods.extend(family.endings(
            Modifiers::empty(),
            enclosing(),
            family.product.clone(),
        ));
        self.nested.push(builder);
    }

    /// `wanted`, with a number after it if it would hide a type that the builder needs.
    fn unused_type_name(&self, wanted: &str) -> String {
        let class = &*self.class;
        let is_used = |name: &str| {
            let types = class.fields.iter().map(|it| &it.ty).chain(&class.superclass);
            class.name.name == name
                || class.type_parameters.iter().any(|it| it.name.name == name)
                || types.chain(&class.interfaces).any(|it| mentions(it, name))
        };
        let (mut name, mut number) = (wanted.to_owned(), 1);
        while is_used(&name) {
            number += 1;
            name = format!("{wanted}{number}");
        }
        name
    }
}

fn mentions(ty: &TypeRef, name: &str) -> bool {
    with_stack(|| match ty.bare() {
        TypeRefKind::Array(inner) | TypeRefKind::Wildcard(Some((_, inner))) => {
            mentions(inner, name)
        }
        _ => {
            ty.segments().first().is_some_and(|it| it.name.name == name)
                || type_arguments(ty).iter().any(|it| mentions(it, name))
        }
    })
}
