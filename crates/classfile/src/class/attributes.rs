//! Finds the attributes that matter to a compiler (JVMS 4.7).

use super::annotations;
use super::pool::Pool;
use crate::cursor::Cursor;
use crate::error::{Problem, Result};
use crate::{Annotation, Flags, Text};

/// The version of Java 5. javac ignores a `Signature` in an older class file.
const FIRST_GENERIC_VERSION: u16 = 49;

/// The contents of each attribute of a class, a member or some code, not yet decoded.
#[derive(Default)]
pub(super) struct Attributes<'a> {
    pub(super) annotation_default: Option<Cursor<'a>>,
    pub(super) code: Option<Cursor<'a>>,
    pub(super) constant_value: Option<Cursor<'a>>,
    pub(super) exceptions: Option<Cursor<'a>>,
    pub(super) inner_classes: Option<Cursor<'a>>,
    pub(super) local_variables: Option<Cursor<'a>>,
    pub(super) method_parameters: Option<Cursor<'a>>,
    pub(super) module: Option<Cursor<'a>>,
    pub(super) module_resolution: Option<Cursor<'a>>,
    pub(super) permitted_subclasses: Option<Cursor<'a>>,
    pub(super) record: Option<Cursor<'a>>,
    pub(super) source_file: Option<Cursor<'a>>,
    deprecated: Option<Cursor<'a>>,
    invisible_annotations: Option<Cursor<'a>>,
    signature: Option<Cursor<'a>>,
    synthetic: Option<Cursor<'a>>,
    visible_annotations: Option<Cursor<'a>>,
}

impl<'a> Attributes<'a> {
    pub(super) fn read(cursor: &mut Cursor<'a>, pool: &Pool<'a>) -> Result<Attributes<'a>> {
        let mut found = Attributes::default();
        for _ in 0..cursor.u16()? {
            let (name, contents) = (cursor.u16()?, cursor.long_bytes()?);
            let slot = match pool.bytes(name)? {
                b"AnnotationDefault" => &mut found.annotation_default,
                b"Code" => &mut found.code,
                b"ConstantValue" => &mut found.constant_value,
                b"Deprecated" => &mut found.deprecated,
                b"Exceptions" => &mut found.exceptions,
                b"InnerClasses" => &mut found.inner_classes,
                b"LocalVariableTable" => &mut found.local_variables,
                b"MethodParameters" => &mut found.method_parameters,
                b"Module" => &mut found.module,
                b"ModuleResolution" => &mut found.module_resolution,
                b"PermittedSubclasses" => &mut found.permitted_subclasses,
                b"Record" => &mut found.record,
                b"RuntimeInvisibleAnnotations" => &mut found.invisible_annotations,
                b"RuntimeVisibleAnnotations" => &mut found.visible_annotations,
                b"Signature" if pool.version >= FIRST_GENERIC_VERSION => &mut found.signature,
                b"SourceFile" => &mut found.source_file,
                b"Synthetic" => &mut found.synthetic,
                _ => continue,
            };
            *slot = Some(Cursor::new(contents));
        }
        Ok(found)
    }

    /// Before Java 5, an attribute did the job of the synthetic flag.
    pub(super) fn flags(&self, written: Flags) -> Flags {
        if self.synthetic.is_some() { written | Flags::SYNTHETIC } else { written }
    }

    /// `None` if there is none, or it is malformed. The JVM never reads a signature, so the
    /// mistakes of compilers and obfuscators survive in libraries that work.
    pub(super) fn signature<T>(
        &self,
        pool: &Pool<'a>,
        parse: impl FnOnce(Text<'a>, &Pool<'a>) -> Result<T>,
    ) -> Result<Option<T>> {
        let Some(mut attribute) = self.signature else { return Ok(None) };
        match parse(pool.text(attribute.u16()?)?, pool) {
            Err(Problem::Corrupt(_)) => Ok(None),
            result => result.map(Some),
        }
    }

    pub(super) fn annotations(&self, pool: &Pool<'a>) -> Result<Vec<Annotation<'a>>> {
        let mut all = Vec::new();
        for mut list in [self.visible_annotations, self.invisible_annotations].into_iter().flatten()
        {
            all.append(&mut list.list(|it| annotations::annotation(it, pool, 0))?);
        }
        Ok(all)
    }

    pub(super) fn is_deprecated(&self, annotations: &[Annotation<'_>]) -> bool {
        self.deprecated.is_some() || annotations.iter().any(|it| it.class == "java/lang/Deprecated")
    }
}
