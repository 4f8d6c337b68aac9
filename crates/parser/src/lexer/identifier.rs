//! Identifiers (JLS 3.8). Java's rules go by general category, and are not Unicode's XID.

use std::borrow::Cow;

use unicode_general_category::{GeneralCategory as Category, get_general_category};

use super::reader::Reader;
use super::{Lexer, keyword, plain_kind};
use crate::{LanguageLevel, SyntaxKind, T};

impl Lexer<'_> {
    #[cold]
    pub(super) fn word(&mut self, start: usize) -> SyntaxKind {
        while self.reader.eat_if(is_part) {}
        keyword::kind(&identifier_name(&self.reader.text[self.since(start)]))
    }
}

pub(super) fn is_start(character: char) -> bool {
    matches!(
        get_general_category(character),
        Category::UppercaseLetter
            | Category::LowercaseLetter
            | Category::TitlecaseLetter
            | Category::ModifierLetter
            | Category::OtherLetter
            | Category::LetterNumber
            | Category::CurrencySymbol
            | Category::ConnectorPunctuation
    )
}

fn is_part(character: char) -> bool {
    let is_digit_or_mark = matches!(
        get_general_category(character),
        Category::DecimalNumber | Category::SpacingMark | Category::NonspacingMark
    );
    is_digit_or_mark || is_start(character) || is_ignorable(character)
}

pub(super) fn is_ignorable(character: char) -> bool {
    matches!(character, '\0'..='\x08' | '\x0E'..='\x1B' | '\x7F'..='\u{9F}')
        || get_general_category(character) == Category::Format
}

/// The name that an identifier spells: Unicode escapes decoded, and ignorable characters dropped.
///
/// ```
/// assert_eq!(nova_java_parser::identifier_name(r"caf\u00e9"), "café");
/// ```
#[inline]
pub fn identifier_name(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'\\') {
        return Cow::Borrowed(text);
    }
    let mut reader = Reader::new(text, 0);
    std::iter::from_fn(|| reader.next()).filter(|it| !is_ignorable(*it)).collect()
}

/// Whether `text` is a legal name for a variable at this level.
pub fn is_identifier(text: &str, level: LanguageLevel) -> bool {
    let mut lexer = Lexer::new(text, level, 0);
    let kind = lexer.token();
    plain_kind(kind) == SyntaxKind::Identifier
        && lexer.position() == text.len()
        && (kind != T![_] || level.release() == 8)
}
