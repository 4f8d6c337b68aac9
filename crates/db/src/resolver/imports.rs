//! The names that a file gets from its imports and its package (JLS 6.4.1, 7.3, 7.5).

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::Resolver;
use super::meaning::{Class, ItemRef, Lookup, Meaning};
use super::members::Origin;
use super::places::Scope;
use crate::item_tree::{Access, OnDemandImport};
use crate::platform::PlatformType;
use crate::{FileId, Namespace};

impl<'db> Resolver<'db> {
    /// Each step shadows the ones after it.
    pub(super) fn imported(&mut self, file: FileId, name: &str, namespace: Namespace) -> Lookup {
        self.remember(Origin::Imports(file), name, namespace, |this| {
            let package = this.places.file_items(file).package();
            let is_type = namespace == Namespace::Type;
            (this.singly_imported(file, name, namespace))
                .or_else(|| {
                    is_type.then(|| this.top_level_type(file, package, name)).flatten().into()
                })
                .or_else(|| this.imported_on_demand(file, name, namespace))
                .or_else(|| {
                    if is_type { this.imported_by_module(file, name) } else { Lookup::default() }
                })
        })
    }

    /// The type `package.name`. If several files declare it, only `from` itself can be trusted.
    pub(super) fn top_level_type(
        &mut self,
        from: FileId,
        package: &str,
        name: &str,
    ) -> Option<Meaning> {
        if self.places.file_items(from).package() == package {
            let own = self.places.file_class(from);
            if let Some(&class) = self.declared_members(own, name, Namespace::Type).first() {
                return Some(Meaning::Class(Class::Source(class)));
            }
        }
        Some(Meaning::Class(match self.index.types(package, name)[..] {
            [] => Class::Platform(PlatformType::find(package, name)?),
            [(file, item)] => Class::Source(self.places.file_class(file).with(item)),
            _ => PlatformType::find(package, name).map_or(Class::Unknown, Class::Platform),
        }))
    }

    /// The static members called `name` that `file` can import from a class.
    pub(super) fn static_member(
        &mut self,
        file: FileId,
        class: Class,
        name: &str,
        namespace: Namespace,
    ) -> Lookup {
        let member = self.member(class, name, namespace);
        self.keep_items(member, |this, item| {
            this.places[item].modifiers.is_static && this.is_importable(file, item)
        })
    }

    /// The packages that the module imports of a file stand for.
    pub(super) fn module_packages(&self, file: FileId) -> Vec<&'db str> {
        let items = self.places.file_items(file);
        let mut modules: Vec<&str> = items.header.module_imports.iter().map(|it| &**it).collect();
        modules.extend(items.is_compact().then_some("java.base"));
        let (mut seen, mut packages) = (FxHashSet::default(), Vec::new());
        while let Some(name) = modules.pop() {
            if let Some(module) = self.index.module(name).filter(|_| seen.insert(name)) {
                packages.extend(module.exports.iter().map(|it| &**it));
                modules.extend(module.requires_transitive.iter().map(|it| &**it));
            }
        }
        packages
    }

    /// Drops the items of a look-up that fail a test.
    pub(super) fn keep_items(
        &self,
        mut lookup: Lookup,
        keep: impl Fn(&Self, ItemRef) -> bool,
    ) -> Lookup {
        if let Some(Meaning::Methods(methods)) = &mut lookup.meaning {
            Rc::make_mut(methods).declared.retain(|&method| keep(self, method));
        }
        lookup.meaning.take_if(|meaning| match meaning {
            Meaning::Methods(methods) => methods.is_empty(),
            _ => !meaning.items().iter().all(|&item| keep(self, item)),
        });
        lookup
    }

    fn singly_imported(&mut self, file: FileId, name: &str, namespace: Namespace) -> Lookup {
        let mut lookup = Lookup::default();
        for import in self.places.file_items(file).header.imports_of(name) {
            if !import.is_static && namespace != Namespace::Type {
                continue;
            }
            let qualifier = self.path(Scope::Imports(file), &import.qualifier);
            lookup.merge(match qualifier {
                _ if !import.is_static => match self.type_in(file, &qualifier, name) {
                    class @ Meaning::Class(_) => class.into(),
                    _ => Meaning::Class(Class::Unknown).into(),
                },
                Meaning::Class(class @ Class::Source(_)) => {
                    self.static_member(file, class, name, namespace)
                }
                // A library's member may be of any kind, and so may shadow whatever is asked for.
                _ if namespace == Namespace::Type => Meaning::Class(Class::Unknown).into(),
                _ => Lookup::DOUBTFUL,
            });
        }
        // Here it is known that a method of this name is out of sight.
        if namespace == Namespace::Method { lookup } else { lookup.settled() }
    }

    fn imported_on_demand(&mut self, file: FileId, name: &str, namespace: Namespace) -> Lookup {
        let is_type = namespace == Namespace::Type;
        let mut lookup =
            if is_type { self.type_on_demand(file, "java.lang", name) } else { Lookup::default() };
        let imports = self.places.file_items(file).header.on_demand_imports.iter();
        for OnDemandImport { qualifier, is_static } in imports.filter(|it| it.is_static || is_type)
        {
            lookup.merge(match self.path(Scope::Imports(file), qualifier) {
                Meaning::Class(class @ Class::Source(_)) if *is_static => {
                    self.static_member(file, class, name, namespace)
                }
                // The static methods of a library, or of the JDK, are not listed.
                _ if namespace == Namespace::Method => Lookup::DOUBTFUL,
                Meaning::Class(class) if *is_static => {
                    self.static_member(file, class, name, namespace)
                }
                // javac imports only the member types that the class itself declares.
                Meaning::Class(Class::Source(class)) => {
                    let declared = self.declared_members(class, name, namespace).into_iter();
                    let mut importable = declared.filter(|&it| self.is_importable(file, it));
                    importable.next().map(|it| Meaning::Class(Class::Source(it))).into()
                }
                Meaning::Class(class) => self.member(class, name, namespace),
                Meaning::Package(package) if !is_static => {
                    self.type_on_demand(file, &package, name)
                }
                _ => Lookup::default(),
            });
        }
        let has_unseen_overloads = namespace == Namespace::Method && lookup.is_doubtful;
        if has_unseen_overloads { lookup } else { lookup.settled() }
    }

    fn imported_by_module(&mut self, file: FileId, name: &str) -> Lookup {
        let mut lookup = Lookup::default();
        for package in self.module_packages(file) {
            lookup.merge(self.type_on_demand(file, package, name));
        }
        lookup
    }

    fn type_on_demand(&mut self, file: FileId, package: &str, name: &str) -> Lookup {
        let found = self.top_level_type(file, package, name).into();
        self.keep_items(found, |this, class| this.is_importable(file, class))
    }

    pub(super) fn is_importable(&self, file: FileId, item: ItemRef) -> bool {
        match self.places[item].modifiers.access {
            Access::Public => true,
            Access::Private => false,
            Access::Package | Access::Protected => {
                self.package_of(item) == self.places.file_items(file).package()
            }
        }
    }
}
