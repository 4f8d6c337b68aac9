//! Types, as descriptors and signatures write them.

use std::borrow::Cow;

/// A name from a class file. It is borrowed unless it had to be decoded or put together.
pub type Text<'a> = Cow<'a, str>;

/// A type: from a `Signature` attribute if there is a well-formed one, or else from the descriptor.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Type<'a> {
    /// `void`
    Void,
    /// `int`
    Primitive(Primitive),
    /// `List<String>`
    Class(ClassType<'a>),
    /// `T`
    Variable(Text<'a>),
    /// `T[]`
    Array(Box<Type<'a>>),
    /// `?`
    Wildcard,
    /// `? extends T`
    Extends(Box<Type<'a>>),
    /// `? super T`
    Super(Box<Type<'a>>),
}

/// A class or interface, with its type arguments.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ClassType<'a> {
    /// The whole binary name, such as `java/util/Map$Entry`, even if there is an `outer`.
    pub name: Text<'a>,
    /// Empty if the type is raw or the class is not generic.
    pub arguments: Vec<Type<'a>>,
    /// The `Outer<T>` of `Outer<T>.Inner`. Only there if the signature has a `.`.
    pub outer: Option<Box<ClassType<'a>>>,
}

/// A primitive type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[expect(missing_docs, reason = "each is its keyword")]
pub enum Primitive {
    Boolean,
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
}

/// `T extends Number & Comparable<T>`
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TypeParameter<'a> {
    /// `T`
    pub name: Text<'a>,
    /// In order. Compilers write `java/lang/Object` where the source has no bound.
    pub bounds: Vec<Type<'a>>,
}

impl<'a> Type<'a> {
    /// The class of this binary name, without type arguments.
    pub(crate) fn class(name: Text<'a>) -> Type<'a> {
        Type::Class(ClassType { name, arguments: Vec::new(), outer: None })
    }

    pub(crate) fn is_class(&self, name: &str) -> bool {
        matches!(self, Type::Class(class) if class.name == name)
    }
}
