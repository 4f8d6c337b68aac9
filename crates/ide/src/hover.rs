//! What to show about the name or literal under the pointer.

use crate::*;
use std::{error, fmt};

/// A description of a name or a literal.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hover {
    /// The text that is described.
    pub range: TextRange,
    /// Java code: the declaration without its body, or the type of a literal. A call that could
    /// mean any of several overloads has a line for each.
    pub signature: String,
    /// The value of a constant or literal, written as Java.
    pub value: Option<String>,
    /// The declaration's Javadoc.
    pub documentation: Option<Documentation>,
}

/// Rendered Javadoc.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Documentation {
    /// As CommonMark.
    pub markdown: String,
    /// For hosts that cannot show Markdown.
    pub plain_text: String,
}

impl Analysis {
    /// Not ported yet.
    pub fn hover(&self, _: FilePosition) -> QueryResult<Option<Hover>> {
        todo!()
    }
}
