//! Statements (JLS chapter 14).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{
    self as hir, Catch, ClassItem, ExprId, ExprKind, Ident, Loop, Member, Name, Site, StmtId,
    StmtKind, Try, TypeRefKind, Variable, with_stack,
};

use super::applicability::{Arguments, Selection};
use super::patterns::Bindings;
use super::{Capture, Checker, ScopeAt, Targets};
use crate::Known;
use crate::handle::Handle;
use crate::names::{Entry, LocalKind, Scope};
use crate::report::{Meaning, Role};
use crate::types::Ty;

impl<'a> Checker<'a> {
    /// Checks a statement, and returns the scope of the one after it.
    pub(super) fn stmt(&mut self, stmt: StmtId, scope: Scope<'a>) -> Scope<'a> {
        let after = with_stack(|| self.stmt_kind(stmt, scope));
        self.scopes.push(ScopeAt { site: self.code[stmt].site, inside: scope, after: Some(after) });
        after
    }

    fn stmt_kind(&mut self, stmt: StmtId, scope: Scope<'a>) -> Scope<'a> {
        let (env, code) = (self.env, self.code);
        let site = code[stmt].site;
        match &code[stmt].kind {
            StmtKind::Empty => {}
            StmtKind::Block { statements, .. } => {
                _ = statements.iter().fold(scope, |scope, &it| self.stmt(it, scope))
            }
            StmtKind::Locals(locals) => {
                return locals
                    .iter()
                    .fold(scope, |scope, it| self.local(it, LocalKind::Variable, scope));
            }
            StmtKind::Class(item) => return self.local_class(item, scope),
            StmtKind::Labeled { label, body } => return self.labeled(*label, *body, scope),
            StmtKind::Expr(expr) => {
                self.polymorphic_result = Some((*expr, env.void()));
                self.value(*expr, scope);
            }
            StmtKind::If { condition, then_branch, else_branch } => {
                return self.if_statement(*condition, *then_branch, *else_branch, scope);
            }
            StmtKind::Assert { condition, message } => {
                self.condition(*condition, scope);
                if let Some(message) = *message
                    && self.value(message, scope).ty.is_void()
                {
                    self.error(
                        Code::MismatchedTypes,
                        self.site(message),
                        "a value is needed here, and this gives none",
                    );
                }
            }
            StmtKind::Switch(switch) => self.switch(switch, scope, Entry::Switch),
            StmtKind::Loop(it) => return self.basic_loop(it, scope),
            StmtKind::Do { body, condition } => {
                self.stmt(*body, env.push(scope, Entry::Loop));
                let bindings = self.condition(*condition, scope).1;
                return self.after_loop(*body, bindings, scope);
            }
            StmtKind::ForEach { variable, iterable, body } => {
                self.for_each(variable, *iterable, *body, scope)
            }
            StmtKind::Break(label) => self.jump(site, *label, false, scope),
            StmtKind::Continue(label) => self.jump(site, *label, true, scope),
            StmtKind::Yield(value) => self.yield_statement(site, *value, scope),
            StmtKind::Return(value) => self.return_statement(site, *value, scope),
            StmtKind::Throw(exception) => {
                let (ty, throwable) =
                    (self.value(*exception, scope).ty, env.known(Known::Throwable));
                self.update(*exception, |fact| fact.expected = Some(throwable));
                if !env.is_subtype(ty, throwable) {
                    self.mismatched(self.site(*exception), ty, throwable);
                }
            }
            StmtKind::Synchronized { lock, body } => {
                let ty = self.value(*lock, scope).ty;
                if !ty.is_reference() || ty.is_null() {
                    self.error(
                        Code::InvalidOperand,
                        self.site(*lock),
                        format!("`synchronized` needs an object, not `{}`", env.show(ty)),
                    );
                }
                self.stmt(*body, scope);
            }
            StmtKind::Try(it) => self.try_statement(it, scope),
        }
        scope
    }

    /// JLS 14.4
    pub(super) fn local(
        &mut self,
        hir::Local { variable, initializer }: &'a hir::Local,
        kind: LocalKind,
        scope: Scope<'a>,
    ) -> Scope<'a> {
        let env = self.env;
        let suppress = |scope| env.suppressing(self.code, &variable.annotations, scope);
        let is_inferred = variable.ty.is_inferred();
        let (written_in, is_final) = (suppress(scope), variable.modifiers.is_final());
        let declared = (!is_inferred).then(|| self.variable_type(&variable.ty, written_in));
        let (local, after) = self.declare(variable, kind, declared, scope, Targets::LOCAL_VARIABLE);
        self.watched_locals.extend((kind == LocalKind::Variable).then_some((local, scope)));
        let inside = env.suppressing(self.code, &variable.annotations, after);
        let value = match (declared, *initializer) {
            (Some(ty), Some(value)) => {
                self.assign(value, inside, ty, Some(self.report.at(variable.ty.site)))
            }
            (Some(_), None) => return after,
            (None, Some(value)) => match self.value(value, inside) {
                typed if typed.ty.is_null() || typed.ty.is_void() => {
                    let message = format!(
                        "the type of `{}` cannot be inferred from `{}`",
                        variable.name.name,
                        env.show(typed.ty)
                    );
                    self.fail(Code::CannotInfer, variable.name.site, message)
                }
                typed => typed,
            },
            (None, None) => self.fail(
                Code::CannotInfer,
                variable.name.site,
                "`var` needs a value to take its type from",
            ),
        };
        let ty = declared.unwrap_or_else(|| env.upward_projection(value.ty));
        local.ty.set(Some(ty));
        if is_final {
            local.constant.set(env.stored(value.constant, ty));
        }
        after
    }

    /// `scope`, with the variables that a statement has declared.
    pub(super) fn with_locals_of(&self, stmt: StmtId, scope: Scope<'a>) -> Scope<'a> {
        let StmtKind::Locals(locals) = &self.code[stmt].kind else { return scope };
        let declared = locals.iter().filter_map(|it| self.local_of.get(&Handle(&it.variable)));
        declared.fold(scope, |scope, &local| self.with_local(scope, local))
    }

    /// JLS 14.3
    fn local_class(&mut self, item: &'a ClassItem, scope: Scope<'a>) -> Scope<'a> {
        let earlier = scope.within_member().find_map(|entry| match entry {
            Entry::LocalClass(class) if class.name() == item.name.name => Some(class),
            _ => None,
        });
        if let Some(earlier) = earlier {
            self.error(
                Code::DuplicateDeclaration,
                item.name.site,
                format!("there is already a class `{}` here", item.name.name),
            )
            .related(earlier.location(), "first declared here");
        }
        if item.name.name.is_empty() {
            return scope;
        }
        let class = self.env.local_class(item, self.code, self.report.origin, scope);
        self.local_classes.insert(Handle(item), class);
        self.check_class(class, None);
        self.env.push(scope, Entry::LocalClass(class))
    }

    fn labeled(&mut self, label: Ident, body: StmtId, scope: Scope<'a>) -> Scope<'a> {
        // javac looks through lambdas for this, and not through switch expressions.
        let mut around =
            scope.within_member().take_while(|it| !matches!(it, Entry::SwitchExpression(_)));
        if let Some(Entry::Label(earlier, _)) =
            around.find(|it| matches!(it, Entry::Label(it, _) if it.name == label.name))
        {
            let earlier = self.report.at(earlier.site);
            self.error(
                Code::DuplicateDeclaration,
                label.site,
                format!("the label `{}` is already in use here", label.name),
            )
            .related(earlier, "first declared here");
        }
        self.note_label(label, label.site, Role::Declaration);
        let is_loop = matches!(
            self.code[body].kind,
            StmtKind::Loop(_) | StmtKind::Do { .. } | StmtKind::ForEach { .. }
        );
        let inside = self.env.push(scope, Entry::Label(label, is_loop));
        let after = self.stmt(body, inside);
        // JLS 6.3.2.7: the pattern variables of the body go on, unless a `break` leaves it.
        let introduced = after.outward().take_while(|&it| it != inside);
        let bindings: Vec<_> = introduced
            .filter_map(|it| if let Entry::Local(local) = it.entry { Some(local) } else { None })
            .collect();
        if bindings.is_empty() || self.breaks_to(body, Some(label.name)) {
            scope
        } else {
            self.with_bindings(scope, &bindings)
        }
    }

    fn note_label(&mut self, declared: Ident, site: Site, role: Role) {
        self.report.note(
            site,
            Meaning::Label(declared.name, self.env.alloc(self.report.at(declared.site))),
            role,
        );
    }

    /// JLS 6.3.2.2, 14.9
    fn if_statement(
        &mut self,
        condition: ExprId,
        then: StmtId,
        otherwise: Option<StmtId>,
        scope: Scope<'a>,
    ) -> Scope<'a> {
        let Bindings { when_true, when_false } = self.condition(condition, scope).1;
        let (if_true, if_false) =
            (self.with_bindings(scope, &when_true), self.with_bindings(scope, &when_false));
        self.stmt(then, if_true);
        if let Some(it) = otherwise {
            self.stmt(it, if_false);
        }
        if when_true.is_empty() && when_false.is_empty() {
            return scope;
        }
        let then_completes = self.can_all_complete(&[then]);
        match (
            then_completes,
            (!when_true.is_empty() || !then_completes)
                && !self.can_all_complete(otherwise.as_slice()),
        ) {
            (true, true) => if_true,
            (false, false) => if_false,
            _ => scope,
        }
    }

    fn basic_loop(
        &mut self,
        Loop { init, condition, update, body }: &'a Loop,
        scope: Scope<'a>,
    ) -> Scope<'a> {
        let head = init.iter().fold(scope, |scope, &it| self.stmt(it, scope));
        let bindings = condition.map(|it| self.condition(it, head).1).unwrap_or_default();
        let inside = self.with_bindings(head, &bindings.when_true);
        self.stmt(*body, self.env.push(inside, Entry::Loop));
        update.iter().for_each(|&it| _ = self.value(it, inside));
        self.after_loop(*body, bindings, scope)
    }

    /// JLS 6.3.2.3: a loop that no `break` ends goes on only when its condition is false.
    fn after_loop(&mut self, body: StmtId, bindings: Bindings<'a>, scope: Scope<'a>) -> Scope<'a> {
        if bindings.when_false.is_empty() || self.breaks_to(body, None) {
            scope
        } else {
            self.with_bindings(scope, &bindings.when_false)
        }
    }

    /// JLS 14.14.2
    fn for_each(
        &mut self,
        variable: &'a Variable,
        iterable: ExprId,
        body: StmtId,
        scope: Scope<'a>,
    ) {
        let env = self.env;
        let ty = self.value(iterable, scope).ty;
        let element_of = |bound: Ty<'a>| {
            let supertype =
                env.known(Known::Iterable).class().and_then(|it| env.as_super(bound, it));
            let argument = supertype.map(|it| {
                it.arguments().first().map_or(env.object(), |&it| env.wildcard_upper_bound(it))
            });
            bound
                .component()
                .or(argument)
                .or(env.has_unknown_supertype(bound).then(|| env.unknown()))
        };
        let element = env.bounds_of(ty).into_iter().find_map(element_of).unwrap_or_else(|| {
            self.fail(
                Code::InvalidOperand,
                self.site(iterable),
                format!("`for` needs an array or an `Iterable`, not `{}`", env.show(ty)),
            )
            .ty
        });
        let is_inferred = variable.ty.is_inferred();
        let declared = if is_inferred {
            env.upward_projection(element)
        } else {
            self.variable_type(&variable.ty, scope)
        };
        if let Some(class) = env.inaccessible_class_in(scope, declared).filter(|_| is_inferred) {
            let message = format!(
                "`var` stands for `{}`, which is not accessible here",
                env.show_class(class)
            );
            self.error(Code::Inaccessible, variable.name.site, message);
        } else if !env.is_assignable(element, declared) {
            let ((element, declared), cause) =
                (env.show_both(element, declared), self.report.at(variable.ty.site));
            self.error(
                Code::MismatchedTypes,
                self.site(iterable),
                format!("expected elements of type `{declared}`, found `{element}`"),
            )
            .related(cause, "expected because of this");
        }
        let inside = self
            .declare(
                variable,
                LocalKind::LoopVariable,
                Some(declared),
                scope,
                Targets::LOCAL_VARIABLE,
            )
            .1;
        self.stmt(body, env.push(inside, Entry::Loop));
    }

    /// JLS 14.15, 14.16
    fn jump(&mut self, site: Site, label: Option<Ident>, is_continue: bool, scope: Scope<'a>) {
        let keyword = if is_continue { "continue" } else { "break" };
        let mut leaves_switch_expression = false;
        let mut around = scope.within_member().take_while(|it| !matches!(it, Entry::Lambda(_)));
        let target = around.find(|entry| {
            leaves_switch_expression |= matches!(entry, Entry::SwitchExpression(_));
            match (entry, label) {
                (Entry::Label(own, _), Some(label)) => own.name == label.name,
                (Entry::Loop, None) => true,
                (Entry::Switch, None) => !is_continue,
                _ => false,
            }
        });
        if let (Some(Entry::Label(own, _)), Some(label)) = (target, label) {
            self.note_label(own, label.site, Role::Use);
        }
        let message = match (target, label) {
            _ if leaves_switch_expression => {
                format!("`{keyword}` cannot leave a switch expression")
            }
            (Some(Entry::Label(own, false)), _) if is_continue => {
                format!("`{}` labels no loop, so it cannot be continued", own.name)
            }
            (Some(_), _) => return,
            (None, Some(label)) => {
                format!("there is no label `{}` around this statement", label.name)
            }
            (None, None) if is_continue => "`continue` must be inside a loop".to_owned(),
            (None, None) => "`break` must be inside a loop or a switch".to_owned(),
        };
        self.error(Code::InvalidJump, site, message);
    }

    /// The innermost lambda or switch expression of the current member.
    fn result_collector(scope: Scope<'a>) -> Option<Entry<'a>> {
        scope.within_member().find(|it| matches!(it, Entry::Lambda(_) | Entry::SwitchExpression(_)))
    }

    fn yield_statement(&mut self, site: Site, value: ExprId, scope: Scope<'a>) {
        let operand = self.operand(value, scope);
        match Self::result_collector(scope) {
            Some(Entry::SwitchExpression(list)) => self.results[list].push(operand),
            _ => {
                self.abandon(operand, None);
                self.error(Code::InvalidJump, site, "`yield` must be inside a switch expression");
            }
        }
    }

    /// JLS 14.17
    fn return_statement(&mut self, site: Site, value: Option<ExprId>, scope: Scope<'a>) {
        let env = self.env;
        let method = scope.class.zip(scope.member).and_then(|(class, it)| match it.member {
            Member::Method(index) => Some(env.method(class, index)),
            _ => None,
        });
        let (code, message) = match (Self::result_collector(scope), method) {
            (Some(Entry::Lambda(list)), _) => {
                let operand = value.map(|it| self.operand(it, scope));
                return self.results[list].extend(operand);
            }
            (Some(_), _) => {
                (Code::InvalidJump, "`return` cannot leave a switch expression".to_owned())
            }
            (None, None) => (Code::InvalidJump, "an initializer cannot `return`".to_owned()),
            (None, Some(method)) if method.has(hir::Modifiers::COMPACT) => {
                (Code::InvalidJump, "a compact constructor cannot `return`".to_owned())
            }
            (None, Some(_)) if scope.is_early() => (
                Code::InvalidJump,
                "a constructor cannot `return` before `super(...)` or `this(...)`".to_owned(),
            ),
            (None, Some(method)) => match (env.signature(method).result, value) {
                (result, Some(_)) if result.is_void() => (
                    Code::MismatchedTypes,
                    format!(
                        "`{}` returns nothing, so `return` takes no value",
                        method.shown_name()
                    ),
                ),
                (result, Some(value)) => {
                    self.assign(
                        value,
                        scope,
                        result,
                        Some(method.class.at(method.item.result.site)),
                    );
                    return;
                }
                (result, None) if result.is_void() || result.is_unknown() => return,
                (result, None) => (
                    Code::MismatchedTypes,
                    format!("`return` needs a value of type `{}` here", env.show(result)),
                ),
            },
        };
        if let Some(value) = value {
            let operand = self.operand(value, scope);
            self.abandon(operand, None);
        }
        self.error(code, site, message);
    }

    /// JLS 14.20
    fn try_statement(
        &mut self,
        Try { resources, body, catches, finally }: &'a Try,
        scope: Scope<'a>,
    ) {
        let inside = resources.iter().fold(scope, |scope, &it| self.resource(it, scope));
        self.stmt(*body, inside);
        catches.iter().for_each(|it| self.catch_clause(it, scope));
        if let Some(it) = *finally {
            self.stmt(it, scope);
        }
    }

    fn resource(&mut self, stmt: StmtId, mut scope: Scope<'a>) -> Scope<'a> {
        let (env, code) = (self.env, self.code);
        let (ty, site) = match &code[stmt].kind {
            StmtKind::Locals(locals) => {
                scope = locals
                    .iter()
                    .fold(scope, |scope, it| self.local(it, LocalKind::Resource, scope));
                let variable = &locals[0].variable;
                (
                    self.local_of.get(&Handle(variable)).map_or(env.unknown(), |it| it.ty(env)),
                    variable.name.site,
                )
            }
            StmtKind::Expr(expr) => {
                let (ty, site) = (self.value(*expr, scope).ty, self.site(*expr));
                match self.fact(*expr).meaning {
                    Some(Meaning::Local(local)) if !local.is_final() => {
                        self.captures.push(Capture { local, site, across: None })
                    }
                    Some(Meaning::Field(field))
                        if !field.modifiers().is_final()
                            && !matches!(code[*expr].kind, ExprKind::Call(_)) =>
                    {
                        self.error(
                            Code::NotEffectivelyFinal,
                            site,
                            format!("the field `{}` must be final to be a resource", field.name()),
                        );
                    }
                    _ => {}
                }
                (ty, site)
            }
            _ => return scope,
        };
        if !ty.is_reference() || !env.is_subtype(ty, env.known(Known::AutoCloseable)) {
            self.error(
                Code::MismatchedTypes,
                site,
                format!("a resource must be `AutoCloseable`, and `{}` is not", env.show(ty)),
            );
        }
        let overloads = self.methods_of(ty, Name::new("close"), scope, false);
        if let Selection::Chosen(close) =
            self.select(&overloads.candidates, Arguments { types: &[], values: &[] })
        {
            self.closing.insert(stmt, close.signature.throws);
        }
        scope
    }

    fn catch_clause(&mut self, Catch { parameter, body }: &'a Catch, scope: Scope<'a>) {
        let env = self.env;
        let mut ty = self.variable_type(&parameter.ty, scope);
        let alternatives = self.caught_types(parameter, scope);
        for (index, &(caught, site)) in alternatives.iter().enumerate() {
            let related = alternatives.iter().enumerate().find(|&(other, it)| {
                other != index && !it.0.is_unknown() && env.is_subtype(caught, it.0)
            });
            if caught.variable().is_some() {
                ty = self.fail(Code::InvalidType, site, "a type parameter cannot be caught").ty;
            } else if !env.is_subtype(caught, env.known(Known::Throwable)) {
                self.mismatched(site, caught, env.known(Known::Throwable));
                ty = env.unknown();
            } else if let Some((_, &(other, _))) =
                related.filter(|_| !env.has_unknown_supertype(caught) && !ty.is_unknown())
            {
                ty = self
                    .fail(
                        Code::UselessCatch,
                        site,
                        format!(
                            "`{}` is already among the alternatives, through `{}`",
                            env.show(caught),
                            env.show(other)
                        ),
                    )
                    .ty;
            }
        }
        let (local, inside) =
            self.declare(parameter, LocalKind::Exception, Some(ty), scope, Targets::PARAMETER);
        self.caught.insert(local, env.slice(&alternatives));
        self.stmt(*body, inside);
    }

    fn caught_types(&self, parameter: &'a Variable, scope: Scope<'a>) -> Vec<(Ty<'a>, Site)> {
        let alternatives = match &parameter.ty.kind {
            TypeRefKind::Union(alternatives) => alternatives,
            _ => std::slice::from_ref(&parameter.ty),
        };
        alternatives.iter().map(|it| (self.env.resolve_type(it, scope), it.site)).collect()
    }
}
