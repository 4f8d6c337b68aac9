//! Rename. A refusal is an error response, whose message clients show to the user.

use gen_lsp_types as lsp;
use nova_java_ide::RenameError;

use super::{Answer, RequestError};
use crate::lsp::snapshot::Snapshot;

pub(super) fn prepare(
    snapshot: &Snapshot,
    params: lsp::PrepareRenameParams,
) -> Answer<Option<lsp::PrepareRenameResult>> {
    let (file, position) = snapshot.cursor(&params.text_document_position_params)?;
    snapshot.require_index_unless_local(position)?;
    match snapshot.analysis.prepare_rename(position)? {
        Ok(name) => Ok(Some(file.lines.range(name).into())),
        Err(RenameError::NoSymbol) => Ok(None),
        Err(refusal) => Err(refused(refusal)),
    }
}

pub(super) fn rename(
    snapshot: &Snapshot,
    params: lsp::RenameParams,
) -> Answer<Option<lsp::WorkspaceEdit>> {
    let (file, position) = snapshot.cursor(&params.text_document_position_params)?;
    // The new name might hide a field that is inherited from another file.
    snapshot.require_index()?;
    let edit = snapshot.analysis.rename(position, &params.new_name)?.map_err(refused)?;
    Ok(Some(snapshot.workspace_edit(&file, &edit)))
}

fn refused(refusal: RenameError) -> RequestError {
    RequestError::Failed(refusal.to_string())
}
