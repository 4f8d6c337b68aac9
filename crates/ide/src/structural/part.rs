//! The tree as patterns see it: without trivia, and with `a + b + c` as `(a + b) + c`.

use std::borrow::Cow;
use std::rc::Rc;

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{
    NodeOrToken, SyntaxElement, SyntaxKind, SyntaxNode, SyntaxToken, T, TextRange, identifier_name,
};

#[derive(Clone)]
pub(super) enum Part {
    Token(SyntaxToken),
    Node(SyntaxNode),
    /// The first `length` operands and operators of a flat `BinaryExpression`: three or more.
    Operation {
        elements: Rc<[SyntaxElement]>,
        length: usize,
    },
}

impl Part {
    pub(super) fn of(element: impl Into<SyntaxElement>) -> Part {
        match element.into() {
            NodeOrToken::Token(token) => Part::Token(token),
            NodeOrToken::Node(node) if node.kind() == SyntaxKind::BinaryExpression => {
                let elements: Rc<[_]> = significant(&node).collect();
                match elements.len() {
                    length @ 3.. if length % 2 == 1 => Part::Operation { elements, length },
                    _ => Part::Node(node),
                }
            }
            NodeOrToken::Node(node) => Part::Node(node),
        }
    }

    pub(super) fn kind(&self) -> SyntaxKind {
        match self {
            Part::Token(token) => token.kind(),
            Part::Node(node) => node.kind(),
            Part::Operation { .. } => SyntaxKind::BinaryExpression,
        }
    }

    pub(super) fn range(&self) -> TextRange {
        match self {
            Part::Token(token) => token.text_range(),
            Part::Node(node) => node.text_range(),
            Part::Operation { elements, length } => {
                elements[0].text_range().cover(elements[length - 1].text_range())
            }
        }
    }

    /// The node with the same range, if there is one.
    pub(super) fn node(&self) -> Option<SyntaxNode> {
        match self {
            Part::Token(_) => None,
            Part::Node(node) => Some(node.clone()),
            Part::Operation { elements, length } => {
                elements[0].parent().filter(|_| *length == elements.len())
            }
        }
    }

    /// The node whose place decides which parentheses or braces new code needs here.
    pub(super) fn anchor(&self) -> Option<SyntaxNode> {
        match self {
            Part::Operation { elements, .. } => self.node().or(elements[0].as_node().cloned()),
            _ => self.node(),
        }
    }

    /// The commas of a list are left out.
    pub(super) fn children(&self) -> Vec<Part> {
        match self {
            Part::Token(_) => Vec::new(),
            Part::Node(node) => {
                let is_separator =
                    |it: &SyntaxElement| it.kind() == T![,] && has_commas(node.kind());
                significant(node).filter(|it| !is_separator(it)).map(Part::of).collect()
            }
            Part::Operation { elements, length } => {
                let left = self.shorter().unwrap_or_else(|| Part::of(elements[0].clone()));
                let [operator, right] = [2, 1].map(|it| Part::of(elements[length - it].clone()));
                vec![left, operator, right]
            }
        }
    }

    /// The `a + b` of `a + b + c`.
    pub(super) fn shorter(&self) -> Option<Part> {
        let Part::Operation { elements, length: length @ 5.. } = self else { return None };
        Some(Part::Operation { elements: elements.clone(), length: length - 2 })
    }

    pub(super) fn without_parentheses(&self) -> Part {
        let inner = |it: &Part| {
            let inner = ast::ParenthesizedExpression::cast(it.node()?)?.expression()?;
            Some(Part::of(inner.syntax().clone()))
        };
        std::iter::successors(inner(self), inner).last().unwrap_or_else(|| self.clone())
    }

    pub(super) fn is_expression(&self) -> bool {
        ast::Expression::can_cast(self.kind())
    }

    pub(super) fn is_statement(&self) -> bool {
        ast::Statement::can_cast(self.kind())
    }

    /// Its tokens, without trivia.
    pub(super) fn tokens(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        let elements = match self {
            Part::Token(token) => vec![token.clone().into()],
            Part::Node(node) => vec![node.clone().into()],
            Part::Operation { elements, length } => elements[..*length].to_vec(),
        };
        let all = elements.into_iter().flat_map(|element| {
            let below = element.as_node().map(SyntaxNode::descendants_with_tokens);
            [element].into_iter().chain(below.into_iter().flatten())
        });
        all.filter_map(SyntaxElement::into_token).filter(|it| !it.kind().is_trivia())
    }
}

/// The lists with commas in which a run can stand.
pub(super) fn has_commas(kind: SyntaxKind) -> bool {
    use SyntaxKind::{ArgumentList, ArrayInitializer, TypeArguments};
    matches!(kind, ArgumentList | ArrayInitializer | TypeArguments)
}

pub(super) fn has_statements(kind: SyntaxKind) -> bool {
    matches!(kind, SyntaxKind::Block | SyntaxKind::SwitchGroup)
}

/// The text of a token, with the Unicode escapes of a name decoded.
pub(super) fn spelling(token: &SyntaxToken) -> Cow<'_, str> {
    match token.kind() {
        SyntaxKind::Identifier => identifier_name(token.text()),
        _ => token.text().into(),
    }
}

/// A node that ends in a name, which something before a dot may qualify.
pub(super) struct Named {
    pub(super) qualifier: Option<SyntaxNode>,
    pub(super) name: SyntaxToken,
    /// Its annotations, type arguments and arguments.
    pub(super) rest: Vec<Part>,
}

impl Named {
    pub(super) fn of(node: &SyntaxNode) -> Option<Named> {
        use SyntaxKind::{ClassType, FieldAccess, Identifier, MethodInvocation, NameExpression};
        if !matches!(node.kind(), NameExpression | FieldAccess | MethodInvocation | ClassType) {
            return None;
        }
        let elements: Vec<_> = significant(node).collect();
        let (qualifier, own) = match &elements[..] {
            [first, dot, own @ ..] if dot.kind() == T![.] => (first.as_node().cloned(), own),
            own => (None, own),
        };
        let name = own.iter().find(|it| it.kind() == Identifier)?.as_token()?.clone();
        let rest = own.iter().filter(|it| it.kind() != Identifier).cloned().map(Part::of);
        Some(Named { qualifier, name, rest: rest.collect() })
    }

    /// The names up to its own, if only names and dots stand before that.
    pub(super) fn path(&self) -> Option<Vec<SyntaxToken>> {
        let (mut names, mut next) = (vec![self.name.clone()], self.qualifier.clone());
        while let Some(node) = next {
            let outer = Named::of(&node).filter(|it| it.rest.is_empty())?;
            names.push(outer.name);
            next = outer.qualifier;
        }
        names.reverse();
        Some(names)
    }
}

pub(super) fn dotted(path: &[SyntaxToken]) -> String {
    path.iter().map(spelling).collect::<Vec<_>>().join(".")
}

fn significant(node: &SyntaxNode) -> impl Iterator<Item = SyntaxElement> + use<> {
    node.children_with_tokens().filter(|it| !it.kind().is_trivia())
}
