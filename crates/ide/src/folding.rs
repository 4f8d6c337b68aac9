//! The ranges that an editor can collapse.

use std::cmp::Reverse;

use nova_java_db::FileId;
use nova_java_syntax::{
    NodeOrToken, SyntaxKind, SyntaxNode, SyntaxToken, TextRange, TextSize, WalkEvent,
};

use crate::{Analysis, QueryResult};

/// A range of several lines that an editor can collapse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fold {
    /// The text, with its brackets, quotes or markers.
    pub range: TextRange,
    /// What it is.
    pub kind: FoldKind,
}

/// What a [`Fold`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FoldKind {
    /// The braces of a type, module, block or switch.
    Body,
    /// Arguments, parameters, resources or array elements, in their brackets.
    List,
    /// A `case` or `default` with what it leads to.
    SwitchCase,
    /// A run of imports.
    Imports,
    /// A comment, or a run of `//` comments on lines of their own.
    Comment,
    /// A text block.
    TextBlock,
    /// From `//region` to `//endregion`, or from `// <editor-fold>` to `// </editor-fold>`.
    Region,
}

impl Analysis {
    /// The folds of a file by position, each before those that it holds.
    pub fn folding_ranges(&self, file: FileId) -> QueryResult<Vec<Fold>> {
        Ok(folding_ranges(&self.parse(file)?.syntax(), Lines(self.file_text(file)?)))
    }
}

fn folding_ranges(root: &SyntaxNode, lines: Lines<'_>) -> Vec<Fold> {
    let mut folder = Folder { lines, folds: Vec::new(), comments: None, regions: Vec::new() };
    folder.imports(root);
    let mut walk = root.preorder_with_tokens();
    while let Some(event) = walk.next() {
        match event {
            WalkEvent::Enter(NodeOrToken::Node(node)) if lines.is_multiline(node.text_range()) => {
                folder.node(&node);
            }
            WalkEvent::Enter(NodeOrToken::Node(_)) => walk.skip_subtree(),
            WalkEvent::Enter(NodeOrToken::Token(token)) => folder.token(&token),
            WalkEvent::Leave(_) => {}
        }
    }
    folder.end_comments();
    folder.folds.sort_by_key(|fold| (fold.range.start(), Reverse(fold.range.end())));
    // In `@A({ ... })` or `f(() -> { ... })`, the inner fold serves for both.
    folder.folds.dedup_by(|inner, outer| {
        let is_twin = outer.kind == FoldKind::List && lines.are_the_same(outer.range, inner.range);
        if is_twin {
            *outer = *inner;
        }
        is_twin
    });
    folder.folds
}

struct Folder<'a> {
    lines: Lines<'a>,
    folds: Vec<Fold>,
    /// The run of line comments so far.
    comments: Option<TextRange>,
    /// The comments that began the regions which have not ended yet.
    regions: Vec<TextRange>,
}

impl Folder<'_> {
    fn add(&mut self, range: Option<TextRange>, kind: FoldKind) {
        let range = range.filter(|&range| self.lines.is_multiline(range));
        self.folds.extend(range.map(|range| Fold { range, kind }));
    }

    fn imports(&mut self, root: &SyntaxNode) {
        let mut run = None;
        for child in root.children() {
            match child.kind() {
                SyntaxKind::ImportDeclaration => extend(&mut run, child.text_range()),
                SyntaxKind::EmptyDeclaration | SyntaxKind::Error => {}
                _ => self.add(run.take(), FoldKind::Imports),
            }
        }
        self.add(run, FoldKind::Imports);
    }

    fn node(&mut self, node: &SyntaxNode) {
        use SyntaxKind::*;
        let kind = match node.kind() {
            ClassBody | EnumBody | ModuleBody | Block | SwitchBlock => FoldKind::Body,
            ArgumentList
            | AnnotationArgumentList
            | ParameterList
            | LambdaParameters
            | RecordHeader
            | ResourceList
            | ArrayInitializer
            | ElementValueArray => FoldKind::List,
            // The fold of the block serves `case a -> {`.
            SwitchRule | SwitchGroup if self.starts_with_block(node) => return,
            SwitchRule | SwitchGroup => FoldKind::SwitchCase,
            _ => return,
        };
        self.folds.push(Fold { range: node.text_range(), kind });
    }

    /// Whether a block begins on the first line of a switch entry and ends with it.
    fn starts_with_block(&self, entry: &SyntaxNode) -> bool {
        entry.last_child().is_some_and(|last| {
            let head = TextRange::new(entry.text_range().start(), last.text_range().start());
            last.kind() == SyntaxKind::Block && !self.lines.is_multiline(head)
        })
    }

    fn token(&mut self, token: &SyntaxToken) {
        let range = || Some(token.text_range());
        match token.kind() {
            SyntaxKind::LineComment => self.line_comment(token),
            SyntaxKind::BlockComment | SyntaxKind::DocComment => {
                self.add(range(), FoldKind::Comment);
            }
            SyntaxKind::TextBlock => self.add(range(), FoldKind::TextBlock),
            _ => {}
        }
    }

    fn line_comment(&mut self, comment: &SyntaxToken) {
        let range = comment.text_range();
        match region_marker(comment.text()) {
            Some(Marker::Start) => self.regions.push(range),
            Some(Marker::End) => {
                let start = self.regions.pop();
                self.add(start.map(|start| start.cover(range)), FoldKind::Region);
            }
            None if self.lines.starts_line(range.start()) => {
                if self.comments.is_some_and(|run| !self.lines.are_consecutive(run, range)) {
                    self.end_comments();
                }
                extend(&mut self.comments, range);
            }
            None => {}
        }
    }

    fn end_comments(&mut self) {
        let run = self.comments.take();
        self.add(run, FoldKind::Comment);
    }
}

fn extend(run: &mut Option<TextRange>, range: TextRange) {
    *run = Some(run.map_or(range, |run| run.cover(range)));
}

enum Marker {
    Start,
    End,
}

fn region_marker(comment: &str) -> Option<Marker> {
    let text = comment.strip_prefix("//")?.trim_start();
    match text.split(|c: char| c.is_whitespace() || c == '>').next()? {
        "region" | "#region" | "<editor-fold" => Some(Marker::Start),
        "endregion" | "#endregion" | "</editor-fold" => Some(Marker::End),
        _ => None,
    }
}

/// Questions about the lines of a text, which look no further than a line or two.
#[derive(Clone, Copy)]
struct Lines<'a>(&'a str);

impl Lines<'_> {
    fn is_multiline(self, range: TextRange) -> bool {
        memchr::memchr2(b'\n', b'\r', self.0[range].as_bytes()).is_some()
    }

    fn starts_line(self, offset: TextSize) -> bool {
        let before = self.0[..offset.into()].trim_end_matches(INDENTATION);
        before.is_empty() || before.ends_with(['\n', '\r'])
    }

    /// Whether `inner` lies in `outer`, and starts and ends on the same lines.
    fn are_the_same(self, outer: TextRange, inner: TextRange) -> bool {
        outer.contains_range(inner)
            && !self.is_multiline(TextRange::new(outer.start(), inner.start()))
            && !self.is_multiline(TextRange::new(inner.end(), outer.end()))
    }

    /// Whether only one line end and some indentation lie between two ranges.
    fn are_consecutive(self, first: TextRange, second: TextRange) -> bool {
        let between = &self.0[TextRange::new(first.end(), second.start())];
        matches!(between.trim_end_matches(INDENTATION), "\n" | "\r" | "\r\n")
    }
}

const INDENTATION: [char; 4] = [' ', '\t', '\u{c}', '\u{feff}'];
