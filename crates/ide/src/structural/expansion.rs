//! Writes the new code for the matches of a file, from the inner ones out.

use nova_java_syntax::{
    Code, Direction, Fitting, Parse, SyntaxKind, SyntaxNode, SyntaxToken, TextRange, TextSize,
};
use nova_java_typeck::{Scope, Semantics};

use super::matcher::{Binding, Found};
use super::meaning;
use super::part::{self, Part};
use super::template::{Rewrite, Template};
use crate::imports::Importer;

/// New text for a range.
pub(super) type Splice = (TextRange, String);

/// The replacement of a match that lies in no other.
pub(super) struct Expansion {
    pub(super) splice: Splice,
    /// That match and those within it, by their indexes.
    pub(super) matches: std::ops::Range<usize>,
}

/// New code that is not yet fitted to its place.
struct Expanded<'f> {
    found: &'f Found,
    /// The index after the last match within it.
    end: usize,
    index: usize,
    code: Code,
}

pub(super) struct Expander<'s, 'a> {
    semantics: &'s Semantics<'a>,
    parse: &'s Parse,
    fitting: Fitting<'a>,
    /// For matches on one line, and for longer ones.
    templates: [Template; 2],
}

impl<'s, 'a> Expander<'s, 'a> {
    pub(super) fn new(semantics: &'s Semantics<'a>, parse: &'s Parse, rewrite: &Rewrite) -> Self {
        let fitting = Fitting::new(semantics.text());
        let templates = [false, true].map(|it| Template::new(rewrite, &fitting, it));
        Expander { semantics, parse, fitting, templates }
    }

    /// `matches` are in order. Each lies apart from another, or within a hole of it.
    pub(super) fn expand(&self, matches: &[&Found]) -> (Vec<Expansion>, Importer<'s, 'a>) {
        let mut importer = Importer::new(self.semantics, self.parse);
        let mut done: Vec<Expanded<'_>> = Vec::new();
        for (index, found) in matches.iter().enumerate().rev() {
            let outside =
                done.partition_point(|it| !found.range().contains_range(it.found.range()));
            let mut inner = done.split_off(outside);
            inner.reverse();
            let code = self.replacement(found, &inner, &mut importer);
            done.push(Expanded {
                found,
                index,
                end: inner.last().map_or(index + 1, |it| it.end),
                code,
            });
        }
        let whole = self.semantics.range();
        let expansions = done
            .iter()
            .rev()
            .map(|it| Expansion { splice: self.place(it, whole), matches: it.index..it.end });
        (expansions.collect(), importer)
    }

    fn replacement(
        &self,
        found: &Found,
        inner: &[Expanded<'_>],
        importer: &mut Importer<'s, 'a>,
    ) -> Code {
        let text = self.semantics.text();
        let template = &self.templates[usize::from(text[found.range()].contains(['\n', '\r']))];
        let fitting = self.fitting.within(&template.text);
        let binding =
            |name: &str| found.binding(name).expect("the pattern has each hole of the replacement");
        let is_empty = |node: &SyntaxNode| {
            template.holes.iter().any(|(hole, part)| {
                part.range() == node.text_range() && binding(&hole.name).parts.is_empty()
            })
        };
        let mut splices = Vec::new();
        for (hole, place) in &template.holes {
            let binding = binding(&hole.name);
            let unwrapped =
                place.is_expression().then(|| as_expression(found, binding, inner)).flatten();
            let code = self.code_of(found, unwrapped.as_ref().unwrap_or(binding), inner);
            // In `$value;`, an expression takes the place of the name alone.
            let is_expression =
                place.is_statement() && binding.parts.first().is_some_and(|it| !it.is_statement());
            splices.push(
                match place
                    .node()
                    .and_then(|it| if is_expression { it.first_child() } else { Some(it) })
                {
                    Some(node) if binding.parts.is_empty() && is_in_list(&node) => {
                        (with_separator(&node, is_empty), String::new())
                    }
                    Some(node) => fitting.fit(&node, node.text_range(), &code),
                    None => (place.range(), text[binding.range].to_owned()),
                },
            );
        }
        if !template.paths.is_empty() {
            let scope = self.semantics.scope_at(found.range().start());
            splices.extend(
                template.paths.iter().filter_map(|it| self.class_name(it, scope, importer)),
            );
        }
        splices.sort_by_key(|it| it.0.start());
        Code::from(self.loose_comments(found) + &spliced(&template.text, template.range, &splices))
    }

    /// The shortest spelling of the class that a path of the replacement starts with.
    fn class_name(
        &self,
        path: &[SyntaxToken],
        scope: Scope<'a>,
        importer: &mut Importer<'s, 'a>,
    ) -> Option<Splice> {
        (1..=path.len()).rev().find_map(|length| {
            let class = meaning::class_named(self.semantics.env, &part::dotted(&path[..length]))?;
            let range = path[0].text_range().cover(path[length - 1].text_range());
            Some((range, importer.class(scope, class)?))
        })
    }

    /// The code of a hole, with the matches in it replaced.
    fn code_of(&self, found: &Found, binding: &Binding, inner: &[Expanded<'_>]) -> Code {
        let bare = match &binding.parts[..] {
            [only] => only.node().as_ref().and_then(Fitting::bare_operand),
            _ => None,
        };
        let range = bare.map_or_else(|| extent(found, binding), |it| it.text_range());
        let inner: Vec<_> =
            inner.iter().filter(|it| range.contains_range(it.found.range())).collect();
        if let [only] = inner[..]
            && only.found.range() == range
        {
            return only.code.clone();
        }
        let splices: Vec<_> = inner.iter().map(|it| self.place(it, range)).collect();
        self.fitting.lift(range, &spliced(self.semantics.text(), range, &splices))
    }

    /// The comments in a match that no hole takes along, to stand before its replacement.
    fn loose_comments(&self, found: &Found) -> String {
        let (text, range) = (self.semantics.text(), found.range());
        let mut comments = String::new();
        if !text[range].contains('/') {
            return comments;
        }
        let is_first = |it: &&Binding| {
            found.binding(&it.hole.name).is_some_and(|first| first.range == it.range)
        };
        let holes: Vec<_> =
            found.bindings.iter().filter(is_first).map(|it| extent(found, it)).collect();
        let tokens = std::iter::successors(found.parts[0].tokens().next(), SyntaxToken::next_token);
        for token in tokens.take_while(|it| it.text_range().end() <= range.end()) {
            if is_comment(&token) && !holes.iter().any(|it| it.contains_range(token.text_range())) {
                let ends_line = token.text().starts_with("//") || found.parts[0].is_statement();
                comments.extend([token.text(), if ends_line { "\n" } else { " " }]);
            }
        }
        comments
    }

    /// Fits new code to the place of its match, and changes nothing outside `limits`.
    fn place(&self, expanded: &Expanded<'_>, limits: TextRange) -> Splice {
        let (part, range) = (&expanded.found.parts[0], expanded.found.range());
        let anchor = part.anchor().expect("a match starts with a node");
        let parentheses = part.node().and_then(|it| it.parent()).filter(|it| {
            Fitting::bare_operand(it).is_some() && limits.contains_range(it.text_range())
        });
        let (range, text) = match parentheses {
            Some(node) => self.fitting.fit(&node, node.text_range(), &expanded.code),
            None => self.fitting.fit(&anchor, range, &expanded.code),
        };
        let range =
            if text.is_empty() { with_its_line(self.semantics.text(), range) } else { range };
        (range.intersect(limits).unwrap_or(range), text)
    }
}

/// The `a()` of a hole that stands for `a();`, unless a comment or a match would be lost with the `;`.
fn as_expression(found: &Found, binding: &Binding, inner: &[Expanded<'_>]) -> Option<Binding> {
    let [Part::Node(statement)] = &binding.parts[..] else { return None };
    let expression = statement.first_child()?;
    let is_plain = statement.kind() == SyntaxKind::ExpressionStatement
        && statement.children_with_tokens().count() == 2
        && extent(found, binding) == binding.range
        && inner.iter().all(|it| it.found.range() != binding.range);
    let (hole, range) = (binding.hole.clone(), expression.text_range());
    is_plain.then(|| Binding { hole, range, parts: vec![Part::of(expression)] })
}

/// The range of a hole. Statements take along the comments beside them, as far as the match goes.
fn extent(found: &Found, binding: &Binding) -> TextRange {
    let (Some(Part::Node(first)), Some(Part::Node(last))) =
        (binding.parts.first(), binding.parts.last())
    else {
        return binding.range;
    };
    if !binding.parts[0].is_statement() || !is_in_list(first) {
        return binding.range;
    }
    let trivia = |node: &SyntaxNode, direction| {
        let siblings = node.siblings_with_tokens(direction).skip(1);
        siblings.map_while(|it| it.into_token().filter(|it| it.kind().is_trivia()))
    };
    // A comment goes with the statement that ends on its line, or else with the next one.
    let is_on_line = |it: &SyntaxToken| is_comment(it) || !it.text().contains(['\n', '\r']);
    let trailing = |node: &SyntaxNode| {
        let ends_line = trivia(node, Direction::Next).any(|it| !is_on_line(&it));
        trivia(node, Direction::Next).take_while(move |it| ends_line && is_on_line(it))
    };
    let taken: Vec<_> = first.prev_sibling().iter().flat_map(trailing).collect();
    let before = trivia(first, Direction::Prev).filter(|it| !taken.contains(it));
    let rest = trivia(last, Direction::Next).filter(|_| last.next_sibling().is_none());
    let comments =
        before.chain(trailing(last)).chain(rest).filter(is_comment).map(|it| it.text_range());
    comments.filter(|&it| found.range().contains_range(it)).fold(binding.range, TextRange::cover)
}

fn is_comment(token: &SyntaxToken) -> bool {
    token.kind().is_trivia() && token.kind() != SyntaxKind::Whitespace
}

fn is_in_list(node: &SyntaxNode) -> bool {
    node.parent().is_some_and(|it| part::has_commas(it.kind()) || part::has_statements(it.kind()))
}

/// An empty run in a replacement, with the comma or space that it makes needless.
fn with_separator(run: &SyntaxNode, is_empty: impl Fn(&SyntaxNode) -> bool) -> TextRange {
    let range = run.text_range();
    let is_followed = run.siblings(Direction::Next).any(|it| !is_empty(&it));
    match (run.prev_sibling(), run.next_sibling()) {
        (_, Some(next)) if is_followed => range.cover_offset(next.text_range().start()),
        (Some(previous), _) => range.cover_offset(previous.text_range().end()),
        _ => range,
    }
}

/// The range of statements that are removed, with the line that they would leave empty.
fn with_its_line(text: &str, range: TextRange) -> TextRange {
    let before = text[..range.start().into()].trim_end_matches([' ', '\t']);
    let after = text[range.end().into()..].trim_start_matches([' ', '\t']);
    let line_end = ["\r\n", "\n", "\r"].into_iter().find(|it| after.starts_with(it));
    let end = TextSize::of(text) - TextSize::of(after);
    match line_end {
        Some(line_end) if before.ends_with(['\n', '\r']) => {
            TextRange::new(TextSize::of(before), end + TextSize::of(line_end))
        }
        _ => range.cover_offset(end),
    }
}

/// The text of `range` with `splices`, which are in order.
fn spliced(text: &str, range: TextRange, splices: &[Splice]) -> String {
    let (mut result, mut done) = (String::new(), range.start());
    for (place, new) in splices {
        let start = place.start().clamp(done, range.end());
        push_apart(&mut result, &text[TextRange::new(done, start)]);
        push_apart(&mut result, new);
        done = place.end().clamp(start, range.end());
    }
    push_apart(&mut result, &text[TextRange::new(done, range.end())]);
    result
}

fn push_apart(text: &mut String, more: &str) {
    text.extend([gap_between(text, more), more]);
}

/// A space, where two tokens would otherwise read as one: `- -a`, `return a`.
pub(super) fn gap_between(left: &str, right: &str) -> &'static str {
    let is_in_word = |it: char| it.is_alphanumeric() || matches!(it, '_' | '$');
    match (left.chars().next_back(), right.chars().next()) {
        (Some(a @ ('+' | '-' | '/')), Some(b)) if a == b => " ",
        (Some(a), Some(b)) if is_in_word(a) && is_in_word(b) => " ",
        _ => "",
    }
}
