//! The parser's events, and how they become a tree of any library.

use std::ops::Range;

use text_size::{TextRange, TextSize};

use crate::SyntaxKind;
use crate::cursor::{Gap, Origin, Token};

/// Builds a tree bottom-up, on a stack of elements.
pub trait TreeSink {
    /// Pushes a token.
    fn token(&mut self, kind: SyntaxKind, range: TextRange);
    /// Pushes the siblings that cover this range of the old tree.
    fn reused(&mut self, old_range: TextRange);
    /// Replaces the elements from `first` on with one node that holds them.
    fn node(&mut self, kind: SyntaxKind, first: usize);
    /// How many elements are on the stack.
    fn depth(&self) -> usize;
}

/// Events are in postorder, and name tokens by index.
#[derive(Clone, Copy)]
pub(crate) enum Event {
    Node {
        kind: SyntaxKind,
        first: u32,
        end: u32,
    },
    /// The token at `index` stands for old nodes from `old_start` on, at most `height` tall.
    Run {
        height: u16,
        index: u32,
        old_start: TextSize,
    },
}

impl Event {
    #[inline]
    pub(crate) fn node(kind: SyntaxKind, tokens: Range<usize>) -> Event {
        Event::Node { kind, first: tokens.start as u32, end: tokens.end as u32 }
    }
}

/// A tree in flat form.
pub(crate) struct Output {
    pub(crate) root: SyntaxKind,
    /// These end with an `Eof`.
    pub(crate) tokens: Vec<Token>,
    pub(crate) gaps: Vec<Gap>,
    pub(crate) events: Vec<Event>,
}

/// Where a token lies on the sink's stack.
#[derive(Clone, Copy)]
struct StackIndex {
    token: u32,
    /// Where its doc comment lies, or else the token. A declaration starts there.
    documented: u32,
}

impl Output {
    /// The most nodes on a path from the root, or the first token that lies deeper than `limit`.
    pub(crate) fn height(&self, limit: u32) -> Result<u32, TextRange> {
        // How much deeper each token lies than the one before.
        let mut steps = vec![0_i32; self.tokens.len() + 1];
        for event in &self.events {
            let (first, end, levels) = match *event {
                Event::Node { first, end, .. } => (first, end, 1),
                Event::Run { height, index, .. } => (index, index + 1, height.into()),
            };
            steps[first as usize] += levels;
            steps[end as usize] -= levels;
        }
        // The root, and an `Error` around a skipped token, come on top.
        let mut depths = steps.iter().scan(2, |depth, step| {
            *depth += step;
            Some(*depth as u32)
        });
        let height = depths.clone().max().unwrap_or(0);
        match (height > limit).then(|| depths.position(|depth| depth > limit)).flatten() {
            Some(token) => Err(self.tokens[token].range),
            None => Ok(height),
        }
    }

    pub(crate) fn bytes_reused(&self) -> usize {
        let runs = self.tokens.iter().filter(|token| token.origin == Origin::Reused);
        let comments = self.gaps.iter().filter(|gap| gap.old_start.is_some());
        let ranges = runs.map(|run| run.range).chain(comments.map(|comment| comment.range));
        ranges.map(|range| usize::from(range.len())).sum()
    }

    pub(crate) fn build(&self, sink: &mut impl TreeSink) {
        let indices = Vec::with_capacity(self.tokens.len());
        let mut replay = Replay { output: self, sink, indices, next_gap: 0, offset: 0.into() };
        for event in &self.events {
            match *event {
                Event::Node { kind, first, end } => replay.node(kind, first as usize..end as usize),
                Event::Run { index, old_start, .. } => replay.run(index as usize, old_start),
            }
        }
        replay.tokens_before(self.tokens.len() - 1);
        replay.gaps_before(self.tokens[self.tokens.len() - 1].range.start());
        replay.sink.node(self.root, 0);
    }
}

/// Hands the tokens and events to a sink, in order.
struct Replay<'a, S> {
    output: &'a Output,
    sink: &'a mut S,
    /// One for each token that has gone to the sink.
    indices: Vec<StackIndex>,
    next_gap: usize,
    offset: TextSize,
}

impl<S: TreeSink> Replay<'_, S> {
    const ABSENT: StackIndex = StackIndex { token: u32::MAX, documented: u32::MAX };

    #[inline]
    fn node(&mut self, kind: SyntaxKind, tokens: Range<usize>) {
        self.tokens_before(tokens.end);
        let mut indices = self.indices.get_mut(tokens).into_iter().flatten();
        if let Some(index) = indices.find(|index| index.token != Self::ABSENT.token) {
            if kind.takes_doc_comment() {
                // A body without its `{` starts where its first member does.
                index.token = index.documented;
            }
            self.sink.node(kind, index.token as usize);
        }
    }

    fn run(&mut self, index: usize, old_start: TextSize) {
        self.tokens_before(index);
        let range = self.output.tokens[index].range;
        self.gaps_before(range.start());
        let token = self.sink.depth() as u32;
        self.indices.push(StackIndex { token, documented: token });
        self.sink.reused(TextRange::at(old_start, range.len()));
        self.offset = range.end();
    }

    #[inline]
    fn tokens_before(&mut self, end: usize) {
        while self.indices.len() < end {
            let Token { kind, lexed, origin, range, .. } = self.output.tokens[self.indices.len()];
            if matches!(origin, Origin::Inserted | Origin::Glued) {
                self.indices.push(Self::ABSENT);
                continue;
            }
            let doc_comment = self.gaps_before(range.start());
            let token = self.sink.depth() as u32;
            self.indices.push(StackIndex { token, documented: doc_comment.unwrap_or(token) });
            match origin {
                Origin::Text => self.sink.token(kind, range),
                Origin::Unpaired => self.sink.token(lexed, range),
                _ => self.skipped(crate::lexer::plain_kind(lexed), range),
            }
            self.offset = range.end();
        }
    }

    /// Returns where on the stack the last doc comment among them went.
    #[inline(always)]
    fn gaps_before(&mut self, offset: TextSize) -> Option<u32> {
        let has_more_than_whitespace =
            self.output.gaps.get(self.next_gap).is_some_and(|gap| gap.range.start() < offset);
        let doc_comment =
            if has_more_than_whitespace { self.comments_before(offset) } else { None };
        self.whitespace_before(offset);
        doc_comment
    }

    #[inline(never)]
    fn comments_before(&mut self, offset: TextSize) -> Option<u32> {
        let mut doc_comment = None;
        while let Some(&Gap { kind, range, old_start }) =
            self.output.gaps.get(self.next_gap).filter(|gap| gap.range.start() < offset)
        {
            self.whitespace_before(range.start());
            if kind == SyntaxKind::DocComment {
                doc_comment = Some(self.sink.depth() as u32);
            }
            match old_start {
                Some(start) => self.sink.reused(TextRange::at(start, range.len())),
                None if kind.is_trivia() => self.sink.token(kind, range),
                None => self.skipped(kind, range),
            }
            (self.offset, self.next_gap) = (range.end(), self.next_gap + 1);
        }
        doc_comment
    }

    #[inline(always)]
    fn whitespace_before(&mut self, offset: TextSize) {
        if self.offset < offset {
            self.sink.token(SyntaxKind::Whitespace, TextRange::new(self.offset, offset));
        }
    }

    #[cold]
    fn skipped(&mut self, kind: SyntaxKind, range: TextRange) {
        self.sink.token(kind, range);
        self.sink.node(SyntaxKind::Error, self.sink.depth() - 1);
    }
}
