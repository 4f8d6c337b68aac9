//! From a name to its declaration and its other uses.

use gen_lsp_types as lsp;
use nova_java_ide::{Reference, ReferenceKind};

use super::Answer;
use crate::lsp::snapshot::Snapshot;

pub(super) fn definition(
    snapshot: &Snapshot,
    params: lsp::DefinitionParams,
) -> Answer<Option<lsp::DefinitionResponse>> {
    let (file, position) = snapshot.cursor(&params.text_document_position_params)?;
    snapshot.require_index_unless_local(position)?;
    let Some(found) = snapshot.analysis.definition_with_libraries(position)? else {
        return Ok(None);
    };
    let links = snapshot.links(Some(file.lines.range(found.origin)), &found.places)?;
    Ok(Some(respond(snapshot, links)))
}

/// Links in the form that the client takes.
pub(super) fn respond(
    snapshot: &Snapshot,
    links: Vec<lsp::LocationLink>,
) -> lsp::DefinitionResponse {
    if snapshot.capabilities.location_links {
        return links.into();
    }
    let name = |link: lsp::LocationLink| lsp::Location {
        uri: link.target_uri,
        range: link.target_selection_range,
    };
    lsp::Definition::LocationList(links.into_iter().map(name).collect()).into()
}

pub(super) fn references(
    snapshot: &Snapshot,
    params: lsp::ReferenceParams,
) -> Answer<Option<Vec<lsp::Location>>> {
    let (_, position) = snapshot.cursor(&params.text_document_position_params)?;
    snapshot.require_index()?;
    let mut locations = Vec::new();
    for reference in snapshot.analysis.references(position)? {
        if params.context.include_declaration || reference.kind != ReferenceKind::Declaration {
            locations.push(snapshot.location(reference.file, reference.range)?);
        }
    }
    // Files are numbered as they arrive, and the loader races with the editor.
    let asking = &params.text_document_position_params.text_document.uri;
    locations.sort_by_cached_key(|it| (it.uri != *asking, it.uri.to_string()));
    Ok(Some(locations))
}

pub(super) fn highlights(
    snapshot: &Snapshot,
    params: lsp::DocumentHighlightParams,
) -> Answer<Option<Vec<lsp::DocumentHighlight>>> {
    let (file, position) = snapshot.cursor(&params.text_document_position_params)?;
    snapshot.require_index_unless_local(position)?;
    let highlight = |reference: Reference| lsp::DocumentHighlight {
        range: file.lines.range(reference.range),
        kind: Some(match reference.kind {
            ReferenceKind::Read => lsp::DocumentHighlightKind::Read,
            ReferenceKind::Write => lsp::DocumentHighlightKind::Write,
            _ => lsp::DocumentHighlightKind::Text,
        }),
    };
    Ok(Some(snapshot.analysis.document_highlights(position)?.into_iter().map(highlight).collect()))
}
