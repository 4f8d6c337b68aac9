//! Finds the place of a new import from the order of those that a file has.
//!
//! Projects order their imports in many ways, but nearly all are sorted runs. A new import joins
//! the run whose names are most like its own, at its sorted place.

use super::list::{Insertion, ListId};
use super::plan::Plan;
use super::splices::Side;
use super::{Code, TreeEditError};
use crate::ast::{self, AstNode};
use crate::{LanguageLevel, Parse, SyntaxKind, SyntaxNode};

/// In the order that they get in a file that does not show its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum ImportKind {
    Module,
    Type,
    Static,
}

impl ImportKind {
    pub(super) fn of(import: &ast::ImportDeclaration) -> ImportKind {
        match (import.module_token(), import.static_token()) {
            (Some(_), _) => ImportKind::Module,
            (_, Some(_)) => ImportKind::Static,
            _ => ImportKind::Type,
        }
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Import {
    kind: ImportKind,
    /// With its `.*`, if it has one.
    path: String,
}

impl Import {
    fn of(import: &ast::ImportDeclaration) -> Option<Import> {
        let star = if import.star_token().is_some() { ".*" } else { "" };
        Some(Import { kind: ImportKind::of(import), path: import.path()?.dotted() + star })
    }

    fn parse(text: String) -> Result<Import, TreeEditError> {
        let parse = Parse::new(&format!("import {text};"), LanguageLevel::default());
        let is_one = parse.diagnostics().is_empty() && parse.syntax().children().count() == 1;
        let import = parse.tree().imports().next().filter(|_| is_one);
        import.as_ref().and_then(Import::of).ok_or(TreeEditError::NotAnImport(text))
    }

    fn code(&self) -> Code {
        let keyword = match self.kind {
            ImportKind::Module => "module ",
            ImportKind::Type => "",
            ImportKind::Static => "static ",
        };
        Code::from(format!("import {keyword}{};", self.path))
    }

    fn is_of_platform(&self) -> bool {
        self.path.starts_with("java.") || self.path.starts_with("javax.")
    }

    /// First by the names that both start with, then by whether both or neither are Java's own.
    fn likeness(&self, other: &Import) -> (usize, bool) {
        let pairs = self.path.split('.').zip(other.path.split('.'));
        (pairs.take_while(|(a, b)| a == b).count(), self.is_of_platform() == other.is_of_platform())
    }
}

/// An import that the file has and keeps.
struct Existing {
    import: Import,
    /// Among all items of the file.
    index: usize,
    follows_blank_line: bool,
}

impl Plan<'_> {
    pub(super) fn add_imports(
        &mut self,
        root: &SyntaxNode,
        texts: Vec<String>,
    ) -> Result<(), TreeEditError> {
        let mut imports = texts.into_iter().map(Import::parse).collect::<Result<Vec<_>, _>>()?;
        if imports.is_empty() {
            return Ok(());
        }
        let file = ListId { owner: root.clone(), separator: None };
        let existing = file.items().enumerate().filter(|(_, item)| !self.removed.contains(item));
        let existing = existing.filter_map(|(index, item)| {
            let above = self.layout.space_before(self.layout.start_with_comments(&item));
            let import = Import::of(&ast::ImportDeclaration::cast(item)?)?;
            Some(Existing {
                import,
                index,
                follows_blank_line: self.layout.line_ends_in(above) > 1,
            })
        });
        let existing: Vec<_> = existing.collect();
        let has_package =
            file.items().next().is_some_and(|it| it.kind() == SyntaxKind::PackageDeclaration);
        imports.sort();
        imports.dedup();
        imports.retain(|import| existing.iter().all(|it| it.import != *import));
        for import in imports {
            let (gap, side) =
                place(&import, &existing).unwrap_or((usize::from(has_package), Side::After));
            self.list(file.clone()).insertions.push(Insertion { gap, side, code: import.code() });
        }
        Ok(())
    }
}

fn place(new: &Import, existing: &[Existing]) -> Option<(usize, Side)> {
    let continues = |above: &Existing, below: &Existing| {
        above.import.kind == below.import.kind
            && above.import <= below.import
            && !below.follows_blank_line
    };
    let runs: Vec<_> =
        existing.chunk_by(continues).filter(|run| run[0].import.kind == new.kind).collect();
    let likeness = |run: &[Existing]| run.iter().map(|it| it.import.likeness(new)).max();
    let best = runs.iter().map(|run| likeness(run)).max();
    let candidates = runs.into_iter().filter(|run| Some(likeness(run)) == best).flatten();
    let candidates: Vec<_> =
        if best.is_some() { candidates.collect() } else { existing.iter().collect() };
    let smaller = candidates.iter().filter(|it| it.import < *new);
    let above = match best {
        Some(_) => smaller.max_by_key(|it| &it.import),
        None => smaller.max_by_key(|it| it.index),
    };
    match above {
        Some(above) => Some((above.index + 1, Side::After)),
        None => Some((candidates.first()?.index, Side::Before)),
    }
}
