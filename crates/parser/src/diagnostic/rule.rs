//! The errors whose words never vary.

use super::DiagnosticCode;

pub(super) struct Words {
    pub(super) code: DiagnosticCode,
    pub(super) message: &'static str,
    pub(super) help: Option<&'static str>,
}

macro_rules! rules {
    ($($code:ident { $($rule:ident: $message:literal $(, $help:literal)?;)* })*) => {
        /// A rule of the language that the code breaks.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Rule { $($($rule,)*)* }

        impl Rule {
            pub(super) fn words(self) -> Words {
                match self {
                    $($(Rule::$rule => Words {
                        code: DiagnosticCode::$code,
                        message: $message,
                        help: [$($help)?].first().copied(),
                    },)*)*
                }
            }
        }
    };
}

rules! {
    InvalidCharacter {
        CurlyQuotes: "Java needs straight quotes, and these are curly",
            "word processors and web pages often change them";
        Backticks: "a string is written in double quotes, not in backticks",
            "join text and values with `+`";
        HashComment: "`#` starts neither a comment nor a directive in Java", "a comment starts with `//`";
    }
    InvalidEscape {
        UnicodeEscape: "`\\u` must be followed by four hexadecimal digits",
            "Java reads `\\u` everywhere, even in comments; write `\\\\u` for a plain backslash";
        UnknownEscape: "this is not an escape that Java knows",
            "write `\\\\` for a plain backslash";
    }
    InvalidLiteral {
        EmptyCharacter: "a character literal cannot be empty";
        UnescapedQuote: "a quote in a character literal needs a backslash";
        LongCharacter: "a character literal holds only one character",
            "a string is written in double quotes";
        AstralCharacter: "this character does not fit in a `char`",
            "it takes two UTF-16 units, so it needs a string";
        TextBlockOpening: "a text block needs a line break after its opening `\"\"\"`";
    }
    InvalidNumber {
        MissingDigits: "this number needs digits after its prefix";
        MissingExponent: "this number needs digits in its exponent";
        HexFloatExponent: "a hexadecimal floating-point number needs an exponent, such as `p0`";
        BinaryDigit: "a binary number has only the digits 0 and 1";
        OctalDigit: "a number that starts with 0 is octal, and has only the digits 0 to 7";
        Underscore: "`_` can only stand between two digits";
    }
    NumberOutOfRange {
        IntTooLarge: "this number is too large for an `int`";
        LongTooLarge: "this number is too large for a `long`";
        FloatTooLarge: "this number is too large for a `float`";
        FloatTooSmall: "this number is too small for a `float`: it would round to zero";
        DoubleTooLarge: "this number is too large for a `double`";
        DoubleTooSmall: "this number is too small for a `double`: it would round to zero";
    }
    UnclosedLiteral {
        UnclosedString: "this string is not closed before the end of its line";
        UnclosedCharacter: "this character literal is not closed";
        UnclosedTextBlock: "this text block is never closed";
    }
    UnclosedComment {
        UnclosedComment: "this comment is never closed", "it needs a `*/`";
    }
    MergeConflict {
        MergeConflict: "this line marks a merge conflict",
            "keep the side that you want, and remove the markers";
    }
    IgnoredText {
        IgnoredText: "Java ignores everything after this Ctrl-Z";
    }
    MissingSyntax {
        TryWithoutHandler: "this `try` needs a `catch`, a `finally` or resources";
        MissingReturnType: "this method needs a return type",
            "write `void` if it returns nothing; a constructor must have the name of its class";
        MissingArraySize: "a new array needs a size or an initializer";
    }
    WrongToken {
        AngleBeforeEquals: "`>==` is read as `>=` and `=`", "put a space after the `>`";
    }
    NotAStatement {
        NotAStatement: "this expression cannot stand alone as a statement",
            "a statement must assign, call, create an object, increment or decrement";
    }
    MisplacedStatement {
        StatementOutsideMethod: "a statement must be inside a method, constructor or initializer";
        StatementBeforeLabel: "a statement in a switch must follow a `case` or `default`";
        OrphanElse: "this `else` has no `if`";
        OrphanCatch: "this `catch` has no `try`";
        OrphanFinally: "this `finally` has no `try`";
        OrphanLabel: "this label is not directly inside a switch";
        ConstructorCall: "`this(...)` and `super(...)` can only stand directly in a constructor's body";
        SecondConstructorCall: "a constructor can call `this(...)` or `super(...)` only once";
        CompactConstructorCall: "a compact constructor cannot call `this(...)` or `super(...)`";
    }
    MisplacedDeclaration {
        MethodInMethod: "a method cannot be declared inside another method";
        EmbeddedDeclaration: "a declaration is not allowed here without braces around it";
        LatePackage: "the `package` line must come first, and only once";
        LateImport: "imports must come before all declarations";
        SemicolonBeforeImport: "an extra `;` cannot come before an import or a module";
        ModuleNotAlone: "a module declaration can share its file only with imports";
        PackageInCompactFile: "a file with methods or fields outside a class cannot have a package";
        InitializerNotAllowed: "only a class, enum or record can have an initializer block";
        RecordInitializer: "a record cannot have an instance initializer",
            "use a compact constructor, or make the block `static`";
        RecordField: "a record cannot have instance fields",
            "add a component to its header, or make the field `static`";
        ConstructorNotAllowed: "only a named class, enum or record can have a constructor";
        CompactConstructor: "only a record can have a constructor without parentheses";
        LocalAnnotationInterface: "an annotation interface cannot be declared inside a method";
    }
    InvalidAnnotation {
        AnnotationNotAllowed: "an annotation is not allowed here";
        UnnamedElementValue: "with several values, each needs a name", "an unnamed one is short for `value = ...`";
    }
    InvalidDeclaration {
        ClassExtendsSeveral: "a class can extend only one class";
        TypeParametersNotAllowed: "this kind of declaration cannot have type parameters";
        PermitsWithoutSealed: "only a `sealed` class or interface can have `permits`";
        PermittedType: "`permits` takes plain names, without type arguments or annotations";
        ConstructorWithoutBody: "a constructor needs a body";
        DefaultValue: "only an element of an annotation interface can have a default value";
        ElementParameters: "an element of an annotation interface cannot have parameters";
        ElementBody: "an element of an annotation interface cannot have a body";
        InterfaceFieldValue: "a field of an interface needs a value";
        ResourceValue: "a resource needs a value";
        UnnamedValue: "an unnamed variable needs a value";
        SeveralVariables: "only one variable can be declared here";
        LoopVariableValue: "the variable of a for-each loop cannot have a value";
        VarSeveral: "`var` can declare only one variable at a time";
        VarArrayInitializer: "`var` cannot take its type from a bare `{ ... }`",
            "write the type, as in `new int[] { ... }`";
        SimpleImport: "an import needs a package before the name";
    }
    InvalidParameter {
        VarargsNotLast: "only the last parameter can have `...`";
        VarargsNotAllowed: "`...` is not allowed here";
        BracketsAfterName: "`[]` cannot follow this name", "put it after the type";
        ReceiverNotFirst: "`this` can only be the first parameter of a method or constructor";
        MixedLambdaParameters: "the parameters of a lambda must all have types, all have `var`, or all have neither";
    }
    InvalidType {
        Void: "`void` can only be the return type of a method";
        VoidArray: "there are no arrays of `void`";
        PrimitiveArgument: "a type argument cannot be a primitive type";
        NotAClass: "only a class or interface can stand here";
        Diamond: "`<>` can only be used to create an object with `new`";
        DiamondWithArguments: "`<>` cannot be combined with type arguments for the constructor";
        Wildcard: "a wildcard is not allowed here";
        ArraySizeInType: "the size of an array is not part of its type",
            "give it where the array is created, as in `new int[3]`";
        VarNotAllowed: "`var` is only for local variables and lambda parameters";
        VarArray: "`var` cannot be combined with `[]` or `...`";
        GenericException: "an exception type cannot have type arguments";
        GenericClassLiteral: "a class literal cannot have type arguments";
        QualifiedInnerClass: "after `.new`, the class is named by its simple name alone";
    }
    InvalidExpression {
        NotAVariable: "only a variable, field or array element can be assigned to";
        BareArrayInitializer: "a bare `{ ... }` can only initialize a declaration",
            "write the type, as in `new int[] { ... }`";
        SizeAndInitializer: "a new array takes a size or an initializer, not both";
        SizeAfterEmpty: "a size cannot follow an empty `[]`";
        ArrayTypeArguments: "a new array takes no type arguments before its type";
        LambdaOperand: "a lambda cannot be an operand";
        SignAfterCast: "after a cast to an array type, this operand needs parentheses";
        SuperQualifier: "this needs parentheses before `.super(...)`";
        NewOfValue: "`::new` must follow a type";
        NotAResource: "a resource must declare or name a variable";
    }
    InvalidPattern {
        BareUnderscore: "`_` alone is a pattern only inside a record pattern";
        RecordPatternModifiers: "a record pattern cannot have modifiers or annotations";
    }
    InvalidSwitch {
        MixedSwitch: "a switch cannot mix `->` and `:`";
        DefaultInCase: "`default` can join a `case` only as `case null, default`";
        NullWithOthers: "`null` can share a `case` only with `default`";
        PatternWithConstants: "a `case` cannot mix patterns and constants";
        GuardWithoutPattern: "`when` can only follow a pattern";
        ArrowBody: "after `->` comes an expression, a block or a `throw`", "put the statement in braces";
    }
    RestrictedName {
        UnderscoreName: "`_` is a keyword, and cannot be used as a name here",
            "it can stand only for an unused local variable, lambda parameter or pattern";
        YieldCall: "a method named `yield` cannot be called by that name alone",
            "qualify it, as in `this.yield()`";
    }
    FeatureWithdrawn {
        StringTemplate: "string templates were a preview in Java 21 and 22, and have been withdrawn",
            "use `+` or `String.formatted`";
    }
    NestingTooDeep {
        NestingTooDeep: "the code nests more than 500 levels deep here, so the file is not parsed";
        TreeTooDeep: "this chain is more than 3,000 links long, so the file is not parsed";
    }
    FileTooLarge {
        FileTooLarge: "the file is larger than 64 MiB, so it is not parsed";
    }
    TooManyErrors {
        TooManyErrors: "too many errors: those from here on are not shown";
    }
}
