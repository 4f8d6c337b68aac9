//! The types and scopes at places in a file.

use nova_java_hir::{Child, ExprKind};
use nova_java_syntax::{TextRange, TextSize};

use super::{Semantics, Unit};
use crate::check::{Checker, Fact, MissingCase};
use crate::names::{Local, Scope};
use crate::types::Ty;

impl<'a> Semantics<'a> {
    /// What is known of the expression that has exactly this range.
    pub fn fact(&self, range: TextRange) -> Option<Fact<'a>> {
        self.units_around(range).find_map(|unit| {
            let checked = self.checked(unit)?;
            let code = checked.checker.code;
            let index = || {
                code.exprs().filter_map(|(id, it)| Some((unit.map.range(it.site)?, id))).collect()
            };
            let expr = *checked.by_range.get_or_init(index).get(&range)?;
            Some(checked.checker.fact(code.without_parentheses(expr)))
        })
    }

    /// The innermost expression around a range that has a type, or the innermost written type.
    pub fn type_around(&self, range: TextRange) -> Option<(TextRange, Ty<'a>)> {
        let unit = self.units_around(range).next()?;
        let checked = self.checked(unit)?;
        let checker = &checked.checker;
        let exprs = checker.code.exprs().filter_map(|(id, it)| {
            Some((it.site, checker.fact(checker.code.without_parentheses(id)).ty?))
        });
        let placed = exprs
            .chain(checker.report.written_types.iter().copied())
            .filter_map(|(site, ty)| Some((unit.map.range(site)?, ty)));
        placed.filter(|it| it.0.contains_range(range)).min_by_key(|it| it.0.len())
    }

    /// The calls, creations, lambdas and method references that touch a range, and the names of the
    /// variables there whose type is inferred, each with its type, in order.
    pub fn inferred_types(&self, range: TextRange) -> Vec<(TextRange, Ty<'a>)> {
        let is_inferred = |kind: &ExprKind| match kind {
            ExprKind::New(new) => !matches!(new.ty.kind, nova_java_hir::TypeRefKind::Enclosing),
            _ => matches!(
                kind,
                ExprKind::Call(_) | ExprKind::Lambda(_) | ExprKind::MethodReference(_)
            ),
        };
        let mut found = self.collect(range, |checker| {
            let exprs = checker.code.exprs().filter(|it| is_inferred(&it.1.kind));
            let variables = checker
                .report
                .inferred_variables
                .iter()
                .map(|it| (it.location.site, it.ty(self.env)));
            exprs
                .filter_map(|(id, it)| Some((it.site, checker.fact(id).ty?)))
                .chain(variables)
                .collect()
        });
        found.retain(|it| !it.1.is_unknown());
        found
    }

    /// The variables that are declared without a type and whose names touch a range, in order.
    pub fn inferred_variables(&self, range: TextRange) -> Vec<(TextRange, Local<'a>)> {
        self.collect(range, |checker| {
            checker.report.inferred_variables.iter().map(|&it| (it.location.site, it)).collect()
        })
    }

    /// The labels that the switch with this `switch` keyword lacks.
    pub fn missing_cases(&self, keyword: TextRange) -> Vec<MissingCase<'a>> {
        self.collect(keyword, |checker| checker.missing_cases.clone())
            .into_iter()
            .flat_map(|it| it.1)
            .collect()
    }

    /// The checked exceptions that the statement or expression with exactly this range can throw.
    pub fn thrown_by(&self, range: TextRange) -> Vec<Ty<'a>> {
        let thrown = self.units_around(range).next().and_then(|unit| {
            let checked = self.checked(unit)?;
            let code = checked.checker.code;
            let mut all = code
                .stmts()
                .map(|(id, it)| (Child::Stmt(id), it.site))
                .chain(code.exprs().map(|(id, it)| (Child::Expr(id), it.site)));
            Some(
                checked
                    .checker
                    .checked_exceptions(all.find(|it| unit.map.range(it.1) == Some(range))?.0),
            )
        });
        thrown.unwrap_or_default().to_vec()
    }

    fn collect<T>(
        &self,
        range: TextRange,
        find: impl Fn(&Checker<'a>) -> Vec<(nova_java_hir::Site, T)>,
    ) -> Vec<(TextRange, T)> {
        let mut found = Vec::new();
        for unit in self.units_touching(range) {
            let own = self.checked(unit).map(|it| find(&it.checker)).unwrap_or_default();
            found.extend(own.into_iter().filter_map(|(site, it)| {
                Some((unit.map.range(site).filter(|it| it.intersect(range).is_some())?, it))
            }));
        }
        found.sort_by_key(|it| (it.0.start(), it.0.end()));
        found
    }

    /// All that is declared around a cursor.
    pub fn scope_at(&self, offset: TextSize) -> Scope<'a> {
        let last_token_end = TextSize::of(self.text().trim_end());
        let mut around = self.units_around(TextRange::empty(offset.min(last_token_end)));
        around
            .find_map(|unit| self.scope_in(unit, offset))
            .unwrap_or_else(|| self.env.file_scope(self.file).scope(self.env))
    }

    fn scope_in(&self, unit: Unit<'_>, offset: TextSize) -> Option<Scope<'a>> {
        let checked = self.checked(unit)?;
        let (checker, text) = (&checked.checker, self.text());
        let noted = checker.scopes.iter().filter_map(|it| Some((unit.map.range(it.site)?, it)));
        let exprs = checker
            .code
            .exprs()
            .filter_map(|(id, it)| Some((unit.map.range(it.site)?, checker.fact(id).scope?)));
        // Code that has lost its end goes on after its last token.
        let reach = text[..offset.into()].trim_end();
        let is_open = |range: TextRange| {
            !reach.ends_with([';', '}'])
                || text[range].starts_with('{') && !text[range].ends_with('}')
        };
        let holds = |range: TextRange| {
            range.start() <= offset
                && (offset < range.end()
                    || usize::from(range.end()) >= reach.len() && is_open(range))
        };
        let candidates = exprs.chain(noted.clone().map(|(range, it)| (range, it.inside)));
        let (container, inside) =
            candidates.filter(|it| holds(it.0)).min_by_key(|it| it.0.len())?;
        // A lambda that has no body yet is no longer than its head.
        let is_within = |range| {
            container.contains_range(range) && (range != container || text[range].ends_with("->"))
        };
        let passed = noted.filter(|&(range, _)| is_within(range) && range.end() <= offset);
        let last = passed.max_by_key(|(range, _)| (range.end(), range.len()));
        Some(last.and_then(|it| it.1.after).unwrap_or(inside))
    }
}
