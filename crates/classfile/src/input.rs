//! How this crate gets at bytes without opening files.

use std::io;

use crate::error::{Problem, Result, checked_size};

/// A file that several threads can read at once.
pub trait ReadAt: Send + Sync + 'static {
    /// Its length in bytes.
    fn size(&self) -> u64;

    /// Fills `buffer` with the bytes from `offset` on, or fails.
    fn read_exact_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<()>;
}

/// A folder of class files, such as `target/classes`.
pub trait ClassFolder: Send + Sync + 'static {
    /// The paths of the class files at any depth: relative, and with `/`.
    fn class_files(&self) -> io::Result<Vec<String>>;

    /// Opens one of those.
    fn open(&self, path: &str) -> io::Result<Box<dyn ReadAt>>;
}

impl ReadAt for Vec<u8> {
    fn size(&self) -> u64 {
        self.len() as u64
    }

    fn read_exact_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<()> {
        copy_from(self, buffer, offset)
    }
}

impl ReadAt for &'static [u8] {
    fn size(&self) -> u64 {
        self.len() as u64
    }

    fn read_exact_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<()> {
        copy_from(self, buffer, offset)
    }
}

fn copy_from(bytes: &[u8], buffer: &mut [u8], offset: u64) -> io::Result<()> {
    let rest = usize::try_from(offset).ok().and_then(|offset| bytes.get(offset..));
    io::Read::read_exact(&mut rest.unwrap_or_default(), buffer)
}

/// Reads `size` bytes. Allocates only if they are within the limit and within the file.
pub(crate) fn read_range(file: &dyn ReadAt, offset: u64, size: u64, limit: u64) -> Result<Vec<u8>> {
    let length = checked_size(size, limit)?;
    if offset.checked_add(size).is_none_or(|end| end > file.size()) {
        return Err(Problem::Truncated);
    }
    let mut bytes = vec![0; length];
    file.read_exact_at(&mut bytes, offset)?;
    Ok(bytes)
}
