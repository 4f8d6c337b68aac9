//! Generated from `java.ungram` by `cargo xtask codegen`. Do not edit.

/// The kind of a token or node. Names are stable between releases; numbers are not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(u16)]
#[non_exhaustive]
pub enum SyntaxKind {
    /// `&`
    Amp,
    /// `&&`
    AmpAmp,
    /// `&=`
    AmpEquals,
    /// `->`
    Arrow,
    /// `@`
    At,
    /// `!`
    Bang,
    /// `!=`
    BangEquals,
    /// `^`
    Caret,
    /// `^=`
    CaretEquals,
    /// `:`
    Colon,
    /// `::`
    ColonColon,
    /// `,`
    Comma,
    /// `.`
    Dot,
    /// `...`
    Ellipsis,
    /// `=`
    Equals,
    /// `==`
    EqualsEquals,
    /// `>`
    Greater,
    /// `>=`
    GreaterEquals,
    /// `{`
    LeftBrace,
    /// `[`
    LeftBracket,
    /// `(`
    LeftParen,
    /// `<<`
    LeftShift,
    /// `<<=`
    LeftShiftEquals,
    /// `<`
    Less,
    /// `<=`
    LessEquals,
    /// `-`
    Minus,
    /// `-=`
    MinusEquals,
    /// `--`
    MinusMinus,
    /// `%`
    Percent,
    /// `%=`
    PercentEquals,
    /// `|`
    Pipe,
    /// `|=`
    PipeEquals,
    /// `||`
    PipePipe,
    /// `+`
    Plus,
    /// `+=`
    PlusEquals,
    /// `++`
    PlusPlus,
    /// `?`
    Question,
    /// `}`
    RightBrace,
    /// `]`
    RightBracket,
    /// `)`
    RightParen,
    /// `>>`
    RightShift,
    /// `>>=`
    RightShiftEquals,
    /// `;`
    Semicolon,
    /// `/`
    Slash,
    /// `/=`
    SlashEquals,
    /// `*`
    Star,
    /// `*=`
    StarEquals,
    /// `~`
    Tilde,
    /// `>>>`
    UnsignedRightShift,
    /// `>>>=`
    UnsignedRightShiftEquals,
    /// `abstract`
    AbstractKw,
    /// `assert`
    AssertKw,
    /// `boolean`
    BooleanKw,
    /// `break`
    BreakKw,
    /// `byte`
    ByteKw,
    /// `case`
    CaseKw,
    /// `catch`
    CatchKw,
    /// `char`
    CharKw,
    /// `class`
    ClassKw,
    /// `const`
    ConstKw,
    /// `continue`
    ContinueKw,
    /// `default`
    DefaultKw,
    /// `do`
    DoKw,
    /// `double`
    DoubleKw,
    /// `else`
    ElseKw,
    /// `enum`
    EnumKw,
    /// `exports`
    ExportsKw,
    /// `extends`
    ExtendsKw,
    /// `false`
    FalseKw,
    /// `final`
    FinalKw,
    /// `finally`
    FinallyKw,
    /// `float`
    FloatKw,
    /// `for`
    ForKw,
    /// `goto`
    GotoKw,
    /// `if`
    IfKw,
    /// `implements`
    ImplementsKw,
    /// `import`
    ImportKw,
    /// `instanceof`
    InstanceofKw,
    /// `int`
    IntKw,
    /// `interface`
    InterfaceKw,
    /// `long`
    LongKw,
    /// `module`
    ModuleKw,
    /// `native`
    NativeKw,
    /// `new`
    NewKw,
    /// `non-sealed`
    NonSealedKw,
    /// `null`
    NullKw,
    /// `open`
    OpenKw,
    /// `opens`
    OpensKw,
    /// `package`
    PackageKw,
    /// `permits`
    PermitsKw,
    /// `private`
    PrivateKw,
    /// `protected`
    ProtectedKw,
    /// `provides`
    ProvidesKw,
    /// `public`
    PublicKw,
    /// `record`
    RecordKw,
    /// `requires`
    RequiresKw,
    /// `return`
    ReturnKw,
    /// `sealed`
    SealedKw,
    /// `short`
    ShortKw,
    /// `static`
    StaticKw,
    /// `strictfp`
    StrictfpKw,
    /// `super`
    SuperKw,
    /// `switch`
    SwitchKw,
    /// `synchronized`
    SynchronizedKw,
    /// `this`
    ThisKw,
    /// `throw`
    ThrowKw,
    /// `throws`
    ThrowsKw,
    /// `to`
    ToKw,
    /// `transient`
    TransientKw,
    /// `transitive`
    TransitiveKw,
    /// `true`
    TrueKw,
    /// `try`
    TryKw,
    /// `_`
    UnderscoreKw,
    /// `uses`
    UsesKw,
    /// `var`
    VarKw,
    /// `void`
    VoidKw,
    /// `volatile`
    VolatileKw,
    /// `when`
    WhenKw,
    /// `while`
    WhileKw,
    /// `with`
    WithKw,
    /// `yield`
    YieldKw,
    /// A name (JLS 3.8).
    Identifier,
    /// `1`, `0x1F`, `017` or `0b1`
    IntLiteral,
    /// `1L`
    LongLiteral,
    /// `1.5f`
    FloatLiteral,
    /// `1.5`, `1e3` or `0x1p3`
    DoubleLiteral,
    /// `'c'`
    CharLiteral,
    /// `"text"`
    StringLiteral,
    /// A string between triple quotes (JLS 3.10.6).
    TextBlock,
    /// A run of spaces, tabs, form feeds and line ends.
    Whitespace,
    /// `// text`, without its line end.
    LineComment,
    /// `/* text */`
    BlockComment,
    /// `/** text */`, or consecutive lines that start with `///`.
    DocComment,
    /// U+FEFF at the start of a file.
    ByteOrderMark,
    /// A first line that starts with `#!`, without its line end.
    Shebang,
    /// A Ctrl-Z and whatever follows it, which Java ignores (JLS 3.5).
    EndMarker,
    /// Text that is no Java token.
    Unknown,
    /// The end of the input. It never occurs in a tree.
    Eof,
    /// Text that the parser skipped, or syntax that is out of place.
    Error,
    /// The root of a tree for one expression, statement, type or member.
    Fragment,
    /// `@Name` or `@Name(...)` (JLS 9.7)
    Annotation,
    /// The parentheses of an annotation, with one value or with named values.
    AnnotationArgumentList,
    /// `@interface A { ... }` (JLS 9.6)
    AnnotationInterfaceDeclaration,
    /// The arguments of a call, in parentheses.
    ArgumentList,
    /// `a[i]` (JLS 15.10.3)
    ArrayAccess,
    /// `new int[3][]` or `new int[] {1}` (JLS 15.10.1)
    ArrayCreation,
    /// `{1, 2}` (JLS 10.6)
    ArrayInitializer,
    /// `int[][]`: one node holds all dimensions (JLS 10.1).
    ArrayType,
    /// `assert a : b;` (JLS 14.10)
    AssertStatement,
    /// `a = b` or `a += b` (JLS 15.26)
    AssignmentExpression,
    /// `a + b - c`: one flat node holds a whole run of operators of equal precedence (JLS 15.17-15.24).
    BinaryExpression,
    /// `{ ... }` (JLS 14.2)
    Block,
    /// `break;` or `break label;` (JLS 14.15)
    BreakStatement,
    /// `(A) b` (JLS 15.16)
    CastExpression,
    /// `catch (A | B e) { ... }`
    CatchClause,
    /// The braces of a class, interface, record, annotation interface or anonymous class.
    ClassBody,
    /// `class A { ... }` (JLS 8.1)
    ClassDeclaration,
    /// `new A(b)`, `outer.new A()` or `new A() { ... }` (JLS 15.9)
    ClassInstanceCreation,
    /// `String.class` (JLS 15.8.2)
    ClassLiteral,
    /// `List<A>` or `a.b.C`. A qualifier may turn out to be a package, and a lone name a type variable.
    ClassType,
    /// `A { ... }` in a record (JLS 8.10.4.2)
    CompactConstructorDeclaration,
    /// A whole source file (JLS 7.3).
    CompilationUnit,
    /// `a ? b : c` (JLS 15.25)
    ConditionalExpression,
    /// `A(int x) { ... }` (JLS 8.8)
    ConstructorDeclaration,
    /// `this(...);`, `super(...);` or `outer.super(...);` (JLS 8.8.7.1)
    ConstructorInvocation,
    /// `continue;` or `continue label;` (JLS 14.16)
    ContinueStatement,
    /// `default 1` on an element of an annotation interface (JLS 9.6.2)
    DefaultValue,
    /// `[]`, or `[size]` in an array creation.
    Dimension,
    /// `do a while (b);` (JLS 14.13)
    DoStatement,
    /// `{a, b}` in an annotation.
    ElementValueArray,
    /// `name = value` in an annotation.
    ElementValuePair,
    /// A lone `;` among declarations.
    EmptyDeclaration,
    /// `;` (JLS 14.6)
    EmptyStatement,
    /// `for (A a : b) c` (JLS 14.14.2)
    EnhancedForStatement,
    /// The braces of an enum (JLS 8.9.1).
    EnumBody,
    /// `RED`, `RED(1)` or `RED { ... }` (JLS 8.9.1)
    EnumConstant,
    /// `enum A { ... }` (JLS 8.9)
    EnumDeclaration,
    /// `exports a.b to c;` (JLS 7.7.2)
    ExportsDirective,
    /// `a = b;` (JLS 14.8), and the expression after the `->` of a switch rule.
    ExpressionStatement,
    /// `extends A`, with several types only in an interface.
    ExtendsClause,
    /// `a.b` (JLS 15.11). Before a dot it may turn out to be a type or a package.
    FieldAccess,
    /// `int a = 1, b;` in a type (JLS 8.3)
    FieldDeclaration,
    /// `finally { ... }`
    FinallyClause,
    /// The first part of a `for`: a declaration or some expressions.
    ForInit,
    /// `for (a; b; c) d` (JLS 14.14.1)
    ForStatement,
    /// The third part of a `for`.
    ForUpdate,
    /// `when a > 0`
    Guard,
    /// `if (a) b else c` (JLS 14.9)
    IfStatement,
    /// `implements A, B` (JLS 8.1.5)
    ImplementsClause,
    /// An import of a type, a static member, a package or a module (JLS 7.5).
    ImportDeclaration,
    /// The start of a declaration that does not yet say what it declares. Only broken code has one.
    IncompleteDeclaration,
    /// `{ ... }` or `static { ... }` in a class (JLS 8.6, 8.7)
    Initializer,
    /// `a instanceof B` or `a instanceof B b` (JLS 15.20.2)
    InstanceofExpression,
    /// `interface A { ... }` (JLS 9.1)
    InterfaceDeclaration,
    /// `A & B` in a cast (JLS 15.16)
    IntersectionType,
    /// `outer: for (...) ...` (JLS 14.7)
    LabeledStatement,
    /// `a -> b` (JLS 15.27)
    LambdaExpression,
    /// `a`, `(a, b)` or `(int a)` before the `->` of a lambda.
    LambdaParameters,
    /// `1`, `'c'`, `"s"`, `true` or `null` (JLS 3.10)
    Literal,
    /// `int a = 1, b;` (JLS 14.4). In a `for` or `try`, the `;` belongs to the parent.
    LocalVariableDeclaration,
    /// `_` in a record pattern. The JLS gives it no modifiers, but javac compiles them.
    MatchAllPattern,
    /// A method, or an element of an annotation interface (JLS 8.4, 9.6.1).
    MethodDeclaration,
    /// `f(a)` or `a.<T>f(b)` (JLS 15.12)
    MethodInvocation,
    /// `a::b` or `int[]::new` (JLS 15.13). A qualifier that could be either is an expression.
    MethodReference,
    /// The keywords and annotations before a declaration. Absent when there are none.
    Modifiers,
    /// The braces of a module declaration.
    ModuleBody,
    /// `module a.b { ... }` (JLS 7.7)
    ModuleDeclaration,
    /// A simple name. Before a dot it may turn out to be a type or a package (JLS 6.5.2).
    NameExpression,
    /// `opens a.b to c;` (JLS 7.7.2)
    OpensDirective,
    /// `package a.b;` (JLS 7.4)
    PackageDeclaration,
    /// A parameter of a method, constructor, `catch` or lambda. Only a lambda's may have no type.
    Parameter,
    /// The parameters of a method or constructor, in parentheses.
    ParameterList,
    /// `(a)` (JLS 15.8.5)
    ParenthesizedExpression,
    /// `permits A, B` (JLS 8.1.6)
    PermitsClause,
    /// `a++` or `a--` (JLS 15.14)
    PostfixExpression,
    /// `int` (JLS 4.2)
    PrimitiveType,
    /// `provides a.Service with b.Provider;` (JLS 7.7.4)
    ProvidesDirective,
    /// Names joined by dots, where only a package, module or type can be meant (JLS 6.5).
    QualifiedName,
    /// `A this` or `Outer Outer.this` (JLS 8.4)
    ReceiverParameter,
    /// `int x` in a record's header.
    RecordComponent,
    /// `record A(int x) { ... }` (JLS 8.10)
    RecordDeclaration,
    /// The components of a record, in parentheses (JLS 8.10.1).
    RecordHeader,
    /// `Point(int x, int y)`
    RecordPattern,
    /// `requires transitive a.b;` (JLS 7.7.1)
    RequiresDirective,
    /// The resources of a `try`, in parentheses (JLS 14.20.3).
    ResourceList,
    /// `return a;` (JLS 14.17)
    ReturnStatement,
    /// `super` or `Outer.super`, before a `.` or `::` (JLS 15.11.2)
    SuperExpression,
    /// The braces of a switch statement or expression (JLS 14.11.1).
    SwitchBlock,
    /// `switch (a) { ... }` as an expression (JLS 15.28)
    SwitchExpression,
    /// `case a: b; c;`. Each label has a group of its own, which may hold no statements.
    SwitchGroup,
    /// `case a, b`, `case A a when b`, `case null, default` or `default`
    SwitchLabel,
    /// `case a -> b;`
    SwitchRule,
    /// `switch (a) { ... }` as a statement (JLS 14.11)
    SwitchStatement,
    /// `synchronized (a) { ... }` (JLS 14.19)
    SynchronizedStatement,
    /// `this` or `Outer.this` (JLS 15.8.3, 15.8.4)
    ThisExpression,
    /// `throw a;` (JLS 14.18)
    ThrowStatement,
    /// `throws A, B` (JLS 8.4.6)
    ThrowsClause,
    /// `try (...) { ... } catch (...) { ... } finally { ... }` (JLS 14.20)
    TryStatement,
    /// `<A, B>`, or the diamond `<>` (JLS 4.5.1)
    TypeArguments,
    /// `B extends C & D` (JLS 4.4)
    TypeParameter,
    /// `<A, B extends C>` (JLS 8.1.2)
    TypeParameters,
    /// `String s`
    TypePattern,
    /// `-a`, `!a` or `++a` (JLS 15.15)
    UnaryExpression,
    /// `A | B` in a `catch` (JLS 14.20)
    UnionType,
    /// `uses a.Service;` (JLS 7.7.3)
    UsesDirective,
    /// `var` (JLS 14.4)
    VarType,
    /// One variable of a field or local declaration: `a[] = {1}`.
    VariableDeclarator,
    /// `void`
    VoidType,
    /// `while (a) b` (JLS 14.12)
    WhileStatement,
    /// `?`, `? extends A` or `? super A` (JLS 4.5.1)
    WildcardType,
    /// `yield a;` (JLS 14.21)
    YieldStatement,
}

impl SyntaxKind {
    /// Every kind, tokens first.
    pub const ALL: &[Self] = &[
        Self::Amp,
        Self::AmpAmp,
        Self::AmpEquals,
        Self::Arrow,
        Self::At,
        Self::Bang,
        Self::BangEquals,
        Self::Caret,
        Self::CaretEquals,
        Self::Colon,
        Self::ColonColon,
        Self::Comma,
        Self::Dot,
        Self::Ellipsis,
        Self::Equals,
        Self::EqualsEquals,
        Self::Greater,
        Self::GreaterEquals,
        Self::LeftBrace,
        Self::LeftBracket,
        Self::LeftParen,
        Self::LeftShift,
        Self::LeftShiftEquals,
        Self::Less,
        Self::LessEquals,
        Self::Minus,
        Self::MinusEquals,
        Self::MinusMinus,
        Self::Percent,
        Self::PercentEquals,
        Self::Pipe,
        Self::PipeEquals,
        Self::PipePipe,
        Self::Plus,
        Self::PlusEquals,
        Self::PlusPlus,
        Self::Question,
        Self::RightBrace,
        Self::RightBracket,
        Self::RightParen,
        Self::RightShift,
        Self::RightShiftEquals,
        Self::Semicolon,
        Self::Slash,
        Self::SlashEquals,
        Self::Star,
        Self::StarEquals,
        Self::Tilde,
        Self::UnsignedRightShift,
        Self::UnsignedRightShiftEquals,
        Self::AbstractKw,
        Self::AssertKw,
        Self::BooleanKw,
        Self::BreakKw,
        Self::ByteKw,
        Self::CaseKw,
        Self::CatchKw,
        Self::CharKw,
        Self::ClassKw,
        Self::ConstKw,
        Self::ContinueKw,
        Self::DefaultKw,
        Self::DoKw,
        Self::DoubleKw,
        Self::ElseKw,
        Self::EnumKw,
        Self::ExportsKw,
        Self::ExtendsKw,
        Self::FalseKw,
        Self::FinalKw,
        Self::FinallyKw,
        Self::FloatKw,
        Self::ForKw,
        Self::GotoKw,
        Self::IfKw,
        Self::ImplementsKw,
        Self::ImportKw,
        Self::InstanceofKw,
        Self::IntKw,
        Self::InterfaceKw,
        Self::LongKw,
        Self::ModuleKw,
        Self::NativeKw,
        Self::NewKw,
        Self::NonSealedKw,
        Self::NullKw,
        Self::OpenKw,
        Self::OpensKw,
        Self::PackageKw,
        Self::PermitsKw,
        Self::PrivateKw,
        Self::ProtectedKw,
        Self::ProvidesKw,
        Self::PublicKw,
        Self::RecordKw,
        Self::RequiresKw,
        Self::ReturnKw,
        Self::SealedKw,
        Self::ShortKw,
        Self::StaticKw,
        Self::StrictfpKw,
        Self::SuperKw,
        Self::SwitchKw,
        Self::SynchronizedKw,
        Self::ThisKw,
        Self::ThrowKw,
        Self::ThrowsKw,
        Self::ToKw,
        Self::TransientKw,
        Self::TransitiveKw,
        Self::TrueKw,
        Self::TryKw,
        Self::UnderscoreKw,
        Self::UsesKw,
        Self::VarKw,
        Self::VoidKw,
        Self::VolatileKw,
        Self::WhenKw,
        Self::WhileKw,
        Self::WithKw,
        Self::YieldKw,
        Self::Identifier,
        Self::IntLiteral,
        Self::LongLiteral,
        Self::FloatLiteral,
        Self::DoubleLiteral,
        Self::CharLiteral,
        Self::StringLiteral,
        Self::TextBlock,
        Self::Whitespace,
        Self::LineComment,
        Self::BlockComment,
        Self::DocComment,
        Self::ByteOrderMark,
        Self::Shebang,
        Self::EndMarker,
        Self::Unknown,
        Self::Eof,
        Self::Error,
        Self::Fragment,
        Self::Annotation,
        Self::AnnotationArgumentList,
        Self::AnnotationInterfaceDeclaration,
        Self::ArgumentList,
        Self::ArrayAccess,
        Self::ArrayCreation,
        Self::ArrayInitializer,
        Self::ArrayType,
        Self::AssertStatement,
        Self::AssignmentExpression,
        Self::BinaryExpression,
        Self::Block,
        Self::BreakStatement,
        Self::CastExpression,
        Self::CatchClause,
        Self::ClassBody,
        Self::ClassDeclaration,
        Self::ClassInstanceCreation,
        Self::ClassLiteral,
        Self::ClassType,
        Self::CompactConstructorDeclaration,
        Self::CompilationUnit,
        Self::ConditionalExpression,
        Self::ConstructorDeclaration,
        Self::ConstructorInvocation,
        Self::ContinueStatement,
        Self::DefaultValue,
        Self::Dimension,
        Self::DoStatement,
        Self::ElementValueArray,
        Self::ElementValuePair,
        Self::EmptyDeclaration,
        Self::EmptyStatement,
        Self::EnhancedForStatement,
        Self::EnumBody,
        Self::EnumConstant,
        Self::EnumDeclaration,
        Self::ExportsDirective,
        Self::ExpressionStatement,
        Self::ExtendsClause,
        Self::FieldAccess,
        Self::FieldDeclaration,
        Self::FinallyClause,
        Self::ForInit,
        Self::ForStatement,
        Self::ForUpdate,
        Self::Guard,
        Self::IfStatement,
        Self::ImplementsClause,
        Self::ImportDeclaration,
        Self::IncompleteDeclaration,
        Self::Initializer,
        Self::InstanceofExpression,
        Self::InterfaceDeclaration,
        Self::IntersectionType,
        Self::LabeledStatement,
        Self::LambdaExpression,
        Self::LambdaParameters,
        Self::Literal,
        Self::LocalVariableDeclaration,
        Self::MatchAllPattern,
        Self::MethodDeclaration,
        Self::MethodInvocation,
        Self::MethodReference,
        Self::Modifiers,
        Self::ModuleBody,
        Self::ModuleDeclaration,
        Self::NameExpression,
        Self::OpensDirective,
        Self::PackageDeclaration,
        Self::Parameter,
        Self::ParameterList,
        Self::ParenthesizedExpression,
        Self::PermitsClause,
        Self::PostfixExpression,
        Self::PrimitiveType,
        Self::ProvidesDirective,
        Self::QualifiedName,
        Self::ReceiverParameter,
        Self::RecordComponent,
        Self::RecordDeclaration,
        Self::RecordHeader,
        Self::RecordPattern,
        Self::RequiresDirective,
        Self::ResourceList,
        Self::ReturnStatement,
        Self::SuperExpression,
        Self::SwitchBlock,
        Self::SwitchExpression,
        Self::SwitchGroup,
        Self::SwitchLabel,
        Self::SwitchRule,
        Self::SwitchStatement,
        Self::SynchronizedStatement,
        Self::ThisExpression,
        Self::ThrowStatement,
        Self::ThrowsClause,
        Self::TryStatement,
        Self::TypeArguments,
        Self::TypeParameter,
        Self::TypeParameters,
        Self::TypePattern,
        Self::UnaryExpression,
        Self::UnionType,
        Self::UsesDirective,
        Self::VarType,
        Self::VariableDeclarator,
        Self::VoidType,
        Self::WhileStatement,
        Self::WildcardType,
        Self::YieldStatement,
    ];

    pub(crate) const TOKEN_COUNT: usize = 138;

    /// The name of the variant, such as `"ClassKw"`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Amp => "Amp",
            Self::AmpAmp => "AmpAmp",
            Self::AmpEquals => "AmpEquals",
            Self::Arrow => "Arrow",
            Self::At => "At",
            Self::Bang => "Bang",
            Self::BangEquals => "BangEquals",
            Self::Caret => "Caret",
            Self::CaretEquals => "CaretEquals",
            Self::Colon => "Colon",
            Self::ColonColon => "ColonColon",
            Self::Comma => "Comma",
            Self::Dot => "Dot",
            Self::Ellipsis => "Ellipsis",
            Self::Equals => "Equals",
            Self::EqualsEquals => "EqualsEquals",
            Self::Greater => "Greater",
            Self::GreaterEquals => "GreaterEquals",
            Self::LeftBrace => "LeftBrace",
            Self::LeftBracket => "LeftBracket",
            Self::LeftParen => "LeftParen",
            Self::LeftShift => "LeftShift",
            Self::LeftShiftEquals => "LeftShiftEquals",
            Self::Less => "Less",
            Self::LessEquals => "LessEquals",
            Self::Minus => "Minus",
            Self::MinusEquals => "MinusEquals",
            Self::MinusMinus => "MinusMinus",
            Self::Percent => "Percent",
            Self::PercentEquals => "PercentEquals",
            Self::Pipe => "Pipe",
            Self::PipeEquals => "PipeEquals",
            Self::PipePipe => "PipePipe",
            Self::Plus => "Plus",
            Self::PlusEquals => "PlusEquals",
            Self::PlusPlus => "PlusPlus",
            Self::Question => "Question",
            Self::RightBrace => "RightBrace",
            Self::RightBracket => "RightBracket",
            Self::RightParen => "RightParen",
            Self::RightShift => "RightShift",
            Self::RightShiftEquals => "RightShiftEquals",
            Self::Semicolon => "Semicolon",
            Self::Slash => "Slash",
            Self::SlashEquals => "SlashEquals",
            Self::Star => "Star",
            Self::StarEquals => "StarEquals",
            Self::Tilde => "Tilde",
            Self::UnsignedRightShift => "UnsignedRightShift",
            Self::UnsignedRightShiftEquals => "UnsignedRightShiftEquals",
            Self::AbstractKw => "AbstractKw",
            Self::AssertKw => "AssertKw",
            Self::BooleanKw => "BooleanKw",
            Self::BreakKw => "BreakKw",
            Self::ByteKw => "ByteKw",
            Self::CaseKw => "CaseKw",
            Self::CatchKw => "CatchKw",
            Self::CharKw => "CharKw",
            Self::ClassKw => "ClassKw",
            Self::ConstKw => "ConstKw",
            Self::ContinueKw => "ContinueKw",
            Self::DefaultKw => "DefaultKw",
            Self::DoKw => "DoKw",
            Self::DoubleKw => "DoubleKw",
            Self::ElseKw => "ElseKw",
            Self::EnumKw => "EnumKw",
            Self::ExportsKw => "ExportsKw",
            Self::ExtendsKw => "ExtendsKw",
            Self::FalseKw => "FalseKw",
            Self::FinalKw => "FinalKw",
            Self::FinallyKw => "FinallyKw",
            Self::FloatKw => "FloatKw",
            Self::ForKw => "ForKw",
            Self::GotoKw => "GotoKw",
            Self::IfKw => "IfKw",
            Self::ImplementsKw => "ImplementsKw",
            Self::ImportKw => "ImportKw",
            Self::InstanceofKw => "InstanceofKw",
            Self::IntKw => "IntKw",
            Self::InterfaceKw => "InterfaceKw",
            Self::LongKw => "LongKw",
            Self::ModuleKw => "ModuleKw",
            Self::NativeKw => "NativeKw",
            Self::NewKw => "NewKw",
            Self::NonSealedKw => "NonSealedKw",
            Self::NullKw => "NullKw",
            Self::OpenKw => "OpenKw",
            Self::OpensKw => "OpensKw",
            Self::PackageKw => "PackageKw",
            Self::PermitsKw => "PermitsKw",
            Self::PrivateKw => "PrivateKw",
            Self::ProtectedKw => "ProtectedKw",
            Self::ProvidesKw => "ProvidesKw",
            Self::PublicKw => "PublicKw",
            Self::RecordKw => "RecordKw",
            Self::RequiresKw => "RequiresKw",
            Self::ReturnKw => "ReturnKw",
            Self::SealedKw => "SealedKw",
            Self::ShortKw => "ShortKw",
            Self::StaticKw => "StaticKw",
            Self::StrictfpKw => "StrictfpKw",
            Self::SuperKw => "SuperKw",
            Self::SwitchKw => "SwitchKw",
            Self::SynchronizedKw => "SynchronizedKw",
            Self::ThisKw => "ThisKw",
            Self::ThrowKw => "ThrowKw",
            Self::ThrowsKw => "ThrowsKw",
            Self::ToKw => "ToKw",
            Self::TransientKw => "TransientKw",
            Self::TransitiveKw => "TransitiveKw",
            Self::TrueKw => "TrueKw",
            Self::TryKw => "TryKw",
            Self::UnderscoreKw => "UnderscoreKw",
            Self::UsesKw => "UsesKw",
            Self::VarKw => "VarKw",
            Self::VoidKw => "VoidKw",
            Self::VolatileKw => "VolatileKw",
            Self::WhenKw => "WhenKw",
            Self::WhileKw => "WhileKw",
            Self::WithKw => "WithKw",
            Self::YieldKw => "YieldKw",
            Self::Identifier => "Identifier",
            Self::IntLiteral => "IntLiteral",
            Self::LongLiteral => "LongLiteral",
            Self::FloatLiteral => "FloatLiteral",
            Self::DoubleLiteral => "DoubleLiteral",
            Self::CharLiteral => "CharLiteral",
            Self::StringLiteral => "StringLiteral",
            Self::TextBlock => "TextBlock",
            Self::Whitespace => "Whitespace",
            Self::LineComment => "LineComment",
            Self::BlockComment => "BlockComment",
            Self::DocComment => "DocComment",
            Self::ByteOrderMark => "ByteOrderMark",
            Self::Shebang => "Shebang",
            Self::EndMarker => "EndMarker",
            Self::Unknown => "Unknown",
            Self::Eof => "Eof",
            Self::Error => "Error",
            Self::Fragment => "Fragment",
            Self::Annotation => "Annotation",
            Self::AnnotationArgumentList => "AnnotationArgumentList",
            Self::AnnotationInterfaceDeclaration => "AnnotationInterfaceDeclaration",
            Self::ArgumentList => "ArgumentList",
            Self::ArrayAccess => "ArrayAccess",
            Self::ArrayCreation => "ArrayCreation",
            Self::ArrayInitializer => "ArrayInitializer",
            Self::ArrayType => "ArrayType",
            Self::AssertStatement => "AssertStatement",
            Self::AssignmentExpression => "AssignmentExpression",
            Self::BinaryExpression => "BinaryExpression",
            Self::Block => "Block",
            Self::BreakStatement => "BreakStatement",
            Self::CastExpression => "CastExpression",
            Self::CatchClause => "CatchClause",
            Self::ClassBody => "ClassBody",
            Self::ClassDeclaration => "ClassDeclaration",
            Self::ClassInstanceCreation => "ClassInstanceCreation",
            Self::ClassLiteral => "ClassLiteral",
            Self::ClassType => "ClassType",
            Self::CompactConstructorDeclaration => "CompactConstructorDeclaration",
            Self::CompilationUnit => "CompilationUnit",
            Self::ConditionalExpression => "ConditionalExpression",
            Self::ConstructorDeclaration => "ConstructorDeclaration",
            Self::ConstructorInvocation => "ConstructorInvocation",
            Self::ContinueStatement => "ContinueStatement",
            Self::DefaultValue => "DefaultValue",
            Self::Dimension => "Dimension",
            Self::DoStatement => "DoStatement",
            Self::ElementValueArray => "ElementValueArray",
            Self::ElementValuePair => "ElementValuePair",
            Self::EmptyDeclaration => "EmptyDeclaration",
            Self::EmptyStatement => "EmptyStatement",
            Self::EnhancedForStatement => "EnhancedForStatement",
            Self::EnumBody => "EnumBody",
            Self::EnumConstant => "EnumConstant",
            Self::EnumDeclaration => "EnumDeclaration",
            Self::ExportsDirective => "ExportsDirective",
            Self::ExpressionStatement => "ExpressionStatement",
            Self::ExtendsClause => "ExtendsClause",
            Self::FieldAccess => "FieldAccess",
            Self::FieldDeclaration => "FieldDeclaration",
            Self::FinallyClause => "FinallyClause",
            Self::ForInit => "ForInit",
            Self::ForStatement => "ForStatement",
            Self::ForUpdate => "ForUpdate",
            Self::Guard => "Guard",
            Self::IfStatement => "IfStatement",
            Self::ImplementsClause => "ImplementsClause",
            Self::ImportDeclaration => "ImportDeclaration",
            Self::IncompleteDeclaration => "IncompleteDeclaration",
            Self::Initializer => "Initializer",
            Self::InstanceofExpression => "InstanceofExpression",
            Self::InterfaceDeclaration => "InterfaceDeclaration",
            Self::IntersectionType => "IntersectionType",
            Self::LabeledStatement => "LabeledStatement",
            Self::LambdaExpression => "LambdaExpression",
            Self::LambdaParameters => "LambdaParameters",
            Self::Literal => "Literal",
            Self::LocalVariableDeclaration => "LocalVariableDeclaration",
            Self::MatchAllPattern => "MatchAllPattern",
            Self::MethodDeclaration => "MethodDeclaration",
            Self::MethodInvocation => "MethodInvocation",
            Self::MethodReference => "MethodReference",
            Self::Modifiers => "Modifiers",
            Self::ModuleBody => "ModuleBody",
            Self::ModuleDeclaration => "ModuleDeclaration",
            Self::NameExpression => "NameExpression",
            Self::OpensDirective => "OpensDirective",
            Self::PackageDeclaration => "PackageDeclaration",
            Self::Parameter => "Parameter",
            Self::ParameterList => "ParameterList",
            Self::ParenthesizedExpression => "ParenthesizedExpression",
            Self::PermitsClause => "PermitsClause",
            Self::PostfixExpression => "PostfixExpression",
            Self::PrimitiveType => "PrimitiveType",
            Self::ProvidesDirective => "ProvidesDirective",
            Self::QualifiedName => "QualifiedName",
            Self::ReceiverParameter => "ReceiverParameter",
            Self::RecordComponent => "RecordComponent",
            Self::RecordDeclaration => "RecordDeclaration",
            Self::RecordHeader => "RecordHeader",
            Self::RecordPattern => "RecordPattern",
            Self::RequiresDirective => "RequiresDirective",
            Self::ResourceList => "ResourceList",
            Self::ReturnStatement => "ReturnStatement",
            Self::SuperExpression => "SuperExpression",
            Self::SwitchBlock => "SwitchBlock",
            Self::SwitchExpression => "SwitchExpression",
            Self::SwitchGroup => "SwitchGroup",
            Self::SwitchLabel => "SwitchLabel",
            Self::SwitchRule => "SwitchRule",
            Self::SwitchStatement => "SwitchStatement",
            Self::SynchronizedStatement => "SynchronizedStatement",
            Self::ThisExpression => "ThisExpression",
            Self::ThrowStatement => "ThrowStatement",
            Self::ThrowsClause => "ThrowsClause",
            Self::TryStatement => "TryStatement",
            Self::TypeArguments => "TypeArguments",
            Self::TypeParameter => "TypeParameter",
            Self::TypeParameters => "TypeParameters",
            Self::TypePattern => "TypePattern",
            Self::UnaryExpression => "UnaryExpression",
            Self::UnionType => "UnionType",
            Self::UsesDirective => "UsesDirective",
            Self::VarType => "VarType",
            Self::VariableDeclarator => "VariableDeclarator",
            Self::VoidType => "VoidType",
            Self::WhileStatement => "WhileStatement",
            Self::WildcardType => "WildcardType",
            Self::YieldStatement => "YieldStatement",
        }
    }

    /// How a keyword or punctuation is spelled.
    pub const fn text(self) -> Option<&'static str> {
        match self {
            Self::Amp => Some("&"),
            Self::AmpAmp => Some("&&"),
            Self::AmpEquals => Some("&="),
            Self::Arrow => Some("->"),
            Self::At => Some("@"),
            Self::Bang => Some("!"),
            Self::BangEquals => Some("!="),
            Self::Caret => Some("^"),
            Self::CaretEquals => Some("^="),
            Self::Colon => Some(":"),
            Self::ColonColon => Some("::"),
            Self::Comma => Some(","),
            Self::Dot => Some("."),
            Self::Ellipsis => Some("..."),
            Self::Equals => Some("="),
            Self::EqualsEquals => Some("=="),
            Self::Greater => Some(">"),
            Self::GreaterEquals => Some(">="),
            Self::LeftBrace => Some("{"),
            Self::LeftBracket => Some("["),
            Self::LeftParen => Some("("),
            Self::LeftShift => Some("<<"),
            Self::LeftShiftEquals => Some("<<="),
            Self::Less => Some("<"),
            Self::LessEquals => Some("<="),
            Self::Minus => Some("-"),
            Self::MinusEquals => Some("-="),
            Self::MinusMinus => Some("--"),
            Self::Percent => Some("%"),
            Self::PercentEquals => Some("%="),
            Self::Pipe => Some("|"),
            Self::PipeEquals => Some("|="),
            Self::PipePipe => Some("||"),
            Self::Plus => Some("+"),
            Self::PlusEquals => Some("+="),
            Self::PlusPlus => Some("++"),
            Self::Question => Some("?"),
            Self::RightBrace => Some("}"),
            Self::RightBracket => Some("]"),
            Self::RightParen => Some(")"),
            Self::RightShift => Some(">>"),
            Self::RightShiftEquals => Some(">>="),
            Self::Semicolon => Some(";"),
            Self::Slash => Some("/"),
            Self::SlashEquals => Some("/="),
            Self::Star => Some("*"),
            Self::StarEquals => Some("*="),
            Self::Tilde => Some("~"),
            Self::UnsignedRightShift => Some(">>>"),
            Self::UnsignedRightShiftEquals => Some(">>>="),
            Self::AbstractKw => Some("abstract"),
            Self::AssertKw => Some("assert"),
            Self::BooleanKw => Some("boolean"),
            Self::BreakKw => Some("break"),
            Self::ByteKw => Some("byte"),
            Self::CaseKw => Some("case"),
            Self::CatchKw => Some("catch"),
            Self::CharKw => Some("char"),
            Self::ClassKw => Some("class"),
            Self::ConstKw => Some("const"),
            Self::ContinueKw => Some("continue"),
            Self::DefaultKw => Some("default"),
            Self::DoKw => Some("do"),
            Self::DoubleKw => Some("double"),
            Self::ElseKw => Some("else"),
            Self::EnumKw => Some("enum"),
            Self::ExportsKw => Some("exports"),
            Self::ExtendsKw => Some("extends"),
            Self::FalseKw => Some("false"),
            Self::FinalKw => Some("final"),
            Self::FinallyKw => Some("finally"),
            Self::FloatKw => Some("float"),
            Self::ForKw => Some("for"),
            Self::GotoKw => Some("goto"),
            Self::IfKw => Some("if"),
            Self::ImplementsKw => Some("implements"),
            Self::ImportKw => Some("import"),
            Self::InstanceofKw => Some("instanceof"),
            Self::IntKw => Some("int"),
            Self::InterfaceKw => Some("interface"),
            Self::LongKw => Some("long"),
            Self::ModuleKw => Some("module"),
            Self::NativeKw => Some("native"),
            Self::NewKw => Some("new"),
            Self::NonSealedKw => Some("non-sealed"),
            Self::NullKw => Some("null"),
            Self::OpenKw => Some("open"),
            Self::OpensKw => Some("opens"),
            Self::PackageKw => Some("package"),
            Self::PermitsKw => Some("permits"),
            Self::PrivateKw => Some("private"),
            Self::ProtectedKw => Some("protected"),
            Self::ProvidesKw => Some("provides"),
            Self::PublicKw => Some("public"),
            Self::RecordKw => Some("record"),
            Self::RequiresKw => Some("requires"),
            Self::ReturnKw => Some("return"),
            Self::SealedKw => Some("sealed"),
            Self::ShortKw => Some("short"),
            Self::StaticKw => Some("static"),
            Self::StrictfpKw => Some("strictfp"),
            Self::SuperKw => Some("super"),
            Self::SwitchKw => Some("switch"),
            Self::SynchronizedKw => Some("synchronized"),
            Self::ThisKw => Some("this"),
            Self::ThrowKw => Some("throw"),
            Self::ThrowsKw => Some("throws"),
            Self::ToKw => Some("to"),
            Self::TransientKw => Some("transient"),
            Self::TransitiveKw => Some("transitive"),
            Self::TrueKw => Some("true"),
            Self::TryKw => Some("try"),
            Self::UnderscoreKw => Some("_"),
            Self::UsesKw => Some("uses"),
            Self::VarKw => Some("var"),
            Self::VoidKw => Some("void"),
            Self::VolatileKw => Some("volatile"),
            Self::WhenKw => Some("when"),
            Self::WhileKw => Some("while"),
            Self::WithKw => Some("with"),
            Self::YieldKw => Some("yield"),
            _ => None,
        }
    }

    /// Whether this word is a keyword everywhere, like `class` and `null`.
    pub const fn is_reserved_keyword(self) -> bool {
        matches!(
            self,
            Self::AbstractKw
                | Self::AssertKw
                | Self::BooleanKw
                | Self::BreakKw
                | Self::ByteKw
                | Self::CaseKw
                | Self::CatchKw
                | Self::CharKw
                | Self::ClassKw
                | Self::ConstKw
                | Self::ContinueKw
                | Self::DefaultKw
                | Self::DoKw
                | Self::DoubleKw
                | Self::ElseKw
                | Self::EnumKw
                | Self::ExtendsKw
                | Self::FalseKw
                | Self::FinalKw
                | Self::FinallyKw
                | Self::FloatKw
                | Self::ForKw
                | Self::GotoKw
                | Self::IfKw
                | Self::ImplementsKw
                | Self::ImportKw
                | Self::InstanceofKw
                | Self::IntKw
                | Self::InterfaceKw
                | Self::LongKw
                | Self::NativeKw
                | Self::NewKw
                | Self::NullKw
                | Self::PackageKw
                | Self::PrivateKw
                | Self::ProtectedKw
                | Self::PublicKw
                | Self::ReturnKw
                | Self::ShortKw
                | Self::StaticKw
                | Self::StrictfpKw
                | Self::SuperKw
                | Self::SwitchKw
                | Self::SynchronizedKw
                | Self::ThisKw
                | Self::ThrowKw
                | Self::ThrowsKw
                | Self::TransientKw
                | Self::TrueKw
                | Self::TryKw
                | Self::VoidKw
                | Self::VolatileKw
                | Self::WhileKw
        )
    }

    /// Whether this word is an `Identifier` in other places or releases, like `record`.
    pub const fn is_contextual_keyword(self) -> bool {
        matches!(
            self,
            Self::ExportsKw
                | Self::ModuleKw
                | Self::NonSealedKw
                | Self::OpenKw
                | Self::OpensKw
                | Self::PermitsKw
                | Self::ProvidesKw
                | Self::RecordKw
                | Self::RequiresKw
                | Self::SealedKw
                | Self::ToKw
                | Self::TransitiveKw
                | Self::UnderscoreKw
                | Self::UsesKw
                | Self::VarKw
                | Self::WhenKw
                | Self::WithKw
                | Self::YieldKw
        )
    }

    pub(crate) const fn is_statement(self) -> bool {
        matches!(
            self,
            Self::Block
                | Self::LocalVariableDeclaration
                | Self::ClassDeclaration
                | Self::InterfaceDeclaration
                | Self::EnumDeclaration
                | Self::RecordDeclaration
                | Self::AnnotationInterfaceDeclaration
                | Self::EmptyStatement
                | Self::LabeledStatement
                | Self::ExpressionStatement
                | Self::ConstructorInvocation
                | Self::IfStatement
                | Self::AssertStatement
                | Self::SwitchStatement
                | Self::WhileStatement
                | Self::DoStatement
                | Self::ForStatement
                | Self::EnhancedForStatement
                | Self::BreakStatement
                | Self::ContinueStatement
                | Self::YieldStatement
                | Self::ReturnStatement
                | Self::ThrowStatement
                | Self::SynchronizedStatement
                | Self::TryStatement
        )
    }

    pub(crate) const fn is_member(self) -> bool {
        matches!(
            self,
            Self::ClassDeclaration
                | Self::InterfaceDeclaration
                | Self::EnumDeclaration
                | Self::RecordDeclaration
                | Self::AnnotationInterfaceDeclaration
                | Self::FieldDeclaration
                | Self::MethodDeclaration
                | Self::ConstructorDeclaration
                | Self::CompactConstructorDeclaration
                | Self::Initializer
                | Self::EmptyDeclaration
                | Self::IncompleteDeclaration
        )
    }
}

/// The [`SyntaxKind`] of a keyword or punctuation: `T![class]`, `T![;]`, `T!['{']`.
#[macro_export]
macro_rules! T {
    [&] => { $crate::SyntaxKind::Amp };
    [&&] => { $crate::SyntaxKind::AmpAmp };
    [&=] => { $crate::SyntaxKind::AmpEquals };
    [->] => { $crate::SyntaxKind::Arrow };
    [@] => { $crate::SyntaxKind::At };
    [!] => { $crate::SyntaxKind::Bang };
    [!=] => { $crate::SyntaxKind::BangEquals };
    [^] => { $crate::SyntaxKind::Caret };
    [^=] => { $crate::SyntaxKind::CaretEquals };
    [:] => { $crate::SyntaxKind::Colon };
    [::] => { $crate::SyntaxKind::ColonColon };
    [,] => { $crate::SyntaxKind::Comma };
    [.] => { $crate::SyntaxKind::Dot };
    [...] => { $crate::SyntaxKind::Ellipsis };
    [=] => { $crate::SyntaxKind::Equals };
    [==] => { $crate::SyntaxKind::EqualsEquals };
    [>] => { $crate::SyntaxKind::Greater };
    [>=] => { $crate::SyntaxKind::GreaterEquals };
    ['{'] => { $crate::SyntaxKind::LeftBrace };
    ['['] => { $crate::SyntaxKind::LeftBracket };
    ['('] => { $crate::SyntaxKind::LeftParen };
    [<<] => { $crate::SyntaxKind::LeftShift };
    [<<=] => { $crate::SyntaxKind::LeftShiftEquals };
    [<] => { $crate::SyntaxKind::Less };
    [<=] => { $crate::SyntaxKind::LessEquals };
    [-] => { $crate::SyntaxKind::Minus };
    [-=] => { $crate::SyntaxKind::MinusEquals };
    [--] => { $crate::SyntaxKind::MinusMinus };
    [%] => { $crate::SyntaxKind::Percent };
    [%=] => { $crate::SyntaxKind::PercentEquals };
    [|] => { $crate::SyntaxKind::Pipe };
    [|=] => { $crate::SyntaxKind::PipeEquals };
    [||] => { $crate::SyntaxKind::PipePipe };
    [+] => { $crate::SyntaxKind::Plus };
    [+=] => { $crate::SyntaxKind::PlusEquals };
    [++] => { $crate::SyntaxKind::PlusPlus };
    [?] => { $crate::SyntaxKind::Question };
    ['}'] => { $crate::SyntaxKind::RightBrace };
    [']'] => { $crate::SyntaxKind::RightBracket };
    [')'] => { $crate::SyntaxKind::RightParen };
    [>>] => { $crate::SyntaxKind::RightShift };
    [>>=] => { $crate::SyntaxKind::RightShiftEquals };
    [;] => { $crate::SyntaxKind::Semicolon };
    [/] => { $crate::SyntaxKind::Slash };
    [/=] => { $crate::SyntaxKind::SlashEquals };
    [*] => { $crate::SyntaxKind::Star };
    [*=] => { $crate::SyntaxKind::StarEquals };
    [~] => { $crate::SyntaxKind::Tilde };
    [>>>] => { $crate::SyntaxKind::UnsignedRightShift };
    [>>>=] => { $crate::SyntaxKind::UnsignedRightShiftEquals };
    [abstract] => { $crate::SyntaxKind::AbstractKw };
    [assert] => { $crate::SyntaxKind::AssertKw };
    [boolean] => { $crate::SyntaxKind::BooleanKw };
    [break] => { $crate::SyntaxKind::BreakKw };
    [byte] => { $crate::SyntaxKind::ByteKw };
    [case] => { $crate::SyntaxKind::CaseKw };
    [catch] => { $crate::SyntaxKind::CatchKw };
    [char] => { $crate::SyntaxKind::CharKw };
    [class] => { $crate::SyntaxKind::ClassKw };
    [const] => { $crate::SyntaxKind::ConstKw };
    [continue] => { $crate::SyntaxKind::ContinueKw };
    [default] => { $crate::SyntaxKind::DefaultKw };
    [do] => { $crate::SyntaxKind::DoKw };
    [double] => { $crate::SyntaxKind::DoubleKw };
    [else] => { $crate::SyntaxKind::ElseKw };
    [enum] => { $crate::SyntaxKind::EnumKw };
    [exports] => { $crate::SyntaxKind::ExportsKw };
    [extends] => { $crate::SyntaxKind::ExtendsKw };
    [false] => { $crate::SyntaxKind::FalseKw };
    [final] => { $crate::SyntaxKind::FinalKw };
    [finally] => { $crate::SyntaxKind::FinallyKw };
    [float] => { $crate::SyntaxKind::FloatKw };
    [for] => { $crate::SyntaxKind::ForKw };
    [goto] => { $crate::SyntaxKind::GotoKw };
    [if] => { $crate::SyntaxKind::IfKw };
    [implements] => { $crate::SyntaxKind::ImplementsKw };
    [import] => { $crate::SyntaxKind::ImportKw };
    [instanceof] => { $crate::SyntaxKind::InstanceofKw };
    [int] => { $crate::SyntaxKind::IntKw };
    [interface] => { $crate::SyntaxKind::InterfaceKw };
    [long] => { $crate::SyntaxKind::LongKw };
    [module] => { $crate::SyntaxKind::ModuleKw };
    [native] => { $crate::SyntaxKind::NativeKw };
    [new] => { $crate::SyntaxKind::NewKw };
    [non-sealed] => { $crate::SyntaxKind::NonSealedKw };
    [null] => { $crate::SyntaxKind::NullKw };
    [open] => { $crate::SyntaxKind::OpenKw };
    [opens] => { $crate::SyntaxKind::OpensKw };
    [package] => { $crate::SyntaxKind::PackageKw };
    [permits] => { $crate::SyntaxKind::PermitsKw };
    [private] => { $crate::SyntaxKind::PrivateKw };
    [protected] => { $crate::SyntaxKind::ProtectedKw };
    [provides] => { $crate::SyntaxKind::ProvidesKw };
    [public] => { $crate::SyntaxKind::PublicKw };
    [record] => { $crate::SyntaxKind::RecordKw };
    [requires] => { $crate::SyntaxKind::RequiresKw };
    [return] => { $crate::SyntaxKind::ReturnKw };
    [sealed] => { $crate::SyntaxKind::SealedKw };
    [short] => { $crate::SyntaxKind::ShortKw };
    [static] => { $crate::SyntaxKind::StaticKw };
    [strictfp] => { $crate::SyntaxKind::StrictfpKw };
    [super] => { $crate::SyntaxKind::SuperKw };
    [switch] => { $crate::SyntaxKind::SwitchKw };
    [synchronized] => { $crate::SyntaxKind::SynchronizedKw };
    [this] => { $crate::SyntaxKind::ThisKw };
    [throw] => { $crate::SyntaxKind::ThrowKw };
    [throws] => { $crate::SyntaxKind::ThrowsKw };
    [to] => { $crate::SyntaxKind::ToKw };
    [transient] => { $crate::SyntaxKind::TransientKw };
    [transitive] => { $crate::SyntaxKind::TransitiveKw };
    [true] => { $crate::SyntaxKind::TrueKw };
    [try] => { $crate::SyntaxKind::TryKw };
    [_] => { $crate::SyntaxKind::UnderscoreKw };
    [uses] => { $crate::SyntaxKind::UsesKw };
    [var] => { $crate::SyntaxKind::VarKw };
    [void] => { $crate::SyntaxKind::VoidKw };
    [volatile] => { $crate::SyntaxKind::VolatileKw };
    [when] => { $crate::SyntaxKind::WhenKw };
    [while] => { $crate::SyntaxKind::WhileKw };
    [with] => { $crate::SyntaxKind::WithKw };
    [yield] => { $crate::SyntaxKind::YieldKw };
}
