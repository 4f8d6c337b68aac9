//! Access control (JLS 6.6).

use nova_java_hir::{Access, Modifiers};

use super::{Class, Method};
use crate::Env;
use crate::names::Scope;
use crate::types::Ty;

impl<'a> Env<'a> {
    /// Whether code in `scope` may name a class, given that it may name the class around it.
    pub fn can_access_class(&'a self, scope: Scope<'a>, class: Class<'a>) -> bool {
        match class.outer.filter(|_| class.is_member()) {
            Some(outer) => {
                self.can_access(scope, None, outer, class.modifiers() | Modifiers::STATIC)
            }
            None => class.has(Modifiers::PUBLIC) || class.package == scope.package,
        }
    }

    /// Whether code in `scope` may use a member of `owner` that has these modifiers. `site` is the
    /// class that it is reached through: none for `super.member`, and for a class's own name.
    pub fn can_access(
        &'a self,
        scope: Scope<'a>,
        site: Option<Class<'a>>,
        owner: Class<'a>,
        modifiers: Modifiers,
    ) -> bool {
        match modifiers.access() {
            Access::Public => true,
            Access::Private => {
                site.is_none_or(|site| site == owner)
                    && scope.class.is_some_and(|it| it.outermost() == owner.outermost())
            }
            Access::Package => {
                scope.package == owner.package
                    && site.is_none_or(|site| self.stays_in_package(site, owner))
            }
            // An interface has only the public members of `Object`.
            Access::Protected
                if site.is_some_and(|it| it.is_interface() && !owner.is_interface()) =>
            {
                false
            }
            Access::Protected => {
                let grants = |class: Class<'a>| {
                    let is_own_instance =
                        || site.is_none_or(|site| self.may_be_subclass(site, class));
                    self.may_be_subclass(class, owner)
                        && (modifiers.is_static() || is_own_instance())
                };
                scope.package == owner.package
                    || scope.enclosing_class.is_some_and(|it| it.with_outer_classes().any(grants))
            }
        }
    }

    fn may_be_subclass(&'a self, class: Class<'a>, of: Class<'a>) -> bool {
        self.is_subclass(class, of) || self.hierarchy(class).has_unknown
    }

    /// A member with package access is not inherited through a class of another package.
    fn stays_in_package(&'a self, site: Class<'a>, owner: Class<'a>) -> bool {
        let between = self.hierarchy(site).classes.iter().take_while(|&&it| it != owner);
        between.into_iter().all(|it| it.package == owner.package || it.is_interface())
    }

    /// JLS 6.6.2.2: outside its package, a protected constructor serves only `super(...)` and
    /// anonymous classes.
    pub fn can_access_constructor(
        &'a self,
        scope: Scope<'a>,
        constructor: Method<'a>,
        is_for_subclass: bool,
    ) -> bool {
        match constructor.modifiers().access() {
            Access::Protected => is_for_subclass || scope.package == constructor.class.package,
            _ => self.can_access(scope, None, constructor.class, constructor.modifiers()),
        }
    }

    /// The same at any depth of its type arguments.
    pub(crate) fn inaccessible_class_within(
        &'a self,
        scope: Scope<'a>,
        ty: Ty<'a>,
    ) -> Option<Class<'a>> {
        let mut found =
            ty.class().filter(|&class| !class.is_local() && !self.can_access_class(scope, class));
        if ty.variable().is_none() && !ty.is_deep() {
            ty.for_each_part(|part| {
                found = found.or_else(|| self.inaccessible_class_within(scope, part))
            });
        }
        found
    }

    /// The class in a type that code in `scope` may not use, so that it may use no member of the type.
    pub(crate) fn inaccessible_class_in(
        &'a self,
        scope: Scope<'a>,
        ty: Ty<'a>,
    ) -> Option<Class<'a>> {
        ty.element().class().filter(|&class| !self.can_access_class(scope, class))
    }
}
