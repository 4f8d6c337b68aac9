//! Follows the workspace on disk, and builds its index in the background.
//!
//! The index is complete when the loader has no order left, and a build that began after that has
//! run to its end. An edit cancels the build, and the next one goes on where it stopped.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::Sender;

use gen_lsp_types::{self as lsp, MessageType, Uri};
use nova_java_ide::{FileId, IndexProgress};
use nova_java_project::files::build_file_names;
use serde_json::{Value, json};

use super::workers::catch_panic;
use super::{Event, Server};
use crate::lsp::client::Purpose;
use crate::lsp::loader::{self, Order, Report, Scope, WorkspaceFile};
use crate::lsp::modules::Modules;
use crate::lsp::progress::{Progress, Task};
use crate::lsp::snapshot::IndexState;
use crate::lsp::uri::{self, Address};

/// About how often a build reports its progress. Each report wakes the main loop.
const PROGRESS_REPORTS: usize = 20;

pub(super) struct Indexing {
    folders: Vec<PathBuf>,
    /// The client has refused to watch files after all.
    is_watch_refused: bool,
    loader: Sender<Order>,
    unfinished_orders: usize,
    /// The loader is in the middle of a change, which it may have begun with no order.
    is_awaiting_files: bool,
    /// Counts the times that the index has gone out of date.
    round: u64,
    completed_round: u64,
    /// Whether it has been complete since the folders, the settings or the modules last changed.
    exists: bool,
    /// It is complete but for the files that are postponed.
    is_partial: bool,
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
            is_watch_refused: false,
            is_awaiting_files: false,
            exists: false,
            is_partial: false,
            is_building: false,
            progress: Progress::new(Task::Indexing),
        })
    }

    pub(super) fn is_complete(&self) -> bool {
        self.completed_round == self.round
    }

    pub(super) fn state(&self) -> IndexState {
        match (self.is_complete(), self.exists) {
            (true, _) => IndexState::Complete,
            (false, true) => IndexState::Updating,
            (false, false) if self.is_partial => IndexState::Partial,
            (false, false) => IndexState::Missing,
        }
    }

    /// Classes may be missing from the host now, so names must not be looked up until it is built.
    pub(super) fn discard(&mut self) {
        (self.exists, self.is_partial) = (false, false);
        self.round += 1;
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
        self.indexing.folders = folders;
        self.reindex();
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
        self.indexing.discard();
        let first_folder = self.indexing.folders.first().map_or(Path::new(""), PathBuf::as_path);
        let options = self.settings.load_options(first_folder);
        self.indexing.order(Order::Cover(Scope {
            folders: self.indexing.folders.clone(),
            options,
            needs_watching: !self.capabilities.watches_files || self.indexing.is_watch_refused,
        }));
    }

    pub(super) fn watch_files(&mut self) {
        // When a folder is deleted or moved, some clients name it and not the files in it.
        let any = [lsp::WatchKind::Create, lsp::WatchKind::Delete];
        let any = any.map(|kind| json!({ "globPattern": "**/*", "kind": kind }));
        let names = ["*.java", ".gitignore", ".ignore", "lombok.config"]
            .into_iter()
            .chain(build_file_names());
        let named = names.map(|name| json!({ "globPattern": format!("**/{name}") }));
        let watchers: Vec<_> = named.chain(any).collect();
        if self.capabilities.watches_files {
            let options = Some(json!({ "watchers": watchers }));
            self.client
                .register::<lsp::DidChangeWatchedFilesNotification>(options, Purpose::WatchFiles);
        }
    }

    pub(super) fn on_watch_refused(&mut self) {
        self.indexing.is_watch_refused = true;
        self.reindex();
    }

    pub(super) fn did_change_files(&mut self, params: lsp::DidChangeWatchedFilesParams) {
        self.revisit(params.changes.iter().map(|change| &change.uri));
    }

    /// Has the loader look at these places on disk again.
    pub(super) fn revisit<'a>(&mut self, uris: impl IntoIterator<Item = &'a Uri>) {
        self.indexing.order(Order::Revisit(uris.into_iter().filter_map(uri::to_path).collect()));
    }

    pub(super) fn on_loaded(&mut self, report: Report) {
        match report {
            Report::Modules(modules) => self.on_modules(modules),
            Report::Gaps(gaps) => self.on_gaps(gaps),
            Report::UnreadableClasses(messages) => self.on_unreadable_classes(&messages),
            Report::Files(files) => {
                self.indexing.is_awaiting_files = true;
                files.into_iter().for_each(|(real, file)| self.load_or_postpone(real, file));
            }
            Report::Trouble(message) => self.client.show(MessageType::Warning, message),
            Report::Done(orders) => {
                self.indexing.unfinished_orders -= orders;
                self.indexing.is_awaiting_files = false;
                self.sort_out_copies();
            }
        }
    }

    fn on_modules(&mut self, modules: Arc<Modules>) {
        if self.indexing.exists {
            self.show_progress();
        }
        self.stop_postponing();
        let is_first = self.modules.is_none();
        self.indexing.discard();
        self.indexing.is_awaiting_files = true;
        self.set_modules(modules);
        if is_first {
            self.begin_postponing();
            self.requests.wake();
            self.diagnose_open_documents();
        }
    }

    pub(super) fn load(&mut self, address: Address, found: Option<WorkspaceFile>) {
        let (path, text) = found.map(|found| (found.path, found.text)).unzip();
        let (file, has_changed) = match (self.documents.find(&address), text) {
            (Some(file), _) if self.documents.is_open(file) => (Some(file), false),
            (_, Some(text)) => self.set_text(address, text),
            (file, None) => (None, file.and_then(|file| self.remove(file)).is_some()),
        };
        let has_moved = |&file: &FileId| self.documents.get(file).is_some_and(|it| it.path != path);
        if let Some(file) = file.filter(has_moved) {
            self.documents_mut().set_path(file, path);
        }
        if has_changed {
            // The loader's own watcher may be the first to know.
            self.indexing.round += 1;
            self.refreshing.soon();
        }
    }

    pub(super) fn resume_indexing(&mut self) {
        if self.indexing.is_partial && self.publishing.is_idle() && !self.requests.are_running() {
            self.stop_postponing();
        }
        let indexing = &mut self.indexing;
        let is_loading = indexing.unfinished_orders > 0 || indexing.is_awaiting_files;
        if indexing.is_complete() || indexing.is_partial || indexing.is_building || is_loading {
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
        if self.has_postponed_files() {
            tracing::info!("the index has all that the open documents see");
            self.indexing.is_partial = true;
            self.requests.wake();
            return self.diagnose_open_documents();
        }
        self.stop_postponing();
        tracing::info!("the index is complete");
        self.indexing.completed_round = round;
        self.indexing.progress.end(&self.client);
        if !std::mem::replace(&mut self.indexing.exists, true) {
            self.refreshing.now();
        }
    }

    pub(super) fn show_progress(&mut self) {
        if self.capabilities.shows_progress && !self.indexing.folders.is_empty() {
            self.indexing.progress.request(&mut self.client);
        }
    }

    pub(super) fn on_progress_created(&mut self, is_accepted: bool) {
        self.indexing.progress.on_created(&self.client, is_accepted);
        if self.indexing.is_complete() {
            self.indexing.progress.end(&self.client);
        }
    }

    pub(super) fn on_index_progressed(&mut self, progress: IndexProgress) {
        self.indexing.progress.report(&self.client, progress);
    }
}
