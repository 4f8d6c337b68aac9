//! Generated from `java.ungram` by `cargo xtask codegen`. Do not edit.

use super::support;
use super::{AstNode, HasDocComment, HasModifiers, HasName, HasTypeParameters};
use crate::{JavaLanguage, SyntaxKind, SyntaxNode, SyntaxToken};

/// `@Name` or `@Name(...)` (JLS 9.7)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Annotation(SyntaxNode);

impl Annotation {
    /// The at token: `@`.
    pub fn at_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::At]).next()
    }
    /// The path.
    pub fn path(&self) -> Option<QualifiedName> {
        support::children(&self.0).next()
    }
    /// The argument list.
    pub fn argument_list(&self) -> Option<AnnotationArgumentList> {
        support::children(&self.0).next()
    }
}

impl AstNode for Annotation {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::Annotation
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// The parentheses of an annotation, with one value or with named values.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct AnnotationArgumentList(SyntaxNode);

impl AnnotationArgumentList {
    /// The left paren token: `(`.
    pub fn left_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftParen]).next()
    }
    /// The value.
    pub fn value(&self) -> Option<ElementValue> {
        support::children(&self.0).next()
    }
    /// The pairs.
    pub fn pairs(&self) -> impl Iterator<Item = ElementValuePair> + use<> {
        support::children(&self.0)
    }
    /// The right paren token: `)`.
    pub fn right_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightParen]).next()
    }
}

impl AstNode for AnnotationArgumentList {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::AnnotationArgumentList
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `@interface A { ... }` (JLS 9.6)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct AnnotationInterfaceDeclaration(SyntaxNode);

impl AnnotationInterfaceDeclaration {
    /// The at token: `@`.
    pub fn at_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::At]).next()
    }
    /// The interface token: `interface`.
    pub fn interface_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::InterfaceKw]).next()
    }
    /// The body.
    pub fn body(&self) -> Option<ClassBody> {
        support::children(&self.0).next()
    }
}

impl AstNode for AnnotationInterfaceDeclaration {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::AnnotationInterfaceDeclaration
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasName for AnnotationInterfaceDeclaration {}

impl HasModifiers for AnnotationInterfaceDeclaration {}

impl HasDocComment for AnnotationInterfaceDeclaration {}

/// The arguments of a call, in parentheses.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ArgumentList(SyntaxNode);

impl ArgumentList {
    /// The left paren token: `(`.
    pub fn left_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftParen]).next()
    }
    /// The arguments.
    pub fn arguments(&self) -> impl Iterator<Item = Expression> + use<> {
        support::children(&self.0)
    }
    /// The right paren token: `)`.
    pub fn right_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightParen]).next()
    }
}

impl AstNode for ArgumentList {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ArgumentList
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `a[i]` (JLS 15.10.3)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ArrayAccess(SyntaxNode);

impl ArrayAccess {
    /// The array.
    pub fn array(&self) -> Option<Expression> {
        support::children_between(&self.0, &[], &[SyntaxKind::LeftBracket]).next()
    }
    /// The left bracket token: `[`.
    pub fn left_bracket_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftBracket]).next()
    }
    /// The index.
    pub fn index(&self) -> Option<Expression> {
        support::children_between(&self.0, &[SyntaxKind::LeftBracket], &[]).next()
    }
    /// The right bracket token: `]`.
    pub fn right_bracket_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightBracket]).next()
    }
}

impl AstNode for ArrayAccess {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ArrayAccess
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `new int[3][]` or `new int[] {1}` (JLS 15.10.1)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ArrayCreation(SyntaxNode);

impl ArrayCreation {
    /// The new token: `new`.
    pub fn new_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::NewKw]).next()
    }
    /// The element type.
    pub fn element_type(&self) -> Option<Type> {
        support::children(&self.0).next()
    }
    /// The dimensions.
    pub fn dimensions(&self) -> impl Iterator<Item = Dimension> + use<> {
        support::children(&self.0)
    }
    /// The initializer.
    pub fn initializer(&self) -> Option<ArrayInitializer> {
        support::children(&self.0).next()
    }
}

impl AstNode for ArrayCreation {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ArrayCreation
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `{1, 2}` (JLS 10.6)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ArrayInitializer(SyntaxNode);

impl ArrayInitializer {
    /// The left brace token: `{`.
    pub fn left_brace_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftBrace]).next()
    }
    /// The elements.
    pub fn elements(&self) -> impl Iterator<Item = Expression> + use<> {
        support::children(&self.0)
    }
    /// The right brace token: `}`.
    pub fn right_brace_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightBrace]).next()
    }
}

impl AstNode for ArrayInitializer {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ArrayInitializer
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `int[][]`: one node holds all dimensions (JLS 10.1).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ArrayType(SyntaxNode);

impl ArrayType {
    /// The element type.
    pub fn element_type(&self) -> Option<Type> {
        support::children(&self.0).next()
    }
    /// The dimensions.
    pub fn dimensions(&self) -> impl Iterator<Item = Dimension> + use<> {
        support::children(&self.0)
    }
}

impl AstNode for ArrayType {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ArrayType
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `assert a : b;` (JLS 14.10)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct AssertStatement(SyntaxNode);

impl AssertStatement {
    /// The assert token: `assert`.
    pub fn assert_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::AssertKw]).next()
    }
    /// The condition.
    pub fn condition(&self) -> Option<Expression> {
        support::children_between(&self.0, &[], &[SyntaxKind::Colon]).next()
    }
    /// The colon token: `:`.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Colon]).next()
    }
    /// The message.
    pub fn message(&self) -> Option<Expression> {
        support::children_between(&self.0, &[SyntaxKind::Colon], &[]).next()
    }
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
}

impl AstNode for AssertStatement {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::AssertStatement
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `a = b` or `a += b` (JLS 15.26)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct AssignmentExpression(SyntaxNode);

impl AssignmentExpression {
    /// The target.
    pub fn target(&self) -> Option<Expression> {
        support::children_between(
            &self.0,
            &[],
            &[
                SyntaxKind::Equals,
                SyntaxKind::PlusEquals,
                SyntaxKind::MinusEquals,
                SyntaxKind::StarEquals,
                SyntaxKind::SlashEquals,
                SyntaxKind::PercentEquals,
                SyntaxKind::AmpEquals,
                SyntaxKind::PipeEquals,
                SyntaxKind::CaretEquals,
                SyntaxKind::LeftShiftEquals,
                SyntaxKind::RightShiftEquals,
                SyntaxKind::UnsignedRightShiftEquals,
            ],
        )
        .next()
    }
    /// The operator: `=`, `+=`, `-=`, `*=`, `/=`, `%=`, `&=`, `|=`, `^=`, `<<=`, `>>=`, `>>>=`.
    pub fn operator(&self) -> Option<SyntaxToken> {
        support::tokens(
            &self.0,
            &[
                SyntaxKind::Equals,
                SyntaxKind::PlusEquals,
                SyntaxKind::MinusEquals,
                SyntaxKind::StarEquals,
                SyntaxKind::SlashEquals,
                SyntaxKind::PercentEquals,
                SyntaxKind::AmpEquals,
                SyntaxKind::PipeEquals,
                SyntaxKind::CaretEquals,
                SyntaxKind::LeftShiftEquals,
                SyntaxKind::RightShiftEquals,
                SyntaxKind::UnsignedRightShiftEquals,
            ],
        )
        .next()
    }
    /// The value.
    pub fn value(&self) -> Option<Expression> {
        support::children_between(
            &self.0,
            &[
                SyntaxKind::Equals,
                SyntaxKind::PlusEquals,
                SyntaxKind::MinusEquals,
                SyntaxKind::StarEquals,
                SyntaxKind::SlashEquals,
                SyntaxKind::PercentEquals,
                SyntaxKind::AmpEquals,
                SyntaxKind::PipeEquals,
                SyntaxKind::CaretEquals,
                SyntaxKind::LeftShiftEquals,
                SyntaxKind::RightShiftEquals,
                SyntaxKind::UnsignedRightShiftEquals,
            ],
            &[],
        )
        .next()
    }
}

impl AstNode for AssignmentExpression {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::AssignmentExpression
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `a + b - c`: one flat node holds a whole run of operators of equal precedence (JLS 15.17-15.24).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct BinaryExpression(SyntaxNode);

impl BinaryExpression {
    /// The operands.
    pub fn operands(&self) -> impl Iterator<Item = Expression> + use<> {
        support::children(&self.0)
    }
    /// The operators: `||`, `&&`, `|`, `^`, `&`, `==`, `!=`, `<`, `>`, `<=`, `>=`, `<<`, `>>`, `>>>`, `+`, `-`, `*`, `/`, `%`.
    pub fn operators(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        support::tokens(
            &self.0,
            &[
                SyntaxKind::PipePipe,
                SyntaxKind::AmpAmp,
                SyntaxKind::Pipe,
                SyntaxKind::Caret,
                SyntaxKind::Amp,
                SyntaxKind::EqualsEquals,
                SyntaxKind::BangEquals,
                SyntaxKind::Less,
                SyntaxKind::Greater,
                SyntaxKind::LessEquals,
                SyntaxKind::GreaterEquals,
                SyntaxKind::LeftShift,
                SyntaxKind::RightShift,
                SyntaxKind::UnsignedRightShift,
                SyntaxKind::Plus,
                SyntaxKind::Minus,
                SyntaxKind::Star,
                SyntaxKind::Slash,
                SyntaxKind::Percent,
            ],
        )
    }
}

impl AstNode for BinaryExpression {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::BinaryExpression
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `{ ... }` (JLS 14.2)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Block(SyntaxNode);

impl Block {
    /// The left brace token: `{`.
    pub fn left_brace_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftBrace]).next()
    }
    /// The statements.
    pub fn statements(&self) -> impl Iterator<Item = Statement> + use<> {
        support::children(&self.0)
    }
    /// The right brace token: `}`.
    pub fn right_brace_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightBrace]).next()
    }
}

impl AstNode for Block {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::Block
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `break;` or `break label;` (JLS 14.15)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct BreakStatement(SyntaxNode);

impl BreakStatement {
    /// The break token: `break`.
    pub fn break_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::BreakKw]).next()
    }
    /// The label.
    pub fn label(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Identifier]).next()
    }
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
}

impl AstNode for BreakStatement {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::BreakStatement
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `(A) b` (JLS 15.16)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct CastExpression(SyntaxNode);

impl CastExpression {
    /// The left paren token: `(`.
    pub fn left_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftParen]).next()
    }
    /// The type.
    pub fn ty(&self) -> Option<Type> {
        support::children(&self.0).next()
    }
    /// The right paren token: `)`.
    pub fn right_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightParen]).next()
    }
    /// The operand.
    pub fn operand(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
}

impl AstNode for CastExpression {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::CastExpression
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `catch (A | B e) { ... }`
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct CatchClause(SyntaxNode);

impl CatchClause {
    /// The catch token: `catch`.
    pub fn catch_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::CatchKw]).next()
    }
    /// The left paren token: `(`.
    pub fn left_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftParen]).next()
    }
    /// The parameter.
    pub fn parameter(&self) -> Option<Parameter> {
        support::children(&self.0).next()
    }
    /// The right paren token: `)`.
    pub fn right_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightParen]).next()
    }
    /// The body.
    pub fn body(&self) -> Option<Block> {
        support::children(&self.0).next()
    }
}

impl AstNode for CatchClause {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::CatchClause
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// The braces of a class, interface, record, annotation interface or anonymous class.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ClassBody(SyntaxNode);

impl ClassBody {
    /// The left brace token: `{`.
    pub fn left_brace_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftBrace]).next()
    }
    /// The members.
    pub fn members(&self) -> impl Iterator<Item = Member> + use<> {
        support::children(&self.0)
    }
    /// The right brace token: `}`.
    pub fn right_brace_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightBrace]).next()
    }
}

impl AstNode for ClassBody {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ClassBody
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `class A { ... }` (JLS 8.1)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ClassDeclaration(SyntaxNode);

impl ClassDeclaration {
    /// The class token: `class`.
    pub fn class_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ClassKw]).next()
    }
    /// The extends clause.
    pub fn extends_clause(&self) -> Option<ExtendsClause> {
        support::children(&self.0).next()
    }
    /// The implements clause.
    pub fn implements_clause(&self) -> Option<ImplementsClause> {
        support::children(&self.0).next()
    }
    /// The permits clause.
    pub fn permits_clause(&self) -> Option<PermitsClause> {
        support::children(&self.0).next()
    }
    /// The body.
    pub fn body(&self) -> Option<ClassBody> {
        support::children(&self.0).next()
    }
}

impl AstNode for ClassDeclaration {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ClassDeclaration
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasName for ClassDeclaration {}

impl HasModifiers for ClassDeclaration {}

impl HasDocComment for ClassDeclaration {}

impl HasTypeParameters for ClassDeclaration {}

/// `new A(b)`, `outer.new A()` or `new A() { ... }` (JLS 15.9)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ClassInstanceCreation(SyntaxNode);

impl ClassInstanceCreation {
    /// The qualifier.
    pub fn qualifier(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
    /// The dot token: `.`.
    pub fn dot_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Dot]).next()
    }
    /// The new token: `new`.
    pub fn new_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::NewKw]).next()
    }
    /// The type arguments.
    pub fn type_arguments(&self) -> Option<TypeArguments> {
        support::children(&self.0).next()
    }
    /// The type.
    pub fn ty(&self) -> Option<Type> {
        support::children(&self.0).next()
    }
    /// The argument list.
    pub fn argument_list(&self) -> Option<ArgumentList> {
        support::children(&self.0).next()
    }
    /// The body.
    pub fn body(&self) -> Option<ClassBody> {
        support::children(&self.0).next()
    }
}

impl AstNode for ClassInstanceCreation {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ClassInstanceCreation
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `String.class` (JLS 15.8.2)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ClassLiteral(SyntaxNode);

impl ClassLiteral {
    /// The type.
    pub fn ty(&self) -> Option<Type> {
        support::children(&self.0).next()
    }
    /// The dot token: `.`.
    pub fn dot_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Dot]).next()
    }
    /// The class token: `class`.
    pub fn class_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ClassKw]).next()
    }
}

impl AstNode for ClassLiteral {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ClassLiteral
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `List<A>` or `a.b.C`. A qualifier may turn out to be a package, and a lone name a type variable.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ClassType(SyntaxNode);

impl ClassType {
    /// The qualifier.
    pub fn qualifier(&self) -> Option<ClassType> {
        support::children(&self.0).next()
    }
    /// The dot token: `.`.
    pub fn dot_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Dot]).next()
    }
    /// The annotations.
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        support::children(&self.0)
    }
    /// The identifier.
    pub fn identifier(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Identifier]).next()
    }
    /// The type arguments.
    pub fn type_arguments(&self) -> Option<TypeArguments> {
        support::children(&self.0).next()
    }
}

impl AstNode for ClassType {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ClassType
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `A { ... }` in a record (JLS 8.10.4.2)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct CompactConstructorDeclaration(SyntaxNode);

impl CompactConstructorDeclaration {
    /// The body.
    pub fn body(&self) -> Option<Block> {
        support::children(&self.0).next()
    }
}

impl AstNode for CompactConstructorDeclaration {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::CompactConstructorDeclaration
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasName for CompactConstructorDeclaration {}

impl HasModifiers for CompactConstructorDeclaration {}

impl HasDocComment for CompactConstructorDeclaration {}

/// A whole source file (JLS 7.3).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct CompilationUnit(SyntaxNode);

impl CompilationUnit {
    /// The package.
    pub fn package(&self) -> Option<PackageDeclaration> {
        support::children(&self.0).next()
    }
    /// The imports.
    pub fn imports(&self) -> impl Iterator<Item = ImportDeclaration> + use<> {
        support::children(&self.0)
    }
    /// The members.
    pub fn members(&self) -> impl Iterator<Item = Member> + use<> {
        support::children(&self.0)
    }
    /// The module.
    pub fn module(&self) -> Option<ModuleDeclaration> {
        support::children(&self.0).next()
    }
}

impl AstNode for CompilationUnit {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::CompilationUnit
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `a ? b : c` (JLS 15.25)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ConditionalExpression(SyntaxNode);

impl ConditionalExpression {
    /// The condition.
    pub fn condition(&self) -> Option<Expression> {
        support::children_between(&self.0, &[], &[SyntaxKind::Question]).next()
    }
    /// The question token: `?`.
    pub fn question_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Question]).next()
    }
    /// The then branch.
    pub fn then_branch(&self) -> Option<Expression> {
        support::children_between(&self.0, &[SyntaxKind::Question], &[SyntaxKind::Colon]).next()
    }
    /// The colon token: `:`.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Colon]).next()
    }
    /// The else branch.
    pub fn else_branch(&self) -> Option<Expression> {
        support::children_between(&self.0, &[SyntaxKind::Colon], &[]).next()
    }
}

impl AstNode for ConditionalExpression {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ConditionalExpression
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `A(int x) { ... }` (JLS 8.8)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ConstructorDeclaration(SyntaxNode);

impl ConstructorDeclaration {
    /// The parameter list.
    pub fn parameter_list(&self) -> Option<ParameterList> {
        support::children(&self.0).next()
    }
    /// The throws clause.
    pub fn throws_clause(&self) -> Option<ThrowsClause> {
        support::children(&self.0).next()
    }
    /// The body.
    pub fn body(&self) -> Option<Block> {
        support::children(&self.0).next()
    }
}

impl AstNode for ConstructorDeclaration {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ConstructorDeclaration
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasName for ConstructorDeclaration {}

impl HasModifiers for ConstructorDeclaration {}

impl HasDocComment for ConstructorDeclaration {}

impl HasTypeParameters for ConstructorDeclaration {}

/// `this(...);`, `super(...);` or `outer.super(...);` (JLS 8.8.7.1)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ConstructorInvocation(SyntaxNode);

impl ConstructorInvocation {
    /// The qualifier.
    pub fn qualifier(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
    /// The dot token: `.`.
    pub fn dot_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Dot]).next()
    }
    /// The type arguments.
    pub fn type_arguments(&self) -> Option<TypeArguments> {
        support::children(&self.0).next()
    }
    /// The this token: `this`.
    pub fn this_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ThisKw]).next()
    }
    /// The super token: `super`.
    pub fn super_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::SuperKw]).next()
    }
    /// The argument list.
    pub fn argument_list(&self) -> Option<ArgumentList> {
        support::children(&self.0).next()
    }
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
}

impl AstNode for ConstructorInvocation {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ConstructorInvocation
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `continue;` or `continue label;` (JLS 14.16)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ContinueStatement(SyntaxNode);

impl ContinueStatement {
    /// The continue token: `continue`.
    pub fn continue_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ContinueKw]).next()
    }
    /// The label.
    pub fn label(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Identifier]).next()
    }
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
}

impl AstNode for ContinueStatement {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ContinueStatement
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `default 1` on an element of an annotation interface (JLS 9.6.2)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct DefaultValue(SyntaxNode);

impl DefaultValue {
    /// The default token: `default`.
    pub fn default_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::DefaultKw]).next()
    }
    /// The value.
    pub fn value(&self) -> Option<ElementValue> {
        support::children(&self.0).next()
    }
}

impl AstNode for DefaultValue {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::DefaultValue
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `[]`, or `[size]` in an array creation.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Dimension(SyntaxNode);

impl Dimension {
    /// The annotations.
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        support::children(&self.0)
    }
    /// The left bracket token: `[`.
    pub fn left_bracket_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftBracket]).next()
    }
    /// The size.
    pub fn size(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
    /// The right bracket token: `]`.
    pub fn right_bracket_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightBracket]).next()
    }
}

impl AstNode for Dimension {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::Dimension
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `do a while (b);` (JLS 14.13)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct DoStatement(SyntaxNode);

impl DoStatement {
    /// The do token: `do`.
    pub fn do_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::DoKw]).next()
    }
    /// The body.
    pub fn body(&self) -> Option<Statement> {
        support::children(&self.0).next()
    }
    /// The while token: `while`.
    pub fn while_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::WhileKw]).next()
    }
    /// The left paren token: `(`.
    pub fn left_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftParen]).next()
    }
    /// The condition.
    pub fn condition(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
    /// The right paren token: `)`.
    pub fn right_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightParen]).next()
    }
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
}

impl AstNode for DoStatement {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::DoStatement
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `{a, b}` in an annotation.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ElementValueArray(SyntaxNode);

impl ElementValueArray {
    /// The left brace token: `{`.
    pub fn left_brace_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftBrace]).next()
    }
    /// The values.
    pub fn values(&self) -> impl Iterator<Item = ElementValue> + use<> {
        support::children(&self.0)
    }
    /// The right brace token: `}`.
    pub fn right_brace_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightBrace]).next()
    }
}

impl AstNode for ElementValueArray {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ElementValueArray
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `name = value` in an annotation.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ElementValuePair(SyntaxNode);

impl ElementValuePair {
    /// The identifier.
    pub fn identifier(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Identifier]).next()
    }
    /// The equals token: `=`.
    pub fn equals_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Equals]).next()
    }
    /// The value.
    pub fn value(&self) -> Option<ElementValue> {
        support::children(&self.0).next()
    }
}

impl AstNode for ElementValuePair {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ElementValuePair
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// A lone `;` among declarations.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct EmptyDeclaration(SyntaxNode);

impl EmptyDeclaration {
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
}

impl AstNode for EmptyDeclaration {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::EmptyDeclaration
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `;` (JLS 14.6)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct EmptyStatement(SyntaxNode);

impl EmptyStatement {
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
}

impl AstNode for EmptyStatement {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::EmptyStatement
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `for (A a : b) c` (JLS 14.14.2)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct EnhancedForStatement(SyntaxNode);

impl EnhancedForStatement {
    /// The for token: `for`.
    pub fn for_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ForKw]).next()
    }
    /// The left paren token: `(`.
    pub fn left_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftParen]).next()
    }
    /// The variable.
    pub fn variable(&self) -> Option<LocalVariableDeclaration> {
        support::children_between(&self.0, &[], &[SyntaxKind::RightParen]).next()
    }
    /// The colon token: `:`.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Colon]).next()
    }
    /// The iterable.
    pub fn iterable(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
    /// The right paren token: `)`.
    pub fn right_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightParen]).next()
    }
    /// The body.
    pub fn body(&self) -> Option<Statement> {
        support::children_between(&self.0, &[SyntaxKind::RightParen], &[]).next()
    }
}

impl AstNode for EnhancedForStatement {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::EnhancedForStatement
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// The braces of an enum (JLS 8.9.1).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct EnumBody(SyntaxNode);

impl EnumBody {
    /// The left brace token: `{`.
    pub fn left_brace_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftBrace]).next()
    }
    /// The constants.
    pub fn constants(&self) -> impl Iterator<Item = EnumConstant> + use<> {
        support::children(&self.0)
    }
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
    /// The members.
    pub fn members(&self) -> impl Iterator<Item = Member> + use<> {
        support::children(&self.0)
    }
    /// The right brace token: `}`.
    pub fn right_brace_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightBrace]).next()
    }
}

impl AstNode for EnumBody {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::EnumBody
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `RED`, `RED(1)` or `RED { ... }` (JLS 8.9.1)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct EnumConstant(SyntaxNode);

impl EnumConstant {
    /// The argument list.
    pub fn argument_list(&self) -> Option<ArgumentList> {
        support::children(&self.0).next()
    }
    /// The body.
    pub fn body(&self) -> Option<ClassBody> {
        support::children(&self.0).next()
    }
}

impl AstNode for EnumConstant {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::EnumConstant
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasName for EnumConstant {}

impl HasModifiers for EnumConstant {}

impl HasDocComment for EnumConstant {}

/// `enum A { ... }` (JLS 8.9)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct EnumDeclaration(SyntaxNode);

impl EnumDeclaration {
    /// The enum token: `enum`.
    pub fn enum_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::EnumKw]).next()
    }
    /// The implements clause.
    pub fn implements_clause(&self) -> Option<ImplementsClause> {
        support::children(&self.0).next()
    }
    /// The body.
    pub fn body(&self) -> Option<EnumBody> {
        support::children(&self.0).next()
    }
}

impl AstNode for EnumDeclaration {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::EnumDeclaration
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasName for EnumDeclaration {}

impl HasModifiers for EnumDeclaration {}

impl HasDocComment for EnumDeclaration {}

/// `exports a.b to c;` (JLS 7.7.2)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ExportsDirective(SyntaxNode);

impl ExportsDirective {
    /// The exports token: `exports`.
    pub fn exports_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ExportsKw]).next()
    }
    /// The package.
    pub fn package(&self) -> Option<QualifiedName> {
        support::children_between(&self.0, &[], &[SyntaxKind::ToKw]).next()
    }
    /// The to token: `to`.
    pub fn to_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ToKw]).next()
    }
    /// The modules.
    pub fn modules(&self) -> impl Iterator<Item = QualifiedName> + use<> {
        support::children_between(&self.0, &[SyntaxKind::ToKw], &[])
    }
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
}

impl AstNode for ExportsDirective {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ExportsDirective
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `a = b;` (JLS 14.8), and the expression after the `->` of a switch rule.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ExpressionStatement(SyntaxNode);

impl ExpressionStatement {
    /// The expression.
    pub fn expression(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
}

impl AstNode for ExpressionStatement {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ExpressionStatement
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `extends A`, with several types only in an interface.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ExtendsClause(SyntaxNode);

impl ExtendsClause {
    /// The extends token: `extends`.
    pub fn extends_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ExtendsKw]).next()
    }
    /// The types.
    pub fn types(&self) -> impl Iterator<Item = Type> + use<> {
        support::children(&self.0)
    }
}

impl AstNode for ExtendsClause {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ExtendsClause
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `a.b` (JLS 15.11). Before a dot it may turn out to be a type or a package.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FieldAccess(SyntaxNode);

impl FieldAccess {
    /// The receiver.
    pub fn receiver(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
    /// The dot token: `.`.
    pub fn dot_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Dot]).next()
    }
    /// The identifier.
    pub fn identifier(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Identifier]).next()
    }
}

impl AstNode for FieldAccess {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::FieldAccess
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `int a = 1, b;` in a type (JLS 8.3)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FieldDeclaration(SyntaxNode);

impl FieldDeclaration {
    /// The type.
    pub fn ty(&self) -> Option<Type> {
        support::children(&self.0).next()
    }
    /// The declarators.
    pub fn declarators(&self) -> impl Iterator<Item = VariableDeclarator> + use<> {
        support::children(&self.0)
    }
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
}

impl AstNode for FieldDeclaration {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::FieldDeclaration
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasModifiers for FieldDeclaration {}

impl HasDocComment for FieldDeclaration {}

/// `finally { ... }`
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FinallyClause(SyntaxNode);

impl FinallyClause {
    /// The finally token: `finally`.
    pub fn finally_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::FinallyKw]).next()
    }
    /// The body.
    pub fn body(&self) -> Option<Block> {
        support::children(&self.0).next()
    }
}

impl AstNode for FinallyClause {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::FinallyClause
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// The first part of a `for`: a declaration or some expressions.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ForInit(SyntaxNode);

impl ForInit {
    /// The declaration.
    pub fn declaration(&self) -> Option<LocalVariableDeclaration> {
        support::children(&self.0).next()
    }
    /// The expressions.
    pub fn expressions(&self) -> impl Iterator<Item = Expression> + use<> {
        support::children(&self.0)
    }
}

impl AstNode for ForInit {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ForInit
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `for (a; b; c) d` (JLS 14.14.1)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ForStatement(SyntaxNode);

impl ForStatement {
    /// The for token: `for`.
    pub fn for_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ForKw]).next()
    }
    /// The left paren token: `(`.
    pub fn left_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftParen]).next()
    }
    /// The init.
    pub fn init(&self) -> Option<ForInit> {
        support::children(&self.0).next()
    }
    /// The condition.
    pub fn condition(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
    /// The update.
    pub fn update(&self) -> Option<ForUpdate> {
        support::children(&self.0).next()
    }
    /// The right paren token: `)`.
    pub fn right_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightParen]).next()
    }
    /// The body.
    pub fn body(&self) -> Option<Statement> {
        support::children(&self.0).next()
    }
}

impl AstNode for ForStatement {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ForStatement
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// The third part of a `for`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ForUpdate(SyntaxNode);

impl ForUpdate {
    /// The expressions.
    pub fn expressions(&self) -> impl Iterator<Item = Expression> + use<> {
        support::children(&self.0)
    }
}

impl AstNode for ForUpdate {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ForUpdate
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `when a > 0`
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Guard(SyntaxNode);

impl Guard {
    /// The when token: `when`.
    pub fn when_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::WhenKw]).next()
    }
    /// The condition.
    pub fn condition(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
}

impl AstNode for Guard {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::Guard
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `if (a) b else c` (JLS 14.9)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct IfStatement(SyntaxNode);

impl IfStatement {
    /// The if token: `if`.
    pub fn if_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::IfKw]).next()
    }
    /// The left paren token: `(`.
    pub fn left_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftParen]).next()
    }
    /// The condition.
    pub fn condition(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
    /// The right paren token: `)`.
    pub fn right_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightParen]).next()
    }
    /// The then branch.
    pub fn then_branch(&self) -> Option<Statement> {
        support::children_between(&self.0, &[], &[SyntaxKind::ElseKw]).next()
    }
    /// The else token: `else`.
    pub fn else_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ElseKw]).next()
    }
    /// The else branch.
    pub fn else_branch(&self) -> Option<Statement> {
        support::children_between(&self.0, &[SyntaxKind::ElseKw], &[]).next()
    }
}

impl AstNode for IfStatement {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::IfStatement
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `implements A, B` (JLS 8.1.5)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ImplementsClause(SyntaxNode);

impl ImplementsClause {
    /// The implements token: `implements`.
    pub fn implements_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ImplementsKw]).next()
    }
    /// The types.
    pub fn types(&self) -> impl Iterator<Item = Type> + use<> {
        support::children(&self.0)
    }
}

impl AstNode for ImplementsClause {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ImplementsClause
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// An import of a type, a static member, a package or a module (JLS 7.5).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ImportDeclaration(SyntaxNode);

impl ImportDeclaration {
    /// The import token: `import`.
    pub fn import_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ImportKw]).next()
    }
    /// The static token: `static`.
    pub fn static_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::StaticKw]).next()
    }
    /// The module token: `module`.
    pub fn module_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ModuleKw]).next()
    }
    /// The path.
    pub fn path(&self) -> Option<QualifiedName> {
        support::children(&self.0).next()
    }
    /// The dot token: `.`.
    pub fn dot_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Dot]).next()
    }
    /// The star token: `*`.
    pub fn star_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Star]).next()
    }
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
}

impl AstNode for ImportDeclaration {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ImportDeclaration
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// The start of a declaration that does not yet say what it declares. Only broken code has one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct IncompleteDeclaration(SyntaxNode);

impl IncompleteDeclaration {}

impl AstNode for IncompleteDeclaration {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::IncompleteDeclaration
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasModifiers for IncompleteDeclaration {}

impl HasDocComment for IncompleteDeclaration {}

impl HasTypeParameters for IncompleteDeclaration {}

/// `{ ... }` or `static { ... }` in a class (JLS 8.6, 8.7)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Initializer(SyntaxNode);

impl Initializer {
    /// The body.
    pub fn body(&self) -> Option<Block> {
        support::children(&self.0).next()
    }
}

impl AstNode for Initializer {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::Initializer
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasModifiers for Initializer {}

/// `a instanceof B` or `a instanceof B b` (JLS 15.20.2)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct InstanceofExpression(SyntaxNode);

impl InstanceofExpression {
    /// The operand.
    pub fn operand(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
    /// The instanceof token: `instanceof`.
    pub fn instanceof_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::InstanceofKw]).next()
    }
    /// The type.
    pub fn ty(&self) -> Option<Type> {
        support::children(&self.0).next()
    }
    /// The pattern.
    pub fn pattern(&self) -> Option<Pattern> {
        support::children(&self.0).next()
    }
}

impl AstNode for InstanceofExpression {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::InstanceofExpression
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `interface A { ... }` (JLS 9.1)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct InterfaceDeclaration(SyntaxNode);

impl InterfaceDeclaration {
    /// The interface token: `interface`.
    pub fn interface_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::InterfaceKw]).next()
    }
    /// The extends clause.
    pub fn extends_clause(&self) -> Option<ExtendsClause> {
        support::children(&self.0).next()
    }
    /// The permits clause.
    pub fn permits_clause(&self) -> Option<PermitsClause> {
        support::children(&self.0).next()
    }
    /// The body.
    pub fn body(&self) -> Option<ClassBody> {
        support::children(&self.0).next()
    }
}

impl AstNode for InterfaceDeclaration {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::InterfaceDeclaration
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasName for InterfaceDeclaration {}

impl HasModifiers for InterfaceDeclaration {}

impl HasDocComment for InterfaceDeclaration {}

impl HasTypeParameters for InterfaceDeclaration {}

/// `A & B` in a cast (JLS 15.16)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct IntersectionType(SyntaxNode);

impl IntersectionType {
    /// The types.
    pub fn types(&self) -> impl Iterator<Item = Type> + use<> {
        support::children(&self.0)
    }
}

impl AstNode for IntersectionType {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::IntersectionType
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `outer: for (...) ...` (JLS 14.7)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct LabeledStatement(SyntaxNode);

impl LabeledStatement {
    /// The colon token: `:`.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Colon]).next()
    }
    /// The body.
    pub fn body(&self) -> Option<Statement> {
        support::children(&self.0).next()
    }
}

impl AstNode for LabeledStatement {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::LabeledStatement
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasName for LabeledStatement {}

/// `a -> b` (JLS 15.27)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct LambdaExpression(SyntaxNode);

impl LambdaExpression {
    /// The parameter list.
    pub fn parameter_list(&self) -> Option<LambdaParameters> {
        support::children(&self.0).next()
    }
    /// The arrow token: `->`.
    pub fn arrow_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Arrow]).next()
    }
    /// The body.
    pub fn body(&self) -> Option<LambdaBody> {
        support::children(&self.0).next()
    }
}

impl AstNode for LambdaExpression {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::LambdaExpression
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `a`, `(a, b)` or `(int a)` before the `->` of a lambda.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct LambdaParameters(SyntaxNode);

impl LambdaParameters {
    /// The parameters.
    pub fn parameters(&self) -> impl Iterator<Item = Parameter> + use<> {
        support::children(&self.0)
    }
    /// The left paren token: `(`.
    pub fn left_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftParen]).next()
    }
    /// The right paren token: `)`.
    pub fn right_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightParen]).next()
    }
}

impl AstNode for LambdaParameters {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::LambdaParameters
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `1`, `'c'`, `"s"`, `true` or `null` (JLS 3.10)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Literal(SyntaxNode);

impl Literal {
    /// The token.
    pub fn token(&self) -> Option<SyntaxToken> {
        support::tokens(
            &self.0,
            &[
                SyntaxKind::IntLiteral,
                SyntaxKind::LongLiteral,
                SyntaxKind::FloatLiteral,
                SyntaxKind::DoubleLiteral,
                SyntaxKind::CharLiteral,
                SyntaxKind::StringLiteral,
                SyntaxKind::TextBlock,
                SyntaxKind::TrueKw,
                SyntaxKind::FalseKw,
                SyntaxKind::NullKw,
            ],
        )
        .next()
    }
}

impl AstNode for Literal {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::Literal
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `int a = 1, b;` (JLS 14.4). In a `for` or `try`, the `;` belongs to the parent.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct LocalVariableDeclaration(SyntaxNode);

impl LocalVariableDeclaration {
    /// The type.
    pub fn ty(&self) -> Option<Type> {
        support::children(&self.0).next()
    }
    /// The declarators.
    pub fn declarators(&self) -> impl Iterator<Item = VariableDeclarator> + use<> {
        support::children(&self.0)
    }
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
}

impl AstNode for LocalVariableDeclaration {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::LocalVariableDeclaration
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasModifiers for LocalVariableDeclaration {}

/// `_` in a record pattern. The JLS gives it no modifiers, but javac compiles them.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct MatchAllPattern(SyntaxNode);

impl MatchAllPattern {
    /// The underscore token: `_`.
    pub fn underscore_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::UnderscoreKw]).next()
    }
}

impl AstNode for MatchAllPattern {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::MatchAllPattern
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasModifiers for MatchAllPattern {}

/// A method, or an element of an annotation interface (JLS 8.4, 9.6.1).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct MethodDeclaration(SyntaxNode);

impl MethodDeclaration {
    /// The return type.
    pub fn return_type(&self) -> Option<Type> {
        support::children(&self.0).next()
    }
    /// The parameter list.
    pub fn parameter_list(&self) -> Option<ParameterList> {
        support::children(&self.0).next()
    }
    /// The dimensions.
    pub fn dimensions(&self) -> impl Iterator<Item = Dimension> + use<> {
        support::children(&self.0)
    }
    /// The throws clause.
    pub fn throws_clause(&self) -> Option<ThrowsClause> {
        support::children(&self.0).next()
    }
    /// The default value.
    pub fn default_value(&self) -> Option<DefaultValue> {
        support::children(&self.0).next()
    }
    /// The body.
    pub fn body(&self) -> Option<Block> {
        support::children(&self.0).next()
    }
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
}

impl AstNode for MethodDeclaration {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::MethodDeclaration
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasName for MethodDeclaration {}

impl HasModifiers for MethodDeclaration {}

impl HasDocComment for MethodDeclaration {}

impl HasTypeParameters for MethodDeclaration {}

/// `f(a)` or `a.<T>f(b)` (JLS 15.12)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct MethodInvocation(SyntaxNode);

impl MethodInvocation {
    /// The receiver.
    pub fn receiver(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
    /// The dot token: `.`.
    pub fn dot_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Dot]).next()
    }
    /// The type arguments.
    pub fn type_arguments(&self) -> Option<TypeArguments> {
        support::children(&self.0).next()
    }
    /// The identifier.
    pub fn identifier(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Identifier]).next()
    }
    /// The argument list.
    pub fn argument_list(&self) -> Option<ArgumentList> {
        support::children(&self.0).next()
    }
}

impl AstNode for MethodInvocation {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::MethodInvocation
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `a::b` or `int[]::new` (JLS 15.13). A qualifier that could be either is an expression.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct MethodReference(SyntaxNode);

impl MethodReference {
    /// The receiver.
    pub fn receiver(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
    /// The type.
    pub fn ty(&self) -> Option<Type> {
        support::children(&self.0).next()
    }
    /// The colon colon token: `::`.
    pub fn colon_colon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ColonColon]).next()
    }
    /// The type arguments.
    pub fn type_arguments(&self) -> Option<TypeArguments> {
        support::children(&self.0).next()
    }
    /// The identifier.
    pub fn identifier(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Identifier]).next()
    }
    /// The new token: `new`.
    pub fn new_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::NewKw]).next()
    }
}

impl AstNode for MethodReference {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::MethodReference
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// The keywords and annotations before a declaration. Absent when there are none.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Modifiers(SyntaxNode);

impl Modifiers {
    /// The annotations.
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        support::children(&self.0)
    }
    /// The keywords: `public`, `protected`, `private`, `abstract`, `static`, `final`, `sealed`, `non-sealed`, `strictfp`, `default`, `synchronized`, `native`, `transient`, `volatile`, `transitive`.
    pub fn keywords(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        support::tokens(
            &self.0,
            &[
                SyntaxKind::PublicKw,
                SyntaxKind::ProtectedKw,
                SyntaxKind::PrivateKw,
                SyntaxKind::AbstractKw,
                SyntaxKind::StaticKw,
                SyntaxKind::FinalKw,
                SyntaxKind::SealedKw,
                SyntaxKind::NonSealedKw,
                SyntaxKind::StrictfpKw,
                SyntaxKind::DefaultKw,
                SyntaxKind::SynchronizedKw,
                SyntaxKind::NativeKw,
                SyntaxKind::TransientKw,
                SyntaxKind::VolatileKw,
                SyntaxKind::TransitiveKw,
            ],
        )
    }
}

impl AstNode for Modifiers {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::Modifiers
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// The braces of a module declaration.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ModuleBody(SyntaxNode);

impl ModuleBody {
    /// The left brace token: `{`.
    pub fn left_brace_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftBrace]).next()
    }
    /// The directives.
    pub fn directives(&self) -> impl Iterator<Item = ModuleDirective> + use<> {
        support::children(&self.0)
    }
    /// The right brace token: `}`.
    pub fn right_brace_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightBrace]).next()
    }
}

impl AstNode for ModuleBody {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ModuleBody
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `module a.b { ... }` (JLS 7.7)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ModuleDeclaration(SyntaxNode);

impl ModuleDeclaration {
    /// The open token: `open`.
    pub fn open_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::OpenKw]).next()
    }
    /// The module token: `module`.
    pub fn module_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ModuleKw]).next()
    }
    /// The path.
    pub fn path(&self) -> Option<QualifiedName> {
        support::children(&self.0).next()
    }
    /// The body.
    pub fn body(&self) -> Option<ModuleBody> {
        support::children(&self.0).next()
    }
}

impl AstNode for ModuleDeclaration {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ModuleDeclaration
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasModifiers for ModuleDeclaration {}

impl HasDocComment for ModuleDeclaration {}

/// A simple name. Before a dot it may turn out to be a type or a package (JLS 6.5.2).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct NameExpression(SyntaxNode);

impl NameExpression {
    /// The identifier.
    pub fn identifier(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Identifier]).next()
    }
}

impl AstNode for NameExpression {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::NameExpression
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `opens a.b to c;` (JLS 7.7.2)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct OpensDirective(SyntaxNode);

impl OpensDirective {
    /// The opens token: `opens`.
    pub fn opens_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::OpensKw]).next()
    }
    /// The package.
    pub fn package(&self) -> Option<QualifiedName> {
        support::children_between(&self.0, &[], &[SyntaxKind::ToKw]).next()
    }
    /// The to token: `to`.
    pub fn to_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ToKw]).next()
    }
    /// The modules.
    pub fn modules(&self) -> impl Iterator<Item = QualifiedName> + use<> {
        support::children_between(&self.0, &[SyntaxKind::ToKw], &[])
    }
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
}

impl AstNode for OpensDirective {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::OpensDirective
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `package a.b;` (JLS 7.4)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PackageDeclaration(SyntaxNode);

impl PackageDeclaration {
    /// The package token: `package`.
    pub fn package_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::PackageKw]).next()
    }
    /// The path.
    pub fn path(&self) -> Option<QualifiedName> {
        support::children(&self.0).next()
    }
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
}

impl AstNode for PackageDeclaration {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::PackageDeclaration
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasModifiers for PackageDeclaration {}

impl HasDocComment for PackageDeclaration {}

/// A parameter of a method, constructor, `catch` or lambda. Only a lambda's may have no type.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Parameter(SyntaxNode);

impl Parameter {
    /// The type.
    pub fn ty(&self) -> Option<Type> {
        support::children(&self.0).next()
    }
    /// The varargs annotations.
    pub fn varargs_annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        support::children(&self.0)
    }
    /// The ellipsis token: `...`.
    pub fn ellipsis_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Ellipsis]).next()
    }
    /// The underscore token: `_`.
    pub fn underscore_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::UnderscoreKw]).next()
    }
    /// The dimensions.
    pub fn dimensions(&self) -> impl Iterator<Item = Dimension> + use<> {
        support::children(&self.0)
    }
}

impl AstNode for Parameter {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::Parameter
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasName for Parameter {}

impl HasModifiers for Parameter {}

/// The parameters of a method or constructor, in parentheses.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ParameterList(SyntaxNode);

impl ParameterList {
    /// The left paren token: `(`.
    pub fn left_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftParen]).next()
    }
    /// The receiver.
    pub fn receiver(&self) -> Option<ReceiverParameter> {
        support::children(&self.0).next()
    }
    /// The parameters.
    pub fn parameters(&self) -> impl Iterator<Item = Parameter> + use<> {
        support::children(&self.0)
    }
    /// The right paren token: `)`.
    pub fn right_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightParen]).next()
    }
}

impl AstNode for ParameterList {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ParameterList
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `(a)` (JLS 15.8.5)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ParenthesizedExpression(SyntaxNode);

impl ParenthesizedExpression {
    /// The left paren token: `(`.
    pub fn left_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftParen]).next()
    }
    /// The expression.
    pub fn expression(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
    /// The right paren token: `)`.
    pub fn right_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightParen]).next()
    }
}

impl AstNode for ParenthesizedExpression {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ParenthesizedExpression
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `permits A, B` (JLS 8.1.6)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PermitsClause(SyntaxNode);

impl PermitsClause {
    /// The permits token: `permits`.
    pub fn permits_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::PermitsKw]).next()
    }
    /// The types.
    pub fn types(&self) -> impl Iterator<Item = Type> + use<> {
        support::children(&self.0)
    }
}

impl AstNode for PermitsClause {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::PermitsClause
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `a++` or `a--` (JLS 15.14)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PostfixExpression(SyntaxNode);

impl PostfixExpression {
    /// The operand.
    pub fn operand(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
    /// The operator: `++`, `--`.
    pub fn operator(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::PlusPlus, SyntaxKind::MinusMinus]).next()
    }
}

impl AstNode for PostfixExpression {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::PostfixExpression
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `int` (JLS 4.2)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PrimitiveType(SyntaxNode);

impl PrimitiveType {
    /// The annotations.
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        support::children(&self.0)
    }
    /// The keyword: `boolean`, `byte`, `short`, `int`, `long`, `char`, `float`, `double`.
    pub fn keyword(&self) -> Option<SyntaxToken> {
        support::tokens(
            &self.0,
            &[
                SyntaxKind::BooleanKw,
                SyntaxKind::ByteKw,
                SyntaxKind::ShortKw,
                SyntaxKind::IntKw,
                SyntaxKind::LongKw,
                SyntaxKind::CharKw,
                SyntaxKind::FloatKw,
                SyntaxKind::DoubleKw,
            ],
        )
        .next()
    }
}

impl AstNode for PrimitiveType {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::PrimitiveType
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `provides a.Service with b.Provider;` (JLS 7.7.4)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ProvidesDirective(SyntaxNode);

impl ProvidesDirective {
    /// The provides token: `provides`.
    pub fn provides_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ProvidesKw]).next()
    }
    /// The service.
    pub fn service(&self) -> Option<QualifiedName> {
        support::children_between(&self.0, &[], &[SyntaxKind::WithKw]).next()
    }
    /// The with token: `with`.
    pub fn with_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::WithKw]).next()
    }
    /// The providers.
    pub fn providers(&self) -> impl Iterator<Item = QualifiedName> + use<> {
        support::children_between(&self.0, &[SyntaxKind::WithKw], &[])
    }
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
}

impl AstNode for ProvidesDirective {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ProvidesDirective
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// Names joined by dots, where only a package, module or type can be meant (JLS 6.5).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct QualifiedName(SyntaxNode);

impl QualifiedName {
    /// The segments.
    pub fn segments(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        support::tokens(&self.0, &[SyntaxKind::Identifier])
    }
}

impl AstNode for QualifiedName {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::QualifiedName
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `A this` or `Outer Outer.this` (JLS 8.4)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ReceiverParameter(SyntaxNode);

impl ReceiverParameter {
    /// The type.
    pub fn ty(&self) -> Option<Type> {
        support::children(&self.0).next()
    }
    /// The qualifiers.
    pub fn qualifiers(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        support::tokens(&self.0, &[SyntaxKind::Identifier])
    }
    /// The this token: `this`.
    pub fn this_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ThisKw]).next()
    }
}

impl AstNode for ReceiverParameter {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ReceiverParameter
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasModifiers for ReceiverParameter {}

/// `int x` in a record's header.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct RecordComponent(SyntaxNode);

impl RecordComponent {
    /// The type.
    pub fn ty(&self) -> Option<Type> {
        support::children(&self.0).next()
    }
    /// The varargs annotations.
    pub fn varargs_annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        support::children(&self.0)
    }
    /// The ellipsis token: `...`.
    pub fn ellipsis_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Ellipsis]).next()
    }
}

impl AstNode for RecordComponent {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::RecordComponent
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasName for RecordComponent {}

impl HasModifiers for RecordComponent {}

/// `record A(int x) { ... }` (JLS 8.10)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct RecordDeclaration(SyntaxNode);

impl RecordDeclaration {
    /// The record token: `record`.
    pub fn record_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RecordKw]).next()
    }
    /// The header.
    pub fn header(&self) -> Option<RecordHeader> {
        support::children(&self.0).next()
    }
    /// The implements clause.
    pub fn implements_clause(&self) -> Option<ImplementsClause> {
        support::children(&self.0).next()
    }
    /// The body.
    pub fn body(&self) -> Option<ClassBody> {
        support::children(&self.0).next()
    }
}

impl AstNode for RecordDeclaration {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::RecordDeclaration
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasName for RecordDeclaration {}

impl HasModifiers for RecordDeclaration {}

impl HasDocComment for RecordDeclaration {}

impl HasTypeParameters for RecordDeclaration {}

/// The components of a record, in parentheses (JLS 8.10.1).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct RecordHeader(SyntaxNode);

impl RecordHeader {
    /// The left paren token: `(`.
    pub fn left_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftParen]).next()
    }
    /// The components.
    pub fn components(&self) -> impl Iterator<Item = RecordComponent> + use<> {
        support::children(&self.0)
    }
    /// The right paren token: `)`.
    pub fn right_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightParen]).next()
    }
}

impl AstNode for RecordHeader {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::RecordHeader
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `Point(int x, int y)`
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct RecordPattern(SyntaxNode);

impl RecordPattern {
    /// The type.
    pub fn ty(&self) -> Option<Type> {
        support::children(&self.0).next()
    }
    /// The left paren token: `(`.
    pub fn left_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftParen]).next()
    }
    /// The components.
    pub fn components(&self) -> impl Iterator<Item = Pattern> + use<> {
        support::children(&self.0)
    }
    /// The right paren token: `)`.
    pub fn right_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightParen]).next()
    }
}

impl AstNode for RecordPattern {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::RecordPattern
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `requires transitive a.b;` (JLS 7.7.1)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct RequiresDirective(SyntaxNode);

impl RequiresDirective {
    /// The requires token: `requires`.
    pub fn requires_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RequiresKw]).next()
    }
    /// The module.
    pub fn module(&self) -> Option<QualifiedName> {
        support::children(&self.0).next()
    }
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
}

impl AstNode for RequiresDirective {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::RequiresDirective
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasModifiers for RequiresDirective {}

/// The resources of a `try`, in parentheses (JLS 14.20.3).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ResourceList(SyntaxNode);

impl ResourceList {
    /// The left paren token: `(`.
    pub fn left_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftParen]).next()
    }
    /// The resources.
    pub fn resources(&self) -> impl Iterator<Item = Resource> + use<> {
        support::children(&self.0)
    }
    /// The right paren token: `)`.
    pub fn right_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightParen]).next()
    }
}

impl AstNode for ResourceList {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ResourceList
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `return a;` (JLS 14.17)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ReturnStatement(SyntaxNode);

impl ReturnStatement {
    /// The return token: `return`.
    pub fn return_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ReturnKw]).next()
    }
    /// The value.
    pub fn value(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
}

impl AstNode for ReturnStatement {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ReturnStatement
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `super` or `Outer.super`, before a `.` or `::` (JLS 15.11.2)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SuperExpression(SyntaxNode);

impl SuperExpression {
    /// The qualifier.
    pub fn qualifier(&self) -> Option<Type> {
        support::children(&self.0).next()
    }
    /// The dot token: `.`.
    pub fn dot_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Dot]).next()
    }
    /// The super token: `super`.
    pub fn super_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::SuperKw]).next()
    }
}

impl AstNode for SuperExpression {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::SuperExpression
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// The braces of a switch statement or expression (JLS 14.11.1).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SwitchBlock(SyntaxNode);

impl SwitchBlock {
    /// The left brace token: `{`.
    pub fn left_brace_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftBrace]).next()
    }
    /// The entries.
    pub fn entries(&self) -> impl Iterator<Item = SwitchEntry> + use<> {
        support::children(&self.0)
    }
    /// The right brace token: `}`.
    pub fn right_brace_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightBrace]).next()
    }
}

impl AstNode for SwitchBlock {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::SwitchBlock
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `switch (a) { ... }` as an expression (JLS 15.28)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SwitchExpression(SyntaxNode);

impl SwitchExpression {
    /// The switch token: `switch`.
    pub fn switch_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::SwitchKw]).next()
    }
    /// The left paren token: `(`.
    pub fn left_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftParen]).next()
    }
    /// The selector.
    pub fn selector(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
    /// The right paren token: `)`.
    pub fn right_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightParen]).next()
    }
    /// The body.
    pub fn body(&self) -> Option<SwitchBlock> {
        support::children(&self.0).next()
    }
}

impl AstNode for SwitchExpression {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::SwitchExpression
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `case a: b; c;`. Each label has a group of its own, which may hold no statements.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SwitchGroup(SyntaxNode);

impl SwitchGroup {
    /// The label.
    pub fn label(&self) -> Option<SwitchLabel> {
        support::children(&self.0).next()
    }
    /// The colon token: `:`.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Colon]).next()
    }
    /// The statements.
    pub fn statements(&self) -> impl Iterator<Item = Statement> + use<> {
        support::children(&self.0)
    }
}

impl AstNode for SwitchGroup {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::SwitchGroup
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `case a, b`, `case A a when b`, `case null, default` or `default`
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SwitchLabel(SyntaxNode);

impl SwitchLabel {
    /// The case token: `case`.
    pub fn case_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::CaseKw]).next()
    }
    /// The items.
    pub fn items(&self) -> impl Iterator<Item = CaseItem> + use<> {
        support::children(&self.0)
    }
    /// The default token: `default`.
    pub fn default_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::DefaultKw]).next()
    }
    /// The guard.
    pub fn guard(&self) -> Option<Guard> {
        support::children(&self.0).next()
    }
}

impl AstNode for SwitchLabel {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::SwitchLabel
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `case a -> b;`
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SwitchRule(SyntaxNode);

impl SwitchRule {
    /// The label.
    pub fn label(&self) -> Option<SwitchLabel> {
        support::children(&self.0).next()
    }
    /// The arrow token: `->`.
    pub fn arrow_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Arrow]).next()
    }
    /// The body.
    pub fn body(&self) -> Option<Statement> {
        support::children(&self.0).next()
    }
}

impl AstNode for SwitchRule {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::SwitchRule
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `switch (a) { ... }` as a statement (JLS 14.11)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SwitchStatement(SyntaxNode);

impl SwitchStatement {
    /// The switch token: `switch`.
    pub fn switch_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::SwitchKw]).next()
    }
    /// The left paren token: `(`.
    pub fn left_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftParen]).next()
    }
    /// The selector.
    pub fn selector(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
    /// The right paren token: `)`.
    pub fn right_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightParen]).next()
    }
    /// The body.
    pub fn body(&self) -> Option<SwitchBlock> {
        support::children(&self.0).next()
    }
}

impl AstNode for SwitchStatement {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::SwitchStatement
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `synchronized (a) { ... }` (JLS 14.19)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SynchronizedStatement(SyntaxNode);

impl SynchronizedStatement {
    /// The synchronized token: `synchronized`.
    pub fn synchronized_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::SynchronizedKw]).next()
    }
    /// The left paren token: `(`.
    pub fn left_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftParen]).next()
    }
    /// The lock.
    pub fn lock(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
    /// The right paren token: `)`.
    pub fn right_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightParen]).next()
    }
    /// The body.
    pub fn body(&self) -> Option<Block> {
        support::children(&self.0).next()
    }
}

impl AstNode for SynchronizedStatement {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::SynchronizedStatement
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `this` or `Outer.this` (JLS 15.8.3, 15.8.4)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ThisExpression(SyntaxNode);

impl ThisExpression {
    /// The qualifier.
    pub fn qualifier(&self) -> Option<Type> {
        support::children(&self.0).next()
    }
    /// The dot token: `.`.
    pub fn dot_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Dot]).next()
    }
    /// The this token: `this`.
    pub fn this_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ThisKw]).next()
    }
}

impl AstNode for ThisExpression {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ThisExpression
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `throw a;` (JLS 14.18)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ThrowStatement(SyntaxNode);

impl ThrowStatement {
    /// The throw token: `throw`.
    pub fn throw_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ThrowKw]).next()
    }
    /// The exception.
    pub fn exception(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
}

impl AstNode for ThrowStatement {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ThrowStatement
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `throws A, B` (JLS 8.4.6)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ThrowsClause(SyntaxNode);

impl ThrowsClause {
    /// The throws token: `throws`.
    pub fn throws_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ThrowsKw]).next()
    }
    /// The types.
    pub fn types(&self) -> impl Iterator<Item = Type> + use<> {
        support::children(&self.0)
    }
}

impl AstNode for ThrowsClause {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::ThrowsClause
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `try (...) { ... } catch (...) { ... } finally { ... }` (JLS 14.20)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TryStatement(SyntaxNode);

impl TryStatement {
    /// The try token: `try`.
    pub fn try_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::TryKw]).next()
    }
    /// The resource list.
    pub fn resource_list(&self) -> Option<ResourceList> {
        support::children(&self.0).next()
    }
    /// The body.
    pub fn body(&self) -> Option<Block> {
        support::children(&self.0).next()
    }
    /// The catch clauses.
    pub fn catch_clauses(&self) -> impl Iterator<Item = CatchClause> + use<> {
        support::children(&self.0)
    }
    /// The finally clause.
    pub fn finally_clause(&self) -> Option<FinallyClause> {
        support::children(&self.0).next()
    }
}

impl AstNode for TryStatement {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::TryStatement
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `<A, B>`, or the diamond `<>` (JLS 4.5.1)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TypeArguments(SyntaxNode);

impl TypeArguments {
    /// The less token: `<`.
    pub fn less_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Less]).next()
    }
    /// The arguments.
    pub fn arguments(&self) -> impl Iterator<Item = Type> + use<> {
        support::children(&self.0)
    }
    /// The greater token: `>`.
    pub fn greater_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Greater]).next()
    }
}

impl AstNode for TypeArguments {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::TypeArguments
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `B extends C & D` (JLS 4.4)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TypeParameter(SyntaxNode);

impl TypeParameter {
    /// The annotations.
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        support::children(&self.0)
    }
    /// The extends token: `extends`.
    pub fn extends_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ExtendsKw]).next()
    }
    /// The bounds.
    pub fn bounds(&self) -> impl Iterator<Item = Type> + use<> {
        support::children(&self.0)
    }
}

impl AstNode for TypeParameter {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::TypeParameter
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasName for TypeParameter {}

/// `<A, B extends C>` (JLS 8.1.2)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TypeParameters(SyntaxNode);

impl TypeParameters {
    /// The less token: `<`.
    pub fn less_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Less]).next()
    }
    /// The parameters.
    pub fn parameters(&self) -> impl Iterator<Item = TypeParameter> + use<> {
        support::children(&self.0)
    }
    /// The greater token: `>`.
    pub fn greater_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Greater]).next()
    }
}

impl AstNode for TypeParameters {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::TypeParameters
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `String s`
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TypePattern(SyntaxNode);

impl TypePattern {
    /// The type.
    pub fn ty(&self) -> Option<Type> {
        support::children(&self.0).next()
    }
    /// The underscore token: `_`.
    pub fn underscore_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::UnderscoreKw]).next()
    }
}

impl AstNode for TypePattern {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::TypePattern
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasName for TypePattern {}

impl HasModifiers for TypePattern {}

/// `-a`, `!a` or `++a` (JLS 15.15)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct UnaryExpression(SyntaxNode);

impl UnaryExpression {
    /// The operator: `+`, `-`, `++`, `--`, `!`, `~`.
    pub fn operator(&self) -> Option<SyntaxToken> {
        support::tokens(
            &self.0,
            &[
                SyntaxKind::Plus,
                SyntaxKind::Minus,
                SyntaxKind::PlusPlus,
                SyntaxKind::MinusMinus,
                SyntaxKind::Bang,
                SyntaxKind::Tilde,
            ],
        )
        .next()
    }
    /// The operand.
    pub fn operand(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
}

impl AstNode for UnaryExpression {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::UnaryExpression
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `A | B` in a `catch` (JLS 14.20)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct UnionType(SyntaxNode);

impl UnionType {
    /// The types.
    pub fn types(&self) -> impl Iterator<Item = Type> + use<> {
        support::children(&self.0)
    }
}

impl AstNode for UnionType {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::UnionType
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `uses a.Service;` (JLS 7.7.3)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct UsesDirective(SyntaxNode);

impl UsesDirective {
    /// The uses token: `uses`.
    pub fn uses_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::UsesKw]).next()
    }
    /// The service.
    pub fn service(&self) -> Option<QualifiedName> {
        support::children(&self.0).next()
    }
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
}

impl AstNode for UsesDirective {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::UsesDirective
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `var` (JLS 14.4)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct VarType(SyntaxNode);

impl VarType {
    /// The var token: `var`.
    pub fn var_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::VarKw]).next()
    }
}

impl AstNode for VarType {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::VarType
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// One variable of a field or local declaration: `a[] = {1}`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct VariableDeclarator(SyntaxNode);

impl VariableDeclarator {
    /// The underscore token: `_`.
    pub fn underscore_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::UnderscoreKw]).next()
    }
    /// The dimensions.
    pub fn dimensions(&self) -> impl Iterator<Item = Dimension> + use<> {
        support::children(&self.0)
    }
    /// The equals token: `=`.
    pub fn equals_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Equals]).next()
    }
    /// The initializer.
    pub fn initializer(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
}

impl AstNode for VariableDeclarator {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::VariableDeclarator
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

impl HasName for VariableDeclarator {}

/// `void`
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct VoidType(SyntaxNode);

impl VoidType {
    /// The annotations.
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        support::children(&self.0)
    }
    /// The void token: `void`.
    pub fn void_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::VoidKw]).next()
    }
}

impl AstNode for VoidType {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::VoidType
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `while (a) b` (JLS 14.12)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct WhileStatement(SyntaxNode);

impl WhileStatement {
    /// The while token: `while`.
    pub fn while_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::WhileKw]).next()
    }
    /// The left paren token: `(`.
    pub fn left_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::LeftParen]).next()
    }
    /// The condition.
    pub fn condition(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
    /// The right paren token: `)`.
    pub fn right_paren_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::RightParen]).next()
    }
    /// The body.
    pub fn body(&self) -> Option<Statement> {
        support::children(&self.0).next()
    }
}

impl AstNode for WhileStatement {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::WhileStatement
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `?`, `? extends A` or `? super A` (JLS 4.5.1)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct WildcardType(SyntaxNode);

impl WildcardType {
    /// The annotations.
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        support::children(&self.0)
    }
    /// The question token: `?`.
    pub fn question_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Question]).next()
    }
    /// The extends token: `extends`.
    pub fn extends_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::ExtendsKw]).next()
    }
    /// The super token: `super`.
    pub fn super_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::SuperKw]).next()
    }
    /// The bound.
    pub fn bound(&self) -> Option<Type> {
        support::children(&self.0).next()
    }
}

impl AstNode for WildcardType {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::WildcardType
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// `yield a;` (JLS 14.21)
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct YieldStatement(SyntaxNode);

impl YieldStatement {
    /// The yield token: `yield`.
    pub fn yield_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::YieldKw]).next()
    }
    /// The value.
    pub fn value(&self) -> Option<Expression> {
        support::children(&self.0).next()
    }
    /// The semicolon token: `;`.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        support::tokens(&self.0, &[SyntaxKind::Semicolon]).next()
    }
}

impl AstNode for YieldStatement {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SyntaxKind::YieldStatement
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        Self::can_cast(node.kind()).then_some(Self(node))
    }
    fn syntax(&self) -> &SyntaxNode {
        &self.0
    }
}

/// What a `case` matches.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CaseItem {
    /// See [`Expression`].
    Expression(Expression),
    /// See [`Pattern`].
    Pattern(Pattern),
}

impl AstNode for CaseItem {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        matches!(
            kind,
            SyntaxKind::Literal
                | SyntaxKind::NameExpression
                | SyntaxKind::ThisExpression
                | SyntaxKind::SuperExpression
                | SyntaxKind::ClassLiteral
                | SyntaxKind::ParenthesizedExpression
                | SyntaxKind::ClassInstanceCreation
                | SyntaxKind::ArrayCreation
                | SyntaxKind::ArrayInitializer
                | SyntaxKind::ArrayAccess
                | SyntaxKind::FieldAccess
                | SyntaxKind::MethodInvocation
                | SyntaxKind::MethodReference
                | SyntaxKind::PostfixExpression
                | SyntaxKind::UnaryExpression
                | SyntaxKind::CastExpression
                | SyntaxKind::BinaryExpression
                | SyntaxKind::InstanceofExpression
                | SyntaxKind::ConditionalExpression
                | SyntaxKind::AssignmentExpression
                | SyntaxKind::LambdaExpression
                | SyntaxKind::SwitchExpression
                | SyntaxKind::TypePattern
                | SyntaxKind::RecordPattern
                | SyntaxKind::MatchAllPattern
        )
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        match node.kind() {
            SyntaxKind::Literal
            | SyntaxKind::NameExpression
            | SyntaxKind::ThisExpression
            | SyntaxKind::SuperExpression
            | SyntaxKind::ClassLiteral
            | SyntaxKind::ParenthesizedExpression
            | SyntaxKind::ClassInstanceCreation
            | SyntaxKind::ArrayCreation
            | SyntaxKind::ArrayInitializer
            | SyntaxKind::ArrayAccess
            | SyntaxKind::FieldAccess
            | SyntaxKind::MethodInvocation
            | SyntaxKind::MethodReference
            | SyntaxKind::PostfixExpression
            | SyntaxKind::UnaryExpression
            | SyntaxKind::CastExpression
            | SyntaxKind::BinaryExpression
            | SyntaxKind::InstanceofExpression
            | SyntaxKind::ConditionalExpression
            | SyntaxKind::AssignmentExpression
            | SyntaxKind::LambdaExpression
            | SyntaxKind::SwitchExpression => Expression::cast(node).map(Self::Expression),
            SyntaxKind::TypePattern | SyntaxKind::RecordPattern | SyntaxKind::MatchAllPattern => {
                Pattern::cast(node).map(Self::Pattern)
            }
            _ => None,
        }
    }
    fn syntax(&self) -> &SyntaxNode {
        match self {
            Self::Expression(it) => it.syntax(),
            Self::Pattern(it) => it.syntax(),
        }
    }
}

impl From<Expression> for CaseItem {
    fn from(it: Expression) -> Self {
        Self::Expression(it)
    }
}

impl From<Pattern> for CaseItem {
    fn from(it: Pattern) -> Self {
        Self::Pattern(it)
    }
}

/// A value in an annotation (JLS 9.7.1).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ElementValue {
    /// See [`Expression`].
    Expression(Expression),
    /// See [`Annotation`].
    Annotation(Annotation),
    /// See [`ElementValueArray`].
    ElementValueArray(ElementValueArray),
}

impl AstNode for ElementValue {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        matches!(
            kind,
            SyntaxKind::Literal
                | SyntaxKind::NameExpression
                | SyntaxKind::ThisExpression
                | SyntaxKind::SuperExpression
                | SyntaxKind::ClassLiteral
                | SyntaxKind::ParenthesizedExpression
                | SyntaxKind::ClassInstanceCreation
                | SyntaxKind::ArrayCreation
                | SyntaxKind::ArrayInitializer
                | SyntaxKind::ArrayAccess
                | SyntaxKind::FieldAccess
                | SyntaxKind::MethodInvocation
                | SyntaxKind::MethodReference
                | SyntaxKind::PostfixExpression
                | SyntaxKind::UnaryExpression
                | SyntaxKind::CastExpression
                | SyntaxKind::BinaryExpression
                | SyntaxKind::InstanceofExpression
                | SyntaxKind::ConditionalExpression
                | SyntaxKind::AssignmentExpression
                | SyntaxKind::LambdaExpression
                | SyntaxKind::SwitchExpression
                | SyntaxKind::Annotation
                | SyntaxKind::ElementValueArray
        )
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        match node.kind() {
            SyntaxKind::Literal
            | SyntaxKind::NameExpression
            | SyntaxKind::ThisExpression
            | SyntaxKind::SuperExpression
            | SyntaxKind::ClassLiteral
            | SyntaxKind::ParenthesizedExpression
            | SyntaxKind::ClassInstanceCreation
            | SyntaxKind::ArrayCreation
            | SyntaxKind::ArrayInitializer
            | SyntaxKind::ArrayAccess
            | SyntaxKind::FieldAccess
            | SyntaxKind::MethodInvocation
            | SyntaxKind::MethodReference
            | SyntaxKind::PostfixExpression
            | SyntaxKind::UnaryExpression
            | SyntaxKind::CastExpression
            | SyntaxKind::BinaryExpression
            | SyntaxKind::InstanceofExpression
            | SyntaxKind::ConditionalExpression
            | SyntaxKind::AssignmentExpression
            | SyntaxKind::LambdaExpression
            | SyntaxKind::SwitchExpression => Expression::cast(node).map(Self::Expression),
            SyntaxKind::Annotation => Annotation::cast(node).map(Self::Annotation),
            SyntaxKind::ElementValueArray => {
                ElementValueArray::cast(node).map(Self::ElementValueArray)
            }
            _ => None,
        }
    }
    fn syntax(&self) -> &SyntaxNode {
        match self {
            Self::Expression(it) => it.syntax(),
            Self::Annotation(it) => it.syntax(),
            Self::ElementValueArray(it) => it.syntax(),
        }
    }
}

impl From<Expression> for ElementValue {
    fn from(it: Expression) -> Self {
        Self::Expression(it)
    }
}

impl From<Annotation> for ElementValue {
    fn from(it: Annotation) -> Self {
        Self::Annotation(it)
    }
}

impl From<ElementValueArray> for ElementValue {
    fn from(it: ElementValueArray) -> Self {
        Self::ElementValueArray(it)
    }
}

/// An expression (JLS 15), or an array initializer.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Expression {
    /// See [`Literal`].
    Literal(Literal),
    /// See [`NameExpression`].
    NameExpression(NameExpression),
    /// See [`ThisExpression`].
    ThisExpression(ThisExpression),
    /// See [`SuperExpression`].
    SuperExpression(SuperExpression),
    /// See [`ClassLiteral`].
    ClassLiteral(ClassLiteral),
    /// See [`ParenthesizedExpression`].
    ParenthesizedExpression(ParenthesizedExpression),
    /// See [`ClassInstanceCreation`].
    ClassInstanceCreation(ClassInstanceCreation),
    /// See [`ArrayCreation`].
    ArrayCreation(ArrayCreation),
    /// See [`ArrayInitializer`].
    ArrayInitializer(ArrayInitializer),
    /// See [`ArrayAccess`].
    ArrayAccess(ArrayAccess),
    /// See [`FieldAccess`].
    FieldAccess(FieldAccess),
    /// See [`MethodInvocation`].
    MethodInvocation(MethodInvocation),
    /// See [`MethodReference`].
    MethodReference(MethodReference),
    /// See [`PostfixExpression`].
    PostfixExpression(PostfixExpression),
    /// See [`UnaryExpression`].
    UnaryExpression(UnaryExpression),
    /// See [`CastExpression`].
    CastExpression(CastExpression),
    /// See [`BinaryExpression`].
    BinaryExpression(BinaryExpression),
    /// See [`InstanceofExpression`].
    InstanceofExpression(InstanceofExpression),
    /// See [`ConditionalExpression`].
    ConditionalExpression(ConditionalExpression),
    /// See [`AssignmentExpression`].
    AssignmentExpression(AssignmentExpression),
    /// See [`LambdaExpression`].
    LambdaExpression(LambdaExpression),
    /// See [`SwitchExpression`].
    SwitchExpression(SwitchExpression),
}

impl AstNode for Expression {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        matches!(
            kind,
            SyntaxKind::Literal
                | SyntaxKind::NameExpression
                | SyntaxKind::ThisExpression
                | SyntaxKind::SuperExpression
                | SyntaxKind::ClassLiteral
                | SyntaxKind::ParenthesizedExpression
                | SyntaxKind::ClassInstanceCreation
                | SyntaxKind::ArrayCreation
                | SyntaxKind::ArrayInitializer
                | SyntaxKind::ArrayAccess
                | SyntaxKind::FieldAccess
                | SyntaxKind::MethodInvocation
                | SyntaxKind::MethodReference
                | SyntaxKind::PostfixExpression
                | SyntaxKind::UnaryExpression
                | SyntaxKind::CastExpression
                | SyntaxKind::BinaryExpression
                | SyntaxKind::InstanceofExpression
                | SyntaxKind::ConditionalExpression
                | SyntaxKind::AssignmentExpression
                | SyntaxKind::LambdaExpression
                | SyntaxKind::SwitchExpression
        )
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        match node.kind() {
            SyntaxKind::Literal => Literal::cast(node).map(Self::Literal),
            SyntaxKind::NameExpression => NameExpression::cast(node).map(Self::NameExpression),
            SyntaxKind::ThisExpression => ThisExpression::cast(node).map(Self::ThisExpression),
            SyntaxKind::SuperExpression => SuperExpression::cast(node).map(Self::SuperExpression),
            SyntaxKind::ClassLiteral => ClassLiteral::cast(node).map(Self::ClassLiteral),
            SyntaxKind::ParenthesizedExpression => {
                ParenthesizedExpression::cast(node).map(Self::ParenthesizedExpression)
            }
            SyntaxKind::ClassInstanceCreation => {
                ClassInstanceCreation::cast(node).map(Self::ClassInstanceCreation)
            }
            SyntaxKind::ArrayCreation => ArrayCreation::cast(node).map(Self::ArrayCreation),
            SyntaxKind::ArrayInitializer => {
                ArrayInitializer::cast(node).map(Self::ArrayInitializer)
            }
            SyntaxKind::ArrayAccess => ArrayAccess::cast(node).map(Self::ArrayAccess),
            SyntaxKind::FieldAccess => FieldAccess::cast(node).map(Self::FieldAccess),
            SyntaxKind::MethodInvocation => {
                MethodInvocation::cast(node).map(Self::MethodInvocation)
            }
            SyntaxKind::MethodReference => MethodReference::cast(node).map(Self::MethodReference),
            SyntaxKind::PostfixExpression => {
                PostfixExpression::cast(node).map(Self::PostfixExpression)
            }
            SyntaxKind::UnaryExpression => UnaryExpression::cast(node).map(Self::UnaryExpression),
            SyntaxKind::CastExpression => CastExpression::cast(node).map(Self::CastExpression),
            SyntaxKind::BinaryExpression => {
                BinaryExpression::cast(node).map(Self::BinaryExpression)
            }
            SyntaxKind::InstanceofExpression => {
                InstanceofExpression::cast(node).map(Self::InstanceofExpression)
            }
            SyntaxKind::ConditionalExpression => {
                ConditionalExpression::cast(node).map(Self::ConditionalExpression)
            }
            SyntaxKind::AssignmentExpression => {
                AssignmentExpression::cast(node).map(Self::AssignmentExpression)
            }
            SyntaxKind::LambdaExpression => {
                LambdaExpression::cast(node).map(Self::LambdaExpression)
            }
            SyntaxKind::SwitchExpression => {
                SwitchExpression::cast(node).map(Self::SwitchExpression)
            }
            _ => None,
        }
    }
    fn syntax(&self) -> &SyntaxNode {
        match self {
            Self::Literal(it) => it.syntax(),
            Self::NameExpression(it) => it.syntax(),
            Self::ThisExpression(it) => it.syntax(),
            Self::SuperExpression(it) => it.syntax(),
            Self::ClassLiteral(it) => it.syntax(),
            Self::ParenthesizedExpression(it) => it.syntax(),
            Self::ClassInstanceCreation(it) => it.syntax(),
            Self::ArrayCreation(it) => it.syntax(),
            Self::ArrayInitializer(it) => it.syntax(),
            Self::ArrayAccess(it) => it.syntax(),
            Self::FieldAccess(it) => it.syntax(),
            Self::MethodInvocation(it) => it.syntax(),
            Self::MethodReference(it) => it.syntax(),
            Self::PostfixExpression(it) => it.syntax(),
            Self::UnaryExpression(it) => it.syntax(),
            Self::CastExpression(it) => it.syntax(),
            Self::BinaryExpression(it) => it.syntax(),
            Self::InstanceofExpression(it) => it.syntax(),
            Self::ConditionalExpression(it) => it.syntax(),
            Self::AssignmentExpression(it) => it.syntax(),
            Self::LambdaExpression(it) => it.syntax(),
            Self::SwitchExpression(it) => it.syntax(),
        }
    }
}

impl From<Literal> for Expression {
    fn from(it: Literal) -> Self {
        Self::Literal(it)
    }
}

impl From<NameExpression> for Expression {
    fn from(it: NameExpression) -> Self {
        Self::NameExpression(it)
    }
}

impl From<ThisExpression> for Expression {
    fn from(it: ThisExpression) -> Self {
        Self::ThisExpression(it)
    }
}

impl From<SuperExpression> for Expression {
    fn from(it: SuperExpression) -> Self {
        Self::SuperExpression(it)
    }
}

impl From<ClassLiteral> for Expression {
    fn from(it: ClassLiteral) -> Self {
        Self::ClassLiteral(it)
    }
}

impl From<ParenthesizedExpression> for Expression {
    fn from(it: ParenthesizedExpression) -> Self {
        Self::ParenthesizedExpression(it)
    }
}

impl From<ClassInstanceCreation> for Expression {
    fn from(it: ClassInstanceCreation) -> Self {
        Self::ClassInstanceCreation(it)
    }
}

impl From<ArrayCreation> for Expression {
    fn from(it: ArrayCreation) -> Self {
        Self::ArrayCreation(it)
    }
}

impl From<ArrayInitializer> for Expression {
    fn from(it: ArrayInitializer) -> Self {
        Self::ArrayInitializer(it)
    }
}

impl From<ArrayAccess> for Expression {
    fn from(it: ArrayAccess) -> Self {
        Self::ArrayAccess(it)
    }
}

impl From<FieldAccess> for Expression {
    fn from(it: FieldAccess) -> Self {
        Self::FieldAccess(it)
    }
}

impl From<MethodInvocation> for Expression {
    fn from(it: MethodInvocation) -> Self {
        Self::MethodInvocation(it)
    }
}

impl From<MethodReference> for Expression {
    fn from(it: MethodReference) -> Self {
        Self::MethodReference(it)
    }
}

impl From<PostfixExpression> for Expression {
    fn from(it: PostfixExpression) -> Self {
        Self::PostfixExpression(it)
    }
}

impl From<UnaryExpression> for Expression {
    fn from(it: UnaryExpression) -> Self {
        Self::UnaryExpression(it)
    }
}

impl From<CastExpression> for Expression {
    fn from(it: CastExpression) -> Self {
        Self::CastExpression(it)
    }
}

impl From<BinaryExpression> for Expression {
    fn from(it: BinaryExpression) -> Self {
        Self::BinaryExpression(it)
    }
}

impl From<InstanceofExpression> for Expression {
    fn from(it: InstanceofExpression) -> Self {
        Self::InstanceofExpression(it)
    }
}

impl From<ConditionalExpression> for Expression {
    fn from(it: ConditionalExpression) -> Self {
        Self::ConditionalExpression(it)
    }
}

impl From<AssignmentExpression> for Expression {
    fn from(it: AssignmentExpression) -> Self {
        Self::AssignmentExpression(it)
    }
}

impl From<LambdaExpression> for Expression {
    fn from(it: LambdaExpression) -> Self {
        Self::LambdaExpression(it)
    }
}

impl From<SwitchExpression> for Expression {
    fn from(it: SwitchExpression) -> Self {
        Self::SwitchExpression(it)
    }
}

/// What follows the `->` of a lambda.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LambdaBody {
    /// See [`Expression`].
    Expression(Expression),
    /// See [`Block`].
    Block(Block),
}

impl AstNode for LambdaBody {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        matches!(
            kind,
            SyntaxKind::Literal
                | SyntaxKind::NameExpression
                | SyntaxKind::ThisExpression
                | SyntaxKind::SuperExpression
                | SyntaxKind::ClassLiteral
                | SyntaxKind::ParenthesizedExpression
                | SyntaxKind::ClassInstanceCreation
                | SyntaxKind::ArrayCreation
                | SyntaxKind::ArrayInitializer
                | SyntaxKind::ArrayAccess
                | SyntaxKind::FieldAccess
                | SyntaxKind::MethodInvocation
                | SyntaxKind::MethodReference
                | SyntaxKind::PostfixExpression
                | SyntaxKind::UnaryExpression
                | SyntaxKind::CastExpression
                | SyntaxKind::BinaryExpression
                | SyntaxKind::InstanceofExpression
                | SyntaxKind::ConditionalExpression
                | SyntaxKind::AssignmentExpression
                | SyntaxKind::LambdaExpression
                | SyntaxKind::SwitchExpression
                | SyntaxKind::Block
        )
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        match node.kind() {
            SyntaxKind::Literal
            | SyntaxKind::NameExpression
            | SyntaxKind::ThisExpression
            | SyntaxKind::SuperExpression
            | SyntaxKind::ClassLiteral
            | SyntaxKind::ParenthesizedExpression
            | SyntaxKind::ClassInstanceCreation
            | SyntaxKind::ArrayCreation
            | SyntaxKind::ArrayInitializer
            | SyntaxKind::ArrayAccess
            | SyntaxKind::FieldAccess
            | SyntaxKind::MethodInvocation
            | SyntaxKind::MethodReference
            | SyntaxKind::PostfixExpression
            | SyntaxKind::UnaryExpression
            | SyntaxKind::CastExpression
            | SyntaxKind::BinaryExpression
            | SyntaxKind::InstanceofExpression
            | SyntaxKind::ConditionalExpression
            | SyntaxKind::AssignmentExpression
            | SyntaxKind::LambdaExpression
            | SyntaxKind::SwitchExpression => Expression::cast(node).map(Self::Expression),
            SyntaxKind::Block => Block::cast(node).map(Self::Block),
            _ => None,
        }
    }
    fn syntax(&self) -> &SyntaxNode {
        match self {
            Self::Expression(it) => it.syntax(),
            Self::Block(it) => it.syntax(),
        }
    }
}

impl From<Expression> for LambdaBody {
    fn from(it: Expression) -> Self {
        Self::Expression(it)
    }
}

impl From<Block> for LambdaBody {
    fn from(it: Block) -> Self {
        Self::Block(it)
    }
}

/// A declaration in the body of a type, or at the top of a file.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Member {
    /// See [`TypeDeclaration`].
    TypeDeclaration(TypeDeclaration),
    /// See [`FieldDeclaration`].
    FieldDeclaration(FieldDeclaration),
    /// See [`MethodDeclaration`].
    MethodDeclaration(MethodDeclaration),
    /// See [`ConstructorDeclaration`].
    ConstructorDeclaration(ConstructorDeclaration),
    /// See [`CompactConstructorDeclaration`].
    CompactConstructorDeclaration(CompactConstructorDeclaration),
    /// See [`Initializer`].
    Initializer(Initializer),
    /// See [`EmptyDeclaration`].
    EmptyDeclaration(EmptyDeclaration),
    /// See [`IncompleteDeclaration`].
    IncompleteDeclaration(IncompleteDeclaration),
}

impl AstNode for Member {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        matches!(
            kind,
            SyntaxKind::ClassDeclaration
                | SyntaxKind::InterfaceDeclaration
                | SyntaxKind::EnumDeclaration
                | SyntaxKind::RecordDeclaration
                | SyntaxKind::AnnotationInterfaceDeclaration
                | SyntaxKind::FieldDeclaration
                | SyntaxKind::MethodDeclaration
                | SyntaxKind::ConstructorDeclaration
                | SyntaxKind::CompactConstructorDeclaration
                | SyntaxKind::Initializer
                | SyntaxKind::EmptyDeclaration
                | SyntaxKind::IncompleteDeclaration
        )
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        match node.kind() {
            SyntaxKind::ClassDeclaration
            | SyntaxKind::InterfaceDeclaration
            | SyntaxKind::EnumDeclaration
            | SyntaxKind::RecordDeclaration
            | SyntaxKind::AnnotationInterfaceDeclaration => {
                TypeDeclaration::cast(node).map(Self::TypeDeclaration)
            }
            SyntaxKind::FieldDeclaration => {
                FieldDeclaration::cast(node).map(Self::FieldDeclaration)
            }
            SyntaxKind::MethodDeclaration => {
                MethodDeclaration::cast(node).map(Self::MethodDeclaration)
            }
            SyntaxKind::ConstructorDeclaration => {
                ConstructorDeclaration::cast(node).map(Self::ConstructorDeclaration)
            }
            SyntaxKind::CompactConstructorDeclaration => {
                CompactConstructorDeclaration::cast(node).map(Self::CompactConstructorDeclaration)
            }
            SyntaxKind::Initializer => Initializer::cast(node).map(Self::Initializer),
            SyntaxKind::EmptyDeclaration => {
                EmptyDeclaration::cast(node).map(Self::EmptyDeclaration)
            }
            SyntaxKind::IncompleteDeclaration => {
                IncompleteDeclaration::cast(node).map(Self::IncompleteDeclaration)
            }
            _ => None,
        }
    }
    fn syntax(&self) -> &SyntaxNode {
        match self {
            Self::TypeDeclaration(it) => it.syntax(),
            Self::FieldDeclaration(it) => it.syntax(),
            Self::MethodDeclaration(it) => it.syntax(),
            Self::ConstructorDeclaration(it) => it.syntax(),
            Self::CompactConstructorDeclaration(it) => it.syntax(),
            Self::Initializer(it) => it.syntax(),
            Self::EmptyDeclaration(it) => it.syntax(),
            Self::IncompleteDeclaration(it) => it.syntax(),
        }
    }
}

impl From<TypeDeclaration> for Member {
    fn from(it: TypeDeclaration) -> Self {
        Self::TypeDeclaration(it)
    }
}

impl From<FieldDeclaration> for Member {
    fn from(it: FieldDeclaration) -> Self {
        Self::FieldDeclaration(it)
    }
}

impl From<MethodDeclaration> for Member {
    fn from(it: MethodDeclaration) -> Self {
        Self::MethodDeclaration(it)
    }
}

impl From<ConstructorDeclaration> for Member {
    fn from(it: ConstructorDeclaration) -> Self {
        Self::ConstructorDeclaration(it)
    }
}

impl From<CompactConstructorDeclaration> for Member {
    fn from(it: CompactConstructorDeclaration) -> Self {
        Self::CompactConstructorDeclaration(it)
    }
}

impl From<Initializer> for Member {
    fn from(it: Initializer) -> Self {
        Self::Initializer(it)
    }
}

impl From<EmptyDeclaration> for Member {
    fn from(it: EmptyDeclaration) -> Self {
        Self::EmptyDeclaration(it)
    }
}

impl From<IncompleteDeclaration> for Member {
    fn from(it: IncompleteDeclaration) -> Self {
        Self::IncompleteDeclaration(it)
    }
}

/// One line of a module declaration.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ModuleDirective {
    /// See [`RequiresDirective`].
    RequiresDirective(RequiresDirective),
    /// See [`ExportsDirective`].
    ExportsDirective(ExportsDirective),
    /// See [`OpensDirective`].
    OpensDirective(OpensDirective),
    /// See [`UsesDirective`].
    UsesDirective(UsesDirective),
    /// See [`ProvidesDirective`].
    ProvidesDirective(ProvidesDirective),
}

impl AstNode for ModuleDirective {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        matches!(
            kind,
            SyntaxKind::RequiresDirective
                | SyntaxKind::ExportsDirective
                | SyntaxKind::OpensDirective
                | SyntaxKind::UsesDirective
                | SyntaxKind::ProvidesDirective
        )
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        match node.kind() {
            SyntaxKind::RequiresDirective => {
                RequiresDirective::cast(node).map(Self::RequiresDirective)
            }
            SyntaxKind::ExportsDirective => {
                ExportsDirective::cast(node).map(Self::ExportsDirective)
            }
            SyntaxKind::OpensDirective => OpensDirective::cast(node).map(Self::OpensDirective),
            SyntaxKind::UsesDirective => UsesDirective::cast(node).map(Self::UsesDirective),
            SyntaxKind::ProvidesDirective => {
                ProvidesDirective::cast(node).map(Self::ProvidesDirective)
            }
            _ => None,
        }
    }
    fn syntax(&self) -> &SyntaxNode {
        match self {
            Self::RequiresDirective(it) => it.syntax(),
            Self::ExportsDirective(it) => it.syntax(),
            Self::OpensDirective(it) => it.syntax(),
            Self::UsesDirective(it) => it.syntax(),
            Self::ProvidesDirective(it) => it.syntax(),
        }
    }
}

impl From<RequiresDirective> for ModuleDirective {
    fn from(it: RequiresDirective) -> Self {
        Self::RequiresDirective(it)
    }
}

impl From<ExportsDirective> for ModuleDirective {
    fn from(it: ExportsDirective) -> Self {
        Self::ExportsDirective(it)
    }
}

impl From<OpensDirective> for ModuleDirective {
    fn from(it: OpensDirective) -> Self {
        Self::OpensDirective(it)
    }
}

impl From<UsesDirective> for ModuleDirective {
    fn from(it: UsesDirective) -> Self {
        Self::UsesDirective(it)
    }
}

impl From<ProvidesDirective> for ModuleDirective {
    fn from(it: ProvidesDirective) -> Self {
        Self::ProvidesDirective(it)
    }
}

/// A pattern (JLS 14.30.1).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Pattern {
    /// See [`TypePattern`].
    TypePattern(TypePattern),
    /// See [`RecordPattern`].
    RecordPattern(RecordPattern),
    /// See [`MatchAllPattern`].
    MatchAllPattern(MatchAllPattern),
}

impl AstNode for Pattern {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        matches!(
            kind,
            SyntaxKind::TypePattern | SyntaxKind::RecordPattern | SyntaxKind::MatchAllPattern
        )
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        match node.kind() {
            SyntaxKind::TypePattern => TypePattern::cast(node).map(Self::TypePattern),
            SyntaxKind::RecordPattern => RecordPattern::cast(node).map(Self::RecordPattern),
            SyntaxKind::MatchAllPattern => MatchAllPattern::cast(node).map(Self::MatchAllPattern),
            _ => None,
        }
    }
    fn syntax(&self) -> &SyntaxNode {
        match self {
            Self::TypePattern(it) => it.syntax(),
            Self::RecordPattern(it) => it.syntax(),
            Self::MatchAllPattern(it) => it.syntax(),
        }
    }
}

impl From<TypePattern> for Pattern {
    fn from(it: TypePattern) -> Self {
        Self::TypePattern(it)
    }
}

impl From<RecordPattern> for Pattern {
    fn from(it: RecordPattern) -> Self {
        Self::RecordPattern(it)
    }
}

impl From<MatchAllPattern> for Pattern {
    fn from(it: MatchAllPattern) -> Self {
        Self::MatchAllPattern(it)
    }
}

/// A new variable, or a reference to an existing one, that a `try` closes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Resource {
    /// See [`LocalVariableDeclaration`].
    LocalVariableDeclaration(LocalVariableDeclaration),
    /// See [`Expression`].
    Expression(Expression),
}

impl AstNode for Resource {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        matches!(
            kind,
            SyntaxKind::LocalVariableDeclaration
                | SyntaxKind::Literal
                | SyntaxKind::NameExpression
                | SyntaxKind::ThisExpression
                | SyntaxKind::SuperExpression
                | SyntaxKind::ClassLiteral
                | SyntaxKind::ParenthesizedExpression
                | SyntaxKind::ClassInstanceCreation
                | SyntaxKind::ArrayCreation
                | SyntaxKind::ArrayInitializer
                | SyntaxKind::ArrayAccess
                | SyntaxKind::FieldAccess
                | SyntaxKind::MethodInvocation
                | SyntaxKind::MethodReference
                | SyntaxKind::PostfixExpression
                | SyntaxKind::UnaryExpression
                | SyntaxKind::CastExpression
                | SyntaxKind::BinaryExpression
                | SyntaxKind::InstanceofExpression
                | SyntaxKind::ConditionalExpression
                | SyntaxKind::AssignmentExpression
                | SyntaxKind::LambdaExpression
                | SyntaxKind::SwitchExpression
        )
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        match node.kind() {
            SyntaxKind::LocalVariableDeclaration => {
                LocalVariableDeclaration::cast(node).map(Self::LocalVariableDeclaration)
            }
            SyntaxKind::Literal
            | SyntaxKind::NameExpression
            | SyntaxKind::ThisExpression
            | SyntaxKind::SuperExpression
            | SyntaxKind::ClassLiteral
            | SyntaxKind::ParenthesizedExpression
            | SyntaxKind::ClassInstanceCreation
            | SyntaxKind::ArrayCreation
            | SyntaxKind::ArrayInitializer
            | SyntaxKind::ArrayAccess
            | SyntaxKind::FieldAccess
            | SyntaxKind::MethodInvocation
            | SyntaxKind::MethodReference
            | SyntaxKind::PostfixExpression
            | SyntaxKind::UnaryExpression
            | SyntaxKind::CastExpression
            | SyntaxKind::BinaryExpression
            | SyntaxKind::InstanceofExpression
            | SyntaxKind::ConditionalExpression
            | SyntaxKind::AssignmentExpression
            | SyntaxKind::LambdaExpression
            | SyntaxKind::SwitchExpression => Expression::cast(node).map(Self::Expression),
            _ => None,
        }
    }
    fn syntax(&self) -> &SyntaxNode {
        match self {
            Self::LocalVariableDeclaration(it) => it.syntax(),
            Self::Expression(it) => it.syntax(),
        }
    }
}

impl From<LocalVariableDeclaration> for Resource {
    fn from(it: LocalVariableDeclaration) -> Self {
        Self::LocalVariableDeclaration(it)
    }
}

impl From<Expression> for Resource {
    fn from(it: Expression) -> Self {
        Self::Expression(it)
    }
}

/// A statement, or a declaration among statements (JLS 14.2).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Statement {
    /// See [`Block`].
    Block(Block),
    /// See [`LocalVariableDeclaration`].
    LocalVariableDeclaration(LocalVariableDeclaration),
    /// See [`TypeDeclaration`].
    TypeDeclaration(TypeDeclaration),
    /// See [`EmptyStatement`].
    EmptyStatement(EmptyStatement),
    /// See [`LabeledStatement`].
    LabeledStatement(LabeledStatement),
    /// See [`ExpressionStatement`].
    ExpressionStatement(ExpressionStatement),
    /// See [`ConstructorInvocation`].
    ConstructorInvocation(ConstructorInvocation),
    /// See [`IfStatement`].
    IfStatement(IfStatement),
    /// See [`AssertStatement`].
    AssertStatement(AssertStatement),
    /// See [`SwitchStatement`].
    SwitchStatement(SwitchStatement),
    /// See [`WhileStatement`].
    WhileStatement(WhileStatement),
    /// See [`DoStatement`].
    DoStatement(DoStatement),
    /// See [`ForStatement`].
    ForStatement(ForStatement),
    /// See [`EnhancedForStatement`].
    EnhancedForStatement(EnhancedForStatement),
    /// See [`BreakStatement`].
    BreakStatement(BreakStatement),
    /// See [`ContinueStatement`].
    ContinueStatement(ContinueStatement),
    /// See [`YieldStatement`].
    YieldStatement(YieldStatement),
    /// See [`ReturnStatement`].
    ReturnStatement(ReturnStatement),
    /// See [`ThrowStatement`].
    ThrowStatement(ThrowStatement),
    /// See [`SynchronizedStatement`].
    SynchronizedStatement(SynchronizedStatement),
    /// See [`TryStatement`].
    TryStatement(TryStatement),
}

impl AstNode for Statement {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        matches!(
            kind,
            SyntaxKind::Block
                | SyntaxKind::LocalVariableDeclaration
                | SyntaxKind::ClassDeclaration
                | SyntaxKind::InterfaceDeclaration
                | SyntaxKind::EnumDeclaration
                | SyntaxKind::RecordDeclaration
                | SyntaxKind::AnnotationInterfaceDeclaration
                | SyntaxKind::EmptyStatement
                | SyntaxKind::LabeledStatement
                | SyntaxKind::ExpressionStatement
                | SyntaxKind::ConstructorInvocation
                | SyntaxKind::IfStatement
                | SyntaxKind::AssertStatement
                | SyntaxKind::SwitchStatement
                | SyntaxKind::WhileStatement
                | SyntaxKind::DoStatement
                | SyntaxKind::ForStatement
                | SyntaxKind::EnhancedForStatement
                | SyntaxKind::BreakStatement
                | SyntaxKind::ContinueStatement
                | SyntaxKind::YieldStatement
                | SyntaxKind::ReturnStatement
                | SyntaxKind::ThrowStatement
                | SyntaxKind::SynchronizedStatement
                | SyntaxKind::TryStatement
        )
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        match node.kind() {
            SyntaxKind::Block => Block::cast(node).map(Self::Block),
            SyntaxKind::LocalVariableDeclaration => {
                LocalVariableDeclaration::cast(node).map(Self::LocalVariableDeclaration)
            }
            SyntaxKind::ClassDeclaration
            | SyntaxKind::InterfaceDeclaration
            | SyntaxKind::EnumDeclaration
            | SyntaxKind::RecordDeclaration
            | SyntaxKind::AnnotationInterfaceDeclaration => {
                TypeDeclaration::cast(node).map(Self::TypeDeclaration)
            }
            SyntaxKind::EmptyStatement => EmptyStatement::cast(node).map(Self::EmptyStatement),
            SyntaxKind::LabeledStatement => {
                LabeledStatement::cast(node).map(Self::LabeledStatement)
            }
            SyntaxKind::ExpressionStatement => {
                ExpressionStatement::cast(node).map(Self::ExpressionStatement)
            }
            SyntaxKind::ConstructorInvocation => {
                ConstructorInvocation::cast(node).map(Self::ConstructorInvocation)
            }
            SyntaxKind::IfStatement => IfStatement::cast(node).map(Self::IfStatement),
            SyntaxKind::AssertStatement => AssertStatement::cast(node).map(Self::AssertStatement),
            SyntaxKind::SwitchStatement => SwitchStatement::cast(node).map(Self::SwitchStatement),
            SyntaxKind::WhileStatement => WhileStatement::cast(node).map(Self::WhileStatement),
            SyntaxKind::DoStatement => DoStatement::cast(node).map(Self::DoStatement),
            SyntaxKind::ForStatement => ForStatement::cast(node).map(Self::ForStatement),
            SyntaxKind::EnhancedForStatement => {
                EnhancedForStatement::cast(node).map(Self::EnhancedForStatement)
            }
            SyntaxKind::BreakStatement => BreakStatement::cast(node).map(Self::BreakStatement),
            SyntaxKind::ContinueStatement => {
                ContinueStatement::cast(node).map(Self::ContinueStatement)
            }
            SyntaxKind::YieldStatement => YieldStatement::cast(node).map(Self::YieldStatement),
            SyntaxKind::ReturnStatement => ReturnStatement::cast(node).map(Self::ReturnStatement),
            SyntaxKind::ThrowStatement => ThrowStatement::cast(node).map(Self::ThrowStatement),
            SyntaxKind::SynchronizedStatement => {
                SynchronizedStatement::cast(node).map(Self::SynchronizedStatement)
            }
            SyntaxKind::TryStatement => TryStatement::cast(node).map(Self::TryStatement),
            _ => None,
        }
    }
    fn syntax(&self) -> &SyntaxNode {
        match self {
            Self::Block(it) => it.syntax(),
            Self::LocalVariableDeclaration(it) => it.syntax(),
            Self::TypeDeclaration(it) => it.syntax(),
            Self::EmptyStatement(it) => it.syntax(),
            Self::LabeledStatement(it) => it.syntax(),
            Self::ExpressionStatement(it) => it.syntax(),
            Self::ConstructorInvocation(it) => it.syntax(),
            Self::IfStatement(it) => it.syntax(),
            Self::AssertStatement(it) => it.syntax(),
            Self::SwitchStatement(it) => it.syntax(),
            Self::WhileStatement(it) => it.syntax(),
            Self::DoStatement(it) => it.syntax(),
            Self::ForStatement(it) => it.syntax(),
            Self::EnhancedForStatement(it) => it.syntax(),
            Self::BreakStatement(it) => it.syntax(),
            Self::ContinueStatement(it) => it.syntax(),
            Self::YieldStatement(it) => it.syntax(),
            Self::ReturnStatement(it) => it.syntax(),
            Self::ThrowStatement(it) => it.syntax(),
            Self::SynchronizedStatement(it) => it.syntax(),
            Self::TryStatement(it) => it.syntax(),
        }
    }
}

impl From<Block> for Statement {
    fn from(it: Block) -> Self {
        Self::Block(it)
    }
}

impl From<LocalVariableDeclaration> for Statement {
    fn from(it: LocalVariableDeclaration) -> Self {
        Self::LocalVariableDeclaration(it)
    }
}

impl From<TypeDeclaration> for Statement {
    fn from(it: TypeDeclaration) -> Self {
        Self::TypeDeclaration(it)
    }
}

impl From<EmptyStatement> for Statement {
    fn from(it: EmptyStatement) -> Self {
        Self::EmptyStatement(it)
    }
}

impl From<LabeledStatement> for Statement {
    fn from(it: LabeledStatement) -> Self {
        Self::LabeledStatement(it)
    }
}

impl From<ExpressionStatement> for Statement {
    fn from(it: ExpressionStatement) -> Self {
        Self::ExpressionStatement(it)
    }
}

impl From<ConstructorInvocation> for Statement {
    fn from(it: ConstructorInvocation) -> Self {
        Self::ConstructorInvocation(it)
    }
}

impl From<IfStatement> for Statement {
    fn from(it: IfStatement) -> Self {
        Self::IfStatement(it)
    }
}

impl From<AssertStatement> for Statement {
    fn from(it: AssertStatement) -> Self {
        Self::AssertStatement(it)
    }
}

impl From<SwitchStatement> for Statement {
    fn from(it: SwitchStatement) -> Self {
        Self::SwitchStatement(it)
    }
}

impl From<WhileStatement> for Statement {
    fn from(it: WhileStatement) -> Self {
        Self::WhileStatement(it)
    }
}

impl From<DoStatement> for Statement {
    fn from(it: DoStatement) -> Self {
        Self::DoStatement(it)
    }
}

impl From<ForStatement> for Statement {
    fn from(it: ForStatement) -> Self {
        Self::ForStatement(it)
    }
}

impl From<EnhancedForStatement> for Statement {
    fn from(it: EnhancedForStatement) -> Self {
        Self::EnhancedForStatement(it)
    }
}

impl From<BreakStatement> for Statement {
    fn from(it: BreakStatement) -> Self {
        Self::BreakStatement(it)
    }
}

impl From<ContinueStatement> for Statement {
    fn from(it: ContinueStatement) -> Self {
        Self::ContinueStatement(it)
    }
}

impl From<YieldStatement> for Statement {
    fn from(it: YieldStatement) -> Self {
        Self::YieldStatement(it)
    }
}

impl From<ReturnStatement> for Statement {
    fn from(it: ReturnStatement) -> Self {
        Self::ReturnStatement(it)
    }
}

impl From<ThrowStatement> for Statement {
    fn from(it: ThrowStatement) -> Self {
        Self::ThrowStatement(it)
    }
}

impl From<SynchronizedStatement> for Statement {
    fn from(it: SynchronizedStatement) -> Self {
        Self::SynchronizedStatement(it)
    }
}

impl From<TryStatement> for Statement {
    fn from(it: TryStatement) -> Self {
        Self::TryStatement(it)
    }
}

/// One label of a switch with what it leads to.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SwitchEntry {
    /// See [`SwitchRule`].
    SwitchRule(SwitchRule),
    /// See [`SwitchGroup`].
    SwitchGroup(SwitchGroup),
}

impl AstNode for SwitchEntry {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        matches!(kind, SyntaxKind::SwitchRule | SyntaxKind::SwitchGroup)
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        match node.kind() {
            SyntaxKind::SwitchRule => SwitchRule::cast(node).map(Self::SwitchRule),
            SyntaxKind::SwitchGroup => SwitchGroup::cast(node).map(Self::SwitchGroup),
            _ => None,
        }
    }
    fn syntax(&self) -> &SyntaxNode {
        match self {
            Self::SwitchRule(it) => it.syntax(),
            Self::SwitchGroup(it) => it.syntax(),
        }
    }
}

impl From<SwitchRule> for SwitchEntry {
    fn from(it: SwitchRule) -> Self {
        Self::SwitchRule(it)
    }
}

impl From<SwitchGroup> for SwitchEntry {
    fn from(it: SwitchGroup) -> Self {
        Self::SwitchGroup(it)
    }
}

/// Anything that stands where a type does.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Type {
    /// See [`PrimitiveType`].
    PrimitiveType(PrimitiveType),
    /// See [`ClassType`].
    ClassType(ClassType),
    /// See [`ArrayType`].
    ArrayType(ArrayType),
    /// See [`VoidType`].
    VoidType(VoidType),
    /// See [`VarType`].
    VarType(VarType),
    /// See [`WildcardType`].
    WildcardType(WildcardType),
    /// See [`UnionType`].
    UnionType(UnionType),
    /// See [`IntersectionType`].
    IntersectionType(IntersectionType),
}

impl AstNode for Type {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        matches!(
            kind,
            SyntaxKind::PrimitiveType
                | SyntaxKind::ClassType
                | SyntaxKind::ArrayType
                | SyntaxKind::VoidType
                | SyntaxKind::VarType
                | SyntaxKind::WildcardType
                | SyntaxKind::UnionType
                | SyntaxKind::IntersectionType
        )
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        match node.kind() {
            SyntaxKind::PrimitiveType => PrimitiveType::cast(node).map(Self::PrimitiveType),
            SyntaxKind::ClassType => ClassType::cast(node).map(Self::ClassType),
            SyntaxKind::ArrayType => ArrayType::cast(node).map(Self::ArrayType),
            SyntaxKind::VoidType => VoidType::cast(node).map(Self::VoidType),
            SyntaxKind::VarType => VarType::cast(node).map(Self::VarType),
            SyntaxKind::WildcardType => WildcardType::cast(node).map(Self::WildcardType),
            SyntaxKind::UnionType => UnionType::cast(node).map(Self::UnionType),
            SyntaxKind::IntersectionType => {
                IntersectionType::cast(node).map(Self::IntersectionType)
            }
            _ => None,
        }
    }
    fn syntax(&self) -> &SyntaxNode {
        match self {
            Self::PrimitiveType(it) => it.syntax(),
            Self::ClassType(it) => it.syntax(),
            Self::ArrayType(it) => it.syntax(),
            Self::VoidType(it) => it.syntax(),
            Self::VarType(it) => it.syntax(),
            Self::WildcardType(it) => it.syntax(),
            Self::UnionType(it) => it.syntax(),
            Self::IntersectionType(it) => it.syntax(),
        }
    }
}

impl From<PrimitiveType> for Type {
    fn from(it: PrimitiveType) -> Self {
        Self::PrimitiveType(it)
    }
}

impl From<ClassType> for Type {
    fn from(it: ClassType) -> Self {
        Self::ClassType(it)
    }
}

impl From<ArrayType> for Type {
    fn from(it: ArrayType) -> Self {
        Self::ArrayType(it)
    }
}

impl From<VoidType> for Type {
    fn from(it: VoidType) -> Self {
        Self::VoidType(it)
    }
}

impl From<VarType> for Type {
    fn from(it: VarType) -> Self {
        Self::VarType(it)
    }
}

impl From<WildcardType> for Type {
    fn from(it: WildcardType) -> Self {
        Self::WildcardType(it)
    }
}

impl From<UnionType> for Type {
    fn from(it: UnionType) -> Self {
        Self::UnionType(it)
    }
}

impl From<IntersectionType> for Type {
    fn from(it: IntersectionType) -> Self {
        Self::IntersectionType(it)
    }
}

/// The declaration of a class or interface of any kind.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TypeDeclaration {
    /// See [`ClassDeclaration`].
    ClassDeclaration(ClassDeclaration),
    /// See [`InterfaceDeclaration`].
    InterfaceDeclaration(InterfaceDeclaration),
    /// See [`EnumDeclaration`].
    EnumDeclaration(EnumDeclaration),
    /// See [`RecordDeclaration`].
    RecordDeclaration(RecordDeclaration),
    /// See [`AnnotationInterfaceDeclaration`].
    AnnotationInterfaceDeclaration(AnnotationInterfaceDeclaration),
}

impl AstNode for TypeDeclaration {
    type Language = JavaLanguage;
    fn can_cast(kind: SyntaxKind) -> bool {
        matches!(
            kind,
            SyntaxKind::ClassDeclaration
                | SyntaxKind::InterfaceDeclaration
                | SyntaxKind::EnumDeclaration
                | SyntaxKind::RecordDeclaration
                | SyntaxKind::AnnotationInterfaceDeclaration
        )
    }
    fn cast(node: SyntaxNode) -> Option<Self> {
        match node.kind() {
            SyntaxKind::ClassDeclaration => {
                ClassDeclaration::cast(node).map(Self::ClassDeclaration)
            }
            SyntaxKind::InterfaceDeclaration => {
                InterfaceDeclaration::cast(node).map(Self::InterfaceDeclaration)
            }
            SyntaxKind::EnumDeclaration => EnumDeclaration::cast(node).map(Self::EnumDeclaration),
            SyntaxKind::RecordDeclaration => {
                RecordDeclaration::cast(node).map(Self::RecordDeclaration)
            }
            SyntaxKind::AnnotationInterfaceDeclaration => {
                AnnotationInterfaceDeclaration::cast(node).map(Self::AnnotationInterfaceDeclaration)
            }
            _ => None,
        }
    }
    fn syntax(&self) -> &SyntaxNode {
        match self {
            Self::ClassDeclaration(it) => it.syntax(),
            Self::InterfaceDeclaration(it) => it.syntax(),
            Self::EnumDeclaration(it) => it.syntax(),
            Self::RecordDeclaration(it) => it.syntax(),
            Self::AnnotationInterfaceDeclaration(it) => it.syntax(),
        }
    }
}

impl From<ClassDeclaration> for TypeDeclaration {
    fn from(it: ClassDeclaration) -> Self {
        Self::ClassDeclaration(it)
    }
}

impl From<InterfaceDeclaration> for TypeDeclaration {
    fn from(it: InterfaceDeclaration) -> Self {
        Self::InterfaceDeclaration(it)
    }
}

impl From<EnumDeclaration> for TypeDeclaration {
    fn from(it: EnumDeclaration) -> Self {
        Self::EnumDeclaration(it)
    }
}

impl From<RecordDeclaration> for TypeDeclaration {
    fn from(it: RecordDeclaration) -> Self {
        Self::RecordDeclaration(it)
    }
}

impl From<AnnotationInterfaceDeclaration> for TypeDeclaration {
    fn from(it: AnnotationInterfaceDeclaration) -> Self {
        Self::AnnotationInterfaceDeclaration(it)
    }
}

impl HasName for TypeDeclaration {}

impl HasModifiers for TypeDeclaration {}

impl HasDocComment for TypeDeclaration {}
