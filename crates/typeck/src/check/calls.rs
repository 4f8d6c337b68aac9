//! Method invocations (JLS 15.12).

use std::cell::Cell;

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{Call, ExprId, Ident, Modifiers, Name, New, Site, TypeRef};

use super::applicability::{Applicable, Arguments, Candidate, Candidates, Phase, Selection};
use super::operands::{Form, Invocation};
use super::{Checker, Qualifier};
use crate::Known;
use crate::classes::{Class, Method, Signature};
use crate::names::{Instance, Lookup, Scope};
use crate::report::{Meaning, Role};
use crate::types::Ty;

/// The methods of one name that a call or a method reference can choose from.
#[derive(Default)]
pub(super) struct Overloads<'a> {
    pub(super) candidates: Candidates<'a>,
    /// Whether there may be more, in a class that is not fully known.
    pub(super) may_be_more: bool,
    /// The class that they are members of, if there is one.
    pub(super) owner: Option<Class<'a>>,
}

/// Where a method or constructor is called.
#[derive(Clone, Copy)]
pub(super) struct CallSite<'a> {
    /// None for an implicit `super()`.
    pub(super) expr: Option<ExprId>,
    pub(super) name: Site,
    pub(super) scope: Scope<'a>,
    pub(super) arguments: Arguments<'a>,
    pub(super) anonymous: Option<&'a New>,
}

impl<'a> Checker<'a> {
    pub(super) fn arguments(
        &mut self,
        types: &'a [TypeRef],
        values: &[ExprId],
        scope: Scope<'a>,
    ) -> Arguments<'a> {
        Arguments { types: self.type_arguments(types, scope), values: self.operands(values, scope) }
    }

    pub(super) fn type_arguments(
        &mut self,
        types: &'a [TypeRef],
        scope: Scope<'a>,
    ) -> &'a [Ty<'a>] {
        match types {
            [] => &[],
            _ => self.env.slice(&self.with_resolver(scope, |resolver| resolver.arguments(types))),
        }
    }

    pub(super) fn call(&mut self, expr: ExprId, call: &'a Call, scope: Scope<'a>) -> Form<'a> {
        let polymorphic_result =
            self.polymorphic_result.take().filter(|it| it.0 == expr).map(|it| it.1);
        let receiver = call.receiver.map(|it| self.receiver(it, scope));
        let arguments = self.arguments(&call.type_arguments, &call.arguments, scope);
        let at =
            CallSite { expr: Some(expr), name: call.name.site, scope, arguments, anonymous: None };
        let found = match receiver {
            Some(receiver) => {
                self.methods_after(receiver, call.name, scope).map(|it| (it, Instance::Available))
            }
            None => self.methods_in_scope(call.name, scope),
        };
        let Some((overloads, instance)) = found else {
            self.abandon_all(arguments.values);
            return Form::Value(self.env.unknown().into());
        };
        let mut chosen = match self.choose(&overloads, at) {
            Ok(chosen) => chosen,
            Err(ty) => return Form::Value(ty.into()),
        };
        self.check_receiver(chosen.method, receiver, instance, call.name.site, scope);
        if let Some(result) =
            polymorphic_result.filter(|_| self.is_signature_polymorphic(chosen.method))
        {
            chosen.signature = self.env.alloc(Signature { result, ..*chosen.signature });
        }
        self.invoke(chosen, at)
    }

    /// JLS 15.12.3
    pub(super) fn is_signature_polymorphic(&self, method: Method<'a>) -> bool {
        method.modifiers().contains(Modifiers::NATIVE | Modifiers::VARARGS)
            && method.class.package == "java.lang.invoke"
            && self.env.signature(method).result == self.env.object()
    }

    fn methods_in_scope(
        &mut self,
        name: Ident,
        scope: Scope<'a>,
    ) -> Option<(Overloads<'a>, Instance)> {
        let env = self.env;
        match env.lookup_methods(scope, name.name) {
            Lookup::Found(found) | Lookup::Inaccessible(found) => {
                let mut overloads = Overloads { owner: found.within, ..Overloads::default() };
                let site = found.within.map_or(env.object(), |it| env.declared_type(it));
                overloads.may_be_more =
                    found.within.is_some_and(|it| env.hierarchy(it).has_unknown_members);
                self.add_candidates(&mut overloads, found.it, site, site, found.within, scope);
                return Some((overloads, found.instance));
            }
            Lookup::Unknown(Some(found)) => {
                found.it.iter().for_each(|&it| {
                    self.report.note(name.site, Meaning::Method(it), Role::Uncertain)
                });
            }
            Lookup::Missing if !name.name.is_empty() => {
                let problem = self.error(
                    Code::UnknownMethod,
                    name.site,
                    format!("cannot find the method `{}`", name.name),
                );
                env.suggest_in_scope(problem, scope, name.name, true);
            }
            _ => {}
        }
        None
    }

    /// The methods of a name that follow a qualifier, or the error that there are none.
    pub(super) fn methods_after(
        &mut self,
        receiver: Qualifier<'a>,
        name: Ident,
        scope: Scope<'a>,
    ) -> Option<Overloads<'a>> {
        let env = self.env;
        if matches!(receiver, Qualifier::Value(_)) && env.may_be_extension(scope, name.name) {
            return None;
        }
        let ty = self.dereference(receiver, name, scope)?;
        let overloads =
            self.methods_of(ty, name.name, scope, matches!(receiver, Qualifier::Super(_)));
        if !overloads.candidates.is_empty() {
            return Some(overloads);
        } else if !overloads.may_be_more {
            let message = format!("`{}` has no method `{}`", env.show(ty), name.name);
            let classes = env.bounds_of(ty).into_iter().filter_map(Ty::class);
            let problem = self.error(Code::UnknownMethod, name.site, message);
            problem.suggest(name.name, classes.flat_map(|it| env.names_of_kind(it, true)));
            if ty.component().is_some() && (name.name == "length" || name.name == "size") {
                problem.help("the length of an array is a field: write `.length`");
            }
        }
        None
    }

    pub(super) fn methods_of(
        &self,
        ty: Ty<'a>,
        name: Name,
        scope: Scope<'a>,
        is_super: bool,
    ) -> Overloads<'a> {
        let (env, mut overloads) =
            (self.env, Overloads { owner: ty.class(), ..Overloads::default() });
        for bound in env.bounds_of(ty) {
            let site = if bound.component().is_some() { env.object() } else { bound };
            overloads.may_be_more |=
                site.class().is_none_or(|it| env.hierarchy(it).has_unknown_members);
            let first = overloads.candidates.len();
            self.add_candidates(
                &mut overloads,
                env.member_methods(site, name),
                site,
                ty,
                site.class().filter(|_| !is_super),
                scope,
            );
            for candidate in &mut overloads.candidates[first..] {
                // A type variable has no private members (JLS 4.4), and `clone` of an array is public (JLS 10.7).
                candidate.is_accessible &=
                    !candidate.method.has(Modifiers::PRIVATE) || ty.variable().is_none();
                if bound.component().is_some() && name == "clone" {
                    // javac forgets the array's type where that is only the bound of a capture.
                    let result = if ty.variable().is_some() { env.object() } else { bound };
                    candidate.signature = env.alloc(Signature {
                        variables: &[],
                        parameters: &[],
                        result,
                        throws: &[],
                    });
                    candidate.is_accessible = true;
                }
            }
        }
        overloads
    }

    /// `site` is the class type that has the methods, `receiver` the type that they are called on,
    /// and `through` as for [`Env::can_access`](crate::Env::can_access).
    fn add_candidates(
        &self,
        overloads: &mut Overloads<'a>,
        methods: &[Method<'a>],
        site: Ty<'a>,
        receiver: Ty<'a>,
        through: Option<Class<'a>>,
        scope: Scope<'a>,
    ) {
        let (env, earlier) = (self.env, overloads.candidates.len());
        for &method in methods {
            if overloads.candidates[..earlier].iter().any(|it| it.method == method) {
                continue;
            }
            let mut signature = env.signature_in(method, site);
            // JLS 4.3.2
            if method.class.outer.is_none()
                && method.name() == "getClass"
                && signature.parameters.is_empty()
            {
                let wildcard =
                    env.wildcard(nova_java_hir::BoundKind::Extends, env.erasure(receiver));
                let result =
                    env.known(Known::Class).class().map(|it| env.class_type(it, &[wildcard], None));
                signature = env
                    .alloc(Signature { result: result.unwrap_or(signature.result), ..*signature });
            }
            let is_accessible = env.can_access(scope, through, method.class, method.modifiers());
            overloads.candidates.push(Candidate { method, signature, is_accessible });
        }
    }

    /// The overload that a call means. If there is none, the call is dealt with, and this gives its type.
    pub(super) fn choose(
        &mut self,
        overloads: &Overloads<'a>,
        at: CallSite<'a>,
    ) -> Result<Applicable<'a>, Ty<'a>> {
        let (env, values) = (self.env, at.arguments.values);
        let mut ty = env.unknown();
        let mut likely = None;
        let meant: Vec<_> = match self.select(&overloads.candidates, at.arguments) {
            Selection::Chosen(chosen)
                if !overloads.may_be_more
                    || self.is_beyond_doubt(&chosen, at.arguments, overloads.owner) =>
            {
                match at.expr.filter(|_| at.name != Site::NONE) {
                    Some(expr) => {
                        self.note_use(expr, at.name, Meaning::Method(chosen.method), at.scope)
                    }
                    None => env.warn_if_deprecated(
                        &mut self.report,
                        at.scope,
                        at.name,
                        Meaning::Method(chosen.method),
                    ),
                }
                return Ok(chosen);
            }
            Selection::Chosen(chosen) => vec![chosen.method],
            Selection::InDoubt(possible) => {
                let result = possible[0].signature.result;
                if !overloads.may_be_more
                    && possible.iter().all(|it| {
                        it.signature.result == result
                            && it.signature.variables.is_empty()
                            && !it.is_unchecked
                    })
                {
                    ty = env.capture(result);
                }
                possible.iter().map(|it| it.method).collect()
            }
            _ if overloads.may_be_more => Vec::new(),
            Selection::Ambiguous(rivals) => {
                let [a, b] = [0, 1]
                    .map(|index| env.show_signature(rivals[index].method, rivals[index].generic));
                let problem = self.error(
                    Code::AmbiguousCall,
                    at.name,
                    format!("this call could mean `{a}` or `{b}`"),
                );
                rivals
                    .iter()
                    .take(2)
                    .for_each(|it| _ = problem.related(it.method.location(), "it could mean this"));
                problem.help("cast an argument to the type of the parameter that is meant");
                rivals.iter().map(|it| it.method).collect()
            }
            Selection::Inaccessible(method) => {
                let (access, class) =
                    (method.modifiers().access().as_str(), env.show_class(method.class));
                self.error(
                    Code::Inaccessible,
                    at.name,
                    format!("`{}` is {access} in `{class}`", env.show_method(method)),
                )
                .related(method.location(), "declared here");
                vec![method]
            }
            Selection::NotApplicable => {
                let closest = self.report_inapplicable(&overloads.candidates, at);
                likely = closest
                    .first()
                    .filter(|it| {
                        overloads.candidates.len() == 1 && it.signature.variables.is_empty()
                    })
                    .copied();
                closest.iter().map(|it| it.method).collect()
            }
        };
        meant
            .into_iter()
            .filter(|_| at.expr.is_some())
            .for_each(|it| self.report.note(at.name, Meaning::Method(it), Role::Candidate));
        for (index, &argument) in values.iter().enumerate() {
            self.abandon(
                argument,
                likely.and_then(|it| it.signature.parameters.get(index).copied()),
            );
        }
        Err(ty)
    }

    /// Whether no method that cannot be seen could be a better fit, or an override with another type.
    fn is_beyond_doubt(
        &self,
        chosen: &Applicable<'a>,
        arguments: Arguments<'a>,
        owner: Option<Class<'a>>,
    ) -> bool {
        let Applicable { method, signature, .. } = *chosen;
        let has_fixed_type = signature.throws.is_empty()
            && !method.has(Modifiers::ABSTRACT)
            && (!signature.result.is_reference()
                || signature.result.class().is_some_and(|it| it.has(Modifiers::FINAL)));
        matches_exactly(chosen, arguments)
            && (has_fixed_type
                || method.has(Modifiers::FINAL | Modifiers::STATIC | Modifiers::PRIVATE)
                || Some(method.class) == owner
                || !method.class.is_interface()
                    && self.env.hierarchy(method.class).has_unknown_members)
    }

    pub(super) fn invocation(
        &self,
        chosen: Applicable<'a>,
        at: CallSite<'a>,
    ) -> &'a Invocation<'a> {
        let Applicable { method, signature, phase, is_unchecked, .. } = chosen;
        let (expr, site, arguments, ty) = (at.expr, at.name, at.arguments.values, Cell::new(None));
        self.env.alloc(Invocation {
            expr,
            site,
            method,
            signature,
            arguments,
            phase,
            is_unchecked,
            scope: at.scope,
            anonymous: at.anonymous,
            ty,
        })
    }

    /// The call of a method that has been chosen: a value, unless its type depends on its target.
    pub(super) fn invoke(&mut self, chosen: Applicable<'a>, at: CallSite<'a>) -> Form<'a> {
        let call = self.invocation(chosen, at);
        if let Some(expr) = at.expr {
            self.update(expr, |fact| fact.signature = Some(chosen.signature));
        }
        if call.is_poly() {
            Form::Call(call)
        } else {
            Form::Value(self.complete_alone(call).0.into())
        }
    }

    /// JLS 15.12.2.4: the array for the arguments is created here, so its type must be accessible.
    pub(super) fn check_variable_arity_array(
        &mut self,
        call: &Invocation<'a>,
        signature: &Signature<'a>,
    ) {
        let env = self.env;
        if let Some(&last) =
            signature.parameters.last().filter(|_| call.phase == Phase::VariableArity)
            && let Some(class) = env.inaccessible_class_in(call.scope, env.erasure(last))
        {
            let message = format!(
                "this call creates an array of `{}`, which is not accessible here",
                env.show_class(class)
            );
            self.error(Code::Inaccessible, call.site, message);
        }
    }

    /// JLS 15.12.3: whether the chosen method can be called in this form.
    pub(super) fn check_receiver(
        &mut self,
        method: Method<'a>,
        receiver: Option<Qualifier<'a>>,
        instance: Instance,
        site: Site,
        scope: Scope<'a>,
    ) {
        let env = self.env;
        let name = || env.show_method(method);
        match (method.has(Modifiers::STATIC), receiver) {
            (true, Some(Qualifier::Value(_) | Qualifier::Super(_)))
                if method.class.is_interface() =>
            {
                let message = format!(
                    "`{}` is static, so it must be called on `{}`",
                    name(),
                    env.show_class(method.class)
                );
                self.error(Code::StaticContext, site, message);
            }
            (true, _) => {}
            (false, None) => self
                .require_instance(instance, site, || format!("the instance method `{}`", name())),
            (false, Some(Qualifier::Type(_))) => {
                self.error(
                    Code::StaticContext,
                    site,
                    format!("`{}` is not static, so it needs an instance", name()),
                )
                .related(method.location(), "declared here");
            }
            (false, Some(Qualifier::Super(ty)))
                if method.has(Modifiers::ABSTRACT)
                    && (ty.class() == Some(method.class) || !env.has_unknown_supertype(ty)) =>
            {
                self.error(
                    Code::InvalidExpression,
                    site,
                    format!("`{}` is abstract, so `super` cannot call it", name()),
                );
            }
            (false, Some(Qualifier::Super(ty))) if ty.is_interface() => {
                self.check_not_bypassed(method, ty, site, scope.class)
            }
            _ => {}
        }
    }

    /// JLS 15.12.3: `I.super.m()` must not skip an override of `m` in another direct supertype.
    fn check_not_bypassed(
        &mut self,
        method: Method<'a>,
        interface: Ty<'a>,
        site: Site,
        current: Option<Class<'a>>,
    ) {
        let env = self.env;
        let others = current.into_iter().flat_map(|it| env.supertypes(it).all()).filter(|it| {
            it.class().zip(interface.class()).is_none_or(|(it, own)| !env.is_subclass(it, own))
        });
        let mut rivals =
            others.flat_map(|it| env.member_methods(it, method.name()).iter().copied());
        let is_direct = current
            .is_some_and(|it| env.supertypes(it).all().any(|ty| ty.class() == interface.class()));
        if is_direct
            && let Some(rival) = rivals.find(|&it| env.overridden_methods(it).contains(&method))
        {
            let message = format!(
                "`{}` is overridden in `{}`, which this call would skip",
                env.show_method(method),
                env.show_class(rival.class)
            );
            self.error(Code::InvalidExpression, site, message);
        }
    }
}

fn matches_exactly<'a>(chosen: &Applicable<'a>, arguments: Arguments<'a>) -> bool {
    let mut pairs = arguments.values.iter().zip(chosen.signature.parameters);
    chosen.phase == Phase::Strict
        && pairs.all(|(argument, &ty)| matches!(argument.form, Form::Value(it) if it.ty == ty && !ty.has_unknown()))
}
