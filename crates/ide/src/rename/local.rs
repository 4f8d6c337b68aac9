//! Renaming what only a simple name within one declaration can refer to.

use nova_java_syntax::ast::{self, AstNode, HasName};
use nova_java_syntax::{SyntaxKind, SyntaxNode, TextEdit, TextRange, TextSize, identifier_name};
use nova_java_typeck::{Meaning, Role, Semantics};

use super::{RenameError, check_name, conflicts, doubts};
use crate::mention::{self, Mention};
use crate::{cursor, declaration, name};

/// A local variable, parameter, pattern binding, label or type parameter that can be renamed.
pub(super) struct Local<'a> {
    pub(super) meaning: Meaning<'a>,
    pub(super) declaration: SyntaxNode,
    /// The occurrence at the cursor.
    pub(super) origin: TextRange,
    /// In order.
    occurrences: Vec<TextRange>,
}

impl<'a> Local<'a> {
    pub(super) fn at(
        semantics: &Semantics<'a>,
        root: &SyntaxNode,
        offset: TextSize,
    ) -> Result<Self, RenameError> {
        let uses = name::uses_at(semantics, root, offset);
        let origin = *uses.first().ok_or(RenameError::NoSymbol)?;
        let meaning = origin.meaning;
        if origin.role == Role::Uncertain {
            return Err(RenameError::UncertainUse(origin.range));
        } else if !declaration::is_local(meaning.kind()) {
            return Err(RenameError::Unsupported(meaning.kind()));
        }
        let declared = semantics.declaration(meaning).filter(|it| it.file == semantics.file);
        let declared = declared.filter(|_| !meaning.name().is_empty());
        let name = declared.and_then(|it| cursor::token_after(root, it.name_range.start()));
        let declaration = name.and_then(|it| it.parent()).ok_or(RenameError::NoSymbol)?;
        if is_canonical_parameter(&declaration) {
            return Err(RenameError::RecordParameter);
        }

        doubts::check_lombok(semantics, meaning)?;
        doubts::check_binding(semantics, &declaration, meaning.name().as_str())?;

        let member = declaration::enclosing_member(&declaration);
        let is_broken = doubts::is_broken(semantics, &member);
        let mut occurrences = Vec::new();
        for mention in mention::of_word(semantics, root, meaning.name().as_str()) {
            let role = mention.meanings.iter().find(|it| Some(it.symbol) == meaning.id());
            let is_within = member.text_range().contains_range(mention.range);
            match role.map(|it| it.role) {
                Some(Role::Declaration | Role::Use) => occurrences.push(mention.range),
                None if !is_within || !may_be_misread(&mention, is_broken) => {}
                _ => return Err(RenameError::UncertainUse(mention.range)),
            }
        }
        Ok(Self { meaning, declaration, origin: origin.range, occurrences })
    }

    /// The edit, and where the names start whose meaning it must not change.
    pub(super) fn plan(
        &self,
        semantics: &Semantics<'a>,
        new_name: &str,
    ) -> Result<(TextEdit, Vec<TextSize>), RenameError> {
        check_name(new_name, self.meaning.kind(), semantics.file.level(semantics.env.db))?;
        let edit = TextEdit::from_replacements(self.occurrences.iter().map(|&it| (it, new_name)));
        let edit = edit.map_err(|_| RenameError::InvalidName(new_name.to_owned()))?;
        let new_name = identifier_name(new_name);
        if self.meaning.name() != &*new_name
            && let Some(other) = conflicts::redeclaration(semantics, self, &new_name)
        {
            return Err(RenameError::Clash(other));
        }
        doubts::check_binding(semantics, &self.declaration, &new_name)?;
        let member = declaration::enclosing_member(&self.declaration);
        let namesakes = name::spelled(&member, &new_name).map(|it| it.text_range());
        let watched = self.occurrences.iter().copied().chain(namesakes);
        Ok((edit, watched.map(TextRange::start).collect()))
    }
}

/// Whether recovery has skipped a name, or may have taken a variable for a type.
fn may_be_misread(mention: &Mention, is_in_broken_member: bool) -> bool {
    mention.meanings.is_empty()
        && mention.token.parent().is_some_and(|parent| {
            parent.kind() == SyntaxKind::Error
                || is_in_broken_member && parent.kind() == SyntaxKind::ClassType
        })
}

/// JLS 8.10.4.1. A constructor whose parameters have the components' names is taken as canonical.
pub(super) fn is_canonical_parameter(parameter: &SyntaxNode) -> bool {
    fn names(declarations: impl Iterator<Item: HasName>) -> Vec<String> {
        let tokens = declarations.filter_map(|declaration| declaration.name());
        tokens.map(|token| identifier_name(token.text()).into_owned()).collect()
    }
    let compare = || {
        let list = ast::ParameterList::cast(parameter.parent()?)?;
        let constructor = ast::ConstructorDeclaration::cast(list.syntax().parent()?)?;
        let record = ast::RecordDeclaration::cast(constructor.syntax().parent()?.parent()?)?;
        Some(names(list.parameters()) == names(record.header()?.components()))
    };
    compare() == Some(true)
}
