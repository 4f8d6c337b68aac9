//! The lists of the grammar, and where new items go among those that stay.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::Code;
use super::splices::Side;
use crate::ast::{self, AstNode, HasName};
use crate::{Fragment, LanguageLevel, SyntaxKind, SyntaxNode, T};

/// Names a list. The body of an enum owns two, which the separator tells apart.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct ListId {
    pub(super) owner: SyntaxNode,
    pub(super) separator: Option<SyntaxKind>,
}

pub(super) struct List {
    pub(super) id: ListId,
    pub(super) items: Vec<SyntaxNode>,
    pub(super) insertions: Vec<Insertion>,
}

pub(super) struct Insertion {
    /// How many of the old items come before it.
    pub(super) gap: usize,
    /// `After` keeps it close to the item before the gap, and `Before` to the one after.
    pub(super) side: Side,
    pub(super) code: Code,
}

impl ListId {
    /// The list that a node is an item of.
    pub(super) fn around(item: &SyntaxNode) -> Option<ListId> {
        let owner = item.parent()?;
        let id = match item.kind() {
            SyntaxKind::EnumConstant => ListId { owner, separator: Some(T![,]) },
            _ => ListId::owned_by(owner)?,
        };
        id.holds(item.kind()).then_some(id)
    }

    /// The list of a node that `code` can be appended to.
    pub(super) fn inside(owner: &SyntaxNode, code: &Code) -> Option<ListId> {
        if owner.kind() == SyntaxKind::EnumBody && !is_member_of_enum(code, owner) {
            return Some(ListId { owner: owner.clone(), separator: Some(T![,]) });
        }
        ListId::owned_by(owner.clone())
    }

    fn owned_by(owner: SyntaxNode) -> Option<ListId> {
        use SyntaxKind::*;
        let separator = match owner.kind() {
            CompilationUnit | ModuleBody | ClassBody | EnumBody | Block | SwitchBlock
            | SwitchGroup | Modifiers | TryStatement => None,
            ArgumentList
            | ParameterList
            | LambdaParameters
            | RecordHeader
            | RecordPattern
            | AnnotationArgumentList
            | ElementValueArray
            | ArrayInitializer
            | TypeParameters
            | TypeArguments
            | ExtendsClause
            | ImplementsClause
            | PermitsClause
            | ThrowsClause
            | FieldDeclaration
            | LocalVariableDeclaration
            | SwitchLabel
            | ForInit
            | ForUpdate => Some(T![,]),
            ResourceList => Some(T![;]),
            UnionType => Some(T![|]),
            IntersectionType | TypeParameter => Some(T![&]),
            _ => return None,
        };
        Some(ListId { owner, separator })
    }

    fn holds(&self, child: SyntaxKind) -> bool {
        use SyntaxKind::*;
        match self.owner.kind() {
            _ if child == Error => false,
            EnumBody => (child == EnumConstant) == self.separator.is_some(),
            FieldDeclaration | LocalVariableDeclaration => child == VariableDeclarator,
            TryStatement => child == CatchClause,
            RecordPattern => ast::Pattern::can_cast(child),
            SwitchGroup => child != SwitchLabel,
            SwitchLabel => child != Guard,
            TypeParameter => child != Annotation,
            _ => true,
        }
    }

    pub(super) fn items(&self) -> impl Iterator<Item = SyntaxNode> {
        self.owner.children().filter(|child| self.holds(child.kind()))
    }
}

/// `RED {}` and `RED() {}` read as constructors too, but only under the enum's own name.
fn is_member_of_enum(code: &Code, body: &SyntaxNode) -> bool {
    let name = body.parent().and_then(ast::EnumDeclaration::cast).and_then(|it| it.name());
    let fragment = Fragment::member(code.text(), LanguageLevel::default());
    match fragment.tree() {
        Some(ast::Member::ConstructorDeclaration(it)) => {
            it.name().zip(name).is_some_and(|(own, name)| own.text() == name.text())
        }
        Some(ast::Member::CompactConstructorDeclaration(_)) | None => false,
        Some(member) => fragment.diagnostics().iter().all(|it| {
            // What is wrong after the first member is only that more follow.
            it.range().start() > member.syntax().text_range().end()
        }),
    }
}

impl List {
    pub(super) fn new(id: &ListId) -> List {
        List { id: id.clone(), items: id.items().collect(), insertions: Vec::new() }
    }

    pub(super) fn index_of(&self, item: &SyntaxNode) -> usize {
        self.items.partition_point(|it| it.text_range().start() < item.text_range().start())
    }

    /// The indices of the items that stay.
    pub(super) fn kept(&self, removed: &FxHashSet<SyntaxNode>) -> Vec<usize> {
        (0..self.items.len()).filter(|&index| !removed.contains(&self.items[index])).collect()
    }

    /// The new items in their order.
    pub(super) fn new_items(&self) -> Vec<&Insertion> {
        let mut insertions: Vec<_> = self.insertions.iter().collect();
        insertions.sort_by_key(|it| (it.gap, it.side == Side::Before));
        insertions
    }

    /// The new items, by the kept item and the side of it where they go. Some item must be kept.
    pub(super) fn anchored(
        &self,
        kept: &[usize],
        preferred_side: impl Fn(&Insertion) -> Side,
    ) -> BTreeMap<(usize, Side), Vec<&Code>> {
        let mut anchored = BTreeMap::<_, Vec<_>>::new();
        for insertion in self.new_items() {
            let (earlier, later) = kept.split_at(kept.partition_point(|&it| it < insertion.gap));
            let after = earlier.last().map(|&index| (index, Side::After));
            let before = later.first().map(|&index| (index, Side::Before));
            let anchor = match preferred_side(insertion) {
                Side::After => after.or(before),
                Side::Before => before.or(after),
            };
            anchored.entry(anchor.expect("an item is kept")).or_default().push(&insertion.code);
        }
        anchored
    }
}
