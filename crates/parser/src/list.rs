//! The kinds of list, such as the statements of a block or the members of a class.
//!
//! The element of a list is the unit of both recovery and reuse. So how it parses may depend only
//! on its own tokens, on the kind of the token after it, and on what its [`List`] holds.

mod order;

use text_size::{TextRange, TextSize};

pub(crate) use self::order::Order;
use crate::{SyntaxKind, T};

/// What a text is expected to hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entry {
    /// A compilation unit.
    File,
    /// One expression.
    Expression,
    /// One statement or local declaration.
    Statement,
    /// One type, or `void`.
    Type,
    /// One member of any kind of type.
    Member,
}

/// A kind of list, with all the context that its elements depend on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum List {
    TopLevel,
    Directives,
    Members(Owner),
    EnumConstants(Owner),
    Statements(Enclosure),
    SwitchEntries(SwitchUse),
    ArrayElements,
    ElementValues,
    /// The operands of `+` and `-`. They are reused, but not repaired one by one.
    Terms,
    /// A list of one, so that a fragment is repaired like anything else.
    Fragment(Entry),
}

/// What a list of statements stands in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Enclosure {
    Block,
    Constructor,
    CompactConstructor,
    SwitchGroup(SwitchUse),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum SwitchUse {
    Statement,
    Expression,
}

/// The type that a member belongs to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Owner {
    pub(crate) kind: OwnerKind,
    /// JLS 8.1.3
    pub(crate) is_inner: bool,
    pub(crate) name: Option<TextRange>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum OwnerKind {
    Class,
    Interface,
    Enum,
    Record,
    AnnotationInterface,
    Anonymous,
    /// The top level, which is the body of a class in a compact source file.
    File,
    /// The header of the type is lost, so it may be anything.
    Unknown,
}

/// The body of a type in a parsed text.
#[derive(Clone, Copy)]
pub(crate) struct Body {
    pub(crate) start: TextSize,
    pub(crate) owner: Owner,
}

impl List {
    /// Whether this token ends the list.
    #[inline]
    pub(crate) fn ends_at(self, kind: SyntaxKind) -> bool {
        match kind {
            SyntaxKind::Eof => true,
            T!['}'] => self != List::TopLevel,
            T![;] => matches!(self, List::EnumConstants(_)),
            T![case] | T![default] => matches!(self, List::Statements(Enclosure::SwitchGroup(_))),
            _ => false,
        }
    }

    pub(crate) fn has_commas(self) -> bool {
        matches!(self, List::EnumConstants(_) | List::ArrayElements | List::ElementValues)
    }

    /// Whether this token stands between the elements.
    pub(crate) fn is_separator(self, kind: SyntaxKind) -> bool {
        match self {
            List::Terms => matches!(kind, T![+] | T![-]),
            _ => self.has_commas() && kind == T![,],
        }
    }
}

impl SwitchUse {
    pub(crate) fn kind(self) -> SyntaxKind {
        match self {
            SwitchUse::Statement => SyntaxKind::SwitchStatement,
            SwitchUse::Expression => SyntaxKind::SwitchExpression,
        }
    }
}

impl Owner {
    pub(crate) fn unnamed(kind: OwnerKind) -> Owner {
        Owner { kind, is_inner: kind == OwnerKind::Anonymous, name: None }
    }

    pub(crate) fn is_interface(self) -> bool {
        matches!(self.kind, OwnerKind::Interface | OwnerKind::AnnotationInterface)
    }

    /// Whether a member class without `static` is an inner class.
    pub(crate) fn has_inner_members(self) -> bool {
        !self.is_interface() && !matches!(self.kind, OwnerKind::File | OwnerKind::Unknown)
    }

    pub(crate) fn can_have_constructor(self) -> bool {
        !self.is_interface() && !matches!(self.kind, OwnerKind::Anonymous | OwnerKind::File)
    }
}
