//! All that is known of the cursor before any name is looked up.

use nova_java_syntax::{LanguageLevel, SyntaxKind, SyntaxNode, SyntaxToken, TextRange, TextSize};
use nova_java_typeck::{Env, Receiver, Scope, Semantics};

use super::place::Place;
use crate::cursor;
use crate::receiver::{Chain, Start};

pub(super) struct Context<'s, 'a> {
    pub(super) semantics: &'s Semantics<'a>,
    pub(super) env: &'a Env<'a>,
    pub(super) root: SyntaxNode,
    pub(super) level: LanguageLevel,
    /// The word around the cursor.
    pub(super) word: TextRange,
    /// The token before the word.
    pub(super) previous: Option<SyntaxToken>,
    pub(super) scope: Scope<'a>,
    /// After a chain of names and a dot, this is the place of the whole chain.
    pub(super) place: Place,
    pub(super) qualifier: Qualifier<'a>,
}

/// What the word is a member of.
#[derive(Clone, Copy)]
pub(super) enum Qualifier<'a> {
    None,
    /// Something whose type is not known.
    Unknown,
    Dot(Receiver<'a>),
    /// `::`
    Colons(Receiver<'a>),
}

impl<'s, 'a> Context<'s, 'a> {
    /// There is none inside a comment or a literal.
    pub(super) fn new(
        semantics: &'s Semantics<'a>,
        root: SyntaxNode,
        offset: TextSize,
    ) -> Option<Self> {
        let (env, word) = (semantics.env, word_at(&root, offset)?);
        let previous = cursor::code_token_before(&root, word.start());
        let dot = previous.as_ref().and_then(Chain::dot_at);
        let (scope, place, qualifier);
        if let Some(dot) = dot {
            let chain = Chain::before(&dot);
            scope = semantics.scope_at(cursor::previous(&dot)?.text_range().start());
            place = Place::of_chain(&chain);
            let start = match place {
                Place::Import { .. } | Place::Package => Start::Package,
                _ if place.takes_only_types() => Start::TypeOrPackage,
                _ => Start::Anything,
            };
            qualifier = match chain.resolve(semantics, scope, start) {
                Some(receiver) if dot.kind() == nova_java_syntax::T![::] => {
                    Qualifier::Colons(receiver)
                }
                Some(receiver) => Qualifier::Dot(receiver),
                None => Qualifier::Unknown,
            };
        } else {
            scope = semantics.scope_at(word.start());
            place = previous.as_ref().map_or(Place::TopLevel, Place::after);
            qualifier = Qualifier::None;
        }
        let level = semantics.file.level(env.db);
        Some(Context { semantics, env, root, level, word, previous, scope, place, qualifier })
    }
}

/// The word that has been begun before `offset`. There is none inside a comment or a literal.
fn word_at(root: &SyntaxNode, offset: TextSize) -> Option<TextRange> {
    let Some(token) = cursor::token_before(root, offset) else {
        return Some(TextRange::empty(offset));
    };
    let (kind, range) = (token.kind(), token.text_range());
    if kind == SyntaxKind::Identifier || kind.is_reserved_keyword() || kind.is_contextual_keyword()
    {
        return Some(range);
    }
    let is_closed = kind.text().is_some() || (kind.is_trivia() && token.text().ends_with("*/"));
    let is_between_tokens = kind == SyntaxKind::Whitespace || (is_closed && offset == range.end());
    is_between_tokens.then(|| TextRange::empty(offset))
}
