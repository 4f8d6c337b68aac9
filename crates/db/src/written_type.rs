//! Types as the source spells them, before any name in them is resolved.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, T, identifier_name};

use crate::MAX_NAME_SEGMENTS;
use crate::constant::ConstantType;

/// A type without its annotations and type arguments.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct WrittenType {
    pub(crate) element: Element,
    pub(crate) dimensions: u8,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) enum Element {
    Primitive(ConstantType),
    /// Names joined by dots.
    Named(Box<str>),
    Inferred,
    /// `void`, a union, a type that is missing, and so on.
    #[default]
    Other,
}

impl WrittenType {
    pub(crate) fn new(ty: Option<ast::Type>) -> Self {
        let (element, dimensions) = match ty {
            Some(ast::Type::ArrayType(array)) => (array.element_type(), dimensions(array.syntax())),
            ty => (ty, 0),
        };
        let element = match element {
            Some(ast::Type::PrimitiveType(primitive)) => {
                let keyword = primitive.keyword().and_then(|keyword| keyword.kind().text());
                keyword.and_then(ConstantType::from_keyword).map(Element::Primitive)
            }
            Some(ast::Type::ClassType(class)) => class_path(&class).map(Element::Named),
            Some(ast::Type::VarType(_)) => Some(Element::Inferred),
            _ => None,
        };
        Self { element: element.unwrap_or_default(), dimensions }
    }

    /// The type of a variable or the result of a method, with the brackets after its name.
    pub(crate) fn of_declaration(named: &SyntaxNode) -> Self {
        let mut ty = Self::new(whole_declaration(named).children().find_map(ast::Type::cast));
        ty.dimensions = ty.dimensions.saturating_add(dimensions(named));
        ty
    }

    /// The name of the class, if this is one and no array.
    pub(crate) fn path(&self) -> Option<&str> {
        match &self.element {
            Element::Named(path) if self.dimensions == 0 => Some(path),
            _ => None,
        }
    }

    /// Only `java.lang.String` accepts a string constant, so its name need not be resolved.
    pub(crate) fn as_constant_type(&self) -> Option<ConstantType> {
        match self.element {
            Element::Primitive(primitive) if self.dimensions == 0 => Some(primitive),
            _ => matches!(self.path()?, "String" | "java.lang.String")
                .then_some(ConstantType::String),
        }
    }
}

/// The node that holds the modifiers and the type of a named one.
pub(crate) fn whole_declaration(named: &SyntaxNode) -> SyntaxNode {
    let is_shared = named.kind() == SyntaxKind::VariableDeclarator;
    named.parent().filter(|_| is_shared).unwrap_or_else(|| named.clone())
}

/// Identifiers joined by dots.
pub(crate) fn dotted(segments: impl IntoIterator<Item = SyntaxToken>) -> Box<str> {
    let mut path = String::new();
    for segment in segments {
        if !path.is_empty() {
            path.push('.');
        }
        path.push_str(&identifier_name(segment.text()));
    }
    path.into()
}

pub(crate) fn class_path(class: &ast::ClassType) -> Option<Box<str>> {
    let parts = std::iter::successors(Some(class.clone()), ast::ClassType::qualifier);
    let segments = parts.take(MAX_NAME_SEGMENTS + 1).map(|part| part.identifier());
    let segments = segments.collect::<Option<Vec<_>>>()?;
    (segments.len() <= MAX_NAME_SEGMENTS).then(|| dotted(segments.into_iter().rev()))
}

fn dimensions(node: &SyntaxNode) -> u8 {
    let kinds = node.children_with_tokens().map(|child| child.kind());
    let count = kinds.filter(|kind| matches!(kind, SyntaxKind::Dimension | T![...])).count();
    count.try_into().unwrap_or(u8::MAX)
}
