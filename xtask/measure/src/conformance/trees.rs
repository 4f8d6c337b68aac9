//! Valid code has no errors, round-trips, and has a node wherever javac has one.

use std::collections::HashSet;

use anyhow::{Result, ensure};
use nova_java_syntax::Parse;
use rayon::prelude::*;

use super::Options;
use super::javac::{self, Node};
use crate::jdk::Jdk;

/// The kinds of javac's trees whose extent is fixed by the JLS, and not by javac.
const COMPARED: &str = "PACKAGE IMPORT METHOD BLOCK IF WHILE_LOOP DO_WHILE_LOOP FOR_LOOP \
    ENHANCED_FOR_LOOP SWITCH SWITCH_EXPRESSION TRY CATCH RETURN THROW BREAK CONTINUE \
    ASSERT SYNCHRONIZED LABELED_STATEMENT METHOD_INVOCATION LAMBDA_EXPRESSION MEMBER_REFERENCE \
    TYPE_CAST INSTANCE_OF CONDITIONAL_EXPRESSION ASSIGNMENT ARRAY_ACCESS PREFIX_INCREMENT \
    POSTFIX_INCREMENT UNARY_MINUS LOGICAL_COMPLEMENT ANNOTATION DECONSTRUCTION_PATTERN ENUM RECORD \
    INTERFACE CLASS";

/// Operators of equal precedence, of which Nova has one node for a whole run.
const OPERATORS: &[&str] = &[
    "MULTIPLY DIVIDE REMAINDER",
    "PLUS MINUS",
    "LEFT_SHIFT RIGHT_SHIFT UNSIGNED_RIGHT_SHIFT",
    "LESS_THAN GREATER_THAN LESS_THAN_EQUAL GREATER_THAN_EQUAL",
    "EQUAL_TO NOT_EQUAL_TO",
    "AND",
    "XOR",
    "OR",
    "CONDITIONAL_AND",
    "CONDITIONAL_OR",
];

pub(super) fn run(jdk: &Jdk, options: &Options) -> Result<()> {
    let files = jdk.read("")?;
    let is_faulty = |text: &str| {
        let parse = Parse::new(text, jdk.level);
        !parse.diagnostics().is_empty() || parse.syntax().text() != text
    };
    let faulty: Vec<_> = files.par_iter().filter(|file| is_faulty(&file.text)).collect();
    faulty.iter().for_each(|file| println!("{}: an error, or lost text", file.path.display()));
    println!("trees: {} files, {} with an error or lost text", files.len(), faulty.len());
    ensure!(faulty.is_empty(), "valid code must parse");

    let files = options.sample(files, 3000);
    let (mut compared, mut missing) = (0, 0);
    javac::read(jdk, files.iter().map(|it| it.path.as_path()), |index, theirs| {
        let file = &files[index];
        let ours = javac::read_with_nova(&file.text, jdk.level);
        let ours: HashSet<_> = ours.nodes.iter().map(|node| node.range).collect();
        let mut path: Vec<&Node> = Vec::new();
        for node in &theirs.nodes {
            path.truncate(node.depth);
            if path.last().is_some_and(|parent| is_compared(node, parent, &file.text)) {
                compared += 1;
                if !ours.contains(&node.range) {
                    missing += 1;
                    println!(
                        "{}: no node for {} at {:?}",
                        file.path.display(),
                        node.kind,
                        node.range
                    );
                }
            }
            path.push(node);
        }
    })?;
    println!("trees: {} files, {compared} of javac's nodes, {missing} missing", files.len());
    ensure!(compared > 0 && missing == 0, "the trees must agree");
    Ok(())
}

fn is_compared(node: &Node, parent: &Node, text: &str) -> bool {
    let has = |kinds: &str, node: &Node| kinds.split(' ').any(|kind| kind == node.kind);
    let code = &text[node.range];
    match OPERATORS.iter().find(|level| has(level, node)) {
        _ if code.is_empty() => false,
        Some(level) => !has(level, parent),
        // `this(...)` and `super(...)` are statements in the JLS.
        None if node.kind == "METHOD_INVOCATION" => {
            !["this(", "super(", "this (", "super ("].iter().any(|it| code.contains(it))
        }
        // javac makes up a declaration for an anonymous class.
        None => {
            has(COMPARED, node)
                && !(parent.kind == "NEW_CLASS" && matches!(&*node.kind, "CLASS" | "ENUM"))
        }
    }
}
