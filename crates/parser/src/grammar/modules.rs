//! Module declarations (JLS 7.7).

use super::modifiers::{Modifiers, Target};
use super::names::qualified_name;
use super::{body, separated};
use crate::SyntaxKind::{self, *};
use crate::T;
use crate::diagnostic::{Expected, Problem, SyntaxError};
use crate::level::Feature;
use crate::list::List;
use crate::parser::{Marker, Node, Parser};

/// In a compact source file, `module` and `open` may also be the type of a field or method.
pub(super) fn at_module_declaration(p: &mut Parser<'_>) -> bool {
    let keyword = usize::from(p.at_word(T![open]));
    p.nth_token(keyword).word() == T![module]
        && p.nth(keyword + 1) == Identifier
        && !matches!(p.nth(keyword + 2), T![;] | T![=] | T![,] | T!['('] | T!['['])
}

pub(super) fn module_declaration(p: &mut Parser<'_>, node: Marker, modifiers: Modifiers) -> Node {
    modifiers.check(p, Target::MODULE);
    p.eat_word(T![open]);
    p.require(Feature::Modules, p.range());
    p.bump_word(T![module]);
    qualified_name(p);
    body(p, ModuleBody, List::Directives);
    node.complete(p, ModuleDeclaration)
}

pub(super) fn directive(p: &mut Parser<'_>) -> Option<Node> {
    let (node, keyword) = (p.start(), p.word());
    let kind = match keyword {
        T![requires] => RequiresDirective,
        T![exports] => ExportsDirective,
        T![opens] => OpensDirective,
        T![uses] => UsesDirective,
        T![provides] => ProvidesDirective,
        _ => return None,
    };
    p.bump_word(keyword);
    if kind == RequiresDirective {
        required_module(p);
    } else {
        qualified_name(p);
    }
    let has_targets = match kind {
        ExportsDirective | OpensDirective => p.eat_word(T![to]),
        ProvidesDirective => p.eat_word(T![with]),
        _ => false,
    };
    if has_targets {
        separated(p, T![,], |p| _ = qualified_name(p));
    } else if kind == ProvidesDirective {
        p.missing(Expected::Token(T![with]));
    }
    p.expect(T![;]);
    Some(node.complete(p, kind))
}

/// JLS 7.7.1
fn required_module(p: &mut Parser<'_>) {
    let modifiers = p.start();
    let mut seen = Vec::new();
    while p.at(T![static]) || p.at_word(T![transitive]) && !matches!(p.nth(1), T![;] | T![.]) {
        if seen.contains(&p.word()) {
            let error = SyntaxError::new(p.range(), Problem::RepeatedModifier(p.word()));
            p.report_violation(error.replaced_by(""));
        } else {
            seen.push(p.word());
        }
        p.bump_word(p.word());
    }
    modifiers.complete(p, SyntaxKind::Modifiers);
    let name = p.start();
    qualified_name(p);
    let spelled = p.tokens_from(name).iter().map(|it| crate::identifier_name(&p.text()[it.range]));
    let (is_java_base, name) = (spelled.eq(["java", ".", "base"]), p.range_from(name));
    // Java 9 allowed it, and 10 to 24 do not.
    if seen.contains(&T![transitive]) && is_java_base && p.level().release() > 9 {
        p.require(Feature::TransitiveJavaBase, name);
    } else if seen.contains(&T![static]) && is_java_base && p.level().release() > 9 {
        p.violation(name, Problem::NotAllowedOn(T![static], "`java.base`"));
    }
}
