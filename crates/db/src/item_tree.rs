//! The declarations of a file, without bodies or offsets.
//!
//! Typing in a body leaves a file's [`ItemTree`] equal, which is where salsa stops. The offsets,
//! which every edit moves, are kept beside it in [`Declarations`].

mod header;
mod lower;
mod skeleton;

use std::ops::Index;

use la_arena::{Arena, Idx, RawIdx};
use nova_java_syntax::{NodeOrToken, SyntaxKind, SyntaxNode, SyntaxToken, TextRange};
use triomphe::Arc;

pub(crate) use self::header::{Header, Module, OnDemandImport};
pub(crate) use self::lower::{is_class_body, written_modifiers};
use crate::input::File;
use crate::parse::parse;
use crate::written_type::WrittenType;
use crate::{Definition, DefinitionKind, FileId, Namespace, Symbol};

#[salsa::tracked(no_eq)]
pub(crate) fn declarations(db: &dyn salsa::Database, file: File) -> Arc<Declarations> {
    let source = file.source(db);
    let unit = if source.is_in_use() {
        parse(db, file).tree()
    } else {
        skeleton::parse(&source.text, source.level)
    };
    Arc::new(Declarations::of_file(file.id(db), &unit))
}

#[salsa::tracked]
pub(crate) fn item_tree(db: &dyn salsa::Database, file: File) -> Arc<ItemTree> {
    declarations(db, file).tree.clone()
}

/// The types, members and type parameters of a file, or of one local or anonymous class.
///
/// The root of a file's tree is a class without a name that holds whatever stands at the top level.
/// A compact source file has such a class by law, and for other files it saves a special case.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct ItemTree {
    pub(crate) header: Header,
    /// In the order of the text.
    items: Arena<Item>,
    /// Sorted by parent, and then by name.
    by_name: Box<[ItemId]>,
}

pub(crate) type ItemId = Idx<Item>;

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Item {
    /// Empty for a class that has none.
    pub(crate) name: Box<str>,
    pub(crate) kind: DefinitionKind,
    pub(crate) parent: Option<ItemId>,
    pub(crate) modifiers: Modifiers,
    pub(crate) signature: Signature,
}

/// The modifiers that an item has, written or implied.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Modifiers {
    pub(crate) access: Access,
    pub(crate) is_static: bool,
    pub(crate) is_final: bool,
    pub(crate) is_abstract: bool,
    pub(crate) is_deprecated: bool,
    /// Whether it is annotated `@Override`.
    pub(crate) is_override: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Access {
    Private,
    #[default]
    Package,
    Protected,
    Public,
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Signature {
    None,
    Class { superclass: Option<WrittenType>, interfaces: Box<[WrittenType]> },
    Variable(WrittenType),
    Method { result: WrittenType, parameters: Box<[WrittenType]>, is_varargs: bool },
}

impl Item {
    /// The type of a variable, or the result of a method.
    pub(crate) fn value_type(&self) -> Option<&WrittenType> {
        match &self.signature {
            Signature::Variable(ty) | Signature::Method { result: ty, .. } => Some(ty),
            Signature::None | Signature::Class { .. } => None,
        }
    }

    pub(crate) fn parameters(&self) -> &[WrittenType] {
        match &self.signature {
            Signature::Method { parameters, .. } => parameters,
            _ => &[],
        }
    }

    pub(crate) fn is_varargs(&self) -> bool {
        matches!(self.signature, Signature::Method { is_varargs: true, .. })
    }
}

impl ItemTree {
    pub(crate) const ROOT: ItemId = Idx::from_raw(RawIdx::from_u32(0));

    pub(crate) fn package(&self) -> &str {
        &self.header.package
    }

    pub(crate) fn named_items(&self) -> impl Iterator<Item = ItemId> {
        self.items.iter().filter(|(_, item)| !item.name.is_empty()).map(|(id, _)| id)
    }

    /// The members and type parameters of a class, sorted by name.
    pub(crate) fn children(&self, class: ItemId) -> &[ItemId] {
        self.equal_range(Some(class), |item| item.parent)
    }

    pub(crate) fn children_named(&self, class: ItemId, name: &str) -> &[ItemId] {
        if name.is_empty() {
            return &[];
        }
        self.equal_range((Some(class), name), |item| (item.parent, &*item.name))
    }

    /// The types that a file adds to its package.
    pub(crate) fn package_members(&self) -> impl Iterator<Item = ItemId> {
        let top_level = if self.is_compact() { &[] } else { self.children(Self::ROOT) };
        let types = top_level.iter().copied().filter(|&it| self[it].kind.is_class_or_interface());
        types.filter(|&it| !self[it].name.is_empty())
    }

    /// JLS 7.3. Asking for the `main` that such a file must have keeps a stray `}` from hiding the
    /// classes of an ordinary file.
    pub(crate) fn is_compact(&self) -> bool {
        let mut mains = self.children_named(Self::ROOT, "main").iter();
        self.package().is_empty() && mains.any(|&it| self[it].kind == DefinitionKind::Method)
    }

    fn equal_range<'a, K: Ord>(&'a self, wanted: K, key: impl Fn(&'a Item) -> K) -> &'a [ItemId] {
        let rest = &self.by_name[self.by_name.partition_point(|&it| key(&self[it]) < wanted)..];
        &rest[..rest.partition_point(|&it| key(&self[it]) == wanted)]
    }

    fn container_name(&self, item: ItemId) -> Option<String> {
        let classes = std::iter::successors(self[item].parent, |&class| self[class].parent);
        let mut names: Vec<_> = classes.map(|class| &*self[class].name).collect();
        names.push(self.package());
        names.retain(|name| !name.is_empty());
        names.reverse();
        (!names.is_empty()).then(|| names.join("."))
    }
}

impl Index<ItemId> for ItemTree {
    type Output = Item;

    fn index(&self, item: ItemId) -> &Item {
        &self.items[item]
    }
}

/// An item tree, and where each of its items is in the text.
pub(crate) struct Declarations {
    pub(crate) file: FileId,
    pub(crate) tree: Arc<ItemTree>,
    /// In the order of the items, and so sorted by the place of the name.
    locations: Box<[Location]>,
}

struct Location {
    name: TextRange,
    whole: TextRange,
}

impl Declarations {
    /// The item that a node declares.
    pub(crate) fn item_of(&self, named: &SyntaxNode) -> Option<ItemId> {
        let name = name_range(named, name_token(named).as_ref());
        let key = |range: TextRange| (range.start(), range.end());
        let found =
            self.locations.partition_point(|it| key(it.name) <= key(name)).checked_sub(1)?;
        (self.locations[found].name == name).then(|| Idx::from_raw((found as u32).into()))
    }

    pub(crate) fn definition(&self, item: ItemId) -> Definition {
        let Location { name, whole } = self.locations[item.into_raw().into_u32() as usize];
        let Item { kind, modifiers, .. } = self.tree[item];
        Definition {
            file: self.file,
            name_range: name,
            range: whole,
            kind,
            is_static: modifiers.is_static,
            is_final: modifiers.is_final && kind.namespace() == Some(Namespace::Variable),
            is_deprecated: modifiers.is_deprecated,
        }
    }

    pub(crate) fn symbol(&self, item: ItemId) -> Symbol {
        Symbol {
            name: self.tree[item].name.to_string(),
            container: self.tree.container_name(item),
            definition: self.definition(item),
        }
    }
}

/// The identifier that a declaration declares.
pub(crate) fn name_token(named: &SyntaxNode) -> Option<SyntaxToken> {
    let mut tokens = named.children_with_tokens().filter_map(NodeOrToken::into_token);
    tokens.find(|token| token.kind() == SyntaxKind::Identifier)
}

/// The place of a declaration's name, or its start if it has no name.
fn name_range(named: &SyntaxNode, name: Option<&SyntaxToken>) -> TextRange {
    name.map_or(TextRange::empty(named.text_range().start()), SyntaxToken::text_range)
}
