//! `java.ungram` as a checker of trees and a generator of programs.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use nova_java_syntax::SyntaxKind;
use ungrammar::{Grammar, Node, Rule};

use crate::fixtures::fixtures;

static GRAMMAR: LazyLock<Grammar> =
    LazyLock::new(|| include_str!("../../java.ungram").parse().unwrap());

#[test]
fn trees_of_valid_code_have_the_shapes_of_the_grammar() {
    for fixture in fixtures(&["ok", "javac/accept"]) {
        for node in fixture.parse().syntax().descendants() {
            let children = node.children_with_tokens().map(|it| it.kind()).enumerate();
            let is_root = node.parent().is_none();
            let counts = |(index, kind): &(usize, SyntaxKind)| {
                !kind.is_trivia() || *kind == SyntaxKind::DocComment && *index == 0 && !is_root
            };
            let children: Vec<_> = children.filter(counts).map(|(_, kind)| kind).collect();
            assert!(
                fits(node.kind(), &children),
                "{}: {node:?} holds {children:?}",
                fixture.name()
            );
        }
    }
}

#[test]
fn a_missing_child_does_not_fit_the_grammar() {
    use SyntaxKind::*;
    assert!(fits(ThrowStatement, &[ThrowKw, Literal, Semicolon]));
    assert!(!fits(ThrowStatement, &[ThrowKw, Semicolon]));
}

fn node_named(name: &str) -> Node {
    GRAMMAR
        .iter()
        .find(|node| GRAMMAR[*node].name == name)
        .unwrap_or_else(|| panic!("no rule for {name}"))
}

fn fits(kind: SyntaxKind, children: &[SyntaxKind]) -> bool {
    ends(&GRAMMAR[node_named(kind.name())].rule, children, &[0].into()).contains(&children.len())
}

/// Where in `children` a match of `rule` can end, if it starts at one of `starts`.
fn ends(rule: &Rule, children: &[SyntaxKind], starts: &BTreeSet<usize>) -> BTreeSet<usize> {
    let step = |is_match: &dyn Fn(SyntaxKind) -> bool| {
        starts
            .iter()
            .filter(|at| children.get(**at).is_some_and(|it| is_match(*it)))
            .map(|at| at + 1)
            .collect()
    };
    match rule {
        Rule::Labeled { rule, .. } => ends(rule, children, starts),
        Rule::Node(node) => {
            match SyntaxKind::ALL.iter().find(|kind| kind.name() == GRAMMAR[*node].name) {
                Some(kind) => step(&|child| child == *kind),
                None => ends(&GRAMMAR[*node].rule, children, starts),
            }
        }
        Rule::Token(token) => step(&|child| match GRAMMAR[*token].name.strip_prefix('#') {
            Some(class) => child.name().eq_ignore_ascii_case(&class.replace('_', "")),
            None => child.text() == Some(&GRAMMAR[*token].name),
        }),
        Rule::Seq(rules) => rules.iter().fold(starts.clone(), |at, rule| ends(rule, children, &at)),
        Rule::Alt(rules) => rules.iter().flat_map(|rule| ends(rule, children, starts)).collect(),
        Rule::Opt(rule) => starts | &ends(rule, children, starts),
        Rule::Rep(rule) => {
            let (mut all, mut last) = (starts.clone(), starts.clone());
            while !last.is_empty() {
                last = &ends(rule, children, &last) - &all;
                all.extend(&last);
            }
            all
        }
    }
}

/// A class whose members follow `choices` through the grammar. The grammar knows nothing of
/// precedence or context, so the result is near to Java rather than valid.
pub(crate) fn generate(choices: &[u8]) -> String {
    let mut generator =
        Generator { choices: choices.iter(), text: "class A {".to_owned(), depth: 1 };
    while generator.choices.len() > 0 {
        generator.token("\n");
        let is_statement = generator.choose(2) == 0;
        generator.token(if is_statement { "void f() {" } else { "" });
        generator.expand(&Rule::Node(node_named(if is_statement {
            "Statement"
        } else {
            "Member"
        })));
        generator.token(if is_statement { "}" } else { "" });
    }
    generator.token("}");
    generator.text
}

struct Generator<'a> {
    choices: std::slice::Iter<'a, u8>,
    text: String,
    depth: usize,
}

impl Generator<'_> {
    /// Once the choices run out, this takes the first alternative, and none of those recurses.
    fn choose(&mut self, count: usize) -> usize {
        self.choices.next().map_or(0, |choice| usize::from(*choice) % count)
    }

    fn expand(&mut self, rule: &Rule) {
        match rule {
            Rule::Labeled { rule, .. } => self.expand(rule),
            // Most random modifiers and types are wrong, which would leave little to reuse.
            Rule::Node(node) if GRAMMAR[*node].name == "Type" && self.choose(4) < 3 => {
                self.token("T")
            }
            Rule::Node(node) if GRAMMAR[*node].name == "Expression" && self.choose(2) == 0 => {
                self.token("a++")
            }
            Rule::Node(node) => self.expand(&GRAMMAR[*node].rule),
            Rule::Token(token) => {
                let text = match GRAMMAR[*token].name.as_str() {
                    "#identifier" => {
                        ["a", "A", "var", "when", "record"][self.choose(16).saturating_sub(11)]
                    }
                    "#doc_comment" => "/** doc */",
                    "#text_block" => "\"\"\"\n{\"\"\"",
                    "#string_literal" => "\"}\"",
                    "#char_literal" => "'c'",
                    class if class.starts_with('#') => "1",
                    text => text,
                };
                self.token(text);
            }
            Rule::Seq(rules) => rules.iter().for_each(|rule| self.expand(rule)),
            Rule::Alt(rules) => {
                let choice = self.choose(rules.len());
                self.expand(&rules[choice]);
            }
            Rule::Opt(rule) => (0..self.choose(3) / 2).for_each(|_| self.expand(rule)),
            Rule::Rep(rule) => {
                (0..self.choose(5).saturating_sub(2)).for_each(|_| self.expand(rule))
            }
        }
    }

    fn token(&mut self, text: &str) {
        self.depth -= usize::from(text == "}");
        if self.text.ends_with(['{', '}', ';']) {
            self.text += &format!("\n{}", "  ".repeat(self.depth));
        }
        self.text += text.trim_start_matches('\n');
        self.depth += usize::from(text.ends_with('{'));
        if !self.text.ends_with(['{', '}', ';', ' ']) {
            self.text.push(' ');
        }
    }
}
