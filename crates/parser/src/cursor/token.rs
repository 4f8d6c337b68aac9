//! Tokens as the parser sees them.

use text_size::{TextRange, TextSize};

use crate::SyntaxKind;

/// A token that is not trivia.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    /// What the grammar sees.
    pub(crate) kind: SyntaxKind,
    /// What the lexer saw, which tells the contextual keyword that an identifier spells.
    pub(crate) lexed: SyntaxKind,
    pub(crate) origin: Origin,
    /// Whether a patch or a lexical error is in this token or in the trivia before it.
    pub(crate) is_irregular: bool,
    pub(crate) range: TextRange,
}

/// How a token relates to the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    /// It is written there.
    Text,
    /// A patch inserted it. Its empty range lies at the start of the next token in the text.
    Inserted,
    /// A patch put it in the place of another token.
    Replaced,
    /// It is a brace without a partner, which no rule accepts.
    Unpaired,
    /// It has become part of the next token, as the first `>` of `>>` does.
    Glued,
    /// It stands for a run of nodes from the old tree.
    Reused,
}

/// Text between tokens: a comment, or a token that a patch deleted. Whitespace needs no record.
#[derive(Clone, Copy)]
pub(crate) struct Gap {
    pub(crate) kind: SyntaxKind,
    pub(crate) range: TextRange,
    /// Where it starts in the old tree, if it is a comment that is taken from there.
    pub(crate) old_start: Option<TextSize>,
}

impl Token {
    pub(crate) fn is_written_identifier(&self) -> bool {
        self.kind == SyntaxKind::Identifier && self.origin == Origin::Text
    }

    /// The contextual keyword that this identifier spells, or else its kind.
    #[inline]
    pub(crate) fn word(&self) -> SyntaxKind {
        if self.is_written_identifier() { self.lexed } else { self.kind }
    }
}

/// How many of the last tokens are inserted at `offset`.
pub(crate) fn inserted_at(tokens: &[Token], offset: TextSize) -> usize {
    let is_inserted =
        |token: &&Token| token.origin == Origin::Inserted && token.range.end() == offset;
    tokens.iter().rev().take_while(is_inserted).count()
}

/// The end of the last token that is in the text.
pub(crate) fn last_end(tokens: &[Token]) -> Option<TextSize> {
    Some(tokens.iter().rfind(|token| token.origin != Origin::Inserted)?.range.end())
}
