//! A scratch parser, which reads a broken list element with some patches and scores the result.

use std::cmp::Reverse;
use std::ops::Range;

use text_size::TextSize;

use super::repair::{Change, Repair, Site};
use crate::cursor::{Action, Cursor, Origin, Patch, Patches, Token, inserted_at};
use crate::diagnostic::SyntaxError;
use crate::grammar::{self, lists};
use crate::list::{Enclosure, List};
use crate::output::Event;
use crate::parser::{Drive, Halt, Mode, OpenList, Parser, State};
use crate::{LanguageLevel, SyntaxKind, T};

/// A repair is proven once a list element starts this many tokens past the error.
pub(super) const HORIZON: usize = 10;

/// How many tokens all the trials for one error may read.
pub(super) const MAX_TOKENS: usize = 12_000;

/// How many of the real parser's patches a trial knows of.
const MAX_PATCHES: usize = 256;

/// An offset past any text.
const NOWHERE: TextSize = TextSize::new(u32::MAX);

pub(super) struct Trial<'t> {
    parser: Parser<'t>,
    open: OpenList,
    /// Where each trial starts.
    pub(super) start: TextSize,
    /// The patches that each trial has, besides those that it tries.
    pub(super) known: Patches,
    tokens_read: usize,
    /// The bytes that were lexed on behalf of the trials, but not by them.
    pub(super) other_bytes_lexed: usize,
}

/// How well a trial went. Greater is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Score {
    /// The offset of its first parse error.
    pub(super) progress: TextSize,
    violations: Reverse<usize>,
}

impl Score {
    pub(super) const PERFECT: Score = Score { progress: NOWHERE, violations: Reverse(0) };

    pub(super) fn has_parse_error(self) -> bool {
        self.progress != NOWHERE
    }

    pub(super) fn has_violations(self) -> bool {
        self.violations.0 > 0
    }
}

/// The tokens and nodes of a trial, but for parentheses that only group.
#[derive(PartialEq)]
pub(super) struct Meaning {
    tokens: Vec<SyntaxKind>,
    nodes: Vec<(SyntaxKind, Range<usize>)>,
}

impl<'t> Trial<'t> {
    /// Prepares trials for an element of which `p` has read the tokens `element`, up to an error.
    pub(super) fn new(p: &Parser<'t>, open: &OpenList, element: Range<usize>) -> Trial<'t> {
        let cursor = &p.state().cursor;
        let (start, patches) = (p.state().start_of(element.start), cursor.patches());
        let mut sorted = skip_bodies(&cursor.tokens()[element.clone()]);
        let is_skipped = |at: TextSize| {
            let last = sorted[..sorted.partition_point(|body| body.at <= at)].last();
            last.is_some_and(|it| matches!(it.action, Action::SkipBody { close } if at <= close))
        };
        let first_patch = patches.sorted.partition_point(|patch| patch.at < start)
            + inserted_at(&cursor.tokens()[..element.start], start);
        let own = patches.sorted[first_patch..].iter().filter(|patch| !is_skipped(patch.at));
        let own: Vec<_> = own.take(MAX_PATCHES).map(Patch::without_error).collect();
        sorted.extend(own);
        sorted.sort_by_key(|patch| patch.at);
        let lenient_at = patches.lenient_at.iter().copied().filter(|at| *at >= start).collect();

        let mode = Mode::Trial { horizon: NOWHERE, last_element: start };
        let mut state = State::new(Cursor::new(p.text(), p.level(), None), mode);
        state.nesting = p.state().nesting;
        let (parser, known) =
            (Parser::new(p.text(), p.level(), state), Patches { sorted, lenient_at });
        Trial { parser, open: *open, start, known, tokens_read: 0, other_bytes_lexed: 0 }
    }

    /// Moves the start of the trials back to an earlier element, of which `p` has the patches.
    pub(super) fn start_earlier(&mut self, p: &Parser<'_>, start: TextSize) {
        let patches = p.state().cursor.patches().sorted.iter().skip_while(|it| it.at < start);
        self.known.sorted = patches.take(MAX_PATCHES).map(Patch::without_error).collect();
        self.start = start;
    }

    /// Parses up to the error again. No nodes are reused, so a reparse sees the same tokens here
    /// as a fresh parse.
    pub(super) fn site(&mut self) -> Option<Site<'t>> {
        self.reset_patches();
        self.restart(NOWHERE);
        lists::element(&mut self.parser, self.open.list);
        let failure = self.parser.state().failure()?;
        let cursor = &mut self.parser.state_mut().cursor;
        cursor.token_at(failure.token + HORIZON);
        let (tokens, lookahead) = (cursor.tokens().to_vec(), cursor.lookahead());
        let is_unclosed_quote = cursor.is_unclosed_quote(failure.token);
        self.tokens_read += tokens.len();
        Some(Site { text: self.text(), tokens, failure, lookahead, is_unclosed_quote })
    }

    /// Tries a repair. Returns it with its score, or a variant of it that fits better.
    pub(super) fn try_repair(&mut self, site: &Site<'_>, repair: Repair) -> (Repair, Score) {
        repair.apply(site, self.reset_patches(), &[], None);
        let score = self.run(site.start_after_failure(HORIZON));
        match repair.change {
            // The body ends sooner than its layout says, as in `{1, 2;`.
            Change::Close(close)
                if score.progress < close
                    && score.progress > site.tokens[repair.token].range.start()
                    && !site.text[score.progress.into()..].starts_with('{') =>
            {
                self.try_repair(site, Repair { change: Change::Close(score.progress), ..repair })
            }
            _ => (repair, score),
        }
    }

    /// Tries some patches, until a list element starts past `horizon`.
    pub(super) fn try_patches(&mut self, patches: &[Patch], horizon: TextSize) -> Score {
        let all = self.reset_patches();
        patches.iter().for_each(|patch| patch.clone().add_to(&mut all.sorted));
        self.run(horizon)
    }

    /// Tries the element, unchanged, as one of another list.
    pub(super) fn try_in(&mut self, site: &Site<'_>, list: List) -> Score {
        self.reset_patches();
        self.restart(site.start_after_failure(HORIZON));
        lists::element(&mut self.parser, list);
        self.score()
    }

    fn reset_patches(&mut self) -> &mut Patches {
        let patches = self.parser.state_mut().cursor.patches_mut();
        patches.sorted.clone_from(&self.known.sorted);
        patches.lenient_at.clone_from(&self.known.lenient_at);
        patches
    }

    fn restart(&mut self, horizon: TextSize) {
        let state = self.parser.state_mut();
        state.mode = Mode::Trial { horizon, last_element: self.start };
        state.start_at(self.start);
    }

    /// Parses the element, and then what follows it in the same braces.
    fn run(&mut self, horizon: TextSize) -> Score {
        self.restart(horizon);
        let (p, list) = (&mut self.parser, self.open.list);
        if let List::Fragment(_) = list {
            lists::element(p, list);
            p.pass_cuts();
        } else {
            lists::Elements::new(p, list, &self.open.order).parse(p);
        }
        match list {
            List::EnumConstants(owner) => grammar::enum_rest(p, owner),
            List::Statements(Enclosure::SwitchGroup(switch)) => {
                lists::elements(p, List::SwitchEntries(switch));
            }
            List::Fragment(_) if !p.at(SyntaxKind::Eof) => p.unexpected(),
            _ => {}
        }
        self.score()
    }

    fn score(&mut self) -> Score {
        self.tokens_read += self.tokens().len();
        let state = self.parser.state();
        let progress = match state.halt {
            None | Some(Halt::PassedHorizon) => NOWHERE,
            Some(Halt::Failed(failure)) => state.start_of(failure.token),
            Some(Halt::TooDeep(_) | Halt::ListPatched) => 0.into(),
        };
        Score { progress, violations: Reverse(self.violations().count()) }
    }

    pub(super) fn text(&self) -> &'t str {
        self.parser.text()
    }

    pub(super) fn level(&self) -> LanguageLevel {
        self.parser.level()
    }

    pub(super) fn list(&self) -> List {
        self.open.list
    }

    /// How many tokens all the trials so far have read.
    pub(super) fn tokens_read(&self) -> usize {
        self.tokens_read
    }

    pub(super) fn bytes_lexed(&self) -> usize {
        self.parser.state().cursor.bytes_lexed() + self.other_bytes_lexed
    }
}

/// What the last trial found.
impl Trial<'_> {
    pub(super) fn tokens(&self) -> &[Token] {
        self.parser.state().cursor.tokens()
    }

    pub(super) fn violations(&self) -> impl Iterator<Item = &SyntaxError> {
        self.parser.state().report.violations()
    }

    /// The start of the last list element that it began.
    pub(super) fn last_element(&self) -> TextSize {
        match self.parser.state().mode {
            Mode::Trial { last_element, .. } => last_element,
            _ => self.start,
        }
    }

    /// Whether an inserted `)` encloses an operand that needs no parentheses, as in `a = (b;`.
    /// The `(` is then more likely a stray, or the start of a cast or of more that is lost.
    pub(super) fn has_inserted_needless_parenthesis(&self) -> bool {
        use SyntaxKind::*;
        self.parser.state().events.windows(2).any(|pair| match *pair {
            [
                Event::Node { kind: inner, .. },
                Event::Node { kind: ParenthesizedExpression, end, .. },
            ] => {
                self.tokens()[end as usize - 1].origin == Origin::Inserted
                    && matches!(
                        inner,
                        NameExpression
                            | Literal
                            | FieldAccess
                            | MethodInvocation
                            | ParenthesizedExpression
                    )
            }
            _ => false,
        })
    }

    pub(super) fn meaning(&self) -> Meaning {
        let state = self.parser.state();
        // For each token, how many of those before it are kept.
        let (mut tokens, mut kept_before) = (Vec::new(), vec![0]);
        for token in state.cursor.consumed() {
            tokens.extend(Some(token.kind).filter(|kind| !matches!(kind, T!['('] | T![')'])));
            kept_before.push(tokens.len());
        }
        let nodes = state.events.iter().filter_map(|event| match *event {
            Event::Node { kind, first, end } if kind != SyntaxKind::ParenthesizedExpression => {
                Some((kind, kept_before[first as usize]..kept_before[end as usize]))
            }
            _ => None,
        });
        Meaning { tokens, nodes: nodes.collect() }
    }
}

/// Patches that skip the outermost bodies among `tokens`, whose errors have been dealt with.
fn skip_bodies(tokens: &[Token]) -> Vec<Patch> {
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
            let skip = Action::SkipBody { close: token.range.start() };
            patches.push(Patch::new(opener.range.start(), skip));
        }
    }
    patches
}
