//! Rename. A refusal is an error response, whose message clients show to the user.

use std::path::{Path, PathBuf};

use gen_lsp_types as lsp;
use nova_java_ide::{FileId, FileMove, RenameError, RenameRefusal, WorkspaceEdit};

use super::{Answer, RequestError};
use crate::lsp::snapshot::Snapshot;
use crate::lsp::uri::{self, Address};

pub(super) fn prepare(
    snapshot: &Snapshot,
    params: lsp::PrepareRenameParams,
) -> Answer<Option<lsp::PrepareRenameResult>> {
    let (file, position) = snapshot.cursor(&params.text_document_position_params)?;
    snapshot.require_index_unless_local(position)?;
    match snapshot.analysis.prepare_rename_symbol(position)? {
        Ok(name) => Ok(Some(file.lines.range(name).into())),
        Err(RenameError::NoSymbol) => Ok(None),
        Err(reason) => Err(RequestError::Failed(reason.to_string())),
    }
}

pub(super) fn rename(
    snapshot: &Snapshot,
    params: lsp::RenameParams,
) -> Answer<Option<lsp::WorkspaceEdit>> {
    let (file, position) = snapshot.cursor(&params.text_document_position_params)?;
    // The new name might hide a field that is inherited from another file.
    snapshot.require_index()?;
    match snapshot.analysis.rename_symbol(position, &params.new_name)? {
        Ok(change) => workspace_edit(snapshot, &change).map(Some),
        Err(refusal) => Err(RequestError::Failed(explain(snapshot, &refusal, file.id)?)),
    }
}

/// The reason, and the place of what stands in the way if that is in another file.
fn explain(snapshot: &Snapshot, refusal: &RenameRefusal, asking: FileId) -> Answer<String> {
    let Some(range) = refusal.reason.range().filter(|_| refusal.file != asking) else {
        return Ok(refusal.to_string());
    };
    let place = snapshot.location(refusal.file, range)?;
    let address = Address::of(&place.uri);
    let name = address.file_name().unwrap_or_default();
    Ok(format!("{refusal} ({name}, line {})", place.range.start.line + 1))
}

/// The edits come first, since they name the files as they are now.
fn workspace_edit(snapshot: &Snapshot, change: &WorkspaceEdit) -> Answer<lsp::WorkspaceEdit> {
    let mut whole = lsp::WorkspaceEdit::default();
    for (file, edit) in &change.edits {
        let part = snapshot.workspace_edit(&snapshot.file(*file)?, edit);
        if let Some(changes) = part.changes {
            whole.changes.get_or_insert_default().extend(changes);
        }
        if let Some(changes) = part.document_changes {
            whole.document_changes.get_or_insert_default().extend(changes);
        }
    }
    for file_move in &change.moves {
        let old_uri = snapshot.file(file_move.file)?.uri;
        // A document that is not on disk has no name to keep in step.
        let Some(old) = uri::to_path(&old_uri) else { continue };
        let new = destination(&old, file_move);
        if new == old {
            continue;
        } else if !snapshot.capabilities.renames_files {
            let reason = "this rename must also rename a file, which this editor cannot do";
            return Err(RequestError::Failed(reason.into()));
        } else if new.exists() && uri::real_path(&new) != uri::real_path(&old) {
            return Err(RequestError::Failed(format!("there is already a file {}", new.display())));
        }
        let new_uri = uri::from_path(&new);
        let rename = lsp::RenameFile { old_uri, new_uri, options: None, annotation_id: None };
        whole.document_changes.get_or_insert_default().push(rename.into());
    }
    Ok(whole)
}

/// A file that is not in the folder of its package stays in the folder that it is in.
fn destination(old: &Path, file_move: &FileMove) -> PathBuf {
    let mut folder = old.parent().unwrap_or(old).to_owned();
    if let Some((from, to)) = &file_move.packages
        && folder.ends_with(from.split('.').collect::<PathBuf>())
    {
        from.split('.').for_each(|_| _ = folder.pop());
        folder.extend(to.split('.'));
    }
    match &file_move.new_name {
        Some(name) => folder.join(name),
        None => folder.join(old.file_name().unwrap_or_default()),
    }
}
