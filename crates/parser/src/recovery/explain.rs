//! Finds the known mistake that accounts for an error, by trying each one whose form the code has.

use std::cmp::Reverse;

use text_size::{TextRange, TextSize};

use super::mistakes::{self, Explanation};
use super::trial::{HORIZON, MAX_TOKENS, Score, Trial};
use crate::cursor::Action;
use crate::layout;
use crate::lexer::Lexer;

/// How many known mistakes in one statement make one error.
const MAX_MISTAKES: usize = 8;

/// How long the code before an error may be for known mistakes to be sought in it.
const MAX_BYTES_BEFORE: TextSize = TextSize::new(8_192);

/// How many explanations that leave another error are followed up.
const MAX_PARTIAL: usize = 2;

/// An explanation after which the parser gets past the error, but meets another.
struct Partial {
    explanation: Explanation,
    score: Score,
    next_error: TextSize,
    /// Whether that error is in a later statement, and so is not its business.
    is_complete: bool,
}

/// The known mistake that accounts for the error at this offset, joined with any that follow it in
/// the same statement.
pub(super) fn explain(trial: &mut Trial<'_>, error: TextSize) -> Option<(Explanation, Score)> {
    explain_at_most(MAX_MISTAKES, trial, error)
}

fn explain_at_most(
    count: usize,
    trial: &mut Trial<'_>,
    error: TextSize,
) -> Option<(Explanation, Score)> {
    let mut partial = Vec::new();
    for explanation in candidates(trial, error) {
        if trial.tokens_read() > MAX_TOKENS {
            break;
        }
        let (text, end) = (trial.text(), explanation.extent.end().max(error));
        let after = Lexer::new(text, trial.level(), end.into()).significant().nth(HORIZON);
        let horizon = after.map_or(TextSize::of(text), |(_, range)| range.start());
        let score = trial.try_patches(&explanation.patches, horizon);
        if score == Score::PERFECT {
            return Some((explanation, score));
        }
        let next_error =
            trial.violations().map(|it| it.range.end()).fold(score.progress, TextSize::min);
        if next_error > error {
            let is_complete = trial.last_element() >= end
                && next_error > end
                && layout::count_line_ends(text, TextRange::new(end, next_error)) > 0;
            partial.push(Partial { explanation, score, next_error, is_complete });
        }
    }
    // The one that got furthest is the likeliest to be right.
    partial.sort_by_key(|it| Reverse(it.next_error));
    partial.into_iter().take(MAX_PARTIAL).find_map(|it| complete(it, count - 1, trial))
}

/// Joins a partial explanation with at most `count` more, for the rest of its statement.
fn complete(first: Partial, count: usize, trial: &mut Trial<'_>) -> Option<(Explanation, Score)> {
    if first.is_complete {
        return Some((first.explanation, first.score));
    } else if count == 0 {
        return None;
    }
    let known = trial.known.clone();
    for patch in &first.explanation.patches {
        patch.clone().add_to(&mut trial.known.sorted);
    }
    let rest = explain_at_most(count, trial, first.next_error);
    trial.known = known;
    rest.map(|(rest, score)| (first.explanation.and(rest), score))
}

/// The mistakes whose form the code around the error has.
fn candidates(trial: &mut Trial<'_>, error: TextSize) -> Vec<Explanation> {
    // A body that parsed well holds no part of the mistake.
    let body_ends = trial.known.sorted.iter().filter_map(|patch| match patch.action {
        Action::SkipBody { close } if close < error => Some(close),
        _ => None,
    });
    let start = body_ends.max().unwrap_or(trial.start);
    if error - start > MAX_BYTES_BEFORE {
        return Vec::new();
    }
    let (text, level, has_commas) = (trial.text(), trial.level(), trial.list().has_commas());
    let mut found =
        mistakes::explanations(text, level, start, error, has_commas, &mut trial.other_bytes_lexed);
    found.retain(|it| !it.overlaps(&trial.known.sorted));
    found
}
