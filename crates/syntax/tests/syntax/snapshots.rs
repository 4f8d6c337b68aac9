//! Each fixture's tree and diagnostics, against the snapshot beside it.

use std::fmt::Write;

use expect_test::expect_file;
use nova_java_syntax::{Diagnostic, NodeOrToken, SyntaxKind, SyntaxNode, SyntaxToken};

use crate::fixtures::{Fixture, fixtures, line, paths};

#[test]
fn lexer() {
    for fixture in fixtures(&["lexer"]) {
        let parse = fixture.parse();
        let mut snapshot = String::new();
        for token in parse.syntax().descendants_with_tokens().filter_map(|it| it.into_token()) {
            if token.text() == " " {
                continue;
            }
            // These files are not Java, so of the diagnostics only the lexer's are of interest.
            let lexical = [
                "invalid-character",
                "invalid-escape",
                "invalid-literal",
                "invalid-number",
                "unclosed-literal",
                "unclosed-comment",
                "merge-conflict",
            ];
            let errors =
                parse.diagnostics().iter().filter(|it| lexical.contains(&it.code().as_str()));
            let errors = errors.filter(|it| token.text_range().contains(it.range().start()));
            let errors: String = errors.map(|it| format!("  ! {}", it.message())).collect();
            writeln!(snapshot, "{:?} {:?}{errors}", token.kind(), token.text()).unwrap();
        }
        expect_file![fixture.path.with_extension("txt")].assert_eq(&snapshot);
    }
}

#[test]
fn valid_code() {
    for fixture in fixtures(&["ok"]) {
        assert_eq!(fixture.parse().diagnostics(), [], "{}", fixture.name());
        check(&fixture);
    }
}

#[test]
fn broken_code() {
    for fixture in fixtures(&["err"]) {
        assert_ne!(fixture.parse().diagnostics(), [], "{}", fixture.name());
        check(&fixture);
    }
}

#[test]
fn every_snapshot_has_its_fixture() {
    for snapshot in ["lexer", "ok", "err"].iter().flat_map(|folder| paths(folder, "txt")) {
        assert!(snapshot.with_extension("java").exists(), "{} is left over", snapshot.display());
    }
}

/// The fixture of `IfStatement` is `if_statement.java`, in any folder of `test_data/ok`.
#[test]
fn every_production_has_a_fixture_of_its_name() {
    use SyntaxKind::{Error, Fragment, IncompleteDeclaration};
    let holds = |fixture: &Fixture, kind| {
        fixture.parse().syntax().descendants().any(|node| node.kind() == kind)
    };
    let (valid, broken) = (fixtures(&["ok"]), fixtures(&["err"]));
    for &kind in SyntaxKind::ALL.iter().filter(|kind| !kind.is_token()) {
        let is_named = |fixture: &&Fixture| {
            let stem = fixture.path.file_stem().unwrap().to_str().unwrap();
            stem.replace('_', "").eq_ignore_ascii_case(kind.name())
        };
        let has_fixture = match kind {
            // It is the root of no file; fragments.rs has it.
            Fragment => true,
            Error | IncompleteDeclaration => broken.iter().any(|it| holds(it, kind)),
            _ => valid.iter().filter(is_named).any(|it| holds(it, kind)),
        };
        assert!(has_fixture, "test_data/ok needs a file that is named after {kind:?} and has one");
    }
}

fn check(fixture: &Fixture) {
    let parse = fixture.parse();
    let snapshot = outline(&parse.syntax()) + &report(&fixture.text, parse.diagnostics());
    expect_file![fixture.path.with_extension("txt")].assert_eq(&snapshot);
}

/// A tree without its trivia. A small node is one line: `Kind(child child)`.
pub(crate) fn outline(root: &SyntaxNode) -> String {
    fn write_node(node: &SyntaxNode, indent: &str, out: &mut String) {
        let flat = inline(node);
        if flat.len() + indent.len() <= 100 {
            return writeln!(out, "{indent}{flat}").unwrap();
        }
        writeln!(out, "{indent}{:?}", node.kind()).unwrap();
        for child in node.children_with_tokens() {
            match child {
                NodeOrToken::Node(child) => write_node(&child, &format!("{indent}  "), out),
                NodeOrToken::Token(token) => {
                    out.extend(spell(&token).map(|it| format!("{indent}  {it}\n")))
                }
            }
        }
    }
    let mut out = String::new();
    write_node(root, "", &mut out);
    out
}

fn inline(node: &SyntaxNode) -> String {
    let children = node.children_with_tokens().filter_map(|child| match child {
        NodeOrToken::Node(child) => Some(inline(&child)),
        NodeOrToken::Token(token) => spell(&token),
    });
    format!("{:?}({})", node.kind(), children.collect::<Vec<_>>().join(" "))
}

/// Keywords and punctuation are quoted, so that a contextual keyword differs from a name.
fn spell(token: &SyntaxToken) -> Option<String> {
    match token.kind().text() {
        Some(text) => Some(format!("'{text}'")),
        None if token.kind().is_trivia() && token.kind() != SyntaxKind::DocComment => None,
        None => Some(token.text().to_owned()),
    }
}

/// One line for each diagnostic, with its place marked by `«` and `»`.
pub(crate) fn report(text: &str, diagnostics: &[Diagnostic]) -> String {
    let mut out = String::new();
    for diagnostic in diagnostics {
        let (range, code, message) = (diagnostic.range(), diagnostic.code(), diagnostic.message());
        let before = text[..range.start().into()].rsplit('\n').next().unwrap().trim_start();
        let after = text[range.end().into()..].split('\n').next().unwrap();
        write!(
            out,
            "{}: {before}«{}»{after}\n  {code}: {message}",
            line(text, range.start()),
            &text[range]
        )
        .unwrap();
        for related in diagnostic.related() {
            write!(out, " [line {}: {}]", line(text, related.range.start()), related.message)
                .unwrap();
        }
        out.extend(diagnostic.fix().map(|fix| format!(" [{}]", fix.title)));
        out.push('\n');
    }
    out
}
