//! Adds braces where the body of an `if`, a loop or a switch rule can no longer do without.

use super::Code;
use super::layout::neighbor;
use super::plan::Plan;
use super::splices::Side;
use crate::ast::{self, AstNode};
use crate::{Direction, SyntaxKind, SyntaxNode, T, TextRange, TextSize};

/// Whether a node is a statement in a place that takes exactly one.
pub(super) fn is_body(node: &SyntaxNode) -> bool {
    use SyntaxKind::*;
    let takes_one = node.parent().is_some_and(|parent| {
        matches!(
            parent.kind(),
            IfStatement
                | WhileStatement
                | DoStatement
                | ForStatement
                | EnhancedForStatement
                | LabeledStatement
                | SwitchRule
        )
    });
    takes_one && ast::Statement::can_cast(node.kind()) && node.kind() != LocalVariableDeclaration
}

/// Whether `code` must be put in a block to take the place of `node`.
pub(super) fn are_needed(node: &SyntaxNode, code: &Code) -> bool {
    use SyntaxKind::*;
    let Some(parent) = node.parent().map(|it| it.kind()) else { return false };
    let takes_only_blocks = node.kind() == Block
        && match parent {
            Block | SwitchGroup | Fragment => false,
            LambdaExpression => code.expression().is_none(),
            MethodDeclaration => code.text() != ";",
            _ => !is_body(node),
        };
    if !takes_only_blocks && !is_body(node) {
        return false;
    }
    let [statement] = &code.statements()[..] else { return true };
    match statement.kind() {
        Block => false,
        _ if takes_only_blocks => true,
        kind if parent == SwitchRule => !matches!(kind, ExpressionStatement | ThrowStatement),
        kind if kind == LocalVariableDeclaration || ast::TypeDeclaration::can_cast(kind) => true,
        _ => precedes_else(node) && ends_in_open_if(statement),
    }
}

/// JLS 14.5: an `else` belongs to the innermost `if` that has none.
pub(super) fn precedes_else(statement: &SyntaxNode) -> bool {
    let next = statement.ancestors().find_map(|it| neighbor(&it, Direction::Next));
    next.is_some_and(|it| it.kind() == T![else])
}

fn ends_in_open_if(statement: &SyntaxNode) -> bool {
    let last_body = |it: &SyntaxNode| it.last_child_or_token()?.into_node().filter(is_body);
    let mut ends = std::iter::successors(Some(statement.clone()), last_body);
    ends.any(|it| ast::IfStatement::cast(it).is_some_and(|it| it.else_token().is_none()))
}

impl Plan<'_> {
    pub(super) fn replace_with_block(&mut self, body: &SyntaxNode, code: &Code) {
        let (layout, range) = (&self.layout, body.text_range());
        let (outer, inner) = self.indentations(body);
        let statements = code.laid_out(layout, &inner);
        let block = match statements.is_empty() {
            true => "{}".to_owned(),
            false => {
                format!("{{{}{statements}{}}}", layout.new_line(&inner), layout.new_line(&outer))
            }
        };
        self.splices.replace(range, block);
        let space = self.layout.space_before(range.start());
        if is_body(body) && body.kind() != SyntaxKind::Block && header_end(body) == space.start() {
            self.splices.respace(space, " ");
            self.join_continuation(body, range.end());
        }
    }

    /// Makes a block of a body and the statements that it gains.
    pub(super) fn add_braces(&mut self, body: &SyntaxNode, statements: &[(Side, Code)]) {
        let range = body.text_range();
        let (outer, inner) = self.indentations(body);
        let new_line = self.layout.new_line(&inner);
        let [before, after] = [Side::Before, Side::After].map(|side| {
            let codes = statements.iter().filter(|it| it.0 == side);
            codes.map(|(_, code)| code.laid_out(&self.layout, &inner)).collect::<Vec<_>>()
        });
        self.splices.replace(TextRange::empty(header_end(body)), " {");
        let start = self.layout.start_with_comments(body);
        if !self.layout.starts_line(start) {
            self.splices.respace(self.layout.space_before(start), &new_line);
            self.indent(body);
        }
        let end = self.layout.end_with_comments(body);
        let mut closing = String::new();
        if self.removed.contains(body) {
            self.splices.replace(range, [before, after].concat().join(&new_line));
        } else {
            let opening: String = before.iter().flat_map(|it| [it, new_line.as_str()]).collect();
            self.splices.insert(Side::Before, body, start, &opening);
            if is_value_of_rule(body) {
                self.splices.insert(Side::Before, body, range.start(), "yield ");
            }
            closing.extend(after.iter().flat_map(|it| [new_line.as_str(), it]));
        }
        closing.extend([&self.layout.new_line(&outer), "}"]);
        self.splices.insert(Side::After, body, end, &closing);
        self.join_continuation(body, end);
    }

    /// Of the statement that a body belongs to, and of the inside of its block.
    fn indentations(&self, body: &SyntaxNode) -> (String, String) {
        let is_lambda = |it: &SyntaxNode| it.kind() == SyntaxKind::LambdaExpression;
        let owner = body.parent().filter(|it| !is_lambda(it)).unwrap_or_else(|| body.clone());
        let outer = self.layout.indentation(owner.text_range().start());
        (outer.to_owned(), format!("{outer}{}", self.layout.step))
    }

    /// Moves the later lines of a statement one step to the right.
    fn indent(&mut self, statement: &SyntaxNode) {
        let elements = statement.descendants_with_tokens();
        for space in elements.filter(|it| it.kind() == SyntaxKind::Whitespace) {
            let range = space.text_range();
            if self.layout.line_ends_in(range) > 0 {
                self.splices
                    .respace(range, format!("{}{}", &self.layout.text[range], self.layout.step));
            }
        }
    }

    /// Brings the `else` or `while` after a body up to its new `}`.
    fn join_continuation(&mut self, body: &SyntaxNode, end: TextSize) {
        let space = self.layout.space_after(end);
        if neighbor(body, Direction::Next).is_some_and(|it| it.text_range().start() == space.end())
        {
            self.splices.respace(space, " ");
        }
    }
}

/// The end of the `)`, `else`, `do` or `->` before a body.
fn header_end(body: &SyntaxNode) -> TextSize {
    let last = neighbor(body, Direction::Prev);
    last.map_or(body.text_range().start(), |it| it.text_range().end())
}

/// JLS 15.28.1: in a block, the expression of a rule needs a `yield`.
fn is_value_of_rule(body: &SyntaxNode) -> bool {
    use SyntaxKind::{ExpressionStatement, SwitchBlock, SwitchExpression, SwitchRule};
    let kinds = body.ancestors().map(|it| it.kind()).take(4);
    kinds.eq([ExpressionStatement, SwitchRule, SwitchBlock, SwitchExpression])
}
