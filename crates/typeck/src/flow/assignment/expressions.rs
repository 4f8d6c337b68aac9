//! Definite assignment in expressions (JLS 16.1).

use nova_java_hir::{
    Child, ClassItem, ExprId, ExprKind, Lambda, Member, Placement, Switch, with_stack,
};
use nova_java_syntax::T;

use super::{Assignment, Exit, Jump, State};
use crate::check::Constancy;
use crate::report::Meaning;

/// What holds after a `boolean` expression, for each of its values.
pub(super) struct Branches {
    pub(super) when_true: State,
    pub(super) when_false: State,
}

impl<'a> Assignment<'_, 'a> {
    pub(super) fn expr(&mut self, expr: ExprId) {
        let (checker, code) = (self.checker, self.checker.code);
        match &code[expr].kind {
            ExprKind::Literal(_) => {}
            ExprKind::Name(name) => _ = self.variable(expr).map(|it| self.read(it, name.site)),
            ExprKind::Field { name, .. } if let Some(field) = self.variable(expr) => {
                self.read(field, name.site)
            }
            ExprKind::Assign { target, value } => {
                let variable = self.variable(code.without_parentheses(*target));
                with_stack(|| {
                    if variable.is_none() {
                        self.expr(*target);
                    }
                    self.expr(*value);
                });
                if let Some(it) = variable {
                    self.write(it, checker.site(*target));
                }
            }
            ExprKind::CompoundAssign { target, .. }
            | ExprKind::Increment { operand: target, .. } => {
                self.children(expr);
                if let Some(variable) = self.variable(code.without_parentheses(*target)) {
                    self.write(variable, checker.site(*target));
                }
            }
            ExprKind::Lambda(lambda) => with_stack(|| self.lambda(lambda)),
            ExprKind::New(new) => {
                self.children(expr);
                if let Some(class) = new.body.as_deref() {
                    self.anonymous_initializers(class);
                    self.local_class(class);
                }
            }
            ExprKind::ConstructorCall { is_super: true, .. } => {
                self.children(expr);
                let is_assigned =
                    |&it: &u32| self.state.assigned.contains(checker.locals.len() + it as usize);
                self.flow.assigned_early = self.blank_fields().filter(is_assigned).collect();
            }
            ExprKind::ConstructorCall { call, is_super: false } => {
                self.children(expr);
                if let Some(Meaning::Method(constructor)) = checker.fact(expr).meaning {
                    self.flow.delegate =
                        Some((constructor.index, checker.report.at(call.name.site)));
                }
                for field in checker.locals.len()..self.capacity {
                    if !self.state.unassigned.contains(field) {
                        self.write_again(
                            field,
                            call.name.site,
                            "is assigned again by the constructor that this calls",
                        );
                    }
                    self.state.assigned.set(field, true);
                    self.state.unassigned.set(field, false);
                }
            }
            ExprKind::Conditional { condition, then_branch, else_branch } => with_stack(|| {
                let Branches { when_true, when_false } = self.condition(*condition);
                self.state = when_true;
                self.expr(*then_branch);
                let after_then = std::mem::replace(&mut self.state, when_false);
                self.expr(*else_branch);
                self.state.join(&after_then);
            }),
            ExprKind::Switch(_) => self.either_way(expr),
            ExprKind::Binary { rest, .. }
                if rest.first().is_some_and(|it| matches!(it.operator, T![&&] | T![||])) =>
            {
                self.either_way(expr)
            }
            _ => self.children(expr),
        }
    }

    /// They run at once, so the fields that they read must be assigned by now.
    fn anonymous_initializers(&mut self, class: &ClassItem) {
        for member in class.members().filter(|it| !matches!(it, Member::Method(_))) {
            if let Placement::Inline(root) = class.body_of(member) {
                self.read_fields_in(root);
            }
        }
    }

    fn read_fields_in(&mut self, code: Child) {
        let checker = self.checker;
        if let Child::Expr(expr) = code
            && let ExprKind::Name(name) = checker.code[expr].kind
            && let Some(field) = self.variable(expr).filter(|&it| self.as_field(it).is_some())
        {
            return self.read(field, name.site);
        }
        let mut children = Vec::new();
        checker.code.for_each_child(code, |child| children.push(child));
        // A constant condition may rule out the code beside it.
        let is_decided = |child: &Child| matches!(*child, Child::Expr(it) if checker.fact(it).constant.as_boolean().is_some());
        if !children.iter().any(is_decided) {
            children.into_iter().for_each(|it| with_stack(|| self.read_fields_in(it)));
        }
    }

    fn children(&mut self, expr: ExprId) {
        with_stack(|| self.checker.code.for_each_child(expr, |child| self.visit(child)));
    }

    /// The number of the variable that an expression names, if its assignment is followed.
    fn variable(&self, expr: ExprId) -> Option<usize> {
        match self.checker.fact(expr).meaning? {
            Meaning::Local(local) => Some(local.index),
            Meaning::Field(field)
                if field.class == self.class
                    && field.is_blank_final()
                    && self.checker.is_own_variable(expr) =>
            {
                (self.initializes_static == Some(field.modifiers().is_static()))
                    .then(|| self.checker.locals.len() + field.index as usize)
            }
            _ => None,
        }
    }

    /// JLS 16.1.10: the body may run at any later time, or never.
    fn lambda(&mut self, lambda: &Lambda) {
        let (before, exits, writes) = (self.state.clone(), self.exits.len(), self.writes.len());
        self.state.unassigned.subtract(&self.declared);
        self.visit(lambda.body);
        self.state = before;
        self.exits.truncate(exits);
        self.writes.truncate(writes);
    }

    fn either_way(&mut self, expr: ExprId) {
        let Branches { when_true, when_false } = self.condition(expr);
        self.state = when_true;
        self.state.join(&when_false);
    }

    /// Visits an expression whose value chooses between two paths.
    pub(super) fn condition(&mut self, expr: ExprId) -> Branches {
        let unreachable = State::unreachable(self.capacity);
        match self.checker.fact(expr).constant {
            // It may be either constant, so neither path can be said to lack an assignment.
            Constancy::Unknown => {
                Branches { when_true: unreachable.clone(), when_false: unreachable }
            }
            constant => match constant.as_boolean() {
                Some(true) => Branches { when_true: self.leave(), when_false: unreachable },
                Some(false) => Branches { when_true: unreachable, when_false: self.leave() },
                None => with_stack(|| self.variable_condition(expr)),
            },
        }
    }

    fn variable_condition(&mut self, expr: ExprId) -> Branches {
        match &self.checker.code[expr].kind {
            ExprKind::Parenthesized(inner) => self.condition(*inner),
            // javac looks through a cast, and the JLS does not.
            ExprKind::Cast { operand, .. } => self.condition(*operand),
            ExprKind::Unary { operator: T![!], operand } => {
                let Branches { when_true, when_false } = self.condition(*operand);
                Branches { when_true: when_false, when_false: when_true }
            }
            ExprKind::Binary { first, rest }
                if rest.first().is_some_and(|it| matches!(it.operator, T![&&] | T![||])) =>
            {
                let first = self.condition(*first);
                rest.iter().fold(first, |left, operation| {
                    let is_and = operation.operator == T![&&];
                    let decided;
                    (self.state, decided) = if is_and {
                        (left.when_true, left.when_false)
                    } else {
                        (left.when_false, left.when_true)
                    };
                    let mut right = self.condition(operation.operand);
                    if is_and { &mut right.when_false } else { &mut right.when_true }
                        .join(&decided);
                    right
                })
            }
            ExprKind::Conditional { condition, then_branch, else_branch } => {
                let test = self.condition(*condition);
                self.state = test.when_true;
                let mut both = self.condition(*then_branch);
                self.state = test.when_false;
                let other = self.condition(*else_branch);
                both.when_true.join(&other.when_true);
                both.when_false.join(&other.when_false);
                both
            }
            ExprKind::Switch(switch) => self.switch_expression(switch),
            _ => {
                self.expr(expr);
                let state = self.leave();
                Branches { when_true: state.clone(), when_false: state }
            }
        }
    }

    /// JLS 16.1.6, 16.1.7
    fn switch_expression(&mut self, switch: &'a Switch) -> Branches {
        let (first, unreachable) = (self.exits.len(), State::unreachable(self.capacity));
        self.switch_block(switch);
        let mut after = Branches { when_true: unreachable.clone(), when_false: unreachable };
        for Exit { state, value, .. } in self.exits.extract_if(first.., |it| it.jump == Jump::Yield)
        {
            if value == Some(true) { &mut after.when_true } else { &mut after.when_false }
                .join(&state);
        }
        after
    }
}
