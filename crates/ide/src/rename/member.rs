//! Renaming a class, a field or a method.

use nova_java_db::FileId;
use nova_java_syntax::{SyntaxKind, SyntaxNode, TextRange, identifier_name};
use nova_java_typeck::Member::Field;
use nova_java_typeck::{Class, ClassKind, Meaning, Modifiers, Name, NameUse, Semantics, SymbolId};

use super::occurrences::{self, Renamed};
use super::{Plan, RenameError, RenameRefusal, Stop, check_name, doubts, family};
use crate::references::{is_in_source, overridden};
use crate::scan::Extent;
use crate::{Analysis, FileMove, cursor, mention, name};

/// A class, field or method that is declared in the workspace.
pub(super) struct Member {
    /// The occurrence at the cursor.
    pub(super) origin: TextRange,
    symbol: SymbolId,
    /// The file that declares it.
    home: FileId,
}

impl Member {
    pub(super) fn new<'a>(
        semantics: &Semantics<'a>,
        root: &SyntaxNode,
        origin: NameUse<'a>,
    ) -> Result<Self, RenameError> {
        let token = cursor::token_after(root, origin.range.start());
        token
            .filter(|it| matches!(it.kind(), SyntaxKind::Identifier | SyntaxKind::DocComment))
            .ok_or(RenameError::NoSymbol)?;
        let meaning = subject_of(semantics, root, origin.meaning).ok_or(RenameError::NoSymbol)?;
        let home = meaning.location().and_then(|it| it.origin.file());
        let home = home.ok_or(RenameError::InLibrary)?.id(semantics.env.db);
        if meaning.modifiers().contains(Modifiers::IMPLICIT)
            && !meaning.modifiers().contains(Modifiers::COMPONENT)
        {
            return Err(RenameError::Implicit);
        }
        if let Some(Meaning::Method(fixed)) =
            overridden(semantics, meaning).find(|&it| !is_in_source(it))
        {
            return Err(RenameError::OverridesLibrary(family::describe(semantics, fixed)));
        }
        Ok(Self { origin: origin.range, symbol: meaning.id().ok_or(RenameError::NoSymbol)?, home })
    }

    pub(super) fn plan(&self, analysis: &Analysis, new_name: &str) -> Result<Plan, Stop> {
        let at_home = |error: RenameError| error.within(self.home);
        let plain_name = Name::new(&identifier_name(new_name));
        let start = analysis.indexed_semantics(self.home, |semantics| {
            let meaning =
                semantics.meaning_of(self.symbol).ok_or(at_home(RenameError::NoSymbol))?;
            check_name(new_name, meaning.kind(), semantics.file.level(semantics.env.db))
                .map_err(at_home)?;
            doubts::check_lombok(semantics, meaning).map_err(at_home)?;
            check_clash(semantics, meaning, plain_name)?;
            Ok::<_, RenameRefusal>(Start::new(semantics, meaning, plain_name))
        })?;
        let Start { mut renamed, mut extent, seed, annotation, file_move } = start?;
        let mut plan = Plan::default();
        if renamed.word == plain_name {
            return Ok(plan);
        }
        renamed.symbols.insert(self.symbol);
        if let Some(seed) = seed {
            let family = family::gather(analysis, seed, plain_name)?;
            if family.methods.len() > 1 {
                extent = Extent::Workspace;
            }
            renamed.add_family(family);
        }
        let files = analysis.files_that_may_name(renamed.word, extent)?;
        plan.add(analysis, &files, |semantics| renamed.plan(semantics, new_name))?;
        if let Some((name, id)) = annotation {
            let files = analysis.files_that_may_name(name, Extent::Workspace)?;
            plan.add(analysis, &files, |it| {
                Ok(occurrences::name_lone_values(it, name, id, new_name))
            })?;
        }
        if matches!((extent, self.symbol), (Extent::Private(_), SymbolId::Member(_, Field(_)))) {
            // It would hide a field that its subclasses in other files inherit.
            extent = Extent::Workspace;
        }
        let files = analysis.files_that_may_name(plain_name, extent)?;
        plan.add(analysis, &files, |semantics| renamed.watch_namesakes(semantics, plain_name))?;
        plan.moves.extend(file_move);
        Ok(plan)
    }
}

/// What the declaration alone says about a rename.
struct Start {
    renamed: Renamed,
    extent: Extent,
    seed: Option<family::Seed>,
    /// The annotation interface whose `value` is renamed.
    annotation: Option<(Name, SymbolId)>,
    file_move: Option<FileMove>,
}

impl Start {
    fn new<'a>(semantics: &Semantics<'a>, meaning: Meaning<'a>, new_name: Name) -> Start {
        let is_value = matches!(meaning, Meaning::Method(_)) && meaning.name() == "value";
        let annotation = meaning.owner().filter(|it| is_value && it.is(ClassKind::Annotation));
        let db = semantics.env.db;
        let names_file = |class: Class<'a>| match semantics.file.stem(db) {
            _ if class.outer.is_some() => false,
            Some(stem) => stem == class.name(),
            None => class.has(Modifiers::PUBLIC),
        };
        let moves_file = matches!(meaning, Meaning::Class(class) if names_file(class));
        let new_name = Some(format!("{new_name}.java"));
        Start {
            renamed: Renamed::new(semantics, meaning),
            extent: Extent::of(semantics, meaning),
            seed: family::Seed::new(semantics, meaning),
            annotation: annotation.and_then(|it| Some((it.name(), Meaning::Class(it).id()?))),
            file_move: moves_file.then(|| FileMove {
                file: semantics.file.id(db),
                new_name,
                packages: None,
            }),
        }
    }
}

/// A constructor is renamed with its class, and an accessor or a parameter with its component.
fn subject_of<'a>(
    semantics: &Semantics<'a>,
    root: &SyntaxNode,
    meaning: Meaning<'a>,
) -> Option<Meaning<'a>> {
    match meaning {
        Meaning::Method(method) if method.is_constructor() => Some(Meaning::Class(method.class)),
        Meaning::Local(local) => {
            let name =
                cursor::token_after(root, semantics.declaration(meaning)?.name_range.start())?;
            let record =
                name.parent_ancestors().find(|it| it.kind() == SyntaxKind::RecordDeclaration)?;
            let header = record.children().find(|it| it.kind() == SyntaxKind::RecordHeader)?;
            let is_component =
                |it: &_| matches!(it, Meaning::Field(it) if it.name() == local.name());
            let names = name::spelled(&header, local.name().as_str());
            names.filter_map(|it| name::declared_by(semantics, &it)).find(is_component)
        }
        _ => Some(mention::accessed_component(semantics, meaning).map_or(meaning, Meaning::Field)),
    }
}

/// Looks for a field or class of the new name beside this one. Methods may share a name.
fn check_clash<'a>(
    semantics: &Semantics<'a>,
    meaning: Meaning<'a>,
    new_name: Name,
) -> Result<(), RenameRefusal> {
    let env = semantics.env;
    let other = match meaning {
        Meaning::Field(field) => {
            env.declared_fields(field.class).find(|it| it.name() == new_name).map(Meaning::Field)
        }
        Meaning::Class(class) => {
            let sibling = match class.outer {
                Some(outer) => env.declared_class(outer, new_name).filter(|_| class.is_member()),
                None => env.class_named(class.package.join(new_name).as_str()),
            };
            sibling
                .or(class.with_outer_classes().find(|it| it.name() == new_name))
                .map(Meaning::Class)
        }
        _ => None,
    };
    let other = other.filter(|&it| it != meaning);
    match other.and_then(|it| semantics.declaration(it).or(semantics.declaration(meaning))) {
        Some(it) => Err(RenameError::Clash(it.name_range).within(it.file.id(env.db))),
        None => Ok(()),
    }
}
