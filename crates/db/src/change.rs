//! Writes to the database. None of them parses, and one that fails changes nothing.

use std::ops::Range;
use std::sync::OnceLock;
use std::{error, fmt};

use nova_java_syntax::{EditError, LanguageLevel, TextEdit};
use salsa::{Database as _, Durability, Setter};
use triomphe::Arc;

use crate::database::FileTable;
use crate::input::{File, Previous, Shard, Source};
use crate::{Database, FileId, LombokConfig, ModuleId, Name, UnknownFile, Workspace, parse};

impl Database {
    /// Adds a file to the workspace.
    pub fn add_file(&mut self, text: String, level: LanguageLevel) -> Result<FileId, ChangeError> {
        let source = Source::new(stored(text)?, level);
        let id = FileId(self.table.files.len() as u32);
        let module = self.module(ModuleId::DEFAULT)?;
        let file = File::builder(id, module, None, source).durability(Durability::HIGH).new(self);
        self.table_mut().files.push(Some(file));
        self.update_shard_of(id);
        Ok(id)
    }

    /// Gives a file a new text. If the file is in use, only what differs is parsed again.
    pub fn replace_text(&mut self, file: FileId, text: String) -> Result<(), ChangeError> {
        let input = self.input(file)?;
        let text = stored(text)?;
        let old = input.source(self);
        if old.text == text {
            return Ok(());
        }
        if old.is_in_use() {
            let edit = TextEdit::between(&old.text, &text);
            self.write_edit(input, edit, text);
        } else {
            let source = Source::new(text, old.level);
            input.set_source(self).to(source);
        }
        Ok(())
    }

    /// Applies an edit to a file.
    pub fn edit_file(&mut self, file: FileId, edit: TextEdit) -> Result<(), ChangeError> {
        let input = self.input(file)?;
        let old = &input.source(self).text;
        let text = match edit.replacements() {
            // A keystroke moves the tail of the text, and neither allocates nor copies the rest.
            [only] if old.get(Range::<usize>::from(only.range)).is_some() => {
                check_length(old.len() - usize::from(only.range.len()) + only.text.len())?;
                let mut text = self.take_text(input);
                text.replace_range(Range::<usize>::from(only.range), &only.text);
                text
            }
            _ => stored(edit.apply(old)?)?,
        };
        self.write_edit(input, edit, text);
        Ok(())
    }

    /// Sets the language level of a file.
    pub fn set_level(&mut self, file: FileId, level: LanguageLevel) -> Result<(), UnknownFile> {
        let input = self.input(file)?;
        let old = input.source(self);
        if old.level != level {
            let source = Source::new(old.text.clone(), level);
            input.set_source(self).to(source);
        }
        Ok(())
    }

    /// Moves a file to another module.
    pub fn set_module(&mut self, file: FileId, module: ModuleId) -> Result<(), ChangeError> {
        let (input, module) = (self.input(file)?, self.module(module)?);
        input.set_module(self).to(module);
        Ok(())
    }

    /// Tells the name of a file, such as `Cart.java`.
    pub fn set_name(&mut self, file: FileId, name: &str) -> Result<(), UnknownFile> {
        let stem = name.strip_suffix(".java").map(Name::new);
        self.input(file)?.set_stem(self).to(stem);
        Ok(())
    }

    /// Tells what the `lombok.config` files above a file say. Telling the same again costs nothing.
    pub fn set_lombok_config(
        &mut self,
        file: FileId,
        config: &LombokConfig,
    ) -> Result<(), UnknownFile> {
        let (input, config) = (self.input(file)?, Some(config).filter(|it| !it.is_empty()));
        if input.lombok_config(self) != config {
            input.set_lombok_config(self).to(config.cloned());
        }
        Ok(())
    }

    /// Drops the tree of a file, which is then no longer in use.
    pub fn close_file(&mut self, file: FileId) -> Result<(), UnknownFile> {
        let input = self.input(file)?;
        let level = input.source(self).level;
        let text = self.take_text(input);
        self.overwrite(input, Source::new(text, level));
        Ok(())
    }

    /// Removes a file from the workspace.
    pub fn remove_file(&mut self, file: FileId) -> Result<(), UnknownFile> {
        let input = self.input(file)?;
        self.table_mut().files[file.0 as usize] = None;
        self.update_shard_of(file);
        self.overwrite(input, Source::new(String::new(), LanguageLevel::default()));
        Ok(())
    }

    /// salsa frees no memo, so those of a tree are first replaced by those of an empty text.
    fn overwrite(&mut self, file: File, source: Source) {
        if file.source(self).is_in_use() {
            file.set_source(self).to(Source::new(String::new(), source.level));
            salsa::attach_allow_change(self, || {
                parse::parse_incremental(self, file);
                parse::flat_tree(self, file);
            });
        }
        file.set_source(self).with_durability(Durability::HIGH).to(source);
    }

    fn write_edit(&mut self, file: File, edit: TextEdit, text: String) {
        let old = file.source(self);
        let lines = match old.lines.get() {
            Some(lines) => OnceLock::from(Arc::new(lines.edited(&edit, &text))),
            None => OnceLock::new(),
        };
        let previous = match (old.tree.get(), &old.previous) {
            (Some(tree), _) => Some(Previous { tree: tree.clone(), edit }),
            (None, Some(earlier)) => {
                Some(Previous { tree: earlier.tree.clone(), edit: earlier.edit.then(&edit) })
            }
            (None, None) => None,
        };
        let source = Source { previous, lines, ..Source::new(text, old.level) };
        // A file that was edited will be edited again. With it at low durability, what depends on
        // the other files alone is known to be current without a look at them.
        file.set_source(self).with_durability(Durability::LOW).to(source);
    }

    /// salsa lends no input mutably, but hands back the one that it replaces.
    fn take_text(&mut self, file: File) -> String {
        let old = file.source(self);
        let rest = Source {
            text: String::new(),
            level: old.level,
            previous: old.previous.clone(),
            tree: old.tree.clone(),
            lines: old.lines.clone(),
            held: Default::default(),
        };
        file.set_source(self).to(rest).text
    }

    pub(crate) fn table_mut(&mut self) -> &mut FileTable {
        self.trigger_cancellation();
        Arc::make_mut(&mut self.table)
    }

    /// Fills a database that has no files yet.
    pub(crate) fn set_files(&mut self, slots: Vec<Option<File>>) {
        let shards = slots.chunks(Shard::CAPACITY).map(|run| {
            let files = run.iter().flatten().copied().collect();
            Shard::builder(files).durability(Durability::HIGH).new(self)
        });
        let shards = shards.collect();
        Workspace::get(self).set_shards(self).to(shards);
        self.table_mut().files = slots;
    }

    fn update_shard_of(&mut self, file: FileId) {
        let number = Shard::number_of(file);
        let slots = self.table.files[number * Shard::CAPACITY..].iter().take(Shard::CAPACITY);
        let files = slots.flatten().copied().collect();
        let workspace = Workspace::get(self);
        if let Some(&shard) = workspace.shards(self).get(number) {
            shard.set_files(self).to(files);
        } else {
            let shard = Shard::builder(files).durability(Durability::HIGH).new(self);
            let shards = [&workspace.shards(self)[..], &[shard]].concat();
            workspace.set_shards(self).to(shards);
        }
    }
}

fn stored(mut text: String) -> Result<String, ChangeError> {
    check_length(text.len())?;
    text.shrink_to_fit();
    Ok(text)
}

/// Refuses a text that offsets cannot count.
pub fn check_length(bytes: usize) -> Result<(), ChangeError> {
    if bytes < u32::MAX as usize { Ok(()) } else { Err(ChangeError::TooLong) }
}

/// Why a change was refused.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ChangeError {
    /// The file is not in the workspace.
    UnknownFile(FileId),
    /// The edit does not fit the file's text.
    InvalidEdit(EditError),
    /// The text has 4 GiB or more, which offsets cannot count.
    TooLong,
    /// The module belongs to another host.
    UnknownModule(ModuleId),
    /// A snapshot is still alive, and the change was asked not to wait for it.
    Busy,
}

impl From<UnknownFile> for ChangeError {
    fn from(UnknownFile(file): UnknownFile) -> Self {
        Self::UnknownFile(file)
    }
}

impl From<EditError> for ChangeError {
    fn from(error: EditError) -> Self {
        Self::InvalidEdit(error)
    }
}

impl fmt::Display for ChangeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownFile(file) => UnknownFile(*file).fmt(f),
            Self::InvalidEdit(error) => error.fmt(f),
            Self::TooLong => f.write_str("a file must be shorter than 4 GiB"),
            Self::UnknownModule(module) => write!(f, "{module} is not in the workspace"),
            Self::Busy => f.write_str("the host cannot change while a snapshot of it is alive"),
        }
    }
}

impl error::Error for ChangeError {}
