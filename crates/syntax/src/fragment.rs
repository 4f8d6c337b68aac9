//! Parses one piece of Java on its own.

use std::marker::PhantomData;

use nova_java_parser::Entry;
use rowan::GreenNode;

use crate::ast::{self, AstNode};
use crate::builder::build;
use crate::{Diagnostic, JavaLanguage, LanguageLevel, SyntaxNode};

/// The tree and diagnostics of one expression, statement, type or member.
///
/// Anything left over is reported, and kept in an `Error` node.
///
/// ```
/// # use nova_java_syntax::{Fragment, LanguageLevel, ast};
/// let sum = Fragment::expression("a + b - c", LanguageLevel::default());
/// let Some(ast::Expression::BinaryExpression(sum)) = sum.tree() else { panic!() };
/// assert_eq!(sum.operands().count(), 3);
/// ```
#[derive(Clone, Debug)]
pub struct Fragment<N> {
    green: GreenNode,
    diagnostics: Vec<Diagnostic>,
    node: PhantomData<fn() -> N>,
}

impl Fragment<ast::Expression> {
    /// Parses one expression.
    pub fn expression(text: &str, level: LanguageLevel) -> Self {
        Fragment::new(text, level, Entry::Expression)
    }
}

impl Fragment<ast::Statement> {
    /// Parses one statement or local declaration.
    pub fn statement(text: &str, level: LanguageLevel) -> Self {
        Fragment::new(text, level, Entry::Statement)
    }
}

impl Fragment<ast::Type> {
    /// Parses one type, or `void`.
    pub fn ty(text: &str, level: LanguageLevel) -> Self {
        Fragment::new(text, level, Entry::Type)
    }
}

impl Fragment<ast::Member> {
    /// Parses one declaration that some kind of class or interface could have.
    pub fn member(text: &str, level: LanguageLevel) -> Self {
        Fragment::new(text, level, Entry::Member)
    }
}

impl<N: AstNode<Language = JavaLanguage>> Fragment<N> {
    fn new(text: &str, level: LanguageLevel, entry: Entry) -> Self {
        let (green, record) =
            build(text, None, |sink| nova_java_parser::parse(text, level, entry, sink));
        Fragment { green, diagnostics: record.shown().to_vec(), node: PhantomData }
    }

    /// The root, a `Fragment` node that spells the whole text.
    pub fn syntax(&self) -> SyntaxNode {
        SyntaxNode::new_root(self.green.clone())
    }

    /// The piece that was asked for, if the text starts with one.
    pub fn tree(&self) -> Option<N> {
        self.syntax().children().find_map(N::cast)
    }

    /// The diagnostics, sorted by position.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }
}
