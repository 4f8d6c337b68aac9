//! Builds an item tree from syntax.

use la_arena::Arena;
use nova_java_syntax::ast::{self, AstNode, HasName, HasTypeParameters};
use nova_java_syntax::{NodeOrToken, SyntaxKind, SyntaxNode, T, identifier_name};
use triomphe::Arc;

use super::{
    Access, Declarations, Header, Item, ItemId, ItemTree, Location, Modifiers, Signature,
    name_range, name_token,
};
use crate::written_type::{Element, WrittenType, whole_declaration};
use crate::{DefinitionKind, FileId};

impl Declarations {
    pub(super) fn of_file(file: FileId, unit: &ast::CompilationUnit) -> Self {
        Self::new(file, unit.syntax(), Header::new(unit))
    }

    /// `class` is the declaration of a local class, or the body of an anonymous one.
    pub(crate) fn of_local_class(file: FileId, class: &SyntaxNode) -> Self {
        Self::new(file, class, Header::default())
    }

    fn new(file: FileId, root: &SyntaxNode, header: Header) -> Self {
        let mut items: Arena<Item> = Arena::new();
        let mut locations = Vec::new();
        let mut add = |node: &SyntaxNode, kind, parent| {
            let (item, location) = lower_item(node, kind, parent, &items);
            locations.push(location);
            items.alloc(item)
        };
        let root_item = add(root, item_kind(root).unwrap_or(DefinitionKind::Class), None);
        // The children that remain of each open node, and the class that they belong to.
        let mut open = vec![(root.children(), root_item)];
        while let Some(&mut (ref mut children, class)) = open.last_mut() {
            let Some(node) = children.next() else {
                open.pop();
                continue;
            };
            if let Some(kind) = item_kind(&node) {
                let item = add(&node, kind, Some(class));
                if kind.is_class_or_interface() {
                    open.push((node.children(), item));
                }
            } else if holds_items(&node) {
                open.push((node.children(), class));
            }
        }
        items.shrink_to_fit();
        let mut by_name: Box<[ItemId]> = items.iter().map(|(id, _)| id).collect();
        by_name.sort_by_key(|&id| (items[id].parent, &items[id].name));
        let tree = Arc::new(ItemTree { header, items, by_name });
        Self { file, tree, locations: locations.into() }
    }
}

fn item_kind(node: &SyntaxNode) -> Option<DefinitionKind> {
    use SyntaxKind::*;
    Some(match node.kind() {
        ClassDeclaration => DefinitionKind::Class,
        InterfaceDeclaration => DefinitionKind::Interface,
        EnumDeclaration => DefinitionKind::Enum,
        RecordDeclaration => DefinitionKind::Record,
        AnnotationInterfaceDeclaration => DefinitionKind::AnnotationInterface,
        TypeParameter => DefinitionKind::TypeParameter,
        RecordComponent => DefinitionKind::RecordComponent,
        EnumConstant => DefinitionKind::EnumConstant,
        VariableDeclarator => DefinitionKind::Field,
        MethodDeclaration => DefinitionKind::Method,
        ConstructorDeclaration | CompactConstructorDeclaration => DefinitionKind::Constructor,
        _ => return None,
    })
}

fn holds_items(node: &SyntaxNode) -> bool {
    use SyntaxKind::{FieldDeclaration, RecordHeader, TypeParameters};
    is_class_body(node) || matches!(node.kind(), TypeParameters | RecordHeader | FieldDeclaration)
}

pub(crate) fn is_class_body(node: &SyntaxNode) -> bool {
    matches!(node.kind(), SyntaxKind::ClassBody | SyntaxKind::EnumBody)
}

fn lower_item(
    node: &SyntaxNode,
    kind: DefinitionKind,
    parent: Option<ItemId>,
    items: &Arena<Item>,
) -> (Item, Location) {
    let whole = whole_declaration(node);
    let name = name_token(node);
    let location = Location { name: name_range(node, name.as_ref()), whole: whole.text_range() };
    let in_interface = parent.is_some_and(|parent| items[parent].kind.is_interface());
    let is_member = parent.is_some_and(|parent| !items[parent].name.is_empty());
    let mut modifiers = written_modifiers(&whole);
    imply_modifiers(&mut modifiers, kind, in_interface, is_member);
    let name = name.map(|name| identifier_name(name.text()).into()).unwrap_or_default();
    (Item { name, kind, parent, modifiers, signature: signature(node, kind) }, location)
}

pub(crate) fn written_modifiers(declaration: &SyntaxNode) -> Modifiers {
    let mut modifiers = Modifiers::default();
    let list = declaration.first_child().filter(|it| it.kind() == SyntaxKind::Modifiers);
    for modifier in list.iter().flat_map(SyntaxNode::children_with_tokens) {
        match modifier {
            NodeOrToken::Token(keyword) => match keyword.kind() {
                T![private] => modifiers.access = Access::Private,
                T![protected] => modifiers.access = Access::Protected,
                T![public] => modifiers.access = Access::Public,
                T![static] => modifiers.is_static = true,
                T![final] => modifiers.is_final = true,
                T![abstract] => modifiers.is_abstract = true,
                _ => {}
            },
            NodeOrToken::Node(annotation) => {
                let path = ast::Annotation::cast(annotation).and_then(|it| it.path());
                if let Some(name) = path.and_then(|path| path.segments().last()) {
                    modifiers.is_deprecated |= name.text() == "Deprecated";
                    modifiers.is_override |= name.text() == "Override";
                }
            }
        }
    }
    modifiers
}

/// JLS 8.9, 8.10, 9.3, 9.4 and 9.5
fn imply_modifiers(
    modifiers: &mut Modifiers,
    kind: DefinitionKind,
    in_interface: bool,
    is_member: bool,
) {
    use DefinitionKind::*;
    let is_constant = kind == EnumConstant || kind == Field && in_interface;
    let is_static_type =
        is_member && kind.is_class_or_interface() && (kind != Class || in_interface);
    modifiers.is_static |= is_constant || is_static_type;
    modifiers.is_final |= is_constant || kind == RecordComponent;
    if is_constant || in_interface && modifiers.access != Access::Private {
        modifiers.access = Access::Public;
    }
}

fn signature(node: &SyntaxNode, kind: DefinitionKind) -> Signature {
    match kind {
        DefinitionKind::Field | DefinitionKind::RecordComponent => {
            Signature::Variable(WrittenType::of_declaration(node))
        }
        DefinitionKind::Method => {
            ast::MethodDeclaration::cast(node.clone()).as_ref().map_or(Signature::None, method)
        }
        _ if is_class_body(node) => {
            let superclass = Some(anonymous_superclass(node).unwrap_or_default());
            Signature::Class { superclass, interfaces: Box::default() }
        }
        _ if kind.is_class_or_interface() => class(node, kind),
        _ => Signature::None,
    }
}

fn class(node: &SyntaxNode, kind: DefinitionKind) -> Signature {
    let types = |clause| {
        let clauses = node.children().filter(move |child| child.kind() == clause);
        let types = clauses.flat_map(|clause| clause.children().filter_map(ast::Type::cast));
        types.map(|ty| WrittenType::new(Some(ty)))
    };
    let mut extended = types(SyntaxKind::ExtendsClause);
    let superclass = if kind.is_interface() { None } else { extended.next() };
    let interfaces = extended.chain(types(SyntaxKind::ImplementsClause)).collect();
    Signature::Class { superclass, interfaces }
}

fn anonymous_superclass(body: &SyntaxNode) -> Option<WrittenType> {
    let owner = body.parent()?;
    if owner.kind() == SyntaxKind::EnumConstant {
        let name = name_token(&owner.parent()?.parent()?)?;
        let element = Element::Named(identifier_name(name.text()).into());
        return Some(WrittenType { element, dimensions: 0 });
    }
    // After `outer.new`, the name is that of a member of `outer`'s type, and not one in scope.
    let creation = ast::ClassInstanceCreation::cast(owner)?;
    creation.qualifier().is_none().then(|| WrittenType::new(creation.ty()))
}

fn method(method: &ast::MethodDeclaration) -> Signature {
    let type_parameters = method.type_parameters();
    let mut own_types: Vec<Box<str>> = (type_parameters.iter().flat_map(|list| list.parameters()))
        .filter_map(|parameter| Some(identifier_name(parameter.name()?.text()).into()))
        .collect();
    own_types.sort_unstable();
    // A signature is resolved in the scope of the class, where these names mean something else.
    let type_of = |node: &SyntaxNode| {
        let mut ty = WrittenType::of_declaration(node);
        if matches!(&ty.element, Element::Named(name) if own_types.binary_search(name).is_ok()) {
            ty.element = Element::Other;
        }
        ty
    };
    let parameters: Vec<_> =
        method.parameter_list().iter().flat_map(|it| it.parameters()).collect();
    Signature::Method {
        result: type_of(method.syntax()),
        is_varargs: parameters.last().is_some_and(|last| last.ellipsis_token().is_some()),
        parameters: parameters.iter().map(|parameter| type_of(parameter.syntax())).collect(),
    }
}
