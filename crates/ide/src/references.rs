//! The occurrences of a symbol, in one file or in the workspace.

use nova_java_db::{FileId, transient_tree};
use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, T, TextRange, TextSize};
use nova_java_typeck::{
    Meaning, Modifiers, Name, ResolvedName, Role, Semantics, SymbolId, SymbolKind,
};
use rustc_hash::FxHashMap;

use crate::mention::{self, Mention};
use crate::scan::{Extent, may_mention, method_name_offsets};
use crate::{Analysis, FilePosition, QueryResult, name};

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
    /// Those of [`Analysis::references`] that are in the position's own file.
    pub fn document_highlights(&self, position: FilePosition) -> QueryResult<Vec<Reference>> {
        self.semantics_at(position, |semantics, root| {
            let wanted = Wanted::at(semantics, &root, position.offset);
            Ok(wanted.map(|it| it.references(semantics)).unwrap_or_default())
        })
    }

    /// The occurrences in all files of the symbol at a position, by file and then in order. They
    /// include its declaration, and links and tags in Javadoc.
    ///
    /// Those of a method include those of the methods that override it, and of the methods in the
    /// workspace that it overrides. A call that could mean another overload is left out.
    pub fn references(&self, position: FilePosition) -> QueryResult<Vec<Reference>> {
        let wanted = self.indexed_semantics_at(position, |semantics, root| {
            Wanted::at(semantics, &root, position.offset)
        })?;
        let Some(wanted) = wanted else { return Ok(Vec::new()) };
        let files = match wanted.kind == SymbolKind::Constructor && wanted.word == "Object" {
            // A class extends `Object` without naming it.
            true => self.files_where(|it| may_mention(it, "Object") || may_mention(it, "super"))?,
            false => self.files_that_may_name(wanted.word, wanted.extent)?,
        };
        let found = self.scan(&files, |semantics| wanted.references(semantics))?;
        Ok(found.into_iter().flat_map(|(_, references)| references.unwrap_or_default()).collect())
    }
}

/// A symbol to look for.
pub(crate) struct Wanted {
    symbol: SymbolId,
    kind: SymbolKind,
    /// Any file that uses it has this word.
    pub(crate) word: Name,
    pub(crate) extent: Extent,
    /// The methods in the workspace that it overrides.
    overridden: Vec<SymbolId>,
}

impl Wanted {
    fn at(semantics: &Semantics<'_>, root: &SyntaxNode, offset: TextSize) -> Option<Self> {
        let &[meaning] = &name::at(semantics, root, offset)?.meanings[..] else { return None };
        Self::new(semantics, meaning)
    }

    pub(crate) fn new<'a>(semantics: &Semantics<'a>, meaning: Meaning<'a>) -> Option<Self> {
        let overridden = overridden(semantics, meaning).filter(|it| is_in_source(*it));
        let overridden: Vec<_> = overridden.filter_map(Meaning::id).collect();
        Some(Self {
            symbol: meaning.id()?,
            kind: meaning.kind(),
            word: Name::new(meaning.name().as_str().rsplit('.').next()?),
            extent: if overridden.is_empty() {
                Extent::of(semantics, meaning)
            } else {
                Extent::Workspace
            },
            overridden,
        })
    }

    fn references(&self, semantics: &Semantics<'_>) -> Vec<Reference> {
        let file = semantics.file.id(semantics.env.db);
        if self.kind == SymbolKind::Method
            && let Some(offsets) = method_name_offsets(semantics.text(), self.word.as_str())
        {
            return self.references_at(semantics, file, &offsets);
        }
        let root = transient_tree(semantics.env.db, semantics.file);
        let range =
            |it: &Mention| if it.is_in_comment() { it.range } else { shown_range(&it.token) };
        let mentions = self.mentions(semantics, &root).into_iter();
        mentions.map(|it| Reference { file, range: range(&it), kind: kind_of(&it) }).collect()
    }

    /// Those to a method, which need no tree. Building one takes longer than checking a few bodies.
    fn references_at(
        &self,
        semantics: &Semantics<'_>,
        file: FileId,
        offsets: &[TextSize],
    ) -> Vec<Reference> {
        if offsets.is_empty() {
            return Vec::new();
        }
        let (names, mut is_meant) = (semantics.resolved_names_at(offsets), self.test_in(semantics));
        let reference = |meanings: &[ResolvedName]| {
            let meant = mention::likely_among(meanings).find(|it| is_meant(it.symbol))?;
            let kind = match meant.role {
                Role::Declaration => ReferenceKind::Declaration,
                _ => ReferenceKind::Read,
            };
            Some(Reference { file, range: meant.range, kind })
        };
        names.chunk_by(|a, b| a.range == b.range).filter_map(reference).collect()
    }

    /// The names of a file that mean it, in order.
    pub(crate) fn mentions(&self, semantics: &Semantics<'_>, root: &SyntaxNode) -> Vec<Mention> {
        let mut mentions = mention::of_word(semantics, root, self.word.as_str());
        if self.kind == SymbolKind::Constructor {
            mentions.extend(mention::of_constructors(semantics, root));
            mentions.sort_by_key(|it| it.range.start());
        }
        let mut is_meant = self.test_in(semantics);
        mentions.retain(|mention| mention.likely_meanings().any(|it| is_meant(it.symbol)));
        mentions
    }

    /// [`Wanted::is_meant_by`], worked out once for each symbol.
    fn test_in(&self, semantics: &Semantics<'_>) -> impl FnMut(SymbolId) -> bool {
        let mut verdicts = FxHashMap::default();
        move |symbol| *verdicts.entry(symbol).or_insert_with(|| self.is_meant_by(semantics, symbol))
    }

    fn is_meant_by<'a>(&self, semantics: &Semantics<'a>, symbol: SymbolId) -> bool {
        let is_overridden_by =
            |method| overridden(semantics, method).any(|it| it.id() == Some(self.symbol));
        let is_accessor = |method| {
            let component = mention::accessed_component(semantics, method);
            component.and_then(|it| Meaning::Field(it).id()) == Some(self.symbol)
        };
        symbol == self.symbol
            || self.overridden.contains(&symbol)
            || match self.kind {
                SymbolKind::Method => semantics.meaning_of(symbol).is_some_and(is_overridden_by),
                SymbolKind::RecordComponent => {
                    semantics.meaning_of(symbol).is_some_and(is_accessor)
                }
                _ => false,
            }
    }
}

/// The methods that a method overrides. One that is static only hides them.
pub(crate) fn overridden<'a>(
    semantics: &Semantics<'a>,
    meaning: Meaning<'a>,
) -> impl Iterator<Item = Meaning<'a>> + use<'a> {
    let methods = match meaning {
        Meaning::Method(it) if !it.has(Modifiers::STATIC) => semantics.env.overridden_methods(it),
        _ => Vec::new(),
    };
    methods.into_iter().map(Meaning::Method)
}

pub(crate) fn is_in_source(meaning: Meaning<'_>) -> bool {
    meaning.location().is_some_and(|it| it.origin.file().is_some())
}

/// A constructor is used at its `new`, but people look for the name of its class.
pub(crate) fn shown_range(token: &SyntaxToken) -> TextRange {
    let class = (token.kind() == T![new]).then(|| name::created_class(token)).flatten();
    class.as_ref().unwrap_or(token).text_range()
}

fn kind_of(mention: &Mention) -> ReferenceKind {
    if mention.is_declaration() {
        ReferenceKind::Declaration
    } else if !mention.is_in_comment() && mention.token.parent().is_some_and(is_assigned) {
        ReferenceKind::Write
    } else {
        ReferenceKind::Read
    }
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
