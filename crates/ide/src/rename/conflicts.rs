//! The proof that a new name changes the meaning of nothing.

use nova_java_db::{Database, Definition, DefinitionKind, Namespace, Reach, Resolution, Resolver};
use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{LanguageLevel, SyntaxKind, SyntaxNode, TextRange, identifier_name};

use super::{RenameError, Subject};
use crate::declaration::enclosing_member;
use crate::name;

/// Looks for declarations of the new name that are in the way.
pub(super) fn check_scopes(
    resolver: &mut Resolver<'_>,
    subject: &Subject,
    new_name: &str,
) -> Result<(), RenameError> {
    let namespace = subject.definition.kind.namespace().ok_or(RenameError::NoSymbol)?;
    let new_name = identifier_name(new_name);
    if new_name == subject.name {
        Ok(())
    } else if let Some(other) = redeclaration(resolver, subject, &new_name, namespace) {
        Err(RenameError::Clash(other))
    } else if let Some(hidden) = hidden_use(resolver, subject, &new_name, namespace) {
        Err(RenameError::Capture(hidden))
    } else {
        Ok(())
    }
}

/// A declaration of `new_name` beside which the subject may not have that name (JLS 6.4).
fn redeclaration(
    resolver: &mut Resolver<'_>,
    subject: &Subject,
    new_name: &str,
    namespace: Namespace,
) -> Option<TextRange> {
    let member = enclosing_member(&subject.declaration);
    let own_group = group(&subject.declaration);
    let visible = resolver.resolve_at(subject.definition.name_range.start(), new_name, namespace);
    // The components of a record are the parameters of its compact constructor.
    if let Resolution::Definition(other) = visible
        && other.kind == DefinitionKind::RecordComponent
        && member.kind() == SyntaxKind::CompactConstructorDeclaration
    {
        return Some(other.name_range);
    }
    let clash = name::spelled(&member, new_name).find(|token| {
        let range = token.text_range();
        let (Resolution::Definition(other), Some(node)) = (resolver.resolve(token), token.parent())
        else {
            return false;
        };
        let is_declared_here = other.name_range == range && other.file == subject.definition.file;
        if !is_declared_here || other.kind.namespace() != Some(namespace) {
            return false;
        }
        // Type parameters may shadow each other, and so may the variables of different methods.
        let may_shadow = namespace == Namespace::Type || enclosing_member(&node) != member;
        let mut sees_subject = || {
            let seen = resolver.resolve_at(range.start(), &subject.name, namespace);
            candidates(&seen).contains(&subject.definition)
        };
        group(&node) == own_group
            || (!may_shadow && (candidates(&visible).contains(&other) || sees_subject()))
    });
    clash.map(|token| token.text_range())
}

/// The node among whose declarations no two may have one name, whatever their scopes: a list of
/// parameters, or the whole expression or label around a pattern (JLS 6.3.1).
fn group(declaration: &SyntaxNode) -> Option<SyntaxNode> {
    let holds_patterns = |node: &SyntaxNode| {
        ast::CaseItem::can_cast(node.kind()) && node.kind() != SyntaxKind::LambdaExpression
    };
    match declaration.kind() {
        SyntaxKind::TypePattern => declaration.ancestors().take_while(holds_patterns).last(),
        SyntaxKind::Parameter | SyntaxKind::TypeParameter => declaration.parent(),
        _ => Some(declaration.clone()),
    }
}

/// A use in an inner class that has a member called `new_name`, perhaps from another file.
fn hidden_use(
    resolver: &mut Resolver<'_>,
    subject: &Subject,
    new_name: &str,
    namespace: Namespace,
) -> Option<TextRange> {
    let declared = subject.definition.name_range.start();
    let mut uses = subject.occurrences.iter().copied().filter(|range| range.start() > declared);
    uses.find(|used| {
        resolver.may_be_hidden_by_member([declared, used.start()], new_name, namespace)
    })
}

/// Resolves the renamed text afresh. It must parse as the old text did, and the names that refer
/// to the subject must be just those that were renamed.
pub(super) fn try_out(
    subject: &Subject,
    new_name: &str,
    renamed: Option<String>,
    level: LanguageLevel,
) -> Result<(), RenameError> {
    let invalid = || RenameError::InvalidName(new_name.to_owned());
    let mut db = Database::default();
    let file = renamed.and_then(|text| db.add_file(text, level).ok()).ok_or_else(invalid)?;
    let mut resolver = Resolver::new(&db, file, Reach::File).map_err(|_| invalid())?;

    let new_name = identifier_name(new_name);
    let old_elements = subject.declaration.tree_top().descendants_with_tokens();
    let mut names = Vec::new();
    for (old, new) in old_elements.zip(resolver.syntax().clone().descendants_with_tokens()) {
        if old.kind() != new.kind() {
            return Err(invalid());
        }
        let identifier = new.into_token().filter(|token| token.kind() == SyntaxKind::Identifier);
        if let Some(token) = identifier.filter(|it| identifier_name(it.text()) == new_name) {
            names.push((old.text_range(), resolver.resolve(&token)));
        }
    }

    let declared = names.iter().find(|(range, _)| *range == subject.definition.name_range);
    let definition = declared.and_then(|(_, it)| it.definitions().first()).ok_or_else(invalid)?;
    let changed = names.iter().find(|(range, resolution)| {
        let renamed = subject.occurrences.binary_search_by_key(&range.start(), |it| it.start());
        renamed.is_ok() != candidates(resolution).contains(definition)
    });
    changed.map_or(Ok(()), |&(range, _)| Err(RenameError::Capture(range)))
}

/// All that a name may stand for, certain or not.
fn candidates(resolution: &Resolution) -> &[Definition] {
    match resolution {
        Resolution::Uncertain(candidates) => candidates,
        _ => resolution.definitions(),
    }
}
