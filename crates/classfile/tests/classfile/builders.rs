//! Writes class files, zip files and images, including ones that no tool would.

use zlib_rs::DeflateConfig;

/// Big-endian, as in a class file.
pub(crate) fn numbers(values: &[u16]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_be_bytes()).collect()
}

fn counted(items: &[Vec<u8>]) -> Vec<u8> {
    [numbers(&[items.len() as u16]), items.concat()].concat()
}

/// The class `a/O$A`. Methods that add a constant return its index.
#[derive(Default)]
pub(crate) struct ClassBuilder {
    version: u16,
    pool: Vec<Vec<u8>>,
    pub(crate) fields: Vec<Vec<u8>>,
    pub(crate) methods: Vec<Vec<u8>>,
    pub(crate) attributes: Vec<Vec<u8>>,
}

impl ClassBuilder {
    const NAME: &str = "a/O$A";

    pub(crate) fn new(version: u16) -> ClassBuilder {
        ClassBuilder { version, pool: vec![Vec::new()], ..ClassBuilder::default() }
    }

    pub(crate) fn constant(&mut self, bytes: &[u8]) -> u16 {
        self.pool.push(bytes.to_vec());
        self.pool.len() as u16 - 1
    }

    pub(crate) fn text(&mut self, text: impl AsRef<[u8]>) -> u16 {
        let text = text.as_ref();
        self.constant(&[&[1], &*numbers(&[text.len() as u16]), text].concat())
    }

    fn class(&mut self, name: &str) -> u16 {
        let name = self.text(name);
        self.constant(&[vec![7], numbers(&[name])].concat())
    }

    pub(crate) fn attribute(&mut self, name: &str, contents: &[u8]) -> Vec<u8> {
        let length = (contents.len() as u32).to_be_bytes();
        [&*numbers(&[self.text(name)]), &length, contents].concat()
    }

    pub(crate) fn signature(&mut self, signature: &str) -> Vec<u8> {
        let signature = self.text(signature);
        self.attribute("Signature", &numbers(&[signature]))
    }

    pub(crate) fn nest_in(&mut self, outer: &str) {
        let table = [1, self.class(Self::NAME), self.class(outer), self.text("A"), 0];
        let attribute = self.attribute("InnerClasses", &numbers(&table));
        self.attributes.push(attribute);
    }

    pub(crate) fn field(
        &mut self,
        flags: u16,
        descriptor: impl AsRef<[u8]>,
        attributes: &[Vec<u8>],
    ) {
        let header = numbers(&[flags, self.text("field"), self.text(descriptor)]);
        self.fields.push([header, counted(attributes)].concat());
    }

    pub(crate) fn method(
        &mut self,
        flags: u16,
        name: &str,
        descriptor: &str,
        attributes: &[Vec<u8>],
    ) {
        let header = numbers(&[flags, self.text(name), self.text(descriptor)]);
        self.methods.push([header, counted(attributes)].concat());
    }

    pub(crate) fn finish(mut self) -> Vec<u8> {
        let header = numbers(&[0x21, self.class(Self::NAME), self.class("java/lang/Object"), 0]);
        let start = numbers(&[0xCAFE, 0xBABE, 0, self.version]);
        let lists = [&self.fields, &self.methods, &self.attributes].map(|list| counted(list));
        [start, counted(&self.pool), header, lists.concat()].concat()
    }
}

fn deflate(bytes: &[u8], window_bits: i32) -> Vec<u8> {
    let mut buffer = vec![0; zlib_rs::compress_bound(bytes.len())];
    let config = DeflateConfig { window_bits, ..DeflateConfig::default() };
    zlib_rs::compress_slice(&mut buffer, bytes, config).0.to_vec()
}

/// Little-endian numbers, each with its length in bytes.
fn little(fields: &[(usize, usize)]) -> Vec<u8> {
    let bytes = |&(value, length): &(usize, usize)| (value as u64).to_le_bytes()[..length].to_vec();
    fields.iter().flat_map(bytes).collect()
}

pub(crate) struct ZipEntry {
    pub(crate) name: String,
    pub(crate) flags: usize,
    pub(crate) method: usize,
    pub(crate) checksum: usize,
    pub(crate) size: usize,
    pub(crate) data: Vec<u8>,
}

impl ZipEntry {
    pub(crate) fn deflated(name: &str, contents: impl AsRef<[u8]>) -> ZipEntry {
        ZipEntry {
            method: 8,
            data: deflate(contents.as_ref(), -15),
            ..Self::stored(name, contents)
        }
    }

    pub(crate) fn stored(name: &str, contents: impl AsRef<[u8]>) -> ZipEntry {
        let data = contents.as_ref().to_vec();
        let checksum = zlib_rs::crc32::crc32(0, &data) as usize;
        ZipEntry { name: name.into(), flags: 0, method: 0, checksum, size: data.len(), data }
    }
}

pub(crate) fn zip(files: &[(&str, &str)]) -> Vec<u8> {
    zip_of(files.iter().map(|(name, contents)| ZipEntry::deflated(name, contents)), ZipEnd::Classic)
}

pub(crate) enum ZipEnd {
    Classic,
    Zip64,
    /// With this count of entries.
    Claiming(usize),
}

pub(crate) fn zip_of(entries: impl IntoIterator<Item = ZipEntry>, end: ZipEnd) -> Vec<u8> {
    let (mut file, mut directory, mut count) = (Vec::new(), Vec::new(), 0);
    for ZipEntry { name, flags, method, checksum, size, data } in entries {
        let kind = little(&[(20, 2), (flags, 2), (method, 2), (0, 4), (checksum, 4)]);
        let sizes = little(&[(data.len(), 4), (size, 4), (name.len(), 2), (0, 2)]);
        let offset = little(&[(0, 6), (0, 4), (file.len(), 4)]);
        directory.extend([b"PK\x01\x02\x14\0", &*kind, &sizes, &offset, name.as_bytes()].concat());
        file.extend([b"PK\x03\x04", &*kind, &sizes, name.as_bytes(), &data].concat());
        count += 1;
    }
    let (mut size, mut offset) = (directory.len(), file.len());
    file.extend(directory);
    match end {
        ZipEnd::Classic => {}
        ZipEnd::Claiming(claimed) => count = claimed,
        ZipEnd::Zip64 => {
            let record = [(44, 8), (45, 4), (0, 8), (count, 8), (count, 8), (size, 8), (offset, 8)];
            let locator = little(&[(0, 4), (file.len(), 8), (1, 4)]);
            file.extend([b"PK\x06\x06", &*little(&record), b"PK\x06\x07", &locator].concat());
            (count, size, offset) = (0xFFFF, 0xFFFF_FFFF, 0xFFFF_FFFF);
        }
    }
    file.extend(b"PK\x05\x06");
    file.extend(little(&[(0, 4), (count, 2), (count, 2), (size, 4), (offset, 4), (0, 2)]));
    file
}

#[derive(Clone, Copy, Default)]
pub(crate) struct ImageFormat {
    pub(crate) minor_version: usize,
    pub(crate) is_big_endian: bool,
    pub(crate) compression: Option<&'static str>,
}

/// An image of files with paths such as `java.base/java/lang/Object.class`.
pub(crate) fn image(format: ImageFormat, files: &[(&str, &[u8])]) -> Vec<u8> {
    let in_order = |fields: &[(usize, usize)]| -> Vec<u8> {
        let bytes = fields.iter().map(|&field| little(&[field]));
        bytes
            .flat_map(|it| if format.is_big_endian { it.into_iter().rev().collect() } else { it })
            .collect()
    };
    let (mut locations, mut strings, mut resources) = (vec![0], vec![0], Vec::new());
    let mut string = |text: &str| {
        strings.extend(text.bytes().chain([0]));
        strings.len() - text.len() - 1
    };
    for (path, contents) in files {
        let (module, path) = path.split_once('/').unwrap();
        let (folder, file) = path.rsplit_once('/').unwrap_or(("", path));
        let (name, extension) = file.rsplit_once('.').unwrap();
        let compressed = format.compression.map(|method| {
            let data = deflate(contents, 15);
            let sizes = [(0xCAFE_FAFA, 4), (data.len(), 8), (contents.len(), 8)];
            [in_order(&sizes), in_order(&[(string(method), 4), (0, 4), (1, 1)]), data].concat()
        });
        let mut attributes = [module, folder, name, extension].map(&mut string).to_vec();
        attributes.extend([
            resources.len(),
            compressed.as_ref().map_or(0, Vec::len),
            contents.len(),
        ]);
        attributes.extend((format.minor_version == 1).then_some(1));
        for (kind, value) in (1..).zip(attributes) {
            locations.push(kind << 3 | 3);
            locations.extend((value as u32).to_be_bytes());
        }
        locations.push(0);
        resources.extend(compressed.as_deref().unwrap_or(contents));
    }
    let version = 1 << 16 | format.minor_version;
    let header =
        [0xCAFE_DADA, version, 0, files.len(), files.len(), locations.len(), strings.len()];
    let tables = vec![0; 8 * files.len()];
    [in_order(&header.map(|it| (it, 4))), tables, locations, strings, resources].concat()
}
