//! The parts of an expression or statement, for passes that treat most forms alike.

use super::{Code, ExprId, ExprKind, StmtId, StmtKind, Switch};

/// An expression or a statement.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Child {
    Expr(ExprId),
    Stmt(StmtId),
}

impl From<ExprId> for Child {
    fn from(expr: ExprId) -> Child {
        Child::Expr(expr)
    }
}

impl From<StmtId> for Child {
    fn from(stmt: StmtId) -> Child {
        Child::Stmt(stmt)
    }
}

impl Code {
    /// Visits what is directly within `parent`, in the order of evaluation. The body of a lambda is
    /// among that; the members of a class and annotations are not.
    #[inline]
    pub fn for_each_child(&self, parent: impl Into<Child>, mut visit: impl FnMut(Child)) {
        match parent.into() {
            Child::Expr(expr) => self.children_of_expr(expr, &mut visit),
            Child::Stmt(stmt) => self.children_of_stmt(stmt, &mut visit),
        }
    }

    fn children_of_expr(&self, expr: ExprId, visit: &mut impl FnMut(Child)) {
        match &self[expr].kind {
            ExprKind::Missing
            | ExprKind::Literal(_)
            | ExprKind::Null
            | ExprKind::Name(_)
            | ExprKind::Type(_)
            | ExprKind::This { .. }
            | ExprKind::Super { .. }
            | ExprKind::ClassLiteral(_)
            | ExprKind::Annotation(_) => {}
            ExprKind::Field { receiver: operand, .. }
            | ExprKind::Parenthesized(operand)
            | ExprKind::Unary { operand, .. }
            | ExprKind::Increment { operand, .. }
            | ExprKind::Cast { operand, .. }
            | ExprKind::Instanceof { operand, .. }
            | ExprKind::Match { operand, .. } => visit(Child::Expr(*operand)),
            ExprKind::Call(call) | ExprKind::ConstructorCall { call, .. } => {
                each(call.receiver.iter().chain(&call.arguments), visit);
            }
            ExprKind::New(new) => each(new.outer.iter().chain(&new.arguments), visit),
            ExprKind::NewArray { sizes, initializer, .. } => {
                each(sizes.iter().chain(initializer), visit);
            }
            ExprKind::ArrayInitializer(elements) => each(elements, visit),
            ExprKind::Index { array: first, index: second }
            | ExprKind::Assign { target: first, value: second } => each([first, second], visit),
            ExprKind::MethodReference(reference) => each([&reference.qualifier], visit),
            ExprKind::Binary { first, rest } => {
                each([first].into_iter().chain(rest.iter().map(|it| &it.operand)), visit);
            }
            ExprKind::Conditional { condition, then_branch, else_branch } => {
                each([condition, then_branch, else_branch], visit);
            }
            ExprKind::CompoundAssign { target, operation } => {
                each([target, &operation.operand], visit);
            }
            ExprKind::Lambda(lambda) => visit(lambda.body),
            ExprKind::Switch(switch) => children_of_switch(switch, visit),
        }
    }

    fn children_of_stmt(&self, stmt: StmtId, visit: &mut impl FnMut(Child)) {
        match &self[stmt].kind {
            StmtKind::Empty | StmtKind::Class(_) | StmtKind::Break(_) | StmtKind::Continue(_) => {}
            StmtKind::Block { statements, .. } => each(statements, visit),
            StmtKind::Locals(locals) => each(locals.iter().flat_map(|it| &it.initializer), visit),
            StmtKind::Labeled { body, .. } => each([body], visit),
            StmtKind::Expr(expr) | StmtKind::Yield(expr) | StmtKind::Throw(expr) => {
                each([expr], visit);
            }
            StmtKind::Return(value) => each(value, visit),
            StmtKind::If { condition, then_branch, else_branch } => {
                each([condition], visit);
                each([then_branch].into_iter().chain(else_branch), visit);
            }
            StmtKind::Assert { condition, message } => {
                each([condition].into_iter().chain(message), visit);
            }
            StmtKind::Switch(switch) => children_of_switch(switch, visit),
            StmtKind::Loop(it) => {
                each(&it.init, visit);
                each(&it.condition, visit);
                each([&it.body], visit);
                each(&it.update, visit);
            }
            StmtKind::Do { body, condition } => {
                each([body], visit);
                each([condition], visit);
            }
            StmtKind::ForEach { iterable: head, body, .. }
            | StmtKind::Synchronized { lock: head, body } => {
                each([head], visit);
                each([body], visit);
            }
            StmtKind::Try(it) => {
                each(it.resources.iter().chain([&it.body]), visit);
                each(it.catches.iter().map(|catch| &catch.body).chain(&it.finally), visit);
            }
        }
    }
}

fn children_of_switch(switch: &Switch, visit: &mut impl FnMut(Child)) {
    each([&switch.selector], visit);
    for case in &switch.cases {
        each(case.constants.iter().chain(&case.guard), visit);
        each(&case.statements, visit);
    }
}

fn each<'a, T: Copy + Into<Child> + 'a>(
    ids: impl IntoIterator<Item = &'a T>,
    visit: &mut impl FnMut(Child),
) {
    ids.into_iter().for_each(|&id| visit(id.into()));
}
