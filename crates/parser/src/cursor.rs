//! A position in the tokens of a text. It can look ahead, go back, and jump over reused text.
//!
//! The cursor knows no grammar. Recovery acts on it only through [`Patches`].

mod patch;
mod stream;
mod token;

use text_size::{TextRange, TextSize};

pub(crate) use self::patch::{Action, Patch, Patches};
use self::stream::Stream;
pub(crate) use self::stream::{OldComments, PendingError};
pub(crate) use self::token::{Gap, Origin, Token, inserted_at, last_end};
use crate::{LanguageLevel, SyntaxKind};

pub(crate) struct Cursor<'t> {
    stream: Stream<'t>,
    /// The index of the current token.
    position: usize,
    /// Its kind, or `Eof` while the cursor is [frozen](Self::freeze).
    current: SyntaxKind,
    /// The index of the furthest token that lookahead has read.
    lookahead: usize,
    /// What lookahead has found out about each opening bracket, by token index.
    scans: Vec<Option<Scan>>,
}

/// The result of looking ahead from an opening bracket for its partner.
#[derive(Clone, Copy)]
struct Scan {
    /// The index of the last token that was read.
    last: u32,
    /// Whether that token is the partner.
    is_closed: bool,
}

impl<'t> Cursor<'t> {
    /// A cursor that has no current token until it is [started](Self::start_at).
    pub(crate) fn new(
        text: &'t str,
        level: LanguageLevel,
        old_comments: Option<&'t dyn OldComments>,
    ) -> Cursor<'t> {
        let mut stream = Stream::new(text, level);
        stream.old_comments = old_comments;
        Cursor { stream, position: 0, current: SyntaxKind::Eof, lookahead: 0, scans: Vec::new() }
    }

    /// Prepares to read `len` bytes without going back or jumping.
    pub(crate) fn expect_to_read(&mut self, len: usize) {
        self.stream.expect_to_read(len);
    }

    /// Forgets all tokens, and starts at `offset`.
    pub(crate) fn start_at(&mut self, offset: TextSize) {
        self.stream.start = offset;
        self.rewind(0);
    }

    /// Goes back, to read the tokens from `position` on again under the present patches.
    pub(crate) fn rewind(&mut self, position: usize) {
        self.stream.truncate(position);
        self.scans.truncate(position);
        self.lookahead = position;
        self.move_to(position);
    }

    /// Passes the text in `range`, which starts here, as one token, without lexing it.
    pub(crate) fn jump_over(&mut self, range: TextRange) {
        self.stream.jump(self.position, range);
        self.scans.truncate(self.position);
        self.lookahead = self.lookahead.min(self.position);
        self.advance();
    }

    /// Makes every token look like `Eof`, until the cursor is rewound.
    pub(crate) fn freeze(&mut self) {
        self.current = SyntaxKind::Eof;
    }

    #[inline]
    pub(crate) fn advance(&mut self) {
        self.move_to(self.position + 1);
    }

    #[inline]
    fn move_to(&mut self, position: usize) {
        self.position = position;
        self.current = self.token_at(position).kind;
    }

    /// The token with this index, which is lexed if need be.
    #[inline]
    pub(crate) fn token_at(&mut self, index: usize) -> &Token {
        if index >= self.stream.tokens.len() {
            std::hint::cold_path();
            self.stream.lex_through(index);
        }
        &self.stream.tokens[index]
    }

    #[inline]
    pub(crate) fn position(&self) -> usize {
        self.position
    }

    #[inline]
    pub(crate) fn current(&self) -> SyntaxKind {
        self.current
    }

    #[inline]
    pub(crate) fn token(&self) -> &Token {
        &self.stream.tokens[self.position]
    }

    /// The current token, for the parser to rename or glue.
    #[inline]
    pub(crate) fn token_mut(&mut self) -> &mut Token {
        &mut self.stream.tokens[self.position]
    }

    /// The token `n` after the current one.
    #[inline]
    pub(crate) fn nth(&mut self, n: usize) -> Token {
        let index = self.position + n;
        self.lookahead = self.lookahead.max(index);
        let token = *self.token_at(index);
        if self.current == SyntaxKind::Eof { Token { kind: self.current, ..token } } else { token }
    }

    /// The index of the furthest token that [`nth`](Self::nth) has read.
    #[inline]
    pub(crate) fn lookahead(&self) -> usize {
        self.lookahead
    }

    #[inline]
    pub(crate) fn set_lookahead(&mut self, index: usize) {
        self.lookahead = index;
    }

    /// If the bracket `n` tokens ahead was scanned before, how far ahead the token after its
    /// partner is, or `Some(None)` if it has none.
    pub(crate) fn recall_scan(&mut self, n: usize) -> Option<Option<usize>> {
        let Scan { last, is_closed } = (*self.scans.get(self.position + n)?)?;
        self.lookahead = self.lookahead.max(last as usize);
        Some(is_closed.then(|| last as usize + 1 - self.position))
    }

    /// Records how far ahead the partner of the bracket `n` tokens ahead is, if it has one.
    pub(crate) fn remember_scan(&mut self, n: usize, partner: Option<usize>) {
        let index = self.position + n;
        let last = partner.map_or(self.lookahead, |partner| self.position + partner) as u32;
        self.scans.resize(self.scans.len().max(index + 1), None);
        self.scans[index] = Some(Scan { last, is_closed: partner.is_some() });
    }

    /// All the tokens that are lexed, those ahead too.
    #[inline]
    pub(crate) fn tokens(&self) -> &[Token] {
        &self.stream.tokens
    }

    /// The tokens before the current one.
    #[inline]
    pub(crate) fn consumed(&self) -> &[Token] {
        &self.stream.tokens[..self.position]
    }

    pub(crate) fn gaps(&self) -> &[Gap] {
        &self.stream.gaps
    }

    /// The tokens up to and including the current one, and the gaps between them.
    pub(crate) fn into_tokens(mut self) -> (Vec<Token>, Vec<Gap>) {
        self.stream.tokens.truncate(self.position + 1);
        (self.stream.tokens, self.stream.gaps)
    }

    pub(crate) fn patches(&self) -> &Patches {
        &self.stream.patches
    }

    /// A change takes effect when the cursor is next started or rewound.
    pub(crate) fn patches_mut(&mut self) -> &mut Patches {
        &mut self.stream.patches
    }

    /// Takes the next error up to the current token that starts before `offset`.
    pub(crate) fn take_pending_error(&mut self, offset: TextSize) -> Option<PendingError> {
        let is_due =
            |it: &mut PendingError| it.token <= self.position && it.error.range.start() < offset;
        self.stream.pending.pop_front_if(is_due)
    }

    /// Whether the token at `index`, which is not consumed yet, lacks its closing quote.
    pub(crate) fn is_unclosed_quote(&self, index: usize) -> bool {
        let start = self.stream.tokens[index].range.start();
        let mut pending = self.stream.pending.iter().take_while(|it| it.token <= index);
        pending.any(|it| it.error.is_unclosed_quote() && it.error.range.start() == start)
    }

    pub(crate) fn bytes_lexed(&self) -> usize {
        self.stream.bytes_lexed
    }
}
