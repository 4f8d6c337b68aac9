//! Which statements can be reached, and which can complete normally (JLS 14.22).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{
    ExprId, ExprKind, Local, Name, Site, StmtId, StmtKind, Switch, Try, with_stack,
};

use super::{Jump, name_of};
use crate::check::{Checker, Constancy};
use crate::names::Scope;
use crate::report::Problem;

impl<'a> Checker<'a> {
    /// Reports the statements of a body that cannot be reached, and tells whether its end can be.
    pub(crate) fn check_reachability(&mut self, body: StmtId) -> bool {
        let mut walk = Reachability::new(self, None);
        let completes = walk.stmt(body);
        let Reachability { unreachable, has_unknown_condition, .. } = walk;
        self.may_never_end = has_unknown_condition || !unreachable.is_empty();
        self.report_unreachable(unreachable);
        completes
    }

    fn report_unreachable(&mut self, unreachable: Vec<(Site, Option<Site>)>) {
        for (site, after) in unreachable {
            let mut problem = Problem::new(
                Code::UnreachableCode,
                self.report.at(site),
                "this statement can never run",
            );
            after.map(|it| {
                problem.related(self.report.at(it), "the code does not go on after this")
            });
            self.flow_problems.push(problem);
        }
    }

    /// Whether the end of a lambda's block can be reached, before its parameters have types.
    pub(crate) fn can_complete_before_typing(&self, body: StmtId, scope: Scope<'a>) -> bool {
        Reachability::new(self, Some(scope)).stmt(body)
    }

    /// Whether the end of a run of statements can be reached.
    pub(crate) fn can_all_complete(&self, statements: &[StmtId]) -> bool {
        Reachability::new(self, None).statements(statements)
    }

    /// Whether a `break` with this label, or with none, leaves `body`.
    pub(crate) fn breaks_to(&self, body: StmtId, label: Option<Name>) -> bool {
        let mut walk = Reachability::new(self, None);
        walk.stmt(body);
        walk.jumps.contains(&Jump::Break(label))
    }

    /// JLS 15.28.1: no path through a switch expression may end without a value.
    pub(crate) fn check_switch_expression_flow(&mut self, switch: &Switch) {
        let mut walk = Reachability::new(self, None);
        let mut open_ends = Vec::new();
        for (index, case) in switch.cases.iter().enumerate() {
            if walk.statements(&case.statements)
                && (switch.has_rules || index + 1 == switch.cases.len())
            {
                open_ends.push(match case.statements.last().map(|&it| &self.code[it].kind) {
                    Some(StmtKind::Block { closing_brace, .. }) if switch.has_rules => {
                        *closing_brace
                    }
                    _ => switch.closing_brace,
                });
            }
        }
        let Reachability { unreachable, has_unknown_condition, .. } = walk;
        for site in
            open_ends.into_iter().filter(|_| unreachable.is_empty() && !has_unknown_condition)
        {
            let mut problem = Problem::new(
                Code::InvalidSwitch,
                self.report.at(site),
                "this case can end without a value",
            );
            problem.help("end it with `yield` or `throw`");
            self.flow_problems.push(problem);
        }
        self.report_unreachable(unreachable);
    }
}

struct Reachability<'c, 'a> {
    checker: &'c Checker<'a>,
    /// Where conditions are evaluated, if the code is not typed yet.
    untyped_in: Option<Scope<'a>>,
    /// The locals that such code has declared so far, each with the scope after it once that is needed.
    untyped_locals: Vec<(&'a Local, Option<Scope<'a>>)>,
    /// Those whose target has not been passed yet.
    jumps: Vec<Jump>,
    /// The labels of the statement that is about to be visited.
    labels: Vec<Name>,
    /// Each statement with the one before it.
    unreachable: Vec<(Site, Option<Site>)>,
    has_unknown_condition: bool,
}

impl<'c, 'a> Reachability<'c, 'a> {
    fn new(checker: &'c Checker<'a>, untyped_in: Option<Scope<'a>>) -> Self {
        let (untyped_locals, jumps, labels, unreachable) = Default::default();
        Reachability {
            checker,
            untyped_in,
            untyped_locals,
            jumps,
            labels,
            unreachable,
            has_unknown_condition: false,
        }
    }

    fn statements(&mut self, statements: &[StmtId]) -> bool {
        let code = self.checker.code;
        let mut last_completed = true;
        for (index, &stmt) in statements.iter().enumerate() {
            if !last_completed {
                self.unreachable.push((code[stmt].site, Some(code[statements[index - 1]].site)));
            }
            last_completed = self.stmt(stmt);
        }
        last_completed
    }

    /// Whether a statement that can be reached can complete normally.
    fn stmt(&mut self, stmt: StmtId) -> bool {
        let outer_locals = self.untyped_locals.len();
        let completes = self.stmt_kind(stmt);
        if !matches!(self.checker.code[stmt].kind, StmtKind::Locals(_)) {
            self.untyped_locals.truncate(outer_locals);
        }
        completes
    }

    fn stmt_kind(&mut self, stmt: StmtId) -> bool {
        let (code, first_jump) = (self.checker.code, self.jumps.len());
        let mut labels = std::mem::take(&mut self.labels);
        let jump = match &code[stmt].kind {
            StmtKind::Break(label) => Jump::Break(name_of(label)),
            StmtKind::Continue(label) => Jump::Continue(name_of(label)),
            StmtKind::Yield(_) | StmtKind::Return(_) | StmtKind::Throw(_) => return false,
            StmtKind::Empty | StmtKind::Class(_) | StmtKind::Expr(_) | StmtKind::Assert { .. } => {
                return true;
            }
            StmtKind::Locals(locals) => {
                if self.untyped_in.is_some() {
                    self.untyped_locals.extend(locals.iter().map(|it| (it, None)));
                }
                return true;
            }
            StmtKind::Block { statements, .. } => {
                return with_stack(|| self.statements(statements));
            }
            StmtKind::Synchronized { body, .. } => return self.nested(*body),
            StmtKind::Labeled { label, body } => {
                labels.push(label.name);
                self.labels = labels;
                return self.nested(*body)
                    | self.take(first_jump, |it| it == Jump::Break(Some(label.name)));
            }
            StmtKind::If { then_branch, else_branch, .. } => {
                return self.nested(*then_branch) | else_branch.is_none_or(|it| self.nested(it));
            }
            StmtKind::Loop(it) => {
                self.statements(&it.init);
                let condition = it.condition.map_or(Some(true), |it| self.condition(it));
                if condition == Some(false) {
                    self.unreachable.push((code[it.body].site, None));
                }
                self.loop_body(it.body, &labels);
                return self.take_breaks(first_jump) || condition != Some(true);
            }
            StmtKind::Do { body, condition } => {
                let reaches_condition = self.loop_body(*body, &labels);
                return self.take_breaks(first_jump)
                    || reaches_condition && self.condition(*condition) != Some(true);
            }
            StmtKind::ForEach { body, .. } => {
                self.loop_body(*body, &labels);
                self.take_breaks(first_jump);
                return true;
            }
            StmtKind::Switch(switch) => {
                return with_stack(|| self.switch(switch)) | self.take_breaks(first_jump);
            }
            StmtKind::Try(it) => return self.try_statement(it),
        };
        self.jumps.push(jump);
        false
    }

    fn nested(&mut self, stmt: StmtId) -> bool {
        with_stack(|| self.stmt(stmt))
    }

    /// Whether the loop can come to its next round.
    fn loop_body(&mut self, body: StmtId, labels: &[Name]) -> bool {
        let first_jump = self.jumps.len();
        self.nested(body) | self.take(first_jump, |it| it.continues(labels))
    }

    fn switch(&mut self, switch: &Switch) -> bool {
        let mut completes = switch.cases.is_empty();
        for case in &switch.cases {
            completes = self.statements(&case.statements) || completes && switch.has_rules;
        }
        completes || !self.checker.covers_every_value(switch)
    }

    fn try_statement(&mut self, Try { body, catches, finally, .. }: &Try) -> bool {
        let first_jump = self.jumps.len();
        let completes =
            catches.iter().fold(self.nested(*body), |any, it| self.nested(it.body) || any);
        let through_finally = first_jump..self.jumps.len();
        if finally.is_none_or(|it| self.nested(it)) {
            return completes;
        }
        self.jumps.drain(through_finally);
        false
    }

    fn condition(&mut self, expr: ExprId) -> Option<bool> {
        let Checker { env, code, report, .. } = self.checker;
        let constant = match self.untyped_in {
            Some(_) if !code.has_constant_form(expr) => Constancy::NotConstant,
            Some(outside) => {
                let scope =
                    self.untyped_locals.iter_mut().fold(outside, |scope, (local, after)| {
                        *after.get_or_insert_with(|| {
                            env.with_untyped_local(code, report.origin, local, scope)
                        })
                    });
                env.evaluate(code, report.origin, expr, scope)
            }
            None => self.checker.fact(expr).constant,
        };
        self.has_unknown_condition |= matches!(constant, Constancy::Unknown);
        constant.as_boolean()
    }

    fn take_breaks(&mut self, first: usize) -> bool {
        self.take(first, |it| it == Jump::Break(None))
    }

    /// Removes the jumps from `first` on that have reached their target, and tells if there were any.
    fn take(&mut self, first: usize, has_arrived: impl Fn(Jump) -> bool) -> bool {
        self.jumps.extract_if(first.., |it| has_arrived(*it)).count() > 0
    }
}

impl Checker<'_> {
    /// Whether one of the cases of a switch statement is sure to be chosen (JLS 14.11.2).
    pub(super) fn covers_every_value(&self, switch: &Switch) -> bool {
        let is_null = |&it: &ExprId| matches!(self.code[it].kind, ExprKind::Null);
        switch
            .cases
            .iter()
            .any(|it| it.is_default || !it.patterns.is_empty() || it.constants.iter().any(is_null))
            || self.exhaustive_switches.contains(&switch.keyword)
    }
}
