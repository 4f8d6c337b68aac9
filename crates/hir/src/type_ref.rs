//! Types as they are written, before any name in them is resolved.

use crate::{ExprId, Ident, Name, Site};

/// A type in source or in a class file.
#[derive(Clone, Debug, PartialEq)]
pub struct TypeRef {
    /// Its form.
    pub kind: TypeRefKind,
    /// All of it.
    pub site: Site,
}

/// The forms of a [`TypeRef`].
#[derive(Clone, Debug, PartialEq)]
pub enum TypeRefKind {
    /// A syntax error stands in its place.
    Missing,
    /// `var`, or the absent type of a lambda's parameter.
    Inferred,
    /// `void`
    Void,
    /// `int` and the like.
    Primitive(Primitive),
    /// `a.B<C>.D`. Its first segments may turn out to be a package.
    Named(Box<[Segment]>),
    /// A class that is named exactly, as class files do.
    Binary(Box<BinaryType>),
    /// A type variable in a class file.
    Variable(Name),
    /// The class around an implicit member, with its own type parameters as arguments.
    Enclosing,
    /// `T[]`
    Array(Box<TypeRef>),
    /// `?`, `? extends T` or `? super T`
    Wildcard(Option<(BoundKind, Box<TypeRef>)>),
    /// `A | B` in a `catch`.
    Union(Box<[TypeRef]>),
    /// `A & B` in a cast.
    Intersection(Box<[TypeRef]>),
    /// A type with annotations.
    Annotated {
        /// The annotations.
        annotations: Box<[ExprId]>,
        /// In a named type, the index of the segment that they stand before.
        segment: u32,
        /// The type without them.
        ty: Box<TypeRef>,
    },
}

/// One name of a named type.
#[derive(Clone, Debug, PartialEq)]
pub struct Segment {
    /// The name.
    pub name: Ident,
    /// The type arguments. They are present and empty for a diamond.
    pub arguments: Option<Box<[TypeRef]>>,
}

/// A class type in a class file.
#[derive(Clone, Debug, PartialEq)]
pub struct BinaryType {
    /// With dots.
    pub package: Name,
    /// The binary name within the package, such as `Map$Entry`.
    pub name: Name,
    /// The type arguments.
    pub arguments: Box<[TypeRef]>,
    /// The enclosing type, if that has type arguments.
    pub outer: Option<Box<BinaryType>>,
}

/// Which way a wildcard is bounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BoundKind {
    /// `? extends T`
    Extends,
    /// `? super T`
    Super,
}

/// The primitive types (JLS 4.2). The numeric ones ascend by width.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[expect(missing_docs)]
pub enum Primitive {
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
    Boolean,
}

impl Primitive {
    /// All of them, in the order of their discriminants.
    pub const ALL: [Primitive; 8] = {
        use Primitive::*;
        [Byte, Short, Char, Int, Long, Float, Double, Boolean]
    };

    /// The keyword.
    pub fn keyword(self) -> &'static str {
        ["byte", "short", "char", "int", "long", "float", "double", "boolean"][self as usize]
    }

    /// The simple name of the class that boxes it.
    pub fn box_name(self) -> &'static str {
        ["Byte", "Short", "Character", "Integer", "Long", "Float", "Double", "Boolean"]
            [self as usize]
    }

    /// Whether it is any but `boolean`.
    pub fn is_numeric(self) -> bool {
        self != Primitive::Boolean
    }

    /// Whether it is `long` or narrower.
    pub fn is_integral(self) -> bool {
        self <= Primitive::Long
    }

    /// The type in which an operator works on the two, if they are numbers (JLS 5.6).
    pub fn promoted(self, other: Primitive) -> Option<Primitive> {
        Some(self.max(other).max(Primitive::Int)).filter(|wider| wider.is_numeric())
    }

    /// JLS 4.10.1, which is also the identity or a widening conversion.
    pub fn is_subtype_of(self, other: Primitive) -> bool {
        self == other || (self < other && other.is_numeric() && other != Primitive::Char)
    }
}

impl TypeRef {
    /// A type that is not written anywhere.
    pub fn implicit(kind: TypeRefKind) -> TypeRef {
        TypeRef { kind, site: Site::NONE }
    }

    /// The implicit type `package.name<arguments>`.
    pub fn class(package: &str, name: &str, arguments: Vec<TypeRef>) -> TypeRef {
        let (package, name) = (Name::new(package), Name::new(name));
        let ty = BinaryType { package, name, arguments: arguments.into(), outer: None };
        TypeRef::implicit(TypeRefKind::Binary(Box::new(ty)))
    }

    /// The array of this type.
    pub fn array(self) -> TypeRef {
        TypeRef { site: self.site, kind: TypeRefKind::Array(Box::new(self)) }
    }

    /// The form below any annotations.
    pub fn bare(&self) -> &TypeRefKind {
        let mut kind = &self.kind;
        while let TypeRefKind::Annotated { ty, .. } = kind {
            kind = &ty.kind;
        }
        kind
    }

    /// Removes the annotations that stand before all of the type.
    pub(crate) fn take_leading_annotations(&mut self) -> Option<Box<[ExprId]>> {
        let mut current = self;
        loop {
            if let TypeRefKind::Annotated { annotations, segment: 0, ty } = &mut current.kind
                && !matches!(ty.kind, TypeRefKind::Array(_))
            {
                let annotations = std::mem::take(annotations);
                current.kind = std::mem::replace(&mut ty.kind, TypeRefKind::Missing);
                return Some(annotations);
            }
            match &mut current.kind {
                TypeRefKind::Array(inner) | TypeRefKind::Annotated { ty: inner, .. } => {
                    current = inner
                }
                _ => return None,
            }
        }
    }

    /// The segments of a named type. Other types have none.
    pub fn segments(&self) -> &[Segment] {
        match self.bare() {
            TypeRefKind::Named(segments) => segments,
            _ => &[],
        }
    }

    /// Whether it ends in `<>`.
    pub fn has_diamond(&self) -> bool {
        self.segments().last().and_then(|it| it.arguments.as_deref()).is_some_and(<[_]>::is_empty)
    }

    /// Whether it is `var`, or left out.
    pub fn is_inferred(&self) -> bool {
        matches!(self.kind, TypeRefKind::Inferred)
    }
}
