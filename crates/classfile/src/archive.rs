//! Zip files: jars, `ct.sym` and archives of sources.

use std::ops::Range;
use std::sync::OnceLock;
use std::{fmt, io};

use rawzip::{CompressionMethod, ErrorKind, ZipArchive, ZipArchiveEntryWayfinder, ZipLocator};

use crate::error::{Problem, Result, checked_size};
use crate::inflate::{Framing, inflate};
use crate::input::read_range;
use crate::{Error, ReadAt};

pub(crate) const MAX_DIRECTORY_SIZE: u64 = 128 << 20;

/// A record of the directory has three parts of up to 64 KiB each.
const MAX_RECORD_SIZE: usize = 3 << 16;

/// A zip file, such as `src.zip` or a `-sources.jar`. Opening it reads only its directory.
///
/// ```
/// use nova_java_classfile::Archive;
///
/// let error = Archive::open("src.zip", b"<html>".to_vec()).unwrap_err();
/// assert_eq!(error.to_string(), "cannot read `src.zip`: it is not a zip file, or it is truncated");
/// ```
pub struct Archive {
    name: Box<str>,
    zip: ZipArchive<ZipInput>,
    /// The names of all entries, end to end.
    names: String,
    entries: Vec<Entry>,
    /// The indices of `entries`, sorted by name.
    by_name: OnceLock<Vec<usize>>,
}

struct Entry {
    name: Range<u32>,
    place: ZipArchiveEntryWayfinder,
    method: CompressionMethod,
    checksum: u32,
    is_encrypted: bool,
}

impl Archive {
    /// Reads the directory of `file`. Errors call it `name`.
    pub fn open(name: &str, file: impl ReadAt) -> Result<Archive, Error> {
        Archive::read_directory(name, Box::new(file)).map_err(|problem| problem.in_library(name))
    }

    fn read_directory(name: &str, file: Box<dyn ReadAt>) -> Result<Archive> {
        let size = file.size();
        let mut buffer = vec![0; MAX_RECORD_SIZE];
        let zip = ZipLocator::new().locate_in_reader(ZipInput(file), &mut buffer[..4096], size);
        let zip = zip.map_err(|(_, error)| error)?;
        checked_size(zip.eocd_offset().saturating_sub(zip.directory_offset()), MAX_DIRECTORY_SIZE)?;

        let (mut names, mut entries) = (String::new(), Vec::new());
        let mut records = zip.entries(&mut buffer);
        let mut count = 0;
        while let Some(record) = records.next_entry()? {
            count += 1;
            // Java cannot open an entry whose name is not UTF-8 either.
            let Ok(name) = str::from_utf8(record.file_path().as_bytes()) else { continue };
            if record.is_dir() {
                continue;
            }
            let start = names.len() as u32;
            names.push_str(name);
            entries.push(Entry {
                name: start..names.len() as u32,
                place: record.wayfinder(),
                method: record.compression_method(),
                checksum: record.crc32(),
                is_encrypted: record.flags().is_encrypted(),
            });
        }
        // More than stated is fine: old tools let the count wrap around at 65,536.
        if count < zip.entries_hint() {
            return Err(Problem::Corrupt("its directory lacks entries"));
        }
        Ok(Archive { name: name.into(), zip, names, entries, by_name: OnceLock::new() })
    }

    /// The name that it was opened with.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The paths of its files, in the order of the directory. They are as the archive has them, so
    /// check one before you use it as a path on disk.
    pub fn entry_names(&self) -> impl ExactSizeIterator<Item = &str> {
        (0..self.entries.len()).map(|index| self.entry_name(index))
    }

    /// Whether it has a file with this path.
    pub fn contains(&self, entry: &str) -> bool {
        self.find(entry).is_some()
    }

    /// The contents of a file, or `None` if there is none. More than `limit` bytes are an error.
    pub fn read(&self, entry: &str, limit: u64) -> Result<Option<Vec<u8>>, Error> {
        let bytes = self.find(entry).map(|index| self.read_entry(index, limit)).transpose();
        bytes.map_err(|problem| problem.in_entry(&self.name, entry))
    }

    /// Of several entries with one name the last counts, as it does for Java.
    fn find(&self, name: &str) -> Option<usize> {
        let by_name = self.by_name.get_or_init(|| {
            let mut indices: Vec<usize> = (0..self.entries.len()).collect();
            indices.sort_by_key(|&index| self.entry_name(index));
            indices
        });
        let end = by_name.partition_point(|&index| self.entry_name(index) <= name);
        by_name[..end].last().copied().filter(|&index| self.entry_name(index) == name)
    }

    pub(crate) fn entry_name(&self, index: usize) -> &str {
        let name = &self.entries[index].name;
        &self.names[name.start as usize..name.end as usize]
    }

    pub(crate) fn read_entry(&self, index: usize, limit: u64) -> Result<Vec<u8>> {
        let entry = &self.entries[index];
        if entry.is_encrypted {
            return Err(Problem::other("it is encrypted"));
        }
        let size = entry.place.uncompressed_size_hint();
        checked_size(size, limit)?;
        let (start, end) = self.zip.get_entry(entry.place)?.compressed_data_range();
        let read = |limit| read_range(&*self.zip.get_ref().0, start, end - start, limit);
        let bytes = match entry.method {
            CompressionMethod::STORE => read(limit)?,
            // Data that does not compress grows a little.
            CompressionMethod::DEFLATE => {
                inflate(&read(limit.saturating_add(limit / 4 + 64))?, Framing::Raw, size, limit)?
            }
            method => {
                let method = method.as_u16();
                return Err(Problem::other(format!(
                    "compression method {method} is not supported"
                )));
            }
        };
        if zlib_rs::crc32::crc32(0, &bytes) != entry.checksum {
            return Err(Problem::Corrupt("its checksum is wrong"));
        }
        Ok(bytes)
    }
}

impl fmt::Debug for Archive {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Archive").field(&self.name).finish()
    }
}

struct ZipInput(Box<dyn ReadAt>);

impl rawzip::ReaderAt for ZipInput {
    fn read_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<usize> {
        let length = self.0.size().saturating_sub(offset).min(buffer.len() as u64) as usize;
        if length > 0 {
            self.0.read_exact_at(&mut buffer[..length], offset)?;
        }
        Ok(length)
    }
}

impl From<rawzip::Error> for Problem {
    fn from(error: rawzip::Error) -> Problem {
        match error.into_kind() {
            ErrorKind::MissingEndOfCentralDirectory => {
                Problem::NotA("zip file, or it is truncated")
            }
            ErrorKind::Eof => Problem::Truncated,
            ErrorKind::IO(error) => error.into(),
            _ => Problem::Corrupt("a zip header is not valid"),
        }
    }
}
