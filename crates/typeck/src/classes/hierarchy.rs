//! The supertypes of classes (JLS 4.10.2, 8.1.4, 8.1.5), and the subclasses of sealed ones.

use std::cell::Cell;

use nova_java_hir::{self as hir, ClassKind, Modifiers, TypeRef, with_stack};
use rustc_hash::FxHashSet;

use super::Class;
use crate::env::once;
use crate::types::{Substitution, Ty, TyKind, Types};
use crate::{Env, Known};

/// The direct supertypes of a class, in terms of its type parameters.
#[derive(Clone, Copy)]
pub struct Supertypes<'a> {
    /// `Object` for an interface, and none for `Object`.
    pub superclass: Option<Ty<'a>>,
    /// The direct superinterfaces.
    pub interfaces: &'a [Ty<'a>],
}

impl<'a> Supertypes<'a> {
    /// The superclass, and then the interfaces.
    pub fn all(self) -> impl DoubleEndedIterator<Item = Ty<'a>> {
        self.superclass.into_iter().chain(self.interfaces.iter().copied())
    }
}

/// All that a class inherits from.
pub struct Hierarchy<'a> {
    /// The class itself, its superclasses from the nearest, and then its interfaces.
    pub classes: &'a [Class<'a>],
    /// Whether a supertype is unknown, so that the class may be a subtype of anything.
    pub has_unknown: bool,
    /// Whether it may have members that are not known.
    pub has_unknown_members: bool,
    /// Whether it is among its own supertypes.
    pub(crate) is_cyclic: bool,
}

#[derive(Default)]
pub(super) struct Inheritance<'a> {
    supertypes: Cell<Option<Supertypes<'a>>>,
    /// While the supertypes are being resolved, how many other classes wait for theirs.
    resolving_at: Cell<Option<u32>>,
    attempts: Cell<u8>,
    hierarchy: Cell<Option<&'a Hierarchy<'a>>>,
    rank: Cell<Option<u32>>,
    permitted: Cell<Option<Option<&'a [Class<'a>]>>>,
}

/// How often a class's supertypes are resolved in the service of another class's, and thrown away.
const MAX_ATTEMPTS: u8 = 8;

impl<'a> Env<'a> {
    /// The direct supertypes of a class. They may lead back to it.
    #[inline]
    pub fn supertypes(&'a self, class: Class<'a>) -> Supertypes<'a> {
        class.inheritance.supertypes.get().unwrap_or_else(|| self.resolve_supertypes(class))
    }

    /// Finding a supertype by its name may need the members of any class, this one included. That
    /// then has no supertypes for the time being.
    #[cold]
    fn resolve_supertypes(&'a self, class: Class<'a>) -> Supertypes<'a> {
        let state = &class.inheritance;
        if let Some(level) = state.resolving_at.get() {
            self.outermost_awaited.set(self.outermost_awaited.get().min(level));
            return Supertypes { superclass: None, interfaces: &[] };
        }
        let level = self.resolving.get();
        let (supertypes, is_final) = self.settled(|| {
            state.resolving_at.set(Some(level));
            self.resolving.set(level + 1);
            let supertypes = with_stack(|| self.written_supertypes(class));
            self.resolving.set(level);
            state.resolving_at.set(None);
            supertypes
        });
        if level == 0 {
            self.outermost_awaited.set(u32::MAX);
        }
        if is_final || state.attempts.replace(state.attempts.get() + 1) == MAX_ATTEMPTS {
            state.supertypes.set(Some(supertypes));
        }
        supertypes
    }

    fn written_supertypes(&'a self, class: Class<'a>) -> Supertypes<'a> {
        let resolve = |written: &'a TypeRef, must_be_interface: bool| {
            let ty = self.resolve_type(written, self.header_scope(class));
            let fits = ty.class().is_some_and(|it| it.is_interface() == must_be_interface);
            if fits { ty } else { self.unknown() }
        };
        let superclass = match (&class.item.superclass, class.item.kind) {
            (Some(written), _) => Some(resolve(written, false)),
            (None, ClassKind::Enum) => Some(match self.known(Known::Enum).class() {
                Some(base) => self.class_type(base, &[self.raw(class)], None),
                None => self.unknown(),
            }),
            (None, ClassKind::Record) => Some(self.known(Known::Record)),
            (None, _) if class.name() == "Object" && class.package == "java.lang" => None,
            (None, _) => Some(self.object()),
        };
        let interfaces = match &*class.item.interfaces {
            [] if class.is(ClassKind::Annotation) => self.slice(&[self.known(Known::Annotation)]),
            written => self.list(written.iter().map(|it| resolve(it, true))),
        };
        Supertypes { superclass, interfaces }
    }

    /// Makes an anonymous class extend or implement the type after its `new`.
    pub(crate) fn set_anonymous_supertype(&'a self, class: Class<'a>, ty: Ty<'a>) {
        class.inheritance.supertypes.set(Some(if ty.is_interface() {
            Supertypes { superclass: Some(self.object()), interfaces: self.slice(&[ty]) }
        } else {
            Supertypes { superclass: Some(ty), interfaces: &[] }
        }));
    }

    /// The type after the `new` of an anonymous class.
    pub fn anonymous_supertype(&'a self, class: Class<'a>) -> Ty<'a> {
        self.supertypes(class).all().next_back().unwrap_or(self.unknown())
    }

    /// All that a class inherits from.
    #[inline]
    pub fn hierarchy(&'a self, class: Class<'a>) -> &'a Hierarchy<'a> {
        class.inheritance.hierarchy.get().unwrap_or_else(|| {
            let (hierarchy, is_final) = self.settled(|| self.collect_hierarchy(class));
            class.inheritance.hierarchy.set(is_final.then_some(hierarchy));
            hierarchy
        })
    }

    fn collect_hierarchy(&'a self, class: Class<'a>) -> &'a Hierarchy<'a> {
        let mut classes = vec![class];
        let mut seen = FxHashSet::from_iter([class]);
        let (mut has_unknown, mut is_cyclic) = (false, false);
        let mut add = |ty: Ty<'a>, classes: &mut Vec<Class<'a>>| {
            has_unknown |= ty.is_unknown();
            is_cyclic |= ty.class() == Some(class);
            classes.extend(ty.class().filter(|&it| seen.insert(it)));
        };
        let mut next = 0;
        while let Some(&current) = classes.get(next) {
            self.supertypes(current).superclass.into_iter().for_each(|it| add(it, &mut classes));
            next += 1;
        }
        next = 0;
        while let Some(&current) = classes.get(next) {
            self.supertypes(current).interfaces.iter().for_each(|&it| add(it, &mut classes));
            next += 1;
        }
        let reaches_object = classes.iter().any(|&it| self.supertypes(it).superclass.is_none());
        has_unknown |= is_cyclic || !reaches_object;
        classes
            .extend(self.object().class().filter(|&object| !reaches_object && seen.insert(object)));
        let has_unknown_members =
            has_unknown || classes.iter().any(|it| it.has(Modifiers::INCOMPLETE));
        self.alloc(Hierarchy {
            classes: self.slice(&classes),
            has_unknown,
            has_unknown_members,
            is_cyclic,
        })
    }

    /// Whether `class` is `of`, or is known to inherit from it.
    #[inline]
    pub fn is_subclass(&'a self, class: Class<'a>, of: Class<'a>) -> bool {
        class == of || self.hierarchy(class).classes.contains(&of)
    }

    /// Whether not all supertypes of a type are known.
    pub fn has_unknown_supertype(&'a self, ty: Ty<'a>) -> bool {
        match self.without_variables(ty).kind {
            TyKind::Unknown => true,
            TyKind::Class(it) => self.hierarchy(it.class).has_unknown,
            TyKind::Intersection(parts) => parts.iter().any(|&it| self.has_unknown_supertype(it)),
            _ => false,
        }
    }

    /// The length of the longest path from a class up to `Object`.
    pub(crate) fn rank(&'a self, class: Class<'a>) -> u32 {
        once(&class.inheritance.rank, || {
            let supertypes =
                self.supertypes(class).all().filter(|_| !self.hierarchy(class).is_cyclic);
            let ranks =
                supertypes.filter_map(|ty| Some(with_stack(|| Some(self.rank(ty.class()?)))? + 1));
            ranks.max().unwrap_or(0)
        })
    }

    /// The supertype of `ty` whose class is `class`. Wildcards are passed on, not captured.
    pub fn as_super(&'a self, ty: Ty<'a>, class: Class<'a>) -> Option<Ty<'a>> {
        match ty.kind {
            TyKind::Class(it) if it.class == class => Some(ty),
            TyKind::Class(it) if !self.is_subclass(it.class, class) => None,
            TyKind::Class(_) if !class.is_generic || ty.is_raw() => Some(self.raw(class)),
            TyKind::Class(it) => Some(
                self.substitute(self.declared_supertype(it.class, class), &Substitution::of(ty)),
            ),
            TyKind::Variable(_) => self.as_super(self.without_variables(ty), class),
            TyKind::Intersection(parts) => parts.iter().find_map(|&it| self.as_super(it, class)),
            TyKind::Array(_) => {
                let supertypes = [Known::Object, Known::Cloneable, Known::Serializable];
                supertypes.into_iter().any(|it| self.is_known(class, it)).then(|| self.raw(class))
            }
            _ => None,
        }
    }

    /// How `class` instantiates `ancestor`, in terms of its own type parameters.
    fn declared_supertype(&'a self, class: Class<'a>, ancestor: Class<'a>) -> Ty<'a> {
        self.cached_if_settled(&self.caches.supertypes, (class, ancestor), || {
            let direct = self.supertypes(class).all().filter(|_| !self.hierarchy(class).is_cyclic);
            let mut found = direct.filter_map(|it| with_stack(|| self.as_super(it, ancestor)));
            found.next().unwrap_or(self.raw(ancestor))
        })
    }

    /// The direct supertypes of a class type, with its arguments filled in.
    pub fn direct_supertypes(&'a self, ty: Ty<'a>) -> Types<'a> {
        let declared = ty.class().into_iter().flat_map(|class| self.supertypes(class).all());
        let instantiate = |it| match ty.is_raw() {
            true => self.erasure(it),
            false => self.substitute(it, &Substitution::of(ty)),
        };
        declared.map(instantiate).collect()
    }

    /// The direct subclasses of a sealed class (JLS 8.1.6), if all are known. An enum has none.
    pub fn permitted_subclasses(&'a self, class: Class<'a>) -> Option<&'a [Class<'a>]> {
        once(&class.inheritance.permitted, || {
            let permitted: Option<Vec<_>> = match (&*class.item.permits, class.file()) {
                _ if class.is(ClassKind::Enum) => Some(Vec::new()),
                ([], Some(file)) => {
                    let in_file =
                        hir::class_ids(self.db, file).iter().filter_map(|&id| self.class(id));
                    let extends = |&it: &Class<'a>| {
                        self.supertypes(it).all().any(|ty| ty.class() == Some(class))
                    };
                    Some(in_file.filter(extends).collect())
                }
                (written, _) => written
                    .iter()
                    .map(|it| self.resolve_type(it, self.permits_scope(class)).class())
                    .collect(),
            };
            permitted.map(|it| self.slice(&it))
        })
    }
}
