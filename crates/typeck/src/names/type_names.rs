//! Resolves types as they are written (JLS 4.3, 6.5.4, 6.5.5).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{
    BinaryType, ExprId, Hidden, Ident, Name, Segment, Site, TypeRef, TypeRefKind, with_stack,
};

use super::{Entry, Found, Instance, Lookup, Scope, TypeName};
use crate::Env;
use crate::classes::Class;
use crate::report::{Meaning, Problem, Report, Role};
use crate::types::{Ty, Types};

/// What the names before a dot stand for.
#[derive(Clone, Copy)]
pub(crate) enum PackageOrType<'a> {
    /// Any name that is not a type is taken for a package. It need not exist.
    Package(Name),
    Type(Ty<'a>),
}

/// Resolves the types in one scope. A signature is resolved in silence whenever it is needed, and
/// once more with a report when its own class is checked.
pub(crate) struct TypeResolver<'r, 'a> {
    pub(super) env: &'a Env<'a>,
    pub(super) scope: Scope<'a>,
    pub(super) report: Option<&'r mut Report<'a>>,
    /// The annotations that were met within types, for the caller to check.
    pub(crate) annotations: Vec<&'a [ExprId]>,
}

impl<'a> Env<'a> {
    #[inline]
    pub(crate) fn resolve_type(&'a self, ty: &'a TypeRef, scope: Scope<'a>) -> Ty<'a> {
        TypeResolver::new(self, scope, None).ty(ty)
    }
}

impl<'r, 'a> TypeResolver<'r, 'a> {
    pub(crate) fn new(
        env: &'a Env<'a>,
        scope: Scope<'a>,
        report: Option<&'r mut Report<'a>>,
    ) -> Self {
        TypeResolver { env, scope, report, annotations: Vec::new() }
    }

    pub(crate) fn ty(&mut self, ty: &'a TypeRef) -> Ty<'a> {
        let env = self.env;
        match &ty.kind {
            TypeRefKind::Missing | TypeRefKind::Inferred => env.unknown(),
            TypeRefKind::Void => env.void(),
            TypeRefKind::Primitive(primitive) => env.primitive(*primitive),
            TypeRefKind::Named(segments) => self.named(segments),
            TypeRefKind::Binary(class) => self.binary(class),
            TypeRefKind::Variable(name) => self.binary_variable(*name),
            TypeRefKind::Enclosing => {
                self.scope.enclosing_class.map_or(env.unknown(), |it| env.declared_type(it))
            }
            TypeRefKind::Array(component) => match self.ty(component) {
                component if component.is_void() => env.unknown(),
                component => self.array(component, ty.site),
            },
            TypeRefKind::Wildcard(None) => env.unbounded_wildcard(),
            TypeRefKind::Wildcard(Some((kind, bound))) => env.wildcard(*kind, self.argument(bound)),
            TypeRefKind::Union(types) => env.lub(&self.arguments(types)),
            TypeRefKind::Intersection(types) => {
                let parts = self.arguments(types);
                parts
                    .iter()
                    .find(|it| it.is_unknown())
                    .copied()
                    .unwrap_or_else(|| env.intersection(&parts))
            }
            TypeRefKind::Annotated { annotations, segment, ty: inner } => {
                let resolved = self.ty(inner);
                if self.report.is_some() {
                    self.annotations.push(annotations);
                    self.check_annotated_segment(inner, *segment as usize, resolved);
                }
                resolved
            }
        }
    }

    /// A type where only a reference type can stand. The parser has reported any other.
    fn argument(&mut self, ty: &'a TypeRef) -> Ty<'a> {
        Some(with_stack(|| self.ty(ty)))
            .filter(|it| it.is_reference())
            .unwrap_or(self.env.unknown())
    }

    pub(crate) fn arguments(&mut self, types: &'a [TypeRef]) -> Types<'a> {
        types.iter().map(|it| self.argument(it)).collect()
    }

    fn binary(&mut self, ty: &'a BinaryType) -> Ty<'a> {
        let env = self.env;
        let Some(class) = env.binary_class(ty.package, ty.name) else { return env.unknown() };
        let outer = ty.outer.as_deref().map(|it| self.binary(it)).filter(|_| class.is_inner);
        // A class file may have been compiled against another version of the class.
        match ty.arguments.len() == class.type_parameters.len() {
            true => env.class_type(class, &self.arguments(&ty.arguments), outer),
            false => env.raw(class),
        }
    }

    fn binary_variable(&self, name: Name) -> Ty<'a> {
        let declared = self.scope.outward().flat_map(|scope| match scope.entry {
            Entry::TypeParameters(variables) => variables,
            Entry::ClassHeader(class) => class.type_parameters,
            _ => &[],
        });
        let variable = declared.into_iter().find(|it| it.name() == name);
        variable.map_or(self.env.unknown(), |&it| self.env.variable_type(it))
    }

    fn named(&mut self, segments: &'a [Segment]) -> Ty<'a> {
        const MAX_SEGMENTS: usize = 256;
        if segments.len() > MAX_SEGMENTS {
            return self.env.unknown();
        }
        let mut resolved = None;
        for (index, segment) in segments.iter().enumerate() {
            let must_be_type = index + 1 == segments.len() || segment.arguments.is_some();
            let next = match resolved {
                None => self.simple(segment.name, must_be_type),
                Some(qualifier) => self.member(qualifier, segment.name, must_be_type),
            };
            resolved = Some(match next {
                PackageOrType::Type(ty) => {
                    if let Some(PackageOrType::Package(_)) = resolved {
                        self.note_packages(segments[..index].iter().map(|it| it.name), ty);
                    }
                    PackageOrType::Type(self.parameterize(ty, segment, resolved))
                }
                package => package,
            });
        }
        match resolved {
            Some(PackageOrType::Type(ty)) => ty,
            _ => self.env.unknown(),
        }
    }

    /// Notes the names before a top-level class as packages, now that they are known to be.
    pub(crate) fn note_packages(&mut self, names: impl Iterator<Item = Ident>, class: Ty<'a>) {
        if let Some(report) = self.report.as_mut().filter(|_| !class.is_unknown()) {
            names.fold(Name::default(), |package, ident| {
                report.note(ident.site, Meaning::Package(package.join(ident.name)), Role::Use);
                package.join(ident.name)
            });
        }
    }

    /// A simple name as a type, without its arguments.
    pub(crate) fn simple(&mut self, name: Ident, must_be_type: bool) -> PackageOrType<'a> {
        let env = self.env;
        let lookup = env.lookup_type(self.scope, name.name);
        PackageOrType::Type(match lookup {
            _ if name.name.is_empty() => env.unknown(),
            Lookup::Found(Found { it: TypeName::Variable(variable), instance, .. }) => {
                self.note(name.site, Meaning::TypeVariable(variable), Role::Use);
                if instance != Instance::Static {
                    return PackageOrType::Type(env.variable_type(variable));
                }
                let message = || {
                    format!("the type parameter `{}` cannot be used in a static context", name.name)
                };
                self.error(Code::StaticContext, name.site, message);
                env.unknown()
            }
            Lookup::Found(Found {
                it: TypeName::Class(class),
                instance: Instance::Static,
                within: Some(within),
                ..
            }) if class.is_inner
                && within.is_generic
                && class.outer.is_some_and(|it| it.is_generic) =>
            {
                self.note(name.site, Meaning::Class(class), Role::Use);
                let message = || {
                    format!(
                        "`{}` takes the type arguments of `{}`, which a static context lacks",
                        name.name,
                        within.name()
                    )
                };
                self.error(Code::StaticContext, name.site, message);
                env.unknown()
            }
            Lookup::Missing | Lookup::Inaccessible(_) if !must_be_type => {
                return PackageOrType::Package(name.name);
            }
            // In a gap there may be a class of this name, but a package is far likelier.
            Lookup::Unknown(None) if !must_be_type && env.may_be_package(self.scope, name.name) => {
                return PackageOrType::Package(name.name);
            }
            Lookup::Missing => {
                let (scope, message) =
                    (self.scope, || format!("cannot find the type `{}`", name.name));
                if let Some(problem) = self.error(Code::UnknownType, name.site, message) {
                    env.explain_unknown_type(problem, scope, name.name);
                }
                env.unknown()
            }
            _ => {
                let class = lookup.map(env, |found| match found.it {
                    TypeName::Class(class) => Some(class),
                    TypeName::Variable(_) => None,
                });
                self.accept(class, name)
                    .map_or(env.unknown(), |class| env.unqualified_type(class, self.scope))
            }
        })
    }

    /// `qualifier.name` as a type, without its arguments.
    pub(crate) fn member(
        &mut self,
        qualifier: PackageOrType<'a>,
        name: Ident,
        must_be_type: bool,
    ) -> PackageOrType<'a> {
        let env = self.env;
        PackageOrType::Type(match qualifier {
            _ if name.name.is_empty() => env.unknown(),
            PackageOrType::Package(package) => {
                match env.top_level_class(self.scope.file, package, name.name) {
                    Lookup::Missing if !must_be_type => {
                        return PackageOrType::Package(package.join(name.name));
                    }
                    Lookup::Missing => {
                        self.missing_in_package(package, name);
                        env.unknown()
                    }
                    Lookup::Found(class) if !env.can_access_class(self.scope, class) => {
                        self.accept(Lookup::Inaccessible(Some(class)), name);
                        env.unknown()
                    }
                    lookup => {
                        self.check_package_is_visible(package, name.site);
                        self.accept(lookup.map(env, Some), name)
                            .map_or(env.unknown(), |it| env.raw(it))
                    }
                }
            }
            PackageOrType::Type(outer) => self.member_type(outer, name),
        })
    }

    /// The member type `name` of `outer`, with the type arguments that `outer` gives it.
    pub(crate) fn member_type(&mut self, outer: Ty<'a>, name: Ident) -> Ty<'a> {
        let env = self.env;
        // javac also finds the member types of a type parameter's bound.
        let outer = env.without_variables(outer);
        let Some(class) = outer.class() else {
            if !outer.is_unknown() {
                let message =
                    || format!("`{}` is not a class, so it has no member types", env.show(outer));
                self.error(Code::UnknownType, name.site, message);
            }
            return env.unknown();
        };
        let lookup = env.member_class_of(self.scope, class, name.name);
        if matches!(lookup, Lookup::Missing) && !env.hierarchy(class).has_unknown_members {
            let message =
                || format!("`{}` has no member type `{}`", env.show_class(class), name.name);
            if let Some(problem) = self.error(Code::UnknownType, name.site, message) {
                problem.suggest(name.name, env.member_names(class));
            }
        }
        let Some(member) = self.accept(lookup.map(env, Some), name) else { return env.unknown() };
        if !member.is_inner && !outer.arguments().is_empty() {
            let message = || {
                format!("`{}` is static, so the type before it takes no type arguments", name.name)
            };
            self.error(Code::InvalidTypeArguments, name.site, message);
        }
        let owner = member.outer.filter(|it| member.is_inner && it.is_generic);
        env.class_type(member, &[], owner.and_then(|owner| env.as_super(outer, owner)))
    }

    fn missing_in_package(&mut self, package: Name, name: Ident) {
        let env = self.env;
        if env.has_gaps() {
            return;
        }
        let found = env.package(package);
        let message = || match found.exists {
            true => format!("the package `{package}` has no class `{}`", name.name),
            false => format!(
                "cannot find `{package}.{}`: there is no package or class `{package}`",
                name.name
            ),
        };
        if let Some(problem) = self.error(Code::UnknownType, name.site, message) {
            problem.suggest(name.name, found.top_level_classes().map(|it| it.0));
        }
    }

    /// JLS 7.3: a package must be exported by a module that this one reads.
    pub(crate) fn check_package_is_visible(&mut self, package: Name, site: Site) {
        let env = self.env;
        // Where the build is not known, it may pass `--add-exports`.
        let Some(hidden) = env.package(package).hidden.filter(|_| !env.has_gaps()) else { return };
        let (message, help) = match hidden {
            Hidden::NotExported(module) => {
                (format!("the module `{module}` does not export the package `{package}`"), None)
            }
            Hidden::NotRead(module) => (
                format!(
                    "the package `{package}` is in the module `{module}`, which this one does not read"
                ),
                Some(match nova_java_hir::module_graph(env.db, env.module).name {
                    Some(_) => format!("add `requires {module};` to module-info.java"),
                    None => format!("have the build pass `--add-modules {module}` to javac"),
                }),
            ),
        };
        if let Some(problem) = self.error(Code::NotExported, site, || message) {
            problem.help = help;
        }
    }

    /// The class that was found, or the error for why not.
    fn accept(&mut self, lookup: Lookup<'a, Option<Class<'a>>>, name: Ident) -> Option<Class<'a>> {
        let env = self.env;
        match lookup {
            Lookup::Found(Some(class)) => {
                self.note(name.site, Meaning::Class(class), Role::Use);
                if let Some(report) = &mut self.report {
                    env.warn_if_deprecated(report, self.scope, name.site, Meaning::Class(class));
                }
                return Some(class);
            }
            Lookup::Inaccessible(Some(class)) => {
                self.note(name.site, Meaning::Class(class), Role::Candidate);
                let access = class.modifiers().access().as_str();
                let message =
                    || format!("the {} `{}` is {access}", class.noun(), env.show_class(class));
                if let Some(problem) = self.error(Code::Inaccessible, name.site, message) {
                    problem.related(class.location(), "declared here");
                }
            }
            Lookup::Ambiguous(&[Some(a), Some(b), ..]) => {
                let [a, b] = [a, b].map(|it| env.show_qualified(it));
                self.error(Code::AmbiguousName, name.site, || {
                    format!("`{}` could mean `{a}` or `{b}`", name.name)
                });
            }
            _ => {}
        }
        None
    }

    fn note(&mut self, site: Site, meaning: Meaning<'a>, role: Role) {
        if let Some(report) = &mut self.report {
            report.note(site, meaning, role);
        }
    }

    pub(super) fn error(
        &mut self,
        code: Code,
        site: Site,
        message: impl FnOnce() -> String,
    ) -> Option<&mut Problem> {
        Some(self.report.as_mut()?.error(code, site, message()))
    }
}

impl<'a> Env<'a> {
    /// JLS 6.5.5.1: an inner class gets the type arguments of the enclosing class that has it.
    pub(crate) fn unqualified_type(&'a self, class: Class<'a>, scope: Scope<'a>) -> Ty<'a> {
        let Some(owner) =
            class.outer.filter(|it| class.is_inner && class.is_member() && it.is_generic)
        else {
            return self.raw(class);
        };
        // In a header, the supertypes of the class itself are not at hand yet.
        let mut around = scope.class.into_iter().flat_map(Class::with_outer_classes);
        self.class_type(
            class,
            &[],
            around.find_map(|it| self.as_super(self.declared_type(it), owner)),
        )
    }

    /// Whether a name that is not known as a type could start a qualified name. It cannot if an
    /// import gives that name to a class that is missing.
    fn may_be_package(&'a self, scope: Scope<'a>, name: Name) -> bool {
        let imports = scope.file.iter().flat_map(|file| &file.header.imports);
        let mut singles = imports.filter(|it| it.kind == nova_java_hir::ImportKind::Single);
        !singles.any(|import| import.path.last().is_some_and(|last| last.name == name))
            && (self.has_gaps() || !name.as_str().starts_with(char::is_uppercase))
    }
}
