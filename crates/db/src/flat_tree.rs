//! A syntax tree in one array, which is what lowering reads.
//!
//! Building and walking a rowan tree costs several times the parse. A file that nobody edits is
//! therefore parsed straight into this form, and the tree of an open file is copied into it.

use nova_java_parser::{Entry, TreeSink};
use nova_java_syntax::{
    Diagnostic, JavaLanguage, LanguageLevel, Parse, Severity, SyntaxKind, TextRange, TextSize,
};
use rowan::{Language, NodeOrToken};

/// A file's nodes and tokens, without skipped text and without trivia other than doc comments.
#[derive(Debug)]
pub struct FlatTree {
    /// The children of each node lie side by side. The root comes last.
    elements: Vec<Element>,
    diagnostics: Vec<Diagnostic>,
}

#[derive(Clone, Copy, Debug)]
struct Element {
    kind: SyntaxKind,
    range: TextRange,
    first_child: u32,
    children: u32,
}

/// Finds a [`Node`] again, in any tree of the same text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NodeId(u32);

/// A node or a token of a [`FlatTree`].
#[derive(Clone, Copy, Debug)]
pub struct Node<'t> {
    elements: &'t [Element],
    index: u32,
}

impl FlatTree {
    /// Parses a whole file.
    pub fn parse(text: &str, level: LanguageLevel) -> FlatTree {
        let mut builder = Builder::for_text(text.len());
        let record = nova_java_parser::parse(text, level, Entry::File, &mut builder);
        builder.finish(record.shown())
    }

    pub(crate) fn copy_of(parse: &Parse) -> FlatTree {
        let root = parse.syntax();
        let green = root.green();
        let mut builder = Builder::for_text(green.text_len().into());
        let mut offset = TextSize::new(0);
        let mut open = vec![(green.kind(), 0, green.children())];
        while let Some((kind, first, children)) = open.last_mut() {
            match children.next() {
                Some(NodeOrToken::Node(node)) => {
                    open.push((node.kind(), builder.depth(), node.children()));
                }
                Some(NodeOrToken::Token(token)) => {
                    let range = TextRange::at(offset, token.text_len());
                    builder.token(JavaLanguage::kind_from_raw(token.kind()), range);
                    offset = range.end();
                }
                None => {
                    builder.node(JavaLanguage::kind_from_raw(*kind), *first);
                    open.pop();
                }
            }
        }
        builder.finish(parse.diagnostics())
    }

    /// The compilation unit.
    pub fn root(&self) -> Node<'_> {
        self.node(NodeId(self.elements.len() as u32 - 1))
    }

    /// The node with this id.
    pub fn node(&self, id: NodeId) -> Node<'_> {
        Node { elements: &self.elements, index: id.0 }
    }

    /// The syntax errors and warnings, by position.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// Where each syntax error starts, in order.
    pub fn error_offsets(&self) -> impl Iterator<Item = TextSize> {
        let errors = self.diagnostics.iter().filter(|it| it.severity() == Severity::Error);
        errors.map(|error| error.range().start())
    }
}

impl<'t> Node<'t> {
    /// An id for [`FlatTree::node`].
    pub fn id(self) -> NodeId {
        NodeId(self.index)
    }

    /// The kind of node or token.
    #[inline]
    pub fn kind(self) -> SyntaxKind {
        self.elements[self.index as usize].kind
    }

    /// The place in the text.
    #[inline]
    pub fn range(self) -> TextRange {
        self.elements[self.index as usize].range
    }

    /// The nodes and tokens directly below, in order.
    #[inline]
    pub fn children(self) -> impl DoubleEndedIterator<Item = Node<'t>> + Clone {
        let Element { first_child, children, .. } = self.elements[self.index as usize];
        (first_child..first_child + children).map(move |index| Node { index, ..self })
    }

    /// The children of one kind.
    #[inline]
    pub fn children_of(self, kind: SyntaxKind) -> impl Iterator<Item = Node<'t>> + Clone {
        self.children().filter(move |child| child.kind() == kind)
    }

    /// The first child of a kind.
    #[inline]
    pub fn child(self, kind: SyntaxKind) -> Option<Node<'t>> {
        self.children_of(kind).next()
    }

    /// Whether there is a child of a kind.
    #[inline]
    pub fn has(self, kind: SyntaxKind) -> bool {
        self.child(kind).is_some()
    }

    /// The children before the first of a kind, or all if there is none.
    #[inline]
    pub fn before(self, kind: SyntaxKind) -> impl Iterator<Item = Node<'t>> + Clone {
        self.children().take_while(move |child| child.kind() != kind)
    }

    /// The children after the first of a kind.
    #[inline]
    pub fn after(self, kind: SyntaxKind) -> impl Iterator<Item = Node<'t>> + Clone {
        self.children().skip_while(move |child| child.kind() != kind).skip(1)
    }
}

struct Builder {
    elements: Vec<Element>,
    /// The elements that have no parent yet.
    stack: Vec<Element>,
    has_skipped_text: bool,
}

impl Builder {
    fn for_text(bytes: usize) -> Builder {
        const BYTES_PER_ELEMENT: usize = 6;
        let elements = Vec::with_capacity(bytes / BYTES_PER_ELEMENT);
        Builder { elements, stack: Vec::new(), has_skipped_text: false }
    }

    fn finish(mut self, diagnostics: &[Diagnostic]) -> FlatTree {
        self.elements.append(&mut self.stack);
        FlatTree { elements: self.elements, diagnostics: diagnostics.to_vec() }
    }
}

impl TreeSink for Builder {
    #[inline]
    fn token(&mut self, kind: SyntaxKind, range: TextRange) {
        if !kind.is_trivia() || kind == SyntaxKind::DocComment {
            self.stack.push(Element { kind, range, first_child: 0, children: 0 });
        }
    }

    fn reused(&mut self, _: TextRange) {
        unreachable!("there is no old tree");
    }

    #[inline]
    fn node(&mut self, kind: SyntaxKind, first: usize) {
        let children = &self.stack[first..];
        let range = match (children.first(), children.last()) {
            (Some(first), Some(last)) => TextRange::new(first.range.start(), last.range.end()),
            _ => TextRange::default(),
        };
        let first_child = self.elements.len() as u32;
        if self.has_skipped_text {
            self.elements.extend(children.iter().filter(|it| it.kind != SyntaxKind::Error));
        } else {
            self.elements.extend_from_slice(children);
        }
        self.has_skipped_text |= kind == SyntaxKind::Error;
        self.stack.truncate(first);
        let children = self.elements.len() as u32 - first_child;
        self.stack.push(Element { kind, range, first_child, children });
    }

    #[inline]
    fn depth(&self) -> usize {
        self.stack.len()
    }
}
