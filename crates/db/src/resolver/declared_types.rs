//! The type of an expression, where some declaration spells it out.
//!
//! This is no type checker: it gives up at a type variable or an operator. It is just enough to tell
//! which enum a `switch` is over, what `outer.new` creates, and whether a dividend is integral.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::identifier_name;

use super::Resolver;
use super::meaning::{Class, ItemRef, Meaning};
use super::places::Scope;
use super::uses::{Fuel, Role};
use crate::constant::ConstantType;
use crate::written_type::{Element, WrittenType};
use crate::{DefinitionKind, Namespace};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct DeclaredType {
    element: Known,
    dimensions: u8,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Known {
    Primitive(ConstantType),
    Class(Class),
}

impl Resolver<'_> {
    /// The type of an expression that is no array.
    pub(super) fn type_of(
        &mut self,
        scope: Scope,
        expression: &ast::Expression,
        fuel: Fuel,
    ) -> Option<Known> {
        let ty = self.declared_type(scope, expression, fuel)?;
        (ty.dimensions == 0).then_some(ty.element)
    }

    pub(super) fn class_of(
        &mut self,
        scope: Scope,
        expression: &ast::Expression,
        fuel: Fuel,
    ) -> Option<Class> {
        match self.type_of(scope, expression, fuel)? {
            Known::Class(class) => Some(class),
            Known::Primitive(_) => None,
        }
    }

    fn declared_type(
        &mut self,
        scope: Scope,
        expression: &ast::Expression,
        fuel: Fuel,
    ) -> Option<DeclaredType> {
        use ast::Expression::*;
        let fuel = fuel.spend()?;
        let meaning = match expression {
            ParenthesizedExpression(it) => {
                return self.declared_type(scope, &it.expression()?, fuel);
            }
            AssignmentExpression(it) => return self.declared_type(scope, &it.target()?, fuel),
            PostfixExpression(it) => return self.declared_type(scope, &it.operand()?, fuel),
            CastExpression(it) => return self.resolve_type(scope, &WrittenType::new(it.ty())),
            ClassInstanceCreation(it) if it.qualifier().is_none() && it.body().is_none() => {
                return self.resolve_type(scope, &WrittenType::new(it.ty()));
            }
            ArrayAccess(it) => {
                let array = self.declared_type(scope, &it.array()?, fuel)?;
                return Some(DeclaredType {
                    dimensions: array.dimensions.checked_sub(1)?,
                    ..array
                });
            }
            ThisExpression(_) => {
                let Meaning::Class(class) = self.qualifier(scope, expression, fuel)? else {
                    return None;
                };
                return Some(DeclaredType { element: Known::Class(class), dimensions: 0 });
            }
            NameExpression(_) => self.expression_name(scope, expression, Role::Value, fuel)?,
            FieldAccess(it) => {
                let owner = self.receiver_class(scope, &it.receiver()?, fuel)?;
                self.member(owner, &identifier_name(it.identifier()?.text()), Namespace::Variable)
            }
            MethodInvocation(call) => {
                let token = call.identifier()?;
                let name = identifier_name(token.text());
                let methods = match call.receiver() {
                    Some(receiver) => {
                        let owner = self.receiver_class(scope, &receiver, fuel)?;
                        self.member(owner, &name, Namespace::Method)
                    }
                    None => self.simple_name(scope, &name, Namespace::Method),
                };
                self.applicable(methods, Some(call.argument_list()?.arguments().count()))
            }
            _ => return None,
        };
        self.type_of_meaning(&meaning.certain()?, fuel)
    }

    fn receiver_class(
        &mut self,
        scope: Scope,
        receiver: &ast::Expression,
        fuel: Fuel,
    ) -> Option<Class> {
        match self.qualifier(scope, receiver, fuel) {
            Some(Meaning::Class(class)) => Some(class),
            _ => self.class_of(scope, receiver, fuel),
        }
    }

    fn type_of_meaning(&mut self, meaning: &Meaning, fuel: Fuel) -> Option<DeclaredType> {
        let Meaning::Local(body, local) = *meaning else {
            let mut types = meaning.items().iter().map(|&item| self.type_of_item(item));
            let first = types.next()??;
            return types.all(|other| other == Some(first)).then_some(first);
        };
        let node = self.places[body].scopes.locals[local].node.clone();
        let scope = Scope::Body(body, node.text_range().start());
        match WrittenType::of_declaration(&node) {
            WrittenType { element: Element::Inferred, .. } => self.declared_type(
                scope,
                &ast::VariableDeclarator::cast(node)?.initializer()?,
                fuel,
            ),
            written => self.resolve_type(scope, &written),
        }
    }

    fn type_of_item(&mut self, item: ItemRef) -> Option<DeclaredType> {
        let (tree, owner) = (self.places.tree(item), self.places.owner(item)?);
        if tree[item.item].kind == DefinitionKind::EnumConstant {
            return Some(DeclaredType {
                element: Known::Class(Class::Source(owner)),
                dimensions: 0,
            });
        }
        self.resolve_type(Scope::Members(owner), tree[item.item].value_type()?)
    }

    fn resolve_type(&mut self, scope: Scope, written: &WrittenType) -> Option<DeclaredType> {
        let element = match &written.element {
            Element::Primitive(primitive) => Known::Primitive(*primitive),
            Element::Named(path) => Known::Class(self.class_named(scope, path)),
            Element::Inferred | Element::Other => return None,
        };
        Some(DeclaredType { element, dimensions: written.dimensions })
    }
}
