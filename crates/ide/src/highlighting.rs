//! Syntax and semantic highlighting.

use nova_java_db::FileId;
use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{
    Javadoc, NodeOrToken, SyntaxKind, SyntaxNode, SyntaxToken, T, TextRange, TextSize, WalkEvent,
};
use nova_java_typeck::{Modifiers, ResolvedName, Role, Semantics};

use crate::{Analysis, FileRange, QueryResult, SymbolKind, name};

/// A piece of text with a meaning that an editor can colour. It may span lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Highlight {
    /// The text.
    pub range: TextRange,
    /// What it is.
    pub kind: HighlightKind,
    /// Whether this name declares its symbol.
    pub is_declaration: bool,
    /// Whether the symbol is a static member.
    pub is_static: bool,
    /// Whether the symbol is a variable that cannot be assigned again.
    pub is_final: bool,
    /// Whether the symbol is deprecated.
    pub is_deprecated: bool,
}

/// What a [`Highlight`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum HighlightKind {
    /// A keyword that is not a modifier, or `true`, `false` or `null`.
    Keyword,
    /// A keyword among the modifiers of a declaration.
    Modifier,
    /// An operator.
    Operator,
    /// A number.
    Number,
    /// A character, string or text block, around its escapes.
    String,
    /// An escape in a character, string or text block.
    Escape,
    /// A comment that is not Javadoc.
    Comment,
    /// Javadoc, around its tags.
    DocComment,
    /// The `@name` of a Javadoc tag.
    DocTag,
    /// The `@` and the name of an annotation.
    Annotation,
    /// The name of a type whose declaration is not known.
    Type,
    /// A name whose meaning is known, from its declaration or from where it stands.
    Symbol(SymbolKind),
}

impl Analysis {
    /// The highlights of a whole file, in order and without overlap.
    pub fn highlights(&self, file: FileId) -> QueryResult<Vec<Highlight>> {
        self.highlights_in(file, TextRange::up_to(TextSize::of(self.file_text(file)?)))
    }

    /// Those of a file's highlights that overlap a range, at a cost that follows the range.
    pub fn highlights_in(&self, file: FileId, range: TextRange) -> QueryResult<Vec<Highlight>> {
        self.query(|db| FileRange { file, range }.check(db))?;
        let root = self.parse(file)?.syntax();
        self.semantics(file, |semantics| {
            let names = semantics.resolved_names(range);
            Ok(Highlighter { semantics, names, highlights: Vec::new() }.run(&root, range))
        })
    }
}

impl Highlight {
    fn new(range: TextRange, kind: HighlightKind) -> Self {
        Self {
            range,
            kind,
            is_declaration: false,
            is_static: false,
            is_final: false,
            is_deprecated: false,
        }
    }

    fn of_symbol(name: &ResolvedName) -> Self {
        use SymbolKind::{EnumConstant, Field, LocalVariable, Parameter, RecordComponent};
        let is_variable =
            matches!(name.kind, EnumConstant | Field | LocalVariable | Parameter | RecordComponent);
        Self {
            is_declaration: name.role == Role::Declaration,
            is_static: name.modifiers.is_static(),
            is_final: is_variable && name.modifiers.is_final(),
            is_deprecated: name.modifiers.contains(Modifiers::DEPRECATED),
            ..Self::new(name.range, HighlightKind::Symbol(name.kind))
        }
    }
}

struct Highlighter<'s, 'a> {
    semantics: &'s Semantics<'a>,
    /// Those in the range, in order.
    names: Vec<ResolvedName>,
    highlights: Vec<Highlight>,
}

impl Highlighter<'_, '_> {
    fn run(mut self, root: &SyntaxNode, range: TextRange) -> Vec<Highlight> {
        let overlaps =
            |other: TextRange| other.start() < range.end() && range.start() < other.end();
        let mut walk = root.preorder_with_tokens();
        while let Some(event) = walk.next() {
            match event {
                WalkEvent::Enter(element) if element.text_range().start() >= range.end() => break,
                WalkEvent::Enter(NodeOrToken::Node(node)) if !overlaps(node.text_range()) => {
                    walk.skip_subtree();
                }
                WalkEvent::Enter(NodeOrToken::Token(token)) if overlaps(token.text_range()) => {
                    self.token(&token);
                }
                _ => {}
            }
        }
        self.highlights.retain(|highlight| overlaps(highlight.range));
        self.highlights
    }

    fn token(&mut self, token: &SyntaxToken) {
        use SyntaxKind::*;
        let (range, Some(parent)) = (token.text_range(), token.parent()) else { return };
        match token.kind() {
            Identifier => {
                let highlight = self.identifier(token, &parent);
                self.highlights.extend(highlight);
            }
            DocComment => self.doc_comment(token),
            CharLiteral | StringLiteral | TextBlock => {
                let escapes = ast::Literal::cast(parent).map(|it| it.escapes()).unwrap_or_default();
                let escapes =
                    escapes.into_iter().map(|it| Highlight::new(it, HighlightKind::Escape));
                self.around(range, HighlightKind::String, escapes);
            }
            kind => {
                let kind = lexical_kind(kind, parent.kind());
                self.highlights.extend(kind.map(|kind| Highlight::new(range, kind)));
            }
        }
    }

    fn identifier(&mut self, token: &SyntaxToken, parent: &SyntaxNode) -> Option<Highlight> {
        let range = token.text_range();
        let path_owner = parent.parent().filter(|_| parent.kind() == SyntaxKind::QualifiedName);
        if let Some(kind) = path_owner.and_then(|owner| kind_of_path(parent, &owner)) {
            return Some(Highlight::new(range, kind));
        }
        self.resolved(range)
            .or_else(|| kind_by_position(parent).map(|kind| Highlight::new(range, kind)))
    }

    /// The highlight of a name, by what all its meanings share.
    fn resolved(&self, range: TextRange) -> Option<Highlight> {
        let rest = &self.names[self.names.partition_point(|it| it.range.start() < range.start())..];
        let meanings =
            rest.iter().take_while(|it| it.range == range).filter(|it| it.role != Role::Uncertain);
        meanings.map(Highlight::of_symbol).reduce(|shared, other| Highlight {
            is_static: shared.is_static && other.is_static,
            is_deprecated: shared.is_deprecated && other.is_deprecated,
            ..shared
        })
    }

    fn doc_comment(&mut self, comment: &SyntaxToken) {
        let Some(javadoc) = Javadoc::parse(comment) else { return };
        let tags = javadoc.tags().map(|tag| Highlight::new(tag.name_range, HighlightKind::DocTag));
        let mut parts: Vec<_> = tags.collect();
        for (range, parameter) in name::documented_parameters(comment, &javadoc) {
            // The parameter may lie beyond the range.
            let declared = parameter.text_range();
            let beyond = || {
                self.semantics
                    .resolved_names(declared)
                    .iter()
                    .find(|it| it.range == declared)
                    .map(Highlight::of_symbol)
            };
            parts.extend(self.resolved(declared).or_else(beyond).map(|it| Highlight {
                range,
                is_declaration: false,
                ..it
            }));
        }
        parts.sort_by_key(|part| part.range.start());
        self.around(comment.text_range(), HighlightKind::DocComment, parts);
    }

    /// Adds `parts`, which are in order, and gives the rest of `whole` the kind `rest`.
    fn around(
        &mut self,
        whole: TextRange,
        rest: HighlightKind,
        parts: impl IntoIterator<Item = Highlight>,
    ) {
        let gap =
            |start, end| (start < end).then(|| Highlight::new(TextRange::new(start, end), rest));
        let mut start = whole.start();
        for part in parts {
            self.highlights.extend(gap(start, part.range.start()));
            self.highlights.push(part);
            start = part.range.end();
        }
        self.highlights.extend(gap(start, whole.end()));
    }
}

fn lexical_kind(token: SyntaxKind, parent: SyntaxKind) -> Option<HighlightKind> {
    use SyntaxKind::*;
    let is_keyword = token.is_reserved_keyword() || token.is_contextual_keyword();
    Some(match (token, parent) {
        (LineComment | BlockComment | Shebang, _) => HighlightKind::Comment,
        (IntLiteral | LongLiteral | FloatLiteral | DoubleLiteral, _) => HighlightKind::Number,
        (_, Modifiers) if is_keyword => HighlightKind::Modifier,
        (T![@], AnnotationInterfaceDeclaration) => HighlightKind::Keyword,
        _ if is_keyword => HighlightKind::Keyword,
        (T![@], Annotation) => HighlightKind::Annotation,
        (T![=] | T![->] | T![::], _) => HighlightKind::Operator,
        (
            _,
            BinaryExpression
            | UnaryExpression
            | PostfixExpression
            | AssignmentExpression
            | ConditionalExpression,
        ) if !token.is_trivia() => HighlightKind::Operator,
        _ => return None,
    })
}

/// What every name in a dotted path is, where its owner alone settles that.
fn kind_of_path(path: &SyntaxNode, owner: &SyntaxNode) -> Option<HighlightKind> {
    use SyntaxKind::*;
    let imports_module = || ast::ImportDeclaration::cast(owner.clone())?.module_token();
    Some(HighlightKind::Symbol(match owner.kind() {
        Annotation => return Some(HighlightKind::Annotation),
        PackageDeclaration => SymbolKind::Package,
        ExportsDirective | OpensDirective if path.prev_sibling().is_none() => SymbolKind::Package,
        ModuleDeclaration | RequiresDirective | ExportsDirective | OpensDirective => {
            SymbolKind::Module
        }
        _ => imports_module().and(Some(SymbolKind::Module))?,
    }))
}

/// What the grammar alone says of the name in `parent` (JLS 6.5.1).
fn kind_by_position(parent: &SyntaxNode) -> Option<HighlightKind> {
    use SyntaxKind::*;
    let is_qualifier = parent.parent().is_some_and(|outer| {
        matches!(outer.kind(), ClassType | FieldAccess | MethodInvocation | MethodReference)
    });
    match parent.kind() {
        MethodInvocation | MethodReference | ElementValuePair => {
            Some(HighlightKind::Symbol(SymbolKind::Method))
        }
        FieldAccess if !is_qualifier => Some(HighlightKind::Symbol(SymbolKind::Field)),
        ClassType if !is_qualifier => Some(HighlightKind::Type),
        _ => None,
    }
}
