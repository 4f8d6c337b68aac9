//! The members of a class, declared and inherited (JLS 8.2 to 8.5, 9.2).

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::Resolver;
use super::meaning::{Class, ItemRef, Lookup, Meaning};
use super::overloads::Overloads;
use crate::item_tree::Access;
use crate::platform::{PlatformMethod, PlatformType};
use crate::{DefinitionKind, FileId, Namespace};

/// More supertypes than this are left unknown, so that a look-up takes bounded time.
const MAX_SUPERTYPES: usize = 256;

/// Where a remembered look-up began.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Origin {
    Members(Class),
    Imports(FileId),
}

/// A class or one of its supertypes, and which of its members get to that class.
#[derive(Clone, Copy)]
pub(super) struct Ancestor {
    pub(super) class: Class,
    least_access: Access,
}

/// Whether a walk goes on to the supertypes of a class.
#[derive(PartialEq, Eq)]
pub(super) enum Walk {
    Supertypes,
    NoFurther,
}

impl Resolver<'_> {
    pub(super) fn member(&mut self, class: Class, name: &str, namespace: Namespace) -> Lookup {
        self.remember(Origin::Members(class), name, namespace, |this| {
            let mut lookup = Lookup::default();
            this.walk_ancestors(class, |this, ancestor| {
                let (offered, walk) = match ancestor.class {
                    Class::Source(owner) => this.source_member(owner, ancestor, name, namespace),
                    Class::Platform(owner) => platform_member(owner, name, namespace),
                    Class::Unknown => (Lookup::DOUBTFUL, Walk::NoFurther),
                };
                lookup.merge(offered);
                walk
            });
            if let Some(Meaning::Methods(methods)) = &mut lookup.meaning {
                let methods = Rc::make_mut(methods);
                methods.may_have_others = lookup.is_doubtful;
                this.drop_overridden(methods);
                if matches!(class, Class::Source(it) if !this.places[it].kind.is_interface()) {
                    this.drop_implemented_by_platform(methods);
                }
            }
            lookup.settled()
        })
    }

    pub(super) fn remember(
        &mut self,
        origin: Origin,
        name: &str,
        namespace: Namespace,
        look_up: impl FnOnce(&mut Self) -> Lookup,
    ) -> Lookup {
        let key = (origin, namespace, Box::from(name));
        if let Some(known) = self.known_names.get(&key) {
            return known.clone();
        }
        let lookup = look_up(self);
        if self.hierarchy.is_settled() {
            self.known_names.insert(key, lookup.clone());
        }
        lookup
    }

    /// Visits a class and each of its supertypes once: first the superclasses, and `Object` last.
    pub(super) fn walk_ancestors(
        &mut self,
        start: Class,
        mut visit: impl FnMut(&mut Self, Ancestor) -> Walk,
    ) {
        self.db.unwind_if_cancelled();
        let mut seen = FxHashSet::default();
        let mut pending = vec![Ancestor { class: start, least_access: Access::Private }];
        while let Some(ancestor) = pending.pop() {
            if seen.len() == MAX_SUPERTYPES {
                visit(self, Ancestor { class: Class::Unknown, ..ancestor });
                return;
            }
            if !seen.insert(ancestor.class) || visit(self, ancestor) == Walk::NoFurther {
                continue;
            }
            for &class in self.supertypes(ancestor.class).iter().rev() {
                let least_access = if self.share_package(ancestor.class, class) {
                    Access::Package.max(ancestor.least_access)
                } else {
                    Access::Protected
                };
                pending.push(Ancestor { class, least_access });
            }
        }
        let is_a_type = match start {
            Class::Source(class) => !self.places.is_file_class(class),
            Class::Platform(_) | Class::Unknown => true,
        };
        if let Some(class) = is_a_type.then(|| self.object()).filter(|it| !seen.contains(it)) {
            visit(self, Ancestor { class, least_access: Access::Protected });
        }
    }

    pub(super) fn is_subtype(&mut self, class: Class, supertype: Class) -> bool {
        let mut found = false;
        self.walk_ancestors(class, |_, ancestor| {
            found |= ancestor.class == supertype;
            if found { Walk::NoFurther } else { Walk::Supertypes }
        });
        found
    }

    pub(super) fn declared_members(
        &self,
        class: ItemRef,
        name: &str,
        namespace: Namespace,
    ) -> Vec<ItemRef> {
        let tree = self.places.tree(class);
        let named = tree.children_named(class.item, name);
        let has_accessor = || {
            let mut methods = named.iter().filter(|&&it| tree[it].kind == DefinitionKind::Method);
            methods.any(|&method| tree[method].parameters().is_empty())
        };
        let members = named.iter().filter(|&&item| match tree[item].kind {
            DefinitionKind::TypeParameter => false,
            DefinitionKind::RecordComponent if namespace == Namespace::Method => !has_accessor(),
            kind => kind.namespace() == Some(namespace),
        });
        members.map(|&item| class.with(item)).collect()
    }

    fn source_member(
        &self,
        owner: ItemRef,
        ancestor: Ancestor,
        name: &str,
        namespace: Namespace,
    ) -> (Lookup, Walk) {
        let mut declared = self.declared_members(owner, name, namespace);
        let is_inherited =
            |it: &ItemRef| self.places[*it].modifiers.access >= ancestor.least_access;
        if namespace != Namespace::Method {
            // Even a member that is not inherited hides those of the supertypes.
            let Some(&first) = declared.first() else {
                return (Lookup::default(), Walk::Supertypes);
            };
            let meaning = is_inherited(&first).then(|| self.places.item_meaning(first));
            return (meaning.into(), Walk::NoFurther);
        }
        let kind = self.places[owner].kind;
        let keeps_statics = kind.is_interface() && ancestor.least_access != Access::Private;
        declared.retain(|it| {
            is_inherited(it) && !(keeps_statics && self.places[*it].modifiers.is_static)
        });
        let implicit =
            PlatformMethod::implied_by_enum(name).filter(|_| kind == DefinitionKind::Enum);
        (Overloads::lookup(declared, implicit), Walk::Supertypes)
    }

    fn share_package(&self, one: Class, other: Class) -> bool {
        matches!((one, other), (Class::Source(one), Class::Source(other))
            if one.unit == other.unit || self.package_of(one) == self.package_of(other))
    }
}

fn platform_member(owner: PlatformType, name: &str, namespace: Namespace) -> (Lookup, Walk) {
    let meaning = match namespace {
        Namespace::Method => {
            return (Overloads::lookup(Vec::new(), owner.methods(name)), Walk::Supertypes);
        }
        Namespace::Variable => owner.declares_field(name).then_some(Meaning::Hidden),
        Namespace::Type => {
            PlatformType::find(owner.name(), name).map(|it| Meaning::Class(Class::Platform(it)))
        }
        Namespace::Label => None,
    };
    let walk = if meaning.is_some() { Walk::NoFurther } else { Walk::Supertypes };
    (meaning.into(), walk)
}
