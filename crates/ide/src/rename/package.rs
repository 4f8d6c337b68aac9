//! Renaming a package. Those below it keep their names, since in Java they are not its members.

use nova_java_db::{FileId, transient_tree};
use nova_java_syntax::{
    SyntaxKind, SyntaxNode, T, TextRange, TextSize, identifier_name, is_identifier,
};
use nova_java_typeck::{Meaning, Name, Semantics, SymbolId};

use super::{FilePlan, Plan, RenameError, Stop};
use crate::mention::{self, Mention};
use crate::scan::Extent;
use crate::{Analysis, FileMove, cursor, name};

/// A package whose classes are all in the workspace.
pub(super) struct Package {
    /// The dotted name at the cursor.
    pub(super) origin: TextRange,
    name: Name,
    /// The file with the cursor.
    file: FileId,
}

impl Package {
    /// `last` is the last identifier of the name.
    pub(super) fn new(
        semantics: &Semantics<'_>,
        root: &SyntaxNode,
        name: Name,
        last: TextRange,
    ) -> Result<Self, RenameError> {
        let classes: Vec<_> = semantics.env.package(name).top_level_classes().collect();
        if classes.iter().any(|it| it.1.file().is_none()) {
            return Err(RenameError::InLibrary);
        }
        let origin =
            dotted_range(semantics.text(), root, name, last).filter(|_| !classes.is_empty());
        let file = semantics.file.id(semantics.env.db);
        Ok(Self { origin: origin.ok_or(RenameError::NoSymbol)?, name, file })
    }

    pub(super) fn plan(&self, analysis: &Analysis, new_name: &str) -> Result<Plan, Stop> {
        let (mut plan, plain_name) = (Plan::default(), Name::new(&identifier_name(new_name)));
        if plain_name == self.name {
            return Ok(plan);
        }
        let word = self.name.as_str().rsplit('.').next().unwrap_or_default();
        let files = analysis.files_that_may_name(Name::new(word), Extent::Workspace)?;
        let level = analysis.parse(self.file)?.level();
        if !new_name.split('.').all(|it| is_identifier(it, level)) {
            return Err(RenameError::InvalidName(new_name.to_owned()).within(self.file).into());
        }
        plan.add(analysis, &files, |semantics| {
            self.plan_file(semantics, word, new_name, plain_name)
        })?;

        let packages = Some((self.name.to_string(), plain_name.to_string()));
        for file in files {
            let package =
                analysis.query(|db| Ok(nova_java_hir::header(db, db.input(file)?).package))?;
            if package == self.name {
                plan.moves.push(FileMove { file, new_name: None, packages: packages.clone() });
            }
        }
        Ok(plan)
    }

    fn plan_file(
        &self,
        semantics: &Semantics<'_>,
        word: &str,
        new_name: &str,
        plain_name: Name,
    ) -> Result<FilePlan, RenameError> {
        let (text, mut plan) = (semantics.text(), FilePlan::default());
        let root = transient_tree(semantics.env.db, semantics.file);
        for mention in mention::of_word(semantics, &root, word) {
            let is_meant =
                mention.meanings.iter().any(|it| it.symbol == SymbolId::Package(self.name));
            let range = dotted_range(text, &root, self.name, mention.range);
            let next = next_segment(text, &root, &mention);
            let is_package = |at| {
                name::uses_at(semantics, &root, at)
                    .iter()
                    .any(|it| matches!(it.meaning, Meaning::Package(_)))
            };
            match range {
                _ if is_meant && next.is_some_and(is_package) => {}
                Some(range) if is_meant || is_in_header(text, &mention, range, next) => {
                    // Two packages that merge would see more of each other's classes.
                    if semantics.env.package(plain_name).top_level_classes().next().is_some() {
                        return Err(RenameError::Clash(range));
                    }
                    plan.replacements.push((range, new_name.to_owned()));
                    // A variable or a class could obscure the new name (JLS 6.4.2).
                    plan.watched.extend(next.filter(|_| !mention.is_in_comment()));
                }
                None if is_meant => return Err(RenameError::UncertainUse(mention.range)),
                _ => {}
            }
        }
        Ok(plan)
    }
}

/// Whether the package is exported or opened here, or a class is imported from it that is missing.
fn is_in_header(text: &str, mention: &Mention, range: TextRange, next: Option<TextSize>) -> bool {
    let path = mention.token.parent().filter(|it| it.text_range().start() == range.start());
    let Some((path, owner)) = path.and_then(|it| Some((it.clone(), it.parent()?))) else {
        return false;
    };
    match owner.kind() {
        SyntaxKind::ExportsDirective | SyntaxKind::OpensDirective => {
            next.is_none() && owner.first_child() == Some(path)
        }
        SyntaxKind::ImportDeclaration => {
            next.is_some_and(|it| text[it.into()..].starts_with(char::is_uppercase))
        }
        _ => false,
    }
}

/// The range of the whole name, if `last` ends it.
fn dotted_range(text: &str, root: &SyntaxNode, name: Name, last: TextRange) -> Option<TextRange> {
    if let Some(before) = text[..last.end().into()].strip_suffix(name.as_str()) {
        return Some(TextRange::new(TextSize::of(before), last.end()));
    }
    let mut token = cursor::token_after(root, last.start())?;
    for (index, segment) in name.as_str().rsplit('.').enumerate() {
        if index > 0 {
            let dot = cursor::code_token_before(root, token.text_range().start());
            let dot = dot.filter(|it| it.kind() == T![.])?;
            token = cursor::code_token_before(root, dot.text_range().start())?;
        }
        if identifier_name(token.text()) != segment {
            return None;
        }
    }
    Some(token.text_range().cover(last))
}

/// Where the identifier after the next dot starts, if one follows.
fn next_segment(text: &str, root: &SyntaxNode, mention: &Mention) -> Option<TextSize> {
    let end = mention.range.end();
    if mention.is_in_comment() {
        return text[end.into()..].starts_with('.').then(|| end + TextSize::of('.'));
    }
    let next = |offset| cursor::token_after(root, offset);
    let tokens = std::iter::successors(next(end), |it| next(it.text_range().end()));
    let mut tokens = tokens.filter(|it| !it.kind().is_trivia());
    tokens.next().filter(|it| it.kind() == T![.])?;
    Some(tokens.next().filter(|it| it.kind() == SyntaxKind::Identifier)?.text_range().start())
}
