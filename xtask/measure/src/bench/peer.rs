//! tree-sitter-java, used as an editor would.

use anyhow::{Context, Result};
use nova_java_syntax::Replacement;
use tree_sitter::{InputEdit, Parser, Point, Tree};

pub(super) struct TreeSitter(Parser);

impl TreeSitter {
    pub(super) fn new() -> Result<TreeSitter> {
        let mut parser = Parser::new();
        parser.set_language(&tree_sitter_java::LANGUAGE.into())?;
        Ok(TreeSitter(parser))
    }

    pub(super) fn parse(&mut self, text: &str) -> Result<Tree> {
        self.0.parse(text, None).context("tree-sitter gave up")
    }

    pub(super) fn reparse(&mut self, tree: &mut Tree, edit: &InputEdit, text: &str) {
        tree.edit(edit);
        *tree = self
            .0
            .parse(text, Some(tree))
            .expect("without a time limit, tree-sitter always parses");
    }
}

/// An editor knows its positions, so this is left out of the timings.
pub(super) fn input_edit(old: &str, new: &str, replacement: &Replacement) -> InputEdit {
    let point = |text: &str, offset: usize| {
        let line_start = text[..offset].rfind('\n').map_or(0, |it| it + 1);
        Point::new(text[..line_start].matches('\n').count(), offset - line_start)
    };
    let (start_byte, old_end_byte) =
        (replacement.range.start().into(), replacement.range.end().into());
    let new_end_byte = start_byte + replacement.text.len();
    InputEdit {
        start_byte,
        old_end_byte,
        new_end_byte,
        start_position: point(old, start_byte),
        old_end_position: point(old, old_end_byte),
        new_end_position: point(new, new_end_byte),
    }
}
