//! Expressions, statements and patterns. Their parts are named as in `java.ungram`.
#![expect(missing_docs, reason = "the fields mirror the grammar")]

mod children;

use std::ops::Index;

use la_arena::{Arena, Idx};
use nova_java_syntax::SyntaxKind;

pub use self::children::Child;
use crate::{ClassItem, Constant, Ident, Modifiers, Site, TypeRef};

/// The expressions and statements of one body, or those within the declarations of one class.
#[derive(Debug, Default, PartialEq)]
pub struct Code {
    pub(crate) exprs: Arena<Expr>,
    pub(crate) stmts: Arena<Stmt>,
}

/// An expression of some [`Code`].
pub type ExprId = Idx<Expr>;

/// A statement of some [`Code`].
pub type StmtId = Idx<Stmt>;

impl Code {
    /// All expressions, each after those within it.
    pub fn exprs(&self) -> impl ExactSizeIterator<Item = (ExprId, &Expr)> {
        self.exprs.iter()
    }

    /// All statements, each after those within it.
    pub fn stmts(&self) -> impl Iterator<Item = (StmtId, &Stmt)> {
        self.stmts.iter()
    }

    /// The expression within any parentheses.
    pub fn without_parentheses(&self, mut expr: ExprId) -> ExprId {
        while let ExprKind::Parenthesized(inner) = self[expr].kind {
            expr = inner;
        }
        expr
    }

    /// Whether an expression is built only of what JLS 15.29 allows in a constant expression.
    pub fn has_constant_form(&self, expr: ExprId) -> bool {
        use ExprKind::*;
        let mut has_form = matches!(
            self[expr].kind,
            Literal(_)
                | Name(_)
                | Field { .. }
                | Parenthesized(_)
                | Unary { .. }
                | Cast { .. }
                | Binary { .. }
                | Conditional { .. }
        );
        self.for_each_child(expr, |child| {
            has_form = has_form && matches!(child, Child::Expr(it) if crate::with_stack(|| self.has_constant_form(it)));
        });
        has_form
    }

    pub(crate) fn with_capacity(exprs: usize) -> Code {
        Code { exprs: Arena::with_capacity(exprs), stmts: Arena::with_capacity(exprs / 3) }
    }

    pub(crate) fn add(&mut self, kind: ExprKind, site: Site) -> ExprId {
        self.exprs.alloc(Expr { kind, site })
    }

    pub(crate) fn shrink_to_fit(&mut self) {
        self.exprs.shrink_to_fit();
        self.stmts.shrink_to_fit();
    }
}

impl Index<ExprId> for Code {
    type Output = Expr;

    #[inline]
    fn index(&self, id: ExprId) -> &Expr {
        &self.exprs[id]
    }
}

impl Index<StmtId> for Code {
    type Output = Stmt;

    #[inline]
    fn index(&self, id: StmtId) -> &Stmt {
        &self.stmts[id]
    }
}

/// An expression, or a value in an annotation.
#[derive(Clone, Debug, PartialEq)]
pub struct Expr {
    pub kind: ExprKind,
    pub site: Site,
}

/// The forms of an [`Expr`].
#[derive(Clone, Debug, PartialEq)]
pub enum ExprKind {
    /// A syntax error stands in its place.
    Missing,
    Literal(Constant),
    Null,
    Name(Ident),
    Field {
        receiver: ExprId,
        name: Ident,
    },
    /// What can only be a type, before `::` or the name of an enum constant.
    Type(Box<TypeRef>),
    This {
        qualifier: Option<Box<TypeRef>>,
    },
    Super {
        qualifier: Option<Box<TypeRef>>,
    },
    ClassLiteral(Box<TypeRef>),
    Parenthesized(ExprId),
    Call(Box<Call>),
    /// `this(...)` or `super(...)`. The call's receiver is the qualifier, and its name the keyword.
    ConstructorCall {
        call: Box<Call>,
        is_super: bool,
    },
    New(Box<New>),
    /// `ty` is the type of the whole array.
    NewArray {
        ty: Box<TypeRef>,
        sizes: Box<[ExprId]>,
        initializer: Option<ExprId>,
    },
    ArrayInitializer(Box<[ExprId]>),
    Index {
        array: ExprId,
        index: ExprId,
    },
    MethodReference(Box<MethodReference>),
    Unary {
        operator: SyntaxKind,
        operand: ExprId,
    },
    /// `++` or `--`, before or after.
    Increment {
        operator: SyntaxKind,
        operand: ExprId,
    },
    Cast {
        ty: Box<TypeRef>,
        operand: ExprId,
    },
    /// A run of operators of equal precedence.
    Binary {
        first: ExprId,
        rest: Box<[Operation]>,
    },
    Instanceof {
        operand: ExprId,
        ty: Box<TypeRef>,
    },
    /// `instanceof` with a pattern.
    Match {
        operand: ExprId,
        pattern: Box<Pattern>,
    },
    Conditional {
        condition: ExprId,
        then_branch: ExprId,
        else_branch: ExprId,
    },
    Assign {
        target: ExprId,
        value: ExprId,
    },
    /// The operation holds the `+` of `+=`.
    CompoundAssign {
        target: ExprId,
        operation: Operation,
    },
    Lambda(Box<Lambda>),
    Switch(Box<Switch>),
    Annotation(Box<Annotation>),
}

/// A binary operator and its right operand.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Operation {
    pub operator: SyntaxKind,
    pub site: Site,
    pub operand: ExprId,
}

/// `receiver.<T>name(arguments)`
#[derive(Clone, Debug, PartialEq)]
pub struct Call {
    pub receiver: Option<ExprId>,
    pub type_arguments: Box<[TypeRef]>,
    pub name: Ident,
    pub arguments: Box<[ExprId]>,
}

/// `outer.new <T>A(arguments) { body }`, or the creation of an enum constant.
#[derive(Clone, Debug, PartialEq)]
pub struct New {
    pub outer: Option<ExprId>,
    /// The `new`, or the name of the enum constant.
    pub keyword: Site,
    pub type_arguments: Box<[TypeRef]>,
    /// [`TypeRefKind::Enclosing`](crate::TypeRefKind::Enclosing) for an enum constant.
    pub ty: TypeRef,
    pub arguments: Box<[ExprId]>,
    pub body: Option<Box<ClassItem>>,
}

/// `qualifier::<T>name`
#[derive(Clone, Debug, PartialEq)]
pub struct MethodReference {
    pub qualifier: ExprId,
    pub type_arguments: Box<[TypeRef]>,
    /// `<init>` for `new`.
    pub name: Ident,
}

/// `(parameters) -> body`
#[derive(Clone, Debug, PartialEq)]
pub struct Lambda {
    pub parameters: Box<[Variable]>,
    /// The parameters and the arrow.
    pub head: Site,
    pub body: Child,
}

impl Lambda {
    /// JLS 15.27.1. A lambda without parameters is explicitly typed.
    pub fn is_explicitly_typed(&self) -> bool {
        self.parameters.iter().all(|parameter| !parameter.ty.is_inferred())
    }
}

/// `@ty(elements)`
#[derive(Clone, Debug, PartialEq)]
pub struct Annotation {
    pub ty: TypeRef,
    /// A lone value has the implicit name `value`.
    pub elements: Box<[(Ident, ExprId)]>,
}

/// The declaration of a parameter, local variable, pattern binding or record component.
#[derive(Clone, Debug, PartialEq)]
pub struct Variable {
    pub name: Ident,
    pub modifiers: Modifiers,
    pub annotations: Box<[ExprId]>,
    pub ty: TypeRef,
}

/// A pattern (JLS 14.30).
#[derive(Clone, Debug, PartialEq)]
pub enum Pattern {
    /// `A a`, and `_` as `var _`.
    Type(Variable),
    Record {
        ty: TypeRef,
        components: Box<[Pattern]>,
        site: Site,
    },
}

impl Pattern {
    /// Its type as written.
    pub fn type_ref(&self) -> &TypeRef {
        match self {
            Pattern::Type(Variable { ty, .. }) | Pattern::Record { ty, .. } => ty,
        }
    }
}

/// A switch statement or expression.
#[derive(Clone, Debug, PartialEq)]
pub struct Switch {
    pub keyword: Site,
    pub selector: ExprId,
    pub cases: Box<[Case]>,
    /// Whether it uses `->`. In an expression, `-> value;` is lowered as a `yield`.
    pub has_rules: bool,
    pub closing_brace: Site,
}

/// One label of a switch, with the statements up to the next.
#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    /// The label.
    pub site: Site,
    /// With `null`.
    pub constants: Box<[ExprId]>,
    pub patterns: Box<[Pattern]>,
    pub is_default: bool,
    pub guard: Option<ExprId>,
    pub statements: Box<[StmtId]>,
}

/// A statement.
#[derive(Clone, Debug, PartialEq)]
pub struct Stmt {
    pub kind: StmtKind,
    pub site: Site,
}

/// The forms of a [`Stmt`].
#[derive(Clone, Debug, PartialEq)]
pub enum StmtKind {
    /// `;`, or a statement that is missing.
    Empty,
    Block {
        statements: Box<[StmtId]>,
        closing_brace: Site,
    },
    Locals(Box<[Local]>),
    Class(Box<ClassItem>),
    Labeled {
        label: Ident,
        body: StmtId,
    },
    Expr(ExprId),
    If {
        condition: ExprId,
        then_branch: StmtId,
        else_branch: Option<StmtId>,
    },
    Assert {
        condition: ExprId,
        message: Option<ExprId>,
    },
    Switch(Box<Switch>),
    /// `for`, and `while` as a `for` with only a condition.
    Loop(Box<Loop>),
    Do {
        body: StmtId,
        condition: ExprId,
    },
    ForEach {
        variable: Box<Variable>,
        iterable: ExprId,
        body: StmtId,
    },
    Break(Option<Ident>),
    Continue(Option<Ident>),
    Yield(ExprId),
    Return(Option<ExprId>),
    Throw(ExprId),
    Synchronized {
        lock: ExprId,
        body: StmtId,
    },
    Try(Box<Try>),
}

/// A local variable and its initializer.
#[derive(Clone, Debug, PartialEq)]
pub struct Local {
    pub variable: Variable,
    pub initializer: Option<ExprId>,
}

/// `for (init; condition; update) body`
#[derive(Clone, Debug, PartialEq)]
pub struct Loop {
    pub init: Box<[StmtId]>,
    pub condition: Option<ExprId>,
    pub update: Box<[ExprId]>,
    pub body: StmtId,
}

/// `try (resources) body catches finally`
#[derive(Clone, Debug, PartialEq)]
pub struct Try {
    /// Declarations, and expression statements for existing variables.
    pub resources: Box<[StmtId]>,
    pub body: StmtId,
    pub catches: Box<[Catch]>,
    pub finally: Option<StmtId>,
}

/// `catch (parameter) body`
#[derive(Clone, Debug, PartialEq)]
pub struct Catch {
    pub parameter: Variable,
    pub body: StmtId,
}
