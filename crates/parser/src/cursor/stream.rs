//! Lexes tokens on demand, and applies recovery's patches to them.

use std::collections::VecDeque;
use std::ops::Range;

use text_size::{TextRange, TextSize};

use super::patch::{Action, Patches};
use super::token::{Gap, Origin, Token, inserted_at};
use crate::diagnostic::SyntaxError;
use crate::lexer::{Lexer, plain, plain_kind};
use crate::limits::MAX_KEPT_DIAGNOSTICS;
use crate::offsets::offset;
use crate::{LanguageLevel, SyntaxKind};

/// The comments of the text before an edit, which need not be lexed again.
pub(crate) trait OldComments {
    /// The kind and old range of the `/* */` comment at a new offset, if it is as it was.
    fn comment_at(&self, offset: TextSize) -> Option<(SyntaxKind, TextRange)>;
}

/// An error of the lexer or of a patch. It is reported once the parser reaches its token, since
/// lookahead lexes tokens that may be lexed again.
pub(crate) struct PendingError {
    pub(super) token: usize,
    pub(crate) is_lexical: bool,
    pub(crate) error: SyntaxError,
}

pub(super) struct Stream<'t> {
    lexer: Lexer<'t>,
    pub(super) old_comments: Option<&'t dyn OldComments>,
    /// The offset at which the first token is lexed.
    pub(super) start: TextSize,
    pub(super) tokens: Vec<Token>,
    pub(super) gaps: Vec<Gap>,
    pub(super) pending: VecDeque<PendingError>,
    pub(super) patches: Patches,
    /// The index and the offset of the first patch that is not applied yet.
    next_patch: usize,
    next_patch_at: usize,
    /// How many tokens to lex at once. Batches are faster, but wasted when the parser jumps.
    batch: usize,
    pub(super) bytes_lexed: usize,
}

impl<'t> Stream<'t> {
    pub(super) fn new(text: &'t str, level: LanguageLevel) -> Stream<'t> {
        Stream {
            lexer: Lexer::new(text, level, 0),
            old_comments: None,
            start: 0.into(),
            tokens: Vec::new(),
            gaps: Vec::new(),
            pending: VecDeque::new(),
            patches: Patches::default(),
            next_patch: 0,
            next_patch_at: usize::MAX,
            batch: 1,
            bytes_lexed: 0,
        }
    }

    /// Prepares to read `len` bytes straight through.
    pub(super) fn expect_to_read(&mut self, len: usize) {
        self.batch = 256;
        self.tokens.reserve(len / 8);
        self.gaps.reserve(len / 256);
    }

    /// Forgets the tokens from `index` on, so that they are lexed again under the present patches.
    pub(super) fn truncate(&mut self, index: usize) {
        self.tokens.truncate(index);
        self.pending.retain(|error| error.token < index);
        let resume = self.tokens.last().map_or(self.start, |token| token.range.end());
        self.gaps.truncate(self.gaps.partition_point(|gap| gap.range.end() <= resume));
        self.lexer.seek(resume.into());
        let applied = inserted_at(&self.tokens, resume);
        self.set_next_patch(
            self.patches.sorted.partition_point(|patch| patch.at < resume) + applied,
        );
    }

    /// Puts one token for reused text in the place of the tokens from `index` on.
    pub(super) fn jump(&mut self, index: usize, range: TextRange) {
        self.tokens.truncate(index);
        self.pending.retain(|error| error.token < index);
        self.gaps.truncate(self.gaps.partition_point(|gap| gap.range.end() <= range.start()));
        self.push(SyntaxKind::Unknown, SyntaxKind::Unknown, Origin::Reused, false, range);
        self.truncate(index + 1);
    }

    fn set_next_patch(&mut self, index: usize) {
        self.next_patch = index;
        self.next_patch_at =
            self.patches.sorted.get(index).map_or(usize::MAX, |patch| patch.at.into());
    }

    /// Lexes until the token at `index` is there. Past the end, every token is `Eof`.
    #[inline(never)]
    pub(super) fn lex_through(&mut self, index: usize) {
        let (mut from, wanted) = (self.lexer.position(), index + self.batch);
        while !self.lex_plain_tokens(wanted) {
            let start = self.lexer.position();
            if let Some(len) = self.old_comments.and_then(|old| self.take_comment(old)) {
                from += usize::from(len);
                continue;
            }
            let lexed = self.lexer.token();
            let range = crate::offsets::range(start, self.lexer.position());
            if lexed.is_trivia() {
                self.gaps.push(Gap { kind: lexed, range, old_start: None });
            } else if start < self.next_patch_at && self.lexer.errors.is_empty() {
                self.push(plain_kind(lexed), lexed, Origin::Text, false, range);
                if lexed == SyntaxKind::Eof && self.tokens.len() > index {
                    break;
                }
            } else {
                self.irregular_token(lexed, range);
            }
        }
        self.bytes_lexed += self.lexer.position().saturating_sub(from);
    }

    /// Takes a comment from the old tree. Those around an edit are often longer than its code.
    fn take_comment(&mut self, comments: &dyn OldComments) -> Option<TextSize> {
        let (text, start) = (self.lexer.text(), self.lexer.position());
        let (kind, old) =
            text[start..].starts_with("/*").then(|| comments.comment_at(offset(start)))??;
        let range = TextRange::at(offset(start), old.len());
        // If the caller's text does not match its edit, this may not be a character boundary.
        text.get(Range::<usize>::from(range))?;
        self.gaps.push(Gap { kind, range, old_start: Some(old.start()) });
        self.lexer.seek(range.end().into());
        Some(range.len())
    }

    /// Lexes up to a token that is not plain. Returns whether there are `wanted` tokens before it.
    #[inline]
    fn lex_plain_tokens(&mut self, wanted: usize) -> bool {
        let (text, mut start) = (self.lexer.text().as_bytes(), self.lexer.position());
        let regular_before = if self.lexer.errors.is_empty() { self.next_patch_at } else { 0 };
        let mut count = wanted.saturating_sub(self.tokens.len());
        while count > 0 {
            start += plain::whitespace_len(&text[start..]);
            let token = plain::token(&text[start..]).filter(|_| start < regular_before);
            let Some((lexed, len)) = token else { break };
            let range = TextRange::at(TextSize::new(start as u32), TextSize::new(len as u32));
            self.push(plain_kind(lexed), lexed, Origin::Text, false, range);
            (start, count) = (start + len, count - 1);
        }
        self.lexer.seek(start);
        count == 0
    }

    #[inline]
    fn push(
        &mut self,
        kind: SyntaxKind,
        lexed: SyntaxKind,
        origin: Origin,
        is_irregular: bool,
        range: TextRange,
    ) {
        self.tokens.push(Token { kind, lexed, origin, is_irregular, range });
    }

    /// Lexes on from a token with a patch or a lexical error, until one token is added.
    #[cold]
    fn irregular_token(&mut self, mut lexed: SyntaxKind, mut range: TextRange) {
        loop {
            // Errors stay in the order of the text, since the first often causes the others.
            self.defer_lexical_errors(range.start());
            let action = self.take_patch(range);
            if let Some(Action::Insert(kind)) = action {
                self.lexer.errors.clear();
                self.lexer.seek(range.start().into());
                return self.push(
                    kind,
                    kind,
                    Origin::Inserted,
                    true,
                    TextRange::empty(range.start()),
                );
            }
            self.defer_lexical_errors(range.end());
            let (kind, origin) = match action {
                Some(Action::Replace(kind)) => (kind, Origin::Replaced),
                Some(Action::Unpaired { .. }) => (SyntaxKind::Unknown, Origin::Unpaired),
                Some(Action::SkipBody { close }) => {
                    self.lexer.seek(close.into());
                    self.set_next_patch(
                        self.patches.sorted.partition_point(|patch| patch.at <= close),
                    );
                    (lexed, Origin::Text)
                }
                None if lexed != SyntaxKind::Unknown => (plain_kind(lexed), Origin::Text),
                _ if lexed == SyntaxKind::Eof => (lexed, Origin::Text),
                _ => {
                    (lexed, range) = self.skip(lexed, range);
                    continue;
                }
            };
            return self.push(kind, lexed, origin, true, range);
        }
    }

    /// Leaves a token out, with the trivia after it. Returns the next token.
    fn skip(&mut self, mut lexed: SyntaxKind, mut range: TextRange) -> (SyntaxKind, TextRange) {
        loop {
            self.gaps.push(Gap { kind: plain_kind(lexed), range, old_start: None });
            lexed = self.lexer.token();
            range = TextRange::new(range.end(), offset(self.lexer.position()));
            if !lexed.is_trivia() {
                return (lexed, range);
            }
        }
    }

    /// What the next patch does to this token, if it applies to it.
    fn take_patch(&mut self, token: TextRange) -> Option<Action> {
        loop {
            let patch =
                self.patches.sorted.get(self.next_patch).filter(|it| it.at <= token.start())?;
            let (action, is_first) = (patch.action, patch.at == token.start());
            let deleted_to = if let Action::Delete { end } = action { end } else { patch.at };
            if let (true, Some(error)) = (is_first, &patch.error) {
                self.defer(false, SyntaxError::clone(error));
            }
            if deleted_to <= token.end() {
                self.set_next_patch(self.next_patch + 1);
            }
            if is_first || token.start() < deleted_to {
                return Some(action);
            }
        }
    }

    fn defer_lexical_errors(&mut self, before: TextSize) {
        for error in std::mem::take(&mut self.lexer.errors) {
            if error.range.start() < before {
                self.defer(true, error);
            } else {
                self.lexer.errors.push(error);
            }
        }
    }

    fn defer(&mut self, is_lexical: bool, error: SyntaxError) {
        if self.pending.len() <= MAX_KEPT_DIAGNOSTICS {
            self.pending.push_back(PendingError { token: self.tokens.len(), is_lexical, error });
        }
    }
}
