//! How javac's parser, and Nova's, read a file: errors and nodes in one form.

use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::Stdio;

use anyhow::{Context, Result, ensure};
use nova_java_syntax::{LanguageLevel, Parse, SyntaxKind, TextRange, WalkEvent};
use serde_json::Value;

use crate::jdk::{Jdk, crate_folder};

pub(super) struct Reading {
    /// The line of each error, from 1.
    pub(super) errors: Vec<usize>,
    /// In preorder.
    pub(super) nodes: Vec<Node>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Node {
    pub(super) kind: String,
    /// Without a doc comment. Empty for a node that javac made up.
    pub(super) range: TextRange,
    pub(super) depth: usize,
}

/// Calls `visit` with the index of each path and javac's reading of it.
pub(super) fn read<'a>(
    jdk: &Jdk,
    paths: impl ExactSizeIterator<Item = &'a Path>,
    mut visit: impl FnMut(usize, Reading),
) -> Result<()> {
    let mut javac = jdk.tool("java");
    javac.arg(crate_folder().join("Javac.java")).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut javac = javac.spawn().context("starting java")?;
    let (count, mut input) = (paths.len(), javac.stdin.take().context("java has no input")?);
    for path in paths {
        writeln!(input, "{}", path.display())?;
    }
    drop(input);
    let mut lines = BufReader::new(javac.stdout.take().context("java has no output")?).lines();
    for index in 0..count {
        let line = lines.next().context("javac stopped early")??;
        visit(
            index,
            reading(&serde_json::from_str(&line)?).context("javac printed something else")?,
        );
    }
    ensure!(javac.wait()?.success(), "javac failed");
    Ok(())
}

fn reading(line: &Value) -> Option<Reading> {
    let number = |value: &Value| u32::try_from(value.as_u64()?).ok();
    let node = |node: &Value| {
        let range = TextRange::new(number(&node[1])?.into(), number(&node[2])?.into());
        Some(Node { kind: node[0].as_str()?.to_owned(), range, depth: number(&node[3])? as usize })
    };
    Some(Reading {
        errors: line["errors"]
            .as_array()?
            .iter()
            .map(|it| number(it).unwrap_or(0) as usize)
            .collect(),
        nodes: line["nodes"].as_array()?.iter().map(node).collect::<Option<_>>()?,
    })
}

pub(super) fn read_with_nova(text: &str, level: LanguageLevel) -> Reading {
    let parse = Parse::new(text, level);
    let (mut nodes, mut depth) = (Vec::new(), 0);
    for event in parse.syntax().preorder() {
        let WalkEvent::Enter(node) = event else {
            depth -= 1;
            continue;
        };
        let code = node.children_with_tokens().find(|it| !it.kind().is_trivia());
        let start = code
            .filter(|_| node.kind() != SyntaxKind::CompilationUnit)
            .map(|it| it.text_range().start());
        let range = TextRange::new(start.unwrap_or_default(), node.text_range().end());
        nodes.push(Node { kind: node.kind().name().to_owned(), range, depth });
        depth += 1;
    }
    let errors =
        parse.diagnostics().iter().map(|it| line_of(text, it.range().start().into())).collect();
    Reading { errors, nodes }
}

pub(super) fn line_of(text: &str, offset: usize) -> usize {
    text.as_bytes()[..offset].iter().filter(|byte| **byte == b'\n').count() + 1
}
