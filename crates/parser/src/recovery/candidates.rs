//! The repairs that are worth a trial, the most likely first.

use text_size::TextSize;

use super::mentions::Mentions;
use super::repair::{Change, Repair, Site};
use super::spelling;
use crate::SyntaxKind::{self, Eof, Identifier};
use crate::cursor::Origin;
use crate::cursor::{Action, Patch};
use crate::diagnostic::Expected;
use crate::{T, layout};

/// How many tokens before the failure the mistake is sought.
const REACH: usize = 12;

/// The tokens that are most often forgotten. `+` stands for any operator.
const COMMON: &[SyntaxKind] =
    &[T![;], T![,], T![')'], T![']'], T![>], Identifier, T!['('], T![+], T![.], T![=]];

const RARE: &[SyntaxKind] = &[T![:], T![?], T![->], T!['['], T![<], T![@], T![new], T![class]];

/// Keywords that start an element, or the next part of one.
pub(super) const LEADING: &[SyntaxKind] = &[
    T![if],
    T![for],
    T![case],
    T![return],
    T![import],
    T![package],
    T![catch],
    T![try],
    T![switch],
    T![throws],
    T![extends],
    T![interface],
    T![enum],
    T![do],
    T![finally],
    T![assert],
];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Prior {
    Likely,
    /// Among so many, some always get a little further. So it takes more to believe one.
    Guess,
}

pub(super) fn candidates<'a>(
    site: &'a Site<'_>,
    patches: &'a [Patch],
) -> impl Iterator<Item = (Repair, Prior)> + 'a {
    let failed = site.failure.token;
    let at_failure = move |change| Repair { token: failed, change };
    let expected = match site.failure.expected {
        Some(Expected::Token(kind)) => Some(kind).filter(|it| !matches!(it, T!['{'] | T!['}'])),
        Some(Expected::Name | Expected::Type | Expected::Expression) => Some(Identifier),
        _ => None,
    };
    let keyword_as_name = site.failure.expected == Some(Expected::Name)
        && site.tokens[failed].kind.is_reserved_keyword();
    let each = move |reach, changes: fn(SyntaxKind) -> Change, kinds: &'static [SyntaxKind]| {
        site.window(reach).flat_map(move |token| {
            kinds.iter().map(move |kind| Repair { token, change: changes(*kind) })
        })
    };
    let deletions =
        move |reach| site.window(reach).map(|token| Repair { token, change: Change::Delete });
    let leading = move |change: fn(SyntaxKind) -> Change| {
        let starts = site.window(site.tokens.len()).filter(|token| site.may_lead(*token)).take(4);
        starts.flat_map(move |token| {
            LEADING.iter().map(move |kind| Repair { token, change: change(*kind) })
        })
    };

    let is_boundary = matches!(site.tokens[failed].kind, T!['{'] | T!['}'] | T![;] | Eof);

    let likely = (site.brace_repairs(patches).into_iter())
        .chain(site.misspellings())
        .chain(site.line_starts(true).into_iter().rev().map(cut))
        .chain(keyword_as_name.then(|| at_failure(Change::Replace(Identifier))))
        .chain(expected.map(|kind| at_failure(Change::Insert(kind))))
        .chain(each(0, Change::Insert, COMMON))
        // What stands last in a body is more likely half typed than stray.
        .chain(matches!(site.tokens[failed].kind, T!['}'] | Eof).then(|| cut(failed)))
        .chain(deletions(1))
        .chain((site.tokens[failed].kind == T!['{']).then(|| cut(failed)))
        .chain(leading(Change::Insert));
    let guesses = (expected.map(|kind| at_failure(Change::Replace(kind))).into_iter())
        .chain(each(0, Change::Replace, COMMON))
        .chain(is_boundary.then(|| cut(failed)))
        .chain(each(REACH, Change::Insert, COMMON).skip(COMMON.len()))
        .chain(deletions(4 * REACH).skip(2))
        .chain(each(REACH, Change::Insert, RARE))
        .chain(site.line_starts(false).into_iter().map(cut))
        .chain(leading(Change::Replace))
        .chain(each(REACH, Change::Replace, COMMON).skip(COMMON.len()))
        .chain(each(REACH / 4, Change::Replace, RARE));
    let rated = likely.map(|it| (it, Prior::Likely)).chain(guesses.map(|it| (it, Prior::Guess)));
    rated.filter(|(repair, _)| site.allows(*repair))
}

fn cut(token: usize) -> Repair {
    Repair { token, change: Change::Cut }
}

impl Site<'_> {
    /// The tokens around the failure, nearest first. It stops at a body that parsed well, and goes
    /// past the failure only as far as lookahead did.
    pub(super) fn window(&self, reach: usize) -> impl Iterator<Item = usize> + use<> {
        let failed = self.failure.token;
        let first = self.tokens[..failed]
            .iter()
            .rposition(|it| it.kind == T!['}'])
            .map_or(0, |brace| brace + 1);
        let last = self.lookahead.clamp(failed, self.tokens.len() - 1);
        let others = (1..=reach)
            .flat_map(move |distance| [failed.checked_sub(distance), Some(failed + distance)]);
        [failed]
            .into_iter()
            .chain(others.flatten().filter(move |token| (first..=last).contains(token)))
    }

    /// The last few tokens up to the failure that start a line, but for the element's first.
    fn line_starts(&self, are_outdented: bool) -> Vec<usize> {
        let starts_line = |token: &usize| {
            layout::indent_if_first(self.text, self.tokens[*token].range.start()).is_some()
        };
        let earlier =
            self.window(16 * REACH).filter(|token| (1..=self.failure.token).contains(token));
        earlier
            .filter(starts_line)
            .filter(|token| self.is_outdented(*token) == are_outdented)
            .take(4)
            .collect()
    }

    /// Whether the token's line is not indented as a continuation of the element.
    pub(super) fn is_outdented(&self, token: usize) -> bool {
        let indent =
            |token: usize| layout::indent_of_line(self.text, self.tokens[token].range.start());
        indent(token) <= indent(0) || self.tokens[token].origin == Origin::Inserted
    }

    fn may_lead(&self, token: usize) -> bool {
        token == 0 || token == self.failure.token || {
            let before = self.tokens[token - 1].kind;
            matches!(before, T!['}'] | T![else]) || crate::grammar::MODIFIERS.contains(before)
        }
    }

    pub(super) fn misspellings(&self) -> impl Iterator<Item = Repair> {
        let words = self.window(REACH).filter(|token| self.tokens[*token].is_written_identifier());
        words.flat_map(|token| {
            let keywords = spelling::keywords_like(&self.text[self.tokens[token].range]);
            keywords.map(move |kind| Repair { token, change: Change::Respell(kind) })
        })
    }

    /// The repairs that use a brace without a partner, and the one for a conflict marker.
    fn brace_repairs(&self, patches: &[Patch]) -> Vec<Repair> {
        let failed = self.failure.token;
        let at = self.tokens[failed].range.start();
        let mut repairs = Vec::new();
        for token in self.window(1) {
            let start = self.tokens[token].range.start();
            if self.text[start.into()..].starts_with(">>>>>>>")
                && layout::indent_if_first(self.text, start) == Some(0)
            {
                repairs.push(Repair { token, change: Change::EndConflict });
            }
        }
        // Right before another `{`, a brace is a typo, unless those nest.
        let may_nest = self.tokens[..failed].iter().any(|it| matches!(it.kind, T![new] | T![=]));
        if self.tokens[failed].origin == Origin::Unpaired
            && self.tokens[failed + 1].kind == T!['{']
            && layout::indent_if_first(self.text, self.tokens[failed + 1].range.start()).is_none()
            && failed > 0
            && !may_nest
        {
            repairs.push(Repair { token: failed, change: Change::Delete });
        }
        let unpaired = patches.iter().find_map(|patch| match patch.action {
            Action::Unpaired { close_at } if patch.at >= at => Some((patch.at, close_at)),
            _ => None,
        });
        match unpaired {
            Some((open, Some(close_at))) if open == at => {
                repairs.push(Repair { token: failed, change: Change::Close(close_at) });
            }
            Some((close, None)) if close < at + TextSize::new(layout::MAX_LINE_LEN) => {
                repairs.extend(
                    self.window(2).map(|token| Repair { token, change: Change::Open(close) }),
                );
            }
            _ => {}
        }
        repairs
    }

    /// Whether the tokens before `end` end with a simple name that the file never calls.
    fn ends_with_variable(&self, end: usize) -> bool {
        let [before @ .., name] = &self.tokens[..end] else { return false };
        let is_operand = before.last().is_none_or(|it| {
            !matches!(it.kind, T![.] | T![new] | T![@] | T![>] | T![']'] | T![void] | Identifier)
                && !crate::grammar::PRIMITIVES.union(crate::grammar::MODIFIERS).contains(it.kind)
        });
        is_operand
            && name.is_written_identifier()
            && Mentions::of(self.text, name.range).is_only_variable()
    }

    /// Paired braces stay as they are, and so does what an earlier repair made.
    pub(super) fn allows(&self, repair: Repair) -> bool {
        let token = self.tokens[repair.token];
        let is_changeable = matches!(token.origin, Origin::Text | Origin::Unpaired)
            && !matches!(token.kind, T!['{'] | T!['}'] | Eof);
        match repair.change {
            Change::Delete | Change::EndConflict => is_changeable,
            // One keyword is rarely typed for another, unless they look alike.
            Change::Replace(kind)
                if kind.is_reserved_keyword() && token.kind.is_reserved_keyword() =>
            {
                false
            }
            Change::Replace(kind) | Change::Respell(kind) => is_changeable && kind != token.kind,
            Change::Open(_) | Change::Cut => repair.token > 0,
            // A variable is not called, so in `a = b);` and `a = b(;` the bracket is a stray.
            Change::Insert(T!['(']) => !self.ends_with_variable(repair.token),
            Change::Insert(T![')']) if repair.token > 0 => {
                self.tokens[repair.token - 1].kind != T!['(']
                    || !self.ends_with_variable(repair.token - 1)
            }
            Change::Insert(_) | Change::Close(_) => true,
        }
    }
}
