//! The owner of the files, and the changes that it takes.

use nova_java_db::{ChangeError, Database, FileId, LombokConfig, ModuleConfig, ModuleId};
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
    /// Another module for a file. A new file is in [`ModuleId::DEFAULT`].
    SetModule(FileId, ModuleId),
    /// The name of a file, such as `Cart.java`, by which a public class in the wrong file is found.
    SetName(FileId, String),
    /// What the `lombok.config` files above a file say. A new file has Lombok's defaults.
    SetLombokConfig(FileId, LombokConfig),
    /// The user no longer looks at a file, so its tree is dropped. It stays in the workspace.
    Close(FileId),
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
            Change::SetModule(file, module) => db.set_module(file, module).map(|()| file)?,
            Change::SetName(file, name) => db.set_name(file, &name).map(|()| file)?,
            Change::SetLombokConfig(file, config) => {
                db.set_lombok_config(file, &config).map(|()| file)?
            }
            Change::Close(file) => db.close_file(file).map(|()| file)?,
        })
    }

    /// Like [`AnalysisHost::apply`], but fails with [`ChangeError::Busy`] where that would wait.
    pub fn try_apply(&mut self, change: Change) -> Result<FileId, ChangeError> {
        if self.db.has_snapshots() { Err(ChangeError::Busy) } else { self.apply(change) }
    }

    /// Adds a module with no files. Like a change, this waits for every snapshot.
    pub fn add_module(&mut self, config: &ModuleConfig) -> Result<ModuleId, ChangeError> {
        self.db.add_module(config)
    }

    /// Gives a module another class path. Like a change, this waits for every snapshot.
    pub fn configure_module(
        &mut self,
        module: ModuleId,
        config: &ModuleConfig,
    ) -> Result<(), ChangeError> {
        self.db.configure_module(module, config)
    }

    /// A snapshot of the files as they are now. It copies none of them.
    pub fn analysis(&self) -> Analysis {
        Analysis::new(self.db.clone())
    }
}
