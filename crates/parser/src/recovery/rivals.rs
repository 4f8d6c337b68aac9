//! Decides whether a repair may be offered as a fix.
//!
//! A repair lets the parser go on, but a fix changes the user's code. It must be the one reasonable
//! reading, so it never adds an operator between two operands and never drops a name, a literal or
//! an operator. Nor may it have a rival: another repair that parses as well and means something else.

use text_size::{TextRange, TextSize};

use super::candidates::LEADING;
use super::mentions::Mentions;
use super::repair::{Change, Repair, Site};
use super::trial::Trial;
use crate::SyntaxKind::{self, Identifier};
use crate::cursor::{Origin, last_end};
use crate::grammar::LITERALS;
use crate::{T, layout};

/// How many tokens the trials of a repair's rivals may read. Past that, it is no fix.
const MAX_RIVAL_TOKENS: usize = 24_000;

/// How many tokens away the same bracket or separator may belong instead.
const FAR: usize = 100;

/// How many tokens away another token may be missing instead.
const NEAR: usize = 2;

/// What may be missing between two tokens. `+` and `+=` stand for all operators of their kinds.
#[rustfmt::skip]
const JOINERS: &[SyntaxKind] = &[
    T![;], T![,], T![.], T![=], T![+], T![+=], T![:], T![?], T![->], T!['('], T![')'], T!['['], T![']'],
    T![<], T![>], T![new], Identifier,
];

/// What a stray token may have been typed in the place of.
const MISTYPED: [Change; 3] =
    [Change::Replace(Identifier), Change::Replace(T![new]), Change::Replace(T![throw])];

/// Keywords that fit wherever one of the leading ones does.
const LOOKALIKES: &[SyntaxKind] = &[T![while], T![throw], T![implements], T![class], T![else]];

/// Tokens that are typed for each other. No other replacement is a fix.
#[rustfmt::skip]
const CONFUSABLE: &[&[SyntaxKind]] =
    &[&[T![;], T![,], T![:]], &[T![,], T![.]], &[T!['('], T!['[']], &[T![')'], T![']']]];

/// Whether the repair makes the element right, and no rival does so with another meaning.
pub(super) fn is_only_reading(trial: &mut Trial<'_>, site: &Site<'_>, repair: Repair) -> bool {
    let Some(rivals) = rivals(site, repair) else { return false };
    let (_, score) = trial.try_repair(site, repair);
    let (meaning, limit) = (trial.meaning(), trial.tokens_read() + MAX_RIVAL_TOKENS);
    // With a violation, it would only trade this error for another.
    !score.has_violations()
        && !trial.has_inserted_needless_parenthesis()
        && score.progress > site.start_after_failure(0)
        && rivals.into_iter().all(|rival| {
            trial.tokens_read() < limit
                && (trial.try_repair(site, rival).1 < score || trial.meaning() == meaning)
        })
}

/// The repairs that must all do worse for this one to be a fix. `None` if it can never be one.
fn rivals(site: &Site<'_>, repair: Repair) -> Option<Vec<Repair>> {
    let token = site.tokens[repair.token];
    let at = |reach, changes: &[Change]| -> Vec<Repair> {
        let tokens = site.window(FAR).filter(|it| it.abs_diff(repair.token) <= reach);
        tokens
            .flat_map(|token| changes.iter().map(move |&change| Repair { token, change }))
            .collect()
    };
    let insert = |kinds: &[SyntaxKind]| Vec::from_iter(kinds.iter().copied().map(Change::Insert));
    let deletions = |kind| {
        let mut deletions = at(FAR, &[Change::Delete]);
        deletions.retain(|it| site.tokens[it.token].kind == kind);
        deletions
    };
    let kinds_before = &site.tokens[repair.token.saturating_sub(3)..repair.token];
    let kinds_before = Vec::from_iter(kinds_before.iter().map(|it| it.kind));
    let rivals = match repair.change {
        Change::Close(_) if has_more_braces_than_row_above(site, token.range.start()) => {
            return None;
        }
        // In the middle of a row of an array, a `{` may as well be a stray.
        Change::Close(_) if follows_in_line(site, token.range.start(), ['{', ',']) => {
            at(0, &[Change::Delete])
        }
        Change::Insert(T![=]) if !LITERALS.with(&[T![new], T!['{']]).contains(token.kind) => {
            return None;
        }
        // It would turn code that runs into code that by default does not.
        Change::Insert(T![assert]) => return None,
        // `String[] args[` already has its brackets.
        Change::Insert(T![']']) if kinds_before.ends_with(&[T![']'], Identifier, T!['[']]) => {
            return None;
        }
        // `<? B>` more likely lacks `extends` or `super`.
        Change::Insert(T![,]) if kinds_before.ends_with(&[T![?]]) => return None,
        // People write the `(` of a call right after its name, so this one may be a stray.
        Change::Insert(T![')'])
            if kinds_before.ends_with(&[Identifier, T!['(']])
                && follows_space(site, repair.token - 1) =>
        {
            return None;
        }
        Change::Insert(T!['(']) if would_cast_to_variable(site, repair.token) => return None,
        // In `A; B; C;` the names are a list, and not a type and a variable.
        Change::Delete
            if token.kind == T![;]
                && kinds_before.ends_with(&[Identifier])
                && site.tokens[repair.token + 1].kind == Identifier
                && last_end(&site.tokens[..repair.token]) == Some(token.range.start()) =>
        {
            return None;
        }
        // The layout has had its say on these.
        Change::Cut | Change::Open(_) | Change::Close(_) | Change::EndConflict => Vec::new(),
        Change::Delete if token.origin == Origin::Unpaired => {
            if layout::ends_line(site.text, token.range.end()) {
                Vec::new()
            } else {
                at(0, &MISTYPED)
            }
        }
        // `a(b) {` is a header that Java does not know.
        Change::Insert(T![;]) if token.kind == T!['{'] => return None,
        // The value of a `return` is no statement of its own.
        Change::Insert(T![;]) if follows_return_in_line(site, repair.token) => return None,
        Change::Insert(T![;]) if ends_statement(site, repair.token) => Vec::new(),
        Change::Insert(kind) if kind.is_reserved_keyword() => {
            at(0, &insert(&[LEADING, LOOKALIKES, JOINERS].concat()))
        }
        Change::Insert(kind) => {
            let strays = partner(kind).filter(|_| is_opening(kind)).map(deletions);
            [at(NEAR, &insert(JOINERS)), at(FAR, &insert(&[kind])), strays.unwrap_or_default()]
                .concat()
        }
        Change::Delete if is_repeated_keyword(site, repair.token) => Vec::new(),
        Change::Delete if is_punctuation(token.kind) => {
            let mut partners = at(FAR, &insert(partner(token.kind).as_slice()));
            // It would read the declaration `A b = c)` as the call `A(b = c)`.
            partners.retain(|it| {
                it.token == 0
                    || site.tokens[it.token - 1..].iter().map(|it| it.kind).take(3).ne([
                        Identifier,
                        Identifier,
                        T![=],
                    ])
            });
            [at(0, &MISTYPED), at(NEAR, &insert(JOINERS)), partners, deletions(token.kind)].concat()
        }
        Change::Delete => return None,
        // People put no space after a `.`.
        Change::Replace(T![.]) if site.text[token.range.end().into()..].starts_with(' ') => {
            return None;
        }
        Change::Replace(kind) => {
            let group =
                CONFUSABLE.iter().find(|it| it.contains(&kind) && it.contains(&token.kind))?;
            let others = Vec::from_iter(group.iter().copied().map(Change::Replace));
            [at(0, &others), at(0, &[Change::Delete]), at(NEAR, &insert(JOINERS))].concat()
        }
        Change::Respell(_) if Mentions::of(site.text, token.range).is_declared() => return None,
        Change::Respell(_) => site.misspellings().collect(),
    };
    Some(rivals.into_iter().filter(|it| *it != repair && site.allows(*it)).collect())
}

/// Whether the layout shows a statement's end before this token: a line ends there, and the next
/// is not indented as its continuation.
fn ends_statement(site: &Site<'_>, token: usize) -> bool {
    last_end(&site.tokens[..token]).is_some_and(|end| layout::ends_line(site.text, end))
        && site.is_outdented(token)
        || site.tokens[token].kind == T!['}']
}

fn follows_return_in_line(site: &Site<'_>, token: usize) -> bool {
    let next = site.tokens[token];
    site.tokens[..token].last().is_some_and(|it| it.kind == T![return])
        && next.kind != T!['}']
        && !layout::starts_line(site.text, next.range.start())
}

/// Whether a row of a table has a `{` more than the row above, so that one of them is a stray.
fn has_more_braces_than_row_above(site: &Site<'_>, at: TextSize) -> bool {
    let row = |at: TextSize| {
        let start = layout::line_start(site.text, at);
        let line = layout::first_line(site.text, TextRange::new(start, TextSize::of(site.text)));
        (start, site.text[line].trim_ascii())
    };
    let (start, own) = row(at);
    let (_, above) = row(TextSize::of(site.text[..start.into()].trim_ascii_end()));
    above.starts_with('{') && own.matches('{').count() > above.matches('{').count()
}

fn follows_space(site: &Site<'_>, token: usize) -> bool {
    site.text[..site.tokens[token].range.start().into()].ends_with(' ')
}

/// Whether a `(` before this token would make a cast of `a) b`, where `a` is not named like a type.
fn would_cast_to_variable(site: &Site<'_>, token: usize) -> bool {
    let kinds = site.tokens[token..].iter().map(|it| it.kind).take(3);
    kinds.eq([Identifier, T![')'], Identifier])
        && site.text[site.tokens[token].range].starts_with(char::is_lowercase)
        && site.tokens[..token]
            .last()
            .is_none_or(|it| !matches!(it.kind, Identifier | T![if] | T![while]))
}

fn follows_in_line(site: &Site<'_>, at: TextSize, characters: [char; 2]) -> bool {
    site.text[..at.into()].trim_end_matches(' ').ends_with(characters)
}

fn is_repeated_keyword(site: &Site<'_>, token: usize) -> bool {
    let kind = site.tokens[token].kind;
    let neighbours = [token.checked_sub(1), Some(token + 1)];
    kind.is_reserved_keyword()
        && neighbours.into_iter().flatten().any(|it| site.tokens[it].kind == kind)
}

fn is_punctuation(kind: SyntaxKind) -> bool {
    matches!(kind, T![;] | T![,] | T![.]) || partner(kind).is_some()
}

fn is_opening(bracket: SyntaxKind) -> bool {
    matches!(bracket, T!['('] | T!['['])
}

fn partner(bracket: SyntaxKind) -> Option<SyntaxKind> {
    match bracket {
        T!['('] => Some(T![')']),
        T![')'] => Some(T!['(']),
        T!['['] => Some(T![']']),
        T![']'] => Some(T!['[']),
        _ => None,
    }
}
