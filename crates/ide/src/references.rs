//! The occurrences of a symbol, in one file or in the workspace.

use nova_java_db::{Definition, FileId, Reach, Resolution, Resolver};
use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{
    Javadoc, SyntaxKind, SyntaxNode, SyntaxToken, T, TextRange, TextSize, identifier_name,
};

use crate::{Analysis, FilePosition, QueryResult, SymbolKind, declaration, name};

/// One occurrence of a symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reference {
    /// The file that holds the name.
    pub file: FileId,
    /// The name.
    pub range: TextRange,
    /// What the code does with the symbol there.
    pub kind: ReferenceKind,
}

/// What code does with a symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReferenceKind {
    /// Declares it.
    Declaration,
    /// Reads a variable, or names any other symbol.
    Read,
    /// Assigns, increments or decrements a variable.
    Write,
}

impl Analysis {
    /// The occurrences, in its own file, of the symbol at a position. They are in order, and include
    /// its declaration and its `@param`.
    pub fn document_highlights(&self, position: FilePosition) -> QueryResult<Vec<Reference>> {
        self.resolve_at(position, |resolver| {
            let Some(wanted) = Wanted::at(resolver, position.offset) else { return Ok(Vec::new()) };
            Ok(in_file(resolver, position.file, wanted.definition, &wanted.name))
        })
    }

    /// The occurrences in all files of the symbol at a position, by file and then in order.
    ///
    /// Only names that are sure to mean it are listed: no members of arbitrary expressions, and no
    /// calls that could mean another overload.
    pub fn references(&self, position: FilePosition) -> QueryResult<Vec<Reference>> {
        self.query(|db| {
            position.check(db)?;
            db.parse(position.file)?;
            let mut resolver = Resolver::new(db, position.file, Reach::Workspace)?;
            let Some(wanted) = Wanted::at(&mut resolver, position.offset) else {
                return Ok(Vec::new());
            };
            let Wanted { definition, name, is_confined } = wanted;
            let mut found = Vec::new();
            for file in db.files().filter(|&file| !is_confined || file == definition.file) {
                db.unwind_if_cancelled();
                if may_mention(db.text(file)?, &name) {
                    // The tree of a file that is not in use goes when its resolver does.
                    let mut resolver = Resolver::new(db, file, Reach::Workspace)?;
                    found.extend(in_file(&mut resolver, file, definition, &name));
                }
            }
            Ok(found)
        })
    }
}

struct Wanted {
    definition: Definition,
    name: String,
    /// Whether no other file can name it.
    is_confined: bool,
}

impl Wanted {
    fn at(resolver: &mut Resolver<'_>, offset: TextSize) -> Option<Self> {
        let &[definition] = name::at(resolver, offset)?.resolution.definitions() else {
            return None;
        };
        let node = resolver.declaration(definition)?;
        let is_private = declaration::modifiers(&node)
            .is_some_and(|modifiers| modifiers.keywords().any(|it| it.kind() == T![private]));
        Some(Self {
            definition,
            name: identifier_name(declaration::name(&node)?.text()).into_owned(),
            is_confined: is_private || SymbolKind::of(definition.kind).is_local(),
        })
    }
}

/// Whether `name` stands in `text` as a whole word, which is far cheaper to learn than to parse.
fn may_mention(text: &str, name: &str) -> bool {
    let has_word = |text: &str| {
        memchr::memmem::find_iter(text.as_bytes(), name).any(|start| {
            !text[start + name.len()..].starts_with(|c: char| c.is_ascii_alphanumeric())
        })
    };
    // Unicode escapes and ignorable characters spell a name in other ways.
    let is_plain = |byte: u8| matches!(byte, b' '..=b'~' | b'\t'..=b'\r');
    let is_all_plain =
        || text.bytes().fold(!text.contains("\\u"), |all, byte| all & is_plain(byte));
    has_word(text) || (!is_all_plain() && has_word(&identifier_name(text)))
}

/// The occurrences of `definition`, which is called `name`, in the file of `resolver`.
pub(crate) fn in_file(
    resolver: &mut Resolver<'_>,
    file: FileId,
    definition: Definition,
    name: &str,
) -> Vec<Reference> {
    let is_local = SymbolKind::of(definition.kind).is_local();
    let local = is_local.then(|| resolver.declaration(definition)).flatten();
    let scope = local.as_ref().map_or(resolver.syntax().clone(), declaration::enclosing_member);
    let mut found = Vec::new();
    for token in name::spelled(&scope, name) {
        let range = token.text_range();
        if file == definition.file && range == definition.name_range {
            let tags = parameter_tags(&token);
            found.extend(tags.map(|range| Reference { file, range, kind: ReferenceKind::Read }));
            found.push(Reference { file, range, kind: ReferenceKind::Declaration });
        } else if refers_to(resolver, &token, definition) {
            let is_write = token.parent().is_some_and(is_assigned);
            let kind = if is_write { ReferenceKind::Write } else { ReferenceKind::Read };
            found.push(Reference { file, range, kind });
        }
    }
    found.sort_by_key(|reference| reference.range.start());
    found
}

fn refers_to(resolver: &mut Resolver<'_>, token: &SyntaxToken, definition: Definition) -> bool {
    match resolver.resolve(token) {
        Resolution::Definition(found) => found == definition,
        // An import names all the overloads, and a call only one of them.
        Resolution::Overloads(found) => {
            token.parent().is_some_and(|parent| parent.kind() == SyntaxKind::QualifiedName)
                && found.contains(&definition)
        }
        _ => false,
    }
}

/// Where `@param` tags name the parameter that `name` declares.
fn parameter_tags(name: &SyntaxToken) -> impl Iterator<Item = TextRange> {
    let comment = name.parent_ancestors().nth(2).as_ref().and_then(declaration::doc_comment);
    let tags = comment.and_then(|it| Some(name::documented_parameters(&it, &Javadoc::parse(&it)?)));
    tags.into_iter()
        .flatten()
        .filter(move |(_, parameter)| parameter == name)
        .map(|(range, _)| range)
}

fn is_assigned(variable: SyntaxNode) -> bool {
    let is_parenthesized = |node: &SyntaxNode| node.kind() == SyntaxKind::ParenthesizedExpression;
    let operand = variable.ancestors().skip(1).take_while(is_parenthesized).last();
    let operand = operand.unwrap_or(variable);
    match operand.parent().and_then(ast::Expression::cast) {
        Some(ast::Expression::AssignmentExpression(assignment)) => {
            assignment.target().is_some_and(|target| *target.syntax() == operand)
        }
        Some(ast::Expression::UnaryExpression(unary)) => {
            unary.operator().is_some_and(|operator| matches!(operator.kind(), T![++] | T![--]))
        }
        Some(ast::Expression::PostfixExpression(_)) => true,
        _ => false,
    }
}
