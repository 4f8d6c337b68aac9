//! The names of a file that spell one word, each with what it means.

use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, T, TextRange, identifier_name};
use nova_java_typeck::{Field, Meaning, Modifiers, ResolvedName, Role, Semantics};

use crate::{cursor, name, scan};

/// A name in code or in a doc comment.
pub(crate) struct Mention {
    pub(crate) range: TextRange,
    /// The name itself, or the comment around it.
    pub(crate) token: SyntaxToken,
    /// None if it is not understood.
    pub(crate) meanings: Vec<ResolvedName>,
}

impl Mention {
    pub(crate) fn is_in_comment(&self) -> bool {
        self.token.kind() == SyntaxKind::DocComment
    }

    pub(crate) fn is_in(&self, kind: SyntaxKind) -> bool {
        !self.is_in_comment() && self.token.parent().is_some_and(|it| it.kind() == kind)
    }

    /// What it is sure to mean, or the only candidate of code that does not type.
    pub(crate) fn likely_meanings(&self) -> impl Iterator<Item = &ResolvedName> {
        self.meanings.iter().filter(|it| match it.role {
            Role::Uncertain => false,
            Role::Candidate => self.meanings.len() == 1,
            _ => true,
        })
    }
}

/// The identifiers that spell `word`, and the names in doc comments that do, in order.
pub(crate) fn of_word(semantics: &Semantics<'_>, root: &SyntaxNode, word: &str) -> Vec<Mention> {
    let text = semantics.text();
    let (comments, identifiers): (Vec<_>, Vec<_>) =
        tokens_with(text, root, word).into_iter().partition(|it| it.kind().is_trivia());
    let mut mentions = resolve(semantics, identifiers);
    for comment in comments {
        let names = name::in_comment(semantics, &comment, |it| identifier_name(&text[it]) == word);
        mentions.extend(names.into_iter().filter_map(|it| {
            let (kind, modifiers) = (it.meaning.kind(), it.meaning.modifiers());
            let (range, symbol) = (it.range, it.meaning.id()?);
            let meanings = vec![ResolvedName { range, symbol, kind, modifiers, role: it.role }];
            Some(Mention { range, token: comment.clone(), meanings })
        }));
    }
    mentions.sort_by_key(|it| it.range.start());
    mentions
}

/// Each `new`, each `this` and `super` before a parenthesis, and the name of each enum constant.
pub(crate) fn of_constructors(semantics: &Semantics<'_>, root: &SyntaxNode) -> Vec<Mention> {
    let is_call = |token: &SyntaxToken| {
        let mut siblings = token.siblings_with_tokens(rowan::Direction::Next);
        siblings.any(|it| it.kind() == SyntaxKind::ArgumentList)
    };
    let tokens = root.descendants_with_tokens().filter_map(|it| it.into_token());
    let keywords = tokens.filter(|it| match it.kind() {
        T![new] => true,
        T![this] | T![super] => is_call(it),
        SyntaxKind::Identifier => {
            it.parent().is_some_and(|it| it.kind() == SyntaxKind::EnumConstant)
        }
        _ => false,
    });
    resolve(semantics, keywords.collect())
}

/// The identifiers that spell `word`, and the doc comments that may hold it, in order.
pub(crate) fn tokens_with(text: &str, root: &SyntaxNode, word: &str) -> Vec<SyntaxToken> {
    let mut tokens: Vec<_> = if scan::is_plain(text) {
        scan::word_offsets(text, word).filter_map(|it| cursor::token_after(root, it)).collect()
    } else {
        root.descendants_with_tokens().filter_map(|it| it.into_token()).collect()
    };
    tokens.dedup();
    tokens.retain(|token| match token.kind() {
        SyntaxKind::Identifier => identifier_name(token.text()) == word,
        SyntaxKind::DocComment => scan::may_mention(token.text(), word),
        _ => false,
    });
    tokens
}

/// `tokens` are in order.
fn resolve(semantics: &Semantics<'_>, tokens: Vec<SyntaxToken>) -> Vec<Mention> {
    if tokens.is_empty() {
        return Vec::new();
    }
    let offsets: Vec<_> = tokens.iter().map(|it| it.text_range().start()).collect();
    let mut names = semantics.resolved_names_at(&offsets).into_iter().peekable();
    let mention = |token: SyntaxToken| {
        let range = token.text_range();
        let own = std::iter::from_fn(|| names.next_if(|it| it.range.start() == range.start()));
        Mention { range, token, meanings: own.collect() }
    };
    tokens.into_iter().map(mention).collect()
}

/// The record component of which a method is the accessor, written or implicit.
pub(crate) fn accessed_component<'a>(
    semantics: &Semantics<'a>,
    meaning: Meaning<'a>,
) -> Option<Field<'a>> {
    let Meaning::Method(method) = meaning else { return None };
    let mut fields = semantics.env.declared_fields(method.class);
    let component = |it: &Field<'a>| it.modifiers().contains(Modifiers::COMPONENT);
    fields
        .find(|it| method.item.parameters.is_empty() && it.name() == method.name() && component(it))
}
