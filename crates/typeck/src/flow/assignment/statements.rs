//! Definite assignment in statements (JLS 16.2).

use nova_java_hir::{ExprId, Local, Name, StmtId, StmtKind, Switch, Try, with_stack};

use super::expressions::Branches;
use super::{Assignment, BitSet, Exit, Jump, State};
use crate::flow::name_of;
use crate::handle::Handle;

/// What the end of a loop needs to know of its start.
struct LoopStart {
    /// The variables from outside the loop that are unassigned before it.
    unassigned: BitSet,
    first_exit: usize,
    first_write: usize,
}

impl<'a> Assignment<'_, 'a> {
    pub(super) fn stmt(&mut self, stmt: StmtId) {
        with_stack(|| self.stmt_kind(stmt));
    }

    fn stmt_kind(&mut self, stmt: StmtId) {
        let code = self.checker.code;
        let (site, first_exit, mut labels) =
            (code[stmt].site, self.exits.len(), std::mem::take(&mut self.labels));
        match &code[stmt].kind {
            StmtKind::Locals(locals) => locals.iter().for_each(|it| self.declare(it)),
            StmtKind::Class(item) => self.local_class(item),
            StmtKind::Labeled { label, body } => {
                labels.push(label.name);
                self.labels = labels;
                self.stmt(*body);
                self.arrive(first_exit, |it| it == Jump::Break(Some(label.name)));
            }
            StmtKind::If { condition, then_branch, else_branch } => {
                let otherwise = self.enter_if(*condition);
                self.stmt(*then_branch);
                let after_then = std::mem::replace(&mut self.state, otherwise);
                if let Some(it) = *else_branch {
                    self.stmt(it);
                }
                self.state.join(&after_then);
            }
            StmtKind::Assert { condition, message } => {
                let mut after = self.state.clone();
                let Branches { when_true, when_false } = self.condition(*condition);
                after.unassigned.intersect(&when_true.unassigned);
                self.state = when_false;
                if let Some(it) = *message {
                    self.expr(it);
                }
                self.state = after;
            }
            StmtKind::Switch(switch) => {
                let unmatched = self.switch_block(switch);
                if !self.checker.covers_every_value(switch) {
                    self.state.join(&unmatched);
                }
                self.arrive(first_exit, |it| it == Jump::Break(None));
            }
            StmtKind::Loop(it) => {
                it.init.iter().for_each(|&it| self.stmt(it));
                let start = self.start_loop();
                let after =
                    it.condition.map_or(State::unreachable(self.capacity), |it| self.enter_if(it));
                self.loop_body(it.body, &labels);
                it.update.iter().for_each(|&it| self.expr(it));
                self.end_loop(start, after);
            }
            StmtKind::Do { body, condition } => {
                let start = self.start_loop();
                self.loop_body(*body, &labels);
                let after = self.enter_if(*condition);
                self.end_loop(start, after);
            }
            StmtKind::ForEach { iterable, body, .. } => {
                self.expr(*iterable);
                let (start, after) = (self.start_loop(), self.state.clone());
                self.loop_body(*body, &labels);
                self.end_loop(start, after);
            }
            StmtKind::Break(label) => self.jump(Jump::Break(name_of(label)), site),
            StmtKind::Continue(label) => self.jump(Jump::Continue(name_of(label)), site),
            StmtKind::Yield(value) => {
                let Branches { when_true, when_false } = self.condition(*value);
                let exit =
                    |(state, value)| Exit { jump: Jump::Yield, site, state, value: Some(value) };
                self.exits.extend([(when_true, true), (when_false, false)].map(exit));
                self.leave();
            }
            StmtKind::Return(value) => {
                if let Some(it) = *value {
                    self.expr(it);
                }
                self.jump(Jump::Return, site);
            }
            StmtKind::Throw(exception) => {
                self.expr(*exception);
                self.leave();
            }
            StmtKind::Try(it) => self.try_statement(it),
            StmtKind::Empty
            | StmtKind::Block { .. }
            | StmtKind::Expr(_)
            | StmtKind::Synchronized { .. } => {
                code.for_each_child(stmt, |child| self.visit(child));
            }
        }
    }

    fn declare(&mut self, Local { variable, initializer }: &'a Local) {
        let Some(local) = self.checker.local_of.get(&Handle(variable)) else { return };
        self.declared.set(local.index, true);
        self.state.assigned.set(local.index, false);
        self.state.unassigned.set(local.index, true);
        if let Some(value) = *initializer {
            self.expr(value);
            self.write(local.index, variable.name.site);
        }
    }

    /// Goes on where a condition is true, and returns the state for where it is false.
    fn enter_if(&mut self, condition: ExprId) -> State {
        let Branches { when_true, when_false } = self.condition(condition);
        self.state = when_true;
        when_false
    }

    /// Visits the selector and all cases. Returns the state in which no case is chosen.
    pub(super) fn switch_block(&mut self, switch: &'a Switch) -> State {
        self.expr(switch.selector);
        let selected = self.leave();
        let mut after_rules = State::unreachable(self.capacity);
        for case in &switch.cases {
            self.state.join(&selected);
            if let Some(it) = case.guard {
                self.enter_if(it);
            }
            case.statements.iter().for_each(|&it| self.stmt(it));
            if switch.has_rules {
                after_rules.join(&self.leave());
            }
        }
        self.state.join(&after_rules);
        selected
    }

    fn start_loop(&self) -> LoopStart {
        let mut unassigned = self.state.unassigned.clone();
        unassigned.intersect(&self.declared);
        LoopStart { unassigned, first_exit: self.exits.len(), first_write: self.writes.len() }
    }

    fn loop_body(&mut self, body: StmtId, labels: &[Name]) {
        let first_exit = self.exits.len();
        self.stmt(body);
        self.arrive(first_exit, |it| it.continues(labels));
    }

    /// The current state is that before the next round, and `after` that for a false condition.
    fn end_loop(
        &mut self,
        LoopStart { unassigned: mut repeated, first_exit, first_write }: LoopStart,
        after: State,
    ) {
        repeated.subtract(&self.state.unassigned);
        for index in first_write..self.writes.len() {
            let (variable, site) = self.writes[index];
            if repeated.contains(variable) {
                self.write_again(variable, site, "this loop may assign it again");
            }
        }
        self.state = after;
        self.state.unassigned.subtract(&repeated);
        self.exits[first_exit..]
            .iter_mut()
            .for_each(|exit| exit.state.unassigned.subtract(&repeated));
        self.arrive(first_exit, |it| it == Jump::Break(None));
    }

    /// JLS 16.2.15
    fn try_statement(&mut self, Try { resources, body, catches, finally }: &'a Try) {
        let (before, first_exit, first_write) =
            (self.state.clone(), self.exits.len(), self.writes.len());
        // An exception may come before or after any assignment so far.
        let interrupted = |this: &Self| {
            let mut state = before.clone();
            this.writes[first_write..].iter().for_each(|it| state.unassigned.set(it.0, false));
            state
        };
        resources.iter().chain([body]).for_each(|&it| self.stmt(it));
        let (before_catch, mut after) = (interrupted(self), self.leave());
        for catch in catches {
            self.state = before_catch.clone();
            self.stmt(catch.body);
            after.join(&self.state);
        }
        if let Some(finally) = *finally {
            let through_finally = first_exit..self.exits.len();
            self.state = interrupted(self);
            let first_write = self.writes.len();
            self.stmt(finally);
            let completes = self.checker.can_all_complete(&[finally]);
            for state in self.exits[through_finally]
                .iter_mut()
                .map(|exit| &mut exit.state)
                .chain([&mut after])
            {
                state.assigned.unite(&self.state.assigned);
                self.writes[first_write..].iter().for_each(|it| state.unassigned.set(it.0, false));
                if !completes {
                    *state = State::unreachable(self.capacity);
                }
            }
        }
        self.state = after;
    }
}
