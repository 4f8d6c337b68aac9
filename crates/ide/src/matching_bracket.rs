//! The partner of a bracket.

use nova_java_syntax::{Direction, SyntaxElement, SyntaxKind, SyntaxToken, T, TextRange};

use crate::{Analysis, FilePosition, QueryResult, cursor};

impl Analysis {
    /// The partner of the bracket after the cursor, or else of the one before it. Angle brackets
    /// count where they hold types.
    pub fn matching_bracket(&self, position: FilePosition) -> QueryResult<Option<TextRange>> {
        self.query_at(position, |root| {
            Ok(cursor::touching(&root, position.offset).find_map(|token| partner(&token)))
        })
    }
}

fn partner(bracket: &SyntaxToken) -> Option<TextRange> {
    let holds_types = bracket.parent().is_some_and(|parent| {
        matches!(parent.kind(), SyntaxKind::TypeArguments | SyntaxKind::TypeParameters)
    });
    let (partner, direction) = match bracket.kind() {
        T!['('] => (T![')'], Direction::Next),
        T!['['] => (T![']'], Direction::Next),
        T!['{'] => (T!['}'], Direction::Next),
        T![<] if holds_types => (T![>], Direction::Next),
        T![')'] => (T!['('], Direction::Prev),
        T![']'] => (T!['['], Direction::Prev),
        T!['}'] => (T!['{'], Direction::Prev),
        T![>] if holds_types => (T![<], Direction::Prev),
        _ => return None,
    };
    // Partners are siblings. Only among skipped tokens can other pairs lie between them.
    let mut depth = 0;
    let found = bracket.siblings_with_tokens(direction).find(|sibling| {
        depth += i32::from(sibling.kind() == bracket.kind()) - i32::from(sibling.kind() == partner);
        depth == 0
    });
    found.as_ref().map(SyntaxElement::text_range)
}
