//! The forms that only Lombok gives a meaning, as plain Java: `val`, `@Cleanup` and `onMethod_`.

use super::annotations::Feature;
use super::members::lang;
use crate::lower::Lowerer;
use crate::{
    Annotation, Call, ExprKind, Ident, Local, Modifiers, Name, Site, Stmt, StmtId, StmtKind,
    TypeRefKind,
};

impl Lowerer<'_, '_> {
    /// `val` is `final var`. Before Java 10, it takes `null` for an `Object`.
    pub(in crate::lower) fn infer_lombok_locals(&self, locals: &mut [Local]) {
        let Some(lombok) = &self.source.lombok else { return };
        for Local { variable, initializer } in locals {
            match lombok.feature(&variable.ty) {
                Some(Feature::Val) => variable.modifiers |= Modifiers::FINAL,
                Some(Feature::Var) => {}
                _ => continue,
            }
            let is_null = initializer.is_some_and(|it| self.code[it].kind == ExprKind::Null);
            variable.ty.kind = if is_null { lang("Object").kind } else { TypeRefKind::Inferred };
        }
    }

    /// Calls the `close()` of each `@Cleanup` variable, for what that throws. No handler can lie
    /// between the declaration and the end of the block, so the call may follow at once.
    pub(in crate::lower) fn add_cleanups(&mut self, statements: &mut Vec<StmtId>) {
        let Some(lombok) = &self.source.lombok else { return };
        for stmt in std::mem::take(statements) {
            statements.push(stmt);
            let StmtKind::Locals(locals) = &self.code[stmt].kind else { continue };
            let cleanup = |Local { variable, .. }: &Local| {
                let cleanup =
                    lombok.uses(&self.code, &variable.annotations).get(Feature::Cleanup)?;
                let method = Ident::implicit(cleanup.name("value").as_deref().unwrap_or("close"));
                Some((Ident { site: Site::NONE, ..variable.name }, method))
            };
            for (variable, name) in locals.iter().filter_map(cleanup).collect::<Vec<_>>() {
                let receiver = Some(self.code.add(ExprKind::Name(variable), Site::NONE));
                let (type_arguments, arguments) = Default::default();
                let call = Box::new(Call { receiver, type_arguments, name, arguments });
                let kind = StmtKind::Expr(self.code.add(ExprKind::Call(call), Site::NONE));
                statements.push(self.code.stmts.alloc(Stmt { kind, site: Site::NONE }));
            }
        }
    }

    /// `onMethod_ = @A` and `onMethod = @__(@A)` hold annotations for a generated member, and Lombok
    /// removes them before javac can object. They become elements without a name, so that the names
    /// within them still resolve.
    pub(in crate::lower) fn unname_lombok_elements(&self, annotation: &mut Annotation) {
        let Some(lombok) = &self.source.lombok else { return };
        for (name, value) in &mut annotation.elements {
            let stem = name.name.as_str().trim_end_matches('_');
            if !matches!(stem, "onMethod" | "onParam" | "onConstructor")
                || lombok.feature(&annotation.ty).is_none()
            {
                continue;
            }
            name.name = Name::default();
            if let ExprKind::Annotation(wrapper) = &self.code[*value].kind
                && let ([only], [(_, inner)]) = (wrapper.ty.segments(), &*wrapper.elements)
                && only.name.name.as_str().chars().all(|it| matches!(it, '_' | 'X' | 'x'))
            {
                *value = *inner;
            }
        }
    }
}
