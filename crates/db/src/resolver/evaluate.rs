//! Evaluates constant expressions (JLS 15.29), on a stack of its own: one constant may lead to
//! another for as long as the workspace is large.

use nova_java_syntax::SyntaxKind;
use nova_java_syntax::ast::{self, AstNode};

use super::Resolver;
use super::meaning::Meaning;
use super::uses::{Fuel, Role};
use crate::constant::ConstantType;
use crate::written_type::{Element, WrittenType};
use crate::{Constant, Definition, DefinitionKind, FileId};

/// Each step but the first two takes its operands from the stack of values. All leave one there.
enum Step {
    Expression(FileId, ast::Expression),
    Variable(Definition),
    Unary(SyntaxKind),
    Binary(SyntaxKind),
    Conditional,
    Cast(ConstantType),
    /// The type is absent for `var`.
    Initialize(Definition, Option<ConstantType>),
}

impl Resolver<'_> {
    pub(super) fn evaluate_expression(&mut self, expression: ast::Expression) -> Option<Constant> {
        self.run(Step::Expression(self.file, expression))
    }

    pub(super) fn evaluate_variable(&mut self, variable: Definition) -> Option<Constant> {
        self.run(Step::Variable(variable))
    }

    /// A part that is not constant spoils all that waits for it, so the first one ends the run.
    fn run(&mut self, first: Step) -> Option<Constant> {
        let (mut steps, mut values) = (vec![first], Vec::<Constant>::new());
        while let Some(step) = steps.pop() {
            self.db.unwind_if_cancelled();
            let value = match step {
                Step::Expression(_, ast::Expression::Literal(it)) => {
                    Constant::from_literal(it.value()?)
                }
                Step::Expression(file, expression) => {
                    self.plan_expression(file, &expression, &mut steps)?;
                    continue;
                }
                Step::Variable(variable) => match self.constants.get(&variable) {
                    Some(known) => known.clone(),
                    None => {
                        // Until it has a value it has none, which also ends a cycle.
                        self.constants.insert(variable, None);
                        self.plan_variable(variable, &mut steps)?;
                        continue;
                    }
                },
                Step::Unary(operator) => values.pop()?.unary(operator),
                Step::Binary(operator) => {
                    let right = values.pop()?;
                    values.pop()?.binary(operator, right)
                }
                Step::Conditional => {
                    let (otherwise, then) = (values.pop()?, values.pop()?);
                    values.pop()?.conditional(then, otherwise)
                }
                Step::Cast(ty) => values.pop()?.cast(ty),
                Step::Initialize(variable, ty) => {
                    let initial = values.pop()?;
                    let ty = ty.unwrap_or(initial.ty());
                    let value = initial.assign(ty);
                    self.constants.insert(variable, value.clone());
                    value
                }
            };
            values.push(value?);
        }
        values.pop()
    }

    fn plan_expression(
        &mut self,
        file: FileId,
        expression: &ast::Expression,
        steps: &mut Vec<Step>,
    ) -> Option<()> {
        use ast::Expression::*;
        let operand = |operand: Option<ast::Expression>| Some(Step::Expression(file, operand?));
        let plan = match expression {
            ParenthesizedExpression(it) => vec![operand(it.expression())?],
            UnaryExpression(it) => vec![operand(it.operand())?, Step::Unary(it.operator()?.kind())],
            CastExpression(it) => {
                vec![
                    operand(it.operand())?,
                    Step::Cast(WrittenType::new(it.ty()).as_constant_type()?),
                ]
            }
            ConditionalExpression(it) => vec![
                operand(it.condition())?,
                operand(it.then_branch())?,
                operand(it.else_branch())?,
                Step::Conditional,
            ],
            BinaryExpression(it) => {
                let mut operands = it.operands();
                let mut plan = vec![operand(operands.next())?];
                for operator in it.operators() {
                    plan.extend([operand(operands.next())?, Step::Binary(operator.kind())]);
                }
                plan
            }
            _ => vec![Step::Variable(self.named_variable(file, expression)?)],
        };
        steps.extend(plan.into_iter().rev());
        Some(())
    }

    /// The variable that a simple name or `Type.name` stands for, if its type allows a constant.
    fn named_variable(&mut self, file: FileId, name: &ast::Expression) -> Option<Definition> {
        use ast::Expression::{FieldAccess, SuperExpression, ThisExpression};
        if matches!(name, FieldAccess(it) if matches!(it.receiver()?, ThisExpression(_) | SuperExpression(_)))
        {
            return None;
        }
        let scope = self.places.scope_at(file, name.syntax().text_range().start());
        let meaning = self.expression_name(scope, name, Role::Value, Fuel::FULL)?.certain()?;
        if let Meaning::Item(item) = meaning {
            // This spares the parse of another file.
            self.places[item].value_type()?.as_constant_type()?;
        }
        self.places.definitions(&meaning).pop()
    }

    fn plan_variable(&mut self, variable: Definition, steps: &mut Vec<Step>) -> Option<()> {
        if !variable.is_final
            || !matches!(variable.kind, DefinitionKind::Field | DefinitionKind::LocalVariable)
        {
            return None;
        }
        let declarator = ast::VariableDeclarator::cast(self.places.declaration(variable)?)?;
        let ty = match WrittenType::of_declaration(declarator.syntax()) {
            WrittenType { element: Element::Inferred, .. } => None,
            written => Some(written.as_constant_type()?),
        };
        steps.push(Step::Initialize(variable, ty));
        steps.push(Step::Expression(variable.file, declarator.initializer()?));
        Some(())
    }
}
