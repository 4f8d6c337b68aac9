//! `lib/modules`, the image in which a JDK keeps the classes of its own release.
//!
//! It has a header, two hash tables, the locations, the strings, and then the resources. A location
//! gives the name and the place of one resource. Reading all locations in order takes little time,
//! so the hash tables are not used.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::directory::{Directory, DirectoryBuilder};
use super::manifest::Manifest;
use super::{ClassEntry, Library, MAX_CLASS_SIZE, Storage};
use crate::archive::MAX_DIRECTORY_SIZE;
use crate::cursor::Cursor;
use crate::error::{Problem, Result, checked_size};
use crate::inflate::{Framing, inflate};
use crate::input::read_range;
use crate::{Error, ReadAt};

const MAGIC: u64 = 0xCAFE_DADA;
const HEADER_SIZE: u64 = 28;
const COMPRESSED_MAGIC: u64 = 0xCAFE_FAFA;
/// No file system has a longer path.
const MAX_STRING_LENGTH: usize = 4096;

impl Library {
    /// Opens the `lib/modules` of JDK 9 or later: version 1.0 or 1.1, plain or compressed with zip.
    pub fn image(name: &str, file: impl ReadAt) -> Result<Library, Error> {
        let opened = Image::open(Box::new(file)).and_then(|image| Ok((image.list()?, image)));
        let (directory, image) = opened.map_err(|problem| problem.in_library(name))?;
        Ok(Library::new(name, directory, image, Manifest::default()))
    }
}

/// An image has the byte order of the machine that it is for.
#[derive(Clone, Copy)]
enum ByteOrder {
    Little,
    Big,
}

impl ByteOrder {
    fn number(self, cursor: &mut Cursor<'_>, length: usize) -> Result<u64> {
        let bytes = cursor.take(length)?.iter();
        let append = |number: u64, byte: &u8| number << 8 | u64::from(*byte);
        Ok(match self {
            ByteOrder::Little => bytes.rev().fold(0, append),
            ByteOrder::Big => bytes.fold(0, append),
        })
    }
}

struct Image {
    file: Box<dyn ReadAt>,
    order: ByteOrder,
    locations: Vec<u8>,
    /// Each ends with a NUL.
    strings: String,
    resources_start: u64,
}

/// A decoded location. The parts of the name are offsets of strings.
#[derive(Default)]
struct Resource {
    module: u64,
    folder: u64,
    name: u64,
    extension: u64,
    offset: u64,
    /// 0 if it is not compressed.
    compressed_size: u64,
    size: u64,
}

impl Resource {
    /// Each attribute starts with a byte that holds its kind and its length.
    fn read(cursor: &mut Cursor<'_>) -> Result<Resource> {
        let mut resource = Resource::default();
        loop {
            let first = cursor.u8()?;
            let (kind, length) = (first >> 3, usize::from(first & 7) + 1);
            if kind == 0 {
                return Ok(resource);
            }
            let value = ByteOrder::Big.number(cursor, length)?;
            match kind {
                1 => resource.module = value,
                2 => resource.folder = value,
                3 => resource.name = value,
                4 => resource.extension = value,
                5 => resource.offset = value,
                6 => resource.compressed_size = value,
                7 => resource.size = value,
                // Version 1.1 flags the classes for preview mode. They lie below `META-INF`, which
                // is no package.
                8 => {}
                _ => return Err(Problem::Corrupt("a location has an unknown attribute")),
            }
        }
    }
}

impl Image {
    fn open(file: Box<dyn ReadAt>) -> Result<Image> {
        let header = read_range(&*file, 0, HEADER_SIZE, HEADER_SIZE)?;
        let has_magic = |order: &ByteOrder| order.number(&mut Cursor::new(&header), 4) == Ok(MAGIC);
        let order = [ByteOrder::Little, ByteOrder::Big].into_iter().find(has_magic);
        let order = order.ok_or(Problem::NotA("JDK image"))?;

        let mut cursor = Cursor::new(&header[4..]);
        let mut next = || order.number(&mut cursor, 4);
        let (version, _flags, _resource_count) = (next()?, next()?, next()?);
        let (table_length, locations_size, strings_size) = (next()?, next()?, next()?);
        let (major, minor) = (version >> 16, version & 0xFFFF);
        if major != 1 || minor > 1 {
            return Err(Problem::other(format!("image version {major}.{minor} is not supported")));
        }

        let locations_start = HEADER_SIZE + 2 * 4 * table_length;
        let strings_start = locations_start + locations_size;
        let locations = read_range(&*file, locations_start, locations_size, MAX_DIRECTORY_SIZE)?;
        let strings = read_range(&*file, strings_start, strings_size, MAX_DIRECTORY_SIZE)?;
        let strings = String::from_utf8(strings).unwrap_or_else(|it| mask_invalid(it.as_bytes()));
        Ok(Image { file, order, locations, strings, resources_start: strings_start + strings_size })
    }

    fn string(&self, offset: u64) -> Result<&str> {
        let rest = usize::try_from(offset).ok().and_then(|offset| self.strings.get(offset..));
        let rest = rest.unwrap_or_default();
        match memchr::memchr(0, rest.as_bytes()) {
            Some(length @ ..MAX_STRING_LENGTH) => Ok(&rest[..length]),
            _ => Err(Problem::Corrupt("a location refers to a string that is missing")),
        }
    }

    /// The entry of a class is the offset of its location.
    fn list(&self) -> Result<Directory> {
        let mut directory = DirectoryBuilder::default();
        // The locations are in no order, and finding a folder is quickest by its strings' offsets.
        let mut folders = FxHashMap::default();
        let mut folders_size = 0;
        let mut cursor = Cursor::new(&self.locations);
        while !cursor.rest().is_empty() {
            let class = ClassEntry::new(self.locations.len() - cursor.rest().len());
            let resource = Resource::read(&mut cursor)?;
            if self.string(resource.extension)? != "class" {
                continue;
            }
            let (module, folder) = match folders.entry((resource.module, resource.folder)) {
                Entry::Occupied(known) => *known.get(),
                Entry::Vacant(new) => {
                    let (module, path) =
                        (self.string(resource.module)?, self.string(resource.folder)?);
                    // Strings can overlap, so a small image could name gigabytes of folders.
                    folders_size += (module.len() + path.len()) as u64;
                    checked_size(folders_size, MAX_DIRECTORY_SIZE)?;
                    *new.insert((module, directory.folder(path)))
                }
            };
            // These two hold the folders and links of the `jrt:` file system.
            if module != "modules" && module != "packages" {
                directory.add(Some(module), folder, self.string(resource.name)?, class);
            }
        }
        Ok(directory.finish())
    }

    fn resource(&self, class: ClassEntry) -> Result<Resource> {
        Resource::read(&mut Cursor::new(&self.locations[class.index()..]))
    }

    fn decompress(&self, bytes: &[u8]) -> Result<Vec<u8>> {
        let mut cursor = Cursor::new(bytes);
        let mut next = |length| self.order.number(&mut cursor, length);
        let (magic, _compressed_size, size) = (next(4)?, next(8)?, next(8)?);
        let (method, _settings, _is_last) = (next(4)?, next(4)?, next(1)?);
        if magic != COMPRESSED_MAGIC {
            return Err(Problem::Corrupt("its compressed data has no header"));
        }
        match self.string(method)? {
            "zip" => inflate(cursor.rest(), Framing::Zlib, size, MAX_CLASS_SIZE),
            method => {
                Err(Problem::other(format!("compression method `{method}` is not supported")))
            }
        }
    }
}

impl Storage for Image {
    fn read(&self, class: ClassEntry) -> Result<Vec<u8>> {
        let resource = self.resource(class)?;
        let offset = self.resources_start.saturating_add(resource.offset);
        match resource.compressed_size {
            0 => read_range(&*self.file, offset, resource.size, MAX_CLASS_SIZE),
            size => self.decompress(&read_range(&*self.file, offset, size, MAX_CLASS_SIZE)?),
        }
    }

    // Listing the image has decoded each class's location and strings without an error.
    fn class_name(&self, class: ClassEntry) -> &str {
        self.resource(class).and_then(|resource| self.string(resource.name)).unwrap_or_default()
    }

    fn path(&self, class: ClassEntry) -> String {
        let Resource { module, folder, name, .. } = self.resource(class).unwrap_or_default();
        let parts = [module, folder, name].into_iter().flat_map(|offset| self.string(offset));
        parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join("/") + ".class"
    }
}

/// The strings are modified UTF-8, which differs from UTF-8 only in characters that no name in a
/// JDK has. Each byte of those becomes a `?`, so that the offsets stay right.
fn mask_invalid(bytes: &[u8]) -> String {
    bytes.utf8_chunks().map(|it| it.valid().to_owned() + &"?".repeat(it.invalid().len())).collect()
}
