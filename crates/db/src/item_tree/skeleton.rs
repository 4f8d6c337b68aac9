//! A file's tree without its code, which is all that indexing needs.
//!
//! Building and dropping nodes costs more than parsing, and most nodes are in blocks. The parser runs
//! as ever, so the declarations are those of the full tree, in broken code too.

use nova_java_parser::{Entry, TreeSink};
use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{JavaLanguage, LanguageLevel, SyntaxKind, SyntaxNode, TextRange, TextSize};
use rowan::{GreenNode, GreenToken, Language, NodeOrToken};
use rustc_hash::FxHashMap;

/// The tree of `text`, with one comment in the place of each block and expression.
pub(super) fn parse(text: &str, level: LanguageLevel) -> ast::CompilationUnit {
    let mut recorder = Recorder::default();
    nova_java_parser::parse(text, level, Entry::File, &mut recorder);
    let root = build(text, &recorder.events).map(SyntaxNode::new_root);
    root.and_then(ast::CompilationUnit::cast).expect("a parse ends with its root")
}

/// In postorder.
#[derive(Clone, Copy)]
enum Event {
    Token(SyntaxKind, TextRange),
    Node(SyntaxKind, u32),
}

/// Puts off the building, because a node's kind is told only after its children.
#[derive(Default)]
struct Recorder {
    events: Vec<Event>,
    /// Where each element that has no parent yet begins, in the events and in the text.
    starts: Vec<(usize, TextSize)>,
    end: TextSize,
}

impl TreeSink for Recorder {
    fn token(&mut self, kind: SyntaxKind, range: TextRange) {
        self.starts.push((self.events.len(), range.start()));
        self.events.push(Event::Token(kind, range));
        self.end = range.end();
    }

    fn reused(&mut self, _: TextRange) {
        unreachable!("there is no old tree");
    }

    fn node(&mut self, kind: SyntaxKind, first: usize) {
        let children = (self.starts.len() - first) as u32;
        self.starts.resize(first + 1, (self.events.len(), self.end));
        if kind == SyntaxKind::Block || ast::Expression::can_cast(kind) {
            let (event, offset) = self.starts[first];
            self.events.truncate(event);
            self.events
                .push(Event::Token(SyntaxKind::BlockComment, TextRange::new(offset, self.end)));
        } else {
            self.events.push(Event::Node(kind, children));
        }
    }

    fn depth(&self) -> usize {
        self.starts.len()
    }
}

fn build(text: &str, events: &[Event]) -> Option<GreenNode> {
    const LONGEST_SHARED_TOKEN: usize = 16;
    let mut shared = FxHashMap::default();
    let mut stack = Vec::new();
    for &event in events {
        let element = match event {
            Event::Token(kind, range) => {
                let text = &text[range];
                let new = || GreenToken::new(JavaLanguage::kind_to_raw(kind), text);
                NodeOrToken::Token(if text.len() <= LONGEST_SHARED_TOKEN {
                    shared.entry((kind, text)).or_insert_with(new).clone()
                } else {
                    new()
                })
            }
            Event::Node(kind, children) => {
                let children = stack.drain(stack.len() - children as usize..);
                NodeOrToken::Node(GreenNode::new(JavaLanguage::kind_to_raw(kind), children))
            }
        };
        stack.push(element);
    }
    stack.pop()?.into_node()
}
