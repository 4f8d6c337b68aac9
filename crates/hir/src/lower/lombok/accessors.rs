//! `@Getter`, `@Setter` and `@With`, and those that `@Data` and `@Value` imply.

use rustc_hash::FxHashSet;

use super::annotations::Feature;
use super::expansion::{Expansion, takes};
use super::members::{copy, enclosing, ident, method, parameter, void};
use super::naming::Accessor;
use crate::{ClassKind, Method, Modifiers, Primitive, TypeRefKind};

impl Expansion<'_> {
    pub(super) fn accessors(&mut self) {
        for (field, uses) in self.class.fields.iter_mut().zip(&self.on_fields) {
            if uses.get(Feature::Getter).is_some_and(|it| it.is_set("lazy")) {
                field.modifiers |= Modifiers::DEFERRED;
            }
        }
        self.add_all(Accessor::Getter, Feature::Getter, &[Feature::Data, Feature::Value]);
        self.add_all(Accessor::Setter, Feature::Setter, &[Feature::Data]);
        self.add_all(Accessor::With, Feature::With, &[]);
    }

    fn add_all(&mut self, accessor: Accessor, feature: Feature, implied_by: &[Feature]) {
        let is_allowed = self.is_class_or_enum()
            || accessor == Accessor::With && self.class.kind == ClassKind::Record;
        let of_class = match self.on_class.get(feature) {
            Some(annotation) => annotation.access("value"),
            None => implied_by.iter().any(|&it| self.on_class.has(it)).then_some(Modifiers::PUBLIC),
        };
        let properties = if is_allowed { self.properties() } else { Vec::new() };
        // Any method whose name differs only in case takes an accessor's place.
        let arguments = usize::from(accessor != Accessor::Getter);
        let rivals = self.rivals().filter(|it| takes(it, arguments));
        let mut taken: FxHashSet<_> =
            rivals.map(|it| it.name.name.as_str().to_lowercase()).collect();
        for index in 0..self.on_fields.len() {
            let access = match self.on_fields[index].get(feature) {
                Some(annotation) => annotation.access("value"),
                None => of_class.filter(|_| properties.binary_search(&index).is_ok()),
            };
            if let Some(method) = access.and_then(|it| self.accessor(accessor, index, it, &taken)) {
                taken.insert(method.name.name.as_str().to_lowercase());
                self.class.methods.push(method);
            }
        }
    }

    fn accessor(
        &self,
        accessor: Accessor,
        index: usize,
        access: Modifiers,
        taken: &FxHashSet<String>,
    ) -> Option<Method> {
        let (field, style) = (&self.class.fields[index], self.style(&self.on_fields[index]));
        let is_boolean = *field.ty.bare() == TypeRefKind::Primitive(Primitive::Boolean);
        let names = style.names(accessor, field.name.name.as_str(), is_boolean);
        if names.iter().any(|it| taken.contains(&it.to_lowercase())) {
            return None;
        }
        let name = ident(names.first()?, field.name.site);
        let mut modifiers = access | field.modifiers & (Modifiers::STATIC | Modifiers::DEPRECATED);
        modifiers.set(Modifiers::FINAL, style.is_final);
        let (is_static, is_final) = (field.modifiers.is_static(), field.modifiers.is_final());
        let value = [parameter(field.name.name.as_str(), copy(&field.ty))];
        Some(match accessor {
            Accessor::Getter => method(name, modifiers, [], copy(&field.ty)),
            Accessor::Setter if is_final => return None,
            Accessor::Setter if style.is_chained && !is_static => {
                method(name, modifiers, value, enclosing())
            }
            Accessor::Setter => method(name, modifiers, value, void()),
            Accessor::With if is_static || is_final && self.is_initialized(index) => return None,
            Accessor::With => method(
                name,
                modifiers | self.class.modifiers & Modifiers::ABSTRACT,
                value,
                enclosing(),
            ),
        })
    }
}
