//! Variables: their declarations, their simple names, and assignment to them (JLS 6.5.6, 15.26).

use std::cell::Cell;

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{
    ClassKind, ExprId, ExprKind, Ident, Member, Modifiers, Site, TypeRef, Variable,
};

use super::{Capture, Checker, Constancy, Targets, Typed};
use crate::classes::Field;
use crate::handle::Handle;
use crate::names::{Entry, Found, Instance, Local, LocalData, LocalKind, Lookup, Scope, Value};
use crate::report::{Location, Meaning, Role};
use crate::types::Ty;

use super::Qualifier;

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
        // javac lets an annotation for types stand before `var`, unless a statement declares it.
        let is_statement = matches!(kind, LocalKind::Variable | LocalKind::Resource);
        let allows_types = item.ty.is_inferred() && !is_statement;
        let target = if allows_types { target | Targets::TYPE_USE } else { target };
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
        let is_within =
            |it: &Scope<'a>| !matches!(it.entry, Entry::Member(_) | Entry::ClassBody(_));
        let mut around = scope.outward_past_locals().take_while(is_within);
        if let Some(earlier) = around.find_map(|it| it.local_named(name.name)) {
            self.report_redeclared(name, earlier);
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

    pub(super) fn use_variable(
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
            && let Some(noted) = self.report.names.last_mut()
        {
            noted.meaning = Meaning::Field(component);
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

    pub(super) fn use_field(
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
            // javac holds these to JLS 8.3.3 even after a qualifier.
            if usage != Usage::Write && matches!(self.code[expr].kind, ExprKind::Field { .. }) {
                self.check_forward_reference(field, site, scope);
            }
        }
        if usage == Usage::Read { Typed { ty: env.capture(ty), constant } } else { ty.into() }
    }

    pub(super) fn report_unusable_field(
        &mut self,
        lookup: Lookup<'a, Option<Field<'a>>>,
        name: Ident,
    ) {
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
        let mut around = scope.within_member().take_while(|it| !matches!(it, Entry::Lambda(_)));
        // javac forbids this for fields too, and the JLS only for locals.
        if let Some(Meaning::Field(field)) = self.fact(inner).meaning
            && self.is_own_variable(inner)
            && around.any(|it| matches!(it, Entry::Guard))
        {
            let message = format!("a guard cannot assign the field `{}`", field.name());
            self.error(Code::NotEffectivelyFinal, self.site(inner), message);
        }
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
