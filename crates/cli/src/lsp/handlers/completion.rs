//! Completion.

use gen_lsp_types as lsp;
use nova_java_ide::{Completion, CompletionKind, SymbolKind};

use super::Answer;
use crate::lsp::snapshot::Snapshot;

pub(super) fn completion(
    snapshot: &Snapshot,
    params: lsp::CompletionParams,
) -> Answer<Option<lsp::CompletionResponse>> {
    let (file, position) = snapshot.cursor(&params.text_document_position_params)?;
    snapshot.require_index()?;
    let completions = snapshot.analysis.completions(position)?;
    let range = file.lines.range(completions.range);
    let item = |(rank, completion): (usize, Completion)| lsp::CompletionItem {
        kind: Some(kind(completion.kind, snapshot.capabilities.newer_completion_kinds)),
        detail: completion.detail,
        tags: completion.is_deprecated.then(|| vec![lsp::CompletionItemTag::Deprecated]),
        sort_text: Some(format!("{rank:06}")),
        text_edit: Some(lsp::TextEdit { range, new_text: completion.label.clone() }.into()),
        label: completion.label,
        ..Default::default()
    };
    let items = completions.items.into_iter().enumerate().map(item).collect();
    Ok(Some(lsp::CompletionResponse::CompletionItemList(items)))
}

fn kind(kind: CompletionKind, has_newer_kinds: bool) -> lsp::CompletionItemKind {
    use lsp::CompletionItemKind::*;
    let CompletionKind::Symbol(symbol) = kind else { return Keyword };
    match symbol {
        SymbolKind::EnumConstant if has_newer_kinds => EnumMember,
        SymbolKind::TypeParameter if has_newer_kinds => TypeParameter,
        SymbolKind::Module | SymbolKind::Package => Module,
        SymbolKind::Class | SymbolKind::Record | SymbolKind::TypeParameter => Class,
        SymbolKind::Interface | SymbolKind::AnnotationInterface => Interface,
        SymbolKind::Enum => Enum,
        SymbolKind::Field | SymbolKind::RecordComponent | SymbolKind::EnumConstant => Field,
        SymbolKind::Method => Method,
        SymbolKind::Constructor => Constructor,
        SymbolKind::Label => Reference,
        _ => Variable,
    }
}
