//! Module declarations (JLS 7.7).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{self as hir, ClassKind, Directive, Ident, Modifiers, ModuleDeclaration, Name};
use rustc_hash::FxHashMap;

use crate::Reach;
use crate::check::Checker;
use crate::classes::{Class, Method};
use crate::names::{FileScope, PackageOrType};

/// The names that each kind of directive has had, and where.
type Listed = FxHashMap<(&'static str, Name), Ident>;

impl<'a> Checker<'a> {
    pub(super) fn check_module(&mut self, module: &ModuleDeclaration, file: FileScope<'a>) {
        let (env, mut listed) = (self.env, Listed::default());
        if file.file.stem(env.db).is_some_and(|it| it != "module-info") {
            self.error(
                Code::MisnamedFile,
                module.name.site,
                "a module declaration belongs in `module-info.java`",
            );
        }
        for directive in &module.directives {
            match directive {
                Directive::Requires { module: required, .. } => {
                    self.check_listed_once("requires", *required, &mut listed);
                    self.check_required(module.name.name, *required);
                }
                Directive::Exports { package, path, to }
                | Directive::Opens { package, path, to } => {
                    let is_export = matches!(directive, Directive::Exports { .. });
                    self.check_listed_once(
                        if is_export { "exports" } else { "opens" },
                        *package,
                        &mut listed,
                    );
                    self.note_package(path);
                    let mut targets = Listed::default();
                    to.iter().for_each(|&it| self.check_listed_once("to", it, &mut targets));
                    if is_export && !env.has_gaps() && !env.package(package.name).exists {
                        self.error(
                            Code::InvalidModule,
                            package.site,
                            format!("this module has no package `{}`", package.name),
                        );
                    } else if !is_export && module.is_open {
                        self.error(
                            Code::InvalidModule,
                            package.site,
                            "an open module already opens all its packages",
                        );
                    }
                }
                Directive::Uses { service } => {
                    if let Some((class, name)) = self
                        .listed_class("uses", service, file, &mut listed)
                        .filter(|it| it.0.is(ClassKind::Enum))
                    {
                        self.error(
                            Code::InvalidModule,
                            name.site,
                            format!("`{}` is an enum, so it cannot be a service", class.name()),
                        );
                    }
                }
                Directive::Provides { service, providers } => {
                    let (service, mut seen) = (
                        self.listed_class("provides", service, file, &mut listed),
                        Listed::default(),
                    );
                    for path in providers {
                        if let Some(((provider, name), (service, _))) =
                            self.listed_class("with", path, file, &mut seen).zip(service)
                        {
                            self.check_provider(provider, name, service);
                        }
                    }
                }
            }
        }
    }

    fn check_listed_once(&mut self, keyword: &'static str, name: Ident, listed: &mut Listed) {
        if let Some(first) =
            listed.insert((keyword, name.name), name).map(|it| self.report.at(it.site))
        {
            self.error(
                Code::InvalidModule,
                name.site,
                format!("`{}` is listed twice after `{keyword}`", name.name),
            )
            .related(first, "the first is here");
        }
    }

    fn check_required(&mut self, own: Name, required: Ident) {
        let env = self.env;
        if env.reach == Reach::File {
            return;
        }
        let graph = hir::module_graph(env.db, env.module);
        // A jar without a declaration takes its name from its file or its manifest.
        if !graph.has_module(required.name)
            && !env.has_gaps()
            && env.module.settings(env.db).libraries.is_empty()
        {
            self.error(
                Code::InvalidModule,
                required.site,
                format!("cannot find the module `{}`", required.name),
            );
        } else if required.name == own || graph.is_on_cycle(own) && graph.is_on_cycle(required.name)
        {
            self.error(
                Code::CyclicDeclaration,
                required.site,
                format!("`{own}` requires itself, through `{}`", required.name),
            );
        }
    }

    fn listed_class(
        &mut self,
        keyword: &'static str,
        path: &[Ident],
        file: FileScope<'a>,
        listed: &mut Listed,
    ) -> Option<(Class<'a>, Ident)> {
        let ((&first, rest), last) = (path.split_first()?, *path.last()?);
        let resolved = self.with_resolver(file.scope(self.env), |resolver| {
            let start = resolver.simple(first, rest.is_empty());
            rest.iter().fold(start, |outer, &name| resolver.member(outer, name, name == last))
        });
        let PackageOrType::Type(ty) = resolved else { return None };
        let class = ty.class()?;
        self.check_listed_once(
            keyword,
            Ident { name: Name::new(&self.env.show_qualified(class)), ..last },
            listed,
        );
        Some((class, last))
    }

    /// JLS 7.7.4
    fn check_provider(&mut self, provider: Class<'a>, name: Ident, service: Class<'a>) {
        let env = self.env;
        let is_open = |it: &Method<'a>| it.item.parameters.is_empty() && it.has(Modifiers::PUBLIC);
        let factory = env
            .declared_methods_named(provider, Name::new("provider"))
            .find(|it| is_open(it) && it.has(Modifiers::STATIC));
        let made = factory.map_or(env.raw(provider), |it| env.signature(it).result);
        let why = match factory {
            _ if env.hierarchy(provider).has_unknown_members => return,
            _ if provider.file().is_none() => "is not in this module",
            _ if !provider.has(Modifiers::PUBLIC) => "is not public",
            _ if !env.is_subtype(made, env.raw(service)) => "gives no instance of the service",
            None if provider.has(Modifiers::ABSTRACT) || provider.is_inner => {
                "cannot be instantiated on its own"
            }
            None if !env.constructors(provider).iter().any(is_open) => {
                "has no public constructor without parameters"
            }
            _ => return,
        };
        self.error(
            Code::InvalidModule,
            name.site,
            format!("the provider `{}` {why}", provider.name()),
        );
    }
}
