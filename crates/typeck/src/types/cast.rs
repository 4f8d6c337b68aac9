//! Casting (JLS 5.5), and the narrowing of references (JLS 5.1.6).

use nova_java_hir::{BoundKind, Modifiers, with_stack};

use super::{Parts, Ty, TyKind, Types};
use crate::Env;
use crate::classes::Class;

/// How deep type arguments are compared before they count as possibly equal.
const MAX_DEPTH: u32 = 8;

/// How deep the bounds of type arguments are compared by all their supertypes, which multiplies the
/// work at each level.
const MAX_SUPERTYPE_DEPTH: u32 = 1;

impl<'a> Env<'a> {
    /// Whether a value of type `from` may be cast to `to`.
    pub fn is_castable(&'a self, from: Ty<'a>, to: Ty<'a>) -> bool {
        match (from.primitive(), to.primitive()) {
            _ if from == to || from.is_unknown() || to.is_unknown() => true,
            _ if from.is_void() || to.is_void() => false,
            (Some(from), Some(to)) => from.is_numeric() == to.is_numeric(),
            (Some(_), None) => self.is_subtype(self.boxed(from), to),
            (None, Some(target)) => match self.unboxed(from) {
                Some(source) => source.is_subtype_of(target),
                None => {
                    !from.is_null() && self.is_subtype(self.boxed(to), self.without_variables(from))
                }
            },
            (None, None) => self.may_overlap(from, to, 0),
        }
    }

    /// Whether one object could have both reference types.
    fn may_overlap(&'a self, a: Ty<'a>, b: Ty<'a>, depth: u32) -> bool {
        let (a, b) = (self.without_variables(a), self.without_variables(b));
        match (a.kind, b.kind) {
            _ if a == b || a.is_null() || b.is_null() || depth > MAX_DEPTH => true,
            _ if self.has_unknown_supertype(a) || self.has_unknown_supertype(b) => true,
            (TyKind::Intersection(parts), _) => {
                parts.iter().all(|&it| self.may_overlap(it, b, depth))
            }
            (_, TyKind::Intersection(parts)) => {
                parts.iter().all(|&it| self.may_overlap(a, it, depth))
            }
            (TyKind::Array(x), TyKind::Array(y)) => {
                x.is_reference() && y.is_reference() && self.may_overlap(x, y, depth)
            }
            (TyKind::Array(_), _) => self.is_subtype(a, b),
            (_, TyKind::Array(_)) => self.is_subtype(b, a),
            (TyKind::Class(x), TyKind::Class(y)) => {
                !self.are_disjoint(x.class, y.class, 0)
                    && (depth > MAX_SUPERTYPE_DEPTH
                        || !self.have_distinct_supertypes(a, b, depth)
                            && !self.needs_two_values(a, b, depth)
                            && !self.needs_two_values(b, a, depth))
            }
            _ => false,
        }
    }

    /// JLS 5.1.6.1: whether no class can be a subclass of both.
    fn are_disjoint(&'a self, a: Class<'a>, b: Class<'a>, depth: u32) -> bool {
        const MAX_SEALED_DEPTH: u32 = 32;
        if self.is_subclass(a, b) || self.is_subclass(b, a) || depth > MAX_SEALED_DEPTH {
            return false;
        }
        let is_final = |class: Class<'a>| class.modifiers().is_final();
        if !a.is_interface() && !b.is_interface() || is_final(a) || is_final(b) {
            return true;
        }
        let by_subclasses = |sealed: Class<'a>, other| {
            sealed.modifiers().contains(Modifiers::SEALED)
                && self.permitted_subclasses(sealed).is_some_and(|permitted| {
                    permitted
                        .iter()
                        .all(|&it| with_stack(|| self.are_disjoint(it, other, depth + 1)))
                })
        };
        by_subclasses(a, b) || by_subclasses(b, a)
    }

    /// Whether the two have supertypes of one class that are provably distinct (JLS 4.5).
    fn have_distinct_supertypes(&'a self, a: Ty<'a>, b: Ty<'a>, depth: u32) -> bool {
        let classes = a.class().map_or(&[][..], |class| self.hierarchy(class).classes);
        let is_sideways = a
            .class()
            .zip(b.class())
            .is_some_and(|(a, b)| depth == 0 && !self.is_subclass(a, b) && !self.is_subclass(b, a));
        let [a, b] = [a, b].map(|it| if is_sideways { self.without_lower_bounds(it) } else { it });
        // Without capture, a wildcard would end up nested in the arguments of a supertype.
        let (a, b) = (self.capture(a), self.capture(b));
        classes.iter().filter(|class| class.is_generic).any(|&class| {
            let pair = self.as_super(b, class).and_then(|y| Some((self.as_super(a, class)?, y)));
            pair.is_some_and(|(x, y)| {
                let mut arguments = x.arguments().iter().zip(y.arguments()).enumerate();
                self.have_distinct_arguments(x, y, depth)
                    || depth == 0
                        && arguments.any(|(index, (&x, &y))| {
                            [a, b].iter().all(|&it| self.passes_on_whole(it, class, index))
                                && self.are_plainly_distinct(x, y)
                        })
            })
        })
    }

    /// With `?` for each capture of a `? super`. JLS 4.5 looks only at upper bounds, and so does javac
    /// between two classes of which neither extends the other.
    fn without_lower_bounds(&'a self, ty: Ty<'a>) -> Ty<'a> {
        let Some(class) = ty.class_type() else { return ty };
        let widened = |&argument: &Ty<'a>| match argument.variable().and_then(|it| it.lower) {
            Some(_) => self.unbounded_wildcard(),
            None => argument,
        };
        self.class_type(
            class.class,
            &Types::from_iter(ty.arguments().iter().map(widened)),
            class.outer,
        )
    }

    /// Whether an argument of a supertype is fixed, or is one of the arguments of `ty` as it stands.
    fn passes_on_whole(&'a self, ty: Ty<'a>, supertype: Class<'a>, index: usize) -> bool {
        let declared = ty.class().and_then(|it| self.as_super(self.declared_type(it), supertype));
        let argument = declared.and_then(|it| it.arguments().get(index));
        argument.is_some_and(|it| it.variable().is_some() || !it.has_variables())
    }

    /// JLS 4.5: `List<T>` is distinct from `List<String>`, whatever `T` may stand for.
    fn are_plainly_distinct(&'a self, a: Ty<'a>, b: Ty<'a>) -> bool {
        let is_plain = |ty: Ty<'a>| {
            matches!(ty.kind, TyKind::Class(_) | TyKind::Array(_))
                && !ty.parts.intersects(Parts::CAPTURE | Parts::UNKNOWN)
        };
        is_plain(a) && is_plain(b) && !self.is_same_type(a, b)
    }

    /// Whether `sub` can be a `ty` only if one of its type parameters stands for two types, as a
    /// `Twin<T> extends Pair<T, T>` would for a `Pair<String, Integer>`.
    fn needs_two_values(&'a self, sub: Ty<'a>, ty: Ty<'a>, depth: u32) -> bool {
        let classes = sub.class().filter(|_| sub.is_parameterized()).zip(ty.class());
        let mut known = Vec::new();
        if let Some(pattern) =
            classes.and_then(|(sub, class)| self.as_super(self.declared_type(sub), class))
        {
            match_arguments(pattern, ty, &mut known);
        }
        known.iter().enumerate().any(|(index, a)| {
            known[..index].iter().any(|b| a.0 == b.0 && self.are_distinct(a.1, b.1, depth + 1))
        })
    }

    fn have_distinct_arguments(&'a self, a: Ty<'a>, b: Ty<'a>, depth: u32) -> bool {
        let outers =
            a.class_type().and_then(|it| it.outer).zip(b.class_type().and_then(|it| it.outer));
        a.arguments().iter().zip(b.arguments()).any(|(&x, &y)| self.are_distinct(x, y, depth + 1))
            || outers.is_some_and(|(x, y)| self.have_distinct_arguments(x, y, depth))
    }

    /// Whether no type could stand for both type arguments.
    fn are_distinct(&'a self, a: Ty<'a>, b: Ty<'a>, depth: u32) -> bool {
        if a == b || a.has_unknown() || b.has_unknown() || depth > MAX_DEPTH {
            return false;
        }
        // javac judges a capture by its wildcard alone, without the bound of the type parameter.
        let [a, b] = [a, b].map(|ty| ty.variable().and_then(|it| it.wildcard()).unwrap_or(ty));
        let is_open = |ty: Ty<'a>| ty.is_wildcard() || ty.variable().is_some();
        let upper = |ty: Ty<'a>| self.without_variables(self.wildcard_upper_bound(ty));
        let lower = |ty: Ty<'a>| match ty.variable() {
            Some(variable) => variable.lower,
            None if ty.is_wildcard() => ty.bound(BoundKind::Super),
            None => Some(ty),
        };
        let is_above = |low: Ty<'a>, high: Ty<'a>| {
            if low.variable().is_some() || low.element().variable().is_some() {
                self.may_overlap(low, high, depth)
            } else if low.has_variables() || high.has_variables() {
                self.bounds_of(high).iter().all(|&it| self.is_subtype(low, self.erasure(it)))
                    && self.may_overlap(low, high, depth)
            } else {
                self.is_subtype(low, high)
            }
        };
        if is_open(a) || is_open(b) {
            return !self.may_overlap(upper(a), upper(b), depth)
                || lower(a).is_some_and(|low| !is_above(low, upper(b)))
                || lower(b).is_some_and(|low| !is_above(low, upper(a)));
        }
        match (a.kind, b.kind) {
            _ if !a.has_variables() && !b.has_variables() => !self.is_same_type(a, b),
            (TyKind::Array(x), TyKind::Array(y)) => {
                !x.is_reference() || !y.is_reference() || self.are_distinct(x, y, depth + 1)
            }
            (TyKind::Class(x), TyKind::Class(y)) => {
                x.class != y.class || self.have_distinct_arguments(a, b, depth)
            }
            (TyKind::Intersection(_), _) | (_, TyKind::Intersection(_)) => false,
            _ => true,
        }
    }

    /// JLS 5.1.6.2: whether a test at run time can tell that a `from` is a `to`.
    pub(crate) fn is_checked_cast(&'a self, from: Ty<'a>, to: Ty<'a>) -> bool {
        if to.is_reifiable()
            || from.has_unknown()
            || self.has_unknown_supertype(to) && to.class().is_some()
            || self.is_subtype(from, to)
        {
            return true;
        }
        match (self.without_variables(from).kind, to.kind) {
            (TyKind::Array(from), TyKind::Array(to)) => self.is_checked_cast(from, to),
            (_, TyKind::Class(target))
                if target.class.is_local_in_generic() && !from.is_parameterized() =>
            {
                false
            }
            // Its wildcards say no more than the bounds of the parameters do.
            (_, TyKind::Class(target))
                if self.is_subtype(self.narrowed(self.object(), target.class), to) =>
            {
                true
            }
            (_, TyKind::Class(target)) => {
                // javac takes an implicit outer type for granted where the value's type has arguments.
                let outer = target.outer.filter(|it| {
                    !from.is_parameterized()
                        || it.class().is_none_or(|class| *it != self.declared_type(class))
                });
                let narrowed = self.narrowed(from, target.class);
                let own_outer = narrowed.class_type().and_then(|it| it.outer);
                self.is_subtype(
                    narrowed,
                    self.class_type(target.class, target.arguments, outer.or(own_outer)),
                )
            }
            _ => false,
        }
    }

    /// The type of a value of type `from` that is found to be an instance of `class`, with the type
    /// arguments that follow from those of `from` (JLS 18.5.5). The others are wildcards.
    pub(crate) fn narrowed(&'a self, from: Ty<'a>, class: Class<'a>) -> Ty<'a> {
        let declared = self.declared_type(class);
        let mut known: Vec<(Ty<'a>, Ty<'a>)> = Vec::new();
        for bound in self.bounds_of(from) {
            if bound.class() == Some(class) && !bound.is_raw() {
                return bound;
            }
            let shared = bound.class().map_or(&[][..], |it| self.hierarchy(it).classes);
            for &shared in shared.iter().filter(|it| it.is_generic) {
                if let Some((pattern, ty)) =
                    self.as_super(declared, shared).zip(self.as_super(bound, shared))
                {
                    match_arguments(pattern, ty, &mut known);
                }
            }
        }
        let unknown = if from.has_unknown() { self.unknown() } else { self.unbounded_wildcard() };
        let value_of = |parameter: Ty<'a>| {
            known.iter().find(|it| it.0 == parameter).map_or(unknown, |it| it.1)
        };
        self.with_arguments(declared, &value_of)
    }

    fn with_arguments(&'a self, ty: Ty<'a>, replace: &impl Fn(Ty<'a>) -> Ty<'a>) -> Ty<'a> {
        let Some(ty) = ty.class_type() else { return ty };
        let arguments: Types<'a> = ty.arguments.iter().map(|&it| replace(it)).collect();
        self.class_type(ty.class, &arguments, ty.outer.map(|it| self.with_arguments(it, replace)))
    }
}

/// Pairs each type variable of `pattern` with what stands in its place in `ty`.
fn match_arguments<'a>(pattern: Ty<'a>, ty: Ty<'a>, known: &mut Vec<(Ty<'a>, Ty<'a>)>) {
    match (pattern.kind, ty.kind) {
        (TyKind::Variable(_), _) => known.push((pattern, ty)),
        (TyKind::Array(x), TyKind::Array(y)) => match_arguments(x, y, known),
        (TyKind::Wildcard(Some((a, x))), TyKind::Wildcard(Some((b, y)))) if a == b => {
            match_arguments(x, y, known);
        }
        (TyKind::Class(x), TyKind::Class(y)) if x.class == y.class => {
            let pairs = x.arguments.iter().copied().zip(y.arguments.iter().copied());
            pairs.chain(x.outer.zip(y.outer)).for_each(|(x, y)| match_arguments(x, y, known));
        }
        _ => {}
    }
}
