//! How the generated accessors find children.

use super::AstNode;
use crate::{JavaLanguage, SyntaxElement, SyntaxKind, SyntaxNode, SyntaxToken};

pub(super) fn children<N: AstNode<Language = JavaLanguage>>(
    parent: &SyntaxNode,
) -> impl Iterator<Item = N> + use<N> {
    parent.children().filter_map(N::cast)
}

/// The children after the first of the tokens `after`, if any are given, and before any of `before`.
pub(super) fn children_between<N: AstNode<Language = JavaLanguage>>(
    parent: &SyntaxNode,
    after: &'static [SyntaxKind],
    before: &'static [SyntaxKind],
) -> impl Iterator<Item = N> + use<N> {
    let elements = parent.children_with_tokens();
    let elements = elements.skip_while(move |it| !after.is_empty() && !after.contains(&it.kind()));
    let elements = elements.take_while(move |it| !before.contains(&it.kind()));
    elements.filter_map(SyntaxElement::into_node).filter_map(N::cast)
}

pub(super) fn tokens(
    parent: &SyntaxNode,
    kinds: &'static [SyntaxKind],
) -> impl Iterator<Item = SyntaxToken> + use<> {
    let tokens = parent.children_with_tokens().filter_map(SyntaxElement::into_token);
    tokens.filter(move |token| kinds.contains(&token.kind()))
}
