//! The HTML of `/** */` comments.

/// What an element means for rendering.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Element {
    /// Set apart from the text around it: `<p>`, `<div>`, `<table>`.
    Paragraph,
    /// Begins a line: `<br>`, `<tr>`, `<dt>`.
    Line,
    Cell,
    Heading,
    BulletList,
    NumberedList,
    ListItem,
    Preformatted,
    Code,
    Bold,
    Italic,
    Anchor,
    Superscript,
    /// Leaves only its content.
    Other,
}

/// A start or end tag.
#[derive(Clone, Copy, Debug)]
pub(super) struct HtmlTag {
    pub(super) element: Element,
    pub(super) is_end: bool,
    pub(super) len: usize,
}

/// The tag with which `text` starts. `<String>` is none: its author meant it as text.
pub(super) fn tag(text: &str) -> Option<HtmlTag> {
    let rest = text.strip_prefix('<')?;
    let (inner, after) = rest.split_at(rest.find(['<', '>'])?);
    let (is_end, inner) = inner.strip_prefix('/').map_or((false, inner), |inner| (true, inner));
    let (name, attributes) = inner.split_once(char::is_whitespace).unwrap_or((inner, ""));
    let has_only_attributes = attributes.contains('=') || matches!(attributes.trim(), "" | "/");
    let element = element(name.trim_end_matches('/'))?;
    let len = text.len() - after.strip_prefix('>')?.len();
    has_only_attributes.then_some(HtmlTag { element, is_end, len })
}

fn element(name: &str) -> Option<Element> {
    Some(match name.to_ascii_lowercase().as_str() {
        "p" | "div" | "blockquote" | "table" | "caption" | "dl" | "hr" | "section" | "details"
        | "summary" | "figure" | "figcaption" | "center" => Element::Paragraph,
        "br" | "tr" | "dt" | "dd" => Element::Line,
        "td" | "th" => Element::Cell,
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

/// The address in an `<a>` tag, if it leads to the web and can stand in a Markdown link.
pub(super) fn web_address(tag: &str) -> Option<&str> {
    let after_name = &tag[tag.to_ascii_lowercase().find("href")? + "href".len()..];
    let value = after_name.trim_start().strip_prefix('=')?.trim_start();
    let value = value.strip_prefix(['"', '\'']).unwrap_or(value);
    let address = value.split(|c: char| c.is_whitespace() || "\"'>\\".contains(c)).next()?;
    (address.starts_with("https://") || address.starts_with("http://")).then_some(address)
}

/// `text` with its character references decoded. Those that are not known stay as written.
pub(super) fn decode_references(text: &str) -> String {
    let mut parts = text.split('&');
    let mut decoded = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let known = part.split_once(';').and_then(|(name, rest)| Some((reference(name)?, rest)));
        let (character, rest) = known.unwrap_or(('&', part));
        decoded.push(character);
        decoded.push_str(rest);
    }
    decoded
}

fn reference(name: &str) -> Option<char> {
    let Some(number) = name.strip_prefix('#') else {
        return NAMED.iter().find(|&&(known, _)| known == name).map(|&(_, character)| character);
    };
    let code = match number.strip_prefix(['x', 'X']) {
        Some(digits) => u32::from_str_radix(digits, 16),
        None => number.parse(),
    };
    char::from_u32(code.ok()?).filter(|character| !character.is_control())
}

#[rustfmt::skip]
const NAMED: &[(&str, char)] = &[
    ("lt", '<'), ("gt", '>'), ("amp", '&'), ("quot", '"'), ("apos", '\''), ("nbsp", '\u{a0}'),
    ("commat", '@'), ("lbrace", '{'), ("rbrace", '}'), ("sol", '/'), ("ast", '*'),
    ("ndash", '–'), ("mdash", '—'), ("hellip", '…'), ("bull", '•'), ("middot", '·'),
    ("lsquo", '‘'), ("rsquo", '’'), ("ldquo", '“'), ("rdquo", '”'), ("laquo", '«'), ("raquo", '»'),
    ("copy", '©'), ("reg", '®'), ("trade", '™'), ("sect", '§'), ("para", '¶'), ("deg", '°'),
    ("le", '≤'), ("ge", '≥'), ("ne", '≠'), ("asymp", '≈'), ("equiv", '≡'), ("infin", '∞'),
    ("minus", '−'), ("plusmn", '±'), ("times", '×'), ("divide", '÷'), ("radic", '√'), ("sum", '∑'),
    ("larr", '←'), ("rarr", '→'), ("harr", '↔'), ("rArr", '⇒'), ("pi", 'π'), ("micro", 'µ'),
];
