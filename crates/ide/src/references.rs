//! The occurrences of a symbol, in one file or in the workspace.

use crate::*;
use std::{error, fmt};

/// One occurrence of a symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reference {
    /// The file that holds the name.
    pub file: FileId,
    /// The name.
    pub range: TextRange,
    /// What the code does with the symbol there.
    pub kind: ReferenceKind,
}

/// What code does with a symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReferenceKind {
    /// Declares it.
    Declaration,
    /// Reads a variable, or names any other symbol.
    Read,
    /// Assigns, increments or decrements a variable.
    Write,
}

impl Analysis {
    /// Not ported yet.
    pub fn references(&self, _: FilePosition) -> QueryResult<Vec<Reference>> {
        todo!()
    }
    /// Not ported yet.
    pub fn document_highlights(&self, _: FilePosition) -> QueryResult<Vec<Reference>> {
        todo!()
    }
}
