//! What a diagnostic says, as data.

use std::fmt::{self, Write};

use super::{DiagnosticCode, Rule};
use crate::level::Feature;
use crate::{LanguageLevel, SyntaxKind, T};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Problem {
    Rule(Rule),
    InvalidCharacter(char),
    Missing(Expected),
    /// This opening bracket has no partner.
    Unclosed(SyntaxKind),
    /// This closing bracket has no partner.
    Unopened(SyntaxKind),
    /// The `{` is missing for a `}` further on.
    MissingOpeningBrace,
    Unexpected(Excerpt),
    /// Text after a fragment.
    LeftOver(Expected),
    Wrong {
        found: Excerpt,
        expected: Expected,
    },
    Misspelled {
        found: Excerpt,
        keyword: &'static str,
    },
    KeywordAsName(SyntaxKind),
    RestrictedTypeName(SyntaxKind),
    RepeatedModifier(SyntaxKind),
    ConflictingModifiers(SyntaxKind, SyntaxKind),
    /// A modifier or clause, and the kind of declaration that cannot have it.
    NotAllowedOn(SyntaxKind, &'static str),
    Unavailable(Feature, LanguageLevel),
    /// One of the mistakes that recovery knows by their form.
    Known(Box<Wording>),
}

/// The words for a known mistake, with the user's own text filled in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Wording {
    pub(crate) code: DiagnosticCode,
    pub(crate) message: String,
    pub(crate) help: Option<&'static str>,
    pub(crate) fix_title: String,
}

/// What the parser needed and did not find.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Expected {
    Token(SyntaxKind),
    Name,
    Type,
    Expression,
    Operator,
    Pattern,
    Statement,
    Declaration,
}

/// The start of some source text, short and safe enough to quote in a message.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Excerpt(Box<str>);

impl Excerpt {
    const MAX_CHARS: usize = 24;

    pub(crate) fn new(text: &str) -> Excerpt {
        let mut excerpt = String::new();
        for (count, character) in text.chars().enumerate() {
            if count == Self::MAX_CHARS || matches!(character, '\n' | '\r') {
                excerpt.push_str("...");
                break;
            }
            excerpt.push(if character.is_control() { '\u{FFFD}' } else { character });
        }
        Excerpt(excerpt.into())
    }

    /// The text, without the backticks that `Display` puts around it.
    pub(crate) fn as_str(&self) -> &str {
        &self.0
    }
}

impl fmt::Display for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('`')?;
        f.write_str(&self.0)?;
        f.write_char('`')
    }
}

impl From<Rule> for Problem {
    fn from(rule: Rule) -> Problem {
        Problem::Rule(rule)
    }
}

impl Problem {
    pub(crate) fn code(&self) -> DiagnosticCode {
        use DiagnosticCode as Code;
        match self {
            Problem::Rule(rule) => rule.words().code,
            Problem::Known(wording) => wording.code,
            Problem::InvalidCharacter(_) => Code::InvalidCharacter,
            Problem::Missing(Expected::Token(_)) => Code::MissingToken,
            Problem::Missing(_) => Code::MissingSyntax,
            Problem::Unclosed(_) => Code::UnclosedDelimiter,
            Problem::Unopened(_) | Problem::MissingOpeningBrace => Code::UnopenedDelimiter,
            Problem::Unexpected(_) | Problem::LeftOver(_) => Code::UnexpectedToken,
            Problem::Wrong { .. } => Code::WrongToken,
            Problem::Misspelled { .. } => Code::MisspelledKeyword,
            Problem::KeywordAsName(_) | Problem::RestrictedTypeName(_) => Code::RestrictedName,
            Problem::NotAllowedOn(T![extends] | T![implements] | T![permits] | T![throws], _) => {
                Code::InvalidDeclaration
            }
            Problem::RepeatedModifier(_)
            | Problem::ConflictingModifiers(..)
            | Problem::NotAllowedOn(..) => Code::InvalidModifier,
            Problem::Unavailable(feature, level) if level.with_preview(true).has(*feature) => {
                // Advice to turn on an old preview would lead to syntax that no later JDK takes.
                match feature.history().final_in {
                    Some(_) => Code::FeatureUnavailable,
                    None => Code::PreviewDisabled,
                }
            }
            Problem::Unavailable(..) => Code::FeatureUnavailable,
        }
    }
}
