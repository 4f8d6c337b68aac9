//! What may be written at a cursor. The token before it decides, because the code after it is
//! not there yet.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, T};

use super::keywords::PRIMITIVES;
use crate::cursor::{ended_by, owner};
use crate::receiver::Chain;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    TopLevel,
    Directive,
    Member,
    /// With the keywords that could go on with the statement before.
    Statement(&'static [SyntaxKind]),
    Expression,
    /// A declaration or an expression: the head of a `for` or `try`.
    Header,
    /// With the keywords that fit beside classes and interfaces.
    Type(&'static [SyntaxKind]),
    Annotation,
    Label,
    /// An item of a `case`.
    Case,
    /// The start of an argument of an annotation: the name of an element, or a value.
    Element,
    Import {
        is_static: bool,
    },
    /// The name of a package that is declared, exported or opened.
    Package,
    /// No name that exists fits, only these keywords.
    Keywords(&'static [SyntaxKind]),
}

const NOTHING: Place = Place::Keywords(&[]);
const AFTER_OPERAND: Place = Place::Keywords(&[T![instanceof]]);

impl Place {
    pub(super) fn after(previous: &SyntaxToken) -> Self {
        use SyntaxKind::*;
        let Some(parent) = owner(previous) else { return NOTHING };
        let may_end_modifier = matches!(
            (previous.kind(), parent.kind()),
            (_, Modifiers) | (Identifier, QualifiedName) | (T![')'], AnnotationArgumentList)
        );
        if may_end_modifier
            && let Some(modifiers) = ended_by(previous).find(|node| node.kind() == Modifiers)
        {
            return Self::after_modifiers(&modifiers);
        }
        match (previous.kind(), parent.kind()) {
            (T![case], _) | (T![,], SwitchLabel) => Self::Case,
            (T!['('] | T![,], AnnotationArgumentList) => Self::Element,
            (T![@], _) => Self::Annotation,
            (T![break] | T![continue], _) => Self::Label,
            (T![import], _) => Self::Import { is_static: false },
            (T![static], ImportDeclaration) => Self::Import { is_static: true },
            (T![package] | T![exports] | T![opens], _) => Self::Package,
            (T![requires], _) => Self::Keywords(&[T![transitive], T![static]]),

            (T!['{'], ArrayInitializer | ElementValueArray) => Self::Expression,
            (T!['{'], SwitchBlock) => Self::Keywords(&[T![case], T![default]]),
            (T!['{'] | T![,], EnumBody) => NOTHING,
            (T![;], ForStatement) => Self::Expression,
            (T![;], ResourceList)
            | (T!['('], ForStatement | EnhancedForStatement | ResourceList) => Self::Header,
            (T!['{'] | T!['}'] | T![;], _) | (T![:], SwitchGroup) => Self::between_items(previous),
            (T![else] | T![do], _)
            | (T![:], LabeledStatement)
            | (T![')'], IfStatement | WhileStatement | ForStatement | EnhancedForStatement) => {
                Self::Statement(&[])
            }

            (T![new] | T![instanceof], _) | (T![>], TypeParameters) if !is_type_header(&parent) => {
                Self::Type(PRIMITIVES)
            }
            (T!['('] | T![,], ParameterList | RecordHeader | RecordPattern) => {
                Self::Type(PRIMITIVES)
            }
            (T![extends] | T![implements] | T![permits] | T![throws] | T![uses], _)
            | (T![provides] | T![with], _)
            | (T![super], WildcardType)
            | (T![<] | T![,], TypeArguments)
            | (T![,], ExtendsClause | ImplementsClause | PermitsClause | ThrowsClause)
            | (T!['('], CatchClause)
            | (T![|], UnionType)
            | (T![&], TypeParameter | IntersectionType) => Self::Type(&[]),

            (T![?], WildcardType) => Self::Keywords(&[T![extends], T![super]]),
            (Identifier, TypeParameter) => Self::Keywords(&[T![extends]]),
            (T![')'], ParameterList) => Self::Keywords(&[T![throws]]),
            (T![')'], CastExpression) => Self::Expression,
            (Identifier | T![>] | T![')'], _) if let Some(clauses) = clauses_after(previous) => {
                Self::Keywords(clauses)
            }
            (Identifier | T![')'], TypePattern | RecordPattern) if is_in_case(&parent) => {
                Self::Keywords(&[T![when]])
            }
            (T![<] | T![,], TypeParameters)
            | (T![,], FieldDeclaration | LocalVariableDeclaration | LambdaParameters)
            | (T![>], TypeArguments) => NOTHING,
            (_, Literal | PostfixExpression | ThisExpression | ClassLiteral)
            | (Identifier, NameExpression | FieldAccess)
            | (T![')'], ArgumentList | ParenthesizedExpression)
            | (T![']'], ArrayAccess) => AFTER_OPERAND,

            (T![return] | T![throw] | T![assert] | T![yield] | T![when], _) => Self::Expression,
            (Identifier | T![')'] | T![']'] | T![...] | Unknown, _) => NOTHING,
            (kind, _) if kind.is_reserved_keyword() || kind.is_contextual_keyword() => NOTHING,
            _ => Self::Expression,
        }
    }

    /// The place of a chain of names that more is being added to.
    pub(super) fn of_chain(chain: &Chain) -> Self {
        match chain.previous.as_ref().map_or(Self::TopLevel, Self::after) {
            place @ Self::Statement(_) => place,
            _ if !chain.is_plain() => Self::Expression,
            Self::Keywords(_) | Self::Label => Self::Expression,
            place => place,
        }
    }

    pub(super) fn takes_only_types(self) -> bool {
        matches!(self, Self::TopLevel | Self::Member | Self::Type(_) | Self::Annotation)
    }

    /// After a `{`, or after the end of a statement or declaration.
    fn between_items(previous: &SyntaxToken) -> Self {
        use SyntaxKind::*;
        let mut sequels: &[SyntaxKind] = &[];
        for node in previous.parent_ancestors() {
            let is_closed = node.text_range().end() == previous.text_range().end()
                && node.last_child_or_token().is_some_and(|last| last.kind() == T!['}']);
            match node.kind() {
                _ if is_closed => {}
                CompilationUnit => break,
                ModuleBody => return Self::Directive,
                ClassBody | EnumBody => return Self::Member,
                Block | SwitchGroup => return Self::Statement(sequels),
                SwitchBlock => return Self::Keywords(&[T![case], T![default]]),
                IfStatement if !has_before(&node, T![else], previous) => sequels = &[T![else]],
                TryStatement if !has_before(&node, FinallyClause, previous) => {
                    sequels = &[T![catch], T![finally]];
                }
                _ => {}
            }
        }
        Self::TopLevel
    }

    fn after_modifiers(modifiers: &SyntaxNode) -> Self {
        match modifiers.ancestors().nth(2).map(|container| container.kind()) {
            Some(SyntaxKind::CompilationUnit) => Self::TopLevel,
            Some(SyntaxKind::ClassBody | SyntaxKind::EnumBody) => Self::Member,
            Some(SyntaxKind::ModuleBody) => NOTHING,
            _ => Self::Type(PRIMITIVES),
        }
    }
}

fn has_before(node: &SyntaxNode, kind: SyntaxKind, token: &SyntaxToken) -> bool {
    let start = token.text_range().start();
    node.children_with_tokens().any(|it| it.kind() == kind && it.text_range().start() < start)
}

fn is_type_header(part: &SyntaxNode) -> bool {
    part.parent().is_some_and(|parent| ast::TypeDeclaration::can_cast(parent.kind()))
}

fn is_in_case(pattern: &SyntaxNode) -> bool {
    pattern.parent().is_some_and(|parent| parent.kind() == SyntaxKind::SwitchLabel)
}

/// The clauses that may follow, if `token` ends a part of the header of a class or interface.
fn clauses_after(token: &SyntaxToken) -> Option<&'static [SyntaxKind]> {
    use SyntaxKind::*;
    // The half-typed word may have been parsed as more of the clause.
    let around_type = || {
        let ty = ended_by(token).find(|node| node.kind() == ClassType)?;
        ty.ancestors().find(|node| node.kind() != ClassType).filter(is_type_header)
    };
    let part = ended_by(token).filter(is_type_header).last().or_else(around_type);
    let declaration = part.as_ref().map_or(token.parent(), SyntaxNode::parent)?;
    Some(match (declaration.kind(), part.map(|part| part.kind())) {
        (ClassDeclaration, None | Some(TypeParameters)) => {
            &[T![extends], T![implements], T![permits]]
        }
        (ClassDeclaration, Some(ExtendsClause)) => &[T![implements], T![permits]],
        (InterfaceDeclaration, None | Some(TypeParameters)) => &[T![extends], T![permits]],
        (ClassDeclaration, Some(ImplementsClause))
        | (InterfaceDeclaration, Some(ExtendsClause)) => &[T![permits]],
        (EnumDeclaration, None) | (RecordDeclaration, Some(RecordHeader)) => &[T![implements]],
        _ => return None,
    })
}
