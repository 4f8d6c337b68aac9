//! What a name means, in forms that outlive an [`Env`]: ids, kinds and qualified names.

use nova_java_hir::{BoundKind, ClassId, ClassKind, Member, Modifiers, Name, Primitive};

use crate::Env;
use crate::classes::Class;
use crate::names::LocalKind;
use crate::report::{Location, Meaning};
use crate::types::{Ty, TyKind};

/// Names a symbol for as long as the class or body that declares it stays as it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SymbolId {
    /// A package.
    Package(Name),
    /// A top-level or member class.
    Class(ClassId),
    /// A field, method or constructor of one.
    Member(ClassId, Member),
    /// The variable, type parameter, label or local class that is declared there.
    Local(Location),
    /// A field, method or constructor of the local class that is declared there.
    LocalMember(Location, Member),
}

/// A type as plain data. A capture has become its bound.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[expect(missing_docs, reason = "the variants mirror those of `TyKind`")]
pub enum TypeId {
    Unknown,
    Void,
    Null,
    Primitive(Primitive),
    Class { class: SymbolId, arguments: Vec<TypeId>, outer: Option<Box<TypeId>> },
    Array(Box<TypeId>),
    Variable(Location, Name),
    Wildcard(Option<(BoundKind, Box<TypeId>)>),
    Intersection(Vec<TypeId>),
}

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
}

impl Class<'_> {
    fn symbol_id(self) -> SymbolId {
        self.id.map_or(SymbolId::Local(self.location()), SymbolId::Class)
    }

    fn member_id(self, member: Member) -> SymbolId {
        self.id.map_or(SymbolId::LocalMember(self.location(), member), |id| {
            SymbolId::Member(id, member)
        })
    }
}

impl<'a> Meaning<'a> {
    /// Its id. A capture has none.
    pub fn id(self) -> Option<SymbolId> {
        Some(match self {
            Meaning::Package(name) => SymbolId::Package(name),
            Meaning::Class(class) => class.symbol_id(),
            Meaning::Field(field) => field.class.member_id(Member::Field(field.index)),
            Meaning::Method(method) => method.class.member_id(Member::Method(method.index)),
            Meaning::TypeVariable(_) | Meaning::Local(_) | Meaning::Label(..) => {
                SymbolId::Local(self.location()?)
            }
        })
    }

    /// Its name in its declaration. In a class file, and for most implicit members, that has no site.
    pub fn location(self) -> Option<Location> {
        match self {
            Meaning::Package(_) => None,
            Meaning::Class(class) => Some(class.location()),
            Meaning::TypeVariable(variable) => variable.location(),
            Meaning::Field(field) => Some(field.location()),
            Meaning::Method(method) => Some(method.location()),
            Meaning::Local(local) => Some(local.location),
            Meaning::Label(_, location) => Some(*location),
        }
    }

    /// Its simple name. A constructor has that of its class, and a package its whole name.
    pub fn name(self) -> Name {
        match self {
            Meaning::Package(name) | Meaning::Label(name, _) => name,
            Meaning::Class(class) => class.name(),
            Meaning::TypeVariable(variable) => variable.name(),
            Meaning::Field(field) => field.name(),
            Meaning::Method(method) => method.shown_name(),
            Meaning::Local(local) => local.name(),
        }
    }

    /// The class that it is a member of.
    pub fn owner(self) -> Option<Class<'a>> {
        match self {
            Meaning::Class(class) => class.outer.filter(|_| class.is_member()),
            Meaning::Field(field) => Some(field.class),
            Meaning::Method(method) => Some(method.class),
            _ => None,
        }
    }

    /// Written and implied.
    pub fn modifiers(self) -> Modifiers {
        match self {
            Meaning::Class(class) => class.modifiers(),
            Meaning::Field(field) => field.modifiers(),
            Meaning::Method(method) => method.modifiers(),
            Meaning::Local(local) if local.is_final() => Modifiers::FINAL,
            _ => Modifiers::empty(),
        }
    }

    /// What kind of thing it is.
    pub fn kind(self) -> SymbolKind {
        match self {
            Meaning::Package(_) => SymbolKind::Package,
            Meaning::Class(class) => SymbolKind::of_class(class.item.kind),
            Meaning::TypeVariable(_) => SymbolKind::TypeParameter,
            Meaning::Field(field) => SymbolKind::of_field(field.modifiers()),
            Meaning::Method(method) if method.is_constructor() => SymbolKind::Constructor,
            Meaning::Method(_) => SymbolKind::Method,
            Meaning::Local(local)
                if matches!(local.kind, LocalKind::Parameter | LocalKind::Exception) =>
            {
                SymbolKind::Parameter
            }
            Meaning::Local(_) => SymbolKind::LocalVariable,
            Meaning::Label(..) => SymbolKind::Label,
        }
    }
}

impl SymbolKind {
    pub(crate) fn of_class(kind: ClassKind) -> SymbolKind {
        match kind {
            ClassKind::Class => SymbolKind::Class,
            ClassKind::Interface => SymbolKind::Interface,
            ClassKind::Enum => SymbolKind::Enum,
            ClassKind::Record => SymbolKind::Record,
            ClassKind::Annotation => SymbolKind::AnnotationInterface,
        }
    }

    pub(crate) fn of_field(modifiers: Modifiers) -> SymbolKind {
        match modifiers {
            _ if modifiers.contains(Modifiers::ENUM_CONSTANT) => SymbolKind::EnumConstant,
            _ if modifiers.contains(Modifiers::COMPONENT) => SymbolKind::RecordComponent,
            _ => SymbolKind::Field,
        }
    }
}

impl<'a> Env<'a> {
    /// `java.util.Map.Entry`, `java.lang.System#out` or `java.util.List#add(int,java.lang.Object)`.
    /// What is declared within a body has none.
    pub fn qualified_name(&'a self, meaning: Meaning<'a>) -> Option<String> {
        match meaning {
            Meaning::Package(name) => Some(name.to_string()),
            Meaning::Class(class) => self.denote(self.raw(class)),
            Meaning::Field(field) => {
                Some(format!("{}#{}", self.denote(self.raw(field.class))?, field.name()))
            }
            Meaning::Method(method) => {
                let parameters = self
                    .signature(method)
                    .parameters
                    .iter()
                    .map(|&it| self.denote(self.erasure(it)));
                let parameters = parameters.collect::<Option<Vec<_>>>()?.join(",");
                Some(format!(
                    "{}#{}({parameters})",
                    self.denote(self.raw(method.class))?,
                    method.name()
                ))
            }
            _ => None,
        }
    }

    /// The class with this canonical name.
    pub fn class_named(&'a self, name: &str) -> Option<Class<'a>> {
        let (mut package, mut segments) = (Name::default(), name.split('.').map(Name::new));
        let top_level = segments.by_ref().take(usize::from(u8::MAX)).find_map(|segment| {
            let class = self.binary_class(package, segment).filter(|it| it.outer.is_none());
            package = package.join(segment);
            class
        })?;
        segments.try_fold(top_level, |outer, segment| self.declared_class(outer, segment))
    }

    /// A type as plain data.
    pub fn type_id(&'a self, ty: Ty<'a>) -> TypeId {
        /// A type that shares its parts can be exponentially large. The rest is unknown.
        const MOST_PARTS: usize = 1000;
        export(self.upward_projection(ty), &mut { MOST_PARTS })
    }
}

fn export(ty: Ty<'_>, budget: &mut usize) -> TypeId {
    let Some(rest) = budget.checked_sub(1) else { return TypeId::Unknown };
    *budget = rest;
    let mut part = |ty| export(ty, budget);
    match ty.kind {
        TyKind::Unknown | TyKind::Infer(_) => TypeId::Unknown,
        TyKind::Void => TypeId::Void,
        TyKind::Null => TypeId::Null,
        TyKind::Primitive(it) => TypeId::Primitive(it),
        TyKind::Class(it) => {
            let arguments = it.arguments.iter().map(|&it| part(it)).collect();
            TypeId::Class {
                class: it.class.symbol_id(),
                arguments,
                outer: it.outer.map(|it| Box::new(part(it))),
            }
        }
        TyKind::Array(component) => TypeId::Array(Box::new(part(component))),
        TyKind::Variable(it) => {
            it.location().map_or(TypeId::Unknown, |location| TypeId::Variable(location, it.name()))
        }
        TyKind::Wildcard(bound) => {
            TypeId::Wildcard(bound.map(|(kind, it)| (kind, Box::new(part(it)))))
        }
        TyKind::Intersection(parts) => {
            TypeId::Intersection(parts.iter().map(|&it| part(it)).collect())
        }
    }
}
