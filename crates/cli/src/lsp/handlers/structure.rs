//! What follows from the shape of the tree alone: folds, selections, and the tree itself.

use gen_lsp_types as lsp;
use nova_java_ide::{Fold, FoldKind, TextSize};
use serde::{Deserialize, Serialize};

use super::Answer;
use crate::lsp::snapshot::{Lines, Snapshot};

/// Each step nests the answer one level deeper, and many JSON parsers give up at 128.
const MAX_SELECTION_STEPS: usize = 100;

/// `nova/syntaxTree`: the tree of a document, as `nova parse` prints it.
pub(super) enum SyntaxTreeRequest {}

impl lsp::Request for SyntaxTreeRequest {
    type Params = SyntaxTreeParams;
    type Result = String;
    const METHOD: lsp::LspRequestMethod<'static> = lsp::LspRequestMethod::Custom("nova/syntaxTree");
    const MESSAGE_DIRECTION: lsp::MessageDirection = lsp::MessageDirection::ClientToServer;
}

#[derive(Deserialize, Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct SyntaxTreeParams {
    text_document: lsp::TextDocumentIdentifier,
}

pub(super) fn syntax_tree(snapshot: &Snapshot, params: SyntaxTreeParams) -> Answer<String> {
    Ok(snapshot.analysis.syntax_tree(snapshot.find(&params.text_document)?.id)?)
}

pub(super) fn folding_ranges(
    snapshot: &Snapshot,
    params: lsp::FoldingRangeParams,
) -> Answer<Option<Vec<lsp::FoldingRange>>> {
    let file = snapshot.find(&params.text_document)?;
    let text = snapshot.analysis.file_text(file.id)?;
    let lines_only = snapshot.capabilities.folds_lines_only;
    let folds = snapshot.analysis.folding_ranges(file.id)?.into_iter();
    let folds = folds.map(|fold| folding_range(fold, text, &file.lines, lines_only));
    Ok(Some(folds.filter(|fold| fold.start_line < fold.end_line).collect()))
}

/// Brackets stay in sight. So must the whole last line of a `} else {`, if lines are all there is.
fn folding_range(fold: Fold, text: &str, lines: &Lines, lines_only: bool) -> lsp::FoldingRange {
    let is_bracketed = matches!(fold.kind, FoldKind::Body | FoldKind::List)
        && text[fold.range].starts_with(['{', '('])
        && text[fold.range].ends_with(['}', ')']);
    let bracket = TextSize::new(u32::from(is_bracketed));
    let start = lines.position(fold.range.start() + bracket);
    let end = lines.position(fold.range.end() - bracket);
    lsp::FoldingRange {
        start_line: start.line,
        start_character: (!lines_only).then_some(start.character),
        end_line: end.line.saturating_sub(u32::from(lines_only && is_bracketed)),
        end_character: (!lines_only).then_some(end.character),
        kind: match fold.kind {
            FoldKind::Comment => Some(lsp::FoldingRangeKind::Comment),
            FoldKind::Imports => Some(lsp::FoldingRangeKind::Imports),
            FoldKind::Region => Some(lsp::FoldingRangeKind::Region),
            _ => None,
        },
        collapsed_text: None,
    }
}

pub(super) fn selection_ranges(
    snapshot: &Snapshot,
    params: lsp::SelectionRangeParams,
) -> Answer<Option<Vec<lsp::SelectionRange>>> {
    let file = snapshot.find(&params.text_document)?;
    let selection = |position: lsp::Position| -> Answer<lsp::SelectionRange> {
        let mut steps = snapshot.analysis.selection_ranges(file.position(position))?;
        if steps.len() > MAX_SELECTION_STEPS {
            steps.drain(MAX_SELECTION_STEPS - 1..steps.len() - 1);
        }
        let innermost = steps.into_iter().rev().fold(None, |parent: Option<_>, step| {
            Some(lsp::SelectionRange::new(file.lines.range(step), parent.map(Box::new)))
        });
        Ok(innermost.unwrap_or_default())
    };
    params.positions.into_iter().map(selection).collect::<Answer<_>>().map(Some)
}
