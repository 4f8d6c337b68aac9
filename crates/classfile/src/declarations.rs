//! What a class file declares.

use crate::{Text, Type, TypeParameter};

/// A class or interface, without its code.
#[derive(Clone, Debug, PartialEq)]
pub struct ClassFile<'a> {
    /// The binary name, such as `java/util/Map$Entry`.
    pub name: Text<'a>,
    /// Those of a nested class come from its `InnerClasses` entry, which has the source's.
    pub flags: Flags,
    /// Where it is declared.
    pub nesting: Nesting<'a>,
    /// Empty unless it is generic.
    pub type_parameters: Vec<TypeParameter<'a>>,
    /// `None` for `java/lang/Object`, which is the superclass of an interface.
    pub superclass: Option<Type<'a>>,
    /// The direct superinterfaces.
    pub interfaces: Vec<Type<'a>>,
    /// All but the synthetic ones.
    pub fields: Vec<Field<'a>>,
    /// With constructors, and without `<clinit>` and synthetic methods such as javac's bridges.
    /// Kotlin writes bridges that are not synthetic. Java code can call those, so they stay.
    pub methods: Vec<Method<'a>>,
    /// All but the synthetic ones.
    pub member_classes: Vec<MemberClass<'a>>,
    /// `None` unless it is a record.
    pub record_components: Option<Vec<RecordComponent<'a>>>,
    /// Binary names. Empty unless it is sealed.
    pub permitted_subclasses: Vec<Text<'a>>,
    /// Those that are visible at run time, and those that are not.
    pub annotations: Vec<Annotation<'a>>,
    /// Whether it has the `Deprecated` attribute or annotation.
    pub is_deprecated: bool,
    /// A name without folders, such as `Map.java`.
    pub source_file: Option<Text<'a>>,
}

/// Where a class is declared.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Nesting<'a> {
    /// In a package.
    TopLevel,
    /// In a class.
    Member {
        /// Its binary name. This is shorter than the member's, so a walk outwards always ends.
        outer: Text<'a>,
        /// `Entry`
        simple_name: Text<'a>,
    },
    /// In code: a local or anonymous class.
    Local,
}

/// A class that is declared directly in another.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MemberClass<'a> {
    /// `java/util/Map$Entry`
    pub name: Text<'a>,
    /// `Entry`
    pub simple_name: Text<'a>,
}

/// A component of a record.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RecordComponent<'a> {
    /// Its name.
    pub name: Text<'a>,
    /// Its type.
    pub ty: Type<'a>,
}

/// A field or an enum constant.
#[derive(Clone, Debug, PartialEq)]
pub struct Field<'a> {
    /// Its name.
    pub name: Text<'a>,
    /// Its modifiers.
    pub flags: Flags,
    /// Its type.
    pub ty: Type<'a>,
    /// The value of a constant variable, which has the field's type.
    pub constant: Option<Constant>,
    /// Those that are visible at run time, and those that are not.
    pub annotations: Vec<Annotation<'a>>,
    /// Whether it has the `Deprecated` attribute or annotation.
    pub is_deprecated: bool,
}

/// A method or a constructor.
#[derive(Clone, Debug, PartialEq)]
pub struct Method<'a> {
    /// `<init>` for a constructor.
    pub name: Text<'a>,
    /// Its modifiers.
    pub flags: Flags,
    /// Empty unless it is generic.
    pub type_parameters: Vec<TypeParameter<'a>>,
    /// As in the source: without the outer instance that the constructor of an inner member class
    /// takes, or the name and ordinal that an enum's takes.
    pub parameters: Vec<Parameter<'a>>,
    /// `void` for a constructor.
    pub result: Type<'a>,
    /// The types of its `throws` clause.
    pub throws: Vec<Type<'a>>,
    /// Those that are visible at run time, and those that are not.
    pub annotations: Vec<Annotation<'a>>,
    /// The `default` of an annotation's element.
    pub default_value: Option<ElementValue<'a>>,
    /// Whether it has the `Deprecated` attribute or annotation.
    pub is_deprecated: bool,
}

/// A formal parameter.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parameter<'a> {
    /// From `MethodParameters` (`javac -parameters`), or else `LocalVariableTable` (`javac -g`).
    pub name: Option<Text<'a>>,
    /// An array type for a variable arity parameter.
    pub ty: Type<'a>,
}

/// The value of a constant expression.
#[derive(Clone, Debug, PartialEq)]
#[expect(missing_docs, reason = "each is its type")]
pub enum Constant {
    Boolean(bool),
    Byte(i8),
    Short(i16),
    Char(u16),
    Int(i32),
    Long(i64),
    Float(f32),
    Double(f64),
    /// UTF-16, since a Java string may hold half of a surrogate pair.
    String(Vec<u16>),
}

/// An annotation on a declaration.
#[derive(Clone, Debug, PartialEq)]
pub struct Annotation<'a> {
    /// The binary name of its interface, such as `java/lang/Deprecated`.
    pub class: Text<'a>,
    /// The elements that it gives, by name. Defaults are not filled in.
    pub elements: Vec<(Text<'a>, ElementValue<'a>)>,
}

/// The value of an annotation's element.
#[derive(Clone, Debug, PartialEq)]
pub enum ElementValue<'a> {
    /// `1` or `"text"`
    Constant(Constant),
    /// `ElementType.FIELD`
    Enum {
        /// The binary name of the enum.
        class: Text<'a>,
        /// `FIELD`
        name: Text<'a>,
    },
    /// `String.class`
    Class(Type<'a>),
    /// `@Inner`
    Annotation(Annotation<'a>),
    /// `{1, 2}`
    Array(Vec<ElementValue<'a>>),
}

bitflags::bitflags! {
    /// The access flags of a class, field or method (JVMS 4.1, 4.5, 4.6). Some share a bit.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Flags: u16 {
        /// `public`
        const PUBLIC = 0x0001;
        /// `private`
        const PRIVATE = 0x0002;
        /// `protected`
        const PROTECTED = 0x0004;
        /// `static`
        const STATIC = 0x0008;
        /// `final`
        const FINAL = 0x0010;
        /// A `synchronized` method.
        const SYNCHRONIZED = 0x0020;
        /// A `volatile` field.
        const VOLATILE = 0x0040;
        /// A method that forwards to one with another erasure.
        const BRIDGE = 0x0040;
        /// A `transient` field.
        const TRANSIENT = 0x0080;
        /// A method of variable arity.
        const VARARGS = 0x0080;
        /// `native`
        const NATIVE = 0x0100;
        /// An interface, or an annotation interface.
        const INTERFACE = 0x0200;
        /// `abstract`
        const ABSTRACT = 0x0400;
        /// `strictfp`
        const STRICT = 0x0800;
        /// Not in the source.
        const SYNTHETIC = 0x1000;
        /// An annotation interface.
        const ANNOTATION = 0x2000;
        /// An enum, or one of its constants.
        const ENUM = 0x4000;
    }
}

/// What a `module-info.class` declares.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Module {
    /// `java.sql`
    pub name: String,
    /// With `java.base`, which the source need not name.
    pub requires: Vec<Requires>,
    /// Its exported packages.
    pub exports: Vec<Exports>,
    /// False for an incubator module, which a program must ask for by name.
    pub is_resolved_by_default: bool,
}

/// A `requires` directive.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Requires {
    /// The required module.
    pub module: String,
    /// Whether a module that reads this one reads that one too.
    pub is_transitive: bool,
}

/// An `exports` directive.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exports {
    /// `java.util.concurrent`
    pub package: String,
    /// The modules that may use it. Empty if all may.
    pub to: Vec<String>,
}
