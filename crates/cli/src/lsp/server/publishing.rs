//! Pushes the diagnostics of open documents to a client that does not pull them.

use std::mem;

use gen_lsp_types::{self as lsp, PublishDiagnosticsNotification, PublishDiagnosticsParams, Uri};
use nova_java_ide::{FileId, QueryError};
use rustc_hash::FxHashMap;

use super::workers::catch_panic;
use super::{Event, Server};
use crate::lsp::handlers::diagnostics;

#[derive(Default)]
pub(super) struct Publishing {
    /// The files to diagnose, with the most urgent last.
    due: Vec<FileId>,
    /// There is one run at a time, so results arrive in order and an edit has one run to cancel.
    is_running: bool,
    published: FxHashMap<FileId, PublishDiagnosticsParams>,
}

impl Publishing {
    pub(super) fn is_idle(&self) -> bool {
        !self.is_running && self.due.is_empty()
    }

    /// Notes that the text of `file` has changed.
    pub(super) fn mark(&mut self, file: FileId) {
        self.published.remove(&file);
        self.due.retain(|&other| other != file);
        self.due.push(file);
    }

    pub(super) fn on_ended(&mut self, unfinished: Vec<FileId>) {
        self.is_running = false;
        self.add_least_urgent(unfinished);
    }

    fn add_least_urgent(&mut self, mut files: Vec<FileId>) {
        files.retain(|file| !self.due.contains(file));
        self.due.splice(..0, files);
    }
}

impl Server {
    /// Has all open documents diagnosed again, because something other than their text changed.
    pub(super) fn diagnose_open_documents(&mut self) {
        self.publishing.add_least_urgent(self.documents.open_files().collect());
    }

    pub(super) fn resume_diagnoses(&mut self) {
        if self.capabilities.pulls_diagnostics {
            self.publishing.due.clear();
        }
        if self.publishing.is_running || self.publishing.due.is_empty() {
            return;
        }
        self.publishing.is_running = true;
        let (snapshot, mut due) = (self.snapshot(), mem::take(&mut self.publishing.due));
        self.workers.spawn(move |events| {
            while let Some(&file) = due.last() {
                if let Some(version) = snapshot.documents.get(file).and_then(|it| it.version()) {
                    let alone = snapshot.of_copy(file);
                    let (snapshot, id) =
                        alone.as_ref().map_or((&snapshot, file), |it| (&it.0, it.1));
                    match catch_panic(|| diagnostics::of(snapshot, &snapshot.file(id)?)) {
                        Ok(Ok(none)) if none.is_empty() && snapshot.modules.is_none() => {}
                        Ok(Ok(diagnostics)) => {
                            _ = events.send(Event::Diagnosed { file, version, diagnostics });
                        }
                        Ok(Err(QueryError::Cancelled)) => break,
                        failure => tracing::error!("cannot diagnose {file:?}: {failure:?}"),
                    }
                }
                due.pop();
            }
            Event::DiagnosesEnded(due)
        });
    }

    pub(super) fn on_diagnosed(&mut self, file: FileId, version: i32, found: Vec<lsp::Diagnostic>) {
        let current = self.documents.get(file).filter(|it| it.version() == Some(version));
        let Some(document) = current else { return };
        let params = PublishDiagnosticsParams::new(document.uri(), Some(version), found);
        if self.publishing.published.get(&file) != Some(&params) {
            self.client.notify::<PublishDiagnosticsNotification>(params.clone());
            self.publishing.published.insert(file, params);
        }
    }

    pub(super) fn retract_diagnostics(&mut self, file: FileId, uri: &Uri) {
        self.publishing.published.remove(&file);
        if !self.capabilities.pulls_diagnostics {
            let nothing = PublishDiagnosticsParams::new(uri.clone(), None, Vec::new());
            self.client.notify::<PublishDiagnosticsNotification>(nothing);
        }
    }
}
