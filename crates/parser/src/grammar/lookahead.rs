//! Settles the ambiguities of the grammar by looking at tokens ahead, counted from the current one.
//!
//! Nothing here recurses, and each bracket is scanned once, so the cost is linear however the
//! input nests.

use super::{LITERALS, PRIMITIVES};
use crate::SyntaxKind::{Eof, Identifier};
use crate::T;
use crate::parser::{Arrow, Parser};
use crate::syntax_kind::TokenSet;

/// A type that lies ahead.
#[derive(Clone, Copy)]
pub(super) struct TypeAhead {
    /// How far ahead the token after it is.
    pub(super) end: usize,
    /// Whether it is only names and dots, and so could be an expression too.
    pub(super) is_name: bool,
}

/// The longest type that starts `n` tokens ahead.
#[inline]
pub(super) fn type_at(p: &mut Parser<'_>, n: usize) -> Option<TypeAhead> {
    let mut end = past_annotations(p, n);
    let mut is_name = end == n;
    match p.nth(end) {
        Identifier => loop {
            end += 1;
            if p.nth(end) == T![<] {
                let Some(after) = past_type_arguments(p, end) else { break };
                (end, is_name) = (after, false);
            }
            if p.nth(end) != T![.] {
                break;
            }
            let segment = past_annotations(p, end + 1);
            if p.nth(segment) != Identifier {
                break;
            }
            is_name &= segment == end + 1;
            end = segment;
        },
        kind if PRIMITIVES.contains(kind) || kind == T![void] => (end, is_name) = (end + 1, false),
        _ => return None,
    }
    loop {
        let bracket = past_annotations(p, end);
        if p.nth(bracket) != T!['['] || p.nth(bracket + 1) != T![']'] {
            return Some(TypeAhead { end, is_name });
        }
        (end, is_name) = (bracket + 2, false);
    }
}

#[inline(always)]
pub(super) fn past_annotations(p: &mut Parser<'_>, n: usize) -> usize {
    if p.nth(n) == T![@] { past_some_annotations(p, n) } else { n }
}

#[cold]
fn past_some_annotations(p: &mut Parser<'_>, mut n: usize) -> usize {
    while p.nth(n) == T![@] && p.nth(n + 1) == Identifier {
        n += 2;
        while p.nth(n) == T![.] && p.nth(n + 1) == Identifier {
            n += 2;
        }
        if p.nth(n) == T!['('] {
            let Some(after) = past_parentheses(p, n) else { break };
            n = after;
        }
    }
    n
}

/// Gives up at a `;`, so that an unclosed `(` is not followed to the end of the file.
pub(super) fn past_parentheses(p: &mut Parser<'_>, n: usize) -> Option<usize> {
    p.past_brackets(n, [T!['('], T![')']], |p, n| {
        (!matches!(p.nth(n), Eof | T![;])).then_some(n + 1)
    })
}

pub(super) fn past_type_arguments(p: &mut Parser<'_>, n: usize) -> Option<usize> {
    p.past_brackets(n, [T![<], T![>]], |p, n| {
        let before = p.nth(n - 1);
        let starts_type = !matches!(before, Identifier | T![>] | T![?] | T![']']);
        match p.nth(n) {
            T![@] => Some(past_annotations(p, n)).filter(|after| *after > n),
            // After an annotation without arguments, the token before is a name too.
            Identifier | T![?] if starts_type || follows_annotation(p, n) => Some(n + 1),
            T![extends] | T![super] if before == T![?] => Some(n + 1),
            T![.] | T![,] | T!['['] | T![']'] => Some(n + 1),
            kind => PRIMITIVES.contains(kind).then_some(n + 1),
        }
    })
}

fn follows_annotation(p: &mut Parser<'_>, mut n: usize) -> bool {
    while n >= 2 && p.nth(n - 1) == Identifier {
        match p.nth(n - 2) {
            T![.] => n -= 2,
            kind => return kind == T![@],
        }
    }
    false
}

/// Whether a local variable declaration without modifiers starts here (JLS 14.4).
#[inline]
pub(super) fn at_local_variable(p: &mut Parser<'_>) -> bool {
    let Some(TypeAhead { end, is_name }) = type_at(p, 0) else { return false };
    match p.nth(end) {
        Identifier => true,
        T![.] | T![::] => false,
        // No statement starts `a <`, so a capital letter decides what a half-typed one is.
        T![<] if is_name => p.text()[p.nth_token(end - 1).range].starts_with(char::is_uppercase),
        _ => !is_name,
    }
}

/// Whether an expression starts here that starts with a type, such as `int[].class`.
#[inline]
pub(super) fn at_type_led_expression(p: &mut Parser<'_>) -> bool {
    let Some(TypeAhead { end, is_name }) = type_at(p, 0) else { return false };
    match p.nth(end) {
        T![::] => !is_name,
        T![.] => match p.nth(end + 1) {
            T![class] | T![this] => true,
            T![super] => p.nth(end + 2) != T!['('],
            _ => false,
        },
        _ => false,
    }
}

/// Whether the `(` that is `n` tokens ahead starts the parameters of a lambda (JLS 15.27.1).
pub(super) fn lambda_at(p: &mut Parser<'_>, n: usize) -> bool {
    let first = past_annotations(p, n + 1);
    match p.nth(first) {
        T![')'] => return p.nth(first + 1) == T![->],
        T![final] => return true,
        Identifier => match p.nth(first + 1) {
            T![,] => return ends_with_arrow(p, n),
            T![')'] => return p.nth(first + 2) == T![->] && p.arrow() == Arrow::MakesLambda,
            _ => {}
        },
        _ => {}
    }
    let Some(TypeAhead { end, .. }) = type_at(p, first) else { return false };
    matches!(p.nth(end), Identifier | T![...] | T![@]) && ends_with_arrow(p, n)
}

fn ends_with_arrow(p: &mut Parser<'_>, open: usize) -> bool {
    let mut n = open + 1;
    // Parameters hold no parentheses but those of annotations.
    loop {
        n = past_annotations(p, n);
        match p.nth(n) {
            T![')'] => return p.nth(n + 1) == T![->],
            T!['('] | T!['{'] | T!['}'] | T![;] | Eof => return false,
            _ => n += 1,
        }
    }
}

/// Whether the `(` here starts a cast (JLS 15.16).
pub(super) fn at_cast(p: &mut Parser<'_>) -> bool {
    // `(a) + b` and `(a) - b` are sums, so no sign is here.
    const OPERAND_START: TokenSet = LITERALS.union(PRIMITIVES).with(&[
        Identifier,
        T!['('],
        T![!],
        T![~],
        T![this],
        T![super],
        T![new],
        T![switch],
        T![void],
        T![@],
    ]);
    let Some(mut ty) = type_at(p, 1) else { return false };
    let mut is_name = ty.is_name;
    while p.nth(ty.end) == T![&] {
        let Some(next) = type_at(p, ty.end + 1) else { return false };
        (ty, is_name) = (next, is_name && next.is_name);
    }
    p.nth(ty.end) == T![')'] && (!is_name || OPERAND_START.contains(p.nth(ty.end + 1)))
}

/// Whether a pattern starts here, rather than a constant or a type (JLS 14.30.1).
pub(super) fn at_pattern(p: &mut Parser<'_>, may_have_guard: bool) -> bool {
    let first = past_annotations(p, 0);
    if p.nth(first) == T![final] || p.nth_token(first).word() == T![_] && p.level().release() > 8 {
        return true;
    }
    let Some(TypeAhead { end, is_name }) = type_at(p, first) else { return false };
    match p.nth_token(end).word() {
        // `case RED when ...` is a constant with a guard, which has its own error.
        T![when] if is_name && may_have_guard => {
            matches!(
                p.nth_token(end + 1).word(),
                T![when] | T![->] | T![:] | T![,] | T![&&] | T![||]
            )
        }
        T!['('] => true,
        _ => p.nth(end) == Identifier,
    }
}

/// Whether `.super(` or `.<T>super(` is here.
#[inline]
pub(super) fn at_qualified_super_call(p: &mut Parser<'_>) -> bool {
    let keyword = if p.nth(1) == T![<] { past_type_arguments(p, 1) } else { Some(1) };
    keyword.is_some_and(|n| p.nth(n) == T![super] && p.nth(n + 1) == T!['('])
}

/// Whether `yield (` starts what would be a call, with no argument or several (JLS 14.21).
pub(super) fn at_yield_call(p: &mut Parser<'_>) -> bool {
    if lambda_at(p, 1) {
        return false;
    }
    let mut n = 2;
    loop {
        n = match p.nth(n) {
            T![')'] => return n == 2,
            T![,] => return true,
            T!['{'] | T![;] | Eof => return false,
            T!['('] => past_parentheses(p, n).unwrap_or(n + 1),
            T![<] => past_type_arguments(p, n).unwrap_or(n + 1),
            _ => n + 1,
        };
    }
}
