//! What one body declares, and where each name is in scope (JLS 6.3).
//!
//! A body is a member with everything in it but the classes, whose members are bodies of their own.
//! A scope is a set of ranges, not a place in a tree of blocks: that suits pattern bindings, which
//! have several, and makes a look-up a binary search.

mod extent;
mod patterns;
mod reachability;

use std::cell::OnceCell;

use la_arena::{Arena, Idx};
use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, TextRange, TextSize, WalkEvent, identifier_name};
use rustc_hash::FxHashMap;

pub(crate) use self::extent::{child_at, covers};
use self::extent::{extent, rest_of};
use self::reachability::Reachability;
use crate::item_tree::{is_class_body, name_token};
use crate::{DefinitionKind, Namespace};

#[derive(Default)]
pub(crate) struct Scopes {
    pub(crate) locals: Arena<Local>,
    /// By the start of the name.
    declared_at: FxHashMap<TextSize, LocalId>,
    /// Local classes and the bodies of anonymous ones, in the order of the text.
    classes: Vec<SyntaxNode>,
    /// Each list is sorted by start.
    regions: FxHashMap<Box<str>, Vec<Region>>,
}

pub(crate) type LocalId = Idx<Local>;

pub(crate) struct Local {
    pub(crate) name: Box<str>,
    pub(crate) name_range: TextRange,
    /// `Class` for any kind of local class.
    pub(crate) kind: DefinitionKind,
    /// The node that has the name.
    pub(crate) node: SyntaxNode,
}

struct Region {
    range: TextRange,
    local: LocalId,
    /// The furthest end of this region and those before it, where a search can stop.
    furthest_end: TextSize,
}

impl Scopes {
    pub(crate) fn new(body: &SyntaxNode) -> Self {
        let mut scopes = Self::default();
        let reachability = OnceCell::new();
        for event in walk(body) {
            let WalkEvent::Enter(node) = event else { continue };
            if is_class(&node) {
                scopes.classes.push(node.clone());
            }
            if node.kind() == SyntaxKind::TypePattern {
                let flow = || reachability.get_or_init(|| Reachability::new(body));
                let ranges = patterns::binding_scope(&node, flow);
                scopes.declare(node, DefinitionKind::PatternBinding, ranges);
            } else if let Some((kind, range)) = declared_by(&node) {
                scopes.declare(node, kind, range);
            }
        }
        for regions in scopes.regions.values_mut() {
            regions.sort_by_key(|region| region.range.start());
            let mut furthest_end = TextSize::default();
            for region in regions {
                furthest_end = furthest_end.max(region.range.end());
                region.furthest_end = furthest_end;
            }
        }
        scopes
    }

    /// The innermost declaration of `name` that is in scope at `offset`.
    pub(crate) fn get(
        &self,
        name: &str,
        namespace: Namespace,
        offset: TextSize,
    ) -> Option<LocalId> {
        let regions = self.regions.get(name)?;
        let begun = &regions[..regions.partition_point(|region| region.range.start() <= offset)];
        let open = begun.iter().rev().take_while(|region| offset < region.furthest_end);
        let mut around = open.filter(|region| region.range.contains(offset)).map(|it| it.local);
        around.find(|&local| self.locals[local].kind.namespace() == Some(namespace))
    }

    /// The local that a node declares.
    pub(crate) fn local_of(&self, named: &SyntaxNode) -> Option<LocalId> {
        self.declared_at.get(&name_token(named)?.text_range().start()).copied()
    }

    /// The local or anonymous class that holds `offset`.
    pub(crate) fn class_at(&self, offset: TextSize) -> Option<&SyntaxNode> {
        let begun = self.classes.partition_point(|class| class.text_range().start() <= offset);
        self.classes[..begun].last().filter(|class| covers(class, offset))
    }

    fn declare(
        &mut self,
        node: SyntaxNode,
        kind: DefinitionKind,
        ranges: impl IntoIterator<Item = TextRange>,
    ) {
        let Some(token) = name_token(&node) else { return };
        let name: Box<str> = identifier_name(token.text()).into();
        let regions = self.regions.entry(name.clone()).or_default();
        let local = self.locals.alloc(Local { name, name_range: token.text_range(), kind, node });
        self.declared_at.insert(token.text_range().start(), local);
        for range in ranges {
            regions.push(Region { range, local, furthest_end: range.end() });
        }
    }
}

/// Walks a body, but not the inside of its classes.
fn walk(body: &SyntaxNode) -> impl Iterator<Item = WalkEvent<SyntaxNode>> {
    let mut events = body.preorder();
    std::iter::from_fn(move || {
        let event = events.next()?;
        if matches!(&event, WalkEvent::Enter(node) if is_class(node)) {
            events.skip_subtree();
        }
        Some(event)
    })
}

fn is_class(node: &SyntaxNode) -> bool {
    is_class_body(node) || ast::TypeDeclaration::can_cast(node.kind())
}

/// What kind of name a node declares in a body, and its scope, which broken code may lack.
fn declared_by(node: &SyntaxNode) -> Option<(DefinitionKind, Option<TextRange>)> {
    let parent = node.parent()?;
    Some(match node.kind() {
        SyntaxKind::VariableDeclarator if parent.kind() == SyntaxKind::LocalVariableDeclaration => {
            (DefinitionKind::LocalVariable, variable_scope(node, &parent))
        }
        SyntaxKind::Parameter if parent.kind() == SyntaxKind::CatchClause => {
            (DefinitionKind::Parameter, Some(rest_of(&parent, node.text_range().end())))
        }
        SyntaxKind::Parameter => {
            let scope = parent.parent().map(|owner| rest_of(&owner, parent.text_range().end()));
            (DefinitionKind::Parameter, scope)
        }
        SyntaxKind::TypeParameter => {
            (DefinitionKind::TypeParameter, parent.parent().as_ref().map(extent))
        }
        SyntaxKind::LabeledStatement => {
            (DefinitionKind::Label, Some(rest_of(node, name_token(node)?.text_range().end())))
        }
        kind if ast::TypeDeclaration::can_cast(kind) => {
            (DefinitionKind::Class, Some(rest_of(&parent, node.text_range().start())))
        }
        _ => return None,
    })
}

fn variable_scope(declarator: &SyntaxNode, declaration: &SyntaxNode) -> Option<TextRange> {
    let start = name_token(declarator)?.text_range().end();
    let parent = declaration.parent()?;
    Some(match parent.kind() {
        SyntaxKind::EnhancedForStatement => {
            let statement = ast::EnhancedForStatement::cast(parent.clone())?;
            let body = statement.body().map(|body| body.syntax().text_range().start());
            let header_end = statement.right_paren_token().map(|paren| paren.text_range().end());
            rest_of(&parent, header_end.or(body)?)
        }
        SyntaxKind::ResourceList => {
            let body = ast::TryStatement::cast(parent.parent()?)?.body();
            rest_of(body.as_ref().map_or(&parent, AstNode::syntax), start)
        }
        SyntaxKind::ForInit | SyntaxKind::SwitchGroup => rest_of(&parent.parent()?, start),
        _ => rest_of(&parent, start),
    })
}
