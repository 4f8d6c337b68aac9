//! Chooses the matches of a file that can be replaced, by checking the text that they would give.

use std::cell::OnceCell;
use std::ops::Range;

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{
    Diagnostic, Parse, Severity, SyntaxKind, SyntaxNode, TextEdit, TextRange, TextSize,
};
use nova_java_typeck::{Constant, Name, Role, Semantics, Spelling, Ty};

use super::expansion::{Expander, Splice, gap_between};
use super::matcher::Found;
use super::meaning::{self, Verdict};
use super::part::{self, Part};
use super::{FileRewrite, Rewrite, SkipReason, Skipped};

pub(super) fn rewrite_file(
    semantics: &Semantics<'_>,
    parse: &Parse,
    rewrite: &Rewrite,
    found: Vec<(Found, Verdict)>,
) -> FileRewrite {
    let mut result = FileRewrite::default();
    let candidates = candidates(parse, rewrite, &found, &mut result.skipped);
    let expander = Expander::new(semantics, parse, rewrite);
    let trial = Trial { semantics, parse, expander, old_errors: OnceCell::new() };
    // Most files take one check. After a failure, the suspects are tried apart from the others.
    let mut accepted = Vec::new();
    let mut pending = vec![Vec::from_iter(0..candidates.len())];
    while let Some(batch) = pending.pop() {
        if batch.is_empty() {
            continue;
        }
        let mut tried = [&accepted[..], &batch[..]].concat();
        tried.sort_unstable();
        let failures = match trial.run(&Vec::from_iter(tried.iter().map(|&it| candidates[it]))) {
            Ok(edit) => {
                (accepted, result.edit) = (tried, edit);
                continue;
            }
            Err(failures) => failures,
        };
        let mut rest = batch.clone();
        for Failure { matches, reason } in &failures {
            let culprit = match (&batch[..], &tried[matches.clone()]) {
                ([only], _) | (_, [only]) => rest.binary_search(only).ok(),
                _ => None,
            };
            let range = culprit.map(|it| candidates[rest.remove(it)].range());
            result.skipped.extend(range.map(|range| Skipped { range, reason: reason.clone() }));
        }
        if rest.len() == batch.len() {
            pending.push(rest.split_off(rest.len() / 2));
        }
        pending.push(rest);
    }
    result.rewritten = accepted.iter().map(|&it| candidates[it].range()).collect();
    result.skipped.sort_by_key(|it| (it.range.start(), std::cmp::Reverse(it.range.end())));
    result
}

/// The matches that are worth a check.
fn candidates<'f>(
    parse: &Parse,
    rewrite: &Rewrite,
    found: &'f [(Found, Verdict)],
    skipped: &mut Vec<Skipped>,
) -> Vec<&'f Found> {
    let is_broken = parse.diagnostics().iter().any(is_error);
    let variables = rewrite.new_variables();
    let (mut candidates, mut around) = (Vec::new(), Vec::<&Found>::new());
    for (found, verdict) in found {
        let range = found.range();
        around.truncate(around.partition_point(|it| it.range().end() > range.start()));
        let overlaps = around
            .last()
            .is_some_and(|outer| !outer.bindings.iter().any(|it| it.range.contains_range(range)));
        let reason = match verdict {
            _ if is_broken => Some(SkipReason::BrokenFile),
            Verdict::InDoubt => Some(SkipReason::InDoubt),
            _ if overlaps => Some(SkipReason::Overlap),
            _ => variables
                .iter()
                .find(|it| captures(found, &it.0, it.1))
                .map(|it| SkipReason::Capture(it.0.clone())),
        };
        match reason {
            Some(reason) => skipped.push(Skipped { range, reason }),
            None => {
                candidates.push(found);
                around.push(found);
            }
        }
    }
    candidates
}

/// Whether a new variable could shadow a field that the holes use, or the statements after the match.
fn captures(found: &Found, name: &str, is_seen_later: bool) -> bool {
    let last = found.parts.last().and_then(Part::anchor).filter(|_| is_seen_later);
    let statement =
        last.and_then(|it| it.ancestors().find(|it| ast::Statement::can_cast(it.kind())));
    let later = std::iter::successors(statement, SyntaxNode::next_sibling).map(Part::Node);
    let holes = found.bindings.iter().flat_map(|it| it.parts.clone());
    holes.chain(later).flat_map(|it| it.tokens()).any(|it| {
        part::spelling(&it) == name
            && it.parent().is_some_and(|it| it.kind() == SyntaxKind::NameExpression)
    })
}

struct Failure {
    /// The matches whose new code has the fault. There are none if it lies elsewhere.
    matches: Range<usize>,
    reason: SkipReason,
}

/// One change of the text, and where it ends up.
struct Site {
    old: TextRange,
    new: TextRange,
    /// There are none for an import.
    matches: Range<usize>,
}

struct Trial<'s, 'a> {
    semantics: &'s Semantics<'a>,
    parse: &'s Parse,
    expander: Expander<'s, 'a>,
    old_errors: OnceCell<Vec<Diagnostic>>,
}

impl Trial<'_, '_> {
    /// The edit that replaces these matches, or at least one reason against it.
    fn run(&self, matches: &[&Found]) -> Result<TextEdit, Vec<Failure>> {
        let (edit, sites) =
            self.edit(matches).map_err(|reason| vec![Failure { matches: 0..0, reason }])?;
        let text = edit.apply(self.semantics.text()).expect("the edit was made for this text");
        let root = self.parse.reparse(&edit, &text).syntax();
        let failures = self.semantics.with_text(text, |draft| {
            let mut failures = self.new_errors(draft, &sites);
            if failures.is_empty() {
                let replaced = sites.iter().filter(|it| !it.matches.is_empty());
                let doubtful = replaced
                    .filter(|it| self.is_in_doubt(matches[it.matches.start], draft, &root, it.new));
                failures.extend(doubtful.map(|it| Failure {
                    matches: it.matches.clone(),
                    reason: SkipReason::InDoubt,
                }));
                failures.extend(self.changed_constant(matches, draft).map(|it| Failure {
                    matches: 0..0,
                    reason: SkipReason::Constant(it.to_string()),
                }));
            }
            failures
        });
        if failures.is_empty() { Ok(edit) } else { Err(failures) }
    }

    fn edit(&self, matches: &[&Found]) -> Result<(TextEdit, Vec<Site>), SkipReason> {
        let text = self.semantics.text();
        let (expansions, importer) = self.expander.expand(matches);
        let imports = importer.edit().map_err(|it| SkipReason::CompileError(it.to_string()))?;
        let imports = imports.replacements().iter().map(|it| ((it.range, it.text.clone()), 0..0));
        let mut changes: Vec<(Splice, _)> =
            imports.chain(expansions.into_iter().map(|it| (it.splice, it.matches))).collect();
        changes.sort_by_key(|it| it.0.0.start());
        let (mut sites, mut old_end, mut new_end) =
            (Vec::new(), TextSize::default(), TextSize::default());
        for ((old, new), matches) in &mut changes {
            let (before, after) = (&text[..old.start().into()], &text[old.end().into()..]);
            *new = [gap_between(before, new), new, gap_between(new, after)].concat();
            let start = new_end + old.start().checked_sub(old_end).ok_or(SkipReason::Overlap)?;
            let site = Site {
                old: *old,
                new: TextRange::at(start, TextSize::of(&*new)),
                matches: matches.clone(),
            };
            (old_end, new_end) = (old.end(), site.new.end());
            sites.push(site);
        }
        let changed = changes.into_iter().map(|it| it.0).filter(|(old, new)| text[*old] != *new);
        Ok((TextEdit::from_replacements(changed).or(Err(SkipReason::Overlap))?, sites))
    }

    fn new_errors(&self, draft: &Semantics<'_>, sites: &[Site]) -> Vec<Failure> {
        let errors = |all: Vec<Diagnostic>| Vec::from_iter(all.into_iter().filter(is_error));
        let syntax = errors(draft.syntax_diagnostics());
        let all = if syntax.is_empty() { errors(draft.diagnostics()) } else { syntax };
        let failure = |error: Diagnostic| {
            let (start, reason) =
                (error.range().start(), SkipReason::CompileError(error.message()));
            let old_start = match sites[..sites.partition_point(|it| it.new.start() <= start)]
                .last()
            {
                Some(site) if site.new.contains(start) && error.range().end() <= site.new.end() => {
                    return Some(Failure { matches: site.matches.clone(), reason });
                }
                Some(site) if site.new.contains(start) => site.old.start(),
                Some(site) => start - site.new.end() + site.old.end(),
                None => start,
            };
            let old = self.old_errors.get_or_init(|| errors(self.semantics.diagnostics()));
            let is_old =
                old.iter().any(|it| it.range().start() == old_start && it.code() == error.code());
            (!is_old).then_some(Failure { matches: 0..0, reason })
        };
        all.into_iter().filter_map(failure).collect()
    }

    /// Unknown code causes no error. So the new code must have none, and if its type differs from
    /// that of the old code, neither must the statement around it.
    fn is_in_doubt(
        &self,
        found: &Found,
        draft: &Semantics<'_>,
        root: &SyntaxNode,
        new: TextRange,
    ) -> bool {
        let code = &draft.text()[new];
        let start = new.end() - TextSize::of(code.trim_start());
        let new = TextRange::at(start, TextSize::of(code.trim()));
        if new.is_empty() {
            return false;
        }
        let covering = root.covering_element(new);
        let Some(node) = covering.as_node().cloned().or(covering.parent()) else { return false };
        if has_unknown(draft, &node, new) {
            return true;
        }
        if !found.parts[0].is_expression() {
            return false;
        }
        let old_type = meaning::type_of(self.semantics, &found.parts[0])
            .map(|it| self.semantics.env.spell(it, Spelling::Qualified));
        let fact = draft.fact(node.text_range());
        let new_type = fact.and_then(|it| it.ty).map(|it| draft.env.spell(it, Spelling::Qualified));
        let expression = node
            .ancestors()
            .take_while(|it| {
                !ast::Statement::can_cast(it.kind()) && !ast::Member::can_cast(it.kind())
            })
            .last();
        old_type != new_type
            && (fact.and_then(|it| it.expected).is_some_and(Ty::has_unknown)
                || expression.is_some_and(|it| has_unknown(draft, &it, it.text_range())))
    }

    /// Other files see a body only through the value of a constant (JLS 15.29).
    fn changed_constant(&self, matches: &[&Found], draft: &Semantics<'_>) -> Option<Name> {
        let mut around =
            matches.iter().filter_map(|it| it.parts[0].anchor()).flat_map(|it| it.ancestors());
        around.find(|it| it.kind() == SyntaxKind::FieldDeclaration)?;
        let mut pairs = constants(self.semantics).into_iter().zip(constants(draft));
        pairs.find(|(old, new)| old != new).map(|(old, _)| old.0)
    }
}

/// The value of each field that is not private, as source, since NaN differs from itself.
fn constants(semantics: &Semantics<'_>) -> Vec<(Name, Option<String>)> {
    let env = semantics.env;
    let fields = semantics.classes().flat_map(|it| env.declared_fields(it));
    let shared = fields.filter(|it| !it.modifiers().is_private());
    shared.map(|it| (it.name(), env.field_constant(it).value().map(Constant::to_string))).collect()
}

/// Whether anything within `range` below `node` is not known for certain.
fn has_unknown(semantics: &Semantics<'_>, node: &SyntaxNode, range: TextRange) -> bool {
    let is_guess = |role| matches!(role, Role::Candidate | Role::Uncertain);
    let is_unknown = |node: SyntaxNode| {
        let is_typed =
            ast::Expression::can_cast(node.kind()) || node.kind() == SyntaxKind::ClassType;
        let ty = is_typed.then(|| meaning::type_of(semantics, &Part::Node(node))).flatten();
        ty.is_some_and(|it| it.has_unknown() || semantics.env.has_unknown_supertype(it))
    };
    semantics.names_in(range).iter().any(|it| range.contains_range(it.range) && is_guess(it.role))
        || node.descendants().filter(|it| range.contains_range(it.text_range())).any(is_unknown)
}

fn is_error(diagnostic: &Diagnostic) -> bool {
    diagnostic.severity() == Severity::Error
}
