//! The keywords that fit at each place.

use nova_java_parser::Feature;
use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{LanguageLevel, SyntaxKind, SyntaxNode, SyntaxToken, T};

use super::place::Place;
use crate::declaration;

type Keywords = &'static [SyntaxKind];

pub(super) const PRIMITIVES: Keywords =
    &[T![boolean], T![byte], T![char], T![double], T![float], T![int], T![long], T![short]];
const VALUES: Keywords = &[T![false], T![new], T![null], T![switch], T![true]];
const LOCAL_VARIABLE: Keywords = &[T![final], T![var]];
const TYPE_DECLARATION: Keywords = &[T![class], T![enum], T![interface], T![record]];
const TYPE_MODIFIERS: Keywords =
    &[T![abstract], T![final], T![non - sealed], T![public], T![sealed]];
#[rustfmt::skip]
const MEMBER: Keywords = &[
    T![default], T![native], T![private], T![protected], T![static], T![synchronized],
    T![transient], T![void], T![volatile],
];
#[rustfmt::skip]
const STATEMENT: Keywords = &[
    T![assert], T![do], T![for], T![if], T![new], T![return], T![switch], T![synchronized],
    T![throw], T![try], T![while],
];
const DIRECTIVE: Keywords = &[T![exports], T![opens], T![provides], T![requires], T![uses]];

/// The keywords for a place, which comes after the token `previous`.
pub(super) fn at(
    place: Place,
    previous: Option<&SyntaxToken>,
    level: LanguageLevel,
) -> Vec<SyntaxKind> {
    let around = Surroundings::after(previous);
    let when = |fits: bool, keywords: Keywords| if fits { keywords } else { &[] };
    let instance = when(around.has_instance, &[T![super], T![this]]);
    let mut keywords = match place {
        Place::TopLevel => [
            when(previous.is_none(), &[T![package], T![module]]),
            &[T![import]],
            TYPE_MODIFIERS,
            TYPE_DECLARATION,
            when(Feature::CompactSourceFiles.is_in(level), &[T![void]]),
            when(Feature::CompactSourceFiles.is_in(level), PRIMITIVES),
        ]
        .concat(),
        Place::Directive => DIRECTIVE.to_vec(),
        Place::Member => [TYPE_MODIFIERS, MEMBER, TYPE_DECLARATION, PRIMITIVES].concat(),
        Place::Statement(sequels) => [
            sequels,
            when(around.is_in_switch_group, &[T![case], T![default]]),
            when(around.can_break, &[T![break]]),
            when(around.can_continue, &[T![continue]]),
            when(around.can_yield, &[T![yield]]),
            STATEMENT,
            instance,
            LOCAL_VARIABLE,
            PRIMITIVES,
            TYPE_DECLARATION,
        ]
        .concat(),
        Place::Expression => [VALUES, instance].concat(),
        Place::Header => [LOCAL_VARIABLE, PRIMITIVES, instance].concat(),
        Place::Type(keywords) | Place::Keywords(keywords) => keywords.to_vec(),
        Place::Annotation => vec![T![interface]],
        Place::Case => vec![T![null]],
        Place::Element => vec![T![false], T![true]],
        Place::Import { is_static: false } => vec![T![static], T![module]],
        Place::Label | Place::Import { .. } | Place::Package => Vec::new(),
    };
    keywords.retain(|&keyword| feature(keyword, place).is_none_or(|it| it.is_in(level)));
    keywords
}

/// What a release must have for a keyword to be written at a place.
fn feature(keyword: SyntaxKind, place: Place) -> Option<Feature> {
    Some(match (keyword, place) {
        (T![module], Place::TopLevel) => Feature::Modules,
        (T![module], _) => Feature::ModuleImports,
        (T![var], _) => Feature::Var,
        (T![yield], _) => Feature::Yield,
        (T![switch], Place::Expression) => Feature::SwitchExpressions,
        (T![record], _) => Feature::Records,
        (T![enum] | T![interface], Place::Statement(_)) => Feature::LocalEnumsAndInterfaces,
        (T![sealed] | T![non - sealed] | T![permits], _) => Feature::Sealed,
        (T![when], _) => Feature::SwitchPatterns,
        (T![null], Place::Case) => Feature::NullCases,
        _ => return None,
    })
}

/// What the code around a place allows.
#[derive(Default)]
struct Surroundings {
    has_instance: bool,
    can_break: bool,
    can_continue: bool,
    can_yield: bool,
    is_in_switch_group: bool,
}

impl Surroundings {
    fn after(previous: Option<&SyntaxToken>) -> Self {
        use SyntaxKind::*;
        let Some(previous) = previous else { return Self::default() };
        let enclosing: Vec<_> = open_nodes(previous).collect();
        let is_member = |node: &&SyntaxNode| ast::Member::can_cast(node.kind());
        let kinds = || {
            let within_member = enclosing.iter().take_while(|node| !is_member(node));
            within_member.map(SyntaxNode::kind).take_while(|&kind| kind != LambdaExpression)
        };
        let targets = || kinds().take_while(|&kind| kind != SwitchExpression);
        let is_loop = |kind| {
            matches!(kind, WhileStatement | DoStatement | ForStatement | EnhancedForStatement)
        };
        Self {
            has_instance: enclosing.iter().find(is_member).is_some_and(is_instance_member),
            can_break: targets()
                .any(|kind| is_loop(kind) || matches!(kind, SwitchStatement | LabeledStatement)),
            can_continue: targets().any(is_loop),
            can_yield: kinds().any(|kind| kind == SwitchExpression),
            is_in_switch_group: kinds().next() == Some(SwitchGroup),
        }
    }
}

/// The nodes that go on after `token`: all around it but the statements that it completes.
fn open_nodes(token: &SyntaxToken) -> impl Iterator<Item = SyntaxNode> {
    let ends_statement = matches!(token.kind(), T![;] | T!['}']);
    let end = token.text_range().end();
    token.parent_ancestors().skip_while(move |node| {
        let is_open_list = match node.kind() {
            SyntaxKind::SwitchGroup => true,
            SyntaxKind::Block | SyntaxKind::SwitchBlock | SyntaxKind::ClassBody => {
                node.last_child_or_token().is_none_or(|last| last.kind() != T!['}'])
            }
            _ => false,
        };
        ends_statement && node.text_range().end() == end && !is_open_list
    })
}

fn is_instance_member(member: &SyntaxNode) -> bool {
    let is_static = declaration::modifiers(member)
        .is_some_and(|modifiers| modifiers.keywords().any(|keyword| keyword.kind() == T![static]));
    !is_static && !ast::TypeDeclaration::can_cast(member.kind())
}
