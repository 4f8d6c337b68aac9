//! Gathers the problems of a file's units, and gives them their ranges.

use nova_java_diagnostic::{Diagnostic, DiagnosticBuilder, Severity};
use nova_java_hir::{Member, SourceMap};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Semantics, Summarized, Unit};
use crate::flow::{FieldFlow, check_fields};
use crate::report::{Location, Origin, Problem};

impl Semantics<'_> {
    /// The compile errors and warnings that are not about syntax, by position.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let summaries: Vec<_> = self.units().map(|unit| (unit, self.summary(unit))).collect();
        let across_units =
            [self.field_problems(&summaries), self.unused_declarations(&summaries)].concat();
        let problems = summaries.iter().flat_map(|it| &it.1.problems).chain(&across_units);
        if problems.clone().next().is_none() {
            return Vec::new();
        }
        let maps: FxHashMap<Origin, &SourceMap> =
            summaries.iter().map(|(unit, _)| (unit.origin, unit.map)).collect();
        let range = |location: Location| maps.get(&location.origin)?.range(location.site);
        let mut diagnostics: Vec<_> = problems.filter_map(|it| place(it, range)).collect();
        diagnostics.sort_by_key(|it| (it.range().start(), it.severity() != Severity::Error));
        // One mistake gives one error, even if it breaks several rules.
        let mut seen = FxHashSet::default();
        diagnostics.retain(|it| seen.insert(it.range()));
        diagnostics
    }

    fn field_problems(&self, summaries: &[(Unit<'_>, Summarized<'_>)]) -> Vec<Problem> {
        let mut flows = FxHashMap::<_, &FieldFlow>::default();
        for (unit, summary) in summaries {
            if let Origin::Class(class) | Origin::Body(nova_java_hir::BodyId { class, .. }) =
                unit.origin
            {
                flows.extend(
                    summary.field_flows.iter().map(|(member, flow)| ((class, *member), flow)),
                );
            }
        }
        let classes = self.items.classes.iter();
        classes
            .flat_map(|it| {
                check_fields(&it.class.item, Origin::Class(it.id), |member: Member| {
                    flows.get(&(it.id, member)).copied()
                })
            })
            .collect()
    }
}

fn place(
    problem: &Problem,
    range: impl Fn(Location) -> Option<nova_java_syntax::TextRange>,
) -> Option<Diagnostic> {
    let primary = range(problem.location)?;
    let mut builder = DiagnosticBuilder::new(problem.code, primary, problem.message.clone());
    builder = problem.label.iter().cloned().fold(builder, DiagnosticBuilder::label);
    builder = problem.help.iter().cloned().fold(builder, DiagnosticBuilder::help);
    let related = problem.related.iter().filter_map(|(location, message)| {
        Some((range(*location).filter(|&it| it != primary)?, message))
    });
    Some(
        related
            .fold(builder, |builder, (range, message)| builder.related(range, message.clone()))
            .build(),
    )
}
