//! Tries repairs on a scratch parser, and keeps the best.

use std::cmp::Reverse;

use text_size::{TextRange, TextSize};

use super::candidates::{Prior, candidates};
use super::lookback::Lookback;
use super::mistakes::{self, Explanation};
use super::repair::{Change, Patches, Repair, Site};
use super::rivals;
use crate::diagnostic::Rule;
use crate::grammar::{self, Owner, OwnerKind};
use crate::input::{Origin, Token, assumed_before};
use crate::lexer::Lexer;
use crate::list::{self, Enclosure, List, Order};
use crate::output::Event;
use crate::parser::{Halt, Mode, Parser};
use crate::patch::{Action, Patch};
use crate::report::Class;
use crate::{SyntaxKind, T, layout};

/// A repair is proven once a list element starts this many tokens past the failure.
const HORIZON: usize = 10;

/// A repair that is not proven must finish its element, or at least pass this many tokens.
const MIN_PROGRESS: usize = 6;

/// How many tokens all the trials for one slip may read.
const MAX_TOKENS: usize = 12_000;

/// How many more tokens the trials of a repair's rivals may read. Past that, it is no fix.
const MAX_RIVAL_TOKENS: usize = 24_000;

/// How many known mistakes in one statement make one error.
const MAX_MISTAKES: usize = 8;

/// How long the code before an error may be for known mistakes to be sought in it.
const MAX_EXPLAINED_BYTES: u32 = 8_192;

/// How many earlier patches a trial knows of.
const MAX_PATCHES: usize = 256;

const NO_HORIZON: TextSize = TextSize::new(u32::MAX);

pub(super) enum Verdict {
    /// A repair has been added to the parser's patches. After one that `is_sure`, a slip in the
    /// next element is a new one, however near.
    Patched { is_sure: bool },
    /// A repair has been added to an earlier element of the list, which this one is a part of.
    PatchedEarlier,
    /// The element is whole, but belongs in this other list.
    Misplaced(List, Rule),
}

pub(super) struct Trial<'t> {
    parser: Parser<'t>,
    list: List,
    order: Order,
    /// The start of the element.
    start: TextSize,
    /// The index of the element's first token in the real parser.
    first_token: usize,
    /// The start of the list.
    list_start: TextSize,
    /// Where the real parser found the error.
    error: TextSize,
    patches: Vec<Patch>,
    lenient_at: Vec<TextSize>,
    tokens_read: usize,
}

/// How well a trial went. Greater is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Score {
    /// Where it failed.
    progress: TextSize,
    faults: Reverse<usize>,
}

impl Score {
    const PERFECT: Score = Score { progress: NO_HORIZON, faults: Reverse(0) };
}

impl<'t> Trial<'t> {
    /// Prepares trials for the element at `first_token`, in which `p` has just failed.
    pub(super) fn new(p: &Parser<'t>, position: super::Position, failed: usize) -> Trial<'t> {
        let super::Position { list, order, list_start, start: first_token } = position;
        // Not its first token, which a reused node would put before its doc comment.
        let list_start = crate::input::last_end(&p.input.tokens[..list_start]).unwrap_or_default();
        let error = p.input.tokens[failed].range.start();
        let before = &p.input.tokens[..first_token];
        let start = p.input.tokens[first_token].range.start();
        let mut patches = hollow_bodies(&p.input.tokens[first_token..failed]);
        let is_hollowed = |at: TextSize| {
            let last = patches[..patches.partition_point(|body| body.at <= at)].last();
            last.is_some_and(|body| matches!(body.action, Action::Hollow { close } if at <= close))
        };
        let first_patch = p.input.patches.partition_point(|patch| patch.at < start)
            + assumed_before(before, start);
        let earlier = p.input.patches[first_patch..].iter().filter(|patch| !is_hollowed(patch.at));
        let earlier: Vec<_> =
            earlier.take(MAX_PATCHES).map(|it| Patch::new(it.at, it.action)).collect();
        patches.extend(earlier);
        patches.sort_by_key(|patch| patch.at);

        let mut parser = Parser::new(p.text, p.level, Mode::Trial { horizon: NO_HORIZON });
        parser.nesting = p.nesting;
        let lenient_at = p.lenient_at.iter().copied().filter(|at| *at >= start).collect();
        Trial {
            parser,
            list,
            order,
            start,
            first_token,
            list_start,
            error,
            patches,
            lenient_at,
            tokens_read: 0,
        }
    }

    pub(super) fn search(mut self, p: &mut Parser<'t>, is_failure: bool) -> Option<Verdict> {
        let verdict = if let Some(verdict) = self.explain_earlier(p) {
            Some(verdict)
        } else if is_failure {
            self.site().and_then(|site| self.judge(p, &site))
        } else {
            self.explain(self.error, 0).map(|(explanation, _)| self.adopt(p, explanation))
        };
        p.input.bytes_lexed += self.parser.input.bytes_lexed;
        // Lookahead can take one trial to the end of the file, which counts as several searches.
        p.budget.spend_searches((self.tokens_read / MAX_TOKENS).saturating_sub(1));
        verdict
    }

    fn judge(&mut self, p: &mut Parser<'t>, site: &Site<'_>) -> Option<Verdict> {
        let (failed, failed_token) = (site.failure.token, site.tokens[site.failure.token]);
        let horizon = site.tokens[failed + HORIZON].range.start();
        let is_unclosed_quote = self.parser.input.is_unclosed_quote(failed);
        let mut explained = None;
        if !is_unclosed_quote && failed_token.origin != Origin::Unpaired {
            explained = self.explain(failed_token.range.start(), 0);
        }
        if let Some((explanation, _)) = explained.take_if(|(_, score)| *score == Score::PERFECT) {
            return Some(self.adopt(p, explanation));
        }
        let (score, repair) = if is_unclosed_quote {
            // A stray quote has hidden the rest of its line, which no one token can stand for.
            (None, Repair { token: failed, change: Change::Delete })
        } else if failed == 0
            && failed_token.origin == Origin::Assumed
            && failed_token.kind == T!['{']
        {
            // The header was lost with the `{`, and a made-up one would misread the body.
            return None;
        } else if let Some((home, rule)) = self.home(site, horizon) {
            return Some(Verdict::Misplaced(home, rule));
        } else {
            let best = self.best_repair(site, horizon);
            if let Some((explanation, score)) = explained
                && best.is_none_or(|(best, _)| best <= score)
            {
                return Some(self.adopt(p, explanation));
            }
            match best {
                Some((score, repair)) => (Some(score), repair),
                None => (None, self.settle_brace(site)?),
            }
        };
        let mut diagnostic = repair.diagnostic(site);
        if let Some(diagnostic) = diagnostic.as_mut().filter(|it| !it.fix.is_empty())
            && !self.is_only_reading(site, repair, horizon)
        {
            diagnostic.fix.clear();
        }
        let before = &p.input.tokens[..self.first_token];
        let to = Patches { patches: &mut p.input.patches, lenient_at: &mut p.lenient_at, before };
        repair.apply(site, to, diagnostic);
        let next_but_two = site.tokens[failed + 3].range.start();
        let is_sure = matches!(repair.change, Change::Insert(_))
            && !failed_token.is_irregular
            && score.is_some_and(|score| score.faults.0 == 0 && score.progress > next_but_two);
        Some(Verdict::Patched { is_sure })
    }

    /// Whether the repair makes the element right, and no rival does with another meaning.
    fn is_only_reading(&mut self, site: &Site<'_>, repair: Repair, horizon: TextSize) -> bool {
        let Some(rivals) = rivals::of(site, repair) else { return false };
        let (_, score) = self.try_repair(site, repair, horizon);
        let (meaning, limit) = (self.meaning(), self.tokens_read + MAX_RIVAL_TOKENS);
        // With a violation, it would only trade this error for another.
        score.faults.0 == 0
            && score.progress > site.tokens[site.failure.token].range.start()
            && rivals.into_iter().all(|rival| {
                self.tokens_read < limit
                    && (self.try_repair(site, rival, horizon).1 < score
                        || self.meaning() == meaning)
            })
    }

    /// The tokens and nodes of the last trial, but for parentheses that only group.
    fn meaning(&self) -> (Vec<SyntaxKind>, Vec<(SyntaxKind, usize, usize)>) {
        let tokens = &self.parser.input.tokens[..self.parser.position];
        let (mut kinds, mut counts) = (Vec::new(), vec![0]);
        for token in tokens {
            kinds.extend(Some(token.kind).filter(|kind| !matches!(kind, T!['('] | T![')'])));
            counts.push(kinds.len());
        }
        let nodes = self.parser.events.iter().filter_map(|event| match *event {
            Event::Node { kind, first, end } if kind != SyntaxKind::ParenthesizedExpression => {
                Some((kind, counts[first as usize], counts[end as usize]))
            }
            _ => None,
        });
        (kinds, nodes.collect())
    }

    /// A known mistake in an earlier statement, of which this element is the rest.
    fn explain_earlier(&mut self, p: &mut Parser<'t>) -> Option<Verdict> {
        let first = p.input.tokens[self.first_token];
        if first.origin != Origin::Text || self.list_start >= self.start || self.list.has_commas() {
            return None;
        }
        let earlier = TextRange::new(self.list_start, self.start);
        let lookback = Lookback { text: p.text, level: p.level, braces: p.braces, earlier };
        let start = lookback.statement_start(&mut self.parser.input.bytes_lexed)?;
        let known = p.input.patches.iter().skip_while(|it| it.at < start).take(MAX_PATCHES);
        let known = known.map(|it| Patch::new(it.at, it.action)).collect();
        let own = (
            std::mem::replace(&mut self.start, start),
            std::mem::replace(&mut self.patches, known),
        );
        let explained = self.explain(self.error, 0);
        (self.start, self.patches) = own;
        let (explanation, _) = explained?;
        p.budget.spend(earlier.len());
        self.adopt(p, explanation);
        Some(Verdict::PatchedEarlier)
    }

    /// The known mistake that accounts for the error, together with those that follow it in the
    /// same statement. `count` of them come before.
    fn explain(&mut self, error: TextSize, count: usize) -> Option<(Explanation, Score)> {
        let (text, level) = (self.parser.text, self.parser.level);
        // A body that parsed well holds no part of the mistake.
        let bodies = self.patches.iter().filter_map(|patch| match patch.action {
            Action::Hollow { close } if close < error => Some(close),
            _ => None,
        });
        let start = bodies.max().unwrap_or(self.start);
        if error - start > TextSize::new(MAX_EXPLAINED_BYTES) {
            return None;
        }
        let candidates = mistakes::explanations(
            text,
            level,
            start,
            error,
            self.list.has_commas(),
            &mut self.parser.input.bytes_lexed,
        );
        let (known, mut imperfect) = (self.patches.clone(), Vec::new());
        for explanation in candidates.into_iter().filter(|it| !it.overlaps(&known)) {
            if self.tokens_read > MAX_TOKENS {
                break;
            }
            let end = explanation.extent.end().max(error);
            self.reset();
            explanation
                .patches
                .iter()
                .for_each(|it| it.clone().add_to(&mut self.parser.input.patches, usize::MAX));
            let after = Lexer::new(text, level, end.into()).significant().nth(HORIZON);
            let score = self.run(after.map_or(TextSize::of(text), |(_, range)| range.start()));
            if score == Score::PERFECT {
                return Some((explanation, score));
            }
            let violations =
                self.parser.report.entries.iter().filter(|(class, _)| *class == Class::Fault);
            let next_error =
                violations.map(|(_, it)| it.range.end()).fold(score.progress, TextSize::min);
            if next_error > error {
                let is_whole = self.parser.last_boundary >= end
                    && next_error > end
                    && layout::count_line_ends(text, TextRange::new(end, next_error)) > 0;
                imperfect.push((explanation, score, next_error, is_whole));
            }
        }
        // The one that got furthest is the likeliest to be right.
        imperfect.sort_by_key(|(_, _, next_error, _)| Reverse(*next_error));
        for (explanation, score, next_error, is_whole) in imperfect.into_iter().take(2) {
            if is_whole {
                return Some((explanation, score));
            } else if count + 1 < MAX_MISTAKES {
                explanation
                    .patches
                    .iter()
                    .for_each(|it| it.clone().add_to(&mut self.patches, usize::MAX));
                let rest = self.explain(next_error, count + 1);
                self.patches.clone_from(&known);
                if let Some((rest, score)) = rest {
                    return Some((explanation.and(rest), score));
                }
            }
        }
        None
    }

    fn adopt(&self, p: &mut Parser<'t>, explanation: Explanation) -> Verdict {
        let Explanation { error, mut patches, .. } = explanation;
        if let Some(first) = patches.iter_mut().min_by_key(|it| (it.at, !it.is_insertion())) {
            first.diagnostic = Some(Box::new(error));
        }
        patches.into_iter().for_each(|patch| patch.add_to(&mut p.input.patches, usize::MAX));
        Verdict::Patched { is_sure: true }
    }

    /// Fails again, with no reused nodes, so that a reparse sees the same tokens as a fresh parse.
    fn site(&mut self) -> Option<Site<'t>> {
        self.reset();
        self.start(NO_HORIZON);
        self.list.element(&mut self.parser);
        let Some(Halt::Failed(failure)) = self.parser.halt else { return None };
        self.parser.input.lex_through(failure.token + HORIZON);
        let tokens = self.parser.input.tokens.clone();
        self.tokens_read += tokens.len();
        Some(Site { text: self.parser.text, tokens, failure, seen: self.parser.seen })
    }

    /// The other list in which the element parses well, if there is one.
    fn home(&mut self, site: &Site<'_>, horizon: TextSize) -> Option<(List, Rule)> {
        let statements = List::Statements(Enclosure::Block);
        let (home, rule) = match self.list {
            List::TopLevel | List::Members(_) => (statements, Rule::StatementOutsideMethod),
            List::SwitchEntries(_) if site.tokens.get(1)?.kind != T![:] => {
                (statements, Rule::StatementBeforeLabel)
            }
            List::Statements(_) => {
                (List::Members(Owner::unnamed(OwnerKind::Class)), Rule::MethodInMethod)
            }
            _ => return None,
        };
        let home = match home {
            List::Members(owner) => {
                List::Members(Owner { name: Some(Default::default()), ..owner })
            }
            _ => home,
        };
        self.reset();
        self.start(horizon);
        home.element(&mut self.parser);
        let score = self.score();
        // Without a body, `a b();` is more likely a call that has lost its dot.
        let first_end =
            self.parser.input.tokens.iter().find(|it| matches!(it.kind, T![;] | T!['{'] | T![=]));
        let has_body = first_end.is_some_and(|token| token.kind == T!['{']);
        let is_plausible =
            if rule == Rule::MethodInMethod { has_body } else { site.tokens[0].kind != T!['{'] };
        (score == Score::PERFECT && is_plausible).then_some((home, rule))
    }

    fn best_repair(&mut self, site: &Site<'_>, horizon: TextSize) -> Option<(Score, Repair)> {
        let failed_at = site.tokens[site.failure.token].range.start();
        let far_enough = site.tokens[site.failure.token + MIN_PROGRESS].range.start();
        let patches = self.patches.clone();
        let mut best: Option<(Score, Repair)> = None;
        for (repair, prior) in candidates(site, &patches) {
            let (repair, score) = self.try_repair(site, repair, horizon);
            let (boundary, first) = (self.parser.last_boundary, self.parser.input.tokens[0]);
            let has_finished = boundary >= failed_at && boundary > first.range.start();
            let has_gone_far = score.progress >= far_enough;
            let is_fair = match prior {
                _ if score.progress == NO_HORIZON => true,
                Prior::Likely => score.progress > failed_at && (has_finished || has_gone_far),
                Prior::Guess => has_finished && has_gone_far,
            };
            if is_fair && best.is_none_or(|(best, _)| score > best) {
                best = Some((score, repair));
            }
            if score == Score::PERFECT || self.tokens_read > MAX_TOKENS {
                break;
            }
        }
        best
    }

    fn try_repair(
        &mut self,
        site: &Site<'_>,
        repair: Repair,
        horizon: TextSize,
    ) -> (Repair, Score) {
        self.reset();
        let Parser { input, lenient_at, .. } = &mut self.parser;
        repair.apply(site, Patches { patches: &mut input.patches, lenient_at, before: &[] }, None);
        let score = self.run(horizon);
        match repair.change {
            // The body ends sooner than its layout says, as in `{1, 2;`.
            Change::Close(close)
                if score.progress < close
                    && score.progress > site.tokens[repair.token].range.start()
                    && !site.text[score.progress.into()..].starts_with('{') =>
            {
                let sooner = Repair { change: Change::Close(score.progress), ..repair };
                self.try_repair(site, sooner, horizon)
            }
            _ => (repair, score),
        }
    }

    /// With no fair repair, a brace without a partner goes by its layout.
    fn settle_brace(&self, site: &Site<'_>) -> Option<Repair> {
        let token = site.tokens[site.failure.token];
        let change = self.patches.iter().find_map(|patch| match patch.action {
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

    fn reset(&mut self) {
        self.parser.input.patches.clone_from(&self.patches);
        self.parser.lenient_at.clone_from(&self.lenient_at);
    }

    fn start(&mut self, horizon: TextSize) {
        self.parser.mode = Mode::Trial { horizon };
        self.parser.start_at(self.start);
    }

    /// Parses the element, and then what follows it.
    fn run(&mut self, horizon: TextSize) -> Score {
        self.start(horizon);
        let p = &mut self.parser;
        if let List::Fragment(_) = self.list {
            self.list.element(p);
            p.cross_cuts();
        } else {
            list::elements(p, self.list, self.order);
        }
        match self.list {
            List::EnumConstants(owner) => grammar::enum_rest(p, owner),
            List::Statements(Enclosure::SwitchGroup(switch)) => {
                list::elements(p, List::SwitchEntries(switch), Order::default());
            }
            List::Fragment(_) if !p.at(SyntaxKind::Eof) => p.unexpected(),
            _ => {}
        }
        self.score()
    }

    fn score(&mut self) -> Score {
        let p = &self.parser;
        self.tokens_read += p.input.tokens.len();
        let progress = match p.halt {
            None | Some(Halt::PassedHorizon) => NO_HORIZON,
            Some(Halt::Failed(failure)) => p.input.tokens[failure.token].range.start(),
            Some(Halt::TooDeep(_) | Halt::ListPatched) => 0.into(),
        };
        let faults = p.report.entries.iter().filter(|(class, _)| *class == Class::Fault).count();
        Score { progress, faults: Reverse(faults) }
    }
}

/// Patches that empty the outermost bodies among `tokens`, which have been dealt with.
fn hollow_bodies(tokens: &[Token]) -> Vec<Patch> {
    let mut patches = Vec::new();
    let mut open = Vec::new();
    for token in tokens {
        if token.kind == T!['{'] {
            open.push(token);
        } else if token.kind == T!['}']
            && let Some(opener) = open.pop()
            && open.is_empty()
            && [opener.origin, token.origin] == [Origin::Text; 2]
        {
            patches.push(Patch::new(
                opener.range.start(),
                Action::Hollow { close: token.range.start() },
            ));
        }
    }
    patches
}
