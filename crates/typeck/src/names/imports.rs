//! What the imports and the package of a file bring into scope (JLS 7.3, 7.5).

use std::cell::Cell;

use nova_java_db::File;
use nova_java_hir::{Header, Ident, Import, ImportKind, Modifiers, Name, PackageMember};
use smallvec::SmallVec;

use super::on_demand::{OnDemand, OnDemandImports};
use super::{Lookup, Scope};
use crate::classes::{Class, Field, Method};
use crate::env::once;
use crate::handle::Handle;
use crate::{Env, Reach};

/// The outermost scope of a source file.
pub(crate) type FileScope<'a> = Handle<'a, FileScopeData<'a>>;

pub(crate) struct FileScopeData<'a> {
    pub(crate) file: File,
    pub(crate) header: &'a Header,
    scope: Cell<Option<Scope<'a>>>,
    on_demand: Cell<Option<&'a OnDemandImports<'a>>>,
}

/// What the names before the last dot of an import stand for.
#[derive(Clone, Copy)]
pub(crate) enum Container<'a> {
    Package(Name),
    Class(Class<'a>),
    /// A class or package that does not exist, or is not known.
    Unknown,
}

impl<'a> FileScope<'a> {
    pub(crate) fn scope(self, env: &'a Env<'a>) -> Scope<'a> {
        once(&self.scope, || env.root_scope(self.header.package, Some(self)))
    }

    /// The imports that end in this name, each with the names before it.
    fn single_imports(self, name: Name) -> impl Iterator<Item = (&'a Import, &'a [Ident])> {
        let singles = self.header.imports.iter().filter(|it| it.kind == ImportKind::Single);
        singles.filter_map(move |import| {
            let (last, qualifier) = import.path.split_last()?;
            (last.name == name).then_some((import, qualifier))
        })
    }
}

impl<'a> Env<'a> {
    pub(crate) fn file_scope(&'a self, file: File) -> FileScope<'a> {
        self.caches.files.get_or(file, || {
            let (scope, on_demand) = Default::default();
            self.handle(FileScopeData { file, header: self.header(file), scope, on_demand })
        })
    }

    /// The top-level class `package.name`, for code in `file`.
    pub(crate) fn top_level_class(
        &'a self,
        file: Option<FileScope<'a>>,
        package: Name,
        name: Name,
    ) -> Lookup<'a, Class<'a>> {
        let own = file.filter(|file| file.header.package == package);
        let own = own.and_then(|file| file.header.class(name));
        match own.map(PackageMember::Class).or_else(|| self.package(package).class(name)) {
            Some(PackageMember::Class(id)) => match self.class(id) {
                Some(class) if class.outer.is_some() => Lookup::Missing,
                Some(class) => Lookup::Found(class),
                None => Lookup::Unknown(None),
            },
            Some(PackageMember::Duplicate(_)) => Lookup::Unknown(None),
            None => Lookup::Missing,
        }
    }

    /// What a canonical name stands for: it starts with a package, and names no inherited class.
    pub(crate) fn container(&'a self, file: FileScope<'a>, path: &[Ident]) -> Container<'a> {
        let step = |container, segment: &Ident| match container {
            Container::Package(package) if Name::is_empty(package) => {
                Container::Package(segment.name)
            }
            Container::Package(package) => {
                match self.top_level_class(Some(file), package, segment.name) {
                    Lookup::Found(class) => Container::Class(class),
                    Lookup::Missing => Container::Package(package.join(segment.name)),
                    _ => Container::Unknown,
                }
            }
            Container::Class(class) => self
                .declared_class(class, segment.name)
                .map_or(Container::Unknown, Container::Class),
            Container::Unknown => Container::Unknown,
        };
        const MAX_SEGMENTS: usize = 256;
        match path.len() {
            0..=MAX_SEGMENTS => path.iter().fold(Container::Package(Name::default()), step),
            _ => Container::Unknown,
        }
    }

    fn on_demand(&'a self, file: FileScope<'a>) -> &'a OnDemandImports<'a> {
        once(&file.on_demand, || self.alloc(OnDemandImports::new(self, file)))
    }

    /// The packages and classes that a file imports on demand, each with whether it is `static`.
    pub(crate) fn on_demand_containers(
        &'a self,
        file: FileScope<'a>,
    ) -> impl Iterator<Item = (Container<'a>, bool)> {
        self.on_demand(file).all().map(|it| (it.container, it.is_static))
    }

    /// The class that a simple name means at the top level of a file.
    pub(crate) fn imported_type(
        &'a self,
        file: FileScope<'a>,
        name: Name,
    ) -> Lookup<'a, Class<'a>> {
        self.cached_if_settled(&self.caches.imported_types, (file, name), || {
            let is_own = file.header.class(name).is_some();
            let mut found =
                if is_own { Lookup::Missing } else { self.singly_imported_type(file, name) };
            if found.is_absent() {
                found = found.or(self.top_level_class(Some(file), file.header.package, name));
            }
            // Without the index, a class of the file's own package may shadow all that follows.
            if found.is_absent() && self.reach == Reach::File {
                return Lookup::Unknown(None);
            }
            for is_from_module in [false, true] {
                if found.is_absent() {
                    found = found.or(self.type_on_demand(file, name, is_from_module));
                }
            }
            let is_unknown = |it: &OnDemand<'a>| matches!(it.container, Container::Unknown);
            let may_be_unseen = || {
                self.has_gaps()
                    || file.header.has_syntax_error
                    || self.on_demand(file).others.iter().any(is_unknown)
            };
            found.in_doubt(found.is_absent() && may_be_unseen())
        })
    }

    fn singly_imported_type(&'a self, file: FileScope<'a>, name: Name) -> Lookup<'a, Class<'a>> {
        let mut found = Lookup::Missing;
        for (import, qualifier) in file.single_imports(name) {
            found = found.or(match (import.is_static, self.container(file, qualifier)) {
                (true, Container::Class(class)) => self.static_member_class(file, class, name),
                // It may import a field or a method, and a class of that name as well is rare.
                (true, _) => Lookup::Missing,
                (false, _) => match self.container(file, &import.path) {
                    Container::Class(class) => Lookup::Found(class),
                    _ => Lookup::Unknown(None),
                },
            });
        }
        found
    }

    pub(crate) fn static_member_class(
        &'a self,
        file: FileScope<'a>,
        class: Class<'a>,
        name: Name,
    ) -> Lookup<'a, Class<'a>> {
        match self.member_class_of(file.scope(self), class, name) {
            Lookup::Found(member) if !member.has(Modifiers::STATIC) => Lookup::Missing,
            Lookup::Inaccessible(_) => Lookup::Missing,
            other => other,
        }
    }

    fn type_on_demand(
        &'a self,
        file: FileScope<'a>,
        name: Name,
        is_from_module: bool,
    ) -> Lookup<'a, Class<'a>> {
        let mut classes = SmallVec::<[Class<'a>; 2]>::new();
        let imports = self.on_demand(file).that_may_have(name);
        for import in imports.filter(|it| it.is_from_module == is_from_module) {
            let found = match import.container {
                Container::Package(package) => self.top_level_class(Some(file), package, name),
                Container::Class(class) if import.is_static => {
                    self.static_member_class(file, class, name)
                }
                Container::Class(class) => {
                    self.declared_class(class, name).map_or(Lookup::Missing, Lookup::Found)
                }
                Container::Unknown => Lookup::Missing,
            };
            match found {
                Lookup::Found(class) if !classes.contains(&class) => classes.push(class),
                Lookup::Ambiguous(_) | Lookup::Unknown(_) => return found,
                _ => {}
            }
        }
        Lookup::among(self, &classes, |class| self.can_access_class(file.scope(self), class))
    }

    /// What the static imports of one name bring in, or else those on demand. The flag tells
    /// whether a class that is not fully known may add to it.
    fn statically_imported<T: Copy + PartialEq>(
        &'a self,
        file: FileScope<'a>,
        name: Name,
        members: impl Fn(Class<'a>, &mut SmallVec<[T; 4]>),
    ) -> (SmallVec<[T; 4]>, bool) {
        let (mut found, mut is_in_doubt) = (SmallVec::new(), false);
        let mut search = |container, found: &mut SmallVec<[T; 4]>| match container {
            Container::Class(class) => {
                let mut own = SmallVec::new();
                members(class, &mut own);
                is_in_doubt |= own.is_empty() && self.hierarchy(class).has_unknown_members;
                own.retain(|it| !found.contains(it));
                found.extend(own);
            }
            _ => is_in_doubt = true,
        };
        for (_, qualifier) in file.single_imports(name).filter(|it| it.0.is_static) {
            search(self.container(file, qualifier), &mut found);
        }
        if found.is_empty() {
            for import in self.on_demand(file).others.iter().filter(|it| it.is_static) {
                search(import.container, &mut found);
            }
        }
        let is_unseen = found.is_empty() && file.header.has_syntax_error;
        (found, is_in_doubt || is_unseen)
    }

    pub(crate) fn imported_field(
        &'a self,
        file: FileScope<'a>,
        name: Name,
    ) -> Lookup<'a, Field<'a>> {
        let (fields, is_in_doubt) = self.statically_imported(file, name, |class, found| {
            found.extend(self.importable_fields(file, class, name))
        });
        Lookup::among(self, &fields, |_| true).in_doubt(is_in_doubt)
    }

    pub(crate) fn imported_methods(
        &'a self,
        file: FileScope<'a>,
        name: Name,
    ) -> Lookup<'a, &'a [Method<'a>]> {
        let (methods, is_in_doubt) = self.statically_imported(file, name, |class, found| {
            found.extend(self.importable_methods(file, class, name))
        });
        let found =
            if methods.is_empty() { Lookup::Missing } else { Lookup::Found(self.slice(&methods)) };
        found.in_doubt(is_in_doubt)
    }

    pub(crate) fn importable_fields(
        &'a self,
        file: FileScope<'a>,
        class: Class<'a>,
        name: Name,
    ) -> impl Iterator<Item = Field<'a>> {
        let fields = self.member_fields(class, name).iter().copied();
        fields.filter(move |it| self.is_importable(file, class, it.class, it.modifiers()))
    }

    pub(crate) fn importable_methods(
        &'a self,
        file: FileScope<'a>,
        class: Class<'a>,
        name: Name,
    ) -> impl Iterator<Item = Method<'a>> {
        let methods = self.member_methods(self.declared_type(class), name).iter().copied();
        methods.filter(move |it| self.is_importable(file, class, it.class, it.modifiers()))
    }

    fn is_importable(
        &'a self,
        file: FileScope<'a>,
        site: Class<'a>,
        owner: Class<'a>,
        modifiers: Modifiers,
    ) -> bool {
        modifiers.is_static() && self.can_access(file.scope(self), Some(site), owner, modifiers)
    }
}
