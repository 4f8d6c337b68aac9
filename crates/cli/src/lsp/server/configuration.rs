//! Puts new settings into effect.

use gen_lsp_types::{self as lsp, MessageType};
use nova_java_ide::Change;
use serde_json::Value;

use super::Server;
use crate::arguments::unknown_release_notice;
use crate::lsp::client::Purpose;
use crate::lsp::settings::SECTION;

impl Server {
    pub(super) fn follow_settings(&mut self) {
        if self.capabilities.watches_settings {
            self.client.register::<lsp::DidChangeConfigurationNotification>(None, Purpose::Tell);
        }
        self.fetch_settings();
    }

    /// Some clients send the settings along, and others only say that it is time to ask.
    pub(super) fn did_configure(&mut self, settings: &Value) {
        match settings.as_object() {
            Some(named) if !named.is_empty() => self.configure(settings),
            _ => self.fetch_settings(),
        }
    }

    fn fetch_settings(&mut self) {
        if self.capabilities.serves_settings {
            let items = vec![lsp::ConfigurationItem::new(None, Some(SECTION.to_owned()))];
            let params = lsp::ConfigurationParams { items };
            self.client.request::<lsp::ConfigurationRequest>(params, Purpose::FetchSettings);
        }
    }

    pub(super) fn configure(&mut self, json: &Value) {
        let (old, new) = match self.settings.updated(json, self.initial_settings) {
            Ok(new) if new == self.settings => return,
            Ok(new) => (self.settings, new),
            Err(reason) => {
                let message = format!("Nova keeps its settings as they were: {reason}");
                return self.client.show(MessageType::Error, message);
            }
        };
        self.settings = new;
        if new.level.release() != old.level.release()
            && let Some(notice) = unknown_release_notice(new.level)
        {
            self.client.show(MessageType::Info, notice);
        }
        for file in self.documents.iter().map(|(file, _)| file).collect::<Vec<_>>() {
            self.apply(Change::SetLevel(file, new.level));
        }
        self.reindex();
        self.diagnose_open_documents();
    }
}
