//! Rename, for the symbols whose every use is in sight.

mod conflicts;

use std::{error, fmt};

use nova_java_db::{Definition, DefinitionKind, Resolution, Resolver};
use nova_java_syntax::ast::{self, AstNode, HasName};
use nova_java_syntax::{
    LanguageLevel, Parse, SyntaxKind, SyntaxNode, SyntaxToken, TextEdit, TextRange, TextSize,
    identifier_name, is_identifier,
};

use crate::{Analysis, FilePosition, QueryResult, SymbolKind, declaration, name, references};

/// Why a rename was refused. It displays as a message for the user.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RenameError {
    /// There is no name at the position, or its declaration is not known.
    NoSymbol,
    /// Only a type checker could find every use of such a symbol.
    Unsupported(SymbolKind),
    /// The parameters of a record's canonical constructor must be named as its components are.
    RecordParameter,
    /// The name at this range may be a use or not: it is in broken code, or in a class with a
    /// supertype outside the workspace.
    UncertainUse(TextRange),
    /// Such a symbol cannot have this name.
    InvalidName(String),
    /// The new name is already declared, at this range.
    Clash(TextRange),
    /// The name at this range would come to mean something else.
    Capture(TextRange),
}

impl fmt::Display for RenameError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoSymbol => f.write_str("there is no name here whose declaration is known"),
            Self::Unsupported(kind) => write!(
                f,
                "this {} cannot be renamed, because only a type checker could find all its uses",
                kind.as_str()
            ),
            Self::RecordParameter => {
                f.write_str("this parameter must have the name of its record component")
            }
            Self::UncertainUse(_) => f.write_str(
                "this name also occurs where its meaning is not certain: in broken code, or in a \
                 class whose supertype is outside the workspace",
            ),
            Self::InvalidName(name) => write!(f, "`{name}` is not a valid name here"),
            Self::Clash(_) => f.write_str("the new name is already declared in this scope"),
            Self::Capture(_) => {
                f.write_str("the new name would hide another declaration, or be hidden by one")
            }
        }
    }
}

impl error::Error for RenameError {}

impl Analysis {
    /// The name at a position, if it can be renamed: a local variable, parameter, pattern binding,
    /// label or type parameter.
    pub fn prepare_rename(
        &self,
        position: FilePosition,
    ) -> QueryResult<Result<TextRange, RenameError>> {
        let parse = self.parse(position.file)?;
        self.resolve_at(position, |resolver| {
            Ok(Subject::at(resolver, &parse, position.offset).map(|subject| subject.origin))
        })
    }

    /// The edit to the position's file that renames a symbol everywhere, its `@param` included.
    /// It is refused unless every name in the file keeps its meaning.
    pub fn rename(
        &self,
        position: FilePosition,
        new_name: &str,
    ) -> QueryResult<Result<TextEdit, RenameError>> {
        let (text, parse) = (self.file_text(position.file)?, self.parse(position.file)?);
        let level = parse.level();
        let plan = self.resolve_at(position, |resolver| {
            Ok(Subject::at(resolver, &parse, position.offset).and_then(|subject| {
                let edit = subject.edit(new_name, level)?;
                conflicts::check_scopes(resolver, &subject, new_name)?;
                Ok((subject, edit))
            }))
        })?;
        // The trial has a database of its own, which salsa does not allow within a query.
        Ok(plan.and_then(|(subject, edit)| {
            conflicts::try_out(&subject, new_name, edit.apply(text).ok(), level)?;
            Ok(edit)
        }))
    }
}

/// A symbol that can be renamed.
struct Subject {
    definition: Definition,
    declaration: SyntaxNode,
    name: String,
    /// The occurrence at the cursor.
    origin: TextRange,
    /// In order.
    occurrences: Vec<TextRange>,
}

impl Subject {
    fn at(
        resolver: &mut Resolver<'_>,
        parse: &Parse,
        offset: TextSize,
    ) -> Result<Self, RenameError> {
        let origin = name::at(resolver, offset).ok_or(RenameError::NoSymbol)?;
        let definition = match origin.resolution {
            Resolution::Package => return Err(RenameError::Unsupported(SymbolKind::Package)),
            Resolution::Uncertain(_) => return Err(RenameError::UncertainUse(origin.range)),
            ref resolution => *resolution.definitions().first().ok_or(RenameError::NoSymbol)?,
        };
        let kind = SymbolKind::of(definition.kind);
        if !kind.is_local() {
            return Err(RenameError::Unsupported(kind));
        }
        let declaration = resolver.declaration(definition).ok_or(RenameError::NoSymbol)?;
        if is_canonical_parameter(&declaration) {
            return Err(RenameError::RecordParameter);
        }
        let name = declaration::name(&declaration).ok_or(RenameError::NoSymbol)?;
        let name = identifier_name(name.text()).into_owned();
        let member = declaration::enclosing_member(&declaration);
        let is_broken = parse.diagnostics_in(&member).next().is_some();
        let is_doubtful =
            |token: &SyntaxToken| may_be_a_use(resolver, token, definition, is_broken);
        if let Some(token) = name::spelled(&member, &name).find(is_doubtful) {
            return Err(RenameError::UncertainUse(token.text_range()));
        }
        let occurrences = references::in_file(resolver, definition.file, definition, &name);
        let occurrences = occurrences.into_iter().map(|reference| reference.range).collect();
        Ok(Self { definition, declaration, name, origin: origin.range, occurrences })
    }

    fn edit(&self, new_name: &str, level: LanguageLevel) -> Result<TextEdit, RenameError> {
        // JLS 3.8: these may name anything but a type.
        let is_restricted = self.definition.kind == DefinitionKind::TypeParameter
            && matches!(
                &*identifier_name(new_name),
                "permits" | "record" | "sealed" | "var" | "yield"
            );
        let replacements = self.occurrences.iter().map(|&range| (range, new_name));
        let is_valid = is_identifier(new_name, level) && !is_restricted;
        let edit = is_valid.then(|| TextEdit::from_replacements(replacements).ok()).flatten();
        edit.ok_or_else(|| RenameError::InvalidName(new_name.to_owned()))
    }
}

fn may_be_a_use(
    resolver: &mut Resolver<'_>,
    token: &SyntaxToken,
    definition: Definition,
    is_in_broken_member: bool,
) -> bool {
    match resolver.resolve(token) {
        Resolution::Uncertain(candidates) => candidates.contains(&definition),
        // Recovery may have taken a variable for a type.
        Resolution::Unknown => token.parent().is_some_and(|parent| {
            parent.kind() == SyntaxKind::Error
                || is_in_broken_member && parent.kind() == SyntaxKind::ClassType
        }),
        _ => false,
    }
}

/// JLS 8.10.4.1. A constructor whose parameters have the components' names is taken as canonical.
fn is_canonical_parameter(parameter: &SyntaxNode) -> bool {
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
