//! The names that a class inherits from a type of the JDK.
//!
//! Few workspaces hold the JDK's sources, and most classes have a supertype there. Without this
//! list, no name from outside such a class would be certain, because an inherited one might hide it:
//! in `new FilterInputStream(in) { ... }`, `in` is a field. `ListPlatform.java` writes the list.

use std::sync::LazyLock;

/// A sorted line for each exported type that can be extended, with its name, supertypes, fields and
/// methods between tabs. Their member types and the rest of `java.lang` have no members listed.
static TYPES: LazyLock<Vec<&str>> =
    LazyLock::new(|| include_str!("platform/types.tsv").lines().collect());

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct PlatformType(usize);

/// How many arguments a method takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Arity {
    pub(crate) parameters: usize,
    pub(crate) is_varargs: bool,
}

impl Arity {
    pub(crate) fn accepts(self, arguments: usize) -> bool {
        arguments == self.parameters || self.is_varargs && arguments + 1 >= self.parameters
    }
}

enum Column {
    Name,
    Supertypes,
    Fields,
    Methods,
}

impl PlatformType {
    /// The type `name` in the package or type `container`.
    pub(crate) fn find(container: &str, name: &str) -> Option<Self> {
        Self::named(&format!("{container}.{name}"))
    }

    pub(crate) fn name(self) -> &'static str {
        self.column(Column::Name).next().unwrap_or_default()
    }

    pub(crate) fn supertypes(self) -> impl Iterator<Item = Self> {
        self.column(Column::Supertypes).filter_map(Self::named)
    }

    pub(crate) fn is_enum(self) -> bool {
        self.column(Column::Supertypes).any(|name| name == "java.lang.Enum")
    }

    pub(crate) fn declares_field(self, name: &str) -> bool {
        self.column(Column::Fields).any(|field| field == name)
    }

    /// The methods called `name` that this type adds to those of its supertypes. They are written
    /// as in `printf/2+/3+`, where `+` marks a variable arity.
    pub(crate) fn methods(self, name: &str) -> impl Iterator<Item = Arity> {
        let mut methods = self.column(Column::Methods);
        let arities = methods.find_map(|method| method.strip_prefix(name)?.strip_prefix('/'));
        arities.into_iter().flat_map(|list| list.split('/')).filter_map(|arity| {
            let parameters = arity.trim_end_matches('+').parse().ok()?;
            Some(Arity { parameters, is_varargs: arity.ends_with('+') })
        })
    }

    fn named(name: &str) -> Option<Self> {
        let found = Self(TYPES.partition_point(|line| *line < name));
        (found.0 < TYPES.len() && found.name() == name).then_some(found)
    }

    fn column(self, column: Column) -> impl Iterator<Item = &'static str> {
        TYPES[self.0].split('\t').nth(column as usize).unwrap_or_default().split_ascii_whitespace()
    }
}

/// Whether the JDK has this package, or one that begins with it.
pub(crate) fn has_package(name: &str) -> bool {
    let prefix = format!("{name}.");
    let next = TYPES.get(TYPES.partition_point(|line| **line < *prefix));
    next.is_some_and(|line| line.starts_with(&prefix))
}
