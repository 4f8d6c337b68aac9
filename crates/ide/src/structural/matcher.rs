//! Compares the shapes of trees, and notes the names whose meaning is left to check.

use std::cell::Cell;

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, TextRange};

use super::meaning::Verdict;
use super::part::{self, Named, Part};
use super::snippet::HoleUse;
use super::{Hole, Match, Pattern};

/// Each run multiplies the ways to match. After this many at one place, the others are not tried.
const MOST_STEPS: usize = 20_000;

/// Code that has the shape of the pattern.
#[derive(Clone, Default)]
pub(super) struct Found {
    /// The expression, or the statements.
    pub(super) parts: Vec<Part>,
    pub(super) bindings: Vec<Binding>,
    pub(super) names: Vec<NameCheck>,
}

/// The code in one place of a hole.
#[derive(Clone)]
pub(super) struct Binding {
    pub(super) hole: HoleUse,
    /// One, unless the hole is a run.
    pub(super) parts: Vec<Part>,
    pub(super) range: TextRange,
}

/// Code that ends in the same name as a path of the pattern, and must mean what that does.
#[derive(Clone)]
pub(super) struct NameCheck {
    pub(super) path: Vec<SyntaxToken>,
    pub(super) code: SyntaxNode,
}

impl Found {
    pub(super) fn range(&self) -> TextRange {
        range_of(&self.parts).expect("a pattern has more than runs")
    }

    /// The first place of a hole.
    pub(super) fn binding(&self, name: &str) -> Option<&Binding> {
        self.bindings.iter().find(|it| it.hole.name == name)
    }

    pub(super) fn to_match(&self, is_certain: bool) -> Match {
        let mut holes = Vec::<Hole>::new();
        for Binding { hole, range, .. } in &self.bindings {
            if !hole.is_anonymous() && holes.iter().all(|it| it.name != hole.name) {
                // An empty run at the end lies at the start of what follows.
                let range =
                    range.intersect(self.range()).unwrap_or(TextRange::empty(self.range().end()));
                holes.push(Hole { name: hole.name.clone(), range });
            }
        }
        Match { range: self.range(), holes, is_certain }
    }

    fn bind(&self, hole: HoleUse, parts: &[Part], range: TextRange) -> Option<Found> {
        let tokens = |parts: &[Part]| {
            let bare: Vec<_> = parts.iter().map(Part::without_parentheses).collect();
            bare.into_iter().flat_map(|it| it.tokens()).map(|it| part::spelling(&it).into_owned())
        };
        if let Some(earlier) = self.binding(&hole.name).filter(|_| !hole.is_anonymous())
            && (earlier.parts.len() != parts.len() || tokens(&earlier.parts).ne(tokens(parts)))
        {
            return None;
        }
        let mut found = self.clone();
        found.bindings.push(Binding { hole, parts: parts.to_vec(), range });
        Some(found)
    }
}

fn range_of(parts: &[Part]) -> Option<TextRange> {
    Some(parts.first()?.range().cover(parts.last()?.range()))
}

/// The matches below `root` that `judge` does not rule out, by position, the outer ones first.
pub(super) fn find(
    pattern: &Pattern,
    root: &SyntaxNode,
    judge: impl Fn(&Found) -> Verdict,
) -> Vec<(Found, Verdict)> {
    let wanted = pattern.snippet.parts();
    let first_of = |code: &[Part]| {
        let matcher = Matcher { steps: Cell::new(0) };
        let mut ways = Vec::new();
        matcher.sequence(&wanted, code, End::Open, &Found::default(), &mut ways);
        let mut judged = ways.into_iter().filter_map(|(found, left)| {
            let found = Found { parts: code[..code.len() - left].to_vec(), ..found };
            let verdict = judge(&found);
            (verdict != Verdict::No).then_some((found, verdict))
        });
        judged.next()
    };
    let mut all = Vec::new();
    for node in root.descendants() {
        if pattern.snippet.is_expression() {
            if may_match(&wanted[0], node.kind()) {
                let parts = std::iter::successors(Some(Part::of(node)), Part::shorter);
                all.extend(parts.filter_map(|it| first_of(&[it])));
            }
            continue;
        }
        let statements: Vec<_> = statements_in(&node).map(Part::of).collect();
        let lists =
            statements.chunks(if part::has_statements(node.kind()) { usize::MAX } else { 1 });
        for mut rest in lists {
            while !rest.is_empty() {
                let found = first_of(rest);
                rest = &rest[found.as_ref().map_or(1, |it| it.0.parts.len())..];
                all.extend(found);
            }
        }
    }
    all.sort_by_key(|it| (it.0.range().start(), std::cmp::Reverse(it.0.range().end())));
    all
}

/// A quick test of an expression. Parentheses match only where the pattern has them.
fn may_match(pattern: &Part, code: SyntaxKind) -> bool {
    use SyntaxKind::{FieldAccess, NameExpression, ParenthesizedExpression};
    match pattern.kind() {
        NameExpression if HoleUse::of(pattern).is_some() => {
            ast::Expression::can_cast(code) && code != ParenthesizedExpression
        }
        NameExpression | FieldAccess => matches!(code, NameExpression | FieldAccess),
        kind => kind == code,
    }
}

/// The children that stand where any statement could: not a method's body, nor a loop's variable.
fn statements_in(node: &SyntaxNode) -> impl Iterator<Item = SyntaxNode> + use<> {
    use SyntaxKind::*;
    let is_list = part::has_statements(node.kind());
    let has_body = matches!(
        node.kind(),
        IfStatement
            | WhileStatement
            | DoStatement
            | ForStatement
            | EnhancedForStatement
            | LabeledStatement
            | SwitchRule
    );
    let children = (is_list || has_body).then(|| node.children()).into_iter().flatten();
    children.filter(move |it| {
        ast::Statement::can_cast(it.kind()) && (is_list || it.kind() != LocalVariableDeclaration)
    })
}

/// Whether code may be left over after a sequence.
#[derive(Clone, Copy, PartialEq, Eq)]
enum End {
    Open,
    Closed,
}

/// Its methods give every way to extend a partial match, those with the shorter runs first.
struct Matcher {
    steps: Cell<usize>,
}

impl Matcher {
    /// Adds each way to `ways`, with the number of parts that it leaves over.
    fn sequence(
        &self,
        pattern: &[Part],
        code: &[Part],
        end: End,
        so_far: &Found,
        ways: &mut Vec<(Found, usize)>,
    ) {
        let Some((first, rest)) = pattern.split_first() else {
            return ways.extend(
                (end == End::Open || code.is_empty()).then(|| (so_far.clone(), code.len())),
            );
        };
        let run_of = |it: &Part| HoleUse::of(it).filter(|it| it.is_run);
        let Some(run) = run_of(first) else {
            for found in code.first().map(|it| self.part(first, it, so_far)).unwrap_or_default() {
                self.sequence(rest, &code[1..], end, &found, ways);
            }
            return;
        };
        let is_item = |it: &&Part| {
            if first.is_statement() { it.is_statement() } else { !matches!(it, Part::Token(_)) }
        };
        let longest = code.iter().take_while(is_item).count();
        let is_fixed =
            rest.iter().all(|it| run_of(it).is_none()) && (end == End::Closed || rest.is_empty());
        let lengths = match code.len().checked_sub(rest.len()) {
            Some(length) if is_fixed => length..=length.min(longest),
            _ => 0..=longest,
        };
        for length in lengths {
            self.steps.set(self.steps.get() + 1);
            if self.steps.get() > MOST_STEPS {
                return;
            }
            let (items, after) = code.split_at(length);
            // Most lengths fail on what follows, which is cheaper to try than to bind a long run.
            if let Some((next, following)) =
                rest.first().filter(|it| run_of(it).is_none()).zip(after.first())
                && self.part(next, following, so_far).is_empty()
            {
                continue;
            }
            let gap = after.first().map(|it| it.range().start());
            let gap = gap.or(so_far.bindings.last().map(|it| it.range.end())).unwrap_or_default();
            let range = range_of(items).unwrap_or(TextRange::empty(gap));
            if let Some(found) = so_far.bind(run.clone(), items, range) {
                self.sequence(rest, after, end, &found, ways);
            }
        }
    }

    fn all(&self, pattern: &[Part], code: &[Part], so_far: &Found) -> Vec<Found> {
        let mut ways = Vec::new();
        self.sequence(pattern, code, End::Closed, so_far, &mut ways);
        ways.into_iter().map(|it| it.0).collect()
    }

    fn part(&self, pattern: &Part, code: &Part, so_far: &Found) -> Vec<Found> {
        if let Some(hole) = HoleUse::of(pattern) {
            let fits = match pattern.kind() {
                SyntaxKind::NameExpression => code.is_expression(),
                SyntaxKind::ClassType => ast::Type::can_cast(code.kind()),
                SyntaxKind::ExpressionStatement => code.is_statement(),
                kind => kind == code.kind(),
            };
            let bind = || so_far.bind(hole, std::slice::from_ref(code), code.range());
            return Vec::from_iter(fits.then(bind).flatten());
        }
        let code = match pattern.kind() {
            SyntaxKind::ParenthesizedExpression => code.clone(),
            _ => code.without_parentheses(),
        };
        if let (Part::Node(pattern), Part::Node(code)) = (pattern, &code)
            && let Some(ways) = self.name(pattern, code, so_far)
        {
            return ways;
        }
        match (pattern, &code) {
            _ if pattern.kind() != code.kind() => Vec::new(),
            (Part::Token(pattern), Part::Token(code)) => {
                Vec::from_iter(is_same_token(pattern, code).then(|| so_far.clone()))
            }
            _ => nova_java_hir::with_stack(|| {
                self.all(&pattern.children(), &code.children(), so_far)
            }),
        }
    }

    /// Matches by the last name alone, if the pattern is a path or a call through one.
    fn name(&self, pattern: &SyntaxNode, code: &SyntaxNode, so_far: &Found) -> Option<Vec<Found>> {
        use SyntaxKind::{FieldAccess, NameExpression};
        let read = |node: &SyntaxNode| match ast::QualifiedName::cast(node.clone()) {
            Some(name) => Some((name.segments().last()?, Vec::new())),
            None => Named::of(node).map(|it| (it.name, it.rest)),
        };
        let path = match ast::QualifiedName::cast(pattern.clone()) {
            Some(name) => name.segments().collect(),
            None => Named::of(pattern)?.path()?,
        };
        if path.iter().any(|it| HoleUse::of_token(it).is_some()) {
            return None;
        }
        let family =
            |it: &SyntaxNode| if it.kind() == FieldAccess { NameExpression } else { it.kind() };
        let ((wanted, wanted_rest), (name, rest)) = (read(pattern)?, read(code)?);
        if family(pattern) != family(code) || !is_same_token(&wanted, &name) {
            return Some(Vec::new());
        }
        let mut found = so_far.clone();
        found.names.push(NameCheck { path, code: code.clone() });
        Some(self.all(&wanted_rest, &rest, &found))
    }
}

fn is_same_token(a: &SyntaxToken, b: &SyntaxToken) -> bool {
    let has_many_spellings = a.kind() == SyntaxKind::Identifier
        || a.parent().is_some_and(|it| it.kind() == SyntaxKind::Literal);
    a.kind() == b.kind() && (!has_many_spellings || part::spelling(a) == part::spelling(b))
}
