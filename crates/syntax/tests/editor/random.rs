//! Random changes to the fixtures, compared with the same changes made to a model of the tree.

use std::collections::HashMap;
use std::env;

use nova_java_syntax::SyntaxKind::{self, *};
use nova_java_syntax::ast::{self, AstNode, HasModifiers};
use nova_java_syntax::{
    Code, Fragment, LanguageLevel, NodeOrToken, Parse, Severity, SyntaxNode, SyntaxToken, T,
    TextEdit, TextRange, TreeEditor,
};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::fixtures::fixtures;

#[rustfmt::skip]
const EXPRESSIONS: &[&str] = &[
    "n", "-n", "n + 1", "n * 2", "n < 3", "n || m", "n = 1", "n ? 1 : 2", "(N) n", "n -> m", "n++",
    "n instanceof N", "new int[1]", "N::m", "(N) () -> n", "n // new", "n(\n    1)",
    "switch (n) {\n  default -> 1;\n}",
];
#[rustfmt::skip]
const STATEMENTS: &[&str] = &[
    "n();", "int n;", "n();\nm();", "if (n) m();", "while (n) if (m) n();", "n(); // new",
    "class N {}", "try {\n\tn();\n} finally {}",
];
const MEMBERS: &[&str] = &[
    "static int n = 1;",
    "/** new */\nclass N {\n  int m;\n}",
    "static int n = 1; // new",
    "enum N {}",
];

#[test]
fn random_changes_give_the_intended_tree_and_leave_the_rest() {
    let mut files = fixtures(&["ok", "javac/accept"]);
    files.retain(|it| it.parse().diagnostics().is_empty() && it.level.release() >= 21);
    let choices = (any::<Index>(), 0..3, prop::collection::vec(any::<[Index; 3]>(), 1..24));
    let result = runner().run(&choices, |(file, spacing, choices)| {
        let file = file.get(&files);
        let parse = Parse::new(&respaced(&file.parse(), spacing), file.level);
        check_changes(&parse, &choices)
    });
    result.unwrap_or_else(|failure| panic!("{failure}"));
}

#[test]
fn any_request_about_any_node_gives_an_edit_or_an_error() {
    let files = fixtures(&["ok", "err"]);
    let codes =
        [EXPRESSIONS, STATEMENTS, MEMBERS, &["", "/*", "}", "é\r\"\"\"\n", "$a; {"]].concat();
    let choices = (any::<Index>(), prop::collection::vec((any::<[Index; 2]>(), 0..6), 1..4));
    let result = runner().run(&choices, |(file, choices)| {
        let (file, parse) = (file.get(&files), file.get(&files).parse());
        let nodes: Vec<_> = parse.syntax().descendants().collect();
        let mut editor = TreeEditor::new(&parse);
        for ([node, code], action) in choices {
            let (node, code) = (node.get(&nodes), *code.get(&codes));
            match action {
                0 => editor.replace(node, Code::template(code, &[("n", node), ("$a", node)])),
                1 => editor.remove(node),
                2 => editor.insert_before(node, code),
                3 => editor.insert_after(node, node),
                4 => editor.append(node, code),
                _ => editor.add_import("a.B"),
            }
        }
        if let Ok(edit) = editor.finish() {
            let new = Parse::new(&edit.apply(&file.text).unwrap(), file.level);
            let is_valid =
                |it: &Parse| it.diagnostics().iter().all(|it| it.severity() != Severity::Error);
            prop_assert!(is_valid(&new) || !is_valid(&parse));
        }
        Ok(())
    });
    result.unwrap_or_else(|failure| panic!("{failure}"));
}

fn runner() -> TestRunner {
    let cases = env::var("NOVA_EDITOR_CASES").map_or(300, |it| it.parse().expect("a number"));
    let rng_seed = RngSeed::Fixed(1);
    TestRunner::new(Config { cases, rng_seed, failure_persistence: None, ..Config::default() })
}

/// The file as it is, or with a comment wherever it has white space.
fn respaced(parse: &Parse, spacing: i32) -> String {
    let spell = |token: SyntaxToken| match (token.kind(), spacing) {
        (Whitespace, 1) => format!("{token}/* old */ "),
        (Whitespace, 2) => format!("{token}// old\r\n\t"),
        _ => token.to_string(),
    };
    tokens(&parse.syntax()).map(spell).collect()
}

fn check_changes(old: &Parse, choices: &[[Index; 3]]) -> Result<(), TestCaseError> {
    let (mut editor, mut model) = (TreeEditor::new(old), Model::default());
    let nodes: Vec<_> = old.syntax().descendants().collect();
    for [node, action, code] in choices {
        model.change(&mut editor, node.get(&nodes), action.index(4), code);
    }
    let text = old.syntax().to_string();
    let edit =
        editor.finish().map_err(|it| TestCaseError::fail(format!("{it}: {model:?}\n{text}")))?;
    let new_text = edit.apply(&text).unwrap();
    let new = Parse::new(&new_text, old.level());
    prop_assert_eq!(new.diagnostics(), []);
    let shape = Model::default().shape(&new.syntax());
    prop_assert_eq!(shape, model.shape(&old.syntax()), "{:?}\n{}", model, new_text);

    let is_old_comment = |it: &SyntaxToken| is_comment(it.kind()) && !it.text().contains("new");
    let kept = tokens(&old.syntax()).filter(|it| is_old_comment(it) && !model.drops(it));
    let kept: Vec<_> = kept.map(|it| it.to_string()).collect();
    let found: Vec<_> =
        tokens(&new.syntax()).filter(is_old_comment).map(|it| it.to_string()).collect();
    prop_assert_eq!(found, kept, "{:?}\n{}", model, new_text);
    prop_assert!(model.reaches(&edit, &text), "{:?}\n{:?}\n{}", model, edit, text);
    Ok(())
}

fn tokens(node: &SyntaxNode) -> impl Iterator<Item = SyntaxToken> + use<> {
    node.descendants_with_tokens().filter_map(NodeOrToken::into_token)
}

fn is_comment(kind: SyntaxKind) -> bool {
    kind.is_trivia() && kind != Whitespace
}

/// The changes, as the shapes that they put in and around nodes.
#[derive(Debug, Default)]
struct Model {
    replaced: HashMap<SyntaxNode, String>,
    removed: Vec<SyntaxNode>,
    before: HashMap<SyntaxNode, String>,
    after: HashMap<SyntaxNode, String>,
    appended: HashMap<SyntaxNode, String>,
    modified: Vec<SyntaxNode>,
    has_import: bool,
}

impl Model {
    /// Makes a change that suits the node, unless it would overlap an earlier one.
    fn change(&mut self, editor: &mut TreeEditor, node: &SyntaxNode, action: usize, code: &Index) {
        let Some(parent) = node.parent() else {
            self.has_import = true;
            return editor.add_import("added.Name");
        };
        if node.ancestors().any(|it| self.is_gone(&it)) {
            return;
        }
        let is_whole = self.touched().all(|it| !node.text_range().contains_range(it.text_range()));
        let (is_item, codes) = match (node.kind(), parent.kind()) {
            (Block | ClassBody | ArgumentList, _) => return self.append(editor, node, code),
            (_, ArgumentList | ArrayInitializer) => (true, EXPRESSIONS),
            (_, ClassBody) if action == 0 => return self.modify(editor, node),
            (_, ClassBody) => (true, MEMBERS),
            (_, Block | SwitchGroup | IfStatement | WhileStatement | DoStatement)
                if ast::Statement::can_cast(node.kind()) =>
            {
                (true, STATEMENTS)
            }
            (Literal | NameExpression, _) if takes_any_expression(node) => (false, EXPRESSIONS),
            _ => return,
        };
        let code = *code.get(codes);
        let shape = shape_of_code(code, codes);
        match action {
            0 if is_item => {
                editor.insert_before(node, code);
                self.before.entry(node.clone()).or_default().push_str(&shape);
            }
            1 if is_item && !self.appended.contains_key(&parent) => {
                editor.insert_after(node, code);
                self.after.entry(node.clone()).or_default().push_str(&shape);
            }
            2 if is_item && is_whole => {
                editor.remove(node);
                self.removed.push(node.clone());
            }
            _ if is_whole => {
                editor.replace(node, code);
                self.replaced.insert(node.clone(), shape);
            }
            _ => {}
        }
    }

    fn append(&mut self, editor: &mut TreeEditor, list: &SyntaxNode, code: &Index) {
        let codes = match list.kind() {
            Block => STATEMENTS,
            ClassBody => &MEMBERS[1..2],
            _ => EXPRESSIONS,
        };
        let code = *code.get(codes);
        editor.append(list, code);
        self.appended.entry(list.clone()).or_default().push_str(&shape_of_code(code, codes));
    }

    /// Adds an annotation to a method, and takes its `public` and its other annotations away.
    fn modify(&mut self, editor: &mut TreeEditor, node: &SyntaxNode) {
        let method = ast::MethodDeclaration::cast(node.clone());
        let is_fresh = self.touched().all(|it| !node.text_range().contains_range(it.text_range()));
        if let Some(method) = method.filter(|_| is_fresh) {
            editor.add_annotation(&method, "@Added");
            editor.remove_modifier(&method, T![public]);
            for annotation in method.annotations() {
                editor.remove(annotation.syntax());
                self.removed.push(annotation.syntax().clone());
            }
            self.modified.push(node.clone());
        }
    }

    fn touched(&self) -> impl Iterator<Item = &SyntaxNode> {
        let maps = [&self.replaced, &self.before, &self.after, &self.appended];
        maps.into_iter().flat_map(HashMap::keys).chain(&self.removed).chain(&self.modified)
    }

    fn is_gone(&self, node: &SyntaxNode) -> bool {
        self.replaced.contains_key(node) || self.removed.contains(node)
    }

    /// Whether a comment lies in a node that goes, and is not the doc comment of a replaced one.
    fn drops(&self, comment: &SyntaxToken) -> bool {
        let Some(node) = comment.parent_ancestors().find(|it| self.is_gone(it)) else {
            return false;
        };
        let code = node.children_with_tokens().find(|it| !it.kind().is_trivia()).unwrap();
        let has_own_doc =
            self.replaced.get(&node).is_none_or(|it| it.contains("class N (ClassBody (F"));
        has_own_doc || comment.text_range().start() > code.text_range().start()
    }

    /// Whether the edit stays on the lines of the nodes around the changed ones.
    fn reaches(&self, edit: &TextEdit, text: &str) -> bool {
        let lines = |range: TextRange| {
            let rest = &text[range.end().into()..];
            let end = text.len() - rest.trim_start_matches(|it| it != '\n').len();
            usize::from(range.start())..=end
        };
        let reach: Vec<_> =
            self.touched().map(|it| lines(it.parent().unwrap().text_range())).collect();
        let mut changes = edit.replacements().iter().filter(|it| !it.text.contains("import added"));
        changes.all(|it| reach.iter().any(|lines| lines.contains(&it.range.start().into())))
    }

    /// The nesting and the words of a tree, without what the editor may add and remove on its own:
    /// separators, parentheses, and the braces of a body.
    fn shape(&self, node: &SyntaxNode) -> String {
        let own = match self.replaced.get(node) {
            Some(shape) => shape.clone(),
            None if self.removed.contains(node) => String::new(),
            None => self.own_shape(node),
        };
        let [before, after] =
            [&self.before, &self.after].map(|it| it.get(node).map_or("", |it| it));
        let shape = format!("{before}{own}{after}");
        let is_branch = node.parent().is_some_and(|it| it.kind() == IfStatement);
        if is_branch && !shape.is_empty() { format!("[{shape}] ") } else { shape }
    }

    fn own_shape(&self, node: &SyntaxNode) -> String {
        let is_modified = node.ancestors().take(2).any(|it| self.modified.contains(&it));
        let part = |element| match element {
            NodeOrToken::Node(child) => Some(self.shape(&child)),
            NodeOrToken::Token(token) => match SyntaxToken::kind(&token) {
                T![,] | T![;] | T!['('] | T![')'] | T!['{'] | T!['}'] | T![else] => None,
                T![public] if is_modified => None,
                kind => (!kind.is_trivia()).then(|| format!("{token} ")),
            },
        };
        let mut parts: Vec<_> = node.children_with_tokens().filter_map(part).collect();
        parts.extend(self.appended.get(node).cloned());
        if self.modified.contains(node) {
            parts.insert(0, "(Annotation @ (QualifiedName Added ) ) ".to_owned());
        }
        let is_body = node
            .parent()
            .is_some_and(|it| matches!(it.kind(), IfStatement | WhileStatement | DoStatement));
        match node.kind() {
            ParenthesizedExpression | Modifiers => parts.concat(),
            Block if is_body => parts.concat(),
            ImportDeclaration if node.text() == "import added.Name;" => "import ".to_owned(),
            ImportDeclaration | PackageDeclaration => String::new(),
            CompilationUnit if self.has_import => format!("import {}", parts.concat()),
            CompilationUnit => parts.concat(),
            BinaryExpression => parts[1..].chunks(2).fold(parts[0].clone(), |left, right| {
                format!("(BinaryExpression {left}{}) ", right.concat())
            }),
            kind => format!("({} {}) ", kind.name(), parts.concat()),
        }
    }
}

fn shape_of_code(code: &str, codes: &[&str]) -> String {
    let level = LanguageLevel::default();
    let parent = match codes {
        EXPRESSIONS => Fragment::expression(code, level).syntax(),
        STATEMENTS => {
            Fragment::statement(&format!("{{{code}\n}}"), level).syntax().first_child().unwrap()
        }
        _ => Fragment::member(code, level).syntax(),
    };
    parent.children().map(|it| Model::default().shape(&it)).collect()
}

/// The grammar wants a variable, a constant or a type in some places.
fn takes_any_expression(node: &SyntaxNode) -> bool {
    let parent = node.parent().unwrap();
    let is_assigned = match parent.kind() {
        AssignmentExpression => node.prev_sibling().is_none(),
        UnaryExpression => matches!(parent.first_token().unwrap().kind(), T![++] | T![--]),
        kind => matches!(kind, PostfixExpression | ParenthesizedExpression),
    };
    let is_type =
        parent.kind() == MethodReference && parent.last_token().unwrap().kind() == T![new];
    let is_constant = node.ancestors().any(|it| matches!(it.kind(), ResourceList | SwitchLabel));
    !is_assigned && !is_type && !is_constant
}
