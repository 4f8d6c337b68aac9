//! Flow analysis over code that has been typed: which statements can be reached (JLS 14.22), what
//! is thrown (JLS 11.2), and which variables are assigned (JLS chapter 16).

mod assignment;
mod bit_set;
mod exceptions;
mod fields;
mod reachability;

use nova_java_hir::{Ident, Name};

pub(crate) use self::fields::{FieldFlow, check_fields};

/// A statement that leaves those around it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Jump {
    Break(Option<Name>),
    Continue(Option<Name>),
    Yield,
    Return,
}

impl Jump {
    /// Whether this goes on with the loop that has these labels, given that no loop lies between.
    fn continues(self, labels: &[Name]) -> bool {
        matches!(self, Jump::Continue(label) if label.is_none_or(|it| labels.contains(&it)))
    }
}

fn name_of(label: &Option<Ident>) -> Option<Name> {
    label.map(|it| it.name)
}
