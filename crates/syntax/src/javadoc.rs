//! Javadoc in both of its forms, `/** */` with HTML and `///` with Markdown, parsed on demand.

mod content;
mod html;
mod markdown;
mod parser;
mod reference;
mod render;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod writer;

use std::ops::Range;

use self::content::{Content, Form};
use self::parser::{Piece, Tag};
pub use self::reference::{JavadocName, JavadocParameter, JavadocReference};
pub use self::text::{JavadocPart, JavadocQuery, JavadocText};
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
            let (mut pieces, tags) = parser::parse(&content.text, content.form);
            if content.form == Form::Markdown {
                pieces = markdown::parse(&content, pieces, &tags);
            }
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
            name: self.source(&tag.name),
            is_inline: tag.is_inline,
            range: self.content.file_range(&tag.range),
            name_range: self.content.file_range(&(tag.name.start - 1..tag.name.end)),
            subject: (!tag.subject.is_empty())
                .then(|| (self.source(&tag.subject), self.content.file_range(&tag.subject))),
        })
    }

    /// What the comment points to, in order: with `{@link}`, `{@linkplain}`, `{@value}`, `@see`,
    /// `@throws` and their like, or with a Markdown link such as `[List#add(int, E)]`.
    #[doc(hidden)]
    pub fn references(&self) -> impl Iterator<Item = JavadocReference> {
        self.pieces.iter().filter_map(|piece| {
            let range = match piece {
                Piece::Link { reference, .. } => reference,
                Piece::Start(tag) => match &self.tags[*tag] {
                    tag if matches!(self.source(&tag.name), "param" | "serialField") => {
                        return None;
                    }
                    tag => &tag.subject,
                },
                _ => return None,
            };
            reference::parse(&self.content, range)
        })
    }

    /// A part of the comment, if it has that part. `supply` is asked for what stands elsewhere, and
    /// where it gives nothing the tag shows instead.
    ///
    /// ```
    /// use nova_java_syntax::{Javadoc, JavadocPart, JavadocQuery, JavadocText, LanguageLevel, Parse};
    ///
    /// let parse = |text| {
    ///     let root = Parse::new(text, LanguageLevel::default()).syntax();
    ///     Javadoc::parse(&root.first_token().unwrap()).unwrap()
    /// };
    /// let overridden = parse("/** @param n the <b>count</b> */");
    /// let own = parse("/// @param n {@inheritDoc}, at most {@value #MAX}");
    /// let text = own.text(JavadocPart::Param("n"), |query| match query {
    ///     JavadocQuery::Inherited(part, _) => overridden.text(part, |_| None),
    ///     JavadocQuery::Value(_) => Some(JavadocText::code("9")),
    ///     _ => None,
    /// });
    /// assert_eq!(text.unwrap().to_markdown(), "the **count**, at most `9`");
    /// ```
    #[doc(hidden)]
    pub fn text(
        &self,
        part: JavadocPart<'_>,
        mut supply: impl FnMut(JavadocQuery<'_>) -> Option<JavadocText>,
    ) -> Option<JavadocText> {
        text::text(self, part, &mut supply)
    }

    /// The comment as CommonMark with GitHub's tables, in which the author's text stays text: a `*`
    /// or `<T>` in an HTML comment is escaped. In either form of comment, the result has no HTML, no
    /// image, no control character, and no link but to `http` or `https`.
    pub fn to_markdown(&self) -> String {
        self.text(JavadocPart::Whole, |_| None).map(|it| it.to_markdown()).unwrap_or_default()
    }

    /// The comment without HTML or tags, for places that cannot show Markdown.
    pub fn to_plain_text(&self) -> String {
        self.text(JavadocPart::Whole, |_| None).map(|it| it.to_plain_text()).unwrap_or_default()
    }

    fn source(&self, range: &Range<usize>) -> &str {
        &self.content.text[range.clone()]
    }
}
