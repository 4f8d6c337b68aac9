//! The package of a file, and the names that its classes take there (JLS 7.1, 7.4, 7.6).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{self as hir, Ident, Modifiers, Name, PackageMember};

use crate::Reach;
use crate::check::{Checker, Targets};
use crate::classes::Class;
use crate::names::FileScope;
use crate::report::{Meaning, Role};

impl<'a> Checker<'a> {
    pub(crate) fn check_header(&mut self, file: FileScope<'a>) {
        let (header, scope) = (file.header, file.scope(self.env));
        self.note_package(&header.package_path);
        self.check_imports(file);
        self.annotations(
            &header.annotations,
            scope,
            if header.module.is_some() { Targets::MODULE } else { Targets::PACKAGE },
        );
        match (&header.module, header.annotations.first()) {
            (Some(module), _) => self.check_module(module, file),
            (None, Some(&first))
                if file.file.stem(self.env.db).is_some_and(|it| it != "package-info") =>
            {
                self.error(
                    Code::MisnamedFile,
                    self.site(first),
                    "the annotations of a package belong in `package-info.java`",
                );
            }
            _ => {}
        }
        if let Some(last) =
            header.package_path.last().filter(|_| self.env.reach == Reach::Workspace)
        {
            self.check_package_name(header.package, &header.package_path, *last);
        }
    }

    pub(super) fn note_package(&mut self, path: &[Ident]) {
        const LONGEST_PATH: usize = 256;
        path.iter().take(LONGEST_PATH).fold(Name::default(), |outer, segment| {
            let package = outer.join(segment.name);
            self.report.note(segment.site, Meaning::Package(package), Role::Use);
            package
        });
    }

    fn check_package_name(&mut self, package: Name, path: &[Ident], last: Ident) {
        let env = self.env;
        let parent = hir::dotted(&path[..path.len() - 1]);
        if !parent.is_empty() && env.package(parent).class(last.name).is_some() {
            self.error(
                Code::DuplicateDeclaration,
                last.site,
                format!("the package `{package}` has the name of a class"),
            );
        } else if !env.has_gaps()
            && let Some(module) = hir::module_graph(env.db, env.module).other_exporter_of(package)
        {
            self.error(
                Code::InvalidModule,
                last.site,
                format!("the package `{package}` already belongs to the module `{module}`"),
            );
        }
    }

    /// Checks that a top-level or member class takes no name that its package has given away.
    pub(super) fn check_name_in_package(&mut self, class: Class<'a>) {
        let (env, name) = (self.env, class.item.name);
        let Some((id, file)) =
            class.id.zip(class.file()).filter(|_| !class.outermost().has(Modifiers::COMPACT))
        else {
            return;
        };
        if class.outer.is_some() {
            let names: Vec<_> = class.with_outer_classes().map(|it| it.name().as_str()).collect();
            let binary_name = Name::new(&names.into_iter().rev().collect::<Vec<_>>().join("$"));
            if let Some(other) = hir::header(env.db, file).class(binary_name) {
                let problem = self.report.error(
                    Code::DuplicateDeclaration,
                    name.site,
                    format!("this class and `{binary_name}` would have the same class file"),
                );
                env.class(other).map(|it| problem.related(it.location(), "declared here"));
            }
            return;
        }
        let first_in_file = hir::header(env.db, file).class(name.name);
        if let Some(first) = first_in_file.filter(|&it| it != id).and_then(|it| env.class(it)) {
            return self.report_duplicate(name, first.noun(), first.location());
        }
        // Where the build is not known, two such files may well be compiled apart.
        if !env.has_gaps()
            && matches!(env.package(class.package).class(name.name), Some(PackageMember::Duplicate(first)) if first != id)
        {
            self.error(
                Code::DuplicateDeclaration,
                name.site,
                format!("another file also declares `{}`", env.show_qualified(class)),
            );
        } else if class.has(Modifiers::PUBLIC)
            && file.stem(env.db).is_some_and(|it| it != name.name)
        {
            self.error(
                Code::MisnamedFile,
                name.site,
                format!("`{0}` is public, so its file must be named `{0}.java`", name.name),
            );
        } else if !class.package.is_empty()
            && !env.has_gaps()
            && env.package(class.package.join(name.name)).exists
        {
            self.error(
                Code::DuplicateDeclaration,
                name.site,
                format!("`{}` is also the name of a package", env.show_qualified(class)),
            );
        }
    }
}
