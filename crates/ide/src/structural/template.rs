//! What to write in the place of a match.

use nova_java_syntax::{Code, Fitting, SyntaxKind, SyntaxNode, SyntaxToken, T, TextRange};

use super::Pattern;
use super::part::{self, Part};
use super::snippet::{HoleUse, PatternError, Snippet};

/// A [`Pattern`], and the code that takes the place of each match.
#[derive(Clone, Debug)]
pub struct Rewrite {
    pub(super) pattern: Pattern,
    replacement: Snippet,
}

impl Rewrite {
    /// Reads a replacement, in which the holes of the pattern stand for their code. A class that is
    /// written with its package gets imported. An empty replacement removes statements.
    pub fn new(pattern: Pattern, replacement: &str) -> Result<Rewrite, PatternError> {
        let replacement = match pattern.snippet.is_expression() {
            true => Snippet::new(replacement)?,
            false => Snippet::new_statements(replacement)?,
        };
        if pattern.snippet.is_expression() && !replacement.is_expression() {
            return Err(PatternError::NotAnExpression);
        }
        let known: Vec<_> = pattern.snippet.holes().iter().map(|it| it.0.written()).collect();
        let mut holes = replacement.holes().into_iter().map(|it| it.0);
        match holes.find(|it| it.is_anonymous() || !known.contains(&it.written())) {
            Some(hole) => Err(PatternError::UnknownHole(hole.written())),
            None => Ok(Rewrite { pattern, replacement }),
        }
    }

    pub(super) fn required_classes(&self) -> Vec<String> {
        [self.pattern.required_classes(), self.replacement.qualified_classes()].concat()
    }

    /// The variables that the replacement declares and the pattern does not, each with whether the
    /// statements after the match would see it.
    pub(super) fn new_variables(&self) -> Vec<(String, bool)> {
        let old: Vec<_> = declared_names(&self.pattern.snippet).map(|it| it.to_string()).collect();
        let new = declared_names(&self.replacement).filter(|it| !old.contains(&it.to_string()));
        let describe = |name: SyntaxToken| {
            let is_scope = |it: &SyntaxNode| {
                matches!(it.kind(), SyntaxKind::Block | SyntaxKind::LambdaExpression)
            };
            let depth = name.parent_ancestors().filter(is_scope).count();
            (name.to_string(), depth == usize::from(!self.replacement.is_expression()))
        };
        new.map(describe).collect()
    }
}

fn declared_names(snippet: &Snippet) -> impl Iterator<Item = SyntaxToken> + use<> {
    use SyntaxKind::{Identifier, Parameter, TypePattern, VariableDeclarator};
    snippet.tokens().filter(|it| {
        it.kind() == Identifier
            && HoleUse::of_token(it).is_none()
            && it
                .parent()
                .is_some_and(|it| matches!(it.kind(), VariableDeclarator | Parameter | TypePattern))
    })
}

/// A replacement in the style of one file.
pub(super) struct Template {
    /// That of the snippet's root.
    pub(super) text: String,
    /// Where the code lies in it.
    pub(super) range: TextRange,
    pub(super) holes: Vec<(HoleUse, Part)>,
    pub(super) paths: Vec<Vec<SyntaxToken>>,
}

impl Template {
    /// With `is_spread`, a replacement that was typed on one line gets a line for each statement.
    pub(super) fn new(rewrite: &Rewrite, file: &Fitting<'_>, is_spread: bool) -> Template {
        let written = rewrite.replacement.code();
        let is_spread = is_spread && !written.trim().contains('\n');
        let code = if is_spread { spread(&rewrite.replacement) } else { written };
        let snippet = rewrite.replacement.with_layout(&file.styled(&Code::from(code)));
        let (text, range) = (snippet.root().to_string(), snippet.range());
        Template { text, range, holes: snippet.holes(), paths: snippet.paths() }
    }
}

fn spread(snippet: &Snippet) -> String {
    let is_block = |it: &SyntaxNode| it.kind() == SyntaxKind::Block;
    let starts_line = |token: &SyntaxToken| {
        let mut started =
            token.parent_ancestors().take_while(|it| it.first_token().as_ref() == Some(token));
        let closes = token.kind() == T!['}']
            && token.parent().is_some_and(|it| is_block(&it) && it.first_child().is_some());
        closes || started.any(|it| it.parent().is_some_and(|it| is_block(&it)))
    };
    let mut text = String::new();
    let tokens = snippet.root().descendants_with_tokens().filter_map(|it| it.into_token());
    for token in tokens.filter(|it| snippet.range().contains_range(it.text_range())) {
        if starts_line(&token) {
            let blocks = token.parent_ancestors().filter(is_block).count();
            let is_brace = token.parent().is_some_and(|it| part::has_statements(it.kind()));
            let depth = blocks - usize::from(is_brace) - usize::from(!snippet.is_expression());
            text = format!("{}\n{}", text.trim_end(), "    ".repeat(depth));
        }
        text += token.text();
    }
    text
}
