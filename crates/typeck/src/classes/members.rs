//! The members that a class declares and inherits (JLS 8.2 to 8.5, 9.2).

use nova_java_hir::{Member, Modifiers, Name};
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::{Class, Field, Method};
use crate::Env;
use crate::types::Ty;

impl<'a> Env<'a> {
    /// The member class of this name that `class` itself declares.
    pub fn declared_class(&'a self, class: Class<'a>, name: Name) -> Option<Class<'a>> {
        if class.item.classes.is_empty() {
            return None;
        }
        class.item.members_named(name).find_map(|member| match member {
            Member::Class(index) => self.member_class(class, index),
            _ => None,
        })
    }

    pub(crate) fn declared_field(&'a self, class: Class<'a>, name: Name) -> Option<Field<'a>> {
        class.item.members_named(name).find_map(|member| match member {
            Member::Field(index) => Some(self.field(class, index)),
            _ => None,
        })
    }

    /// The fields that `class` itself declares.
    pub fn declared_fields(&'a self, class: Class<'a>) -> impl Iterator<Item = Field<'a>> {
        (0..class.item.fields.len() as u32).map(move |index| self.field(class, index))
    }

    /// The methods of this name that `class` itself declares.
    pub fn declared_methods_named(
        &'a self,
        class: Class<'a>,
        name: Name,
    ) -> impl Iterator<Item = Method<'a>> {
        self.written_and_implicit(class, name).filter(|&it| !self.is_replaced(it))
    }

    /// The methods and constructors that `class` itself declares.
    pub fn declared_methods(&'a self, class: Class<'a>) -> impl Iterator<Item = Method<'a>> {
        let all = (0..class.item.methods.len() as u32).map(move |index| self.method(class, index));
        all.filter(|&it| !self.is_replaced(it))
    }

    fn written_and_implicit(
        &'a self,
        class: Class<'a>,
        name: Name,
    ) -> impl Iterator<Item = Method<'a>> {
        class.item.members_named(name).filter_map(move |member| match member {
            Member::Method(index) => Some(self.method(class, index)),
            _ => None,
        })
    }

    /// Whether this is an implicit method for which the class has one of its own.
    fn is_replaced(&'a self, method: Method<'a>) -> bool {
        method.has(Modifiers::IMPLICIT)
            && self.written_and_implicit(method.class, method.name()).any(|other| {
                other.index < method.index
                    && self.have_same_erasure(self.signature(method), self.signature(other))
            })
    }

    /// The constructors of a class.
    pub fn constructors(&'a self, class: Class<'a>) -> &'a [Method<'a>] {
        let name = Name::CONSTRUCTOR;
        self.caches.methods.get_or((self.raw(class), name), || {
            self.slice(&self.declared_methods_named(class, name).collect::<SmallVec<[_; 8]>>())
        })
    }

    /// The member classes of a name, declared or inherited, whatever their access.
    pub(crate) fn member_classes(&'a self, class: Class<'a>, name: Name) -> &'a [Class<'a>] {
        self.cached_if_settled(&self.caches.member_types, (class, name), || {
            self.unhidden(class, |it| self.declared_class(it, name))
        })
    }

    /// The fields of a name, declared or inherited, whatever their access.
    pub fn member_fields(&'a self, class: Class<'a>, name: Name) -> &'a [Field<'a>] {
        self.caches
            .fields
            .get_or((class, name), || self.unhidden(class, |it| self.declared_field(it, name)))
    }

    /// What `declared` finds in the class, or else first on each path through its supertypes.
    fn unhidden<T: Copy>(
        &'a self,
        class: Class<'a>,
        declared: impl Fn(Class<'a>) -> Option<T>,
    ) -> &'a [T] {
        const FEW: usize = 16;
        if let Some(own) = declared(class) {
            return self.slice(&[own]);
        }
        let mut found = SmallVec::<[T; 2]>::new();
        let mut pending = SmallVec::<[Class<'a>; FEW]>::from_slice(&[class]);
        // Only for a large hierarchy, since most are searched sooner than hashed.
        let mut seen = FxHashSet::default();
        let mut next = 0;
        while let Some(&current) = pending.get(next) {
            next += 1;
            match declared(current) {
                Some(member) => found.push(member),
                None => {
                    for supertype in self.supertypes(current).all().filter_map(Ty::class) {
                        let is_new = !pending.iter().take(FEW).any(|&it| it == supertype)
                            && (pending.len() < FEW || seen.insert(supertype));
                        if is_new {
                            pending.push(supertype);
                        }
                    }
                }
            }
        }
        self.slice(&found)
    }

    /// The methods of a name that a class type has, whatever their access, without those that are
    /// overridden or hidden. Several abstract ones may have one signature.
    pub fn member_methods(&'a self, site: Ty<'a>, name: Name) -> &'a [Method<'a>] {
        let Some(class) = site.class() else { return &[] };
        // Erasure changes what overrides what, and type arguments do not.
        let site = if site.is_raw() { site } else { self.declared_type(class) };
        self.caches.methods.get_or((site, name), || {
            let mut all = SmallVec::<[Method<'a>; 16]>::new();
            for &owner in self.hierarchy(class).classes {
                let is_member = |it: &Method<'a>| {
                    owner == class
                        || !owner.is_interface()
                        || !it.has(Modifiers::STATIC | Modifiers::PRIVATE)
                };
                all.extend(self.declared_methods_named(owner, name).filter(is_member));
            }
            let is_kept = |&it: &Method<'a>| {
                it.class == class || !all.iter().any(|&other| self.displaces(other, it, site))
            };
            self.slice(&all.iter().copied().filter(is_kept).collect::<SmallVec<[_; 16]>>())
        })
    }

    /// Whether `method` keeps `other` from being a member of `site` (JLS 8.4.8, 9.4.1).
    fn displaces(&'a self, method: Method<'a>, other: Method<'a>, site: Ty<'a>) -> bool {
        if method.class == other.class
            || method.item.parameters.len() != other.item.parameters.len()
        {
            return false;
        }
        // A class keeps the methods of `Object`, even if one of its interfaces declares them again.
        let is_kept =
            method.class.is_interface() && !other.class.is_interface() && !site.is_interface();
        let is_below = !is_kept && self.is_subclass(method.class, other.class);
        let implements = other.class.is_interface()
            && !method.class.is_interface()
            && !site.is_interface()
            && !method.has(Modifiers::ABSTRACT | Modifiers::PRIVATE)
            && (method.has(Modifiers::PUBLIC)
                || !self.is_known(method.class, crate::Known::Object));
        let within = |site| {
            self.is_subsignature(self.signature_in(method, site), self.signature_in(other, site))
        };
        (is_below || implements) && within(site)
            || is_below && !site.is_raw() && within(self.declared_type(method.class))
    }

    /// The names of all methods of a class, declared or inherited, for which `is_wanted` holds.
    pub(crate) fn method_names(
        &'a self,
        class: Class<'a>,
        is_wanted: impl Fn(Modifiers) -> bool,
    ) -> Vec<Name> {
        let methods = self.hierarchy(class).classes.iter().flat_map(|it| &it.item.methods);
        let names = methods.filter(|it| is_wanted(it.modifiers) && !it.is_constructor());
        let mut seen = FxHashSet::default();
        names.map(|it| it.name.name).filter(|&name| seen.insert(name)).collect()
    }
}
