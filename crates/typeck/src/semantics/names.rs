//! The names of a file, and what each means.

use nova_java_hir::Modifiers;
use nova_java_syntax::{TextRange, TextSize};

use super::{Semantics, Unit, holds_any};
use crate::report::{Meaning, Role};
use crate::{SymbolId, SymbolKind};

/// A name with one of its meanings. It has several if it imports them, or if its code has an error.
#[derive(Clone, Copy)]
pub struct NameUse<'a> {
    /// The name. A constructor is used at its `new`, `this` or `super`.
    pub range: TextRange,
    /// What it stands for.
    pub meaning: Meaning<'a>,
    /// How.
    pub role: Role,
}

/// A [`NameUse`] as plain data.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ResolvedName {
    /// The name.
    pub range: TextRange,
    /// What it stands for.
    pub symbol: SymbolId,
    /// The kind of that.
    pub kind: SymbolKind,
    /// The modifiers of that.
    pub modifiers: Modifiers,
    /// How it stands for it.
    pub role: Role,
}

impl<'a> Semantics<'a> {
    /// The meanings of the name that a cursor touches. Between two names, that is the later one.
    pub fn name_at(&self, offset: TextSize) -> Vec<NameUse<'a>> {
        let mut names = self.names_in(TextRange::empty(offset));
        let last = names.last().map(|it| it.range);
        names.retain(|it| Some(it.range) == last);
        names
    }

    /// The names that touch a range, in order.
    pub fn names_in(&self, range: TextRange) -> Vec<NameUse<'a>> {
        let mut found = Vec::new();
        for unit in self.units_touching(range) {
            let Some(checked) = self.checked(unit) else { continue };
            found.extend(checked.checker.report.names.iter().filter_map(|it| {
                let place = unit
                    .map
                    .range(it.site)
                    .filter(|it| !it.is_empty() && it.intersect(range).is_some())?;
                Some(NameUse { range: place, meaning: it.meaning, role: it.role })
            }));
        }
        // The type of `int a, b;` is checked once for each variable.
        found.sort_by_key(|it| it.range.start());
        found.dedup_by_key(|it| (it.range, it.meaning));
        found
    }

    /// The same as plain data. In a file that is in use, this checks only what has changed.
    pub fn resolved_names(&self, range: TextRange) -> Vec<ResolvedName> {
        self.collect_names(self.units_touching(range), |it| it.range.intersect(range).is_some())
    }

    /// The names that start at one of `offsets`, which are in order. Only their bodies are checked.
    pub fn resolved_names_at(&self, offsets: &[TextSize]) -> Vec<ResolvedName> {
        self.with_bodies_at(offsets, |bodies| {
            let holders: Vec<_> = bodies.iter().filter(|it| holds_any(it.range, offsets)).collect();
            let mut declared = offsets.to_vec();
            declared
                .retain(|&at| !holders.iter().any(|it| self.is_only_in(it, TextRange::empty(at))));
            let units = self.units_with(bodies).filter(|it| {
                holds_any(it.range, if it.body.is_some() { offsets } else { &declared })
            });
            self.collect_names(units, |it| offsets.binary_search(&it.range.start()).is_ok())
        })
    }

    fn collect_names<'s>(
        &self,
        units: impl Iterator<Item = Unit<'s>>,
        is_wanted: impl Fn(&ResolvedName) -> bool,
    ) -> Vec<ResolvedName> {
        let mut found = Vec::new();
        for unit in units {
            let summary = self.summary(unit);
            let placed = summary.names.iter().filter_map(|it| {
                let range = unit.map.range(it.site).filter(|it| !it.is_empty())?;
                Some(ResolvedName {
                    range,
                    symbol: it.symbol,
                    kind: it.kind,
                    modifiers: it.modifiers,
                    role: it.role,
                })
            });
            found.extend(placed.filter(&is_wanted));
        }
        found.sort_by_key(|it| it.range.start());
        found.dedup();
        found
    }
}
