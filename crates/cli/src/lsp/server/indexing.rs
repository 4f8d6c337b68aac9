//! Follows the workspace on disk, and builds its index in the background.
//!
//! The index is complete when the loader has no order left, and a build that began after that has
//! run to its end. An edit cancels the build, and the next one goes on where it stopped.

use std::io;
use std::path::PathBuf;
use std::sync::mpsc::Sender;

use gen_lsp_types::{self as lsp, Uri};
use nova_java_ide::IndexProgress;
use serde_json::{Value, json};

use super::workers::catch_panic;
use super::{Event, Server};
use crate::lsp::client::Purpose;
use crate::lsp::loader::{self, Order, Report, Scope};
use crate::lsp::progress::Progress;
use crate::lsp::uri::{self, Address};

/// About how often a build reports its progress. Each report wakes the main loop.
const PROGRESS_REPORTS: usize = 20;

pub(super) struct Indexing {
    folders: Vec<PathBuf>,
    loader: Sender<Order>,
    unfinished_orders: usize,
    /// Counts the times that the index has gone out of date.
    round: u64,
    completed_round: u64,
    is_building: bool,
    progress: Progress,
}

impl Indexing {
    pub(super) fn new(events: Sender<Event>) -> io::Result<Indexing> {
        Ok(Indexing {
            folders: Vec::new(),
            loader: loader::spawn(move |report| _ = events.send(Event::Loaded(report)))?,
            unfinished_orders: 0,
            round: 0,
            completed_round: 0,
            is_building: false,
            progress: Progress::default(),
        })
    }

    pub(super) fn is_complete(&self) -> bool {
        self.completed_round == self.round
    }

    fn order(&mut self, order: Order) {
        if self.loader.send(order).is_ok() {
            self.unfinished_orders += 1;
            self.round += 1;
        }
    }
}

/// The paths in a list of `WorkspaceFolder`s.
fn folder_paths(folders: &Value) -> Vec<PathBuf> {
    folders.as_array().into_iter().flatten().filter_map(|folder| path_of(&folder["uri"])).collect()
}

fn path_of(uri: &Value) -> Option<PathBuf> {
    uri::to_path(&uri.as_str()?.into())
}

impl Server {
    pub(super) fn open_initial_folders(&mut self, initialize: &Value) {
        let mut folders = folder_paths(&initialize["workspaceFolders"]);
        if folders.is_empty() {
            let root_path = initialize["rootPath"].as_str().map(PathBuf::from);
            folders.extend(path_of(&initialize["rootUri"]).or(root_path));
        }
        if !folders.is_empty() {
            self.indexing.folders = folders;
            self.reindex();
        }
    }

    pub(super) fn did_change_folders(&mut self, event: &Value) {
        let removed = folder_paths(&event["removed"]);
        self.indexing.folders.retain(|folder| !removed.contains(folder));
        self.indexing.folders.extend(folder_paths(&event["added"]));
        self.reindex();
        self.show_progress();
    }

    /// Brings the index in line with the folders and the settings.
    pub(super) fn reindex(&mut self) {
        let scope =
            Scope { folders: self.indexing.folders.clone(), encoding: self.settings.encoding };
        self.indexing.order(Order::Cover(scope));
    }

    pub(super) fn watch_files(&mut self) {
        if !self.capabilities.watches_files {
            return;
        }
        let method = lsp::LspNotificationMethod::WorkspaceDidChangeWatchedFiles.to_string();
        // When a folder is deleted or renamed, some clients name it and not the files in it.
        let watchers = json!([
            { "globPattern": "**/*.java" },
            { "globPattern": "**/*", "kind": lsp::WatchKind::Delete },
        ]);
        let options = Some(json!({ "watchers": watchers }));
        let registrations = vec![lsp::Registration::new(method.clone(), method, options)];
        let params = lsp::RegistrationParams { registrations };
        self.client.request::<lsp::RegistrationRequest>(params, Purpose::Tell);
    }

    pub(super) fn did_change_files(&mut self, params: lsp::DidChangeWatchedFilesParams) {
        self.revisit(params.changes.iter().map(|change| &change.uri));
    }

    /// Has the loader look at these places on disk again.
    pub(super) fn revisit<'a>(&mut self, uris: impl IntoIterator<Item = &'a Uri>) {
        self.indexing.order(Order::Revisit(uris.into_iter().filter_map(uri::to_path).collect()));
    }

    pub(super) fn on_loaded(&mut self, report: Report) {
        let Report::Files(files) = report else { return self.indexing.unfinished_orders -= 1 };
        for (path, text) in files {
            let address = Address::Path(path);
            match (self.documents.find(&address), text) {
                (Some(file), _) if self.documents.is_open(file) => {}
                (_, Some(text)) => _ = self.set_text(address, text),
                (Some(file), None) => self.remove(file),
                (None, None) => {}
            }
        }
    }

    pub(super) fn resume_indexing(&mut self) {
        let indexing = &mut self.indexing;
        if indexing.is_complete() || indexing.is_building || indexing.unfinished_orders > 0 {
            return;
        }
        indexing.is_building = true;
        let (analysis, round) = (self.host.analysis(), indexing.round);
        self.workers.spawn(move |events| {
            let mut next_report = 0;
            let report = |progress: IndexProgress| {
                if progress.done >= next_report {
                    next_report = progress.done + progress.total / PROGRESS_REPORTS;
                    _ = events.send(Event::IndexProgressed(progress));
                }
            };
            // After a panic, requests had better fail one by one than wait for ever.
            let is_cancelled = matches!(catch_panic(|| analysis.build_index(report)), Ok(Err(_)));
            Event::IndexEnded { round, is_complete: !is_cancelled }
        });
    }

    pub(super) fn on_index_ended(&mut self, round: u64, is_complete: bool) {
        self.indexing.is_building = false;
        if !is_complete || round != self.indexing.round {
            return;
        }
        tracing::info!("the index is complete");
        self.indexing.completed_round = round;
        self.indexing.progress.end(&self.client);
        self.refresh_diagnostics();
        if self.capabilities.refreshes_semantic_tokens {
            self.client.request::<lsp::SemanticTokensRefreshRequest>((), Purpose::Tell);
        }
    }

    pub(super) fn show_progress(&mut self) {
        if self.capabilities.shows_progress && !self.indexing.folders.is_empty() {
            self.indexing.progress.request(&mut self.client);
        }
    }

    pub(super) fn on_progress_created(&mut self, is_accepted: bool) {
        if !is_accepted {
            return self.indexing.progress.refused();
        }
        self.indexing.progress.begin(&self.client);
        if self.indexing.is_complete() {
            self.indexing.progress.end(&self.client);
        }
    }

    pub(super) fn on_index_progressed(&mut self, progress: IndexProgress) {
        self.indexing.progress.report(&self.client, progress);
    }
}
