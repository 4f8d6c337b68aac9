//! The tests of `TreeEditor`. Each shows a text, what is asked, and the text that results.

mod declarations;
mod errors;
mod expressions;
#[expect(dead_code, reason = "the tests of the parser use the rest")]
#[path = "../syntax/fixtures.rs"]
mod fixtures;
mod imports;
mod lists;
mod random;
mod statements;

use nova_java_syntax::{Parse, SyntaxNode, TreeEditError, TreeEditor};

/// Finds nodes by their text.
struct Nodes(Parse);

impl Nodes {
    /// The innermost of the first nodes with this text, in which `…` stands for any text.
    #[track_caller]
    fn at(&self, pattern: &str) -> SyntaxNode {
        let matches = |node: &SyntaxNode| match (node.to_string(), pattern.split_once('…')) {
            (text, Some((start, end))) => text.starts_with(start) && text.ends_with(end),
            (text, None) => text == pattern,
        };
        let first = self.0.syntax().descendants().skip(1).find(matches).expect(pattern);
        first.descendants().filter(|it| it.text_range() == first.text_range()).last().unwrap()
    }
}

fn edited(text: &str, edit: impl Fn(&mut TreeEditor, &Nodes)) -> Result<String, TreeEditError> {
    let nodes = Nodes(fixtures::parse(text));
    let mut editor = TreeEditor::new(&nodes.0);
    edit(&mut editor, &nodes);
    Ok(editor.finish()?.apply(text).unwrap())
}

#[track_caller]
fn check(before: &str, edit: impl Fn(&mut TreeEditor, &Nodes), after: &str) {
    assert_eq!(edited(before, edit).as_deref(), Ok(after));
}

/// Like [`check`], for statements at the left margin of a method.
#[track_caller]
fn check_body(before: &str, edit: impl Fn(&mut TreeEditor, &Nodes), after: &str) {
    let method = |body: &str| format!("void m() {{\n    {}\n}}", body.replace('\n', "\n    "));
    check(&method(before), edit, &method(after));
}
