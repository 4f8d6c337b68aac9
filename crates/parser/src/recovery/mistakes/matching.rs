//! Finds the places where tokens have the form of a pattern.

use std::ops::Range;

use text_size::{TextRange, TextSize};

use super::pattern::{Class, Edit, Matcher, Pattern, variable_at};
use crate::SyntaxKind::{self, *};
use crate::grammar::{LITERALS, PRIMITIVES};
use crate::{LanguageLevel, T, layout};

/// How many ways to match are tried from one token. A capture can end in many places.
const MAX_STEPS: usize = 400;

/// The tokens around an error, straight from the lexer.
pub(super) struct Snippet<'t> {
    pub(super) text: &'t str,
    pub(super) level: LanguageLevel,
    pub(super) tokens: Vec<(SyntaxKind, TextRange)>,
    /// Whether they are an element of an array or the like, whose `{` comes before them.
    pub(super) is_in_comma_list: bool,
}

/// One place where a pattern fits.
#[derive(Clone)]
pub(super) struct Match<'a> {
    pub(super) snippet: &'a Snippet<'a>,
    pub(super) pattern: &'static Pattern,
    /// The first token of each item, and then the token after the last.
    bounds: Vec<usize>,
}

impl<'a> Snippet<'a> {
    /// The matches that start at this token, the shortest first.
    pub(super) fn matches_at(&'a self, pattern: &'static Pattern, start: usize) -> Vec<Match<'a>> {
        let (mut found, mut pending) = (Vec::new(), Vec::new());
        self.extend(pattern, &[start], &mut pending);
        for _ in 0..MAX_STEPS {
            match pending.pop() {
                Some(bounds) if bounds.len() > pattern.items.len() => {
                    found.push(Match { snippet: self, pattern, bounds });
                }
                Some(bounds) => self.extend(pattern, &bounds, &mut pending),
                None => break,
            }
        }
        found
    }

    /// Adds each way in which the next item can follow those that end at `bounds`.
    fn extend(&self, pattern: &Pattern, bounds: &[usize], pending: &mut Vec<Vec<usize>>) {
        let (item, at) = (&pattern.items[bounds.len() - 1], bounds[bounds.len() - 1]);
        if at >= self.tokens.len() || item.touches_previous && !self.gap_before(at).is_empty() {
            return;
        }
        let mut push = |end| pending.push([bounds, &[end]].concat());
        match item.matcher {
            Matcher::Token(texts) if texts.split(' ').any(|it| it == self.spelling(at)) => {
                push(at + 1)
            }
            Matcher::Token(_) => {}
            Matcher::Capture(class, _) => self.ends(class, at).into_iter().rev().for_each(push),
        }
    }

    /// The tokens before which a capture that starts at `at` may end, in order.
    fn ends(&self, class: Class, at: usize) -> Vec<usize> {
        let (kind, one) = (self.kind(at), |fits: bool| fits.then_some(at + 1));
        Vec::from_iter(match class {
            Class::Name | Class::Number | Class::String | Class::Primitive => {
                one(Class::of_token(kind) == Some(class))
            }
            Class::Keyword => one(kind.is_reserved_keyword()),
            Class::Type => self.past_type(at),
            Class::Group => self.past_brackets(at).filter(|_| kind == T!['(']),
            Class::Operand => self.past_operand(at),
            Class::Expr => return self.balanced_ends(at, &[T![,], T![;], T!['{']]),
            Class::List => return [vec![at], self.balanced_ends(at, &[T![;], T!['{']])].concat(),
            Class::Code => return self.balanced_ends(at, &[]),
            Class::Words => {
                let in_line = |end: &usize| *end == at + 1 || !self.starts_line(end - 1);
                return (at + 1..self.tokens.len()).take_while(in_line).collect();
            }
        })
    }

    fn balanced_ends(&self, at: usize, stops: &[SyntaxKind]) -> Vec<usize> {
        let step = |at: &usize| match self.kind(*at) {
            kind if stops.contains(&kind) => None,
            T![')'] | T![']'] | T!['}'] | Eof => None,
            T!['('] | T!['['] | T!['{'] => self.past_brackets(*at),
            _ => Some(at + 1),
        };
        std::iter::successors(step(&at), step).collect()
    }

    fn past_brackets(&self, open: usize) -> Option<usize> {
        let mut closers = Vec::new();
        for at in open..self.tokens.len() {
            match self.kind(at) {
                T!['('] => closers.push(T![')']),
                T!['['] => closers.push(T![']']),
                T!['{'] => closers.push(T!['}']),
                kind @ (T![')'] | T![']'] | T!['}']) if closers.pop() != Some(kind) => return None,
                _ => {}
            }
            if closers.is_empty() {
                return Some(at + 1);
            }
        }
        None
    }

    fn past_type(&self, start: usize) -> Option<usize> {
        let is_word = |at| PRIMITIVES.with(&[Identifier, T![void]]).contains(self.kind(at));
        if !is_word(start) || self.kind_before(start) == T![.] {
            return None;
        }
        let (mut at, mut angles) = (start + 1, 0);
        loop {
            match self.kind(at) {
                T![.] if is_word(at + 1) => at += 1,
                T!['['] if self.kind(at + 1) == T![']'] => at += 1,
                T![<] => angles += 1,
                T![>] if angles > 0 => angles -= 1,
                _ if angles == 0 => return Some(at),
                T![,] | T![?] | T![extends] | T![super] => {}
                _ if is_word(at) => {}
                _ => return None,
            }
            at += 1;
        }
    }

    fn past_operand(&self, start: usize) -> Option<usize> {
        let before = self.kind_before(start);
        let mut at = match self.kind(start) {
            _ if matches!(before, T![.] | T![::] | T![new]) => return None,
            T!['('] if !matches!(before, Identifier | T![if] | T![while]) => {
                self.past_brackets(start)?
            }
            kind if LITERALS.with(&[Identifier, T![this]]).contains(kind) => start + 1,
            _ => return None,
        };
        loop {
            at = match self.kind(at) {
                T![.] if self.kind(at + 1) == Identifier => at + 2,
                T!['('] if self.kind(at - 1) == Identifier => self.past_brackets(at)?,
                T!['['] => self.past_brackets(at)?,
                _ => return Some(at),
            };
        }
    }

    pub(super) fn kind(&self, at: usize) -> SyntaxKind {
        self.tokens.get(at).map_or(Eof, |(kind, _)| *kind)
    }

    pub(super) fn kind_before(&self, at: usize) -> SyntaxKind {
        at.checked_sub(1).map_or(Eof, |before| self.kind(before))
    }

    pub(super) fn spelling(&self, at: usize) -> &'a str {
        self.tokens.get(at).map_or("", |(_, range)| &self.text[*range])
    }

    pub(super) fn starts_line(&self, at: usize) -> bool {
        self.text[self.gap_before(at)].contains(['\n', '\r'])
    }

    /// The whitespace and comments before a token. It is empty at either end of the snippet.
    pub(super) fn gap_before(&self, at: usize) -> TextRange {
        let after = at.checked_sub(1).map(|before| self.tokens[before].1.end());
        let next =
            self.tokens.get(at).map(|(_, range)| range.start()).or(after).unwrap_or_default();
        TextRange::new(after.unwrap_or(next), next)
    }

    pub(super) fn range(&self, tokens: Range<usize>) -> TextRange {
        let start = self.gap_before(tokens.start).end();
        TextRange::new(start, self.gap_before(tokens.end).start().max(start))
    }
}

impl<'a> Match<'a> {
    /// All the tokens that the pattern covers.
    pub(super) fn tokens(&self) -> Range<usize> {
        self.bounds[0]..self.bounds[self.bounds.len() - 1]
    }

    /// The tokens that an edit removes.
    pub(super) fn removed_by(&self, edit: &Edit) -> Range<usize> {
        self.bounds[edit.items.start]..self.bounds[edit.items.end]
    }

    /// The tokens that the first edit removes.
    pub(super) fn wrong(&self) -> Range<usize> {
        self.removed_by(&self.pattern.edits[0])
    }

    /// The tokens of a capture such as `$name`. There are none if the pattern lacks it.
    pub(super) fn captured(&self, variable: &str) -> Range<usize> {
        let is_it =
            |matcher: &Matcher| matches!(matcher, Matcher::Capture(_, it) if *it == variable);
        let item = self.pattern.items.iter().position(|item| is_it(&item.matcher));
        item.map_or(0..0, |item| self.bounds[item]..self.bounds[item + 1])
    }

    pub(super) fn text(&self, tokens: Range<usize>) -> &'a str {
        &self.snippet.text[self.snippet.range(tokens)]
    }

    /// Whether a line ends between two items. Within a capture it may.
    pub(super) fn spans_lines(&self) -> bool {
        self.bounds[1..self.bounds.len() - 1].iter().any(|at| self.snippet.starts_line(*at))
    }

    /// The text that an edit replaces.
    pub(super) fn range_of(&self, edit: &Edit) -> TextRange {
        let (snippet, tokens) = (self.snippet, self.removed_by(edit));
        let (before, after) = (snippet.gap_before(tokens.start), snippet.gap_before(tokens.end));
        let is_blank =
            |gap: TextRange| layout::after_blanks(&snippet.text[gap], TextSize::new(0)).is_empty();
        let mut range = match tokens.is_empty() && edit.clings_to_previous {
            true => TextRange::empty(before.start()),
            false => snippet.range(tokens),
        };
        if edit.takes_blanks_before && is_blank(before) {
            range = range.cover(before);
        }
        if edit.takes_blanks_after && is_blank(after) {
            range = range.cover(after);
        }
        range
    }

    /// A template with each `$` replaced by what `value` gives for it.
    pub(super) fn fill(mut template: &str, value: impl Fn(&str) -> String) -> String {
        let mut filled = String::new();
        while let Some(dollar) = template.find('$') {
            let variable = variable_at(&template[dollar..]).unwrap_or("$");
            filled += &template[..dollar];
            filled += &value(variable);
            template = &template[dollar + variable.len()..];
        }
        filled + template
    }
}
