//! The typed AST.

use std::fmt::Debug;
use std::hash::Hash;

use nova_java_syntax::ast::*;
use nova_java_syntax::{
    JavaLanguage, LiteralValue, SyntaxKind, SyntaxNode, SyntaxToken, TextRange, Trivia,
};

/// `Node is Trait { accessor }`. A bare accessor gives a token, `a: T` an optional `T`, and `a: [T]`
/// an iterator that does not borrow the node.
macro_rules! nodes {
    ($($node:ident $(is $first:ident $(+ $more:ident)*)? { $($name:ident $(: $ty:tt)?),* })*) => {$(
        implements! {
            $node: AstNode<Language = JavaLanguage>, Unpin, Clone, Debug, Eq, Hash $(, $first $(, $more)*)?;
        }
        $(nodes!(@accessor $node $name $($ty)?);)*
    )*};
    (@accessor $node:ident $name:ident) => { nodes!(@accessor $node $name SyntaxToken); };
    (@accessor $node:ident $name:ident [$ty:ty]) => {
        const _: fn(&$node) -> Box<dyn Iterator<Item = $ty>> = |node| Box::new($node::$name(node));
    };
    (@accessor $node:ident $name:ident $ty:ty) => { values! { $node::$name: fn(&$node) -> Option<$ty>; } };
}

/// `Enum { Node }`. Each variant has the name of the node that it holds.
macro_rules! alternatives {
    ($($owner:ident { $($node:ident),+ })*) => {$(
        variants! { $owner { $($node($node)),+ } }
        implements! { $owner: $(From<$node>),+; }
    )*};
}

nodes! {
    Annotation { at_token, path: QualifiedName, argument_list: AnnotationArgumentList }
    AnnotationArgumentList { left_paren_token, value: ElementValue, pairs: [ElementValuePair],
        right_paren_token }
    AnnotationInterfaceDeclaration is HasName + HasModifiers + HasDocComment { at_token,
        interface_token, body: ClassBody }
    ArgumentList { left_paren_token, arguments: [Expression], right_paren_token }
    ArrayAccess { array: Expression, left_bracket_token, index: Expression, right_bracket_token }
    ArrayCreation { new_token, element_type: Type, dimensions: [Dimension],
        initializer: ArrayInitializer }
    ArrayInitializer { left_brace_token, elements: [Expression], right_brace_token }
    ArrayType { element_type: Type, dimensions: [Dimension] }
    AssertStatement { assert_token, condition: Expression, colon_token, message: Expression,
        semicolon_token }
    AssignmentExpression { target: Expression, operator, value: Expression }
    BinaryExpression { operands: [Expression], operators: [SyntaxToken] }
    Block { left_brace_token, statements: [Statement], right_brace_token }
    BreakStatement { break_token, label, semicolon_token }
    CastExpression { left_paren_token, ty: Type, right_paren_token, operand: Expression }
    CatchClause { catch_token, left_paren_token, parameter: Parameter, right_paren_token,
        body: Block }
    ClassBody { left_brace_token, members: [Member], right_brace_token }
    ClassDeclaration is HasName + HasModifiers + HasDocComment + HasTypeParameters { class_token,
        extends_clause: ExtendsClause, implements_clause: ImplementsClause,
        permits_clause: PermitsClause, body: ClassBody }
    ClassInstanceCreation { qualifier: Expression, dot_token, new_token,
        type_arguments: TypeArguments, ty: Type, argument_list: ArgumentList, body: ClassBody }
    ClassLiteral { ty: Type, dot_token, class_token }
    ClassType { qualifier: ClassType, dot_token, annotations: [Annotation], identifier,
        type_arguments: TypeArguments }
    CompactConstructorDeclaration is HasName + HasModifiers + HasDocComment { body: Block }
    CompilationUnit { package: PackageDeclaration, imports: [ImportDeclaration], members: [Member],
        module: ModuleDeclaration }
    ConditionalExpression { condition: Expression, question_token, then_branch: Expression,
        colon_token, else_branch: Expression }
    ConstructorDeclaration is HasName + HasModifiers + HasDocComment + HasTypeParameters {
        parameter_list: ParameterList, throws_clause: ThrowsClause, body: Block }
    ConstructorInvocation { qualifier: Expression, dot_token, type_arguments: TypeArguments,
        this_token, super_token, argument_list: ArgumentList, semicolon_token }
    ContinueStatement { continue_token, label, semicolon_token }
    DefaultValue { default_token, value: ElementValue }
    Dimension { annotations: [Annotation], left_bracket_token, size: Expression, right_bracket_token
        }
    DoStatement { do_token, body: Statement, while_token, left_paren_token, condition: Expression,
        right_paren_token, semicolon_token }
    ElementValueArray { left_brace_token, values: [ElementValue], right_brace_token }
    ElementValuePair { identifier, equals_token, value: ElementValue }
    EmptyDeclaration { semicolon_token }
    EmptyStatement { semicolon_token }
    EnhancedForStatement { for_token, left_paren_token, variable: LocalVariableDeclaration,
        colon_token, iterable: Expression, right_paren_token, body: Statement }
    EnumBody { left_brace_token, constants: [EnumConstant], semicolon_token, members: [Member],
        right_brace_token }
    EnumConstant is HasName + HasModifiers + HasDocComment { argument_list: ArgumentList,
        body: ClassBody }
    EnumDeclaration is HasName + HasModifiers + HasDocComment { enum_token,
        implements_clause: ImplementsClause, body: EnumBody }
    ExportsDirective { exports_token, package: QualifiedName, to_token, modules: [QualifiedName],
        semicolon_token }
    ExpressionStatement { expression: Expression, semicolon_token }
    ExtendsClause { extends_token, types: [Type] }
    FieldAccess { receiver: Expression, dot_token, identifier }
    FieldDeclaration is HasModifiers + HasDocComment { ty: Type, declarators: [VariableDeclarator],
        semicolon_token }
    FinallyClause { finally_token, body: Block }
    ForInit { declaration: LocalVariableDeclaration, expressions: [Expression] }
    ForStatement { for_token, left_paren_token, init: ForInit, condition: Expression,
        update: ForUpdate, right_paren_token, body: Statement }
    ForUpdate { expressions: [Expression] }
    Guard { when_token, condition: Expression }
    IfStatement { if_token, left_paren_token, condition: Expression, right_paren_token,
        then_branch: Statement, else_token, else_branch: Statement }
    ImplementsClause { implements_token, types: [Type] }
    ImportDeclaration { import_token, static_token, module_token, path: QualifiedName, dot_token,
        star_token, semicolon_token }
    IncompleteDeclaration is HasModifiers + HasDocComment + HasTypeParameters {}
    Initializer is HasModifiers { body: Block }
    InstanceofExpression { operand: Expression, instanceof_token, ty: Type, pattern: Pattern }
    InterfaceDeclaration is HasName + HasModifiers + HasDocComment + HasTypeParameters {
        interface_token, extends_clause: ExtendsClause, permits_clause: PermitsClause,
        body: ClassBody }
    IntersectionType { types: [Type] }
    LabeledStatement is HasName { colon_token, body: Statement }
    LambdaExpression { parameter_list: LambdaParameters, arrow_token, body: LambdaBody }
    LambdaParameters { parameters: [Parameter], left_paren_token, right_paren_token }
    Literal { token, value: LiteralValue }
    LocalVariableDeclaration is HasModifiers { ty: Type, declarators: [VariableDeclarator],
        semicolon_token }
    MatchAllPattern is HasModifiers { underscore_token }
    MethodDeclaration is HasName + HasModifiers + HasDocComment + HasTypeParameters {
        return_type: Type, parameter_list: ParameterList, dimensions: [Dimension],
        throws_clause: ThrowsClause, default_value: DefaultValue, body: Block, semicolon_token }
    MethodInvocation { receiver: Expression, dot_token, type_arguments: TypeArguments, identifier,
        argument_list: ArgumentList }
    MethodReference { receiver: Expression, ty: Type, colon_colon_token,
        type_arguments: TypeArguments, identifier, new_token }
    Modifiers { annotations: [Annotation], keywords: [SyntaxToken] }
    ModuleBody { left_brace_token, directives: [ModuleDirective], right_brace_token }
    ModuleDeclaration is HasModifiers + HasDocComment { open_token, module_token,
        path: QualifiedName, body: ModuleBody }
    NameExpression { identifier }
    OpensDirective { opens_token, package: QualifiedName, to_token, modules: [QualifiedName],
        semicolon_token }
    PackageDeclaration is HasModifiers + HasDocComment { package_token, path: QualifiedName,
        semicolon_token }
    Parameter is HasName + HasModifiers { ty: Type, varargs_annotations: [Annotation],
        ellipsis_token, underscore_token, dimensions: [Dimension] }
    ParameterList { left_paren_token, receiver: ReceiverParameter, parameters: [Parameter],
        right_paren_token }
    ParenthesizedExpression { left_paren_token, expression: Expression, right_paren_token }
    PermitsClause { permits_token, types: [Type] }
    PostfixExpression { operand: Expression, operator }
    PrimitiveType { annotations: [Annotation], keyword }
    ProvidesDirective { provides_token, service: QualifiedName, with_token,
        providers: [QualifiedName], semicolon_token }
    QualifiedName { segments: [SyntaxToken] }
    ReceiverParameter is HasModifiers { ty: Type, qualifiers: [SyntaxToken], this_token }
    RecordComponent is HasName + HasModifiers { ty: Type, varargs_annotations: [Annotation],
        ellipsis_token }
    RecordDeclaration is HasName + HasModifiers + HasDocComment + HasTypeParameters { record_token,
        header: RecordHeader, implements_clause: ImplementsClause, body: ClassBody }
    RecordHeader { left_paren_token, components: [RecordComponent], right_paren_token }
    RecordPattern { ty: Type, left_paren_token, components: [Pattern], right_paren_token }
    RequiresDirective is HasModifiers { requires_token, module: QualifiedName, semicolon_token }
    ResourceList { left_paren_token, resources: [Resource], right_paren_token }
    ReturnStatement { return_token, value: Expression, semicolon_token }
    SuperExpression { qualifier: Type, dot_token, super_token }
    SwitchBlock { left_brace_token, entries: [SwitchEntry], right_brace_token }
    SwitchExpression { switch_token, left_paren_token, selector: Expression, right_paren_token,
        body: SwitchBlock }
    SwitchGroup { label: SwitchLabel, colon_token, statements: [Statement] }
    SwitchLabel { case_token, items: [CaseItem], default_token, guard: Guard }
    SwitchRule { label: SwitchLabel, arrow_token, body: Statement }
    SwitchStatement { switch_token, left_paren_token, selector: Expression, right_paren_token,
        body: SwitchBlock }
    SynchronizedStatement { synchronized_token, left_paren_token, lock: Expression,
        right_paren_token, body: Block }
    ThisExpression { qualifier: Type, dot_token, this_token }
    ThrowStatement { throw_token, exception: Expression, semicolon_token }
    ThrowsClause { throws_token, types: [Type] }
    TryStatement { try_token, resource_list: ResourceList, body: Block,
        catch_clauses: [CatchClause], finally_clause: FinallyClause }
    TypeArguments { less_token, arguments: [Type], greater_token }
    TypeParameter is HasName { annotations: [Annotation], extends_token, bounds: [Type] }
    TypeParameters { less_token, parameters: [TypeParameter], greater_token }
    TypePattern is HasName + HasModifiers { ty: Type, underscore_token }
    UnaryExpression { operator, operand: Expression }
    UnionType { types: [Type] }
    UsesDirective { uses_token, service: QualifiedName, semicolon_token }
    VarType { var_token }
    VariableDeclarator is HasName { underscore_token, dimensions: [Dimension], equals_token,
        initializer: Expression }
    VoidType { annotations: [Annotation], void_token }
    WhileStatement { while_token, left_paren_token, condition: Expression, right_paren_token,
        body: Statement }
    WildcardType { annotations: [Annotation], question_token, extends_token, super_token,
        bound: Type }
    YieldStatement { yield_token, value: Expression, semicolon_token }
    CaseItem {}
    ElementValue {}
    Expression {}
    LambdaBody {}
    Member {}
    ModuleDirective {}
    Pattern {}
    Resource {}
    Statement {}
    SwitchEntry {}
    Type {}
    TypeDeclaration is HasName + HasModifiers + HasDocComment {}
}

alternatives! {
    CaseItem { Expression, Pattern }
    ElementValue { Expression, Annotation, ElementValueArray }
    Expression { Literal, NameExpression, ThisExpression, SuperExpression, ClassLiteral,
        ParenthesizedExpression, ClassInstanceCreation, ArrayCreation, ArrayInitializer,
        ArrayAccess, FieldAccess, MethodInvocation, MethodReference, PostfixExpression,
        UnaryExpression, CastExpression, BinaryExpression, InstanceofExpression,
        ConditionalExpression, AssignmentExpression, LambdaExpression, SwitchExpression }
    LambdaBody { Expression, Block }
    Member { TypeDeclaration, FieldDeclaration, MethodDeclaration, ConstructorDeclaration,
        CompactConstructorDeclaration, Initializer, EmptyDeclaration, IncompleteDeclaration }
    ModuleDirective { RequiresDirective, ExportsDirective, OpensDirective, UsesDirective,
        ProvidesDirective }
    Pattern { TypePattern, RecordPattern, MatchAllPattern }
    Resource { LocalVariableDeclaration, Expression }
    Statement { Block, LocalVariableDeclaration, TypeDeclaration, EmptyStatement, LabeledStatement,
        ExpressionStatement, ConstructorInvocation, IfStatement, AssertStatement, SwitchStatement,
        WhileStatement, DoStatement, ForStatement, EnhancedForStatement, BreakStatement,
        ContinueStatement, YieldStatement, ReturnStatement, ThrowStatement, SynchronizedStatement,
        TryStatement }
    SwitchEntry { SwitchRule, SwitchGroup }
    Type { PrimitiveType, ClassType, ArrayType, VoidType, VarType, WildcardType, UnionType,
        IntersectionType }
    TypeDeclaration { ClassDeclaration, InterfaceDeclaration, EnumDeclaration, RecordDeclaration,
        AnnotationInterfaceDeclaration }
}

values! {
    CompilationUnit::final_trivia: fn(&CompilationUnit) -> Vec<Trivia>;
    Literal::escapes: fn(&Literal) -> Vec<TextRange>;
}

/// The methods of the traits, and the supertrait of each.
#[expect(dead_code, reason = "compiling is the test")]
mod traits {
    use super::*;

    fn name(node: &impl HasName) -> (&SyntaxNode, Option<SyntaxToken>) {
        (rowan::ast::AstNode::syntax(node), node.name())
    }

    fn doc_comment(node: &impl HasDocComment) -> (&SyntaxNode, Option<SyntaxToken>) {
        (node.syntax(), node.doc_comment())
    }

    fn type_parameters(node: &impl HasTypeParameters) -> (&SyntaxNode, Option<TypeParameters>) {
        (node.syntax(), node.type_parameters())
    }

    fn modifiers(node: &impl HasModifiers) -> (&SyntaxNode, Option<Modifiers>, bool) {
        (node.syntax(), node.modifiers(), node.has_modifier(SyntaxKind::FinalKw))
    }

    fn annotations(node: &impl HasModifiers) -> impl Iterator<Item = Annotation> {
        node.annotations()
    }

    /// A host may implement the traits, so they can gain no supertrait and no required method.
    struct Own(SyntaxNode);

    impl AstNode for Own {
        type Language = JavaLanguage;

        fn can_cast(_: SyntaxKind) -> bool {
            true
        }

        fn cast(node: SyntaxNode) -> Option<Own> {
            Some(Own(node))
        }

        fn syntax(&self) -> &SyntaxNode {
            &self.0
        }
    }

    impl HasDocComment for Own {}
    impl HasModifiers for Own {}
    impl HasName for Own {}
    impl HasTypeParameters for Own {}
}
