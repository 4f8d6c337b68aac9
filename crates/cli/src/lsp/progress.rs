//! Shows the user that long work is going on, and how far it has come.

use gen_lsp_types::{
    ProgressNotification, ProgressParams, ProgressToken, WorkDoneProgressBegin,
    WorkDoneProgressCreateParams, WorkDoneProgressCreateRequest, WorkDoneProgressEnd,
    WorkDoneProgressReport,
};
use nova_java_ide::IndexProgress;
use serde_json::{Value, json};

use super::client::{Client, Purpose};

/// The kinds of long work.
#[derive(Clone, Copy, Debug)]
pub(super) enum Task {
    Indexing,
    Gradle,
}

#[derive(Debug)]
pub(super) struct Progress {
    task: Task,
    /// A token serves only once, so each has a number of its own.
    round: u32,
    state: State,
}

#[derive(Clone, Copy, Debug)]
enum State {
    Hidden,
    /// The token may not be used until the client has accepted it.
    Requested,
    Shown {
        percentage: u32,
    },
}

impl Progress {
    pub(super) fn new(task: Task) -> Progress {
        Progress { task, round: 0, state: State::Hidden }
    }

    pub(super) fn request(&mut self, client: &mut Client) {
        if let State::Hidden = self.state {
            self.round += 1;
            self.state = State::Requested;
            let params = WorkDoneProgressCreateParams { token: self.token() };
            client.request::<WorkDoneProgressCreateRequest>(
                params,
                Purpose::CreateProgress(self.task),
            );
        }
    }

    pub(super) fn on_created(&mut self, client: &Client, is_accepted: bool) {
        if !is_accepted {
            self.state = State::Hidden;
            return;
        }
        self.state = State::Shown { percentage: 0 };
        let (title, percentage) = match self.task {
            Task::Indexing => ("Indexing", Some(0)),
            Task::Gradle => ("Running Gradle", None),
        };
        let begin = WorkDoneProgressBegin { title: title.into(), percentage, ..Default::default() };
        self.send(client, json!(begin));
    }

    pub(super) fn report(&mut self, client: &Client, progress: IndexProgress) {
        let percentage = (100 * progress.done / progress.total.max(1)) as u32;
        if matches!(self.state, State::Shown { percentage: shown } if shown < percentage) {
            self.state = State::Shown { percentage };
            let report = WorkDoneProgressReport {
                message: Some(format!("{} of {} files", progress.done, progress.total)),
                percentage: Some(percentage),
                cancellable: None,
            };
            self.send(client, json!(report));
        }
    }

    pub(super) fn end(&mut self, client: &Client) {
        if let State::Shown { .. } = self.state {
            self.state = State::Hidden;
            self.send(client, json!(WorkDoneProgressEnd::default()));
        }
    }

    fn token(&self) -> ProgressToken {
        format!("nova/{:?}/{}", self.task, self.round).to_lowercase().into()
    }

    fn send(&self, client: &Client, value: Value) {
        client.notify::<ProgressNotification>(ProgressParams { token: self.token(), value });
    }
}
