//! The `extends` and `implements` clauses (JLS 8.1.4, 8.1.5, 9.1.3).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{ClassKind, Modifiers, Site, TypeRef};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::check::Checker;
use crate::classes::Class;
use crate::types::{Ty, Types};
use crate::{Env, Known};

impl<'a> Checker<'a> {
    pub(super) fn check_supertypes(&mut self, class: Class<'a>) {
        let (env, item) = (self.env, class.item);
        let mut listed = FxHashSet::default();
        let clauses = item
            .superclass
            .iter()
            .map(|it| (it, false))
            .chain(item.interfaces.iter().map(|it| (it, true)));
        for (written, must_be_interface) in clauses {
            let ty = self.ty(written, env.header_scope(class));
            let is_repeated = !listed.insert(ty.class());
            self.check_supertype(class, ty, written, must_be_interface, is_repeated);
        }
        if env.starts_cycle(class) {
            self.error(
                Code::CyclicDeclaration,
                item.name.site,
                format!(
                    "the supertypes of `{}` depend on that very {}",
                    class.name(),
                    class.noun()
                ),
            );
        } else if listed.len() > 1 || class.is(ClassKind::Enum) {
            self.check_parameterizations(
                &env.supertypes(class).all().collect::<Types<'a>>(),
                item.name.site,
            );
        }
    }

    fn check_supertype(
        &mut self,
        class: Class<'a>,
        ty: Ty<'a>,
        written: &TypeRef,
        must_be_interface: bool,
        is_repeated: bool,
    ) {
        let env = self.env;
        let why = match ty.class() {
            None if ty.is_unknown() => return,
            None => "it is not a class or an interface",
            Some(it) if must_be_interface && !it.is_interface() => {
                "only an interface can stand here"
            }
            Some(it) if !must_be_interface && it.is_interface() => {
                "it is an interface, so it belongs after `implements`"
            }
            Some(it) if it.is(ClassKind::Enum) => "it is an enum",
            Some(it) if it.has(Modifiers::FINAL) => "it is final",
            Some(it) if env.is_known(it, Known::Enum) => "only an enum extends it",
            Some(it) if env.is_known(it, Known::Record) => "only a record extends it",
            Some(_) if is_repeated => "it is listed twice",
            Some(_) if ty.arguments().iter().any(|it| it.is_wildcard()) => "it has a wildcard",
            Some(_) if !must_be_interface && env.is_generic_throwable(class, ty) => {
                "a generic class, or an inner class of one, cannot be an exception"
            }
            Some(_) => return,
        };
        let message =
            format!("`{}` cannot be a supertype of `{}`: {why}", env.show(ty), class.name());
        let problem = self.report.error(Code::InvalidSupertype, written.site, message);
        ty.class().map(|it| problem.related(it.location(), "declared here"));
    }

    /// JLS 8.1.5: no type is a subtype of two parameterizations of one interface.
    pub(super) fn check_parameterizations(&mut self, supertypes: &[Ty<'a>], site: Site) -> bool {
        let (env, mut first_through) = (self.env, FxHashMap::default());
        for &later in supertypes {
            let generic = later
                .class()
                .into_iter()
                .flat_map(|it| env.hierarchy(it).classes)
                .filter(|it| it.is_generic);
            for &class in generic {
                let earlier = *first_through.entry(class).or_insert(later);
                let Some((a, b)) = Some(earlier)
                    .filter(|&it| it != later)
                    .and_then(|it| env.as_super(it, class))
                    .and_then(|a| Some((a, env.as_super(later, class)?)))
                else {
                    continue;
                };
                if !env.is_same_type(a, b) && !a.has_unknown() && !b.has_unknown() {
                    let (a, b) = env.show_both(a, b);
                    self.error(
                        Code::ConflictingInheritance,
                        site,
                        format!("no type can be both `{a}` and `{b}`"),
                    );
                    return false;
                }
            }
        }
        true
    }
}

impl<'a> Env<'a> {
    /// JLS 8.1.2
    pub(crate) fn is_generic_throwable(&'a self, class: Class<'a>, superclass: Ty<'a>) -> bool {
        let is_generic =
            class.is_generic || class.is_inner && class.outer.is_some_and(|it| it.is_generic);
        is_generic
            && self
                .known(Known::Throwable)
                .class()
                .is_some_and(|it| self.as_super(superclass, it).is_some())
    }

    /// Whether a class depends on itself, and is the first in its file of those on that cycle.
    fn starts_cycle(&'a self, class: Class<'a>) -> bool {
        let own = self.dependencies(class);
        let earlier = || {
            class
                .file()
                .map_or(&[][..], |it| nova_java_hir::class_ids(self.db, it))
                .iter()
                .take_while(|&&it| class.id.is_some_and(|id| id != it))
        };
        own.contains(&class)
            && !earlier()
                .filter_map(|&it| self.class(it))
                .any(|it| own.contains(&it) && self.dependencies(it).contains(&class))
    }

    /// JLS 8.1.4: a class depends on its supertypes, and on the classes that they are members of.
    fn dependencies(&'a self, class: Class<'a>) -> FxHashSet<Class<'a>> {
        let (mut pending, mut seen) = (vec![class], FxHashSet::default());
        while let Some(next) = pending.pop() {
            let written = next.item.superclass.iter().chain(&next.item.interfaces);
            for supertype in
                written.filter_map(|it| self.resolve_type(it, self.header_scope(next)).class())
            {
                pending.extend(
                    supertype
                        .with_outer_classes()
                        .filter(|&it| it.file().is_some() && seen.insert(it)),
                );
            }
        }
        seen
    }
}
