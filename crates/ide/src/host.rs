//! The owner of the files, and the changes that it takes.

use nova_java_db::{ChangeError, Database, FileId};
use nova_java_syntax::{LanguageLevel, TextEdit};

use crate::Analysis;

/// Something that happens to one file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Change {
    /// A new file with this text, to be read at this level.
    Add(String, LanguageLevel),
    /// A new text for a file. Only the part that differs is parsed again.
    Replace(FileId, String),
    /// An edit of a file, in one place or in several.
    Edit(FileId, TextEdit),
    /// Another Java release for a file.
    SetLevel(FileId, LanguageLevel),
    /// The end of a file. Its id is never used again.
    Remove(FileId),
}

/// The files of a workspace. It takes [`Change`]s, and hands out snapshots that answer questions.
#[derive(Debug, Default)]
pub struct AnalysisHost {
    db: Database,
}

impl AnalysisHost {
    /// A host with no files.
    pub fn new() -> Self {
        Self::default()
    }

    /// Makes a change, and returns the id of the file that it added or changed. After an error
    /// the host is as it was. Nothing is parsed until a question needs it.
    ///
    /// A change cancels the questions that are running, and **waits until every [`Analysis`] has
    /// been dropped**. So a thread must not hold one while it calls this.
    pub fn apply(&mut self, change: Change) -> Result<FileId, ChangeError> {
        let db = &mut self.db;
        Ok(match change {
            Change::Add(text, level) => db.add_file(text, level)?,
            Change::Replace(file, text) => db.replace_text(file, text).map(|()| file)?,
            Change::Edit(file, edit) => db.edit_file(file, edit).map(|()| file)?,
            Change::SetLevel(file, level) => db.set_level(file, level).map(|()| file)?,
            Change::Remove(file) => db.remove_file(file).map(|()| file)?,
        })
    }

    /// A snapshot of the files as they are now. It copies none of them.
    pub fn analysis(&self) -> Analysis {
        Analysis::new(self.db.clone())
    }
}
