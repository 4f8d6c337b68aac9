//! Javadoc in both of its forms, `/** */` with HTML and `///` with Markdown, parsed on demand.

mod content;
mod html;
mod parser;
mod render;
#[cfg(test)]
mod tests;
mod writer;

use std::ops::Range;

use self::content::Content;
use self::parser::{Piece, Tag};
use self::writer::Style;
use crate::{SyntaxKind, SyntaxToken, TextRange};

/// A parsed doc comment.
///
/// ```
/// use nova_java_syntax::ast::{AstNode, ClassDeclaration, HasDocComment};
/// use nova_java_syntax::{Javadoc, LanguageLevel, Parse};
///
/// let text = "/** Wraps a {@code List<String>}. \n * @since 2 */ class Names {}";
/// let parse = Parse::new(text, LanguageLevel::default());
/// let class = parse.syntax().children().find_map(ClassDeclaration::cast).unwrap();
/// let javadoc = Javadoc::parse(&class.doc_comment().unwrap()).unwrap();
///
/// assert_eq!(javadoc.to_markdown(), "Wraps a `List<String>`.\n\n**Since:** 2");
/// assert_eq!(javadoc.tags().map(|tag| tag.name).collect::<Vec<_>>(), ["code", "since"]);
/// ```
#[derive(Clone, Debug)]
pub struct Javadoc {
    content: Content,
    pieces: Vec<Piece>,
    tags: Vec<Tag>,
}

/// A block tag such as `@param x the width`, or an inline tag such as `{@code x}`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct JavadocTag<'a> {
    /// The name, without the `@`.
    pub name: &'a str,
    /// Whether the tag stands in braces.
    pub is_inline: bool,
    /// The whole tag, in the file.
    pub range: TextRange,
    /// The `@` and the name, in the file.
    pub name_range: TextRange,
    /// What `@param`, `@throws`, `@see`, `{@link}` and their like are about, with its range in the
    /// file: `x`, `<T>` or `List#add(int, E)`.
    pub subject: Option<(&'a str, TextRange)>,
}

impl Javadoc {
    /// Parses a `DocComment` token. Any other token gives `None`.
    pub fn parse(comment: &SyntaxToken) -> Option<Self> {
        (comment.kind() == SyntaxKind::DocComment).then(|| {
            let content = Content::new(comment.text(), comment.text_range().start());
            let (pieces, tags) = parser::parse(&content.text, content.form);
            Self { content, pieces, tags }
        })
    }

    /// Whether a token is a doc comment with a `@deprecated` tag. Most are not even parsed.
    pub fn deprecates(comment: &SyntaxToken) -> bool {
        let is_deprecation = |tag: JavadocTag<'_>| !tag.is_inline && tag.name == "deprecated";
        (comment.text().contains("@deprecated") || comment.text().contains("\\u"))
            && Self::parse(comment).is_some_and(|javadoc| javadoc.tags().any(is_deprecation))
    }

    /// The block and inline tags, in the order in which they start.
    pub fn tags(&self) -> impl Iterator<Item = JavadocTag<'_>> {
        self.tags.iter().map(|tag| JavadocTag {
            name: self.text(&tag.name),
            is_inline: tag.is_inline,
            range: self.content.file_range(&tag.range),
            name_range: self.content.file_range(&(tag.name.start - 1..tag.name.end)),
            subject: (!tag.subject.is_empty())
                .then(|| (self.text(&tag.subject), self.content.file_range(&tag.subject))),
        })
    }

    /// The comment as CommonMark, in which the author's text stays text: a `*` or `<T>` in an HTML
    /// comment is escaped.
    pub fn to_markdown(&self) -> String {
        render::render(self, Style::Markdown)
    }

    /// The comment without HTML or tags, for places that cannot show Markdown.
    pub fn to_plain_text(&self) -> String {
        render::render(self, Style::PlainText)
    }

    fn text(&self, range: &Range<usize>) -> &str {
        &self.content.text[range.clone()]
    }
}
