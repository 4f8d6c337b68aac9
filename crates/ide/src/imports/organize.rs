//! Removes the imports that are unused or repeated, and sorts each group of the others.

use nova_java_syntax::ast::{AstNode, ImportDeclaration};
use nova_java_syntax::{
    DiagnosticCode, Direction, Parse, Severity, SyntaxKind, TextEdit, TextRange, TreeEditor,
};
use rustc_hash::FxHashSet;

use crate::{Analysis, FileId, QueryResult};

impl Analysis {
    /// Removes the imports that neither code nor Javadoc uses, and sorts the others within the groups
    /// that blank lines make. Comments stay with their imports, or at the top of their group.
    ///
    /// An import stays if its use is in doubt, and a file with a syntax error is left alone.
    ///
    /// ```
    /// # use nova_java_ide::{AnalysisHost, Change, LanguageLevel};
    /// let mut host = AnalysisHost::new();
    /// let text = "import java.util.Set;\nimport java.util.Map;\nimport java.util.List;\nclass A { Set<List<A>> a; }";
    /// let file = host.apply(Change::Add(text.into(), LanguageLevel::default()))?;
    /// let organized = host.analysis().organize_imports(file)?.apply(text)?;
    /// assert!(organized.starts_with("import java.util.List;\nimport java.util.Set;\nclass"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn organize_imports(&self, file: FileId) -> QueryResult<TextEdit> {
        let parse = self.query(|db| Ok(db.parse(file)?))?;
        if parse.diagnostics().iter().any(|it| it.severity() == Severity::Error) {
            return Ok(TextEdit::default());
        }
        self.semantics(file, |semantics| {
            let mut unused = semantics.diagnostics();
            unused.retain(|it| it.code() == DiagnosticCode::UnusedImport);
            let unused: Vec<_> = unused.iter().map(|it| it.range()).collect();
            Ok(organized(&parse, semantics.text(), &unused).unwrap_or_default())
        })
    }
}

fn organized(parse: &Parse, text: &str, unused: &[TextRange]) -> Option<TextEdit> {
    let (mut editor, mut seen) = (TreeEditor::new(parse), FxHashSet::default());
    for import in parse.tree().imports() {
        let range = import.syntax().text_range();
        if unused.iter().any(|&it| range.contains_range(it)) || !seen.insert(Key::of(&import)) {
            editor.remove(import.syntax());
        }
    }
    let removal = editor.finish().ok()?;
    let text = removal.apply(text).ok()?;
    let lines: Vec<_> = parse.reparse(&removal, &text).tree().imports().map(Line::of).collect();
    let continues = |above: &Line, below: &Line| {
        let between = &text[TextRange::new(above.range.end(), below.with_comments.start())];
        between.trim().is_empty() && line_ends_in(between) == 1
    };
    let moves = lines.chunk_by(continues).flat_map(|group| sorted(group, &text));
    Some(removal.then(&TextEdit::from_replacements(moves).ok()?))
}

/// Each place in a group, with the import that belongs there.
fn sorted<'t>(group: &[Line], text: &'t str) -> Vec<(TextRange, &'t str)> {
    // The comment above the first import is about the group, or is the file's header.
    let place = |index: usize| if index == 0 { group[0].range } else { group[index].with_comments };
    let after = &text[group[group.len() - 1].range.end().into()..];
    if !after.trim_start_matches([' ', '\t']).starts_with(['\n', '\r']) {
        // A line comment that moved to the end of the group would swallow the code there.
        return Vec::new();
    }
    let mut order: Vec<_> = (0..group.len()).collect();
    order.sort_by_cached_key(|&index| {
        let key = &group[index].key;
        (group.iter().position(|it| it.key.keyword == key.keyword), &key.path)
    });
    let moved = order.into_iter().enumerate().filter(|(to, from)| to != from);
    moved.map(|(to, from)| (place(to), &text[place(from)])).collect()
}

#[derive(PartialEq, Eq, Hash)]
struct Key {
    /// `static` or `module`.
    keyword: Option<SyntaxKind>,
    path: String,
}

impl Key {
    fn of(import: &ImportDeclaration) -> Key {
        let keyword = import.static_token().or(import.module_token()).map(|it| it.kind());
        let star = if import.star_token().is_some() { ".*" } else { "" };
        Key { keyword, path: import.path().map(|it| it.dotted()).unwrap_or_default() + star }
    }
}

struct Line {
    key: Key,
    /// The import, and the comments after it on its line.
    range: TextRange,
    /// The same, with the comments on the lines right above.
    with_comments: TextRange,
}

impl Line {
    fn of(import: ImportDeclaration) -> Line {
        let node = import.syntax();
        let trivia = |direction| {
            let siblings = node.siblings_with_tokens(direction).skip(1);
            siblings.map_while(|it| it.into_token().filter(|it| it.kind().is_trivia()))
        };
        let is_space = |kind| kind == SyntaxKind::Whitespace;
        let after = trivia(Direction::Next)
            .take_while(|it| !is_space(it.kind()) || line_ends_in(it.text()) == 0)
            .filter(|it| !is_space(it.kind()));
        let range = after.fold(node.text_range(), |range, it| range.cover(it.text_range()));
        let above = trivia(Direction::Prev)
            .take_while(|it| !is_space(it.kind()) || line_ends_in(it.text()) < 2)
            .filter(|it| {
                let starts_line = it.prev_token().is_some_and(|before| {
                    is_space(before.kind()) && line_ends_in(before.text()) > 0
                });
                starts_line && !is_space(it.kind())
            });
        let with_comments = above.fold(range, |range, it| range.cover(it.text_range()));
        Line { key: Key::of(&import), range, with_comments }
    }
}

fn line_ends_in(text: &str) -> usize {
    text.matches(['\n', '\r']).count() - text.matches("\r\n").count()
}
