//! The life of a request: it runs on one snapshot after another, until one of them answers it.

use std::collections::BTreeMap;
use std::sync::Arc;

use lsp_server::{Request, RequestId};
use nova_java_ide::CancelHandle;
use serde_json::Value;

use super::workers::catch_panic;
use super::{Event, Server};
use crate::lsp::handlers::{self, Answer, Handler, Json, RequestError, to_json};
use crate::lsp::uri::Address;

/// Names a request in order of arrival. A client may use its own id again after cancelling it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Ticket(u64);

/// The requests that have not been answered.
#[derive(Default)]
pub(super) struct Requests {
    pending: BTreeMap<Ticket, Pending>,
    last_ticket: Ticket,
}

struct Pending {
    id: RequestId,
    handler: Handler,
    params: Arc<Value>,
    /// The document that it is about.
    subject: Option<Address>,
    /// Whether that has changed since, so that the request's positions mean nothing in a new snapshot.
    is_outdated: bool,
    state: State,
}

enum State {
    Ready,
    Running(CancelHandle),
    WaitingForIndex,
}

impl Requests {
    pub(super) fn is_empty(&self) -> bool {
        self.pending.is_empty()
    }

    pub(super) fn are_running(&self) -> bool {
        self.pending.values().any(|it| !matches!(it.state, State::WaitingForIndex))
    }

    /// Gives those that wait another try, since some need less than the whole index.
    pub(super) fn wake(&mut self) {
        let waiting =
            self.pending.values_mut().filter(|it| matches!(it.state, State::WaitingForIndex));
        waiting.for_each(|it| it.state = State::Ready);
    }

    fn set_state(&mut self, ticket: Ticket, state: State) {
        self.pending.entry(ticket).and_modify(|pending| pending.state = state);
    }

    pub(super) fn outdate(&mut self, changed: &Address) {
        for pending in self.pending.values_mut() {
            pending.is_outdated |= pending.subject.as_ref() == Some(changed);
        }
    }
}

fn subject_of(params: &Value) -> Option<Address> {
    params["textDocument"]["uri"].as_str().map(|uri| Address::of(&uri.into()))
}

impl Server {
    pub(super) fn on_request(&mut self, Request { id, method, params }: Request) {
        tracing::debug!("request {id} `{method}`");
        let answer = match (method.as_str(), handlers::find(&method)) {
            _ if self.is_shut_down => Err(RequestError::OutOfTurn("the server has been shut down")),
            ("initialize", _) => Err(RequestError::OutOfTurn("the server is already initialized")),
            ("shutdown", _) => {
                self.is_shut_down = true;
                Ok(Value::Null)
            }
            ("textDocument/codeAction", _) if self.is_about_library(&params) => Ok(Value::Null),
            ("textDocument/prepareRename" | "textDocument/rename", _)
                if self.is_about_library(&params) =>
            {
                Err(RequestError::Failed("this file belongs to a library, and is read-only".into()))
            }
            (_, Some(handler)) => return self.accept(id, handler, params),
            (_, None) => Err(RequestError::UnknownMethod(method)),
        };
        self.client.respond(id, answer.map(|it| to_json(&it)));
    }

    fn is_about_library(&self, params: &Value) -> bool {
        let file = subject_of(params).and_then(|it| self.documents.find_open(&it));
        file.and_then(|it| self.documents.get(it)).is_some_and(|it| it.library.is_some())
    }

    fn accept(&mut self, id: RequestId, handler: Handler, params: Value) {
        let subject = subject_of(&params);
        let params = Arc::new(params);
        self.requests.last_ticket.0 += 1;
        let ticket = self.requests.last_ticket;
        let pending =
            Pending { id, handler, params, subject, is_outdated: false, state: State::Ready };
        self.requests.pending.insert(ticket, pending);
        self.advance(ticket);
    }

    pub(super) fn resume_requests(&mut self) {
        for ticket in self.requests.pending.keys().copied().collect::<Vec<_>>() {
            self.advance(ticket);
        }
    }

    /// Starts a request if it can start, and ends it if it never can.
    fn advance(&mut self, ticket: Ticket) {
        let pending = &self.requests.pending[&ticket];
        match pending.state {
            State::Running(_) => {}
            _ if pending.is_outdated => self.finish(ticket, Err(RequestError::Outdated)),
            State::WaitingForIndex if !self.indexing.is_complete() => {}
            State::WaitingForIndex | State::Ready => {
                let (handler, params) = (pending.handler, Arc::clone(&pending.params));
                let snapshot = self.snapshot();
                let subject = pending.subject.as_ref().and_then(|it| self.documents.find_open(it));
                let alone = subject.and_then(|file| snapshot.of_copy(file));
                let snapshot = alone.map_or(snapshot, |(alone, _)| alone);
                self.requests.set_state(ticket, State::Running(snapshot.analysis.cancel_handle()));
                self.workers.spawn(move |_| {
                    Event::Answered(ticket, catch_panic(|| handler(&snapshot, &params)).flatten())
                });
            }
        }
    }

    pub(super) fn on_answered(&mut self, ticket: Ticket, answer: Answer<Json>) {
        match answer {
            // Any change cancels every snapshot. Unless it was to the subject, this runs again.
            Err(RequestError::Outdated) => self.requests.set_state(ticket, State::Ready),
            Err(RequestError::NeedsIndex) => {
                self.requests.set_state(ticket, State::WaitingForIndex)
            }
            answer => self.finish(ticket, answer),
        }
    }

    pub(super) fn cancel(&mut self, id: &RequestId) {
        let found = self.requests.pending.iter().find(|(_, pending)| pending.id == *id);
        if let Some((&ticket, pending)) = found {
            if let State::Running(handle) = &pending.state {
                handle.cancel();
            }
            self.finish(ticket, Err(RequestError::Cancelled));
        }
    }

    fn finish(&mut self, ticket: Ticket, answer: Answer<Json>) {
        if let Some(pending) = self.requests.pending.remove(&ticket) {
            self.client.respond(pending.id, answer);
        }
    }
}
