//! Brings the open documents up to date after a change to something that they may use.
//!
//! Each refresh makes a client ask about all of its documents again. So one is sent only when
//! something has changed and then been left alone, and never before the last one is answered.

use std::time::{Duration, Instant};

use gen_lsp_types as lsp;

use super::Server;
use crate::lsp::client::Purpose;

/// Longer than the time between two keystrokes.
const QUIET: Duration = Duration::from_millis(400);

#[derive(Default)]
pub(super) struct Refreshing {
    due: Option<Instant>,
    pub(super) diagnostics: Refresh,
    pub(super) semantic_tokens: Refresh,
}

/// The state of one kind of refresh request.
#[derive(Default)]
pub(super) struct Refresh {
    is_wanted: bool,
    is_unanswered: bool,
}

impl Refreshing {
    /// Asks for a refresh once nothing has changed for a while.
    pub(super) fn soon(&mut self) {
        self.due = Some(Instant::now() + QUIET);
    }

    pub(super) fn now(&mut self) {
        self.due = Some(Instant::now());
    }
}

impl Refresh {
    pub(super) fn on_answered(&mut self) {
        self.is_unanswered = false;
    }

    /// Whether to send a request now.
    fn take_turn(&mut self) -> bool {
        let is_turn = self.is_wanted && !self.is_unanswered;
        if is_turn {
            *self = Refresh { is_wanted: false, is_unanswered: true };
        }
        is_turn
    }
}

impl Server {
    /// When the next refresh is due. None is while the index is being brought up to date.
    pub(super) fn refresh_deadline(&self) -> Option<Instant> {
        self.refreshing.due.filter(|_| self.indexing.is_complete() && !self.is_shut_down)
    }

    pub(super) fn resume_refreshes(&mut self) {
        if self.refresh_deadline().is_some_and(|deadline| deadline <= Instant::now()) {
            self.refreshing.due = None;
            self.diagnose_open_documents();
            let (client, has_documents) =
                (self.capabilities, self.documents.open_files().len() > 0);
            self.refreshing.diagnostics.is_wanted =
                has_documents && client.pulls_diagnostics && client.refreshes_diagnostics;
            self.refreshing.semantic_tokens.is_wanted =
                has_documents && client.refreshes_semantic_tokens;
        }
        if self.refreshing.diagnostics.take_turn() {
            self.client.request::<lsp::DiagnosticRefreshRequest>((), Purpose::RefreshDiagnostics);
        }
        if self.refreshing.semantic_tokens.take_turn() {
            self.client
                .request::<lsp::SemanticTokensRefreshRequest>((), Purpose::RefreshSemanticTokens);
        }
    }
}
