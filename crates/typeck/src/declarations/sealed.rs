//! Sealed classes and their subclasses (JLS 8.1.1.2, 8.1.6, 9.1.1.4, 9.1.4).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{self as hir, ClassKind, Modifiers};

use crate::check::Checker;
use crate::classes::Class;
use crate::types::Ty;

impl<'a> Checker<'a> {
    pub(super) fn check_sealed(&mut self, class: Class<'a>) {
        if class.has(Modifiers::SEALED) && !class.is(ClassKind::Enum) {
            self.check_permitted(class);
        }
        let (env, name) = (self.env, class.item.name);
        let written = class.item.superclass.iter().chain(&class.item.interfaces);
        let resolved = written.filter_map(|it| {
            Some((env.resolve_type(it, env.header_scope(class)).class()?, it.site))
        });
        let sealed: Vec<_> = resolved
            .filter(|it| it.0.has(Modifiers::SEALED) && !it.0.is(ClassKind::Enum))
            .collect();
        for &(parent, site) in &sealed {
            let why = match env.permitted_subclasses(parent) {
                _ if class.with_outer_classes().any(Class::is_local) => {
                    "a local class cannot extend it"
                }
                Some(permitted)
                    if !permitted.contains(&class)
                        && (class.id.is_some() || !parent.item.permits.is_empty()) =>
                {
                    "it does not permit this subtype"
                }
                _ => continue,
            };
            self.error(
                Code::InvalidSealed,
                site,
                format!("`{}` is sealed, and {why}", env.show_class(parent)),
            )
            .related(parent.location(), "declared here");
            return;
        }
        let message = match sealed.first() {
            None if class.has(Modifiers::NON_SEALED) && !env.hierarchy(class).has_unknown => {
                "has no sealed supertype, so it cannot be `non-sealed`"
            }
            Some(_) if class.has(Modifiers::FINAL | Modifiers::SEALED | Modifiers::NON_SEALED) => {
                return;
            }
            Some(_) if class.is_interface() => {
                "has a sealed supertype, so it must be `sealed` or `non-sealed`"
            }
            Some(_) => "has a sealed supertype, so it must be `final`, `sealed` or `non-sealed`",
            None => return,
        };
        self.error(Code::InvalidSealed, name.site, format!("`{}` {message}", name.name));
    }

    fn check_permitted(&mut self, class: Class<'a>) {
        let (env, mut listed) = (self.env, Vec::<Ty<'a>>::new());
        for written in &class.item.permits {
            let ty = self.ty(written, env.permits_scope(class));
            let is_in_module = || {
                env.reach == crate::Reach::File
                    || env.has_gaps()
                    || hir::module_graph(env.db, env.module).name.is_some()
            };
            let why = match ty.class() {
                None if ty.is_unknown() => continue,
                None => "it is not a class or an interface",
                Some(_) if listed.contains(&ty) => "it is listed twice",
                Some(it) if it.package != class.package && !is_in_module() => {
                    "outside a named module, it must be in the same package"
                }
                Some(it)
                    if !env
                        .supertypes(it)
                        .all()
                        .any(|it| it.is_unknown() || it.class() == Some(class)) =>
                {
                    "it is not a direct subtype"
                }
                Some(_) => {
                    listed.push(ty);
                    continue;
                }
            };
            self.error(
                Code::InvalidSealed,
                written.site,
                format!("`{}` cannot permit `{}`: {why}", class.name(), env.show(ty)),
            );
        }
        let is_in_broken_file =
            || class.file().is_some_and(|it| hir::header(env.db, it).has_syntax_error);
        if class.item.permits.is_empty()
            && env.permitted_subclasses(class).is_some_and(<[_]>::is_empty)
            && class.id.is_some()
            && !is_in_broken_file()
        {
            self.error(
                Code::InvalidSealed,
                class.item.name.site,
                format!("`{}` is sealed, and has no subtypes", class.name()),
            )
            .help("declare them in this file, or list them after `permits`");
        }
    }
}
