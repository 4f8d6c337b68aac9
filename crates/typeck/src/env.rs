//! The arena and the caches in which one piece of checking works.

use std::cell::{Cell, RefCell};
use std::hash::Hash;
use std::sync::Arc;

use bumpalo::Bump;
use nova_java_db::{Db, File, Module};
use nova_java_hir::{self as hir, Body, ClassId, Constant, Name, Primitive};
use rustc_hash::FxHashMap;

use crate::classes::{Class, Field, Method, Signature};
use crate::handle::Handle;
use crate::names::{FileScope, Lookup};
use crate::types::{Ty, TyKind};

/// How far names are looked up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reach {
    /// In one file and the JDK, so that nothing waits for the index. All else is unknown.
    File,
    /// In all that the module sees.
    Workspace,
}

/// Java's classes and types, as one module sees them.
///
/// Everything is built from salsa's declarations when it is first needed, and lives until the `Env`
/// is dropped. A query makes one of its own, so that salsa sees all that it reads. A batch shares
/// one among many files.
pub struct Env<'a> {
    /// The database that declarations come from.
    pub db: &'a Db,
    pub(crate) module: Module,
    pub(crate) reach: Reach,
    bump: Bump,
    constants: typed_arena::Arena<Constant>,
    bodies: typed_arena::Arena<Arc<Body>>,
    known: [Cell<Option<Ty<'a>>>; Known::ALL.len()],
    pub(crate) leaves: [Cell<Option<Ty<'a>>>; Primitive::ALL.len() + 4],
    pub(crate) boxes: [Cell<Option<Ty<'a>>>; Primitive::ALL.len()],
    pub(crate) caches: Caches<'a>,
    /// How many classes are having their supertypes resolved, one within the other.
    pub(crate) resolving: Cell<u32>,
    /// The outermost of those whose supertypes were asked for meanwhile. A result that met one is
    /// provisional, and is not cached.
    pub(crate) outermost_awaited: Cell<u32>,
}

#[derive(Default)]
pub(crate) struct Caches<'a> {
    pub(crate) types: Cache<TyKind<'a>, Ty<'a>>,
    pub(crate) classes: Cache<ClassId, Option<Class<'a>>>,
    pub(crate) packages: Cache<Name, &'a hir::Package>,
    pub(crate) binary_classes: Cache<(Name, Name), Option<Class<'a>>>,
    pub(crate) files: Cache<File, FileScope<'a>>,
    pub(crate) imported_types: Cache<(FileScope<'a>, Name), Lookup<'a, Class<'a>>>,
    pub(crate) supertypes: Cache<(Class<'a>, Class<'a>), Ty<'a>>,
    pub(crate) member_types: Cache<(Class<'a>, Name), &'a [Class<'a>]>,
    pub(crate) fields: Cache<(Class<'a>, Name), &'a [Field<'a>]>,
    pub(crate) methods: Cache<(Ty<'a>, Name), &'a [Method<'a>]>,
    pub(crate) targets: Cache<Class<'a>, crate::check::Targets>,
    pub(crate) signatures: Cache<(Method<'a>, Ty<'a>), &'a Signature<'a>>,
}

/// A map that can be filled while one of its values is being computed.
pub(crate) struct Cache<K, V>(RefCell<FxHashMap<K, V>>);

impl<K, V> Default for Cache<K, V> {
    fn default() -> Self {
        Cache(RefCell::default())
    }
}

impl<K: Hash + Eq, V: Copy> Cache<K, V> {
    #[inline]
    pub(crate) fn get(&self, key: &K) -> Option<V> {
        self.0.borrow().get(key).copied()
    }

    pub(crate) fn values(&self) -> Vec<V> {
        self.0.borrow().values().copied().collect()
    }

    pub(crate) fn insert(&self, key: K, value: V) {
        self.0.borrow_mut().insert(key, value);
    }

    #[inline]
    pub(crate) fn get_or(&self, key: K, compute: impl FnOnce() -> V) -> V {
        self.get(&key).unwrap_or_else(|| {
            let value = compute();
            *self.0.borrow_mut().entry(key).or_insert(value)
        })
    }
}

macro_rules! known_classes {
    ($($package:literal: $($class:ident)*;)*) => {
        /// The classes that the language itself speaks of.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[expect(missing_docs)]
        pub enum Known { $($($class,)*)* }

        impl Known {
            const ALL: &[(&str, &str)] = &[$($(($package, stringify!($class)),)*)*];
        }
    };
}

known_classes! {
    "java.lang": Object String Class Enum Record Iterable AutoCloseable Cloneable Throwable
        Exception RuntimeException Error Void Override FunctionalInterface SafeVarargs Deprecated
        SuppressWarnings;
    "java.lang.annotation": Annotation Target Retention Repeatable Documented Inherited;
    "java.io": Serializable;
}

impl<'a> Env<'a> {
    /// An empty environment for the files of `module`.
    pub fn new(db: &'a Db, module: Module, reach: Reach) -> Env<'a> {
        Env {
            db,
            module,
            reach,
            bump: Bump::new(),
            constants: typed_arena::Arena::with_capacity(8),
            bodies: typed_arena::Arena::with_capacity(8),
            known: std::array::from_fn(|_| Cell::new(None)),
            leaves: Default::default(),
            boxes: Default::default(),
            caches: Caches::default(),
            resolving: Cell::new(0),
            outermost_awaited: Cell::new(u32::MAX),
        }
    }

    /// Whether a class that is not found may exist all the same.
    pub(crate) fn has_gaps(&self) -> bool {
        self.reach == Reach::File || !self.module.settings(self.db).is_complete
    }

    /// The raw type of a class of the language, or unknown if the JDK lacks it.
    #[inline]
    pub fn known(&'a self, class: Known) -> Ty<'a> {
        once(&self.known[class as usize], || {
            let (package, name) = Known::ALL[class as usize];
            self.type_named(package, name)
        })
    }

    /// `java.lang.Object`
    #[inline]
    pub fn object(&'a self) -> Ty<'a> {
        self.known(Known::Object)
    }

    pub(crate) fn is_known(&'a self, class: Class<'a>, known: Known) -> bool {
        self.known(known).class() == Some(class)
    }

    /// The raw type of a top-level class, or unknown.
    pub(crate) fn type_named(&'a self, package: &str, name: &str) -> Ty<'a> {
        let class = self.binary_class(Name::new(package), Name::new(name));
        class.map_or(self.unknown(), |class| self.raw(class))
    }

    /// Moves a value into the arena. It is never dropped, so it must own nothing.
    #[inline]
    pub(crate) fn alloc<T>(&'a self, value: T) -> &'a T {
        const { assert!(!std::mem::needs_drop::<T>()) };
        self.bump.alloc(value)
    }

    #[inline]
    pub(crate) fn handle<T>(&'a self, value: T) -> Handle<'a, T> {
        Handle(self.alloc(value))
    }

    #[inline]
    pub(crate) fn slice<T: Copy>(&'a self, values: &[T]) -> &'a [T] {
        self.bump.alloc_slice_copy(values)
    }

    /// Collects into the arena.
    #[inline]
    pub(crate) fn list<T>(&'a self, values: impl ExactSizeIterator<Item = T>) -> &'a [T] {
        const { assert!(!std::mem::needs_drop::<T>()) };
        self.bump.alloc_slice_fill_iter(values)
    }

    pub(crate) fn keep_constant(&'a self, value: Constant) -> &'a Constant {
        self.constants.alloc(value)
    }

    /// Keeps a body alive, since its local classes become part of this environment.
    pub(crate) fn keep_body(&'a self, body: Arc<Body>) -> &'a Body {
        self.bodies.alloc(body)
    }

    /// The result of `compute`, and whether it is final. It is not if it needed the supertypes of
    /// a class that are still being resolved.
    #[inline]
    pub(crate) fn settled<T>(&self, compute: impl FnOnce() -> T) -> (T, bool) {
        let before = self.outermost_awaited.replace(u32::MAX);
        let value = compute();
        let awaited = self.outermost_awaited.get();
        self.outermost_awaited.set(before.min(awaited));
        (value, awaited >= self.resolving.get())
    }

    /// Like [`Cache::get_or`], but keeps only a final result.
    #[inline]
    pub(crate) fn cached_if_settled<K: Hash + Eq, V: Copy>(
        &self,
        cache: &Cache<K, V>,
        key: K,
        compute: impl FnOnce() -> V,
    ) -> V {
        cache.get(&key).unwrap_or_else(|| {
            let (value, is_final) = self.settled(compute);
            if is_final {
                cache.insert(key, value);
            }
            value
        })
    }
}

/// The value in a cell, which is computed at the first call. Unlike a `OnceCell`, this allows the
/// computation to come back to the cell.
#[inline]
pub(crate) fn once<T: Copy>(cell: &Cell<Option<T>>, compute: impl FnOnce() -> T) -> T {
    cell.get().unwrap_or_else(|| {
        let value = compute();
        *cell.get().get_or_insert_with(|| {
            cell.set(Some(value));
            value
        })
    })
}
