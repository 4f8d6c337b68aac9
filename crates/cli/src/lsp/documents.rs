//! Which file of the analysis each URI stands for.

use std::path::PathBuf;
use std::sync::Arc;

use gen_lsp_types::Uri;
use nova_java_ide::{FileId, ModuleConfig};
use rustc_hash::FxHashMap;

use super::uri::{self, Address};

/// Every file that is open, or lies in a workspace folder, or both.
#[derive(Clone, Debug, Default)]
pub(super) struct Documents {
    files: FxHashMap<Address, FileId>,
    /// By the address that the client uses, links and all.
    open_files: FxHashMap<Address, FileId>,
    documents: FxHashMap<FileId, Document>,
}

#[derive(Clone, Debug)]
pub(super) struct Document {
    /// Without links.
    pub(super) address: Address,
    /// Where it is in a workspace folder, if it is in one.
    pub(super) path: Option<PathBuf>,
    /// While this is set, the client's text counts and the disk's does not.
    pub(super) open: Option<Open>,
    /// The text of a copy of another document. The analysis has an empty file in its place.
    pub(super) copy: Option<Arc<str>>,
    /// For a file of a library, which is always a copy, what its code sees.
    pub(super) library: Option<Arc<ModuleConfig>>,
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
            (None, Address::Path(real)) => uri::from_path(self.path.as_ref().unwrap_or(real)),
        }
    }

    pub(super) fn version(&self) -> Option<i32> {
        self.open.as_ref().map(|open| open.version)
    }
}

impl Documents {
    /// By its address without links.
    pub(super) fn find(&self, address: &Address) -> Option<FileId> {
        self.files.get(address).copied()
    }

    pub(super) fn find_open(&self, address: &Address) -> Option<FileId> {
        self.open_files.get(address).copied()
    }

    pub(super) fn is_open(&self, file: FileId) -> bool {
        self.get(file).is_some_and(|document| document.open.is_some())
    }

    pub(super) fn get(&self, file: FileId) -> Option<&Document> {
        self.documents.get(&file)
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = (FileId, &Document)> {
        self.documents.iter().map(|(&file, document)| (file, document))
    }

    pub(super) fn open_files(&self) -> impl ExactSizeIterator<Item = FileId> {
        self.open_files.values().copied()
    }

    pub(super) fn insert(&mut self, file: FileId, address: Address) {
        self.files.insert(address.clone(), file);
        self.documents
            .insert(file, Document { address, path: None, open: None, copy: None, library: None });
    }

    pub(super) fn set_open(&mut self, file: FileId, open: Open) {
        self.open_files.insert(Address::of(&open.uri), file);
        self.documents.entry(file).and_modify(|document| document.open = Some(open));
    }

    pub(super) fn set_path(&mut self, file: FileId, path: Option<PathBuf>) {
        self.documents.entry(file).and_modify(|document| document.path = path);
    }

    pub(super) fn set_copy(&mut self, file: FileId, text: Option<Arc<str>>) {
        self.documents.entry(file).and_modify(|document| document.copy = text);
    }

    pub(super) fn set_library(&mut self, file: FileId, config: Arc<ModuleConfig>) {
        self.documents.entry(file).and_modify(|document| document.library = Some(config));
    }

    pub(super) fn close(&mut self, file: FileId) {
        self.open_files.retain(|_, open| *open != file);
        self.documents.entry(file).and_modify(|document| document.open = None);
    }

    pub(super) fn remove(&mut self, file: FileId) -> Option<Document> {
        let document = self.documents.remove(&file)?;
        self.files.remove(&document.address);
        self.open_files.retain(|_, open| *open != file);
        Some(document)
    }
}
