//! Applies type arguments, and checks that the result is well-formed (JLS 4.5, 4.8, 9.7.4).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{BoundKind, Segment, Site, TypeRef};

use super::{PackageOrType, TypeResolver};
use crate::Env;
use crate::classes::Class;
use crate::types::{Substitution, Ty, TyKind, Var};

impl<'a> TypeResolver<'_, 'a> {
    /// The type that `segment` names, with its arguments. With a diamond, it keeps only its outer type.
    pub(crate) fn parameterize(
        &mut self,
        ty: Ty<'a>,
        segment: &'a Segment,
        qualifier: Option<PackageOrType<'a>>,
    ) -> Ty<'a> {
        let env = self.env;
        let (name, site) = (segment.name.name, segment.name.site);
        let written = segment.arguments.as_deref();
        let arguments = written.map(|it| self.arguments(it)).unwrap_or_default();
        let Some(class_type) = ty.class_type() else {
            if written.is_none() || ty.is_unknown() {
                return ty;
            }
            self.error(Code::InvalidTypeArguments, site, || {
                format!("`{name}` takes no type arguments")
            });
            return env.unknown();
        };
        let (class, expected) = (class_type.class, class_type.class.type_parameters.len());
        let is_qualified = matches!(qualifier, Some(PackageOrType::Type(_)));
        let has_generic_outer =
            class.is_inner && class.is_member() && class.outer.is_some_and(|it| it.is_generic);
        let message = match written {
            None if expected == 0 => return ty,
            None if is_qualified && class_type.outer.is_some() => {
                format!("`{name}` needs type arguments, since the type before it has them")
            }
            None => return env.raw(class),
            Some([]) if !is_qualified || !has_generic_outer || class_type.outer.is_some() => {
                return ty;
            }
            Some(_) if expected == 0 => format!("`{name}` takes no type arguments"),
            Some([_, ..]) if arguments.len() != expected => {
                format!(
                    "`{name}` takes {}, not {}",
                    crate::count(expected, "type argument"),
                    arguments.len()
                )
            }
            Some(_) if is_qualified && has_generic_outer && class_type.outer.is_none() => {
                format!("`{name}` cannot have type arguments, since the type before it is raw")
            }
            Some(_)
                if has_generic_outer && class_type.outer.is_none() && self.is_imported(class) =>
            {
                format!("`{name}` takes type arguments only after those of the class around it")
            }
            Some(written) => {
                let ty = env.class_type(class, &arguments, class_type.outer);
                self.check_bounds(ty, written);
                return ty;
            }
        };
        if let Some(problem) = self.error(Code::InvalidTypeArguments, site, || message) {
            problem.related(class.location(), "declared here");
        }
        env.unknown()
    }

    /// Whether a member class is in scope through an import alone.
    fn is_imported(&self, class: Class<'a>) -> bool {
        let mut around = self.scope.class.into_iter().flat_map(Class::with_outer_classes);
        let may_inherit = |it| {
            self.env.hierarchy(it).has_unknown
                || class.outer.is_some_and(|outer| self.env.is_subclass(it, outer))
        };
        self.report.is_some() && !around.any(may_inherit)
    }

    fn check_bounds(&mut self, ty: Ty<'a>, written: &[TypeRef]) {
        let env = self.env;
        let Some((index, parameter, bound)) =
            self.report.as_ref().and_then(|_| env.violated_bound(ty))
        else {
            return;
        };
        let (argument, bound) = env.show_both(ty.arguments()[index], bound);
        let message = || {
            format!(
                "`{argument}` cannot stand for `{}`, which must extend `{bound}`",
                parameter.name()
            )
        };
        self.error(Code::BoundViolation, written[index].site, message);
    }

    pub(super) fn array(&mut self, component: Ty<'a>, site: Site) -> Ty<'a> {
        const MAX_DIMENSIONS: usize = 255;
        if std::iter::successors(Some(component), |it| it.component()).count() > MAX_DIMENSIONS {
            self.error(Code::InvalidType, site, || {
                "an array can have at most 255 dimensions".into()
            });
            return self.env.unknown();
        }
        self.env.array(component)
    }

    /// JLS 9.7.4: an annotation may stand before a qualifier only if that is an enclosing instance's type.
    pub(super) fn check_annotated_segment(
        &mut self,
        written: &TypeRef,
        index: usize,
        resolved: Ty<'a>,
    ) {
        let segments = written.segments();
        if index + 1 < segments.len()
            && !self.env.qualifies_inner_class(resolved, segments.len() - 1 - index)
        {
            let name = segments[index].name;
            let message = || {
                format!("`{}` only qualifies the type here, so it cannot be annotated", name.name)
            };
            if let Some(problem) = self.error(Code::InvalidAnnotation, name.site, message) {
                problem.help("put the annotation directly before the last name");
            }
        }
    }
}

impl<'a> Env<'a> {
    /// Whether the name that stands this many dots before the end of a type's is part of that type.
    pub(crate) fn qualifies_inner_class(&'a self, ty: Ty<'a>, dots: usize) -> bool {
        ty.class().is_none_or(|class| class.with_outer_classes().take(dots).all(|it| it.is_inner))
    }

    /// The first argument of a class type that is not within its bound: its index, parameter and bound.
    pub(crate) fn violated_bound(&'a self, ty: Ty<'a>) -> Option<(usize, Var<'a>, Ty<'a>)> {
        let pairs = ty.arguments().iter().zip(ty.class()?.type_parameters);
        pairs.enumerate().find_map(|(index, (&argument, &parameter))| {
            let declared = self.upper_bound(parameter);
            if declared == self.object() {
                return None;
            }
            let bound = self.substitute(declared, &Substitution::of(ty));
            let upper = self.wildcard_upper_bound(bound);
            let fits = match argument.kind {
                TyKind::Wildcard(None) => true,
                // The capture would have two unrelated bounds that are not interfaces (JLS 5.1.10).
                TyKind::Wildcard(Some((BoundKind::Extends, it)))
                    if it.variable().is_some()
                        && upper.class().is_some_and(|it| !it.is_interface()) =>
                {
                    self.is_subtype(it, self.erasure(upper))
                }
                TyKind::Wildcard(Some((BoundKind::Extends, it)))
                    if bound.variable().is_some_and(|it| it.wildcard().is_none())
                        && !it.is_interface() =>
                {
                    self.is_subtype(it, bound) || self.is_subtype(bound, it)
                }
                TyKind::Wildcard(Some((BoundKind::Extends, it))) => self.is_castable(upper, it),
                TyKind::Wildcard(Some((BoundKind::Super, it))) if it.variable().is_some() => {
                    self.is_castable(upper, it)
                }
                TyKind::Wildcard(Some((BoundKind::Super, it)))
                    if bound.is_wildcard() || bound.variable().is_some() =>
                {
                    self.is_subtype(it, self.erasure(upper))
                }
                TyKind::Wildcard(Some((BoundKind::Super, it))) => self.is_subtype(it, bound),
                _ if bound.is_wildcard() && !argument.has_unknown() => {
                    bound.bound(BoundKind::Super).is_some_and(|it| self.is_subtype(argument, it))
                }
                _ => self.is_subtype(argument, bound),
            };
            (!fits).then_some((index, parameter, bound))
        })
    }
}
