//! What stands before a dot, and the field after it (JLS 6.5.2, 15.11).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{ExprId, ExprKind, Ident, Name, with_stack};

use super::variables::Usage;
use super::{Checker, Typed};
use crate::names::{Instance, Lookup, PackageOrType, Scope};
use crate::types::Ty;

/// What stands before a `.` or a `::`.
#[derive(Clone, Copy)]
pub(crate) enum Qualifier<'a> {
    Value(Typed<'a>),
    Type(Ty<'a>),
    /// `super`, with the supertype that it stands for.
    Super(Ty<'a>),
    /// Names that are neither a variable nor a type. The package need not exist.
    Package(Name),
}

impl<'a> Checker<'a> {
    /// JLS 6.5.2: a name is a variable if one is in scope, or else a type, or else a package.
    pub(crate) fn qualifier(&mut self, expr: ExprId, scope: Scope<'a>) -> Qualifier<'a> {
        let qualifier = match &self.code[expr].kind {
            ExprKind::Name(name) => self.simple_qualifier(expr, *name, scope),
            ExprKind::Field { receiver, name } => {
                with_stack(|| self.select_member(expr, *receiver, *name, scope, None))
            }
            ExprKind::Type(ty) => Qualifier::Type(self.ty(ty, scope)),
            ExprKind::Super { qualifier } => {
                Qualifier::Super(self.super_type(expr, qualifier.as_deref(), scope))
            }
            _ => return Qualifier::Value(self.value(expr, scope)),
        };
        match qualifier {
            Qualifier::Value(typed) => self.record(expr, typed, scope),
            Qualifier::Super(ty) => self.record(expr, ty.into(), scope),
            Qualifier::Type(_) | Qualifier::Package(_) => {
                self.update(expr, |fact| fact.scope = Some(scope))
            }
        }
        qualifier
    }

    fn simple_qualifier(&mut self, expr: ExprId, name: Ident, scope: Scope<'a>) -> Qualifier<'a> {
        let lookup = self.env.lookup_value(scope, name.name);
        let is_type = || self.env.type_in_scope(scope, name.name).is_some();
        match lookup {
            // A supertype that is not known is assumed to have no field named like a type in scope.
            Lookup::Inaccessible(_) | Lookup::Unknown(None)
                if !is_type() && !self.starts_package(name.name) => {}
            Lookup::Missing | Lookup::Inaccessible(_) | Lookup::Unknown(None) => {
                return self.with_resolver(scope, |resolver| resolver.simple(name, false)).into();
            }
            _ => {}
        }
        Qualifier::Value(self.use_variable(expr, name, scope, Usage::Read, lookup))
    }

    /// Whether some package's name starts with this one.
    fn starts_package(&self, name: Name) -> bool {
        let env = self.env;
        let starts = |package: &Name| package.as_str().split('.').next() == Some(name.as_str());
        name == "java"
            || env.reach == crate::Reach::Workspace
                && nova_java_hir::all_packages(env.db, env.module).iter().any(starts)
    }

    /// A qualifier that must be a value or a type.
    pub(super) fn receiver(&mut self, expr: ExprId, scope: Scope<'a>) -> Qualifier<'a> {
        match self.qualifier(expr, scope) {
            Qualifier::Package(_) => {
                self.report_unknown_qualifier(expr, scope);
                Qualifier::Value(self.unknown())
            }
            qualifier => qualifier,
        }
    }

    /// An expression that can only be the name of a type.
    pub(super) fn expression_as_type(&mut self, expr: ExprId, scope: Scope<'a>) -> Ty<'a> {
        match self.type_or_package(expr, scope, true) {
            PackageOrType::Type(ty) => ty,
            PackageOrType::Package(_) => self.env.unknown(),
        }
    }

    fn type_or_package(
        &mut self,
        expr: ExprId,
        scope: Scope<'a>,
        must_be_type: bool,
    ) -> PackageOrType<'a> {
        match &self.code[expr].kind {
            ExprKind::Name(name) => self.with_resolver(scope, |it| it.simple(*name, must_be_type)),
            ExprKind::Field { receiver, name } => {
                let qualifier = with_stack(|| self.type_or_package(*receiver, scope, false));
                self.with_resolver(scope, |it| it.member(qualifier, *name, must_be_type))
            }
            ExprKind::Type(ty) => PackageOrType::Type(self.ty(ty, scope)),
            _ => {
                self.value(expr, scope);
                PackageOrType::Type(self.env.unknown())
            }
        }
    }

    /// The names of an expression that was taken for a package, from the first.
    fn package_names(&self, mut expr: ExprId) -> Vec<Ident> {
        let mut names = Vec::new();
        while let ExprKind::Field { receiver, name } = self.code[expr].kind {
            names.push(name);
            expr = receiver;
        }
        names.extend(if let ExprKind::Name(name) = self.code[expr].kind {
            Some(name)
        } else {
            None
        });
        names.reverse();
        names
    }

    /// Reports the first name of a would-be package at which things go wrong.
    fn report_unknown_qualifier(&mut self, expr: ExprId, scope: Scope<'a>) {
        let (env, names) = (self.env, self.package_names(expr));
        let Some(&first) = names.first().filter(|_| !env.has_gaps()) else { return };
        if names.len() > 1 && self.starts_package(first.name) {
            let (last, package) =
                (names[names.len() - 1], nova_java_hir::dotted(&names[..names.len() - 1]));
            self.with_resolver(scope, |it| it.member(PackageOrType::Package(package), last, true));
        } else if first.name.as_str().starts_with(char::is_uppercase)
            && first.name.as_str().contains(char::is_lowercase)
        {
            self.with_resolver(scope, |it| it.simple(first, true));
        } else if matches!(
            env.lookup_type(scope, first.name),
            Lookup::Missing | Lookup::Inaccessible(_)
        ) {
            let problem = self.error(
                Code::UnknownVariable,
                first.site,
                format!("cannot find the variable or type `{}`", first.name),
            );
            env.suggest_in_scope(problem, scope, first.name, false);
        }
    }

    /// `receiver.name`. With a usage it must be a variable.
    pub(super) fn select_member(
        &mut self,
        expr: ExprId,
        receiver: ExprId,
        name: Ident,
        scope: Scope<'a>,
        usage: Option<Usage>,
    ) -> Qualifier<'a> {
        let env = self.env;
        let qualifier = match (usage, &self.code[self.code.without_parentheses(receiver)].kind) {
            (Some(Usage::Write), ExprKind::This { qualifier })
                if self.assigns_early(name, scope)
                    && qualifier
                        .as_deref()
                        .is_none_or(|it| env.resolve_type(it, scope).class() == scope.class) =>
            {
                if let Some(it) = qualifier.as_deref() {
                    self.ty(it, scope);
                }
                Qualifier::Value(
                    scope.class.map_or(env.unknown(), |it| env.declared_type(it)).into(),
                )
            }
            (Some(_), _) => self.receiver(receiver, scope),
            (None, _) => self.qualifier(receiver, scope),
        };
        let has_no_field = |ty: Ty<'a>| {
            ty.class().is_some_and(|it| {
                env.field_of(scope, it, Some(it), name.name).is_absent()
                    && !env.member_classes(it, name.name).is_empty()
            })
        };
        match qualifier {
            Qualifier::Package(package) => {
                const LONGEST_PACKAGE: usize = 1024;
                if package.as_str().len() > LONGEST_PACKAGE {
                    return Qualifier::Value(self.unknown());
                }
                let member = self.with_resolver(scope, |it| {
                    it.member(PackageOrType::Package(package), name, false)
                });
                if let PackageOrType::Type(ty) = member {
                    let names = self.package_names(receiver);
                    self.with_resolver(scope, |it| it.note_packages(names.into_iter(), ty));
                }
                member.into()
            }
            Qualifier::Type(ty) if usage.is_none() && has_no_field(ty) => Qualifier::Type(
                env.erasure(self.with_resolver(scope, |it| it.member_type(ty, name))),
            ),
            _ => Qualifier::Value(self.field_after(
                expr,
                qualifier,
                name,
                scope,
                usage.unwrap_or(Usage::Read),
            )),
        }
    }

    fn assigns_early(&self, name: Ident, scope: Scope<'a>) -> bool {
        let field = scope
            .class
            .filter(|_| scope.is_early())
            .and_then(|it| self.env.declared_field(it, name.name));
        field.is_some_and(|it| self.is_early_assignment(it, Instance::Early, Usage::Write, scope))
    }

    /// The type whose members follow a qualifier, unless it is unknown or has none.
    pub(super) fn dereference(
        &mut self,
        qualifier: Qualifier<'a>,
        name: Ident,
        scope: Scope<'a>,
    ) -> Option<Ty<'a>> {
        let env = self.env;
        let (Qualifier::Value(Typed { ty, .. }) | Qualifier::Type(ty) | Qualifier::Super(ty)) =
            qualifier
        else {
            return None;
        };
        if ty.is_unknown() || name.name.is_empty() {
            return None;
        } else if !ty.is_reference() || ty.is_null() {
            self.error(
                Code::InvalidOperand,
                name.site,
                format!("`{}` has no members, so nothing can follow its dot", env.show(ty)),
            );
            return None;
        } else if let Some(class) = env.inaccessible_class_in(scope, env.without_variables(ty)) {
            let access = class.modifiers().access().as_str();
            self.error(
                Code::Inaccessible,
                name.site,
                format!(
                    "`{}` is {access}, so its members cannot be used here",
                    env.show_class(class)
                ),
            );
            return None;
        }
        Some(ty)
    }

    fn field_after(
        &mut self,
        expr: ExprId,
        qualifier: Qualifier<'a>,
        name: Ident,
        scope: Scope<'a>,
        usage: Usage,
    ) -> Typed<'a> {
        let env = self.env;
        let Some(ty) = self.dereference(qualifier, name, scope) else { return self.unknown() };
        let (mut lookup, mut may_be_unseen) = (Lookup::Missing, false);
        for bound in env.bounds_of(ty) {
            if bound.component().is_some()
                && name.name == "length"
                && matches!(qualifier, Qualifier::Value(_))
            {
                if usage != Usage::Read {
                    self.error(
                        Code::FinalAssignment,
                        name.site,
                        "the length of an array cannot be changed",
                    );
                }
                return env.int().into();
            }
            may_be_unseen |= bound
                .class()
                .map_or(bound.is_unknown(), |it| env.hierarchy(it).has_unknown_members);
            let through = bound.class().filter(|_| !matches!(qualifier, Qualifier::Super(_)));
            let own = bound
                .class()
                .map_or(Lookup::Missing, |it| env.field_of(scope, it, through, name.name));
            lookup = lookup.or(own.map(env, |field| (field, bound)));
        }
        let is_type = matches!(qualifier, Qualifier::Type(_));
        match lookup {
            Lookup::Found(_) if matches!(qualifier, Qualifier::Super(_)) && ty.is_interface() => {
                let message =
                    format!("only a method can follow `{}.super`", env.show(env.erasure(ty)));
                self.error(Code::InvalidExpression, name.site, message);
            }
            // A type variable has no private members (JLS 4.4).
            Lookup::Found((field, _))
                if field.modifiers().is_private() && ty.variable().is_some() =>
            {
                self.report_unusable_field(Lookup::Inaccessible(Some(field)), name);
            }
            Lookup::Found((field, owner)) => {
                if is_type && !field.modifiers().is_static() {
                    self.error(
                        Code::StaticContext,
                        name.site,
                        format!("`{}` is not static, so it needs an instance", name.name),
                    )
                    .related(field.location(), "declared here");
                }
                let typed = self.use_field(expr, name.site, scope, usage, field, owner);
                return if is_type { typed } else { typed.ty.into() };
            }
            _ if may_be_unseen => {}
            Lookup::Missing => {
                let classes = env.bounds_of(ty).into_iter().filter_map(Ty::class);
                let has_method = classes
                    .clone()
                    .any(|it| env.names_of_kind(it, true).any(|method| method == name.name));
                let problem = self.error(
                    Code::UnknownVariable,
                    name.site,
                    format!("`{}` has no field `{}`", env.show(ty), name.name),
                );
                match has_method {
                    true => problem.help(format!("to call the method, write `{}()`", name.name)),
                    false => problem
                        .suggest(name.name, classes.flat_map(|it| env.names_of_kind(it, false))),
                };
            }
            other => self.report_unusable_field(other.map(env, |it| Some(it.0)), name),
        }
        self.unknown()
    }
}

impl<'a> From<PackageOrType<'a>> for Qualifier<'a> {
    fn from(name: PackageOrType<'a>) -> Qualifier<'a> {
        match name {
            PackageOrType::Package(package) => Qualifier::Package(package),
            PackageOrType::Type(ty) => Qualifier::Type(ty),
        }
    }
}
