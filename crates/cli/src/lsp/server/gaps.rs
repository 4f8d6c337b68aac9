//! Tells the user what the class path lacks, and offers to run Gradle.

use std::path::PathBuf;
use std::{mem, thread};

use gen_lsp_types::{self as lsp, MessageType};
use nova_java_project::Project;
use rustc_hash::FxHashSet;
use serde_json::{Value, json};

use super::workers::catch_panic;
use super::{Event, Server};
use crate::lsp::client::{Purpose, plain_text};
use crate::lsp::loader::Gaps;
use crate::lsp::progress::{Progress, Task};

const RUN_GRADLE: &str = "Run Gradle";

/// What the user has been told and asked, so that nothing comes twice.
pub(super) struct Notices {
    told: FxHashSet<String>,
    /// Whether a class has been reported since the libraries were opened. A damaged jar has many.
    has_told_of_class: bool,
    /// A build leaves this set only when Gradle has answered, so a no is final.
    asked: FxHashSet<PathBuf>,
    /// The builds of the one question that is open, or that Gradle is running in.
    in_question: Vec<PathBuf>,
    is_gradle_running: bool,
    progress: Progress,
}

impl Default for Notices {
    fn default() -> Notices {
        let (told, has_told_of_class, asked, in_question, is_gradle_running) = Default::default();
        let progress = Progress::new(Task::Gradle);
        Notices { told, has_told_of_class, asked, in_question, is_gradle_running, progress }
    }
}

impl Server {
    pub(super) fn on_gaps(&mut self, Gaps { mut messages, gradle_roots }: Gaps) {
        let told = mem::replace(&mut self.notices.told, messages.iter().cloned().collect());
        messages.retain(|it| !told.contains(it));
        self.notices.has_told_of_class = false;
        self.warn_once(&messages);
        self.offer_gradle(gradle_roots);
    }

    pub(super) fn on_unreadable_classes(&mut self, messages: &[String]) {
        match mem::replace(&mut self.notices.has_told_of_class, true) {
            true => messages.iter().for_each(|it| tracing::warn!("{}", plain_text(it))),
            false => self.warn_once(messages),
        }
    }

    /// Shows the first message, and logs them all.
    fn warn_once(&self, messages: &[String]) {
        messages.iter().for_each(|it| tracing::warn!("{}", plain_text(it)));
        let message = match messages {
            [] => return,
            [only] => only.clone(),
            [first, rest @ ..] => format!("{first} (and {} more in Nova's log)", rest.len()),
        };
        self.client.show(MessageType::Warning, message);
    }

    fn offer_gradle(&mut self, mut roots: Vec<PathBuf>) {
        let notices = &mut self.notices;
        roots.retain(|root| notices.in_question.is_empty() && notices.asked.insert(root.clone()));
        let place = match &roots[..] {
            [] => return,
            [only] => only.display().to_string(),
            [first, rest @ ..] => format!("{} and {} more builds", first.display(), rest.len()),
        };
        notices.in_question = roots;
        let message = plain_text(&format!(
            "Only Gradle knows the libraries of {place}. Run it? That runs the build's own code, \
             which may use the network. `nova project --gradle` does the same."
        ));
        let actions = json!([{ "title": RUN_GRADLE }, { "title": "No" }]);
        let params = json!({ "type": MessageType::Info, "message": message, "actions": actions });
        let params = serde_json::from_value(params).expect("these are the protocol's fields");
        self.client.request::<lsp::ShowMessageRequest>(params, Purpose::OfferGradle);
    }

    pub(super) fn on_gradle_decided(&mut self, choice: &Value) {
        if choice["title"] != RUN_GRADLE || self.is_shut_down {
            return self.notices.in_question.clear();
        }
        let (roots, events) = (self.notices.in_question.clone(), self.events.clone());
        let run = |root: PathBuf| {
            let failure = match catch_panic(|| Project::from_gradle(&root)) {
                Ok(answer) => answer.err().map(|problem| problem.to_string()),
                Err(_) => Some("A bug in Nova kept it from running Gradle.".to_owned()),
            };
            (root, failure)
        };
        let run_all = move || events.send(Event::GradleEnded(roots.into_iter().map(run).collect()));
        if let Err(error) =
            thread::Builder::new().name("gradle".into()).spawn(move || _ = run_all())
        {
            self.notices.in_question.clear();
            return self.client.show(MessageType::Warning, format!("cannot run Gradle: {error}"));
        }
        self.notices.is_gradle_running = true;
        if self.capabilities.shows_progress {
            self.notices.progress.request(&mut self.client);
        }
    }

    pub(super) fn on_gradle_progress_created(&mut self, is_accepted: bool) {
        self.notices.progress.on_created(&self.client, is_accepted);
        if !self.notices.is_gradle_running {
            self.notices.progress.end(&self.client);
        }
    }

    /// Takes each build with the reason why it failed, if it did.
    pub(super) fn on_gradle_ended(&mut self, outcomes: Vec<(PathBuf, Option<String>)>) {
        self.notices.in_question.clear();
        self.notices.is_gradle_running = false;
        self.notices.progress.end(&self.client);
        let mut failures = Vec::new();
        for (root, failure) in outcomes {
            match failure {
                Some(reason) => failures.push(reason),
                None => _ = self.notices.asked.remove(&root),
            }
        }
        self.warn_once(&failures);
        self.reindex();
    }
}
