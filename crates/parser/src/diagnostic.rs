//! Syntax errors: small data while parsing, put into words only when they are shown.

mod problem;
mod rule;
mod wording;

use nova_java_diagnostic::{Diagnostic, DiagnosticBuilder, DiagnosticCode, TextEdit};
use text_size::{TextRange, TextSize};

pub(crate) use self::problem::{Excerpt, Expected, Problem, Wording};
pub(crate) use self::rule::Rule;

/// A diagnostic in its compact form. Most are dropped with the trial parse that made them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SyntaxError {
    pub(crate) range: TextRange,
    pub(crate) problem: Problem,
    /// A second place, which the problem gives a meaning.
    related: Option<TextRange>,
    /// Ranges and what should replace them. It is empty if there is no fix.
    pub(crate) fix: Vec<(TextRange, String)>,
}

impl SyntaxError {
    pub(crate) fn new(range: TextRange, problem: impl Into<Problem>) -> SyntaxError {
        SyntaxError { range, problem: problem.into(), related: None, fix: Vec::new() }
    }

    pub(crate) fn with_related(self, related: impl Into<Option<TextRange>>) -> SyntaxError {
        SyntaxError { related: related.into(), ..self }
    }

    pub(crate) fn with_fix(self, range: TextRange, text: impl Into<String>) -> SyntaxError {
        SyntaxError { fix: vec![(range, text.into())], ..self }
    }

    pub(crate) fn without_fix(self) -> SyntaxError {
        SyntaxError { fix: Vec::new(), ..self }
    }

    /// Adds the fix that replaces the diagnostic's own range.
    pub(crate) fn replaced_by(self, text: impl Into<String>) -> SyntaxError {
        let range = self.range;
        self.with_fix(range, text)
    }

    pub(crate) fn is_unclosed_quote(&self) -> bool {
        [Rule::UnclosedString, Rule::UnclosedCharacter].map(Problem::from).contains(&self.problem)
    }

    /// The diagnostic after the text at offset `from` has moved to offset `to`.
    pub(crate) fn moved(&self, from: TextSize, to: TextSize) -> SyntaxError {
        let shift = |range: TextRange| range + to - from;
        SyntaxError {
            range: shift(self.range),
            problem: self.problem.clone(),
            related: self.related.map(shift),
            fix: self.fix.iter().map(|(range, text)| (shift(*range), text.clone())).collect(),
        }
    }

    pub(crate) fn code(&self) -> DiagnosticCode {
        self.problem.code()
    }

    /// Puts the error into words.
    pub(crate) fn to_diagnostic(&self) -> Diagnostic {
        let problem = &self.problem;
        let mut builder = DiagnosticBuilder::new(problem.code(), self.range, problem.message());
        if let Some(help) = problem.help() {
            builder = builder.help(help);
        }
        if let Some(range) = self.related {
            builder = builder.related(range, problem.related_message());
        }
        if let [(range, text), ..] = &self.fix[..]
            && let Ok(edit) = TextEdit::from_replacements(self.fix.iter().cloned())
        {
            builder = builder.fix(problem.fix_title(*range, text), edit);
        }
        builder.build()
    }
}
