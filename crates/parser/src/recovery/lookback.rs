//! Finds the earlier statement that an element may be the lost end of, as in `if (a) b(); ; else`.
//!
//! The parser's own tokens cannot tell, since after an edit those statements may have been reused
//! and never lexed. So this lexes them again, from a brace, where a token is known to start.

use text_size::{TextRange, TextSize};

use super::spelling;
use crate::brace::Brace;
use crate::grammar::CLAUSE_KEYWORDS;
use crate::lexer::Lexer;
use crate::{LanguageLevel, SyntaxKind, T};

/// How many bytes back the statement may start.
const MAX_DISTANCE: u32 = 8_192;

pub(super) struct Lookback<'a> {
    pub(super) text: &'a str,
    pub(super) level: LanguageLevel,
    pub(super) braces: &'a [Brace],
    /// From the first token of the list to the start of the element.
    pub(super) earlier: TextRange,
}

impl Lookback<'_> {
    /// The start of the statement that the element may belong to.
    pub(super) fn statement_start(&self, bytes_lexed: &mut usize) -> Option<TextSize> {
        let mut tokens = Lexer::new(self.text, self.level, self.earlier.end().into()).significant();
        let first =
            [tokens.next()?, tokens.next()?].map(|(kind, range)| self.keyword_meant(kind, range));
        let keyword = match first {
            [T![else], _] | [T![if], T![else]] => Some(T![if]),
            [clause, _] if CLAUSE_KEYWORDS.contains(&clause) => Some(T![try]),
            _ if self.follows_doubtful_semicolon(first[0]) => None,
            _ => return None,
        };
        let from = self.first_known_token(keyword.is_some())?;
        *bytes_lexed += usize::from(self.earlier.end() - from);
        let tokens = Lexer::new(self.text, self.level, from.into()).significant();
        let tokens: Vec<_> =
            tokens.take_while(|(_, range)| range.start() < self.earlier.end()).collect();

        // The tokens that are in no brackets, the last first.
        let mut depth = 0;
        let outermost = tokens.iter().enumerate().rev().filter(|(_, (kind, _))| {
            let is_outermost = depth == 0;
            depth += i32::from(matches!(kind, T![')'] | T!['}']))
                - i32::from(matches!(kind, T!['('] | T!['{']));
            is_outermost
        });
        let mut outermost = outermost.map(|(index, (kind, _))| (index, *kind));
        let index = match keyword {
            Some(keyword) => outermost.find(|(_, kind)| *kind == keyword)?.0,
            None => {
                let ends_statement = |&(index, kind): &(usize, SyntaxKind)| {
                    matches!(kind, T![;] | T!['{'] | T!['}'])
                        && !self.ends_entity(tokens[index].1.end())
                };
                outermost.skip(1).find(ends_statement).map_or(0, |(index, _)| index + 1)
            }
        };
        Some(tokens.get(index)?.1.start())
    }

    /// The kind of a token, where a word such as `elif` or `finaly` counts as the keyword.
    fn keyword_meant(&self, kind: SyntaxKind, range: TextRange) -> SyntaxKind {
        let word = &self.text[range];
        match word {
            _ if kind != SyntaxKind::Identifier => kind,
            "elif" | "elsif" | "elseif" | "elseIf" => T![else],
            "except" => T![catch],
            _ => spelling::keywords_like(word)
                .find(|it| CLAUSE_KEYWORDS.contains(it))
                .unwrap_or(kind),
        }
    }

    /// Whether the `;` before the element may not be the end of a statement.
    fn follows_doubtful_semicolon(&self, first: SyntaxKind) -> bool {
        let before = self.text[..self.earlier.end().into()].trim_ascii_end();
        before.ends_with(';')
            && (matches!(first, T![=] | T![.]) || self.ends_entity(TextSize::of(before)))
    }

    /// Whether an HTML entity such as `&lt;` ends here.
    fn ends_entity(&self, end: TextSize) -> bool {
        ["&lt;", "&gt;", "&amp;"].iter().any(|it| self.text[..end.into()].ends_with(it))
    }

    /// The start of the list if it is near. Or else the furthest brace that is, if the statement
    /// `may_have_bodies`, and the nearest if not.
    fn first_known_token(&self, may_have_bodies: bool) -> Option<TextSize> {
        let limit = TextSize::new(u32::from(self.earlier.end()).saturating_sub(MAX_DISTANCE));
        let index = |at: TextSize| self.braces.partition_point(|brace| brace.start() < at);
        let near = &self.braces[index(limit.max(self.earlier.start()))..index(self.earlier.end())];
        let list_start = Some(self.earlier.start()).filter(|start| *start >= limit);
        match may_have_bodies {
            true => list_start.or(near.first().map(|brace| brace.start())),
            false => near.last().map(|brace| brace.start()).or(list_start),
        }
    }
}
