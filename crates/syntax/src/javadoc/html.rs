//! The HTML of `/** */` comments.

use pulldown_cmark::{Event, Parser};

/// What an element means for rendering.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Element {
    /// Set apart from the text around it: `<p>`, `<div>`.
    Paragraph,
    /// Begins a line: `<br>`, `<dt>`.
    Line,
    Table,
    Row,
    Cell,
    HeaderCell,
    Heading,
    BulletList,
    NumberedList,
    ListItem,
    Preformatted,
    Code,
    /// The text of a `{@link}`, which is shown as code.
    LinkLabel,
    Bold,
    Italic,
    Anchor,
    Superscript,
    /// Leaves only its content.
    Other,
}

/// A start or end tag.
#[derive(Clone, Debug)]
pub(super) struct HtmlTag {
    pub(super) element: Element,
    pub(super) is_end: bool,
    /// The address of a link, or the language of a code block.
    pub(super) attribute: String,
    /// How many rows and columns a cell spans.
    pub(super) rows: u16,
    pub(super) columns: u16,
}

impl HtmlTag {
    pub(super) fn start(element: Element) -> HtmlTag {
        HtmlTag { element, is_end: false, attribute: String::new(), rows: 1, columns: 1 }
    }

    pub(super) fn end(element: Element) -> HtmlTag {
        HtmlTag { is_end: true, ..HtmlTag::start(element) }
    }
}

/// The tag with which `text` starts, and its length. `<String>` is none: its author meant it as text.
pub(super) fn tag(text: &str) -> Option<(HtmlTag, usize)> {
    let rest = text.strip_prefix('<')?;
    let (inner, after) = rest.split_at(rest.find(['<', '>'])?);
    let (is_end, inner) = inner.strip_prefix('/').map_or((false, inner), |inner| (true, inner));
    let (name, attributes) = inner.split_once(char::is_whitespace).unwrap_or((inner, ""));
    let has_only_attributes = attributes.contains('=') || matches!(attributes.trim(), "" | "/");
    let element = element(name.trim_end_matches('/'))?;
    let len = text.len() - after.strip_prefix('>')?.len();
    let span = |name| attribute(attributes, name).and_then(|it| it.parse().ok()).unwrap_or(1);
    has_only_attributes.then(|| {
        let attribute = decode_references(attribute(attributes, "href").unwrap_or_default());
        (
            HtmlTag { element, is_end, attribute, rows: span("rowspan"), columns: span("colspan") },
            len,
        )
    })
}

fn element(name: &str) -> Option<Element> {
    Some(match name.to_ascii_lowercase().as_str() {
        "p" | "div" | "blockquote" | "caption" | "dl" | "hr" | "section" | "details"
        | "summary" | "figure" | "figcaption" | "center" => Element::Paragraph,
        "br" | "dt" | "dd" => Element::Line,
        "table" => Element::Table,
        "tr" => Element::Row,
        "td" => Element::Cell,
        "th" => Element::HeaderCell,
        "h1" | "h2" | "h3" | "h4" | "h5" | "h6" => Element::Heading,
        "ul" => Element::BulletList,
        "ol" => Element::NumberedList,
        "li" => Element::ListItem,
        "pre" => Element::Preformatted,
        "code" | "tt" | "kbd" | "samp" => Element::Code,
        "b" | "strong" => Element::Bold,
        "i" | "em" | "var" | "cite" | "dfn" => Element::Italic,
        "a" => Element::Anchor,
        "sup" => Element::Superscript,
        "span" | "sub" | "u" | "s" | "small" | "big" | "font" | "abbr" | "img" | "thead"
        | "tbody" | "tfoot" | "col" | "colgroup" | "wbr" | "ins" | "del" => Element::Other,
        _ => return None,
    })
}

/// The value of an attribute, up to its first space.
pub(super) fn attribute<'a>(attributes: &'a str, name: &str) -> Option<&'a str> {
    let value_at =
        |(start, _): (usize, &str)| attributes[start + name.len()..].trim_start().strip_prefix('=');
    let value =
        attributes.to_ascii_lowercase().match_indices(name).find_map(value_at)?.trim_start();
    let value = value.strip_prefix(['"', '\'']).unwrap_or(value).trim_start();
    value.split(|it: char| it.is_whitespace() || matches!(it, '"' | '\'')).next()
}

/// An address as it can stand in a Markdown link, if it leads to the web. An editor may run a
/// command or open a file for any other scheme.
pub(super) fn web_address(address: &str) -> Option<String> {
    let (scheme, _) = address.split_once("://")?;
    let is_web = scheme.eq_ignore_ascii_case("https") || scheme.eq_ignore_ascii_case("http");
    let may_have_reference = address.contains(';');
    let spell = |byte: u8| match byte {
        b'&' if may_have_reference => "&amp;".to_owned(),
        _ if byte.is_ascii_graphic() && !b"<>\\`|".contains(&byte) => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    is_web.then(|| address.bytes().map(spell).collect())
}

/// `text` with its character references decoded. Those that are not known stay as written.
pub(super) fn decode_references(text: &str) -> String {
    let mut parts = text.split('&');
    let mut decoded = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        match part.split_once(';').and_then(|(name, rest)| Some((reference(name)?, rest))) {
            Some((characters, rest)) => decoded.extend([&characters, rest]),
            None => decoded.extend(["&", part]),
        }
    }
    decoded
}

/// Markdown has the references of HTML, so its parser knows all of them.
fn reference(name: &str) -> Option<String> {
    let is_name =
        name.strip_prefix('#').unwrap_or(name).bytes().all(|it| it.is_ascii_alphanumeric());
    let source = is_name.then(|| format!("&{name};"))?;
    let decoded = |event| match event {
        Event::Text(text) if *text != *source => Some(text.into_string()),
        _ => None,
    };
    let mut texts = Parser::new(&source).filter(|it| matches!(it, Event::Text(_)));
    texts.next().filter(|_| texts.next().is_none()).and_then(decoded)
}
