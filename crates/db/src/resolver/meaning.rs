//! What a look-up finds, before it is turned into plain data.

use std::rc::Rc;
use std::slice;

use super::overloads::Overloads;
use super::places::{BodyId, UnitId};
use crate::item_tree::ItemId;
use crate::platform::PlatformType;
use crate::scopes::LocalId;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct ItemRef {
    pub(super) unit: UnitId,
    pub(super) item: ItemId,
}

impl ItemRef {
    /// Another item of the same tree.
    pub(super) fn with(self, item: ItemId) -> Self {
        Self { item, ..self }
    }
}

/// A class or interface whose members may be asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Class {
    Source(ItemRef),
    Platform(PlatformType),
    /// One from a library, which may have any member.
    Unknown,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Meaning {
    Class(Class),
    /// Any item but a class. A method is one only in its own declaration.
    Item(ItemRef),
    Local(BodyId, LocalId),
    Methods(Rc<Overloads>),
    /// Names that lead to no known type. They may as well be a type that is not known.
    Package(Rc<str>),
    /// Something that ends the search, but is outside the workspace or ambiguous.
    Hidden,
}

impl Meaning {
    pub(super) fn items(&self) -> &[ItemRef] {
        match self {
            Self::Class(Class::Source(item)) | Self::Item(item) => slice::from_ref(item),
            Self::Methods(methods) => &methods.declared,
            _ => &[],
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Lookup {
    pub(super) meaning: Option<Meaning>,
    /// Whether the search has passed a place whose names are not known.
    pub(super) is_doubtful: bool,
}

impl Lookup {
    pub(super) const DOUBTFUL: Self = Self { meaning: None, is_doubtful: true };

    /// Goes on to the next scope if nothing is found yet.
    pub(super) fn or_else(self, next: impl FnOnce() -> Self) -> Self {
        if self.meaning.is_some() {
            return self;
        }
        let next = next();
        Self { meaning: next.meaning, is_doubtful: self.is_doubtful || next.is_doubtful }
    }

    pub(super) fn certain(self) -> Option<Meaning> {
        self.meaning.filter(|_| !self.is_doubtful)
    }

    /// Joins what two imports or two supertypes offer. Neither shadows the other, so methods add
    /// up, and two of anything else are an error in the program.
    pub(super) fn merge(&mut self, other: Self) {
        self.is_doubtful |= other.is_doubtful;
        self.meaning = match (self.meaning.take(), other.meaning) {
            (Some(Meaning::Methods(mut ours)), Some(Meaning::Methods(theirs))) => {
                Rc::make_mut(&mut ours).extend(&theirs);
                Some(Meaning::Methods(ours))
            }
            (Some(ours), Some(theirs)) if ours != theirs => Some(Meaning::Hidden),
            (ours, theirs) => ours.or(theirs),
        };
    }

    /// Ends a series of merges. A program that compiles has no rival of what was found in the places
    /// that are not known, and overloads there are beyond what names can tell.
    pub(super) fn settled(self) -> Self {
        Self { is_doubtful: self.is_doubtful && self.meaning.is_none(), ..self }
    }
}

impl From<Meaning> for Lookup {
    fn from(meaning: Meaning) -> Self {
        Some(meaning).into()
    }
}

impl From<Option<Meaning>> for Lookup {
    fn from(meaning: Option<Meaning>) -> Self {
        Self { meaning, is_doubtful: false }
    }
}
