//! All that is known of the cursor before any name is looked up.

use nova_java_syntax::{
    LanguageLevel, SyntaxKind, SyntaxNode, SyntaxToken, T, TextRange, TextSize,
};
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
    offset: TextSize,
    /// The token before the word.
    pub(super) previous: Option<SyntaxToken>,
    /// The token before the word and all that it is a member of.
    pub(super) lead: Option<SyntaxToken>,
    /// The token after the word on its line.
    pub(super) next: Option<SyntaxKind>,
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
        let (env, word) =
            (semantics.env, with_hyphen(semantics.text(), &root, word_at(&root, offset)?));
        let previous = cursor::code_token_before(&root, word.start());
        let dot = previous.as_ref().and_then(Chain::dot_at);
        let (scope, place, qualifier, lead);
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
                Some(receiver) if dot.kind() == T![::] => Qualifier::Colons(receiver),
                Some(receiver) => Qualifier::Dot(receiver),
                None => Qualifier::Unknown,
            };
            lead = chain.previous;
        } else {
            lead = previous.clone();
            scope = semantics.scope_at(word.start());
            place = previous.as_ref().map_or(Place::TopLevel, Place::after);
            qualifier = Qualifier::None;
        }
        let mut next = cursor::token_after(&root, word.end());
        if let Some(space) =
            next.take_if(|it| it.kind().is_trivia() && !it.text().contains(['\n', '\r']))
        {
            next = cursor::token_after(&root, space.text_range().end());
        }
        let (level, next) = (semantics.file.level(env.db), next.map(|it| it.kind()));
        Some(Context {
            semantics,
            env,
            root,
            level,
            word,
            offset,
            previous,
            lead,
            next,
            scope,
            place,
            qualifier,
        })
    }

    /// The part of the word before the cursor.
    pub(super) fn typed(&self) -> &'a str {
        &self.semantics.text()[TextRange::new(self.word.start(), self.offset)]
    }

    pub(super) fn lead_kind(&self) -> Option<SyntaxKind> {
        self.lead.as_ref().map(SyntaxToken::kind)
    }

    /// That of the cursor's line.
    pub(super) fn indentation(&self) -> &'a str {
        let before = &self.semantics.text()[..self.word.start().into()];
        let line = before.rsplit(['\n', '\r']).next().unwrap_or_default();
        &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
    }

    /// That of the file's first line.
    pub(super) fn line_end(&self) -> &'static str {
        let first = self.semantics.text().split_inclusive('\n').next();
        if first.is_some_and(|it| it.ends_with("\r\n")) { "\r\n" } else { "\n" }
    }
}

/// Until it is whole, `non-sealed` is three tokens.
fn with_hyphen(text: &str, root: &SyntaxNode, word: TextRange) -> TextRange {
    let is_begun =
        text[..word.start().into()].ends_with("non-") && "sealed".starts_with(&text[word]);
    let first = is_begun.then(|| cursor::token_after(root, word.start() - TextSize::of("non-")));
    let is_modifier = |first: &SyntaxToken| {
        let place = cursor::previous(first).as_ref().map_or(Place::TopLevel, Place::after);
        first.text() == "non" && matches!(place, Place::TopLevel | Place::Member)
    };
    first.flatten().filter(is_modifier).map_or(word, |it| word.cover(it.text_range()))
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
