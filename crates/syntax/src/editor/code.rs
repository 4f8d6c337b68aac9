//! New code, and how it is fitted to the layout of a file.

use super::layout::{self, Layout};
use super::plan::{self, Request};
use crate::ast::{self, AstNode};
use crate::{
    Fragment, JavaLanguage, LanguageLevel, Parse, SyntaxKind, SyntaxNode, SyntaxToken, TextSize,
};

/// Java text for a [`TreeEditor`](crate::TreeEditor) to put in a file.
///
/// It is made from a string, a [`Fragment`], a node of any tree, or a [template](Code::template).
/// Write it as if it stood at the left margin: the editor indents it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Code {
    /// Starts and ends with a token, and has LF for line ends.
    text: String,
}

impl Code {
    /// Code in which names such as `$list` stand for nodes, which get the parentheses, braces and
    /// indentation that they need there. A hole may be an expression, a type or, as `$body;`, a statement.
    ///
    /// ```
    /// # use nova_java_syntax::{Code, Fragment, LanguageLevel};
    /// let sum = Fragment::expression("a + b", LanguageLevel::default()).syntax();
    /// let code = Code::template("$text.isEmpty()", &[("$text", &sum)]);
    /// assert_eq!(code, Code::from("(a + b).isEmpty()"));
    /// ```
    pub fn template(template: &str, holes: &[(&str, &SyntaxNode)]) -> Code {
        let template = Code::from(template);
        let (root, braces) = template.tree();
        let filling = |node: SyntaxNode| {
            let is_name = matches!(node.kind(), SyntaxKind::NameExpression | SyntaxKind::ClassType);
            let &(_, value) = holes.iter().find(|(name, _)| is_name && node.text() == *name)?;
            let statement = node.parent().filter(|it| it.kind() == SyntaxKind::ExpressionStatement);
            let code = Code::from(value);
            let hole = statement.filter(|_| code.expression().is_none()).unwrap_or(node);
            Some((hole, Request::Replace(code)))
        };
        let text = root.to_string();
        let edit = plan::edit(&root, &text, root.descendants().filter_map(filling).collect());
        let edit = edit.expect("a hole is one token, so no two overlap");
        let filled = edit.apply(&text).expect("the edit was made for this text");
        Code::from(&filled[braces..filled.len() - braces])
    }

    /// The tree of whatever this is, and how many braces were put on each side to parse it.
    fn tree(&self) -> (SyntaxNode, usize) {
        if let Some(expression) = self.expression() {
            return (expression.syntax().ancestors().last().expect("a tree has a root"), 0);
        }
        let file = Parse::new(&self.text, LanguageLevel::default());
        if file.diagnostics().is_empty() { (file.syntax(), 0) } else { (self.block().syntax(), 1) }
    }

    pub(super) fn text(&self) -> &str {
        &self.text
    }

    /// The expression that all of the code is, if it is one.
    pub(super) fn expression(&self) -> Option<ast::Expression> {
        let fragment = Fragment::expression(&self.text, LanguageLevel::default());
        let is_whole = fragment.syntax().children().count() == 1;
        fragment.tree().filter(|_| is_whole && !self.text.starts_with('{'))
    }

    /// The code read as statements.
    pub(super) fn statements(&self) -> Vec<SyntaxNode> {
        self.block().tree().map_or_else(Vec::new, |block| block.syntax().children().collect())
    }

    fn block(&self) -> Fragment<ast::Statement> {
        Fragment::statement(&format!("{{{}\n}}", self.text), LanguageLevel::default())
    }

    /// The code read as declarations or imports.
    pub(super) fn declarations(&self) -> Vec<SyntaxNode> {
        Parse::new(&self.text, LanguageLevel::default()).syntax().children().collect()
    }

    pub(super) fn has_doc_comment(&self) -> bool {
        self.text.starts_with("/**") || self.text.starts_with("///")
    }

    /// Whether what follows on the same line would become part of a comment.
    pub(super) fn ends_in_line_comment(&self) -> bool {
        self.text.contains("//")
            && tokens(&self.text).last().is_some_and(|token| token.text().starts_with("//"))
    }

    /// The text in the style of a file, for a line with this indentation.
    pub(super) fn laid_out(&self, layout: &Layout<'_>, indentation: &str) -> String {
        let own_step = layout::indentation_step(&self.text).unwrap_or(layout.step);
        let indented = map_lines(&self.text, |line, text_block| {
            let mut rest = line;
            let mut steps = 0;
            while let Some(inner) = rest.strip_prefix(own_step).filter(|_| text_block.is_none()) {
                (rest, steps) = (inner, steps + 1);
            }
            format!("{indentation}{}{rest}", layout.step.repeat(steps))
        });
        indented.replace('\n', layout.line_end)
    }

    fn without_margin(text: &str, margin: &str) -> Code {
        let text = text.trim().replace("\r\n", "\n").replace('\r', "\n");
        let text = map_lines(&text, |line, text_block| {
            // A text block keeps its value only if all of its lines move alike.
            let has_margin = |line: &str| line.starts_with(margin) || line.trim().is_empty();
            let can_move = text_block.is_none_or(|block| block.lines().skip(1).all(has_margin));
            line.strip_prefix(margin).filter(|_| can_move).unwrap_or(line).to_owned()
        });
        Code { text }
    }
}

impl From<&str> for Code {
    fn from(text: &str) -> Code {
        let first_line = text.split(['\n', '\r']).find(|line| !line.trim().is_empty());
        Code::without_margin(text, layout::indentation_of(first_line.unwrap_or_default()))
    }
}

impl From<String> for Code {
    fn from(text: String) -> Code {
        Code::from(text.as_str())
    }
}

impl<N: AstNode<Language = JavaLanguage>> From<&Fragment<N>> for Code {
    fn from(fragment: &Fragment<N>) -> Code {
        Code::from(fragment.syntax().to_string())
    }
}

impl From<&SyntaxNode> for Code {
    fn from(node: &SyntaxNode) -> Code {
        let text = node.to_string();
        let margin = if text.contains(['\n', '\r']) { margin(node) } else { String::new() };
        Code::without_margin(&text, &margin)
    }
}

/// The indentation of the line on which a node starts.
fn margin(node: &SyntaxNode) -> String {
    let before = node.first_token().and_then(|token| token.prev_token());
    let mut before = std::iter::successors(before, SyntaxToken::prev_token);
    let margin = |token: SyntaxToken| {
        Some(layout::indentation_of(token.text().rsplit_once(['\n', '\r'])?.1).to_owned())
    };
    before.find_map(margin).unwrap_or_default()
}

fn tokens(text: &str) -> impl Iterator<Item = SyntaxToken> + use<> {
    let root = Fragment::statement(&format!("{{{text}"), LanguageLevel::default()).syntax();
    root.descendants_with_tokens().filter_map(|element| element.into_token()).skip(1)
}

/// Maps each line but the first and the empty ones, with the text block that it starts in, if any.
fn map_lines(text: &str, map: impl Fn(&str, Option<&str>) -> String) -> String {
    let Some((first, rest)) = text.split_once('\n') else { return text.to_owned() };
    let mut text_blocks = tokens(text).filter(|it| it.kind() == SyntaxKind::TextBlock).peekable();
    let mut mapped = first.to_owned();
    // The tokens count the `{` that stands before the text.
    let mut offset = TextSize::of(first) + TextSize::of("{\n");
    for line in rest.split('\n') {
        while text_blocks.next_if(|block| block.text_range().end() <= offset).is_some() {}
        let text_block = text_blocks.peek().filter(|block| block.text_range().start() < offset);
        mapped.push('\n');
        if !line.is_empty() {
            mapped.push_str(&map(line, text_block.map(SyntaxToken::text)));
        }
        offset += TextSize::of(line) + TextSize::of('\n');
    }
    mapped
}
