//! Puts new settings into effect.

use gen_lsp_types::{self as lsp, MessageType};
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
        if self.update_settings(json) {
            self.reindex();
        }
    }

    /// Returns whether they have changed.
    pub(super) fn update_settings(&mut self, json: &Value) -> bool {
        let new = self.settings.updated(json, &self.initial_settings).unwrap_or_else(|reason| {
            let message = format!("Nova keeps its settings as they were: {reason}");
            self.client.show(MessageType::Error, message);
            self.settings.clone()
        });
        let new_release = new.release.filter(|_| new.release != self.settings.release);
        if let Some(notice) = new_release.and_then(unknown_release_notice) {
            self.client.show(MessageType::Info, notice);
        }
        std::mem::replace(&mut self.settings, new) != self.settings
    }
}
