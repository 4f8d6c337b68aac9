//! Which file of the analysis each URI stands for.

use gen_lsp_types::Uri;
use nova_java_ide::FileId;
use rustc_hash::FxHashMap;

use super::uri::{self, Address};

/// Every file that is open, or lies in a workspace folder, or both.
#[derive(Clone, Debug, Default)]
pub(super) struct Documents {
    files: FxHashMap<Address, FileId>,
    documents: FxHashMap<FileId, Document>,
}

#[derive(Clone, Debug)]
pub(super) struct Document {
    pub(super) address: Address,
    /// While this is set, the client's text counts and the disk's does not.
    pub(super) open: Option<Open>,
}

#[derive(Clone, Debug)]
pub(super) struct Open {
    /// As the client spells it.
    pub(super) uri: Uri,
    pub(super) version: i32,
}

impl Document {
    pub(super) fn uri(&self) -> Uri {
        match (&self.open, &self.address) {
            (Some(Open { uri, .. }), _) | (None, Address::Other(uri)) => uri.clone(),
            (None, Address::Path(path)) => uri::from_path(path),
        }
    }

    pub(super) fn version(&self) -> Option<i32> {
        self.open.as_ref().map(|open| open.version)
    }
}

impl Documents {
    pub(super) fn find(&self, address: &Address) -> Option<FileId> {
        self.files.get(address).copied()
    }

    pub(super) fn find_open(&self, uri: &Uri) -> Option<FileId> {
        self.find(&Address::of(uri)).filter(|&file| self.is_open(file))
    }

    pub(super) fn is_open(&self, file: FileId) -> bool {
        self.get(file).is_some_and(|document| document.open.is_some())
    }

    pub(super) fn get(&self, file: FileId) -> Option<&Document> {
        self.documents.get(&file)
    }

    pub(super) fn files(&self) -> impl Iterator<Item = FileId> {
        self.documents.keys().copied()
    }

    pub(super) fn insert(&mut self, file: FileId, address: Address) {
        self.files.insert(address.clone(), file);
        self.documents.insert(file, Document { address, open: None });
    }

    pub(super) fn set_open(&mut self, file: FileId, open: Open) {
        self.documents.entry(file).and_modify(|document| document.open = Some(open));
    }

    pub(super) fn remove(&mut self, file: FileId) {
        if let Some(document) = self.documents.remove(&file) {
            self.files.remove(&document.address);
        }
    }
}
