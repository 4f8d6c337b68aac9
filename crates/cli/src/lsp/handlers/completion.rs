//! Completion, and the documentation of the item that the user has selected.

use gen_lsp_types as lsp;
use nova_java_ide::{CompletionItem, CompletionKind, CompletionOptions, SymbolKind, TextRange};
use serde_json::json;

use super::Answer;
use super::hover::documentation;
use crate::lsp::snapshot::{File, Snapshot};

pub(super) fn completion(
    snapshot: &Snapshot,
    params: lsp::CompletionParams,
) -> Answer<Option<lsp::CompletionResponse>> {
    let (file, position) = snapshot.cursor(&params.text_document_position_params)?;
    let before = &snapshot.analysis.file_text(file.id)?[..position.offset.into()];
    // A trigger is one character, so `::` has to be asked for as `:`.
    let trigger = params.context.and_then(|it| it.trigger_character);
    if trigger.as_deref() == Some(":") && !before.ends_with("::") {
        return Ok(None);
    }
    snapshot.require_index()?;
    let mut options = CompletionOptions::default();
    options.snippets = snapshot.capabilities.snippets;
    let list = snapshot.analysis.completions_with(position, options)?;
    let typed = TextRange::new(list.range.start(), position.offset);
    let [insert, replace] = [typed, list.range].map(|it| file.lines.range(it));
    let items = list.items.into_iter().enumerate().map(|(rank, it)| {
        let new_text = it.text.clone();
        let edit = match snapshot.capabilities.replace_ranges {
            true => lsp::InsertReplaceEdit { new_text, insert, replace }.into(),
            false => lsp::TextEdit { range: replace, new_text }.into(),
        };
        let sort_text = Some(format!("{rank:06}"));
        lsp::CompletionItem { sort_text, text_edit: Some(edit), ..item(snapshot, &file, it) }
    });
    Ok(Some(lsp::CompletionResponse::CompletionList(lsp::CompletionList {
        is_incomplete: list.is_incomplete,
        items: items.collect(),
        ..Default::default()
    })))
}

fn item(snapshot: &Snapshot, file: &File, item: CompletionItem) -> lsp::CompletionItem {
    let client = snapshot.capabilities;
    let is_snippet = client.snippets && item.text.contains('$');
    let edits = item.additional_edit.map(|edit| {
        let replacements = edit.replacements().iter();
        let edits = replacements.map(|it| lsp::TextEdit {
            range: file.lines.range(it.range),
            new_text: it.text.clone(),
        });
        edits.collect()
    });
    let mut converted = lsp::CompletionItem {
        kind: Some(kind(item.kind, client.newer_completion_kinds)),
        tags: item.is_deprecated.then(|| vec![lsp::CompletionItemTag::Deprecated]),
        insert_text_format: is_snippet.then_some(lsp::InsertTextFormat::Snippet),
        insert_text_mode: (!is_snippet && item.text.contains('\n'))
            .then_some(lsp::InsertTextMode::AsIs),
        filter_text: item.parameters.is_some().then(|| item.label.clone()),
        additional_text_edits: edits,
        data: item.qualified_name.map(|symbol| json!({ "uri": file.uri, "symbol": symbol })),
        label: item.label,
        ..Default::default()
    };
    if client.label_details {
        let details =
            lsp::CompletionItemLabelDetails { detail: item.parameters, description: item.detail };
        converted.label_details = Some(details);
    } else {
        converted.label.extend(item.parameters);
        converted.detail = item.detail;
    }
    converted
}

pub(super) fn resolve(
    snapshot: &Snapshot,
    mut item: lsp::CompletionItem,
) -> Answer<lsp::CompletionItem> {
    let field = |name: &str| item.data.as_ref()?.get(name)?.as_str();
    if let (Some(uri), Some(symbol)) = (field("uri"), field("symbol")) {
        let file = snapshot.find(&lsp::TextDocumentIdentifier { uri: uri.into() })?;
        snapshot.require_index()?;
        let found = snapshot.analysis.documentation(file.id, symbol)?;
        item.documentation =
            found.map(|it| documentation(it, snapshot.capabilities.markdown_completions));
    }
    Ok(item)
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
