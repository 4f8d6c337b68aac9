//! Completion of names and keywords.

use crate::*;
use std::{error, fmt};

/// What can be typed at a position.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Completions {
    /// The word around the cursor, which an item replaces. It is empty if none has been begun.
    pub range: TextRange,
    /// Everything that fits here, the nearest declarations first. The host filters them by what
    /// has been typed.
    pub items: Vec<Completion>,
}

/// A name or keyword that fits.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Completion {
    /// The text to insert.
    pub label: String,
    /// What it is.
    pub kind: CompletionKind,
    /// The signature of a symbol of this file, or else the type or package that declares it.
    pub detail: Option<String>,
    /// Whether the symbol is deprecated.
    pub is_deprecated: bool,
}

/// What a [`Completion`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CompletionKind {
    /// A keyword.
    Keyword,
    /// A name.
    Symbol(SymbolKind),
}

impl Analysis {
    /// Not ported yet.
    pub fn completions(&self, _: FilePosition) -> QueryResult<Completions> {
        todo!()
    }
}
