//! The tokens that the parser reads: lexed on demand, with recovery's patches applied.

use std::collections::VecDeque;
use std::ops::Range;

use text_size::{TextRange, TextSize};

use crate::diagnostic::SyntaxError;
use crate::lexer::{Lexer, plain, plain_kind};
use crate::limits::MAX_KEPT_DIAGNOSTICS;
use crate::offsets::offset;
use crate::patch::{Action, Patch};
use crate::reuse::Reuse;
use crate::{LanguageLevel, SyntaxKind};

/// A token that is not trivia.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    /// What the grammar sees.
    pub(crate) kind: SyntaxKind,
    /// What the lexer saw, which tells the contextual keyword that an identifier spells.
    pub(crate) lexed: SyntaxKind,
    pub(crate) origin: Origin,
    /// Whether a patch or a lexical fault is in this token or in the trivia before it.
    pub(crate) is_irregular: bool,
    pub(crate) range: TextRange,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    Text,
    /// Not in the text. Its empty range lies at the start of the next token that is.
    Assumed,
    /// In the text as another token.
    Replaced,
    /// A brace without a partner, which no rule accepts.
    Unpaired,
    /// Glued into the next token.
    Absorbed,
    /// Stands for a run of nodes from the old tree.
    Reused,
}

/// Text between tokens: a comment, or a token that recovery skipped. Whitespace needs no record.
#[derive(Clone, Copy)]
pub(crate) struct Gap {
    pub(crate) kind: SyntaxKind,
    pub(crate) range: TextRange,
    /// Where it starts in the old tree, if it is a comment that is taken from there.
    pub(crate) old_start: Option<TextSize>,
}

/// A diagnostic that is due when the parser consumes a token.
pub(crate) struct Note {
    pub(crate) token: usize,
    pub(crate) is_lexical: bool,
    pub(crate) diagnostic: SyntaxError,
}

pub(crate) struct Input<'t> {
    lexer: Lexer<'t>,
    pub(crate) reuse: Option<&'t Reuse<'t>>,
    start: TextSize,
    pub(crate) tokens: Vec<Token>,
    pub(crate) gaps: Vec<Gap>,
    pub(crate) notes: VecDeque<Note>,
    /// Sorted by offset. At one offset, insertions come first, in the order of their tokens.
    pub(crate) patches: Vec<Patch>,
    next_patch: usize,
    next_patch_at: usize,
    /// How many tokens to lex at once. Batches are faster, but wasted when the parser jumps.
    batch: usize,
    pub(crate) bytes_lexed: usize,
}

impl<'t> Input<'t> {
    pub(crate) fn new(text: &'t str, level: LanguageLevel) -> Input<'t> {
        Input {
            lexer: Lexer::new(text, level, 0),
            reuse: None,
            start: 0.into(),
            tokens: Vec::new(),
            gaps: Vec::new(),
            notes: VecDeque::new(),
            patches: Vec::new(),
            next_patch: 0,
            next_patch_at: usize::MAX,
            batch: 1,
            bytes_lexed: 0,
        }
    }

    /// Prepares to read `len` bytes straight through.
    pub(crate) fn expect_to_read(&mut self, len: usize) {
        self.batch = 256;
        self.tokens.reserve(len / 8);
        self.gaps.reserve(len / 256);
    }

    /// Forgets all tokens, and starts again at `start`.
    pub(crate) fn restart(&mut self, start: TextSize) {
        self.start = start;
        self.truncate(0);
    }

    /// Forgets the tokens from `index` on, so that they are lexed again under the present patches.
    pub(crate) fn truncate(&mut self, index: usize) {
        self.tokens.truncate(index);
        self.notes.retain(|note| note.token < index);
        let resume = self.tokens.last().map_or(self.start, |token| token.range.end());
        self.gaps.truncate(self.gaps.partition_point(|gap| gap.range.end() <= resume));
        self.lexer.seek(resume.into());
        let applied = assumed_before(&self.tokens, resume);
        self.set_next_patch(self.patches.partition_point(|patch| patch.at < resume) + applied);
    }

    /// Puts one token for reused text in the place of the tokens from `index` on.
    pub(crate) fn jump(&mut self, index: usize, range: TextRange) {
        self.tokens.truncate(index);
        self.notes.retain(|note| note.token < index);
        self.gaps.truncate(self.gaps.partition_point(|gap| gap.range.end() <= range.start()));
        self.push(SyntaxKind::Unknown, SyntaxKind::Unknown, Origin::Reused, false, range);
        self.truncate(index + 1);
    }

    /// Whether the token at `index`, which is not consumed yet, lacks its closing quote.
    pub(crate) fn is_unclosed_quote(&self, index: usize) -> bool {
        let start = self.tokens[index].range.start();
        let mut notes = self.notes.iter().take_while(|note| note.token <= index);
        notes.any(|it| it.diagnostic.is_unclosed_quote() && it.diagnostic.range.start() == start)
    }

    fn set_next_patch(&mut self, index: usize) {
        self.next_patch = index;
        self.next_patch_at = self.patches.get(index).map_or(usize::MAX, |patch| patch.at.into());
    }

    /// Lexes until the token at `index` is there. Past the end, every token is `Eof`.
    #[inline(never)]
    pub(crate) fn lex_through(&mut self, index: usize) {
        let (mut from, wanted) = (self.lexer.position(), index + self.batch);
        while !self.lex_plain_tokens(wanted) {
            let start = self.lexer.position();
            if let Some(len) = self.reuse.and_then(|reuse| self.take_comment(reuse)) {
                from += usize::from(len);
                continue;
            }
            let lexed = self.lexer.token();
            let range = crate::offsets::range(start, self.lexer.position());
            if lexed.is_trivia() {
                self.gaps.push(Gap { kind: lexed, range, old_start: None });
            } else if start < self.next_patch_at && self.lexer.faults.is_empty() {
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
    fn take_comment(&mut self, reuse: &Reuse<'_>) -> Option<TextSize> {
        let (text, start) = (self.lexer.text(), self.lexer.position());
        let (kind, old) =
            text[start..].starts_with("/*").then(|| reuse.comment_at(offset(start)))??;
        let range = TextRange::at(offset(start), old.len());
        // A text that is not the old one edited must not put the lexer inside a character.
        text.get(Range::<usize>::from(range))?;
        self.gaps.push(Gap { kind, range, old_start: Some(old.start()) });
        self.lexer.seek(range.end().into());
        Some(range.len())
    }

    /// Lexes up to a token that is not plain. Returns whether there are `wanted` tokens before it.
    #[inline]
    fn lex_plain_tokens(&mut self, wanted: usize) -> bool {
        let (text, mut start) = (self.lexer.text().as_bytes(), self.lexer.position());
        let regular_before = if self.lexer.faults.is_empty() { self.next_patch_at } else { 0 };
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

    /// Lexes on from a token with a patch or a fault, until one token is added.
    #[cold]
    fn irregular_token(&mut self, mut lexed: SyntaxKind, mut range: TextRange) {
        loop {
            // In the order of the text, since what comes first may explain the rest.
            self.note_lexical_faults(range.start());
            let action = self.take_patch(range);
            if let Some(Action::Insert(kind)) = action {
                self.lexer.faults.clear();
                self.lexer.seek(range.start().into());
                return self.push(
                    kind,
                    kind,
                    Origin::Assumed,
                    true,
                    TextRange::empty(range.start()),
                );
            }
            self.note_lexical_faults(range.end());
            let (kind, origin) = match action {
                Some(Action::Replace(kind)) => (kind, Origin::Replaced),
                Some(Action::Unpaired { .. }) => (SyntaxKind::Unknown, Origin::Unpaired),
                Some(Action::Hollow { close }) => {
                    self.lexer.seek(close.into());
                    self.set_next_patch(self.patches.partition_point(|patch| patch.at <= close));
                    (lexed, Origin::Text)
                }
                None if lexed != SyntaxKind::Unknown => (plain_kind(lexed), Origin::Text),
                _ if lexed == SyntaxKind::Eof => (lexed, Origin::Text),
                _ => {
                    while {
                        self.gaps.push(Gap { kind: plain_kind(lexed), range, old_start: None });
                        lexed = self.lexer.token();
                        range = TextRange::new(range.end(), offset(self.lexer.position()));
                        lexed.is_trivia()
                    } {}
                    continue;
                }
            };
            return self.push(kind, lexed, origin, true, range);
        }
    }

    fn take_patch(&mut self, token: TextRange) -> Option<Action> {
        loop {
            let patch = self.patches.get(self.next_patch).filter(|it| it.at <= token.start())?;
            let (action, is_first) = (patch.action, patch.at == token.start());
            let deleted_to = if let Action::Delete { end } = action { end } else { patch.at };
            if let (true, Some(diagnostic)) = (is_first, &patch.diagnostic) {
                self.note(false, SyntaxError::clone(diagnostic));
            }
            if deleted_to <= token.end() {
                self.set_next_patch(self.next_patch + 1);
            }
            if is_first || token.start() < deleted_to {
                return Some(action);
            }
        }
    }

    fn note_lexical_faults(&mut self, before: TextSize) {
        for fault in std::mem::take(&mut self.lexer.faults) {
            if fault.range.start() < before {
                self.note(true, fault);
            } else {
                self.lexer.faults.push(fault);
            }
        }
    }

    fn note(&mut self, is_lexical: bool, diagnostic: SyntaxError) {
        if self.notes.len() <= MAX_KEPT_DIAGNOSTICS {
            self.notes.push_back(Note { token: self.tokens.len(), is_lexical, diagnostic });
        }
    }
}

/// How many of the last tokens are assumed at `offset`.
pub(crate) fn assumed_before(tokens: &[Token], offset: TextSize) -> usize {
    let is_assumed =
        |token: &&Token| token.origin == Origin::Assumed && token.range.end() == offset;
    tokens.iter().rev().take_while(is_assumed).count()
}

/// The end of the last token that is in the text.
pub(crate) fn last_end(tokens: &[Token]) -> Option<TextSize> {
    Some(tokens.iter().rfind(|token| token.origin != Origin::Assumed)?.range.end())
}
