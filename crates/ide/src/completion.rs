//! Completion of names and keywords.

mod keywords;
mod place;

use nova_java_db::{DefinitionKind, FileId, Namespace, Resolver, Symbol};
use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, T, TextRange, TextSize};

use self::place::Place;
use crate::{Analysis, FilePosition, QueryResult, SymbolKind, cursor, signature};

/// What can be typed at a position.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Completions {
    /// The word around the cursor, which an item replaces. It is empty if none has been begun.
    pub range: TextRange,
    /// Everything that fits here, the nearest declarations first. The host filters them by what
    /// has been typed.
    pub items: Vec<Completion>,
}

/// A name or keyword that fits.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Completion {
    /// The text to insert.
    pub label: String,
    /// What it is.
    pub kind: CompletionKind,
    /// The signature of a symbol of this file, or else the type or package that declares it.
    pub detail: Option<String>,
    /// Whether the symbol is deprecated.
    pub is_deprecated: bool,
}

/// What a [`Completion`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CompletionKind {
    /// A keyword.
    Keyword,
    /// A name.
    Symbol(SymbolKind),
}

impl Analysis {
    /// The names in scope and the keywords that fit at a position, or the members after `this.`,
    /// `super.` or a type's name. There are none in comments and literals, after the dot of any
    /// other expression, or where a new name belongs.
    pub fn completions(&self, position: FilePosition) -> QueryResult<Completions> {
        let level = self.parse(position.file)?.level();
        self.resolve_at(position, |resolver| {
            let root = resolver.syntax().clone();
            let Some(range) = word_at(&root, position.offset) else {
                return Ok(Completions {
                    range: TextRange::empty(position.offset),
                    items: Vec::new(),
                });
            };
            let previous = cursor::code_token_before(&root, range.start());
            let place = previous.as_ref().map_or(Place::TopLevel, Place::after);
            let constants = previous.as_ref().and_then(|it| case_constants(resolver, it));
            let place = if constants.is_some() { Place::Keywords(&[]) } else { place };
            let mut symbols =
                constants.unwrap_or_else(|| symbols(resolver, &place, position.offset));
            // The word itself may have been parsed as the name of a declaration.
            symbols.retain(|it| {
                (it.definition.file, it.definition.name_range) != (position.file, range)
            });

            let mut keywords = keywords::at(&place, previous.as_ref(), level);
            keywords.extend(keywords_after_type(resolver, &place));
            let symbols =
                symbols.into_iter().map(|it| Completion::symbol(resolver, position.file, it));
            let mut items: Vec<_> =
                symbols.chain(keywords.into_iter().map(Completion::keyword)).collect();
            items.dedup();
            Ok(Completions { range, items })
        })
    }
}

impl Completion {
    fn symbol(resolver: &mut Resolver<'_>, file: FileId, symbol: Symbol) -> Self {
        let Symbol { name, container, definition, .. } = symbol;
        // A signature from another file would cost a parse of that file.
        let node = (definition.file == file).then(|| resolver.declaration(definition)).flatten();
        Self {
            label: name,
            kind: CompletionKind::Symbol(SymbolKind::of(definition.kind)),
            detail: node.as_ref().map(signature::of).or(container),
            is_deprecated: definition.is_deprecated,
        }
    }

    fn keyword(keyword: SyntaxKind) -> Self {
        let label = keyword.text().unwrap_or_default().to_owned();
        Self { label, kind: CompletionKind::Keyword, detail: None, is_deprecated: false }
    }
}

/// The word that has been begun before `offset`. There is none inside a comment or a literal.
fn word_at(root: &SyntaxNode, offset: TextSize) -> Option<TextRange> {
    let Some(token) = cursor::token_before(root, offset) else {
        return Some(TextRange::empty(offset));
    };
    let (kind, range) = (token.kind(), token.text_range());
    if kind == SyntaxKind::Identifier || kind.is_reserved_keyword() || kind.is_contextual_keyword()
    {
        return Some(range);
    }
    let is_closed = kind.text().is_some() || (kind.is_trivia() && token.text().ends_with("*/"));
    let is_between_tokens = kind == SyntaxKind::Whitespace || (is_closed && offset == range.end());
    is_between_tokens.then(|| TextRange::empty(offset))
}

fn symbols(resolver: &mut Resolver<'_>, place: &Place, offset: TextSize) -> Vec<Symbol> {
    let is_type = |kind: DefinitionKind| kind.namespace() == Some(Namespace::Type);
    let fits: &dyn Fn(DefinitionKind) -> bool = match place {
        Place::Keywords(_) | Place::Directive => return Vec::new(),
        Place::TopLevel | Place::Member | Place::Type(_) => &is_type,
        Place::Qualified(qualifier) if is_surely_in_type(qualifier) => &is_type,
        Place::Annotation => &|kind| kind == DefinitionKind::AnnotationInterface,
        Place::Label => &|kind| kind == DefinitionKind::Label,
        Place::MethodReference(_) => &|kind| kind == DefinitionKind::Method,
        Place::Statement(_) | Place::Expression | Place::Header | Place::Qualified(_) => {
            &|kind| kind != DefinitionKind::Label
        }
    };
    let mut symbols = match place {
        Place::Qualified(qualifier) | Place::MethodReference(qualifier) => {
            resolver.members_after(qualifier)
        }
        _ => resolver.names_in_scope(offset),
    };
    symbols.retain(|symbol| fits(symbol.definition.kind));
    symbols
}

/// The constants of the enum, where an item of a `case` follows `previous` in a switch over one.
fn case_constants(resolver: &mut Resolver<'_>, previous: &SyntaxToken) -> Option<Vec<Symbol>> {
    let label = previous.parent().filter(|it| it.kind() == SyntaxKind::SwitchLabel)?;
    let block = ast::SwitchBlock::cast(label.parent()?.parent()?)?;
    matches!(previous.kind(), T![case] | T![,]).then(|| resolver.case_constants(&block))?
}

/// Before another statement, a half-typed `Outer.` may be parsed as the type of a variable.
fn is_surely_in_type(qualifier: &SyntaxNode) -> bool {
    let user = qualifier.ancestors().find(|node| node.kind() != SyntaxKind::ClassType);
    qualifier.kind() == SyntaxKind::ClassType
        && !user.is_some_and(|user| ast::Statement::can_cast(user.kind()))
}

fn keywords_after_type(resolver: &mut Resolver<'_>, place: &Place) -> Option<SyntaxKind> {
    let (qualifier, keyword) = match place {
        Place::Qualified(qualifier) if !is_surely_in_type(qualifier) => (qualifier, T![class]),
        Place::MethodReference(qualifier) => (qualifier, T![new]),
        _ => return None,
    };
    let name = cursor::token_before(resolver.syntax(), qualifier.text_range().end())?;
    let is_type = matches!(qualifier.kind(), SyntaxKind::PrimitiveType | SyntaxKind::ArrayType)
        || resolver.resolve(&name).definitions().iter().any(|it| it.kind.is_class_or_interface());
    is_type.then_some(keyword)
}
