//! The classes directly above and below a class.

use nova_java_syntax::TextRange;
use nova_java_typeck::{Class, Meaning, Semantics};

use crate::subclasses::{Ancestor, Descent};
use crate::{Analysis, FilePosition, Place, QueryResult, Symbol, name};

/// An entry in a tree of types or of calls.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct HierarchyItem {
    /// What to ask about for the next level.
    pub symbol: Symbol,
    /// `Cart`, `add(Item, int)`, or `new Runnable() {…}` for an anonymous class.
    pub label: String,
    /// The package or class that it is in.
    pub container: String,
    /// Its declaration.
    pub place: Place,
}

impl HierarchyItem {
    pub(crate) fn new<'a>(semantics: &Semantics<'a>, meaning: Meaning<'a>) -> Option<Self> {
        let env = semantics.env;
        let (label, outer) = match meaning {
            Meaning::Class(class) if class.is_anonymous() => {
                (format!("new {}() {{…}}", env.show(env.anonymous_supertype(class))), class.outer)
            }
            Meaning::Class(class) => (class.name().to_string(), class.outer),
            Meaning::Method(method) => (env.show_method(method), meaning.owner()),
            _ => (meaning.name().to_string(), meaning.owner()),
        };
        let container = match (outer, meaning) {
            (Some(outer), _) => env.show_qualified(outer),
            (None, Meaning::Class(class)) => class.package.to_string(),
            (None, _) => return None,
        };
        let place = Place::of(semantics, meaning)
            .or_else(|| Place::of(semantics, Meaning::Class(outer?)))?;
        Some(Self { symbol: Symbol::new(semantics, meaning)?, label, container, place })
    }
}

impl Analysis {
    /// The class that the name at a position means. An anonymous class is found at its `{`.
    pub fn type_hierarchy_at(&self, position: FilePosition) -> QueryResult<Option<HierarchyItem>> {
        self.semantics_at(position, |semantics, root| {
            let named =
                name::at(semantics, &root, position.offset).and_then(|it| match it.meanings[..] {
                    [Meaning::Class(class)] => Some(class),
                    [Meaning::Method(method)] if method.is_constructor() => Some(method.class),
                    _ => None,
                });
            let brace = TextRange::at(position.offset, 1.into());
            let class = named.or_else(|| semantics.local_classes(brace).pop());
            Ok(class.and_then(|it| HierarchyItem::new(semantics, Meaning::Class(it))))
        })
    }

    /// The superclass and the interfaces that a class names. An interface has no superclass.
    pub fn supertypes(&self, class: &Symbol) -> QueryResult<Vec<HierarchyItem>> {
        self.indexed_semantics(class.seen_from, |semantics| {
            let Some(class) = class_of(semantics, class) else { return Vec::new() };
            let above = semantics.env.supertypes(class).all().filter_map(|it| it.class());
            let above = above.filter(|it| it.is_interface() || !class.is_interface());
            above.filter_map(|it| HierarchyItem::new(semantics, Meaning::Class(it))).collect()
        })
    }

    /// The classes in the workspace that directly extend or implement a class, by file.
    pub fn subtypes(&self, class: &Symbol) -> QueryResult<Vec<HierarchyItem>> {
        let ancestor = self.indexed_semantics(class.seen_from, |semantics| {
            Ancestor::new(semantics, class_of(semantics, class)?)
        })?;
        let found =
            self.scan_subclasses(ancestor.as_slice(), Descent::Direct, |semantics, class| {
                HierarchyItem::new(semantics, Meaning::Class(class))
            })?;
        Ok(found
            .classes
            .into_iter()
            .filter_map(|it| it.1)
            .filter(|it| it.symbol != *class)
            .collect())
    }
}

fn class_of<'a>(semantics: &Semantics<'a>, symbol: &Symbol) -> Option<Class<'a>> {
    if let Meaning::Class(class) = semantics.meaning_of(symbol.id)? { Some(class) } else { None }
}
