//! Checked exceptions: what code can throw, and whether that is caught or declared (JLS 11.2).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{Catch, Child, ExprId, ExprKind, Site, StmtId, StmtKind, Try, with_stack};

use crate::Known;
use crate::check::Checker;
use crate::handle::Handle;
use crate::names::{Local, LocalKind};
use crate::report::{Meaning, Problem};
use crate::types::{Ty, Types};

/// An exception, and the code that throws it. The unknown type stands for any exception.
type Thrown<'a> = (Ty<'a>, Site);

impl<'a> Checker<'a> {
    /// What the body of a lambda can throw.
    pub(crate) fn thrown_by(&self, body: Child) -> Types<'a> {
        Exceptions::new(self, false).of(body).into_iter().map(|it| it.0).collect()
    }

    /// Checks that a body throws only what is `allowed`. If anything is, returns what it throws.
    pub(crate) fn check_exceptions(
        &mut self,
        body: Child,
        allowed: Option<&[Ty<'a>]>,
    ) -> Types<'a> {
        let mut walk = Exceptions::new(self, true);
        let thrown = walk.of(body);
        let passed_on = match allowed {
            Some(allowed) => {
                walk.require_declared(&thrown, allowed);
                Types::new()
            }
            None => thrown.iter().map(|it| it.0).collect(),
        };
        let problems = walk.problems;
        self.flow_problems.extend(problems);
        passed_on
    }

    /// Checks what an implicit call or a method reference throws.
    pub(crate) fn check_thrown(&mut self, thrown: &[Ty<'a>], allowed: &[Ty<'a>], site: Site) {
        let problem = thrown.iter().find_map(|&it| self.unhandled((it, site), allowed));
        self.flow_problems.extend(problem);
    }

    fn unhandled(&self, (exception, site): Thrown<'a>, allowed: &[Ty<'a>]) -> Option<Problem> {
        let env = self.env;
        if !env.is_checked_exception(exception)
            || allowed.iter().any(|&it| env.is_subtype(exception, it))
        {
            return None;
        }
        let message = format!(
            "this can throw `{}`, which is neither caught nor declared",
            env.show(env.without_capture(exception))
        );
        Some(Problem::new(Code::UnhandledException, self.report.at(site), message))
    }

    /// The checked exceptions that code can throw, and that no `catch` within it takes.
    pub(crate) fn checked_exceptions(&self, code: Child) -> Types<'a> {
        let mut found = Types::new();
        for exception in self.thrown_by(code) {
            if self.env.is_checked_exception(exception) && !found.contains(&exception) {
                found.push(exception);
            }
        }
        found
    }
}

struct Exceptions<'c, 'a> {
    checker: &'c Checker<'a>,
    /// Whether the lambdas on the way are checked against their own function types.
    enters_lambdas: bool,
    thrown: Vec<Thrown<'a>>,
    /// What `throw e` throws for each `catch` parameter around the code (JLS 11.2.2).
    rethrown: Vec<(Local<'a>, Types<'a>)>,
    problems: Vec<Problem>,
}

impl<'c, 'a> Exceptions<'c, 'a> {
    fn new(checker: &'c Checker<'a>, enters_lambdas: bool) -> Self {
        Exceptions {
            checker,
            enters_lambdas,
            thrown: Vec::new(),
            rethrown: Vec::new(),
            problems: Vec::new(),
        }
    }

    fn of(&mut self, code: Child) -> Vec<Thrown<'a>> {
        let first = self.thrown.len();
        self.visit(code);
        self.thrown.split_off(first)
    }

    fn require_declared(&mut self, thrown: &[Thrown<'a>], allowed: &[Ty<'a>]) {
        self.problems.extend(thrown.iter().filter_map(|&it| self.checker.unhandled(it, allowed)));
    }

    fn visit(&mut self, code: Child) {
        match code {
            Child::Expr(expr) => self.expr(expr),
            Child::Stmt(stmt) => self.stmt(stmt),
        }
    }

    fn children(&mut self, parent: impl Into<Child>) {
        with_stack(|| self.checker.code.for_each_child(parent, |child| self.visit(child)));
    }

    fn expr(&mut self, expr: ExprId) {
        let checker = self.checker;
        let site = match &checker.code[expr].kind {
            ExprKind::Name(_) | ExprKind::Literal(_) => return,
            ExprKind::Call(call) | ExprKind::ConstructorCall { call, .. } => call.name.site,
            ExprKind::New(new) => new.keyword,
            ExprKind::Missing => return self.thrown.push((checker.env.unknown(), Site::NONE)),
            ExprKind::Lambda(lambda) => {
                if self.enters_lambdas {
                    let thrown = with_stack(|| self.of(lambda.body));
                    checker
                        .fact(expr)
                        .signature
                        .inspect(|function| self.require_declared(&thrown, function.throws));
                }
                return;
            }
            _ => return self.children(expr),
        };
        self.children(expr);
        match checker.fact(expr).signature {
            // A call that is still being inferred says nothing through its own type parameters.
            Some(signature) => {
                let is_settled = |it: &&Ty<'a>| {
                    it.variable().is_none_or(|it| !signature.variables.contains(&it))
                };
                self.thrown
                    .extend(signature.throws.iter().filter(is_settled).map(|&it| (it, site)));
            }
            None => self.thrown.push((checker.env.unknown(), site)),
        }
    }

    fn stmt(&mut self, stmt: StmtId) {
        let checker = self.checker;
        match &checker.code[stmt].kind {
            StmtKind::Throw(exception) => {
                self.expr(*exception);
                let (site, inner) =
                    (checker.code[stmt].site, checker.code.without_parentheses(*exception));
                let fact = checker.fact(inner);
                let caught = self.rethrown.iter().find(|it| {
                    fact.meaning == Some(Meaning::Local(it.0)) && !it.0.is_assigned.get()
                });
                match caught {
                    Some((_, types)) => self.thrown.extend(types.iter().map(|&it| (it, site))),
                    // The `try` lies outside this class, and is not analyzed yet.
                    None if matches!(fact.meaning, Some(Meaning::Local(it)) if it.kind == LocalKind::Exception && !it.is_assigned.get()) =>
                    {
                        self.thrown.push((checker.env.unknown(), site));
                    }
                    None => self.thrown.push((fact.ty.unwrap_or(checker.env.unknown()), site)),
                }
            }
            StmtKind::Try(it) => with_stack(|| self.try_statement(it)),
            _ => self.children(stmt),
        }
    }

    fn try_statement(&mut self, Try { resources, body, catches, finally }: &'a Try) {
        let (checker, first) = (self.checker, self.thrown.len());
        for &resource in resources {
            self.stmt(resource);
            let site = match &checker.code[resource].kind {
                StmtKind::Locals(locals) => locals[0].variable.name.site,
                _ => checker.code[resource].site,
            };
            let closing = checker
                .closing
                .get(&resource)
                .copied()
                .unwrap_or_else(|| checker.env.slice(&[checker.env.unknown()]));
            self.thrown.extend(closing.iter().map(|&it| (it, site)));
        }
        self.stmt(*body);
        let in_body = self.thrown.split_off(first);
        let mut caught = Vec::new();
        catches.iter().for_each(|it| self.catch_clause(it, &in_body, &mut caught));
        let escapes = |it: &&Thrown<'a>| {
            it.0.is_unknown() || !caught.iter().any(|by| checker.env.is_subtype(it.0, by.0))
        };
        self.thrown.extend(in_body.iter().filter(escapes));
        if let Some(finally) = *finally {
            if !checker.can_all_complete(&[finally]) {
                self.thrown.truncate(first);
            }
            self.stmt(finally);
        }
    }

    /// `earlier` holds the types of the clauses before this one, and gets those of this one.
    fn catch_clause(
        &mut self,
        Catch { parameter, body }: &'a Catch,
        in_body: &[Thrown<'a>],
        earlier: &mut Vec<Thrown<'a>>,
    ) {
        let (checker, env) = (self.checker, self.checker.env);
        let Some(&local) = checker.local_of.get(&Handle(parameter)) else { return };
        let alternatives = checker.caught.get(&local).copied().unwrap_or_default();
        let mut rethrown = Types::new();
        for &(caught, site) in alternatives {
            self.check_catchable(caught, site, in_body, earlier);
            if env.has_unknown_supertype(caught) {
                rethrown.push(env.unknown());
                continue;
            }
            for &(thrown, _) in in_body.iter().filter(|it| {
                it.0.is_unknown() || !earlier.iter().any(|by| env.is_subtype(it.0, by.0))
            }) {
                let narrower = if env.is_subtype(thrown, caught) {
                    Some(thrown)
                } else {
                    env.is_subtype(caught, thrown).then_some(caught)
                };
                rethrown.extend(narrower.filter(|it| !rethrown.contains(it)));
            }
        }
        earlier.extend(alternatives);
        self.rethrown.push((local, rethrown));
        self.stmt(*body);
        self.rethrown.pop();
    }

    /// JLS 11.2.3
    fn check_catchable(
        &mut self,
        caught: Ty<'a>,
        site: Site,
        in_body: &[Thrown<'a>],
        earlier: &[Thrown<'a>],
    ) {
        let (env, report) = (self.checker.env, &self.checker.report);
        if env.has_unknown_supertype(caught) {
            return;
        }
        let is_related = |it: &Thrown<'a>| {
            !it.0.is_null() && (env.is_subtype(it.0, caught) || env.is_subtype(caught, it.0))
        };
        if let Some(&(_, by)) =
            earlier.iter().find(|it| !it.0.is_unknown() && env.is_subtype(caught, it.0))
        {
            let message = format!("`{}` has already been caught", env.show(caught));
            self.problems
                .push_mut(Problem::new(Code::UselessCatch, report.at(site), message))
                .related(report.at(by), "by this");
        } else if env.is_checked_exception(caught)
            && !env.is_subtype(env.known(Known::Exception), caught)
            && !in_body.iter().any(is_related)
        {
            let message = format!("nothing in this `try` can throw `{}`", env.show(caught));
            self.problems.push(Problem::new(Code::UselessCatch, report.at(site), message));
        }
    }
}
