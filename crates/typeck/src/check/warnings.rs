//! Warnings about deprecated API and unused variables, and `@SuppressWarnings` (JLS 9.6.4.5, 9.6.4.6).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{self as hir, Constant, ExprId, ExprKind, Member, Modifiers, Site};

use super::{Checker, ElementValue};
use crate::classes::Class;
use crate::names::{Entry, Scope};
use crate::report::{Meaning, Report};
use crate::{Env, Known};

bitflags::bitflags! {
    /// The kinds of warning that can be suppressed.
    #[derive(Clone, Copy, PartialEq, Eq)]
    pub(crate) struct Warnings: u8 {
        const DEPRECATION = 1;
        const REMOVAL = 1 << 1;
        const UNUSED = 1 << 2;
    }
}

impl Warnings {
    /// What the `@SuppressWarnings` among some annotations names.
    fn suppressed_by(code: &hir::Code, annotations: &[ExprId]) -> Warnings {
        let values = annotations.iter().flat_map(|&it| match &code[it].kind {
            ExprKind::Annotation(it)
                if it.ty.segments().last().is_some_and(|it| it.name.name == "SuppressWarnings") =>
            {
                &*it.elements
            }
            _ => &[],
        });
        values.map(|it| Warnings::named_by(code, it.1)).collect()
    }

    fn named_by(code: &hir::Code, value: ExprId) -> Warnings {
        match &code[value].kind {
            ExprKind::ArrayInitializer(values) => {
                values.iter().map(|&it| hir::with_stack(|| Warnings::named_by(code, it))).collect()
            }
            ExprKind::Literal(Constant::String(text)) => match &*String::from_utf16_lossy(text) {
                "deprecation" => Warnings::DEPRECATION,
                "removal" => Warnings::REMOVAL,
                "all" => Warnings::all(),
                name if name.to_ascii_lowercase().starts_with("unused") => Warnings::UNUSED,
                _ => Warnings::empty(),
            },
            _ => Warnings::all(),
        }
    }

    fn silenced_within(class: Class<'_>, annotations: &[ExprId], modifiers: Modifiers) -> Warnings {
        let deprecation = if modifiers.contains(Modifiers::DEPRECATED) {
            Warnings::DEPRECATION
        } else {
            Warnings::empty()
        };
        Warnings::suppressed_by(class.code, annotations) | deprecation
    }

    /// Those that are not given for code in a scope.
    pub(crate) fn suppressed_in(scope: Scope<'_>) -> Warnings {
        let of_entry = |scope: Scope<'_>| match (scope.entry, scope.class) {
            (Entry::Suppression(warnings), _) => warnings,
            (Entry::ClassHeader(class), _) => {
                Warnings::silenced_within(class, &class.item.annotations, class.modifiers())
            }
            (Entry::Member(member), Some(class)) => match member.member {
                Member::Field(index) => {
                    let field = &class.item.fields[index as usize];
                    Warnings::silenced_within(class, &field.annotations, field.modifiers)
                }
                Member::Method(index) => {
                    let method = &class.item.methods[index as usize];
                    Warnings::silenced_within(class, &method.annotations, method.modifiers)
                }
                _ => Warnings::empty(),
            },
            _ => Warnings::empty(),
        };
        scope.outward_past_locals().map(of_entry).collect()
    }
}

impl<'a> Env<'a> {
    /// The scope within a local declaration that has these annotations.
    pub(crate) fn suppressing(
        &'a self,
        code: &hir::Code,
        annotations: &[ExprId],
        scope: Scope<'a>,
    ) -> Scope<'a> {
        match Warnings::suppressed_by(code, annotations) {
            warnings if warnings.is_empty() => scope,
            warnings => self.push(scope, Entry::Suppression(warnings)),
        }
    }

    #[inline]
    pub(crate) fn warn_if_deprecated(
        &'a self,
        report: &mut Report<'a>,
        scope: Scope<'a>,
        site: Site,
        used: Meaning<'a>,
    ) {
        let (owner, modifiers, annotations) = match used {
            Meaning::Class(class) => (class, class.modifiers(), &class.item.annotations),
            Meaning::Field(field) => (field.class, field.modifiers(), &field.item.annotations),
            Meaning::Method(method) => (method.class, method.modifiers(), &method.item.annotations),
            _ => return,
        };
        if modifiers.contains(Modifiers::PREVIEW) {
            self.check_preview_api(report, scope, site, used);
        }
        // Imports have no enclosing class, and give no warning.
        if modifiers.contains(Modifiers::DEPRECATED)
            && scope.enclosing_class.is_some_and(|it| it.outermost() != owner.outermost())
        {
            self.warn_of_deprecation(
                report,
                scope,
                site,
                used,
                self.annotation_values(owner, annotations),
            );
        }
    }

    /// JLS 1.5. The JDK's own modules use their preview API freely.
    #[cold]
    fn check_preview_api(
        &'a self,
        report: &mut Report<'a>,
        scope: Scope<'a>,
        site: Site,
        used: Meaning<'a>,
    ) {
        let is_of_jdk = || {
            hir::module_graph(self.db, self.module).name.is_some_and(|it| {
                it.as_str().starts_with("java.") || it.as_str().starts_with("jdk.")
            })
        };
        if scope.enclosing_class.is_some()
            && scope.file.is_some_and(|it| !it.header.level.preview())
            && !self.has_gaps()
            && !is_of_jdk()
        {
            report
                .error(Code::PreviewDisabled, site, format!("`{}` is a preview API", used.name()))
                .help("turn previews on, as with `--enable-preview`");
        }
    }

    #[cold]
    fn warn_of_deprecation(
        &'a self,
        report: &mut Report<'a>,
        scope: Scope<'a>,
        site: Site,
        used: Meaning<'a>,
        annotations: Vec<ElementValue<'a>>,
    ) {
        let annotation = annotations.into_iter().find(|it| matches!(it, ElementValue::Annotation(class, _) if self.is_known(*class, Known::Deprecated)));
        let is_for_removal = matches!(
            annotation.and_then(|it| it.element("forRemoval")),
            Some(ElementValue::Constant(Constant::Boolean(true)))
        );
        if Warnings::suppressed_in(scope).contains(if is_for_removal {
            Warnings::REMOVAL
        } else {
            Warnings::DEPRECATION
        }) {
            return;
        }
        let name = match used {
            Meaning::Class(class) => self.show_class(class),
            Meaning::Field(field) => field.name().to_string(),
            Meaning::Method(method) => self.show_method(method),
            _ => return,
        };
        report.error(
            Code::Deprecated,
            site,
            format!(
                "`{name}` is deprecated{}",
                if is_for_removal { ", and will be removed" } else { "" }
            ),
        );
    }
}

impl Checker<'_> {
    /// An annotation may give a variable a use that cannot be seen.
    pub(super) fn warn_of_unused_locals(&mut self) {
        for (local, scope) in std::mem::take(&mut self.watched_locals) {
            let is_unused = !local.is_read.get()
                && local.item.annotations.is_empty()
                && !local.name().is_empty();
            if is_unused && !Warnings::suppressed_in(scope).contains(Warnings::UNUSED) {
                self.error(
                    Code::UnusedVariable,
                    local.item.name.site,
                    format!("the variable `{}` is never read", local.name()),
                );
            }
        }
    }
}
