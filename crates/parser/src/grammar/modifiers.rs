//! Modifiers, and which declarations may have which.

use text_size::TextRange;

use super::annotations;
use crate::SyntaxKind::{self, Identifier};
use crate::T;
use crate::diagnostic::{Expected, Problem, Rule, SyntaxError};
use crate::level::Feature;
use crate::parser::{Marker, Parser};
use crate::syntax_kind::TokenSet;

/// The modifiers that are reserved words.
pub(crate) const MODIFIERS: TokenSet = TokenSet::new(&[
    T![public],
    T![protected],
    T![private],
    T![abstract],
    T![static],
    T![final],
    T![strictfp],
    T![default],
    T![synchronized],
    T![native],
    T![transient],
    T![volatile],
]);

const NONE: TokenSet = TokenSet::new(&[]);
const ACCESS: TokenSet = TokenSet::new(&[T![public], T![protected], T![private]]);
const SEALING: TokenSet = TokenSet::new(&[T![sealed], T![non - sealed]]);
const NESTED_TYPE: TokenSet = ACCESS.with(&[T![static], T![strictfp]]);

/// A kind of declaration, as far as modifiers go.
#[derive(Clone, Copy)]
pub(super) struct Target {
    name: &'static str,
    allowed: TokenSet,
}

macro_rules! targets {
    ($($target:ident: $name:literal, $allowed:expr;)*) => {
        impl Target { $(pub(super) const $target: Target = Target { name: $name, allowed: $allowed };)* }
    };
}

targets! {
    PACKAGE: "a package", NONE;
    MODULE: "a module", NONE;
    CLASS: "a class", NESTED_TYPE.union(SEALING).with(&[T![abstract], T![final]]);
    INTERFACE: "an interface", NESTED_TYPE.union(SEALING).with(&[T![abstract]]);
    ANNOTATION_INTERFACE: "an annotation interface", NESTED_TYPE.with(&[T![abstract]]);
    ENUM: "an enum", NESTED_TYPE;
    RECORD: "a record", NESTED_TYPE.with(&[T![final]]);
    LOCAL_TYPE: "a local declaration", NONE.with(&[T![abstract], T![final], T![strictfp]]);
    TYPE_IN_INTERFACE: "a member of an interface",
        SEALING.with(&[T![public], T![static], T![strictfp], T![abstract], T![final]]);
    FIELD: "a field", ACCESS.with(&[T![static], T![final], T![transient], T![volatile]]);
    INTERFACE_FIELD: "a field of an interface", NONE.with(&[T![public], T![static], T![final]]);
    METHOD: "a method of a class",
        NESTED_TYPE.with(&[T![abstract], T![final], T![synchronized], T![native]]);
    RECORD_METHOD: "a method of a record", NESTED_TYPE.with(&[T![final], T![synchronized]]);
    INTERFACE_METHOD: "a method of an interface",
        NONE.with(&[T![public], T![private], T![abstract], T![default], T![static], T![strictfp]]);
    ANY_METHOD: "a method",
        NESTED_TYPE.with(&[T![abstract], T![final], T![synchronized], T![native], T![default]]);
    ELEMENT: "an element of an annotation interface", NONE.with(&[T![public], T![abstract]]);
    CONSTRUCTOR: "a constructor", ACCESS;
    ENUM_CONSTRUCTOR: "a constructor of an enum", NONE.with(&[T![private]]);
    INITIALIZER: "an initializer", NONE.with(&[T![static]]);
    ENUM_CONSTANT: "an enum constant", NONE;
    RECORD_COMPONENT: "a record component", NONE;
    RECEIVER: "`this`", NONE;
    PARAMETER: "a parameter", NONE.with(&[T![final]]);
    LOCAL_VARIABLE: "a local variable", NONE.with(&[T![final]]);
}

/// The modifiers that were parsed, which may be none.
#[derive(Clone, Copy)]
pub(super) struct Modifiers {
    keywords: TokenSet,
    first: Marker,
    end: Marker,
}

#[inline]
pub(super) fn modifiers(p: &mut Parser<'_>) -> Modifiers {
    let node = p.start();
    let mut modifiers = Modifiers { keywords: NONE, first: node, end: node };
    loop {
        if annotations::at_annotation(p) {
            annotations::annotation(p);
        } else if let Some((keyword, token_count)) = keyword(p) {
            let start = p.start();
            if !modifiers.is_empty() && modifiers.is_abandoned(p, keyword) {
                p.missing(Expected::Declaration);
            }
            if token_count == 1 {
                p.bump_word(keyword)
            } else {
                p.bump_glued(keyword, token_count)
            }
            modifiers.add(p, keyword, start);
        } else {
            break;
        }
        modifiers.end = p.start();
    }
    if !modifiers.is_empty() {
        node.complete(p, SyntaxKind::Modifiers);
    }
    modifiers
}

/// The modifier here, and how many tokens spell it.
#[inline]
pub(super) fn keyword(p: &mut Parser<'_>) -> Option<(SyntaxKind, usize)> {
    let (keyword, token_count) = match p.word() {
        T![sealed] => (T![sealed], 1),
        Identifier if is_non_sealed(p) => (T![non - sealed], 3),
        kind => return MODIFIERS.contains(kind).then_some((kind, 1)),
    };
    const AFTER_SEALING: TokenSet = MODIFIERS.with(&[T![class], T![interface], T![enum], T![@]]);
    let next = p.nth_token(token_count);
    let after_annotations = super::lookahead::past_annotations(p, token_count);
    let is_type = matches!(p.nth(after_annotations), T!['['] | T![...]);
    let is_modifier = AFTER_SEALING.contains(next.kind) && !is_type
        || next.kind == Identifier && {
            let after = p.nth(token_count + 1);
            after == T![-] || after == Identifier || AFTER_SEALING.contains(after)
        };
    is_modifier.then_some((keyword, token_count))
}

#[inline]
fn is_non_sealed(p: &mut Parser<'_>) -> bool {
    p.nth(1) == T![-]
        && p.nth_is_joined(1, T![-])
        && crate::identifier_name(p.token_text()) == "non"
        && p.nth_is_joined(2, Identifier)
        && p.nth_token(2).word() == T![sealed]
}

fn conflicts(keyword: SyntaxKind) -> &'static [SyntaxKind] {
    match keyword {
        T![public] | T![protected] | T![private] => &[T![public], T![protected], T![private]],
        T![final] => &[T![abstract], T![volatile], T![sealed], T![non - sealed]],
        T![abstract] => &[T![final], T![default], T![native], T![synchronized]],
        T![sealed] | T![non - sealed] => &[T![final], T![sealed], T![non - sealed]],
        T![volatile] => &[T![final]],
        T![default] => &[T![abstract], T![static]],
        T![static] => &[T![default]],
        T![native] | T![synchronized] => &[T![abstract]],
        _ => &[],
    }
}

impl Modifiers {
    fn add(&mut self, p: &mut Parser<'_>, keyword: SyntaxKind, start: Marker) {
        if SEALING.contains(keyword) {
            p.require(Feature::Sealed, p.range_from(start));
        }
        if let Some(earlier) = self.clashing(keyword) {
            let problem = if earlier == keyword {
                Problem::RepeatedModifier(keyword)
            } else {
                Problem::ConflictingModifiers(earlier, keyword)
            };
            let error = SyntaxError::new(p.range_from(start), problem);
            // Of two that contradict each other, either may be the one that is meant.
            let error = if earlier == keyword { removable(p, error) } else { error };
            p.suspicious_violation(error.with_related(self.reportable_range(p, earlier)));
        } else {
            self.keywords = self.keywords.with(&[keyword]);
        }
    }

    /// The modifier among these that `keyword` repeats or contradicts.
    #[inline]
    fn clashing(self, keyword: SyntaxKind) -> Option<SyntaxKind> {
        [keyword].into_iter().chain(conflicts(keyword).iter().copied()).find(|it| self.has(*it))
    }

    /// Modifiers that clash with one some lines below are the start of an unfinished declaration.
    fn is_abandoned(self, p: &Parser<'_>, keyword: SyntaxKind) -> bool {
        self.clashing(keyword).and_then(|it| self.reportable_range(p, it)).is_some_and(|earlier| {
            crate::layout::count_line_ends(p.text(), earlier.cover(p.range())) > 1
        })
    }

    /// Only the first clash is reported, and a search for each of the rest would be quadratic.
    fn reportable_range(self, p: &Parser<'_>, keyword: SyntaxKind) -> Option<TextRange> {
        if p.is_quiet() { None } else { self.range_of(p, keyword) }
    }

    pub(super) fn is_empty(self) -> bool {
        self.first == self.end
    }

    pub(super) fn has(self, keyword: SyntaxKind) -> bool {
        self.keywords.contains(keyword)
    }

    pub(super) fn range_of(self, p: &Parser<'_>, kind: SyntaxKind) -> Option<TextRange> {
        Some(p.tokens_between(self.first, self.end).iter().find(|it| it.kind == kind)?.range)
    }

    /// Reports the first modifier that the target cannot have. Returns whether all is well.
    #[inline]
    pub(super) fn check(self, p: &mut Parser<'_>, target: Target) -> bool {
        let is_fine = target.allowed.includes(self.keywords);
        if !is_fine {
            let mut tokens = p.tokens_between(self.first, self.end).iter();
            if let Some(token) =
                tokens.find(|it| self.has(it.kind) && !target.allowed.contains(it.kind))
            {
                let error =
                    SyntaxError::new(token.range, Problem::NotAllowedOn(token.kind, target.name));
                p.report_violation(removable(p, error));
            }
        }
        is_fine
    }

    /// The modifiers of a member in a block are the usual sign that the block has lost its `}`.
    #[inline]
    pub(super) fn check_not_member(self, p: &mut Parser<'_>) {
        if !self.is_empty()
            && [T![public], T![protected], T![private], T![static]].iter().any(|it| self.has(*it))
        {
            p.hint_lost_brace(self.first);
        }
    }

    /// The pairs that a class may have, but a method may not (JLS 8.4.3, 9.4).
    pub(super) fn check_method_pairs(self, p: &mut Parser<'_>) {
        for (first, second) in [
            (T![abstract], T![static]),
            (T![abstract], T![private]),
            (T![abstract], T![strictfp]),
            (T![native], T![strictfp]),
            (T![default], T![private]),
        ] {
            if self.has(first)
                && let Some(range) = self.range_of(p, second)
            {
                return p.violation(range, Problem::ConflictingModifiers(first, second));
            }
        }
    }

    pub(super) fn forbid_annotations(self, p: &mut Parser<'_>) {
        if let Some(range) = self.range_of(p, T![@]) {
            p.violation(range, Rule::AnnotationNotAllowed);
        }
    }
}

/// Adds the fix that removes a modifier, with the space after it.
fn removable(p: &Parser<'_>, error: SyntaxError) -> SyntaxError {
    let has_space = p.text()[error.range.end().into()..].starts_with(' ');
    let range = TextRange::at(
        error.range.start(),
        error.range.len() + text_size::TextSize::new(has_space.into()),
    );
    error.with_fix(range, "")
}

/// A modifier of the top-level declaration at `start` that only a member of a class may have.
pub(super) fn member_only_modifier(
    p: &Parser<'_>,
    start: Marker,
) -> Option<(SyntaxKind, TextRange)> {
    let mut depth = 0;
    let mut tokens = p.tokens_from(start).iter().filter(|token| {
        depth += i32::from(token.kind == T!['(']) - i32::from(token.kind == T![')']);
        depth == 0
    });
    let found = tokens.find(|token| {
        matches!(
            token.kind,
            T![private]
                | T![protected]
                | T![static]
                | T![import]
                | T![package]
                | T![module]
                | T![class]
                | T![interface]
                | T![enum]
                | T![record]
        )
    })?;
    MODIFIERS.contains(found.kind).then_some((found.kind, found.range))
}
