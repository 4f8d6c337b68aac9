//! What a name can stand for, as plain data.

use std::slice;

use nova_java_syntax::TextRange;

use crate::FileId;

/// The declaration of a name. Within one revision, equal values mean the same declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Definition {
    /// The file that holds it.
    pub file: FileId,
    /// The identifier that it declares.
    pub name_range: TextRange,
    /// All of it, with its doc comment. The variables of `int a, b;` share one range.
    pub range: TextRange,
    /// What it declares.
    pub kind: DefinitionKind,
    /// Whether it is `static`, by its modifiers or implicitly.
    pub is_static: bool,
    /// Whether it is a variable that is `final`, by its modifiers or implicitly.
    pub is_final: bool,
    /// Whether it is a type or a member that is annotated `@Deprecated`.
    pub is_deprecated: bool,
}

/// What a [`Definition`] declares.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DefinitionKind {
    /// A class: top-level, member or local.
    Class,
    /// An interface.
    Interface,
    /// An enum class.
    Enum,
    /// A record class.
    Record,
    /// An annotation interface.
    AnnotationInterface,
    /// A type parameter of a class, interface, method or constructor.
    TypeParameter,
    /// A field.
    Field,
    /// An enum constant.
    EnumConstant,
    /// A record component, which also stands for the field, accessor and parameter that it implies.
    RecordComponent,
    /// A method, or an element of an annotation interface.
    Method,
    /// A constructor. Only its own name resolves to it: in `new A()`, `A` is the class.
    Constructor,
    /// A parameter of a method, constructor, lambda or `catch`.
    Parameter,
    /// A local variable, also of a loop or a resource.
    LocalVariable,
    /// A variable that a pattern declares.
    PatternBinding,
    /// The label of a statement.
    Label,
}

impl DefinitionKind {
    /// Whether this is a class or an interface of any kind.
    pub fn is_class_or_interface(self) -> bool {
        matches!(self, Self::Class | Self::Enum | Self::Record) || self.is_interface()
    }

    pub(crate) fn is_interface(self) -> bool {
        matches!(self, Self::Interface | Self::AnnotationInterface)
    }

    /// Where a name of this kind is looked up. A constructor has no name of its own.
    pub fn namespace(self) -> Option<Namespace> {
        use DefinitionKind::*;
        match self {
            Class | Interface | Enum | Record | AnnotationInterface | TypeParameter => {
                Some(Namespace::Type)
            }
            Field | EnumConstant | RecordComponent | Parameter | LocalVariable | PatternBinding => {
                Some(Namespace::Variable)
            }
            Method => Some(Namespace::Method),
            Label => Some(Namespace::Label),
            Constructor => None,
        }
    }
}

/// Java tells names apart by where they stand, so one identifier can name one of each (JLS 6.5).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Namespace {
    /// Fields, parameters and local variables.
    Variable,
    /// Methods.
    Method,
    /// Classes, interfaces and type parameters.
    Type,
    /// Labels.
    Label,
}

/// What a name stands for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Resolution {
    /// This declaration.
    Definition(Definition),
    /// One of several: overloads that only the types of the arguments could tell apart, or the
    /// members that one static import names.
    Overloads(Vec<Definition>),
    /// One of these, unless it is something that cannot be seen, such as a field of a supertype
    /// outside the workspace. This is no answer to show, but a rename must not pass it over.
    Uncertain(Vec<Definition>),
    /// A package.
    Package,
    /// Nothing that is known.
    Unknown,
}

impl Resolution {
    pub(crate) fn new(definitions: Vec<Definition>, is_doubtful: bool) -> Self {
        match definitions[..] {
            [] => Self::Unknown,
            _ if is_doubtful => Self::Uncertain(definitions),
            [definition] => Self::Definition(definition),
            _ => Self::Overloads(definitions),
        }
    }

    /// The declarations that may be shown to a user: none if the name is uncertain.
    pub fn definitions(&self) -> &[Definition] {
        match self {
            Self::Definition(definition) => slice::from_ref(definition),
            Self::Overloads(definitions) => definitions,
            Self::Uncertain(_) | Self::Package | Self::Unknown => &[],
        }
    }
}

/// A definition with its name, as searches and lists give it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Symbol {
    /// The name, with Unicode escapes decoded.
    pub name: String,
    /// The qualified name of the type or package that declares it, if that has one.
    pub container: Option<String>,
    /// The declaration.
    pub definition: Definition,
}
