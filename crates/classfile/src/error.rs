//! What can be wrong with a library or a class file.

use std::fmt::{self, Write};
use std::io;

/// A library, or an entry of one, cannot be read. It displays as one line that names both.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Error {
    library: Box<str>,
    entry: Option<Box<str>>,
    problem: Problem,
}

/// Some bytes are not a class file. [`Library::error_in`](crate::Library::error_in) says whose.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FormatError(pub(crate) Problem);

/// An error that does not know its place yet.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Problem {
    Truncated,
    /// The input is not this kind of file at all.
    NotA(&'static str),
    Corrupt(&'static str),
    /// The input passes this limit of the class file reader.
    Excessive(&'static str),
    TooLarge {
        size: u64,
        limit: u64,
    },
    Other(Box<str>),
}

pub(crate) type Result<T, E = Problem> = std::result::Result<T, E>;

impl Problem {
    pub(crate) fn other(message: impl fmt::Display) -> Problem {
        Problem::Other(message.to_string().into())
    }

    pub(crate) fn in_library(self, library: &str) -> Error {
        Error { library: library.into(), entry: None, problem: self }
    }

    pub(crate) fn in_entry(self, library: &str, entry: &str) -> Error {
        Error { entry: Some(entry.into()), ..self.in_library(library) }
    }
}

/// `size` as a length to allocate, if it is within the limit.
pub(crate) fn checked_size(size: u64, limit: u64) -> Result<usize> {
    usize::try_from(size).ok().filter(|_| size <= limit).ok_or(Problem::TooLarge { size, limit })
}

impl From<io::Error> for Problem {
    fn from(error: io::Error) -> Problem {
        match error.kind() {
            io::ErrorKind::UnexpectedEof => Problem::Truncated,
            _ => Problem::other(error),
        }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Problem::Truncated => write!(f, "it is truncated"),
            Problem::NotA(kind) => write!(f, "it is not a {kind}"),
            Problem::Corrupt(detail) => write!(f, "it is corrupt: {detail}"),
            Problem::Excessive(detail) => write!(f, "it has {detail}"),
            Problem::TooLarge { size, limit } => {
                write!(f, "it is too large: {size} bytes, where the limit is {limit}")
            }
            Problem::Other(message) => OneLine(message).fmt(f),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "cannot read ")?;
        if let Some(entry) = &self.entry {
            write!(f, "`{}` in ", OneLine(entry))?;
        }
        write!(f, "`{}`: {}", OneLine(&self.library), self.problem)
    }
}

impl fmt::Display for FormatError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for Error {}

impl std::error::Error for FormatError {}

/// Escapes control characters, since an archive can name its entries as it likes.
struct OneLine<'a>(&'a str);

impl fmt::Display for OneLine<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|c| {
            if c.is_control() { write!(f, "{}", c.escape_default()) } else { f.write_char(c) }
        })
    }
}
