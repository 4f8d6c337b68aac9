//! What goes with a removed node, and which nodes can go at all.

use rustc_hash::FxHashSet;

use super::layout::neighbor;
use super::list::ListId;
use super::plan::{Plan, Request};
use super::{Code, TreeEditError, braces};
use crate::ast::{self, AstNode};
use crate::{Direction, NodePtr, SyntaxKind, SyntaxNode, T};

/// Turns the removal of all items of a list that cannot be empty, such as the types after `throws`,
/// into the removal of its owner. Removing a node twice counts once.
pub(super) fn widen(requests: Vec<(SyntaxNode, Request)>) -> Vec<(SyntaxNode, Request)> {
    let (removals, mut requests): (Vec<_>, Vec<_>) =
        requests.into_iter().partition(|(_, request)| matches!(request, Request::Remove));
    let growing = requests.iter().filter_map(|(node, request)| match request {
        Request::Insert(..) => node.parent(),
        Request::Append(_) => Some(node.clone()),
        _ => None,
    });
    let growing: FxHashSet<_> = growing.collect();
    let mut removed: FxHashSet<_> = removals.into_iter().map(|(node, _)| node).collect();
    let mut pending: Vec<_> = removed.iter().cloned().collect();
    while let Some(node) = pending.pop() {
        let Some(owner) = node.parent().filter(|_| removed.contains(&node)) else { continue };
        let items: Vec<_> = match ListId::around(&node) {
            None if owner.kind() == SyntaxKind::LabeledStatement => vec![node],
            Some(list) if cannot_be_empty(owner.kind()) && !growing.contains(&owner) => {
                if !list.items().all(|item| removed.contains(&item)) {
                    continue;
                }
                list.items().collect()
            }
            _ => continue,
        };
        items.iter().for_each(|item| _ = removed.remove(item));
        removed.insert(owner.clone());
        pending.push(owner);
    }
    let mut removed: Vec<_> = removed.into_iter().collect();
    removed.sort_by_key(|node| (node.text_range().start(), node.text_range().end()));
    requests.extend(removed.into_iter().map(|node| (node, Request::Remove)));
    requests
}

fn cannot_be_empty(owner: SyntaxKind) -> bool {
    use SyntaxKind::*;
    matches!(
        owner,
        ExtendsClause
            | ImplementsClause
            | PermitsClause
            | ThrowsClause
            | TypeParameters
            | TypeArguments
            | ResourceList
            | FieldDeclaration
            | LocalVariableDeclaration
    )
}

impl Plan<'_> {
    /// Removes a node that is not an item of a list.
    pub(super) fn remove_part(&mut self, node: &SyntaxNode) -> Result<(), TreeEditError> {
        let [previous, next] = [Direction::Prev, Direction::Next].map(|it| neighbor(node, it));
        let parent = node.parent().map(|it| it.kind());
        let introducer = previous.filter(|token| match token.kind() {
            // Without its own `else`, an `if` would take the next one.
            T![else] => !braces::precedes_else(node),
            T![=] => parent == Some(SyntaxKind::VariableDeclarator),
            T![:] => parent == Some(SyntaxKind::AssertStatement),
            T![extends] | T![super] => parent == Some(SyntaxKind::WildcardType),
            _ => false,
        });
        let has_optional_qualifier =
            matches!(parent, Some(SyntaxKind::MethodInvocation | SyntaxKind::ClassType));
        let dot = next.filter(|it| it.kind() == T![.] && has_optional_qualifier);
        if self.gains_braces(node) {
            // The statements that it gains take its place.
        } else if let Some(companion) = introducer.or(dot) {
            self.splices.delete(companion.text_range());
            self.splices.delete(node.text_range());
        } else if braces::is_body(node) {
            self.replace_with_block(node, &Code::from(""));
        } else if parent.is_some_and(|parent| is_optional(node.kind(), parent)) {
            self.splices.delete(node.text_range());
        } else {
            return Err(TreeEditError::Required(NodePtr::new(node)));
        }
        Ok(())
    }
}

fn is_optional(kind: SyntaxKind, parent: SyntaxKind) -> bool {
    use SyntaxKind::*;
    match kind {
        ExtendsClause
        | ImplementsClause
        | PermitsClause
        | ThrowsClause
        | TypeParameters
        | TypeArguments
        | ResourceList
        | Modifiers
        | Annotation
        | AnnotationArgumentList
        | DefaultValue
        | FinallyClause
        | Guard
        | ForInit
        | ForUpdate
        | Dimension
        | Error => true,
        ClassBody => matches!(parent, ClassInstanceCreation | EnumConstant),
        ArgumentList => parent == EnumConstant,
        _ => ast::Expression::can_cast(kind) && matches!(parent, ReturnStatement | ForStatement),
    }
}
