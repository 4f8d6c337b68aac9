//! Lowers types, modifiers, annotations and variables.

use nova_java_db::Node;
use nova_java_syntax::ast::{self, AstNode, HasDocComment};
use nova_java_syntax::{Fragment, Javadoc, LanguageLevel, SyntaxKind, T};

use super::{Lowerer, is_type};
use crate::{
    Annotation, BoundKind, ExprId, ExprKind, Ident, Modifiers, Primitive, Segment, TypeParameter,
    TypeRef, TypeRefKind, Variable, with_stack,
};

/// A class file has no room for more (JVMS 4.4.1). One past it is kept, for the error.
const MAX_DIMENSIONS: usize = 256;

impl<'t> Lowerer<'_, 't> {
    /// The first type among the children of `parent`.
    pub(super) fn type_in(&mut self, parent: Node<'t>) -> TypeRef {
        match parent.children().find(is_type) {
            Some(node) => self.ty(node),
            None => TypeRef { kind: TypeRefKind::Missing, site: self.site(parent) },
        }
    }

    /// All types among the children of `parent`.
    pub(super) fn types_in(&mut self, parent: Option<Node<'t>>) -> Box<[TypeRef]> {
        let Some(parent) = parent else { return Box::default() };
        parent.children().filter(is_type).map(|node| self.ty(node)).collect()
    }

    pub(super) fn ty(&mut self, node: Node<'t>) -> TypeRef {
        let kind = match node.kind() {
            SyntaxKind::ClassType => return with_stack(|| self.class_type(node)),
            SyntaxKind::ArrayType => {
                let element = self.type_in(node);
                return TypeRef { site: self.site(node), ..self.with_dimensions(element, node) };
            }
            SyntaxKind::PrimitiveType => {
                let primitive = node.children().next_back().and_then(|it| primitive(it.kind()));
                primitive.map_or(TypeRefKind::Missing, TypeRefKind::Primitive)
            }
            SyntaxKind::VoidType => TypeRefKind::Void,
            SyntaxKind::VarType => TypeRefKind::Inferred,
            SyntaxKind::WildcardType => {
                let kind = node.children().find_map(|child| match child.kind() {
                    T![extends] => Some(BoundKind::Extends),
                    T![super] => Some(BoundKind::Super),
                    _ => None,
                });
                TypeRefKind::Wildcard(kind.map(|kind| (kind, Box::new(self.type_in(node)))))
            }
            SyntaxKind::UnionType => TypeRefKind::Union(self.types_in(Some(node))),
            SyntaxKind::IntersectionType => TypeRefKind::Intersection(self.types_in(Some(node))),
            _ => TypeRefKind::Missing,
        };
        let ty = TypeRef { kind, site: self.site(node) };
        self.annotated(ty, node, 0)
    }

    fn class_type(&mut self, node: Node<'t>) -> TypeRef {
        let qualifier = |part: &Node<'t>| part.child(SyntaxKind::ClassType);
        if qualifier(&node).is_none() {
            let segments = Box::new([self.segment(node)]);
            let ty = TypeRef { kind: TypeRefKind::Named(segments), site: self.site(node) };
            return self.annotated(ty, node, 0);
        }
        let mut parts: Vec<_> = std::iter::successors(Some(node), qualifier).collect();
        parts.reverse();
        let segments = parts.iter().map(|&part| self.segment(part)).collect();
        let ty = TypeRef { kind: TypeRefKind::Named(segments), site: self.site(node) };
        let parts = (0..).zip(parts).take(MAX_DIMENSIONS);
        parts.fold(ty, |ty, (index, part)| self.annotated(ty, part, index))
    }

    fn segment(&mut self, part: Node<'t>) -> Segment {
        let name = self.ident_in(part);
        let arguments = part.child(SyntaxKind::TypeArguments).map(|it| self.types_in(Some(it)));
        Segment { name, arguments }
    }

    /// `ty`, with the annotations among the children of `holder`.
    fn annotated(&mut self, ty: TypeRef, holder: Node<'t>, segment: u32) -> TypeRef {
        if !holder.has(SyntaxKind::Annotation) {
            return ty;
        }
        let annotations = self.annotations_in(holder);
        let site = ty.site;
        TypeRef { kind: TypeRefKind::Annotated { annotations, segment, ty: Box::new(ty) }, site }
    }

    /// `element`, with the brackets among the children of `holder`.
    pub(super) fn with_dimensions(&mut self, element: TypeRef, holder: Node<'t>) -> TypeRef {
        let dimensions = holder.children_of(SyntaxKind::Dimension).take(MAX_DIMENSIONS);
        dimensions.fold(element, |ty, dimension| self.annotated(ty.array(), dimension, 0))
    }

    pub(super) fn type_parameters(&mut self, owner: Node<'t>) -> Box<[TypeParameter]> {
        let Some(list) = owner.child(SyntaxKind::TypeParameters) else { return Box::default() };
        let lower = |node| TypeParameter {
            name: self.declared_name(node, node),
            annotations: self.annotations_in(node),
            bounds: self.types_in(Some(node)),
        };
        list.children_of(SyntaxKind::TypeParameter).map(lower).collect()
    }

    /// A parameter, a record component or a type pattern.
    pub(super) fn variable(&mut self, node: Node<'t>) -> Variable {
        let name = self.declared_name(node, node);
        let (mut modifiers, annotations) = self.modifiers(node);
        let mut ty = match node.children().find(is_type) {
            Some(ty) => self.ty(ty),
            None => TypeRef { kind: TypeRefKind::Inferred, site: name.site },
        };
        if node.has(T![...]) {
            modifiers |= Modifiers::VARARGS;
            ty = self.annotated(ty.array(), node, 0);
        }
        Variable { name, modifiers, annotations, ty: self.with_dimensions(ty, node) }
    }

    /// The modifiers that are written before a declaration, and its annotations.
    pub(super) fn modifiers(&mut self, declaration: Node<'t>) -> (Modifiers, Box<[ExprId]>) {
        let mut modifiers = Modifiers::empty();
        let comment =
            declaration.children().next().filter(|it| it.kind() == SyntaxKind::DocComment);
        if comment.is_some_and(|it| has_deprecated_tag(&self.source.text[it.range()])) {
            modifiers |= Modifiers::DEPRECATED;
        }
        let Some(list) = declaration.child(SyntaxKind::Modifiers) else {
            return (modifiers, Box::default());
        };
        modifiers.extend(list.children().map(|child| keyword_modifier(child.kind())));
        let annotations = self.annotations_in(list);
        (modifiers | self.implied_by(&annotations), annotations)
    }

    /// What the annotations of a declaration add to its modifiers.
    pub(super) fn implied_by(&self, annotations: &[ExprId]) -> Modifiers {
        let is_deprecated = annotations.iter().any(|&it| self.is_deprecation(it));
        if is_deprecated { Modifiers::DEPRECATED } else { Modifiers::empty() }
    }

    fn is_deprecation(&self, annotation: ExprId) -> bool {
        let ExprKind::Annotation(annotation) = &self.code[annotation].kind else { return false };
        is_deprecated_path(annotation.ty.segments().iter().map(|it| it.name.name.as_str()))
    }

    fn annotations_in(&mut self, parent: Node<'t>) -> Box<[ExprId]> {
        parent.children_of(SyntaxKind::Annotation).map(|it| self.expr(Some(it))).collect()
    }

    pub(super) fn annotation(&mut self, node: Node<'t>) -> Annotation {
        let ty = match node.child(SyntaxKind::QualifiedName) {
            Some(path) => {
                let names = self.path(Some(path)).into_iter();
                let segments = names.map(|name| Segment { name, arguments: None }).collect();
                TypeRef { kind: TypeRefKind::Named(segments), site: self.site(path) }
            }
            None => TypeRef { kind: TypeRefKind::Missing, site: self.site(node) },
        };
        let arguments = node.child(SyntaxKind::AnnotationArgumentList);
        let elements = arguments.into_iter().flat_map(Node::children).filter_map(|child| {
            if child.kind() == SyntaxKind::ElementValuePair {
                Some((self.ident_in(child), self.element_value_in(child)))
            } else {
                is_element_value(&child).then(|| (Ident::implicit("value"), self.expr(Some(child))))
            }
        });
        let mut annotation = Annotation { elements: elements.collect(), ty };
        self.unname_lombok_elements(&mut annotation);
        annotation
    }

    pub(super) fn element_value_in(&mut self, parent: Node<'t>) -> ExprId {
        self.expr(parent.children().find(is_element_value))
    }

    pub(super) fn path(&mut self, name: Option<Node<'t>>) -> Box<[Ident]> {
        let tokens = name.into_iter().flat_map(|it| it.children_of(SyntaxKind::Identifier));
        tokens.map(|token| self.ident(token)).collect()
    }
}

pub(super) fn is_element_value(node: &Node<'_>) -> bool {
    ast::ElementValue::can_cast(node.kind())
}

/// Whether an annotation with this dotted name is `java.lang.Deprecated`.
pub fn is_deprecated_path(path: impl Iterator<Item: AsRef<str>> + Clone) -> bool {
    let is = |names: &[&str]| {
        path.clone().count() == names.len()
            && path.clone().zip(names).all(|(written, name)| written.as_ref() == *name)
    };
    is(&["Deprecated"]) || is(&["java", "lang", "Deprecated"])
}

fn has_deprecated_tag(comment: &str) -> bool {
    let parse = || {
        let member = Fragment::member(&format!("{comment}\nint x;"), LanguageLevel::default());
        let Some(ast::Member::FieldDeclaration(field)) = member.tree() else { return false };
        field.doc_comment().is_some_and(|token| Javadoc::deprecates(&token))
    };
    let is_tag = |at: usize| comment[at..].starts_with("@deprecated");
    memchr::memchr_iter(b'@', comment.as_bytes()).any(is_tag) && parse()
}

fn primitive(keyword: SyntaxKind) -> Option<Primitive> {
    Some(match keyword {
        T![byte] => Primitive::Byte,
        T![short] => Primitive::Short,
        T![char] => Primitive::Char,
        T![int] => Primitive::Int,
        T![long] => Primitive::Long,
        T![float] => Primitive::Float,
        T![double] => Primitive::Double,
        T![boolean] => Primitive::Boolean,
        _ => return None,
    })
}

fn keyword_modifier(keyword: SyntaxKind) -> Modifiers {
    match keyword {
        T![public] => Modifiers::PUBLIC,
        T![protected] => Modifiers::PROTECTED,
        T![private] => Modifiers::PRIVATE,
        T![abstract] => Modifiers::ABSTRACT,
        T![default] => Modifiers::DEFAULT,
        T![static] => Modifiers::STATIC,
        T![final] => Modifiers::FINAL,
        T![sealed] => Modifiers::SEALED,
        SyntaxKind::NonSealedKw => Modifiers::NON_SEALED,
        T![transient] => Modifiers::TRANSIENT,
        T![volatile] => Modifiers::VOLATILE,
        T![synchronized] => Modifiers::SYNCHRONIZED,
        T![native] => Modifiers::NATIVE,
        T![strictfp] => Modifiers::STRICTFP,
        _ => Modifiers::empty(),
    }
}
