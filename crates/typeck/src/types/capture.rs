//! Capture conversion (JLS 5.1.10), and the projections that undo it (JLS 4.10.5).

use nova_java_hir::BoundKind;
use smallvec::SmallVec;

use super::{ClassType, Parts, Substitution, Ty, TyKind, Types, Var, VarOrigin};
use crate::Env;

impl<'a> Ty<'a> {
    /// Whether capture would change it.
    #[inline]
    pub(crate) fn has_wildcards(self) -> bool {
        self.class_type().is_some_and(|ty| {
            ty.arguments.iter().any(|it| it.is_wildcard())
                || ty.outer.is_some_and(Ty::has_wildcards)
        })
    }

    /// The bound of a wildcard, if it is of this kind.
    pub(crate) fn bound(self, wanted: BoundKind) -> Option<Ty<'a>> {
        match self.kind {
            TyKind::Wildcard(Some((kind, bound))) if kind == wanted => Some(bound),
            _ => None,
        }
    }
}

impl<'a> Env<'a> {
    /// The type with a fresh type variable in the place of each wildcard.
    #[inline]
    pub fn capture(&'a self, ty: Ty<'a>) -> Ty<'a> {
        match ty.kind {
            TyKind::Class(class_type) if ty.has_wildcards() => self.capture_arguments(class_type),
            _ => ty,
        }
    }

    /// A new capture of a wildcard, bounded by that wildcard alone.
    pub(crate) fn capture_of(&'a self, wildcard: Ty<'a>) -> Var<'a> {
        let variable =
            self.new_variable(VarOrigin::Captured(wildcard), wildcard.bound(BoundKind::Super));
        variable.upper.set(Some(self.wildcard_upper_bound(wildcard)));
        variable
    }

    fn capture_arguments(&'a self, ty: ClassType<'a>) -> Ty<'a> {
        let capture = |&argument: &Ty<'a>| match argument.is_wildcard() {
            true => self.variable_type(self.capture_of(argument)),
            false => argument,
        };
        let mut arguments: Types<'a> = ty.arguments.iter().map(capture).collect();
        let outer = ty.outer.map(|outer| self.capture(outer));
        let fresh = arguments.clone();
        let substitution = Substitution::of(outer.unwrap_or(self.object()));
        let substitution = substitution.and(ty.class.type_parameters, &fresh);
        for (index, &parameter) in ty.class.type_parameters.iter().enumerate().take(fresh.len()) {
            let wildcard = ty.arguments[index];
            let Some(variable) = fresh[index].variable().filter(|_| wildcard.is_wildcard()) else {
                continue;
            };
            let declared = self.substitute(self.upper_bound(parameter), &substitution);
            let upper = match wildcard.bound(BoundKind::Extends) {
                Some(bound) if declared == self.object() || !bound.is_proper() => bound,
                Some(bound) => self.glb(&[bound, declared]).unwrap_or(bound),
                None => declared,
            };
            if upper != fresh[index] {
                variable.upper.set(Some(upper));
            }
            // javac takes a variable that is squeezed between two equal bounds for that type.
            if variable.lower == Some(upper) {
                arguments[index] = upper;
            }
        }
        self.class_type(ty.class, &arguments, outer)
    }

    /// The bound of a captured type. Any other type is its own.
    pub(crate) fn without_capture(&'a self, mut ty: Ty<'a>) -> Ty<'a> {
        for _ in 0..super::MAX_BOUND_CHAIN {
            match ty.variable() {
                Some(variable) if matches!(variable.origin, VarOrigin::Captured(_)) => {
                    ty = self.upper_bound(variable)
                }
                _ => return ty,
            }
        }
        self.unknown()
    }

    /// The closest supertype in which no capture occurs: the type that `var` gives.
    pub fn upward_projection(&'a self, ty: Ty<'a>) -> Ty<'a> {
        Projection { env: self, open: SmallVec::new() }.upward(ty)
    }
}

struct Projection<'a> {
    env: &'a Env<'a>,
    /// The captures whose bounds are being projected. One of them within its own bound is `Object`.
    open: SmallVec<[Var<'a>; 4]>,
}

impl<'a> Projection<'a> {
    fn upward(&mut self, ty: Ty<'a>) -> Ty<'a> {
        let env = self.env;
        match ty.kind {
            _ if !ty.parts.contains(Parts::CAPTURE) => ty,
            TyKind::Variable(variable) if self.open.contains(&variable) => env.object(),
            TyKind::Variable(variable) => {
                self.open.push(variable);
                let bound = nova_java_hir::with_stack(|| self.upward(env.upper_bound(variable)));
                self.open.pop();
                bound
            }
            TyKind::Class(ClassType { class, arguments, outer }) => {
                let pairs = arguments.iter().zip(class.type_parameters);
                let arguments: Types<'a> =
                    pairs.map(|(&it, &formal)| self.argument(it, formal)).collect();
                env.class_type(class, &arguments, outer.map(|it| self.upward(it)))
            }
            _ => env.map_parts(ty, &mut |part| self.upward(part)),
        }
    }

    fn argument(&mut self, argument: Ty<'a>, parameter: Var<'a>) -> Ty<'a> {
        let env = self.env;
        let from_below = |lower: Option<Ty<'a>>| {
            lower.map_or(env.unbounded_wildcard(), |it| env.wildcard(BoundKind::Super, it))
        };
        match argument.kind {
            _ if !argument.parts.contains(Parts::CAPTURE) => argument,
            TyKind::Wildcard(Some((BoundKind::Extends, bound))) => {
                env.wildcard(BoundKind::Extends, self.upward(bound))
            }
            TyKind::Wildcard(Some((BoundKind::Super, bound))) => from_below(self.downward(bound)),
            _ => {
                let (upper, declared) = (self.upward(argument), env.upper_bound(parameter));
                let says_more = declared.has_variables() || !env.is_subtype(declared, upper);
                if upper != env.object() && says_more {
                    env.wildcard(BoundKind::Extends, upper)
                } else {
                    from_below(self.downward(argument))
                }
            }
        }
    }

    fn downward(&mut self, ty: Ty<'a>) -> Option<Ty<'a>> {
        let env = self.env;
        match ty.kind {
            _ if !ty.parts.contains(Parts::CAPTURE) => Some(ty),
            TyKind::Variable(variable) => self.downward(variable.lower?),
            TyKind::Array(component) => Some(env.array(self.downward(component)?)),
            TyKind::Class(ClassType { class, arguments, outer }) => {
                let project = |&argument: &Ty<'a>| match argument.kind {
                    _ if !argument.parts.contains(Parts::CAPTURE) => Some(argument),
                    TyKind::Wildcard(Some((kind @ BoundKind::Extends, bound))) => {
                        Some(env.wildcard(kind, self.downward(bound)?))
                    }
                    TyKind::Wildcard(Some((kind, bound))) => {
                        Some(env.wildcard(kind, self.upward(bound)))
                    }
                    _ => None,
                };
                let arguments = arguments.iter().map(project).collect::<Option<Types<'a>>>()?;
                Some(env.class_type(class, &arguments, outer))
            }
            _ => None,
        }
    }
}
