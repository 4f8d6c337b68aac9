//! What each Javadoc tag stands for, with the parts that only a host can know filled in.

use super::html::{self, Element, HtmlTag};
use super::parser::{Piece, Tag};
use super::writer::Style;
use super::{Javadoc, JavadocReference, reference, render};

/// A part of a doc comment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum JavadocPart<'a> {
    /// The description and all block tags.
    Whole,
    /// What comes before the block tags.
    Description,
    /// The text of `@param` for this name, which is `<T>` for a type parameter.
    Param(&'a str),
    /// The text of `@return` or `{@return}`.
    Return,
    /// The text of the first `@throws` for a class with the same simple name as this.
    Throws(&'a str),
}

/// What a comment needs from elsewhere.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum JavadocQuery<'a> {
    /// For `{@value}`: the value of this constant, or else of the field that the comment is on.
    Value(Option<JavadocReference>),
    /// For `{@inheritDoc}` or a missing description: this part of the comment of the overridden
    /// method, in the supertype that the tag names if it names one.
    Inherited(JavadocPart<'a>, Option<JavadocReference>),
}

/// A part of a doc comment, ready to be shown or to be put into another comment.
#[derive(Clone, Debug)]
pub struct JavadocText(Vec<Item>);

#[derive(Clone, Debug)]
pub(super) enum Item {
    Text(String),
    Code(String),
    Html(HtmlTag),
    BlockTag { name: String, subject: String, has_text: bool },
}

impl JavadocText {
    /// A piece of code, such as the value of a constant.
    pub fn code(code: &str) -> JavadocText {
        JavadocText(vec![Item::Code(code.to_owned())])
    }

    /// As [`Javadoc::to_markdown`] gives it.
    pub fn to_markdown(&self) -> String {
        render::render(&self.0, Style::Markdown)
    }

    /// As [`Javadoc::to_plain_text`] gives it.
    pub fn to_plain_text(&self) -> String {
        render::render(&self.0, Style::PlainText)
    }
}

pub(super) type Supply<'a> = dyn FnMut(JavadocQuery<'_>) -> Option<JavadocText> + 'a;

pub(super) fn text(
    javadoc: &Javadoc,
    part: JavadocPart<'_>,
    supply: &mut Supply<'_>,
) -> Option<JavadocText> {
    let mut builder =
        Builder { javadoc, supply, items: Vec::new(), part: Some(part), has_inherited: false };
    let pieces = pieces_of(javadoc, part)?;
    if part == JavadocPart::Whole {
        builder.part = Some(JavadocPart::Description);
        if pieces_of(javadoc, JavadocPart::Description).is_none() {
            builder.inherit(None);
        }
    }
    pieces.iter().for_each(|piece| builder.add(piece));
    // The text around an `{@inheritDoc}` decides what follows the inherited text.
    builder.trim_end();
    Some(JavadocText(builder.items))
}

/// The pieces of a part, unless it is absent or blank.
fn pieces_of<'a>(javadoc: &'a Javadoc, part: JavadocPart<'_>) -> Option<&'a [Piece]> {
    let is_block_tag =
        |piece: &Piece| matches!(*piece, Piece::Start(tag) if !javadoc.tags[tag].is_inline);
    let is_wanted = |tag: usize| match (part_of(javadoc, &javadoc.tags[tag]), part) {
        (Some(JavadocPart::Throws(own)), JavadocPart::Throws(wanted)) => {
            own.rsplit('.').next() == wanted.rsplit('.').next()
        }
        (own, wanted) => own == Some(wanted),
    };
    let mut pieces = &javadoc.pieces[..];
    let mut inline_tag = None;
    match part {
        JavadocPart::Whole => return Some(pieces),
        JavadocPart::Description => {}
        _ => {
            let start =
                pieces.iter().position(|it| matches!(*it, Piece::Start(tag) if is_wanted(tag)))?;
            if let Piece::Start(tag) = pieces[start] {
                inline_tag = Some(tag);
            }
            pieces = &pieces[start + 1..];
        }
    }
    let is_end = |piece: &Piece| {
        is_block_tag(piece) || matches!(*piece, Piece::End(tag) if Some(tag) == inline_tag)
    };
    let pieces = &pieces[..pieces.iter().position(is_end).unwrap_or(pieces.len())];
    let is_blank = |piece: &Piece| matches!(piece, Piece::Text(range) if javadoc.source(range).trim().is_empty());
    (!pieces.iter().all(is_blank)).then_some(pieces)
}

fn part_of<'a>(javadoc: &'a Javadoc, tag: &Tag) -> Option<JavadocPart<'a>> {
    let subject = javadoc.source(&tag.subject);
    match javadoc.source(&tag.name) {
        "return" => Some(JavadocPart::Return),
        "param" if !tag.is_inline => Some(JavadocPart::Param(subject)),
        "throws" | "exception" if !tag.is_inline => Some(JavadocPart::Throws(subject)),
        _ => None,
    }
}

struct Builder<'a, 'b> {
    javadoc: &'a Javadoc,
    supply: &'a mut Supply<'b>,
    items: Vec<Item>,
    /// The part that an `{@inheritDoc}` here would stand for.
    part: Option<JavadocPart<'a>>,
    /// A part inherits once, or its length could double with each supertype.
    has_inherited: bool,
}

impl Builder<'_, '_> {
    fn add(&mut self, piece: &Piece) {
        let javadoc = self.javadoc;
        match *piece {
            Piece::Text(ref range) => self.text(&html::decode_references(javadoc.source(range))),
            Piece::Literal(ref text) => self.text(text),
            Piece::Html(ref tag) => self.items.push(Item::Html(tag.clone())),
            Piece::Link { has_text: true, .. } => {}
            Piece::Link { ref reference, .. } => self.code(&shown(javadoc.source(reference))),
            Piece::Start(tag) if javadoc.tags[tag].is_inline => {
                self.begin_inline_tag(&javadoc.tags[tag])
            }
            Piece::Start(tag) => self.block_tag(&javadoc.tags[tag]),
            Piece::End(tag) => self.end_inline_tag(&javadoc.tags[tag]),
        }
    }

    fn text(&mut self, text: &str) {
        self.items.push(Item::Text(text.to_owned()));
    }

    fn code(&mut self, code: &str) {
        self.items.push(Item::Code(code.to_owned()));
    }

    fn begin_inline_tag(&mut self, tag: &Tag) {
        let body = self.javadoc.source(&tag.body);
        let verbatim = body.strip_prefix(' ').unwrap_or(body);
        let subject = shown(self.javadoc.source(&tag.subject));
        let reference = || reference::parse(&self.javadoc.content, &tag.subject);
        match self.javadoc.source(&tag.name) {
            "code" | "systemProperty" => self.code(verbatim),
            "literal" => self.text(verbatim),
            "snippet" => self.snippet(body),
            "link" if body.trim().is_empty() => self.code(&subject),
            "linkplain" if body.trim().is_empty() => self.text(&subject),
            "link" => self.items.push(Item::Html(HtmlTag::start(Element::LinkLabel))),
            "linkplain" | "summary" | "index" | "docRoot" => {}
            "value" => {
                let constant = reference();
                let is_known = constant.is_some() || subject.is_empty();
                match is_known.then(|| (self.supply)(JavadocQuery::Value(constant))).flatten() {
                    Some(value) => self.items.extend(value.0),
                    None if subject.is_empty() => self.text("{@value}"),
                    None => self.code(&subject),
                }
            }
            "inheritDoc" => {
                let supertype = reference();
                if !self.inherit(supertype) {
                    self.text("{@inheritDoc}");
                }
            }
            "return" => {
                self.part = Some(JavadocPart::Return);
                self.text("Returns ");
            }
            name => self.text(&format!("{{@{name}{}", if body.is_empty() { "" } else { " " })),
        }
    }

    fn end_inline_tag(&mut self, tag: &Tag) {
        match self.javadoc.source(&tag.name) {
            "link" => self.items.push(Item::Html(HtmlTag::end(Element::LinkLabel))),
            "code" | "systemProperty" | "literal" | "snippet" | "linkplain" | "value"
            | "summary" | "index" | "docRoot" | "inheritDoc" => {}
            "return" => {
                self.part = Some(JavadocPart::Description);
                self.text(".");
            }
            _ => self.text("}"),
        }
    }

    fn trim_end(&mut self) {
        while let Some(last) = self.items.last_mut() {
            match last {
                Item::Text(text) if !text.trim_end().is_empty() => {
                    return text.truncate(text.trim_end().len());
                }
                Item::Text(_) | Item::Html(HtmlTag { element: Element::Paragraph, .. }) => {
                    _ = self.items.pop()
                }
                _ => return,
            }
        }
    }

    /// Tells whether the inherited text is there now.
    fn inherit(&mut self, supertype: Option<JavadocReference>) -> bool {
        if let Some(part) = self.part.filter(|_| !self.has_inherited)
            && let Some(text) = (self.supply)(JavadocQuery::Inherited(part, supertype))
        {
            self.items.extend(text.0);
            self.has_inherited = true;
        }
        self.has_inherited
    }

    /// `{@snippet lang=sql : ...}`. One that only names a file shows its attributes.
    fn snippet(&mut self, body: &str) {
        let is_separator = |&(at, _): &(usize, &str)| {
            body[at + 1..].trim_start_matches([' ', '\t']).starts_with('\n')
        };
        let Some((separator, _)) = body.match_indices(':').find(is_separator) else {
            return self.code(body.trim());
        };
        let attribute = html::attribute(&body[..separator], "lang").unwrap_or_default().to_owned();
        self.items.extend([
            Item::Html(HtmlTag { attribute, ..HtmlTag::start(Element::Preformatted) }),
            Item::Text(body[separator + 1..].to_owned()),
            Item::Html(HtmlTag::end(Element::Preformatted)),
        ]);
    }

    fn block_tag(&mut self, tag: &Tag) {
        let javadoc = self.javadoc;
        (self.part, self.has_inherited) = (part_of(javadoc, tag), false);
        self.items.push(Item::BlockTag {
            name: javadoc.source(&tag.name).to_owned(),
            subject: shown(javadoc.source(&tag.subject)),
            has_text: tag.body.start < tag.range.end,
        });
    }
}

/// `List#add(E)` as `List.add(E)`.
fn shown(reference: &str) -> String {
    reference.trim_start_matches('#').replace('#', ".").replace('\\', "")
}
