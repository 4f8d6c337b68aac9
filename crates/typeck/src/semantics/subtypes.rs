//! The code within bodies that makes a subtype: local classes, lambdas and method references.

use nova_java_hir::{Code, ExprKind, StmtKind};
use nova_java_syntax::{TextRange, TextSize};

use super::Semantics;
use crate::classes::Class;
use crate::types::Ty;

impl<'a> Semantics<'a> {
    /// The local and anonymous classes of the bodies for whose range `is_wanted` holds, in order.
    /// A body that has none is not checked.
    pub fn local_classes_where(&self, is_wanted: impl Fn(TextRange) -> bool) -> Vec<Class<'a>> {
        let has_class = |code: &Code| {
            code.stmts().any(|it| matches!(it.1.kind, StmtKind::Class(_)))
                || code
                    .exprs()
                    .any(|it| matches!(&it.1.kind, ExprKind::New(new) if new.body.is_some()))
        };
        let mut found: Vec<(Option<TextSize>, Class<'a>)> = Vec::new();
        for unit in self.units().filter(|it| is_wanted(it.range)) {
            if unit.body.is_some_and(|it| has_class(&it.code))
                && let Some(checked) = self.checked(unit)
            {
                let start = |it: Class<'a>| unit.map.range(it.item.name.site).map(TextRange::start);
                found.extend(checked.checker.local_classes.values().map(|&it| (start(it), it)));
            }
        }
        found.sort_by_key(|it| it.0);
        found.into_iter().map(|it| it.1).collect()
    }

    /// The lambdas and method references, each with its type. A body that has none is not checked.
    pub fn functional_expressions(&self) -> Vec<(TextRange, Ty<'a>)> {
        let is_functional =
            |it: &ExprKind| matches!(it, ExprKind::Lambda(_) | ExprKind::MethodReference(_));
        let mut found = Vec::new();
        for unit in self.units() {
            if unit.body.is_some_and(|it| it.code.exprs().any(|it| is_functional(&it.1.kind)))
                && let Some(checked) = self.checked(unit)
            {
                let exprs = checked.checker.code.exprs().filter(|it| is_functional(&it.1.kind));
                found.extend(exprs.filter_map(|(id, it)| {
                    Some((unit.map.range(it.site)?, checked.checker.fact(id).ty?))
                }));
            }
        }
        found
    }
}
