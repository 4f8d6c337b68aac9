//! Turns syntax into items and code.

mod classes;
mod expressions;
mod implicit_members;
mod lombok;
mod statements;
mod types;
mod units;

use nova_java_db::{Db, File, FlatTree, Node};
use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, TextRange, TextSize, identifier_name};

use self::classes::Detached;
use self::lombok::Lombok;
pub use self::types::is_deprecated_path;
pub use self::units::dotted;
pub(crate) use self::units::file;
use crate::{Body, Child, Code, Ident, Name, Site, SourceMap};

const BYTES_PER_EXPRESSION: usize = 10;

/// What lowering needs to know of a file, besides its tree.
pub(crate) struct Source<'t> {
    text: &'t str,
    /// Where its syntax errors start, in order.
    errors: Vec<TextSize>,
    lombok: Option<Lombok<'t>>,
}

impl<'t> Source<'t> {
    pub(crate) fn new(db: &'t Db, file: File, text: &'t str, tree: &FlatTree) -> Source<'t> {
        let lombok = Lombok::of(text, tree.root(), file.lombok_config(db));
        Source { text, errors: tree.error_offsets().collect(), lombok }
    }

    /// What is missing at the end of a range counts as within it.
    fn errors_in(&self, range: TextRange) -> &[TextSize] {
        let rest = &self.errors[self.errors.partition_point(|&it| it < range.start())..];
        &rest[..rest.partition_point(|&it| it <= range.end())]
    }
}

/// Lowers a block, the initializer of a field, or an enum constant.
pub(crate) fn body(source: &Source<'_>, node: Node<'_>) -> (Body, SourceMap) {
    let mut lowerer = Lowerer::new(source);
    // Growing from nothing would copy each small body several times.
    let exprs = (usize::from(node.range().len()) / BYTES_PER_EXPRESSION).min(256);
    lowerer.code = Code::with_capacity(exprs);
    lowerer.map.reserve(2 * exprs);
    let root = match node.kind() {
        SyntaxKind::Block => Child::Stmt(lowerer.stmt(Some(node))),
        SyntaxKind::EnumConstant => Child::Expr(lowerer.enum_constant_creation(node)),
        _ => Child::Expr(lowerer.expr(Some(node))),
    };
    let has_syntax_error = !source.errors_in(node.range()).is_empty();
    (Body { code: lowerer.code, root, has_syntax_error }, lowerer.map)
}

/// Fills one [`Code`] and its source map.
struct Lowerer<'s, 't> {
    source: &'s Source<'t>,
    code: Code,
    map: SourceMap,
    /// Present while a top-level or member class is lowered, whose bodies are left for later.
    detached: Option<Detached<'t>>,
}

impl<'s, 't> Lowerer<'s, 't> {
    fn new(source: &'s Source<'t>) -> Self {
        Lowerer { source, code: Code::default(), map: SourceMap::default(), detached: None }
    }

    fn site(&mut self, node: Node<'t>) -> Site {
        self.map.add(node.range())
    }

    /// The site of a child token, or of the whole node if that is missing.
    fn site_of(&mut self, parent: Node<'t>, token: SyntaxKind) -> Site {
        self.site(parent.child(token).unwrap_or(parent))
    }

    fn name(&self, token: Node<'t>) -> Name {
        Name::new(&identifier_name(&self.source.text[token.range()]))
    }

    fn ident(&mut self, token: Node<'t>) -> Ident {
        Ident { name: self.name(token), site: self.site(token) }
    }

    /// The identifier among the children of `node`. A missing one is empty, and lies at the end.
    fn ident_in(&mut self, node: Node<'t>) -> Ident {
        match node.child(SyntaxKind::Identifier) {
            Some(token) => self.ident(token),
            None => {
                let site = self.map.add(TextRange::empty(node.range().end()));
                Ident { name: Name::default(), site }
            }
        }
    }

    /// The name that `named` declares, as part of the declaration `whole`.
    fn declared_name(&mut self, named: Node<'t>, whole: Node<'t>) -> Ident {
        let token = named.child(SyntaxKind::Identifier);
        let place = token.or_else(|| named.child(SyntaxKind::UnderscoreKw));
        let range = place.map_or(TextRange::empty(named.range().start()), Node::range);
        let name = token.map(|it| self.name(it)).unwrap_or_default();
        Ident { name, site: self.map.add_declaration(range, whole.range()) }
    }
}

fn is_expression(node: &Node<'_>) -> bool {
    ast::Expression::can_cast(node.kind())
}

fn is_statement(node: &Node<'_>) -> bool {
    ast::Statement::can_cast(node.kind())
}

fn is_type(node: &Node<'_>) -> bool {
    ast::Type::can_cast(node.kind())
}

fn is_pattern(node: &Node<'_>) -> bool {
    ast::Pattern::can_cast(node.kind())
}

fn is_type_declaration(node: &Node<'_>) -> bool {
    ast::TypeDeclaration::can_cast(node.kind())
}
