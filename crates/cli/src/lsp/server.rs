//! The main loop, and the start and end of a connection.

mod configuration;
mod copies;
mod gaps;
mod indexing;
mod placement;
mod postponing;
mod publishing;
mod refreshing;
mod requests;
mod synchronization;
mod workers;

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};
use std::{io, iter, mem, thread};

use gen_lsp_types::{self as lsp, LspNotificationMethod as Method};
use lsp_server::{Message, Notification, Response};
use nova_java_ide::{AnalysisHost, FileId, IndexProgress, ModuleId};
use nova_java_project::SourceCache;
use serde_json::{Value, from_value};

use self::gaps::Notices;
use self::indexing::Indexing;
use self::postponing::Postponed;
use self::publishing::Publishing;
use self::refreshing::Refreshing;
use self::requests::{Requests, Ticket};
use self::workers::Workers;
use super::capabilities::ClientCapabilities;
use super::client::{Client, Purpose};
use super::documents::Documents;
use super::handlers::semantic_tokens::SentTokens;
use super::handlers::{Answer, Json, RequestError, to_json};
use super::modules::Modules;
use super::progress::Task;
use super::settings::Settings;
use super::snapshot::{IndexState, Snapshot};
use super::transport::{self, Malformed};
use super::{client_process, loader};
use crate::Status;

/// How long work in hand may go on after the client has said goodbye.
const GRACE: Duration = Duration::from_secs(1);

/// After this many events in a row, background work gets its turn even if more are waiting.
const MAX_EVENTS_A_TURN: usize = 256;

/// All that the main loop waits for.
enum Event {
    Received(Result<Message, Malformed>),
    /// The input has closed, or the client's process has ended.
    ClientLeft,
    RefreshIsDue,
    Loaded(loader::Report),
    GradleEnded(Vec<(PathBuf, Option<String>)>),
    Answered(Ticket, Answer<Json>),
    IndexProgressed(IndexProgress),
    /// The build of the index that began in this round has ended, or was cancelled.
    IndexEnded {
        round: u64,
        is_complete: bool,
    },
    Diagnosed {
        file: FileId,
        version: i32,
        diagnostics: Vec<lsp::Diagnostic>,
    },
    /// A run of diagnoses has ended before it came to these files.
    DiagnosesEnded(Vec<FileId>),
}

struct Server {
    client: Client,
    capabilities: ClientCapabilities,
    settings: Settings,
    /// From the `initializationOptions`.
    initial_settings: Settings,
    host: AnalysisHost,
    /// Absent until the builds have been read.
    modules: Option<Arc<Modules>>,
    /// What the host calls each of them.
    module_ids: Vec<ModuleId>,
    documents: Arc<Documents>,
    source_cache: Arc<SourceCache>,
    events: Sender<Event>,
    notices: Notices,
    postponed: Option<Postponed>,
    sent_tokens: Arc<SentTokens>,
    workers: Workers,
    requests: Requests,
    indexing: Indexing,
    publishing: Publishing,
    refreshing: Refreshing,
    is_shut_down: bool,
    /// Set once the client has sent `exit` or left.
    exit_deadline: Option<Instant>,
}

/// Talks to one client on standard input and output, until it leaves.
pub(super) fn serve(client_process: Option<u32>) -> io::Result<Status> {
    let (sender, events) = mpsc::channel();
    let client = Client::on_standard_output()?;
    spawn_reader(sender.clone())?;
    let watch = |process: u32| {
        let events = sender.clone();
        client_process::watch(process, move || _ = events.send(Event::ClientLeft));
    };
    client_process.into_iter().for_each(watch);
    let Some(initialize) = await_initialize(&client, &events) else {
        client.close(GRACE);
        return Ok(Status::Errors);
    };
    let process = from_value(initialize.params["processId"].clone()).ok();
    process.filter(|_| process != client_process).into_iter().for_each(watch);
    let capabilities = ClientCapabilities::new(&initialize.params);
    client.respond(initialize.id, Ok(to_json(&capabilities.offer())));

    let mut server = Server {
        client,
        capabilities,
        settings: Settings::default(),
        initial_settings: Settings::default(),
        host: AnalysisHost::new(),
        modules: None,
        module_ids: vec![ModuleId::DEFAULT],
        documents: Arc::default(),
        source_cache: Arc::new(SourceCache::of_user()),
        events: sender.clone(),
        notices: Notices::default(),
        postponed: None,
        sent_tokens: Arc::default(),
        workers: Workers::new(sender.clone())?,
        requests: Requests::default(),
        indexing: Indexing::new(sender)?,
        publishing: Publishing::default(),
        refreshing: Refreshing::default(),
        is_shut_down: false,
        exit_deadline: None,
    };
    server.update_settings(&initialize.params["initializationOptions"]);
    server.initial_settings = server.settings.clone();
    server.open_initial_folders(&initialize.params);
    server.run(&events);

    server.client.close(GRACE);
    // To free a large workspace piece by piece would only hold up the exit.
    mem::forget(server.host);
    Ok(if server.is_shut_down { Status::Success } else { Status::Errors })
}

fn spawn_reader(events: Sender<Event>) -> io::Result<()> {
    thread::Builder::new().name("reader".into()).spawn(move || {
        let mut input = io::stdin().lock();
        let unreadable = |error: &io::Error| tracing::error!("cannot read the input: {error}");
        while let Ok(Some(message)) = transport::read(&mut input).inspect_err(unreadable) {
            _ = events.send(Event::Received(message));
        }
        _ = events.send(Event::ClientLeft);
    })?;
    Ok(())
}

/// Returns `None` if the client leaves before it has begun.
fn await_initialize(client: &Client, events: &Receiver<Event>) -> Option<lsp_server::Request> {
    while let Ok(Event::Received(message)) = events.recv() {
        match message {
            Ok(Message::Request(request)) if request.method != "initialize" => {
                client.respond(request.id, Err(RequestError::NotInitialized));
            }
            Ok(Message::Request(request)) if request.params.is_object() => return Some(request),
            Ok(Message::Request(request)) => {
                let reason = "the parameters must be an object".to_owned();
                client.respond(request.id, Err(RequestError::InvalidParams(reason)));
            }
            Ok(Message::Notification(notification)) if notification.method == "exit" => break,
            Ok(_) => {}
            Err(malformed) => client.reject(malformed),
        }
    }
    None
}

impl Server {
    fn run(&mut self, events: &Receiver<Event>) {
        while let Some(first) = self.next_event(events) {
            // A burst of edits is taken whole, since each would cancel the work on the one before.
            for event in iter::once(first).chain(events.try_iter()).take(MAX_EVENTS_A_TURN) {
                // The panic has been logged. The other documents are still worth serving.
                _ = workers::catch_panic(|| self.handle(event));
            }
            self.resume_refreshes();
            self.resume_diagnoses();
            self.resume_requests();
            self.resume_indexing();
        }
    }

    fn next_event(&self, events: &Receiver<Event>) -> Option<Event> {
        match self.exit_deadline {
            None => match self.refresh_deadline() {
                None => events.recv().ok(),
                Some(due) => {
                    match events.recv_timeout(due.saturating_duration_since(Instant::now())) {
                        Err(RecvTimeoutError::Timeout) => Some(Event::RefreshIsDue),
                        received => received.ok(),
                    }
                }
            },
            Some(_) if self.requests.is_empty() && self.publishing.is_idle() => None,
            Some(end) => events.recv_timeout(end.checked_duration_since(Instant::now())?).ok(),
        }
    }

    fn handle(&mut self, event: Event) {
        match event {
            Event::Received(Ok(Message::Request(request))) => self.on_request(request),
            Event::Received(Ok(Message::Response(response))) => self.on_response(response),
            Event::Received(Ok(Message::Notification(Notification { method, params }))) => {
                if let Err(error) = self.on_notification(&method, params) {
                    tracing::warn!("ignored a malformed `{method}`: {error}");
                }
            }
            Event::Received(Err(malformed)) => self.client.reject(malformed),
            Event::ClientLeft => self.begin_exit(),
            Event::RefreshIsDue => {}
            Event::Loaded(report) => self.on_loaded(report),
            Event::GradleEnded(outcomes) => self.on_gradle_ended(outcomes),
            Event::Answered(ticket, answer) => self.on_answered(ticket, answer),
            Event::IndexProgressed(progress) => self.on_index_progressed(progress),
            Event::IndexEnded { round, is_complete } => self.on_index_ended(round, is_complete),
            Event::Diagnosed { file, version, diagnostics } => {
                self.on_diagnosed(file, version, diagnostics);
            }
            Event::DiagnosesEnded(unfinished) => self.publishing.on_ended(unfinished),
        }
    }

    fn on_notification(&mut self, method: &str, params: Value) -> serde_json::Result<()> {
        tracing::debug!("notification `{method}`");
        match Method::from(method) {
            Method::Exit => self.begin_exit(),
            Method::CancelRequest => self.cancel(&from_value(params["id"].clone())?),
            _ if self.is_shut_down => {}
            Method::Initialized => self.on_initialized(),
            Method::TextDocumentDidOpen => self.did_open(from_value(params)?),
            Method::TextDocumentDidChange => self.did_change(from_value(params)?),
            Method::TextDocumentDidSave => self.did_save(from_value(params)?),
            Method::TextDocumentDidClose => self.did_close(from_value(params)?),
            Method::WorkspaceDidChangeWatchedFiles => self.did_change_files(from_value(params)?),
            Method::WorkspaceDidChangeWorkspaceFolders => self.did_change_folders(&params["event"]),
            Method::WorkspaceDidChangeConfiguration => self.did_configure(&params["settings"]),
            _ => {}
        }
        Ok(())
    }

    fn on_response(&mut self, response: Response) {
        match (self.client.purpose_of(&response), response.response_result) {
            (Some(Purpose::CreateProgress(task)), result) => match task {
                Task::Indexing => self.on_progress_created(result.is_ok()),
                Task::Gradle => self.on_gradle_progress_created(result.is_ok()),
            },
            (Some(Purpose::OfferGradle), choice) => {
                self.on_gradle_decided(&choice.unwrap_or_default())
            }
            (Some(Purpose::FetchSettings), Ok(sections)) => self.configure(&sections[0]),
            (Some(Purpose::WatchFiles), Err(_)) => self.on_watch_refused(),
            (Some(Purpose::RefreshDiagnostics), _) => self.refreshing.diagnostics.on_answered(),
            (Some(Purpose::RefreshSemanticTokens), _) => {
                self.refreshing.semantic_tokens.on_answered()
            }
            (_, Err(error)) => tracing::info!("the client refused a request: {}", error.message),
            (Some(Purpose::Tell | Purpose::WatchFiles) | None, Ok(_)) => {}
        }
    }

    fn on_initialized(&mut self) {
        self.show_progress();
        self.watch_files();
        self.follow_settings();
    }

    fn begin_exit(&mut self) {
        self.exit_deadline.get_or_insert(Instant::now() + GRACE);
    }

    fn snapshot(&self) -> Snapshot {
        let (analysis, index) = (self.host.analysis(), self.indexing.state());
        Snapshot {
            documents: Arc::clone(&self.documents),
            analysis: if index == IndexState::Missing {
                analysis.without_index()
            } else {
                analysis
            },
            capabilities: self.capabilities,
            modules: self.current_modules(),
            is_of_library: false,
            source_cache: Arc::clone(&self.source_cache),
            index,
            sent_tokens: Arc::clone(&self.sent_tokens),
        }
    }

    /// Best called after the host has changed: by then no snapshot shares the documents.
    fn documents_mut(&mut self) -> &mut Documents {
        Arc::make_mut(&mut self.documents)
    }
}
