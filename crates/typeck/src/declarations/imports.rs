//! Import declarations (JLS 7.5).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{self as hir, Ident, Import, ImportKind, Name};
use rustc_hash::FxHashMap;

use crate::Reach;
use crate::check::Checker;
use crate::classes::Class;
use crate::names::{FileScope, Lookup, PackageOrType};
use crate::report::{Meaning, Role};

impl<'a> Checker<'a> {
    pub(super) fn check_imports(&mut self, file: FileScope<'a>) {
        let mut imported = FxHashMap::<Name, (Class<'a>, Ident, bool)>::default();
        for import in &file.header.imports {
            let Some((&last, class)) = import.path.last().zip(self.check_import(import, file))
            else {
                continue;
            };
            let own = file.header.class(last.name).and_then(|it| self.env.class(it));
            let (first, first_name, was_static) =
                *imported.entry(last.name).or_insert((class, last, import.is_static));
            let (other, place) =
                own.map_or((first, self.report.at(first_name.site)), |it| (it, it.location()));
            // javac lets two static imports clash, as long as the name is not used.
            if other != class && (own.is_some() || !was_static || !import.is_static) {
                let message = format!(
                    "`{}` already means `{}` in this file",
                    last.name,
                    self.env.show_qualified(other)
                );
                self.error(Code::InvalidImport, last.site, message)
                    .related(place, "because of this");
            }
        }
    }

    /// Returns the class that it imports by name.
    fn check_import(&mut self, import: &Import, file: FileScope<'a>) -> Option<Class<'a>> {
        let (&last, qualifier) = import.path.split_last()?;
        match (import.kind, import.is_static) {
            (ImportKind::Module, _) => self.check_module_import(hir::dotted(&import.path), last),
            (ImportKind::Single, false) => return self.canonical_class(&import.path, file),
            (ImportKind::Single, true) => {
                let class = self.canonical_class(qualifier, file)?;
                return self.static_import(class, last, file);
            }
            (ImportKind::OnDemand, true) => _ = self.canonical_class(&import.path, file),
            (ImportKind::OnDemand, false) => {
                if let PackageOrType::Package(package) =
                    self.canonical_name(&import.path, false, file)?
                {
                    self.note_package(&import.path);
                    self.check_package_import(package, last, file);
                }
            }
        }
        None
    }

    fn canonical_class(&mut self, path: &[Ident], file: FileScope<'a>) -> Option<Class<'a>> {
        match self.canonical_name(path, true, file)? {
            PackageOrType::Type(ty) => ty.class(),
            PackageOrType::Package(_) => None,
        }
    }

    /// JLS 6.7: a name that starts with a package, and names each class in the one that declares it.
    fn canonical_name(
        &mut self,
        path: &[Ident],
        must_be_type: bool,
        file: FileScope<'a>,
    ) -> Option<PackageOrType<'a>> {
        const LONGEST_PATH: usize = 256;
        let (env, scope) = (self.env, file.scope(self.env));
        let mut resolved =
            PackageOrType::Package(path.first().filter(|_| path.len() <= LONGEST_PATH)?.name);
        if must_be_type && path.len() == 1 && !env.has_gaps() {
            self.error(
                Code::InvalidImport,
                path[0].site,
                "only a class in a named package can be imported from",
            );
        }
        for (index, &segment) in path.iter().enumerate().skip(1) {
            let next = self.with_resolver(scope, |it| {
                it.member(resolved, segment, must_be_type && index + 1 == path.len())
            });
            match (resolved, next) {
                (PackageOrType::Package(_), PackageOrType::Type(ty)) if !ty.is_unknown() => {
                    self.note_package(&path[..index])
                }
                (PackageOrType::Type(outer), PackageOrType::Type(ty))
                    if let Some(class) = ty.class().filter(|it| it.outer != outer.class()) =>
                {
                    self.error(
                        Code::InvalidImport,
                        segment.site,
                        format!(
                            "an import must name this class as `{}`",
                            env.show_qualified(class)
                        ),
                    );
                    return None;
                }
                _ => {}
            }
            resolved = next;
        }
        Some(resolved)
    }

    /// JLS 7.5.3
    fn static_import(
        &mut self,
        class: Class<'a>,
        name: Ident,
        file: FileScope<'a>,
    ) -> Option<Class<'a>> {
        let env = self.env;
        let member_class =
            if let Lookup::Found(it) = env.static_member_class(file, class, name.name) {
                Some(it)
            } else {
                None
            };
        let fields = env.importable_fields(file, class, name.name).map(Meaning::Field);
        let methods = env.importable_methods(file, class, name.name).map(Meaning::Method);
        let all: Vec<_> =
            member_class.map(Meaning::Class).into_iter().chain(fields).chain(methods).collect();
        all.iter().for_each(|&it| {
            self.report.note(name.site, it, if all.len() == 1 { Role::Use } else { Role::Import })
        });
        if all.is_empty() && !name.name.is_empty() && !env.hierarchy(class).has_unknown_members {
            let (names, owner) = (env.member_names(class), env.show_class(class));
            let message = match names.contains(&name.name) {
                true => format!(
                    "`{}` is not a static member of `{owner}` that this file may use",
                    name.name
                ),
                false => format!("`{owner}` has no member `{}`", name.name),
            };
            self.error(Code::InvalidImport, name.site, message).suggest(name.name, names);
        }
        member_class
    }

    /// JLS 7.5.2
    fn check_package_import(&mut self, package: Name, last: Ident, file: FileScope<'a>) {
        let env = self.env;
        if env.package(package).exists {
            self.with_resolver(file.scope(env), |it| {
                it.check_package_is_visible(package, last.site)
            });
        } else if !env.has_gaps() {
            self.error(
                Code::InvalidImport,
                last.site,
                format!("cannot find the package `{package}`"),
            )
            .suggest(package, hir::all_packages(env.db, env.module).iter().copied());
        }
    }

    /// JLS 7.5.5
    fn check_module_import(&mut self, module: Name, last: Ident) {
        let env = self.env;
        if env.reach == Reach::Workspace && !env.has_gaps() {
            let graph = hir::module_graph(env.db, env.module);
            if !graph.has_module(module) {
                self.error(
                    Code::InvalidImport,
                    last.site,
                    format!("cannot find the module `{module}`"),
                );
            } else if !graph.reads(module) {
                self.error(
                    Code::InvalidImport,
                    last.site,
                    format!("this module does not read `{module}`"),
                );
            }
        }
    }
}
