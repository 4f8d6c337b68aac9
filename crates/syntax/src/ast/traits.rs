//! What many kinds of node have in common.

use super::{Annotation, AstNode, Modifiers, TypeParameters, support};
use crate::{JavaLanguage, SyntaxKind, SyntaxToken};

/// A node that declares a name.
pub trait HasName: AstNode<Language = JavaLanguage> {
    /// The declared name. An unnamed variable, `_`, has none.
    fn name(&self) -> Option<SyntaxToken> {
        support::tokens(self.syntax(), &[SyntaxKind::Identifier]).next()
    }
}

/// A node that may start with modifiers and annotations.
pub trait HasModifiers: AstNode<Language = JavaLanguage> {
    /// The modifiers and annotations, if there are any.
    fn modifiers(&self) -> Option<Modifiers> {
        self.syntax().children().find(|it| it.kind() != SyntaxKind::Error).and_then(Modifiers::cast)
    }

    /// Whether this keyword is written among the modifiers.
    fn has_modifier(&self, keyword: SyntaxKind) -> bool {
        self.modifiers().is_some_and(|it| it.keywords().any(|token| token.kind() == keyword))
    }

    /// The annotations among the modifiers.
    fn annotations(&self) -> impl Iterator<Item = Annotation> {
        self.modifiers().into_iter().flat_map(|modifiers| modifiers.annotations())
    }
}

/// A declaration that may be documented.
pub trait HasDocComment: AstNode<Language = JavaLanguage> {
    /// The doc comment. Of several before a declaration, it is the last.
    fn doc_comment(&self) -> Option<SyntaxToken> {
        self.syntax()
            .first_child_or_token()?
            .into_token()
            .filter(|it| it.kind() == SyntaxKind::DocComment)
    }
}

/// A declaration that may be generic.
pub trait HasTypeParameters: AstNode<Language = JavaLanguage> {
    /// The type parameters with their angle brackets.
    fn type_parameters(&self) -> Option<TypeParameters> {
        support::children(self.syntax()).next()
    }
}
