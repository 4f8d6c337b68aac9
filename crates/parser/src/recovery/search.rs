//! Chooses how to repair a broken list element, and patches the parser's tokens accordingly.
//!
//! In order, the element may be: the rest of an earlier statement, a known mistake, right for
//! another list, or wrong by one token.

use std::ops::Range;

use text_size::{TextRange, TextSize};

use super::budget::Budget;
use super::candidates::{Prior, candidates};
use super::explain::explain;
use super::lookback::Lookback;
use super::mistakes::Explanation;
use super::repair::{Change, Repair, Site};
use super::rivals;
use super::trial::{MAX_TOKENS, Score, Trial};
use crate::brace::Brace;
use crate::cursor::{Action, Origin, last_end};
use crate::diagnostic::Rule;
use crate::list::{Enclosure, List, Owner, OwnerKind};
use crate::parser::{Drive, OpenList, Parser};
use crate::{T, layout};

/// A repair that leaves an error must finish its element, or at least pass this many tokens.
const MIN_PROGRESS: usize = 6;

/// An insertion is sure if no other error comes within this many tokens.
const SURE_PROGRESS: usize = 3;

pub(super) enum Verdict {
    /// A repair has been added to the parser's patches. If it `is_sure`, an error in the next
    /// element is a new one, however near.
    Patched { is_sure: bool },
    /// A repair has been added to an earlier element of the list, which this one is a part of.
    PatchedEarlier,
    /// The element is whole, but belongs in this other list. Where it is, it breaks the rule.
    Misplaced(List, Rule),
}

/// Repairs the element of which `p` has read the tokens `element`, up to an error.
pub(super) fn repair(
    p: &mut Parser<'_>,
    trial: &mut Trial<'_>,
    open: &OpenList,
    element: Range<usize>,
    braces: &[Brace],
    budget: &Budget,
) -> Option<Verdict> {
    let tokens = p.state().cursor.tokens();
    let error = tokens[element.end].range.start();
    // Not the start of the list's first token, which for a reused node is that of its doc comment.
    let list_start = last_end(&tokens[..open.first_token]).unwrap_or_default();
    if tokens[element.start].origin == Origin::Text
        && list_start < trial.start
        && !open.list.has_commas()
    {
        let earlier = TextRange::new(list_start, trial.start);
        let lookback = Lookback { text: p.text(), level: p.level(), braces, earlier };
        if let Some(explanation) = explain_earlier(p, trial, &lookback, error) {
            budget.spend(earlier.len());
            adopt(p, explanation);
            return Some(Verdict::PatchedEarlier);
        }
    }
    if p.state().failure().is_none() {
        // The element parses, with a suspicious violation. Only a known mistake is a better story.
        return explain(trial, error).map(|(explanation, _)| adopt(p, explanation));
    }
    let site = trial.site()?;
    Some(match choose(trial, &site)? {
        Choice::Known(explanation) => adopt(p, explanation),
        Choice::Misplaced(home, rule) => Verdict::Misplaced(home, rule),
        Choice::Repair(repair, score) => {
            let mut error = repair.error(&site);
            if let Some(error) = error.as_mut().filter(|it| !it.fix.is_empty())
                && !rivals::is_only_reading(trial, &site, repair)
            {
                error.fix.clear();
            }
            let cursor = &mut p.state_mut().cursor;
            let mut patches = std::mem::take(cursor.patches_mut());
            repair.apply(&site, &mut patches, &cursor.tokens()[..element.start], error);
            *cursor.patches_mut() = patches;
            Verdict::Patched { is_sure: score.is_some_and(|it| is_sure(&site, repair, it)) }
        }
    })
}

/// A known mistake in an earlier statement, of which this element is the rest.
fn explain_earlier(
    p: &Parser<'_>,
    trial: &mut Trial<'_>,
    lookback: &Lookback<'_>,
    error: TextSize,
) -> Option<Explanation> {
    let start = lookback.statement_start(&mut trial.other_bytes_lexed)?;
    let own = (trial.start, trial.known.clone());
    trial.start_earlier(p, start);
    let explained = explain(trial, error);
    (trial.start, trial.known) = own;
    explained.map(|(explanation, _)| explanation)
}

fn adopt(p: &mut Parser<'_>, explanation: Explanation) -> Verdict {
    let Explanation { error, mut patches, .. } = explanation;
    if let Some(first) = patches.iter_mut().min_by_key(|it| (it.at, !it.is_insertion())) {
        first.error = Some(Box::new(error));
    }
    let all = p.state_mut().cursor.patches_mut();
    patches.into_iter().for_each(|patch| patch.add_to(&mut all.sorted));
    Verdict::Patched { is_sure: true }
}

fn is_sure(site: &Site<'_>, repair: Repair, score: Score) -> bool {
    matches!(repair.change, Change::Insert(_))
        && !site.failed_token().is_irregular
        && !score.has_violations()
        && score.progress > site.start_after_failure(SURE_PROGRESS)
}

enum Choice {
    Known(Explanation),
    Misplaced(List, Rule),
    /// With its score, if a trial chose it.
    Repair(Repair, Option<Score>),
}

/// The best account of a parse error.
fn choose(trial: &mut Trial<'_>, site: &Site<'_>) -> Option<Choice> {
    let token = site.failed_token();
    if site.is_unclosed_quote {
        // A stray quote has hidden the rest of its line, which no one token can stand for.
        let deletion = Repair { token: site.failure.token, change: Change::Delete };
        return Some(Choice::Repair(deletion, None));
    }
    // After a line whose end was deleted, the text no longer shows what the grammar sees.
    let follows_deletion =
        token.is_irregular && layout::starts_line(site.text, token.range.start());
    let may_be_known = token.origin != Origin::Unpaired && !follows_deletion;
    let mut known = may_be_known.then(|| explain(trial, token.range.start())).flatten();
    if let Some((explanation, _)) = known.take_if(|(_, score)| *score == Score::PERFECT) {
        return Some(Choice::Known(explanation));
    }
    if site.failure.token == 0 && token.origin == Origin::Inserted && token.kind == T!['{'] {
        // The header was lost with the `{`, and a made-up one would misread the body.
        return None;
    }
    if let Some((home, rule)) = home(trial, site) {
        return Some(Choice::Misplaced(home, rule));
    }
    let best = best_repair(trial, site);
    known.take_if(|(_, score)| best.is_some_and(|(_, best)| best > *score));
    match (known, best) {
        (Some((explanation, _)), _) => Some(Choice::Known(explanation)),
        (None, Some((repair, score))) => Some(Choice::Repair(repair, Some(score))),
        (None, None) => Some(Choice::Repair(repair_by_layout(trial, site)?, None)),
    }
}

/// The other list in which the element parses well, if there is one.
fn home(trial: &mut Trial<'_>, site: &Site<'_>) -> Option<(List, Rule)> {
    let statements = List::Statements(Enclosure::Block);
    let (home, rule) = match trial.list() {
        List::TopLevel | List::Members(_) => (statements, Rule::StatementOutsideMethod),
        List::SwitchEntries(_) if site.tokens.get(1)?.kind != T![:] => {
            (statements, Rule::StatementBeforeLabel)
        }
        List::Statements(_) => {
            // With an empty name, the class has no constructors.
            let name = Some(TextRange::default());
            let class = Owner { name, ..Owner::unnamed(OwnerKind::Class) };
            (List::Members(class), Rule::MethodInMethod)
        }
        _ => return None,
    };
    let parses_well = trial.try_in(site, home) == Score::PERFECT;
    let is_plausible = if rule == Rule::MethodInMethod {
        // Without a body, `a b();` is more likely a call that has lost its dot.
        let mut kinds = trial.tokens().iter().map(|token| token.kind);
        kinds.find(|kind| matches!(kind, T![;] | T!['{'] | T![=])) == Some(T!['{'])
    } else {
        site.tokens[0].kind != T!['{']
    };
    (parses_well && is_plausible).then_some((home, rule))
}

/// Of the changes to one token that get far enough, the first that gets furthest.
fn best_repair(trial: &mut Trial<'_>, site: &Site<'_>) -> Option<(Repair, Score)> {
    let error = site.start_after_failure(0);
    let patches = trial.known.sorted.clone();
    let mut best: Option<(Repair, Score)> = None;
    for (repair, prior) in candidates(site, &patches) {
        let (repair, score) = trial.try_repair(site, repair);
        let last_element = trial.last_element();
        let has_finished = last_element >= error && last_element > trial.tokens()[0].range.start();
        let has_gone_far = score.progress >= site.start_after_failure(MIN_PROGRESS);
        let is_far_enough = match prior {
            _ if !score.has_parse_error() => true,
            Prior::Likely => score.progress > error && (has_finished || has_gone_far),
            Prior::Guess => has_finished && has_gone_far,
        };
        if is_far_enough && best.is_none_or(|(_, best)| score > best) {
            best = Some((repair, score));
        }
        if score == Score::PERFECT || trial.tokens_read() > MAX_TOKENS {
            break;
        }
    }
    best
}

/// If no trial gets past a brace without a partner, it is closed if it ends its line, and else
/// deleted.
fn repair_by_layout(trial: &Trial<'_>, site: &Site<'_>) -> Option<Repair> {
    let token = site.failed_token();
    let change = trial.known.sorted.iter().find_map(|patch| match patch.action {
        _ if patch.at != token.range.start() || token.origin != Origin::Unpaired => None,
        Action::Unpaired { close_at: Some(at) }
            if layout::ends_line(site.text, token.range.end()) =>
        {
            Some(Change::Close(at))
        }
        Action::Unpaired { .. } => Some(Change::Delete),
        _ => None,
    })?;
    Some(Repair { token: site.failure.token, change })
}
