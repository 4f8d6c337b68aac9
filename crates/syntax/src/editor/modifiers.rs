//! Adds and removes the keywords of a declaration, and adds annotations.

use super::plan::Plan;
use super::splices::Side;
use super::{Code, TreeEditError};
use crate::ast::{self, AstNode};
use crate::{SyntaxKind, SyntaxNode, T, TextSize};

/// The customary order (JLS 8.1.1, 8.3.1, 8.4.3, 9.4).
#[rustfmt::skip]
const ORDER: [SyntaxKind; 15] = [
    T![public], T![protected], T![private], T![abstract], T![default], T![static], T![final],
    T![sealed], SyntaxKind::NonSealedKw, T![transient], T![volatile], T![synchronized], T![native],
    T![strictfp], T![transitive],
];

fn rank(keyword: SyntaxKind) -> Option<usize> {
    ORDER.iter().position(|&it| it == keyword)
}

#[derive(Default)]
pub(super) struct ModifierChanges {
    added: Vec<SyntaxKind>,
    pub(super) removed: Vec<SyntaxKind>,
    pub(super) annotations: Vec<Code>,
}

impl ModifierChanges {
    pub(super) fn add(&mut self, keyword: SyntaxKind) -> Result<(), TreeEditError> {
        rank(keyword).ok_or(TreeEditError::NotAModifier(keyword))?;
        self.added.push(keyword);
        Ok(())
    }
}

impl Plan<'_> {
    pub(super) fn edit_modifiers(
        &mut self,
        declaration: &SyntaxNode,
        mut changes: ModifierChanges,
    ) {
        let modifiers = declaration.children().find_map(ast::Modifiers::cast);
        let are_removed = modifiers.as_ref().is_some_and(|it| self.removed.contains(it.syntax()));
        let keywords: Vec<_> = modifiers.iter().flat_map(ast::Modifiers::keywords).collect();
        let (gone, kept): (Vec<_>, Vec<_>) =
            keywords.iter().partition(|it| are_removed || changes.removed.contains(&it.kind()));
        gone.iter().for_each(|keyword| self.splices.delete(keyword.text_range()));

        let is_prefix = |kind: SyntaxKind| {
            kind.is_trivia() || matches!(kind, SyntaxKind::Modifiers | T![requires])
        };
        let rest = declaration.children_with_tokens().find(|it| !is_prefix(it.kind()));
        let rest = rest.map_or(declaration.text_range().end(), |it| it.text_range().start());

        let first = keywords.first().map_or(rest, |it| it.text_range().start());
        let indentation = self.layout.indentation(first);
        let is_on_own_line = self.layout.starts_line(first) && !is_variable_in_header(declaration);
        for annotation in &changes.annotations {
            let text = match is_on_own_line {
                true => {
                    annotation.laid_out(&self.layout, indentation)
                        + &self.layout.new_line(indentation)
                }
                false => self.layout.inline(annotation, indentation) + " ",
            };
            let at = kept.first().map_or(rest, |it| it.text_range().start());
            self.insert_modifier(declaration, at, &text);
        }

        changes.added.sort_by_key(|&keyword| rank(keyword));
        changes.added.dedup();
        changes.added.retain(|&keyword| kept.iter().all(|it| it.kind() != keyword));
        for keyword in changes.added {
            let next = kept.iter().find(|it| rank(it.kind()) > rank(keyword));
            let at = next.map_or(rest, |it| it.text_range().start());
            self.insert_modifier(
                declaration,
                at,
                &format!("{} ", keyword.text().unwrap_or_default()),
            );
        }
    }

    /// It stands after whatever is inserted before the declaration as a whole.
    fn insert_modifier(&mut self, declaration: &SyntaxNode, at: TextSize, text: &str) {
        let part = declaration.first_child().unwrap_or_else(|| declaration.clone());
        self.splices.insert(Side::Before, &part, at, text);
    }
}

fn is_variable_in_header(declaration: &SyntaxNode) -> bool {
    use SyntaxKind::{Parameter, ReceiverParameter, RecordComponent, TypePattern};
    matches!(declaration.kind(), Parameter | ReceiverParameter | RecordComponent | TypePattern)
}
