//! The constant pool (JVMS 4.4).

use std::cell::Cell;

use super::NEWEST_VERSION;
use super::text::{decode_name, decode_string};
use crate::cursor::Cursor;
use crate::error::{Problem, Result};
use crate::{Constant, Primitive, Text};

const UTF8: u8 = 1;
const INTEGER: u8 = 3;
const FLOAT: u8 = 4;
const LONG: u8 = 5;
const DOUBLE: u8 = 6;
const CLASS: u8 = 7;
const STRING: u8 = 8;
const MODULE: u8 = 19;
const PACKAGE: u8 = 20;

const MAX_TEXT: usize = 32 << 20;
const MAX_NODES: usize = 500_000;

pub(super) struct Pool<'a> {
    /// The major version of the class file.
    pub(super) version: u16,
    /// For each index, the bytes from its tag on. Empty where an index is unusable.
    entries: Vec<&'a [u8]>,
    /// Thousands of members can share one long signature, so a small file could decode to
    /// gigabytes. These count down at each use.
    text_left: Cell<usize>,
    nodes_left: Cell<usize>,
}

impl<'a> Pool<'a> {
    pub(super) fn read(cursor: &mut Cursor<'a>, version: u16) -> Result<Pool<'a>> {
        let count = usize::from(cursor.u16()?);
        let mut entries: Vec<&[u8]> = Vec::with_capacity(count.min(cursor.rest().len()));
        entries.push(&[]);
        while entries.len() < count {
            entries.push(cursor.rest());
            let length = match cursor.u8()? {
                UTF8 => cursor.u16()?.into(),
                // 16 is a method type, and 15 a method handle.
                CLASS | STRING | MODULE | PACKAGE | 16 => 2,
                15 => 3,
                // References to members, and dynamic constants and call sites.
                INTEGER | FLOAT | 9..=12 | 17 | 18 => 4,
                LONG | DOUBLE => {
                    entries.push(&[]);
                    8
                }
                _ if version > NEWEST_VERSION => {
                    let message = format!("its class file version, {version}, is too new");
                    return Err(Problem::other(message));
                }
                _ => return Err(Problem::Corrupt("a constant is of no known kind")),
            };
            cursor.take(length)?;
        }
        Ok(Pool { version, entries, text_left: MAX_TEXT.into(), nodes_left: MAX_NODES.into() })
    }

    /// Counts text that is about to be decoded or copied.
    pub(super) fn count_text(&self, length: usize) -> Result<()> {
        count_down(&self.text_left, length, "too much text")
    }

    /// Counts a type, a module or an annotation value.
    pub(super) fn count_node(&self) -> Result<()> {
        count_down(&self.nodes_left, 1, "too many types and values")
    }

    fn entry(&self, index: u16, tag: u8) -> Result<Cursor<'a>> {
        match self.entries.get(usize::from(index)) {
            Some([found, rest @ ..]) if *found == tag => Ok(Cursor::new(rest)),
            _ => {
                Err(Problem::Corrupt("it refers to a constant that is missing or of another kind"))
            }
        }
    }

    pub(super) fn bytes(&self, index: u16) -> Result<&'a [u8]> {
        let bytes = self.entry(index, UTF8)?.short_bytes()?;
        self.count_text(bytes.len())?;
        Ok(bytes)
    }

    pub(super) fn text(&self, index: u16) -> Result<Text<'a>> {
        decode_name(self.bytes(index)?)
    }

    /// The index 0 stands for none.
    pub(super) fn optional_text(&self, index: u16) -> Result<Option<Text<'a>>> {
        (index != 0).then(|| self.text(index)).transpose()
    }

    pub(super) fn class(&self, index: u16) -> Result<Text<'a>> {
        self.count_node()?;
        self.text(self.entry(index, CLASS)?.u16()?)
    }

    /// The names in an attribute that is a list of classes.
    pub(super) fn classes(&self, attribute: Option<Cursor<'a>>) -> Result<Vec<Text<'a>>> {
        attribute.map_or(Ok(Vec::new()), |mut it| it.list(|it| self.class(it.u16()?)))
    }

    pub(super) fn module(&self, index: u16) -> Result<String> {
        self.count_node()?;
        Ok(self.text(self.entry(index, MODULE)?.u16()?)?.into_owned())
    }

    /// With dots.
    pub(super) fn package(&self, index: u16) -> Result<String> {
        Ok(self.text(self.entry(index, PACKAGE)?.u16()?)?.replace('/', "."))
    }

    pub(super) fn primitive(&self, index: u16, ty: Primitive) -> Result<Constant> {
        let int = || self.entry(index, INTEGER)?.array().map(i32::from_be_bytes);
        Ok(match ty {
            Primitive::Boolean => Constant::Boolean(int()? != 0),
            Primitive::Byte => Constant::Byte(int()? as i8),
            Primitive::Short => Constant::Short(int()? as i16),
            Primitive::Char => Constant::Char(int()? as u16),
            Primitive::Int => Constant::Int(int()?),
            Primitive::Long => {
                Constant::Long(i64::from_be_bytes(self.entry(index, LONG)?.array()?))
            }
            Primitive::Float => {
                Constant::Float(f32::from_be_bytes(self.entry(index, FLOAT)?.array()?))
            }
            Primitive::Double => {
                Constant::Double(f64::from_be_bytes(self.entry(index, DOUBLE)?.array()?))
            }
        })
    }

    /// The value of a field, which refers to its text through a `CONSTANT_String`.
    pub(super) fn string(&self, index: u16) -> Result<Constant> {
        self.text_as_string(self.entry(index, STRING)?.u16()?)
    }

    /// The value of an annotation's element, which refers to its text directly.
    pub(super) fn text_as_string(&self, index: u16) -> Result<Constant> {
        decode_string(self.bytes(index)?).map(Constant::String)
    }
}

fn count_down(left: &Cell<usize>, amount: usize, excess: &'static str) -> Result<()> {
    let Some(rest) = left.get().checked_sub(amount) else { return Err(Problem::Excessive(excess)) };
    left.set(rest);
    Ok(())
}
