//! Tries repairs on a scratch parser, and keeps the best.

use std::cmp::Reverse;

use text_size::TextSize;

use super::candidates::{Prior, candidates};
use super::repair::{Change, Patches, Repair, Site};
use crate::diagnostic::Rule;
use crate::grammar::{self, Owner, OwnerKind};
use crate::input::{Origin, Token, assumed_before};
use crate::list::{self, Enclosure, List, Order};
use crate::parser::{Failure, Halt, Mode, Parser};
use crate::patch::{Action, Patch};
use crate::report::Class;
use crate::{SyntaxKind, T, layout};

/// A repair is proven once a list element starts this many tokens past the failure.
const HORIZON: usize = 10;

/// A repair that is not proven must finish its element, or at least pass this many tokens.
const MIN_PROGRESS: usize = 6;

/// How many tokens all the trials for one slip may read.
const MAX_TOKENS: usize = 12_000;

/// How many earlier patches a trial knows of.
const MAX_PATCHES: usize = 256;

const NO_HORIZON: TextSize = TextSize::new(u32::MAX);

pub(super) enum Verdict {
    /// A repair has been added to the parser's patches. After one that `is_sure`, a slip in the
    /// next element is a new one, however near.
    Patched { is_sure: bool },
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
    pub(super) fn new(
        p: &Parser<'t>,
        first_token: usize,
        failure: Failure,
        list: List,
        order: Order,
    ) -> Trial<'t> {
        let before = &p.input.tokens[..first_token];
        let start = p.input.tokens[first_token].range.start();
        let mut patches = hollow_bodies(&p.input.tokens[first_token..failure.token]);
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
        Trial { parser, list, order, start, first_token, patches, lenient_at, tokens_read: 0 }
    }

    pub(super) fn search(mut self, p: &mut Parser<'t>) -> Option<Verdict> {
        let verdict = self.site().and_then(|site| self.judge(p, &site));
        p.input.bytes_lexed += self.parser.input.bytes_lexed;
        // Lookahead can take one trial to the end of the file, which counts as several searches.
        p.budget.spend_searches((self.tokens_read / MAX_TOKENS).saturating_sub(1));
        verdict
    }

    fn judge(&mut self, p: &mut Parser<'t>, site: &Site<'_>) -> Option<Verdict> {
        let (failed, failed_token) = (site.failure.token, site.tokens[site.failure.token]);
        let horizon = site.tokens[failed + HORIZON].range.start();
        let (score, repair) = if self.parser.input.is_unclosed_quote(failed) {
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
        } else if let Some((score, repair)) = self.best_repair(site, horizon) {
            (Some(score), repair)
        } else {
            (None, self.settle_brace(site)?)
        };
        let mut diagnostic = repair.diagnostic(site);
        if let (Some(diagnostic), Some(Reverse(1..))) = (&mut diagnostic, score.map(|it| it.faults))
        {
            // It would only trade this error for another.
            diagnostic.fix = None;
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
            Some(Halt::TooDeep(_)) => 0.into(),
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
