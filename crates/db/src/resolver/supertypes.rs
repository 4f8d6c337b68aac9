//! The direct supertypes of a class.
//!
//! To resolve the name of a supertype takes the member types of other classes, and so their
//! supertypes. That can lead back to the class itself, even in a valid program.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Resolver;
use super::meaning::{Class, ItemRef};
use super::places::Scope;
use crate::DefinitionKind;
use crate::item_tree::Signature;
use crate::written_type::WrittenType;

/// How many classes may wait for one another's supertypes, which bounds the recursion.
const MAX_WAITING: usize = 24;

#[derive(Default)]
pub(super) struct Hierarchy {
    supertypes: FxHashMap<ItemRef, Rc<[Class]>>,
    waiting: Vec<ItemRef>,
    /// Whether a class in `waiting` has been answered for with less than the truth.
    was_cut_short: bool,
    /// The classes resolved since then. They are forgotten when none is waiting any more.
    provisional: Vec<ItemRef>,
    object: Option<Class>,
}

impl Hierarchy {
    /// Whether what is found now holds for good.
    pub(super) fn is_settled(&self) -> bool {
        !self.was_cut_short
    }
}

impl Resolver<'_> {
    /// The superclass comes first. `Object` is left out unless it is written.
    pub(super) fn supertypes(&mut self, class: Class) -> Rc<[Class]> {
        let class = match class {
            Class::Source(class) => class,
            Class::Platform(class) => return class.supertypes().map(Class::Platform).collect(),
            Class::Unknown => return Rc::default(),
        };
        if let Some(known) = self.hierarchy.supertypes.get(&class) {
            return known.clone();
        }
        if self.hierarchy.waiting.is_empty() {
            // From the outside in, so that classes that are merely nested need not wait.
            let around = self.places.enclosing_classes(Scope::Header(class));
            let unknown = around.take_while(|outer| !self.hierarchy.supertypes.contains_key(outer));
            for outer in unknown.collect::<Vec<_>>().into_iter().rev() {
                self.resolve_supertypes(outer);
            }
        }
        self.resolve_supertypes(class)
    }

    /// The class whose members follow `super.` in `class`.
    pub(super) fn superclass(&mut self, class: ItemRef) -> Class {
        let has_superclass =
            matches!(self.places[class].signature, Signature::Class { superclass: Some(_), .. })
                || implicit_superclass(self.places[class].kind).is_some();
        match self.supertypes(Class::Source(class)).first().filter(|_| has_superclass) {
            // An anonymous class names an interface as if it were its superclass.
            Some(&Class::Source(first)) if self.places[first].kind.is_interface() => self.object(),
            Some(&first) => first,
            None => self.object(),
        }
    }

    pub(super) fn object(&mut self) -> Class {
        let object = self.hierarchy.object.unwrap_or_else(|| self.java_lang("Object"));
        *self.hierarchy.object.insert(object)
    }

    fn resolve_supertypes(&mut self, class: ItemRef) -> Rc<[Class]> {
        let hierarchy = &mut self.hierarchy;
        if hierarchy.waiting.contains(&class) || hierarchy.waiting.len() == MAX_WAITING {
            hierarchy.was_cut_short = true;
            return Rc::new([Class::Unknown]);
        }
        hierarchy.waiting.push(class);
        let supertypes = self.written_supertypes(class);

        let hierarchy = &mut self.hierarchy;
        hierarchy.waiting.pop();
        if hierarchy.waiting.is_empty() {
            hierarchy.was_cut_short = false;
            for class in hierarchy.provisional.drain(..) {
                hierarchy.supertypes.remove(&class);
            }
        } else if hierarchy.was_cut_short {
            hierarchy.provisional.push(class);
        }
        hierarchy.supertypes.insert(class, supertypes.clone());
        supertypes
    }

    fn written_supertypes(&mut self, class: ItemRef) -> Rc<[Class]> {
        let tree = self.places.tree(class);
        let Signature::Class { superclass, interfaces } = &tree[class.item].signature else {
            return Rc::default();
        };
        let implicit = implicit_superclass(tree[class.item].kind).map(|name| self.java_lang(name));
        let written = superclass.iter().chain(interfaces).map(WrittenType::path).map(|path| {
            path.map_or(Class::Unknown, |path| self.class_named(Scope::Header(class), path))
        });
        implicit.into_iter().chain(written).collect()
    }

    fn java_lang(&mut self, name: &str) -> Class {
        self.class_named(Scope::Imports(self.file), &format!("java.lang.{name}"))
    }
}

fn implicit_superclass(kind: DefinitionKind) -> Option<&'static str> {
    match kind {
        DefinitionKind::Enum => Some("Enum"),
        DefinitionKind::Record => Some("Record"),
        _ => None,
    }
}
