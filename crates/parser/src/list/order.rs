//! The checks that relate siblings. They need only kinds, so they hold for reused nodes too.

use text_size::{TextRange, TextSize};

use super::{Enclosure, List};
use crate::SyntaxKind::{self, *};
use crate::diagnostic::{Problem, Rule, SyntaxError};
use crate::level::Feature;
use crate::parser::{Marker, Parser};
use crate::{LanguageLevel, grammar, layout};

/// What a list has held so far.
#[derive(Clone, Copy, Default)]
pub(crate) struct Order {
    first: Option<SyntaxKind>,
    package: Option<TextRange>,
    semicolon: Option<TextRange>,
    has_declaration: bool,
    has_module: bool,
    /// Whether a method or field stands outside any class, which makes a compact source file.
    has_loose_member: bool,
    /// The start of the first such member, if it follows a class and so may have fallen out of it.
    pub(crate) fallen_member: Option<TextSize>,
    has_constructor_call: bool,
    has_mixed_entries: bool,
    /// A top-level modifier that is right only in a compact source file.
    member_modifier: Option<(SyntaxKind, TextRange)>,
}

impl Order {
    /// Takes in the element that was just parsed.
    #[inline]
    pub(super) fn check(
        &mut self,
        p: &mut Parser<'_>,
        list: List,
        kind: SyntaxKind,
        start: Marker,
    ) {
        if list == List::TopLevel && !matches!(kind, FieldDeclaration | MethodDeclaration) {
            let modifier = grammar::member_only_modifier(p, start);
            modifier.inspect(|(_, range)| p.report.mark_fragile(range.start()));
            self.member_modifier = self.member_modifier.or(modifier);
        }
        let range = || layout::first_line(p.text, p.range_from(start));
        if let Some(diagnostic) = self.admit(list, kind, p.level, range) {
            p.report.mark_fragile(diagnostic.range.start());
            p.report_fault(diagnostic);
        }
    }

    /// Takes in an element, and says what is wrong with its place.
    #[inline]
    pub(crate) fn admit(
        &mut self,
        list: List,
        kind: SyntaxKind,
        level: LanguageLevel,
        range: impl Fn() -> TextRange,
    ) -> Option<SyntaxError> {
        let first = self.first;
        self.first.get_or_insert(kind);
        let problem = match list {
            List::TopLevel => return self.admit_at_top(kind, first.is_none(), level, range),
            List::SwitchEntries(_) if first.is_some_and(|first| first != kind) => {
                if std::mem::replace(&mut self.has_mixed_entries, true) {
                    return None;
                }
                Rule::MixedSwitch.into()
            }
            List::Statements(enclosure) if kind == ConstructorInvocation => match enclosure {
                Enclosure::Block | Enclosure::SwitchGroup(_) => Rule::ConstructorCall.into(),
                Enclosure::CompactConstructor => Rule::CompactConstructorCall.into(),
                _ if std::mem::replace(&mut self.has_constructor_call, true) => {
                    Rule::SecondConstructorCall.into()
                }
                _ if first.is_none() || level.has(Feature::FlexibleConstructors) => return None,
                _ => Problem::Unavailable(Feature::FlexibleConstructors, level),
            },
            _ => return None,
        };
        Some(SyntaxError::new(range(), problem))
    }

    /// JLS 7.3
    fn admit_at_top(
        &mut self,
        kind: SyntaxKind,
        is_first: bool,
        level: LanguageLevel,
        range: impl Fn() -> TextRange,
    ) -> Option<SyntaxError> {
        let fault = |rule: Rule| Some(SyntaxError::new(range(), rule));
        let semicolon = self.semicolon.take();
        match kind {
            PackageDeclaration if !is_first => return fault(Rule::LatePackage),
            PackageDeclaration => self.package = Some(range()),
            EmptyDeclaration if std::mem::take(&mut self.has_module) => {
                return fault(Rule::ModuleNotAlone);
            }
            EmptyDeclaration => self.semicolon = semicolon.or(Some(range())),
            // One report stands for all the imports in a row.
            ImportDeclaration if std::mem::take(&mut self.has_declaration) => {
                return fault(Rule::LateImport);
            }
            ImportDeclaration => {
                let semicolon = semicolon.filter(|_| level.release() >= 21)?;
                return Some(
                    SyntaxError::new(semicolon, Rule::SemicolonBeforeImport).replaced_by(""),
                );
            }
            _ => {
                let follows_other = std::mem::replace(&mut self.has_declaration, true);
                let follows_module =
                    std::mem::replace(&mut self.has_module, kind == ModuleDeclaration);
                if follows_module || self.has_module && (follows_other || self.package.is_some()) {
                    return fault(Rule::ModuleNotAlone);
                }
                if let Some(semicolon) =
                    semicolon.filter(|_| self.has_module && level.release() >= 21)
                {
                    return Some(
                        SyntaxError::new(semicolon, Rule::SemicolonBeforeImport).replaced_by(""),
                    );
                }
                let is_loose = matches!(kind, FieldDeclaration | MethodDeclaration);
                if is_loose && !std::mem::replace(&mut self.has_loose_member, true) {
                    self.fallen_member = follows_other.then(|| range().start());
                    if !level.has(Feature::CompactSourceFiles) {
                        let problem = Problem::Unavailable(Feature::CompactSourceFiles, level);
                        return Some(SyntaxError::new(range(), problem));
                    }
                    let fault = SyntaxError::new(self.package?, Rule::PackageInCompactFile);
                    return Some(fault.with_related(range()));
                }
            }
        }
        None
    }

    /// What can only be judged at the end of a file.
    pub(crate) fn finish(self) -> Option<SyntaxError> {
        let (modifier, range) = self.member_modifier.filter(|_| !self.has_loose_member)?;
        let problem = Problem::NotAllowedOn(modifier, "a top-level class or interface");
        Some(SyntaxError::new(range, problem).replaced_by(""))
    }
}
