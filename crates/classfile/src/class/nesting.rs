//! The `InnerClasses` attribute (JVMS 4.7.6), which lists every nested class that a class mentions.

use super::pool::Pool;
use crate::cursor::Cursor;
use crate::error::{Problem, Result};
use crate::{Flags, MemberClass, Nesting};

/// What the attribute says about the class that has it.
pub(super) struct InnerClasses<'a> {
    pub(super) nesting: Nesting<'a>,
    /// The flags from the source, if the class is nested.
    pub(super) flags: Option<Flags>,
    pub(super) members: Vec<MemberClass<'a>>,
}

impl<'a> InnerClasses<'a> {
    pub(super) fn read(
        attribute: Option<Cursor<'a>>,
        pool: &Pool<'a>,
        this: &str,
    ) -> Result<InnerClasses<'a>> {
        let mut found = InnerClasses { nesting: Nesting::TopLevel, flags: None, members: vec![] };
        let Some(mut cursor) = attribute else { return Ok(found) };
        for _ in 0..cursor.u16()? {
            let name = pool.class(cursor.u16()?)?;
            let (outer, simple_name) = (cursor.u16()?, pool.optional_text(cursor.u16()?)?);
            let flags = Flags::from_bits_truncate(cursor.u16()?);
            let Some(simple_name) = simple_name.filter(|it| outer != 0 && !it.is_empty()) else {
                if name == this {
                    (found.nesting, found.flags) = (Nesting::Local, Some(flags));
                }
                continue;
            };
            let outer = pool.class(outer)?;
            if name == this && outer == this {
                return Err(Problem::Corrupt("it is a member of itself"));
            }
            // A member's name extends that of its outer class (JLS 13.1). Where an obfuscator has
            // broken this, Java code can name the class only as a top-level one.
            if name.len() <= outer.len() {
                continue;
            }
            if name == this {
                (found.nesting, found.flags) =
                    (Nesting::Member { outer, simple_name }, Some(flags));
            } else if outer == this && !flags.contains(Flags::SYNTHETIC) {
                found.members.push(MemberClass { name, simple_name });
            }
        }
        Ok(found)
    }
}
