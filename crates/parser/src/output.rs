//! The parser's events, and how they become a tree of any library.

use std::ops::Range;

use text_size::{TextRange, TextSize};

use crate::SyntaxKind;
use crate::input::{Gap, Origin, Token};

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

/// Where on the sink's stack a node starts that starts with a certain token.
#[derive(Clone, Copy)]
struct Place {
    token: u32,
    /// The token's doc comment, or else the token.
    documented: u32,
}

impl Output {
    /// The most nodes on a path from the root, or the first node that makes it pass `limit`.
    pub(crate) fn height(&self, limit: u32) -> Result<u32, TextRange> {
        let mut finished: Vec<(u32, u32)> = Vec::new();
        let mut tallest = 0;
        for event in &self.events {
            let (first, last, height) = match *event {
                Event::Run { height, index, .. } => (index, index, height.into()),
                Event::Node { first, end, .. } => {
                    let mut below = 0;
                    while let Some((_, child)) = finished.pop_if(|(start, _)| *start >= first) {
                        below = below.max(child);
                    }
                    (first, end.saturating_sub(1), below + 1)
                }
            };
            tallest = tallest.max(height);
            // The root, and an `Error` around a skipped token, come on top.
            if height + 2 > limit {
                return Err(self.tokens[last as usize].range);
            }
            finished.push((first, height));
        }
        Ok(tallest + 2)
    }

    pub(crate) fn bytes_reused(&self) -> usize {
        let runs = self.tokens.iter().filter(|token| token.origin == Origin::Reused);
        runs.map(|run| usize::from(run.range.len())).sum()
    }

    pub(crate) fn build(&self, sink: &mut impl TreeSink) {
        let places = Vec::with_capacity(self.tokens.len());
        let mut feed = Feed { output: self, sink, places, next_gap: 0, offset: 0.into() };
        for event in &self.events {
            match *event {
                Event::Node { kind, first, end } => feed.node(kind, first as usize..end as usize),
                Event::Run { index, old_start, .. } => feed.run(index as usize, old_start),
            }
        }
        feed.tokens_before(self.tokens.len() - 1);
        feed.gaps_before(TextSize::new(u32::MAX));
        feed.sink.node(self.root, 0);
    }
}

struct Feed<'a, S> {
    output: &'a Output,
    sink: &'a mut S,
    /// One for each token that has been fed.
    places: Vec<Place>,
    next_gap: usize,
    offset: TextSize,
}

impl<S: TreeSink> Feed<'_, S> {
    const ABSENT: Place = Place { token: u32::MAX, documented: u32::MAX };

    #[inline]
    fn node(&mut self, kind: SyntaxKind, tokens: Range<usize>) {
        self.tokens_before(tokens.end);
        let mut places = self.places.get(tokens).into_iter().flatten();
        if let Some(place) = places.find(|place| place.token != Self::ABSENT.token) {
            let first = if kind.takes_doc_comment() { place.documented } else { place.token };
            self.sink.node(kind, first as usize);
        }
    }

    fn run(&mut self, index: usize, old_start: TextSize) {
        self.tokens_before(index);
        let range = self.output.tokens[index].range;
        self.gaps_before(range.start());
        let token = self.sink.depth() as u32;
        self.places.push(Place { token, documented: token });
        self.sink.reused(TextRange::at(old_start, range.len()));
        self.offset = range.end();
    }

    #[inline]
    fn tokens_before(&mut self, end: usize) {
        while self.places.len() < end {
            let Token { kind, lexed, origin, range, .. } = self.output.tokens[self.places.len()];
            if matches!(origin, Origin::Assumed | Origin::Absorbed) {
                self.places.push(Self::ABSENT);
                continue;
            }
            let doc_comment = self.gaps_before(range.start());
            let token = self.sink.depth() as u32;
            self.places.push(Place { token, documented: doc_comment.unwrap_or(token) });
            match origin {
                Origin::Text => self.sink.token(kind, range),
                Origin::Unpaired => self.sink.token(lexed, range),
                _ => self.skipped(crate::lexer::plain_kind(lexed), range),
            }
            self.offset = range.end();
        }
    }

    /// Returns where on the stack the last doc comment among them went.
    #[inline]
    fn gaps_before(&mut self, offset: TextSize) -> Option<u32> {
        let mut doc_comment = None;
        while self.offset < offset
            && let Some(&Gap { kind, end }) = self.output.gaps.get(self.next_gap)
        {
            let range = TextRange::new(self.offset, end);
            if kind == SyntaxKind::DocComment {
                doc_comment = Some(self.sink.depth() as u32);
            }
            if kind.is_trivia() {
                self.sink.token(kind, range)
            } else {
                self.skipped(kind, range)
            }
            (self.offset, self.next_gap) = (end, self.next_gap + 1);
        }
        doc_comment
    }

    #[cold]
    fn skipped(&mut self, kind: SyntaxKind, range: TextRange) {
        self.sink.token(kind, range);
        self.sink.node(SyntaxKind::Error, self.sink.depth() - 1);
    }
}
