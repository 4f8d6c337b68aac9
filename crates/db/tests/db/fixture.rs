//! Workspaces written as one string: a line `//-` starts another file, and `$0` is a cursor.

use expect_test::Expect;
use nova_java_db::{Database, Definition, FileId, Reach, Resolution, Resolver};
use nova_java_syntax::{LanguageLevel, SyntaxToken, TextSize};

pub(crate) struct Fixture {
    pub(crate) db: Database,
    pub(crate) files: Vec<FileId>,
    pub(crate) cursors: Vec<(FileId, TextSize)>,
}

impl Fixture {
    pub(crate) fn new(workspace: &str) -> Self {
        let (mut db, mut files, mut cursors) = (Database::with_query_log(), Vec::new(), Vec::new());
        for marked in workspace.split("//-\n") {
            let file = db.add_file(marked.replace("$0", ""), LanguageLevel::default()).unwrap();
            files.push(file);
            for (earlier, (offset, _)) in marked.match_indices("$0").enumerate() {
                cursors.push((file, TextSize::try_from(offset - 2 * earlier).unwrap()));
            }
        }
        Self { db, files, cursors }
    }

    pub(crate) fn resolver(&self, file: FileId) -> Resolver<'_> {
        Resolver::new(&self.db, file, Reach::Workspace).unwrap()
    }

    /// The line of a definition, with its name in guillemets.
    pub(crate) fn describe(&self, definition: &Definition) -> String {
        let (text, name) = (self.db.text(definition.file).unwrap(), definition.name_range);
        let before = text[..name.start().into()].rsplit('\n').next().unwrap().trim_start();
        let after = text[name.end().into()..].split('\n').next().unwrap();
        format!("{:?} in `{before}«{}»{after}`", definition.kind, &text[name])
    }
}

pub(crate) fn token_at(resolver: &Resolver<'_>, offset: TextSize) -> SyntaxToken {
    resolver.syntax().token_at_offset(offset).right_biased().unwrap()
}

/// Shows what the name after each cursor resolves to.
#[track_caller]
pub(crate) fn check(workspace: &str, expect: Expect) {
    let fixture = Fixture::new(workspace);
    let mut answers = String::new();
    for &(file, offset) in &fixture.cursors {
        let mut resolver = fixture.resolver(file);
        let token = token_at(&resolver, offset);
        let answer = match resolver.resolve(&token) {
            Resolution::Unknown => "unknown".to_owned(),
            Resolution::Uncertain(_) => "uncertain".to_owned(),
            Resolution::Package => "package".to_owned(),
            found => {
                let lines: Vec<_> =
                    found.definitions().iter().map(|it| fixture.describe(it)).collect();
                lines.join("\n  or ")
            }
        };
        answers += &format!("{}: {answer}\n", token.text());
    }
    expect.assert_eq(&answers);
}
