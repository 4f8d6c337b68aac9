//! The law of reuse: after any edits, a reparse equals a fresh parse.
//!
//! `cargo xtask oracle` runs more chains than `cargo test` does.

use std::env;

use nova_java_syntax::{
    LanguageLevel, Parse, SyntaxKind, TextEdit, TextRange, TextSize, debug_tree,
};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::fixtures::{fixtures, tokens};
use crate::grammar::generate;
use crate::trees::check_invariants;

const SOURCES: u32 = 4;

#[derive(Clone, Debug)]
enum Step {
    /// Replaces so many bytes at any offset.
    Splice(Index, usize, String),
    /// Replaces a token, or inserts before it.
    AtToken(Index, bool, String),
    /// Types at the end of a name.
    AfterName(Index, &'static str),
    /// Inserts in two places at once.
    MultiCursor(Index, Index, String),
    /// Copies a node to the start of a token.
    CopyNode(Index, Index),
    Prepend(String),
    Append(String),
    DeleteAll,
    /// Goes back to the first text. This keeps a chain near valid code, where most is reused.
    Restore,
}

#[test]
fn generated_programs() {
    run(prop::collection::vec(any::<u8>(), 0..100)
        .prop_map(|it| (generate(&it), LanguageLevel::default())));
}

#[test]
fn valid_fixtures() {
    run(select(sources(&["ok", "javac/accept"])));
}

#[test]
fn damaged_fixtures() {
    run(select(sources(&["err", "lexer", "javac/reject"])));
}

#[test]
fn common_mistakes() {
    let lines = include_str!("../../../../test_data/rules/mistakes.lines").lines();
    let statements = lines.filter_map(|line| Some(line.strip_prefix("> ")?.replace("\\n", "\n")));
    let method =
        |body: Vec<String>| format!("void f() {{\na();\n{}\nb();\n}}", body.join("\nc();\n"));
    run(prop::collection::vec(select(Vec::from_iter(statements)), 1..4)
        .prop_map(move |body| (method(body), LanguageLevel::default())));
}

fn sources(folders: &[&str]) -> Vec<(String, LanguageLevel)> {
    fixtures(folders).into_iter().map(|fixture| (fixture.text, fixture.level)).collect()
}

fn run(source: impl Strategy<Value = (String, LanguageLevel)>) {
    let setting =
        |name, default| env::var(name).map_or(default, |it| it.parse().expect("a number"));
    let config = Config {
        cases: u32::div_ceil(setting("NOVA_ORACLE_CHAINS", 60), SOURCES),
        rng_seed: RngSeed::Fixed(setting("NOVA_ORACLE_SEED", 1).into()),
        failure_persistence: None,
        max_shrink_iters: 20_000,
        ..Config::default()
    };
    let chains = (
        source,
        prop_oneof![9 => prop::collection::vec(step(), 10..=20), 1 => prop::collection::vec(step(), 10..=100)],
    );
    let result = TestRunner::new(config)
        .run(&chains, |((text, level), steps)| check_chain(&text, level, &steps));
    result.unwrap_or_else(|failure| panic!("{failure}"));
}

fn step() -> impl Strategy<Value = Step> {
    let snippets = include_str!("../../../../test_data/edit_snippets.txt").lines();
    let snippets = snippets.map(|it| it.replace("\\n", "\n").replace("\\r", "\r"));
    let snippet =
        select([String::new()].into_iter().cycle().take(15).chain(snippets).collect::<Vec<_>>());
    let index = any::<Index>;
    prop_oneof![
        30 => Just(Step::Restore),
        25 => (index(), select(vec![0, 0, 1, 1, 2, 5, 40]), snippet.clone()).prop_map(|(a, b, c)| Step::Splice(a, b, c)),
        30 => (index(), any::<bool>(), snippet.clone()).prop_map(|(a, b, c)| Step::AtToken(a, b, c)),
        15 => (index(), select(vec!["x", "1", "_", "$", "é", "\\u0041", "r", "t"])).prop_map(|(a, b)| Step::AfterName(a, b)),
        5 => (index(), index(), snippet.clone()).prop_map(|(a, b, c)| Step::MultiCursor(a, b, c)),
        6 => (index(), index()).prop_map(|(a, b)| Step::CopyNode(a, b)),
        2 => snippet.clone().prop_map(Step::Prepend),
        2 => snippet.prop_map(Step::Append),
        1 => Just(Step::DeleteAll),
    ]
}

fn check_chain(first: &str, level: LanguageLevel, steps: &[Step]) -> Result<(), TestCaseError> {
    let (mut text, mut parse) = (first.to_owned(), Parse::new(first, level));
    for step in steps {
        let edit = step.edit(first, &text, &parse);
        let new_text = edit.apply(&text).unwrap();
        let (new, fresh) = (parse.reparse(&edit, &new_text), Parse::new(&new_text, level));
        if new.syntax().green() != fresh.syntax().green() {
            prop_assert_eq!(
                debug_tree(&new.syntax()),
                debug_tree(&fresh.syntax()),
                "{:?} on {:?}",
                edit,
                text
            );
        }
        prop_assert_eq!(new.diagnostics(), fresh.diagnostics(), "{:?} on {:?}", edit, text);
        check_invariants(&new_text, &new);
        crate::diff::check_law(&parse, &new);
        (text, parse) = (new_text, new);
    }
    Ok(())
}

impl Step {
    fn edit(&self, first: &str, text: &str, parse: &Parse) -> TextEdit {
        let boundary = |offset: usize| TextSize::of(&text[..text.floor_char_boundary(offset)]);
        let anywhere = |index: &Index| boundary(index.index(text.len() + 1));
        let token = |index: &Index| {
            let tokens = tokens(parse);
            if tokens.is_empty() { TextRange::default() } else { index.get(&tokens).text_range() }
        };
        match self {
            Step::Splice(at, len, new) => TextEdit::replace(
                TextRange::new(anywhere(at), boundary(usize::from(anywhere(at)) + len)),
                new,
            ),
            Step::AtToken(at, true, new) => TextEdit::replace(token(at), new),
            Step::AtToken(at, false, new) => TextEdit::insert(token(at).start(), new),
            Step::AfterName(at, new) => {
                let start = token(at).start();
                let mut rest =
                    tokens(parse).into_iter().skip_while(|it| it.text_range().start() < start);
                let name = rest.find(|it| it.kind() == SyntaxKind::Identifier);
                TextEdit::insert(name.map_or(0.into(), |it| it.text_range().end()), *new)
            }
            Step::MultiCursor(a, b, new) => {
                TextEdit::from_replacements([a, b].map(|at| (TextRange::empty(anywhere(at)), new)))
                    .unwrap()
            }
            Step::CopyNode(node, to) => {
                let nodes: Vec<_> =
                    parse.syntax().descendants().map(|it| &text[it.text_range()]).collect();
                let copied = node.get(&nodes);
                TextEdit::insert(token(to).start(), &copied[..copied.floor_char_boundary(200)])
            }
            Step::Prepend(new) => TextEdit::insert(0.into(), new),
            Step::Append(new) => TextEdit::insert(TextSize::of(text), new),
            Step::DeleteAll => TextEdit::delete(TextRange::up_to(TextSize::of(text))),
            Step::Restore => TextEdit::between(text, first),
        }
    }
}
