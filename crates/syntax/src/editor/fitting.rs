//! Fits code to places in a text one at a time, for a caller that must know where each piece ends up.

use super::layout::Layout;
use super::{Code, braces, parentheses};
use crate::ast::{self, AstNode};
use crate::{SyntaxKind, SyntaxNode, TextRange};

/// The part of a [`TreeEditor`](crate::TreeEditor) that adds parentheses, braces and indentation.
///
/// It is public for the rewrites of `nova-java-ide` alone, and may change in any release.
pub struct Fitting<'a> {
    layout: Layout<'a>,
}

impl<'a> Fitting<'a> {
    /// For places in `text`.
    pub fn new(text: &'a str) -> Fitting<'a> {
        Fitting { layout: Layout::of(text) }
    }

    /// For places in another text, in the style of this one.
    pub fn within<'b>(&self, text: &'b str) -> Fitting<'b>
    where
        'a: 'b,
    {
        Fitting { layout: Layout { text, ..self.layout } }
    }

    /// Code at the left margin, with this text's line ends and steps of indentation.
    pub fn styled(&self, code: &Code) -> String {
        code.laid_out(&self.layout, "")
    }

    /// `text`, which stands for `range`, as code that can go elsewhere.
    pub fn lift(&self, range: TextRange, text: &str) -> Code {
        let is_one_line = !text.contains(['\n', '\r']);
        let margin = if is_one_line { "" } else { self.layout.indentation(range.start()) };
        Code::without_margin(text, margin)
    }

    /// What to replace, and with what, for `code` to take the place of `range`. That starts with
    /// `first`, and may go on over further operands, arguments or statements.
    pub fn fit(&self, first: &SyntaxNode, range: TextRange, code: &Code) -> (TextRange, String) {
        let layout = &self.layout;
        if braces::are_needed(first, code) {
            return self.as_block(first, range, code);
        }
        let is_one_line = !code.text().contains('\n') && !code.ends_in_line_comment();
        let indentation = if is_one_line { "" } else { layout.indentation(range.start()) };
        let is_expression = ast::Expression::can_cast(first.kind());
        let new = is_expression.then(|| code.expression()).flatten();
        let needs_parentheses = new.is_some_and(|it| parentheses::are_needed(first, it.syntax()));
        let mut text = code.indented(layout, indentation);
        if code.ends_in_line_comment() && (is_expression || !layout.ends_line(range.end())) {
            text += &layout.new_line(indentation);
        }
        (range, if needs_parentheses { format!("({text})") } else { text })
    }

    /// The expression in parentheses that are there for its precedence alone, and hold no comment.
    pub fn bare_operand(node: &SyntaxNode) -> Option<SyntaxNode> {
        let inner = ast::ParenthesizedExpression::cast(node.clone())?.expression()?;
        let mut trivia = node.children_with_tokens().filter(|it| it.kind().is_trivia());
        (trivia.all(|it| it.kind() == SyntaxKind::Whitespace)
            && parentheses::are_needed(node, inner.syntax()))
        .then(|| inner.syntax().clone())
    }

    fn as_block(&self, body: &SyntaxNode, range: TextRange, code: &Code) -> (TextRange, String) {
        let layout = &self.layout;
        let owner = body.parent().filter(|it| it.kind() != SyntaxKind::LambdaExpression);
        let outer = layout.indentation(owner.as_ref().unwrap_or(body).text_range().start());
        let inner = format!("{outer}{}", layout.step);
        let block = match code.indented(layout, &inner) {
            statements if statements.is_empty() => "{}".to_owned(),
            statements => {
                format!("{{{}{statements}{}}}", layout.new_line(&inner), layout.new_line(outer))
            }
        };
        let space = layout.space_before(range.start());
        match braces::header_end(body) == space.start() {
            true => (range.cover(space), format!(" {block}")),
            false => (range, block),
        }
    }
}
