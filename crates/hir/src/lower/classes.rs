//! Lowers classes and their members.

use nova_java_db::{File, Node, NodeId};
use nova_java_syntax::{SyntaxKind, T, TextRange};
use rustc_hash::FxHashMap;

use super::implicit_members::add_implicit_members;
use super::lombok::{FromOuter, ToNested};
use super::{Lowerer, is_expression, is_type_declaration};
use crate::{
    ClassId, ClassItem, ClassKind, ExprId, Field, Ident, Initializer, Member, MemberClass, Method,
    Modifiers, Name, Placement, StmtId, TypeRef, TypeRefKind, Variable, with_stack,
};

/// Where a class is declared, which implies some of its modifiers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Nesting {
    TopLevel,
    MemberOf(ClassKind),
    Local,
}

/// The parts of a top-level or member class that are lowered apart from it.
pub(super) struct Detached<'t> {
    file: File,
    path: Name,
    namesakes: FxHashMap<Name, u32>,
    pub(super) classes: Vec<(ClassId, Node<'t>)>,
    pub(super) bodies: Vec<(Member, NodeId)>,
    /// Those of the classes and of the bodies that are closed, in order.
    pub(super) ranges: Vec<TextRange>,
    pub(super) from_outer: FromOuter,
    pub(super) to_nested: ToNested,
}

impl<'t> Detached<'t> {
    pub(super) fn new(file: File, path: Name) -> Self {
        let (namesakes, classes, bodies, ranges, from_outer, to_nested) = Default::default();
        Detached { file, path, namesakes, classes, bodies, ranges, from_outer, to_nested }
    }

    pub(super) fn add_class(&mut self, name: Name, node: Node<'t>) -> ClassId {
        let earlier = self.namesakes.entry(name).or_default();
        let unique = if *earlier == 0 { name } else { Name::new(&format!("{name}#{earlier}")) };
        *earlier += 1;
        let id = ClassId::Source { file: self.file, path: self.path.join(unique) };
        self.classes.push((id, node));
        self.ranges.push(node.range());
        id
    }

    fn add_body<Id>(&mut self, member: Member, node: Node<'t>) -> Placement<Id> {
        self.bodies.push((member, node.id()));
        // A block that is not closed may have swallowed the members after it.
        if node.kind() != SyntaxKind::Block || node.has(T!['}']) {
            self.ranges.push(node.range());
        }
        Placement::Separate
    }
}

impl<'t> Lowerer<'_, 't> {
    pub(super) fn class(&mut self, node: Node<'t>, nesting: Nesting) -> ClassItem {
        let kind = match node.kind() {
            SyntaxKind::InterfaceDeclaration => ClassKind::Interface,
            SyntaxKind::EnumDeclaration => ClassKind::Enum,
            SyntaxKind::RecordDeclaration => ClassKind::Record,
            SyntaxKind::AnnotationInterfaceDeclaration => ClassKind::Annotation,
            _ => ClassKind::Class,
        };
        let body = node.child(SyntaxKind::ClassBody).or_else(|| node.child(SyntaxKind::EnumBody));
        let name = self.declared_name(node, node);
        let (written, annotations) = self.modifiers(node);
        let mut item = ClassItem::new(name, kind, written | implied_for_class(kind, nesting, body));
        item.annotations = annotations;
        item.type_parameters = self.type_parameters(node);
        let extended = self.types_in(node.child(SyntaxKind::ExtendsClause));
        if kind.is_interface() {
            item.interfaces = extended;
        } else {
            item.superclass = extended.into_iter().next();
            item.interfaces = self.types_in(node.child(SyntaxKind::ImplementsClause));
        }
        item.permits = self.types_in(node.child(SyntaxKind::PermitsClause));
        let header = node.child(SyntaxKind::RecordHeader).into_iter();
        let components = header.flat_map(|it| it.children_of(SyntaxKind::RecordComponent));
        item.components = components.map(|it| self.variable(it)).collect();
        item.fields.extend(item.components.iter().map(component_field));
        self.with_members(item, body.into_iter().flat_map(Node::children))
    }

    pub(super) fn anonymous_class(&mut self, body: Node<'t>) -> ClassItem {
        let start = TextRange::at(body.range().start(), 1.into());
        let site = self.map.add_declaration(start, body.range());
        let name = Ident { name: Name::default(), site };
        // Within a class's own code, as in an annotation, its bodies have nowhere else to go.
        let detached = self.detached.take();
        let item = ClassItem::new(name, ClassKind::Class, Modifiers::empty());
        let item = self.with_members(item, body.children());
        self.detached = detached;
        item
    }

    pub(super) fn with_members(
        &mut self,
        mut item: ClassItem,
        members: impl Iterator<Item = Node<'t>>,
    ) -> ClassItem {
        with_stack(|| members.for_each(|member| self.member(&mut item, member)));
        self.expand_lombok(&mut item);
        add_implicit_members(&mut item);
        item.index_members();
        item
    }

    fn member(&mut self, class: &mut ClassItem, node: Node<'t>) {
        match node.kind() {
            SyntaxKind::FieldDeclaration => self.fields(class, node),
            SyntaxKind::EnumConstant => self.enum_constant(class, node),
            SyntaxKind::MethodDeclaration
            | SyntaxKind::ConstructorDeclaration
            | SyntaxKind::CompactConstructorDeclaration => {
                let method = self.method(class, node);
                class.methods.push(method);
            }
            SyntaxKind::Initializer => {
                let member = Member::Initializer(class.initializers.len() as u32);
                let first = node.children().next().and_then(|it| it.children().next());
                class.initializers.push(Initializer {
                    is_static: self.modifiers(node).0.is_static(),
                    site: self.site(first.unwrap_or(node)),
                    fields_before: class.fields.len() as u32,
                    body: self.block_of(member, node),
                });
            }
            _ if is_type_declaration(&node) => {
                let name = node.child(SyntaxKind::Identifier).map(|it| self.name(it));
                let name = name.unwrap_or_default();
                class.classes.push(match &mut self.detached {
                    Some(detached) => MemberClass::Declared(name, detached.add_class(name, node)),
                    None => {
                        MemberClass::Inline(self.class(node, Nesting::MemberOf(class.kind)).into())
                    }
                });
            }
            _ => {}
        }
    }

    fn block_of(&mut self, member: Member, node: Node<'t>) -> Placement<StmtId> {
        match (node.child(SyntaxKind::Block), &mut self.detached) {
            (None, _) => Placement::Absent,
            (Some(block), Some(detached)) => detached.add_body(member, block),
            (block, None) => Placement::Inline(self.stmt(block)),
        }
    }

    fn fields(&mut self, class: &mut ClassItem, node: Node<'t>) {
        let (mut modifiers, annotations) = self.modifiers(node);
        if class.kind.is_interface() {
            modifiers |= Modifiers::PUBLIC | Modifiers::STATIC | Modifiers::FINAL;
        }
        let shared = self.type_in(node);
        for declarator in node.children_of(SyntaxKind::VariableDeclarator) {
            let name = self.declared_name(declarator, node);
            let ty = self.with_dimensions(shared.clone(), declarator);
            let member = Member::Field(class.fields.len() as u32);
            let may_be_constant = modifiers.is_final() && may_be_constant_type(&ty);
            let initializer = self.initializer_of(member, declarator, may_be_constant);
            let annotations = annotations.clone();
            class.fields.push(Field { name, modifiers, annotations, ty, initializer });
        }
    }

    fn initializer_of(
        &mut self,
        member: Member,
        declarator: Node<'t>,
        may_be_constant: bool,
    ) -> Placement<ExprId> {
        match (declarator.children().find(is_expression), &mut self.detached) {
            (None, _) if !declarator.has(T![=]) => Placement::Absent,
            (Some(value), Some(detached)) if !(may_be_constant && has_constant_form(value)) => {
                detached.add_body(member, value)
            }
            (value, _) => Placement::Inline(self.expr(value)),
        }
    }

    fn enum_constant(&mut self, class: &mut ClassItem, node: Node<'t>) {
        let name = self.declared_name(node, node);
        let (written, annotations) = self.modifiers(node);
        let implied = Modifiers::PUBLIC | Modifiers::STATIC | Modifiers::FINAL;
        let mut modifiers = written | implied | Modifiers::ENUM_CONSTANT;
        modifiers.set(Modifiers::SPECIALIZED, node.has(SyntaxKind::ClassBody));
        let initializer = match &mut self.detached {
            Some(detached) => detached.add_body(Member::Field(class.fields.len() as u32), node),
            None => Placement::Inline(self.enum_constant_creation(node)),
        };
        let ty = TypeRef::implicit(TypeRefKind::Enclosing);
        class.fields.push(Field { name, modifiers, annotations, ty, initializer });
    }

    fn method(&mut self, class: &ClassItem, node: Node<'t>) -> Method {
        let mut name = self.declared_name(node, node);
        let (mut modifiers, mut annotations) = self.modifiers(node);
        let type_parameters = self.type_parameters(node);
        let result = if node.kind() == SyntaxKind::MethodDeclaration {
            let mut result = self.type_in(node);
            // JLS 8.4: annotations after type parameters count as modifiers.
            if let Some(late) = result.take_leading_annotations() {
                modifiers |= self.implied_by(&late);
                annotations = [annotations, late].concat().into();
            }
            self.with_dimensions(result, node)
        } else {
            name.name = Name::CONSTRUCTOR;
            modifiers
                .set(Modifiers::PRIVATE, modifiers.is_private() || class.kind == ClassKind::Enum);
            let calls = node
                .child(SyntaxKind::Block)
                .and_then(|it| it.child(SyntaxKind::ConstructorInvocation));
            modifiers.set(Modifiers::DELEGATING, calls.is_some_and(|it| it.has(T![this])));
            TypeRef::implicit(TypeRefKind::Void)
        };
        let list = node.child(SyntaxKind::ParameterList);
        let receiver = list.and_then(|it| it.child(SyntaxKind::ReceiverParameter));
        let receiver = receiver.map(|it| Box::new(self.receiver(it)));
        let parameters: Box<[_]> = if node.kind() == SyntaxKind::CompactConstructorDeclaration {
            modifiers |= Modifiers::COMPACT;
            class.components.clone()
        } else {
            let parameters = list.into_iter().flat_map(|it| it.children_of(SyntaxKind::Parameter));
            parameters.map(|it| self.variable(it)).collect()
        };
        modifiers |=
            parameters.last().map_or(Modifiers::empty(), |it| it.modifiers & Modifiers::VARARGS);
        if class.kind.is_interface() && !modifiers.is_private() {
            modifiers |= Modifiers::PUBLIC;
            if !modifiers.intersects(Modifiers::DEFAULT | Modifiers::STATIC) {
                modifiers |= Modifiers::ABSTRACT;
            }
        }
        Method {
            annotations,
            type_parameters,
            receiver,
            throws: self.types_in(node.child(SyntaxKind::ThrowsClause)),
            default_value: node.child(SyntaxKind::DefaultValue).map(|it| self.element_value_in(it)),
            body: self.block_of(Member::Method(class.methods.len() as u32), node),
            ..Method::new(name, modifiers, parameters, result)
        }
    }

    fn receiver(&mut self, node: Node<'t>) -> Variable {
        let (modifiers, annotations) = self.modifiers(node);
        let qualifiers = node.children_of(SyntaxKind::Identifier).map(|it| self.name(it));
        let name = qualifiers.fold(Name::default(), Name::join).join(Name::new("this"));
        let name = Ident { name, site: self.site_of(node, T![this]) };
        Variable { name, modifiers, annotations, ty: self.type_in(node) }
    }
}

/// JLS 8.9, 8.10, 9.1.1 and 9.5
fn implied_for_class(kind: ClassKind, nesting: Nesting, body: Option<Node<'_>>) -> Modifiers {
    let mut constants = body.into_iter().flat_map(|it| it.children_of(SyntaxKind::EnumConstant));
    let mut implied = match kind {
        ClassKind::Class => Modifiers::empty(),
        ClassKind::Interface | ClassKind::Annotation => Modifiers::ABSTRACT,
        ClassKind::Enum if constants.any(|it| it.has(SyntaxKind::ClassBody)) => Modifiers::SEALED,
        ClassKind::Enum | ClassKind::Record => Modifiers::FINAL,
    };
    if matches!(nesting, Nesting::MemberOf(outer) if outer.is_interface()) {
        implied |= Modifiers::PUBLIC | Modifiers::STATIC;
    } else if kind != ClassKind::Class && nesting != Nesting::TopLevel {
        implied |= Modifiers::STATIC;
    }
    implied
}

fn component_field(component: &Variable) -> Field {
    let implied = Modifiers::PRIVATE | Modifiers::FINAL | Modifiers::COMPONENT;
    Field {
        name: component.name,
        modifiers: implied | (component.modifiers & Modifiers::DEPRECATED),
        annotations: component.annotations.clone(),
        ty: component.ty.clone(),
        initializer: Placement::Absent,
    }
}

fn may_be_constant_type(ty: &TypeRef) -> bool {
    matches!(ty.bare(), TypeRefKind::Primitive(_))
        || ty.segments().last().is_some_and(|last| last.name.name == "String")
}

/// Whether an expression is built only of what JLS 15.29 allows in a constant expression.
fn has_constant_form(node: Node<'_>) -> bool {
    use SyntaxKind::*;
    match node.kind() {
        Literal | NameExpression => true,
        FieldAccess
        | ParenthesizedExpression
        | UnaryExpression
        | CastExpression
        | BinaryExpression
        | ConditionalExpression => {
            with_stack(|| node.children().filter(is_expression).all(has_constant_form))
        }
        _ => false,
    }
}
