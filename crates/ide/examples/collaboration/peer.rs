//! One participant: a `yrs` text, and a host that follows it.

use std::error::Error;
use std::sync::mpsc::{self, Receiver};

use nova_java_ide::syntax::{Delta, DeltaUnit, edit_from_delta};
use nova_java_ide::{AnalysisHost, Change, FileId, LanguageLevel};
use yrs::updates::decoder::Decode;
use yrs::{Doc, Observable, OffsetKind, Options, Text, TextRef, Transact, Update, types};

pub(crate) type Result<T> = std::result::Result<T, Box<dyn Error>>;

pub(crate) struct Peer {
    pub(crate) host: AnalysisHost,
    pub(crate) file: FileId,
    pub(crate) text: TextRef,
    pub(crate) doc: Doc,
    deltas: Receiver<Vec<Delta>>,
}

impl Peer {
    pub(crate) fn new(id: u32, offset_kind: OffsetKind) -> Result<Self> {
        let options = Options::with_client_id(yrs::ClientID::new(id.into()));
        let doc = Doc::with_options(Options { offset_kind, ..options });
        let text = doc.get_or_insert_text("Main.java");
        let (sender, deltas) = mpsc::channel();
        text.observe("nova", move |transaction, event| {
            // The receiver lives as long as the text that sends to it.
            _ = sender.send(event.delta(transaction).iter().map(convert).collect());
        });
        let mut host = AnalysisHost::new();
        let file = host.apply(Change::Add(String::new(), LanguageLevel::default()))?;
        Ok(Self { host, file, text, doc, deltas })
    }

    /// Replaces `len` units at `index`, and returns the update for the other peers.
    pub(crate) fn replace(&mut self, index: u32, len: u32, inserted: &str) -> Result<Vec<u8>> {
        let mut transaction = self.doc.transact_mut();
        self.text.remove_range(&mut transaction, index, len);
        self.text.insert(&mut transaction, index, inserted);
        let update = transaction.encode_update_v1();
        drop(transaction);
        self.follow_text()?;
        Ok(update)
    }

    pub(crate) fn receive(&mut self, update: &[u8]) -> Result<()> {
        self.doc.transact_mut().apply_update(Update::decode_v1(update)?)?;
        self.follow_text()
    }

    /// Local and remote changes reach the host in the same way: as the deltas that the text reports.
    fn follow_text(&mut self) -> Result<()> {
        let unit = match self.doc.offset_kind() {
            OffsetKind::Bytes => DeltaUnit::Bytes,
            OffsetKind::Utf16 => DeltaUnit::Utf16,
        };
        for delta in self.deltas.try_iter() {
            let edit = edit_from_delta(self.host.analysis().file_text(self.file)?, delta, unit)?;
            self.host.apply(Change::Edit(self.file, edit))?;
        }
        Ok(())
    }
}

fn convert(step: &types::Delta) -> Delta {
    match *step {
        types::Delta::Retain(count, _) => Delta::Retain(count as usize),
        types::Delta::Inserted(ref text, _) => Delta::Insert(text.to_string()),
        types::Delta::Deleted(count) => Delta::Delete(count as usize),
    }
}
