//! The owner of the files, and the changes that it takes.

use std::borrow::Cow;

use nova_java_db::{
    ChangeError, Database, FileId, LombokConfig, ModuleConfig, ModuleId, check_length,
};
use nova_java_syntax::{LanguageLevel, TextEdit};
use rustc_hash::FxHashMap;

use crate::{Analysis, WorkspaceEdit};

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

    /// Makes several changes in order, and returns the id of the file of each. No snapshot sees a part
    /// of them, and after an error the host is as it was.
    ///
    /// ```
    /// # use nova_java_ide::{AnalysisHost, Change, LanguageLevel, TextEdit};
    /// let mut host = AnalysisHost::new();
    /// let file = host.apply(Change::Add("class A {}".into(), LanguageLevel::default()))?;
    /// let past_the_end = Change::Edit(file, TextEdit::insert(9.into(), "B"));
    /// assert!(host.apply_all([Change::Replace(file, "".into()), past_the_end]).is_err());
    /// assert_eq!(host.analysis().file_text(file)?, "class A {}");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn apply_all(
        &mut self,
        changes: impl IntoIterator<Item = Change>,
    ) -> Result<Vec<FileId>, ChangeError> {
        let changes = Vec::from_iter(changes);
        self.rehearse(&changes)?;
        changes.into_iter().map(|change| self.apply(change)).collect()
    }

    /// Makes all edits, and gives each file that moves its new name, or fails and changes nothing.
    /// The host knows no folders, so moving files on a disk is left to the caller.
    pub fn apply_edit(&mut self, edit: &WorkspaceEdit) -> Result<(), ChangeError> {
        edit.moves.iter().try_for_each(|it| self.db.input(it.file).map(drop))?;
        let edits = edit.edits.iter().map(|(file, edit)| Change::Edit(*file, edit.clone()));
        let names =
            edit.moves.iter().filter_map(|it| Some(Change::SetName(it.file, it.new_name.clone()?)));
        self.apply_all(edits.chain(names)).map(drop)
    }

    /// Finds the first error that the changes would meet.
    fn rehearse(&self, changes: &[Change]) -> Result<(), ChangeError> {
        // A file that has been removed has no text.
        let mut texts = FxHashMap::<FileId, Option<Cow<'_, str>>>::default();
        for change in changes {
            let text_of = |file: FileId| match texts.get(&file) {
                Some(text) => text.as_deref().ok_or(ChangeError::UnknownFile(file)),
                None => Ok(self.db.text(file)?),
            };
            let (file, text) = match change {
                Change::Add(text, _) => (None, Some(text.into())),
                Change::Replace(file, text) => {
                    text_of(*file).and(Ok((Some(*file), Some(text.into()))))?
                }
                Change::Edit(file, edit) => {
                    (Some(*file), Some(edit.apply(text_of(*file)?)?.into()))
                }
                Change::Remove(file) => text_of(*file).and(Ok((Some(*file), None)))?,
                Change::SetModule(file, module) => {
                    text_of(*file).and(self.db.module(*module)).and(Ok((None, None)))?
                }
                Change::SetLevel(file, _)
                | Change::SetName(file, _)
                | Change::SetLombokConfig(file, _)
                | Change::Close(file) => text_of(*file).and(Ok((None, None)))?,
            };
            text.as_deref().map(str::len).map_or(Ok(()), check_length)?;
            texts.extend(file.map(|file| (file, text)));
        }
        Ok(())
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
