//! Follows the text of the documents that are open.

use gen_lsp_types as lsp;
use nova_java_ide::{Change, FileId, TextEdit};
use serde::Deserialize;

use super::Server;
use crate::lsp::documents::{Document, Open};
use crate::lsp::snapshot::Lines;
use crate::lsp::uri::Address;

/// The stock type would take a change with a malformed range for the whole new text.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct DidChangeParams {
    text_document: lsp::VersionedTextDocumentIdentifier,
    content_changes: Vec<ContentChange>,
}

#[derive(Deserialize)]
struct ContentChange {
    range: Option<lsp::Range>,
    text: String,
}

impl Server {
    pub(super) fn did_open(&mut self, params: lsp::DidOpenTextDocumentParams) {
        let lsp::TextDocumentItem { uri, version, text, .. } = params.text_document;
        let spelled = Address::of(&uri);
        self.requests.outdate(&spelled);
        if let Some(file) = self.documents.find_open(&spelled) {
            self.remove(file);
        }
        let mut address = spelled.without_links();
        // A file that is open by two paths has two texts in the editor.
        if self.documents.find(&address).is_some_and(|file| self.documents.is_open(file)) {
            address = Address::Other(uri.clone());
        }
        self.stop_postponing_for(&address);
        let (file, has_changed) = self.set_text(address, text);
        let Some(file) = file else { return };
        self.documents_mut().set_open(file, Open { uri: uri.clone(), version });
        self.publishing.mark(file);
        self.recognize_library_file(file);
        self.sort_out_copies();
        if self.documents.get(file).is_some_and(|document| document.copy.is_some()) {
            // It may be a new file of the workspace, which only the loader can tell.
            self.revisit([&uri]);
        } else if has_changed {
            self.refresh_others();
        }
    }

    pub(super) fn did_change(&mut self, params: DidChangeParams) {
        let version = params.text_document.version;
        let uri = params.text_document.text_document_identifier.uri;
        let address = Address::of(&uri);
        let Some(file) = self.documents.find_open(&address) else {
            return tracing::warn!("ignored a change to {uri}, which is not open");
        };
        self.requests.outdate(&address);
        for change in params.content_changes {
            self.edit(file, change);
        }
        self.documents_mut().set_open(file, Open { uri, version });
        self.publishing.mark(file);
    }

    /// The positions of each change are those of the text after the change before it.
    fn edit(&mut self, file: FileId, ContentChange { range, text }: ContentChange) {
        let copy = self.snapshot().of_copy(file);
        let edit = range.map(|range| {
            let unit = self.capabilities.column_unit;
            let lines = match &copy {
                Some((alone, id)) => Lines::of(&alone.analysis, *id, unit),
                None => Lines::of(&self.host.analysis(), file, unit),
            };
            let lines =
                lines.expect("the host has each open file, and only this thread changes it");
            TextEdit::replace(lines.text_range(range), text.as_str())
        });
        if copy.is_some() {
            let new = edit.map_or(Ok(text), |edit| edit.apply(&self.text_of(file)));
            let new = new.expect("the range was taken from this text");
            self.documents_mut().set_copy(file, Some(new.into()));
        } else {
            self.apply(edit.map_or(Change::Replace(file, text), |edit| Change::Edit(file, edit)));
            self.refresh_others();
        }
    }

    /// The text of an open document has changed, and the others may use it.
    fn refresh_others(&mut self) {
        if self.documents.open_files().len() > 1 {
            self.refreshing.soon();
        }
    }

    pub(super) fn did_save(&mut self, params: lsp::DidSaveTextDocumentParams) {
        self.revisit([&params.text_document.uri]);
    }

    /// A file of the workspace loses its tree, and keeps the editor's text until the loader brings
    /// the disk's. Any other is forgotten.
    pub(super) fn did_close(&mut self, params: lsp::DidCloseTextDocumentParams) {
        let uri = params.text_document.uri;
        let address = Address::of(&uri);
        let Some(file) = self.documents.find_open(&address) else { return };
        self.requests.outdate(&address);
        if self.documents.get(file).is_some_and(|it| it.path.is_some() && it.copy.is_none()) {
            self.apply(Change::Close(file));
            self.documents_mut().close(file);
        } else if self.remove(file).is_some_and(|it| it.copy.is_none()) {
            self.refreshing.soon();
        }
        self.sent_tokens.forget(file);
        self.retract_diagnostics(file, &uri);
        self.revisit([&uri]);
    }

    /// Gives `address` this text, whether it is known or not, and tells whether that is a change.
    pub(super) fn set_text(&mut self, address: Address, text: String) -> (Option<FileId>, bool) {
        if let Some(file) = self.documents.find(&address) {
            let has_changed = self.host.analysis().file_text(file) != Ok(&text);
            if has_changed {
                self.apply(Change::Replace(file, text));
            }
            return (Some(file), has_changed);
        }
        let file = self.add_file(&address, text);
        (file.inspect(|&file| self.documents_mut().insert(file, address)), true)
    }

    pub(super) fn remove(&mut self, file: FileId) -> Option<Document> {
        self.apply(Change::Remove(file));
        self.documents_mut().remove(file)
    }

    /// Files and ranges have been checked by now, so a refusal is worth no more than a log line.
    pub(super) fn apply(&mut self, change: Change) -> Option<FileId> {
        let refused = |error: &_| tracing::error!("the analysis refused a change: {error}");
        self.host.apply(change).inspect_err(refused).ok()
    }
}
