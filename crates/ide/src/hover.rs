//! What to show about the name or literal under the pointer.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{Javadoc, Parse, SyntaxKind, SyntaxNode, T, TextRange, TextSize};
use nova_java_typeck::{Meaning, Semantics};

use crate::name::{self, Name};
use crate::{Analysis, FilePosition, QueryResult, cursor, declaration, rendering, signature};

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
        self.semantics_at(position, |semantics, root| {
            let name = name::at(semantics, &root, position.offset);
            Ok(match name {
                Some(name) => Some(on_name(semantics, &name)),
                None => on_literal(semantics, &root, position.offset),
            })
        })
    }
}

fn on_name<'a>(semantics: &Semantics<'a>, name: &Name<'a>) -> Hover {
    let env = semantics.env;
    let node_of = |meaning| {
        let found = semantics.declaration(meaning)?;
        let root = Parse::new(found.file.text(env.db), found.file.level(env.db)).syntax();
        cursor::token_after(&root, found.name_range.start())?.parent()
    };
    let nodes: Vec<_> = name.meanings.iter().map(|&it| (it, node_of(it))).collect();
    let lines = nodes.iter().map(|(meaning, node)| match (meaning, node) {
        (Meaning::Local(local), _) if local.item.ty.is_inferred() => {
            rendering::declaration(env, *meaning)
        }
        (_, Some(node)) => signature::of(node),
        (_, None) => rendering::declaration(env, *meaning),
    });
    let value = match name.meanings[..] {
        [Meaning::Field(field)] => env.field_constant(field).value(),
        [Meaning::Local(local)] => local.constant(),
        _ => None,
    };
    Hover {
        range: name.range,
        signature: lines.collect::<Vec<_>>().join("\n"),
        value: value.map(ToString::to_string),
        documentation: if let [(_, Some(node))] = &nodes[..] { documentation(node) } else { None },
    }
}

fn documentation(declaration: &SyntaxNode) -> Option<Documentation> {
    let javadoc = Javadoc::parse(&declaration::doc_comment(declaration)?)?;
    let markdown = javadoc.to_markdown();
    (!markdown.is_empty()).then(|| Documentation { markdown, plain_text: javadoc.to_plain_text() })
}

fn on_literal(semantics: &Semantics<'_>, root: &SyntaxNode, offset: TextSize) -> Option<Hover> {
    let literal =
        cursor::touching(root, offset).find_map(|token| ast::Literal::cast(token.parent()?))?;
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
        value: Some(
            semantics.fact(expression.syntax().text_range())?.constant.value()?.to_string(),
        ),
        documentation: None,
    })
}
