//! The stable codes of diagnostics.

use std::fmt;

use crate::Severity;

macro_rules! codes {
    ($($(#[$doc:meta])* $variant:ident = $code:literal,)*) => {
        /// The kind of a [`Diagnostic`](crate::Diagnostic).
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum DiagnosticCode { $($(#[$doc])* $variant,)* }

        impl DiagnosticCode {
            /// Every code.
            pub const ALL: &[DiagnosticCode] = &[$(DiagnosticCode::$variant),*];

            /// The code as users see it, such as `"missing-token"`.
            pub const fn as_str(self) -> &'static str {
                match self { $(DiagnosticCode::$variant => $code,)* }
            }
        }
    };
}

// `cargo xtask codegen` reads this table for docs/diagnostics.md.
codes! {
    /// A character that Java allows only in strings and comments.
    InvalidCharacter = "invalid-character",
    /// A backslash that starts no escape, or `\u` without four hexadecimal digits.
    InvalidEscape = "invalid-escape",
    /// A character literal or text block in the wrong form.
    InvalidLiteral = "invalid-literal",
    /// A number in the wrong form.
    InvalidNumber = "invalid-number",
    /// A number that its type cannot hold.
    NumberOutOfRange = "number-out-of-range",
    /// A string, character literal or text block without its closing quote.
    UnclosedLiteral = "unclosed-literal",
    /// A `/*` without its `*/`.
    UnclosedComment = "unclosed-comment",
    /// A line that a version control system wrote to mark a conflict.
    MergeConflict = "merge-conflict",
    /// A warning: text after a Ctrl-Z, which Java ignores.
    IgnoredText = "ignored-text",
    /// A keyword or punctuation is missing.
    MissingToken = "missing-token",
    /// A name, type, expression, statement or other piece of syntax is missing.
    MissingSyntax = "missing-syntax",
    /// Text that does not belong where it is.
    UnexpectedToken = "unexpected-token",
    /// One token stands where another belongs.
    WrongToken = "wrong-token",
    /// A name that is almost the keyword that belongs there.
    MisspelledKeyword = "misspelled-keyword",
    /// A bracket of any kind is opened and never closed.
    UnclosedDelimiter = "unclosed-delimiter",
    /// A bracket of any kind is closed and was never opened.
    UnopenedDelimiter = "unopened-delimiter",
    /// An expression that cannot stand alone as a statement.
    NotAStatement = "not-a-statement",
    /// A statement, or part of one, where it is not allowed.
    MisplacedStatement = "misplaced-statement",
    /// A declaration or import where it is not allowed.
    MisplacedDeclaration = "misplaced-declaration",
    /// A modifier that is repeated, contradicts another, or does not apply here.
    InvalidModifier = "invalid-modifier",
    /// An annotation in the wrong place or form.
    InvalidAnnotation = "invalid-annotation",
    /// A declaration with a part that its kind cannot have, or without one that it needs.
    InvalidDeclaration = "invalid-declaration",
    /// A parameter or record component in the wrong place or form.
    InvalidParameter = "invalid-parameter",
    /// A type of a kind that is not allowed here.
    InvalidType = "invalid-type",
    /// An expression of a kind that is not allowed here.
    InvalidExpression = "invalid-expression",
    /// A pattern in the wrong place or form.
    InvalidPattern = "invalid-pattern",
    /// A switch label or rule in the wrong form.
    InvalidSwitch = "invalid-switch",
    /// A keyword, or a word that this release restricts, used as a name.
    RestrictedName = "restricted-name",
    /// Syntax of a later release than the one chosen.
    FeatureUnavailable = "feature-unavailable",
    /// Syntax that the chosen release has only as a preview, with previews off.
    PreviewDisabled = "preview-disabled",
    /// Syntax that was a preview once and is no longer in Java.
    FeatureWithdrawn = "feature-withdrawn",
    /// A warning: an integer division by a constant zero, as in `a / 0`.
    DivisionByZero = "division-by-zero",
    /// Code nests more than 500 levels, or makes a tree more than 3,000 deep. It is not parsed.
    NestingTooDeep = "nesting-too-deep",
    /// The file is larger than 64 MiB. The library does not parse it, and `nova` does not read it.
    FileTooLarge = "file-too-large",
    /// The file has more than 100 diagnostics, and the rest are not shown.
    TooManyErrors = "too-many-errors",
    /// No class, interface or type parameter has this name here.
    UnknownType = "unknown-type",
    /// No variable, field or enum constant has this name here.
    UnknownVariable = "unknown-variable",
    /// No method has this name here.
    UnknownMethod = "unknown-method",
    /// A name that could mean either of two classes or fields.
    AmbiguousName = "ambiguous-name",
    /// A class or member that this code may not use.
    Inaccessible = "inaccessible",
    /// A package that its module does not export to this one.
    NotExported = "not-exported",
    /// An instance member where there is no instance, or the reverse.
    StaticContext = "static-context",
    /// A variable that is used before it has been set up.
    ForwardReference = "forward-reference",
    /// An import of something that does not exist, or of a name that is taken.
    InvalidImport = "invalid-import",
    /// Two declarations with one name, where only one is allowed.
    DuplicateDeclaration = "duplicate-declaration",
    /// A declaration that belongs in a file of another name.
    MisnamedFile = "misnamed-file",
    /// A module directive that cannot be met, or a package that two modules have.
    InvalidModule = "invalid-module",
    /// A value whose type does not fit where it stands.
    MismatchedTypes = "mismatched-types",
    /// A cast or type test that can never succeed, or that cannot be checked.
    InvalidCast = "invalid-cast",
    /// An operator or statement that does not work on this type.
    InvalidOperand = "invalid-operand",
    /// No method or constructor of this name takes these arguments.
    NoApplicableMethod = "no-applicable-method",
    /// Two overloads fit a call, and neither fits better.
    AmbiguousCall = "ambiguous-call",
    /// A lambda that does not fit its target, or has none.
    InvalidLambda = "invalid-lambda",
    /// A method reference to which no single method fits.
    InvalidMethodReference = "invalid-method-reference",
    /// No type meets all that is asked of a type parameter or of `var`.
    CannotInfer = "cannot-infer",
    /// Too many or too few type arguments, or some where none belong.
    InvalidTypeArguments = "invalid-type-arguments",
    /// A type argument that is not within the bound of its parameter.
    BoundViolation = "bound-violation",
    /// A `new` of something that cannot be created, or not here.
    InvalidInstantiation = "invalid-instantiation",
    /// A case label or annotation value that is not known at compile time.
    NotConstant = "not-constant",
    /// A type that cannot be extended or implemented, or not by this class.
    InvalidSupertype = "invalid-supertype",
    /// A declaration that depends on itself.
    CyclicDeclaration = "cyclic-declaration",
    /// A class that is not abstract, and has an abstract method.
    UnimplementedMethod = "unimplemented-method",
    /// A method that cannot override the one that it matches, or that matches none.
    InvalidOverride = "invalid-override",
    /// Two methods whose parameters differ only in what is erased.
    NameClash = "name-clash",
    /// A class whose supertypes contradict each other.
    ConflictingInheritance = "conflicting-inheritance",
    /// A wrong use of `this(...)` or `super(...)`, or of the object before them.
    InvalidConstructor = "invalid-constructor",
    /// A component, accessor or constructor that a record cannot have.
    InvalidRecord = "invalid-record",
    /// A sealed type and its subtypes do not agree.
    InvalidSealed = "invalid-sealed",
    /// A variable that may have no value where one is needed.
    UnassignedVariable = "unassigned-variable",
    /// An assignment to a final variable that may already have its value.
    FinalAssignment = "final-assignment",
    /// A variable that changes, used where it must not.
    NotEffectivelyFinal = "not-effectively-final",
    /// A statement that can never run.
    UnreachableCode = "unreachable-code",
    /// A method that can end without returning its value.
    MissingReturn = "missing-return",
    /// A checked exception that is neither caught nor declared.
    UnhandledException = "unhandled-exception",
    /// A `catch` that can never run.
    UselessCatch = "useless-catch",
    /// A `break`, `continue`, `yield` or `return` with nowhere to go.
    InvalidJump = "invalid-jump",
    /// A switch that must cover every value, and does not.
    NotExhaustive = "not-exhaustive",
    /// A case that an earlier one always takes first.
    DominatedCase = "dominated-case",
    /// Two cases for one value.
    DuplicateCase = "duplicate-case",
    /// A warning: a use of something that is deprecated.
    Deprecated = "deprecated",
    /// A warning: an import that neither code nor Javadoc uses.
    UnusedImport = "unused-import",
    /// A warning: a local variable that is never read.
    UnusedVariable = "unused-variable",
    /// A warning: a private field, method or class that is never used.
    UnusedMember = "unused-member",
}

impl DiagnosticCode {
    /// Whether diagnostics with this code are errors or warnings.
    pub const fn severity(self) -> Severity {
        match self {
            Self::IgnoredText
            | Self::DivisionByZero
            | Self::Deprecated
            | Self::UnusedImport
            | Self::UnusedVariable
            | Self::UnusedMember => Severity::Warning,
            _ => Severity::Error,
        }
    }
}

impl fmt::Display for DiagnosticCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}
