//! Runs the parser over a whole text.

use text_size::TextRange;

use crate::diagnostic::{Expected, Problem, Rule, SyntaxError};
use crate::input::Origin;
use crate::lexer::{Lexer, plain_kind};
use crate::limits::{MAX_FILE_SIZE, MAX_REUSED_TREE_DEPTH, MAX_TREE_DEPTH};
use crate::list::{self, List, Order};
use crate::offsets::range;
use crate::output::{Output, TreeSink};
use crate::parser::{Halt, Mode, Parser};
use crate::record::Record;
use crate::recovery::{self, Brace};
use crate::report::Class;
use crate::reuse::{OldTree, Reuse};
use crate::{Diagnostic, LanguageLevel, SyntaxKind, TextEdit};

/// What a text is expected to hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entry {
    /// A compilation unit.
    File,
    /// One expression.
    Expression,
    /// One statement or local declaration.
    Statement,
    /// One type, or `void`.
    Type,
    /// One member of any kind of type.
    Member,
}

/// A text, and how to read it.
#[derive(Clone, Copy)]
pub(crate) struct Source<'t> {
    pub(crate) text: &'t str,
    pub(crate) level: LanguageLevel,
    pub(crate) entry: Entry,
    pub(crate) reuse: Option<&'t Reuse<'t>>,
}

/// A text past a limit, which gets one diagnostic and a flat tree.
struct Refusal(SyntaxError);

/// The diagnostics of a file, sorted by position. This builds no tree, and so is the fastest way.
pub fn check(text: &str, level: LanguageLevel) -> Vec<Diagnostic> {
    match (Source { text, level, entry: Entry::File, reuse: None }).parse() {
        Ok((_, record)) => record.shown,
        Err(Refusal(diagnostic)) => vec![diagnostic.to_diagnostic()],
    }
}

/// Parses a text into `sink`, which ends with the root as its only element.
pub fn parse(text: &str, level: LanguageLevel, entry: Entry, sink: &mut impl TreeSink) -> Record {
    let source = Source { text, level, entry, reuse: None };
    match source.parse() {
        Ok((output, mut record)) => {
            output.build(sink);
            if record.braces.is_empty() {
                // Valid code had no need of these, but its next edit will.
                let written = output.tokens.iter().filter(|it| it.origin == Origin::Text);
                record.braces = written.filter_map(|it| Brace::new(it.kind, it.range)).collect();
            }
            record
        }
        Err(Refusal(diagnostic)) => {
            source.build_flat(sink);
            Record::new(text, level, vec![diagnostic])
        }
    }
}

/// Parses the file that `edit` made of an old one, taking what nodes it can from `tree`.
pub fn reparse(
    text: &str,
    edit: &TextEdit,
    old: &Record,
    tree: &dyn OldTree,
    sink: &mut impl TreeSink,
) -> Record {
    let reuse = Reuse::new(text, edit, old, tree);
    let source = Source { text, level: old.level, entry: Entry::File, reuse: reuse.as_ref() };
    // Reused nodes are not measured, so near a limit only a parse without them is exact.
    match reuse.is_some().then(|| source.parse()) {
        Some(Ok((output, record))) if record.is_reusable => {
            output.build(sink);
            record
        }
        _ => parse(text, old.level, Entry::File, sink),
    }
}

impl<'t> Source<'t> {
    fn parse(self) -> Result<(Output, Record), Refusal> {
        if self.text.len() > MAX_FILE_SIZE {
            return Err(Refusal(SyntaxError::new(TextRange::default(), Rule::FileTooLarge)));
        }
        let mut bytes_lexed = 0;
        let braces = match self.reuse {
            Some(reuse) => reuse.braces(self.text, &mut bytes_lexed),
            None => {
                // Valid code pays for none of recovery.
                let mut p = self.parser(Mode::Optimistic);
                p.input.expect_to_read(self.text.len());
                self.run(&mut p);
                if !matches!(p.halt, Some(Halt::Failed(_))) {
                    return self.finish(p);
                }
                bytes_lexed = p.input.bytes_lexed + self.text.len();
                let tokens = Lexer::new(self.text, self.level, 0).significant();
                tokens.filter_map(|(kind, range)| Brace::new(kind, range)).collect()
            }
        };
        let mut p = self.parser(Mode::Tolerant);
        p.input.patches = recovery::balance(self, &braces, &mut bytes_lexed);
        p.input.bytes_lexed = bytes_lexed;
        p.braces = &braces;
        self.run(&mut p);
        let (output, record) = self.finish(p)?;
        Ok((output, Record { braces, ..record }))
    }

    pub(crate) fn parser(self, mode: Mode) -> Parser<'t> {
        let mut p = Parser::new(self.text, self.level, mode);
        p.input.reuse = self.reuse;
        p
    }

    pub(crate) fn run(self, p: &mut Parser<'_>) -> Order {
        p.start_at(0.into());
        let mut order = Order::default();
        let expected = match self.entry {
            Entry::File => None,
            Entry::Expression => Some(Expected::Expression),
            Entry::Statement => Some(Expected::Statement),
            Entry::Type => Some(Expected::Type),
            Entry::Member => Some(Expected::Declaration),
        };
        match expected {
            None => order = list::elements(p, List::TopLevel, order),
            Some(expected) => fragment(p, List::Fragment(self.entry), expected),
        }
        if p.halt.is_none() {
            p.report_all_notes();
            order.finish().map(|fault| p.report.push(Class::Fault, fault));
        }
        order
    }

    fn finish(self, mut p: Parser<'_>) -> Result<(Output, Record), Refusal> {
        if let Some(Halt::TooDeep(range)) = p.halt {
            return Err(Refusal(SyntaxError::new(range, Rule::NestingTooDeep)));
        }
        p.input.tokens.truncate(p.position + 1);
        let output = Output {
            root: self.root(),
            tokens: p.input.tokens,
            gaps: p.input.gaps,
            events: p.events,
        };
        let height = output
            .height(MAX_TREE_DEPTH)
            .map_err(|at| Refusal(SyntaxError::new(at, Rule::TreeTooDeep)))?;
        let diagnostics = p.report.entries.into_iter().map(|(_, diagnostic)| diagnostic).collect();
        let mut record = Record::new(self.text, self.level, diagnostics);
        record.work.bytes_lexed = p.input.bytes_lexed;
        record.work.bytes_reused = self.reuse.map_or(0, |_| output.bytes_reused());
        record.fragile = p.report.fragile;
        record.fragile.sort_unstable();
        record.bodies = p.bodies;
        record.height = height;
        record.is_reusable = height < MAX_REUSED_TREE_DEPTH && !p.report.state.has_overflowed;
        Ok((output, record))
    }

    fn root(self) -> SyntaxKind {
        if self.entry == Entry::File { SyntaxKind::CompilationUnit } else { SyntaxKind::Fragment }
    }

    /// The tree of a refused text: one `Error` that holds it all.
    fn build_flat(self, sink: &mut impl TreeSink) {
        if self.text.len() > MAX_FILE_SIZE {
            sink.token(
                SyntaxKind::Unknown,
                range(0, self.text.floor_char_boundary(u32::MAX as usize)),
            );
            sink.node(SyntaxKind::Error, 0);
        } else {
            let mut lexer = Lexer::new(self.text, self.level, 0);
            let end = Lexer::new(self.text, self.level, 0)
                .significant()
                .last()
                .map(|(_, last)| last.end());
            let mut first = None;
            while lexer.position() < self.text.len() {
                let start = lexer.position();
                let (kind, range) = (plain_kind(lexer.token()), range(start, lexer.position()));
                first = first.or((!kind.is_trivia()).then(|| sink.depth()));
                sink.token(kind, range);
                if let Some(first) = first.filter(|_| Some(range.end()) == end) {
                    sink.node(SyntaxKind::Error, first);
                }
                lexer.faults.clear();
            }
        }
        sink.node(self.root(), 0);
    }
}

/// One element, and an `Error` for all that is left over.
fn fragment(p: &mut Parser<'_>, list: List, expected: Expected) {
    let mode = p.mode;
    list::checked_element(p, list, 0, &mut Order::default());
    p.mode = mode;
    if p.position == 0 {
        p.missing(expected);
    }
    let rest = p.start();
    p.cross_cuts();
    if !p.at(SyntaxKind::Eof) {
        p.slip(p.range(), Problem::LeftOver(expected));
    }
    while !p.at(SyntaxKind::Eof) {
        p.bump();
        p.cross_cuts();
    }
    rest.complete(p, SyntaxKind::Error);
}
