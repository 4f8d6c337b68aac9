//! The trees of calls and of types.

use gen_lsp_types as lsp;
use nova_java_ide::{Calls, HierarchyItem, Place, Symbol};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::{Answer, symbols};
use crate::lsp::snapshot::Snapshot;

/// How an item is found again. The client keeps it, and sends it back for the next level.
#[derive(Clone, Deserialize, Serialize)]
struct Anchor {
    /// A name in the workspace that means the item, or a file that sees it.
    at: lsp::TextDocumentPositionParams,
    /// The canonical name of a library's class, which the workspace need not spell.
    class: Option<String>,
}

impl Anchor {
    fn new(uri: lsp::Uri, position: lsp::Position) -> Anchor {
        let text_document = lsp::TextDocumentIdentifier { uri };
        Anchor { at: lsp::TextDocumentPositionParams { text_document, position }, class: None }
    }

    fn of(data: Option<Value>) -> Answer<Anchor> {
        Ok(Anchor::deserialize(data.unwrap_or_default())?)
    }

    fn callable(&self, snapshot: &Snapshot) -> Answer<Option<HierarchyItem>> {
        let (_, position) = snapshot.cursor(&self.at)?;
        snapshot.require_index()?;
        Ok(snapshot.analysis.call_hierarchy_at(position)?)
    }

    fn class(&self, snapshot: &Snapshot) -> Answer<Option<Symbol>> {
        let (file, position) = snapshot.cursor(&self.at)?;
        snapshot.require_index()?;
        Ok(match &self.class {
            Some(name) => snapshot.analysis.class_named(file.id, name)?,
            None => snapshot.analysis.type_hierarchy_at(position)?.map(|it| it.symbol),
        })
    }
}

pub(super) fn prepare_calls(
    snapshot: &Snapshot,
    params: lsp::CallHierarchyPrepareParams,
) -> Answer<Option<Vec<lsp::CallHierarchyItem>>> {
    let anchor = Anchor { at: params.text_document_position_params, class: None };
    let found = anchor.callable(snapshot)?;
    found.map(|it| Ok(vec![call_item(snapshot, it, anchor)?])).transpose()
}

pub(super) fn incoming_calls(
    snapshot: &Snapshot,
    params: lsp::CallHierarchyIncomingCallsParams,
) -> Answer<Option<Vec<lsp::CallHierarchyIncomingCall>>> {
    let Some(callee) = Anchor::of(params.item.data)?.callable(snapshot)? else { return Ok(None) };
    let mut calls = all_calls(snapshot, snapshot.analysis.incoming_calls(&callee.symbol)?)?;
    calls.sort_by_cached_key(|(item, _)| item.uri.to_string());
    let call = |(from, from_ranges)| lsp::CallHierarchyIncomingCall { from, from_ranges };
    Ok(Some(calls.into_iter().map(call).collect()))
}

pub(super) fn outgoing_calls(
    snapshot: &Snapshot,
    params: lsp::CallHierarchyOutgoingCallsParams,
) -> Answer<Option<Vec<lsp::CallHierarchyOutgoingCall>>> {
    let Some(caller) = Anchor::of(params.item.data)?.callable(snapshot)? else { return Ok(None) };
    let calls = all_calls(snapshot, snapshot.analysis.outgoing_calls(&caller.symbol)?)?;
    let call = |(to, from_ranges)| lsp::CallHierarchyOutgoingCall { to, from_ranges };
    Ok(Some(calls.into_iter().map(call).collect()))
}

fn all_calls(
    snapshot: &Snapshot,
    calls: Vec<Calls>,
) -> Answer<Vec<(lsp::CallHierarchyItem, Vec<lsp::Range>)>> {
    let convert = |calls: Calls| {
        let file = snapshot.file(calls.file)?;
        let ranges: Vec<_> = calls.ranges.iter().map(|&it| file.lines.range(it)).collect();
        let first_call =
            Anchor::new(file.uri, ranges.first().map(|it| it.start).unwrap_or_default());
        Ok((call_item(snapshot, calls.item, first_call)?, ranges))
    };
    calls.into_iter().map(convert).collect()
}

/// What has no declaration in the workspace is found again by `fallback`.
fn call_item(
    snapshot: &Snapshot,
    item: HierarchyItem,
    fallback: Anchor,
) -> Answer<lsp::CallHierarchyItem> {
    let link = snapshot.link(&item.place)?;
    let anchor = match item.symbol.declaration {
        Some(_) => Anchor::new(link.target_uri.clone(), link.target_selection_range.start),
        None => fallback,
    };
    Ok(lsp::CallHierarchyItem {
        name: item.label,
        kind: symbols::kind(snapshot, item.symbol.kind),
        tags: None,
        detail: Some(item.container),
        uri: link.target_uri,
        range: link.target_range,
        selection_range: link.target_selection_range,
        data: Some(json!(anchor)),
    })
}

pub(super) fn prepare_types(
    snapshot: &Snapshot,
    params: lsp::TypeHierarchyPrepareParams,
) -> Answer<Option<Vec<lsp::TypeHierarchyItem>>> {
    let anchor = Anchor { at: params.text_document_position_params, class: None };
    let (_, position) = snapshot.cursor(&anchor.at)?;
    snapshot.require_index()?;
    let found = snapshot.analysis.type_hierarchy_at(position)?;
    found.map(|it| type_items(snapshot, vec![it], &anchor)).transpose()
}

pub(super) fn supertypes(
    snapshot: &Snapshot,
    params: lsp::TypeHierarchySupertypesParams,
) -> Answer<Option<Vec<lsp::TypeHierarchyItem>>> {
    let anchor = Anchor::of(params.item.data)?;
    let Some(class) = anchor.class(snapshot)? else { return Ok(None) };
    type_items(snapshot, snapshot.analysis.supertypes(&class)?, &anchor).map(Some)
}

pub(super) fn subtypes(
    snapshot: &Snapshot,
    params: lsp::TypeHierarchySubtypesParams,
) -> Answer<Option<Vec<lsp::TypeHierarchyItem>>> {
    let anchor = Anchor::of(params.item.data)?;
    let Some(class) = anchor.class(snapshot)? else { return Ok(None) };
    let mut items = type_items(snapshot, snapshot.analysis.subtypes(&class)?, &anchor)?;
    items.sort_by_cached_key(|it| it.uri.to_string());
    Ok(Some(items))
}

fn type_items(
    snapshot: &Snapshot,
    items: Vec<HierarchyItem>,
    from: &Anchor,
) -> Answer<Vec<lsp::TypeHierarchyItem>> {
    let convert = |item: HierarchyItem| {
        let class =
            item.symbol.qualified_name.clone().filter(|_| matches!(item.place, Place::Library(_)));
        let lsp::CallHierarchyItem { name, kind, tags, detail, uri, range, selection_range, data } =
            call_item(snapshot, item, Anchor { class, ..from.clone() })?;
        Ok(lsp::TypeHierarchyItem { name, kind, tags, detail, uri, range, selection_range, data })
    };
    items.into_iter().map(convert).collect()
}
