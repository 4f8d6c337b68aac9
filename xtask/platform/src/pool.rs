//! Builds big-endian data, and the constant pool of a class file.

use std::collections::HashMap;

use nova_java_classfile::Constant;

#[derive(Default)]
pub(crate) struct Bytes(pub(crate) Vec<u8>);

impl Bytes {
    pub(crate) fn raw(&mut self, bytes: &[u8]) -> &mut Bytes {
        self.0.extend(bytes);
        self
    }

    pub(crate) fn u16(&mut self, value: u16) -> &mut Bytes {
        self.raw(&value.to_be_bytes())
    }

    fn count(&mut self, count: usize) -> &mut Bytes {
        self.u16(count.try_into().expect("it came from a class file, or is a small count"))
    }

    pub(crate) fn length(&mut self, length: usize) -> &mut Bytes {
        self.raw(&(length as u32).to_be_bytes())
    }

    pub(crate) fn short_bytes(&mut self, bytes: &[u8]) -> &mut Bytes {
        self.count(bytes.len()).raw(bytes)
    }

    pub(crate) fn long_bytes(&mut self, bytes: &[u8]) -> &mut Bytes {
        self.length(bytes.len()).raw(bytes)
    }

    pub(crate) fn list<T>(&mut self, items: &[T], mut write: impl FnMut(&mut Bytes, &T)) {
        self.count(items.len());
        items.iter().for_each(|item| write(self, item));
    }
}

/// The kinds of constants that only point to a text.
#[derive(Clone, Copy)]
pub(crate) enum Tag {
    Class = 7,
    String = 8,
    Module = 19,
    Package = 20,
}

#[derive(Default)]
pub(crate) struct Pool {
    entries: Bytes,
    slots: u16,
    indices: HashMap<Vec<u8>, u16>,
}

impl Pool {
    fn add(&mut self, tag: u8, contents: &[u8], slots: u16) -> u16 {
        *self.indices.entry([&[tag], contents].concat()).or_insert_with_key(|entry| {
            self.entries.raw(entry);
            self.slots += slots;
            self.slots - slots + 1
        })
    }

    pub(crate) fn text(&mut self, text: &str) -> u16 {
        self.utf16(text.encode_utf16())
    }

    /// In modified UTF-8 (JVMS 4.4.7).
    fn utf16(&mut self, units: impl Iterator<Item = u16>) -> u16 {
        let mut encoded = Vec::new();
        for unit in units {
            let six_bits = |shift: u16| 0x80 | (unit >> shift & 0x3F) as u8;
            match unit {
                1..0x80 => encoded.push(unit as u8),
                0 | 0x80..0x800 => encoded.extend([0xC0 | (unit >> 6) as u8, six_bits(0)]),
                _ => encoded.extend([0xE0 | (unit >> 12) as u8, six_bits(6), six_bits(0)]),
            }
        }
        self.add(1, &Bytes::default().short_bytes(&encoded).0, 1)
    }

    pub(crate) fn named(&mut self, tag: Tag, name: &str) -> u16 {
        let text = self.text(name);
        self.pointer(tag, text)
    }

    pub(crate) fn pointer(&mut self, tag: Tag, text: u16) -> u16 {
        self.add(tag as u8, &text.to_be_bytes(), 1)
    }

    /// The letter that an annotation gives the constant's type, and its index. For a string that
    /// is the index of its text.
    pub(crate) fn constant(&mut self, constant: &Constant) -> (u8, u16) {
        let mut int = |value: i32| self.add(3, &value.to_be_bytes(), 1);
        match *constant {
            Constant::Boolean(value) => (b'Z', int(value.into())),
            Constant::Byte(value) => (b'B', int(value.into())),
            Constant::Short(value) => (b'S', int(value.into())),
            Constant::Char(value) => (b'C', int(value.into())),
            Constant::Int(value) => (b'I', int(value)),
            Constant::Float(value) => (b'F', self.add(4, &value.to_be_bytes(), 1)),
            Constant::Long(value) => (b'J', self.add(5, &value.to_be_bytes(), 2)),
            Constant::Double(value) => (b'D', self.add(6, &value.to_be_bytes(), 2)),
            Constant::String(ref units) => (b's', self.utf16(units.iter().copied())),
        }
    }

    pub(crate) fn write_to(&self, out: &mut Bytes) {
        out.u16(self.slots + 1).raw(&self.entries.0);
    }
}
