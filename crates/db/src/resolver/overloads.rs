//! Narrows the methods of one name as far as is possible without the types of the arguments.

use std::rc::Rc;

use super::Resolver;
use super::meaning::{Class, ItemRef, Lookup, Meaning};
use super::places::Scope;
use crate::platform::PlatformMethod;
use crate::written_type::{Element, WrittenType};

/// The methods of one name.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Overloads {
    /// Those of a class come before those of its superclass.
    pub(super) declared: Vec<ItemRef>,
    /// Those that have no source: they are the JDK's, or implicit.
    unseen: Vec<PlatformMethod>,
    /// Whether the class has a supertype of which nothing is known.
    pub(super) may_have_others: bool,
}

impl Overloads {
    pub(super) fn lookup(
        declared: Vec<ItemRef>,
        unseen: impl IntoIterator<Item = PlatformMethod>,
    ) -> Lookup {
        let methods = Self { declared, unseen: Vec::from_iter(unseen), may_have_others: false };
        (!methods.is_empty()).then(|| Meaning::Methods(Rc::new(methods))).into()
    }

    pub(super) fn is_empty(&self) -> bool {
        self.declared.is_empty() && self.unseen.is_empty()
    }

    pub(super) fn extend(&mut self, other: &Self) {
        let known = self.declared.len();
        for method in &other.declared {
            if !self.declared[..known].contains(method) {
                self.declared.push(*method);
            }
        }
        self.unseen.extend(&other.unseen);
        self.may_have_others |= other.may_have_others;
    }
}

impl Resolver<'_> {
    /// Keeps the methods that take so many arguments. A method reference does not say how many.
    pub(super) fn applicable(&self, lookup: Lookup, arguments: Option<usize>) -> Lookup {
        let Some(Meaning::Methods(methods)) = &lookup.meaning else { return lookup };
        let accepts = |parameters: usize, is_varargs: bool| {
            arguments
                .is_none_or(|count| count == parameters || is_varargs && count + 1 >= parameters)
        };
        let mut declared = methods.declared.clone();
        declared.retain(|&it| {
            accepts(self.places[it].parameters().len(), self.places[it].is_varargs())
        });
        if declared.is_empty() && methods.unseen.is_empty() && !methods.may_have_others {
            // The call is half typed, and means one of them all the same.
            return lookup;
        }
        let has_rival = methods.unseen.iter().any(|unseen| {
            let theirs: Vec<_> = unseen.parameters().collect();
            // What a type variable stands for is not known, so only `@Override` shows a match.
            let is_generic = theirs.iter().any(|it| it.element == Element::Other);
            let overrides = |&method: &ItemRef| {
                has_same_parameters(self.places[method].parameters(), &theirs)
                    && (!is_generic || self.places[method].modifiers.is_override)
            };
            accepts(theirs.len(), unseen.is_varargs()) && !declared.iter().any(overrides)
        });
        let meaning = Meaning::Methods(Rc::new(Overloads { declared, ..Overloads::default() }));
        Lookup { meaning: Some(meaning), is_doubtful: lookup.is_doubtful || has_rival }
    }

    /// Leaves out what is sure to be overridden. Where a type variable is involved, both stay.
    pub(super) fn drop_overridden(&mut self, methods: &mut Overloads) {
        let owner_count = methods
            .declared
            .chunk_by(|&a, &b| self.places.owner(a) == self.places.owner(b))
            .count();
        if owner_count < 2 {
            return;
        }
        let mut kept: Vec<ItemRef> = Vec::new();
        for &method in &methods.declared {
            self.db.unwind_if_cancelled();
            if !kept.iter().any(|&earlier| self.overrides(earlier, method)) {
                kept.retain(|&earlier| !self.overrides(method, earlier));
                kept.push(method);
            }
        }
        methods.declared = kept;
    }

    /// In a class, a method of the platform such as `toString` may implement one of an interface.
    pub(super) fn drop_implemented_by_platform(&self, methods: &mut Overloads) {
        methods.declared.retain(|&method| {
            let owner = self.places.owner(method);
            let is_alike = |unseen: &PlatformMethod| {
                has_same_parameters(
                    self.places[method].parameters(),
                    &Vec::from_iter(unseen.parameters()),
                )
            };
            !(owner.is_some_and(|it| self.places[it].kind.is_interface())
                && methods.unseen.iter().any(is_alike))
        });
    }

    fn overrides(&mut self, method: ItemRef, other: ItemRef) -> bool {
        let (Some(owner), Some(other_owner)) =
            (self.places.owner(method), self.places.owner(other))
        else {
            return false;
        };
        let (tree, other_tree) = (self.places.tree(method), self.places.tree(other));
        let (ours, theirs) = (tree[method.item].parameters(), other_tree[other.item].parameters());
        let implements = !self.places[owner].kind.is_interface()
            && !self.places[method].modifiers.is_abstract
            && self.places[other_owner].kind.is_interface()
            && Class::Source(owner) != self.object();
        owner != other_owner
            && ours.len() == theirs.len()
            && ours.iter().zip(theirs).all(|(a, b)| self.is_same_type((owner, a), (other_owner, b)))
            && (implements || self.is_subtype(Class::Source(owner), Class::Source(other_owner)))
    }

    fn is_same_type(
        &mut self,
        one: (ItemRef, &WrittenType),
        other: (ItemRef, &WrittenType),
    ) -> bool {
        one.1.dimensions == other.1.dimensions
            && match (&one.1.element, &other.1.element) {
                (Element::Primitive(a), Element::Primitive(b)) => a == b,
                (Element::Named(a), Element::Named(b)) if simple_name(a) == simple_name(b) => {
                    self.path(Scope::Members(one.0), a) == self.path(Scope::Members(other.0), b)
                }
                _ => false,
            }
    }
}

/// Of the platform's types only simple names are known, and a type variable may stand for any class.
fn has_same_parameters(ours: &[WrittenType], theirs: &[WrittenType]) -> bool {
    let is_alike = |(ours, theirs): (&WrittenType, &WrittenType)| {
        ours.dimensions == theirs.dimensions
            && match (&ours.element, &theirs.element) {
                (Element::Named(_), Element::Other) => true,
                (Element::Named(path), Element::Named(name)) => simple_name(path) == &**name,
                (ours, theirs) => ours == theirs,
            }
    };
    ours.len() == theirs.len() && ours.iter().zip(theirs).all(is_alike)
}

fn simple_name(path: &str) -> &str {
    path.rsplit_once('.').map_or(path, |(_, name)| name)
}
