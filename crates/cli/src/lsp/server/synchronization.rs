//! Follows the text of the documents that are open.

use gen_lsp_types as lsp;
use nova_java_ide::{Change, FileId, TextEdit};
use serde::Deserialize;

use super::Server;
use crate::lsp::documents::Open;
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
        let address = Address::of(&uri);
        self.requests.outdate(&address);
        if let Some(file) = self.set_text(address, text) {
            self.documents_mut().set_open(file, Open { uri, version });
            self.publishing.mark(file);
        }
    }

    pub(super) fn did_change(&mut self, params: DidChangeParams) {
        let version = params.text_document.version;
        let uri = params.text_document.text_document_identifier.uri;
        let Some(file) = self.documents.find_open(&uri) else {
            return tracing::warn!("ignored a change to {uri}, which is not open");
        };
        self.requests.outdate(&Address::of(&uri));
        for change in params.content_changes {
            self.edit(file, change);
        }
        self.documents_mut().set_open(file, Open { uri, version });
        self.publishing.mark(file);
    }

    /// The positions of each change are those of the text after the change before it.
    fn edit(&mut self, file: FileId, ContentChange { range, text }: ContentChange) {
        let lines = Lines::of(&self.host.analysis(), file, self.capabilities.column_unit);
        let lines = lines.expect("the host has each open file, and only this thread changes it");
        self.apply(match range {
            Some(range) => Change::Edit(file, TextEdit::replace(lines.text_range(range), text)),
            None => Change::Replace(file, text),
        });
    }

    pub(super) fn did_save(&mut self, params: lsp::DidSaveTextDocumentParams) {
        self.revisit([&params.text_document.uri]);
    }

    /// The file is forgotten, with its tree. If it is in the workspace, the loader brings it back.
    pub(super) fn did_close(&mut self, params: lsp::DidCloseTextDocumentParams) {
        let uri = params.text_document.uri;
        let Some(file) = self.documents.find_open(&uri) else { return };
        self.requests.outdate(&Address::of(&uri));
        self.remove(file);
        self.sent_tokens.forget(file);
        self.retract_diagnostics(file, &uri);
        self.revisit([&uri]);
    }

    /// Gives `address` this text, whether it is known or not.
    pub(super) fn set_text(&mut self, address: Address, text: String) -> Option<FileId> {
        if let Some(file) = self.documents.find(&address) {
            return self.apply(Change::Replace(file, text));
        }
        let file = self.apply(Change::Add(text, self.settings.level))?;
        self.documents_mut().insert(file, address);
        Some(file)
    }

    pub(super) fn remove(&mut self, file: FileId) {
        self.apply(Change::Remove(file));
        self.documents_mut().remove(file);
    }

    /// Files and ranges have been checked by now, so a refusal is worth no more than a log line.
    pub(super) fn apply(&mut self, change: Change) -> Option<FileId> {
        let refused = |error: &_| tracing::error!("the analysis refused a change: {error}");
        self.host.apply(change).inspect_err(refused).ok()
    }
}
