//! Java text for a class that has no source at hand.

mod members;
mod names;
mod supertypes;
mod values;

use rustc_hash::FxHashSet;

use self::names::{Names, is_type_name, split_package};
use self::supertypes::Supertypes;
use crate::error::Problem;
use crate::{ClassEntry, ClassFile, Error, Flags, FormatError, Library, Nesting, Type};

const HEADER: &str = "// Declarations from a class file. Its source was not found.\n";
const INDENT: &str = "    ";
/// For the class files together, and for the text.
const MAX_SIZE: usize = 32 << 20;
const MAX_NESTING: usize = 64;

impl Library {
    /// The declarations of a top-level class and of its member classes, as Java without bodies.
    ///
    /// The text has no syntax error at the newest language level. A member that Java cannot
    /// spell, such as Kotlin's `box-impl`, is left out.
    ///
    /// ```
    /// use nova_java_classfile::Library;
    ///
    /// let jdk = Library::built_in();
    /// let entry = jdk.package("java.lang").and_then(|it| it.class("Comparable")).unwrap();
    /// assert!(jdk.stub(entry)?.contains("public interface Comparable<T> {"));
    /// # Ok::<(), nova_java_classfile::Error>(())
    /// ```
    pub fn stub(&self, class: ClassEntry) -> Result<String, Error> {
        let error = |problem| self.error_in(class, FormatError(problem));
        let too_large = || error(Problem::Excessive("too many declarations for one source file"));
        let files = self.with_member_classes(class)?.ok_or_else(too_large)?;
        let classes: Vec<_> = files.iter().flat_map(|bytes| ClassFile::parse(bytes)).collect();

        let supertypes = Supertypes::of(&classes, self);
        let mut names = Names::new(self, &classes, &supertypes);
        let (package, name) = split_package(&classes[0].name);
        let mut writer = Writer { names: &mut names, classes: &classes, supertypes: &supertypes };
        let declaration = writer.class(&classes[0], name, None);
        let (package, declaration) = names::package_declaration(package)
            .zip(declaration)
            .ok_or_else(|| error(Problem::other("Java cannot spell its declaration")))?;

        let parts = [HEADER.to_owned(), package, names.imports(), declaration];
        let text = paragraphs(parts);
        if text.len() > MAX_SIZE { Err(too_large()) } else { Ok(text) }
    }

    /// The class file of `top`, and then those of its members at any depth. `None` past the limits.
    fn with_member_classes(&self, top: ClassEntry) -> Result<Option<Vec<Vec<u8>>>, Error> {
        let (mut files, mut size) = (Vec::new(), 0);
        let mut seen = FxHashSet::from_iter([top]);
        let mut pending = vec![(top, 0)];
        while let Some((entry, depth)) = pending.pop() {
            let bytes = self.read(entry)?;
            size += bytes.len();
            if size > MAX_SIZE || depth > MAX_NESTING {
                return Ok(None);
            }
            let class = ClassFile::parse(&bytes).map_err(|cause| self.error_in(entry, cause))?;
            let members = class.member_classes.iter().filter_map(|it| self.class(&it.name));
            pending.extend(members.filter(|&it| seen.insert(it)).map(|it| (it, depth + 1)));
            files.push(bytes);
        }
        Ok(Some(files))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Class,
    Interface,
    Enum,
    Record,
    Annotation,
}

impl Kind {
    fn of(class: &ClassFile<'_>) -> Kind {
        let extends = |name| class.superclass.as_ref().is_some_and(|it| it.is_class(name));
        match class.flags {
            flags if flags.contains(Flags::ANNOTATION) => Kind::Annotation,
            flags if flags.contains(Flags::INTERFACE) => Kind::Interface,
            flags if flags.contains(Flags::ENUM) && extends("java/lang/Enum") => Kind::Enum,
            _ if class.record_components.is_some() => Kind::Record,
            _ => Kind::Class,
        }
    }

    fn keyword(self) -> &'static str {
        match self {
            Kind::Class => "class",
            Kind::Interface => "interface",
            Kind::Enum => "enum",
            Kind::Record => "record",
            Kind::Annotation => "@interface",
        }
    }

    fn is_interface(self) -> bool {
        matches!(self, Kind::Interface | Kind::Annotation)
    }
}

/// Each method gives whole lines, or `None` for what Java cannot spell.
struct Writer<'a, 'n> {
    names: &'a mut Names<'n>,
    /// The top-level class and all that are nested in it.
    classes: &'a [ClassFile<'a>],
    supertypes: &'a Supertypes,
}

impl Writer<'_, '_> {
    fn class(&mut self, class: &ClassFile<'_>, name: &str, outer: Option<Kind>) -> Option<String> {
        let kind = Kind::of(class);
        let mut header = self.annotations(&class.annotations, class.is_deprecated);
        header += &self.class_modifiers(class, outer);
        header += &format!("{} {}", kind.keyword(), is_type_name(name).then_some(name)?);
        if !matches!(kind, Kind::Enum | Kind::Annotation) {
            header += &self.names.type_parameters(&class.type_parameters)?;
        }
        if kind == Kind::Record {
            header += &self.record_header(class)?;
        }
        header += &self.supertype_clauses(class)?;

        let constants = (kind == Kind::Enum).then(|| self.enum_constants(class));
        let fields = class.fields.iter().filter_map(|field| self.field(field, kind)).collect();
        let mut members = vec![constants.unwrap_or_default(), fields];
        members.extend(self.methods(class, name));
        members.extend(self.member_classes(class));
        let body = paragraphs(members);
        let indent =
            |line: &str| if line == "\n" { line.to_owned() } else { [INDENT, line].concat() };
        let body: String = body.split_inclusive('\n').map(indent).collect();
        Some(format!("{header} {{\n{body}}}\n"))
    }

    fn class_modifiers(&self, class: &ClassFile<'_>, outer: Option<Kind>) -> String {
        let (kind, has) = (Kind::of(class), |flag| class.flags.contains(flag));
        let in_class = outer.is_some_and(|outer| !outer.is_interface());
        let access = match outer {
            None => access(class.flags & Flags::PUBLIC),
            Some(_) if in_class => access(class.flags),
            Some(_) => "",
        };
        let is_extensible = is_extensible(class);
        let is_sealed = is_extensible && !class.permitted_subclasses.is_empty();
        access.to_owned()
            + &words([
                ("abstract", kind == Kind::Class && has(Flags::ABSTRACT)),
                ("static", kind == Kind::Class && in_class && has(Flags::STATIC)),
                ("final", kind == Kind::Class && !is_extensible),
                ("sealed", is_sealed),
                ("non-sealed", is_extensible && !is_sealed && self.supertypes.permit(&class.name)),
            ])
    }

    fn supertype_clauses(&mut self, class: &ClassFile<'_>) -> Option<String> {
        let superclass = class.superclass.iter().filter(|it| !it.is_class("java/lang/Object"));
        let permitted: Vec<_> =
            class.permitted_subclasses.iter().cloned().map(Type::class).collect();
        let permitted = permitted.iter().filter(|_| is_extensible(class));
        let supertypes = match Kind::of(class) {
            Kind::Class => {
                self.names.clause("extends", superclass)?
                    + &self.names.clause("implements", &class.interfaces)?
            }
            Kind::Interface => self.names.clause("extends", &class.interfaces)?,
            Kind::Enum | Kind::Record => self.names.clause("implements", &class.interfaces)?,
            Kind::Annotation => String::new(),
        };
        Some(supertypes + &self.names.clause("permits", permitted)?)
    }

    fn member_classes(&mut self, class: &ClassFile<'_>) -> Vec<String> {
        let mut seen = FxHashSet::default();
        let members = class.member_classes.iter().filter(|it| seen.insert(&it.name));
        let write = |name| {
            let member = self.classes.iter().find(|it| it.name == name)?;
            let Nesting::Member { outer, simple_name } = &member.nesting else { return None };
            (*outer == class.name)
                .then(|| self.class(member, simple_name, Some(Kind::of(class))))?
        };
        members.map(|it| &*it.name).filter_map(write).collect()
    }
}

/// Whether it may be `sealed` or `non-sealed`.
fn is_extensible(class: &ClassFile<'_>) -> bool {
    match Kind::of(class) {
        Kind::Class => class.flags & (Flags::FINAL | Flags::ABSTRACT) != Flags::FINAL,
        kind => kind == Kind::Interface,
    }
}

/// One modifier, even if an obfuscator has set several flags.
fn access(flags: Flags) -> &'static str {
    [(Flags::PUBLIC, "public "), (Flags::PROTECTED, "protected "), (Flags::PRIVATE, "private ")]
        .into_iter()
        .find_map(|(flag, word)| flags.contains(flag).then_some(word))
        .unwrap_or_default()
}

/// The words that apply, each followed by a space.
fn words<const N: usize>(candidates: [(&str, bool); N]) -> String {
    candidates.into_iter().filter(|it| it.1).flat_map(|(word, _)| [word, " "]).collect()
}

/// Joins runs of lines with blank ones.
fn paragraphs(parts: impl IntoIterator<Item = String>) -> String {
    Vec::from_iter(parts.into_iter().filter(|part| !part.is_empty())).join("\n")
}
