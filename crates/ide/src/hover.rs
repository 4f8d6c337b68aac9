//! What to show about the name or literal under the pointer.

use nova_java_db::Resolver;
use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{Javadoc, SyntaxKind, SyntaxNode, T, TextRange, TextSize};

use crate::{Analysis, FilePosition, QueryResult, cursor, declaration, name, signature};

/// A description of a name or a literal.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hover {
    /// The text that is described.
    pub range: TextRange,
    /// Java code: the declaration without its body, or the type of a literal. A call that could
    /// mean any of several overloads has a line for each.
    pub signature: String,
    /// The value of a constant or literal, written as Java.
    pub value: Option<String>,
    /// The declaration's Javadoc.
    pub documentation: Option<Documentation>,
}

/// Rendered Javadoc.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Documentation {
    /// As CommonMark.
    pub markdown: String,
    /// For hosts that cannot show Markdown.
    pub plain_text: String,
}

impl Analysis {
    /// A description of the name or literal at a position.
    pub fn hover(&self, position: FilePosition) -> QueryResult<Option<Hover>> {
        self.resolve_at(position, |resolver| {
            Ok(on_name(resolver, position.offset).or_else(|| on_literal(resolver, position.offset)))
        })
    }
}

fn on_name(resolver: &mut Resolver<'_>, offset: TextSize) -> Option<Hover> {
    let name = name::at(resolver, offset)?;
    let definitions = name.resolution.definitions();
    let nodes: Vec<_> = definitions.iter().filter_map(|&it| resolver.declaration(it)).collect();
    let (value, documentation) = match (definitions, &nodes[..]) {
        (_, []) => return None,
        (&[definition], [node]) => (resolver.variable_value(definition), documentation(node)),
        _ => (None, None),
    };
    Some(Hover {
        range: name.range,
        signature: nodes.iter().map(signature::of).collect::<Vec<_>>().join("\n"),
        value: value.map(|value| value.to_string()),
        documentation,
    })
}

fn documentation(declaration: &SyntaxNode) -> Option<Documentation> {
    let javadoc = Javadoc::parse(&declaration::doc_comment(declaration)?)?;
    let markdown = javadoc.to_markdown();
    (!markdown.is_empty()).then(|| Documentation { markdown, plain_text: javadoc.to_plain_text() })
}

fn on_literal(resolver: &mut Resolver<'_>, offset: TextSize) -> Option<Hover> {
    let literal = cursor::touching(resolver.syntax(), offset)
        .find_map(|token| ast::Literal::cast(token.parent()?))?;
    let ty = match literal.token()?.kind() {
        SyntaxKind::IntLiteral => "int",
        SyntaxKind::LongLiteral => "long",
        SyntaxKind::FloatLiteral => "float",
        SyntaxKind::DoubleLiteral => "double",
        SyntaxKind::CharLiteral => "char",
        SyntaxKind::StringLiteral | SyntaxKind::TextBlock => "String",
        _ => return None,
    };
    // The sign counts as part of a number: `2147483648` is nothing without it.
    let negation = (literal.syntax().parent().and_then(ast::UnaryExpression::cast))
        .filter(|unary| unary.operator().is_some_and(|operator| operator.kind() == T![-]));
    let expression =
        negation.map_or(ast::Expression::Literal(literal), ast::Expression::UnaryExpression);
    Some(Hover {
        range: expression.syntax().text_range(),
        signature: ty.to_owned(),
        value: Some(resolver.expression_value(&expression)?.to_string()),
        documentation: None,
    })
}
