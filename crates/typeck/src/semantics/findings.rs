//! What checking some parts of a file finds, and which other files that takes.

use nova_java_db::File;
use nova_java_diagnostic::DiagnosticCode;
use nova_java_syntax::{TextRange, TextSize};

use super::{NameUse, Semantics, holds_any};
use crate::Env;
use crate::classes::Class;

/// The outcome of checking the bodies and classes around some names.
#[derive(Default)]
pub struct Findings<'a> {
    /// The meanings of those names, in order.
    pub names: Vec<NameUse<'a>>,
    /// The errors anywhere in those bodies and classes, and in the file's header.
    pub errors: Vec<(TextRange, DiagnosticCode, String)>,
}

impl<'a> Semantics<'a> {
    /// Checks the code around the names that start at `offsets`, which are in order.
    pub fn findings_at(&self, offsets: &[TextSize]) -> Findings<'a> {
        let mut findings = Findings::default();
        for unit in self.units().filter(|it| holds_any(it.range, offsets)) {
            let Some(checked) = self.checked(unit) else { continue };
            let report = &checked.checker.report;
            findings.names.extend(report.names.iter().filter_map(|it| {
                let range = unit.map.range(it.site).filter(|it| !it.is_empty())?;
                offsets.binary_search(&range.start()).ok()?;
                Some(NameUse { range, meaning: it.meaning, role: it.role })
            }));
            let errors = report.problems.iter().filter(|it| it.is_error());
            findings.errors.extend(errors.filter_map(|it| {
                let own = Some(unit).filter(|unit| unit.origin == it.location.origin);
                let unit = own.or_else(|| self.unit(it.location.origin))?;
                Some((unit.map.range(it.location.site)?, it.code, it.message.clone()))
            }));
        }
        findings.names.sort_by_key(|it| it.range.start());
        findings.names.dedup_by_key(|it| (it.range, it.meaning));
        findings
    }
}

impl<'a> Env<'a> {
    /// The source files on which all answers so far rest, in no order and with repeats. For each
    /// package that was looked at, they include one that makes it exist.
    pub fn files_read(&'a self) -> Vec<File> {
        let classes = self.caches.classes.values().into_iter().flatten().filter_map(Class::file);
        let packages =
            self.caches.packages.values().into_iter().filter_map(|package| {
                package.top_level_classes().find_map(|(_, class)| class.file())
            });
        classes.chain(packages).collect()
    }
}
