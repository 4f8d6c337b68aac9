//! What kinds of things Java code declares.

use nova_java_db::DefinitionKind;

/// What a name stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SymbolKind {
    /// A module.
    Module,
    /// A package.
    Package,
    /// A class, named or anonymous, that is neither an enum nor a record.
    Class,
    /// An interface that is not an annotation interface.
    Interface,
    /// An enum.
    Enum,
    /// A record.
    Record,
    /// An `@interface`.
    AnnotationInterface,
    /// A type parameter.
    TypeParameter,
    /// A constant of an enum.
    EnumConstant,
    /// A component of a record.
    RecordComponent,
    /// A field.
    Field,
    /// A method, or an element of an annotation interface.
    Method,
    /// A constructor.
    Constructor,
    /// A static or instance initializer.
    Initializer,
    /// A parameter of a method, constructor, lambda or `catch`.
    Parameter,
    /// A local variable, resource, loop variable or pattern binding.
    LocalVariable,
    /// The label of a statement.
    Label,
}

impl SymbolKind {
    /// The kind as Java users call it, in lower case: `enum constant`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Module => "module",
            Self::Package => "package",
            Self::Class => "class",
            Self::Interface => "interface",
            Self::Enum => "enum",
            Self::Record => "record",
            Self::AnnotationInterface => "annotation interface",
            Self::TypeParameter => "type parameter",
            Self::EnumConstant => "enum constant",
            Self::RecordComponent => "record component",
            Self::Field => "field",
            Self::Method => "method",
            Self::Constructor => "constructor",
            Self::Initializer => "initializer",
            Self::Parameter => "parameter",
            Self::LocalVariable => "local variable",
            Self::Label => "label",
        }
    }

    pub(crate) fn of(kind: DefinitionKind) -> Self {
        match kind {
            DefinitionKind::Class => Self::Class,
            DefinitionKind::Interface => Self::Interface,
            DefinitionKind::Enum => Self::Enum,
            DefinitionKind::Record => Self::Record,
            DefinitionKind::AnnotationInterface => Self::AnnotationInterface,
            DefinitionKind::TypeParameter => Self::TypeParameter,
            DefinitionKind::Field => Self::Field,
            DefinitionKind::EnumConstant => Self::EnumConstant,
            DefinitionKind::RecordComponent => Self::RecordComponent,
            DefinitionKind::Method => Self::Method,
            DefinitionKind::Constructor => Self::Constructor,
            DefinitionKind::Parameter => Self::Parameter,
            DefinitionKind::Label => Self::Label,
            DefinitionKind::LocalVariable | DefinitionKind::PatternBinding => Self::LocalVariable,
        }
    }

    /// Whether only a simple name, within the declaration around it, can refer to such a symbol.
    pub(crate) fn is_local(self) -> bool {
        matches!(self, Self::TypeParameter | Self::Parameter | Self::LocalVariable | Self::Label)
    }
}
