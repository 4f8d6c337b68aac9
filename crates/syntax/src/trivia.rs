//! Which token the whitespace and comments between two tokens belong to.

use rowan::{TextRange, TextSize};

use crate::{SyntaxKind, SyntaxToken};

/// A comment, or a stretch of whitespace, beside a token.
///
/// A whitespace token that holds a line end may be shared: its first part trails one token, and
/// the rest leads the next.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trivia {
    token: SyntaxToken,
    range: TextRange,
}

impl Trivia {
    /// The kind of the token that this is, or is part of.
    pub fn kind(&self) -> SyntaxKind {
        self.token.kind()
    }

    /// Its range in the file.
    pub fn text_range(&self) -> TextRange {
        self.range
    }

    /// Its text.
    pub fn text(&self) -> &str {
        &self.token.text()[self.range - self.token.text_range().start()]
    }
}

/// The trivia of a token that is not itself trivia, in source order.
///
/// ```
/// # use nova_java_syntax::{LanguageLevel, Parse, TriviaExt};
/// let parse = Parse::new("; // one\n  ;", LanguageLevel::default());
/// let (first, last) = (parse.syntax().first_token().unwrap(), parse.syntax().last_token().unwrap());
/// assert_eq!(first.trailing_trivia().iter().map(|it| it.text()).collect::<String>(), " // one\n");
/// assert_eq!(last.leading_trivia()[0].text(), "  ");
/// ```
pub trait TriviaExt: sealed::Sealed {
    /// All trivia before the token that does not trail the token before.
    fn leading_trivia(&self) -> Vec<Trivia>;

    /// The rest of the token's line, through the line end.
    fn trailing_trivia(&self) -> Vec<Trivia>;
}

mod sealed {
    pub trait Sealed {}
    impl Sealed for crate::SyntaxToken {}
}

impl TriviaExt for SyntaxToken {
    fn leading_trivia(&self) -> Vec<Trivia> {
        leading_through(self.prev_token())
    }

    fn trailing_trivia(&self) -> Vec<Trivia> {
        let mut trailing = Vec::new();
        let following = std::iter::successors(self.next_token(), SyntaxToken::next_token);
        for token in following.take_while(|token| token.kind().is_trivia()) {
            let line_end = first_line_end(&token);
            let whole = token.text_range();
            // A doc comment belongs to the declaration after it, wherever it starts.
            if token.kind() == SyntaxKind::DocComment {
                break;
            }
            trailing.push(Trivia {
                range: line_end.map_or(whole, |len| TextRange::at(whole.start(), len)),
                token,
            });
            if line_end.is_some() {
                break;
            }
        }
        trailing
    }
}

/// The trivia up to and including `last` that trails no token.
pub(crate) fn leading_through(last: Option<SyntaxToken>) -> Vec<Trivia> {
    let mut leading = Vec::new();
    let mut trailed_to = TextSize::new(0);
    for token in std::iter::successors(last, SyntaxToken::prev_token) {
        if !token.kind().is_trivia() {
            trailed_to = token.trailing_trivia().last().map_or(trailed_to, |it| it.range.end());
            break;
        }
        leading.push(token);
    }
    let unclaimed = leading.into_iter().rev().filter(|token| token.text_range().end() > trailed_to);
    unclaimed
        .map(|token| {
            let whole = token.text_range();
            Trivia { token, range: TextRange::new(whole.start().max(trailed_to), whole.end()) }
        })
        .collect()
}

/// The length of whitespace through its first line end.
fn first_line_end(token: &SyntaxToken) -> Option<TextSize> {
    let text = Some(token.text()).filter(|_| token.kind() == SyntaxKind::Whitespace)?;
    let end = text.find(['\n', '\r'])?;
    Some(TextSize::of(&text[..end + if text[end..].starts_with("\r\n") { 2 } else { 1 }]))
}
