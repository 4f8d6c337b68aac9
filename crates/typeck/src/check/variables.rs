//! Names in expressions: variables, and what stands before a dot (JLS 6.5.2, 6.5.6, 15.11).

use std::cell::Cell;

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{
    ClassKind, ExprId, ExprKind, Ident, Member, Modifiers, Name, Site, TypeRef, Variable,
    with_stack,
};

use super::{Capture, Checker, Constancy, Targets, Typed};
use crate::classes::Field;
use crate::handle::Handle;
use crate::names::{
    Entry, Found, Instance, Local, LocalData, LocalKind, Lookup, PackageOrType, Scope, Value,
};
use crate::report::{Location, Meaning, Role};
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

/// What is done with a variable.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Usage {
    Read,
    /// It is the left side of `=`.
    Write,
    /// It is the operand of `+=`, `++` or the like.
    Update,
}

impl<'a> Checker<'a> {
    /// Declares a variable whose declaration is in this code. Its type is none until it is inferred.
    pub(crate) fn declare(
        &mut self,
        item: &'a Variable,
        kind: LocalKind,
        ty: Option<Ty<'a>>,
        scope: Scope<'a>,
        target: Targets,
    ) -> (Local<'a>, Scope<'a>) {
        self.declaration_annotations(&item.annotations, scope, target, Some(&item.ty));
        self.check_not_redeclared(item.name, scope);
        let local = self.new_local(item, kind, ty, self.report.at(item.name.site));
        self.report.note(item.name.site, Meaning::Local(local), Role::Declaration);
        self.report.inferred_variables.extend(item.ty.is_inferred().then_some(local));
        (local, self.with_local(scope, local))
    }

    pub(super) fn new_local(
        &mut self,
        item: &'a Variable,
        kind: LocalKind,
        ty: Option<Ty<'a>>,
        location: Location,
    ) -> Local<'a> {
        let (constant, is_read, is_assigned) = Default::default();
        let local = self.env.handle(LocalData {
            item,
            kind,
            location,
            index: self.locals.len(),
            ty: Cell::new(ty),
            constant,
            is_read,
            is_assigned,
        });
        self.locals.push(local);
        self.local_of.insert(Handle(item), local);
        local
    }

    pub(super) fn with_local(&self, scope: Scope<'a>, local: Local<'a>) -> Scope<'a> {
        if local.name().is_empty() { scope } else { self.env.push(scope, Entry::Local(local)) }
    }

    /// JLS 6.4: a local variable shadows no other of the same member.
    pub(super) fn check_not_redeclared(&mut self, name: Ident, scope: Scope<'a>) {
        for outer in scope.outward_to(name.name) {
            match outer.entry {
                Entry::Local(earlier) if earlier.name() == name.name => {
                    return self.report_redeclared(name, earlier);
                }
                Entry::Member(_) | Entry::ClassBody(_) => return,
                _ => {}
            }
        }
    }

    pub(super) fn report_redeclared(&mut self, name: Ident, earlier: Local<'a>) {
        self.error(
            Code::DuplicateDeclaration,
            name.site,
            format!("there is already a variable `{}` here", name.name),
        )
        .related(earlier.location, "first declared here");
    }

    /// The type that is written for a variable. The parser has reported `void`.
    pub(crate) fn variable_type(&mut self, written: &'a TypeRef, scope: Scope<'a>) -> Ty<'a> {
        Some(self.ty(written, scope)).filter(|it| !it.is_void()).unwrap_or(self.env.unknown())
    }

    /// A simple name that must be a variable, and is read.
    #[inline]
    pub(super) fn variable_named(
        &mut self,
        expr: ExprId,
        name: Ident,
        scope: Scope<'a>,
    ) -> Typed<'a> {
        self.simple_variable(expr, name, scope, Usage::Read)
    }

    pub(super) fn simple_variable(
        &mut self,
        expr: ExprId,
        name: Ident,
        scope: Scope<'a>,
        usage: Usage,
    ) -> Typed<'a> {
        let lookup = self.env.lookup_value(scope, name.name);
        self.use_variable(expr, name, scope, usage, lookup)
    }

    fn use_variable(
        &mut self,
        expr: ExprId,
        name: Ident,
        scope: Scope<'a>,
        usage: Usage,
        lookup: Lookup<'a, Found<'a, Value<'a>>>,
    ) -> Typed<'a> {
        let env = self.env;
        match lookup {
            Lookup::Found(found @ Found { it: Value::Local(local), .. }) => {
                return self.use_local(expr, name, scope, usage, local, found);
            }
            Lookup::Found(found @ Found { it: Value::Field(field), .. }) => {
                if !field.modifiers().is_static()
                    && !self.is_early_assignment(field, found.instance, usage, scope)
                {
                    self.require_instance(found.instance, name.site, || {
                        format!("the instance field `{}`", name.name)
                    });
                }
                if usage != Usage::Write {
                    self.check_forward_reference(field, name.site, scope);
                }
                let site = found.within.map_or(env.object(), |it| env.declared_type(it));
                return self.use_field(expr, name.site, scope, usage, field, site);
            }
            Lookup::Unknown(Some(found)) => {
                let meaning = match found.it {
                    Value::Local(local) => {
                        local.is_read.set(true);
                        Meaning::Local(local)
                    }
                    Value::Field(field) => Meaning::Field(field),
                };
                self.report.note(name.site, meaning, Role::Uncertain);
            }
            Lookup::Missing if !name.name.is_empty() => {
                let message = match env.type_in_scope(scope, name.name) {
                    Some(_) => format!("`{}` is a type, and a value is needed here", name.name),
                    None => format!("cannot find the variable `{}`", name.name),
                };
                env.suggest_in_scope(
                    self.error(Code::UnknownVariable, name.site, message),
                    scope,
                    name.name,
                    false,
                );
            }
            other => self.report_unusable_field(
                other.map(env, |it| if let Value::Field(it) = it.it { Some(it) } else { None }),
                name,
            ),
        }
        self.unknown()
    }

    fn use_local(
        &mut self,
        expr: ExprId,
        name: Ident,
        scope: Scope<'a>,
        usage: Usage,
        local: Local<'a>,
        found: Found<'a, Value<'a>>,
    ) -> Typed<'a> {
        self.note_use(expr, name.site, Meaning::Local(local), scope);
        // The parameter of a compact constructor is declared by its record component.
        if let Some(component) = scope
            .class
            .into_iter()
            .flat_map(|it| it.with_outer_classes())
            .filter(|_| local.kind == LocalKind::Component)
            .find_map(|it| {
                self.env.declared_field(it, name.name).filter(|it| it.location() == local.location)
            })
        {
            self.report.names.last_mut().map(|it| it.meaning = Meaning::Field(component));
        }
        local.is_read.set(local.is_read.get() || usage != Usage::Write);
        local.is_assigned.set(local.is_assigned.get() || usage != Usage::Read);
        let constant =
            if usage == Usage::Read { local.constant.get() } else { Constancy::NotConstant };
        if found.instance == Instance::Static {
            self.require_instance(Instance::Static, name.site, || {
                format!("the local variable `{}`", name.name)
            });
        } else if usage != Usage::Read && matches!(found.across, Some(Entry::Guard)) {
            self.error(
                Code::NotEffectivelyFinal,
                name.site,
                format!("a guard cannot assign `{}`, which is declared outside it", name.name),
            );
        } else if found.across.is_some() && (!local.is_final() || usage != Usage::Read) {
            self.captures.push(Capture { local, site: name.site, across: found.across });
        }
        match local.ty.get() {
            Some(ty) => {
                Typed { ty: if usage == Usage::Read { self.env.capture(ty) } else { ty }, constant }
            }
            None => self.fail(
                Code::ForwardReference,
                name.site,
                format!("`{}` is used in the value that its type is inferred from", name.name),
            ),
        }
    }

    fn use_field(
        &mut self,
        expr: ExprId,
        site: Site,
        scope: Scope<'a>,
        usage: Usage,
        field: Field<'a>,
        owner: Ty<'a>,
    ) -> Typed<'a> {
        let env = self.env;
        self.note_use(expr, site, Meaning::Field(field), scope);
        let (ty, constant) = (env.field_type_in(field, owner), env.field_constant(field));
        if field.class.is(ClassKind::Enum)
            && field.modifiers().is_static()
            && constant.is_ruled_out()
        {
            self.check_enum_initialization(field, site, scope);
        }
        if usage == Usage::Read { Typed { ty: env.capture(ty), constant } } else { ty.into() }
    }

    fn report_unusable_field(&mut self, lookup: Lookup<'a, Option<Field<'a>>>, name: Ident) {
        let env = self.env;
        match lookup {
            Lookup::Inaccessible(Some(field)) => {
                self.report.note(name.site, Meaning::Field(field), Role::Candidate);
                let (access, class) =
                    (field.modifiers().access().as_str(), env.show_class(field.class));
                self.error(
                    Code::Inaccessible,
                    name.site,
                    format!("`{}` is {access} in `{class}`", name.name),
                )
                .related(field.location(), "declared here");
            }
            Lookup::Ambiguous(&[Some(a), Some(b), ..]) => {
                let (a, b) = env.show_both(env.raw(a.class), env.raw(b.class));
                self.error(
                    Code::AmbiguousName,
                    name.site,
                    format!("`{}` could mean the field of `{a}` or that of `{b}`", name.name),
                );
            }
            _ => {}
        }
    }

    pub(super) fn require_instance(
        &mut self,
        instance: Instance,
        site: Site,
        what: impl FnOnce() -> String,
    ) {
        match instance {
            Instance::Available => {}
            Instance::Static => {
                _ = self.error(
                    Code::StaticContext,
                    site,
                    format!("{} cannot be used in a static context", what()),
                )
            }
            Instance::Early => {
                self.error(
                    Code::InvalidConstructor,
                    site,
                    format!("{} cannot be used before `super(...)` or `this(...)` has run", what()),
                );
            }
        }
    }

    /// JLS 6.5.6.1: a prologue may assign a field of its own class that has no initializer.
    pub(super) fn is_early_assignment(
        &self,
        field: Field<'a>,
        instance: Instance,
        usage: Usage,
        scope: Scope<'a>,
    ) -> bool {
        instance == Instance::Early
            && usage == Usage::Write
            && scope.class == Some(field.class)
            && !field.item.initializer.is_present()
            && self.has_feature(nova_java_parser::Feature::FlexibleConstructors)
            && !scope.within_member().any(|it| matches!(it, Entry::Lambda(_)))
    }

    /// JLS 8.3.3
    fn check_forward_reference(&mut self, field: Field<'a>, site: Site, scope: Scope<'a>) {
        let Some(member) = scope.member.filter(|it| {
            scope.class == Some(field.class) && it.is_static == field.modifiers().is_static()
        }) else {
            return;
        };
        let message = match member.member {
            // Lombok puts its fields first, and moves some initializers to methods.
            _ if field.modifiers().contains(Modifiers::GENERATED) => return,
            Member::Field(index)
                if self.env.field(field.class, index).modifiers().contains(Modifiers::DEFERRED) =>
            {
                return;
            }
            Member::Field(index) if index == field.index => "is used in its own initializer",
            Member::Field(index) if index < field.index => "is used before it is declared",
            Member::Initializer(index)
                if field.class.item.initializers[index as usize].fields_before <= field.index =>
            {
                "is used before it is declared"
            }
            _ => return,
        };
        self.error(Code::ForwardReference, site, format!("`{}` {message}", field.name()))
            .related(field.location(), "declared here");
    }

    /// JLS 8.9.2: the constants of an enum are constructed before its other static fields are set.
    fn check_enum_initialization(&mut self, field: Field<'a>, site: Site, scope: Scope<'a>) {
        let (Some(class), Some(member)) = (scope.class, scope.member) else { return };
        let is_method = matches!(member.member, Member::Method(index) if !self.env.method(class, index).is_constructor());
        if !member.is_static && !is_method && self.env.is_subclass(class, field.class) {
            let message = format!(
                "the static field `{}` is not set yet while the constants of the enum are created",
                field.name()
            );
            self.error(Code::ForwardReference, site, message);
        }
    }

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
        let qualifier = match (usage, &self.code[receiver].kind) {
            (Some(Usage::Write), ExprKind::This { qualifier })
                if self.assigns_early(name, scope)
                    && qualifier
                        .as_deref()
                        .is_none_or(|it| env.resolve_type(it, scope).class() == scope.class) =>
            {
                qualifier.as_deref().map(|it| self.ty(it, scope));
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
            // A type variable has no private members (JLS 4.4).
            Lookup::Found((field, _))
                if field.modifiers().is_private()
                    && ty.variable().is_some_and(|it| it.wildcard().is_none()) =>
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

    /// The left side of an assignment, or the operand of `++` or `--`.
    pub(super) fn place(&mut self, expr: ExprId, scope: Scope<'a>, usage: Usage) -> Ty<'a> {
        let inner = self.code.without_parentheses(expr);
        let typed = match &self.code[inner].kind {
            ExprKind::Name(name) => self.simple_variable(inner, *name, scope, usage),
            ExprKind::Field { receiver, name } => {
                match self.select_member(inner, *receiver, *name, scope, Some(usage)) {
                    Qualifier::Value(typed) => typed,
                    _ => self.unknown(),
                }
            }
            ExprKind::Index { array, index } => self.array_element(*array, *index, scope).into(),
            kind => {
                let is_reported =
                    usage == Usage::Write && inner == expr || matches!(kind, ExprKind::Missing);
                if !self.value(expr, scope).ty.is_unknown() && !is_reported {
                    self.error(
                        Code::InvalidExpression,
                        self.site(expr),
                        "only a variable, field or array element can be changed",
                    );
                }
                return self.env.unknown();
            }
        };
        self.record(inner, typed.ty.into(), scope);
        self.check_not_final(inner, scope, usage);
        typed.ty
    }

    /// JLS 4.12.4. Whether a blank `final` is assigned only once is left to flow analysis.
    fn check_not_final(&mut self, place: ExprId, scope: Scope<'a>, usage: Usage) {
        let (name, location) = match self.fact(place).meaning {
            Some(Meaning::Local(local))
                if local.is_final()
                    && (local.kind != LocalKind::Variable || usage == Usage::Update) =>
            {
                (local.name(), local.location)
            }
            Some(Meaning::Field(field))
                if field.modifiers().is_final() && !self.may_initialize(field, place, scope) =>
            {
                (field.name(), field.location())
            }
            _ => return,
        };
        self.error(
            Code::FinalAssignment,
            self.site(place),
            format!("`{name}` is final, so it cannot be assigned here"),
        )
        .related(location, "declared here");
    }

    /// JLS 8.3.1.2, 16: a blank `final` field is set by its own class's initializers and constructors.
    fn may_initialize(&self, field: Field<'a>, place: ExprId, scope: Scope<'a>) -> bool {
        let Some(member) = scope.member.filter(|it| {
            scope.class == Some(field.class) && it.is_static == field.modifiers().is_static()
        }) else {
            return false;
        };
        let is_initializer = match member.member {
            Member::Method(index) => {
                let method = self.env.method(field.class, index);
                method.is_constructor() && !method.has(Modifiers::COMPACT)
            }
            _ => true,
        };
        is_initializer
            && (field.is_blank_final() || field.modifiers().contains(Modifiers::DEFERRED))
            && self.is_own_variable(place)
            && !scope.within_member().any(|it| matches!(it, Entry::Lambda(_)))
    }

    /// Whether an expression is a simple name or `this.name`, the forms that definite assignment follows.
    pub(crate) fn is_own_variable(&self, expr: ExprId) -> bool {
        match self.code[expr].kind {
            ExprKind::Field { receiver, .. } => {
                matches!(
                    self.code[self.code.without_parentheses(receiver)].kind,
                    ExprKind::This { qualifier: None }
                )
            }
            _ => true,
        }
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
