//! The files, local classes and bodies that a resolver has visited, and the scopes that they nest.

use std::ops::Index;

use la_arena::{Arena, Idx};
use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{NodeOrToken, SyntaxKind, SyntaxNode, TextRange, TextSize};
use rustc_hash::FxHashMap;
use triomphe::Arc;

use super::meaning::{Class, ItemRef, Meaning};
use crate::input::File;
use crate::item_tree::{
    Declarations, Item, ItemTree, declarations, is_class_body, item_tree, written_modifiers,
};
use crate::parse::parse_in_passing;
use crate::scopes::{Local, LocalId, Scopes, child_at};
use crate::written_type::whole_declaration;
use crate::{Database, Definition, DefinitionKind, FileId, Symbol};

/// A place from which names are looked up.
#[derive(Clone, Copy, Debug)]
pub(super) enum Scope {
    /// The imports and the package of a file.
    Imports(FileId),
    /// The declaration of a class before its body, where only its type parameters are added.
    Header(ItemRef),
    Members(ItemRef),
    Body(BodyId, TextSize),
}

/// A file, or a local or anonymous class.
pub(super) struct Unit {
    declarations: Arc<Declarations>,
    surroundings: Scope,
}

pub(super) struct Body {
    pub(super) owner: ItemRef,
    pub(super) scopes: Scopes,
}

pub(super) type UnitId = Idx<Unit>;
pub(super) type BodyId = Idx<Body>;

pub(super) struct Places<'db> {
    db: &'db Database,
    roots: FxHashMap<FileId, SyntaxNode>,
    units: Arena<Unit>,
    /// By file, and by the range of the class if it is local.
    unit_ids: FxHashMap<(FileId, Option<TextRange>), UnitId>,
    bodies: Arena<Body>,
    body_ids: FxHashMap<(FileId, TextRange), BodyId>,
}

impl<'db> Places<'db> {
    pub(super) fn new(db: &'db Database) -> Self {
        Self {
            db,
            roots: FxHashMap::default(),
            units: Arena::new(),
            unit_ids: FxHashMap::default(),
            bodies: Arena::new(),
            body_ids: FxHashMap::default(),
        }
    }

    pub(super) fn syntax(&mut self, file: FileId) -> SyntaxNode {
        let (db, input) = (self.db, self.input(file));
        self.roots.entry(file).or_insert_with(|| parse_in_passing(db, input).syntax()).clone()
    }

    pub(super) fn file_items(&self, file: FileId) -> &'db ItemTree {
        item_tree(self.db, self.input(file))
    }

    /// The nameless class around all that a file declares.
    pub(super) fn file_class(&mut self, file: FileId) -> ItemRef {
        let (db, input) = (self.db, self.input(file));
        let unit = *self.unit_ids.entry((file, None)).or_insert_with(|| {
            let declarations = declarations(db, input).clone();
            self.units.alloc(Unit { declarations, surroundings: Scope::Imports(file) })
        });
        ItemRef { unit, item: ItemTree::ROOT }
    }

    pub(super) fn file_of(&self, item: ItemRef) -> FileId {
        self.units[item.unit].declarations.file
    }

    pub(super) fn file_around(&self, scope: Scope) -> FileId {
        match scope {
            Scope::Imports(file) => file,
            Scope::Header(class) | Scope::Members(class) => self.file_of(class),
            Scope::Body(body, _) => self.file_of(self[body].owner),
        }
    }

    pub(super) fn tree(&self, item: ItemRef) -> Arc<ItemTree> {
        self.units[item.unit].declarations.tree.clone()
    }

    pub(super) fn owner(&self, item: ItemRef) -> Option<ItemRef> {
        self[item].parent.map(|parent| item.with(parent))
    }

    pub(super) fn is_file_class(&self, class: ItemRef) -> bool {
        matches!(self.outer(Scope::Header(class)), Some(Scope::Imports(_)))
    }

    pub(super) fn scope_at(&mut self, file: FileId, offset: TextSize) -> Scope {
        let (mut class, mut members) = (self.file_class(file), self.syntax(file));
        loop {
            let Some(member) = child_at(&members, offset) else { return Scope::Members(class) };
            let is_class = ast::TypeDeclaration::can_cast(member.kind());
            let node = if let Some(inner) = is_class.then(|| self.item_of(class, &member)).flatten()
            {
                class = inner;
                member
            } else {
                let body = self.body(class, &member);
                let Some(node) = self[body].scopes.class_at(offset).cloned() else {
                    return Scope::Body(body, offset);
                };
                class = self.local_class(body, &node);
                node
            };
            members = if is_class_body(&node) {
                node
            } else {
                match child_at(&node, offset) {
                    Some(part) if is_class_body(&part) => part,
                    // JLS 6.3: the members of a record are in scope in its header too.
                    Some(part) if part.kind() == SyntaxKind::RecordHeader => {
                        return Scope::Members(class);
                    }
                    _ => return Scope::Header(class),
                }
            };
        }
    }

    pub(super) fn outer(&self, scope: Scope) -> Option<Scope> {
        Some(match scope {
            Scope::Imports(_) => return None,
            Scope::Header(class) => {
                self.owner(class).map_or(self.units[class.unit].surroundings, Scope::Members)
            }
            Scope::Members(class) => Scope::Header(class),
            Scope::Body(body, _) => Scope::Members(self[body].owner),
        })
    }

    /// The classes whose members are in scope, from the inside out.
    pub(super) fn enclosing_classes(&self, scope: Scope) -> impl Iterator<Item = ItemRef> {
        let scopes = std::iter::successors(Some(scope), |&scope| self.outer(scope));
        scopes
            .filter_map(|scope| if let Scope::Members(class) = scope { Some(class) } else { None })
    }

    /// What a node declares. `scope` is the one at its name.
    pub(super) fn declared_by(&mut self, named: &SyntaxNode, scope: Scope) -> Option<Meaning> {
        let class = match scope {
            Scope::Imports(_) => return None,
            Scope::Header(class) | Scope::Members(class) => class,
            Scope::Body(body, _) => match self[body].scopes.local_of(named) {
                Some(local) => return Some(self.local_meaning(body, local)),
                None => self[body].owner,
            },
        };
        Some(self.item_meaning(self.item_of(class, named)?))
    }

    pub(super) fn item_meaning(&self, item: ItemRef) -> Meaning {
        if self[item].kind.is_class_or_interface() {
            Meaning::Class(Class::Source(item))
        } else {
            Meaning::Item(item)
        }
    }

    pub(super) fn local_meaning(&mut self, body: BodyId, local: LocalId) -> Meaning {
        match &self[body].scopes.locals[local] {
            Local { kind: DefinitionKind::Class, node, .. } => {
                Meaning::Class(Class::Source(self.local_class(body, &node.clone())))
            }
            _ => Meaning::Local(body, local),
        }
    }

    pub(super) fn definitions(&self, meaning: &Meaning) -> Vec<Definition> {
        if let Meaning::Local(body, local) = *meaning {
            return vec![self.local_definition(body, local)];
        }
        let definition = |it: &ItemRef| self.units[it.unit].declarations.definition(it.item);
        meaning.items().iter().map(definition).collect()
    }

    pub(super) fn symbols(&self, meaning: &Meaning) -> Vec<Symbol> {
        if let Meaning::Local(body, local) = *meaning {
            let name = self[body].scopes.locals[local].name.to_string();
            let definition = self.local_definition(body, local);
            return vec![Symbol { name, container: None, definition }];
        }
        meaning.items().iter().map(|it| self.units[it.unit].declarations.symbol(it.item)).collect()
    }

    pub(super) fn declaration(&mut self, definition: Definition) -> Option<SyntaxNode> {
        let mut node = self.syntax(definition.file);
        if !node.text_range().contains_range(definition.name_range) {
            return None;
        }
        loop {
            match node.child_or_token_at_range(definition.name_range)? {
                NodeOrToken::Node(child) => node = child,
                NodeOrToken::Token(_) => return Some(node),
            }
        }
    }

    fn local_definition(&self, body: BodyId, local: LocalId) -> Definition {
        let Local { name_range, kind, ref node, .. } = self[body].scopes.locals[local];
        let whole = whole_declaration(node);
        let is_resource = whole.parent().is_some_and(|it| it.kind() == SyntaxKind::ResourceList);
        Definition {
            file: self.file_of(self[body].owner),
            name_range,
            range: whole.text_range(),
            kind,
            is_static: false,
            is_final: is_resource || written_modifiers(&whole).is_final,
            is_deprecated: false,
        }
    }

    fn item_of(&self, neighbour: ItemRef, named: &SyntaxNode) -> Option<ItemRef> {
        Some(neighbour.with(self.units[neighbour.unit].declarations.item_of(named)?))
    }

    fn body(&mut self, owner: ItemRef, member: &SyntaxNode) -> BodyId {
        let key = (self.file_of(owner), member.text_range());
        let new = || self.bodies.alloc(Body { owner, scopes: Scopes::new(member) });
        *self.body_ids.entry(key).or_insert_with(new)
    }

    fn local_class(&mut self, body: BodyId, node: &SyntaxNode) -> ItemRef {
        let (file, range) = (self.file_of(self[body].owner), node.text_range());
        let unit = *self.unit_ids.entry((file, Some(range))).or_insert_with(|| {
            let declarations = Arc::new(Declarations::of_local_class(file, node));
            self.units.alloc(Unit { declarations, surroundings: Scope::Body(body, range.start()) })
        });
        ItemRef { unit, item: ItemTree::ROOT }
    }

    fn input(&self, file: FileId) -> File {
        self.db.input(file).expect("ids from outside are checked, and the index has no others")
    }
}

impl Index<ItemRef> for Places<'_> {
    type Output = Item;

    fn index(&self, item: ItemRef) -> &Item {
        &self.units[item.unit].declarations.tree[item.item]
    }
}

impl Index<BodyId> for Places<'_> {
    type Output = Body;

    fn index(&self, body: BodyId) -> &Body {
        &self.bodies[body]
    }
}
