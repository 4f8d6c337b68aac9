//! `new`, `this(...)` and `super(...)` (JLS 8.8.7.1, 15.9, 15.10.1).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{Call, ClassKind, ExprId, Modifiers, New, Site, TypeRef, TypeRefKind};

use super::Checker;
use super::applicability::{Arguments, Candidate};
use super::calls::{CallSite, Overloads};
use super::operands::Form;
use crate::Known;
use crate::classes::{Class, Signature};
use crate::handle::Handle;
use crate::names::{Entry, Instance, PackageOrType, Scope};
use crate::types::{Ty, TyKind};

impl<'a> Checker<'a> {
    pub(super) fn creation(&mut self, expr: ExprId, new: &'a New, scope: Scope<'a>) -> Form<'a> {
        let env = self.env;
        let is_enum_constant = matches!(new.ty.kind, TypeRefKind::Enclosing);
        let mut ty = match new.outer {
            Some(outer) => self.inner_type(outer, &new.ty, scope),
            None => self.ty(&new.ty, scope),
        };
        let arguments = self.arguments(&new.type_arguments, &new.arguments, scope);
        let has_diamond = new.ty.has_diamond();
        if !is_enum_constant && !self.check_instantiable(ty, new.ty.site, new.body.is_some()) {
            ty = env.unknown();
        } else if has_diamond && ty.class().is_some_and(|it| it.type_parameters.is_empty()) {
            ty = self
                .fail(
                    Code::InvalidTypeArguments,
                    new.ty.site,
                    format!("`{}` is not generic, so it takes no `<>`", env.show(ty)),
                )
                .ty;
        } else if ty.is_interface() && (!new.arguments.is_empty() || !new.type_arguments.is_empty())
        {
            let message = "an anonymous class that implements an interface takes no arguments";
            ty = self
                .fail(
                    Code::InvalidInstantiation,
                    new.arguments.first().map_or(new.keyword, |&it| self.site(it)),
                    message,
                )
                .ty;
        } else if new.outer.is_none() {
            self.check_enclosing_instance(ty, new.ty.site, scope, None);
        }
        let at = CallSite {
            expr: Some(expr),
            name: new.keyword,
            scope,
            arguments,
            anonymous: new.body.as_ref().and(Some(new)),
        };
        let chosen = match ty.is_unknown() {
            true => {
                self.abandon_all(arguments.values);
                None
            }
            false => self.choose_constructor(
                &self.constructors_of(ty, has_diamond, new.body.is_some(), scope),
                at,
                is_enum_constant || ty.is_interface(),
            ),
        };
        if let Some(chosen) = chosen {
            return self.invoke(chosen, at);
        }
        let ty = if has_diamond { env.with_unknown_arguments(ty) } else { ty };
        Form::Value(
            if new.body.is_some() { self.anonymous_class(new, scope, ty, &[]).0 } else { ty }
                .into(),
        )
    }

    /// Where the constructor is not named by a `new` of its own class, its use is not noted.
    fn choose_constructor(
        &mut self,
        overloads: &Overloads<'a>,
        at: CallSite<'a>,
        is_implicit: bool,
    ) -> Option<super::applicability::Applicable<'a>> {
        let noted = self.report.names.len();
        let chosen = self.choose(overloads, at).ok();
        if is_implicit && chosen.is_some() {
            self.report.names.truncate(noted);
        }
        chosen
    }

    /// The type after `outer.new`, whose name is that of a member of `outer`'s type.
    fn inner_type(&mut self, outer: ExprId, written: &'a TypeRef, scope: Scope<'a>) -> Ty<'a> {
        let env = self.env;
        let outer_type = self.value(outer, scope).ty;
        let [segment] = written.segments() else { return env.unknown() };
        let bounds = env.bounds_of(outer_type);
        let has_member = |ty: &&Ty<'a>| {
            ty.class().is_some_and(|it| !env.member_classes(it, segment.name.name).is_empty())
        };
        let owner = bounds.iter().find(has_member).copied().unwrap_or(bounds[0]);
        let ty = self.with_resolver(scope, |resolver| {
            if let TypeRefKind::Annotated { annotations, .. } = &written.kind {
                resolver.annotations.push(annotations);
            }
            let member = resolver.member_type(owner, segment.name);
            resolver.parameterize(member, segment, Some(PackageOrType::Type(owner)))
        });
        if ty.class().is_some_and(|it| !it.is_inner) {
            let message = format!(
                "`{}` is static, so it is created without an enclosing instance",
                segment.name.name
            );
            return self.fail(Code::InvalidInstantiation, self.site(outer), message).ty;
        }
        ty
    }

    /// JLS 15.9.1. `has_body` tells that an anonymous subclass is created.
    pub(super) fn check_instantiable(&mut self, ty: Ty<'a>, site: Site, has_body: bool) -> bool {
        let has_capture =
            |ty: Ty<'a>| ty.mentions(&|it| it.variable().is_some_and(|it| it.wildcard().is_some()));
        let why = match ty.kind {
            TyKind::Unknown => return false,
            TyKind::Class(it) if it.class.is(ClassKind::Enum) => "it is an enum",
            TyKind::Class(it) if it.arguments.iter().any(|it| it.is_wildcard()) => {
                "it has a wildcard"
            }
            TyKind::Class(it) if has_body && it.class.has(Modifiers::FINAL) => {
                "an anonymous class cannot extend a final class"
            }
            TyKind::Class(it) if has_body && it.class.has(Modifiers::SEALED) => {
                "an anonymous class cannot extend a sealed type"
            }
            TyKind::Class(it) if has_body && self.env.is_known(it.class, Known::Enum) => {
                "only an enum extends it"
            }
            TyKind::Class(it) if has_body && self.env.is_known(it.class, Known::Record) => {
                "only a record extends it"
            }
            TyKind::Class(it) if has_body && it.outer.is_some_and(has_capture) => {
                "an anonymous class cannot extend a member of a type with a wildcard"
            }
            TyKind::Class(_) if has_body => return true,
            TyKind::Class(it) if it.class.is_interface() => "it is an interface",
            TyKind::Class(it) if it.class.has(Modifiers::ABSTRACT) => "it is abstract",
            TyKind::Class(_) => return true,
            TyKind::Variable(_) => "it is a type parameter",
            _ => "it is not a class",
        };
        let problem = self.report.error(
            Code::InvalidInstantiation,
            site,
            format!("cannot create an instance of `{}`: {why}", self.env.show(ty)),
        );
        ty.class().map(|it| problem.related(it.location(), "declared here"));
        false
    }

    /// JLS 15.9.2: an inner class needs an instance around it, and a local one the variables that it captures.
    /// The instance of a `subclass` that calls `super(...)` cannot be the one around itself.
    pub(super) fn check_enclosing_instance(
        &mut self,
        ty: Ty<'a>,
        site: Site,
        scope: Scope<'a>,
        subclass: Option<Class<'a>>,
    ) {
        let env = self.env;
        let Some((class, outer)) = ty.class().and_then(|it| Some((it, it.outer?))) else { return };
        let what = || format!("the inner class `{}`", class.name());
        if let Some(declared_in) = class.declaring_scope() {
            let mut between =
                scope.outward().take_while(|&it| it != declared_in).map(|it| it.entry);
            let is_static = |entry| match entry {
                Entry::Member(member) => member.is_static,
                // javac lets a static member class extend a local class.
                Entry::ClassHeader(it) if subclass.is_some() && it.declaring_scope().is_none() => {
                    false
                }
                Entry::ClassHeader(it) => class.is_inner && it.has(Modifiers::STATIC),
                _ => false,
            };
            if !class.has(Modifiers::STATIC) && between.any(is_static) {
                self.require_instance(Instance::Static, site, || {
                    format!("the local class `{}`", class.name())
                });
            }
        } else if class.is_inner {
            match env.enclosing_instance(scope, |it| {
                // A subclass serves for a private class too, but need not while it is constructed.
                let is_member = env.is_subclass(it, outer) && !class.has(Modifiers::PRIVATE);
                let may_serve = env.is_subclass(it, outer) || env.hierarchy(it).has_unknown;
                let is_early = scope.is_early() && scope.class == Some(it);
                Some(it) != subclass && (it == outer || is_member || may_serve && !is_early)
            }) {
                Some(found) => self.require_instance(found.instance, site, what),
                None => {
                    let message = format!(
                        "{} needs an instance of `{}` around it",
                        what(),
                        env.show_class(outer)
                    );
                    self.error(Code::InvalidInstantiation, site, message)
                        .help("write `outer.new` or `outer.super`, or make the class static");
                }
            }
        }
    }

    /// The constructors of a class type, each with that type as its result. An interface has the one of `Object`.
    pub(super) fn constructors_of(
        &self,
        ty: Ty<'a>,
        has_diamond: bool,
        is_for_subclass: bool,
        scope: Scope<'a>,
    ) -> Overloads<'a> {
        let env = self.env;
        let Some(class_type) = ty.class_type() else {
            return Overloads { may_be_more: true, ..Overloads::default() };
        };
        let class = class_type.class;
        let owner =
            if class.is_interface() { env.object().class().unwrap_or(class) } else { class };
        let candidate = |&method| {
            let signature = match has_diamond {
                true => env.diamond_signature(class, env.signature(method), class_type.outer),
                false => env.alloc(Signature { result: ty, ..*env.signature_in(method, ty) }),
            };
            Candidate {
                method,
                signature,
                is_accessible: env.can_access_constructor(scope, method, is_for_subclass),
            }
        };
        let candidates: super::applicability::Candidates<'a> =
            env.constructors(owner).iter().map(candidate).collect();
        Overloads { may_be_more: class.has(Modifiers::INCOMPLETE), candidates, owner: Some(owner) }
    }

    /// Declares and checks an anonymous class. Returns its type, and all that creating it may throw.
    pub(super) fn anonymous_class(
        &mut self,
        new: &'a New,
        scope: Scope<'a>,
        supertype: Ty<'a>,
        throws: &'a [Ty<'a>],
    ) -> (Ty<'a>, &'a [Ty<'a>]) {
        let env = self.env;
        let Some(item) = new.body.as_deref() else { return (supertype, throws) };
        let is_undenotable = |ty: Ty<'a>| {
            matches!(ty.kind, TyKind::Intersection(_))
                || ty.variable().is_some_and(|it| it.wildcard().is_some())
        };
        if new.ty.has_diamond()
            && supertype.arguments().iter().any(|it| it.mentions(&is_undenotable))
        {
            let message = format!(
                "`<>` stands for `{}` here, which an anonymous class cannot extend",
                env.show(supertype)
            );
            self.error(Code::CannotInfer, new.ty.site, message).help("write the type arguments");
        } else if new.ty.has_diamond()
            && let Some(hidden) = env.inaccessible_class_within(scope, supertype)
        {
            let message = format!(
                "`<>` stands for a type with `{}`, which is not accessible here",
                env.show_class(hidden)
            );
            self.error(Code::Inaccessible, new.ty.site, message);
        }
        let class = env.local_class(item, self.code, self.report.origin, scope);
        env.set_anonymous_supertype(class, supertype);
        self.local_classes.insert(Handle(item), class);
        let thrown = self.check_class(class, Some(new));
        (
            env.declared_type(class),
            if thrown.is_empty() { throws } else { env.slice(&[throws, &thrown].concat()) },
        )
    }

    /// `this(...)` or `super(...)`.
    pub(super) fn constructor_call(
        &mut self,
        expr: ExprId,
        call: &'a Call,
        is_super: bool,
        scope: Scope<'a>,
    ) {
        let env = self.env;
        let qualifier = call.receiver.map(|it| (it, self.value(it, scope).ty));
        let arguments = self.arguments(&call.type_arguments, &call.arguments, scope);
        let at =
            CallSite { expr: Some(expr), name: call.name.site, scope, arguments, anonymous: None };
        match scope.class {
            Some(class) if is_super && class.is(ClassKind::Enum) => {
                self.error(
                    Code::InvalidConstructor,
                    at.name,
                    "the constructor of an enum cannot call `super(...)`",
                );
                self.abandon_all(arguments.values);
            }
            Some(class) if is_super => _ = self.super_call(class, qualifier, at),
            Some(class) => _ = self.call_constructor(env.declared_type(class), at),
            None => self.abandon_all(arguments.values),
        }
        scope.member.inspect(|member| member.is_early.set(false));
    }

    /// The `super()` of a constructor that calls no other, or of a default one. Returns what it throws.
    pub(super) fn implicit_super_call(
        &mut self,
        class: Class<'a>,
        site: Site,
        scope: Scope<'a>,
    ) -> &'a [Ty<'a>] {
        if !class.is(ClassKind::Class) || class.has(Modifiers::INCOMPLETE) {
            return &[];
        }
        let at = CallSite {
            expr: None,
            name: site,
            scope,
            arguments: Arguments { types: &[], values: &[] },
            anonymous: None,
        };
        let was_early = scope.member.map(|member| (member, member.is_early.replace(true)));
        let thrown = self.super_call(class, None, at);
        was_early.inspect(|(member, was_early)| member.is_early.set(*was_early));
        thrown
    }

    fn super_call(
        &mut self,
        class: Class<'a>,
        qualifier: Option<(ExprId, Ty<'a>)>,
        at: CallSite<'a>,
    ) -> &'a [Ty<'a>] {
        let env = self.env;
        let Some(superclass) = env.supertypes(class).superclass else { return &[] };
        let outer = superclass.class().filter(|it| it.is_inner).and_then(|it| it.outer);
        match (qualifier, outer) {
            (None, _) => self.check_enclosing_instance(superclass, at.name, at.scope, Some(class)),
            (Some((expr, found)), Some(outer)) => {
                let expected =
                    superclass.class_type().and_then(|it| it.outer).unwrap_or(env.raw(outer));
                if !env.is_assignable(found, expected) {
                    self.mismatched(self.site(expr), found, expected);
                }
            }
            (Some((expr, _)), None) if !superclass.is_unknown() => {
                let message = format!(
                    "`{}` is not an inner class, so `super(...)` takes no qualifier",
                    env.show(superclass)
                );
                self.error(Code::InvalidConstructor, self.site(expr), message);
            }
            _ => {}
        }
        self.call_constructor(superclass, at)
    }

    fn call_constructor(&mut self, ty: Ty<'a>, at: CallSite<'a>) -> &'a [Ty<'a>] {
        let overloads = self.constructors_of(ty, false, true, at.scope);
        let Ok(chosen) = self.choose(&overloads, at) else { return &[] };
        self.complete_alone(self.invocation(chosen, at)).1.map_or(&[], |it| it.throws)
    }

    /// JLS 15.10.1
    pub(super) fn check_array_creation(&mut self, ty: Ty<'a>, site: Site) {
        if !ty.is_reifiable() {
            let message = format!(
                "cannot create an array of `{}`, since that type is not known at run time",
                self.env.show(ty.element())
            );
            self.error(Code::InvalidInstantiation, site, message);
        }
    }
}
