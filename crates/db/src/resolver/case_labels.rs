//! A simple name after `case`, which in a switch over an enum is a constant of that enum, whatever
//! is in scope (JLS 14.11.1).

use std::iter;

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, T};

use super::Resolver;
use super::declared_types::Known;
use super::meaning::{Class, Lookup};
use super::places::Scope;
use super::uses::Fuel;
use crate::{DefinitionKind, Namespace};

/// Where the simple names among the labels of one switch are looked up.
#[derive(Clone, Copy)]
pub(super) enum CaseNames {
    InEnum(Class),
    InScope,
    Undecided,
}

impl Resolver<'_> {
    pub(super) fn case_label(
        &mut self,
        scope: Scope,
        label: &SyntaxNode,
        name: &str,
    ) -> Option<Lookup> {
        let block = ast::SwitchBlock::cast(label.parent()?.parent()?)?;
        let key = block.syntax().text_range();
        let names = match self.case_names.get(&key) {
            Some(&known) => known,
            None => self.classify_switch(&block),
        };
        self.case_names.insert(key, names);
        Some(match names {
            CaseNames::InEnum(class) => {
                let constant = self.member(class, name, Namespace::Variable);
                self.keep_items(constant, |this, it| {
                    this.places[it].kind == DefinitionKind::EnumConstant
                })
            }
            CaseNames::InScope => self.simple_name(scope, name, Namespace::Variable),
            CaseNames::Undecided => {
                Lookup::DOUBTFUL.or_else(|| self.simple_name(scope, name, Namespace::Variable))
            }
        })
    }

    pub(super) fn classify_switch(&mut self, block: &ast::SwitchBlock) -> CaseNames {
        let switch = block.syntax().parent();
        let selector = switch.and_then(|switch| switch.children().find_map(ast::Expression::cast));
        let Some(selector) = iter::successors(selector, telling_part).last() else {
            return CaseNames::Undecided;
        };
        let scope = self.places.scope_at(self.file, selector.syntax().text_range().start());
        match self.type_of(scope, &selector, Fuel::FULL) {
            Some(Known::Class(Class::Source(class)))
                if self.places[class].kind == DefinitionKind::Enum =>
            {
                CaseNames::InEnum(Class::Source(class))
            }
            Some(Known::Class(Class::Platform(class))) if class.is_enum() => {
                CaseNames::InEnum(Class::Platform(class))
            }
            Some(Known::Primitive(_) | Known::Class(Class::Source(_) | Class::Platform(_))) => {
                CaseNames::InScope
            }
            _ if is_arithmetic(&selector)
                || case_expressions(block).any(|it| is_arithmetic(&it)) =>
            {
                CaseNames::InScope
            }
            _ => CaseNames::Undecided,
        }
    }
}

/// A part of a selector that is an enum only if the whole is that enum.
fn telling_part(selector: &ast::Expression) -> Option<ast::Expression> {
    match selector {
        ast::Expression::ParenthesizedExpression(it) => it.expression(),
        ast::Expression::ConditionalExpression(it) => it.else_branch(),
        _ => None,
    }
}

fn case_expressions(block: &ast::SwitchBlock) -> impl Iterator<Item = ast::Expression> {
    let labels = block.entries().filter_map(|entry| entry.syntax().first_child());
    let labels = labels.filter(|label| label.kind() == SyntaxKind::SwitchLabel);
    labels.flat_map(|label| label.children()).filter_map(ast::Expression::cast)
}

/// Whether the form of an expression shows that it is a number or a string.
fn is_arithmetic(expression: &ast::Expression) -> bool {
    match expression {
        ast::Expression::Literal(literal) => {
            literal.token().is_some_and(|it| it.kind() != T![null])
        }
        ast::Expression::BinaryExpression(_) | ast::Expression::UnaryExpression(_) => true,
        _ => false,
    }
}
