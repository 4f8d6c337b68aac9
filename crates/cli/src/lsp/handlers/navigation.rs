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
    let Some(definition) = snapshot.analysis.definition(position)? else { return Ok(None) };
    let mut links = Vec::new();
    for target in &definition.targets {
        let declaring = snapshot.file(target.file)?;
        links.push(lsp::LocationLink {
            origin_selection_range: Some(file.lines.range(definition.origin)),
            target_range: declaring.lines.range(target.range),
            target_selection_range: declaring.lines.range(target.name_range),
            target_uri: declaring.uri,
        });
    }
    if snapshot.capabilities.location_links {
        return Ok(Some(links.into()));
    }
    let name = |link: lsp::LocationLink| lsp::Location {
        uri: link.target_uri,
        range: link.target_selection_range,
    };
    Ok(Some(lsp::Definition::LocationList(links.into_iter().map(name).collect()).into()))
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
