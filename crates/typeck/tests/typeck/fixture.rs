//! Workspaces in the syntax of the `fixture` crate, and questions about them.

use std::fs;
use std::path::{Path, PathBuf};

use expect_test::Expect;
use nova_java_db::{Database, FileId, ModuleConfig, ModuleId};
use nova_java_syntax::{Diagnostic, LanguageLevel, Severity, TextSize};
use nova_java_typeck::{Constant, Env, LocalKind, Meaning, Reach, Role, Semantics};

pub(crate) struct Fixture {
    pub(crate) db: Database,
    pub(crate) files: Vec<FileId>,
    pub(crate) cursors: Vec<(FileId, TextSize)>,
}

impl Fixture {
    /// Files whose class path is incomplete.
    pub(crate) fn new(workspace: &str) -> Self {
        let (mut db, mut files, mut cursors) = (Database::with_query_log(), Vec::new(), Vec::new());
        for file in fixture::parse(workspace) {
            let level = file.release().map_or_else(LanguageLevel::default, |it| {
                it.trim_end_matches(" preview")
                    .parse::<LanguageLevel>()
                    .unwrap()
                    .with_preview(it.ends_with(" preview"))
            });
            let id = db.add_file(file.text, level).unwrap();
            files.push(id);
            cursors.extend(file.cursors.into_iter().map(|offset| (id, offset)));
        }
        Self { db, files, cursors }
    }

    /// Files that are a whole program.
    pub(crate) fn program(workspace: &str) -> Self {
        let (mut fixture, mut config) = (Self::new(workspace), ModuleConfig::default());
        config.is_complete = true;
        fixture.db.configure_module(ModuleId::DEFAULT, &config).unwrap();
        fixture
    }

    pub(crate) fn ask<T>(&self, file: FileId, question: impl FnOnce(&Semantics<'_>) -> T) -> T {
        ask(&self.db, file, Reach::Workspace, question)
    }

    /// Those of syntax too, by position.
    pub(crate) fn errors(&self, file: FileId) -> Vec<Diagnostic> {
        let mut all = self.ask(file, |it| [it.syntax_diagnostics(), it.diagnostics()].concat());
        all.retain(|it| it.severity() == Severity::Error);
        all.sort_by_key(|it| it.range().start());
        all
    }
}

pub(crate) fn ask<T>(
    db: &Database,
    file: FileId,
    reach: Reach,
    question: impl FnOnce(&Semantics<'_>) -> T,
) -> T {
    let file = db.input(file).unwrap();
    let env = Env::new(db, file.module(db), reach);
    question(&Semantics::new(&env, file))
}

/// The path and the text of each Java file in a folder of `test_data`.
pub(crate) fn java_files(folder: &str) -> Vec<(PathBuf, String)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../test_data").join(folder);
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|it| it.unwrap().path()).collect();
    paths.retain(|it| it.extension().is_some_and(|it| it == "java"));
    paths.sort();
    assert!(!paths.is_empty());
    paths
        .into_iter()
        .map(|path| (path.clone(), fs::read_to_string(path).unwrap().replace("\r\n", "\n")))
        .collect()
}

/// What the name that starts at an offset may mean, leaving out what is uncertain.
pub(crate) fn meanings<'a>(semantics: &Semantics<'a>, offset: TextSize) -> Vec<Meaning<'a>> {
    let uses = semantics.name_at(offset).into_iter();
    uses.filter(|it| it.role != Role::Uncertain && it.range.start() == offset)
        .map(|it| it.meaning)
        .collect()
}

pub(crate) fn kind_of(meaning: Meaning<'_>) -> String {
    match meaning {
        Meaning::Local(local) if local.kind == LocalKind::Binding => "PatternBinding".to_owned(),
        _ => format!("{:?}", meaning.kind()),
    }
}

/// The line of a declaration, with its name in guillemets.
fn describe<'a>(semantics: &Semantics<'a>, meaning: Meaning<'a>) -> String {
    let Some(declaration) = semantics.declaration(meaning) else {
        return if let Meaning::Package(_) = meaning {
            "package".to_owned()
        } else {
            semantics.env.qualified_name(meaning).unwrap()
        };
    };
    let (text, name) = (declaration.file.text(semantics.env.db), declaration.name_range);
    let before = text[..name.start().into()].rsplit('\n').next().unwrap().trim_start();
    let after = text[name.end().into()..].split('\n').next().unwrap();
    format!("{} in `{before}«{}»{after}`", kind_of(meaning), &text[name])
}

pub(crate) fn word_at(text: &str, offset: TextSize) -> &str {
    text[offset.into()..]
        .split(|c: char| !c.is_alphanumeric() && !matches!(c, '_' | '\\'))
        .next()
        .unwrap()
}

/// Shows what the name after each cursor resolves to.
#[track_caller]
pub(crate) fn check(workspace: &str, expect: Expect) {
    let fixture = Fixture::new(workspace);
    let answer = |semantics: &Semantics<'_>, offset| {
        let lines: Vec<_> =
            meanings(semantics, offset).into_iter().map(|it| describe(semantics, it)).collect();
        let is_uncertain = semantics.name_at(offset).iter().any(|it| it.role == Role::Uncertain);
        let answer = if !lines.is_empty() {
            &lines.join("\n  or ")
        } else if is_uncertain {
            "uncertain"
        } else {
            "unknown"
        };
        format!("{}: {answer}\n", word_at(semantics.text(), offset))
    };
    let answers =
        fixture.cursors.iter().map(|&(file, offset)| fixture.ask(file, |it| answer(it, offset)));
    expect.assert_eq(&answers.collect::<String>());
}

/// The value of a constant variable.
pub(crate) fn value_of<'a>(semantics: &Semantics<'a>, variable: Meaning<'a>) -> Option<Constant> {
    match variable {
        Meaning::Field(field) => semantics.env.field_constant(field).value().cloned(),
        Meaning::Local(local) => local.constant().cloned(),
        _ => None,
    }
}
