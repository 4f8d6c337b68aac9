//! The reasons for which a rename is refused.

use std::{error, fmt};

use nova_java_db::FileId;
use nova_java_syntax::TextRange;

use crate::SymbolKind;

/// Why a rename was refused. It displays as a message for the user.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RenameError {
    /// There is no name at the position, or its declaration is not known.
    NoSymbol,
    /// Other files may use such a symbol, so only `rename_symbol` can rename it.
    Unsupported(SymbolKind),
    /// The parameters of a record's canonical constructor must be named as its components are.
    RecordParameter,
    /// The name at this range may be a use or not: it is in broken code, or depends on a class
    /// that is missing.
    UncertainUse(TextRange),
    /// Such a symbol cannot have this name.
    InvalidName(String),
    /// The new name is already declared, at this range.
    Clash(TextRange),
    /// The name at this range would come to mean something else.
    Capture(TextRange),
    /// The code at this range would get a compile error, which has this message.
    NewError(TextRange, String),
    /// The symbol is declared in a library, or in the JDK.
    InLibrary,
    /// The method must keep the name of this method of a library, such as `Object.toString()`.
    OverridesLibrary(String),
    /// With the new name, the method would override or hide this one, or the other way round. The
    /// range is that of the class in which the two would meet.
    NewOverride(TextRange, String),
    /// The name is not written anywhere: the language or Lombok gives it.
    Implicit,
    /// Lombok names members after the declaration at this range.
    NamesGeneratedMembers(TextRange),
}

impl fmt::Display for RenameError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoSymbol => f.write_str("there is no name here whose declaration is known"),
            Self::Unsupported(kind) => {
                write!(f, "this {} cannot be renamed by an edit to one file", kind.as_str())
            }
            Self::RecordParameter => {
                f.write_str("this parameter must have the name of its record component")
            }
            Self::UncertainUse(_) => f.write_str(
                "this name also occurs where its meaning is not certain: in broken code, or in \
                 code that depends on a missing class",
            ),
            Self::InvalidName(name) => write!(f, "`{name}` is not a valid name here"),
            Self::Clash(_) => f.write_str("the new name is already declared in this scope"),
            Self::Capture(_) => {
                f.write_str("the new name would hide another declaration, or be hidden by one")
            }
            Self::NewError(_, message) => write!(f, "the new name would cause an error: {message}"),
            Self::InLibrary => f.write_str("this is declared in a library, and cannot be renamed"),
            Self::OverridesLibrary(method) => {
                write!(f, "this method must keep the name of `{method}`, which is in a library")
            }
            Self::NewOverride(_, method) => {
                write!(
                    f,
                    "with the new name, this method and `{method}` would override or hide each other"
                )
            }
            Self::Implicit => f.write_str("this name is given by the language or by Lombok"),
            Self::NamesGeneratedMembers(_) => {
                f.write_str("Lombok names members after this, and their uses would break")
            }
        }
    }
}

impl error::Error for RenameError {}

impl RenameError {
    /// The code that stands in the way.
    pub fn range(&self) -> Option<TextRange> {
        match *self {
            Self::UncertainUse(range)
            | Self::Clash(range)
            | Self::Capture(range)
            | Self::NamesGeneratedMembers(range)
            | Self::NewOverride(range, _)
            | Self::NewError(range, _) => Some(range),
            _ => None,
        }
    }

    pub(super) fn within(self, file: FileId) -> RenameRefusal {
        RenameRefusal { reason: self, file }
    }
}

/// Why a rename across files was refused, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RenameRefusal {
    /// Why.
    pub reason: RenameError,
    /// The file that the range of the reason is in.
    pub file: FileId,
}

impl fmt::Display for RenameRefusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.reason.fmt(f)
    }
}

impl error::Error for RenameRefusal {}
