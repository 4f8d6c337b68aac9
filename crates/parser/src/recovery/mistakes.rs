//! Recognizes the mistakes that people often make, so as to name their real cause.
//!
//! This runs only after a parse error. It matches the tokens around the error against a
//! [table](table), and a trial parse must confirm that the entry's edits mend the code.

mod certainty;
mod context;
mod evidence;
mod features;
mod matching;
mod pattern;
mod table;

use std::sync::LazyLock;

use text_size::{TextRange, TextSize};

use self::features::Features;
use self::matching::{Match, Snippet};
use self::pattern::{Edit, Pattern};
use crate::cursor::{Action, Patch};
use crate::diagnostic::{Excerpt, Problem, SyntaxError, Wording};
use crate::lexer::{Lexer, plain_kind};
use crate::{DiagnosticCode, LanguageLevel, SyntaxKind, T, TextEdit, layout};

/// A match may start this many tokens before the error.
const MAX_TOKENS_BACK: usize = 64;

/// A match may start this many tokens after the error, which lookahead can cause early.
const MAX_TOKENS_AHEAD: usize = 8;

/// How many tokens after the error a match may cover.
const MAX_SNIPPET_TAIL: usize = 200;

/// How many tokens after the end of the statement or header a match may cover.
const TOKENS_PAST_END: usize = 6;

type Condition = fn(&Match<'_>) -> bool;

/// An entry of the table.
struct Mistake {
    code: DiagnosticCode,
    /// It may quote a capture, and the two sides of the first edit as `$wrong` and `$right`.
    message: &'static str,
    help: Option<&'static str>,
    patterns: &'static [&'static str],
    may_span_lines: bool,
    applies: Condition,
    has_fix: Condition,
}

impl Mistake {
    const fn new(
        code: DiagnosticCode,
        message: &'static str,
        patterns: &'static [&'static str],
    ) -> Mistake {
        let (applies, has_fix) = (evidence::always, evidence::always);
        Mistake { code, message, help: None, patterns, may_span_lines: false, applies, has_fix }
    }

    const fn help(self, help: &'static str) -> Mistake {
        Mistake { help: Some(help), ..self }
    }

    /// Allows line breaks between the items of its patterns.
    const fn across_lines(self) -> Mistake {
        Mistake { may_span_lines: true, ..self }
    }

    /// Without this condition, the code is not taken for this mistake.
    const fn when(self, applies: Condition) -> Mistake {
        Mistake { applies, ..self }
    }

    /// Without this condition, the edits let the parser go on but are not offered as a fix.
    const fn fix_if(self, has_fix: Condition) -> Mistake {
        Mistake { has_fix, ..self }
    }
}

static PATTERNS: LazyLock<Vec<(&Mistake, Pattern)>> = LazyLock::new(|| {
    let mistakes = table::MISTAKES.iter().copied().flatten();
    mistakes
        .flat_map(|it| it.patterns.iter().map(move |source| (it, Pattern::parse(source))))
        .collect()
});

/// A mistake that the code may be, until a trial says whether it is.
pub(super) struct Explanation {
    pub(super) error: SyntaxError,
    /// They make the grammar see the code as it is after the edits.
    pub(super) patches: Vec<Patch>,
    /// From the first edit to the end of the last.
    pub(super) extent: TextRange,
    /// The tokens that the edits remove.
    pub(super) removed: Vec<TextRange>,
}

/// The mistakes whose form the code has, in the order of the table. The code starts with the token
/// at `start`, and has its error at `error`.
pub(super) fn explanations(
    text: &str,
    level: LanguageLevel,
    start: TextSize,
    error: TextSize,
    is_in_comma_list: bool,
    bytes_lexed: &mut usize,
) -> Vec<Explanation> {
    let snippet =
        Snippet { text, level, tokens: tokens(text, level, start, error), is_in_comma_list };
    *bytes_lexed += usize::from(snippet.range(0..snippet.tokens.len()).len());
    let failed = snippet.tokens.partition_point(|(_, range)| range.start() < error);
    let mut explanations = Vec::new();
    let features =
        snippet.tokens.iter().map(|(kind, range)| Features::of_token(*kind, &text[*range]));
    let features: Vec<_> = features.collect();
    let all_features = features.iter().copied().collect();
    for (mistake, pattern) in PATTERNS.iter().filter(|(_, it)| it.may_match(all_features)) {
        // The nearest to the error come first.
        let starts =
            (0..=failed).rev().take(MAX_TOKENS_BACK).chain(failed + 1..=failed + MAX_TOKENS_AHEAD);
        // An `if` that has lost its `else` may start much further back.
        let starts = starts.chain((failed >= MAX_TOKENS_BACK).then_some(0));
        let first = pattern.items[0].first;
        let starts = starts.filter(|at| features.get(*at).is_some_and(|it| it.intersects(first)));
        let matches = starts.flat_map(|start| snippet.matches_at(pattern, start));
        let fitting = matches
            .filter(|it| (mistake.may_span_lines || !it.spans_lines()) && (mistake.applies)(it));
        explanations.extend(fitting.map(|found| mistake.explain(&found)));
    }
    explanations
}

/// The tokens from `start` to the end of the statement or header that has the error.
fn tokens(
    text: &str,
    level: LanguageLevel,
    start: TextSize,
    error: TextSize,
) -> Vec<(SyntaxKind, TextRange)> {
    let (mut tokens, mut tail, mut parentheses) = (Vec::new(), MAX_SNIPPET_TAIL, 0);
    for (kind, range) in Lexer::new(text, level, start.into()).significant() {
        tokens.push((plain_kind(kind), range));
        parentheses += i32::from(kind == T!['(']) - i32::from(kind == T![')']);
        if range.start() >= error {
            let is_end = matches!(kind, T![;] | T!['{']) && layout::ends_line(text, range.end())
                || kind == T!['}'] && parentheses <= 0;
            tail = if is_end { (tail - 1).min(TOKENS_PAST_END) } else { tail - 1 };
            if tail == 0 {
                break;
            }
        }
    }
    tokens
}

impl Mistake {
    fn explain(&self, found: &Match<'_>) -> Explanation {
        let (snippet, edits) = (found.snippet, &found.pattern.edits);
        let fix: Vec<_> =
            edits.iter().map(|edit| (found.range_of(edit), replacement(found, edit))).collect();
        let extent = fix[0].0.cover(fix[fix.len() - 1].0);
        let removed: Vec<_> =
            edits.iter().map(|edit| snippet.range(found.removed_by(edit))).collect();
        let patches = edits
            .iter()
            .zip(&fix)
            .flat_map(|(edit, (_, text))| patches(found, edit, text))
            .collect();

        let is_one_line =
            layout::first_line(snippet.text, extent).end() >= removed[removed.len() - 1].start();
        let range = match (&fix[..], found.wrong().is_empty()) {
            ([_, _, ..], true) if is_one_line => extent,
            (_, true) if edits[0].clings_to_previous => fix[0].0,
            (_, true) => snippet.range(found.wrong().start..found.wrong().start + 1),
            (_, false) => layout::first_line(snippet.text, removed[0]),
        };
        let quote = |variable: &str| {
            let text = match variable {
                "$wrong" => found.text(found.wrong()),
                "$right" => fix[0].1.trim(),
                _ => found.text(found.captured(variable)),
            };
            Excerpt::new(text).as_str().to_owned()
        };
        let (message, fix_title) = (
            Match::fill(self.message, quote),
            fix_title(snippet.text, snippet.range(found.tokens()).cover(extent), &fix),
        );
        let wording = Wording { code: self.code, message, help: self.help, fix_title };
        let mut error = SyntaxError::new(range, Problem::Known(Box::new(wording)));
        if (self.has_fix)(found) && edits.iter().all(|edit| !removes_comment(found, edit)) {
            error.fix = fix;
        }
        Explanation { error, patches, extent, removed }
    }
}

fn replacement(found: &Match<'_>, edit: &Edit) -> String {
    Match::fill(edit.replacement, |variable| match variable {
        "$element" => found.element_type().unwrap_or("Object").to_owned(),
        "$quoted" => found.quoted(),
        "$joined" => found.joined(),
        _ => found.text(found.captured(variable)).to_owned(),
    })
}

fn removes_comment(found: &Match<'_>, edit: &Edit) -> bool {
    let mut gaps = found.removed_by(edit).skip(1).map(|at| found.snippet.gap_before(at));
    gaps.any(|gap| !found.snippet.text[gap].trim_ascii().is_empty())
}

/// The patches after which the grammar sees `replacement` for the tokens that an edit removes.
fn patches(found: &Match<'_>, edit: &Edit, replacement: &str) -> Vec<Patch> {
    let (snippet, mut removed) = (found.snippet, found.removed_by(edit));
    // The lexer would split an operator that starts with `>`.
    let glued = [T![>=], T![>>]].into_iter().find(|kind| kind.text() == Some(replacement));
    let lexed =
        Lexer::new(replacement, snippet.level, 0).significant().map(|(kind, _)| plain_kind(kind));
    let mut kinds = glued.map_or_else(|| lexed.collect(), |kind| vec![kind]).into_iter();
    let mut patches = Vec::new();
    if !removed.is_empty()
        && let Some(kind) = kinds.next()
    {
        patches.push(Patch::new(snippet.range(removed.clone()).start(), Action::Replace(kind)));
        removed.start += 1;
    }
    if !removed.is_empty() {
        let range = snippet.range(removed.clone());
        patches.push(Patch::new(range.start(), Action::Delete { end: range.end() }));
    }
    let next = match snippet.kind(removed.end) {
        SyntaxKind::Eof => TextSize::of(snippet.text),
        _ => snippet.gap_before(removed.end).end(),
    };
    patches.extend(kinds.map(|kind| Patch::new(next, Action::Insert(kind))));
    patches
}

fn fix_title(text: &str, extent: TextRange, fix: &[(TextRange, String)]) -> String {
    let excerpt = |text: &str| Excerpt::new(text.trim());
    match fix {
        [(range, new)] if new.is_empty() => format!("Remove {}", excerpt(&text[*range])),
        [(range, new)] if range.is_empty() => format!("Insert {}", excerpt(new)),
        [(_, new)] => format!("Replace with {}", excerpt(new)),
        [(_, open), (_, close)] if [open.trim(), close.trim()] == ["{", "}"] => {
            "Use braces".to_owned()
        }
        [(_, open), (_, close)] if [open.trim(), close.trim()] == ["(", ")"] => {
            "Add parentheses".to_owned()
        }
        _ => {
            let edits = fix.iter().map(|(range, new)| (*range - extent.start(), new));
            let rewritten =
                TextEdit::from_replacements(edits).and_then(|it| it.apply(&text[extent]));
            format!("Rewrite as {}", excerpt(&rewritten.unwrap_or_default()))
        }
    }
}

impl Explanation {
    /// Both mistakes as one error, which has a fix only if both have.
    pub(super) fn and(mut self, later: Explanation) -> Explanation {
        if let Problem::Known(wording) = &mut self.error.problem {
            wording.fix_title += ", and mend the rest of the statement";
        }
        if later.error.fix.is_empty() || self.error.fix.is_empty() {
            self.error.fix.clear();
        } else {
            self.error.fix.extend(later.error.fix);
        }
        self.patches.extend(later.patches);
        self.removed.extend(later.removed);
        Explanation { extent: self.extent.cover(later.extent), ..self }
    }

    /// Whether it would remove a token that a patch has changed already.
    pub(super) fn overlaps(&self, patches: &[Patch]) -> bool {
        patches.iter().any(|patch| {
            let end = if let Action::Delete { end } = patch.action { end } else { patch.at };
            let is_inside = |range: &TextRange| match patch.is_insertion() {
                true => range.start() < patch.at && patch.at < range.end(),
                false => range.contains(patch.at) || (patch.at..end).contains(&range.start()),
            };
            self.removed
                .iter()
                .any(|range| (!range.is_empty() || end > patch.at) && is_inside(range))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The words of a message that are the same whatever it quotes.
    fn fixed_words(message: &str) -> Vec<String> {
        Match::fill(message, |_| "\n".to_owned()).lines().map(str::to_owned).collect()
    }

    #[test]
    fn every_pattern_has_an_edit() {
        assert!(PATTERNS.iter().all(|(_, pattern)| !pattern.edits.is_empty()));
    }

    #[test]
    fn every_entry_has_an_example() {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../test_data/rules/mistakes.txt");
        let snapshot = std::fs::read_to_string(path).unwrap();
        for mistake in table::MISTAKES.iter().copied().flatten() {
            let words = fixed_words(mistake.message);
            let is_example = |line: &str| words.iter().all(|it| line.contains(it));
            assert!(snapshot.lines().any(is_example), "nothing shows: {}", mistake.message);
        }
    }
}
