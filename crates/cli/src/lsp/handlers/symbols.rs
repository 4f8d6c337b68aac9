//! The symbols of a document and of the workspace.
#![expect(deprecated, reason = "every client knows the `deprecated` field, and not all know tags")]

use gen_lsp_types as lsp;
use nova_java_ide::{OutlineItem, SymbolKind};

use super::Answer;
use crate::lsp::snapshot::{File, Snapshot};

/// Clients ask again as the user types, so the best few are enough.
const MAX_WORKSPACE_SYMBOLS: usize = 256;

pub(super) fn in_document(
    snapshot: &Snapshot,
    params: lsp::DocumentSymbolParams,
) -> Answer<Option<lsp::DocumentSymbolResponse>> {
    let file = snapshot.find(&params.text_document)?;
    let outline = snapshot.analysis.outline(file.id)?;
    Ok(Some(match snapshot.capabilities.nested_symbols {
        true => nested(snapshot, &file, outline).into(),
        false => flat(snapshot, &file, &outline).into(),
    }))
}

fn nested(snapshot: &Snapshot, file: &File, items: Vec<OutlineItem>) -> Vec<lsp::DocumentSymbol> {
    let symbol = |item: OutlineItem| lsp::DocumentSymbol {
        tags: tags(&item),
        deprecated: item.is_deprecated.then_some(true),
        name: item.name,
        detail: Some(item.signature),
        kind: kind(snapshot, item.kind),
        range: file.lines.range(item.range),
        selection_range: file.lines.range(item.name_range),
        children: Some(nested(snapshot, file, item.children)),
    };
    items.into_iter().map(symbol).collect()
}

fn flat(snapshot: &Snapshot, file: &File, items: &[OutlineItem]) -> Vec<lsp::SymbolInformation> {
    let mut symbols = Vec::new();
    let mut unvisited: Vec<(_, Option<&String>)> =
        items.iter().rev().map(|item| (item, None)).collect();
    while let Some((item, container)) = unvisited.pop() {
        symbols.push(lsp::SymbolInformation {
            deprecated: item.is_deprecated.then_some(true),
            location: file.location(item.range),
            base_symbol_information: lsp::BaseSymbolInformation {
                name: item.name.clone(),
                kind: kind(snapshot, item.kind),
                tags: tags(item),
                container_name: container.cloned(),
            },
        });
        unvisited.extend(item.children.iter().rev().map(|child| (child, Some(&item.name))));
    }
    symbols
}

pub(super) fn in_workspace(
    snapshot: &Snapshot,
    params: lsp::WorkspaceSymbolParams,
) -> Answer<Option<lsp::WorkspaceSymbolResponse>> {
    snapshot.require_index()?;
    let mut symbols = Vec::new();
    for symbol in snapshot.analysis.workspace_symbols(&params.query, MAX_WORKSPACE_SYMBOLS)? {
        symbols.push(lsp::SymbolInformation {
            deprecated: None,
            location: snapshot.location(symbol.file, symbol.name_range)?,
            base_symbol_information: lsp::BaseSymbolInformation {
                name: symbol.name,
                kind: kind(snapshot, symbol.kind),
                tags: None,
                container_name: Some(symbol.container).filter(|name| !name.is_empty()),
            },
        });
    }
    Ok(Some(symbols.into()))
}

fn tags(item: &OutlineItem) -> Option<Vec<lsp::SymbolTag>> {
    item.is_deprecated.then(|| vec![lsp::SymbolTag::Deprecated])
}

pub(super) fn kind(snapshot: &Snapshot, kind: SymbolKind) -> lsp::SymbolKind {
    use lsp::SymbolKind::*;
    match kind {
        SymbolKind::Module => Module,
        SymbolKind::Package => Package,
        SymbolKind::Class | SymbolKind::Record => Class,
        SymbolKind::Interface | SymbolKind::AnnotationInterface => Interface,
        SymbolKind::Enum => Enum,
        SymbolKind::EnumConstant if snapshot.capabilities.newer_symbol_kinds => EnumMember,
        SymbolKind::EnumConstant => Constant,
        SymbolKind::Field | SymbolKind::RecordComponent => Field,
        SymbolKind::Method => Method,
        SymbolKind::Constructor | SymbolKind::Initializer => Constructor,
        _ => Variable,
    }
}
