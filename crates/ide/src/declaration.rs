//! What the text of a declaration says about it.
//!
//! A declaration is the node that holds the declared name, so each variable of `int a, b;` is one.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{Javadoc, SyntaxKind, SyntaxNode, SyntaxToken, TextRange, identifier_name};

use crate::SymbolKind;

/// What `node` declares, if it is a declaration with a simple name.
pub(crate) fn kind(node: &SyntaxNode) -> Option<SymbolKind> {
    use SyntaxKind::*;
    Some(match node.kind() {
        ClassDeclaration => SymbolKind::Class,
        InterfaceDeclaration => SymbolKind::Interface,
        EnumDeclaration => SymbolKind::Enum,
        RecordDeclaration => SymbolKind::Record,
        AnnotationInterfaceDeclaration => SymbolKind::AnnotationInterface,
        TypeParameter => SymbolKind::TypeParameter,
        EnumConstant => SymbolKind::EnumConstant,
        RecordComponent => SymbolKind::RecordComponent,
        MethodDeclaration => SymbolKind::Method,
        ConstructorDeclaration | CompactConstructorDeclaration => SymbolKind::Constructor,
        Parameter => SymbolKind::Parameter,
        VariableDeclarator if node.parent()?.kind() == FieldDeclaration => SymbolKind::Field,
        VariableDeclarator | TypePattern => SymbolKind::LocalVariable,
        LabeledStatement => SymbolKind::Label,
        _ => return None,
    })
}

pub(crate) fn name(declaration: &SyntaxNode) -> Option<SyntaxToken> {
    let mut children = declaration.children_with_tokens();
    children.find(|child| child.kind() == SyntaxKind::Identifier)?.into_token()
}

/// The node that holds the declaration's doc comment, modifiers and type.
pub(crate) fn owner(declaration: &SyntaxNode) -> SyntaxNode {
    let is_shared = declaration.kind() == SyntaxKind::VariableDeclarator;
    declaration.parent().filter(|_| is_shared).unwrap_or_else(|| declaration.clone())
}

/// The member, type or file outside which a local name cannot be used.
pub(crate) fn enclosing_member(declaration: &SyntaxNode) -> SyntaxNode {
    let member = declaration
        .ancestors()
        .find(|node| ast::Member::can_cast(node.kind()) || node.kind() == SyntaxKind::EnumConstant);
    member.unwrap_or_else(|| declaration.tree_top())
}

/// The whole declaration. The variables of `int a, b;` divide it between them.
pub(crate) fn range(declaration: &SyntaxNode) -> TextRange {
    let (own, whole) = (declaration.text_range(), owner(declaration).text_range());
    let is_peer = |sibling: Option<SyntaxNode>| {
        sibling.is_some_and(|sibling| sibling.kind() == SyntaxKind::VariableDeclarator)
    };
    TextRange::new(
        if is_peer(declaration.prev_sibling()) { own.start() } else { whole.start() },
        if is_peer(declaration.next_sibling()) { own.end() } else { whole.end() },
    )
}

pub(crate) fn doc_comment(declaration: &SyntaxNode) -> Option<SyntaxToken> {
    let first = owner(declaration).first_child_or_token()?.into_token();
    first.filter(|token| token.kind() == SyntaxKind::DocComment)
}

pub(crate) fn modifiers(declaration: &SyntaxNode) -> Option<ast::Modifiers> {
    ast::Modifiers::cast(owner(declaration).first_child()?)
}

pub(crate) fn is_deprecated(declaration: &SyntaxNode) -> bool {
    modifiers(declaration).is_some_and(|modifiers| modifiers.annotations().any(is_deprecation))
        || doc_comment(declaration).is_some_and(|comment| Javadoc::deprecates(&comment))
}

fn is_deprecation(annotation: ast::Annotation) -> bool {
    let Some(path) = annotation.path() else { return false };
    let names: Vec<_> = path.segments().map(|it| identifier_name(it.text()).into_owned()).collect();
    nova_java_hir::is_deprecated_path(names.iter())
}

/// Whether only a simple name, within the declaration around it, can refer to such a symbol.
pub(crate) fn is_local(kind: SymbolKind) -> bool {
    matches!(
        kind,
        SymbolKind::TypeParameter
            | SymbolKind::Parameter
            | SymbolKind::LocalVariable
            | SymbolKind::Label
    )
}
