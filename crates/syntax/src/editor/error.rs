//! Why changes are refused.

use std::fmt;

use crate::{Diagnostic, NodePtr, SyntaxKind, TextSize};

/// Why a [`TreeEditor`](crate::TreeEditor) gives no edit.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TreeEditError {
    /// Two changes concern the text at this offset, such as one inside a node that another replaces.
    Overlap(TextSize),
    /// The node belongs to another tree than the editor's.
    ForeignNode(NodePtr),
    /// The node's parent cannot do without it.
    Required(NodePtr),
    /// The node is neither a statement nor an item of a list, so nothing can go beside it.
    NotInList(NodePtr),
    /// The node holds no list to append to.
    NotAList(NodePtr),
    /// This kind of token is no modifier.
    NotAModifier(SyntaxKind),
    /// This text cannot stand between `import` and `;`.
    NotAnImport(String),
    /// The changed file would have a new syntax error.
    #[non_exhaustive]
    Syntax {
        /// What the parser says.
        message: String,
        /// The text of the line that it says this of.
        line: String,
    },
}

impl TreeEditError {
    pub(super) fn syntax(error: &Diagnostic, text: &str) -> TreeEditError {
        let (before, after) = text.split_at(error.range().start().into());
        let start = before.rsplit(['\n', '\r']).next().unwrap_or_default();
        let end = after.split(['\n', '\r']).next().unwrap_or_default();
        let line = format!("{start}{end}").trim().to_owned();
        TreeEditError::Syntax { message: error.message(), line }
    }
}

impl fmt::Display for TreeEditError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut about = |node: &NodePtr, problem: &str| {
            write!(f, "the {} at {:?} {problem}", node.kind().name(), node.text_range())
        };
        match self {
            Self::ForeignNode(node) => about(node, "belongs to another tree"),
            Self::Required(node) => about(node, "cannot be removed, only replaced"),
            Self::NotInList(node) => about(node, "is not in a list, so nothing can go beside it"),
            Self::NotAList(node) => about(node, "holds no list to append to"),
            Self::Overlap(offset) => write!(f, "two changes overlap at offset {offset:?}"),
            Self::NotAModifier(kind) => write!(f, "{} is not a modifier", kind.name()),
            Self::NotAnImport(text) => write!(f, "{text:?} is not something to import"),
            Self::Syntax { message, line } => {
                write!(f, "the result would not parse: {message}, in {line:?}")
            }
        }
    }
}

impl std::error::Error for TreeEditError {}
