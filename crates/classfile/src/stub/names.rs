//! Spells types, by their simple names where nothing can hide those.

use nova_java_parser::{LanguageLevel, identifier_name, is_identifier};
use rustc_hash::{FxHashMap, FxHashSet};

use super::supertypes::Supertypes;
use crate::{ClassFile, ClassType, Library, Nesting, Primitive, Type, TypeParameter};

pub(super) struct Names<'a> {
    library: &'a Library,
    /// That of the stub, as in `java/util`.
    package: &'a str,
    supertypes: &'a Supertypes,
    /// The member classes and type variables that the stub declares.
    declared: FxHashSet<&'a str>,
    /// The binary name of the top-level class that each simple name stands for.
    taken: FxHashMap<String, String>,
    /// By binary name.
    spellings: FxHashMap<String, Option<String>>,
}

impl<'a> Names<'a> {
    /// The first of `classes` is the top-level one.
    pub(super) fn new(
        library: &'a Library,
        classes: &'a [ClassFile<'a>],
        supertypes: &'a Supertypes,
    ) -> Names<'a> {
        let mut declared = FxHashSet::default();
        for class in classes {
            let of_methods = class.methods.iter().flat_map(|method| &method.type_parameters);
            declared.extend(class.type_parameters.iter().chain(of_methods).map(|it| &*it.name));
            declared.extend(class.member_classes.iter().map(|it| &*it.simple_name));
        }
        let (package, name) = split_package(&classes[0].name);
        let taken = FxHashMap::from_iter([(name.to_owned(), classes[0].name.to_string())]);
        Names { library, package, supertypes, declared, taken, spellings: FxHashMap::default() }
    }

    /// The imports for all that has been spelled.
    pub(super) fn imports(&self) -> String {
        let is_in_scope = |name: &str| match split_package(name) {
            ("java/lang", simple) => !self.package_has(simple) || self.package == "java/lang",
            (package, _) => package == self.package || package.is_empty(),
        };
        let imported = self.taken.values().filter(|name| !is_in_scope(name));
        let mut names: Vec<_> = imported.map(|name| name.replace('/', ".")).collect();
        names.sort();
        names.iter().flat_map(|name| ["import ", name, ";\n"]).collect()
    }

    fn package_has(&self, simple_name: &str) -> bool {
        let package = self.library.package(&self.package.replace('/', "."));
        package.and_then(|it| it.class(simple_name)).is_some()
    }

    /// `Map.Entry` for `java/util/Map$Entry`.
    pub(super) fn class(&mut self, name: &str) -> Option<String> {
        if !self.spellings.contains_key(name) {
            let spelling = self.spell(name);
            self.spellings.insert(name.to_owned(), spelling);
        }
        self.spellings[name].clone()
    }

    fn spell(&mut self, mut name: &str) -> Option<String> {
        let mut parts = Vec::new();
        while let Some((outer, member)) = self.split_member(name) {
            parts.push(is_type_name(member).then_some(member)?);
            name = outer;
        }
        let (package, simple) = split_package(name);
        if !is_type_name(simple) || !is_package_name(package) {
            return None;
        }
        let may_be_hidden = self.declared.contains(simple)
            || self.supertypes.has_unknown
            || self.supertypes.member_names.contains(simple);
        let is_simple = !may_be_hidden
            && self.taken.entry(simple.to_owned()).or_insert_with(|| name.to_owned()) == name;
        let top_level = if is_simple { simple.to_owned() } else { name.replace('/', ".") };
        Some(parts.into_iter().rfold(top_level, |outer, member| outer + "." + member))
    }

    /// The outer class and the simple name. A `$` may also be part of a name, as in `$Gson$Types`:
    /// a class of this library says which it is, and for any other it goes by convention.
    fn split_member<'n>(&self, name: &'n str) -> Option<(&'n str, &'n str)> {
        let (_, simple) = split_package(name);
        let (outer, member) = name.rsplit_once('$').filter(|_| simple.contains('$'))?;
        let bytes = self.library.class(name).and_then(|entry| self.library.read(entry).ok());
        match bytes.as_deref().map(ClassFile::parse) {
            Some(Ok(ClassFile { nesting: Nesting::Member { outer, .. }, .. })) => {
                let member = name.strip_prefix(&*outer)?.strip_prefix('$')?;
                Some((&name[..outer.len()], member))
            }
            Some(Ok(_)) => None,
            _ => (!simple.starts_with('$') && !outer.ends_with('$') && is_type_name(member))
                .then_some((outer, member)),
        }
    }

    pub(super) fn ty(&mut self, ty: &Type<'_>) -> Option<String> {
        Some(match ty {
            Type::Void => "void".to_owned(),
            Type::Primitive(primitive) => keyword(*primitive).to_owned(),
            Type::Class(class) => self.class_type(class)?,
            Type::Variable(name) => is_type_name(name).then(|| name.to_string())?,
            Type::Array(component) => self.ty(component)? + "[]",
            Type::Wildcard => "?".to_owned(),
            Type::Extends(bound) => format!("? extends {}", self.ty(bound)?),
            Type::Super(bound) => format!("? super {}", self.ty(bound)?),
        })
    }

    fn class_type(&mut self, class: &ClassType<'_>) -> Option<String> {
        let name = match &class.outer {
            Some(outer) => {
                let member = class.name.strip_prefix(&*outer.name)?.strip_prefix('$')?;
                self.class_type(outer)? + "." + is_type_name(member).then_some(member)?
            }
            None => self.class(&class.name)?,
        };
        let arguments = self.list(&class.arguments, ", ")?;
        Some(if arguments.is_empty() { name } else { format!("{name}<{arguments}>") })
    }

    fn list<'t>(
        &mut self,
        types: impl IntoIterator<Item = &'t Type<'t>>,
        separator: &str,
    ) -> Option<String> {
        let types: Option<Vec<_>> = types.into_iter().map(|ty| self.ty(ty)).collect();
        Some(types?.join(separator))
    }

    /// Such as ` throws A, B`. Empty if there are no types.
    pub(super) fn clause<'t>(
        &mut self,
        keyword: &str,
        types: impl IntoIterator<Item = &'t Type<'t>>,
    ) -> Option<String> {
        let list = self.list(types, ", ")?;
        Some(if list.is_empty() { list } else { format!(" {keyword} {list}") })
    }

    /// Such as `<K, V extends Number>`. Empty if there are none.
    pub(super) fn type_parameters(&mut self, parameters: &[TypeParameter<'_>]) -> Option<String> {
        let spell = |TypeParameter { name, bounds }: &TypeParameter<'_>| {
            let name = is_type_name(name).then(|| name.to_string())?;
            Some(match &bounds[..] {
                [] => name,
                [bound] if bound.is_class("java/lang/Object") => name,
                // Kotlin allows an array as a bound.
                _ if bounds.iter().any(|it| matches!(it, Type::Array(_))) => return None,
                _ => format!("{name} extends {}", self.list(bounds, " & ")?),
            })
        };
        let list = parameters.iter().map(spell).collect::<Option<Vec<_>>>()?.join(", ");
        Some(if list.is_empty() { list } else { format!("<{list}>") })
    }
}

fn keyword(primitive: Primitive) -> &'static str {
    match primitive {
        Primitive::Boolean => "boolean",
        Primitive::Byte => "byte",
        Primitive::Short => "short",
        Primitive::Char => "char",
        Primitive::Int => "int",
        Primitive::Long => "long",
        Primitive::Float => "float",
        Primitive::Double => "double",
    }
}

/// `java/util` and `Map$Entry`, for `java/util/Map$Entry`.
pub(super) fn split_package(binary_name: &str) -> (&str, &str) {
    binary_name.rsplit_once('/').unwrap_or(("", binary_name))
}

pub(super) fn package_declaration(package: &str) -> Option<String> {
    match package {
        "" => Some(String::new()),
        _ => is_package_name(package).then(|| format!("package {};\n", package.replace('/', "."))),
    }
}

fn is_package_name(package: &str) -> bool {
    package.is_empty() || package.split('/').all(is_name)
}

/// Whether Java reads `text` as this very name: an escape or a control character would change it.
pub(super) fn is_name(text: &str) -> bool {
    is_identifier(text, LanguageLevel::default()) && identifier_name(text) == text
}

/// JLS 3.8: some identifiers cannot name a type.
pub(super) fn is_type_name(text: &str) -> bool {
    is_name(text) && !matches!(text, "permits" | "record" | "sealed" | "var" | "yield")
}
