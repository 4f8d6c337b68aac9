//! The place that actions are asked for, and the meaning of the nodes of its file.

use nova_java_parser::Feature;
use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{
    Diagnostic, Parse, Severity, SyntaxKind, SyntaxNode, SyntaxToken, T, TextRange, TextSize,
};
use nova_java_typeck::{Class, Env, Fact, Meaning, Role, Scope, Semantics, Ty};

use super::nodes::{has_modifier, identifier_in, token_in};
use nova_java_db::FileId;

use crate::Analysis;

pub(super) struct Context<'s, 'a> {
    pub(super) analysis: &'s Analysis,
    pub(super) semantics: &'s Semantics<'a>,
    pub(super) env: &'a Env<'a>,
    pub(super) parse: &'s Parse,
    pub(super) root: SyntaxNode,
    /// The selection, without the white space at its ends.
    pub(super) range: TextRange,
}

impl<'s, 'a> Context<'s, 'a> {
    pub(super) fn new(
        analysis: &'s Analysis,
        semantics: &'s Semantics<'a>,
        parse: &'s Parse,
        range: TextRange,
    ) -> Self {
        let selected = &semantics.text()[range];
        let range = match selected.trim() {
            "" => range,
            trimmed => {
                let start = range.end() - TextSize::of(selected.trim_start());
                TextRange::at(start, TextSize::of(trimmed))
            }
        };
        Context { analysis, semantics, env: semantics.env, parse, root: parse.syntax(), range }
    }

    pub(super) fn file(&self) -> FileId {
        self.semantics.file.id(self.env.db)
    }

    pub(super) fn has(&self, feature: Feature) -> bool {
        feature.is_in(self.parse.level())
    }

    /// The identifier, `new` or `switch` that holds the selection, or that the cursor touches.
    pub(super) fn word_at_cursor(&self) -> Option<SyntaxToken> {
        self.root.token_at_offset(self.range.start()).find(|it| {
            matches!(it.kind(), SyntaxKind::Identifier | T![new] | T![switch])
                && it.text_range().contains_range(self.range)
        })
    }

    pub(super) fn name_at_cursor(&self) -> Option<SyntaxToken> {
        self.word_at_cursor().filter(|it| it.kind() == SyntaxKind::Identifier)
    }

    /// The diagnostics on the lines of the selection, with those that it touches first.
    pub(super) fn diagnostics_on_lines(&self) -> Vec<Diagnostic> {
        let text = self.semantics.text();
        let (before, after) =
            (&text[..self.range.start().into()], &text[self.range.end().into()..]);
        let is_in_line = |it: char| it != '\n' && it != '\r';
        let lines = TextRange::new(
            TextSize::of(before.trim_end_matches(is_in_line)),
            TextSize::of(text) - TextSize::of(after.trim_start_matches(is_in_line)),
        );
        let mut found = self.parse.diagnostics().to_vec();
        found.extend(match self.may_be_unused(lines) {
            true => self.semantics.diagnostics(),
            false => self.semantics.diagnostics_in(lines),
        });
        found.retain(|it| it.range().intersect(lines).is_some());
        found.sort_by_key(|it| it.range().intersect(self.range).is_none());
        found
    }

    /// Whether a range holds an import, or declares a private member. Only a look at the whole file
    /// tells if those are used.
    fn may_be_unused(&self, range: TextRange) -> bool {
        let first = self.root.token_at_offset(range.start()).right_biased();
        let tokens = std::iter::successors(first, SyntaxToken::next_token);
        tokens.take_while(|it| it.text_range().start() < range.end()).any(|token| {
            let Some(parent) = token.parent().filter(|_| token.kind() == SyntaxKind::Identifier)
            else {
                return false;
            };
            let declaration = match parent.kind() {
                SyntaxKind::VariableDeclarator | SyntaxKind::QualifiedName => parent.parent(),
                _ => Some(parent),
            };
            declaration.is_some_and(|it| {
                it.kind() == SyntaxKind::ImportDeclaration || has_modifier(&it, T![private])
            })
        })
    }

    pub(super) fn has_syntax_error(&self, node: &SyntaxNode) -> bool {
        self.parse.diagnostics().iter().any(|it| {
            it.severity() == Severity::Error && it.range().intersect(node.text_range()).is_some()
        })
    }

    /// Whether code has no error of any kind, so that all that is known of it can be trusted.
    pub(super) fn is_valid(&self, node: &SyntaxNode) -> bool {
        let found = || self.semantics.diagnostics_in(node.text_range());
        !self.has_syntax_error(node) && found().iter().all(|it| it.severity() != Severity::Error)
    }

    pub(super) fn fact(&self, expression: &SyntaxNode) -> Fact<'a> {
        self.semantics.fact(expression.text_range()).unwrap_or_default()
    }

    /// The type of an expression, if all of it is known.
    pub(super) fn ty(&self, expression: &SyntaxNode) -> Option<Ty<'a>> {
        self.fact(expression).ty.filter(|it| !it.has_unknown())
    }

    pub(super) fn is_constant(&self, expression: &SyntaxNode) -> bool {
        self.fact(expression).constant.value().is_some()
    }

    /// What a name declares or uses, if that is certain.
    pub(super) fn meaning(&self, name: &SyntaxToken) -> Option<Meaning<'a>> {
        let names = self.semantics.names_in(name.text_range());
        let mut own = names.into_iter().filter(|it| it.range == name.text_range());
        own.find(|it| matches!(it.role, Role::Use | Role::Declaration)).map(|it| it.meaning)
    }

    /// All that is declared around an expression or a type.
    pub(super) fn scope(&self, node: &SyntaxNode) -> Scope<'a> {
        self.fact(node).scope.unwrap_or_else(|| self.semantics.scope_at(node.text_range().start()))
    }

    /// The class that has this `ClassBody` or `EnumBody`.
    pub(super) fn class_with_body(&self, body: &SyntaxNode) -> Option<Class<'a>> {
        let owner = body.parent()?;
        if !ast::TypeDeclaration::can_cast(owner.kind()) {
            let brace = token_in(body, T!['{'])?;
            return self.semantics.local_classes(brace.text_range()).first().copied();
        }
        match self.meaning(&identifier_in(&owner)?)? {
            Meaning::Class(class) => Some(class),
            _ => None,
        }
    }

    /// The type that stands before a dot, and whether it is named and not that of a value.
    pub(super) fn qualifier(&self, node: &SyntaxNode) -> Option<(Ty<'a>, bool)> {
        match identifier_in(node).and_then(|it| self.meaning(&it)) {
            Some(Meaning::Class(class)) => Some((self.env.raw(class), true)),
            _ => Some((self.ty(node)?, false)),
        }
    }
}
