//! Puts problems into a Java user's words.

use std::fmt;

use text_size::TextRange;
use unicode_general_category::{GeneralCategory, get_general_category};

use super::{DiagnosticCode, Excerpt, Expected, Problem, Rule};
use crate::{SyntaxKind, T};

impl Problem {
    pub(super) fn message(&self) -> String {
        match self {
            Problem::Rule(rule) => rule.words().message.to_owned(),
            Problem::Known(wording) => wording.message.clone(),
            Problem::InvalidCharacter(character) => {
                format!("{} is not allowed outside strings and comments", describe(*character))
            }
            Problem::Missing(expected) => format!("expected {expected}"),
            Problem::Unclosed(open) => {
                format!("missing `{}`", partner(*open))
            }
            Problem::Unopened(close) => {
                format!("this `{}` has no `{}` to close", spelling(*close), partner(*close))
            }
            Problem::MissingOpeningBrace => "missing `{`".to_owned(),
            Problem::Unexpected(found) => format!("unexpected {found}"),
            Problem::LeftOver(fragment) => format!("expected only {fragment}, but more follows"),
            Problem::Wrong { found, expected } => format!("expected {expected}, found {found}"),
            Problem::Misspelled { found, keyword } => {
                format!("{found} is not a keyword: did you mean `{keyword}`?")
            }
            Problem::KeywordAsName(word) => {
                format!("`{}` is a keyword, and cannot be used as a name", spelling(*word))
            }
            Problem::RestrictedTypeName(word) => {
                format!("`{}` cannot be the name of a type in this release", spelling(*word))
            }
            Problem::RepeatedModifier(word) => format!("`{}` is repeated", spelling(*word)),
            Problem::ConflictingModifiers(first, second) => {
                format!("`{}` cannot be combined with `{}`", spelling(*second), spelling(*first))
            }
            Problem::NotAllowedOn(word, what) => {
                format!("`{}` is not allowed on {what}", spelling(*word))
            }
            Problem::Unavailable(feature, level) => {
                let (history, release) = (feature.history(), level.release());
                let name = history.name;
                match (self.code(), history.final_in, history.preview_in) {
                    (DiagnosticCode::PreviewDisabled, ..) => {
                        format!(
                            "{name} are a preview feature in Java {release}, and previews are off"
                        )
                    }
                    (_, Some(since), _) => {
                        format!("{name} need Java {since}, and this is read as Java {release}")
                    }
                    (_, None, since) => format!(
                        "{name} need Java {} with previews on, and this is read as Java {release}",
                        since.unwrap_or(release)
                    ),
                }
            }
        }
    }

    pub(super) fn help(&self) -> Option<String> {
        match self {
            Problem::Rule(rule) => rule.words().help.map(str::to_owned),
            Problem::Known(wording) => wording.help.map(str::to_owned),
            Problem::KeywordAsName(_) | Problem::RestrictedTypeName(_) => {
                Some("choose another name".to_owned())
            }
            Problem::Unavailable(feature, _) => {
                let history = feature.history();
                Some(match (self.code(), history.final_in, history.preview_in) {
                    (_, Some(since), _) => {
                        format!("set the release to {since} or later (`--release {since}`)")
                    }
                    (DiagnosticCode::FeatureUnavailable, _, Some(since)) => {
                        format!(
                            "set the release and turn previews on (`--release {since} --enable-preview`)"
                        )
                    }
                    _ => "turn previews on (`--enable-preview`)".to_owned(),
                })
            }
            _ => None,
        }
    }

    pub(super) fn related_message(&self) -> String {
        match self {
            Problem::Unclosed(open) => format!("this `{}` is never closed", spelling(*open)),
            Problem::MissingOpeningBrace => "this `}` has no `{` to close".to_owned(),
            Problem::Rule(Rule::PackageInCompactFile) => "this is outside a class".to_owned(),
            _ => "the first is here".to_owned(),
        }
    }

    pub(super) fn fix_title(&self, range: TextRange, text: &str) -> String {
        let new = Excerpt::new(text.trim());
        match self {
            Problem::Known(wording) => wording.fix_title.clone(),
            Problem::Rule(Rule::CurlyQuotes) => "Use straight quotes".to_owned(),
            Problem::Rule(Rule::LongCharacter | Rule::AstralCharacter | Rule::Backticks) => {
                "Use double quotes".to_owned()
            }
            Problem::Rule(Rule::UnknownEscape | Rule::UnicodeEscape) => {
                "Write each backslash twice".to_owned()
            }
            Problem::Rule(Rule::IntTooLarge) => "Add `L` to make it a `long`".to_owned(),
            Problem::Rule(Rule::AngleBeforeEquals) => "Insert a space".to_owned(),
            Problem::Rule(Rule::TextBlockOpening) => "Insert a line break".to_owned(),
            Problem::Unexpected(found) if text.trim().is_empty() => format!("Remove {found}"),
            Problem::InvalidCharacter(_) if text == " " => "Replace with a plain space".to_owned(),
            _ if text.trim().is_empty() => "Remove it".to_owned(),
            _ if range.is_empty() => format!("Insert {new}"),
            _ => format!("Replace with {new}"),
        }
    }
}

impl fmt::Display for Expected {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Expected::Token(kind) => return write!(f, "`{}`", spelling(*kind)),
            Expected::Name => "a name",
            Expected::Type => "a type",
            Expected::Expression => "an expression",
            Expected::Operator => "an operator",
            Expected::Pattern => "a pattern",
            Expected::Statement => "a statement",
            Expected::Declaration => "a declaration",
        })
    }
}

fn spelling(kind: SyntaxKind) -> &'static str {
    kind.text().unwrap_or(kind.name())
}

fn partner(bracket: SyntaxKind) -> &'static str {
    match bracket {
        T!['('] => ")",
        T![')'] => "(",
        T!['['] => "]",
        T![']'] => "[",
        T!['{'] => "}",
        T!['}'] => "{",
        _ => ">",
    }
}

fn describe(character: char) -> String {
    use GeneralCategory as Category;
    let code = format!("U+{:04X}", u32::from(character));
    match get_general_category(character) {
        _ if character == '\u{A0}' => format!("a no-break space ({code})"),
        Category::SpaceSeparator | Category::LineSeparator | Category::ParagraphSeparator => {
            format!("the special space {code}")
        }
        Category::Control => format!("the control character {code}"),
        Category::Format => format!("the invisible character {code}"),
        _ if character.is_ascii() => format!("`{character}`"),
        _ => format!("`{character}` ({code})"),
    }
}
