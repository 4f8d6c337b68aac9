//! The names that a class inherits from a type of the JDK.
//!
//! Few workspaces hold the JDK's sources, and most classes have a supertype there. Without this
//! list, no name from outside such a class would be certain, because an inherited one might hide it:
//! in `new FilterInputStream(in) { ... }`, `in` is a field. `ListPlatform.java` writes the list.

use std::sync::LazyLock;

use crate::constant::ConstantType;
use crate::written_type::{Element, WrittenType};

/// A sorted line for each exported type that can be extended, with its name, supertypes, fields and
/// methods between tabs. The types around and inside those, and the rest of `java.lang`, are listed
/// without members.
static TYPES: LazyLock<Vec<&str>> =
    LazyLock::new(|| include_str!("platform/types.tsv").lines().collect());

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct PlatformType(usize);

/// A method without source, as the list of its parameters: `int,String[],?,Object...`, where `?` is
/// a type variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PlatformMethod(&'static str);

impl PlatformMethod {
    /// JLS 8.9.3
    pub(crate) fn implied_by_enum(name: &str) -> Option<Self> {
        match name {
            "values" => Some(Self("")),
            "valueOf" => Some(Self("String")),
            _ => None,
        }
    }

    pub(crate) fn parameters(self) -> impl Iterator<Item = WrittenType> {
        self.0.split_terminator(',').map(|parameter| {
            let name = parameter.trim_end_matches(['[', ']', '.']);
            let element = match ConstantType::from_keyword(name) {
                Some(primitive) => Element::Primitive(primitive),
                None if name == "?" => Element::Other,
                None => Element::Named(name.into()),
            };
            let dimensions = parameter.matches('[').count() + parameter.matches("...").count();
            WrittenType { element, dimensions: dimensions as u8 }
        })
    }

    pub(crate) fn is_varargs(self) -> bool {
        self.0.ends_with("...")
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
    /// as in `wait()(long)(long,int)`.
    pub(crate) fn methods(self, name: &str) -> impl Iterator<Item = PlatformMethod> {
        let mut methods = self.column(Column::Methods);
        let lists =
            methods.find_map(|it| it.strip_prefix(name)?.strip_prefix('(')?.strip_suffix(')'));
        lists.into_iter().flat_map(|lists| lists.split(")(")).map(PlatformMethod)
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
