//! The kinds of tokens and nodes. Their names are stable, and their numbers are not.

use nova_java_syntax::{SyntaxKind, T};

macro_rules! named {
    ($($kind:ident)*) => { &[$((SyntaxKind::$kind, stringify!($kind))),*] };
}

/// Each kind has what `T!` takes for it, which is its text or else that in quotes.
macro_rules! spelled {
    ($($kind:ident [$($text:tt)+])*) => {
        &[$((SyntaxKind::$kind, stringify!($kind), T![$($text)+], concat!($(stringify!($text)),+))),*]
    };
}

const SPELLED_TOKENS: &[(SyntaxKind, &str, SyntaxKind, &str)] = spelled! {
    Amp[&] AmpAmp[&&] AmpEquals[&=] Arrow[->] At[@] Bang[!] BangEquals[!=] Caret[^] CaretEquals[^=]
    Colon[:] ColonColon[::] Comma[,] Dot[.] Ellipsis[...] Equals[=] EqualsEquals[==] Greater[>]
    GreaterEquals[>=] LeftBrace['{'] LeftBracket['['] LeftParen['('] LeftShift[<<]
    LeftShiftEquals[<<=] Less[<] LessEquals[<=] Minus[-] MinusEquals[-=] MinusMinus[--] Percent[%]
    PercentEquals[%=] Pipe[|] PipeEquals[|=] PipePipe[||] Plus[+] PlusEquals[+=] PlusPlus[++]
    Question[?] RightBrace['}'] RightBracket[']'] RightParen[')'] RightShift[>>]
    RightShiftEquals[>>=] Semicolon[;] Slash[/] SlashEquals[/=] Star[*] StarEquals[*=] Tilde[~]
    UnsignedRightShift[>>>] UnsignedRightShiftEquals[>>>=] AbstractKw[abstract] AssertKw[assert]
    BooleanKw[boolean] BreakKw[break] ByteKw[byte] CaseKw[case] CatchKw[catch] CharKw[char]
    ClassKw[class] ConstKw[const] ContinueKw[continue] DefaultKw[default] DoKw[do] DoubleKw[double]
    ElseKw[else] EnumKw[enum] ExportsKw[exports] ExtendsKw[extends] FalseKw[false] FinalKw[final]
    FinallyKw[finally] FloatKw[float] ForKw[for] GotoKw[goto] IfKw[if] ImplementsKw[implements]
    ImportKw[import] InstanceofKw[instanceof] IntKw[int] InterfaceKw[interface] LongKw[long]
    ModuleKw[module] NativeKw[native] NewKw[new] NonSealedKw[non-sealed] NullKw[null] OpenKw[open]
    OpensKw[opens] PackageKw[package] PermitsKw[permits] PrivateKw[private] ProtectedKw[protected]
    ProvidesKw[provides] PublicKw[public] RecordKw[record] RequiresKw[requires] ReturnKw[return]
    SealedKw[sealed] ShortKw[short] StaticKw[static] StrictfpKw[strictfp] SuperKw[super]
    SwitchKw[switch] SynchronizedKw[synchronized] ThisKw[this] ThrowKw[throw] ThrowsKw[throws]
    ToKw[to] TransientKw[transient] TransitiveKw[transitive] TrueKw[true] TryKw[try] UnderscoreKw[_]
    UsesKw[uses] VarKw[var] VoidKw[void] VolatileKw[volatile] WhenKw[when] WhileKw[while]
    WithKw[with] YieldKw[yield]
};

const OTHER_TOKENS: &[(SyntaxKind, &str)] = named! {
    Identifier IntLiteral LongLiteral FloatLiteral DoubleLiteral CharLiteral StringLiteral TextBlock
    Whitespace LineComment BlockComment DocComment ByteOrderMark Shebang EndMarker Unknown Eof
};

const NODES: &[(SyntaxKind, &str)] = named! {
    Error Fragment Annotation AnnotationArgumentList AnnotationInterfaceDeclaration ArgumentList
    ArrayAccess ArrayCreation ArrayInitializer ArrayType AssertStatement AssignmentExpression
    BinaryExpression Block BreakStatement CastExpression CatchClause ClassBody ClassDeclaration
    ClassInstanceCreation ClassLiteral ClassType CompactConstructorDeclaration CompilationUnit
    ConditionalExpression ConstructorDeclaration ConstructorInvocation ContinueStatement
    DefaultValue Dimension DoStatement ElementValueArray ElementValuePair EmptyDeclaration
    EmptyStatement EnhancedForStatement EnumBody EnumConstant EnumDeclaration ExportsDirective
    ExpressionStatement ExtendsClause FieldAccess FieldDeclaration FinallyClause ForInit
    ForStatement ForUpdate Guard IfStatement ImplementsClause ImportDeclaration
    IncompleteDeclaration Initializer InstanceofExpression InterfaceDeclaration IntersectionType
    LabeledStatement LambdaExpression LambdaParameters Literal LocalVariableDeclaration
    MatchAllPattern MethodDeclaration MethodInvocation MethodReference Modifiers ModuleBody
    ModuleDeclaration NameExpression OpensDirective PackageDeclaration Parameter ParameterList
    ParenthesizedExpression PermitsClause PostfixExpression PrimitiveType ProvidesDirective
    QualifiedName ReceiverParameter RecordComponent RecordDeclaration RecordHeader RecordPattern
    RequiresDirective ResourceList ReturnStatement SuperExpression SwitchBlock SwitchExpression
    SwitchGroup SwitchLabel SwitchRule SwitchStatement SynchronizedStatement ThisExpression
    ThrowStatement ThrowsClause TryStatement TypeArguments TypeParameter TypeParameters TypePattern
    UnaryExpression UnionType UsesDirective VarType VariableDeclarator VoidType WhileStatement
    WildcardType YieldStatement
};

fn check(kind: SyntaxKind, name: &str, is_token: bool, text: Option<&str>) {
    assert_eq!((kind.name(), kind.is_token(), kind.text()), (name, is_token, text));
    assert!(SyntaxKind::ALL.contains(&kind));
}

#[test]
fn kinds_keep_their_names_and_spellings() {
    for &(kind, name, from_macro, text) in SPELLED_TOKENS {
        check(kind, name, true, Some(text.trim_matches('\'')));
        assert_eq!(from_macro, kind);
    }
    OTHER_TOKENS.iter().for_each(|&(kind, name)| check(kind, name, true, None));
    NODES.iter().for_each(|&(kind, name)| check(kind, name, false, None));
}

#[test]
fn tokens_come_first_and_keep_their_classes() {
    assert!(SyntaxKind::ALL.is_sorted_by_key(|kind| !kind.is_token()));
    assert!(T![class].is_reserved_keyword() && !T![class].is_contextual_keyword());
    assert!(T![record].is_contextual_keyword() && !T![record].is_reserved_keyword());
    assert!(SyntaxKind::Whitespace.is_trivia() && !SyntaxKind::Identifier.is_trivia());
}
