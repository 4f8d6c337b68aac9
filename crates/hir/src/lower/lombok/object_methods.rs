//! `@ToString` and `@EqualsAndHashCode`, and those that `@Data` and `@Value` imply.

use super::annotations::{Feature, Use};
use super::expansion::Expansion;
use super::members::{ident, lang, method, parameter, primitive};
use crate::{Modifiers, Primitive};

impl<'e> Expansion<'e> {
    pub(super) fn object_methods(&mut self) {
        if !self.is_class_or_enum() {
            return;
        }
        if let Some(by) = self.or_implied(Feature::ToString)
            && !self.has_method("toString", 0)
        {
            let name = ident("toString", self.site(by));
            self.class.methods.push(method(name, Modifiers::PUBLIC, [], lang("String")));
        }
        if let Some(by) = self.or_implied(Feature::EqualsAndHashCode)
            && !self.has_method("equals", 1)
            && !self.has_method("hashCode", 0)
        {
            self.equality(by);
        }
    }

    fn or_implied(&self, feature: Feature) -> Option<Use<'e>> {
        [feature, Feature::Data, Feature::Value].into_iter().find_map(|it| self.on_class.get(it))
    }

    fn equality(&mut self, by: Use<'_>) {
        let (site, int) = (self.site(by), || primitive(Primitive::Int));
        let test = |name, access, other| {
            let other = [parameter(other, lang("Object"))];
            method(ident(name, site), access, other, primitive(Primitive::Boolean))
        };
        self.class.methods.push(test("equals", Modifiers::PUBLIC, "o"));
        let stands_alone = self.class.modifiers.is_final() && self.extends_object();
        if !stands_alone && !self.has_method("canEqual", 1) {
            self.class.methods.push(test("canEqual", Modifiers::PROTECTED, "other"));
        }
        self.class.methods.push(method(ident("hashCode", site), Modifiers::PUBLIC, [], int()));
        if by.enum_constant("cacheStrategy") == Some("LAZY") {
            self.add_field(by, "$hashCodeCache", Modifiers::PRIVATE | Modifiers::TRANSIENT, int());
        }
    }

    pub(super) fn extends_object(&self) -> bool {
        self.class.superclass.as_ref().is_none_or(|ty| {
            let names: Vec<_> = ty.segments().iter().map(|it| it.name.name.as_str()).collect();
            matches!(names[..], ["Object"] | ["java", "lang", "Object"])
        })
    }
}
