//! Reads the Markdown of `///` comments into the same pieces as HTML.
//!
//! None of the author's Markdown is passed on as written, so no link, image or script can reach an
//! editor that the writer did not make itself.

use std::iter::Peekable;
use std::ops::Range;
use std::vec;

use pulldown_cmark::{BrokenLink, CodeBlockKind, Event, LinkType, Options, Parser, Tag, TagEnd};

use super::content::Content;
use super::html::{self, Element, HtmlTag};
use super::parser::{self, Piece};
use super::reference;

/// Stands in for each byte of a Javadoc tag while the text around it is read as Markdown.
const MASK: u8 = b'x';

/// Replaces the `Text` pieces of a comment by what their Markdown means.
pub(super) fn parse(content: &Content, pieces: Vec<Piece>, tags: &[parser::Tag]) -> Vec<Piece> {
    let is_block_tag = |piece: &Piece| matches!(*piece, Piece::Start(tag) if !tags[tag].is_inline);
    let mut parsed = Vec::new();
    for mut section in pieces.chunk_by(|_, next| !is_block_tag(next)) {
        if let Some(tag) = section.first().filter(|it| is_block_tag(it)) {
            parsed.push(tag.clone());
            section = &section[1..];
        }
        let is_description = parsed.is_empty();
        Section::parse(content, section, tags, is_description, &mut parsed);
    }
    parsed
}

/// The description, or the text of one block tag.
struct Section<'a> {
    content: &'a Content,
    /// Where it starts in the content. All other offsets count from here.
    start: usize,
    /// The inline tags that are not yet among the pieces, and the text that each one covers.
    markers: Peekable<vec::IntoIter<(Range<usize>, Piece)>>,
    /// Where the last of the other markers ends.
    masked_to: usize,
    /// The end tag of each element that is open.
    open: Vec<Option<Element>>,
    is_in_header: bool,
    pieces: &'a mut Vec<Piece>,
}

impl<'a> Section<'a> {
    fn parse(
        content: &'a Content,
        old: &[Piece],
        tags: &[parser::Tag],
        is_description: bool,
        pieces: &'a mut Vec<Piece>,
    ) {
        let start_of = |piece: &Piece| match *piece {
            Piece::Start(tag) => tags[tag].range.start,
            Piece::End(tag) => tags[tag].body.end,
            Piece::Text(ref range) => range.start,
            _ => unreachable!("only tags and text have been told apart so far"),
        };
        let (mut start, end) = match (old.first(), old.last()) {
            (Some(first), Some(Piece::Text(last))) => (start_of(first), last.end),
            (Some(first), Some(last)) => (start_of(first), start_of(last) + '}'.len_utf8()),
            _ => return,
        };
        if !is_description {
            start = end - content.text[start..end].trim_start().len();
        }
        let mut masked = content.text.as_bytes()[start..end].to_vec();
        let mut markers = Vec::new();
        for (index, piece) in old.iter().enumerate() {
            if !matches!(piece, Piece::Text(_)) {
                let range =
                    start_of(piece) - start..old.get(index + 1).map_or(end, start_of) - start;
                masked[range.clone()].fill(MASK);
                markers.push((range, piece.clone()));
            }
        }
        let masked = String::from_utf8(masked).expect("whole characters were masked");
        let markers = markers.into_iter().peekable();
        let open = Vec::new();
        Section { content, start, markers, masked_to: 0, open, is_in_header: false, pieces }
            .read(&masked);
    }

    fn read(mut self, masked: &str) {
        let (content, start) = (self.content, self.start);
        let as_reference = |link: BrokenLink<'_>| {
            let label = label(masked, link.link_type, &link.span)?;
            reference::parse(content, &(start + label.start..start + label.end))?;
            Some(("".into(), "".into()))
        };
        let parser = Parser::new_with_broken_link_callback(
            masked,
            Options::ENABLE_TABLES,
            Some(as_reference),
        );
        let mut events = parser.into_offset_iter();
        while let Some((event, range)) = events.next() {
            match event {
                Event::Start(Tag::HtmlBlock) => {
                    events.find(|(event, _)| matches!(event, Event::End(_)));
                    self.html(range);
                }
                Event::Start(Tag::Link { link_type, dest_url, .. }) if is_to_program(link_type) => {
                    let Some(label) = label(masked, link_type, &range) else {
                        self.begin(Element::Anchor, &dest_url);
                        continue;
                    };
                    let has_text = link_type == LinkType::ReferenceUnknown;
                    self.pieces.push(Piece::Link {
                        reference: start + label.start..start + label.end,
                        has_text,
                    });
                    if has_text {
                        self.open.push(None);
                    } else {
                        events.find(|(event, _)| *event == Event::End(TagEnd::Link));
                    }
                }
                Event::Start(tag) => self.start_tag(tag),
                Event::End(tag) => {
                    self.is_in_header &= tag != TagEnd::TableHead;
                    let element = self.open.pop().flatten();
                    self.pieces.extend(element.map(|it| Piece::Html(HtmlTag::end(it))));
                }
                Event::Text(text) if *text == masked[range.clone()] => self.source(range, false),
                Event::Text(text) => self.pieces.push(Piece::Literal(text.into_string())),
                Event::Code(code) => self.code(code.into_string(), range),
                Event::InlineHtml(_) => self.html(range),
                Event::SoftBreak => self.pieces.push(Piece::Literal(" ".to_owned())),
                Event::HardBreak => self.pieces.push(Piece::Html(HtmlTag::start(Element::Line))),
                _ => self.pieces.push(Piece::Html(HtmlTag::start(Element::Paragraph))),
            }
        }
        self.pass_markers(masked.len());
    }

    fn start_tag(&mut self, tag: Tag<'_>) {
        let (element, attribute) = match &tag {
            // The first paragraph goes on after the title of a block tag, or the marker of an item.
            Tag::Paragraph => return self.open.push(Some(Element::Paragraph)),
            Tag::BlockQuote(_) => (Element::Paragraph, ""),
            Tag::Heading { .. } => (Element::Heading, ""),
            Tag::CodeBlock(CodeBlockKind::Fenced(language)) => (Element::Preformatted, &**language),
            Tag::CodeBlock(CodeBlockKind::Indented) => (Element::Preformatted, ""),
            Tag::List(None) => (Element::BulletList, ""),
            Tag::List(Some(_)) => (Element::NumberedList, ""),
            Tag::Item => (Element::ListItem, ""),
            Tag::Table(_) => (Element::Table, ""),
            Tag::TableHead | Tag::TableRow => (Element::Row, ""),
            Tag::TableCell if self.is_in_header => (Element::HeaderCell, ""),
            Tag::TableCell => (Element::Cell, ""),
            Tag::Emphasis => (Element::Italic, ""),
            Tag::Strong => (Element::Bold, ""),
            Tag::Link { dest_url, .. } => (Element::Anchor, &**dest_url),
            // Of an image, only the description is left.
            _ => (Element::Other, ""),
        };
        self.is_in_header |= tag == Tag::TableHead;
        self.begin(element, attribute);
    }

    fn begin(&mut self, element: Element, attribute: &str) {
        self.pieces.push(Piece::Html(HtmlTag {
            attribute: attribute.to_owned(),
            ..HtmlTag::start(element)
        }));
        self.open.push(Some(element));
    }

    fn code(&mut self, code: String, range: Range<usize>) {
        self.pieces.push(Piece::Html(HtmlTag::start(Element::Code)));
        if self.markers.peek().is_some_and(|(marker, _)| marker.start < range.end) {
            let backticks = self.text(&range).bytes().take_while(|&it| it == b'`').count();
            self.source(range.start + backticks..range.end - backticks, false);
        } else {
            self.pieces.push(Piece::Literal(code));
        }
        self.pieces.push(Piece::Html(HtmlTag::end(Element::Code)));
    }

    fn html(&mut self, range: Range<usize>) {
        let (mut text_start, mut at) = (range.start, range.start);
        let mut may_have_comment = true;
        while let Some(found) = self.text(&(at..range.end)).find('<') {
            at += found;
            let rest = self.text(&(at..range.end));
            let comment_end =
                (may_have_comment && rest.starts_with("<!--")).then(|| rest.find("-->"));
            may_have_comment &= comment_end != Some(None);
            let comment = comment_end
                .flatten()
                .map(|end| (HtmlTag::start(Element::Other), end + "-->".len()));
            self.source(text_start..at, true);
            text_start = at;
            match comment.or_else(|| html::tag(rest)).filter(|_| at >= self.masked_to) {
                Some((tag, len)) => {
                    self.pieces.push(Piece::Html(tag));
                    at += len;
                    text_start = at;
                }
                None => at += '<'.len_utf8(),
            }
        }
        self.source(text_start..range.end, true);
    }

    /// Adds text as it stands in the comment, with the inline tags that lie in it.
    fn source(&mut self, range: Range<usize>, is_html: bool) {
        let mut at = range.start;
        loop {
            self.pass_markers(at.min(range.end.saturating_sub(1)));
            at = at.max(self.masked_to);
            if at >= range.end {
                return;
            }
            let end = self.markers.peek().map_or(range.end, |(next, _)| next.start.min(range.end));
            self.pieces.push(match is_html {
                true => Piece::Text(self.start + at..self.start + end),
                false => Piece::Literal(self.text(&(at..end)).to_owned()),
            });
            at = end;
        }
    }

    /// Adds the inline tags that start at or before this offset, and those that adjoin them.
    fn pass_markers(&mut self, offset: usize) {
        while let Some((range, piece)) =
            self.markers.next_if(|it| it.0.start <= offset.max(self.masked_to))
        {
            self.pieces.push(piece);
            self.masked_to = range.end;
        }
    }

    fn text(&self, range: &Range<usize>) -> &'a str {
        &self.content.text[self.start..][range.clone()]
    }
}

/// Whether a link has no definition in the comment, which makes its label a reference.
fn is_to_program(link: LinkType) -> bool {
    matches!(
        link,
        LinkType::ShortcutUnknown | LinkType::CollapsedUnknown | LinkType::ReferenceUnknown
    )
}

/// Where `List` is in `[List]`, `[List][]` or `[a list][List]`.
fn label(text: &str, link: LinkType, range: &Range<usize>) -> Option<Range<usize>> {
    let source = &text[range.clone()];
    let source = source.strip_suffix("[]").unwrap_or(source).strip_suffix(']')?;
    let start = match link {
        LinkType::Reference | LinkType::ReferenceUnknown => source.rfind("][")? + "][".len(),
        _ => source.starts_with('[').then_some('['.len_utf8())?,
    };
    Some(range.start + start..range.start + source.len())
}
