//! The stable codes of diagnostics.

use std::fmt;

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
    /// A warning from `Analysis` and the server: an integer division by a constant zero, as in `a / 0`.
    DivisionByZero = "division-by-zero",
    /// Code nests more than 500 levels, or makes a tree more than 3,000 deep. It is not parsed.
    NestingTooDeep = "nesting-too-deep",
    /// The file is larger than 64 MiB. The library does not parse it, and `nova` does not read it.
    FileTooLarge = "file-too-large",
    /// The file has more than 100 diagnostics, and the rest are not shown.
    TooManyErrors = "too-many-errors",
}

impl fmt::Display for DiagnosticCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}
