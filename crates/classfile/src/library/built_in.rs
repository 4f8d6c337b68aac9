//! The API of JDK 25, for a machine without a JDK. `cargo xtask platform` writes the data.
//!
//! The data is a list of blocks. A block holds a few class files of one package, stripped of all
//! but their API, and deflated together. It is inflated when one of them is first read.
//!
//! ```text
//! data  = count:u16 block*
//! block = module:text folder:text count:u16 (name:text size:u32)* length:u32 deflated
//! text  = length:u16 UTF-8
//! ```

use std::ops::Range;
use std::sync::{LazyLock, OnceLock};

use super::directory::DirectoryBuilder;
use super::manifest::Manifest;
use super::{ClassEntry, Library, MAX_CLASS_SIZE, Storage};
use crate::cursor::Cursor;
use crate::error::{Problem, Result};
use crate::inflate::{Framing, inflate};

static DATA: &[u8] = include_bytes!("built_in.bin");

impl Library {
    /// The API of JDK 25 that is built into this crate: the public and protected classes and
    /// members of every exported package, the classes that they mention, and all modules.
    pub fn built_in() -> Library {
        static LIBRARY: LazyLock<Library> =
            LazyLock::new(|| open().expect("the tests read all of the built-in data"));
        LIBRARY.clone()
    }
}

#[derive(Default)]
struct BuiltIn {
    blocks: Vec<Block>,
    classes: Vec<Class>,
}

struct Block {
    folder: &'static str,
    deflated: &'static [u8],
    size: usize,
    inflated: OnceLock<Result<Vec<u8>>>,
}

struct Class {
    name: &'static str,
    block: usize,
    range: Range<usize>,
}

fn open() -> Result<Library> {
    let mut cursor = Cursor::new(DATA);
    let mut directory = DirectoryBuilder::default();
    let mut storage = BuiltIn::default();
    for block in 0..cursor.u16()?.into() {
        let (module, folder) = (text(&mut cursor)?, text(&mut cursor)?);
        let folder_id = directory.folder(folder);
        let mut size = 0;
        for _ in 0..cursor.u16()? {
            let (name, start) = (text(&mut cursor)?, size);
            size += cursor.u32()? as usize;
            directory.add(Some(module), folder_id, name, ClassEntry::new(storage.classes.len()));
            storage.classes.push(Class { name, block, range: start..size });
        }
        let deflated = cursor.long_bytes()?;
        storage.blocks.push(Block { folder, deflated, size, inflated: OnceLock::new() });
    }
    Ok(Library::new("built-in JDK 25", directory.finish(), storage, Manifest::default()))
}

fn text(cursor: &mut Cursor<'static>) -> Result<&'static str> {
    str::from_utf8(cursor.short_bytes()?).map_err(Problem::other)
}

impl Storage for BuiltIn {
    fn read(&self, class: ClassEntry) -> Result<Vec<u8>> {
        let class = &self.classes[class.index()];
        let Block { deflated, size, inflated, .. } = &self.blocks[class.block];
        let bytes =
            inflated.get_or_init(|| inflate(deflated, Framing::Raw, *size as u64, MAX_CLASS_SIZE));
        Ok(bytes.as_ref().map_err(Problem::clone)?[class.range.clone()].to_vec())
    }

    fn class_name(&self, class: ClassEntry) -> &str {
        self.classes[class.index()].name
    }

    fn path(&self, class: ClassEntry) -> String {
        let class = &self.classes[class.index()];
        format!("{}/{}.class", self.blocks[class.block].folder, class.name)
    }
}
