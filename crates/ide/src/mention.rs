//! The names of a file that spell one word, each with what it means.

use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, T, TextRange, identifier_name};
use nova_java_typeck::{Field, Meaning, Modifiers, NameUse, ResolvedName, Role, Semantics};

use crate::{cursor, declaration, name, scan};

/// A name in code or in a doc comment.
pub(crate) struct Mention {
    pub(crate) range: TextRange,
    /// The name itself, or the comment around it.
    pub(crate) token: SyntaxToken,
    /// None if it is not understood.
    pub(crate) meanings: Vec<ResolvedName>,
}

impl Mention {
    fn new(token: SyntaxToken, NameUse { range, meaning, role }: NameUse<'_>) -> Option<Mention> {
        let (symbol, kind, modifiers) = (meaning.id()?, meaning.kind(), meaning.modifiers());
        let meanings = vec![ResolvedName { range, symbol, kind, modifiers, role }];
        Some(Mention { range, token, meanings })
    }

    pub(crate) fn is_declaration(&self) -> bool {
        self.meanings.iter().any(|it| it.role == Role::Declaration)
    }

    pub(crate) fn is_in_comment(&self) -> bool {
        self.token.kind() == SyntaxKind::DocComment
    }

    pub(crate) fn is_in(&self, kind: SyntaxKind) -> bool {
        !self.is_in_comment() && self.token.parent().is_some_and(|it| it.kind() == kind)
    }

    /// What it is sure to mean, or the only candidate of code that does not type.
    pub(crate) fn likely_meanings(&self) -> impl Iterator<Item = &ResolvedName> {
        likely_among(&self.meanings)
    }
}

/// [`Mention::likely_meanings`], for all the meanings of one name.
pub(crate) fn likely_among(meanings: &[ResolvedName]) -> impl Iterator<Item = &ResolvedName> {
    meanings.iter().filter(|it| match it.role {
        Role::Uncertain => false,
        Role::Candidate => meanings.len() == 1,
        _ => true,
    })
}

/// The identifiers that spell `word`, and the names in doc comments that do, in order.
pub(crate) fn of_word(semantics: &Semantics<'_>, root: &SyntaxNode, word: &str) -> Vec<Mention> {
    let text = semantics.text();
    let (comments, identifiers): (Vec<_>, Vec<_>) =
        tokens_with(text, root, word).into_iter().partition(|it| it.kind().is_trivia());
    let mut mentions = resolve(semantics, identifiers);
    for comment in comments {
        let names = name::in_comment(semantics, &comment, |it| identifier_name(&text[it]) == word);
        mentions.extend(names.into_iter().filter_map(|it| Mention::new(comment.clone(), it)));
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
    let keywords = tokens.filter(|it| {
        it.kind() == T![new] || matches!(it.kind(), T![this] | T![super]) && is_call(it)
    });
    let mut mentions = resolve(semantics, keywords.collect());
    // The name of an enum constant stands for the constant, so its call is only a fact about it.
    let constants = root.descendants().filter(|it| it.kind() == SyntaxKind::EnumConstant);
    mentions.extend(constants.filter_map(|constant| {
        let token = declaration::name(&constant)?;
        let range = token.text_range();
        Mention::new(
            token,
            NameUse { range, meaning: semantics.fact(range)?.meaning?, role: Role::Use },
        )
    }));
    mentions
}

/// The identifiers that spell `word`, and the doc comments that may hold it, in order.
pub(crate) fn tokens_with(text: &str, root: &SyntaxNode, word: &str) -> Vec<SyntaxToken> {
    /// Each look-up descends from the root, so for more a walk over the whole tree is faster.
    const FEW: usize = 100;
    let offsets: Vec<_> = scan::word_offsets(text, word).take(FEW).collect();
    let mut tokens: Vec<_> = if offsets.len() < FEW && scan::is_plain(text) {
        offsets.into_iter().filter_map(|it| cursor::token_after(root, it)).collect()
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
