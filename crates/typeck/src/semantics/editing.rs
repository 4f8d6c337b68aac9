//! What those who write code into a file need to know.

use nova_java_diagnostic::Diagnostic;
use nova_java_hir::{self as hir, Member, Name};
use nova_java_syntax::TextRange;

use super::Semantics;
use super::diagnostics::place;
use crate::classes::{Class, Method, Signature};
use crate::report::Location;
use crate::{Env, Reach};

impl<'a> Semantics<'a> {
    /// The diagnostics that touch a range, found without a look at other bodies. Those that take the
    /// whole file to find are left out: unused imports and members, and blank `final` fields.
    pub fn diagnostics_in(&self, range: TextRange) -> Vec<Diagnostic> {
        let mut found = Vec::new();
        for unit in self.units_touching(range) {
            let own = |it: Location| unit.map.range(it.site).filter(|_| it.origin == unit.origin);
            let summary = self.summary(unit);
            let placed = summary.problems.iter().filter_map(|it| place(it, own));
            found.extend(placed.filter(|it| it.range().intersect(range).is_some()));
        }
        found.sort_by_key(|it| it.range().start());
        found.dedup_by_key(|it| it.range());
        found
    }

    /// Whether the statement with exactly this range can complete normally (JLS 14.22).
    pub fn can_complete(&self, range: TextRange) -> Option<bool> {
        let unit = self.units_around(range).next()?;
        let checker = &self.checked(unit)?.checker;
        let (id, _) = checker.code.stmts().find(|it| unit.map.range(it.1.site) == Some(range))?;
        Some(checker.can_all_complete(&[id]))
    }
}

impl<'a> Env<'a> {
    /// The methods that a class lacks, each with a type that implements all that it inherits under
    /// that signature. None if no type does.
    pub fn methods_to_implement(
        &'a self,
        class: Class<'a>,
    ) -> Option<Vec<(Method<'a>, &'a Signature<'a>)>> {
        let site = self.declared_type(class);
        let merge = |method: Method<'a>| {
            let own = self.signature_in(method, site);
            let namesakes = self.member_methods(site, method.name()).iter();
            let mut alike: Vec<_> = namesakes
                .map(|&it| (it, self.signature_in(it, site)))
                .filter(|it| self.are_override_equivalent(own, it.1))
                .collect();
            alike.sort_by_key(|it| std::cmp::Reverse(it.0.modifiers().access()));
            let can_override = |it: Method<'a>| it.class != class && self.can_override(class, it);
            let (_, signature) =
                self.preferred(&alike).filter(|_| alike.iter().all(|it| can_override(it.0)))?;
            Some((alike[0].0, signature))
        };
        self.unimplemented_methods(class).into_iter().map(merge).collect()
    }

    /// Whether a top-level or member class below `class` declares a method of this name.
    pub fn is_declared_below(&'a self, class: Class<'a>, name: Name) -> bool {
        const MOST_NAMESAKES: usize = 2000;
        let is_below = |hit: &hir::SearchHit| {
            let Some(member @ Member::Method(_)) = hit.member else { return false };
            hit.class.lookup(self.db).is_some_and(|it| it.item.name_of(member) == name)
                && self.class(hit.class).is_some_and(|it| self.is_subclass(it, class))
        };
        !class.modifiers().is_final()
            && (self.reach == Reach::File
                || hir::search_symbols(self.db, name.as_str(), MOST_NAMESAKES).iter().any(is_below))
    }
}
