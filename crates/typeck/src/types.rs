//! Types (JLS chapter 4), and the operations on them that need no inference.

mod capture;
mod cast;
mod conversion;
mod display;
mod lub;
mod substitution;

use std::cell::Cell;

use nova_java_hir::{BoundKind, Name, Primitive, TypeParameter};
use smallvec::SmallVec;

pub use self::display::Spelling;
pub(crate) use self::substitution::Substitution;
use crate::Env;
use crate::classes::Class;
use crate::env::once;
use crate::handle::Handle;
use crate::names::Scope;
use crate::report::Location;

/// A type. Equal types are interned, but for the order of an intersection.
pub type Ty<'a> = Handle<'a, TyData<'a>>;

/// A few types, which seldom need the heap.
pub(crate) type Types<'a> = SmallVec<[Ty<'a>; 6]>;

/// What a [`Ty`] points to.
pub struct TyData<'a> {
    /// Its form.
    pub kind: TyKind<'a>,
    pub(crate) parts: Parts,
    /// How deeply it nests, up to 255.
    depth: u8,
}

/// The forms of a type.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum TyKind<'a> {
    /// What comes from a syntax error, a missing class, an earlier error or a limit. It fits
    /// everything, so that one mistake gives one error.
    Unknown,
    /// `void`
    Void,
    /// The type of `null`.
    Null,
    /// `int` and the like.
    Primitive(Primitive),
    /// A class or interface type.
    Class(ClassType<'a>),
    /// The array of this type.
    Array(Ty<'a>),
    /// A type parameter, or the capture of a wildcard.
    Variable(Var<'a>),
    /// A wildcard, which only a type argument can be. `? extends Object` has no bound.
    Wildcard(Option<(BoundKind, Ty<'a>)>),
    /// Two or more types, with any class first.
    Intersection(&'a [Ty<'a>]),
    /// An inference variable, by its index in the inference that is under way.
    Infer(u32),
}

/// A class with its type arguments. A raw type has neither arguments nor an outer type.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ClassType<'a> {
    /// The class.
    pub class: Class<'a>,
    /// One for each of its type parameters, or none.
    pub arguments: &'a [Ty<'a>],
    /// The type of the enclosing instance, if that is parameterized.
    pub outer: Option<Ty<'a>>,
}

bitflags::bitflags! {
    /// What occurs in a type, at any depth.
    #[derive(Clone, Copy, PartialEq, Eq)]
    pub(crate) struct Parts: u8 {
        const UNKNOWN = 1;
        const INFERENCE_VARIABLE = 1 << 1;
        const PARAMETER = 1 << 2;
        const CAPTURE = 1 << 3;
    }
}

/// A type variable.
pub type Var<'a> = Handle<'a, VarData<'a>>;

/// What a [`Var`] points to.
pub struct VarData<'a> {
    pub(crate) origin: VarOrigin<'a>,
    pub(crate) upper: Cell<Option<Ty<'a>>>,
    /// Only a capture has one.
    pub(crate) lower: Option<Ty<'a>>,
    /// Where the bounds of a declared one are resolved.
    pub(crate) scope: Cell<Option<Scope<'a>>>,
    /// Whether it was found among its own bounds, as in `T extends T`.
    pub(crate) is_cyclic: Cell<bool>,
    ty: Cell<Option<Ty<'a>>>,
}

#[derive(Clone, Copy)]
pub(crate) enum VarOrigin<'a> {
    /// A type parameter, or a copy of one with other bounds.
    Declared(&'a TypeParameter, Location),
    /// The capture of this wildcard.
    Captured(Ty<'a>),
    /// What inference makes up for a variable that bounds itself (JLS 18.4). It is like the capture
    /// of this wildcard, but is never taken for its bound.
    Inferred(Ty<'a>),
}

impl<'a> Var<'a> {
    /// The name of a type parameter. That of a capture is empty.
    pub fn name(self) -> Name {
        match self.origin {
            VarOrigin::Declared(parameter, _) => parameter.name.name,
            VarOrigin::Captured(_) | VarOrigin::Inferred(_) => Name::default(),
        }
    }

    /// The name of a type parameter in its declaration.
    pub fn location(self) -> Option<Location> {
        if let VarOrigin::Declared(_, location) = self.origin { Some(location) } else { None }
    }

    /// The wildcard that it captures.
    pub fn wildcard(self) -> Option<Ty<'a>> {
        match self.origin {
            VarOrigin::Captured(wildcard) | VarOrigin::Inferred(wildcard) => Some(wildcard),
            VarOrigin::Declared(..) => None,
        }
    }
}

impl<'a> Ty<'a> {
    /// Whether this is the unknown type.
    #[inline]
    pub fn is_unknown(self) -> bool {
        matches!(self.kind, TyKind::Unknown)
    }

    /// Whether the unknown type occurs in it.
    #[inline]
    pub fn has_unknown(self) -> bool {
        self.parts.contains(Parts::UNKNOWN)
    }

    /// Whether no inference variable occurs in it (JLS 18.1.1).
    #[inline]
    pub(crate) fn is_proper(self) -> bool {
        !self.parts.contains(Parts::INFERENCE_VARIABLE)
    }

    /// Whether it nests so deeply that a walk over all its parts could take exponential time.
    pub(crate) fn is_deep(self) -> bool {
        self.depth > 8
    }

    pub(crate) fn has_variables(self) -> bool {
        self.parts.intersects(Parts::PARAMETER | Parts::CAPTURE)
    }

    /// Whether this is `void`.
    #[inline]
    pub fn is_void(self) -> bool {
        matches!(self.kind, TyKind::Void)
    }

    #[inline]
    pub(crate) fn is_null(self) -> bool {
        matches!(self.kind, TyKind::Null)
    }

    #[inline]
    pub(crate) fn is_wildcard(self) -> bool {
        matches!(self.kind, TyKind::Wildcard(_))
    }

    /// Whether this is a reference type, the type of `null`, or unknown.
    #[inline]
    pub fn is_reference(self) -> bool {
        !matches!(self.kind, TyKind::Void | TyKind::Primitive(_))
    }

    /// The primitive type that this is.
    #[inline]
    pub fn primitive(self) -> Option<Primitive> {
        if let TyKind::Primitive(primitive) = self.kind { Some(primitive) } else { None }
    }

    /// The class type that this is.
    #[inline]
    pub fn class_type(self) -> Option<ClassType<'a>> {
        if let TyKind::Class(ty) = self.kind { Some(ty) } else { None }
    }

    /// The class of a class type.
    #[inline]
    pub fn class(self) -> Option<Class<'a>> {
        self.class_type().map(|ty| ty.class)
    }

    /// The type arguments of a class type. Other types have none.
    #[inline]
    pub fn arguments(self) -> &'a [Ty<'a>] {
        self.class_type().map_or(&[], |ty| ty.arguments)
    }

    /// The component type of an array type.
    #[inline]
    pub fn component(self) -> Option<Ty<'a>> {
        if let TyKind::Array(component) = self.kind { Some(component) } else { None }
    }

    /// The type below all dimensions.
    pub fn element(self) -> Ty<'a> {
        std::iter::successors(Some(self), |ty| ty.component()).last().unwrap_or(self)
    }

    /// The type variable that this is.
    #[inline]
    pub fn variable(self) -> Option<Var<'a>> {
        if let TyKind::Variable(variable) = self.kind { Some(variable) } else { None }
    }

    #[inline]
    pub(crate) fn inference_variable(self) -> Option<usize> {
        if let TyKind::Infer(index) = self.kind { Some(index as usize) } else { None }
    }

    /// Whether it, or its outer type, has type arguments.
    #[inline]
    pub fn is_parameterized(self) -> bool {
        self.class_type().is_some_and(|ty| !ty.arguments.is_empty() || ty.outer.is_some())
    }

    /// JLS 4.8
    #[inline]
    pub fn is_raw(self) -> bool {
        self.class().is_some_and(|class| class.is_generic) && !self.is_parameterized()
    }

    pub(crate) fn is_interface(self) -> bool {
        self.class().is_some_and(Class::is_interface)
    }

    /// JLS 4.7
    pub(crate) fn is_reifiable(self) -> bool {
        match self.element().kind {
            TyKind::Class(ty) => {
                let is_unbounded =
                    |it: &Ty<'a>| matches!(it.kind, TyKind::Wildcard(None) | TyKind::Unknown);
                ty.arguments.iter().all(is_unbounded)
                    && ty.outer.is_none_or(Ty::is_reifiable)
                    && (!ty.class.is_local_in_generic() || self.element().is_raw())
            }
            TyKind::Variable(_) | TyKind::Intersection(_) => false,
            _ => true,
        }
    }

    /// Calls `visit` with each type directly within this one. That of a capture is its wildcard.
    #[inline]
    pub(crate) fn for_each_part(self, visit: impl FnMut(Ty<'a>)) {
        for_each_part(self.kind, visit);
    }

    /// Whether `is_wanted` holds for this type or any within it.
    pub fn mentions(self, is_wanted: &impl Fn(Ty<'a>) -> bool) -> bool {
        let mut found = is_wanted(self);
        self.for_each_part(|part| found = found || part.mentions(is_wanted));
        found
    }
}

#[inline]
fn for_each_part<'a>(kind: TyKind<'a>, mut visit: impl FnMut(Ty<'a>)) {
    match kind {
        TyKind::Class(ty) => ty.arguments.iter().copied().chain(ty.outer).for_each(visit),
        TyKind::Array(part) | TyKind::Wildcard(Some((_, part))) => visit(part),
        TyKind::Intersection(parts) => parts.iter().copied().for_each(visit),
        TyKind::Variable(variable) => variable.wildcard().into_iter().for_each(visit),
        _ => {}
    }
}

/// A type that nests deeper is unknown, so that no walk over a type can exhaust the stack.
const MAX_TYPE_DEPTH: u8 = 100;

impl<'a> Env<'a> {
    fn new_type(&'a self, kind: TyKind<'a>) -> Ty<'a> {
        let mut parts = match kind {
            TyKind::Unknown => Parts::UNKNOWN,
            TyKind::Infer(_) => Parts::INFERENCE_VARIABLE,
            TyKind::Variable(variable) if variable.wildcard().is_some() => Parts::CAPTURE,
            TyKind::Variable(_) => Parts::PARAMETER,
            _ => Parts::empty(),
        };
        let mut depth = 0;
        let step = u8::from(!matches!(kind, TyKind::Array(_)));
        for_each_part(kind, |part| {
            parts |= part.parts;
            depth = depth.max(part.depth + step);
        });
        if depth > MAX_TYPE_DEPTH {
            self.unknown()
        } else {
            self.handle(TyData { kind, parts, depth })
        }
    }

    fn intern(&'a self, kind: TyKind<'a>) -> Ty<'a> {
        self.caches.types.get_or(kind, || self.new_type(kind))
    }

    #[inline]
    fn leaf(&'a self, slot: usize, kind: TyKind<'a>) -> Ty<'a> {
        once(&self.leaves[slot], || self.new_type(kind))
    }

    /// The unknown type.
    #[inline]
    pub fn unknown(&'a self) -> Ty<'a> {
        self.leaf(0, TyKind::Unknown)
    }

    /// `void`
    pub fn void(&'a self) -> Ty<'a> {
        self.leaf(1, TyKind::Void)
    }

    pub(crate) fn null(&'a self) -> Ty<'a> {
        self.leaf(2, TyKind::Null)
    }

    /// `?`
    pub fn unbounded_wildcard(&'a self) -> Ty<'a> {
        self.leaf(3, TyKind::Wildcard(None))
    }

    /// A primitive type.
    #[inline]
    pub fn primitive(&'a self, primitive: Primitive) -> Ty<'a> {
        self.leaf(4 + primitive as usize, TyKind::Primitive(primitive))
    }

    pub(crate) fn boolean(&'a self) -> Ty<'a> {
        self.primitive(Primitive::Boolean)
    }

    pub(crate) fn int(&'a self) -> Ty<'a> {
        self.primitive(Primitive::Int)
    }

    pub(crate) fn infer(&'a self, index: usize) -> Ty<'a> {
        self.intern(TyKind::Infer(index as u32))
    }

    /// The array of a type.
    pub fn array(&'a self, component: Ty<'a>) -> Ty<'a> {
        match component.kind {
            TyKind::Unknown => component,
            // `T[]` with a wildcard for `T`, as in the supertypes of a type that is not captured.
            TyKind::Wildcard(Some((kind, bound))) => self.wildcard(kind, self.array(bound)),
            TyKind::Wildcard(None) => self.wildcard(BoundKind::Extends, self.array(self.object())),
            _ => self.intern(TyKind::Array(component)),
        }
    }

    /// `? extends bound` or `? super bound`.
    pub fn wildcard(&'a self, kind: BoundKind, bound: Ty<'a>) -> Ty<'a> {
        match bound.kind {
            TyKind::Wildcard(Some((inner, _))) if inner == kind => bound,
            TyKind::Wildcard(_) => self.unbounded_wildcard(),
            _ if kind == BoundKind::Extends && bound == self.object() => self.unbounded_wildcard(),
            _ => self.intern(TyKind::Wildcard(Some((kind, bound)))),
        }
    }

    /// The intersection of exactly these types, in this order.
    pub(crate) fn intersection(&'a self, types: &[Ty<'a>]) -> Ty<'a> {
        match *types {
            [] => self.object(),
            [only] => only,
            _ => self.intern(TyKind::Intersection(self.slice(types))),
        }
    }

    /// The type of a class without type arguments.
    #[inline]
    pub fn raw(&'a self, class: Class<'a>) -> Ty<'a> {
        once(&class.raw, || {
            self.new_type(TyKind::Class(ClassType { class, arguments: &[], outer: None }))
        })
    }

    /// A class type. `outer` is dropped unless it is parameterized.
    pub fn class_type(
        &'a self,
        class: Class<'a>,
        arguments: &[Ty<'a>],
        outer: Option<Ty<'a>>,
    ) -> Ty<'a> {
        let outer = outer.filter(|outer| outer.is_parameterized());
        if arguments.is_empty() && outer.is_none() {
            return self.raw(class);
        }
        self.intern(TyKind::Class(ClassType { class, arguments: self.slice(arguments), outer }))
    }

    /// A type variable as a type.
    #[inline]
    pub fn variable_type(&'a self, variable: Var<'a>) -> Ty<'a> {
        once(&variable.ty, || self.new_type(TyKind::Variable(variable)))
    }

    /// A type variable whose upper bound, or whose scope, is still to be set.
    pub(crate) fn new_variable(&'a self, origin: VarOrigin<'a>, lower: Option<Ty<'a>>) -> Var<'a> {
        let (upper, scope, is_cyclic, ty) = Default::default();
        self.handle(VarData { origin, upper, lower, scope, is_cyclic, ty })
    }

    /// The bound of a type variable: one type, or an intersection.
    #[inline]
    pub fn upper_bound(&'a self, variable: Var<'a>) -> Ty<'a> {
        variable.upper.get().unwrap_or_else(|| self.resolve_bound(variable))
    }

    #[cold]
    fn resolve_bound(&'a self, variable: Var<'a>) -> Ty<'a> {
        let VarOrigin::Declared(parameter, _) = variable.origin else { return self.object() };
        // Taking the scope marks the variable, so that a bound which leads back to it is noticed.
        let Some(scope) = variable.scope.take() else {
            variable.is_cyclic.set(true);
            return self.unknown();
        };
        let resolve = |bound| Some(self.resolve_type(bound, scope)).filter(|it| it.is_reference());
        let bounds: Types<'a> = parameter.bounds.iter().filter_map(resolve).collect();
        for other in bounds.iter().filter_map(|bound| bound.variable()) {
            nova_java_hir::with_stack(|| self.upper_bound(other));
        }
        let bound =
            if variable.is_cyclic.get() { self.unknown() } else { self.intersection(&bounds) };
        variable.upper.set(Some(bound));
        bound
    }

    /// The first bound of a type variable that is not itself one. Any other type is its own.
    #[inline]
    pub fn without_variables(&'a self, mut ty: Ty<'a>) -> Ty<'a> {
        for _ in 0..MAX_BOUND_CHAIN {
            let TyKind::Variable(variable) = ty.kind else { return ty };
            ty = self.upper_bound(variable);
        }
        self.unknown()
    }

    /// The parts of an intersection, or any other type alone.
    pub fn bounds_as_written(&'a self, ty: Ty<'a>) -> &'a [Ty<'a>] {
        if let TyKind::Intersection(parts) = ty.kind { parts } else { self.slice(&[ty]) }
    }

    /// A class type whose arguments could not be inferred.
    pub(crate) fn with_unknown_arguments(&'a self, ty: Ty<'a>) -> Ty<'a> {
        let Some(ClassType { class, outer, .. }) = ty.class_type() else { return ty };
        self.class_type(class, &vec![self.unknown(); class.type_parameters.len()], outer)
    }

    /// The class and array types that a value of this type is known to have, after capture. Its
    /// members are theirs.
    pub fn bounds_of(&'a self, ty: Ty<'a>) -> Types<'a> {
        let ty = self.without_variables(ty);
        match ty.kind {
            TyKind::Intersection(parts) => {
                parts.iter().flat_map(|&it| self.bounds_of(it)).collect()
            }
            _ => Types::from_slice(&[self.capture(ty)]),
        }
    }
}

/// How many type variables may bound one another in a row.
const MAX_BOUND_CHAIN: usize = 10_000;
