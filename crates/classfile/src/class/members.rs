//! Fields (JVMS 4.5), methods (JVMS 4.6) and record components (JVMS 4.7.30).

use super::attributes::Attributes;
use super::pool::Pool;
use super::{annotations, signature};
use crate::cursor::Cursor;
use crate::error::Result;
use crate::{Field, Flags, Method, Nesting, Parameter, Primitive, RecordComponent, Text, Type};

/// Moves past a list of fields or methods.
pub(super) fn skip(cursor: &mut Cursor<'_>) -> Result<()> {
    for _ in 0..cursor.u16()? {
        cursor.take(6)?;
        for _ in 0..cursor.u16()? {
            cursor.u16()?;
            cursor.long_bytes()?;
        }
    }
    Ok(())
}

/// What fields, methods and record components have alike.
struct Member<'a> {
    name: Text<'a>,
    descriptor: Text<'a>,
    attributes: Attributes<'a>,
}

impl<'a> Member<'a> {
    fn read(cursor: &mut Cursor<'a>, pool: &Pool<'a>) -> Result<Member<'a>> {
        let (name, descriptor) = (pool.text(cursor.u16()?)?, pool.text(cursor.u16()?)?);
        Ok(Member { name, descriptor, attributes: Attributes::read(cursor, pool)? })
    }

    /// `None` for a field or method that is not in the source.
    fn read_declared(cursor: &mut Cursor<'a>, pool: &Pool<'a>) -> Result<Option<(Flags, Self)>> {
        let flags = Flags::from_bits_truncate(cursor.u16()?);
        let member = Member::read(cursor, pool)?;
        let is_synthetic = member.attributes.flags(flags).contains(Flags::SYNTHETIC);
        Ok((!is_synthetic && member.name != "<clinit>").then_some((flags, member)))
    }

    fn variable_type(&self, pool: &Pool<'a>) -> Result<Type<'a>> {
        let generic = self.attributes.signature(pool, signature::field)?;
        generic.map_or_else(|| signature::field(self.descriptor.clone(), pool), Ok)
    }
}

pub(super) fn record_component<'a>(
    cursor: &mut Cursor<'a>,
    pool: &Pool<'a>,
) -> Result<RecordComponent<'a>> {
    let member = Member::read(cursor, pool)?;
    Ok(RecordComponent { ty: member.variable_type(pool)?, name: member.name })
}

pub(super) fn field<'a>(cursor: &mut Cursor<'a>, pool: &Pool<'a>) -> Result<Option<Field<'a>>> {
    let Some((flags, member)) = Member::read_declared(cursor, pool)? else { return Ok(None) };
    let ty = member.variable_type(pool)?;
    // Only a final variable is a constant (JLS 4.12.4), whatever the attribute says.
    let value = member.attributes.constant_value.filter(|_| flags.contains(Flags::FINAL));
    let constant = match (value, &ty) {
        (Some(mut value), Type::Primitive(ty)) => Some(pool.primitive(value.u16()?, *ty)?),
        (Some(mut value), ty) if ty.is_class("java/lang/String") => {
            Some(pool.string(value.u16()?)?)
        }
        _ => None,
    };
    let annotations = member.attributes.annotations(pool)?;
    let is_deprecated = member.attributes.is_deprecated(&annotations);
    Ok(Some(Field { name: member.name, flags, ty, constant, annotations, is_deprecated }))
}

/// What the constructors of a class take before the parameters in the source.
#[derive(Clone, Copy)]
pub(super) enum ImplicitParameters<'a> {
    None,
    /// An instance of the class with this name.
    OuterInstance(&'a str),
    NameAndOrdinal,
}

impl<'a> ImplicitParameters<'a> {
    pub(super) fn of(class: Flags, nesting: &'a Nesting<'_>) -> Self {
        match nesting {
            _ if class.contains(Flags::ENUM) => Self::NameAndOrdinal,
            Nesting::Member { outer, .. } if !class.contains(Flags::STATIC) => {
                Self::OuterInstance(outer)
            }
            _ => Self::None,
        }
    }

    fn count_in(self, descriptor: &[Type<'_>]) -> usize {
        match (self, descriptor) {
            (Self::OuterInstance(outer), [first, ..]) if first.is_class(outer) => 1,
            (Self::NameAndOrdinal, [name, Type::Primitive(Primitive::Int), ..])
                if name.is_class("java/lang/String") =>
            {
                2
            }
            _ => 0,
        }
    }
}

pub(super) fn method<'a>(
    cursor: &mut Cursor<'a>,
    pool: &Pool<'a>,
    implicit: ImplicitParameters<'_>,
) -> Result<Option<Method<'a>>> {
    let Some((flags, member)) = Member::read_declared(cursor, pool)? else { return Ok(None) };
    let Member { name, descriptor, attributes } = member;
    let erased = signature::method(descriptor, pool)?;
    let implicit = if name == "<init>" { implicit.count_in(&erased.parameters) } else { 0 };
    let erased_count = erased.parameters.len();
    let mut names = parameter_names(&attributes, pool, flags, &erased.parameters)?;

    // javac leaves the implicit parameters out of a signature, and scalac does not.
    let mut signature = attributes.signature(pool, signature::method)?.unwrap_or(erased);
    if signature.parameters.len() == erased_count {
        signature.parameters.drain(..implicit);
    }
    // The constructor of a local class takes captured variables too, so no name is certain.
    if signature.parameters.len() + implicit != erased_count {
        names.clear();
    }
    let mut names = names.into_iter().skip(implicit);
    let parameter = |ty| Parameter { name: names.next().flatten(), ty };

    // A signature has a `throws` clause only if a type variable is in it.
    if signature.throws.is_empty() {
        signature.throws.extend(pool.classes(attributes.exceptions)?.into_iter().map(Type::class));
    }
    let annotations = attributes.annotations(pool)?;
    let default_value = attributes.annotation_default;
    Ok(Some(Method {
        name,
        flags,
        type_parameters: signature.type_parameters,
        parameters: signature.parameters.into_iter().map(parameter).collect(),
        result: signature.result,
        throws: signature.throws,
        is_deprecated: attributes.is_deprecated(&annotations),
        annotations,
        default_value: default_value
            .map(|mut it| annotations::element_value(&mut it, pool, 0))
            .transpose()?,
    }))
}

/// A name or none for each parameter of the descriptor. Empty if the method has no table of them.
fn parameter_names<'a>(
    attributes: &Attributes<'a>,
    pool: &Pool<'a>,
    flags: Flags,
    parameters: &[Type<'_>],
) -> Result<Vec<Option<Text<'a>>>> {
    let mut names = Vec::new();
    if let Some(mut table) = attributes.method_parameters
        && usize::from(table.u8()?) == parameters.len()
    {
        for _ in parameters {
            names.push(pool.optional_text(table.u16()?)?);
            let _flags = table.u16()?;
        }
    }
    // Since Java 21, javac writes a table without names just to mark implicit parameters.
    match attributes.code {
        Some(code) if !parameters.is_empty() && names.iter().all(Option::is_none) => {
            names_of_locals(code, pool, flags, parameters)
        }
        _ => Ok(names),
    }
}

/// The parameters are the first local variables, from the first instruction on (JVMS 2.6.1).
fn names_of_locals<'a>(
    mut code: Cursor<'a>,
    pool: &Pool<'a>,
    flags: Flags,
    parameters: &[Type<'_>],
) -> Result<Vec<Option<Text<'a>>>> {
    let (_max_stack, _max_locals, _instructions) = (code.u16()?, code.u16()?, code.long_bytes()?);
    let handlers = code.u16()?;
    code.take(8 * usize::from(handlers))?;
    let Some(mut table) = Attributes::read(&mut code, pool)?.local_variables else {
        return Ok(Vec::new());
    };

    let mut next_slot = usize::from(!flags.contains(Flags::STATIC));
    let mut slots = Vec::with_capacity(parameters.len());
    for ty in parameters {
        slots.push(next_slot);
        let is_wide = matches!(ty, Type::Primitive(Primitive::Long | Primitive::Double));
        next_slot += 1 + usize::from(is_wide);
    }
    let mut names = vec![None; parameters.len()];
    for _ in 0..table.u16()? {
        let (start, _length, name) = (table.u16()?, table.u16()?, table.u16()?);
        let (_descriptor, slot) = (table.u16()?, table.u16()?);
        if let (0, Ok(index)) = (start, slots.binary_search(&slot.into())) {
            names[index] = Some(pool.text(name)?);
        }
    }
    Ok(names)
}
