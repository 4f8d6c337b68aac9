//! Annotations and their values (JVMS 4.7.16).

use super::pool::Pool;
use super::signature;
use crate::cursor::Cursor;
use crate::error::{Problem, Result};
use crate::{Annotation, ElementValue, Text, Type};

const MAX_DEPTH: usize = 64;
const MALFORMED: Problem = Problem::Corrupt("an annotation is malformed");

pub(super) fn annotation<'a>(
    cursor: &mut Cursor<'a>,
    pool: &Pool<'a>,
    depth: usize,
) -> Result<Annotation<'a>> {
    let class = class_name(cursor, pool)?;
    let elements =
        cursor.list(|it| Ok((pool.text(it.u16()?)?, element_value(it, pool, depth + 1)?)))?;
    Ok(Annotation { class, elements })
}

pub(super) fn element_value<'a>(
    cursor: &mut Cursor<'a>,
    pool: &Pool<'a>,
    depth: usize,
) -> Result<ElementValue<'a>> {
    if depth > MAX_DEPTH {
        return Err(Problem::Excessive("an annotation that is nested too deeply"));
    }
    pool.count_node()?;
    Ok(match cursor.u8()? {
        b's' => ElementValue::Constant(pool.text_as_string(cursor.u16()?)?),
        b'e' => {
            ElementValue::Enum { class: class_name(cursor, pool)?, name: pool.text(cursor.u16()?)? }
        }
        b'c' => ElementValue::Class(signature::result(pool.text(cursor.u16()?)?, pool)?),
        b'@' => ElementValue::Annotation(annotation(cursor, pool, depth)?),
        b'[' => ElementValue::Array(cursor.list(|it| element_value(it, pool, depth + 1))?),
        tag => {
            let ty = signature::primitive(tag).ok_or(MALFORMED)?;
            ElementValue::Constant(pool.primitive(cursor.u16()?, ty)?)
        }
    })
}

/// An annotation names a class by its descriptor.
fn class_name<'a>(cursor: &mut Cursor<'a>, pool: &Pool<'a>) -> Result<Text<'a>> {
    match signature::field(pool.text(cursor.u16()?)?, pool)? {
        Type::Class(class) => Ok(class.name),
        _ => Err(MALFORMED),
    }
}
