//! Decodes a class file (JVMS 4).

mod annotations;
mod attributes;
mod members;
mod module;
mod nesting;
mod pool;
mod signature;
mod text;

use self::attributes::Attributes;
use self::nesting::InnerClasses;
use self::pool::Pool;
use crate::cursor::Cursor;
use crate::error::{Problem, Result};
use crate::{ClassFile, Flags, FormatError, Type};

pub(crate) use self::module::parse_module;

const MAGIC: [u8; 4] = [0xCA, 0xFE, 0xBA, 0xBE];
const OLDEST_VERSION: u16 = 45;
/// That of Java 26.
const NEWEST_VERSION: u16 = 70;

impl<'a> ClassFile<'a> {
    /// Decodes a class file of Java 1.0 to 26, or a later one that has only known kinds of constants.
    pub fn parse(bytes: &'a [u8]) -> Result<ClassFile<'a>, FormatError> {
        Sections::find(bytes).and_then(Sections::decode).map_err(FormatError)
    }
}

/// The parts of a class file, found but not decoded. The members come before the class's
/// attributes, and decoding a constructor needs those.
struct Sections<'a> {
    pool: Pool<'a>,
    /// The flags, the name and the supertypes.
    header: Cursor<'a>,
    /// The fields, then the methods.
    members: Cursor<'a>,
    attributes: Attributes<'a>,
}

impl<'a> Sections<'a> {
    fn find(bytes: &'a [u8]) -> Result<Sections<'a>> {
        let mut cursor = Cursor::new(bytes);
        if cursor.array()? != MAGIC {
            return Err(Problem::NotA("class file"));
        }
        let (_minor_version, version) = (cursor.u16()?, cursor.u16()?);
        if version < OLDEST_VERSION {
            return Err(Problem::NotA("class file"));
        }
        let pool = Pool::read(&mut cursor, version)?;

        let header = cursor;
        cursor.take(6)?;
        let interfaces = cursor.u16()?;
        cursor.take(2 * usize::from(interfaces))?;

        let members = cursor;
        members::skip(&mut cursor)?;
        members::skip(&mut cursor)?;

        let attributes = Attributes::read(&mut cursor, &pool)?;
        Ok(Sections { pool, header, members, attributes })
    }

    fn decode(self) -> Result<ClassFile<'a>> {
        let Sections { ref pool, mut header, mut members, attributes } = self;
        let flags = Flags::from_bits_truncate(header.u16()?);
        let name = pool.class(header.u16()?)?;
        let superclass = match header.u16()? {
            0 => None,
            index => Some(Type::class(pool.class(index)?)),
        };
        let interfaces = header.list(|it| pool.class(it.u16()?).map(Type::class))?;
        let (type_parameters, superclass, interfaces) = match attributes
            .signature(pool, signature::class)?
        {
            Some(it) => (it.type_parameters, superclass.and(Some(it.superclass)), it.interfaces),
            None => (Vec::new(), superclass, interfaces),
        };

        let inner_classes = InnerClasses::read(attributes.inner_classes, pool, &name)?;
        // On a class, the bit of `synchronized` is `ACC_SUPER`, which no modifier stands for.
        let flags = attributes.flags(inner_classes.flags.unwrap_or(flags)) - Flags::SYNCHRONIZED;
        let implicit = members::ImplicitParameters::of(flags, &inner_classes.nesting);
        let fields = members.filtered_list(|it| members::field(it, pool))?;
        let methods = members.filtered_list(|it| members::method(it, pool, implicit))?;

        let components = |mut it: Cursor<'a>| it.list(|it| members::record_component(it, pool));
        let annotations = attributes.annotations(pool)?;
        Ok(ClassFile {
            name,
            flags,
            nesting: inner_classes.nesting,
            type_parameters,
            superclass,
            interfaces,
            fields,
            methods,
            member_classes: inner_classes.members,
            record_components: attributes.record.map(components).transpose()?,
            permitted_subclasses: pool.classes(attributes.permitted_subclasses)?,
            is_deprecated: attributes.is_deprecated(&annotations),
            annotations,
            source_file: attributes.source_file.map(|mut it| pool.text(it.u16()?)).transpose()?,
        })
    }
}
