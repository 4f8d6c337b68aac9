//! The declarations beside which a local symbol may not have a name (JLS 6.4).
//!
//! The checker knows this rule too, but reports nothing in a body with a syntax error.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, TextRange, TextSize};
use nova_java_typeck::{LocalKind, Meaning, Name, Semantics};

use super::local::Local;
use crate::declaration::{self, enclosing_member};
use crate::name;

/// The declaration of `new_name` that is in the way, if there is one.
pub(super) fn redeclaration<'a>(
    semantics: &Semantics<'a>,
    subject: &Local<'a>,
    new_name: &str,
) -> Option<TextRange> {
    let own = &subject.declaration;
    let (member, own_name) = (enclosing_member(own), declaration::name(own)?);
    let visible = variable_at(semantics, own_name.text_range().start(), Name::new(new_name));
    // The components of a record are the parameters of its compact constructor.
    if let (Meaning::Local(_), Some(Meaning::Local(other))) = (subject.meaning, visible)
        && other.kind == LocalKind::Component
        && member.kind() == SyntaxKind::CompactConstructorDeclaration
    {
        return Some(semantics.declaration(Meaning::Local(other))?.name_range);
    }
    let is_in_the_way = |token: &SyntaxToken| {
        let node = token.parent().filter(|it| declaration::kind(it).is_some())?;
        let is_in_group = group(&node) == group(own);
        // Type parameters may shadow each other, and so may the variables of different methods.
        let is_in_member = enclosing_member(&node) == member;
        Some(match (subject.meaning, name::declared_by(semantics, token)?) {
            (Meaning::TypeVariable(_), Meaning::TypeVariable(_)) => is_in_group,
            (Meaning::Label(..), Meaning::Label(..)) => {
                encloses(&node, own) || encloses(own, &node)
            }
            (Meaning::Local(_), other @ Meaning::Local(_)) => {
                let seen =
                    variable_at(semantics, token.text_range().start(), subject.meaning.name());
                let is = |found: Option<Meaning<'a>>, it: Meaning<'a>| {
                    found.and_then(Meaning::id) == it.id()
                };
                is_in_group || is_in_member && (is(visible, other) || is(seen, subject.meaning))
            }
            _ => false,
        })
    };
    let clash = name::spelled(&member, new_name).find(|it| is_in_the_way(it) == Some(true));
    clash.map(|token| token.text_range())
}

fn variable_at<'a>(semantics: &Semantics<'a>, offset: TextSize, name: Name) -> Option<Meaning<'a>> {
    semantics.env.variable_in_scope(semantics.scope_at(offset), name)
}

/// Whether one labelled statement is within another, with no lambda or class between.
fn encloses(outer: &SyntaxNode, inner: &SyntaxNode) -> bool {
    let is_open = |it: &SyntaxNode| {
        it.kind() != SyntaxKind::LambdaExpression && !ast::Member::can_cast(it.kind())
    };
    inner.ancestors().take_while(is_open).any(|it| it == *outer)
}

/// The node among whose declarations no two may have one name, whatever their scopes: a list of
/// parameters or variables, or the whole expression or label around a pattern (JLS 6.3.1).
fn group(declaration: &SyntaxNode) -> Option<SyntaxNode> {
    use SyntaxKind::{LambdaExpression, Parameter, TypeParameter, TypePattern, VariableDeclarator};
    let holds_patterns =
        |node: &SyntaxNode| ast::CaseItem::can_cast(node.kind()) && node.kind() != LambdaExpression;
    match declaration.kind() {
        TypePattern => declaration.ancestors().take_while(holds_patterns).last(),
        Parameter | TypeParameter | VariableDeclarator => declaration.parent(),
        _ => Some(declaration.clone()),
    }
}
