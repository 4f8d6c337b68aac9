//! Growing a selection by syntax.

use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, T, TextRange, TextSize};

use crate::{Analysis, FilePosition, QueryResult, cursor};

impl Analysis {
    /// The ranges through which a selection grows from a cursor. Each is larger than the one
    /// before, and the last is the whole file.
    pub fn selection_ranges(&self, position: FilePosition) -> QueryResult<Vec<TextRange>> {
        self.query_at(position, |root| Ok(selection_ranges(&root, position.offset)))
    }
}

fn selection_ranges(root: &SyntaxNode, offset: TextSize) -> Vec<TextRange> {
    let Some(token) = cursor::touching(root, offset).min_by_key(dullness) else {
        return vec![root.text_range()];
    };
    let mut candidates = within_token(&token, offset);
    for node in token.parent_ancestors() {
        candidates.extend(between_brackets(root, &node));
        candidates.extend(without_doc_comment(&node));
        candidates.push(node.text_range());
    }
    let mut selected = TextRange::empty(offset);
    candidates.retain(|&range| {
        let grows = range != selected && range.contains_range(selected);
        selected = if grows { range } else { selected };
        grows
    });
    candidates
}

/// Between two tokens, a word is the better start.
fn dullness(token: &SyntaxToken) -> u8 {
    match token.kind() {
        SyntaxKind::Whitespace => 2,
        kind if kind.text().is_some() && !token.text().starts_with(char::is_alphabetic) => 1,
        _ => 0,
    }
}

fn within_token(token: &SyntaxToken, offset: TextSize) -> Vec<TextRange> {
    use SyntaxKind::{BlockComment, DocComment, LineComment, StringLiteral, TextBlock, Whitespace};
    let range = token.text_range();
    match token.kind() {
        Whitespace => Vec::new(),
        LineComment | BlockComment | DocComment => vec![word_at(token, offset), range],
        StringLiteral => vec![word_at(token, offset), between_quotes(token, "\""), range],
        TextBlock => vec![word_at(token, offset), between_quotes(token, "\"\"\""), range],
        _ => vec![range],
    }
}

fn word_at(token: &SyntaxToken, offset: TextSize) -> TextRange {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let range = token.text_range();
    let (before, after) = token.text().split_at((offset - range.start()).into());
    TextRange::new(
        range.start() + TextSize::of(before.trim_end_matches(is_word)),
        range.end() - TextSize::of(after.trim_start_matches(is_word)),
    )
}

fn between_quotes(token: &SyntaxToken, quote: &str) -> TextRange {
    let range = token.text_range();
    let contents = token.text().strip_prefix(quote).and_then(|rest| rest.strip_suffix(quote));
    contents.map_or(range, |contents| {
        TextRange::at(range.start() + TextSize::of(quote), TextSize::of(contents))
    })
}

/// All that a bracketed node holds, less the white space at both ends.
fn between_brackets(root: &SyntaxNode, node: &SyntaxNode) -> Option<TextRange> {
    let (open, close) = (node.first_child_or_token()?, node.last_child_or_token()?);
    let is_pair = matches!(
        (open.kind(), close.kind()),
        (T!['('], T![')']) | (T!['['], T![']']) | (T!['{'], T!['}']) | (T![<], T![>])
    );
    if !is_pair {
        return None;
    }
    let space = |token: Option<SyntaxToken>| {
        let space = token.filter(|token| token.kind() == SyntaxKind::Whitespace);
        space.map_or(0.into(), |space| space.text_range().len())
    };
    let (start, end) = (open.text_range().end(), close.text_range().start());
    let start = start + space(cursor::token_after(root, start));
    let end = end - space(cursor::token_before(root, end));
    (start < end).then(|| TextRange::new(start, end))
}

fn without_doc_comment(node: &SyntaxNode) -> Option<TextRange> {
    let first = node.children_with_tokens().find(|child| !child.kind().is_trivia())?;
    let range = TextRange::new(first.text_range().start(), node.text_range().end());
    node.parent().map(|_| range)
}
