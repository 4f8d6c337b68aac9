//! The modifiers of a declaration, written or implied.

bitflags::bitflags! {
    /// Java's modifiers, and the other facts about a declaration that take one bit.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Modifiers: u32 {
        /// `public`
        const PUBLIC = 1;
        /// `protected`
        const PROTECTED = 1 << 1;
        /// `private`
        const PRIVATE = 1 << 2;
        /// `abstract`
        const ABSTRACT = 1 << 3;
        /// `default`
        const DEFAULT = 1 << 4;
        /// `static`
        const STATIC = 1 << 5;
        /// `final`
        const FINAL = 1 << 6;
        /// `sealed`
        const SEALED = 1 << 7;
        /// `non-sealed`
        const NON_SEALED = 1 << 8;
        /// `transient`
        const TRANSIENT = 1 << 9;
        /// `volatile`
        const VOLATILE = 1 << 10;
        /// `synchronized`
        const SYNCHRONIZED = 1 << 11;
        /// `native`
        const NATIVE = 1 << 12;
        /// `strictfp`
        const STRICTFP = 1 << 13;
        /// A method or constructor of variable arity, or its last parameter.
        const VARARGS = 1 << 14;
        /// It has `@Deprecated` or a `@deprecated` tag.
        const DEPRECATED = 1 << 15;
        /// A field that is an enum constant.
        const ENUM_CONSTANT = 1 << 16;
        /// The field or the implicit accessor of a record component.
        const COMPONENT = 1 << 17;
        /// A compact constructor, or the implicit class of a compact source file.
        const COMPACT = 1 << 18;
        /// A member that the source does not spell out. One that it does, with the same erased
        /// parameters, takes its place.
        const IMPLICIT = 1 << 19;
        /// A class that may have more members than it shows, as after a syntax error among them.
        const INCOMPLETE = 1 << 20;
        /// A constructor that calls `this(...)`, or a generated one that passes arguments on.
        const DELEGATING = 1 << 21;
        /// A class that has a syntax error outside its bodies and member classes.
        const MALFORMED = 1 << 22;
        /// An enum constant that has a class body.
        const SPECIALIZED = 1 << 23;
        /// A part of the JDK that can be used only with previews on.
        const PREVIEW = 1 << 24;
        /// A member or class that Lombok adds. It is also `IMPLICIT`, and its name has the site of
        /// the field, parameter or annotation that it comes from.
        const GENERATED = 1 << 28;
        /// A field whose initializer Lombok moves to a method: a lazy one, or a builder's default.
        const DEFERRED = 1 << 29;
        /// A class with Lombok's `@ExtensionMethod` or `@Helper`, which give calls more to choose from.
        const EXTENSIONS = 1 << 30;
        /// The three access modifiers.
        const ACCESS = Self::PUBLIC.bits() | Self::PROTECTED.bits() | Self::PRIVATE.bits();
    }
}

/// Who may use a class or member (JLS 6.6), from the fewest to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Access {
    /// Its top-level class.
    Private,
    /// Its package.
    Package,
    /// Its package and subclasses.
    Protected,
    /// Everyone.
    Public,
}

impl Access {
    /// As messages call it.
    pub fn as_str(self) -> &'static str {
        match self {
            Access::Private => "private",
            Access::Package => "package-private",
            Access::Protected => "protected",
            Access::Public => "public",
        }
    }
}

impl Modifiers {
    /// The access that these modifiers give.
    #[inline]
    pub fn access(self) -> Access {
        if self.contains(Self::PUBLIC) {
            Access::Public
        } else if self.contains(Self::PROTECTED) {
            Access::Protected
        } else if self.contains(Self::PRIVATE) {
            Access::Private
        } else {
            Access::Package
        }
    }

    /// Whether `static` is among them.
    #[inline]
    pub fn is_static(self) -> bool {
        self.contains(Self::STATIC)
    }

    /// Whether `final` is among them.
    #[inline]
    pub fn is_final(self) -> bool {
        self.contains(Self::FINAL)
    }

    /// Whether `abstract` is among them.
    #[inline]
    pub fn is_abstract(self) -> bool {
        self.contains(Self::ABSTRACT)
    }

    /// Whether `private` is among them.
    #[inline]
    pub fn is_private(self) -> bool {
        self.contains(Self::PRIVATE)
    }

    /// Java's keywords for these modifiers, in their customary order.
    pub fn keywords(self) -> impl Iterator<Item = &'static str> {
        const KEYWORDS: [&str; 14] = [
            "public",
            "protected",
            "private",
            "abstract",
            "default",
            "static",
            "final",
            "sealed",
            "non-sealed",
            "transient",
            "volatile",
            "synchronized",
            "native",
            "strictfp",
        ];
        let present = move |&(bit, _): &(u32, _)| self.bits() >> bit & 1 == 1;
        (0..).zip(KEYWORDS).filter(present).map(|(_, keyword)| keyword)
    }
}
