//! The methods that must have one name, and those that must not.

use nova_java_hir::{Access, Modifiers, Name};

use super::{Class, Method};
use crate::Env;

impl<'a> Env<'a> {
    /// Each pair of methods of a name, in a class and its supertypes, of which the first overrides
    /// the second there (JLS 8.4.8.1) or is inherited as one with it (JLS 8.4.8.4).
    pub fn joined_methods(&'a self, class: Class<'a>, name: Name) -> Vec<[Method<'a>; 2]> {
        let (site, mut pairs) = (self.declared_type(class), Vec::new());
        let mut methods = self.methods_above(class, name);
        methods.retain(|it| !it.has(Modifiers::STATIC | Modifiers::PRIVATE));
        for &own in &methods {
            pairs.extend(self.overridden_methods(own).into_iter().map(|other| [own, other]));
            let is_joined = |other: &&Method<'a>| {
                own.modifiers().access() == Access::Public
                    && other.class.is_interface()
                    && !self.is_subclass(own.class, other.class)
                    && !self.is_subclass(other.class, own.class)
                    && self.are_override_equivalent(
                        self.signature_in(own, site),
                        self.signature_in(**other, site),
                    )
            };
            pairs.extend(methods.iter().filter(is_joined).map(|&other| [own, other]));
        }
        pairs
    }

    /// A method called `name`, in a class or its supertypes, that `method` would override, hide,
    /// be overridden by or clash with if it had that name.
    pub fn rival_method(
        &'a self,
        class: Class<'a>,
        method: Method<'a>,
        name: Name,
    ) -> Option<Method<'a>> {
        let site = self.declared_type(class);
        let reaches_class = |it: Method<'a>| {
            it.class == class
                || !it.has(Modifiers::PRIVATE)
                    && !(it.class.is_interface() && it.has(Modifiers::STATIC))
        };
        self.methods_above(class, name).into_iter().find(|&other| {
            let [own, others] = [method, other].map(|it| self.signature_in(it, site));
            reaches_class(method)
                && reaches_class(other)
                && (self.are_override_equivalent(own, others)
                    || self.have_same_erasure(self.signature(method), self.signature(other)))
        })
    }

    /// The methods of a name that a class and its supertypes declare, from the nearest.
    pub fn methods_above(&'a self, class: Class<'a>, name: Name) -> Vec<Method<'a>> {
        let classes = self.hierarchy(class).classes.iter();
        classes.flat_map(|&it| self.declared_methods_named(it, name)).collect()
    }
}
