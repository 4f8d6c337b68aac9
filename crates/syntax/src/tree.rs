//! rowan's trees, with Java's kinds.

use std::fmt::Write;

use rowan::{NodeOrToken, WalkEvent};

use crate::SyntaxKind;

/// The [`rowan::Language`] of Nova's trees.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum JavaLanguage {}

impl rowan::Language for JavaLanguage {
    type Kind = SyntaxKind;

    #[inline]
    fn kind_from_raw(raw: rowan::SyntaxKind) -> SyntaxKind {
        SyntaxKind::ALL.get(usize::from(raw.0)).copied().unwrap_or(SyntaxKind::Error)
    }

    #[inline]
    fn kind_to_raw(kind: SyntaxKind) -> rowan::SyntaxKind {
        rowan::SyntaxKind(kind as u16)
    }
}

/// A node with its position. It is cheap to clone, and stays on its thread.
pub type SyntaxNode = rowan::SyntaxNode<JavaLanguage>;

/// A token with its position.
pub type SyntaxToken = rowan::SyntaxToken<JavaLanguage>;

/// A node or a token.
pub type SyntaxElement = rowan::SyntaxElement<JavaLanguage>;

/// A node's kind and range: `Send`, `Sync` and `Copy`, and enough to find it again in its tree.
pub type NodePtr = rowan::ast::SyntaxNodePtr<JavaLanguage>;

/// A tree as indented lines, one for each node and token.
///
/// ```
/// # use nova_java_syntax::{LanguageLevel, Parse, debug_tree};
/// let parse = Parse::new(";", LanguageLevel::default());
/// let lines = "CompilationUnit@0..1\n  EmptyDeclaration@0..1\n    Semicolon@0..1 \";\"\n";
/// assert_eq!(debug_tree(&parse.syntax()), lines);
/// ```
pub fn debug_tree(node: &SyntaxNode) -> String {
    let mut lines = String::new();
    let mut depth = 0;
    for event in node.preorder_with_tokens() {
        let WalkEvent::Enter(element) = event else {
            depth -= 1;
            continue;
        };
        lines.extend(std::iter::repeat_n("  ", depth));
        _ = write!(lines, "{}@{:?}", element.kind().name(), element.text_range());
        if let NodeOrToken::Token(token) = element {
            _ = write!(lines, " {:?}", token.text());
        }
        lines.push('\n');
        depth += 1;
    }
    lines
}
