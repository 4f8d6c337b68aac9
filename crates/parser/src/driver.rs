//! Parses a whole text, by putting the grammar, recovery and reuse together.

use text_size::TextRange;

use crate::brace::{Brace, Braces};
use crate::cursor::Origin;
use crate::diagnostic::{Rule, SyntaxError};
use crate::grammar::{self, Input};
use crate::lexer::{Lexer, plain_kind};
use crate::limits::{MAX_FILE_SIZE, MAX_REUSED_TREE_DEPTH, MAX_TREE_DEPTH};
use crate::list::Entry;
use crate::offsets::range;
use crate::output::{Output, TreeSink};
use crate::parser::{Drive, Halt, Mode, Parser};
use crate::record::Record;
use crate::recovery::{self, Recovery};
use crate::reuse::{OldTree, Reuse};
use crate::{Diagnostic, LanguageLevel, SyntaxKind, TextEdit};

/// A text past a limit, which gets one diagnostic and a flat tree.
struct Refusal(SyntaxError);

/// The diagnostics of a file, sorted by position. This builds no tree, and so is the fastest way.
pub fn check(text: &str, level: LanguageLevel) -> Vec<Diagnostic> {
    match parse_afresh(Input { text, level, entry: Entry::File, reuse: None }) {
        Ok((_, record)) => record.shown,
        Err(Refusal(diagnostic)) => vec![diagnostic.to_diagnostic()],
    }
}

/// Parses a text into `sink`, which ends with the root as its only element.
pub fn parse(text: &str, level: LanguageLevel, entry: Entry, sink: &mut impl TreeSink) -> Record {
    let input = Input { text, level, entry, reuse: None };
    match parse_afresh(input) {
        Ok((output, mut record)) => {
            output.build(sink);
            if record.braces.all.is_empty() {
                // Valid code had no need of these, but its next edit will.
                let written = output.tokens.iter().filter(|it| it.origin == Origin::Text);
                let all = written.filter_map(|it| Brace::new(it.kind, it.range)).collect();
                record.braces = Braces { all, are_balanced: true };
            }
            record
        }
        Err(Refusal(diagnostic)) => {
            build_flat(input, sink);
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
    if let Some(reuse) = Reuse::new(text, edit, old, tree) {
        let input = Input { text, level: old.level, entry: Entry::File, reuse: Some(&reuse) };
        let mut bytes_lexed = 0;
        let braces = reuse.braces(text, &mut bytes_lexed);
        // Reused nodes are not measured, so near a limit only a parse without them is exact.
        if let Ok((output, mut record)) = parse_with_recovery(input, braces, bytes_lexed)
            && record.is_reusable
        {
            output.build(sink);
            record.work.bytes_reused = output.bytes_reused();
            return record;
        }
    }
    parse(text, old.level, Entry::File, sink)
}

/// Parses without recovery first, so that valid code pays for none of it.
fn parse_afresh(input: Input<'_>) -> Result<(Output, Record), Refusal> {
    if input.text.len() > MAX_FILE_SIZE {
        return Err(Refusal(SyntaxError::new(TextRange::default(), Rule::FileTooLarge)));
    }
    let mut p = input.parser(Mode::Optimistic);
    p.state_mut().cursor.expect_to_read(input.text.len());
    grammar::whole_text(&mut p, input.entry);
    if p.state().failure().is_none() {
        return finish(input, p);
    }
    let tokens = Lexer::new(input.text, input.level, 0).significant();
    let braces = Braces::new(tokens.filter_map(|(kind, range)| Brace::new(kind, range)).collect());
    parse_with_recovery(input, braces, p.state().cursor.bytes_lexed() + input.text.len())
}

/// `bytes_lexed` is what it took to get this far.
fn parse_with_recovery(
    input: Input<'_>,
    braces: Braces,
    mut bytes_lexed: usize,
) -> Result<(Output, Record), Refusal> {
    let recovery = Recovery::new(input.text, &braces.all);
    let mut p = input.parser(Mode::Tolerant(&recovery));
    if !braces.are_balanced {
        let patches = recovery::balance(input, &braces.all, &mut bytes_lexed);
        *p.state_mut().cursor.patches_mut() = patches.into();
    }
    grammar::whole_text(&mut p, input.entry);
    let (output, mut record) = finish(input, p)?;
    record.work.bytes_lexed += bytes_lexed + recovery.bytes_lexed();
    Ok((output, Record { braces, ..record }))
}

fn finish(input: Input<'_>, p: Parser<'_>) -> Result<(Output, Record), Refusal> {
    let state = p.into_state();
    if let Some(Halt::TooDeep(range)) = state.halt {
        return Err(Refusal(SyntaxError::new(range, Rule::NestingTooDeep)));
    }
    let (bytes_lexed, has_overflowed) = (state.cursor.bytes_lexed(), state.report.has_overflowed());
    let (tokens, gaps) = state.cursor.into_tokens();
    let output = Output { root: root(input.entry), tokens, gaps, events: state.events };
    let height = output
        .height(MAX_TREE_DEPTH)
        .map_err(|at| Refusal(SyntaxError::new(at, Rule::TreeTooDeep)))?;
    let (errors, unreusable) = state.report.finish();
    let is_reusable = height < MAX_REUSED_TREE_DEPTH && !has_overflowed;
    let mut record = Record::new(input.text, input.level, errors);
    record.work.bytes_lexed = bytes_lexed;
    Ok((output, Record { unreusable, bodies: state.bodies, height, is_reusable, ..record }))
}

fn root(entry: Entry) -> SyntaxKind {
    if entry == Entry::File { SyntaxKind::CompilationUnit } else { SyntaxKind::Fragment }
}

/// The tree of a refused text: one `Error` that holds it all.
fn build_flat(Input { text, level, entry, .. }: Input<'_>, sink: &mut impl TreeSink) {
    if text.len() > MAX_FILE_SIZE {
        sink.token(SyntaxKind::Unknown, range(0, text.floor_char_boundary(u32::MAX as usize)));
        sink.node(SyntaxKind::Error, 0);
    } else {
        let end = Lexer::new(text, level, 0).significant().last().map(|(_, last)| last.end());
        let (mut lexer, mut first) = (Lexer::new(text, level, 0), None);
        while lexer.position() < text.len() {
            let start = lexer.position();
            let (kind, range) = (plain_kind(lexer.token()), range(start, lexer.position()));
            first = first.or((!kind.is_trivia()).then(|| sink.depth()));
            sink.token(kind, range);
            if let Some(first) = first.filter(|_| Some(range.end()) == end) {
                sink.node(SyntaxKind::Error, first);
            }
            lexer.errors.clear();
        }
    }
    sink.node(root(entry), 0);
}
