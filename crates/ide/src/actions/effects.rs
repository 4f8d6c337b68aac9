//! What evaluating an expression may do, and so whether it can be dropped, repeated or moved.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, T, WalkEvent};
use nova_java_typeck::{Known, Meaning, Modifiers, Primitive, Ty};

use super::context::Context;
use super::nodes::{has_token, identifier_in, is_expression};

/// Running out of memory is not counted.
#[derive(Default)]
pub(super) struct Effects<'a> {
    /// The variables that it reads.
    pub(super) reads: Vec<Meaning<'a>>,
    /// The variables that it assigns.
    pub(super) writes: Vec<Meaning<'a>>,
    /// Whether it may do anything at all, as a call may.
    acts: bool,
    /// Whether it reads a field or an array component that other code could change.
    observes: bool,
    may_throw: bool,
    /// Whether it may be the first use of a class, which is then initialized.
    initializes: bool,
    /// Whether each evaluation may give another object.
    allocates: bool,
}

impl<'a> Effects<'a> {
    /// Those of expressions, declarations of local variables and expression statements.
    pub(super) fn of(context: &Context<'_, 'a>, code: &[SyntaxNode]) -> Self {
        let mut effects = Effects::default();
        for node in code {
            let mut walk = node.preorder();
            while let Some(event) = walk.next() {
                if let WalkEvent::Enter(node) = event
                    && !effects.add(context, &node)
                {
                    walk.skip_subtree();
                }
            }
        }
        effects
    }

    /// Whether nobody could tell if it was not evaluated.
    pub(super) fn can_be_dropped(&self) -> bool {
        !(self.acts || self.may_throw || self.initializes) && self.writes.is_empty()
    }

    /// Whether it gives the same value at any time and however often, as long as the local
    /// variables that it reads stay the same.
    pub(super) fn is_stable(&self) -> bool {
        self.can_be_dropped() && !self.observes && !self.allocates
    }

    /// Whether the two can be evaluated in either order. When a class is initialized is left aside.
    pub(super) fn commutes_with(&self, other: &Effects<'a>) -> bool {
        !self.disturbs(other) && !other.disturbs(self)
    }

    fn disturbs(&self, other: &Effects<'a>) -> bool {
        self.acts && (other.acts || other.observes || other.may_throw)
            || self.may_throw && other.may_throw
            || (self.acts || self.may_throw) && !other.writes.is_empty()
            || self.writes.iter().any(|it| other.reads.contains(it) || other.writes.contains(it))
    }

    /// Adds what an operator does with its operands, apart from evaluating them.
    pub(super) fn add_operations(
        &mut self,
        context: &Context<'_, 'a>,
        node: &SyntaxNode,
        operands: &[SyntaxNode],
    ) {
        let string = context.env.known(Known::String);
        let is_concatenation = context.ty(node) == Some(string);
        let compares = has_token(node, &[T![==], T![!=]]);
        let types: Vec<_> = operands.iter().map(|it| context.ty(it)).collect();
        let is_primitive = |ty: &Option<Ty<'a>>| ty.is_some_and(|it| it.primitive().is_some());
        if is_concatenation {
            let is_plain = |it: Ty<'a>| it == string || context.env.unboxed(it).is_some();
            let summands = &types[..types.iter().take_while(|&&it| it != Some(string)).count()];
            self.may_throw |= summands.len() > 1 && !summands.iter().all(is_primitive);
            self.allocates = true;
            self.acts |= !types.iter().all(|it| is_primitive(it) || it.is_some_and(is_plain));
        } else if !(compares && types.len() == 2 && !types.iter().any(is_primitive)) {
            // Unboxing.
            self.may_throw |= !types.iter().all(is_primitive);
        }
        let divides = has_token(node, &[T![/], T![%]]);
        let is_safe_divisor = |it: &SyntaxNode| {
            let literal = ast::Literal::cast(it.clone()).map(|it| it.syntax().to_string());
            literal.is_some_and(|it| it.starts_with(|it| matches!(it, '1'..='9')))
        };
        self.may_throw |= divides && !operands.iter().skip(1).all(is_safe_divisor);
    }

    /// Adds the boxing or unboxing that gives a value its target type.
    pub(super) fn add_conversion(&mut self, from: Option<Ty<'a>>, to: Option<Ty<'a>>) {
        let is_primitive = |ty: Option<Ty<'a>>| ty.map(|it| it.primitive().is_some());
        match (is_primitive(from), is_primitive(to)) {
            (Some(false) | None, Some(true)) => self.may_throw = true,
            (Some(true), Some(false)) => self.allocates = true,
            _ => {}
        }
    }

    /// Adds what a node does itself, and tells whether its children are evaluated with it.
    fn add(&mut self, context: &Context<'_, 'a>, node: &SyntaxNode) -> bool {
        use SyntaxKind::*;
        let operands = || node.children().filter(is_expression).collect::<Vec<_>>();
        if !is_expression(node) {
            if node.kind() == VariableDeclarator {
                for fact in operands().iter().map(|it| context.fact(it)) {
                    self.add_conversion(fact.ty, fact.expected);
                }
            }
            return node.kind() != ClassBody;
        } else if context.is_constant(node) {
            return false;
        }
        let changes = has_token(node, &[T![++], T![--]]);
        match node.kind() {
            Literal | ThisExpression | SuperExpression | ClassLiteral => return false,
            ParenthesizedExpression => {}
            NameExpression | FieldAccess => return self.add_name(context, node),
            LambdaExpression => {
                self.allocates = true;
                return false;
            }
            MethodReference => {
                self.allocates = true;
                self.may_throw |= operands().iter().any(|it| may_be_null(context, it));
            }
            AssignmentExpression | UnaryExpression | PostfixExpression
                if changes || node.kind() == AssignmentExpression =>
            {
                let target = operands().first().and_then(|it| context.fact(it).meaning);
                let is_plain = operands()
                    .iter()
                    .all(|it| context.ty(it).is_some_and(|it| it.primitive().is_some()));
                self.acts |= !is_plain || !matches!(target, Some(Meaning::Local(_)));
                self.may_throw |= has_token(node, &[T![/=], T![%=]]);
                self.writes.extend(target);
            }
            UnaryExpression | BinaryExpression => self.add_operations(context, node, &operands()),
            ConditionalExpression => {
                let targets = [
                    Some(context.env.primitive(Primitive::Boolean)),
                    context.ty(node),
                    context.ty(node),
                ];
                for (operand, target) in operands().iter().zip(targets) {
                    self.add_conversion(context.ty(operand), target);
                }
            }
            CastExpression => {
                let types = operands().first().and_then(|it| context.ty(it)).zip(context.ty(node));
                self.may_throw |= !types.is_some_and(|(from, to)| {
                    from.primitive().is_some() || context.env.is_subtype(from, to)
                });
                self.add_conversion(types.map(|it| it.0), types.map(|it| it.1));
            }
            // A record pattern calls accessors.
            InstanceofExpression => {
                self.acts |= node.children().any(|it| it.kind() == RecordPattern)
            }
            ArrayAccess => (self.observes, self.may_throw) = (true, true),
            ArrayCreation => {
                self.allocates = true;
                let mut sizes = node.children().filter_map(|it| ast::Dimension::cast(it)?.size());
                self.may_throw |= sizes.any(|it| it.syntax().kind() != Literal);
            }
            ArrayInitializer => {
                self.allocates = true;
                for fact in operands().iter().map(|it| context.fact(it)) {
                    self.add_conversion(fact.ty, fact.expected);
                }
            }
            _ => self.acts = true,
        }
        true
    }

    fn add_name(&mut self, context: &Context<'_, 'a>, node: &SyntaxNode) -> bool {
        let fact = context.fact(node);
        let receiver = node.first_child();
        match fact.meaning {
            Some(local @ Meaning::Local(_)) => self.reads.push(local),
            Some(Meaning::Field(field)) => {
                let modifiers = field.modifiers();
                let mut around = fact.scope.and_then(|it| it.class).into_iter();
                self.reads.push(Meaning::Field(field));
                self.observes |= !modifiers.is_final();
                self.acts |= modifiers.contains(Modifiers::VOLATILE);
                self.initializes |= modifiers.is_static() && !around.any(|it| it == field.class);
                self.may_throw |=
                    !modifiers.is_static() && receiver.is_some_and(|it| may_be_null(context, &it));
            }
            _ if is_type_or_package(context, node) => return false,
            // The `length` of an array.
            _ if receiver.and_then(|it| context.ty(&it)?.component()).is_some() => {
                self.may_throw = true;
            }
            _ => self.acts = true,
        }
        true
    }
}

pub(super) fn is_type_or_package(context: &Context<'_, '_>, node: &SyntaxNode) -> bool {
    let name = identifier_in(node).and_then(|it| context.meaning(&it));
    matches!(name, Some(Meaning::Class(_) | Meaning::Package(_) | Meaning::TypeVariable(_)))
}

fn may_be_null(context: &Context<'_, '_>, receiver: &SyntaxNode) -> bool {
    !matches!(receiver.kind(), SyntaxKind::ThisExpression | SyntaxKind::SuperExpression)
        && !is_type_or_package(context, receiver)
}
