//! The kinds of tokens and nodes, and sets of them.

mod generated;

pub use generated::SyntaxKind;

impl SyntaxKind {
    /// Whether this is the kind of a token rather than of a node.
    pub const fn is_token(self) -> bool {
        (self as usize) < Self::TOKEN_COUNT
    }

    /// Whether the grammar ignores this token: whitespace, comments and file markers.
    pub const fn is_trivia(self) -> bool {
        matches!(
            self,
            Self::Whitespace
                | Self::LineComment
                | Self::BlockComment
                | Self::DocComment
                | Self::ByteOrderMark
                | Self::Shebang
                | Self::EndMarker
        )
    }

    /// Whether a doc comment before a node of this kind belongs inside it.
    pub(crate) const fn takes_doc_comment(self) -> bool {
        match self {
            Self::Initializer | Self::EmptyDeclaration => false,
            Self::PackageDeclaration | Self::ModuleDeclaration | Self::EnumConstant => true,
            _ => self.is_member(),
        }
    }
}

/// A set of token kinds.
#[derive(Clone, Copy)]
pub(crate) struct TokenSet([u64; Self::WORDS]);

impl TokenSet {
    const WORDS: usize = SyntaxKind::TOKEN_COUNT.div_ceil(64);

    pub(crate) const fn new(kinds: &[SyntaxKind]) -> TokenSet {
        TokenSet([0; Self::WORDS]).with(kinds)
    }

    pub(crate) const fn with(mut self, mut kinds: &[SyntaxKind]) -> TokenSet {
        while let [kind, rest @ ..] = kinds {
            self.0[*kind as usize / 64] |= 1 << (*kind as usize % 64);
            kinds = rest;
        }
        self
    }

    pub(crate) const fn union(mut self, other: TokenSet) -> TokenSet {
        let mut word = 0;
        while word < Self::WORDS {
            self.0[word] |= other.0[word];
            word += 1;
        }
        self
    }

    #[inline]
    pub(crate) fn includes(&self, other: TokenSet) -> bool {
        self.union(other).0 == self.0
    }

    #[inline]
    pub(crate) fn contains(&self, kind: SyntaxKind) -> bool {
        self.0.get(kind as usize / 64).is_some_and(|word| word >> (kind as usize % 64) & 1 == 1)
    }
}
