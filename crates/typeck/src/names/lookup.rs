//! What a simple name means: a variable, a type, or some methods (JLS 6.5.5, 6.5.6, 15.12.1).

use nova_java_hir::{Modifiers, Name};
use smallvec::SmallVec;

use super::{Entry, Local, Scope};
use crate::Env;
use crate::classes::{Class, Field, Method};
use crate::types::Var;

/// The result of looking for one thing of a name.
#[derive(Clone, Copy)]
pub(crate) enum Lookup<'a, T> {
    Found(T),
    /// There is one, but the code may not use it.
    Inaccessible(T),
    Ambiguous(&'a [T]),
    /// It may be something that cannot be seen. If not, it is this.
    Unknown(Option<T>),
    Missing,
}

impl<'a, T: Copy> Lookup<'a, T> {
    /// Of things with one name, the one that is accessible.
    pub(crate) fn among(env: &'a Env<'a>, all: &[T], is_accessible: impl Fn(T) -> bool) -> Self {
        let accessible: SmallVec<[T; 2]> =
            all.iter().copied().filter(|&it| is_accessible(it)).collect();
        match (&*accessible, all) {
            (&[only], _) => Lookup::Found(only),
            ([], []) => Lookup::Missing,
            ([], &[first, ..]) => Lookup::Inaccessible(first),
            (several, _) => Lookup::Ambiguous(env.slice(several)),
        }
    }

    pub(crate) fn map<U: Copy>(self, env: &'a Env<'a>, map: impl Fn(T) -> U) -> Lookup<'a, U> {
        match self {
            Lookup::Found(it) => Lookup::Found(map(it)),
            Lookup::Inaccessible(it) => Lookup::Inaccessible(map(it)),
            Lookup::Ambiguous(all) => Lookup::Ambiguous(env.list(all.iter().map(|&it| map(it)))),
            Lookup::Unknown(it) => Lookup::Unknown(it.map(map)),
            Lookup::Missing => Lookup::Missing,
        }
    }

    /// Whether the search goes on further out.
    pub(crate) fn is_absent(&self) -> bool {
        matches!(self, Lookup::Missing | Lookup::Inaccessible(_))
    }

    /// This, unless `other` says more.
    pub(crate) fn or(self, other: Self) -> Self {
        if matches!(other, Lookup::Missing) || !self.is_absent() { self } else { other }
    }

    /// The same, where something unseen may take precedence.
    pub(crate) fn in_doubt(self, is_in_doubt: bool) -> Self {
        match self {
            _ if !is_in_doubt => self,
            Lookup::Found(it) | Lookup::Unknown(Some(it)) => Lookup::Unknown(Some(it)),
            _ => Lookup::Unknown(None),
        }
    }
}

/// Whether the instance that a name belongs to can be used where the name stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Instance {
    Available,
    /// A static context lies between.
    Static,
    /// It is not constructed yet.
    Early,
}

/// Something that a simple name means, and what lies between the two.
#[derive(Clone, Copy)]
pub(crate) struct Found<'a, T> {
    pub(crate) it: T,
    pub(crate) instance: Instance,
    /// The enclosing class that it is a member of.
    pub(crate) within: Option<Class<'a>>,
    /// The innermost lambda, class or guard that lies between.
    pub(crate) across: Option<Entry<'a>>,
}

#[derive(Clone, Copy)]
pub(crate) enum Value<'a> {
    Local(Local<'a>),
    Field(Field<'a>),
}

#[derive(Clone, Copy)]
pub(crate) enum TypeName<'a> {
    Class(Class<'a>),
    Variable(Var<'a>),
}

/// What a walk outward from a scope has crossed so far.
#[derive(Clone, Copy, Default)]
struct Walk<'a> {
    is_static: bool,
    /// Whether the member just left is in its prologue.
    is_early: bool,
    across: Option<Entry<'a>>,
}

impl<'a> Walk<'a> {
    #[inline]
    fn leave(&mut self, entry: Entry<'a>) {
        match entry {
            Entry::Member(member) => {
                self.is_static |= member.is_static;
                self.is_early = member.is_early.get();
            }
            Entry::ClassHeader(class) => {
                self.is_static |= class.has(Modifiers::STATIC);
                self.is_early = false;
                self.across.get_or_insert(entry);
            }
            Entry::Lambda(_) | Entry::Guard => _ = self.across.get_or_insert(entry),
            _ => {}
        }
    }

    #[inline]
    fn found<T>(self, it: T, within: Option<Class<'a>>) -> Found<'a, T> {
        let instance = match (self.is_static, self.is_early && within.is_some()) {
            (true, _) => Instance::Static,
            (_, true) => Instance::Early,
            _ => Instance::Available,
        };
        Found { it, instance, within, across: self.across }
    }
}

impl<'a> Env<'a> {
    pub(crate) fn lookup_value(
        &'a self,
        scope: Scope<'a>,
        name: Name,
    ) -> Lookup<'a, Found<'a, Value<'a>>> {
        let (mut walk, mut best, mut is_in_doubt) = (Walk::default(), Lookup::Missing, false);
        for outer in scope.outward_past_locals() {
            match outer.entry {
                Entry::ClassBody(class) => {
                    let field = self.field_of(scope, class, Some(class), name);
                    let field = field.map(self, |it| walk.found(Value::Field(it), Some(class)));
                    if !field.is_absent() {
                        return field.in_doubt(is_in_doubt);
                    }
                    best = best.or(field);
                    is_in_doubt |= self.hierarchy(class).has_unknown_members;
                }
                entry => walk.leave(entry),
            }
            if let Some(local) = outer.local_named(name) {
                return Lookup::Found(walk.found(Value::Local(local), None)).in_doubt(is_in_doubt);
            }
        }
        let imported = scope.file.map_or(Lookup::Missing, |file| self.imported_field(file, name));
        best.or(imported.map(self, |it| walk.found(Value::Field(it), None))).in_doubt(is_in_doubt)
    }

    /// The field of a class that code in `scope` means. `site` is as for [`Env::can_access`].
    pub(crate) fn field_of(
        &'a self,
        scope: Scope<'a>,
        class: Class<'a>,
        site: Option<Class<'a>>,
        name: Name,
    ) -> Lookup<'a, Field<'a>> {
        let is_accessible = |it: Field<'a>| self.can_access(scope, site, it.class, it.modifiers());
        Lookup::among(self, self.member_fields(class, name), is_accessible)
    }

    /// The member class of a class that code in `scope` means.
    pub(crate) fn member_class_of(
        &'a self,
        scope: Scope<'a>,
        class: Class<'a>,
        name: Name,
    ) -> Lookup<'a, Class<'a>> {
        let is_accessible = |it: Class<'a>| {
            let modifiers = it.modifiers() | Modifiers::STATIC;
            it.outer.is_none_or(|owner| {
                self.can_access(
                    scope,
                    Some(class).filter(|it| !it.is_interface()),
                    owner,
                    modifiers,
                )
            })
        };
        Lookup::among(self, self.member_classes(class, name), is_accessible)
    }

    pub(crate) fn lookup_type(
        &'a self,
        scope: Scope<'a>,
        name: Name,
    ) -> Lookup<'a, Found<'a, TypeName<'a>>> {
        let (mut walk, mut best) = (Walk::default(), Lookup::Missing);
        let mut may_be_inherited = false;
        for outer in scope.outward_past_locals() {
            let variable_among = |variables: &[Var<'a>]| {
                let variable = variables.iter().find(|it| it.name() == name)?;
                Some(Lookup::Found(walk.found(TypeName::Variable(*variable), None)))
            };
            let found = match outer.entry {
                Entry::TypeParameters(variables) => variable_among(variables),
                Entry::ClassHeader(class) => variable_among(class.type_parameters),
                Entry::LocalClass(class) if class.name() == name => {
                    Some(Lookup::Found(walk.found(TypeName::Class(class), None)))
                }
                Entry::ClassBody(class) => {
                    let member = |it| walk.found(TypeName::Class(it), Some(class));
                    let own = self.declared_class(class, name).map(|it| Lookup::Found(member(it)));
                    own.or_else(|| variable_among(class.type_parameters)).or_else(|| {
                        let inherited = self.member_class_of(scope, class, name).map(self, member);
                        best = best.or(inherited);
                        may_be_inherited |= self.hierarchy(class).has_unknown_members;
                        Some(inherited).filter(|it| !it.is_absent())
                    })
                }
                _ => None,
            };
            if let Some(found) = found {
                return found;
            }
            walk.leave(outer.entry);
        }
        let imported = scope.file.map_or(Lookup::Missing, |file| self.imported_type(file, name));
        let found = best.or(imported.map(self, |it| walk.found(TypeName::Class(it), None)));
        // A supertype that is not known is assumed to have no member type like one that is in scope.
        found.in_doubt(may_be_inherited && found.is_absent())
    }

    /// The innermost class around `scope` that has an accessible method of this name, with all its
    /// methods of that name.
    pub(crate) fn lookup_methods(
        &'a self,
        scope: Scope<'a>,
        name: Name,
    ) -> Lookup<'a, Found<'a, &'a [Method<'a>]>> {
        let (mut walk, mut best, mut is_in_doubt) = (Walk::default(), Lookup::Missing, false);
        for outer in scope.outward_past_locals() {
            if let Entry::ClassBody(class) = outer.entry {
                let methods = self.member_methods(self.declared_type(class), name);
                let found = walk.found(methods, Some(class));
                if methods
                    .iter()
                    .any(|it| self.can_access(scope, Some(class), it.class, it.modifiers()))
                {
                    return Lookup::Found(found).in_doubt(is_in_doubt);
                } else if !methods.is_empty() {
                    best = best.or(Lookup::Inaccessible(found));
                }
                is_in_doubt |= self.hierarchy(class).has_unknown_members;
            } else if let Entry::LocalClass(helper) = outer.entry {
                is_in_doubt |= helper.has(Modifiers::EXTENSIONS)
                    && helper.item.members_named(name).next().is_some();
            }
            walk.leave(outer.entry);
        }
        let imported = scope.file.map_or(Lookup::Missing, |file| self.imported_methods(file, name));
        best.or(imported.map(self, |it| walk.found(it, None))).in_doubt(is_in_doubt)
    }

    /// The innermost class around `scope` for which `is_wanted` holds, and whether its instance is
    /// at hand.
    pub(crate) fn enclosing_instance(
        &'a self,
        scope: Scope<'a>,
        is_wanted: impl Fn(Class<'a>) -> bool,
    ) -> Option<Found<'a, Class<'a>>> {
        let mut walk = Walk::default();
        for outer in scope.outward_past_locals() {
            match outer.entry {
                Entry::ClassBody(class) if is_wanted(class) => {
                    return Some(walk.found(class, Some(class)));
                }
                entry => walk.leave(entry),
            }
        }
        None
    }
}
