//! The rules on the order of a list's elements, such as that imports come before classes.
//!
//! They need only the kind of each element, so they are checked for reused elements too.

use text_size::{TextRange, TextSize};

use super::{Enclosure, List};
use crate::LanguageLevel;
use crate::SyntaxKind::{self, *};
use crate::diagnostic::{Problem, Rule, SyntaxError};
use crate::level::Feature;

/// From this release on, javac rejects a `;` among the imports.
const STRICT_SEMICOLONS_SINCE: u32 = 21;

/// What a list has held so far.
#[derive(Clone, Copy, Default)]
pub(crate) struct Order {
    first: Option<SyntaxKind>,
    has_constructor_call: bool,
    /// Whether a switch has had both `->` and `:`.
    has_mixed_entries: bool,
    file: FileOrder,
}

/// What the top level of a file has held so far.
#[derive(Clone, Copy, Default)]
struct FileOrder {
    package: Option<TextRange>,
    /// The first of the lone `;` that came last.
    semicolon: Option<TextRange>,
    has_declaration: bool,
    ends_with_module: bool,
    /// Whether a method or field stands outside any class.
    is_compact_source: bool,
    stranded_member: Option<TextSize>,
    /// A modifier such as `private`, which a top-level class may have only in a compact source file.
    member_modifier: Option<(SyntaxKind, TextRange)>,
}

impl Order {
    /// Takes in the next element, and says what is wrong with its place.
    #[inline]
    pub(crate) fn add(
        &mut self,
        list: List,
        kind: SyntaxKind,
        level: LanguageLevel,
        range: impl Fn() -> TextRange,
    ) -> Option<SyntaxError> {
        let first = self.first;
        self.first.get_or_insert(kind);
        let problem = match list {
            List::TopLevel => return self.file.add(kind, first.is_none(), level, range()),
            List::SwitchEntries(_) if first.is_some_and(|first| first != kind) => {
                let is_reported = std::mem::replace(&mut self.has_mixed_entries, true);
                (!is_reported).then_some(Rule::MixedSwitch)?.into()
            }
            List::Statements(enclosure) if kind == ConstructorInvocation => {
                self.add_constructor_call(enclosure, first.is_none(), level)?
            }
            _ => return None,
        };
        Some(SyntaxError::new(range(), problem))
    }

    /// JLS 8.8.7
    fn add_constructor_call(
        &mut self,
        enclosure: Enclosure,
        is_first: bool,
        level: LanguageLevel,
    ) -> Option<Problem> {
        Some(match enclosure {
            Enclosure::Block | Enclosure::SwitchGroup(_) => Rule::ConstructorCall.into(),
            Enclosure::CompactConstructor => Rule::CompactConstructorCall.into(),
            _ if std::mem::replace(&mut self.has_constructor_call, true) => {
                Rule::SecondConstructorCall.into()
            }
            _ if is_first || level.has(Feature::FlexibleConstructors) => return None,
            _ => Problem::Unavailable(Feature::FlexibleConstructors, level),
        })
    }

    /// Notes that a top-level type has a modifier that only a member may have.
    pub(crate) fn add_member_modifier(&mut self, modifier: SyntaxKind, range: TextRange) {
        self.file.member_modifier.get_or_insert((modifier, range));
    }

    /// The start of the first top-level method or field, if it follows a class. A stray `}` may
    /// have closed that class too early.
    pub(crate) fn stranded_member(&self) -> Option<TextSize> {
        self.file.stranded_member
    }

    /// The error that only the end of the file can show.
    pub(crate) fn finish(&self) -> Option<SyntaxError> {
        let (modifier, range) =
            self.file.member_modifier.filter(|_| !self.file.is_compact_source)?;
        let problem = Problem::NotAllowedOn(modifier, "a top-level class or interface");
        Some(SyntaxError::new(range, problem).replaced_by(""))
    }
}

impl FileOrder {
    /// JLS 7.3
    fn add(
        &mut self,
        kind: SyntaxKind,
        is_first: bool,
        level: LanguageLevel,
        range: TextRange,
    ) -> Option<SyntaxError> {
        let error = |rule: Rule| Some(SyntaxError::new(range, rule));
        let semicolon = self.semicolon.take();
        let stray_semicolon = || {
            let semicolon = semicolon.filter(|_| level.release() >= STRICT_SEMICOLONS_SINCE)?;
            Some(SyntaxError::new(semicolon, Rule::SemicolonBeforeImport).replaced_by(""))
        };
        match kind {
            PackageDeclaration if !is_first => error(Rule::LatePackage),
            PackageDeclaration => {
                self.package = Some(range);
                None
            }
            EmptyDeclaration if std::mem::take(&mut self.ends_with_module) => {
                error(Rule::ModuleNotAlone)
            }
            EmptyDeclaration => {
                self.semicolon = semicolon.or(Some(range));
                None
            }
            // One error stands for all the imports in a row.
            ImportDeclaration if std::mem::take(&mut self.has_declaration) => {
                error(Rule::LateImport)
            }
            ImportDeclaration => stray_semicolon(),
            _ => {
                let is_module = kind == ModuleDeclaration;
                let follows_other = std::mem::replace(&mut self.has_declaration, true);
                let follows_module = std::mem::replace(&mut self.ends_with_module, is_module);
                if follows_module || is_module && (follows_other || self.package.is_some()) {
                    error(Rule::ModuleNotAlone)
                } else if is_module {
                    stray_semicolon()
                } else if matches!(kind, FieldDeclaration | MethodDeclaration) {
                    self.add_member(follows_other, level, range)
                } else {
                    None
                }
            }
        }
    }

    /// A method or field outside any class. The first makes this a compact source file.
    fn add_member(
        &mut self,
        follows_class: bool,
        level: LanguageLevel,
        range: TextRange,
    ) -> Option<SyntaxError> {
        if std::mem::replace(&mut self.is_compact_source, true) {
            return None;
        }
        self.stranded_member = follows_class.then_some(range.start());
        if !level.has(Feature::CompactSourceFiles) {
            let problem = Problem::Unavailable(Feature::CompactSourceFiles, level);
            return Some(SyntaxError::new(range, problem));
        }
        Some(SyntaxError::new(self.package?, Rule::PackageInCompactFile).with_related(range))
    }
}
