//! Keeps a copy of a file from counting as a second class.
//!
//! Editors open copies all the time: the `git:` side of a diff, or what a build put under `build/`.
//! A copy is an open document outside the workspace with the name and package of another document.
//! It is analyzed on its own, and nothing else sees it. A file of a library is treated alike, since
//! it would hide the class that it is the source of.

use nova_java_ide::{Change, FileId, LanguageLevel, Parse};

use super::Server;
use crate::lsp::documents::Document;
use crate::lsp::uri::Address;

impl Server {
    /// Sets apart the documents that have become copies, and brings back those that no longer are.
    pub(super) fn sort_out_copies(&mut self) {
        for file in self.documents.open_files().collect::<Vec<_>>() {
            let Some(document) = self.documents.get(file) else { continue };
            let is_copy = document.library.is_some()
                || document.path.is_none() && self.has_original(file, document);
            if is_copy == document.copy.is_some() {
                continue;
            }
            let text = self.text_of(file);
            let (copy, analyzed) =
                if is_copy { (Some(text.into()), String::new()) } else { (None, text) };
            self.apply(Change::Replace(file, analyzed));
            self.documents_mut().set_copy(file, copy);
            self.sent_tokens.forget(file);
            self.refreshing.soon();
        }
    }

    fn has_original(&self, file: FileId, document: &Document) -> bool {
        let is_on_disk = |it: &Document| matches!(it.address, Address::Path(_));
        let comes_first = |other: &Document| {
            other.path.is_some()
                || (is_on_disk(other) && other.library.is_none() && !is_on_disk(document))
        };
        let name = document.address.file_name();
        let mut namesakes = self
            .documents
            .iter()
            .filter(|(_, other)| comes_first(other) && other.address.file_name() == name)
            .peekable();
        namesakes.peek().is_some() && {
            let package = self.package_of(file);
            namesakes.any(|(other, _)| self.package_of(other) == package)
        }
    }

    fn package_of(&self, file: FileId) -> Option<String> {
        let parse = Parse::new(&self.text_of(file), LanguageLevel::default());
        Some(parse.tree().package()?.path()?.dotted())
    }

    pub(super) fn text_of(&self, file: FileId) -> String {
        match self.documents.get(file).and_then(|document| document.copy.as_deref()) {
            Some(text) => text.to_owned(),
            None => self.host.analysis().file_text(file).unwrap_or_default().to_owned(),
        }
    }
}
