//! Reads Java with holes: the text of a pattern, or of a replacement.

use std::{error, fmt};

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{
    Diagnostic, Fragment, LanguageLevel, Severity, SyntaxKind, SyntaxNode, SyntaxToken, T,
    TextRange, TextSize,
};

use super::part::{self, Named, Part};

/// Matching recurses along a pattern.
const MOST_TOKENS: usize = 400;

/// What is wrong with a pattern or a replacement.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PatternError {
    /// It is neither an expression nor statements. This is what the parser says.
    Syntax(String),
    /// The pattern has no code, or nothing but runs.
    Empty,
    /// It has more than 400 tokens.
    TooLong,
    /// This run stands outside a list of arguments, elements or statements.
    MisplacedRun(String),
    /// The pattern has no such hole.
    UnknownHole(String),
    /// The pattern has both `$name` and `$$name`.
    MixedHole(String),
    /// This text was given as the type of a hole.
    NotAType(String),
    /// This hole stands for statements or a name, which have no type.
    UntypedHole(String),
    /// The pattern is an expression, and the replacement is not.
    NotAnExpression,
}

/// A hole where it is written.
#[derive(Clone)]
pub(super) struct HoleUse {
    /// Without `$`.
    pub(super) name: String,
    pub(super) is_run: bool,
}

impl HoleUse {
    pub(super) fn of_token(token: &SyntaxToken) -> Option<HoleUse> {
        let rest =
            token.text().strip_prefix('$').filter(|_| token.kind() == SyntaxKind::Identifier)?;
        let name = rest.strip_prefix('$').unwrap_or(rest);
        (!name.is_empty()).then(|| HoleUse { name: name.into(), is_run: name.len() < rest.len() })
    }

    /// The hole that is all of a name, an expression, a type or a statement.
    pub(super) fn of(part: &Part) -> Option<HoleUse> {
        use SyntaxKind::{ClassType, ExpressionStatement, NameExpression, QualifiedName};
        match (part, &part.children()[..]) {
            (Part::Token(token), _) => HoleUse::of_token(token),
            (_, [only]) if matches!(part.kind(), NameExpression | ClassType | QualifiedName) => {
                HoleUse::of(only)
            }
            (_, [first, _]) if part.kind() == ExpressionStatement => HoleUse::of(first),
            _ => None,
        }
    }

    /// `$_` and `$$_` match without being remembered.
    pub(super) fn is_anonymous(&self) -> bool {
        self.name == "_"
    }

    pub(super) fn written(&self) -> String {
        format!("{}{}", if self.is_run { "$$" } else { "$" }, self.name)
    }
}

/// Parsed Java with holes. Unlike its nodes, it can go to other threads.
#[derive(Clone, Debug)]
pub(super) enum Snippet {
    Expression(Fragment<ast::Expression>),
    /// In the braces of a block.
    Statements(Fragment<ast::Statement>),
}

impl Snippet {
    pub(super) fn new(text: &str) -> Result<Snippet, PatternError> {
        let (expression, statements) = (Snippet::expression(text), Snippet::statements(text));
        // The reading that gets further is likelier the one that was meant.
        let best = expression.or_else(|first| {
            statements.map_err(|second| if second.0 > first.0 { second } else { first })
        });
        best.map_err(|it| PatternError::Syntax(it.1))?.checked()
    }

    /// Reads `text` as statements, even if it is an expression.
    pub(super) fn new_statements(text: &str) -> Result<Snippet, PatternError> {
        Snippet::statements(text).map_err(|it| PatternError::Syntax(it.1))?.checked()
    }

    /// Parses again what [`Snippet::code`] gave, after a change of layout.
    pub(super) fn with_layout(&self, text: &str) -> Snippet {
        match self {
            Snippet::Expression(_) => Snippet::Expression(Fragment::expression(text, level())),
            Snippet::Statements(_) => Snippet::Statements(block(text)),
        }
    }

    fn expression(text: &str) -> Result<Snippet, (TextSize, String)> {
        let fragment = Fragment::expression(text, level());
        let snippet = Snippet::Expression(fragment.clone());
        match snippet.first_error(fragment.diagnostics()) {
            Some(error) => Err(error),
            None if text.trim_start().starts_with('{') => {
                Err((0.into(), "expected an expression".into()))
            }
            None => Ok(snippet),
        }
        .or_else(|error| {
            let completed = with_semicolons(text, false);
            if completed == text { Err(error) } else { Snippet::expression(&completed) }
        })
    }

    fn statements(text: &str) -> Result<Snippet, (TextSize, String)> {
        let read = |text: &str| {
            let fragment = block(text);
            let snippet = Snippet::Statements(fragment.clone());
            let error = snippet.first_error(fragment.diagnostics());
            error.map_or(Ok(snippet), |(at, message)| {
                Err((at.checked_sub(OPENING).unwrap_or_default(), message))
            })
        };
        read(text).or_else(|_| {
            let completed = with_semicolons(text, true);
            read(&completed).or_else(|error| read(&format!("{completed};")).or(Err(error)))
        })
    }

    /// `$body;` is no Java, but stands for a statement.
    fn first_error(&self, diagnostics: &[Diagnostic]) -> Option<(TextSize, String)> {
        let holes = self.root().descendants().filter(|it| {
            it.kind() == SyntaxKind::ExpressionStatement
                && HoleUse::of(&Part::of(it.clone())).is_some()
        });
        let holes: Vec<_> = holes.map(|it| it.text_range()).collect();
        let mut errors = diagnostics.iter().filter(|it| it.severity() == Severity::Error);
        let error = errors.find(|it| !holes.iter().any(|hole| hole.contains_range(it.range())))?;
        Some((error.range().start(), error.message()))
    }

    fn checked(self) -> Result<Snippet, PatternError> {
        if self.tokens().count() > MOST_TOKENS {
            return Err(PatternError::TooLong);
        }
        let is_in_list = |part: &Part| {
            let parent = part.node().and_then(|it| it.parent());
            part.is_statement() || parent.is_some_and(|it| part::has_commas(it.kind()))
        };
        match self.holes().into_iter().find(|(hole, part)| hole.is_run && !is_in_list(part)) {
            Some((run, _)) => Err(PatternError::MisplacedRun(run.written())),
            None => Ok(self),
        }
    }

    pub(super) fn is_expression(&self) -> bool {
        matches!(self, Snippet::Expression(_))
    }

    pub(super) fn root(&self) -> SyntaxNode {
        match self {
            Snippet::Expression(fragment) => fragment.syntax(),
            Snippet::Statements(fragment) => fragment.syntax(),
        }
    }

    /// The expression, or each statement.
    pub(super) fn parts(&self) -> Vec<Part> {
        let list = if self.is_expression() { Some(self.root()) } else { self.root().first_child() };
        list.iter().flat_map(SyntaxNode::children).map(Part::of).collect()
    }

    /// Where the code lies in the text of the root.
    pub(super) fn range(&self) -> TextRange {
        let whole = self.root().text_range();
        match self {
            Snippet::Expression(_) => whole,
            Snippet::Statements(_) => TextRange::new(OPENING, whole.end() - OPENING),
        }
    }

    pub(super) fn code(&self) -> String {
        self.root().text().slice(self.range()).to_string()
    }

    pub(super) fn tokens(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        self.parts().into_iter().flat_map(|it| it.tokens())
    }

    /// Each hole, with the largest part that is nothing but it.
    pub(super) fn holes(&self) -> Vec<(HoleUse, Part)> {
        let place = |token: SyntaxToken| {
            let around = token.parent_ancestors().map(Part::Node);
            let whole = around.take_while(|it| HoleUse::of(it).is_some()).last();
            Some((HoleUse::of_token(&token)?, whole.unwrap_or(Part::Token(token))))
        };
        self.tokens().filter_map(place).collect()
    }

    /// The longest runs of names and dots that have no hole, without the names of methods.
    pub(super) fn paths(&self) -> Vec<Vec<SyntaxToken>> {
        let mut paths: Vec<Vec<SyntaxToken>> = Vec::new();
        for node in self.root().descendants().filter(|it| it.kind() != SyntaxKind::MethodInvocation)
        {
            let path = match ast::QualifiedName::cast(node.clone()) {
                Some(name) => Some(name.segments().collect()),
                None => Named::of(&node).and_then(|it| it.path()),
            };
            let is_new = |path: &Vec<SyntaxToken>| {
                !path.is_empty()
                    && path.iter().all(|it| HoleUse::of_token(it).is_none())
                    && paths.iter().all(|it| it[0] != path[0])
            };
            paths.extend(path.filter(is_new));
        }
        paths
    }

    /// The names that can hardly be anything but a class with its package: `java.util.List`.
    pub(super) fn qualified_classes(&self) -> Vec<String> {
        let class_in = |path: Vec<SyntaxToken>| {
            let class = path.iter().position(|it| it.text().starts_with(char::is_uppercase))?;
            let is_type = path[class].parent()?.kind() != SyntaxKind::FieldAccess;
            let is_constant = !path[class].text().contains(char::is_lowercase);
            let is_qualified = if is_type { class > 0 } else { class > 1 && !is_constant };
            is_qualified.then(|| part::dotted(&path[..=class]))
        };
        self.paths().into_iter().filter_map(class_in).collect()
    }
}

/// The length of what [`block`] puts on each side.
const OPENING: TextSize = TextSize::new(2);

fn block(statements: &str) -> Fragment<ast::Statement> {
    Fragment::statement(&format!("{{\n{statements}\n}}"), level())
}

fn level() -> LanguageLevel {
    LanguageLevel::default().with_preview(true)
}

/// Adds the `;` that people leave out in `if ($c) { $$body }`.
fn with_semicolons(text: &str, is_statement: bool) -> String {
    let tokens: Vec<_> = Part::Node(block(text).syntax()).tokens().collect();
    let mut completed = text.to_owned();
    for index in (1..tokens.len().saturating_sub(1)).rev() {
        let [before, token, after] = [index - 1, index, index + 1].map(|it| &tokens[it]);
        let Some(hole) = HoleUse::of_token(token) else { continue };
        let is_run = |it| HoleUse::of_token(it).is_some_and(|it| it.is_run);
        let is_element = before.kind() == T!['{']
            && index > 1
            && matches!(tokens[index - 2].kind(), T![=] | T![']']);
        let starts =
            matches!(before.kind(), T!['{'] | T![;] | T!['}'] | T![')'] | T![else] | T![:]);
        let ends = match hole.is_run {
            true => !matches!(after.kind(), T![;] | T![,] | T![')'] | T![>] | T![.]),
            false => (starts || is_run(before)) && matches!(after.kind(), T!['}'] | T![else]),
        };
        let end = usize::from(token.text_range().end() - OPENING);
        let is_last = index + 2 == tokens.len();
        if ends && !is_element && (is_statement || !is_last) && completed.is_char_boundary(end) {
            completed.insert(end, ';');
        }
    }
    completed
}

impl fmt::Display for PatternError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Syntax(message) => write!(f, "it is not a Java expression or statements: {message}"),
            Self::Empty => f.write_str("it has no code to look for"),
            Self::TooLong => write!(f, "it has more than {MOST_TOKENS} tokens"),
            Self::MisplacedRun(run) => {
                write!(f, "`{run}` can stand only among arguments, array elements or statements")
            }
            Self::UnknownHole(hole) => write!(f, "the pattern has no hole `{hole}`"),
            Self::MixedHole(name) => write!(f, "`${name}` and `$${name}` cannot both be holes"),
            Self::NotAType(text) => write!(f, "`{text}` is not a type"),
            Self::UntypedHole(hole) => write!(f, "`{hole}` stands for code that has no type"),
            Self::NotAnExpression => f.write_str(
                "only an expression can replace an expression; to match statements, end the pattern with `;`",
            ),
        }
    }
}

impl error::Error for PatternError {}
