//! From a name to its declaration and its other uses.

use gen_lsp_types as lsp;
use nova_java_ide::{Place, Reference, ReferenceKind};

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
fn respond(snapshot: &Snapshot, links: Vec<lsp::LocationLink>) -> lsp::DefinitionResponse {
    if snapshot.capabilities.location_links {
        return links.into();
    }
    lsp::Definition::LocationList(links.into_iter().map(declared_name).collect()).into()
}

/// What declares a method is the method that it overrides, if there is one.
pub(super) fn declaration(
    snapshot: &Snapshot,
    params: lsp::DeclarationParams,
) -> Answer<Option<lsp::DeclarationResponse>> {
    let (_, position) = snapshot.cursor(&params.text_document_position_params)?;
    snapshot.require_index_unless_local(position)?;
    let mut places = snapshot.analysis.super_methods(position)?;
    if places.is_empty() {
        let found = snapshot.analysis.definition_with_libraries(position)?;
        places = found.map(|it| it.places).unwrap_or_default();
    }
    Ok(Some(lsp::Declaration::LocationList(locations(snapshot, &places)?).into()))
}

pub(super) fn type_definition(
    snapshot: &Snapshot,
    params: lsp::TypeDefinitionParams,
) -> Answer<Option<lsp::TypeDefinitionResponse>> {
    let (_, position) = snapshot.cursor(&params.text_document_position_params)?;
    snapshot.require_index()?;
    let Some(found) = snapshot.analysis.type_definition(position)? else { return Ok(None) };
    Ok(Some(lsp::Definition::LocationList(locations(snapshot, &found.places)?).into()))
}

pub(super) fn implementations(
    snapshot: &Snapshot,
    params: lsp::ImplementationParams,
) -> Answer<Option<lsp::ImplementationResponse>> {
    let (_, position) = snapshot.cursor(&params.text_document_position_params)?;
    snapshot.require_index()?;
    let targets = snapshot.analysis.implementations(position)?;
    let mut found =
        locations(snapshot, &Vec::from_iter(targets.into_iter().map(Place::Workspace)))?;
    found.sort_by_cached_key(|it| it.uri.to_string());
    Ok(Some(lsp::Definition::LocationList(found).into()))
}

/// The declared names. Every client takes these, whereas links need a capability for each request.
fn locations(snapshot: &Snapshot, places: &[Place]) -> Answer<Vec<lsp::Location>> {
    Ok(snapshot.links(None, places)?.into_iter().map(declared_name).collect())
}

fn declared_name(link: lsp::LocationLink) -> lsp::Location {
    lsp::Location { uri: link.target_uri, range: link.target_selection_range }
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
