//! The notation in which the table writes a mistake.
//!
//! A pattern is Java tokens, with these additions:
//!
//! | Notation | Meaning |
//! |---|---|
//! | `«wrong→right»` | An edit. Either side may be empty. A space at the inner edge of `wrong` removes the blanks there too. |
//! | `$name`, `$expr2` | Any text of a [`Class`]. The `right` side and the message can repeat it. A digit tells two apart. |
//! | `'a b c'` | Any one of these tokens. |
//!
//! Where a pattern has no space between two items, the text must have none either.

use super::features::Features;
use crate::grammar::PRIMITIVES;
use crate::lexer::Lexer;
use crate::{LanguageLevel, SyntaxKind};

pub(super) struct Pattern {
    pub(super) items: Vec<Item>,
    pub(super) edits: Vec<Edit>,
}

pub(super) struct Item {
    pub(super) matcher: Matcher,
    pub(super) touches_previous: bool,
    /// What its first token can be.
    pub(super) first: Features,
}

pub(super) enum Matcher {
    /// One token with one of these texts, which spaces separate.
    Token(&'static str),
    /// Some tokens, and the name by which to repeat them.
    Capture(Class, &'static str),
}

/// What a `$` stands for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Class {
    /// An identifier.
    Name,
    /// A reserved word.
    Keyword,
    Number,
    String,
    Primitive,
    /// A type, with its arguments and dimensions.
    Type,
    /// Parentheses and what they hold.
    Group,
    /// A literal, name or group, with the calls, fields and indexes that follow it.
    Operand,
    /// Any tokens whose brackets balance, with no `,`, `;` or `{` outside them.
    Expr,
    /// The same, with commas, or nothing.
    List,
    /// The same, with semicolons and braces too.
    Code,
    /// Any tokens in one line.
    Words,
}

pub(super) struct Edit {
    /// The items that it replaces.
    pub(super) items: std::ops::Range<usize>,
    pub(super) replacement: &'static str,
    pub(super) takes_blanks_before: bool,
    pub(super) takes_blanks_after: bool,
    /// Whether an insertion goes right after the item before it, and not right before the next.
    pub(super) clings_to_previous: bool,
}

impl Pattern {
    /// Panics if the pattern is malformed. A test reads them all.
    pub(super) fn parse(source: &'static str) -> Pattern {
        let mut pattern = Pattern { items: Vec::new(), edits: Vec::new() };
        let (mut rest, mut touches) = (source, false);
        while let Some((before, edit)) = rest.split_once('«') {
            let (wrong, edit) = edit.split_once('→').expect("an edit has an arrow");
            let (replacement, after) = edit.split_once('»').expect("an edit is closed");
            pattern.add_items(before, &mut touches);
            let (first, clings_to_previous) = (pattern.items.len(), touches);
            pattern.add_items(wrong, &mut touches);
            pattern.edits.push(Edit {
                items: first..pattern.items.len(),
                replacement,
                takes_blanks_before: wrong.starts_with(' '),
                takes_blanks_after: wrong.ends_with(' '),
                clings_to_previous,
            });
            rest = after;
        }
        pattern.add_items(rest, &mut touches);
        pattern
    }

    /// A quick test, which most patterns fail: whether code with these tokens has all that it needs.
    pub(super) fn may_match(&self, features: Features) -> bool {
        self.items.iter().all(|item| item.first.intersects(features))
    }

    /// `touches` tells whether no space has come since the last item.
    fn add_items(&mut self, mut source: &'static str, touches: &mut bool) {
        while !source.is_empty() {
            let (matcher, len) = if let Some(rest) = source.strip_prefix(' ') {
                (source, *touches) = (rest, false);
                continue;
            } else if let Some(rest) = source.strip_prefix('\'') {
                let (texts, _) = rest.split_once('\'').expect("a choice is closed");
                (Matcher::Token(texts), texts.len() + 2)
            } else if let Some(name) = variable_at(source) {
                (Matcher::Capture(Class::of(name), name), name.len())
            } else {
                let end = source.find('$').unwrap_or(source.len());
                let mut lexer = Lexer::new(&source[..end], LanguageLevel::default(), 0);
                lexer.token();
                (Matcher::Token(&source[..lexer.position()]), lexer.position())
            };
            let first = match matcher {
                Matcher::Token(texts) => texts.split(' ').map(Features::of_text).collect(),
                Matcher::Capture(class, _) => Features::of_class(class),
            };
            self.items.push(Item { matcher, touches_previous: *touches, first });
            (source, *touches) = (&source[len..], true);
        }
    }
}

/// The `$name` that a text starts with.
pub(super) fn variable_at(text: &str) -> Option<&str> {
    let rest = text.strip_prefix('$')?;
    let len = rest.bytes().take_while(u8::is_ascii_alphanumeric).count();
    Some(&text[..=len])
}

impl Class {
    /// The class of which a token of this kind is a whole match, if there is one.
    pub(super) fn of_token(kind: SyntaxKind) -> Option<Class> {
        use SyntaxKind::*;
        Some(match kind {
            Identifier => Class::Name,
            IntLiteral | LongLiteral | FloatLiteral | DoubleLiteral => Class::Number,
            StringLiteral | TextBlock => Class::String,
            _ if PRIMITIVES.contains(kind) => Class::Primitive,
            _ => return None,
        })
    }

    fn of(variable: &str) -> Class {
        match variable.trim_end_matches(|it: char| it.is_ascii_digit()) {
            "$name" => Class::Name,
            "$keyword" => Class::Keyword,
            "$number" => Class::Number,
            "$string" => Class::String,
            "$primitive" => Class::Primitive,
            "$type" => Class::Type,
            "$group" => Class::Group,
            "$operand" => Class::Operand,
            "$expr" => Class::Expr,
            "$list" => Class::List,
            "$code" => Class::Code,
            "$words" => Class::Words,
            _ => panic!("{variable} is no class"),
        }
    }
}
