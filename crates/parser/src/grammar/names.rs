//! Names, and the words that some releases do not allow as one (JLS 3.8, 3.9, 6.2).

use text_size::TextRange;

use crate::SyntaxKind::{self, Identifier, QualifiedName};
use crate::T;
use crate::diagnostic::{Expected, Problem, Rule};
use crate::level::Feature;
use crate::parser::{Marker, Parser};

#[inline(always)]
pub(super) fn identifier(p: &mut Parser<'_>) {
    if p.at(Identifier) && !at_underscore(p) { p.bump(Identifier) } else { unfit_identifier(p) }
}

#[cold]
fn unfit_identifier(p: &mut Parser<'_>) {
    if at_underscore(p) {
        p.violation(p.range(), Rule::UnderscoreName);
    }
    if !p.eat(Identifier) {
        p.missing(Expected::Name);
    }
}

/// Whether `_` is here, in a release in which it is a keyword.
#[inline]
pub(super) fn at_underscore(p: &Parser<'_>) -> bool {
    p.at_word(T![_]) && p.level().release() > 8
}

/// The name of a variable that may be unnamed (JLS 6.1). Returns whether it is.
pub(super) fn identifier_or_underscore(p: &mut Parser<'_>) -> bool {
    let is_unnamed = at_underscore(p);
    if is_unnamed {
        p.require(Feature::Unnamed, p.range());
        p.bump_word(T![_]);
    } else {
        identifier(p);
    }
    is_unnamed
}

/// The name in the declaration of a type. Returns its range, if it is in the text.
pub(super) fn type_identifier(p: &mut Parser<'_>) -> Option<TextRange> {
    let name = p.token().is_written_identifier().then(|| p.range());
    check_type_name(p);
    identifier(p);
    name
}

/// Reports the current token if this release does not allow it as the name of a type.
#[inline]
pub(super) fn check_type_name(p: &mut Parser<'_>) {
    if restriction(p.word()).is_some_and(|feature| p.level().has(feature)) {
        p.violation(p.range(), Problem::RestrictedTypeName(p.word()));
    }
}

/// Reports the last name of a reference to a type. An old library may still have a `record`.
#[inline]
pub(super) fn check_referenced_type(p: &mut Parser<'_>, word: SyntaxKind, name: TextRange) {
    if matches!(word, T![var] | T![yield]) && restriction(word).is_some_and(|it| p.level().has(it))
    {
        p.violation(name, Problem::RestrictedTypeName(word));
    }
}

/// The qualified name that was parsed from `path` on must be that of a type.
pub(super) fn check_last_name(p: &mut Parser<'_>, path: Marker) {
    if let Some(last) = p.tokens_from(path).last().copied() {
        check_referenced_type(p, last.word(), last.range);
    }
}

fn restriction(word: SyntaxKind) -> Option<Feature> {
    match word {
        T![var] => Some(Feature::Var),
        T![yield] => Some(Feature::Yield),
        T![record] => Some(Feature::Records),
        T![sealed] | T![permits] => Some(Feature::Sealed),
        _ => None,
    }
}

/// `a.b.c`. It stops before a `.*`. Returns how many names it has.
pub(super) fn qualified_name(p: &mut Parser<'_>) -> usize {
    let node = p.start();
    let mut segments = 1;
    identifier(p);
    while p.at(T![.]) && p.nth(1) != T![*] {
        p.bump(T![.]);
        identifier(p);
        segments += 1;
    }
    node.complete(p, QualifiedName);
    segments
}
