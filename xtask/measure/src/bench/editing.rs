//! Reparses after keystrokes and larger edits, in files of several sizes.

use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use nova_java_ide::{AnalysisHost, Change, FileId};
use nova_java_syntax::{LanguageLevel, Parse, SyntaxKind, TextEdit, TextRange, TextSize};

use super::peer::{TreeSitter, input_edit};
use super::{COMPONENT, percentile};
use crate::jdk::Jdk;

/// At how many places in a file each edit is made.
const PLACES: usize = 60;

const METHOD: &str = r#"

    /** Finds the widest child. */
    public int widest(java.util.List<Component> children, String name) {
        int widest = 0;
        for (Component child : children) {
            if (child.isVisible() && !name.equals("hidden")) {
                widest = Math.max(widest, child.getWidth());
            }
        }
        return widest;
    }"#;

/// One file, open in Nova and in tree-sitter.
struct Editor {
    text: String,
    parse: Parse,
    peer: TreeSitter,
    peer_tree: tree_sitter::Tree,
    host: AnalysisHost,
    file: FileId,
}

#[derive(Clone, Copy)]
enum Tool {
    TreeSitter,
    Reparse,
    /// From applying the edit to having the diagnostics.
    Analysis,
}

/// The time of each edit, for each tool.
#[derive(Default)]
struct Times([Vec<Duration>; 3]);

pub(super) fn run(jdk: &Jdk) -> Result<()> {
    let component = jdk.read(COMPONENT)?.remove(0).text;
    let mut editor = Editor::new(component.clone(), jdk.level)?;
    println!("\nComponent.java, {} lines: medians in microseconds", component.lines().count());
    header();
    for (name, typed) in
        [("letter", "x"), ("space", " "), ("quote", "\""), ("lone {", "{"), ("lone }", "}")]
    {
        editor.type_at_names(typed)?.print(name, 50);
    }
    editor
        .replace_each(SyntaxKind::ExpressionStatement, "counter += weights[index] * 2;")?
        .print("statement", 50);
    editor
        .replace_each(SyntaxKind::Block, &METHOD[METHOD.find("{\n").unwrap_or(0)..])?
        .print("block", 50);
    let mut typing = editor.type_method()?;
    typing.print("method", 50);
    typing.print("method, 99th pct", 99);

    println!("\nA letter, in generated classes");
    header();
    for lines in [100, 1_000, 10_000, 100_000] {
        let text = format!(
            "class Generated {{{}\n}}\n",
            METHOD.repeat(lines / METHOD.matches('\n').count())
        );
        Editor::new(text, jdk.level)?.type_at_names("x")?.print(&format!("{lines} lines"), 50);
    }
    Ok(())
}

fn header() {
    println!("  {:18}{:>12}{:>10}{:>18}", "", "tree-sitter", "reparse", "Analysis");
}

impl Times {
    fn print(&mut self, name: &str, percent: usize) {
        let [peer, reparse, analysis] =
            self.0.each_mut().map(|times| percentile(times, percent).as_secs_f64() * 1e6);
        let (reparse_ratio, analysis_ratio) = (peer / reparse, peer / analysis);
        println!(
            "  {name:18}{peer:12.0}{reparse:10.1}{reparse_ratio:7.1}x{analysis:10.1}{analysis_ratio:7.1}x"
        );
    }
}

impl Editor {
    fn new(text: String, level: LanguageLevel) -> Result<Editor> {
        let mut peer = TreeSitter::new()?;
        let peer_tree = peer.parse(&text)?;
        let mut host = AnalysisHost::new();
        let file = host.apply(Change::Add(text.clone(), level))?;
        host.analysis().diagnostics(file)?;
        Ok(Editor { parse: Parse::new(&text, level), text, peer, peer_tree, host, file })
    }

    /// Evenly spread ranges of one kind of node or token.
    fn places(&self, kind: SyntaxKind) -> Vec<TextRange> {
        let all = self.parse.syntax().descendants_with_tokens().filter(|it| it.kind() == kind);
        let all: Vec<_> = all.map(|it| it.text_range()).collect();
        all.iter().copied().step_by(all.len().div_ceil(PLACES)).collect()
    }

    fn type_at_names(&mut self, typed: &str) -> Result<Times> {
        let ends =
            self.places(SyntaxKind::Identifier).into_iter().map(|it| TextRange::empty(it.end()));
        self.measure(ends.map(|end| vec![TextEdit::replace(end, typed)]).collect())
    }

    fn replace_each(&mut self, kind: SyntaxKind, code: &str) -> Result<Times> {
        self.measure(
            self.places(kind).into_iter().map(|it| vec![TextEdit::replace(it, code)]).collect(),
        )
    }

    fn type_method(&mut self) -> Result<Times> {
        let keystrokes = |after: TextRange| {
            let offsets = (0..METHOD.len())
                .map(|at| (after.end() + TextSize::new(at as u32), &METHOD[at..=at]));
            offsets.map(|(offset, key)| TextEdit::insert(offset, key)).collect()
        };
        self.measure(
            self.places(SyntaxKind::MethodDeclaration)
                .into_iter()
                .step_by(15)
                .map(keystrokes)
                .collect(),
        )
    }

    /// Makes each series of edits, and undoes it. One parser does all of them and then the other,
    /// as either would in an editor, so that neither runs on a cache that the other has emptied.
    fn measure(&mut self, series: Vec<Vec<TextEdit>>) -> Result<Times> {
        let mut times = Times::default();
        for (tool, times) in
            [Tool::TreeSitter, Tool::Reparse, Tool::Analysis].into_iter().zip(&mut times.0)
        {
            for edits in &series {
                let original = self.text.clone();
                for edit in edits {
                    times.push(self.edit(tool, edit)?);
                }
                let undo = TextEdit::between(&self.text, &original);
                for replacement in undo.replacements().iter().rev() {
                    self.edit(tool, &TextEdit::replace(replacement.range, &replacement.text))?;
                }
            }
        }
        Ok(times)
    }

    /// The time includes dropping the old tree.
    fn edit(&mut self, tool: Tool, edit: &TextEdit) -> Result<Duration> {
        let text = edit.apply(&self.text)?;
        let mut start = Instant::now();
        match tool {
            Tool::TreeSitter => {
                let edit = input_edit(
                    &self.text,
                    &text,
                    edit.replacements().first().context("an empty edit")?,
                );
                start = Instant::now();
                self.peer.reparse(&mut self.peer_tree, &edit, &text);
            }
            Tool::Reparse => self.parse = self.parse.reparse(edit, &text),
            Tool::Analysis => {
                self.host.apply(Change::Edit(self.file, edit.clone()))?;
                self.host.analysis().diagnostics(self.file)?;
            }
        }
        let elapsed = start.elapsed();
        self.text = text;
        Ok(elapsed)
    }
}
