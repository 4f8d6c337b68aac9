//! Sends messages. Sending never waits, even for a client that is too busy writing to read.

use std::io::{self, BufWriter, Write};
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;
use std::time::Duration;

use gen_lsp_types::{self as lsp, MessageType, ShowMessageNotification, ShowMessageParams};
use lsp_server::{Message, Notification, ReqQueue, RequestId, Response};
use serde_json::{Value, json};

use super::handlers::{Answer, Json};
use super::progress::Task;
use super::transport::Malformed;
use crate::terminal;

/// What the server wanted from a request of its own.
#[derive(Clone, Copy, Debug)]
pub(super) enum Purpose {
    /// The answer does not matter.
    Tell,
    CreateProgress(Task),
    OfferGradle,
    FetchSettings,
    WatchFiles,
    RefreshDiagnostics,
    RefreshSemanticTokens,
}

enum Outgoing {
    Message(Message),
    Result(RequestId, Json),
    /// A response that [`Message`] cannot express, because its id may be null.
    Rejection(Malformed),
}

pub(super) struct Client {
    outgoing: Sender<Outgoing>,
    /// Disconnects once the writer has ended.
    writer: Receiver<()>,
    requests: ReqQueue<(), Purpose>,
}

impl Client {
    pub(super) fn on_standard_output() -> io::Result<Client> {
        let (outgoing, queue) = mpsc::channel();
        let (alive, writer) = mpsc::channel();
        thread::Builder::new().name("writer".into()).spawn(move || {
            let mut out = BufWriter::new(io::stdout().lock());
            if let Err(error) = queue.iter().try_for_each(|it| write(&mut out, it)) {
                tracing::warn!("cannot write to the client: {error}");
            }
            drop(alive);
        })?;
        Ok(Client { outgoing, writer, requests: ReqQueue::default() })
    }

    pub(super) fn respond(&self, id: RequestId, answer: Answer<Json>) {
        match answer {
            Ok(result) => _ = self.outgoing.send(Outgoing::Result(id, result)),
            Err(error) => self.send(Response { id, response_result: Err(error.into()) }),
        }
    }

    pub(super) fn reject(&self, malformed: Malformed) {
        tracing::warn!("malformed message: {}", malformed.reason);
        _ = self.outgoing.send(Outgoing::Rejection(malformed));
    }

    pub(super) fn notify<N: lsp::Notification>(&self, params: N::Params) {
        self.send(Notification::new(N::METHOD.into(), params));
    }

    pub(super) fn show(&self, kind: MessageType, message: String) {
        let message = plain_text(&message);
        self.notify::<ShowMessageNotification>(ShowMessageParams { kind, message });
    }

    pub(super) fn request<R: lsp::Request>(&mut self, params: R::Params, purpose: Purpose) {
        let request = self.requests.outgoing.register(R::METHOD.into(), params, purpose);
        self.send(request);
    }

    /// Asks the client to send this notification from now on.
    pub(super) fn register<N: lsp::Notification>(
        &mut self,
        options: Option<Value>,
        purpose: Purpose,
    ) {
        let method = N::METHOD.to_string();
        let registrations = vec![lsp::Registration::new(method.clone(), method, options)];
        self.request::<lsp::RegistrationRequest>(
            lsp::RegistrationParams { registrations },
            purpose,
        );
    }

    /// Why the request that a response answers was sent, if it was.
    pub(super) fn purpose_of(&mut self, response: &Response) -> Option<Purpose> {
        self.requests.outgoing.complete(response.id.clone())
    }

    /// Writes what is still queued, unless the client does not take it within `patience`.
    pub(super) fn close(self, patience: Duration) {
        drop(self.outgoing);
        _ = self.writer.recv_timeout(patience);
    }

    fn send(&self, message: impl Into<Message>) {
        // If the writer is gone so is the client, and the input is about to close.
        _ = self.outgoing.send(Outgoing::Message(message.into()));
    }
}

/// A message may quote a build file, and VS Code would make `[text](command:…)` a link.
pub(super) fn plain_text(message: &str) -> String {
    terminal::printable(message).replace("](", "] (")
}

fn write(out: &mut impl Write, outgoing: Outgoing) -> io::Result<()> {
    let body = match outgoing {
        Outgoing::Message(message) => return message.write(out),
        Outgoing::Result(id, result) => {
            format!(r#"{{"jsonrpc":"2.0","id":{},"result":{result}}}"#, json!(id))
        }
        Outgoing::Rejection(Malformed { id, code, reason }) => {
            let error = json!({ "code": code as i32, "message": reason });
            json!({ "jsonrpc": "2.0", "id": id, "error": error }).to_string()
        }
    };
    write!(out, "Content-Length: {}\r\n\r\n{body}", body.len())?;
    out.flush()
}
